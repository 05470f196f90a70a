/* Vertices side by side on a line, as terminals and "group: vertex, vertex" have them. */
#ifndef CS_IO_MEMBER_LIST_H
#define CS_IO_MEMBER_LIST_H

#include "io/fields.h"
#include "io/names.h"

/* Ends the line at the colon and blank of "name: members", and returns the members; or NULL. */
char *cs_cut_list_name(char *line);

/* Splits the text in place: not at all if it is a vertex, else at a tab, semicolon, comma or bar,
 * else at blanks. Empty fields and a comment are dropped. False for a quote that is not closed. */
bool cs_try_split_members(cs_arena *arena, cs_vertex_finder *finder, char *text, cs_fields *names);

/* The vertex of that name. Refuses another name with the nearest, or else with `advice`. */
int32_t cs_read_member(const cs_lines *lines, const cs_instance *instance, cs_vertex_finder *finder,
                       char *name, const char *advice);

#endif
