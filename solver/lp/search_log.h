/* What branch and cut must remember for a certificate: the tree of its nodes, and in each the rows
 * that fixed columns and the multipliers that gave bounds. Costs are integers. The rules are
 * those of docs/certificates.md. */
#ifndef CS_LP_SEARCH_LOG_H
#define CS_LP_SEARCH_LOG_H

#include "base/deadline.h"
#include "lp/rows.h"

typedef struct cs_logged_node {
    int32_t first_child; /* which forbids `set`, while the next requires it; or CS_NONE */
    cs_indices set;
    int32_t last_group; /* the checker numbers the sets of the branches after the groups */
    double bound;       /* the highest of its own steps */
} cs_logged_node;

/* FORCE if the scale is 0, and otherwise MULTIPLY and DUAL. */
typedef struct cs_logged_step {
    int32_t node;
    int32_t first, count; /* of the uses */
    int64_t scale;
    double bound; /* rounded up */
    bool fixes;   /* later steps rest on it */
} cs_logged_step;

typedef struct __attribute__((packed)) cs_row_use {
    int32_t witness;
    int64_t multiplier;
} cs_row_use;

typedef CS_VECTOR(cs_row_use) cs_row_uses;

/* How the certificate calls a column: a vertex, or an arc if it has a tail. */
typedef struct cs_column_name {
    int32_t tail, vertex;
} cs_column_name;

typedef struct cs_search_log {
    cs_arena *arena; /* its own */

    /* The program's model fills these in. */
    bool is_tree;
    cs_indices roots, shifts; /* by their numbers in the certificate */
    int32_t knapsack_group;   /* likewise; 0 for none */
    cs_indices group_numbers;
    cs_column_name *columns;

    cs_indices witnesses, witness_start;
    CS_VECTOR(cs_logged_node) nodes;
    CS_VECTOR(cs_logged_step) steps;
    cs_row_uses uses;
    int32_t node;  /* where steps go */
    double cutoff; /* the least that a column was fixed by: nothing above it is proved */

    int64_t scale;       /* of the last bound's multipliers */
    cs_logged_step best; /* of the node's bounds; it becomes a step if nothing beats it */
    cs_row_uses best_uses;
} cs_search_log;

/* The logs that together cover a problem: one for a graph, and one per root for a tree. */
typedef struct cs_cases {
    cs_arena *arena;
    int32_t input_groups; /* k of the instance */
    int32_t count;
    cs_search_log **logs; /* NULL where there is none yet */
} cs_cases;

cs_search_log *cs_search_log_new(const cs_cases *cases);

/* Makes the log case `index` of `count`, unless the one there proves more. Frees the other. */
void cs_keep_case(cs_cases *cases, int32_t index, int32_t count, cs_search_log *log);

/* No tree costs less, as far as the logs show. */
double cs_bound_of_cases(const cs_cases *cases);

/* The rest do nothing if the log is NULL. */

/* Copies a witness, and returns its index. */
int32_t cs_log_witness(cs_search_log *log, const int32_t *words);

/* The row fixed columns, or cannot hold. */
void cs_log_forcing(cs_search_log *log, int32_t witness);

/* Gives the node two children, and returns the first. */
int32_t cs_log_branch(cs_search_log *log, int32_t node, cs_indices set);

/* Adds a step to the present node. */
void cs_log_step(cs_search_log *log, cs_logged_step step, cs_row_uses uses);

/* Adds the best bound of the present node, unless a step has reached as much. */
void cs_log_best_bound(cs_search_log *log);

/* Whether the search must end, for lack of memory or of time to write its log. */
bool cs_log_is_full(const cs_search_log *log, cs_deadline deadline);

#endif
