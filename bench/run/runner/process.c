#include "run/runner/process.h"

#include "base/deadline.h"
#include "base/error.h"
#include "run/runner/capture.h"
#include "run/runner/descendants.h"

#include <errno.h>
#include <math.h>
#include <poll.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

/* From SIGTERM to SIGKILL. */
#define GRACE_SECONDS 1.0
#define GRACE_SHARE 0.05

#define MEMORY_CHECK_SECONDS 0.02
#define LONGEST_SLEEP_SECONDS 60.0

struct cs_supervisor {
    sigset_t usual_mask;
    int signals;
};

static void release_signals(void *resource) {
    const cs_supervisor *const supervisor = resource;
    close(supervisor->signals);
    sigprocmask(SIG_SETMASK, &supervisor->usual_mask, NULL);
}

static _Noreturn void cannot_start(cs_arena *arena) {
    cs_fail(arena, CS_ERROR_IO, "cannot start a process: %s", strerror(errno));
}

cs_supervisor *cs_supervisor_new(cs_arena *arena) {
    cs_supervisor *const supervisor = CS_NEW(arena, cs_supervisor, 1);
    sigset_t watched;
    sigemptyset(&watched);
    sigaddset(&watched, SIGCHLD);
    sigaddset(&watched, SIGINT);
    sigaddset(&watched, SIGTERM);
    signal(SIGCHLD, SIG_DFL);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    sigprocmask(SIG_BLOCK, &watched, &supervisor->usual_mask);
    supervisor->signals = signalfd(-1, &watched, SFD_CLOEXEC);
    cs_defer(arena, release_signals, supervisor);
    if (supervisor->signals < 0) {
        cannot_start(arena);
    }
    return supervisor;
}

/* A request to stop stays pending, to take effect once everything is cleaned up. */
static void take_signals(cs_arena *arena) {
    sigset_t signals;
    sigpending(&signals);
    if (sigismember(&signals, SIGINT) || sigismember(&signals, SIGTERM)) {
        cs_fail(arena, CS_ERROR_IO, "interrupted");
    }
    sigemptyset(&signals);
    sigaddset(&signals, SIGCHLD);
    sigtimedwait(&signals, NULL, &(struct timespec){0});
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
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent) {
        _exit(1);
    }
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    dup2(self->errors->write_end, STDOUT_FILENO);
    dup2(self->errors->write_end, STDERR_FILENO);
    sigset_t none;
    sigemptyset(&none);
    signal(SIGTERM, SIG_DFL);
    sigprocmask(SIG_SETMASK, &none, NULL);
    self->process->body(self->output->write_end, self->process->data);
    _exit(0);
}

static void bury(void *resource) {
    child *const self = resource;
    if (self->id > 0) {
        struct rusage usage = {0};
        kill(-self->id, SIGKILL);
        kill(self->id, SIGKILL);
        wait4(self->id, &self->ending.status, 0, &usage);
        if (usage.ru_maxrss * 1024 > self->ending.peak_memory) {
            self->ending.peak_memory = usage.ru_maxrss * 1024;
        }
        cs_kill_descendants();
        self->id = 0;
    }
}

/* Leaves it a zombie, so that its group's id is still ours to signal. */
static bool has_ended(const child *self) {
    siginfo_t news = {0};
    if (waitid(P_PID, (id_t)self->id, &news, WEXITED | WNOHANG | WNOWAIT) != 0) {
        return true;
    }
    /* A wrapper script dies of SIGTERM at once, while the solver under it is still answering. */
    const bool felled = self->ending.excess == CS_EXCESS_TIME && news.si_code == CLD_KILLED;
    return news.si_pid != 0 && !(felled && cs_descendants_memory(self->id) > 0);
}

static void condemn(child *self, cs_excess excess) {
    self->ending.excess = excess;
    self->ending.killed = true;
}

static void enforce_limits(child *self) {
    const cs_process *const process = self->process;
    const double now = cs_now();
    if (now >= self->next_memory_check) {
        const int64_t memory = cs_descendants_memory(self->id);
        self->ending.peak_memory =
            memory > self->ending.peak_memory ? memory : self->ending.peak_memory;
        self->next_memory_check = now + MEMORY_CHECK_SECONDS;
    }
    if (process->memory_limit != CS_NONE && self->ending.peak_memory > process->memory_limit) {
        condemn(self, CS_EXCESS_MEMORY);
    } else if (self->output->size > process->output_limit) {
        condemn(self, CS_EXCESS_OUTPUT);
    } else if (now >= self->next_signal && self->ending.excess == CS_EXCESS_TIME) {
        condemn(self, CS_EXCESS_TIME);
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
        struct pollfd events[] = {{supervisor->signals, POLLIN, 0},
                                  {self->output->read_end, POLLIN, 0},
                                  {self->errors->read_end, POLLIN, 0}};
        const double sleep = fmin(fmin(self->next_signal, self->next_memory_check) - cs_now(),
                                  LONGEST_SLEEP_SECONDS);
        poll(events, CS_COUNT(events), (int)ceil(1000 * fmax(sleep, 0)));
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
        if (events[0].revents != 0) {
            take_signals(arena);
            if (has_ended(self)) {
                return;
            }
        }
        enforce_limits(self);
    }
}

cs_ending cs_supervise(cs_arena *arena, const cs_supervisor *supervisor,
                       const cs_process *process) {
    child *const self = CS_NEW(arena, child, 1);
    *self = (child){process, .output = cs_capture_new(arena, CS_KEEP_ALL),
                    .errors = cs_capture_new(arena, CS_KEEP_END)};
    cs_defer(arena, bury, self);
    const pid_t parent = getpid();
    self->id = fork();
    if (self->id < 0) {
        cannot_start(arena);
    }
    if (self->id == 0) {
        become_child(self, parent);
    }
    setpgid(self->id, self->id);
    watch(arena, supervisor, self);
    self->ending.seconds = cs_now() - self->started;
    bury(self);
    if (process->memory_limit != CS_NONE && self->ending.peak_memory > process->memory_limit) {
        self->ending.excess = CS_EXCESS_MEMORY;
    }
    self->ending.output = cs_capture_rest(self->output);
    self->ending.last_words = cs_capture_last_line(self->errors);
    return self->ending;
}

const char *cs_describe_status(cs_arena *arena, int status) {
    return WIFSIGNALED(status) ? cs_printf(arena, "died of signal %d (%s)", WTERMSIG(status),
                                           strsignal(WTERMSIG(status)))
                               : cs_printf(arena, "exited with status %d", WEXITSTATUS(status));
}
