#include "paper/attempts.h"

#include "base/error.h"
#include "model/roots.h"
#include "paper/embedding/embedding.h"

#include <math.h>

typedef struct search {
    cs_arena *arena;
    const cs_problem *problem;
    cs_scheme scheme;
    cs_run *run;
    cs_answer *answer;
    const cs_embedding *embedding; /* NULL when the problem is itself a tree */
    cs_mapper *mapper;
    cs_arena *winner_arena;
    double least_first_lp;
    bool tried_every_root;
} search;

/* The bought edges as a tree of the problem; *bought_in gets the iteration behind each. */
static cs_subtree real_tree(cs_arena *arena, const search *state, const cs_tree *tree,
                            const cs_rounded *rounded, int32_t **bought_in) {
    if (state->embedding != NULL) {
        return cs_map_back(arena, state->mapper, state->embedding, tree, rounded->bought_in,
                           state->run->deadline, bought_in);
    }
    cs_indices edges = {0};
    cs_indices iterations = {0};
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        if (rounded->bought_in[v] != CS_NONE) {
            CS_PUSH(arena, edges, tree->problem_edge[v]);
            CS_PUSH(arena, iterations, rounded->bought_in[v]);
        }
    }
    *bought_in = iterations.items;
    return cs_subtree_of(arena, state->problem, tree->problem_vertex[0], edges.items, edges.count);
}

static bool may_go_on(const cs_run *run) {
    return run->attempts != run->options->attempt_limit;
}

static bool attempt(search *state, cs_start *start, cs_attempt label) {
    cs_run *const run = state->run;
    cs_arena *kept = cs_arena_new(state->arena);
    cs_arena *const scratch = cs_arena_new(kept);
    cs_rounded rounded;
    cs_subtree found = {.vertex = CS_NONE};
    int32_t *bought_in = NULL;
    if (may_go_on(run) && cs_iterate(scratch, kept, start, &state->scheme, run, &rounded)) {
        found = real_tree(kept, state, &start->tree, &rounded, &bought_in);
    }
    cs_arena_free(scratch);
    if (found.vertex == CS_NONE) {
        cs_arena_free(kept);
        return false;
    }

    if (state->embedding != NULL && !state->answer->found && run->options->measure > 0) {
        rounded.measurements.iteration = 0;
        cs_measure_stretch(state->problem, run, &rounded.measurements);
    }
    label.measurement_count = rounded.measurements.taken.count;
    label.measurements = rounded.measurements.taken.items;
    label.number = ++run->attempts;
    label.root = state->problem->input_vertex[found.vertex];
    label.cost = found.cost;
    label.iteration_count = rounded.iterations.count;
    label.iterations = rounded.iterations.items;
    if (run->control->on_attempt != NULL) {
        run->control->on_attempt(run->control->data, &label);
    }
    state->least_first_lp = fmin(
        state->least_first_lp, label.iteration_count == 0 ? 0 : label.iterations[0].lp_lower_bound);

    cs_answer *const answer = state->answer;
    answer->stopped |= rounded.hurried;
    if (!answer->found || found.cost < answer->tree.cost) {
        answer->found = true;
        answer->tree = found;
        answer->bought_in = bought_in;
        answer->winner = CS_COPY(kept, cs_attempt, &label, 1);
        cs_arena *const beaten = state->winner_arena;
        state->winner_arena = kept;
        kept = beaten;
    }
    cs_arena_free(kept);
    return true;
}

/* Per node of the tree, the vertex of the input that it stands for. */
static const int32_t *input_vertices(cs_arena *arena, const search *state, const cs_tree *tree) {
    int32_t *const vertex = CS_NEW(arena, int32_t, tree->vertex_count);
    for (int32_t v = 0; v < tree->vertex_count; v++) {
        const int32_t node = tree->problem_vertex[v];
        vertex[v] =
            state->problem
                ->input_vertex[state->embedding == NULL ? node : state->embedding->centre[node]];
    }
    return vertex;
}

static bool try_roots(search *state, const cs_problem *tree_problem, int32_t embedding) {
    cs_arena *const scratch = cs_arena_new(state->arena);
    const cs_roots plan = cs_choose_roots(scratch, tree_problem);
    bool finished = true;
    for (int32_t i = 0; finished && i < plan.roots.count; i++) {
        cs_arena *const rooted = cs_arena_new(scratch);
        cs_start start = {.tree =
                              cs_root_tree(rooted, tree_problem, plan.roots.items[i], plan.rank),
                          .engine = cs_lp_new(rooted, state->run->options),
                          .bounds_problem = embedding == 0 && plan.roots.count == 1,
                          .embedded = embedding > 0,
                          .input_group = state->problem->input_group};
        start.input_vertex = input_vertices(rooted, state, &start.tree);
        for (int32_t repeat = 1; finished && repeat <= state->run->options->repeats; repeat++) {
            finished =
                attempt(state, &start, (cs_attempt){.embedding = embedding, .repeat = repeat});
            state->tried_every_root |= finished && i == plan.roots.count - 1;
        }
        if (start.bounds_problem && start.solved) {
            state->answer->lower_bound = start.lp.lower_bound;
        }
        cs_arena_free(rooted);
    }
    cs_arena_free(scratch);
    return finished;
}

static bool try_embeddings(search *state) {
    cs_run *const run = state->run;
    cs_arena *const scratch = cs_arena_new(state->arena);
    state->mapper = cs_mapper_new(scratch, state->problem);
    bool finished = true;
    for (int32_t number = 1; finished && number <= run->options->embeddings; number++) {
        cs_arena *const embedded = cs_arena_new(scratch);
        state->embedding =
            may_go_on(run) ? cs_embed(embedded, state->problem, &run->random, run->deadline) : NULL;
        finished = state->embedding != NULL && try_roots(state, &state->embedding->tree, number);
        cs_arena_free(embedded);
    }
    cs_arena_free(scratch);
    return finished;
}

void cs_best_attempt(cs_arena *arena, const cs_problem *problem, cs_scheme scheme, cs_run *run,
                     cs_answer *answer) {
    if (run->options->rule != NULL && run->control->rule == NULL) {
        cs_fail(arena, CS_ERROR_USAGE,
                "the library runs no commands; give the rule as cs_control.rule");
    }
    if (run->control->rule != NULL) {
        scheme.rule = run->control->rule;
        scheme.rule_data = run->control->rule_data;
    }
    search state = {arena, problem, scheme, run, answer, .least_first_lp = HUGE_VAL};
    const bool finished =
        cs_is_tree(problem) ? try_roots(&state, problem, 0) : try_embeddings(&state);
    answer->stopped |= !finished && may_go_on(run);
    /* An LP value bounds the input only on the input itself, and only if no root was left out. */
    if (state.tried_every_root && cs_is_tree(problem)) {
        answer->lower_bound = state.least_first_lp;
    }
}
