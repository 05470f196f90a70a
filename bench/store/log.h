/* The log of one solve, collected in memory until the run is stored. */
#ifndef CS_STORE_LOG_H
#define CS_STORE_LOG_H

#include "store/sqlite/sql.h"

typedef struct cs_logged_measurement {
    char quantity[48];
    int32_t iteration, group;
    double value;
} cs_logged_measurement;

/* Rows of the tables fractional_edges and fractional_members, but for their run. */
typedef struct cs_logged_edge {
    int32_t attempt, iteration, child, parent, vertex;
    bool bought;
    double cost, x;
} cs_logged_edge;

typedef struct cs_logged_member {
    int32_t attempt, iteration, group, member;
    double flow;
} cs_logged_member;

/* Flat and free of pointers, so that it can pass from one process to another. Each attempt owns the
 * next iteration_count iterations and measurement_count measurements, and each iteration the next
 * active_groups steps and the next label. */
typedef struct cs_log {
    cs_arena *arena;
    bool incomplete; /* memory ran out */
    CS_VECTOR(cs_attempt) attempts;
    CS_VECTOR(cs_iteration) iterations;
    CS_VECTOR(cs_group_step) steps;
    CS_VECTOR(char) labels; /* each ends with a NUL, and is empty if there is none */
    CS_VECTOR(cs_logged_edge) edges;
    CS_VECTOR(cs_logged_member) members;
    CS_VECTOR(cs_logged_measurement) measurements;
    CS_VECTOR(cs_improvement) improvements;
    CS_VECTOR(cs_better_bound) bounds;
} cs_log;

/* An empty log, which the control's callbacks are set to fill. */
cs_log *cs_log_attach(cs_arena *arena, cs_control *control);

void cs_store_log(cs_database *database, int64_t run_id, const cs_log *log);

#endif
