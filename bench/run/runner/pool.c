#include "run/runner/pool.h"

#include "internal.h"
#include "run/runner/process.h"
#include "run/runner/worker.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct worker {
    pid_t id;        /* 0 if it is not running */
    const void *tag; /* NULL while it is idle */
} worker;

struct cs_pool {
    cs_arena *arena;
    int32_t size, busy;
    int32_t last_served;
    worker *workers;
    struct pollfd *sockets; /* by worker */
};

static void start_worker(cs_pool *pool, int32_t index) {
    int ends[2];
    const pid_t runner = getpid();
    const pid_t id = socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 ? fork() : -1;
    if (id < 0) {
        cs_fail(pool->arena, CS_ERROR_IO, "cannot start job %d: %s", index + 1, strerror(errno));
    }
    close(ends[id == 0 ? 0 : 1]);
    fcntl(ends[id == 0 ? 1 : 0], F_SETFD, FD_CLOEXEC);
    if (id == 0) {
        cs_work(ends[1], runner);
    }
    pool->workers[index].id = id;
    pool->sockets[index] = (struct pollfd){ends[0], POLLIN, 0};
}

/* Gives its status. */
static int end_worker(cs_pool *pool, int32_t index) {
    int status = 0;
    const pid_t id = pool->workers[index].id;
    if (id > 0) {
        kill(id, SIGTERM);
        kill(id, SIGCONT);
        shutdown(pool->sockets[index].fd, SHUT_RDWR);
        close(pool->sockets[index].fd);
        waitpid(id, &status, 0);
    }
    pool->workers[index].id = 0;
    pool->sockets[index].fd = -1;
    return status;
}

static void end_workers(void *resource) {
    cs_pool *const pool = resource;
    for (int32_t i = 0; i < pool->size; i++) {
        end_worker(pool, i);
    }
}

cs_pool *cs_pool_start(cs_arena *arena, int32_t size) {
    cs_pool *const pool = CS_NEW(arena, cs_pool, 1);
    *pool = (cs_pool){arena, size, .workers = CS_NEW(arena, worker, size),
                      .sockets = CS_NEW(arena, struct pollfd, size)};
    cs_defer(arena, end_workers, pool);
    for (int32_t i = 0; i < size; i++) {
        start_worker(pool, i);
    }
    return pool;
}

int32_t cs_pool_idle(const cs_pool *pool) {
    return pool->size - pool->busy;
}

void cs_pool_give(cs_pool *pool, const cs_job *job, const void *tag) {
    int32_t index = 0;
    while (pool->workers[index].tag != NULL) {
        index++;
    }
    if (pool->workers[index].id == 0) {
        start_worker(pool, index);
    }
    cs_arena *const scratch = cs_arena_new(pool->arena);
    /* If the worker is gone, cs_pool_take finds that out. */
    cs_send_job(scratch, pool->sockets[index].fd, *job);
    cs_arena_free(scratch);
    pool->workers[index].tag = tag;
    pool->busy++;
}

/* A batch system ends a job by signalling all its processes, and may come to the runner last. */
static cs_job_report report_of_death(cs_arena *arena, int status) {
    const char *const reason =
        cs_printf(arena, "the process that watched the run %s", cs_describe_status(arena, status));
    const bool cancelled = WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM;
    return (cs_job_report){.fault = cancelled ? "interrupted: a worker was sent SIGTERM" : NULL,
                           .outcome = cs_failed_outcome(CS_STATUS_CRASHED, reason)};
}

const void *cs_pool_take(cs_arena *arena, cs_pool *pool, int milliseconds, cs_job_report *report) {
    if (poll(pool->sockets, (nfds_t)pool->size, milliseconds) <= 0) {
        return NULL;
    }
    int32_t index = pool->last_served;
    do {
        index = (index + 1) % pool->size;
    } while (pool->sockets[index].revents == 0);
    pool->last_served = index;
    cs_buffer message = cs_receive(arena, pool->sockets[index].fd);
    if (!cs_take_report(&message, report)) {
        *report = report_of_death(arena, end_worker(pool, index));
    }
    const void *const tag = pool->workers[index].tag;
    pool->workers[index].tag = NULL;
    pool->busy -= tag != NULL;
    return tag;
}

cs_job_report cs_do_job(cs_arena *arena, const cs_job *job) {
    enum { WITHOUT_END = -1 };
    cs_arena *const scratch = cs_arena_new(arena);
    cs_pool *const pool = cs_pool_start(scratch, 1);
    cs_pool_give(pool, job, job);
    cs_job_report report;
    while (cs_pool_take(arena, pool, WITHOUT_END, &report) == NULL) {
    }
    cs_arena_free(scratch);
    return report;
}
