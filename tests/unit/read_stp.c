#include "support/reading.h"
#include "support/testing.h"

/* The lines of a GRAPH start on line 2. After PATH, those of TERMINALS start on line 8. */
#define GRAPH(lines) "SECTION Graph\n" lines "END\n"
#define TERMINALS(lines) "SECTION Terminals\n" lines "END\nEOF\n"
#define PATH GRAPH("Nodes 3\nEdges 2\nE 1 2 1\nE 2 3 2.5\n")
#define ENDS TERMINALS("Terminals 2\nT 1\nT 3\n")
#define NAMES(lines) "SECTION Names\n" lines "END\n"

#define EDGES "1-2:1 2-3:2.5"
#define STEINER EDGES " | 1/1{1} 2/1{3}"

TEST(dialects) {
    static const reading_case cases[] = {
        {"PACE, without a first line", PATH ENDS, STEINER},
        {"SteinLib",
         "33D32945 STP File, STP Format Version 1.0\n\nSECTION Comment\nName \"B01\"\n"
         "Remark \"5\" of arcs, E 1 2\nEND\n" PATH ENDS,
         STEINER},
        {"junk before the magic number", "\xD0\x11 33D32945 STP File\n" PATH ENDS, STEINER},
        {"coordinates, with one too many",
         PATH "Section Coordinates\nDD 1 0 0\nDD 2 0 1\nDD 3 1 1\nDD 4 0 0\nEnd\n" ENDS, STEINER},
        {"tree decomposition",
         PATH "SECTION Tree Decomposition\ns td 1 2 3\nb 1 2\n1 2\nEND\n" ENDS, STEINER},
        {"vertices from 0 and a line for each group",
         GRAPH("Nodes 3\nE 0 1 1\nE 1 2 2\n") TERMINALS("Terminals 2\nT 0 2 0\nT 2 1\n"),
         "0-1:1 1-2:2 | 1/1{0,2} 2/1{1,2}"},
        {"SCIP-Jack's groups",
         PATH TERMINALS("Root 2\nGroups 2\nRequirement 1 2\nTG 3 1\nTG 2 2\nTG 1 1\n"),
         EDGES " | 1/2{1,3} 2/1{2} | root 2"},
        {"T lines take the vacant groups", PATH TERMINALS("Groups 2\nTG 1 2\nT 3\n"),
         EDGES " | 1/1{3} 2/1{1}"},
        {"T lines follow the groups", PATH TERMINALS("Groups 1\nTG 1 1\nT 3\n"), STEINER},
        {"a requirement for a T line", PATH TERMINALS("Requirement 1 2\nT 1 3\n"),
         EDGES " | 1/2{1,3}"},
        {"Terminals counts the groups", PATH TERMINALS("Terminals 1\nTG 1 1\nTG 3 1\n"),
         EDGES " | 1/1{1,3}"},
        {"an empty group that needs nothing", PATH TERMINALS("Groups 1\nRequirement 1 0\n"),
         EDGES " | 1/0{}"},
        {"no terminals", PATH "EOF", EDGES},
        {"no EOF", PATH "SECTION Terminals\nT 1\nT 3\nEND", STEINER},
        {"comments", "# x\n" GRAPH("c x\nNodes 3 # x\n% x\nE 1 2 1 % x\nE 2 3 2.5 // x\n") ENDS,
         STEINER},
        {"saved by a spreadsheet",
         "SECTION;Graph;;\nNodes;3;;\n;;;\n\"E\";1;2;1\nE;2;3;2,5\nEND;;;\nEOF;;;\n", EDGES},
        {"names", PATH NAMES("VertexName 1 \"a b\"\nVertexName 2 \"%\"\nVertexName 3 c\n") "EOF",
         "a b-%:1 %-c:2.5"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

TEST(counts_that_disagree) {
    static const reading_case cases[] = {
        {"fewer edges", GRAPH("Nodes 2\nEdges 2\nE 1 2 1\n") "EOF",
         "line 3: 2 edges are declared, but the file lists 1"},
        {"more edges", GRAPH("Nodes 2\nEdges 0\nE 1 2 1\n") "EOF", "line 3: 0 edges are declared"},
        {"more vertices", GRAPH("Nodes 2\nE 1 3 1\n"), "line 3: vertex '3' is not one of the 2"},
        {"vertices from 0 to n", GRAPH("Nodes 2\nE 0 1 1\nE 1 2 1\n") "EOF",
         "line 3: vertex 0 is used here and vertex 2 on line 4"},
        {"fewer terminals", PATH TERMINALS("Terminals 2\nT 1\n"), "line 8: 2 terminals are"},
        {"more terminals", PATH TERMINALS("Terminals 1\nT 1\nT 2\n"), "line 8: 1 terminals are"},
        {"fewer groups", PATH TERMINALS("Groups 2\nTG 1 1\n"), "line 8: there should be 2 groups"},
        {"fewer T lines than groups", PATH TERMINALS("Groups 1\nT 1\nT 2\n"), "line 8: 1 groups"},
        {"more groups", PATH TERMINALS("Groups 1\nTG 1 2\n"),
         "line 9: group 2 is not one of the 1"},
        {"a group is left out", PATH TERMINALS("TG 1 2\nTG 2 2\n"),
         "line 8: there should be 2 groups, but no line mentions group 1"},
        {"declared twice", GRAPH("Nodes 2\nNodes 3\n"), "line 3: the number of vertices was"},
        {"too few names", PATH NAMES("VertexName 1 a\n") "EOF", "line 8: names must be given"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

TEST(other_problems_are_refused_by_name) {
    static const reading_case cases[] = {
        {"Arcs", GRAPH("Nodes 2\nArcs 1\n"), "line 3: directed arcs (Arcs) are not supported"},
        {"A", GRAPH("Nodes 2\na 1 2 1\n"), "line 3: directed arcs (a)"},
        {"TP", PATH TERMINALS("TP 1 5\n"), "line 8: prizes (TP)"},
        {"RootP", PATH TERMINALS("RootP 1\n"), "line 8: prizes (RootP)"},
        {"NodeWeights", PATH "SECTION NodeWeights\nNW 1\nEND\n", "line 7: vertex weights"},
        {"MaximumDegrees", PATH "SECTION MaximumDegrees\n", "line 7: degree limits"},
        {"HopLimit", GRAPH("Nodes 2\nHopLimit 4\n"), "line 3: hop limits"},
        {"Obstacles", GRAPH("Obstacles 1\n"), "line 2: obstacles"},
        {"Presolve", PATH "SECTION Presolve\nFixed 12\nEND\n", "line 8: presolved offsets"},
        {"Problem", "SECTION Comment\nProblem \"Maximum Node Weight Connected Subgraph\"\n",
         "line 2: vertex weights"},
        {"in a section that is skipped", PATH "SECTION Extra\nNW 1 4\n", "line 8: vertex weights"},
        {"a section of requirements", PATH "SECTION Requirements\nR 1 2\nEND\n" ENDS,
         "line 7: SECTION Requirements is not known"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

TEST(faults) {
    static const reading_case cases[] = {
        {"no graph", "SECTION Comment\nEND\nEOF\n", "line 3: the file has no SECTION Graph"},
        {"no vertices", GRAPH("Nodes 0\n") "EOF", "line 2: the graph has no vertices"},
        {"edge before Nodes", GRAPH("E 1 2 1\n"), "line 2: a line 'Nodes count' must come"},
        {"negative count", GRAPH("Nodes -1\n"), "line 2: the number of vertices must be a whole"},
        {"no cost", GRAPH("Nodes 2\nE 1 2\n"), "line 3: expected 'E u v cost'"},
        {"two costs", GRAPH("Nodes 2\nE 1 2 3 4\n"), "line 3: expected 'E u v cost'"},
        {"cost with a unit", GRAPH("Nodes 2\nE 1 2 3km\n"), "line 3: the cost '3km' is not"},
        {"infinite cost", GRAPH("Nodes 2\nE 1 2 1e999\n"), "line 3: the cost '1e999' is not"},
        {"thousands", GRAPH("Nodes 2\nE 1 2 1,500\n") "EOF", "line 3: the cost 1,500 is ambiguous"},
        {"fractional vertex", GRAPH("Nodes 2\nE 1.5 2 3\n"), "line 3: vertex '1.5' is not"},
        {"vertex that wraps around", GRAPH("Nodes 2\nE 4294967297 2 3\n"), "line 3: vertex '4294"},
        {"mistyped keyword", PATH TERMINALS("Requirment 1 2\n"),
         "line 8: SECTION Terminals has no keyword 'Requirment'"},
        {"mistyped section", PATH "SECTION Termnals\nT 1\nEND\n", "line 8: a line 'T' belongs in"},
        {"edge after END", PATH "E 1 3 1\n", "line 7: a line 'E' belongs in SECTION Graph"},
        {"terminal after EOF", PATH ENDS "T 2\n", "line 13: a line 'T' belongs in"},
        {"no END", "SECTION Graph\nNodes 1\n" ENDS, "line 3: SECTION Graph has no END"},
        {"cut inside a section", PATH "SECTION Terminals\nT 1\n", "line 8: the file is cut short"},
        {"cut between sections", PATH, "line 6: the file is cut short"},
        {"two instances", PATH ENDS PATH, "line 13: a SECTION follows EOF"},
        {"two roots", PATH TERMINALS("Root 1\nRoot 2\n"), "line 9: the root is 1 already"},
        {"T alone", PATH TERMINALS("T\n"), "line 8: expected a vertex after T"},
        {"group 0", PATH TERMINALS("TG 1 0\n"), "line 8: groups are numbered from 1"},
        {"requirement of no group", PATH TERMINALS("T 1\nRequirement 2 1\n"),
         "line 9: there is no group 2"},
        {"two requirements", PATH TERMINALS("T 1 2\nRequirement 1 1\nRequirement 1 2\n"),
         "line 10: group 1 has the requirement 1 already"},
        {"one name twice", PATH NAMES("VertexName 1 a\nVertexName 2 b\nVertexName 3 a\n") "EOF",
         "line 10: the name 'a' is given twice"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

#define STAR GRAPH("Nodes 4\nE 2 3 1\nE 1 2 99\nE 1 3 99\nE 3 4 99\n")

TEST(terminals_as_groups) {
    static const reading_case cases[] = {
        {"neighbours", STAR TERMINALS("Root 2\nT 1\nT 4\n"), "2-3:1 | 1/1{2,3} 2/1{3} | root 2"},
        {"adjacent terminals", STAR TERMINALS("T 1\nT 2\n"),
         "line 0: terminals-as-groups needs artificial terminals, but an edge joins 1 and 2"},
        {"terminal root", STAR TERMINALS("Root 1\nT 1\n"), "line 0: terminals-as-groups would"},
        {"groups already", STAR TERMINALS("T 1 4\n"), "line 0: terminals-as-groups needs single"},
        {"no terminals", STAR "EOF", "line 0: terminals-as-groups needs terminals"},
    };
    check_cases(arena, NULL, "terminals-as-groups=true", cases, CS_COUNT(cases));
}

TEST(options_replace_the_groups_and_the_root) {
    const cs_text file = text_of(arena, PATH TERMINALS("Root 1\nT 3\n"));
    assert_string_equal(outcome_of(arena, file, NULL, "k-mst=2 root=3"),
                        EDGES " | 1/2{1,2,3} | root 3");
    assert_string_equal(outcome_of(arena, file, "g,2\n", ""), EDGES " | g/1{2} | root 1");
    assert_contains(outcome_of(arena, file, NULL, "root=4"), "the root '4' is not a vertex");
    assert_contains(outcome_of(arena, file, "g,2\n", "k-mst=1"), "give only one");
}

TEST(one_requirement_for_every_group) {
    const cs_text file = text_of(arena, PATH TERMINALS("T 1 2 3\nT 3\nT 1 2\nRequirement 1 3\n"));
    assert_string_equal(outcome_of(arena, file, NULL, "requirement=2"),
                        EDGES " | 1/2{1,2,3} 2/1{3} 3/2{1,2}");
    assert_string_equal(outcome_of(arena, file, "g,2,0\ng,3\n", "requirement=5"),
                        EDGES " | g/2{2,3}");
    assert_string_equal(outcome_of(arena, text_of(arena, STAR TERMINALS("T 1\nT 4\n")), NULL,
                                   "terminals-as-groups=true requirement=2"),
                        "2-3:1 | 1/2{2,3} 2/1{3}");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dialects),
        cmocka_unit_test(counts_that_disagree),
        cmocka_unit_test(other_problems_are_refused_by_name),
        cmocka_unit_test(faults),
        cmocka_unit_test(terminals_as_groups),
        cmocka_unit_test(options_replace_the_groups_and_the_root),
        cmocka_unit_test(one_requirement_for_every_group),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
