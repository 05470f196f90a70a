#include "lp/search_log.h"

#include <math.h>

#define MOST_BYTES 1e9
#define BYTES_WRITTEN_PER_SECOND 2e8

cs_search_log *cs_search_log_new(const cs_cases *cases) {
    cs_arena *const arena = cs_arena_new(cases->arena);
    cs_search_log *const log = CS_NEW(arena, cs_search_log, 1);
    *log = (cs_search_log){.arena = arena, .cutoff = HUGE_VAL};
    CS_PUSH(arena, log->nodes, (cs_logged_node){CS_NONE, .last_group = cases->input_groups});
    return log;
}

int32_t cs_log_witness(cs_search_log *log, const int32_t *words) {
    if (log == NULL) {
        return CS_NONE;
    }
    CS_PUSH(log->arena, log->witness_start, log->witnesses.count);
    do {
        CS_PUSH(log->arena, log->witnesses, *words);
    } while (*words++ != CS_WITNESS_END);
    return log->witness_start.count - 1;
}

void cs_log_forcing(cs_search_log *log, int32_t witness) {
    if (log == NULL || witness == CS_NONE) {
        return;
    }
    const int32_t last = log->steps.count - 1;
    if (last < 0 || log->steps.items[last].node != log->node || log->steps.items[last].scale != 0) {
        cs_log_step(log, (cs_logged_step){.fixes = true}, (cs_row_uses){0});
    }
    CS_PUSH(log->arena, log->uses, (cs_row_use){witness, 0});
    log->steps.items[log->steps.count - 1].count++;
}

int32_t cs_log_branch(cs_search_log *log, int32_t node, cs_indices set) {
    if (log == NULL) {
        return 0;
    }
    cs_logged_node *const parent = &log->nodes.items[node];
    parent->first_child = log->nodes.count;
    parent->set =
        (cs_indices){CS_COPY(log->arena, int32_t, set.items, set.count), set.count, set.count};
    const bool of_vertices = log->columns[set.items[0]].tail == CS_NONE;
    const cs_logged_node child = {CS_NONE, .last_group = parent->last_group + of_vertices};
    CS_PUSH(log->arena, log->nodes, child);
    CS_PUSH(log->arena, log->nodes, child);
    return log->nodes.count - 2;
}

void cs_log_step(cs_search_log *log, cs_logged_step step, cs_row_uses uses) {
    if (log == NULL) {
        return;
    }
    step.node = log->node;
    step.first = log->uses.count;
    step.count = uses.count;
    for (int32_t i = 0; i < uses.count; i++) {
        CS_PUSH(log->arena, log->uses, uses.items[i]);
    }
    CS_PUSH(log->arena, log->steps, step);
    cs_logged_node *const node = &log->nodes.items[log->node];
    node->bound = fmax(node->bound, step.bound);
}

void cs_log_best_bound(cs_search_log *log) {
    if (log == NULL) {
        return;
    }
    if (log->best.bound > log->nodes.items[log->node].bound) {
        cs_log_step(log, log->best, log->best_uses);
    }
    log->best.bound = 0;
}

bool cs_log_is_full(const cs_search_log *log, cs_deadline deadline) {
    if (log == NULL) {
        return false;
    }
    const double bytes = (double)log->uses.count * sizeof(cs_row_use) +
                         (double)log->witnesses.count * sizeof(int32_t);
    return bytes > fmin(MOST_BYTES, BYTES_WRITTEN_PER_SECOND * cs_seconds_left(deadline));
}

/* Children come after their parent. */
static double logged_bound(const cs_search_log *log) {
    if (log == NULL) {
        return 0;
    }
    double *const bound = CS_NEW(cs_arena_new(log->arena), double, log->nodes.count);
    for (int32_t i = log->nodes.count - 1; i >= 0; i--) {
        const cs_logged_node node = log->nodes.items[i];
        const int32_t child = node.first_child;
        bound[i] = fmax(node.bound, child == CS_NONE ? 0 : fmin(bound[child], bound[child + 1]));
    }
    const double proved = fmin(bound[0], ceil(log->cutoff));
    cs_arena_free(cs_arena_of(bound));
    return proved;
}

void cs_keep_case(cs_cases *cases, int32_t index, int32_t count, cs_search_log *log) {
    if (cases->logs == NULL) {
        cases->count = count;
        cases->logs = CS_NEW(cases->arena, cs_search_log *, count);
    }
    cs_search_log *weaker = log;
    if (logged_bound(log) > logged_bound(cases->logs[index])) {
        weaker = cases->logs[index];
        cases->logs[index] = log;
    }
    cs_arena_free(cs_arena_of(weaker));
}

double cs_bound_of_cases(const cs_cases *cases) {
    double least = cases->count == 0 ? 0 : HUGE_VAL;
    for (int32_t i = 0; i < cases->count; i++) {
        least = fmin(least, logged_bound(cases->logs[i]));
    }
    return least;
}
