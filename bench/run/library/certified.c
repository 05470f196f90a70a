#include "run/library/certified.h"

#include "util/platform.h"
#include "util/printable.h"
#include "util/subprocess.h"

#include <string.h>
#include <unistd.h>

enum { LONGEST_COMMAND = 400 };

/* Beside this program, or else on PATH. */
static const char *checker(cs_arena *arena) {
    static const char name[] = "covsteiner-check";
    const char *const own = cs_this_program(arena);
    const char *const slash = strrchr(own, '/');
    const char *const beside =
        slash == NULL ? name : cs_printf(arena, "%.*s/%s", (int)(slash - own), own, name);
    return access(beside, X_OK) == 0 ? beside : name;
}

static const char *command_in(cs_arena *arena, const char *path) {
    char line[LONGEST_COMMAND] = "";
    FILE *const file = fopen(path, "r");
    if (file != NULL) {
        line[fread(line, 1, sizeof line - 1, file)] = '\0';
        fclose(file);
    }
    line[strcspn(line, "\r\n")] = '\0';
    return strncmp(line, "# ", 2) == 0 && line[2] != '\0' ? cs_printable(arena, line + 2) : NULL;
}

cs_record cs_certified_record(cs_arena *arena, const cs_library_entry *entry, const char *path) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_subprocess_result verdict = cs_run_subprocess(
        scratch, &(cs_subprocess){
                     .arguments = (const char *[]){checker(scratch), "-", path, NULL},
                     .input = cs_instance_text(scratch, cs_entry_instance(scratch, entry)).bytes,
                     .package = "covsteiner"});
    const char *const last = strrchr(verdict.output, ' ');
    cs_record record = {.command = command_in(arena, path), .build = "certificate"};
    if (verdict.status != 0 || last == NULL ||
        !cs_parse_number(cs_printf(scratch, "%.*s", (int)strcspn(last + 1, "\n"), last + 1),
                         &record.value)) {
        cs_fail(arena, CS_ERROR_REJECTED,
                "%s is no certificate for %s, and nothing was changed: %s", path, entry->name,
                verdict.errors);
    }
    cs_arena_free(scratch);
    return record;
}
