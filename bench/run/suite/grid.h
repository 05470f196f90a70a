/* Lists of values, and the grid of all their combinations. */
#ifndef CS_RUN_SUITE_GRID_H
#define CS_RUN_SUITE_GRID_H

#include "internal.h"
#include "store/configuration.h"
#include "words.h"

typedef struct cs_axis {
    const cs_setting *setting;
    cs_words values; /* as cs_setting_value spells them */
} cs_axis;

/* Its points count from 0, and the last axis changes fastest. Without axes it has one point. */
typedef CS_VECTOR(cs_axis) cs_grid;

/* The setting for a parameter of an external solver. Its values stay as they are written, and are
 * assigned to nothing. */
cs_setting cs_parameter_setting(const char *name);

/* Reads "a, b" or "1..5", and checks each value. It takes their number from `*allowance`. */
cs_axis cs_read_axis(cs_arena *arena, const cs_setting *setting, const char *text,
                     int32_t *allowance);

/* For a setting that takes no list. */
const char *cs_read_single(cs_arena *arena, const cs_setting *setting, const char *text);

/* A double, so that it cannot overflow. */
double cs_grid_size(cs_grid grid);

const char *cs_grid_value(cs_grid grid, int32_t point, int32_t axis);
void cs_grid_assign(cs_arena *arena, cs_grid grid, int32_t point, void *target);
cs_command_arguments cs_grid_parameters(cs_arena *arena, cs_grid grid, int32_t point);

/* `name`, then " key=value" for each axis that has several values. */
const char *cs_grid_label(cs_arena *arena, cs_grid grid, int32_t point, const char *name);

#endif
