#include "store/parts.h"

const cs_part cs_run_parts[] = {
    /* The key stands for the instance, and callers pair the builds. */
    {"runs", "id", 0,
     " instance_id seconds peak_memory directory finished_at build_id machine_id "},
    {"attempts", "run_id", 1, ""},
    {"iterations", "run_id", 2, ""},
    {"iteration_groups", "run_id", 3, ""},
    {"measurements", "run_id", 4, ""},
    {"improvements", "run_id", 1, " seconds "},
    {"bound_improvements", "run_id", 1, " seconds "},
    {0},
};

const cs_part cs_game_parts[] = {
    /* Where the seed matters, the key stands for it. */
    {"chip_games", "id", 0, " origin seed build_id "},
    {"chip_rounds", "game_id", 1, ""},
    {0},
};

const cs_part cs_suite_parts[] = {
    {"suites", "name", 0, ""},
    {"suite_runs", "suite", 4, ""},
    {"suite_games", "suite", 1, ""},
    {"published_values", "suite", 1, ""},
    {0},
};

const cs_part cs_instance_parts[] = {{"instances", "id", 0, " name family parameters total_cost "},
                                     {0}};

cs_statement *cs_select_owned(cs_arena *arena, const cs_part *part, cs_owned rows) {
    const char *sql =
        cs_printf(arena, "SELECT * FROM %s WHERE %s = ? ORDER BY 1", part->table, part->owner);
    /* The first column after the keys settles ties. */
    for (int32_t i = 0; i <= part->key_count; i++) {
        sql = cs_printf(arena, "%s, %d", sql, i + 2);
    }
    return cs_sql_select(arena, rows.database, sql, CS_WITH(rows.owner));
}
