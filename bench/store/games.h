/* Writing chip games to the database. */
#ifndef CS_STORE_GAMES_H
#define CS_STORE_GAMES_H

#include "store/provenance.h"

typedef struct cs_game_record {
    cs_key key;
    const char *origin, *strategy;
    int64_t seed;
    const cs_chip_game *game;
} cs_game_record;

bool cs_strategy_is_seeded(const char *strategy);

/* The same game is the same key, whoever asks for it. */
cs_key cs_game_key(int32_t groups, int32_t chips, double cover, double share, const char *strategy,
                   int64_t seed);

/* Does nothing if this build has played the game before. Call it inside a transaction. */
void cs_store_game(cs_database *database, cs_provenance provenance, const cs_game_record *record);

/* `chip --db`, as one transaction. */
void cs_store_chip(cs_database *database, const cs_chip_game *game, const char *strategy,
                   int64_t seed);

#endif
