/* Stopping the simplex method abandons its work arrays, which only glp_free_env can free, along
 * with all the problems of that thread. So if the calling program has started GLPK, the work goes
 * to a second thread. The two take turns, and callbacks still run on the caller's. */
#include "lp/glpk/worker_thread.h"

#include "base/thread.h"

#include <glpk.h>

typedef enum turn { WORK, REPORT_ATTEMPT, REPORT_IMPROVEMENT, REPORT_BOUND, ASK_RULE, FINISH } turn;

typedef struct relay {
    cs_body *body;
    void *data;
    cs_error *error;
    cs_code code;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    turn next;
    const void *progress; /* the callback's argument */
} relay;

/* Waits until the turn comes back, unless this is the end. The lock is held. */
static void pass_turn(relay *shared, turn next) {
    shared->next = next;
    pthread_cond_signal(&shared->changed);
    while (shared->next == next && next != FINISH) {
        pthread_cond_wait(&shared->changed, &shared->lock);
    }
}

static void report(relay *shared, turn kind, const void *progress) {
    shared->progress = progress;
    pass_turn(shared, kind);
}

static void on_attempt(void *shared, const cs_attempt *attempt) {
    report(shared, REPORT_ATTEMPT, attempt);
}

static void on_improvement(void *shared, const cs_improvement *improvement) {
    report(shared, REPORT_IMPROVEMENT, improvement);
}

static void on_bound(void *shared, const cs_better_bound *bound) {
    report(shared, REPORT_BOUND, bound);
}

typedef struct rule_call {
    const cs_rule_input *input;
    cs_rule_output *output;
    cs_error *error;
    cs_code *code;
} rule_call;

static cs_code ask_rule(void *shared, const cs_rule_input *input, cs_rule_output *output,
                        cs_error *error) {
    cs_code code = CS_OK;
    report(shared, ASK_RULE, &(rule_call){input, output, error, &code});
    return code;
}

static void *work(void *data) {
    relay *const shared = data;
    pthread_mutex_lock(&shared->lock);
    shared->code = cs_try(NULL, shared->body, shared->data, shared->error);
    pass_turn(shared, FINISH);
    pthread_mutex_unlock(&shared->lock);
    return NULL;
}

static void serve(relay *shared, const cs_control *caller) {
    for (pass_turn(shared, WORK); shared->next != FINISH; pass_turn(shared, WORK)) {
        if (shared->next == REPORT_ATTEMPT && caller->on_attempt != NULL) {
            caller->on_attempt(caller->data, shared->progress);
        } else if (shared->next == REPORT_IMPROVEMENT && caller->on_improvement != NULL) {
            caller->on_improvement(caller->data, shared->progress);
        } else if (shared->next == REPORT_BOUND && caller->on_bound != NULL) {
            caller->on_bound(caller->data, shared->progress);
        } else if (shared->next == ASK_RULE && caller->rule != NULL) {
            const rule_call *const call = shared->progress;
            *call->code = caller->rule(caller->rule_data, call->input, call->output, call->error);
        }
    }
}

static bool caller_has_started_glpk(void) {
    const int outcome = glp_init_env();
    if (outcome == 0) {
        glp_free_env();
    }
    return outcome == 1;
}

cs_code cs_try_on_worker_thread(cs_body *body, void *data, const cs_control **control,
                                cs_error *error) {
    const cs_control *const caller = *control;
    if (caller == NULL || caller->stop == NULL || !caller_has_started_glpk() ||
        glp_config("TLS") == NULL) {
        return cs_try(NULL, body, data, error);
    }
    relay shared = {body, data, error, .lock = PTHREAD_MUTEX_INITIALIZER,
                    .changed = PTHREAD_COND_INITIALIZER};
    cs_control relayed = *caller;
    relayed.data = &shared;
    relayed.on_attempt = caller->on_attempt == NULL ? NULL : on_attempt;
    relayed.on_improvement = caller->on_improvement == NULL ? NULL : on_improvement;
    relayed.on_bound = caller->on_bound == NULL ? NULL : on_bound;
    relayed.rule = caller->rule == NULL ? NULL : ask_rule;
    relayed.rule_data = &shared;
    *control = &relayed;
    pthread_t thread;
    pthread_mutex_lock(&shared.lock);
    const bool started = cs_start_thread(&thread, work, &shared);
    if (started) {
        serve(&shared, caller);
        pthread_join(thread, NULL);
    }
    pthread_mutex_unlock(&shared.lock);
    *control = caller;
    return started ? shared.code : cs_try(NULL, body, data, error);
}
