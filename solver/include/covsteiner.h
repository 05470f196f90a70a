/* libcovsteiner: find a cheap tree that holds r_i vertices of each group g_i.
 *
 * Read or build an instance, set options, call cs_solve:
 *
 *     cs_error error;
 *     cs_instance *instance;
 *     cs_result *result;
 *     if (cs_instance_read("a.stp", NULL, &instance, &error) == CS_OK &&
 *         cs_solve(instance, NULL, NULL, &result, &error) == CS_OK) { ... result->solution ... }
 *
 * Conventions
 *   - Vertices, edges and groups are indexed from 0. cs_vertex_name gives a vertex's name in the
 *     input.
 *   - A function that can fail returns a cs_code and fills its last argument, which may be NULL.
 *     After a failure its outputs are NULL and nothing is left allocated.
 *   - A number that does not exist, such as a missing bound, is NAN; a missing index is CS_NONE.
 *   - The library never prints or exits and keeps no global state. Calls may run on several threads
 *     if GLPK was built re-entrant.
 *   - Later versions only append to structs and enums. Zero the structs that you fill in.
 *
 * If your program uses GLPK itself
 *   - GLPK has one environment per thread, and cs_solve and cs_bound share yours. They leave your
 *     problems alone, but clear glp_term_hook and glp_error_hook, which GLPK gives no way to read:
 *     set them again. An error inside GLPK, such as running out of memory, frees your problems too.
 *   - A call with cs_control.stop does neither, since it works on a thread of its own. Callbacks
 *     still run on yours. That takes a re-entrant GLPK; with another, the flag cannot interrupt the
 *     simplex method, although the time limit can.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef COVSTEINER_H
#define COVSTEINER_H

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define CS_VERSION "1.2.0"

enum { CS_NONE = -1 };

/* ---- Errors ------------------------------------------------------------------------------- */

typedef enum cs_code {
    CS_OK,
    CS_ERROR_INPUT,      /* input that is unreadable, malformed or past a limit */
    CS_ERROR_USAGE,      /* a bad option, or one that does not apply to the instance */
    CS_ERROR_INFEASIBLE, /* no tree meets the requirements; the cause names a group */
    CS_ERROR_REJECTED,   /* the checker refused a solution or a chip-game move */
    CS_ERROR_TIMEOUT,    /* stopped before there was any answer */
    CS_ERROR_MEMORY,
    CS_ERROR_LP, /* GLPK failed */
    CS_ERROR_IO, /* output could not be written */
    CS_ERROR_INTERNAL,
    CS_ERROR_RULE /* a rounding rule failed, or made no progress */
} cs_code;

typedef struct cs_error {
    cs_code code;
    char file[1024]; /* empty when no file is at fault */
    int64_t line;    /* from 1; 0 when no line is at fault */
    char cause[1024];
} cs_error;

/* A fixed phrase for the code, such as "infeasible instance". */
const char *cs_code_message(cs_code code);

/* ---- Options ------------------------------------------------------------------------------ */

/* Options have the names and values of the command line, without the dashes: "algorithm" = "krs",
 * "time-limit" = "2", "polish" = "true". Wherever options are taken, NULL means the defaults. */
typedef struct cs_options cs_options;

cs_code cs_options_new(cs_options **options, cs_error *error);
cs_code cs_options_set(cs_options *options, const char *name, const char *value, cs_error *error);
void cs_options_free(cs_options *options);

/* ---- Instances ---------------------------------------------------------------------------- */

typedef struct cs_instance cs_instance;

typedef struct cs_edge {
    int32_t u, v;
    double cost; /* finite and not negative */
} cs_edge;

typedef struct cs_group {
    int32_t requirement;
    int32_t member_count;
    const int32_t *members;
} cs_group;

/* Copies its arguments. Loops, parallel edges and repeated members are allowed. The root is CS_NONE
 * for an unrooted instance. */
cs_code cs_instance_new(int32_t vertex_count, int32_t edge_count, const cs_edge *edges,
                        int32_t group_count, const cs_group *groups, int32_t root,
                        cs_instance **instance, cs_error *error);

/* Reads a file, or standard input for "-", under the options "format", "columns", "groups",
 * "groups-format", "only-groups", "skip-missing", "terminals", "root", "k-mst",
 * "terminals-as-groups" and "requirement". */
cs_code cs_instance_read(const char *path, const cs_options *options, cs_instance **instance,
                         cs_error *error);

/* Writes canonical STP, which cs_instance_read reads back as the same instance. */
cs_code cs_instance_write(const cs_instance *instance, FILE *stream, cs_error *error);

void cs_instance_free(cs_instance *instance);

typedef struct cs_summary {
    const char *name;
    int32_t vertex_count;        /* n */
    int32_t edge_count;          /* m */
    int32_t group_count;         /* k */
    int32_t largest_requirement; /* K */
    int32_t largest_group;       /* N */
    int32_t root;
} cs_summary;

cs_summary cs_instance_summary(const cs_instance *instance);
cs_edge cs_instance_edge(const cs_instance *instance, int32_t edge);
cs_group cs_instance_group(const cs_instance *instance, int32_t group);

/* Room for a name that is a number. The name returned lives as long as the instance and the buffer.
 */
typedef struct cs_name_buffer {
    char text[16];
} cs_name_buffer;

const char *cs_vertex_name(const cs_instance *instance, int32_t vertex, cs_name_buffer *buffer);
const char *cs_group_name(const cs_instance *instance, int32_t group, cs_name_buffer *buffer);

/* ---- Solutions ---------------------------------------------------------------------------- */

/* Stands for the cheapest edge of the input between u and v. */
typedef struct cs_pair {
    int32_t u, v;
} cs_pair;

typedef struct cs_solution {
    double cost;
    int32_t vertex_count;
    const int32_t *vertices; /* each end of an edge, once; or the only vertex */
    int32_t edge_count;
    const cs_pair *edges;
} cs_solution;

/* The independent checker: CS_OK if the solution is a tree of the instance that holds the root,
 * meets every requirement and costs what it says; otherwise CS_ERROR_REJECTED with the reason. */
cs_code cs_verify(const cs_instance *instance, const cs_solution *solution, cs_error *error);

/* PACE 2018 format, with the instance's vertex names. Reading does not verify. */
cs_code cs_solution_read(const char *path, const cs_instance *instance, cs_solution **solution,
                         cs_error *error);
cs_code cs_solution_write(const cs_instance *instance, const cs_solution *solution, FILE *stream,
                          cs_error *error);

/* Only for solutions from cs_solution_read. */
void cs_solution_free(cs_solution *solution);

/* ---- The fractional solution, and your own rounding rule ---------------------------------- */

typedef enum cs_case { CS_CASE_I = 1, CS_CASE_II, CS_CASE_RULE } cs_case;
typedef enum cs_class { CS_G1 = 1, CS_G2, CS_G3 } cs_class;

/* The constants of section 4.2 of the paper, as the options of these names set them. A group is
 * (p, a)-covered if a share p of its flow goes to members that get 1/a or more each. */
typedef struct cs_constants {
    double scaling;       /* Case I buys the edges with x >= 1 / scaling */
    double case_i_cover;  /* G1: the groups that are (case_i_cover, scaling)-covered */
    double case_i_share;  /* Case I is taken if this share of the active groups is in G1 */
    double case_ii_cover; /* G3: the others that are (case_ii_cover, lambda)-covered */
    double lambda;        /* Case II buys an edge with probability min(lambda x, 1) */
} cs_constants;

/* A group that still needs members. */
typedef struct cs_active_group {
    int32_t group;
    cs_class group_class;
    int32_t requirement; /* residual */
    int32_t member_count;
    const int32_t *members; /* the nodes that are not yet bought, ascending */
    const double *flow;     /* per member, at most its x; the sum is the requirement */
} cs_active_group;

/* A residual instance and the solution x of its LP. Nodes are in preorder: the root is 0 and
 * parent[v] < v. An edge goes by its lower node, and costs 0 once it is bought. */
typedef struct cs_residual {
    bool embedded; /* the tree is a random embedding of the input, which is a general graph */
    int32_t node_count;
    const int32_t *parent; /* CS_NONE for the root */
    const int32_t *vertex; /* of the input; if embedded, the centre of the node's cluster */
    const double *cost, *x;
    double lp_value; /* the sum of cost * x */
    int32_t group_count;
    const cs_active_group *groups;
    cs_constants constants;
} cs_residual;

typedef struct cs_rule_input {
    const cs_residual *residual;
    int32_t iteration;   /* from 1 in each attempt */
    uint32_t seed;       /* drawn for this iteration from the option "seed" */
    cs_case paper_case;  /* the one that the paper takes here */
    double seconds_left; /* of the time limit, or infinity */
} cs_rule_input;

/* Starts out as CS_CASE_RULE, with nothing to buy and no label. */
typedef struct cs_rule_output {
    cs_case rounding_case; /* set CS_CASE_I or CS_CASE_II to run the paper's step instead */
    bool *buy;             /* per node: mark it to buy it with its path to the root */
    const char *label;     /* logged with the iteration; copied when the rule returns */
} cs_rule_output;

/* Rounds one iteration in place of Cases I and II. Any code but CS_OK ends cs_solve with that code
 * and error->cause, except that CS_ERROR_TIMEOUT after the time limit keeps the best tree so far.
 * CS_MAX_IDLE_ITERATIONS in a row that buy no new node are a CS_ERROR_RULE; those of Case II, which
 * gains in the end, do not count. */
typedef cs_code cs_rule(void *data, const cs_rule_input *input, cs_rule_output *output,
                        cs_error *error);

enum { CS_MAX_IDLE_ITERATIONS = 200 };

/* ---- The log of a solve ------------------------------------------------------------------- */

/* What an iteration did for one active group. */
typedef struct cs_group_step {
    int32_t group;
    cs_class group_class;
    int32_t requirement_before, requirement_after;
} cs_group_step;

/* On a general graph, LP values and costs are those of the embedded tree. */
typedef struct cs_iteration {
    cs_case rounding_case;
    double lp_value;        /* the cost of the fractional solution that was rounded */
    double lp_lower_bound;  /* below lp_value only when the LP was solved approximately */
    double cost;            /* what this iteration added */
    double total_cost;      /* of this iteration and the earlier ones */
    double lambda;          /* the scaling that Case II uses */
    int32_t active_groups;  /* at its start */
    int32_t covered_groups; /* satisfied at its end, by any iteration */
    int32_t g1, g2, g3;
    const cs_group_step *groups; /* active_groups of them */
    const char *label;           /* the rule's, or NULL */
    /* NULL without the option "fractional". gkr solves one LP, and shows that instance each time.
     */
    const cs_residual *residual;
    const bool *bought; /* per node of `residual`: this iteration was the first to buy its edge */
} cs_iteration;

/* A quantity from the paper's proofs, taken under the option "measure". */
typedef struct cs_measurement {
    const char *quantity;
    int32_t iteration; /* from 1; 0 for the attempt as a whole */
    int32_t group;     /* or CS_NONE */
    double value;
} cs_measurement;

/* One pass of iterated rounding, for one embedding, root and repeat. */
typedef struct cs_attempt {
    int32_t number;    /* from 1 */
    int32_t embedding; /* from 1; 0 when the input is a tree */
    int32_t root;
    int32_t repeat; /* from 1 */
    double cost;    /* in the input */
    int32_t iteration_count;
    const cs_iteration *iterations;
    int32_t measurement_count;
    const cs_measurement *measurements;
} cs_attempt;

/* A new best tree. The first one reported is the tree that polishing starts from. Under a time
 * limit, a short search precedes the algorithm, and its steps are counted apart. */
typedef struct cs_improvement {
    int64_t step;
    double seconds;
    double cost;
} cs_improvement;

/* A new best lower bound, valid for the input. */
typedef struct cs_better_bound {
    double seconds;
    double lower_bound;
} cs_better_bound;

/* One method's turn in a solve, such as "greedy", "branch-and-cut" or "polish". The first stage
 * with the final cost found the tree, and the first with the final bound proved that bound. */
typedef struct cs_stage {
    char name[32];
    double seconds;           /* that it took */
    double cost, lower_bound; /* the best after it; the cost is NAN until there is a tree */
} cs_stage;

/* Every field is optional. What a callback is given lives until it returns. */
typedef struct cs_control {
    void (*on_attempt)(void *data, const cs_attempt *attempt);
    void (*on_improvement)(void *data, const cs_improvement *improvement);
    void *data;
    const volatile sig_atomic_t *stop; /* once not 0, acts as the time limit does */
    double seconds_spent;              /* of the time limit, before the call */
    void (*on_bound)(void *data, const cs_better_bound *bound);
    cs_rule *rule; /* for the algorithm gs */
    void *rule_data;

    /* Gets a proof of a lower bound, which covsteiner-check verifies against the text of
     * cs_instance_write. For cs_bound, and cs_solve with the algorithm exact. */
    FILE *certificate;

    /* A tree that is known to be optimal, for the algorithm exact. The solve fails with
     * CS_ERROR_INTERNAL if a reduction, bound, cut or fixing cuts it off. */
    const cs_solution *debug_solution;
} cs_control;

/* ---- Solving ------------------------------------------------------------------------------ */

typedef struct cs_result {
    cs_solution solution; /* has passed cs_verify */
    bool optimal;         /* proved */
    double rounded_cost;  /* before pruning and polishing; NAN if the algorithm had no tree */
    double lower_bound;   /* valid for the input */
    double seconds;
    const cs_attempt *winner; /* NULL for an algorithm that does not round */
    const int32_t *bought_in; /* per solution edge: index of the winner's iteration, or CS_NONE */
    /* As the options "attempt-limit" and "polish-steps", these two repeat a run of a rounding
     * algorithm that the clock stopped. */
    int32_t attempts;
    int64_t polish_steps;
    bool stopped; /* the clock or the stop flag cut the algorithm short, before any polishing */
    int32_t stage_count;
    const cs_stage *stages; /* in the order in which they ended */
    double certified_bound; /* what the certificate proves; NAN without one */
} cs_result;

cs_code cs_solve(const cs_instance *instance, const cs_options *options, const cs_control *control,
                 cs_result **result, cs_error *error);
void cs_result_free(cs_result *result);

typedef struct cs_bound_result {
    double lower_bound; /* valid for the input */
    double lp_value;    /* the cost of a feasible fractional solution; NAN on a general graph */
    double seconds;
    double certified_bound; /* NAN without a certificate. With one it is the only bound */
} cs_bound_result;

/* A lower bound without a tree. On a tree it is the first LP's; without a root, the least over the
 * roots that cs_solve tries. A general graph has no such LP and gets a combinatorial bound; under a
 * time limit, one that rises until then or until it stalls. */
cs_code cs_bound(const cs_instance *instance, const cs_options *options, const cs_control *control,
                 cs_bound_result *result, cs_error *error);

/* Writes the first LP of a rooted tree, row for row as in the paper, in free MPS format. */
cs_code cs_write_mps(const cs_instance *instance, FILE *stream, cs_error *error);

typedef enum cs_model_format { CS_MODEL_MPS, CS_MODEL_LP } cs_model_format;
enum { CS_MAX_MODEL_SIZE = 2000000 };

/* Writes an integer program with the instance's optimum, in free MPS or CPLEX's LP format. One of
 * more than CS_MAX_MODEL_SIZE variables is a CS_ERROR_INPUT, and nothing is written. */
cs_code cs_write_integer_program(const cs_instance *instance, cs_model_format format, FILE *stream,
                                 cs_error *error);

/* ---- The chip game ------------------------------------------------------------------------ */

typedef struct cs_chip_round {
    int32_t chosen_groups;
    int32_t active_groups; /* left after the round */
    int64_t chips_left;
} cs_chip_round;

typedef struct cs_chip_game {
    int32_t groups, chips;
    int32_t round_count;
    const cs_chip_round *rounds;
    double ceiling; /* the proof's bound on round_count */
    double cover, share;
} cs_chip_game;

/* Plays from `groups` groups of `chips` chips, checking every move against the rules. The strategy
 * is "paper", "longest", "random" or "fastest". */
cs_code cs_chip_play(int32_t groups, int32_t chips, const char *strategy, uint64_t seed,
                     cs_chip_game **game, cs_error *error);

/* The game behind other constants: a round chooses a `share` of the active groups and removes a
 * share `cover` of the chips of each. cs_chip_play has 1/2 for both. */
cs_code cs_chip_play_with(int32_t groups, int32_t chips, double cover, double share,
                          const char *strategy, uint64_t seed, cs_chip_game **game,
                          cs_error *error);
void cs_chip_game_free(cs_chip_game *game);

#ifdef __cplusplus
}
#endif

#endif
