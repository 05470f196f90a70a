#include "dual/cuts/max_flow.h"

struct cs_flow_arc {
    int32_t tail, reverse;
    double residual, capacity;
};

cs_flow cs_flow_new(cs_arena *arena, int32_t vertex_count, const cs_link *links, int32_t link_count,
                    double least) {
    int32_t *const start = CS_NEW(arena, int32_t, vertex_count + 1);
    for (int32_t i = 0; i < link_count; i++) {
        start[links[i].head]++;
        start[links[i].tail]++;
    }
    for (int32_t v = 0; v < vertex_count; v++) {
        start[v + 1] += start[v];
    }
    cs_flow_arc *const arcs = CS_NEW(arena, cs_flow_arc, 2 * link_count);
    for (int32_t i = 0; i < link_count; i++) {
        const cs_link link = links[i];
        const int32_t forward = --start[link.head];
        const int32_t backward = --start[link.tail];
        arcs[forward] = (cs_flow_arc){link.tail, backward, link.capacity, link.capacity};
        arcs[backward] = (cs_flow_arc){link.head, forward, 0, 0};
    }
    return (cs_flow){.arena = arena,
                     .least = least,
                     .start = start,
                     .arcs = arcs,
                     .is_source = CS_NEW(arena, bool, vertex_count),
                     .next = CS_NEW(arena, int32_t, vertex_count),
                     .sink_side = CS_NEW(arena, int32_t, vertex_count),
                     .on_sink_side = CS_NEW(arena, bool, vertex_count)};
}

static int32_t head_of(const cs_flow *flow, int32_t arc) {
    return flow->arcs[flow->arcs[arc].reverse].tail;
}

/* Sends what it can along `first`, which is an arc or the complement of a sink's index, and on. */
static double augment(cs_flow *flow, int32_t first, cs_flow_sink *sinks, double most) {
    int32_t arc = first;
    for (; arc >= 0; arc = flow->next[head_of(flow, arc)]) {
        most = flow->arcs[arc].residual < most ? flow->arcs[arc].residual : most;
        flow->work++;
    }
    most = sinks[~arc].capacity < most ? sinks[~arc].capacity : most;
    if (most <= 0) {
        return 0;
    }
    sinks[~arc].capacity -= most;
    for (arc = first; arc >= 0; arc = flow->next[head_of(flow, arc)]) {
        flow->arcs[arc].residual -= most;
        flow->arcs[flow->arcs[arc].reverse].residual += most;
        CS_PUSH(flow->arena, flow->used, arc);
    }
    return most;
}

/* Takes v into the sink side, or sends flow from it if it is a source. Returns the flow. */
static double reach(cs_flow *flow, int32_t v, int32_t next, cs_flow_sink *sinks, double demand) {
    if (flow->is_source[v]) {
        return augment(flow, next, sinks, demand);
    }
    if (!flow->on_sink_side[v]) {
        flow->on_sink_side[v] = true;
        flow->next[v] = next;
        flow->sink_side[flow->sink_side_size++] = v;
    }
    return 0;
}

/* One search from the sinks. After the first path it goes on for as long again, since more paths
 * are often near. Returns the flow that it sent. */
static double search(cs_flow *flow, cs_flow_sink *sinks, int32_t sink_count, double demand) {
    while (flow->sink_side_size > 0) {
        flow->on_sink_side[flow->sink_side[--flow->sink_side_size]] = false;
    }
    double sent = 0;
    for (int32_t i = 0; i < sink_count && sent < demand; i++) {
        if (sinks[i].capacity > flow->least) {
            sent += reach(flow, sinks[i].vertex, ~i, sinks, demand - sent);
        }
    }
    int32_t end = sent > 0 ? 2 * flow->sink_side_size : INT32_MAX;
    for (int32_t i = 0; i < flow->sink_side_size && i < end && sent < demand; i++) {
        const int32_t v = flow->sink_side[i];
        for (int32_t arc = flow->start[v]; arc < flow->start[v + 1]; arc++) {
            if (flow->arcs[arc].residual > flow->least) {
                sent += reach(flow, flow->arcs[arc].tail, arc, sinks, demand - sent);
            }
        }
        flow->work += flow->start[v + 1] - flow->start[v];
        end = sent > 0 && end == INT32_MAX ? 2 * i + sink_count : end;
    }
    return sent;
}

double cs_flow_send(cs_flow *flow, cs_flow_sink *sinks, int32_t sink_count, double demand) {
    while (flow->used.count > 0) {
        cs_flow_arc *const arc = &flow->arcs[flow->used.items[--flow->used.count]];
        arc->residual = arc->capacity;
        flow->arcs[arc->reverse].residual = flow->arcs[arc->reverse].capacity;
    }
    double missing = demand;
    for (double sent = 1; missing > flow->least && sent > 0; missing -= sent) {
        sent = search(flow, sinks, sink_count, missing);
    }
    return missing > flow->least ? demand - missing : demand;
}
