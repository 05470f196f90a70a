#include "support/reading.h"
#include "support/testing.h"

typedef struct attempt {
    cs_arena *keeper;
    const cs_instance *instance;
    const char *text;
} attempt;

static void read_and_write(cs_arena *arena, void *data) {
    attempt *const call = data;
    const cs_solution *const solution =
        cs_parse_solution(arena, text_of(arena, call->text), call->instance);
    call->text = cs_solution_text(call->keeper, call->instance, solution).bytes;
}

/* A case expects the solution as covsteiner writes it, or the start of a refusal. */
static void check_solutions(cs_arena *arena, const char *graph, const char *assignments,
                            const reading_case *cases, size_t count) {
    const cs_instance *const instance =
        cs_parse_instance(arena, text_of(arena, graph), options_from(arena, assignments));
    int failures = 0;
    for (const reading_case *c = cases; c < cases + count; c++) {
        attempt call = {arena, instance, c->text};
        cs_error error;
        if (cs_try(arena, read_and_write, &call, &error) != CS_OK) {
            call.text = cs_printf(arena, "line %d: %s: %s", (int)error.line,
                                  cs_code_message(error.code), error.cause);
        }
        failures += !is_expected(c, call.text);
    }
    assert_int_equal(failures, 0);
}

#define TREE "VALUE 3.5\n1 2\n2 3\n"

TEST(solutions_with_numbers) {
    static const reading_case cases[] = {
        {"PACE", TREE, TREE},
        {"the value last", "1 2\n2 3\nvalue 3.5", TREE},
        {"comments", "c found\nVALUE 3.5 # best\n\n1\t2\n% x\n2 3 # last\nc\n", TREE},
        {"title and header", "Best tree\nVALUE,3.5\nsource,target\n1,2\n,\n\"2\",\"3\"\n", TREE},
        {"semicolons", "VALUE;3,5\n1;2\n2.0;3.0\n", TREE},
        {"one vertex", "VALUE 0\n3\n", "VALUE 0\n3\n"},
        {"no vertex means the root", "VALUE 0\n", "VALUE 0\n2\n"},
        {"no value", "1 2\n", "line 1: bad input: the solution has no line 'VALUE cost'"},
        {"nothing", "", "line 1: bad input: the solution has no line"},
        {"nan", "VALUE nan\n", "line 1: bad input: the cost in 'VALUE nan' is not"},
        {"two values", TREE "VALUE 1\n", "line 4: bad input: a second VALUE line"},
        {"three numbers", "VALUE 1\n1 2 1\n", "line 2: bad input: expected an edge 'u v'"},
        {"unknown vertex", "VALUE 1\n1 4\n", "line 2: rejected: the instance has no vertex '4'"},
        {"vertex 0", "VALUE 1\n0 1\n", "line 2: rejected: the instance has no vertex '0'"},
        {"header among the edges", TREE "u v\n", "line 4: rejected: the instance has no vertex"},
        {"endless edges", TREE "1 2\n1 2\n1 2\n", "line 5: rejected: not a tree"},
    };
    check_solutions(arena, "1 2 1\n2 3 2.5\n", "root=2", cases, CS_COUNT(cases));
}

#define TRIP "VALUE 3\n\"New York\" c\nc 007\n"

TEST(solutions_with_names) {
    static const reading_case cases[] = {
        {"quoted", TRIP, TRIP},
        {"CSV", "VALUE,3\nNew York,c\nc,007\n", TRIP},
        {"TSV", "VALUE\t3\nNew York\tc\nc\t007\n", TRIP},
        {"changed by a spreadsheet", "VALUE;3\nNEW YORK;C\nC;7\n", TRIP},
        {"bare space", "VALUE 1\nNew York c\n", "line 2: bad input: expected an edge"},
        {"unknown name", "VALUE 1\nc,Boston\n",
         "line 2: rejected: the instance has no vertex 'Bos"},
    };
    check_solutions(arena, "New York,c,1\nc,007,2\n", "", cases, CS_COUNT(cases));
}

/* Each is an end of an edge to every other, on the left and on the right. */
TEST(awkward_names_survive_a_solution_and_canonical_stp) {
    static const char *names[] = {
        "VALUE", "value", "c",   "7",    "07",  "7.0", "-1", "a b", " a",   "a\tb", "a,b", "a;b",
        "a|b",   "\"",    "a\"", "#a",   "# a", "%",   "//", "(0",  "1)",   "{",    "END", "EOF",
        "u",     "v",     "\\",  "\x1A", "nan", "=1",  ",",  ";",   "東京", "Köln", "'a'"};
    const int32_t count = CS_COUNT(names);
    cs_builder builder = cs_builder_new(arena);
    builder.vertex_count = count;
    cs_instance *const instance = cs_build(&builder);
    instance->vertex_names = names;

    const cs_instance *const converted =
        cs_parse_instance(arena, cs_instance_text(arena, instance), NULL);
    for (int32_t u = 0; u < count; u++) {
        assert_string_equal(converted->vertex_names[u], names[u]);
        for (int32_t v = 0; v < count; v++) {
            const cs_solution tree = {1, 1, &u, u != v, &(cs_pair){u, v}};
            const cs_solution *const back =
                cs_parse_solution(arena, cs_solution_text(arena, instance, &tree), converted);
            assert_int_equal(back->edge_count, u != v);
            assert_int_equal(back->vertices[0], u);
            assert_int_equal(back->vertices[back->vertex_count - 1], v);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(solutions_with_numbers),
        cmocka_unit_test(solutions_with_names),
        cmocka_unit_test(awkward_names_survive_a_solution_and_canonical_stp),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
