/* The formats of other benchmark sets: those that are read, and those refused by name. */
#include "support/reading.h"
#include "support/testing.h"

#define PATH "1-2:5 2-3:4"
#define RAIL "4-1:5 4-2:6 4-3:7 | 1/1{1,3} 2/1{2,3} | root 4"
#define BANNER "%%MatrixMarket matrix coordinate "
#define MATRIX "this looks like a distance or adjacency matrix"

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

#define STAR "a-b:1 a-c:1 b-c:1"

TEST(vertices_with_their_neighbours) {
    static const reading_case cases[] = {
        {"METIS", "% a\n4 2\n2\n1 4\n\n2\n", "1-2:1 2-4:1"},
        {"with costs", "3 2 001\n2 5\n1 5 3 4\n2 4\n", PATH},
        {"with weights", "3 2 11\n7 2 5\n8 1 5 3 4\n9 2 4\n", PATH},
        {"spaced out", "3 2 1\n\n2 5\n\n1 5 3 4\n\n2 4\n", PATH},
        {"three neighbours each", "4 6 0\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n",
         "1-2:1 1-3:1 1-4:1 2-3:1 2-4:1 3-4:1"},
        {"SIF", "a pp b c\nb pd c\nd\n", STAR},
        {"with tabs", "New York\tinteracts with\tParis, TX\n", "New York-Paris, TX:1"},
        {"with numbers", "1 pp 2\n2 pp 3\n", "1-2:1 2-3:1"},
        {"with a header", "PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\na\tin-complex-with\tb\n",
         "a-b:1"},
        {"with a title", "My network\na pp b c\nb pp c\n", STAR},
        {"other relations", "a knows b\na knows c\nb knows c\n", STAR},
        {"or a vertex", "1 x 2\n1 x 3\n2 x 3\n", "line 1: 'x' may be a vertex or a relation"},
        {"a vertex like a relation", "cell,binding site,3\nnucleus,binding site,4\n",
         "cell-binding site:3 nucleus-binding site:4"},
        {"the cost first", "cost,u,v\n1,a,b\n1,a,c\n1,a,d\n1,a,e\n", "a-b:1 a-c:1 a-d:1 a-e:1"},
        {"a column of relations", "source,type,target,weight\na,pp,b,3\nb,pp,c,4\n", "a-b:3 b-c:4"},
        {"a star", "a hub 2\nb hub 3\n", "a-hub:2 b-hub:3"},
        {"adjacency list", "a b c\nb c\nc\n", STAR},
        {"under a title", "Some roads\n1 2 3\n2\n3\n", "1-2:1 1-3:1"},
        {"from 0", "0 1\n1\n", "0-1:1"},
        {"by its comment", "#make.py\n# GMT Mon Jan  5 10:00:00 2026\n# \n1 2 3\n", "1-2:1 1-3:1"},
        {"without a line for c", "a b 3\nb c\n",
         "line 2: this edge has no cost, though the one on line 1 has; for an adjacency"},
        {"multiline", "1 1\n2 {'weight': 5}\n2 1\n3 {'weight': 4, 'x': 1}\n3 0\n", PATH},
        {"without costs", "a 2\nb {}\nc {}\nb 1\nc {}\n", STAR},
        {"a neighbour short", "a 2\nb {}\nb 0\n", "line 3: expected 'neighbour {attributes}'"},
        {"cut", "a 2\nb {}\n", "line 2: the file is cut short"},
        {"KONECT's multiplicities", "% sym positive\n1 2 5\n2 3 4\n", "1-2:1 2-3:1"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

TEST(a_stated_format_names_its_faults) {
    static const reading_case metis[] = {
        {"one way", "3 1\n2\n3\n", "line 2: the graph is directed"},
        {"a loop", "2 1\n1\n2\n", "line 2: vertex 1 lists itself"},
        {"a line too many", "2 1\n2\n\n\n\n1\n1\n", "line 7: the line follows"},
        {"a cost short", "2 1 1\n2 5\n1\n", "line 3: the line does not have the form"},
    };
    check_cases(arena, NULL, "format=metis", metis, CS_COUNT(metis));
    assert_contains(outcome_of(arena, text_of(arena, "a pp b\nb c\n"), NULL, "format=sif"),
                    "line 2: expected 'source relation");
    assert_string_equal(outcome_of(arena, text_of(arena, "a: b c\nb: c\n"), NULL, "format=adjlist"),
                        STAR);
    assert_string_equal(
        outcome_of(arena, text_of(arena, "a 1\nb {'t': 2, 'weight': 9}\n"), NULL, "columns=1,2,t"),
        "a-b:2");
}

TEST(declared_vertices_exist) {
    static const reading_case cases[] = {
        {"from 1", "4 1\n1 3 5\n", "1-3:5 | 1/1{1,2,3,4}"},
        {"from 0", "3 1\n0 1 5\n", "0-1:5 | 1/1{0,1,2}"},
        {"above a header", "3 1\nu v\n1 2\n", "1-2:1 | 1/1{1,2,3}"},
        {"other numbers", "3 1\n10 20 5\n", "10-20:5 | 1/1{10,20}"},
        {"or an edge", "5 2\n1 2\n2 4\n", "line 1: the line may be an edge or the numbers"},
        {"too many", "40000000 1\n1 2 5\n", "line 1: 40000000 vertices are declared"},
        {"alone in SIF", "1 pp 2\n7\n", "1-2:1 | 1/1{1,2,7}"},
    };
    check_cases(arena, NULL, "k-mst=1", cases, CS_COUNT(cases));
}

TEST(other_formats_are_refused_by_name_whatever_the_options) {
    static const reading_case cases[] = {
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
    assert_string_equal(outcome_of(arena, triples, NULL, "k-mst=2"), "1-2:3 2-3:4 | 1/2{1,2,3,4}");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(or_library),
        cmocka_unit_test(dimacs_and_matrix_market),
        cmocka_unit_test(vertices_with_their_neighbours),
        cmocka_unit_test(a_stated_format_names_its_faults),
        cmocka_unit_test(declared_vertices_exist),
        cmocka_unit_test(other_formats_are_refused_by_name_whatever_the_options),
        cmocka_unit_test(edge_lists_that_resemble_them_are_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
