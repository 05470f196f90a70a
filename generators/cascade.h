/* The cascade, which domino also keeps time by. */
#ifndef CS_GENERATORS_CASCADE_H
#define CS_GENERATORS_CASCADE_H

#include "families.h"

typedef struct cs_cascade_size {
    int32_t phases, levels;
} cs_cascade_size;

/* With each group there `copies` times. */
cs_outline cs_outline_cascade(cs_cascade_size size, int32_t copies);

/* Starts the instance, root included. */
void cs_add_cascade(cs_builder *builder, cs_cascade_size size, int32_t copies);

/* The cost of a hub of that phase, counted from 0. */
double cs_cascade_hub_cost(cs_cascade_size size, int32_t phase);

#endif
