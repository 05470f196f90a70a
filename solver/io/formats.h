/* The reader of each format. An instance comes in an arena of its own under that of the lines. What
 * a reader decides where a file leaves it open is remarked on the lines. */
#ifndef CS_IO_FORMATS_H
#define CS_IO_FORMATS_H

#include "io/table.h"
#include "model/instance.h"
#include "model/options.h"

/* Reads the format that the options state, or else detects it, and gives its name. Refuses by name
 * a format that is known and not read. */
cs_instance *cs_read_any_format(cs_lines *lines, const cs_options *options, const char **name);

cs_instance *cs_read_stp(cs_lines *lines);
cs_instance *cs_read_orlib(cs_lines *lines);
cs_instance *cs_read_rail(cs_lines *lines);
cs_instance *cs_read_orlib_steiner(cs_lines *lines);
cs_instance *cs_read_dimacs(cs_lines *lines);
cs_instance *cs_read_matrix_market(cs_lines *lines);
cs_instance *cs_read_metis(cs_lines *lines);
cs_instance *cs_read_sif(cs_lines *lines);
cs_instance *cs_read_adjacency_list(cs_lines *lines, const cs_options *options);
cs_instance *cs_read_edges(cs_lines *lines, const cs_options *options);
cs_instance *cs_read_edges_without_costs(cs_lines *lines, const cs_options *options);

/* Each replaces the instance's groups. */
void cs_read_groups(cs_lines *lines, cs_instance *instance, const cs_options *options);
void cs_read_terminals(cs_lines *lines, cs_instance *instance, const cs_options *options);

/* The tests that detection applies to the start of a file, which stays unread. */
bool cs_is_stp_line(char *line);
bool cs_is_sif(const cs_text_table *table);
bool cs_is_adjacency_list(const cs_text_table *table);
bool cs_is_multiline_adjacency_list(const cs_text_table *table);
int64_t cs_line_of_matrix(const cs_text_table *table); /* where one starts, or 0 */

typedef struct cs_number_clues {
    cs_format valid;    /* the format of numbers that the file satisfies, or CS_FORMAT_DETECT */
    cs_format fallback; /* the reader that is likeliest to take the file, or to name its fault */
    bool hitting_set;
} cs_number_clues;

/* With `graph_meant` the groups come from elsewhere, which rules out set cover. */
cs_number_clues cs_examine_numbers(cs_arena *arena, cs_lines *lines, bool graph_meant);

#endif
