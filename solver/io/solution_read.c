/* Solutions in the format of PACE 2018: VALUE cost, then a line for each edge. */
#include "io/io.h"

#include "io/header.h"
#include "io/names.h"
#include "io/values.h"

#include <string.h>

typedef struct reader {
    cs_arena *arena; /* the solution's own */
    cs_lines *lines;
    const cs_instance *instance;
    cs_vertex_finder *finder;
    cs_fields fields;
    CS_VECTOR(char) copy;
    bool valued;
    double cost;
    bool *listed;
    cs_indices vertices;
    CS_VECTOR(cs_pair) edges;
} reader;

static const char separators[] = {CS_BLANKS, '\t', ';', ','};

static bool split_copy(reader *input, const char *line, char separator) {
    cs_arena *const scratch = input->lines->arena;
    const size_t size = strlen(line) + 1;
    input->copy.items =
        cs_reserve(scratch, input->copy.items, &input->copy.capacity, (int64_t)size, 1);
    return cs_try_split(scratch, memcpy(input->copy.items, line, size), separator, &input->fields);
}

static bool read_value(reader *input, const char *line) {
    for (size_t i = 0; i < CS_COUNT(separators); i++) {
        if (split_copy(input, line, separators[i]) && input->fields.count == 2 &&
            cs_same_word(input->fields.items[0], "VALUE") &&
            cs_looks_numeric(input->fields.items[1])) {
            /* The checker compares the value with the edges, so a comma cannot mislead. */
            if (!cs_parse_decimal(input->fields.items[1], &input->cost)) {
                CS_REFUSE(input->lines, "the cost in '%.60s' is not a finite number", line);
            }
            return true;
        }
    }
    return false;
}

/* Tries each separator until the line is one or two vertices, and returns how many; 0 if none does.
 */
static int32_t find_ends(reader *input, const char *line, int32_t ends[2]) {
    for (size_t i = 0; i < CS_COUNT(separators); i++) {
        if (split_copy(input, line, separators[i]) && input->fields.count > 0 &&
            input->fields.count <= 2) {
            const int32_t count = input->fields.count;
            ends[0] = cs_find_vertex(input->finder, input->fields.items[0]);
            ends[1] = cs_find_vertex(input->finder, input->fields.items[count - 1]);
            if (ends[0] != CS_NONE && ends[1] != CS_NONE) {
                return count;
            }
        }
    }
    return 0;
}

static _Noreturn void refuse_line(reader *input, const char *line) {
    const char *const mark = strpbrk(line, ";,");
    if (split_copy(input, line, (char)(mark != NULL ? *mark : CS_BLANKS)) &&
        input->fields.count <= 2) {
        for (int32_t i = 0; i < input->fields.count; i++) {
            if (cs_find_vertex(input->finder, input->fields.items[i]) == CS_NONE) {
                cs_fail_at(input->arena, CS_ERROR_REJECTED, input->lines->file,
                           input->lines->number, "the instance has no vertex '%.60s'",
                           input->fields.items[i]);
            }
        }
    }
    CS_REFUSE(input->lines, "expected an edge 'u v', not '%.60s'", line);
}

static void add_ends(reader *input, const int32_t ends[2], int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        if (!input->listed[ends[i]]) {
            input->listed[ends[i]] = true;
            CS_PUSH(input->arena, input->vertices, ends[i]);
        }
    }
    if (count == 2) {
        CS_PUSH(input->arena, input->edges, (cs_pair){ends[0], ends[1]});
    }
    if (input->edges.count > input->instance->vertex_count) {
        cs_fail_at(input->arena, CS_ERROR_REJECTED, input->lines->file, input->lines->number,
                   "not a tree: there are more edges than the instance has vertices");
    }
}

static bool is_comment_line(const char *line) {
    return line[strspn(line, ",; \t")] == '\0' ||
           (cs_lower(line[0]) == 'c' && (line[1] == ' ' || line[1] == '\0'));
}

static bool is_header(reader *input, const char *line) {
    for (size_t i = 0; input->vertices.count == 0 && i < CS_COUNT(separators); i++) {
        if (split_copy(input, line, separators[i]) && input->fields.count == 2 &&
            cs_role_fit(input->fields.items[0], CS_ROLE_END) != CS_FIT_NONE &&
            cs_role_fit(input->fields.items[1], CS_ROLE_END) != CS_FIT_NONE) {
            return true;
        }
    }
    return false;
}

/* Skipping a title or a header is safe: had it been an edge, the checker would miss it. */
static void read_line(reader *input, const char *line) {
    if (!input->valued && read_value(input, line)) {
        input->valued = true;
        return;
    }
    int32_t ends[2];
    const int32_t count = find_ends(input, line, ends);
    if (count > 0) {
        add_ends(input, ends, count);
    } else if (read_value(input, line)) {
        CS_REFUSE(input->lines, "a second VALUE line; a file holds one solution");
    } else if (!is_comment_line(line) && !is_header(input, line) &&
               (input->valued || input->vertices.count > 0)) {
        refuse_line(input, line);
    }
}

/* PACE solvers print no line for a tree without edges. Any vertex that is such a tree will do. */
static int32_t implied_vertex(const reader *input) {
    const cs_instance *const instance = input->instance;
    if (instance->root != CS_NONE) {
        return instance->root;
    }
    int32_t *const served = CS_NEW(input->lines->arena, int32_t, instance->vertex_count);
    int32_t best = 0;
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        for (int32_t i = 0; group.requirement > 0 && i < group.member_count; i++) {
            served[group.members[i]]++;
            best = served[group.members[i]] > served[best] ? group.members[i] : best;
        }
    }
    return best;
}

static cs_solution *read_solution(cs_arena *arena, cs_arena *scratch, cs_source *source,
                                  const cs_instance *instance) {
    reader input = {.arena = cs_arena_new(arena),
                    .lines = cs_lines_of(scratch, source),
                    .instance = instance,
                    .finder = cs_vertex_finder_new(scratch, instance),
                    .listed = CS_NEW(scratch, bool, instance->vertex_count)};
    for (const char *line = NULL; (line = cs_next_content(input.lines)) != NULL;) {
        read_line(&input, line);
    }
    if (!input.valued) {
        CS_REFUSE_AT(input.lines, 1, "the solution has no line 'VALUE cost'");
    }
    if (input.vertices.count == 0) {
        CS_PUSH(input.arena, input.vertices, implied_vertex(&input));
    }
    cs_solution *const solution = CS_NEW(input.arena, cs_solution, 1);
    *solution = (cs_solution){input.cost, input.vertices.count, input.vertices.items,
                              input.edges.count, input.edges.items};
    cs_arena_free(scratch);
    return solution;
}

cs_solution *cs_read_solution(cs_arena *arena, const char *path, const cs_instance *instance) {
    cs_arena *const scratch = cs_arena_new(arena);
    return read_solution(arena, scratch, cs_source_open(scratch, path), instance);
}

cs_solution *cs_parse_solution(cs_arena *arena, cs_text text, const cs_instance *instance) {
    cs_arena *const scratch = cs_arena_new(arena);
    return read_solution(arena, scratch,
                         cs_source_of_bytes(scratch, text.file, text.bytes, text.size), instance);
}

typedef struct reading {
    const char *path;
    const cs_instance *instance;
    cs_solution **solution;
} reading;

static void read_for_caller(cs_arena *arena, void *data) {
    const reading *const call = data;
    *call->solution = cs_read_solution(arena, call->path, call->instance);
    cs_arena_move(cs_arena_of(*call->solution), NULL);
}

cs_code cs_solution_read(const char *path, const cs_instance *instance, cs_solution **solution,
                         cs_error *error) {
    *solution = NULL;
    return cs_try(NULL, read_for_caller, &(reading){path, instance, solution}, error);
}

void cs_solution_free(cs_solution *solution) {
    cs_arena_free(cs_arena_of(solution));
}
