#include "lp/glpk/handle.h"

#include "base/error.h"
#include "lp/glpk/version.h"

#include <limits.h>
#include <math.h>
#include <setjmp.h>
#include <string.h>

enum { POLL_MILLISECONDS = 10 };
enum { ENVIRONMENT_MADE = 0, ENVIRONMENT_FOUND = 1 }; /* from glp_init_env */

/* GLPK keeps one environment per thread, and an error in one problem ends all of them. */
typedef struct environment {
    cs_arena *arena;    /* of the problem entered last */
    int32_t problems;   /* alive */
    int32_t generation; /* errors so far */
    bool ours;          /* false if the calling program had started GLPK */
    char complaint[256];
    const volatile sig_atomic_t *stop; /* watched while the simplex method runs */
    jmp_buf stopped;
} environment;

struct cs_glpk {
    cs_arena *arena;
    environment *shared;
    int32_t generation;
    glp_prob *problem;
};

/* The simplex method has no callback, but it reports progress, and so the stop flag is read here.
 * The work arrays that the jump abandons go with the environment, so it must be ours: see
 * worker_thread.c.
 */
static int on_output(void *data, const char *text) {
    environment *const shared = data;
    if (glp_at_error()) {
        if (shared->complaint[0] == '\0') {
            snprintf(shared->complaint, sizeof shared->complaint, "%.*s", (int)strcspn(text, "\n"),
                     text);
        }
    } else if (shared->stop != NULL && *shared->stop != 0) {
        longjmp(shared->stopped, 1);
    }
    return 1;
}

static void on_error(void *data) {
    environment *const shared = data;
    glp_free_env();
    shared->generation++;
    shared->problems = 0;
    shared->stop = NULL;
    if (strstr(shared->complaint, "memory") != NULL) {
        cs_fail(shared->arena, CS_ERROR_MEMORY, "out of memory in GLPK");
    }
    cs_fail(shared->arena, CS_ERROR_LP, "GLPK failed: %s", shared->complaint);
}

static void release(void *resource) {
    const cs_glpk *const handle = resource;
    environment *const shared = handle->shared;
    if (handle->generation != shared->generation) {
        return;
    }
    const bool last = --shared->problems == 0;
    if (last && shared->ours) {
        glp_free_env();
        return;
    }
    if (handle->problem != NULL) {
        glp_delete_prob(handle->problem);
    }
    if (last) {
        glp_term_hook(NULL, NULL);
        glp_error_hook(NULL, NULL);
    }
}

cs_glpk *cs_glpk_new(cs_arena *arena) {
    environment *const shared = cs_arena_singleton(arena, sizeof *shared);
    cs_glpk *const handle = CS_NEW(arena, cs_glpk, 1);
    *handle = (cs_glpk){arena, shared, shared->generation, NULL};
    if (shared->problems == 0) {
        const int outcome = glp_init_env();
        if (outcome != ENVIRONMENT_MADE && outcome != ENVIRONMENT_FOUND) {
            cs_fail(arena, CS_ERROR_MEMORY, "out of memory in GLPK");
        }
        shared->ours = outcome == ENVIRONMENT_MADE;
        shared->complaint[0] = '\0';
    }
    shared->problems++;
    cs_defer(arena, release, handle);
    cs_glpk_enter(handle);
    handle->problem = glp_create_prob();
    return handle;
}

glp_prob *cs_glpk_enter(cs_glpk *handle) {
    environment *const shared = handle->shared;
    if (handle->generation != shared->generation) {
        cs_fail(handle->arena, CS_ERROR_LP, "GLPK lost this problem when it failed on another");
    }
    shared->arena = handle->arena;
    glp_term_hook(on_output, shared);
    glp_error_hook(on_error, shared);
    return handle->problem;
}

int cs_glpk_milliseconds(cs_deadline deadline) {
    return (int)fmin(INT_MAX, ceil(1000 * cs_seconds_left(deadline)));
}

static int run_until_stopped(environment *shared, glp_prob *problem, const glp_smcp *parameters) {
    if (setjmp(shared->stopped) != 0) {
        return GLP_ETMLIM;
    }
    return glp_simplex(problem, parameters);
}

int cs_glpk_simplex(cs_glpk *handle, glp_smcp parameters, cs_deadline deadline) {
    glp_prob *const problem = cs_glpk_enter(handle);
    parameters.tm_lim = cs_glpk_milliseconds(deadline);
    if (parameters.tm_lim == 0) {
        return GLP_ETMLIM;
    }
    parameters.msg_lev = deadline.stop != NULL ? GLP_MSG_ON : GLP_MSG_OFF;
    parameters.out_dly = parameters.out_frq = POLL_MILLISECONDS;
    const int terminal = glp_term_out(GLP_ON);
    handle->shared->stop = handle->shared->ours ? deadline.stop : NULL;
    const int outcome = run_until_stopped(handle->shared, problem, &parameters);
    handle->shared->stop = NULL;
    glp_term_out(terminal);
    return outcome;
}

cs_glpk_version_text cs_glpk_version(void) {
    cs_glpk_version_text version = {"unknown"};
    const int outcome = glp_init_env();
    if (outcome == ENVIRONMENT_MADE || outcome == ENVIRONMENT_FOUND) {
        snprintf(version.text, sizeof version.text, "%s", glp_version());
    }
    if (outcome == ENVIRONMENT_MADE) {
        glp_free_env();
    }
    return version;
}
