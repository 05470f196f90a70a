#include "store/stored_run.h"

#include "internal.h"
#include "store/instances.h"

#include <inttypes.h>
#include <string.h>

int64_t cs_find_run(cs_arena *arena, cs_database *database, const char *id) {
    int64_t number = 0;
    if (!cs_parse_integer(id, &number) || cs_sql_run(database, "SELECT 1 FROM runs WHERE id = ?",
                                                     CS_WITH(cs_sql_integer(number))) != 1) {
        cs_fail_at(arena, CS_ERROR_USAGE, cs_sql_path(database), 0, "there is no run with id '%s'",
                   id);
    }
    return number;
}

static void load_cases(cs_arena *arena, cs_database *database, int64_t id, cs_stored_run *run) {
    cs_statement *const rows =
        cs_sql_select(arena, database,
                      "SELECT rounding_case = 'I', rounding_case = 'II' FROM runs JOIN iterations "
                      "ON run_id = id AND attempt = "
                      "winning_attempt WHERE id = ? ORDER BY iteration",
                      CS_WITH(cs_sql_integer(id)));
    CS_VECTOR(cs_case) cases = {0};
    while (cs_sql_step(rows)) {
        CS_PUSH(arena, cases,
                cs_column_integer(rows, 0) == 1   ? CS_CASE_I
                : cs_column_integer(rows, 1) == 1 ? CS_CASE_II
                                                  : CS_CASE_RULE);
    }
    run->cases = cases.items;
    run->iteration_count = cases.count;
}

static void load_purchases(cs_arena *arena, cs_database *database, int64_t id, cs_stored_run *run) {
    int32_t *const bought_in = cs_filled(arena, run->solution->edge_count, CS_NONE);
    cs_statement *const rows = cs_sql_select(
        arena, database, "SELECT value FROM runs, json_each(bought_in) WHERE runs.id = ?",
        CS_WITH(cs_sql_integer(id)));
    for (int32_t i = 0; i < run->solution->edge_count && cs_sql_step(rows); i++) {
        const int64_t iteration = cs_column_integer(rows, 0);
        if (iteration >= 1 && iteration <= run->iteration_count) {
            bought_in[i] = (int32_t)iteration - 1;
        }
    }
    run->bought_in = bought_in;
}

static cs_stored_run load_run(cs_arena *arena, cs_database *database, int64_t id) {
    cs_statement *const row = cs_sql_select(arena, database,
                                            "SELECT instance_id, solver, solution FROM runs "
                                            "WHERE id = ? AND instance_id IS NOT NULL",
                                            CS_WITH(cs_sql_integer(id)));
    if (!cs_sql_step(row)) {
        cs_fail_at(arena, CS_ERROR_USAGE, cs_sql_path(database), 0,
                   "there is no run %" PRId64 " that got as far as its instance", id);
    }
    cs_stored_run run = {.instance = cs_load_instance(arena, database, cs_column_integer(row, 0)),
                         .solver = cs_column_text(arena, row, 1)};
    const char *const solution = cs_column_text(arena, row, 2);
    load_cases(arena, database, id, &run);
    if (solution != NULL) {
        const cs_text text =
            cs_decode_text(arena, "the stored solution", solution, strlen(solution));
        run.solution = cs_parse_solution(arena, text, run.instance);
        load_purchases(arena, database, id, &run);
    }
    return run;
}

cs_stored_run cs_load_checked_run(cs_arena *arena, cs_database *database, int64_t id) {
    const char *const path = cs_sql_path(database);
    const cs_stored_run run = load_run(arena, database, id);
    if (run.solution == NULL) {
        cs_fail_at(arena, CS_ERROR_USAGE, path, 0, "run %" PRId64 " has no tree", id);
    }
    cs_error verdict;
    if (cs_verify(run.instance, run.solution, &verdict) != CS_OK) {
        cs_fail_at(arena, verdict.code, path, 0, "run %" PRId64 ": %s", id, verdict.cause);
    }
    if (cs_sql_run(database, "SELECT cost = ? FROM runs WHERE id = ?",
                   CS_WITH(cs_sql_real(run.solution->cost), cs_sql_integer(id))) != 1) {
        cs_fail_at(arena, CS_ERROR_REJECTED, path, 0,
                   "run %" PRId64 ": its cost is not that of its tree, %.15g", id,
                   run.solution->cost);
    }
    return run;
}
