#include "support/reading.h"
#include "support/testing.h"

#define COVER "4-1:5 4-2:6 4-3:7 | 1/1{1,3} 2/1{2} | root 4"

TEST(set_cover_is_detected_however_its_lines_break) {
    static const reading_case cases[] = {
        {"as published", " 2 3 \n 5 6 7 \n 2 \n 1 3 \n 1 \n 2 \n", COVER},
        {"a line for each row", "2 3\n5 6 7\n2 3 1\n1 2", COVER},
        {"one line", "2 3 5 6 7 2 1 3 1 2", COVER},
        {"a line for each number", "2\n3\n5\n6\n7\n2\n1\n3\n1\n2\n", COVER},
        {"title and comments", "Set cover\n2 3 # rows, columns\n% costs\n5 6 7\n2 1 3\n1 2\n",
         COVER},
        {"decimal comma", "1 1\n2,5\n1 1\n", "2-1:2.5 | 1/1{1} | root 2"},
        {"also a list of edges", "1 3 5\n6 7 3\n1 2 3\n", "line 0: the file reads both as"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

TEST(faults_are_not_read_as_a_list_of_edges) {
    static const reading_case cases[] = {
        {"cut in the costs", "2 9\n5 6 7 8\n",
         "line 2: the file is cut short: it ends at column 5"},
        {"cut in a row", "2 3\n5 6 7\n2 1 3\n1\n",
         "line 4: the file is cut short: it ends at row 2"},
        {"a row too many", "1 3\n5 6 7\n2 1 3\n1 2\n",
         "line 4: '1' follows the last of the 1 rows"},
        {"column 0", "2 3\n5 6 7\n2 0 3\n1 2\n", "line 3: row 1 lists column '0'"},
        {"the root as a column", "2 3\n5 6 7\n2 1 3\n1 4\n", "line 4: row 2 lists column '4'"},
        {"negative cost", "2 3\n5 -6 7\n2 1 3\n1 2\n", "line 2: the cost -6 is negative"},
        {"fractional size", "2 3\n5 6 7\n2.5 1 3\n1 2\n", "line 3: the size of a row must be"},
        {"rows of three numbers", "2 3\n5 6 7\n2 1 3\n2 1 4\n", "line 1: this line is no edge"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

TEST(a_stated_format_is_not_detected) {
    const cs_text both = text_of(arena, "1 3 5\n6 7 3\n1 2 3\n");
    assert_string_equal(outcome_of(arena, both, NULL, "format=orlib"),
                        "4-1:5 4-2:6 4-3:7 | 1/1{1,2,3} | root 4");
    assert_string_equal(outcome_of(arena, both, NULL, "format=edges"), "1-3:5 6-7:3 1-2:3");
    assert_contains(outcome_of(arena, both, NULL, "format=stp"), "no SECTION Graph");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(set_cover_is_detected_however_its_lines_break),
        cmocka_unit_test(faults_are_not_read_as_a_list_of_edges),
        cmocka_unit_test(a_stated_format_is_not_detected),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
