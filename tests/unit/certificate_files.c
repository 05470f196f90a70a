/* covsteiner-check has a reader of its own. It must take an STP file for the instance that the
 * solver does, or refuse it, and likewise a solution. */
#include "support/certificate_checker.h"
#include "support/reading.h"
#include "support/small_instances.h"
#include "support/testing.h"

#include <stdlib.h>
#include <string.h>

#define GRAPH "SECTION Graph\nNodes 4\nEdges 3\nE 1 2 0.5\nE 2 3 1.25\nE 2 4 7\nEND\n"
#define TERMINALS "SECTION Terminals\nTerminals 2\nT 1\nT 3\nEND\n"
#define PLAIN GRAPH TERMINALS "EOF\n"

typedef struct texts {
    const char *stp;
    char *certificate;
    const char *solution;
    double bound;
} texts;

/* Fails as the solver's reader does. */
static void solve_text(cs_arena *arena, void *data) {
    texts *const own = data;
    cs_options *const options = options_from(arena, "format=stp algorithm=exact");
    const cs_instance *const instance = cs_parse_instance(arena, text_of(arena, own->stp), options);
    size_t size = 0;
    const cs_control control = {.certificate = open_memstream(&own->certificate, &size)};
    cs_result *result = NULL;
    if (cs_solve(instance, options, &control, &result, NULL) == CS_OK) {
        own->bound = result->certified_bound;
        own->solution = strdup(cs_solution_text(arena, instance, &result->solution).bytes);
    }
    fclose(control.certificate);
    cs_result_free(result);
}

/* The checker's verdict on the solver's certificate and tree. Without those the status is -1. */
static checker_verdict round_trip(cs_arena *arena, const char *stp) {
    texts own = {.stp = stp};
    cs_try(arena, solve_text, &own, NULL);
    checker_verdict verdict = {.status = -1};
    if (own.solution != NULL) {
        verdict = run_checker((checker_call){.files = {stp, own.certificate, own.solution}});
        if (verdict.status == 0) {
            assert_close(verdict.bound, own.bound, 2e-15);
        }
    }
    free(own.certificate);
    free((void *)own.solution);
    return verdict;
}

TEST(files_as_people_have_them_are_read) {
    static const struct {
        const char *stp, *says;
    } files[] = {
        {PLAIN, "optimal\nproved: every feasible tree costs at least 1.75\n"},
        {"\xEF\xBB\xBF" GRAPH TERMINALS, "1.75\n"},
        {"0 string 33D32945 STP\r\nSection Comment\r\nName \"a \"\"b\r\nEnd\r\n\r\nsection "
         "graph\rnodes 2\r"
         "e\t1  2 3.#x\rEND\r\nc x\n% y\nSECTION Terminals\n// z\nT 1 # w\nT 2\nEND",
         " 3\n"},
        {GRAPH TERMINALS "SECTION Tree Decomposition\ns td 1 2 4\nb 1 2 3\n1 2\nEND\n"
                         "SECTION Coordinates\nDD 1 5 5\nEND\nEOF\nthe end\n",
         "1.75\n"},
        {"SECTION Graph\nNodes 3\nE 0 1 2\nE 1 2 4\nEND\nSECTION Terminals\nT 0\nT 2 1 1\nEND\n",
         " 2\n"},
        {GRAPH
         "SECTION Terminals\nRoot 2\nGroups 3\nRequirement 2 0\nTG 3 3\nTG 3 3\nTG 4 3\nTG 1 1\n"
         "Requirement 3 2\nEND\n",
         "8.75\n"},
        {GRAPH TERMINALS
         "SECTION Names\nVertexName 1 \"c\"\nVertexName 2 \"x \"\"y\"\" #\"\n"
         "VertexName 3 \"Z\xC3\xBCrich\"\nVertexName 4 \"1\"\nGroupName 1 a\nGroupName 2 b\nEND\n",
         "is optimal"},
        {GRAPH TERMINALS "SECTION Names\nFirstVertex 0\nEND\n", "is optimal"},
        {"SECTION Graph\nNodes 2\nE 1 2 9\nE 2 1 +.25E+1\nE 1 2 3\nE 1 1 0\nEND\n"
         "SECTION Terminals\nT 1\nT 2\nEND\n",
         "is optimal\nproved: every feasible tree costs at least 2.5\n"},
        {"SECTION Graph\nNodes 3\nE 1 2 3e40\nE 2 3 1e-300\nE 1 3 1e100\nEND\nSECTION Terminals\nT "
         "1\nT 2\nEND\n",
         " 30000000000000000000000000000000000000000\n"},
        {"SECTION Graph\nNodes 3\nE 1 2 0.29999999999999999\nE 2 3 0.10000000000000001\nEND\n"
         "SECTION Terminals\nT 1\nT 3\nEND\n",
         " 0.3999999999999996\n"},
        {"SECTION Graph\nNodes 1\nEND\nEOF\n", "is optimal"},
    };
    for (size_t i = 0; i < CS_COUNT(files); i++) {
        const checker_verdict verdict = round_trip(arena, files[i].stp);
        if (verdict.status != 0 || strstr(verdict.output, files[i].says) == NULL) {
            fail_msg("file %zu: %d %s%s", i, verdict.status, verdict.complaint, verdict.output);
        }
    }
}

TEST(what_may_be_another_instance_is_refused) {
    static const char *const files[][2] = {
        {"1 2 3\n", "no STP file"},
        {GRAPH, "cut short"},
        {GRAPH "SECTION Terminals\nT 1\n", "cut short"},
        {GRAPH "SECTION Terminals\nT 1\nTG 3 1\nEND\n", "mixes T and TG"},
        {GRAPH "SECTION Terminals\nTG 3 2\nEND\n", "a group is missing"},
        {GRAPH "SECTION Terminals\nT 1\nRequirement 2 1\nEND\n", "names no group"},
        {GRAPH "SECTION Terminals\nTerminals 2\nT 1\nEND\n", "miscounts"},
        {GRAPH "SECTION Terminals\nGroups 2\nTG 1 1\nEND\n", "miscounts"},
        {GRAPH "SECTION Terminals\nRoot 1\nRoot 2\nEND\n", "two roots"},
        {GRAPH "SECTION Terminals\nT 0\nEND\n", "both 0 and 1"},
        {GRAPH "SECTION Terminals\nT 5\nEND\n", "out of range"},
        {GRAPH "SECTION Terminals\nTP 1 5\nEND\n", "no such keyword"},
        {GRAPH "SECTION MaximumDegrees\nEND\n" TERMINALS, "not known"},
        {GRAPH "SECTION Comment\nE 1 3 0\nEND\n" TERMINALS, "belongs in SECTION"},
        {GRAPH "SECTION Comment\nEND;\n" TERMINALS, "no section can start"},
        {GRAPH "SECTION Comment\n\xC2\xA0"
               "END\n",
         "a keyword is expected"},
        {PLAIN GRAPH, "no section can start"},
        {"SECTION Graph\nNodes 2\nEdges 2\nE 1 2 1\nEND\nEOF\n", "miscounts"},
        {"SECTION Graph\nNodes 2\nE 1 2 -1\nEND\nEOF\n", "such as 2.5"},
        {"SECTION Graph\nNodes 2\nE 1 2 2,5\nEND\nEOF\n", "such as 2.5"},
        {"SECTION Graph\nNodes 2\nE 1 2 1 000\nEND\nEOF\n", "too long"},
        {"SECTION Graph\nNodes 2\nE 1 2 1e999999999\nEND\nEOF\n", "out of range"},
        {"SECTION Graph\nNodes 50000000\nEND\nEOF\n", "too many vertices"},
    };
    for (size_t i = 0; i < CS_COUNT(files); i++) {
        const checker_verdict verdict = run_checker((checker_call){.files = {files[i][0], ""}});
        if (strstr(verdict.complaint, files[i][1]) == NULL) {
            fail_msg("file %zu: %s", i, verdict.complaint);
        }
    }
}

/* A reader that went wrong would refuse the solver's certificate or tree, and not the file. */
TEST(a_damaged_file_is_refused_or_read_as_the_solver_reads_it) {
    static const char *const pieces[] = {"0",
                                         "1",
                                         "3",
                                         ".",
                                         "e",
                                         " ",
                                         "\n",
                                         "\r",
                                         "#",
                                         "%",
                                         "//",
                                         "c ",
                                         "\"",
                                         ",",
                                         ";",
                                         "-",
                                         "T",
                                         "G",
                                         "END\n",
                                         "EOF\n",
                                         "\xC2\xA0",
                                         "\xE2\x80\x8B",
                                         "SECTION Comment\n",
                                         "\nRoot 2\n",
                                         ""};
    cs_random random = cs_random_seeded(5, 0);
    int32_t accepted = 0;
    for (int32_t trial = 0; trial < trials(1500); trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const char *text =
            trial % 2 == 0
                ? PLAIN
                : cs_instance_text(scratch, small_instance(scratch, &random, SMALL_AWKWARD, 5))
                      .bytes;
        for (int32_t changes = 1 + trial % 3; changes > 0; changes--) {
            const int32_t at = cs_random_below(&random, (int32_t)strlen(text));
            const char *const piece = pieces[cs_random_below(&random, CS_COUNT(pieces))];
            text = cs_printf(scratch, "%.*s%s%s", at, text, piece,
                             text + at + cs_random_below(&random, 2));
        }
        const checker_verdict verdict = round_trip(scratch, text);
        if (verdict.status == 1 && strncmp(verdict.complaint, "covsteiner-check: 0:", 20) != 0) {
            fail_msg("%s%s", verdict.complaint, text);
        }
        accepted += verdict.status == 0;
        cs_arena_free(scratch);
    }
    assert_true(accepted > 100);
}

TEST(a_solution_must_be_a_feasible_tree_of_its_value) {
    static const char stp[] =
        "SECTION Graph\nNodes 5\nE 1 2 1\nE 2 3 1\nE 1 3 4\nE 4 5 0\nE 3 4 2\nEND\n"
        "SECTION Terminals\nRoot 1\nT 3\nEND\n";
    static const char proof[] = "COVSTEINER-CERTIFICATE 1\nINSTANCE 5 1\nBOUND 2 1\nGRAPH 1\n"
                                "MOATS 1 ( 1 2 ( 1 3 4 5 ) )\nDUAL 1\nDONE\nEND\n";
    static const char *const solutions[][2] = {
        {"c by hand\nVALUE 2\n1 2\nc more\n3 2", "cost 2, and it is optimal"},
        {"VALUE 4.000000000001\n1 3\n", "cost 4, and is not proved optimal"},
        {"VALUE 2\n1 3\n", "not the cost"},
        {"VALUE 1\n1 2\n", "misses a requirement"},
        {"VALUE 1\n2 3\n", "lacks the root"},
        {"VALUE 0\n", "lacks the root"},
        {"VALUE 0\n1\n3\n", "not connected"},
        {"VALUE 2\n1 2\n2 3\n4 5\n", "not connected"},
        {"VALUE 6\n1 2\n2 3\n1 3\n", "a cycle"},
        {"VALUE 3\n1 2\n2 3\n2 1\n", "a cycle"},
        {"VALUE 2\n1 2\n2 4\n", "no such edge"},
        {"VALUE 2\n1 6\n", "two vertices"},
        {"1 2\n2 3\n", "VALUE is expected"},
    };
    for (size_t i = 0; i < CS_COUNT(solutions); i++) {
        const checker_verdict verdict =
            run_checker((checker_call){.files = {stp, proof, solutions[i][0]}});
        assert_int_equal(verdict.status, i >= 2);
        assert_contains(i < 2 ? verdict.output : verdict.complaint, solutions[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(files_as_people_have_them_are_read),
        cmocka_unit_test(what_may_be_another_instance_is_refused),
        cmocka_unit_test(a_damaged_file_is_refused_or_read_as_the_solver_reads_it),
        cmocka_unit_test(a_solution_must_be_a_feasible_tree_of_its_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
