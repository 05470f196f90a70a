#include "run/library/folder.h"

#include "internal.h"
#include "util/output_file.h"

#include <unistd.h>

static cs_library merged_index(cs_arena *arena, cs_library entries, const char *path) {
    cs_library index = {0};
    if (access(path, F_OK) == 0) {
        index = cs_read_index(arena, cs_source_open(arena, path));
    }
    for (int32_t i = 0; i < entries.count; i++) {
        const cs_library_entry *const ours = &entries.items[i];
        cs_library_entry *const theirs = cs_find_entry(index, ours->name);
        if (theirs == NULL) {
            CS_PUSH(arena, index, *ours);
        } else if (cs_beats_cost(ours, theirs->cost.value) ||
                   cs_beats_bound(ours, theirs->bound.value) ||
                   cs_beats_certified(ours, theirs->certified.value)) {
            cs_fail_at(arena, CS_ERROR_USAGE, path, 0,
                       "it has a better record for %s, which would be lost; choose another folder",
                       ours->name);
        } else {
            *theirs = *ours;
        }
    }
    return index;
}

static void export_entry(cs_arena *arena, const cs_library_entry *entry, const char *folder) {
    const cs_instance *const instance = cs_entry_instance(arena, entry);
    cs_output *output = cs_output_open(arena, cs_printf(arena, "%s/%s.stp", folder, entry->name));
    cs_error error;
    if (cs_instance_write(instance, output->stream, &error) != CS_OK) {
        cs_fail_at(arena, error.code, output->path, 0, "%s", error.cause);
    }
    cs_output_commit(arena, output);
    const char *const tree = cs_bundled_tree(arena, entry->name);
    if (tree != NULL) {
        output = cs_output_open(arena, cs_printf(arena, "%s/%s.sol", folder, entry->name));
        fputs(tree, output->stream);
        cs_output_commit(arena, output);
    }
}

void cs_export_library(cs_arena *arena, cs_library entries, const char *folder) {
    const char *const path = cs_printf(arena, "%s/index.csv", folder);
    const cs_library index = merged_index(arena, entries, path);
    cs_make_folder(arena, folder);
    for (int32_t i = 0; i < entries.count; i++) {
        cs_arena *const scratch = cs_arena_new(arena);
        export_entry(scratch, &entries.items[i], folder);
        cs_arena_free(scratch);
    }
    cs_write_index(arena, index, path);
}
