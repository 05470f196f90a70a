/* What the readers of STP's sections share. */
#ifndef CS_IO_STP_SECTIONS_H
#define CS_IO_STP_SECTIONS_H

#include "io/values.h"
#include "model/instance.h"

/* A line such as "Edges 12". */
typedef struct cs_declared {
    int32_t count;
    int64_t line; /* 0 until it is met */
} cs_declared;

/* A line that says something of a numbered group or vertex. */
typedef struct cs_statement {
    int64_t line;
    int32_t number;
    int32_t requirement;
    const char *name;
} cs_statement;

typedef CS_VECTOR(cs_statement) cs_statements;

/* Until the file ends, vertices and groups carry its numbers: only then is it known whether
 * vertices count from 0, and which numbers the T lines take. */
typedef struct cs_stp {
    cs_lines *lines;
    cs_fields fields; /* of the current line */
    const char *title;
    cs_costs costs;
    cs_builder builder; /* a member of the j-th T line is in group -j */
    cs_declared nodes, edges, terminals, groups, first_vertex;
    int64_t line_of_vertex_0, line_of_vertex_n, line_of_coordinates;
    int32_t t_lines, tg_lines;
    cs_statement highest_group;
    cs_statements requirements, vertex_names, group_names;
} cs_stp;

/* Refuses a line that is not a keyword and `count` values, as in `form`. */
void cs_stp_expect(const cs_stp *stp, int32_t count, const char *form);

void cs_stp_declare(cs_stp *stp, cs_declared *declared, int32_t limit, const char *what);
void cs_stp_check_count(const cs_stp *stp, cs_declared declared, int32_t found, const char *what);

/* Each returns unless the keyword, or the name of a problem, belongs to another problem than ours.
 */
void cs_stp_refuse_unsupported_keyword(const cs_stp *stp, const char *keyword);
void cs_stp_refuse_unsupported_title(const cs_stp *stp, const char *title);

/* Refuses a section that no reader knows, if its name suggests that it matters. */
void cs_stp_check_skipped_section(const cs_stp *stp, const char *section);

/* The vertex number in a field of the current line. */
int32_t cs_stp_vertex(cs_stp *stp, int32_t field);

/* Each reads the current line, or returns false if its section has no such keyword. */
bool cs_stp_graph_line(cs_stp *stp);
bool cs_stp_terminals_line(cs_stp *stp);
bool cs_stp_names_line(cs_stp *stp);

/* Each checks its section as a whole and turns the file's numbers into indices. The first returns
 * the number of the first vertex. */
int32_t cs_stp_finish_graph(cs_stp *stp);
void cs_stp_finish_terminals(cs_stp *stp);
void cs_stp_finish_names(const cs_stp *stp, cs_instance *instance);

#endif
