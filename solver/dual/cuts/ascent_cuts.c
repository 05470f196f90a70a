#include "dual/cuts/ascent_cuts.h"

#include "dual/demand_sets.h"
#include "dual/dual_ascent.h"

#define ASCENT_EFFORT INT64_C(20000000)

/* Arcs at the vertices of all moats together. */
#define MOST_WORK 3e7

static double work_of(const cs_problem *problem, cs_chains chains) {
    double work = 0;
    for (int32_t c = 0; c < chains.count; c++) {
        double arcs = 0;
        for (int32_t i = chains.items[c].count - 1; i >= 0; i--) {
            const int32_t v = chains.items[c].vertices[i].index;
            arcs += problem->arc_start[v + 1] - problem->arc_start[v];
            work += cs_width_at(chains.items[c], i) > 0 ? arcs : 0;
        }
    }
    return work;
}

/* x(S) >= 1, for the moat that starts at `first`. The members outside it are granted. */
static void add_cut(const cs_digraph *graph, cs_chain chain, int32_t first, const bool *inside,
                    cs_rows *rows) {
    const cs_problem *const problem = graph->problem;
    const cs_lists *const groups = &problem->groups;
    int32_t rest = problem->requirement[chain.group];
    for (int32_t i = groups->start[chain.group]; i < groups->start[chain.group + 1]; i++) {
        rest -= !inside[groups->items[i]];
    }
    CS_WITNESS(rows, CS_RULE_COVER, CS_WITNESS_GROUP, chain.group);
    for (int32_t i = first; i < chain.count; i++) {
        const int32_t v = chain.vertices[i].index;
        CS_WITNESS(rows, v);
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            if (!inside[problem->arcs[a].head]) {
                cs_add_term(rows, graph->arc_column[a], rest);
            }
        }
        if (graph->root_column[v] != CS_NONE) {
            cs_add_term(rows, graph->root_column[v], rest);
        }
    }
    CS_WITNESS(rows, CS_WITNESS_SLASH);
    for (int32_t i = groups->start[chain.group]; i < groups->start[chain.group + 1]; i++) {
        if (!inside[groups->items[i]]) {
            CS_WITNESS(rows, groups->items[i]);
        }
    }
    cs_end_row(rows, CS_AT_LEAST, rest);
    CS_PUSH(rows->arena, rows->warm_start, cs_width_at(chain, first) / rest);
}

void cs_add_ascent_cuts(const cs_digraph *graph, cs_indices roots, cs_rows *rows) {
    const cs_problem *const problem = graph->problem;
    if (cs_demand_sets_vary(problem)) {
        return;
    }
    cs_moat_log *const log = cs_moat_log_new(rows->arena);
    cs_effort effort = {.deadline = graph->deadline, .limit = ASCENT_EFFORT};
    cs_log_ascent(&(cs_goal){problem, roots.items, roots.count, &effort, NULL}, 1, log);
    const cs_chains chains = cs_chains_of(log->arena, log, problem);
    const int32_t count = work_of(problem, chains) <= MOST_WORK ? chains.count : 0;
    bool *const inside = CS_NEW(log->arena, bool, problem->vertex_count);
    for (int32_t c = 0; c < count; c++) {
        const cs_chain chain = chains.items[c];
        for (int32_t i = chain.count - 1; i >= 0 && chain.group != CS_NONE; i--) {
            inside[chain.vertices[i].index] = true;
            if (cs_width_at(chain, i) > 0) {
                add_cut(graph, chain, i, inside, rows);
            }
        }
        for (int32_t i = 0; i < chain.count; i++) {
            inside[chain.vertices[i].index] = false;
        }
    }
    cs_arena_free(log->arena);
}
