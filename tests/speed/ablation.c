/* Linked into the program for make bench-ablation. It leaves out the technique that the variable
 * WITHOUT names, and makes the clock count CPU time. */
#include "exact/methods.h"
#include "presolve/ascend_and_prune.h"
#include "presolve/bound_reductions.h"
#include "presolve/changes.h"
#include "presolve/reduce.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static bool is_left_out(const char *name) {
    const char *const without = getenv("WITHOUT");
    return without != NULL && strcmp(without, name) == 0;
}

/* The linker's --wrap gives these names. NOLINTBEGIN(bugprone-reserved-identifier) */
#define WRAPPED(function) __typeof__(function) __real_##function, __wrap_##function

#define REDUCTION(function, name)                                                                  \
    WRAPPED(function);                                                                             \
    void __wrap_##function(cs_changes *changes) {                                                  \
        if (!is_left_out(name)) {                                                                  \
            __real_##function(changes);                                                            \
        }                                                                                          \
    }

REDUCTION(cs_drop_long_edges, "long edges")
REDUCTION(cs_drop_by_special_distance, "special distance")
REDUCTION(cs_fix_short_links, "short links")
REDUCTION(cs_drop_dominated, "dominance")

WRAPPED(cs_group_dear_leaves);
bool __wrap_cs_group_dear_leaves(cs_reduction *reduction, double cutoff) {
    return is_left_out("dear leaves") || __real_cs_group_dear_leaves(reduction, cutoff);
}

WRAPPED(cs_shrink);
bool __wrap_cs_shrink(cs_reduction *reduction, cs_incumbent *best, cs_deadline deadline) {
    return is_left_out("reduced costs and dives") || __real_cs_shrink(reduction, best, deadline);
}

WRAPPED(cs_ascend_and_prune);
void __wrap_cs_dive(cs_arena *arena, cs_incumbent *best, cs_root_choice *rooting) {
    if (!is_left_out("dives")) {
        __real_cs_dive(arena, best, rooting);
    }
}

WRAPPED(cs_suits_dijkstra_steiner);
bool __wrap_cs_suits_joining(const cs_problem *problem) {
    return !is_left_out("joining") && __real_cs_suits_joining(problem);
}

WRAPPED(cs_dreyfus_wagner_work);
double __wrap_cs_subsets_work(cs_arena *arena, const cs_problem *problem) {
    return is_left_out("the full table") ? HUGE_VAL : __real_cs_subsets_work(arena, problem);
}

WRAPPED(clock_gettime);
int __wrap_clock_gettime(clockid_t clock, struct timespec *time) {
    return __real_clock_gettime(clock == CLOCK_MONOTONIC ? CLOCK_PROCESS_CPUTIME_ID : clock, time);
}
/* NOLINTEND(bugprone-reserved-identifier) */
