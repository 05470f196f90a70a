/* OR-Library set cover, as Group Steiner on a star: column j is vertex j, the root comes after the
 * last column, and each row is a group. */
#include "io/formats.h"

#include "io/values.h"
#include "model/limits.h"

/* Line breaks mean nothing in this format. */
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
        token = next_token(input);
    }
    if (token == NULL) {
        CS_REFUSE(input->lines, "expected the numbers of rows and columns");
    }
    return token;
}

static void read_row(tokens *input, cs_builder *builder, int32_t rows, int32_t columns) {
    const int32_t group = cs_add_group(builder, 1);
    const int32_t size = cs_read_count(input->lines, expect_token(input, "row", group + 1, rows),
                                       CS_MAX_MEMBERSHIPS, "the size of a row");
    for (int32_t i = 0; i < size; i++) {
        const char *const token = expect_token(input, "row", group + 1, rows);
        int64_t column = 0;
        if (!cs_parse_whole(token, &column) || column < 1 || column > columns) {
            CS_REFUSE(input->lines, "row %d lists column '%.60s', but columns run from 1 to %d",
                      group + 1, token, columns);
        }
        cs_add_member(builder, group, (int32_t)column - 1);
    }
}

cs_instance *cs_read_orlib(cs_lines *lines) {
    tokens input = {.lines = lines};
    const int32_t rows =
        cs_read_count(lines, token_after_title(&input), CS_MAX_GROUPS, "the number of rows");
    const int32_t columns = cs_read_count(lines, expect_token(&input, "count", 2, 2),
                                          CS_MAX_VERTICES - 1, "the number of columns");
    cs_builder builder = cs_builder_new(lines->arena);
    builder.vertex_count = columns + 1;
    builder.root = columns;
    cs_costs costs = cs_costs_of(lines, CS_BLANKS);
    for (int32_t column = 0; column < columns; column++) {
        const char *const token = expect_token(&input, "column", column + 1, columns);
        cs_add_edge(&builder, builder.root, column, cs_read_cost(&costs, token));
    }
    cs_check_decimal_marks(&costs);
    for (int32_t row = 0; row < rows; row++) {
        read_row(&input, &builder, rows, columns);
    }
    const char *const surplus = next_token(&input);
    if (surplus != NULL) {
        CS_REFUSE(lines, "'%.60s' follows the last of the %d rows declared", surplus, rows);
    }
    return cs_build(&builder);
}
