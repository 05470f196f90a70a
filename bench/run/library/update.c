/* A run belongs to an entry by its instance's hash, whatever the suite or the file called it. */
#include "run/library/folder.h"

#include "internal.h"
#include "run/library/certified.h"
#include "store/configuration.h"
#include "store/hash.h"
#include "store/stored_run.h"
#include "util/option_words.h"
#include "util/output_file.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>

typedef struct update {
    cs_arena *arena;
    cs_database *database;
    const char *certificates;
    int32_t checked; /* certificates */
    cs_words changes;
} update;

#define BEST_RUN(value, order)                                                                     \
    "SELECT runs.id, " value ", options, seed, time_limit, "                                       \
    "version || ifnull(' ' || substr(git_commit, 1, 7) || substr(git_commit, 41), ''), stopped "   \
    "FROM runs JOIN instances ON instances.id = instance_id JOIN builds ON builds.id = build_id "  \
    "WHERE instances.hash = ? AND " value " IS NOT NULL ORDER BY " order ", seconds LIMIT 1"

static const char cheapest_run[] = BEST_RUN("cost", "2");
static const char strongest_run[] =
    BEST_RUN("iif(status = 'optimal', cost, lower_bound)", "2 DESC, status <> 'optimal'");

/* What the placeholders of an external solver stood for. */
static const char *with_parameters(cs_arena *arena, const char *command, const char *json,
                                   double time_limit) {
    const cs_command_arguments given = cs_parameters_from_json(arena, json);
    for (int32_t i = 0; i < given.count; i++) {
        command = cs_printf(arena, "%s %s=%s", command, given.items[i].name, given.items[i].value);
    }
    return isnan(time_limit) ? command : cs_printf(arena, "%s time_limit=%g", command, time_limit);
}

static const char *command_of(cs_arena *arena, const char *name, const cs_statement *run) {
    const char *const json = cs_column_text(arena, run, 2);
    const int64_t seed = cs_column_integer(run, 3);
    const char *const external = cs_command_from_json(arena, json);
    if (external != NULL) {
        return with_parameters(arena, cs_printf(arena, "%s # seed=%" PRId64, external, seed), json,
                               cs_column_real(run, 4));
    }
    cs_options *const options = cs_options_from_json(arena, json);
    options->seed = seed;
    if (isnan(options->time_limit) && cs_column_integer(run, 6) != 0) { /* by the suite's limit */
        options->time_limit = cs_column_real(run, 4);
    }
    return cs_printf(arena, "covsteiner solve %s.stp%s%s", name,
                     cs_option_words(arena, cs_solve_settings, options),
                     cs_option_words(arena, cs_bound_settings, options));
}

/* Gives the run's id, or CS_NONE and a record of NAN. */
static int64_t find_best(const update *state, const char *sql, const cs_library_entry *entry,
                         cs_record *record) {
    cs_arena *const arena = state->arena;
    cs_statement *const run =
        state->database == NULL
            ? NULL
            : cs_sql_select(arena, state->database, sql, CS_WITH(cs_sql_text(entry->hash)));
    if (run == NULL || !cs_sql_step(run)) {
        *record = (cs_record){.value = (double)NAN};
        return CS_NONE;
    }
    *record = (cs_record){cs_column_real(run, 1), command_of(arena, entry->name, run),
                          cs_column_text(arena, run, 5)};
    return cs_column_integer(run, 0);
}

static void replace(update *state, const char *name, const char *what, cs_record *stored,
                    cs_record better) {
    CS_PUSH(state->arena, state->changes,
            cs_printf(state->arena, "%s: %s %s, was %s", name, what,
                      cs_format_number(better.value).text,
                      isnan(stored->value) ? "unknown" : cs_format_number(stored->value).text));
    *stored = better;
}

static void complete(update *state, cs_library_entry *entry) {
    cs_arena *const scratch = cs_arena_new(state->arena);
    const cs_instance *const instance = cs_entry_instance(scratch, entry);
    const cs_summary summary = cs_instance_summary(instance);
    entry->call = cs_printf(state->arena, "%s", instance->name);
    entry->hash = cs_printf(state->arena, "%s", cs_instance_hash(instance).text);
    entry->vertices = summary.vertex_count;
    entry->edges = summary.edge_count;
    entry->groups = summary.group_count;
    entry->largest_requirement = summary.largest_requirement;
    entry->largest_group = summary.largest_group;
    cs_arena_free(scratch);
    CS_PUSH(state->arena, state->changes, cs_printf(state->arena, "%s: new", entry->name));
}

/* Gives the better tree's text, or NULL. */
static const char *take_tree(update *state, cs_library_entry *entry) {
    cs_record found;
    const int64_t id = find_best(state, cheapest_run, entry, &found);
    if (!cs_beats_cost(entry, found.value)) {
        return NULL;
    }
    cs_arena *const scratch = cs_arena_new(state->arena);
    const cs_stored_run run = cs_load_checked_run(scratch, state->database, id);
    const char *const tree =
        cs_printf(state->arena, "%s", cs_solution_text(scratch, run.instance, run.solution).bytes);
    cs_arena_free(scratch);
    replace(state, entry->name, "cost", &entry->cost, found);
    return tree;
}

/* NULL if there is none for the entry. */
static const char *certificate_of(const update *state, const cs_library_entry *entry) {
    const char *const given = state->certificates;
    if (given == NULL) {
        return NULL;
    }
    const char *const name = cs_printf(state->arena, "%s.cert", entry->name);
    const char *const inside = cs_printf(state->arena, "%s/%s", given, name);
    const char *const slash = strrchr(given, '/');
    if (stat(inside, &(struct stat){0}) == 0) {
        return inside;
    }
    return strcmp(slash == NULL ? given : slash + 1, name) == 0 ? given : NULL;
}

/* Gives what the certificate proves, or a record of NAN. */
static cs_record take_certificate(update *state, cs_library_entry *entry) {
    const char *const path = certificate_of(state, entry);
    if (path == NULL) {
        return (cs_record){.value = (double)NAN};
    }
    state->checked++;
    const cs_record proved = cs_certified_record(state->arena, entry, path);
    if (cs_beats_certified(entry, proved.value)) {
        replace(state, entry->name, "certified bound", &entry->certified, proved);
    }
    return proved;
}

static void take_bound(update *state, cs_library_entry *entry) {
    cs_record found;
    find_best(state, strongest_run, entry, &found);
    const cs_record proved = take_certificate(state, entry);
    found = proved.value >= found.value || isnan(found.value) ? proved : found;
    const bool proves = entry->status == CS_LIBRARY_OPEN && found.value >= entry->cost.value;
    if (proves || cs_beats_bound(entry, found.value)) {
        replace(state, entry->name, proves ? "optimal, bound" : "bound", &entry->bound, found);
    }
    if (cs_contradict(entry->cost.value, entry->bound.value)) {
        cs_fail(state->arena, CS_ERROR_REJECTED,
                "%s has a checked tree of cost %.15g, so the bound %.15g of '%s' (%s) is wrong; "
                "nothing was changed",
                entry->name, entry->cost.value, entry->bound.value, entry->bound.command,
                entry->bound.build);
    }
    if (entry->bound.value >= entry->cost.value) {
        entry->bound.value = entry->cost.value;
        entry->status = CS_LIBRARY_OPTIMAL;
    }
}

cs_words cs_update_library(cs_arena *arena, cs_record_sources sources, const char *folder) {
    const char *const path = cs_printf(arena, "%s/index.csv", folder);
    const cs_library library = cs_read_index(arena, cs_source_open(arena, path));
    const char **const trees = CS_NEW(arena, const char *, library.count);
    update state = {
        .arena = arena, .database = sources.database, .certificates = sources.certificates};
    for (int32_t i = 0; i < library.count; i++) {
        if (library.items[i].hash == NULL) {
            complete(&state, &library.items[i]);
        }
        trees[i] = take_tree(&state, &library.items[i]);
        take_bound(&state, &library.items[i]);
    }
    if (sources.certificates != NULL && state.checked == 0) {
        cs_fail_at(arena, CS_ERROR_USAGE, sources.certificates, 0,
                   "this is no file NAME.cert for an instance NAME of %s, nor a folder with one",
                   path);
    }
    /* The index comes last, so that the same command finishes an update that was cut short. */
    for (int32_t i = 0; i < library.count; i++) {
        if (trees[i] != NULL) {
            cs_output *const output =
                cs_output_open(arena, cs_printf(arena, "%s/%s.sol", folder, library.items[i].name));
            fputs(trees[i], output->stream);
            cs_output_commit(arena, output);
        }
    }
    if (state.changes.count > 0) {
        cs_write_index(arena, library, path);
    }
    return state.changes;
}
