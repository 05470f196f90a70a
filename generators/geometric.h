/* The geometric shape of network.h. */
#ifndef CS_GENERATORS_GEOMETRIC_H
#define CS_GENERATORS_GEOMETRIC_H

#include "families.h"

/* The Euclidean minimum spanning tree of random points, and the shortest of the other pairs. */
void cs_add_geometric_edges(cs_builder *builder, int32_t vertices, int32_t edges, int32_t cost,
                            cs_random *random);

#endif
