#include "store/provenance.h"

#include "util/platform.h"

#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

cs_key cs_build_hash(void) {
    const cs_glpk_version_text glpk = cs_glpk_version();
    return CS_KEY(cs_this_build.sources, cs_this_build.compiler, glpk.text);
}

void cs_use_builds(cs_database *database, int64_t build_id, bool all) {
    cs_sql_run(database, "UPDATE builds SET in_use = NOT in_use WHERE in_use <> (id = ?1 OR ?2)",
               CS_WITH(cs_sql_integer(build_id), cs_sql_integer(all)));
}

static int64_t store_build(cs_database *database) {
    const cs_key hash = cs_build_hash();
    const cs_glpk_version_text glpk = cs_glpk_version();
    /* Sources that were first run uncommitted get their commit once they have one. */
    cs_sql_run(database,
               "INSERT INTO builds (hash, version, git_commit, compiler, glpk_version, in_use) "
               "VALUES (?1, ?2, ?3, ?4, ?5, 0) ON CONFLICT (hash) DO UPDATE SET git_commit = ?3 "
               "WHERE ifnull(git_commit LIKE '%-dirty', 1) AND ?3 NOT LIKE '%-dirty'",
               CS_WITH(cs_sql_text(hash.text), cs_sql_text(CS_VERSION),
                       cs_sql_text(cs_this_build.commit), cs_sql_text(cs_this_build.compiler),
                       cs_sql_text(glpk.text)));
    const int64_t id = cs_sql_run(database, "SELECT id FROM builds WHERE hash = ?",
                                  CS_WITH(cs_sql_text(hash.text)));
    if (cs_sql_run(database, "SELECT in_use FROM builds WHERE id = ?",
                   CS_WITH(cs_sql_integer(id))) == 0) {
        cs_use_builds(database, id, false);
    }
    return id;
}

static int64_t store_machine(cs_arena *arena, cs_database *database) {
    struct utsname host = {0};
    uname(&host);
    const char *const cpu = cs_cpu_model(arena);
    const cs_value machine[] = {
        cs_sql_text(host.nodename),
        cs_sql_text(cs_printf(arena, "%s %s %s", host.sysname, host.release, host.machine)),
        cs_sql_text(cpu != NULL ? cpu : host.machine),
        cs_sql_integer(sysconf(_SC_NPROCESSORS_ONLN)),
        cs_sql_integer((int64_t)sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE)),
    };
    cs_sql_run(database,
               "INSERT INTO machines (hostname, system, cpu, cores, memory) VALUES (?, ?, ?, ?, ?) "
               "ON CONFLICT DO NOTHING",
               machine, CS_COUNT(machine));
    return cs_sql_run(
        database,
        "SELECT id FROM machines WHERE (hostname, system, cpu, cores, memory) = (?, ?, ?, ?, ?)",
        machine, CS_COUNT(machine));
}

cs_provenance cs_store_provenance(cs_arena *arena, cs_database *database) {
    return (cs_provenance){store_build(database), store_machine(arena, database)};
}
