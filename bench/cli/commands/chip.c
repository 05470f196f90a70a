#include "cli/command.h"
#include "cli/messages.h"
#include "internal.h"
#include "store/database.h"
#include "store/games.h"
#include "util/json.h"

#include <inttypes.h>

typedef struct chip_flags {
    int32_t groups, chips;
    double cover, share;
    int32_t strategy;
    int64_t seed;
    const char *db;
    bool json;
} chip_flags;

#define FIELD(kind, name) CS_SETTING_##kind, offsetof(chip_flags, name)

static const cs_setting flag_table[] = {
    {"groups", "k", FIELD(INTEGER, groups), NULL, 1, CS_MAX_CHIP_GROUPS,
     "the number of groups; required"},
    {"chips", "K", FIELD(INTEGER, chips), NULL, 1, INT32_MAX,
     "the chips that each group starts with; required"},
    {"case-i-cover", "F", FIELD(REAL, cover), "0.5", CS_LEAST_CHIP_SHARE, 1,
     "a chosen group loses at least this share of its chips"},
    {"case-i-share", "F", FIELD(REAL, share), "0.5", CS_LEAST_CHIP_SHARE, 1,
     "a round chooses at least this share of the active groups"},
    {"strategy", "paper|longest|random|fastest", FIELD(CHOICE, strategy), "paper", 0, 0,
     "the paper's slow play, the longest game there is, random moves, or the shortest game"},
    {"seed", "N", FIELD(LONG, seed), "1", 0, 0x1p63, "the seed of random play"},
    {"db", "FILE", FIELD(TEXT, db), NULL, 0, 0, "log the game and its rounds in this database"},
    {"json", NULL, FIELD(FLAG, json), NULL, 0, 0, "print one JSON object"},
    {0},
};

static void free_game(void *game) {
    cs_chip_game_free(game);
}

/* clang-format off */
static json_t *game_json(const cs_chip_game *game, const char *strategy, int64_t seed) {
    json_t *moves = json_array();
    for (int32_t i = 0; i < game->round_count; i++) {
        moves = cs_json_append(moves, json_pack(
            "{si si sI}",
            "chosen_groups", game->rounds[i].chosen_groups,
            "active_groups", game->rounds[i].active_groups,
            "chips_left", (json_int_t)game->rounds[i].chips_left));
    }
    return json_pack(
        "{si si so so ss sI si so so}",
        "groups", game->groups,
        "chips", game->chips,
        "case_i_cover", cs_json_number(game->cover),
        "case_i_share", cs_json_number(game->share),
        "strategy", strategy,
        "seed", (json_int_t)seed,
        "rounds", game->round_count,
        "ceiling", cs_json_number(game->ceiling),
        "moves", moves);
}
/* clang-format on */

static void print_game(const cs_chip_game *game) {
    puts("round  chosen groups  active groups    chips left");
    for (int32_t i = 0; i < game->round_count; i++) {
        const cs_chip_round round = game->rounds[i];
        printf("%5d  %13d  %13d  %12" PRId64 "\n", i + 1, round.chosen_groups, round.active_groups,
               round.chips_left);
    }
    printf("%d round%s; the proof's ceiling is %g\n", game->round_count,
           game->round_count == 1 ? "" : "s", game->ceiling);
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const chip_flags *const flags = call->flags;
    if (flags->groups == CS_NONE || flags->chips == CS_NONE) {
        cs_fail(arena, CS_ERROR_USAGE, "chip needs --groups k and --chips K");
    }
    const char *const strategy =
        cs_setting_value(arena, cs_setting_find(flag_table, "strategy"), flags);
    cs_chip_game *game = NULL;
    cs_error error;
    if (cs_chip_play_with(flags->groups, flags->chips, flags->cover, flags->share, strategy,
                          (uint64_t)flags->seed, &game, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_defer(arena, free_game, game);
    if (flags->json) {
        cs_print_json(arena, game_json(game, strategy, flags->seed));
    } else {
        print_game(game);
    }
    if (flags->db != NULL) {
        cs_database *const database = cs_database_open(arena, flags->db, CS_ACCESS_WRITE);
        cs_store_chip(database, game, strategy, flags->seed);
        cs_note_if_any(cs_builds_notice(arena, database));
    }
}

const cs_command cs_chip_command = {
    .name = "chip",
    .operands = "",
    .summary = "play the chip game that bounds the number of Case I iterations",
    .description = "Plays the paper's chip game from k groups of K chips, checking each move "
                   "against the rules, and prints what is left after every round.",
    .flags = flag_table,
    .flags_size = sizeof(chip_flags),
    .run = run,
};
