#include "run/rule/coprocess.h"

#include "run/runner/process.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <pthread.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; /* NOLINT(readability-redundant-declaration): only some systems declare it */

#define PARTING_SECONDS 0.5
#define BLANKS " \t\r\n"

enum { INPUT, OUTPUT, ERRORS, LIFELINE, PIPE_COUNT };
enum { BLOCK_BYTES = 1 << 16, SPARE_BYTES = 1 << 20, LOOK_AGAIN_MS = 50, LAST_ERROR_BYTES = 300 };

struct cs_coprocess {
    cs_arena *arena;
    int pipes[PIPE_COUNT]; /* our ends; -1 once closed */
    pid_t guard;           /* leads the group */
    pid_t id;              /* 0 once it has been waited for */
    int status;
    bool owes_answer;
    CS_VECTOR(char) output; /* followed by a NUL */
    int32_t taken;          /* bytes of it that made the last answer */
    char last_error[LAST_ERROR_BYTES];
    bool last_error_ended;
};

static void close_pipe(int *descriptor) {
    if (*descriptor >= 0) {
        close(*descriptor);
        *descriptor = -1;
    }
}

/* Closes the pipe at its end. */
static int32_t read_some(int *descriptor, char *block) {
    const ssize_t count = *descriptor < 0 ? 0 : read(*descriptor, block, BLOCK_BYTES);
    if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR)) {
        close_pipe(descriptor);
    }
    return count > 0 ? (int32_t)count : 0;
}

static void pass_on_errors(cs_coprocess *program) {
    char block[BLOCK_BYTES];
    const int32_t count = read_some(&program->pipes[ERRORS], block);
    fwrite(block, 1, (size_t)count, stderr);
    size_t length = strlen(program->last_error);
    for (int32_t i = 0; i < count; i++) {
        const bool ends = block[i] == '\n' || block[i] == '\r';
        length = program->last_error_ended && !ends ? 0 : length;
        program->last_error_ended = ends;
        if (!ends && length + 1 < sizeof program->last_error) {
            program->last_error[length++] = block[i];
        }
    }
    program->last_error[length] = '\0';
}

static bool has_ended(cs_coprocess *program) {
    if (program->id > 0 && waitpid(program->id, &program->status, WNOHANG) != 0) {
        program->id = 0;
    }
    return program->id == 0;
}

static bool await_end(cs_coprocess *program) {
    close_pipe(&program->pipes[INPUT]);
    const double until = cs_now() + PARTING_SECONDS;
    while (!has_ended(program) && cs_now() < until) {
        poll(&(struct pollfd){program->pipes[ERRORS], POLLIN, 0}, 1, 1);
        pass_on_errors(program);
    }
    pass_on_errors(program);
    return has_ended(program);
}

static void kill_and_reap(pid_t process) {
    if (process > 0) {
        kill(process, SIGKILL);
        while (waitpid(process, NULL, 0) < 0 && errno == EINTR) {
        }
    }
}

static void stop(void *resource) {
    cs_coprocess *const program = resource;
    if (!program->owes_answer) {
        await_end(program);
    }
    if (program->guard > 0) {
        kill(-program->guard, SIGKILL);
    }
    kill_and_reap(program->id);
    kill_and_reap(program->guard);
    for (int i = 0; i < PIPE_COUNT; i++) {
        close_pipe(&program->pipes[i]);
    }
}

/* Returns 0 or an errno. A stream of -1 is closed. With a group of 0 it leads a new one. */
static int spawn(pid_t *id, char *const *arguments, char *const *variables, const int streams[3],
                 pid_t group) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    sigset_t none;
    sigemptyset(&none);
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    posix_spawnattr_setpgroup(&attributes, group);
    posix_spawnattr_setsigmask(&attributes, &none);
    int cause = 0;
    for (int i = 0; cause == 0 && i < 3; i++) {
        cause = streams[i] < 0 ? posix_spawn_file_actions_addclose(&actions, i)
                               : posix_spawn_file_actions_adddup2(&actions, streams[i], i);
    }
    cause = cause != 0
                ? cause
                : posix_spawnp(id, arguments[0], &actions, &attributes, arguments, variables);
    *id = cause == 0 ? *id : 0;
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    return cause;
}

static int open_pipes(int ours[PIPE_COUNT], int theirs[PIPE_COUNT]) {
    for (int i = 0; i < PIPE_COUNT; i++) {
        int ends[2];
        if (pipe(ends) != 0) {
            return errno;
        }
        const bool we_write = i == INPUT || i == LIFELINE;
        ours[i] = ends[we_write];
        theirs[i] = ends[!we_write];
        fcntl(ours[i], F_SETFD, FD_CLOEXEC);
        fcntl(theirs[i], F_SETFD, FD_CLOEXEC);
        fcntl(ours[i], F_SETFL, O_NONBLOCK);
    }
    return 0;
}

/* The guard waits for the end of a pipe that only we can write to, and then kills its group. The
 * lock keeps another thread's child from inheriting a pipe before it is marked close-on-exec. */
static int start_group(cs_coprocess *program, char *const *arguments, char *const *variables) {
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    char *const guard[] = {(char[]){"/bin/sh"}, (char[]){"-c"},
                           (char[]){"trap '' TERM HUP INT; read line; kill -s KILL 0"}, NULL};
    int theirs[PIPE_COUNT] = {-1, -1, -1, -1};
    pthread_mutex_lock(&lock);
    int cause = open_pipes(program->pipes, theirs);
    if (cause == 0) {
        cause = spawn(&program->guard, guard, variables, (int[]){theirs[LIFELINE], -1, -1}, 0);
    }
    if (cause == 0) {
        cause = spawn(&program->id, arguments, variables, theirs, program->guard);
    }
    for (int i = 0; i < PIPE_COUNT; i++) {
        close_pipe(&theirs[i]);
    }
    pthread_mutex_unlock(&lock);
    return cause;
}

cs_coprocess *cs_coprocess_start(cs_arena *arena, const char *const *arguments) {
    CS_ENSURE(arena, arguments[0] != NULL);
    CS_VECTOR(char *) words = {0};
    for (const char *const *argument = arguments; *argument != NULL; argument++) {
        CS_PUSH(arena, words, cs_printf(arena, "%s", *argument));
    }
    CS_PUSH(arena, words, NULL);
    /* Python would otherwise hold back what it prints to a pipe. */
    CS_VECTOR(char *) variables = {0};
    CS_PUSH(arena, variables, cs_printf(arena, "PYTHONUNBUFFERED=1"));
    for (char **variable = environ; *variable != NULL; variable++) {
        CS_PUSH(arena, variables, *variable);
    }
    CS_PUSH(arena, variables, NULL);

    cs_coprocess *const program = CS_NEW(arena, cs_coprocess, 1);
    *program = (cs_coprocess){arena, .pipes = {-1, -1, -1, -1}};
    cs_defer(arena, stop, program);
    const int cause = start_group(program, words.items, variables.items);
    if (cause != 0) {
        cs_fail(arena, CS_ERROR_IO, "cannot run %s: %s", arguments[0], strerror(cause));
    }
    return program;
}

static int32_t read_output(cs_coprocess *program) {
    __typeof__(program->output) *const output = &program->output;
    output->items = cs_reserve(program->arena, output->items, &output->capacity,
                               (int64_t)output->count + BLOCK_BYTES + 1, 1);
    char *const block = output->items + output->count;
    const int32_t count = read_some(&program->pipes[OUTPUT], block);
    for (int32_t i = 0; i < count; i++) {
        block[i] = (char)(block[i] == '\0' ? '\x01' : block[i]); /* as wrong, but no end of text */
    }
    output->count += count;
    block[count] = '\0';
    return count;
}

/* What the program will not read is dropped. */
static size_t write_some(cs_coprocess *program, const char *bytes, size_t count) {
    const ssize_t written = write(program->pipes[INPUT], bytes, count);
    return written >= 0 ? (size_t)written : errno == EAGAIN || errno == EINTR ? 0 : count;
}

static cs_reply ending(cs_coprocess *program) {
    const char *const how = await_end(program) ? cs_describe_status(program->arena, program->status)
                                               : "closed its output";
    return (cs_reply){CS_REPLY_ENDED,
                      cs_printf(program->arena, "%s%s%s", how,
                                program->last_error[0] == '\0' ? "" : ": ", program->last_error)};
}

/* The first line that is not blank, if it is complete. */
static const char *take_line(cs_coprocess *program, bool at_end) {
    char *const line = program->output.items + strspn(program->output.items, BLANKS);
    char *const end = line + strcspn(line, "\n");
    if (*line == '\0' || (*end == '\0' && !at_end)) {
        return NULL;
    }
    program->taken = (int32_t)(end - program->output.items) + (*end != '\0');
    program->owes_answer = false;
    *end = '\0';
    return line;
}

/* Writes and reads at once, since either pipe may fill up. */
static cs_reply await_line(cs_coprocess *program, const char *question, cs_deadline deadline) {
    const size_t size = strlen(question);
    size_t sent = write_some(program, question, size);
    for (;;) {
        struct pollfd events[] = {{sent < size ? program->pipes[INPUT] : -1, POLLOUT, 0},
                                  {program->pipes[OUTPUT], POLLIN, 0},
                                  {program->pipes[ERRORS], POLLIN, 0}};
        poll(events, CS_COUNT(events),
             (int)ceil(fmin(LOOK_AGAIN_MS, 1000 * cs_seconds_left(deadline))));
        sent += events[INPUT].revents != 0 ? write_some(program, question + sent, size - sent) : 0;
        if (events[ERRORS].revents != 0) {
            pass_on_errors(program);
        }
        /* A child of the program may hold the pipe open after its end. */
        const bool ended = events[OUTPUT].revents == 0 && has_ended(program);
        const bool at_end = read_output(program) == 0 && (ended || program->pipes[OUTPUT] < 0);
        const bool too_long = (size_t)program->output.count > 2 * size + SPARE_BYTES;
        const char *const line =
            sent == size || at_end || too_long ? take_line(program, at_end) : NULL;
        if (line != NULL) {
            return (cs_reply){CS_REPLY_LINE, line};
        }
        if (at_end) {
            return ending(program);
        }
        if (too_long) {
            return (cs_reply){CS_REPLY_TOO_LONG, program->output.items};
        }
        if (cs_expired(deadline)) {
            return (cs_reply){CS_REPLY_LATE, NULL};
        }
    }
}

cs_reply cs_coprocess_ask(cs_coprocess *program, const char *question, cs_deadline deadline) {
    program->owes_answer = true;
    if (program->taken > 0) {
        read_output(program);
        const char *const rest = program->output.items + program->taken;
        if (rest[strspn(rest, BLANKS)] != '\0') {
            return (cs_reply){CS_REPLY_UNASKED, rest + strspn(rest, BLANKS)};
        }
    }
    program->output.count = 0;
    return await_line(program, question, deadline);
}
