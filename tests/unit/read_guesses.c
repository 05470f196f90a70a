/* What a table leaves open is read right, or refused with the option that settles it. */
#include "support/reading.h"
#include "support/testing.h"

#define ABC "a-b:1 b-c:2.5"
#define UNIT "10-20:1 20-30:1"
#define FIRST_COLUMN "the first column, from"

TEST(row_numbers_are_not_vertices) {
    static const reading_case cases[] = {
        {"an id", "edge_id,start_node,end_node\n1,10,20\n2,20,30\n", UNIT},
        {"between spaces", "id a b\n1 10 20\n2 20 30\n", UNIT},
        {"other words", "link;from_station;to_station\n7;10;20\n9;20;30\n", UNIT},
        {"in a comment", "# id source target\n1 10 20\n2 20 30\n", UNIT},
        {"read back by pandas", "Unnamed: 0,von,nach\n0,10,20\n1,20,30\n", UNIT},
        {"R", "\"x\" \"y\"\n\"3\" 10 20\n\"7\" 20 30\n", UNIT},
        {"R with names", "\"from\",\"to\",\"min\"\n\"1\",\"a\",\"b\",1\n\"2\",\"b\",\"c\",2.5\n",
         ABC},
        {"R without costs", "\"p\" \"q\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n", "a-b:1 b-c:1"},
        {"R without quotes", "from to\n1 10 20\n2 20 30\n", "line 2: " FIRST_COLUMN},
        {"R without a header", "\"1\" 10 20\n\"2\" 20 30\n", "line 1: " FIRST_COLUMN},
        {"a cost without a name", "from to\n5 6 1\n6 7 2\n", "5-6:1 6-7:2"},
        {"an id that may be an end", "id,parent,z\n2,1,5\n3,1,4\n", "line 1: " FIRST_COLUMN},
        {"an id last", "a,b,edge_id\n10,20,1\n20,30,2\n", "line 1: the header does not show"},
        {"unknown words", "Nummer,von,nach\n1,10,20\n2,20,30\n", "line 1: " FIRST_COLUMN},
        {"the pair comes last", "Zeit,p1,p2\n5,10,20\n3,20,30\n", "line 1: " FIRST_COLUMN},
        {"an id by its name", "seg_id,p,r\n5,10,20\n9,21,30\n", "line 1: " FIRST_COLUMN},
        {"R with words as row names", "\"from\" \"to\"\n\"e1\" 10 20\n\"e2\" 20 30\n", UNIT},
        {"a path", "von,nach,Zeit\n1,2,3\n2,3,2\n", "1-2:3 2-3:2"},
    };
    check_cases(arena, NULL, "format=edges", cases, CS_COUNT(cases));
}

TEST(lines_that_have_the_form_of_an_edge) {
    static const reading_case cases[] = {
        {"title", "Roads in 2024\nAlder Birch 1\nBirch Cedar 2\n", "line 1: 'Roads in 2024' may"},
        {"short title", "Table 1\n1 2\n2 3\n", "line 1: 'Table 1' may be an edge"},
        {"header", "gene1,gene2\nA,B\nC,D\n", "line 1: 'gene1,gene2' may be an edge"},
        {"header with a year", "from,to,2020\na,b,1\nb,c,2\n", "line 1: 'from,to,2020' may"},
        {"a vertex named test", "test a 1\na b 2\n", "test-a:1 a-b:2"},
        {"two components", "a b 1\nc d 2\nd e 3\n", "a-b:1 c-d:2 d-e:3"},
        {"pandas above 1", "0,1,2\n1,2,5\n2,3,4\n", "line 1: the line may be an edge or"},
        {"pandas above 0", "0,1\n0,1\n1,2\n", "line 1: the line may be an edge or"},
        {"an edge like that", "0,1,2\n0,2,5\n1,2,4\n", "0-1:2 0-2:5 1-2:4"},
        {"a name with #", "b c 1\n#a b 2\n", "line 2: '#a' may start a comment"},
        {"two of them", "b c 1\n#x #y 2\n", "line 2: '#x' may start a comment"},
        {"commented out", "a b 1\n#a c 9\nb c 2.5\n#written in 2024\n", ABC},
        {"a tight comment", "a b 1#the first\nb c 2.5\n", ABC},
        {"not the weight", "u,v,minutes,max_weight\na,b,1,9\n", "line 1: the header does not show"},
        {"not the price", "u,v,time,price_band\na,b,1,9\n",
         "line 1: either 'price_band' or 'time'"},
        {"a unit", "u,v,lanes,length_miles\na,b,9,1\n", "a-b:1"},
        {"nor this", "a b {'minutes': 1, 'weight_limit': 9}\n", "line 1: 0 attributes could be"},
    };
    check_cases(arena, NULL, "format=edges", cases, CS_COUNT(cases));
}

TEST(one_name_in_two_spellings) {
    static const reading_case cases[] = {
        {"R", "1 1e+05 1\n100000 2 1\n", "line 1: vertex 1e+05 is also written"},
        {"no sign", "1 100000 1\n1E5 2 1\n", "line 2: vertex 1E5 is also written"},
        {"neither plain", "1 7.0 1\n7.00 2 1\n", "line 2: vertex 7.00 is also written"},
        {"one spelling", "1 1e+05 1\n1e+05 2 1\n", "1-1e+05:1 1e+05-2:1"},
        {"hexadecimal names", "1e03 1000 1\n1000 1f03 1\n", "1e03-1000:1 1000-1f03:1"},
        {"accents", "\xC3\xA9 a 1\ne\xCC\x81 a 1\n", "line 2: vertex e\xCC\x81 is also written"},
        {"Hangul", "\xE1\x84\x80\xE1\x85\xA1 a 1\n\xEA\xB0\x80 a 1\n", "line 1: vertex"},
        {"other accents", "\xC3\xA8 e\xCC\x81 1\n", "\xC3\xA8-e\xCC\x81:1"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
    assert_string_equal(outcome_of(arena, text_of(arena, "e\xCC\x81 a 1\n"), "g,\xC3\xA9\n", ""),
                        "e\xCC\x81-a:1 | g/1{e\xCC\x81}");
}

TEST(stated_columns) {
    static const struct {
        const char *columns, *text, *expected;
    } cases[] = {
        {"p,q,t", "Roads\nt,w,Q,p\n1,9,b,a\n2.5,9,c,b\n", ABC},
        {"4,3,1", "Roads\nt,w,q,p\n1,9,b,a\n2.5,9,c,b\n", ABC},
        {"1,2,t", "p q w t\na b 9 1\nb c 9 2.5\n", ABC},
        {"1,2,3", "a b 1 1700000000\nb c 2.5 1700000001\n", ABC},
        {"2,3,4", ",a,b,1\n,b,c,2.5\n", ABC},
        {"2,3", "from to\n1 10 20\n2 20 30\n", UNIT},
        {"1,2", "p,q,score\n10,20,0.5\n20,30,0.1\n", UNIT},
        {"n1,n2,s", "#n1\tn2\tx\ts\na\tb\t0\t1\nb\tc\t0\t2.5\n", ABC},
        {"x,y", "\"x\" \"y\" \"z\"\n\"1\" 10 20 5\n\"2\" 20 30 5\n", UNIT},
        {"1,2,t", "a b {'t': 1, 'weight': 9}\nb c {'weight': 9, 't': 2.5}\n", ABC},
        {"0,1,2", "0,1,2\n1,2,5\n2,3,4\n", "1-2:5 2-3:4"},
        {"1,2,3", "0,1,2\n1,2,5\n2,3,4\n", "0-1:2 1-2:5 2-3:4"},
        {"gene1,gene2", "gene1,gene2\nA,B\nC,D\n", "A-B:1 C-D:1"},
        {"1,2,3", "0 4 9\n4 0 2\n9 2 0\n", "0-4:9 4-0:2 9-2:0"},
        {"p,q,time", "p,q,t\na,b,1\n", "line 0: no column is named 'time' in 'p,q,t'"},
        {"0,1", "5 6 1\n", "line 0: no header has the column '0'"},
        {"p,q,t", "p,q,t,t\na,b,1,2\n", "line 1: two columns are named 't'"},
        {"1,p", "p,q\na,b\n", "line 0: --columns 1,p names one column twice"},
        {"1", "a b 1\n", "line 0: columns must be"},
        {"1,2,4", "a b 1\n", "line 1: this edge has no cost in column 4"},
        {"1,2,3", "a,b,x\nb,c,2\n", "line 1: the line names a vertex"},
        {"1,2", "a b\nNew York b\n", "line 2: the row has 3 fields"},
        {"1,2", "SECTION Graph\n", "line 0: --columns is for edge lists"},
    };
    int failures = 0;
    for (size_t i = 0; i < CS_COUNT(cases); i++) {
        const char *const option = cs_printf(arena, "columns=%s", cases[i].columns);
        failures += !is_expected(&(reading_case){cases[i].text, "", cases[i].expected},
                                 outcome_of(arena, text_of(arena, cases[i].text), NULL, option));
    }
    assert_int_equal(failures, 0);
}

#define PATH "1-2:1 2-3:1 3-4:1"
#define TWO PATH " | g/1{1,3} h/1{2,4}"

TEST(groups_in_other_forms) {
    static const reading_case cases[] = {
        {"lists", "g: 3, 1\nh: 2, 4\n", TWO},
        {"between spaces", "Shops\n# note\ng : 3 1\nh: 2 4 # far\n", TWO},
        {"of any length", "north side: 1, 2, 3\nh: 4\n", PATH " | north side/1{1,2,3} h/1{4}"},
        {"rows with colons", "g: 1\ng: 3\n", PATH " | g:/1{1,3}"},
        {"names with colons", "GO:1,1\nGO:1,3\n", PATH " | GO:1/1{1,3}"},
        {"a colon forgotten", "g: 1, 2\nh 3, 4\n", "line 2: expected 'group: vertex, vertex'"},
        {"an empty row", "g: 3, 1\n,\nh: 2, 4\n", TWO},
        {"a list twice", "g: 1, 2\ng: 3, 2\n", "line 2: group g has a line already"},
        {"tight lists", "g:3,1\nh:2,4\n", TWO},
        {"tight between spaces", "g:3 1\nh:2 4\n", TWO},
        {"with colons in names", "GO:7:1 2 3\nGO:8:4\n", PATH " | GO:7/1{1,2,3} GO:8/1{4}"},
        {"GMT", "g\tna\t1\t3\nh\thttp://x.org/h\t2\t4\t\t\n", TWO},
        {"with prose", "g\tup, in (most\t1\t3\nh\t\t2\t4\n", TWO},
        {"saved as CSV", "g,na,1,3\nh,,2,4\n", TWO},
        {"a row with a wrong vertex", "g\t9\t2\n", "line 1: the graph has no vertex '9'"},
        {"a line break in a cell", "group,vertex,note\ng,1,\"a\n\n# b\"\ng,9,\n",
         "line 5: the graph has no vertex '9'"},
        {"another mark", "g = 3, 1\nh = 2, 4\n", "line 1: 'g = 3' may be a group's name"},
        {"numbered names", "group 1,3\ngroup 2,4\n", PATH " | group 1/1{3} group 2/1{4}"},
        {"communities", "node,community\n1,g\n3,g\n2,h\n4,h\n", TWO},
        {"any word", "Vertex Colour\n1 g\n3 g\n2 h\n4 h\n", TWO},
        {"Gephi", "Id,modularity_class\n1,g\n3,g\n2,h\n4,h\n", TWO},
        {"in a comment", "# node community\n1 g\n3 g\n2 h\n4 h\n", TWO},
        {"without a header", "1 1\n3 1\n4 2\n", "line 1: the vertices may be in the first column"},
        {"more columns", "node,community,size\n1,2,3\n", "line 1: the column 'size' holds"},
        {"title", "Table 1\nG 3\nH 4\n", "line 1: 'Table 1' may be a group"},
        {"another title", "Survey 2\ng 3\nh 4\n", "line 1: 'Survey 2' may be a group"},
        {"pandas", "0,1\n1,2\n1,3\n", "line 1: '0,1' may be a group"},
        {"a name with #", "g 1\n#ff0000 2\n", "line 2: '#ff0000' may start a comment"},
        {"commented out", "g 1\n#g 2\n", PATH " | g/1{1}"},
        {"terminals in a row", "1 3 4\n", "line 1: the file holds nothing but vertices"},
        {"in a column", "terminals\n1\n3\n", "line 2: the file holds nothing but vertices"},
    };
    check_cases(arena, "1 2 1\n2 3 1\n3 4 1\n", "", cases, CS_COUNT(cases));
}

TEST(queries_and_missing_members) {
    static const char sets[] = "g\tna\t1\t3\nx\tna\t8\t9\nh\t\"Up\" genes\t2\t4\nk\tna\t4\t9\n";
    static const struct {
        const char *options, *groups, *expected;
    } cases[] = {
        {"groups-format=gmt", sets,
         "line 2: the graph has no vertex '8'; --skip-missing drops the 3 missing members (2 "
         "distinct)"},
        {"groups-format=gmt skip-missing=true", sets, TWO " k/1{4}"},
        {"groups-format=gmt only-groups=H,g", sets, TWO},
        {"groups-format=gmt only-groups=x skip-missing=true", sets,
         "line 2: the graph has no vertex '8'; no group is left"},
        {"groups-format=gmt only-groups=g,y", sets,
         "line 0: only-groups: none of the 4 groups is named 'y'"},
        {"only-groups=g", "g,1,2\nx,9\ng,3\n", PATH " | g/2{1,3}"},
        {"skip-missing=true", "g,1,3\ng,9\ng,3\nh,8\n", PATH " | g/2{1,3}"},
        {"skip-missing=true", "g:9 1 3 8\nh:2 4\n", TWO},
        {"skip-missing=true", "g: 9, 1, 3\nh: 8, 2, 4\n", TWO},
        {"skip-missing=true", "g:9 1 3\nh:2 4\n", TWO},
        {"groups-format=gmt skip-missing=true", "g\tna\t1\t3\nx\tna\nh\tna\t2\t4\n", TWO},
        {"groups-format=lists", "g 1 3\nh 2 4\n", TWO},
        {"groups-format=rows", "g:3,1\ng:3,2\n", PATH " | g:3/1{1,2}"},
    };
    int failures = 0;
    for (size_t i = 0; i < CS_COUNT(cases); i++) {
        failures += !is_expected(&(reading_case){cases[i].options, "", cases[i].expected},
                                 outcome_of(arena, text_of(arena, "1 2 1\n2 3 1\n3 4 1\n"),
                                            cases[i].groups, cases[i].options));
    }
    assert_int_equal(failures, 0);
    assert_string_equal(outcome_of(arena, text_of(arena, "2 2\n5 6\n1 1\n1 2\n"), NULL,
                                   "format=orlib only-groups=2"),
                        "3-1:5 3-2:6 | 2/1{2} | root 3");
}

static void check_terminals(cs_arena *arena, const char *graph, const reading_case *cases,
                            size_t count) {
    int failures = 0;
    for (size_t i = 0; i < count; i++) {
        const char *const option =
            cs_printf(arena, "terminals=%s", file_holding(arena, text_of(arena, cases[i].text)));
        failures += !is_expected(&cases[i], outcome_of(arena, text_of(arena, graph), NULL, option));
    }
    assert_int_equal(failures, 0);
}

#define ENDS "0-1:1 1-2:1 | 1/1{2} 2/1{0}"
#define CITIES "New York-Paris, TX:1 | 1/1{New York} 2/1{Paris, TX}"

TEST(terminals) {
    static const reading_case numbers[] = {
        {"a column", "2\n\n0\n2\n", ENDS},
        {"a row", "2 0 # both", ENDS},
        {"commas", "2,0", ENDS},
        {"a header", "# ends\nTerminal;;\n2.0;;\n0;;\n", ENDS},
        {"a count", "2\n0 1\n", "line 1: 2 may be a terminal or their number"},
        {"no vertex", "2 7\n", "line 1: the graph has no vertex '7'"},
        {"none", "node\n", "line 1: the file lists no terminal"},
    };
    static const reading_case names[] = {
        {"a name on each line", "New York\nParis, TX\n", CITIES},
        {"quotes", "\"New York\" \"Paris, TX\"\n", CITIES},
        {"tabs", "new york\tParis, TX\n", CITIES},
        {"mistyped", "Nwe York,\n", "line 1: the graph has no vertex 'Nwe York'; the nearest"},
    };
    check_terminals(arena, "0 1 1\n1 2 1\n", numbers, CS_COUNT(numbers));
    check_terminals(arena, "New York\tParis, TX\t1\n", names, CS_COUNT(names));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(row_numbers_are_not_vertices),
        cmocka_unit_test(lines_that_have_the_form_of_an_edge),
        cmocka_unit_test(one_name_in_two_spellings),
        cmocka_unit_test(stated_columns),
        cmocka_unit_test(groups_in_other_forms),
        cmocka_unit_test(queries_and_missing_members),
        cmocka_unit_test(terminals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
