/* One round of simulated annealing. It goes in sweeps along the tree, with a move at each key
 * vertex, and cools from sweep to sweep. Under prices, it then meets the requirements exactly. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_ANNEALING_H
#define CS_HEURISTICS_LOCAL_SEARCH_ANNEALING_H

#include "heuristics/local_search/penalties.h"
#include "heuristics/local_search/search_state.h"

typedef enum cs_move {
    CS_RUIN_INWARD,
    CS_RUIN_OUTWARD,
    CS_SHORTCUT,
    CS_SPROUT,
    CS_MOVE_COUNT
} cs_move;

typedef struct cs_plan {
    int32_t sweeps;
    double heat;   /* at first, in units */
    double excess; /* with a market: the share of extra members at first */
} cs_plan;

typedef struct cs_annealing {
    cs_market *market; /* NULL while every group is strict */
    cs_plan plan;
    int32_t sweep;
    double unit; /* the cost of a typical key path */
    double temperature;
    cs_indices centres;         /* left in this sweep */
    double used[CS_MOVE_COUNT]; /* work, over the move's share */
    int64_t work, last_work;    /* spent so far; and at which the round ends, if not 0 */
} cs_annealing;

/* The forest is one tree. Without a market it meets every requirement. */
void cs_start_annealing(cs_annealing *annealing, cs_market *market, cs_plan plan);

/* Leaves one tree, uncommitted. False if the round is over, and the tree meets every requirement.
 */
bool cs_annealing_step(cs_annealing *annealing, cs_workshop *shop);

/* Closes the market, buys the members that are still missing, and drops those that are spare. */
void cs_settle(cs_workshop *shop, const cs_market *market);

#endif
