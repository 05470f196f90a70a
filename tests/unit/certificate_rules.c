/* covsteiner-check against proofs that were not written by the solver: forgeries that each break
 * one side condition, and random steps. */
#include "support/certificate_checker.h"
#include "support/reading.h"
#include "support/small_instances.h"
#include "support/testing.h"

#include <string.h>

/* An instance in short: "n", then lines of SECTION Graph, then those of Terminals. A semicolon ends
 * a line, in certificates too. */
typedef struct example {
    int vertices, groups;
    const char *edges, *terminals;
} example;

static const example edge = {2, 1, "E 1 2 5", "Root 1;T 2"};
static const example no_groups = {2, 0, "E 1 2 5", ""};
static const example detour = {3, 1, "E 1 2 1;E 1 3 9;E 2 3 1", "Root 1;T 3"};
static const example shortcut = {3, 1, "E 1 2 1;E 1 3 9;E 2 3 1", "Root 1;T 2"};
static const example either = {3, 1, "E 1 2 1;E 1 3 9", "Root 1;T 2 3"};
static const example three = {4, 2, "E 1 2 1;E 1 3 9;E 1 4 1", "Root 1;T 2;T 3"};
static const example two_of_three = {4, 1, "E 1 2 1;E 2 3 1;E 1 4 9",
                                     "Root 1;T 2 3 4;Requirement 1 2"};
static const example above_tens = {3, 1, "E 1 2 13;E 2 3 13;E 1 3 30", "Root 1;T 3"};
static const example below_tens = {4, 1, "E 1 2 7;E 2 3 7;E 3 4 7", "Root 1;T 4"};
static const example two_parts = {4, 2, "E 1 2 9;E 3 4 1", "T 1 3;T 2 4"};
static const example unrooted_path = {3, 2, "E 1 2 9;E 2 3 1", "T 1 2;T 3"};

static char *in_lines(char *text) {
    for (char *end = text; (end = strchr(end, ';')) != NULL;) {
        *end = '\n';
    }
    return text;
}

static char *stp_of(cs_arena *arena, const example *given) {
    return in_lines(cs_printf(arena, "SECTION Graph;Nodes %d;%s;END;SECTION Terminals;%s;END;EOF;",
                              given->vertices, given->edges, given->terminals));
}

static checker_call call_of(cs_arena *arena, const example *given, int bound, const char *steps) {
    return (checker_call){
        .files = {
            stp_of(arena, given),
            in_lines(cs_printf(arena, "COVSTEINER-CERTIFICATE 1;INSTANCE %d %d;BOUND %d 1;%s;END;",
                               given->vertices, given->groups, bound, steps))}};
}

static int optimum_of(cs_arena *arena, const example *given) {
    const cs_text text = text_of(arena, stp_of(arena, given));
    return (int)enumerated_optimum(arena, cs_parse_instance(arena, text, NULL));
}

/* Each claims one more than the optimum, and would be accepted but for the one condition. */
TEST(a_forgery_for_each_side_condition_is_refused_and_passes_without_it) {
    static const struct {
        const char *complaint;
        const example *instance;
        const char *steps;
    } forgeries[] = {
        {"do not reach the bound", &edge, "GRAPH 1;DONE"},
        {"avoid the roots", &two_parts, "TREE 1;KNAPSACK 2;DONE"},
        {"avoid the roots", &unrooted_path, "TREE 1;KNAPSACK 2;DONE"},
        {"has a cycle", &shortcut, "TREE 1;KNAPSACK 1;DONE"},
        {"does not apply", &edge, "TREE 1;CUT 2;COVER 1;FORCE 1 2;DONE"},
        {"does not apply", &shortcut,
         "GRAPH 1;ABOVE 3 2;COVER 1;CUT 3;FORCE 2 1;DUAL 1;COVER 1 2 3;FORCE 3 4;DUAL 1;DONE"},
        {"a member may be a leaf", &edge,
         "GRAPH 1;LEAVE 2;COVER 1;CUT 1;ROOT;COVER 0;FORCE 2 1 4 5 3;DONE"},
        {"a root may be a leaf", &no_groups,
         "GRAPH 1 2;DUAL 1;LEAVE 1;LEAVE 2;CUT 1;CUT 2;ROOT;FORCE 1 2 3 4 5;DONE"},
        {"no possible root", &edge, "GRAPH 1;ORDER 2;COVER 1;FORCE 1 2;DONE"},
        {"nothing is left", &three,
         "GRAPH 1;COVER 1 2;COVER 2 3;COVER 0 2 3 / 1 4;FORCE 1 2 3;DONE"},
        {"listed twice", &edge, "GRAPH 1 1;ROOT;COVER 0 1 2;FORCE 2 1;DONE"},
        {"listed twice", &either, "GRAPH 1;MOATS 1 ( 4 3 3 );DUAL 1;DONE"},
        {"not above", &either, "TREE 1;ABOVE 3 2;SUBTREES 1 1 2 3;DUAL 1;FORCE 1 2;DONE"},
        {"less than that is left", &two_of_three, "TREE 1;SUBTREES 1 1 -2 4;FORCE 1;DUAL 1;DONE"},
        {"negative multiplier", &either,
         "TREE 1;SUBTREES 0 1 1;FORCE 1;ABOVE 1 3;MULTIPLY 2 -9;DUAL 1;DONE"},
        {"out of range", &either,
         "TREE 1;SUBTREES 1 1 2 3;BRANCH 2;SUBTREES 1 1 2 3;FORCE 2;DUAL 1;DONE;"
         "FORCE 2;DUAL 1;DONE"},
        {"left over", &either,
         "TREE 1;BRANCH 2;SUBTREES 1 1 2 3;MULTIPLY 1 9;DUAL 1;MULTIPLY 1 9;DONE;DUAL 1;DONE"},
        {"not closed", &edge, "GRAPH 1;COVER 1;MULTIPLY 1 9;MOATS 0 ( 0 2 + 9 ( 0;DUAL 1;DONE"},
        {"may be higher", &above_tens,
         "COMPRESS 10 4 3;GRAPH 1;MOATS 1 ( 5 2 ( 7 3 ) );DUAL 1;DONE"},
        {"not in this case", &two_parts,
         "TREE 1;KNAPSACK 2;DONE;TREE 3;ABOVE 1 3;SUBTREES 1 1 3;FORCE 1 2;DONE"},
    };
    for (size_t i = 0; i < CS_COUNT(forgeries); i++) {
        const int bound = optimum_of(arena, forgeries[i].instance) + 1;
        checker_call call = call_of(arena, forgeries[i].instance, bound, forgeries[i].steps);
        const checker_verdict strict = run_checker(call);
        call.waived = forgeries[i].complaint;
        const checker_verdict lax = run_checker(call);
        if (strict.status != 1 || !strstr(strict.complaint, call.waived) || lax.bound != bound) {
            fail_msg("forgery %zu: %s and without the condition: %s", i, strict.complaint,
                     lax.complaint);
        }
    }
}

/* The least that a rule could be off by is one unit. */
TEST(each_rule_proves_an_optimum_and_not_one_unit_more) {
    static const struct {
        const example *instance;
        const char *steps;
    } proofs[] = {
        {&edge, "GRAPH 1;COVER 1 2;MULTIPLY 1 5;DUAL 1;DONE"},
        {&edge, "GRAPH 1;COVER 1 2;MULTIPLY 1 401;DUAL 100;DONE"},
        {&edge, "GRAPH 1;COVER 1;CUT 2;FORCE 1 2;DUAL 1;DONE"},
        {&edge, "GRAPH 1;COVER 1;MULTIPLY 1 9;MOATS 0 ( 5 2 + 9 );DUAL 1;DONE"},
        {&edge, "GRAPH 1;MOATS 1 ( 7 1 ( 5 2 ) );ROOT;MULTIPLY 1 -7;DUAL 1;DONE"},
        {&edge, "GRAPH 1;DUAL 1;COVER 1 2;FORCE 1;DONE"},
        {&detour, "GRAPH 1;MOATS 1 ( 1 2 ( 1 3 ) );DUAL 1;DONE"},
        {&detour, "GRAPH 1;COVER 1;CUT 3 2;CUT 3;MULTIPLY 1 2 2 1 3 1;DUAL 1;DONE"},
        {&either, "GRAPH 1;MOATS 1 ( 1 2 ( 8 3 ) );DUAL 1;DONE"},
        {&either, "GRAPH 1;BRANCH 3 2;COVER 1;FORCE 1;DONE;COVER 2 2 3;CUT 3;FORCE 2;MULTIPLY 1 "
                  "1;DUAL 1;DONE"},
        {&either, "GRAPH 1;BRANCH-ARC 1 2;COVER 1 2 3;FORCE 1;DUAL 1;DONE;DUAL 1;DONE"},
        {&two_of_three,
         "GRAPH 1;COVER 1 3 4 / 2;COVER 1 2 3 4;MULTIPLY 1 1;FORCE 2;DUAL 1;FORCE 2;DUAL 1;"
         "COVER 1;FORCE 3;DONE"},
        {&two_of_three, "TREE 1;KNAPSACK 1;DONE"},
        {&above_tens, "COMPRESS 13 1 0;GRAPH 1;MOATS 1 ( 1 2 ( 1 3 ) );DUAL 1;DONE"},
        {&below_tens, "COMPRESS 8 4 0;TREE 1;KNAPSACK 1;DONE"},
        {&two_of_three, "TREE 1;SHIFT 3;SUBTREES 1 1 -2 3 4;MULTIPLY 1 2;DUAL 1;DONE"},
        {&two_of_three, "TREE 1;SUBTREES 1 2 2 3 4;MULTIPLY 1 1;DUAL 1;DONE"},
        {&two_parts, "TREE 1;KNAPSACK 2;DONE;TREE 4;KNAPSACK 1;DONE"},
        {&unrooted_path, "GRAPH 1 2;COVER 2;CUT 3 2;CUT 3;FORCE 1 2 3;DUAL 1;DONE"},
        {&unrooted_path, "GRAPH 1 2;COVER 2 3;MULTIPLY 1 1;DUAL 1;DONE"},
    };
    for (size_t i = 0; i < CS_COUNT(proofs); i++) {
        const int optimum = optimum_of(arena, proofs[i].instance);
        const checker_verdict right =
            run_checker(call_of(arena, proofs[i].instance, optimum, proofs[i].steps));
        const checker_verdict wrong =
            run_checker(call_of(arena, proofs[i].instance, optimum + 1, proofs[i].steps));
        if (right.bound != optimum || !strstr(wrong.complaint, "do not reach the bound")) {
            fail_msg("proof %zu: %s and for one more: %s", i, right.complaint, wrong.complaint);
        }
    }
}

TEST(steps_out_of_place_or_range_are_refused) {
    static const char *const steps[][2] = {
        {"GRAPH 1;BRANCH 3;COVER 2", "nothing is left"},
        {"GRAPH 1;BRANCH 2;BRANCH 3;COVER 1;FORCE 1;DONE;CUT 3;FORCE 1;DUAL 1;DONE;COVER 3",
         "out of range"},
        {"TREE 1;BRANCH 3;SUBTREES 2 1 3", "out of range"},
        {"GRAPH 1;DUAL -1", "out of range"},
        {"GRAPH 1;MOATS 0 ( -1 2 )", "out of range"},
        {"GRAPH 1;MOATS 0 2 )", "no moat is open"},
        {"GRAPH 1;CUT", "empty"},
        {"GRAPH 1;EDGE 2 3", "no such edge"},
        {"GRAPH 1;TREE 2", "does not apply"},
        {"GRAPH 1;COMPRESS 1 1 0", "does not apply"},
        {"COMPRESS 5 6 0", "out of range"},
        {"DONE", "does not apply"},
        {"TREE 1 2", "too long"},
        {"TREE 1;KNAPSACK 1", "not done"},
        {"GRAPH 1;TRUST", "no such rule"},
    };
    for (size_t i = 0; i < CS_COUNT(steps); i++) {
        assert_contains(run_checker(call_of(arena, &either, 2, steps[i][0])).complaint,
                        steps[i][1]);
    }
}

TEST(costs_are_rounded_down_to_the_unit) {
    checker_call call = {.files = {stp_of(arena, &edge)}};
    for (int bound = 2; bound <= 3; bound++) {
        call.files[1] = in_lines(cs_printf(
            arena, "COVSTEINER-CERTIFICATE 1;INSTANCE 2 1;BOUND %d 2;TREE 1;KNAPSACK 1;DONE;END",
            bound));
        assert_true(run_checker(call).bound == (bound == 2 ? 4 : 0));
    }
}

TEST(sums_that_would_overflow_are_refused) {
    const char *steps = "TREE 1;SUBTREES 1 1 2;MULTIPLY 1 1000000000000000001;DUAL 1;DONE";
    assert_contains(run_checker(call_of(arena, &edge, 6, steps)).complaint, "out of range");
    steps = "TREE 1;SUBTREES 1 1 2;MULTIPLY 1 18446744073709551621;DUAL 1;DONE";
    assert_contains(run_checker(call_of(arena, &edge, 5, steps)).complaint, "too large");
    example dear = {400, 1, "E 1 400 1", "Root 1;T 400"};
    steps = "TREE 1;SUBTREES 1 1 400;FORCE 1";
    for (int v = 2; v < 200; v++) {
        dear.edges = cs_printf(arena, "%s;E 1 %d 1e18", dear.edges, v);
        steps = cs_printf(arena, "%s;BRANCH %d;DUAL 1;DONE", steps, v);
    }
    steps = cs_printf(arena, "%s;DUAL 1000000000000000000;DONE", steps);
    assert_contains(run_checker(call_of(arena, &dear, 1, steps)).complaint, "a sum is too large");
}

/* ---- Random steps ------------------------------------------------------------------------- */

typedef struct forger {
    cs_arena *arena;
    cs_random *random;
    const cs_instance *instance;
    CS_VECTOR(const char *) lines;
} forger;

static int below(const forger *state, int limit) {
    return cs_random_below(state->random, limit);
}

static const char *some_vertices(const forger *state, int most, const char *sign) {
    const char *text = "";
    for (int count = below(state, most + 1); count > 0; count--) {
        text = cs_printf(state->arena, "%s %s%d", text, below(state, 4) == 0 ? sign : "",
                         1 + below(state, state->instance->vertex_count));
    }
    return text;
}

static const char *some_moats(const forger *state, int depth) {
    const char *text = some_vertices(state, 1, "");
    if (*text != '\0' && below(state, 2) == 0) {
        text = cs_printf(state->arena, "%s + %d", text, below(state, 9));
    }
    for (int count = depth == 0 ? 0 : below(state, 3); count > 0; count--) {
        const int width = below(state, 6);
        text = cs_printf(state->arena, "%s ( %d%s )", text, width, some_moats(state, depth - 1));
    }
    return text;
}

static const char *some_step(const forger *state, bool on_tree) {
    cs_arena *const arena = state->arena;
    const int u = 1 + below(state, state->instance->vertex_count);
    const int v = 1 + below(state, state->instance->vertex_count);
    const int g = below(state, state->instance->groups.count + 1);
    const int row = 1 + below(state, 12);
    const int amount = below(state, 12) - 3;
    const char *const set = some_vertices(state, 3, on_tree ? "-" : "");
    switch (on_tree ? below(state, 7) : 4 + below(state, 10)) {
    case 0:
        return cs_printf(arena, "ABOVE %d %d", u, v);
    case 1:
        return cs_printf(arena, "SUBTREES %d %d%s", g, 1 + below(state, 3), set);
    case 2:
        return cs_printf(arena, "SHIFT %d", u);
    case 3:
        return cs_printf(arena, "KNAPSACK %d", g);
    case 4:
        return cs_printf(arena, "MULTIPLY %d %d", row, amount);
    case 5:
        return cs_printf(arena, "DUAL %d", 1 + below(state, 2));
    case 6:
        return cs_printf(arena, "FORCE %d", row);
    case 7:
        return cs_printf(arena, "CUT %d%s", u, set);
    case 8:
        return cs_printf(arena, "COVER %d%s /%s", g, set, some_vertices(state, 1, ""));
    case 9:
        return cs_printf(arena, "EDGE %d %d", u, v);
    case 10:
        return cs_printf(arena, "LEAVE %d", u);
    case 11:
        return cs_printf(arena, "ORDER %d", u);
    case 12:
        return "ROOT";
    default:
        return cs_printf(arena, "MOATS %d%s", g, some_moats(state, 2));
    }
}

/* Opens the case and the branches that hold the optimal tree, and nothing besides. */
static void close_in(forger *state, const cs_solution *tree, bool on_tree) {
    cs_arena *const arena = state->arena;
    const int root = 1 + tree->vertices[below(state, tree->vertex_count)];
    const int other = 1 + below(state, state->instance->vertex_count);
    const int large = 1 + below(state, 12);
    const int width = 1 + below(state, large);
    CS_PUSH(arena, state->lines,
            below(state, 2) == 0
                ? ""
                : cs_printf(arena, "COMPRESS %d %d %d", large, width, below(state, width)));
    CS_PUSH(arena, state->lines,
            on_tree         ? cs_printf(arena, "TREE %d", root)
            : other == root ? cs_printf(arena, "GRAPH %d", root)
                            : cs_printf(arena, "GRAPH %d %d", other, root));
    for (int32_t v = 0, i = 0; v < state->instance->vertex_count; v++) {
        if (i < tree->vertex_count && tree->vertices[i] == v) {
            i++;
        } else {
            CS_PUSH(arena, state->lines, cs_printf(arena, "BRANCH %d", v + 1));
        }
    }
}

/* Deletes each line that the checker refuses, and so finds out whether it accepts the last. */
static bool refutes(forger *state, int bound) {
    cs_arena *const arena = state->arena;
    const char *const stp = cs_instance_text(arena, state->instance).bytes;
    for (;;) {
        char text[8192];
        int size = sprintf(text, "COVSTEINER-CERTIFICATE 1\nINSTANCE %d %d\nBOUND %d 1\n",
                           state->instance->vertex_count, state->instance->groups.count, bound);
        for (int32_t i = 0; i < state->lines.count; i++) {
            size += sprintf(text + size, "%s\n", state->lines.items[i]);
        }
        sprintf(text + size, "DUAL 1\nDONE\n");
        const long refused = run_checker((checker_call){.files = {stp, text}}).line - 4;
        assert_true(refused >= 0 && refused != 1);
        if (refused >= state->lines.count) {
            return refused > state->lines.count + 1;
        }
        state->lines.items[refused] = "";
    }
}

TEST(no_steps_refute_the_branch_that_holds_an_optimal_tree) {
    cs_random random = cs_random_seeded(22, 0);
    int refuted_at_optimum = 0;
    for (int32_t trial = 0; trial < trials(600); trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const bool on_tree = trial % 3 == 0;
        cs_instance *const instance =
            small_instance(scratch, &random, on_tree ? SMALL_TREE : SMALL_GRAPH, 6);
        for (int32_t e = 0; e < instance->edge_count; e++) {
            instance->edges[e].cost = 1 + cs_random_below(&random, 5);
        }
        const cs_result *const best = solve_with(scratch, instance, "algorithm=exact", NULL);
        forger state = {.arena = scratch, .random = &random, .instance = instance};
        close_in(&state, &best->solution, on_tree);
        for (int i = 0; i < 60; i++) {
            const char *const step = some_step(&state, on_tree);
            CS_PUSH(scratch, state.lines, step);
        }
        const int optimum = (int)enumerated_optimum(scratch, instance);
        assert_false(refutes(&state, optimum + 1));
        refuted_at_optimum += optimum > 0 && refutes(&state, optimum);
        cs_arena_free(scratch);
    }
    assert_true(refuted_at_optimum > 30); /* or the steps would be too weak to show a fault */
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_forgery_for_each_side_condition_is_refused_and_passes_without_it),
        cmocka_unit_test(each_rule_proves_an_optimum_and_not_one_unit_more),
        cmocka_unit_test(steps_out_of_place_or_range_are_refused),
        cmocka_unit_test(costs_are_rounded_down_to_the_unit),
        cmocka_unit_test(sums_that_would_overflow_are_refused),
        cmocka_unit_test(no_steps_refute_the_branch_that_holds_an_optimal_tree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
