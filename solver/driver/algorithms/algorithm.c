#include "driver/algorithms/algorithm.h"

#include "base/error.h"

#include <strings.h>

const cs_algorithm cs_algorithms[] = {
    {"gs", cs_gs, false, "Gupta and Srinivasan: iterated LP rounding, by threshold or at random"},
    {"krs", cs_krs, false,
     "Konjevod, Ravi and Srinivasan: re-solve and round at random every time"},
    {"gkr", cs_gkr, false,
     "Garg, Konjevod and Ravi: round one LP at random again and again; K = 1 only"},
    {"primal-dual", cs_primal_dual, false,
     "Garg: grow moats for a tree within twice the optimum; k = 1 only"},
    {"union", cs_union, false, "the union of one r-MST per group"},
    {"greedy", cs_greedy, false, "add the shortest path with the least cost per requirement met"},
    {"exact", cs_exact, true, "the optimum, or at the time limit the best tree and bound"},
    {0},
};

const cs_algorithm *cs_find_algorithm(cs_arena *arena, const char *name) {
    const char *known = NULL;
    for (const cs_algorithm *algorithm = cs_algorithms; algorithm->name != NULL; algorithm++) {
        if (strcasecmp(algorithm->name, name) == 0) {
            return algorithm;
        }
        known = known == NULL ? algorithm->name : cs_printf(arena, "%s|%s", known, algorithm->name);
    }
    cs_fail(arena, CS_ERROR_USAGE, "algorithm must be one of %s, not '%s'", known, name);
}
