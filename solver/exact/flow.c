#include "exact/flow.h"

#include <math.h>

#define LEAST_FLOW 1e-9

cs_flow cs_flow_new(cs_arena *arena, int32_t vertex_count, int32_t source, const cs_link *links,
                    int32_t link_count) {
    int32_t *const heads = CS_NEW(arena, int32_t, 2 * link_count);
    for (int32_t i = 0; i < link_count; i++) {
        heads[2 * i] = links[i].head;
        heads[2 * i + 1] = links[i].tail;
    }
    return (cs_flow){.source = source,
                     .link_count = link_count,
                     .links = links,
                     .entering = cs_lists_by_key(arena, vertex_count, 2 * link_count, heads, NULL),
                     .residual = CS_NEW(arena, double, 2 * link_count),
                     .next = CS_NEW(arena, int32_t, vertex_count),
                     .shore = CS_NEW(arena, int32_t, vertex_count),
                     .in_shore = CS_NEW(arena, bool, vertex_count)};
}

static int32_t tail_of(const cs_flow *flow, int32_t arc) {
    return arc % 2 == 0 ? flow->links[arc / 2].tail : flow->links[arc / 2].head;
}

/* `next` is an arc, or the complement of a sink's index. */
static void reach(cs_flow *flow, int32_t v, int32_t next) {
    if (!flow->in_shore[v]) {
        flow->in_shore[v] = true;
        flow->next[v] = next;
        flow->shore[flow->shore_size++] = v;
    }
}

static bool find_path(cs_flow *flow, const cs_sink *sinks, int32_t sink_count) {
    while (flow->shore_size > 0) {
        flow->in_shore[flow->shore[--flow->shore_size]] = false;
    }
    for (int32_t i = 0; i < sink_count; i++) {
        if (sinks[i].capacity > LEAST_FLOW) {
            reach(flow, sinks[i].vertex, ~i);
        }
    }
    for (int32_t i = 0; i < flow->shore_size && !flow->in_shore[flow->source]; i++) {
        const int32_t v = flow->shore[i];
        for (int32_t j = flow->entering.start[v]; j < flow->entering.start[v + 1]; j++) {
            const int32_t arc = flow->entering.items[j];
            if (flow->residual[arc] > LEAST_FLOW) {
                reach(flow, tail_of(flow, arc), arc);
            }
        }
    }
    return flow->in_shore[flow->source];
}

static double augment(const cs_flow *flow, cs_sink *sinks) {
    double amount = HUGE_VAL;
    int32_t arc = flow->next[flow->source];
    for (; arc >= 0; arc = flow->next[tail_of(flow, arc ^ 1)]) {
        amount = fmin(amount, flow->residual[arc]);
    }
    amount = fmin(amount, sinks[~arc].capacity);
    sinks[~arc].capacity -= amount;
    for (arc = flow->next[flow->source]; arc >= 0; arc = flow->next[tail_of(flow, arc ^ 1)]) {
        flow->residual[arc] -= amount;
        flow->residual[arc ^ 1] += amount;
    }
    return amount;
}

bool cs_flow_meets(cs_flow *flow, cs_sink *sinks, int32_t sink_count, double demand) {
    for (int32_t i = 0; i < flow->link_count; i++) {
        flow->residual[2 * i] = flow->links[i].capacity;
        flow->residual[2 * i + 1] = 0;
    }
    while (demand > 0 && find_path(flow, sinks, sink_count)) {
        demand -= augment(flow, sinks);
    }
    return demand <= 0;
}
