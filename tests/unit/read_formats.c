/* The formats of other benchmark sets: those that are read, and those refused by name. */
#include "support/reading.h"
#include "support/testing.h"

#define PATH "1-2:5 2-3:4"
#define RAIL "4-1:5 4-2:6 4-3:7 | 1/1{1,3} 2/1{2,3} | root 4"
#define BANNER "%%MatrixMarket matrix coordinate "
#define MATRIX "this looks like a distance or adjacency matrix"
#define METIS "line 0: this looks like a METIS graph"

TEST(or_library) {
    static const reading_case cases[] = {
        {"rail", "2 3\n5 1 1\n6 1 2\n7 2 1 2\n", RAIL},
        {"with other line breaks", "2 3 5 1 1 6 1\n2 7 2 1 2\n", RAIL},
        {"a row out of range", "2 3\n5 1 1\n6 1 3\n7 2 1 2\n", "line 3: column 2 lists row '3'"},
        {"cut", "2 4\n5 1 1\n6 1 2\n7 2 1 2\n",
         "line 4: the file is cut short: it ends at column 4"},
        {"also a list of edges", "2 2\n1 1 1\n2 1 2\n", "line 0: the file reads both as"},
        {"false rows", "40000000 1\n1 2 1 2\n", "line 1: 40000000 rows are declared"},
        {"Steiner", "4 2\n1 2 5\n2 3 4\n3\n1 3\n4\n", PATH " | 1/1{1} 2/1{3} 3/1{4}"},
        {"terminals beside their count", "3 2\n1 2 5\n2 3 4\n3 1 2 3\n",
         PATH " | 1/1{1} 2/1{2} 3/1{3}"},
        {"a terminal too few", "3 2\n1 2 5\n2 3 4\n2\n1\n", "line 5: the file is cut short"},
        {"a terminal too many", "3 2\n1 2 5\n2 3 4\n1\n1 3\n", "line 5: '3' follows the last"},
        {"vertex 0", "3 2\n0 2 5\n2 3 4\n1\n1\n", "line 2: vertex '0' is not one of those"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
    assert_string_equal(
        outcome_of(arena, text_of(arena, "3 2\n1 2 5\n2 3 4\n1\n1\n"), NULL, "k-mst=2"),
        PATH " | 1/2{1,2,3}");
    assert_string_equal(
        outcome_of(arena, text_of(arena, "3 2 1 2 5 2 3 4 1 3"), NULL, "format=orlib-steiner"),
        PATH " | 1/1{3}");
}

TEST(dimacs_and_matrix_market) {
    static const reading_case cases[] = {
        {"DIMACS", "c a\nc\np sp 3 4\nc b\na 2 1 5\na 1 2 5\na 2 3 4\na 3 2 4\n", PATH},
        {"parallel arcs", "p sp 2 4\na 1 2 5\na 1 2 4\na 2 1 4\na 2 1 5\n", "1-2:5 1-2:4"},
        {"one way", "p sp 3 3\na 1 2 5\na 2 1 5\na 3 2 4\n", "line 4: the graph is directed"},
        {"two costs", "p sp 2 2\na 1 2 5\na 2 1 6\n", "line 2: the graph is directed"},
        {"cut", "p sp 3 4\na 1 2 5\na 2 1 5\n", "line 3: the file is cut short"},
        {"false vertices", "p sp 40000000 0\n", "line 1: 40000000 vertices are declared"},
        {"symmetric", BANNER "real symmetric\n% a\n3 3 2\n2 1 5\n3 2 4e0\n", "2-1:5 3-2:4"},
        {"pattern", BANNER "pattern symmetric\n3 3 1\n2 1\n", "2-1:1"},
        {"general", BANNER "integer general\n3 3 4\n1 2 5\n2 1 5\n3 2 4\n2 3 4\n", PATH},
        {"not symmetric", BANNER "real general\n2 2 1\n1 2 5\n", "line 3: the graph is directed"},
        {"not square", BANNER "real general\n2 3 1\n1 2 5\n", "line 2: the matrix is 2 by 3"},
        {"an entry too many", BANNER "real symmetric\n2 2 1\n2 1 5\n2 2 1\n",
         "line 4: the line follows"},
        {"negative", BANNER "real symmetric\n2 2 1\n2 1 -1\n", "line 3: the cost -1 is negative"},
        {"complex", BANNER "complex hermitian\n2 2 0\n", "line 1: Matrix Market of the kind"},
        {"dense", "%%MatrixMarket matrix array real general\n1 1\n0\n", "line 1: Matrix Market of"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

TEST(other_formats_are_refused_by_name_whatever_the_options) {
    static const reading_case cases[] = {
        {"METIS", "% a\n4 2\n2\n1 4\n\n2\n", METIS},
        {"with costs", "3 2 001\n2 5\n1 5 3 4\n2 4\n", METIS},
        {"with weights", "3 2 11\n7 2 5\n8 1 5 3 4\n9 2 4\n", METIS},
        {"three neighbours each", "4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", METIS},
        {"GraphML", "<?xml version=\"1.0\"?>\n<graphml>\n", "line 1: this is XML, such as GraphML"},
        {"GML", "graph [\n  node [\n    id 0\n  ]\n]\n", "line 1: this is GML"},
        {"igraph's GML", "Creator \"igraph\"\nVersion 1\ngraph\n[\n", "line 4: this is GML"},
        {"DOT", "graph G {\n a -- b\n}\n", "line 1: this is Graphviz's DOT"},
        {"Pajek", "*Vertices 2\n*Edges\n1 2 5\n", "line 1: this is a Pajek"},
        {"hitting set", "c a\np hs 3 2\n1 2\n2 3\n", "line 2: this is a hitting set"},
        {"hMETIS", "3 6\n1 2\n3 4 5 6\n2 6 5\n", "line 0: this looks like a hitting set"},
        {"bipartite", "% bip posweighted\n1 1 5\n", "line 1: this is a bipartite KONECT"},
        {"directed", "% asym posweighted\n1 2 5\n", "line 1: this is a directed KONECT"},
        {"matrix", "0 4 9\n4 0 2\n9 2 0\n", "line 1: " MATRIX},
        {"NumPy's", "0.0e+00,1.0e+00\n1.0e+00,0.0e+00\n", "line 1: " MATRIX},
        {"under its size", "3\n0 4 9\n4 0 2\n9 2 0\n", "line 2: " MATRIX},
        {"under names", "a,b,c\n0,4,9\n4,0,2\n9,2,0\n", "line 2: " MATRIX},
        {"under numbers", "0,1,2\n0,4,9\n4,0,2\n9,2,0\n", "line 2: " MATRIX},
        {"labelled", ",a,b\na,1,4\nb,4,1\n", "line 2: " MATRIX},
        {"PHYLIP", "3\na 0 4 9\nb 4 0 2\nc 9 2 0\n", "line 2: " MATRIX},
        {"similarities", "1 0.5 0.2\n0.5 1 0.7\n0.2 0.7 1\n", "line 1: " MATRIX},
        {"triangle", "0\n4 0\n9 2 0\n", "line 1: " MATRIX},
        {"points",
         "SECTION Graph\nNodes 2\nEND\nSECTION Coordinates\nDD 1 0 0\nDD 2 1 1\nEND\nEOF\n",
         "line 4: the file has coordinates but no edges"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
    check_cases(arena, NULL, "k-mst=2", cases, CS_COUNT(cases));
}

TEST(edge_lists_that_resemble_them_are_read) {
    static const reading_case cases[] = {
        {"KONECT", "% sym posweighted\n% 2 3 3\n1 2 5\n2 3 4\n", PATH},
        {"directed, when asked", "% asym posweighted\n1 2 5\n2 3 4\n", PATH},
        {"PACE", "c a graph\np tw 4 3\n1 2\n2 3\n3 4\n", "1-2:1 2-3:1 3-4:1"},
        {"symmetric by chance", "1 2 3\n2 3 4\n3 4 5\n", "1-2:3 2-3:4 3-4:5"},
        {"under its counts", "3 2\n1 2 5\n2 3 4\n", PATH},
        {"a vertex named graph", "graph p {}\np sp {}\n", "graph-p:1 p-sp:1"},
    };
    check_cases(arena, NULL, "format=edges", cases, CS_COUNT(cases));
    check_cases(arena, NULL, "", cases + 3, CS_COUNT(cases) - 3);
    const cs_text triples = text_of(arena, "4 2\n1 2 3\n2 3 4\n");
    assert_contains(outcome_of(arena, triples, NULL, ""), "hitting set");
    assert_string_equal(outcome_of(arena, triples, NULL, "k-mst=2"), "1-2:3 2-3:4 | 1/2{1,2,3}");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(or_library),
        cmocka_unit_test(dimacs_and_matrix_market),
        cmocka_unit_test(other_formats_are_refused_by_name_whatever_the_options),
        cmocka_unit_test(edge_lists_that_resemble_them_are_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
