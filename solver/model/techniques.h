/* The techniques that the option "without" can switch off. docs/exact.md and docs/polish.md say
 * what each does. A name is stored with a run, so it stays once it is released. */
#ifndef CS_MODEL_TECHNIQUES_H
#define CS_MODEL_TECHNIQUES_H

#include "base/setting.h"

#define CS_TECHNIQUES(X)                                                                           \
    /* Stages. */                                                                                  \
    X(TERMINALS_TO_GROUPS, "terminals-to-groups")                                                  \
    X(REDUCTIONS, "reductions")                                                                    \
    X(BOUND_REDUCTIONS, "bound-reductions")                                                        \
    X(INITIAL_BOUND, "initial-bound")                                                              \
    X(LOCAL_SEARCH, "local-search")                                                                \
    X(TREE_KNAPSACK, "tree-knapsack")                                                              \
    X(DIJKSTRA_STEINER, "dijkstra-steiner")                                                        \
    X(DREYFUS_WAGNER, "dreyfus-wagner")                                                            \
    X(LAGRANGIAN_ASCENT, "lagrangian-ascent")                                                      \
    X(BRANCH_AND_CUT, "branch-and-cut")                                                            \
    X(ANYTIME_BOUND, "anytime-bound")                                                              \
    /* Parts of the reductions. */                                                                 \
    X(LONG_EDGES, "long-edges")                                                                    \
    X(SPECIAL_DISTANCE, "special-distance")                                                        \
    X(SHORT_LINKS, "short-links")                                                                  \
    X(ASCEND_AND_PRUNE, "ascend-and-prune")                                                        \
    /* Of branch and cut. */                                                                       \
    X(SET_BRANCHING, "set-branching")                                                              \
    X(NESTED_CUTS, "nested-cuts")                                                                  \
    X(GROUP_CUTS, "group-cuts")                                                                    \
    X(PATH_FIXING, "path-fixing")                                                                  \
    X(COLUMN_SCALING, "column-scaling")                                                            \
    /* Of local search. */                                                                         \
    X(VERTEX_INSERTION, "vertex-insertion")                                                        \
    X(PENALTIES, "penalties")                                                                      \
    X(BRANCH_GROWTH, "branch-growth")                                                              \
    X(PRIZE_COLLECTING_START, "prize-collecting-start")                                            \
    X(WEIGHTING, "weighting")                                                                      \
    X(REWIRING, "rewiring")                                                                        \
    X(WHOLE_TREE_START, "whole-tree-start")

#define CS_TECHNIQUE_CONSTANT(constant, name) CS_USE_##constant,
#define CS_TECHNIQUE_NAME(constant, name) name,
#define CS_TECHNIQUE_WORD(constant, name) name "|"

typedef enum cs_technique { CS_TECHNIQUES(CS_TECHNIQUE_CONSTANT) } cs_technique;

static inline const char *cs_technique_name(cs_technique technique) {
    static const char *const names[] = {CS_TECHNIQUES(CS_TECHNIQUE_NAME)};
    return names[technique];
}

static inline cs_set cs_switch(cs_technique technique) {
    return (cs_set)1 << technique;
}

static inline bool cs_is_on(cs_set without, cs_technique technique) {
    return (without & cs_switch(technique)) == 0;
}

#endif
