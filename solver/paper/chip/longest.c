/* A longest game needs no search. Take k >= 2, let a_t groups be active in round t, and let a group
 * last L turns.
 *
 * 1. Only turns matter. A group can be chosen in at most L rounds, and emptied in any of them. So a
 *    game is a falling sequence a_t with a schedule that gives round t its ceil(a_t / 2) groups,
 * from the a_t that last longest, and no group more than L turns. Conversely every such schedule
 * can be played: empty each group in its last turn, and those without a turn in round 1.
 * 2. By Hall's theorem a schedule exists when no set of rounds needs more turns than the groups can
 *    give it: the sum of a_t over its L earliest rounds, as the active sets are nested. The
 * tightest sets are all rounds from some t on: the sum of ceil(a_s / 2) over s >= t is at most a_t
 * + ... + a_(t+L-1).
 * 3. Groups come in pairs. Lowering an odd a_t >= 3 by one takes 1 from the left side wherever it
 * takes 1 from the right, and a_t = 1 may as well be 2. So let a_t = 2 m_t and R_t = m_t + m_(t+1)
 * + .... A game is then an integer sequence R that meets the conditions of greatest_remaining.
 * 4. R_1 <= L k halves every L rounds, so no game is longer than L (1 + ceil(log k)). */
#include "paper/chip/board.h"

#include "base/error.h"

enum { MOST_LEVELS = 100 };

/* A number of groups for each number of turns, that is, of rounds that choose them. */
typedef struct by_turns {
    int32_t groups[MOST_LEVELS + 1];
} by_turns;

struct cs_longest_game {
    by_turns *chosen; /* per round, by the turns that they have left after it */
    int32_t *turns;   /* per group: those it has left */
    int32_t round;
};

static bool lower_to(int64_t *value, int64_t bound) {
    const bool above = *value > bound;
    *value = above ? bound : *value;
    return above;
}

/* remaining[t] counts the choices of round t and all later ones. A game exists exactly when
 *   - the first round chooses at most `pairs` groups,
 *   - no round chooses more than the one before, and
 *   - any `levels` rounds in a row at least halve what remains.
 * Each condition caps one entry by a rising function of others, so lowering entries until all hold
 * ends at the greatest solution, which has the most rounds. */
static int64_t *greatest_remaining(cs_arena *arena, int32_t pairs, int32_t levels, int32_t length) {
    int64_t *const remaining = CS_NEW(arena, int64_t, length + 1);
    for (int32_t t = 0; t < length; t++) {
        remaining[t] = 2 * (int64_t)pairs * levels;
    }
    for (bool lowered = true; lowered;) {
        lowered = lower_to(&remaining[0], remaining[1] + pairs);
        for (int32_t t = 1; t < length; t++) {
            lowered |= lower_to(&remaining[t], (remaining[t - 1] + remaining[t + 1]) / 2);
            lowered |= t >= levels && lower_to(&remaining[t], remaining[t - levels] / 2);
        }
    }
    return remaining;
}

/* Going back in time, a round takes the groups with the fewest turns so far. */
static by_turns choose_freshest(cs_arena *arena, by_turns *pool, int32_t wanted, int32_t levels) {
    by_turns chosen = {0};
    for (int32_t turns = 0; turns < levels; turns++) {
        chosen.groups[turns] = pool->groups[turns] < wanted ? pool->groups[turns] : wanted;
        wanted -= chosen.groups[turns];
    }
    CS_ENSURE(arena, wanted == 0);
    for (int32_t turns = 0; turns < levels; turns++) {
        pool->groups[turns] -= chosen.groups[turns];
        pool->groups[turns + 1] += chosen.groups[turns];
    }
    return chosen;
}

/* Fills `chosen`, and returns all the turns of the groups that play. */
static by_turns schedule(cs_arena *arena, cs_longest_game *plan, int32_t groups, int32_t levels) {
    const int32_t length = levels * (cs_chip_levels(groups, 0.5) + 1); /* no game is longer */
    const int64_t *const remaining = greatest_remaining(arena, groups / 2, levels, length);
    plan->chosen = CS_NEW(arena, by_turns, length);
    by_turns pool = {0};
    for (int32_t t = length - 1, playing = 0; t >= 0; t--) {
        /* A lone group is no pair, and has every round to itself. */
        const int32_t wanted =
            groups == 1 ? t < levels : (int32_t)(remaining[t] - remaining[t + 1]);
        const int32_t active = groups == 1 ? 1 : 2 * wanted;
        pool.groups[0] += active - playing;
        playing = active;
        plan->chosen[t] = choose_freshest(arena, &pool, wanted, levels);
    }
    return pool;
}

cs_longest_game *cs_plan_longest_game(cs_arena *arena, const cs_chip_board *board) {
    const int32_t groups = board->group_count;
    const int32_t levels = cs_chip_levels(board->chips[0], board->cover);
    if (board->share != 0.5) {
        cs_fail(arena, CS_ERROR_USAGE, "the longest game is known only for a case-i-share of 0.5");
    }
    if (levels > MOST_LEVELS) {
        cs_fail(arena, CS_ERROR_USAGE,
                "a group lasts %d turns, but the longest game is found for at most %d; raise "
                "case-i-cover",
                levels, MOST_LEVELS);
    }
    cs_longest_game *const plan = CS_NEW(arena, cs_longest_game, 1);
    const by_turns playing = schedule(arena, plan, groups, levels);
    plan->turns = CS_NEW(arena, int32_t, groups);
    for (int32_t turns = 1, g = 0; turns <= levels; turns++) {
        for (int32_t i = 0; i < playing.groups[turns]; i++) {
            plan->turns[g++] = turns;
        }
    }
    return plan;
}

/* A group is emptied in its last turn; one without any turn, in the first round. */
void cs_next_longest_move(cs_arena *arena, cs_longest_game *plan, const cs_chip_board *board,
                          cs_chip_move *move) {
    by_turns wanted = plan->chosen[plan->round++];
    for (int32_t i = 0; i < board->active_count; i++) {
        const int32_t g = board->active[i];
        int32_t *const turns = &plan->turns[g];
        if (*turns == 0 || wanted.groups[*turns - 1]-- > 0) {
            *turns -= *turns > 0;
            CS_PUSH(
                arena, *move,
                (cs_chip_choice){g, *turns > 0 ? cs_chips_kept(board->chips[g], board->cover) : 0});
        }
    }
}
