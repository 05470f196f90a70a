/* STP's SECTION Graph, with the counts and vertex numbers that other sections use too. */
#include "io/stp_sections.h"

#include "model/limits.h"

#include <inttypes.h>

void cs_stp_expect(const cs_stp *stp, int32_t count, const char *form) {
    if (stp->fields.count != 1 + count) {
        CS_REFUSE(stp->lines, "expected '%s', but the line has %d values after %.20s", form,
                  stp->fields.count - 1, stp->fields.items[0]);
    }
}

void cs_stp_declare(cs_stp *stp, cs_declared *declared, int32_t limit, const char *what) {
    if (stp->fields.count != 2) {
        CS_REFUSE(stp->lines, "expected one number after %s", stp->fields.items[0]);
    }
    if (declared->line > 0) {
        CS_REFUSE(stp->lines, "%s was declared already, on line %" PRId64, what, declared->line);
    }
    *declared = (cs_declared){cs_read_count(stp->lines, stp->fields.items[1], limit, what),
                              stp->lines->number};
}

void cs_stp_check_count(const cs_stp *stp, cs_declared declared, int32_t found, const char *what) {
    if (declared.line > 0 && declared.count != found) {
        CS_REFUSE_AT(stp->lines, declared.line, "%d %s are declared, but the file lists %d",
                     declared.count, what, found);
    }
}

int32_t cs_stp_vertex(cs_stp *stp, int32_t field) {
    if (stp->nodes.line == 0) {
        CS_REFUSE(stp->lines, "a line 'Nodes count' must come before the first vertex");
    }
    int64_t number = 0;
    if (!cs_parse_whole(stp->fields.items[field], &number) || number < 0 ||
        number > stp->nodes.count) {
        CS_REFUSE(stp->lines, "vertex '%.60s' is not one of the %d that Nodes declares",
                  stp->fields.items[field], stp->nodes.count);
    }
    if (number == 0 && stp->line_of_vertex_0 == 0) {
        stp->line_of_vertex_0 = stp->lines->number;
    }
    if (number == stp->nodes.count && stp->line_of_vertex_n == 0) {
        stp->line_of_vertex_n = stp->lines->number;
    }
    return (int32_t)number;
}

bool cs_stp_graph_line(cs_stp *stp) {
    const char *const keyword = stp->fields.items[0];
    if (cs_same_word(keyword, "E")) {
        cs_stp_expect(stp, 3, "E u v cost");
        const int32_t u = cs_stp_vertex(stp, 1);
        const int32_t v = cs_stp_vertex(stp, 2);
        cs_add_edge(&stp->builder, u, v, cs_read_cost(&stp->costs, stp->fields.items[3]));
    } else if (cs_same_word(keyword, "Nodes")) {
        cs_stp_declare(stp, &stp->nodes, CS_MAX_VERTICES, "the number of vertices");
    } else if (cs_same_word(keyword, "Edges")) {
        cs_stp_declare(stp, &stp->edges, CS_MAX_EDGES, "the number of edges");
    } else {
        return false;
    }
    return true;
}

static void check_vertices(const cs_stp *stp) {
    const int32_t count = stp->nodes.count;
    if (count == 0) {
        CS_REFUSE_AT(stp->lines, stp->nodes.line, "the graph has no vertices");
    }
    if (stp->line_of_vertex_0 > 0 && stp->line_of_vertex_n > 0) {
        CS_REFUSE_AT(stp->lines, stp->line_of_vertex_0,
                     "vertex 0 is used here and vertex %d on line %" PRId64
                     ", but Nodes declares %d: they run from 1 to %d, or from 0 to %d",
                     count, stp->line_of_vertex_n, count, count, count - 1);
    }
    const int32_t used = 2 * stp->builder.edges.count + stp->builder.member_vertices.count;
    cs_check_unused(stp->lines, stp->nodes.line, count, used, "vertices");
}

int32_t cs_stp_finish_graph(cs_stp *stp) {
    cs_builder *const builder = &stp->builder;
    cs_stp_check_count(stp, stp->edges, builder->edges.count, "edges");
    check_vertices(stp);
    cs_check_decimal_marks(&stp->costs);
    const int32_t first = stp->line_of_vertex_0 > 0 ? 0 : 1;
    builder->vertex_count = stp->nodes.count;
    builder->root -= builder->root == CS_NONE ? 0 : first;
    for (int32_t e = 0; e < builder->edges.count; e++) {
        builder->edges.items[e].u -= first;
        builder->edges.items[e].v -= first;
    }
    for (int32_t i = 0; i < builder->member_vertices.count; i++) {
        builder->member_vertices.items[i] -= first;
    }
    return first;
}
