/* The sections of a suite, and what must hold between them. */

/* For FNM_CASEFOLD. */
#define _GNU_SOURCE

#include "run/suite/suite.h"

#include "internal.h"
#include "run/suite/keys.h"
#include "run/suite/suite_limits.h"
#include "util/text.h"

#include <errno.h>
#include <fnmatch.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

static const char *const block_kinds[] = {
    [CS_BLOCK_INSTANCES] = "instances", [CS_BLOCK_SOLVER] = "solver", [CS_BLOCK_CHIP] = "chip"};

static bool names_block(const char *pattern, const cs_block *block) {
    return block->kind == CS_BLOCK_INSTANCES &&
           (cs_same_word(pattern, block->name) || fnmatch(pattern, block->name, FNM_CASEFOLD) == 0);
}

bool cs_block_runs_on(const cs_block *solver, const cs_block *instances) {
    if (solver->kind != CS_BLOCK_SOLVER || instances->kind != CS_BLOCK_INSTANCES) {
        return false;
    }
    bool named = solver->instances.count == 0;
    for (int32_t i = 0; !named && i < solver->instances.count; i++) {
        named = names_block(solver->instances.items[i], instances);
    }
    return named;
}

const char *cs_suite_path(cs_arena *arena, const cs_suite *suite, const char *path) {
    return cs_printf(arena, "%s%s", path[0] == '/' ? "" : suite->folder, path);
}

static cs_block_kind kind_of(cs_arena *arena, const cs_section *section) {
    cs_spelling spelling = {.typed = section->kind};
    cs_spelling_offer(&spelling, "suite");
    for (size_t kind = 0; kind < CS_COUNT(block_kinds); kind++) {
        if (cs_same_word(section->kind, block_kinds[kind])) {
            return (cs_block_kind)kind;
        }
        cs_spelling_offer(&spelling, block_kinds[kind]);
    }
    cs_fail(arena, CS_ERROR_USAGE, "there is no section '%s'%s", section->kind,
            cs_suggestion(arena, &spelling, ""));
}

static void add_block(cs_suite_reader *reader, const cs_section *section) {
    cs_suite *const suite = reader->suite;
    cs_block block = {kind_of(reader->arena, section), section->name, section->line,
                      .repetitions = suite->repetitions};
    if (block.name[0] == '\0') {
        cs_fail(reader->arena, CS_ERROR_USAGE, "the section needs a name: [%s NAME]",
                block_kinds[block.kind]);
    }
    cs_read_block_keys(reader, section, &block);
    CS_PUSH(reader->arena, suite->blocks, block);
}

/* [suite] may stand anywhere, or be left out. */
static const cs_section *find_suite_section(cs_suite_reader *reader, const cs_ini *ini) {
    static const cs_section empty = {.kind = "suite", .name = ""};
    const cs_section *found = &empty;
    for (int32_t i = 0; i < ini->sections.count; i++) {
        const cs_section *const section = &ini->sections.items[i];
        reader->line = section->line;
        for (const cs_section *other = ini->sections.items; other < section; other++) {
            if (cs_same_word(other->kind, section->kind) &&
                cs_same_word(other->name, section->name)) {
                cs_fail(reader->arena, CS_ERROR_USAGE,
                        "this section is given twice, first on line %" PRId64, other->line);
            }
        }
        if (cs_same_word(section->kind, "suite")) {
            if (section->name[0] != '\0') {
                cs_fail(reader->arena, CS_ERROR_USAGE, "name the suite with a key: name = %s",
                        section->name);
            }
            found = section;
        }
    }
    return found;
}

static void check_pattern(cs_arena *arena, const cs_suite *const *suites, int32_t count,
                          const char *pattern) {
    cs_spelling spelling = {.typed = pattern};
    for (int32_t s = 0; s < count; s++) {
        for (int32_t i = 0; i < suites[s]->blocks.count; i++) {
            const cs_block *const block = &suites[s]->blocks.items[i];
            if (names_block(pattern, block)) {
                return;
            }
            if (block->kind == CS_BLOCK_INSTANCES) {
                cs_spelling_offer(&spelling, block->name);
            }
        }
    }
    cs_fail(arena, CS_ERROR_USAGE, "there is no [instances %s]%s", pattern,
            cs_suggestion(arena, &spelling, ""));
}

void cs_keep_sections(cs_arena *arena, const cs_suite **suites, int32_t count, cs_words patterns) {
    for (int32_t i = 0; i < patterns.count; i++) {
        check_pattern(arena, suites, count, patterns.items[i]);
    }
    const cs_block picker = {CS_BLOCK_SOLVER, .instances = patterns};
    for (int32_t s = 0; s < count; s++) {
        cs_suite *const part = CS_COPY(arena, cs_suite, suites[s], 1);
        memset(&part->blocks, 0, sizeof part->blocks);
        for (int32_t i = 0; i < suites[s]->blocks.count; i++) {
            const cs_block *const block = &suites[s]->blocks.items[i];
            if (block->kind == CS_BLOCK_SOLVER || cs_block_runs_on(&picker, block)) {
                CS_PUSH(arena, part->blocks, *block);
            }
        }
        suites[s] = part;
    }
}

/* A section that leads to no run is a mistake that would otherwise show only as a missing row. */
static void check_use(cs_suite_reader *reader, const cs_block *block) {
    const cs_suite *const suite = reader->suite;
    bool has_instances = false;
    bool has_solver = false;
    for (int32_t i = 0; i < suite->blocks.count; i++) {
        has_instances = has_instances || suite->blocks.items[i].kind == CS_BLOCK_INSTANCES;
        has_solver = has_solver || cs_block_runs_on(&suite->blocks.items[i], block);
    }
    reader->line = block->line;
    if (block->kind == CS_BLOCK_INSTANCES && !has_solver) {
        cs_fail(reader->arena, CS_ERROR_USAGE, "no [solver NAME] section runs on these instances");
    }
    if (block->kind == CS_BLOCK_SOLVER && !has_instances) {
        cs_fail(reader->arena, CS_ERROR_USAGE, "there is no [instances NAME] section to run on");
    }
}

typedef struct reading {
    cs_suite_reader reader;
    cs_ini ini;
} reading;

static void read_sections(cs_arena *arena, void *data) {
    cs_suite_reader *const reader = &((reading *)data)->reader;
    const cs_ini *const ini = &((reading *)data)->ini;
    const cs_section *const head = find_suite_section(reader, ini);
    cs_read_suite_keys(reader, head);
    for (int32_t i = 0; i < ini->sections.count; i++) {
        reader->line = ini->sections.items[i].line;
        if (&ini->sections.items[i] != head) {
            add_block(reader, &ini->sections.items[i]);
        }
    }
    const cs_suite *const suite = reader->suite;
    reader->line = 0;
    if (suite->blocks.count == 0) {
        cs_fail(arena, CS_ERROR_USAGE, "the suite has no [instances NAME] or [chip NAME] section");
    }
    for (int32_t i = 0; i < suite->blocks.count; i++) {
        const cs_block *const block = &suite->blocks.items[i];
        if (block->kind == CS_BLOCK_SOLVER) {
            check_use(reader, block);
        }
        reader->line = block->instances_line;
        for (int32_t j = 0; j < block->instances.count; j++) {
            check_pattern(arena, &suite, 1, block->instances.items[j]);
        }
    }
    for (int32_t i = 0; i < suite->blocks.count; i++) {
        check_use(reader, &suite->blocks.items[i]);
    }
}

static const char *absolute(cs_arena *arena, const char *folder) {
    char path[PATH_MAX];
    if (realpath(folder[0] == '\0' ? "." : folder, path) == NULL) {
        cs_fail(arena, CS_ERROR_IO, "cannot find the suite's folder: %s", strerror(errno));
    }
    return cs_printf(arena, "%s%s", path, strcmp(path, "/") == 0 ? "" : "/");
}

const cs_suite *cs_read_suite(cs_arena *arena, cs_source *source) {
    cs_suite *const suite = CS_NEW(arena, cs_suite, 1);
    reading state = {{arena, suite, .allowance = CS_MAX_SUITE_VALUES}, cs_read_ini(arena, source)};
    suite->file = cs_printf(arena, "%s", cs_source_name(source));
    suite->text = state.ini.text;
    cs_error error;
    if (cs_try(arena, read_sections, &state, &error) != CS_OK) {
        cs_fail_at(arena, error.code == CS_ERROR_USAGE ? CS_ERROR_INPUT : error.code, suite->file,
                   state.reader.line, "%s", error.cause);
    }
    const char *const base = cs_base_name(suite->file);
    const char *const extension = strrchr(base, '.');
    suite->folder = cs_printf(arena, "%.*s", (int)(base - suite->file), suite->file);
    suite->directory = absolute(arena, suite->folder);
    if (suite->name == NULL) {
        const bool is_ini =
            extension != NULL && extension > base && cs_same_word(extension, ".ini");
        suite->name = is_ini ? cs_printf(arena, "%.*s", (int)(extension - base), base) : base;
    }
    return suite;
}
