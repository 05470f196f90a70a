#include "paper/chip/board.h"
#include "support/testing.h"

#include <stdlib.h>
#include <string.h>

static void free_game(void *game) {
    cs_chip_game_free(game);
}

static const cs_chip_game *played(cs_arena *arena, int32_t groups, int32_t chips,
                                  const char *strategy, uint64_t seed) {
    cs_chip_game *game = NULL;
    cs_error error;
    if (cs_chip_play(groups, chips, strategy, seed, &game, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_defer(arena, free_game, game);
    return game;
}

static int32_t rounds_of(cs_arena *arena, int32_t groups, int32_t chips, const char *strategy) {
    return played(arena, groups, chips, strategy, 1)->round_count;
}

TEST(games_match_the_reference_table) {
    const csv_rows rows = read_test_table(arena, "chip-game.csv");
    for (int32_t i = 0; i < rows.count; i++) {
        const char *const *row = rows.items[i].fields;
        assert_int_equal(rounds_of(arena, atoi(row[0]), atoi(row[1]), "paper"), atoi(row[2]));
        assert_int_equal(rounds_of(arena, atoi(row[0]), atoi(row[1]), "longest"), atoi(row[3]));
    }
}

/* Search over every legal move. A position is a number with one digit per group. */
enum { FEW_GROUPS = 4, BASE = 10 };

static int32_t best_move(const int32_t *longest, int32_t rest, int32_t place, int32_t next,
                         int32_t surplus) {
    if (rest == 0) {
        return surplus >= 0 ? 1 + longest[next] : 0;
    }
    const int32_t chips = rest % BASE;
    int32_t best =
        best_move(longest, rest / BASE, place * BASE, next + chips * place, surplus - (chips > 0));
    for (int32_t left = 0; chips > 0 && left <= chips / 2; left++) {
        const int32_t rounds =
            best_move(longest, rest / BASE, place * BASE, next + left * place, surplus + 1);
        best = rounds > best ? rounds : best;
    }
    return best;
}

TEST(longest_agrees_with_a_search_of_every_legal_move) {
    int32_t *longest = CS_NEW(arena, int32_t, 10000);
    for (int32_t position = 1; position < 10000; position++) {
        longest[position] = best_move(longest, position, 1, 0, 0);
    }
    for (int32_t groups = 1, ones = 1; groups <= FEW_GROUPS; groups++, ones = ones * BASE + 1) {
        for (int32_t chips = 1; chips < BASE; chips++) {
            assert_int_equal(rounds_of(arena, groups, chips, "longest"), longest[chips * ones]);
        }
    }
}

/* Search over the moves that halve exactly half of the groups. A position is a number with one
 * digit per level, which counts the groups there. */
typedef struct level_search {
    int32_t base;
    int32_t *longest;
} level_search;

static int32_t longest_from(const level_search *search, int32_t position);

static int32_t best_halving(const level_search *search, int32_t rest, int32_t place, int32_t next,
                            int32_t wanted) {
    if (rest == 0) {
        return wanted == 0 ? 1 + longest_from(search, next) : 0;
    }
    int32_t best = 0;
    for (int32_t taken = 0; taken <= wanted && taken <= rest % search->base; taken++) {
        const int32_t rounds =
            best_halving(search, rest / search->base, place * search->base,
                         next - taken * (place - place / search->base), wanted - taken);
        best = rounds > best ? rounds : best;
    }
    return best;
}

static int32_t longest_from(const level_search *search, int32_t position) {
    if (position > 0 && search->longest[position] == 0) {
        int32_t active = 0;
        for (int32_t rest = position; rest > 0; rest /= search->base) {
            active += rest % search->base;
        }
        search->longest[position] = best_halving(search, position, 1, position, (active + 1) / 2);
    }
    return search->longest[position];
}

TEST(longest_agrees_with_a_search_of_every_halving) {
    static const int32_t most_groups[] = {500, 150, 44, 22, 14, 10};
    for (int32_t levels = 1; levels <= (int32_t)CS_COUNT(most_groups); levels++) {
        const int32_t base = most_groups[levels - 1] + 1;
        int32_t top = 1;
        for (int32_t level = 1; level < levels; level++) {
            top *= base;
        }
        const level_search search = {base, CS_NEW(arena, int32_t, top * base)};
        for (int32_t groups = 1; groups < base; groups++) {
            assert_int_equal(rounds_of(arena, groups, 1 << (levels - 1), "longest"),
                             longest_from(&search, groups * top));
        }
    }
}

TEST(strategies_are_ordered_and_under_the_ceiling) {
    static const int32_t sizes[] = {1, 2, 5, 64, 1000};
    for (size_t i = 0; i < CS_COUNT(sizes) * CS_COUNT(sizes); i++) {
        const int32_t groups = sizes[i / CS_COUNT(sizes)];
        const int32_t chips = sizes[i % CS_COUNT(sizes)];
        const cs_chip_game *longest = played(arena, groups, chips, "longest", 1);
        const int32_t paper = rounds_of(arena, groups, chips, "paper");
        assert_int_equal(paper, cs_chip_levels(groups, 0.5) * cs_chip_levels(chips, 0.5));
        assert_in_range(longest->round_count, paper, (int32_t)longest->ceiling);
        assert_in_range(rounds_of(arena, groups, chips, "random"), cs_chip_levels(chips, 0.5),
                        longest->round_count);
        assert_int_equal(rounds_of(arena, groups, chips, "fastest"), 1);
    }
    assert_close(played(arena, 14, 16, "paper", 1)->ceiling, 4 * 5 * 4, 0);
}

TEST(the_papers_strategy_is_longest_at_powers_of_two) {
    for (int32_t groups = 1; groups <= 1024; groups *= 2) {
        for (int32_t chips = 1; chips <= 1 << 16; chips *= 2) {
            assert_int_equal(rounds_of(arena, groups, chips, "longest"),
                             rounds_of(arena, groups, chips, "paper"));
        }
    }
}

TEST(the_most_chips_do_not_overflow) {
    const cs_chip_game *game = played(arena, 1000, INT32_MAX, "longest", 1);
    assert_in_range(game->round_count, 10 * 31, (int32_t)game->ceiling);
    assert_true(game->rounds[0].chips_left > INT32_MAX);
}

TEST(rounds_record_what_is_left) {
    static const cs_chip_round expected[] = {{2, 3, 5}, {2, 1, 3}, {1, 1, 1}, {1, 0, 0}};
    const cs_chip_game *game = played(arena, 3, 3, "paper", 1);
    assert_int_equal(game->round_count, CS_COUNT(expected));
    assert_memory_equal(game->rounds, expected, sizeof expected);
}

TEST(random_play_follows_its_seed) {
    const size_t size = 10 * sizeof(cs_chip_round);
    const cs_chip_round *rounds = played(arena, 200, 1000, "random", 1)->rounds;
    assert_memory_equal(rounds, played(arena, 200, 1000, "random", 1)->rounds, size);
    assert_memory_not_equal(rounds, played(arena, 200, 1000, "random", 2)->rounds, size);
}

/* Plays the move on groups of 0, 0, 0, 5, 5 and 5 chips. */
static void try_move(cs_arena *arena, void *move) {
    cs_chip_board board = cs_chip_board_new(arena, 6, 5, 0.5, 0.5);
    cs_chip_choice opening[] = {{0, 0}, {1, 0}, {2, 0}};
    cs_chip_apply(arena, &board, &(cs_chip_move){opening, 3, 3});
    cs_chip_apply(arena, &board, move);
}

TEST(illegal_moves_are_refused) {
    struct {
        cs_chip_choice choices[2];
        int32_t count;
        const char *cause;
    } cases[] = {{{{3, 2}, {4, 0}}, 2, ""},
                 {{{3, 2}}, 1, "needs 2 of the 3 active groups"},
                 {{{3, 2}, {4, 3}}, 2, "from 0 to 2 of its 5 chips, not 3"},
                 {{{3, 2}, {4, -1}}, 2, "not -1"},
                 {{{3, 2}, {3, 1}}, 2, "chosen twice"},
                 {{{3, 2}, {0, 0}}, 2, "not active"},
                 {{{3, 2}, {6, 0}}, 2, "no group"},
                 {{{3, 2}, {-1, 0}}, 2, "no group"}};
    for (size_t i = 0; i < CS_COUNT(cases); i++) {
        cs_chip_move move = {cases[i].choices, cases[i].count, 2};
        cs_error error;
        assert_int_equal(cs_try(arena, try_move, &move, &error),
                         i == 0 ? CS_OK : CS_ERROR_REJECTED);
        assert_contains(error.cause, cases[i].cause);
    }
}

TEST(bad_requests_name_their_fault) {
    cs_chip_game *game = NULL;
    cs_error error;
    assert_int_equal(cs_chip_play(4, 4, "longst", 1, &game, &error), CS_ERROR_USAGE);
    assert_contains(error.cause, "'longest'");
    assert_int_equal(cs_chip_play(0, 4, "paper", 1, &game, &error), CS_ERROR_USAGE);
    assert_int_equal(cs_chip_play(INT32_MAX, 4, "paper", 1, &game, &error), CS_ERROR_USAGE);
    assert_contains(error.cause, "groups");
    assert_int_equal(cs_chip_play(4, 0, "paper", 1, &game, &error), CS_ERROR_USAGE);
    assert_contains(error.cause, "chips");
    assert_null(game);
}

static int32_t rounds_with(cs_arena *arena, int32_t groups, int32_t chips, double cover,
                           double share, const char *strategy) {
    cs_chip_game *game = NULL;
    assert_int_equal(cs_chip_play_with(groups, chips, cover, share, strategy, 1, &game, NULL),
                     CS_OK);
    cs_defer(arena, free_game, game);
    assert_true(game->round_count <= game->ceiling);
    return game->round_count;
}

TEST(other_constants_change_the_game_and_its_ceiling) {
    /* 16 chips go to 4, 1 and 0, and 16 groups leave as 4, 3, 3, 2, 1, 1, 1 and 1. */
    assert_int_equal(rounds_with(arena, 16, 16, 0.75, 0.25, "paper"), 3 * 8);
    assert_int_equal(rounds_with(arena, 16, 16, 1, 1, "paper"), 1);
    assert_int_equal(cs_chips_kept(25, 0.28), 18);
    /* Only the number of turns matters: 7 chips last three halvings. */
    assert_int_equal(rounds_with(arena, 14, 16, 0.75, 0.5, "longest"),
                     rounds_of(arena, 14, 7, "longest"));
    for (int32_t tenths = 1; tenths <= 10; tenths++) {
        assert_true(rounds_with(arena, 50, 99, tenths / 10.0, 0.5, "longest") >=
                    rounds_with(arena, 50, 99, tenths / 10.0, 0.5, "paper"));
        rounds_with(arena, 50, 99, 0.3, tenths / 10.0, "random");
        rounds_with(arena, 50, 99, 0.3, tenths / 10.0, "paper");
    }
    cs_chip_game *game = NULL;
    assert_int_equal(cs_chip_play_with(4, 4, 0.5, 0.25, "longest", 1, &game, NULL), CS_ERROR_USAGE);
    assert_int_equal(cs_chip_play_with(4, 4, 0, 0.5, "paper", 1, &game, NULL), CS_ERROR_USAGE);
    assert_int_equal(cs_chip_play_with(9999999, 99, 0.01, 0.01, "paper", 1, &game, NULL),
                     CS_ERROR_USAGE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(other_constants_change_the_game_and_its_ceiling),
        cmocka_unit_test(games_match_the_reference_table),
        cmocka_unit_test(longest_agrees_with_a_search_of_every_legal_move),
        cmocka_unit_test(longest_agrees_with_a_search_of_every_halving),
        cmocka_unit_test(strategies_are_ordered_and_under_the_ceiling),
        cmocka_unit_test(the_papers_strategy_is_longest_at_powers_of_two),
        cmocka_unit_test(the_most_chips_do_not_overflow),
        cmocka_unit_test(rounds_record_what_is_left),
        cmocka_unit_test(random_play_follows_its_seed),
        cmocka_unit_test(illegal_moves_are_refused),
        cmocka_unit_test(bad_requests_name_their_fault),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
