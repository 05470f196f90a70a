/* The members that a file of groups or terminals names, and those of them that the graph lacks. */
#ifndef CS_IO_MEMBERS_H
#define CS_IO_MEMBERS_H

#include "io/fields.h"
#include "io/names.h"

typedef struct cs_members {
    cs_lines *lines;
    cs_instance *instance;
    cs_vertex_finder *finder;
    cs_builder builder;
    cs_names missing;             /* the names that are no vertex */
    int64_t missing_line;         /* of the first */
    cs_indices groups_of_missing; /* the group of each missing member */
} cs_members;

cs_members cs_members_new(cs_lines *lines, cs_instance *instance);

/* The vertex of that name; or CS_NONE, after noting it as missing from the group. */
int32_t cs_find_member(cs_members *members, int32_t group, char *name);

/* Gives the instance the builder's groups. Without `skip_missing`, refuses a missing member with
 * the nearest name, or else with `advice`. */
void cs_set_groups(cs_members *members, const char **names, bool skip_missing, const char *advice);

/* Drops from `kept` the groups that lost every member, caps the requirements of those that lost too
 * many, and remarks on both. Terminals have no such groups, and pass NULL. */
void cs_settle_missing(const cs_members *members, bool *kept);

/* Splits the text in place: not at all if it is a vertex, else at a tab, semicolon, comma or bar,
 * else at blanks. Empty fields and a comment are dropped. False for a quote that is not closed. */
bool cs_try_split_members(cs_arena *arena, cs_vertex_finder *finder, char *text, cs_fields *names);

#endif
