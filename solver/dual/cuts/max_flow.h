/* Maximum flow from a growing set of sources to a few sinks, by augmenting paths (Ford and
 * Fulkerson, 1956). Paths are sought from the sinks, so a small cut around them is found at a small
 * cost. */
#ifndef CS_DUAL_CUTS_MAX_FLOW_H
#define CS_DUAL_CUTS_MAX_FLOW_H

#include "base/lists.h"

typedef struct cs_link {
    int32_t tail, head;
    double capacity;
} cs_link;

typedef struct cs_flow_sink {
    int32_t vertex;
    double capacity;
} cs_flow_sink;

typedef struct cs_flow_arc cs_flow_arc;

typedef struct cs_flow {
    cs_arena *arena;
    int32_t *start;    /* per vertex, into arcs */
    cs_flow_arc *arcs; /* the links and their reverses, by their list */
    cs_indices used;   /* the arcs that carry flow */
    bool *is_source;
    int32_t *next;          /* per vertex of the sink side: the way on to a sink */
    int32_t *sink_side;     /* the vertices that can still reach a sink */
    int32_t sink_side_size; /* after a demand was not met */
    bool *on_sink_side;
    double least; /* an arc with no more room than this is full */
    int64_t work; /* arcs looked at */
} cs_flow;

cs_flow cs_flow_new(cs_arena *arena, int32_t vertex_count, const cs_link *links, int32_t link_count,
                    double least);

/* How much of `demand` can reach the sinks, whose capacities it uses up. If not all, the arcs into
 * the sink side and the sinks outside it are a minimum cut. */
double cs_flow_send(cs_flow *flow, cs_flow_sink *sinks, int32_t sink_count, double demand);

#endif
