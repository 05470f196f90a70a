#include "run/suite/solver_files.h"

#include "run/suite/command_line.h"
#include "run/suite/members.h"

#include <fnmatch.h>
#include <string.h>
#include <sys/stat.h>

/* What parts a file's name from the rest of --config=FILE, @FILE or the text of `sh -c`. */
#define SEPARATORS " \t=@,:;|&<>()'\""

/* What is missing, or no regular file, counts as empty. */
static void hash_file(cs_hash *hash, const char *path) {
    struct stat status;
    FILE *const stream =
        stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rbe") : NULL;
    if (stream == NULL) {
        return;
    }
    char block[BUFSIZ];
    while (!feof(stream) && !ferror(stream)) {
        cs_hash_bytes(hash, block, fread(block, 1, sizeof block, stream));
    }
    fclose(stream);
}

static cs_key content_of(const char *path) {
    cs_hash hash = cs_hash_start();
    hash_file(&hash, path);
    return cs_hash_key(hash);
}

static const char *without_dot(const char *path) {
    return path + (strncmp(path, "./", 2) == 0 ? 2 : 0);
}

static bool is_listed(cs_words patterns, const char *name) {
    for (int32_t i = 0; i < patterns.count; i++) {
        if (strcmp(without_dot(patterns.items[i]), without_dot(name)) == 0 ||
            fnmatch(without_dot(patterns.items[i]), without_dot(name), 0) == 0) {
            return true;
        }
    }
    return false;
}

/* The word, what follows its first '=', and its pieces; but not where a shell sends output. */
static void add_names(cs_arena *arena, const char *word, cs_words *names, cs_words *written) {
    CS_PUSH(arena, *names, word);
    if (strchr(word, '=') != NULL) {
        CS_PUSH(arena, *names, strchr(word, '=') + 1);
    }
    while (*word != '\0') {
        const size_t gap = strspn(word, SEPARATORS);
        const size_t length = strcspn(word + gap, SEPARATORS);
        cs_words *const list = memchr(word, '>', gap) != NULL ? written : names;
        CS_PUSH(arena, *list, cs_printf(arena, "%.*s", (int)length, word + gap));
        word += gap + length;
    }
}

static bool has_file(cs_solver_files files, const char *path) {
    for (int32_t i = 0; i < files.count; i++) {
        if (strcmp(files.items[i].path, path) == 0) {
            return true;
        }
    }
    return false;
}

/* Keys in stored databases hash the bytes of a solver's one file, so nothing else goes in. */
cs_solver_files cs_hash_solver_files(cs_arena *arena, const cs_suite *suite, const cs_block *block,
                                     const char *command, cs_hash *hash) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_words words = cs_split_command(scratch, command);
    cs_words names = {0};
    cs_words written = {0};
    for (int32_t i = 0; i < block->writes.count; i++) {
        CS_PUSH(scratch, written, block->writes.items[i]);
    }
    for (int32_t i = 0; i < words.count; i++) {
        const char *const word = words.items[i];
        /* A program without a slash is found on PATH, not in the suite's folder. */
        if (i > 0 || strchr(word, '/') != NULL) {
            add_names(scratch, word, &names, &written);
        }
    }
    const cs_words listed = cs_match_files(scratch, suite, block);
    for (int32_t i = 0; i < listed.count; i++) {
        CS_PUSH(scratch, names, listed.items[i]);
    }
    cs_solver_files files = {0};
    for (int32_t i = 0; i < names.count; i++) {
        const char *const path = cs_suite_path(scratch, suite, without_dot(names.items[i]));
        if (!is_listed(written, names.items[i]) && !has_file(files, path)) {
            hash_file(hash, path);
            CS_PUSH(arena, files, (cs_solver_file){cs_printf(arena, "%s", path), content_of(path)});
        }
    }
    cs_arena_free(scratch);
    return files;
}

cs_words cs_changed_solver_files(cs_arena *arena, const cs_plan *plan) {
    cs_solver_files seen = {0};
    cs_words notices = {0};
    for (int32_t t = 0; t < plan->tasks.count; t++) {
        const cs_planned_solver *const solver = plan->tasks.items[t].solver;
        for (int32_t i = 0; solver != NULL && i < solver->files.count; i++) {
            const cs_solver_file file = solver->files.items[i];
            if (has_file(seen, file.path)) {
                continue;
            }
            CS_PUSH(arena, seen, file);
            if (strcmp(content_of(file.path).text, file.content.text) != 0) {
                CS_PUSH(arena, notices,
                        cs_printf(arena,
                                  "%s changed while the suite ran, so the runs of [solver %s] will "
                                  "be done again; if it is the solver's output, list it under "
                                  "`writes`",
                                  file.path, solver->section));
            }
        }
    }
    return notices;
}
