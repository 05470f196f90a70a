/* For FNM_CASEFOLD. */
#define _GNU_SOURCE

#include "run/library/index.h"

#include "generators.h"
#include "internal.h"
#include "store/hash.h"
#include "util/csv.h"
#include "util/output_file.h"
#include "util/resources.h"

#include <fnmatch.h>
#include <math.h>
#include <string.h>

/* The same tree, added up in another order, is no record; nor is the noise of an LP. */
#define COST_NOISE 1e-12
#define BOUND_NOISE 1e-7

/* clang-format off */
#define COLUMN(title, type, field, largest) \
    {title, .kind = CS_SETTING_##type, .offset = offsetof(cs_library_entry, field), .most = (largest)}

const cs_setting cs_index_columns[] = {
    COLUMN("name", TEXT, name, 0),
    COLUMN("call", TEXT, call, 0),
    COLUMN("hash", TEXT, hash, 0),
    COLUMN("n", INTEGER, vertices, INT32_MAX),
    COLUMN("m", INTEGER, edges, INT32_MAX),
    COLUMN("k", INTEGER, groups, INT32_MAX),
    COLUMN("K", INTEGER, largest_requirement, INT32_MAX),
    COLUMN("N", INTEGER, largest_group, INT32_MAX),
    COLUMN("best_cost", REAL, cost.value, 1e300),
    COLUMN("lower_bound", REAL, bound.value, 1e300),
    {"status", "open|optimal", CS_SETTING_CHOICE, offsetof(cs_library_entry, status),
     .initial = "open"},
    COLUMN("cost_command", TEXT, cost.command, 0),
    COLUMN("bound_command", TEXT, bound.command, 0),
    COLUMN("cost_build", TEXT, cost.build, 0),
    COLUMN("bound_build", TEXT, bound.build, 0),
    COLUMN("certified_bound", REAL, certified.value, 1e300),
    COLUMN("certified_command", TEXT, certified.command, 0),
    {0}};
/* clang-format on */

/* An index of version 1.1 ends with bound_build. */
enum { COLUMN_COUNT = CS_COUNT(cs_index_columns) - 1, FEWEST_COLUMNS = 15 };

static const char *header(cs_arena *arena, int32_t column_count) {
    const char *text = cs_index_columns[0].name;
    for (int32_t i = 1; i < column_count; i++) {
        text = cs_printf(arena, "%s,%s", text, cs_index_columns[i].name);
    }
    return text;
}

typedef struct row {
    cs_arena *kept;
    cs_fields fields;
    cs_library_entry entry;
} row;

static void read_row(cs_arena *arena, void *data) {
    row *const at = data;
    cs_library_entry *const entry = &at->entry;
    if (at->fields.count > COLUMN_COUNT) {
        cs_fail(arena, CS_ERROR_INPUT, "the row has more fields than the header");
    }
    cs_settings_reset(at->kept, cs_index_columns, entry);
    for (int32_t i = 0; i < at->fields.count; i++) {
        if (at->fields.items[i][0] != '\0') {
            cs_setting_assign(at->kept, &cs_index_columns[i], entry, at->fields.items[i]);
        }
    }
    /* The name becomes a path. */
    if (entry->name == NULL || entry->call == NULL ||
        entry->name[strspn(entry->name, "abcdefghijklmnopqrstuvwxyz0123456789")] != '\0') {
        cs_fail(arena, CS_ERROR_INPUT, "a row needs a name of a-z and 0-9, and a call");
    }
    if (entry->bound.value > entry->cost.value) {
        cs_fail(arena, CS_ERROR_INPUT, "lower_bound is above best_cost");
    }
    if (entry->certified.value > entry->cost.value) {
        cs_fail(arena, CS_ERROR_INPUT, "certified_bound is above best_cost");
    }
    if ((entry->status == CS_LIBRARY_OPTIMAL) != (entry->bound.value == entry->cost.value)) {
        cs_fail(arena, CS_ERROR_INPUT, "the status is optimal just when lower_bound is best_cost");
    }
}

cs_library cs_read_index(cs_arena *arena, cs_source *source) {
    cs_lines *const lines = cs_lines_of(arena, source);
    const char *const first = cs_next_content(lines);
    if (first == NULL || (strcmp(first, header(arena, COLUMN_COUNT)) != 0 &&
                          strcmp(first, header(arena, FEWEST_COLUMNS)) != 0)) {
        CS_REFUSE_AT(lines, 1, "this is no index of the library: its header must be %s",
                     header(arena, COLUMN_COUNT));
    }
    cs_library library = {0};
    row at = {.kept = arena};
    for (char *line; (line = cs_next_content(lines)) != NULL;) {
        cs_split(lines, line, ',', &at.fields);
        cs_error error;
        if (cs_try(arena, read_row, &at, &error) != CS_OK) {
            CS_REFUSE(lines, "%s", error.cause);
        }
        if (cs_find_entry(library, at.entry.name) != NULL) {
            CS_REFUSE(lines, "the name '%s' is given twice", at.entry.name);
        }
        CS_PUSH(arena, library, at.entry);
    }
    return library;
}

void cs_write_index(cs_arena *arena, cs_library library, const char *path) {
    cs_output *const output = cs_output_open(arena, path);
    fprintf(output->stream, "%s\n", header(arena, COLUMN_COUNT));
    for (int32_t i = 0; i < library.count; i++) {
        for (int32_t column = 0; column < COLUMN_COUNT; column++) {
            const char *const value =
                cs_setting_value(arena, &cs_index_columns[column], &library.items[i]);
            if (value != NULL) {
                cs_escape_csv(output->stream, value);
            }
            fputc(column + 1 < COLUMN_COUNT ? ',' : '\n', output->stream);
        }
    }
    cs_output_commit(arena, output);
}

/* Made by build.cmake from bench/data/library. */
extern const cs_resource cs_library_files[];

static const char *bundled_file(const char *name) {
    const cs_resource *file = cs_library_files;
    while (file->path != NULL && strcmp(file->path, name) != 0) {
        file++;
    }
    return file->text;
}

cs_library cs_bundled_library(cs_arena *arena) {
    const char *const text = bundled_file("index.csv");
    CS_ENSURE(arena, text != NULL);
    return cs_read_index(
        arena, cs_source_of_bytes(arena, "bench/data/library/index.csv", text, strlen(text)));
}

const char *cs_bundled_tree(cs_arena *arena, const char *name) {
    return bundled_file(cs_printf(arena, "%s.sol", name));
}

cs_library cs_pick_entries(cs_arena *arena, cs_library library, const char *const *patterns,
                           int32_t count) {
    bool *const matched = CS_NEW(arena, bool, library.count);
    for (int32_t p = 0; p < count; p++) {
        cs_spelling spelling = {.typed = patterns[p]};
        bool any = false;
        for (int32_t i = 0; i < library.count; i++) {
            if (fnmatch(patterns[p], library.items[i].name, FNM_CASEFOLD) == 0) {
                any = matched[i] = true;
            }
            cs_spelling_offer(&spelling, library.items[i].name);
        }
        if (!any) {
            cs_fail(arena, CS_ERROR_USAGE,
                    "no instance of the library matches '%s'%s; a series is "
                    "written as in 'geo*'",
                    patterns[p], cs_suggestion(arena, &spelling, ""));
        }
    }
    cs_library picked = {0};
    for (int32_t i = 0; i < library.count; i++) {
        if (matched[i] || count == 0) {
            CS_PUSH(arena, picked, library.items[i]);
        }
    }
    return picked;
}

cs_library_entry *cs_find_entry(cs_library library, const char *name) {
    for (int32_t i = 0; i < library.count; i++) {
        if (strcmp(library.items[i].name, name) == 0) {
            return &library.items[i];
        }
    }
    return NULL;
}

cs_instance *cs_entry_instance(cs_arena *arena, const cs_library_entry *entry) {
    cs_instance *const instance = cs_regenerate(arena, entry->call);
    const cs_key hash = cs_instance_hash(instance);
    if (entry->hash != NULL && strcmp(hash.text, entry->hash) != 0) {
        cs_fail(arena, CS_ERROR_REJECTED, "the call of %s makes an instance of hash %s, not %s",
                entry->name, hash.text, entry->hash);
    }
    return instance;
}

bool cs_beats_cost(const cs_library_entry *entry, double cost) {
    return !isnan(cost) && !(cost >= entry->cost.value * (1 - COST_NOISE));
}

bool cs_beats_bound(const cs_library_entry *entry, double bound) {
    return !isnan(bound) && !(bound <= entry->bound.value * (1 + BOUND_NOISE));
}

bool cs_beats_certified(const cs_library_entry *entry, double bound) {
    return !isnan(bound) && !(bound <= entry->certified.value);
}

bool cs_contradict(double cost, double bound) {
    return bound > cost * (1 + BOUND_NOISE);
}

const char *cs_record_progress(cs_arena *arena, const cs_library_entry *entry,
                               const cs_outcome *outcome) {
    const char *record = "";
    if (cs_beats_cost(entry, outcome->cost)) {
        record = cs_printf(arena, "; cost %.15g against %.15g", outcome->cost, entry->cost.value);
    }
    if (outcome->status == CS_STATUS_OPTIMAL && entry->status == CS_LIBRARY_OPEN) {
        record = cs_printf(arena, "%s; proved optimal", record);
    } else if (cs_beats_bound(entry, outcome->lower_bound)) {
        record = cs_printf(arena, "%s; bound %.15g against %.15g", record, outcome->lower_bound,
                           entry->bound.value);
    }
    if (cs_contradict(outcome->cost, entry->bound.value)) {
        record = cs_printf(arena, "%s; BELOW THE STORED BOUND, which is wrong", record);
    } else if (cs_contradict(entry->cost.value, outcome->lower_bound)) {
        record = cs_printf(arena, "%s; ABOVE THE STORED TREE, and so wrong", record);
    }
    return record[0] == '\0' ? NULL : record + strlen("; ");
}
