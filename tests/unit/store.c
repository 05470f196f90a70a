/* Transactions, the functions that SQL gains, and the hashes that databases keep. */
#include "support/testing.h"

#include "run/suite/members.h"
#include "store/configuration.h"
#include "store/database.h"
#include "store/games.h"
#include "store/runs.h"

#include <math.h>
#include <stdlib.h>
#include <unistd.h>

static void remove_file(void *path) {
    unlink(path);
}

static cs_database *new_database(cs_arena *arena) {
    const char *const folder = getenv("TMPDIR");
    char *const path = cs_printf(arena, "%s/covsteiner-XXXXXX", folder == NULL ? "/tmp" : folder);
    assert_int_equal(close(mkstemp(path)), 0);
    cs_defer(arena, remove_file, path);
    return cs_database_open(arena, path, CS_ACCESS_WRITE);
}

static double value_of(cs_arena *arena, cs_database *database, const char *expression) {
    const char *const sql =
        cs_printf(arena, "SELECT %s FROM json_each('[4, null, 1, 16, 2]')", expression);
    cs_statement *const row = cs_sql_select(arena, database, sql, CS_NO_VALUES);
    assert_true(cs_sql_step(row));
    return cs_column_real(row, 0);
}

TEST(statistics_match_their_tables) {
    static const struct {
        const char *expression;
        double value;
    } known[] = {
        {"mean(value)", 5.75},         {"median(value)", 3},         {"quantile(value, 0.75)", 7},
        {"geomean(value)", 3.3635857}, {"stddev(value)", 6.9462220}, {"t95(1)", 12.7062047},
        {"t95(2)", 4.3026527},         {"t95(5)", 2.5705818},        {"t95(30)", 2.0422725},
        {"t95(100)", 1.9839715},       {"t95(120)", 1.9799304},
    };
    cs_database *const database = new_database(arena);
    for (size_t i = 0; i < CS_COUNT(known); i++) {
        assert_close(value_of(arena, database, known[i].expression), known[i].value, 1e-7);
    }
    assert_true(isnan(value_of(arena, database, "t95(0)")));
    assert_true(isnan(value_of(arena, database, "ln(0)")));
}

typedef struct logging {
    cs_database *database;
    const cs_instance *instance;
    const cs_log *log;
    const cs_result *result;
} logging;

static void store(cs_arena *arena, void *data) {
    const logging *const run = data;
    cs_store_solve(arena, run->database, run->instance, cs_default_options(arena), run->log,
                   run->result, NULL);
}

/* The page limit is SQLite's own full disk. Raising it page by page fails each write in turn. */
TEST(a_run_is_stored_whole_or_not_at_all) {
    cs_control control = {0};
    logging run = {new_database(arena),
                   read_test_data(arena, "covering/hierarchy-d4-h3-k24-n16-r1.stp"),
                   .log = cs_log_attach(arena, &control)};
    run.result = solve_with(arena, run.instance, "repeats=40", &control);
    const int64_t empty = cs_sql_run(run.database, "PRAGMA page_count", CS_NO_VALUES);
    int32_t failures = 0;
    for (cs_error error;; failures++) {
        cs_sql_script(run.database,
                      cs_printf(arena, "PRAGMA max_page_count = %d", (int)empty + failures));
        if (cs_try(arena, store, &run, &error) == CS_OK) {
            break;
        }
        assert_contains(error.cause, "the disk is full");
        assert_int_equal(cs_sql_run(run.database,
                                    "SELECT count(*) FROM (SELECT 1 FROM runs UNION ALL SELECT 1 "
                                    "FROM instances UNION ALL SELECT 1 FROM iterations)",
                                    CS_NO_VALUES),
                         0);
    }
    assert_true(failures > 2);
    assert_int_equal(
        cs_sql_run(run.database, "SELECT count(*) FROM iteration_groups", CS_NO_VALUES),
        run.log->steps.count);
}

/* A change to any of these would give old suites other seeds, shards or keys. */
TEST(hashes_and_seeds_never_change) {
    cs_hash hash = cs_hash_start();
    cs_hash_bytes(&hash, "foobar", 6);
    assert_string_equal(cs_hash_key(hash).text, "85944171f73967e8"); /* FNV's own test vector */
    assert_string_equal(cs_game_key(5, 8, 0.5, 0.5, "random", 3).text, "fbd388a6cff4b998");
    assert_int_equal(cs_derive_seed(&(cs_suite){.seed = 1}, "lp-gap", 1), 1692835414);
}

/* The text that version 1.0 hashed its keys from, whatever options have been added since. */
TEST(an_option_left_at_its_default_changes_no_key) {
    const cs_options *const options = cs_default_options(arena);
    assert_string_equal(cs_reading_json(arena, options), "{\"terminals_as_groups\":false}");
    assert_string_equal(cs_options_json(arena, options),
                        "{\"algorithm\":\"gs\",\"lambda_factor\":2,\"embeddings\":1,\"repeats\":1,"
                        "\"measure\":0,\"polish\":false,\"lp\":\"auto\",\"epsilon\":0.05}");
}

TEST(a_later_parameter_is_in_a_name_only_away_from_its_default) {
    cs_family older = *cs_find_family(arena, "k-mst");
    older.first_parameters = 2;
    const char *const usual[] = {"cost=100"};
    const char *const other[] = {"cost=7", "requirement=3"};
    assert_string_equal(cs_call_name(arena, &older, usual, 1, 5),
                        "k-mst shape=tree vertices=100 --seed 5");
    assert_string_equal(cs_call_name(arena, &older, other, 2, 5),
                        "k-mst shape=tree vertices=100 cost=7 requirement=3 --seed 5");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(statistics_match_their_tables),
        cmocka_unit_test(a_run_is_stored_whole_or_not_at_all),
        cmocka_unit_test(hashes_and_seeds_never_change),
        cmocka_unit_test(an_option_left_at_its_default_changes_no_key),
        cmocka_unit_test(a_later_parameter_is_in_a_name_only_away_from_its_default),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
