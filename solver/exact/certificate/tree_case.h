/* The case of a certificate for one root of a tree. */
#ifndef CS_EXACT_CERTIFICATE_TREE_CASE_H
#define CS_EXACT_CERTIFICATE_TREE_CASE_H

#include "lp/search_log.h"
#include "model/roots.h"
#include "model/tree_kernel.h"

/* The checker takes each root out of the cases that follow, and so must the plan. A part may then
 * lack the members that a group needs. */
cs_roots cs_disjoint_roots(cs_arena *arena, const cs_problem *problem);
bool cs_lacks_members(const cs_tree *tree);

/* A log for a program whose column v - 1 is the kernel's vertex v. The kernel has no bundles. */
cs_search_log *cs_tree_case(const cs_cases *cases, const cs_problem *problem, const cs_tree *tree,
                            const cs_kernel *kernel);

/* The checker finds this optimum by itself: by the knapsack of the kernel's only group, or as
 * infinite where members are lacking. */
void cs_log_optimum(cs_search_log *log, double cost);

#endif
