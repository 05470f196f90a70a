/* For posix_spawn_file_actions_addchdir_np and environ. */
#define _GNU_SOURCE

#include "util/subprocess.h"

#include "internal.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <spawn.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#ifndef __GLIBC__
extern char **environ;
#endif

enum { STREAM_COUNT = 3, SIGNAL_STATUS = 128 };

static _Noreturn void cannot_run(cs_arena *arena, const cs_subprocess *program, int cause) {
    cs_fail(arena, CS_ERROR_IO, "cannot run %s: %s", program->arguments[0], strerror(cause));
}

void cs_pipe(cs_arena *arena, int ends[static 2]) {
    if (pipe(ends) != 0) {
        cs_fail(arena, CS_ERROR_IO, "cannot make a pipe: %s", strerror(errno));
    }
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
}

static void close_file(void *file) {
    fclose(file);
}

/* The streams are files. Unlike pipes they never fill up, so nobody waits for anybody. */
static int temporary_file(cs_arena *arena, const cs_subprocess *program, const char *text) {
    FILE *const file = tmpfile();
    if (file == NULL) {
        cannot_run(arena, program, errno);
    }
    cs_defer(arena, close_file, file);
    const int descriptor = fileno(file);
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    const size_t size = text == NULL ? 0 : strlen(text);
    if (size > 0 && pwrite(descriptor, text, size, 0) != (ssize_t)size) {
        cannot_run(arena, program, ENOSPC);
    }
    return descriptor;
}

static char *contents(cs_arena *arena, const cs_subprocess *program, int descriptor, size_t *size) {
    struct stat status;
    if (fstat(descriptor, &status) != 0) {
        cannot_run(arena, program, errno);
    }
    *size = (size_t)status.st_size;
    char *const text = CS_NEW(arena, char, status.st_size + 1);
    if (pread(descriptor, text, *size, 0) != status.st_size) {
        cannot_run(arena, program, EIO);
    }
    return text;
}

static void destroy_actions(void *actions) {
    posix_spawn_file_actions_destroy(actions);
}

static pid_t start(cs_arena *arena, const cs_subprocess *program, const int streams[STREAM_COUNT]) {
    CS_ENSURE(arena, program->arguments[0] != NULL);
    CS_VECTOR(char *) words = {0};
    for (const char *const *argument = program->arguments; *argument != NULL; argument++) {
        CS_PUSH(arena, words, cs_printf(arena, "%s", *argument));
    }
    CS_PUSH(arena, words, NULL);

    posix_spawn_file_actions_t *const actions = CS_NEW(arena, posix_spawn_file_actions_t, 1);
    int cause = posix_spawn_file_actions_init(actions);
    cs_defer(arena, destroy_actions, actions);
    for (int i = 0; cause == 0 && i < STREAM_COUNT; i++) {
        cause = posix_spawn_file_actions_adddup2(actions, streams[i], i);
    }
    if (cause == 0 && program->directory != NULL) {
        if (access(program->directory, X_OK) != 0) {
            cs_fail_at(arena, CS_ERROR_IO, program->directory, 0, "%s", strerror(errno));
        }
        cause = posix_spawn_file_actions_addchdir_np(actions, program->directory);
    }
    const char *const name = program->arguments[0];
    pid_t child = 0;
    posix_spawnattr_t attributes;
    if (cause == 0 && (cause = posix_spawnattr_init(&attributes)) == 0) {
        posix_spawnattr_setflags(&attributes, program->time_limit > 0 ? POSIX_SPAWN_SETPGROUP : 0);
        cause = posix_spawnp(&child, name, actions, &attributes, words.items, environ);
        posix_spawnattr_destroy(&attributes);
    }
    if (cause == ENOENT) {
        cs_fail(arena, CS_ERROR_IO, "%s was not found on PATH; install %s", name,
                program->package != NULL ? program->package : name);
    }
    if (cause != 0) {
        cannot_run(arena, program, cause);
    }
    return child;
}

/* Looks ever less often, and so is at most an eighth late. Leaves the child to be waited for. */
static bool ends_within(pid_t child, double seconds) {
    const double started = cs_now();
    siginfo_t ended = {0};
    while (waitid(P_PID, (id_t)child, &ended, WEXITED | WNOHANG | WNOWAIT) == 0 &&
           ended.si_pid == 0) {
        const double spent = cs_now() - started;
        if (spent > seconds) {
            return false;
        }
        nanosleep(&(struct timespec){.tv_nsec = (long)(fmin(spent / 8, 0.1) * 1e9)}, NULL);
    }
    return true;
}

cs_subprocess_result cs_run_subprocess(cs_arena *arena, const cs_subprocess *program) {
    cs_arena *const scratch = cs_arena_new(arena);
    int streams[STREAM_COUNT];
    for (int i = 0; i < STREAM_COUNT; i++) {
        streams[i] = temporary_file(scratch, program, i == STDIN_FILENO ? program->input : NULL);
    }
    const pid_t child = start(scratch, program, streams);
    const bool timed_out = program->time_limit > 0 && !ends_within(child, program->time_limit);
    if (program->time_limit > 0) {
        kill(-child, SIGKILL);
    }
    int ending = 0;
    while (waitpid(child, &ending, 0) < 0) {
        if (errno != EINTR) {
            cannot_run(arena, program, errno);
        }
    }
    cs_subprocess_result result = {.status = WIFEXITED(ending) ? WEXITSTATUS(ending)
                                                               : SIGNAL_STATUS + WTERMSIG(ending),
                                   .timed_out = timed_out};
    result.output = contents(arena, program, streams[STDOUT_FILENO], &result.output_size);
    size_t size = 0;
    char *const errors = contents(arena, program, streams[STDERR_FILENO], &size);
    while (size > 0 && errors[size - 1] == '\n') {
        errors[--size] = '\0';
    }
    result.errors = errors;
    cs_arena_free(scratch);
    return result;
}
