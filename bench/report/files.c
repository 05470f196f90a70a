#include "report/files.h"

#include "internal.h"
#include "util/output_file.h"
#include "util/text.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

cs_bytes cs_read_whole_file(cs_arena *arena, const char *path) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_source *const source = cs_source_open(scratch, path);
    cs_bytes file = {0};
    int32_t capacity = 0;
    for (size_t got = BUFSIZ; got == BUFSIZ; file.size += got) {
        file.text = cs_reserve(arena, file.text, &capacity, (int64_t)file.size + BUFSIZ + 1, 1);
        got = cs_source_read(source, file.text + file.size, BUFSIZ);
    }
    file.text[file.size] = '\0';
    cs_arena_free(scratch);
    return file;
}

char *cs_read_script_file(cs_arena *arena, const char *path) {
    const cs_bytes file = cs_read_whole_file(arena, path);
    if (strlen(file.text) != file.size) {
        cs_fail_at(arena, CS_ERROR_INPUT, path, 0, "a script must be UTF-8 text");
    }
    const char *const unmarked = cs_after(file.text, "\xEF\xBB\xBF");
    char *kept = file.text;
    for (const char *at = unmarked != NULL ? unmarked : file.text; *at != '\0'; at++) {
        if (at[0] != '\r' || at[1] != '\n') {
            *kept++ = *at;
        }
    }
    *kept = '\0';
    return file.text;
}

void cs_write_whole_file(cs_arena *arena, const char *path, const char *bytes, size_t size) {
    cs_output *const output = cs_output_open(arena, path);
    fwrite(bytes, 1, size, output->stream);
    cs_output_commit(arena, output);
}

static void close_memory_file(void *resource) {
    cs_memory_file *const file = resource;
    fclose(file->stream);
    free(file->bytes.text);
}

cs_memory_file *cs_open_memory_file(cs_arena *arena) {
    cs_memory_file *const file = CS_NEW(arena, cs_memory_file, 1);
    file->stream = open_memstream(&file->bytes.text, &file->bytes.size);
    if (file->stream == NULL) {
        cs_fail(arena, CS_ERROR_MEMORY, "out of memory");
    }
    cs_defer(arena, close_memory_file, file);
    return file;
}

cs_bytes cs_memory_file_bytes(cs_arena *arena, cs_memory_file *file) {
    if (fflush(file->stream) != 0 || ferror(file->stream)) {
        cs_fail(arena, CS_ERROR_MEMORY, "out of memory");
    }
    return file->bytes;
}

bool cs_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static void close_folder(void *folder) {
    closedir(folder);
}

cs_words cs_list_folder(cs_arena *arena, const char *folder) {
    cs_arena *const scratch = cs_arena_new(arena);
    DIR *const stream = opendir(folder);
    if (stream == NULL) {
        cs_fail_at(arena, CS_ERROR_INPUT, folder, 0, "cannot open the folder: %s", strerror(errno));
    }
    cs_defer(scratch, close_folder, stream);
    cs_words names = {0};
    for (const struct dirent *entry; (entry = readdir(stream)) != NULL;) {
        if (entry->d_name[0] != '.') {
            CS_PUSH(arena, names, cs_printf(arena, "%s", entry->d_name));
        }
    }
    cs_arena_free(scratch);
    if (names.count > 0) {
        qsort(names.items, (size_t)names.count, sizeof *names.items, cs_compare_texts);
    }
    return names;
}

const char *cs_after(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

char *cs_stem(cs_arena *arena, const char *name, const char *extension) {
    const char *const dot = strrchr(name, '.');
    return dot == NULL || strcmp(dot, extension) != 0
               ? NULL
               : cs_printf(arena, "%.*s", (int)(dot - name), name);
}
