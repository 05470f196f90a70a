#include "run/runner/process.h"

#include "internal.h"
#include "run/runner/capture.h"
#include "util/platform.h"
#include "util/subprocess.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* From SIGTERM to SIGKILL. */
#define GRACE_SECONDS 1.0
#define GRACE_SHARE 0.05

/* Memory is checked this often, unless that would take more than this share of the time. */
#define MEMORY_CHECK_SECONDS 0.02
#define MEMORY_CHECK_SHARE 0.1

/* Not every system says when a parent has died, so the supervisor looks. */
#define LONGEST_SLEEP_SECONDS 0.5

static const int watched[] = {SIGCHLD, SIGINT, SIGTERM};

/* The watched signals are blocked, except during poll, which their handler wakes through a pipe. */
struct cs_supervisor {
    pid_t parent;
    sigset_t usual_mask;
    struct sigaction usual_actions[CS_COUNT(watched)];
    int wake_up[2];
};

static volatile sig_atomic_t wake_up_end, stop_signal;

static void wake(int number) {
    const int saved = errno;
    stop_signal = number == SIGCHLD ? stop_signal : number;
    /* If the pipe is full, poll wakes anyway. */
    const ssize_t written = write(wake_up_end, "", 1);
    (void)written;
    errno = saved;
}

static void mask_signals(int how, sigset_t *before) {
    sigset_t signals;
    sigemptyset(&signals);
    for (size_t i = 0; i < CS_COUNT(watched); i++) {
        sigaddset(&signals, watched[i]);
    }
    sigprocmask(how, &signals, before);
}

/* A request to stop takes effect now that everything is cleaned up. */
static void release_signals(void *resource) {
    const cs_supervisor *const supervisor = resource;
    for (size_t i = 0; i < CS_COUNT(watched); i++) {
        sigaction(watched[i], &supervisor->usual_actions[i], NULL);
    }
    close(supervisor->wake_up[0]);
    close(supervisor->wake_up[1]);
    if (stop_signal != 0) {
        raise(stop_signal);
        stop_signal = 0;
    }
    sigprocmask(SIG_SETMASK, &supervisor->usual_mask, NULL);
}

cs_supervisor *cs_supervisor_new(cs_arena *arena) {
    cs_supervisor *const supervisor = CS_NEW(arena, cs_supervisor, 1);
    supervisor->parent = getppid();
    cs_pipe(arena, supervisor->wake_up);
    fcntl(supervisor->wake_up[0], F_SETFL, O_NONBLOCK);
    fcntl(supervisor->wake_up[1], F_SETFL, O_NONBLOCK);
    wake_up_end = supervisor->wake_up[1];
    cs_adopt_orphans();
    mask_signals(SIG_BLOCK, &supervisor->usual_mask);
    struct sigaction action = {.sa_handler = wake};
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < CS_COUNT(watched); i++) {
        sigaction(watched[i], &action, &supervisor->usual_actions[i]);
    }
    cs_defer(arena, release_signals, supervisor);
    return supervisor;
}

static void await(cs_arena *arena, const cs_supervisor *supervisor, struct pollfd *events,
                  nfds_t count, double seconds) {
    mask_signals(SIG_UNBLOCK, NULL);
    poll(events, count, (int)ceil(1000 * fmax(fmin(seconds, LONGEST_SLEEP_SECONDS), 0)));
    mask_signals(SIG_BLOCK, NULL);
    for (char byte = 0; read(supervisor->wake_up[0], &byte, 1) > 0;) {
    }
    stop_signal = getppid() == supervisor->parent ? stop_signal : SIGTERM;
    if (stop_signal != 0) {
        cs_fail(arena, CS_ERROR_IO, "interrupted");
    }
}

typedef struct child {
    const cs_process *process;
    pid_t id; /* also of its process group; 0 once it has been waited for */
    cs_capture *output, *errors;
    double started, next_signal, next_memory_check;
    cs_ending ending;
} child;

static _Noreturn void become_child(const child *self, pid_t parent) {
    setpgid(0, 0);
    if (!cs_end_with_parent(parent, SIGKILL)) {
        _exit(1);
    }
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    dup2(self->errors->write_end, STDOUT_FILENO);
    dup2(self->errors->write_end, STDERR_FILENO);
    for (size_t i = 0; i < CS_COUNT(watched); i++) {
        signal(watched[i], SIG_DFL);
    }
    mask_signals(SIG_UNBLOCK, NULL);
    self->process->body(self->output->write_end, self->process->data);
    _exit(0);
}

static void reap(void *resource) {
    child *const self = resource;
    if (self->id > 0) {
        struct rusage usage = {0};
        kill(-self->id, SIGKILL);
        kill(self->id, SIGKILL);
        wait4(self->id, &self->ending.status, 0, &usage);
        if (cs_peak_resident(&usage) > self->ending.peak_memory) {
            self->ending.peak_memory = cs_peak_resident(&usage);
        }
        cs_kill_descendants();
        self->id = 0;
    }
}

/* Leaves it a zombie, so that its group's id is still ours to signal. */
static bool has_ended(cs_arena *arena, const child *self) {
    siginfo_t state = {0};
    if (waitid(P_PID, (id_t)self->id, &state, WEXITED | WNOHANG | WNOWAIT) != 0) {
        return true;
    }
    /* A wrapper script dies of SIGTERM at once, while the solver under it is still answering. */
    const bool terminated = self->ending.excess == CS_EXCESS_TIME && state.si_code == CLD_KILLED;
    return state.si_pid != 0 && !(terminated && cs_descendants_memory(arena, self->id) > 0);
}

static void kill_for(child *self, cs_excess excess) {
    self->ending.excess = excess;
    self->ending.killed = true;
}

static void enforce_limits(cs_arena *arena, child *self) {
    const cs_process *const process = self->process;
    const double now = cs_now();
    if (now >= self->next_memory_check) {
        const int64_t memory = cs_descendants_memory(arena, self->id);
        self->ending.peak_memory =
            memory > self->ending.peak_memory ? memory : self->ending.peak_memory;
        self->next_memory_check =
            now + fmax(MEMORY_CHECK_SECONDS, (cs_now() - now) / MEMORY_CHECK_SHARE);
    }
    if (process->memory_limit != CS_NONE && self->ending.peak_memory > process->memory_limit) {
        kill_for(self, CS_EXCESS_MEMORY);
    } else if (self->output->size > process->output_limit) {
        kill_for(self, CS_EXCESS_OUTPUT);
    } else if (now >= self->next_signal && self->ending.excess == CS_EXCESS_TIME) {
        kill_for(self, CS_EXCESS_TIME);
    } else if (now >= self->next_signal) {
        self->ending.excess = CS_EXCESS_TIME;
        self->next_signal = now + GRACE_SECONDS + GRACE_SHARE * process->time_limit;
        kill(-self->id, SIGTERM);
    }
}

static void start_clock(child *self, double extra) {
    self->started = cs_now();
    self->next_signal = self->started + self->process->time_limit + extra;
}

static void watch(cs_arena *arena, const cs_supervisor *supervisor, child *self) {
    bool preparing = self->process->prepares;
    start_clock(self, preparing ? CS_PREPARING_SECONDS : 0);
    self->next_memory_check =
        self->process->memory_limit == CS_NONE ? (double)NAN : cs_now() + MEMORY_CHECK_SECONDS;
    while (!self->ending.killed) {
        struct pollfd events[] = {{supervisor->wake_up[0], POLLIN, 0},
                                  {self->output->read_end, POLLIN, 0},
                                  {self->errors->read_end, POLLIN, 0}};
        await(arena, supervisor, events, CS_COUNT(events),
              fmin(self->next_signal, self->next_memory_check) - cs_now());
        if (events[1].revents != 0) {
            cs_capture_more(self->output);
        }
        if (events[2].revents != 0) {
            cs_capture_more(self->errors);
        }
        if (preparing && self->output->size > 0 && self->ending.excess == CS_EXCESS_NONE) {
            preparing = false;
            start_clock(self, 0);
        }
        if (has_ended(arena, self)) {
            return;
        }
        enforce_limits(arena, self);
    }
}

cs_ending cs_supervise(cs_arena *arena, const cs_supervisor *supervisor,
                       const cs_process *process) {
    child *const self = CS_NEW(arena, child, 1);
    *self = (child){process, .output = cs_capture_new(arena, CS_KEEP_ALL),
                    .errors = cs_capture_new(arena, CS_KEEP_END)};
    cs_defer(arena, reap, self);
    const pid_t parent = getpid();
    self->id = fork();
    if (self->id < 0) {
        cs_fail(arena, CS_ERROR_IO, "cannot start a process: %s", strerror(errno));
    }
    if (self->id == 0) {
        become_child(self, parent);
    }
    setpgid(self->id, self->id);
    watch(arena, supervisor, self);
    self->ending.seconds = cs_now() - self->started;
    reap(self);
    if (process->memory_limit != CS_NONE && self->ending.peak_memory > process->memory_limit) {
        self->ending.excess = CS_EXCESS_MEMORY;
    }
    self->ending.output = cs_capture_rest(self->output);
    self->ending.last_error = cs_capture_last_line(self->errors);
    return self->ending;
}

void cs_execute(int output, const void *program) {
    enum { CANNOT_RUN_STATUS = 127 };
    const cs_program *const self = program;
    const int input = open(self->input, O_RDONLY | O_CLOEXEC);
    if (input >= 0 && dup2(input, STDIN_FILENO) >= 0 && dup2(output, STDOUT_FILENO) >= 0 &&
        (self->directory == NULL || chdir(self->directory) == 0)) {
        execvp(self->arguments[0], self->arguments);
    }
    dprintf(STDERR_FILENO, "cannot run %s: %s\n", self->arguments[0], strerror(errno));
    _exit(CANNOT_RUN_STATUS);
}

const char *cs_describe_status(cs_arena *arena, int status) {
    return WIFSIGNALED(status) ? cs_printf(arena, "died of signal %d (%s)", WTERMSIG(status),
                                           strsignal(WTERMSIG(status)))
                               : cs_printf(arena, "exited with status %d", WEXITSTATUS(status));
}
