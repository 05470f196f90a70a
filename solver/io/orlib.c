/* OR-Library's formats. Set cover, by rows or by columns, is Group Steiner on a star: column j is
 * vertex j, the root comes after the last column, and each row is a group. */
#include "io/formats.h"

#include "io/values.h"
#include "model/limits.h"

#include <inttypes.h>

/* Line breaks mean nothing in these formats. */
typedef struct tokens {
    cs_lines *lines;
    cs_fields fields;
    int32_t used;
} tokens;

static const char *next_token(tokens *input) {
    while (input->used == input->fields.count) {
        char *const line = cs_next_content(input->lines);
        if (line == NULL) {
            return NULL;
        }
        cs_split(input->lines, line, CS_BLANKS, &input->fields);
        cs_drop_comment(&input->fields);
        input->used = 0;
    }
    return input->fields.items[input->used++];
}

static const char *expect_token(tokens *input, const char *what, int32_t number, int32_t count) {
    const char *const token = next_token(input);
    if (token == NULL) {
        CS_REFUSE(input->lines, "the file is cut short: it ends at %s %d of the %d declared", what,
                  number, count);
    }
    return token;
}

static const char *token_after_title(tokens *input) {
    const char *token = next_token(input);
    if (token != NULL && !cs_looks_numeric(token)) {
        input->used = input->fields.count;
        cs_remark(input->lines, "line %" PRId64 " as a title", input->lines->number);
        token = next_token(input);
    }
    if (token == NULL) {
        CS_REFUSE(input->lines, "expected two counts at the top");
    }
    return token;
}

/* The rows or the columns of a set cover problem. */
typedef struct side {
    const char *name;
    int32_t count;
} side;

/* How many of the other side are listed by the one with this index. */
static int32_t read_size(tokens *input, side own, int32_t index) {
    char what[sizeof "the size of a column"];
    snprintf(what, sizeof what, "the size of a %s", own.name);
    return cs_read_count(input->lines, expect_token(input, own.name, index + 1, own.count),
                         CS_MAX_MEMBERSHIPS, what);
}

/* The index of the next that it lists. */
static int32_t read_listed(tokens *input, side own, int32_t index, side other) {
    const char *const token = expect_token(input, own.name, index + 1, own.count);
    int64_t number = 0;
    if (!cs_parse_whole(token, &number) || number < 1 || number > other.count) {
        CS_REFUSE(input->lines, "%s %d lists %s '%.60s', but %ss run from 1 to %d", own.name,
                  index + 1, other.name, token, other.name, other.count);
    }
    return (int32_t)number - 1;
}

static void read_row(tokens *input, cs_builder *builder, int32_t rows, int32_t columns) {
    const side own = {"row", rows};
    const int32_t group = cs_add_group(builder, 1);
    for (int32_t left = read_size(input, own, group); left > 0; left--) {
        cs_add_member(builder, group, read_listed(input, own, group, (side){"column", columns}));
    }
}

static cs_instance *finish(tokens *input, cs_builder *builder, int32_t count, const char *what) {
    const char *const surplus = next_token(input);
    if (surplus != NULL) {
        CS_REFUSE(input->lines, "'%.60s' follows the last of the %d %s declared", surplus, count,
                  what);
    }
    return cs_build(builder);
}

/* Reads the number of columns, which is then the root. */
static cs_builder start_star(tokens *input) {
    cs_builder builder = cs_builder_new(input->lines->arena);
    builder.root = cs_read_count(input->lines, expect_token(input, "count", 2, 2),
                                 CS_MAX_VERTICES - 1, "the number of columns");
    builder.vertex_count = builder.root + 1;
    return builder;
}

cs_instance *cs_read_orlib(cs_lines *lines) {
    tokens input = {.lines = lines};
    const int32_t rows =
        cs_read_count(lines, token_after_title(&input), CS_MAX_GROUPS, "the number of rows");
    cs_builder builder = start_star(&input);
    const int32_t columns = builder.root;
    cs_costs costs = cs_costs_of(lines, CS_BLANKS);
    for (int32_t column = 0; column < columns; column++) {
        const char *const token = expect_token(&input, "column", column + 1, columns);
        cs_add_edge(&builder, builder.root, column, cs_read_cost(&costs, token));
    }
    cs_check_decimal_marks(&costs);
    for (int32_t row = 0; row < rows; row++) {
        read_row(&input, &builder, rows, columns);
    }
    return finish(&input, &builder, rows, "rows");
}

static void read_column(tokens *input, cs_builder *builder, int32_t column, int32_t rows) {
    const side own = {"column", builder->root};
    for (int32_t left = read_size(input, own, column); left > 0; left--) {
        cs_add_member(builder, read_listed(input, own, column, (side){"row", rows}), column);
    }
}

cs_instance *cs_read_rail(cs_lines *lines) {
    tokens input = {.lines = lines};
    const int32_t rows =
        cs_read_count(lines, token_after_title(&input), CS_MAX_GROUPS, "the number of rows");
    const int64_t top = lines->number;
    cs_builder builder = start_star(&input);
    const int32_t columns = builder.root;
    cs_costs costs = cs_costs_of(lines, CS_BLANKS);
    for (int32_t column = 0; column < columns; column++) {
        const char *const token = expect_token(&input, "column", column + 1, columns);
        cs_add_edge(&builder, builder.root, column, cs_read_cost(&costs, token));
        read_column(&input, &builder, column, rows);
    }
    cs_check_decimal_marks(&costs);
    cs_check_unused(lines, top, rows, builder.member_vertices.count, "rows");
    for (int32_t row = 0; row < rows; row++) {
        cs_add_group(&builder, 1);
    }
    return finish(&input, &builder, columns, "columns");
}

cs_instance *cs_read_orlib_steiner(cs_lines *lines) {
    tokens input = {.lines = lines};
    cs_builder builder = cs_builder_new(lines->arena);
    const int32_t vertices =
        cs_read_count(lines, token_after_title(&input), CS_MAX_VERTICES, "the number of vertices");
    const int64_t top = lines->number;
    if (vertices == 0) {
        CS_REFUSE(lines, "the graph has no vertices");
    }
    const int32_t edges = cs_read_count(lines, expect_token(&input, "count", 2, 3), CS_MAX_EDGES,
                                        "the number of edges");
    cs_costs costs = cs_costs_of(lines, CS_BLANKS);
    for (int32_t e = 1; e <= edges; e++) {
        const int32_t u = cs_read_vertex(lines, expect_token(&input, "edge", e, edges), vertices);
        const int32_t v = cs_read_vertex(lines, expect_token(&input, "edge", e, edges), vertices);
        cs_add_edge(&builder, u, v, cs_read_cost(&costs, expect_token(&input, "edge", e, edges)));
    }
    cs_check_decimal_marks(&costs);
    const int32_t terminals = cs_read_count(lines, expect_token(&input, "count", 3, 3),
                                            CS_MAX_GROUPS, "the number of terminals");
    for (int32_t t = 1; t <= terminals; t++) {
        const char *const token = expect_token(&input, "terminal", t, terminals);
        cs_add_member(&builder, cs_add_group(&builder, 1), cs_read_vertex(lines, token, vertices));
    }
    cs_check_unused(lines, top, vertices, 2 * edges + terminals, "vertices");
    builder.vertex_count = vertices;
    return finish(&input, &builder, terminals, "terminals");
}
