/* Maximum flow from one source to a few sinks, for finding violated cuts. Paths are sought from the
 * sinks, so a small cut around them is found at a small cost. */
#ifndef CS_EXACT_FLOW_H
#define CS_EXACT_FLOW_H

#include "base/lists.h"

typedef struct cs_link {
    int32_t tail, head;
    double capacity;
} cs_link;

typedef struct cs_sink {
    int32_t vertex;
    double capacity;
} cs_sink;

typedef struct cs_flow {
    int32_t source, link_count;
    const cs_link *links;
    cs_lists entering; /* per vertex: 2i for link i, and 2i + 1 for its reverse */
    double *residual;
    int32_t *next;      /* per vertex of the shore: the way on to a sink */
    int32_t *shore;     /* the vertices that can still reach a sink */
    int32_t shore_size; /* after a demand was not met */
    bool *in_shore;
} cs_flow;

cs_flow cs_flow_new(cs_arena *arena, int32_t vertex_count, int32_t source, const cs_link *links,
                    int32_t link_count);

/* Whether `demand` can reach the sinks, whose capacities it uses up. If not, the arcs into the
 * shore and the sinks outside it are a minimum cut. */
bool cs_flow_meets(cs_flow *flow, cs_sink *sinks, int32_t sink_count, double demand);

#endif
