#include "store/log.h"

#include "util/instance_json.h"

#include <string.h>

typedef struct entry {
    cs_log *log;
    const cs_attempt *attempt;
    const cs_improvement *improvement;
    const cs_better_bound *bound;
} entry;

static int32_t node_number(const cs_residual *residual, int32_t node) {
    return 1 + (residual->embedded ? node : residual->vertex[node]);
}

static void add_fractional(cs_log *log, const cs_attempt *attempt, int32_t index) {
    const cs_iteration *const iteration = &attempt->iterations[index];
    const cs_residual *const tree = iteration->residual;
    for (int32_t v = 1; v < tree->node_count; v++) {
        CS_PUSH(log->arena, log->edges,
                (cs_logged_edge){attempt->number, index + 1, node_number(tree, v),
                                 node_number(tree, tree->parent[v]), tree->vertex[v] + 1,
                                 iteration->bought[v], tree->cost[v], tree->x[v]});
    }
    for (const cs_active_group *group = tree->groups; group < tree->groups + tree->group_count;
         group++) {
        for (int32_t i = 0; i < group->member_count; i++) {
            CS_PUSH(log->arena, log->members,
                    (cs_logged_member){attempt->number, index + 1, group->group + 1,
                                       node_number(tree, group->members[i]), group->flow[i]});
        }
    }
}

static void add_iteration(cs_log *log, cs_iteration iteration) {
    for (int32_t i = 0; i < iteration.active_groups; i++) {
        CS_PUSH(log->arena, log->steps, iteration.groups[i]);
    }
    for (const char *letter = iteration.label; letter != NULL && *letter != '\0'; letter++) {
        CS_PUSH(log->arena, log->labels, *letter);
    }
    CS_PUSH(log->arena, log->labels, '\0');
    iteration.groups = NULL;
    iteration.label = NULL;
    iteration.residual = NULL;
    iteration.bought = NULL;
    CS_PUSH(log->arena, log->iterations, iteration);
}

static void add_measurement(cs_log *log, cs_measurement taken) {
    cs_logged_measurement logged = {"", taken.iteration, taken.group, taken.value};
    snprintf(logged.quantity, sizeof logged.quantity, "%s", taken.quantity);
    CS_PUSH(log->arena, log->measurements, logged);
}

static void add_attempt(cs_arena *arena, void *data) {
    (void)arena;
    cs_log *const log = ((const entry *)data)->log;
    cs_attempt attempt = *((const entry *)data)->attempt;
    for (int32_t i = 0; i < attempt.iteration_count; i++) {
        add_iteration(log, attempt.iterations[i]);
        if (attempt.iterations[i].residual != NULL) {
            add_fractional(log, &attempt, i);
        }
    }
    for (int32_t i = 0; i < attempt.measurement_count; i++) {
        add_measurement(log, attempt.measurements[i]);
    }
    attempt.iterations = NULL;
    attempt.measurements = NULL;
    CS_PUSH(log->arena, log->attempts, attempt);
}

static void add_improvement(cs_arena *arena, void *data) {
    (void)arena;
    const entry *const event = data;
    CS_PUSH(event->log->arena, event->log->improvements, *event->improvement);
}

static void add_bound(cs_arena *arena, void *data) {
    (void)arena;
    const entry *const event = data;
    CS_PUSH(event->log->arena, event->log->bounds, *event->bound);
}

/* A failure must not jump out of a callback, past the solver's own clean-up. */
static void add(cs_body *body, entry event) {
    event.log->incomplete =
        event.log->incomplete || cs_try(event.log->arena, body, &event, NULL) != CS_OK;
}

static void on_attempt(void *log, const cs_attempt *attempt) {
    add(add_attempt, (entry){log, .attempt = attempt});
}

static void on_improvement(void *log, const cs_improvement *improvement) {
    add(add_improvement, (entry){log, .improvement = improvement});
}

static void on_bound(void *log, const cs_better_bound *bound) {
    add(add_bound, (entry){log, .bound = bound});
}

cs_log *cs_log_attach(cs_arena *arena, cs_control *control) {
    cs_log *const log = CS_NEW(arena, cs_log, 1);
    log->arena = arena;
    control->on_attempt = on_attempt;
    control->on_improvement = on_improvement;
    control->on_bound = on_bound;
    control->data = log;
    return log;
}

/* How far the writing of a log has come. */
typedef struct cursor {
    cs_database *database;
    cs_value run, attempt;
    const cs_iteration *iteration;
    const cs_group_step *step;
    const char *label;
    const cs_logged_measurement *measurement;
} cursor;

static void store_iteration(cursor *at, int32_t number) {
    const cs_iteration row = *at->iteration++;
    cs_sql_insert(at->database, "iterations",
                  "run_id, attempt, iteration, rounding_case, lp_value, lp_lower_bound, cost, "
                  "total_cost, active_groups, covered_groups, g1, g2, g3, lambda, label",
                  CS_WITH(at->run, at->attempt, cs_sql_integer(number),
                          cs_sql_text(cs_case_name(row.rounding_case)), cs_sql_real(row.lp_value),
                          cs_sql_real(row.lp_lower_bound), cs_sql_real(row.cost),
                          cs_sql_real(row.total_cost), cs_sql_integer(row.active_groups),
                          cs_sql_integer(row.covered_groups), cs_sql_integer(row.g1),
                          cs_sql_integer(row.g2), cs_sql_integer(row.g3), cs_sql_real(row.lambda),
                          cs_sql_text(*at->label == '\0' ? NULL : at->label)));
    at->label += strlen(at->label) + 1;
    for (int32_t i = 0; i < row.active_groups; i++) {
        const cs_group_step step = *at->step++;
        cs_sql_insert(at->database, "iteration_groups",
                      "run_id, attempt, iteration, group_number, class, requirement_before, "
                      "requirement_after",
                      CS_WITH(at->run, at->attempt, cs_sql_integer(number),
                              cs_sql_integer(step.group + 1),
                              cs_sql_text(cs_class_name(step.group_class)),
                              cs_sql_integer(step.requirement_before),
                              cs_sql_integer(step.requirement_after)));
    }
}

static void store_attempt(cursor *at, const cs_attempt *attempt) {
    at->attempt = cs_sql_integer(attempt->number);
    cs_sql_insert(at->database, "attempts",
                  "run_id, attempt, embedding, root, repeat, cost, iterations",
                  CS_WITH(at->run, at->attempt, cs_sql_integer(attempt->embedding),
                          cs_sql_integer(attempt->root + 1), cs_sql_integer(attempt->repeat),
                          cs_sql_real(attempt->cost), cs_sql_integer(attempt->iteration_count)));
    for (int32_t i = 0; i < attempt->iteration_count; i++) {
        store_iteration(at, i + 1);
    }
    for (int32_t i = 0; i < attempt->measurement_count; i++) {
        const cs_logged_measurement *const row = at->measurement++;
        cs_sql_insert(at->database, "measurements",
                      "run_id, attempt, iteration, quantity, group_number, value",
                      CS_WITH(at->run, at->attempt, cs_sql_integer(row->iteration),
                              cs_sql_text(row->quantity),
                              cs_sql_optional(row->group == CS_NONE ? CS_NONE : row->group + 1),
                              cs_sql_real(row->value)));
    }
}

static void store_fractional(cs_database *database, cs_value run, const cs_log *log) {
    for (int32_t i = 0; i < log->edges.count; i++) {
        const cs_logged_edge row = log->edges.items[i];
        cs_sql_insert(database, "fractional_edges",
                      "run_id, attempt, iteration, child, parent, cost, x, bought, vertex",
                      CS_WITH(run, cs_sql_integer(row.attempt), cs_sql_integer(row.iteration),
                              cs_sql_integer(row.child), cs_sql_integer(row.parent),
                              cs_sql_real(row.cost), cs_sql_real(row.x), cs_sql_integer(row.bought),
                              cs_sql_integer(row.vertex)));
    }
    for (int32_t i = 0; i < log->members.count; i++) {
        const cs_logged_member row = log->members.items[i];
        cs_sql_insert(database, "fractional_members",
                      "run_id, attempt, iteration, group_number, member, flow",
                      CS_WITH(run, cs_sql_integer(row.attempt), cs_sql_integer(row.iteration),
                              cs_sql_integer(row.group), cs_sql_integer(row.member),
                              cs_sql_real(row.flow)));
    }
}

void cs_store_log(cs_database *database, int64_t run_id, const cs_log *log) {
    cursor at = {database,
                 cs_sql_integer(run_id),
                 .iteration = log->iterations.items,
                 .step = log->steps.items,
                 .label = log->labels.items,
                 .measurement = log->measurements.items};
    for (int32_t i = 0; i < log->attempts.count; i++) {
        store_attempt(&at, &log->attempts.items[i]);
    }
    store_fractional(database, at.run, log);
    for (int32_t i = 0; i < log->improvements.count; i++) {
        const cs_improvement row = log->improvements.items[i];
        cs_sql_insert(database, "improvements", "run_id, improvement, step, seconds, cost",
                      CS_WITH(at.run, cs_sql_integer(i + 1), cs_sql_integer(row.step),
                              cs_sql_real(row.seconds), cs_sql_real(row.cost)));
    }
    for (int32_t i = 0; i < log->bounds.count; i++) {
        const cs_better_bound row = log->bounds.items[i];
        cs_sql_insert(database, "bound_improvements", "run_id, improvement, seconds, lower_bound",
                      CS_WITH(at.run, cs_sql_integer(i + 1), cs_sql_real(row.seconds),
                              cs_sql_real(row.lower_bound)));
    }
}
