#include "store/games.h"

#include "internal.h"

#include <string.h>

bool cs_strategy_is_seeded(const char *strategy) {
    return strcmp(strategy, "random") == 0;
}

cs_key cs_game_key(int32_t groups, int32_t chips, double cover, double share, const char *strategy,
                   int64_t seed) {
    cs_hash hash = cs_hash_start();
    cs_hash_text(&hash, "chip");
    cs_hash_text(&hash, strategy);
    cs_hash_integer(&hash, groups);
    cs_hash_integer(&hash, chips);
    cs_hash_integer(&hash, cs_strategy_is_seeded(strategy) ? seed : 0);
    if (cover != 0.5 || share != 0.5) {
        cs_hash_text(&hash, cs_format_number(cover).text);
        cs_hash_text(&hash, cs_format_number(share).text);
    }
    return cs_hash_key(hash);
}

void cs_store_game(cs_database *database, cs_provenance provenance, const cs_game_record *record) {
    const cs_chip_game *const game = record->game;
    cs_sql_run(
        database,
        "INSERT INTO chip_games (key, origin, groups, chips, strategy, seed, rounds, "
        "ceiling, build_id, cover, share) VALUES (?,?,?,?,?,?,?,?,?,?,?) ON CONFLICT DO NOTHING",
        CS_WITH(cs_sql_text(record->key.text), cs_sql_text(record->origin),
                cs_sql_integer(game->groups), cs_sql_integer(game->chips),
                cs_sql_text(record->strategy), cs_sql_integer(record->seed),
                cs_sql_integer(game->round_count), cs_sql_real(game->ceiling),
                cs_sql_integer(provenance.build_id), cs_sql_real(game->cover),
                cs_sql_real(game->share)));
    const int64_t id =
        cs_sql_run(database, "SELECT last_insert_rowid() WHERE changes() > 0", CS_NO_VALUES);
    for (int32_t i = 0; id != CS_NONE && i < game->round_count; i++) {
        const cs_chip_round round = game->rounds[i];
        cs_sql_insert(
            database, "chip_rounds", "game_id, round, chosen_groups, active_groups, chips_left",
            CS_WITH(cs_sql_integer(id), cs_sql_integer(i + 1), cs_sql_integer(round.chosen_groups),
                    cs_sql_integer(round.active_groups), cs_sql_integer(round.chips_left)));
    }
}

typedef struct single_game {
    cs_database *database;
    cs_game_record record;
} single_game;

static void store_single_game(cs_arena *arena, void *data) {
    const single_game *const game = data;
    cs_store_game(game->database, cs_store_provenance(arena, game->database), &game->record);
}

void cs_store_chip(cs_database *database, const cs_chip_game *game, const char *strategy,
                   int64_t seed) {
    const cs_key key =
        cs_game_key(game->groups, game->chips, game->cover, game->share, strategy, seed);
    cs_sql_transaction(database, store_single_game,
                       &(single_game){database, {key, "chip", strategy, seed, game}});
}
