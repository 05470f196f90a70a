/* The moves of the local search, by file. Each file says what its method is. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_MOVES_H
#define CS_HEURISTICS_LOCAL_SEARCH_MOVES_H

#include "heuristics/local_search/penalties.h"
#include "heuristics/local_search/search_state.h"

/* prune.c */

void cs_prune(cs_search_state *state);

/* The same for a tree that had none at its last commit, in time that depends on the changes. */
void cs_prune_changes(cs_search_state *state);

/* ruin.c */

/* Removes a few key paths near a held vertex, and perhaps small pieces that this cuts off. Fixed
 * vertices stay; without one, nothing may be left. Sets the loose ends, and may bar an edge. */
void cs_ruin(cs_search_state *state, int32_t centre);

/* Removes everything but the root. */
void cs_remove_all(cs_search_state *state);

/* recreate.c */

/* How the members that are missing are found. */
typedef enum cs_direction {
    CS_INWARD, /* from all members of one group, favouring those that serve other groups too */
    CS_OUTWARD /* from where the forest has changed to the nearest; quicker on a large graph */
} cs_direction;

/* Leaves one pruned tree that meets every requirement. It may give up half way, and return false,
 * once the cost would pass `limit` or time has run out. After cs_remove_all, nothing else stops it.
 */
bool cs_recreate(cs_search_state *state, cs_direction direction, double limit);

/* vertex_insertion.c */

/* Tries the paths of a few `unit`s from the hub, which need not be held. An exchange is made if it
 * saves something or leaves the net cost within `limit`. Leaves one piece, unpruned, and adds to
 * the loose ends. */
void cs_insert_vertex(cs_search_state *state, int32_t hub, double unit, double limit);

/* strong_pruning.c */

/* Roots the tree at `top`, and removes each branch whose cost exceeds its prizes. */
void cs_prune_strongly(cs_search_state *state, int32_t top);

/* Grows toward the members near the centre, which lie about `unit` apart. The first one may stay
 * even at a loss, if the net cost may rise to `limit`. */
void cs_grow_branch(cs_search_state *state, int32_t centre, double unit, double limit);

/* prize_collecting_start.c */

/* Starts from a positive guess at the multiplier, and sets the one at which the subtree has about
 * `excess` more members than are required, as a share. It meets the hard groups. */
void cs_prize_collecting_start(cs_search_state *state, cs_penalties *penalties, double multiplier,
                               double excess);

/* weighting.c */

typedef struct cs_weighting {
    double goal; /* the cost of the last tree that met every requirement */
    int64_t moves;
    int64_t *moved_at; /* per vertex: the last move that added or removed it */
} cs_weighting;

cs_weighting cs_weighting_new(cs_arena *arena, const cs_problem *problem);

/* Adds a path to one unmet group, then removes leaves until the tree costs less than the goal. A
 * tree that meets every requirement sets the goal, and must have a positive cost. */
void cs_weighting_move(cs_weighting *weighting, cs_search_state *state);

/* annealing.c */

typedef enum cs_move {
    CS_RUIN_INWARD,
    CS_RUIN_OUTWARD,
    CS_INSERT_VERTEX,
    CS_GROW_BRANCH,
    CS_MOVE_COUNT
} cs_move;

typedef struct cs_plan {
    int32_t passes;
    double heat;   /* at first, in units */
    double excess; /* with penalties: the share of extra members at first */
} cs_plan;

typedef struct cs_annealing {
    cs_penalties *penalties; /* NULL while every group is hard */
    cs_plan plan;
    int32_t pass;
    double unit; /* the cost of a typical key path */
    double temperature;
    cs_indices centres;         /* left in this pass */
    double used[CS_MOVE_COUNT]; /* work, over the move's share */
    int64_t work, last_work;    /* spent so far; and at which the round ends, if not 0 */
} cs_annealing;

/* The forest is one tree. Without penalties it meets every requirement. */
void cs_start_annealing(cs_annealing *annealing, cs_penalties *penalties, cs_plan plan);

/* Leaves one tree, uncommitted. False if the round is over, and the tree meets every requirement.
 */
bool cs_annealing_step(cs_annealing *annealing, cs_search_state *state);

/* Makes every group hard, adds the members that are missing, and drops those that are spare. */
void cs_restore_feasibility(cs_search_state *state, const cs_penalties *penalties);

#endif
