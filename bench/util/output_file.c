#include "util/output_file.h"

#include "internal.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static _Noreturn void cannot_write(cs_arena *arena, const cs_output *output) {
    cs_fail_at(arena, CS_ERROR_IO, output->stream == stdout ? "standard output" : output->path, 0,
               "cannot write: %s", strerror(errno != 0 ? errno : EIO));
}

static void discard(void *resource) {
    const cs_output *const output = resource;
    if (output->stream != NULL && output->stream != stdout) {
        fclose(output->stream);
    }
    if (output->temporary != NULL) {
        unlink(output->temporary);
    }
}

static mode_t default_mode(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_temporary(cs_arena *arena, cs_output *output, mode_t mode) {
    char resolved[PATH_MAX];
    output->target =
        realpath(output->path, resolved) != NULL ? cs_printf(arena, "%s", resolved) : output->path;
    char *const name = cs_printf(arena, "%s.XXXXXX", output->target);
    const int descriptor = mkstemp(name);
    if (descriptor < 0) {
        return NULL;
    }
    output->temporary = name;
    fchmod(descriptor, mode);
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    FILE *const stream = fdopen(descriptor, "w");
    if (stream == NULL) {
        close(descriptor);
    }
    return stream;
}

cs_output *cs_output_open(cs_arena *arena, const char *path) {
    cs_output *const output = CS_NEW(arena, cs_output, 1);
    output->path = cs_printf(arena, "%s", path);
    cs_defer(arena, discard, output);
    struct stat status;
    if (strcmp(path, "-") == 0) {
        output->stream = stdout;
    } else if (stat(path, &status) != 0) {
        output->stream = open_temporary(arena, output, default_mode());
    } else if (!S_ISREG(status.st_mode)) {
        output->stream = fopen(path, "we");
    } else if (access(path, W_OK) == 0) {
        output->stream = open_temporary(arena, output, status.st_mode & 0777);
    }
    if (output->stream == NULL) {
        cannot_write(arena, output);
    }
    return output;
}

void cs_output_check(cs_arena *arena, const char *path) {
    /* Closing a pipe would tell its reader that everything has been written. */
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISFIFO(status.st_mode)) {
        cs_arena *const scratch = cs_arena_new(arena);
        cs_output_open(scratch, path);
        cs_arena_free(scratch);
    }
}

void cs_output_commit(cs_arena *arena, cs_output *output) {
    FILE *const stream = output->stream;
    if (fflush(stream) != 0 || ferror(stream) ||
        (output->temporary != NULL && fsync(fileno(stream)) != 0)) {
        cannot_write(arena, output);
    }
    output->stream = NULL;
    if ((stream != stdout && fclose(stream) != 0) ||
        (output->temporary != NULL && rename(output->temporary, output->target) != 0)) {
        cannot_write(arena, output);
    }
    output->temporary = NULL;
}

bool cs_same_file(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    if (b == NULL || strcmp(a, "-") == 0) {
        return false;
    }
    if (stat(a, &first) != 0 || stat(b, &second) != 0) {
        return strcmp(a, b) == 0;
    }
    return S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

void cs_make_folder(cs_arena *arena, const char *folder) {
    char *const path = cs_printf(arena, "%s/", folder);
    for (char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        struct stat status;
        if (mkdir(path, 0777) != 0) {
            const int cause = errno == EEXIST ? ENOTDIR : errno;
            if (stat(path, &status) != 0 || !S_ISDIR(status.st_mode)) {
                cs_fail_at(arena, CS_ERROR_IO, path, 0, "cannot make the folder: %s",
                           strerror(cause));
            }
        }
        *slash = '/';
    }
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    remove(path);
    return 0;
}

static void remove_folder(void *path) {
    enum { OPEN_FOLDERS = 16 };
    nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

const char *cs_temporary_folder(cs_arena *arena, const char *parent, const char *prefix) {
    char *const folder = cs_printf(arena, "%s/%s-XXXXXX", parent, prefix);
    if (mkdtemp(folder) == NULL) {
        cs_fail_at(arena, CS_ERROR_IO, parent, 0, "cannot write in the folder: %s",
                   strerror(errno));
    }
    cs_defer(arena, remove_folder, folder);
    return folder;
}
