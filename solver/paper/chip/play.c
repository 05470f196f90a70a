/* The strategies, and the loop that plays one of them out. */
#include "base/error.h"
#include "base/random.h"
#include "base/spelling.h"
#include "paper/chip/longest.h"

#include <math.h>
#include <strings.h>

typedef struct player {
    cs_arena *arena;
    cs_chip_board board;
    cs_chip_move move;
    cs_random random;
    cs_longest_game *plan;
} player;

static void choose(player *self, int32_t group, int32_t chips) {
    CS_PUSH(self->arena, self->move, (cs_chip_choice){group, chips});
}

/* The first half stays the same until it has run out, which it does all at once. */
static void halve_the_first_half(player *self) {
    for (int32_t i = 0; i < cs_chip_quota(&self->board); i++) {
        const int32_t g = self->board.active[i];
        choose(self, g, self->board.chips[g] / 2);
    }
}

static void follow_the_plan(player *self) {
    if (self->plan == NULL) {
        self->plan =
            cs_plan_longest_game(self->arena, self->board.group_count, self->board.chips[0]);
    }
    cs_next_longest_move(self->arena, self->plan, &self->board, &self->move);
}

static void halve_a_random_half(player *self) {
    for (int32_t i = 0; i < self->board.active_count; i++) {
        const int32_t g = self->board.active[i];
        const int32_t wanted = cs_chip_quota(&self->board) - self->move.count;
        if (cs_random_below(&self->random, self->board.active_count - i) < wanted) {
            choose(self, g, self->board.chips[g] / 2);
        }
    }
}

static void empty_every_group(player *self) {
    for (int32_t i = 0; i < self->board.active_count; i++) {
        choose(self, self->board.active[i], 0);
    }
}

typedef struct named_strategy {
    const char *name;
    void (*make_move)(player *self);
} named_strategy;

static const named_strategy strategies[] = {{"paper", halve_the_first_half},
                                            {"longest", follow_the_plan},
                                            {"random", halve_a_random_half},
                                            {"fastest", empty_every_group}};

static const named_strategy *find_strategy(cs_arena *arena, const char *name) {
    cs_spelling spelling = {.typed = name == NULL ? "" : name};
    for (size_t i = 0; i < CS_COUNT(strategies); i++) {
        if (strcasecmp(strategies[i].name, spelling.typed) == 0) {
            return &strategies[i];
        }
        cs_spelling_offer(&spelling, strategies[i].name);
    }
    cs_fail(arena, CS_ERROR_USAGE, "there is no strategy '%s'%s", spelling.typed,
            cs_suggestion(arena, &spelling, ""));
}

typedef struct request {
    int32_t groups, chips;
    const char *strategy;
    uint64_t seed;
    cs_chip_game **game;
} request;

static void play(cs_arena *arena, void *data) {
    const request *const call = data;
    const named_strategy *const strategy = find_strategy(arena, call->strategy);
    if (call->groups < 1 || call->groups > CS_MAX_CHIP_GROUPS) {
        cs_fail(arena, CS_ERROR_USAGE, "groups must be from 1 to %d, not %d", CS_MAX_CHIP_GROUPS,
                call->groups);
    }
    if (call->chips < 1) {
        cs_fail(arena, CS_ERROR_USAGE, "chips must be at least 1, not %d", call->chips);
    }
    player self = {.arena = arena,
                   .board = cs_chip_board_new(arena, call->groups, call->chips),
                   .random = cs_random_seeded(call->seed, 0)};
    cs_arena *const kept = cs_arena_new(arena);
    CS_VECTOR(cs_chip_round) rounds = {0};
    while (self.board.active_count > 0) {
        self.move.count = 0;
        strategy->make_move(&self);
        CS_PUSH(kept, rounds, cs_chip_apply(arena, &self.board, &self.move));
    }
    cs_chip_game *const game = CS_NEW(kept, cs_chip_game, 1);
    *game = (cs_chip_game){.groups = call->groups,
                           .chips = call->chips,
                           .round_count = rounds.count,
                           .rounds = rounds.items,
                           .ceiling = 4 * (1 + log2(call->chips)) * cs_chip_levels(call->groups)};
    cs_arena_move(kept, NULL);
    *call->game = game;
}

cs_code cs_chip_play(int32_t groups, int32_t chips, const char *strategy, uint64_t seed,
                     cs_chip_game **game, cs_error *error) {
    *game = NULL;
    request call = {groups, chips, strategy, seed, game};
    return cs_try(NULL, play, &call, error);
}

void cs_chip_game_free(cs_chip_game *game) {
    cs_arena_free(cs_arena_of(game));
}
