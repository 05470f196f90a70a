#include "cli/command.h"
#include "cli/messages.h"
#include "internal.h"
#include "report/formats.h"
#include "run/library/folder.h"
#include "store/database.h"

typedef struct library_flags {
    const char *output, *update, *db, *certificate;
    bool json;
} library_flags;

#define FIELD(kind, name) CS_SETTING_##kind, offsetof(library_flags, name)

static const cs_setting flag_table[] = {
    {"json", NULL, FIELD(FLAG, json), NULL, 0, 0, "list every column of the index, as JSON"},
    {"output", "DIR", FIELD(TEXT, output), NULL, 0, 0,
     "write NAME.stp, NAME.sol and index.csv into DIR"},
    {"update", "DIR", FIELD(TEXT, update), NULL, 0, 0,
     "take the better trees and bounds of --db or --certificate into the library in DIR"},
    {"db", "FILE", FIELD(TEXT, db), NULL, 0, 0, "the results database for --update"},
    {"certificate", "PATH", FIELD(TEXT, certificate), NULL, 0, 0,
     "for --update: a file NAME.cert, or a folder of such files, to check"},
    {0},
};

static cs_cell cell_of(cs_arena *arena, const cs_setting *column, const cs_library_entry *entry) {
    const char *const text = cs_setting_value(arena, column, entry);
    cs_cell cell = {.kind = CS_CELL_NULL};
    if (text != NULL && column->kind == CS_SETTING_INTEGER) {
        cell.kind = cs_parse_integer(text, &cell.integer) ? CS_CELL_INTEGER : CS_CELL_NULL;
    } else if (text != NULL && column->kind == CS_SETTING_REAL) {
        cell.kind = cs_parse_number(text, &cell.real) ? CS_CELL_REAL : CS_CELL_NULL;
    } else if (text != NULL) {
        cell = (cs_cell){CS_CELL_TEXT, {.text = text}};
    }
    return cell;
}

/* On a terminal the name is the only text that fits. */
static cs_table table_of(cs_arena *arena, cs_library entries, bool whole) {
    cs_table table = {0};
    for (int32_t i = 0; i < entries.count; i++) {
        for (const cs_setting *column = cs_index_columns; column->name != NULL; column++) {
            if (!whole && column->kind == CS_SETTING_TEXT && column != cs_index_columns) {
                continue;
            }
            if (i == 0) {
                CS_PUSH(arena, table.columns, column->name);
            }
            CS_PUSH(arena, table.cells, cell_of(arena, column, &entries.items[i]));
        }
    }
    return table;
}

static void update(cs_arena *arena, const cs_invocation *call) {
    const library_flags *const flags = call->flags;
    if (flags->update == NULL || (flags->db == NULL && flags->certificate == NULL) ||
        call->operand_count > 0) {
        cs_fail(arena, CS_ERROR_USAGE,
                "--update DIR and --db FILE go together, without a pattern; --certificate PATH may "
                "stand for --db");
    }
    const cs_record_sources sources = {
        flags->db == NULL ? NULL : cs_database_read(arena, flags->db), flags->certificate};
    const cs_words changes = cs_update_library(arena, sources, flags->update);
    for (int32_t i = 0; i < changes.count; i++) {
        puts(changes.items[i]);
    }
    if (changes.count == 0) {
        cs_note("no %s of %s beats the library in %s", flags->db != NULL ? "run" : "certificate",
                flags->db != NULL ? flags->db : flags->certificate, flags->update);
    }
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const library_flags *const flags = call->flags;
    const bool updating = flags->update != NULL || flags->db != NULL || flags->certificate != NULL;
    if (updating + flags->json + (flags->output != NULL) > 1) {
        cs_fail(arena, CS_ERROR_USAGE, "give only one of --json, --output and --update");
    }
    if (updating) {
        update(arena, call);
        return;
    }
    const cs_library entries =
        cs_pick_entries(arena, cs_bundled_library(arena), call->operands, call->operand_count);
    if (flags->output != NULL) {
        cs_export_library(arena, entries, flags->output);
        cs_note("wrote %d instance%s to %s", entries.count, entries.count == 1 ? "" : "s",
                flags->output);
        return;
    }
    const cs_table table = table_of(arena, entries, flags->json);
    (flags->json ? cs_write_json : cs_write_aligned)(arena, &table, stdout);
}

const cs_command cs_library_command = {
    .name = "library",
    .operands = "[PATTERN...]",
    .most_operands = CS_ANY_NUMBER,
    .summary = "list, write out or improve the benchmark library",
    .description =
        "Lists the instances of the benchmark library whose names match a PATTERN such as 'geo*', "
        "or all, with the best cost and lower bound that are known. With --output it generates "
        "them, checks each hash, and writes them with their best trees.\n\nWith --update it takes "
        "every better tree, bound and proof of a results database into bench/data/library, or into "
        "a "
        "folder that --output wrote, and records the command that found each. A bound with a "
        "certificate needs no trust: covsteiner-check must accept it.",
    .flags = flag_table,
    .flags_size = sizeof(library_flags),
    .run = run,
};
