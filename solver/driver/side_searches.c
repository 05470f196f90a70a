/* What exact does with further threads on a large graph: independent local searches. There the
 * incumbent accounts for much of the gap, and the proof has little time to spare for it. */
#include "driver/algorithms/algorithm.h"

#include "base/parallel.h"
#include "heuristics/local_search/polish.h"
#include "model/progress.h"
#include "presolve/incumbent.h"

#include <math.h>
#include <string.h>

enum { FIRST_STREAM = 3 };

/* On fewer edges the proof's own local search is enough, and branch and cut gets the threads. */
enum { MANY_EDGES = 5000 };

typedef struct searches {
    cs_incumbent *best;
    cs_prover *prove;
    const cs_problem *problem;
    cs_options options;
    cs_progress_log *log;
    cs_subtree *trees; /* per search, with room for any tree */
} searches;

static void call_prover(cs_arena *arena, void *data) {
    const searches *const shared = data;
    shared->prove(arena, shared->best);
}

static void search(cs_arena *arena, void *data, int32_t index, cs_deadline deadline) {
    const searches *const shared = data;
    cs_subtree *const own = &shared->trees[index];
    const cs_run run = {.options = &shared->options,
                        .deadline = deadline,
                        .random = cs_random_seeded(0, FIRST_STREAM + (uint64_t)index)};
    cs_answer answer = {.found = true, .tree = *own};
    cs_polishing *const polishing = cs_polish_start(arena, shared->problem, &answer, 1, &run);
    while (cs_polish_continue(polishing)) {
        cs_report_side_tree(shared->log, cs_polish_cost(polishing));
    }
    cs_polish_finish(arena, polishing);
    memmove(own->edges, answer.tree.edges, (size_t)answer.tree.edge_count * sizeof(int32_t));
    answer.tree.edges = own->edges;
    *own = answer.tree;
}

void cs_prove_beside_searches(cs_arena *arena, cs_incumbent *best, cs_prover *prove) {
    const cs_run *const run = best->run;
    const double started = cs_now();
    const bool is_useful = !isinf(run->deadline.at) && !cs_is_tree(best->problem) &&
                           best->problem->edge_count > MANY_EDGES &&
                           cs_is_on(best->without, CS_USE_LOCAL_SEARCH);
    const int32_t count = is_useful ? cs_usable_threads(run->options->threads) - 1 : 0;
    cs_arena *const scratch = cs_arena_new(arena);
    searches shared = {best,          prove,    best->problem,
                       *run->options, run->log, CS_NEW(scratch, cs_subtree, count)};
    shared.options.polish_steps = INT64_MAX;
    for (int32_t i = 0; i < count; i++) {
        shared.trees[i] = best->tree;
        shared.trees[i].edges =
            CS_COPY(scratch, int32_t, best->tree.edges, best->problem->vertex_count);
    }
    cs_run_with_side_tasks(scratch, count, run->deadline, call_prover, search, &shared);
    if (count > 0 && !cs_is_proved(best)) {
        for (int32_t i = 0; i < count; i++) {
            cs_offer_tree(best, shared.trees[i]);
        }
        cs_log_stage(run, cs_technique_name(CS_USE_LOCAL_SEARCH), cs_now() - started,
                     best->tree.cost);
    }
    cs_arena_free(scratch);
}
