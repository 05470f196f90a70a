/* Where a table of groups starts, and what its columns are. */
#ifndef CS_IO_GROUP_LAYOUT_H
#define CS_IO_GROUP_LAYOUT_H

#include "io/names.h"
#include "io/table.h"
#include "model/options.h"

typedef struct cs_group_layout {
    int64_t first_line;
    int32_t group, vertex, requirement; /* columns; the last may be CS_NONE */
    int32_t width;
    cs_groups_format format;   /* only rows have columns */
    const cs_text_row *header; /* or NULL */
    int32_t title_rows;        /* sampled rows that are passed over on a guess */
} cs_group_layout;

cs_group_layout cs_guess_group_layout(const cs_text_table *table, cs_vertex_finder *finder,
                                      cs_groups_format stated);

/* Ends the line at the colon of "name: members" or "name:members", and returns the members; or
 * NULL. */
char *cs_cut_list_name(cs_arena *arena, cs_vertex_finder *finder, char *line);

/* Once rows are read, refuses a title that names a group, a first group that looks like a title, a
 * comment that looks like a member, rows that look like lists, and swapped columns. */
void cs_check_group_guesses(const cs_text_table *table, const cs_group_layout *layout,
                            const cs_names *groups, const cs_instance *instance,
                            cs_vertex_finder *finder);

#endif
