#include "store/suites.h"

const cs_annotations *cs_store_suite(cs_arena *arena, cs_database *database, const char *name,
                                     const char *text) {
    const cs_value suite =
        cs_sql_put(database, "suites", "name, text", CS_WITH(cs_sql_text(name), cs_sql_text(text)));
    return cs_clear_owned(arena, "suites", (cs_owned){database, .owner = suite});
}

void cs_store_request(cs_database *database, const cs_request_record *request) {
    cs_sql_run(
        database,
        "INSERT INTO suite_runs (suite, section, instance, repetition, solver, run_key, "
        "solver_section, family, parameters) VALUES (?,?,?,?,?,?,?,?,?) ON CONFLICT DO NOTHING",
        CS_WITH(cs_sql_text(request->suite), cs_sql_text(request->section),
                cs_sql_text(request->instance), cs_sql_integer(request->repetition),
                cs_sql_text(request->solver), cs_sql_text(request->key.text),
                cs_sql_text(request->solver_section), cs_sql_text(request->family),
                cs_sql_text(request->parameters)));
}

void cs_store_game_request(cs_database *database, const char *suite, const char *section,
                           cs_key key) {
    cs_sql_run(database,
               "INSERT INTO suite_games (suite, section, game_key) VALUES (?, ?, ?) ON CONFLICT DO "
               "NOTHING",
               CS_WITH(cs_sql_text(suite), cs_sql_text(section), cs_sql_text(key.text)));
}

void cs_store_published(cs_database *database, const cs_published_value *published) {
    cs_sql_run(database,
               "INSERT INTO published_values (suite, instance_hash, value, kind, source, "
               "lower_bound) VALUES (?1, ?2, ?3, ?4, ?5, nullif(?6, 0)) "
               "ON CONFLICT (suite, instance_hash) DO UPDATE SET value = min(?3, value), "
               "kind = iif(?3 < value, ?4, kind), source = iif(?3 < value, ?5, source), "
               "lower_bound = iif(?6 > ifnull(lower_bound, 0), ?6, lower_bound)",
               CS_WITH(cs_sql_text(published->suite), cs_sql_text(published->instance.text),
                       cs_sql_real(published->value), cs_sql_text(published->kind),
                       cs_sql_text(published->source), cs_sql_real(published->lower_bound)));
}

void cs_store_skipped(cs_database *database, cs_provenance provenance, cs_key key,
                      const char *reason) {
    const cs_value row[] = {cs_sql_text(key.text), cs_sql_integer(provenance.build_id),
                            cs_sql_text(reason)};
    /* A run that failed before it could tell may have been retried. */
    cs_sql_run(database, "DELETE FROM runs WHERE key = ? AND build_id = ?", row, 2);
    cs_sql_run(database,
               "INSERT INTO skipped (key, build_id, reason) VALUES (?1, ?2, ?3) ON CONFLICT (key, "
               "build_id) DO UPDATE SET reason = ?3",
               row, CS_COUNT(row));
}

bool cs_is_done(cs_database *database, const cs_resumption *resumption, cs_key key) {
    return cs_sql_run(database,
                      "SELECT 1 FROM (SELECT build_id FROM runs WHERE key = ?1 AND (status IN "
                      "('feasible', 'optimal', 'infeasible') OR "
                      "finished_at > datetime(?2, 'unixepoch')) "
                      "UNION ALL SELECT build_id FROM chip_games WHERE key = ?1 "
                      "UNION ALL SELECT build_id FROM skipped WHERE key = ?1) "
                      "WHERE ?4 OR build_id = (SELECT id FROM builds WHERE hash = ?3)",
                      CS_WITH(cs_sql_text(key.text), cs_sql_integer(resumption->retry_until),
                              cs_sql_text(resumption->build.text),
                              cs_sql_integer(resumption->any_build))) == 1;
}

int64_t cs_count_superseded(cs_database *database) {
    return cs_sql_run(
        database,
        "SELECT count(*) FROM runs WHERE build_id IN (SELECT id FROM builds WHERE in_use) "
        "AND origin = 'suite' AND key NOT IN (SELECT run_key FROM suite_runs)",
        CS_NO_VALUES);
}
