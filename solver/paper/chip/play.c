/* The strategies, and the loop that plays one of them out. */
#include "base/error.h"
#include "base/random.h"
#include "base/spelling.h"
#include "paper/chip/board.h"

#include <math.h>
#include <strings.h>

/* Groups looked at in all rounds; the largest game with the paper's constants takes less. */
#define MOST_STEPS 1e9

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

/* The chosen groups stay the same until they run out, which they do all at once. */
static void cut_the_first_groups(player *self) {
    const int32_t quota = cs_chip_quota(&self->board);
    for (int32_t i = 0; i < quota; i++) {
        const int32_t g = self->board.active[i];
        choose(self, g, cs_chips_kept(self->board.chips[g], self->board.cover));
    }
}

static void follow_the_plan(player *self) {
    if (self->plan == NULL) {
        self->plan = cs_plan_longest_game(self->arena, &self->board);
    }
    cs_next_longest_move(self->arena, self->plan, &self->board, &self->move);
}

static void cut_random_groups(player *self) {
    const int32_t quota = cs_chip_quota(&self->board);
    for (int32_t i = 0; i < self->board.active_count; i++) {
        const int32_t g = self->board.active[i];
        const int32_t wanted = quota - self->move.count;
        if (cs_random_below(&self->random, self->board.active_count - i) < wanted) {
            choose(self, g, cs_chips_kept(self->board.chips[g], self->board.cover));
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

static const named_strategy strategies[] = {{"paper", cut_the_first_groups},
                                            {"longest", follow_the_plan},
                                            {"random", cut_random_groups},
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
    double cover, share;
    const char *strategy;
    uint64_t seed;
    cs_chip_game **game;
} request;

static void check_request(cs_arena *arena, const request *call) {
    if (call->groups < 1 || call->groups > CS_MAX_CHIP_GROUPS) {
        cs_fail(arena, CS_ERROR_USAGE, "groups must be from 1 to %d, not %d", CS_MAX_CHIP_GROUPS,
                call->groups);
    }
    if (call->chips < 1) {
        cs_fail(arena, CS_ERROR_USAGE, "chips must be at least 1, not %d", call->chips);
    }
    if (!(call->cover >= CS_LEAST_CHIP_SHARE && call->cover <= 1 &&
          call->share >= CS_LEAST_CHIP_SHARE && call->share <= 1)) {
        cs_fail(arena, CS_ERROR_USAGE, "cover and share must be from %g to 1", CS_LEAST_CHIP_SHARE);
    }
    const double steps = cs_chip_levels(call->chips, call->cover) * (call->groups / call->share);
    if (steps > MOST_STEPS) {
        cs_fail(arena, CS_ERROR_USAGE,
                "this game could take %.2g steps, and the limit is %g; use fewer groups or larger "
                "constants",
                steps, MOST_STEPS);
    }
}

/* Lemma 3.1: while half of the groups are active, each round takes share/2 of the groups down a
 * level, and there are 1 + log K levels to the base 1/(1 - cover). */
static double ceiling_of(const request *call) {
    const double levels = 1 + (call->cover < 1 ? log2(call->chips) / -log2(1 - call->cover) : 0);
    return 2 / call->share * levels * cs_chip_levels(call->groups, 0.5);
}

static void play(cs_arena *arena, void *data) {
    const request *const call = data;
    const named_strategy *const strategy = find_strategy(arena, call->strategy);
    check_request(arena, call);
    player self = {
        .arena = arena,
        .board = cs_chip_board_new(arena, call->groups, call->chips, call->cover, call->share),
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
                           .ceiling = ceiling_of(call),
                           .cover = call->cover,
                           .share = call->share};
    cs_arena_move(kept, NULL);
    *call->game = game;
}

cs_code cs_chip_play(int32_t groups, int32_t chips, const char *strategy, uint64_t seed,
                     cs_chip_game **game, cs_error *error) {
    return cs_chip_play_with(groups, chips, 0.5, 0.5, strategy, seed, game, error);
}

cs_code cs_chip_play_with(int32_t groups, int32_t chips, double cover, double share,
                          const char *strategy, uint64_t seed, cs_chip_game **game,
                          cs_error *error) {
    *game = NULL;
    request call = {groups, chips, cover, share, strategy, seed, game};
    return cs_try(NULL, play, &call, error);
}

void cs_chip_game_free(cs_chip_game *game) {
    cs_arena_free(cs_arena_of(game));
}
