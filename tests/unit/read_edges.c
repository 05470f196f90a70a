#include "io/names.h"
#include "support/reading.h"
#include "support/testing.h"

#define ABC "a-b:1 b-c:2.5"
#define NUMBERS "1-2:1 2-3:2.5"
#define CITIES "New York-Paris, TX:1 Paris, TX-Room #3:2"

TEST(lists_from_scripts_and_spreadsheets) {
    static const reading_case cases[] = {
        {"spaces", "a b 1\nb c 2.5", ABC},
        {"one edge", "1 2 3", "1-2:3"},
        {"aligned with tabs", "a\t\tb\t1\nb\t\tc\t2.5\n", ABC},
        {"tabs and spaces", "1 2\t1\n2\t3 2.5\n", NUMBERS},
        {"commas and spaces", "1, 2, 1\n2, 3, 2.5\n", NUMBERS},
        {"bars", "a|b|1\nb|c|2.5\n", ABC},
        {"decimal commas", "a;b;1\nb;c;2,5\n", ABC},
        {"decimal commas between spaces", "1 2 1,0\n2 3 2,5\n", NUMBERS},
        {"all quoted", "\"a\",\"b\",\"1\"\n\"b\",\"c\",\"2,5\"\n", ABC},
        {"empty rows and columns", ",,,\na,b,1,\n,,,\n\nb,c,2.5,,\n", ABC},
        {"empty first column", ",a,b,1\n,b,c,2.5\n", ABC},
        {"comments", "# a, b, 3\n% x\na,b,1 # first, short\n// y\nb,c,2.5,# z\n", ABC},
        {"comments between spaces", "#a b\n1 2 1 # a, b\n#1 3 4\n2 3 2.5\n", NUMBERS},
        {"comment in a cell", "a,b,1\n\"# x, y\",,\nb,c,2.5\n", ABC},
        {"names in CSV", "New York,\"Paris, TX\",1\n\"Paris, TX\",Room #3,2\n", CITIES},
        {"names in TSV", "New York\tParis, TX\t1\nParis, TX\tRoom #3\t2\n", CITIES},
        {"quoted names", "\"New York\" \"Paris, TX\" 1\n\"Paris, TX\" \"Room #3\" 2\n", CITIES},
        {"line breaks in cells",
         "u;v;cost;\"a\nnote\"\na;b;1;\"x, y, 1\nx, y, 2\nx, \"\"y\"\", 3\"\nb;c;2,5;\n", ABC},
        {"in a name", "\"New\nYork\",b,1\n", "New York-b:1"},
        {"quotes in names", "\"a\"\"\",5\" nail,1\n", "a\"-5\" nail:1"},
        {"letter case tells vertices apart", "a A 1\n", "a-A:1"},
        {"leading zeros stay", "007 7 1\n", "007-7:1"},
        {"large and sparse numbers", "40000000 5 1\n5 99999999999 2\n",
         "40000000-5:1 5-99999999999:2"},
        {"gaps in the numbers", "9 4 1\n4 0 2\n", "9-4:1 4-0:2"},
        {"vertices named as keywords", "section graph 1\nE T 2\n", "section-graph:1 E-T:2"},
        {"vertices named as columns", "u v 1\nv w 2\n", "u-v:1 v-w:2"},
        {"NetworkX", "a b {'weight': 1}\nb c {'weight': 2.5}\n", ABC},
        {"NetworkX with commas", "a,b,{'x': [1, 2], 'weight': 1}\nb,c,{'weight': 2.5, 'y': '}'}\n",
         ABC},
        {"NumPy 2", "a b {'weight': np.int64(1)}\nb c {'weight': np.float64(2.5)}\n", ABC},
        {"NetworkX grid", "(0, 0) (0, 1) 4\n(0, 1) (1, 1) {'weight': 5}\n",
         "(0, 0)-(0, 1):4 (0, 1)-(1, 1):5"},
        {"NetworkX without weights", "a b {}\nb c {}\n", "a-b:1 b-c:1"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

TEST(titles_and_headers) {
    static const reading_case cases[] = {
        {"pandas", "source,target,weight\na,b,1\nb,c,2.5\n", ABC},
        {"pandas with its index", ",source,target,weight\n0,1,2,1\n1,2,3,2.5\n", NUMBERS},
        {"pandas without names", ",0,1,2\n0,1,2,1\n1,2,3,2.5\n", NUMBERS},
        {"pandas without names or index", "0,1,2\na,b,1\nb,c,2.5\n", ABC},
        {"an edge that looks like that", "0,1,2\n1,2,3\n", "0-1:2 1-2:3"},
        {"any order", "Weight;SOURCE;colour;Target\n1;1;red;2\n2,5;2;;3\n", NUMBERS},
        {"cost first", "km city1 city2\n1 1 2\n2.5 2 3\n", NUMBERS},
        {"cost beats weight", "u,v,weight,cost\n1,2,9,1\n2,3,9,2.5\n", NUMBERS},
        {"header above vertices of its names", "u v cost\nu v 1\n", "u-v:1"},
        {"unknown words", "von;nach;Kosten\na;b;1\nb;c;2,5\n", ABC},
        {"unknown words and an index", "id,x,y,z\n7,a,b,1\n8,b,c,2.5\n", ABC},
        {"unknown cost between named ends", "from,toll,to\n1,1,2\n2,2.5,3\n", NUMBERS},
        {"units", "From node,To node,Cost (EUR)\na,b,1\nb,c,2.5\n", ABC},
        {"title", "Roads\n\na,b,1\nb,c,2.5\n", ABC},
        {"title and header", "Roads, by cost,,\nsep=,\nu,v,cost\na,b,1\nb,c,2.5\n", ABC},
        {"title that ends in a year", "Roads in 2024\nu v cost\na b 1\nb c 2.5\n", ABC},
        {"such a title above numbers", "Roads in 2024\n1 2 1\n2 3 2.5\n", NUMBERS},
        {"title that mentions a cost", "Weighted edge list\n1 2 1\n2 3 2.5\n", NUMBERS},
        {"long title", "The cost of all our roads\na b 1\nb c 2.5\n", ABC},
        {"joined files", "u,v,cost\na,b,1\n\xEF\xBB\xBFu,v,cost\nb,c,2.5\n", ABC},
        {"counts", "3 2\n1 2 1\n2 3 2.5\n", NUMBERS},
        {"header in a comment", "# weight source target\n1 1 2\n2.5 2 3\n", NUMBERS},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

TEST(edges_without_costs_cost_one) {
    static const reading_case cases[] = {
        {"pandas' index beside unknown words", ",von,nach\n0,5,6\n1,6,7\n", "5-6:1 6-7:1"},
        {"a named index", "idx,source,target\n0,a,b\n", "a-b:1"},
        {"pandas without names", "0,1\na,b\n", "a-b:1"},
        {"NetworkX grid", "(0, 0) (0, 1)\n(0, 1) (1, 1)\n", "(0, 0)-(0, 1):1 (0, 1)-(1, 1):1"},
        {"header in a comment", "#source,target\na,b\n", "a-b:1"},
        {"comment or name", "a,b\n#x,a\n", "line 2: '#x' may start a comment"},
        {"counts or an edge", "3 2\n1 2\n2 3\n", "line 1: the line may be an edge or the numbers"},
        {"empty column of costs", "u,v,weight\na,b,\n", "line 2: this edge has no cost in the"},
        {"a multigraph's keys", "source,target,key\na,b,0\n", "line 1: the header does not show"},
        {"index or cost", "nummer,source,target\n7,a,b\n", "line 1: the header does not show"},
        {"no costs", "Room 1,Room 2\nRoom 2,Room 3\n", "Room 1-Room 2:1 Room 2-Room 3:1"},
        {"header without a cost", "source,target\na,b\n", "a-b:1"},
        {"the same with an index", ",source,target\n0,1,2\n1,2,3\n", "1-2:1 2-3:1"},
    };
    check_cases(arena, NULL, "format=edges", cases, CS_COUNT(cases));
}

TEST(what_could_be_misread_is_refused) {
    static const reading_case cases[] = {
        {"bad cost in the first row", "a,b,x\nb,c,2\n", "line 1: the line names a vertex"},
        {"the same with numbers", "1 2 x\n2 3 2\n", "line 1: the cost 'x' is not"},
        {"no cost in the first row", "a,b\nb,c,2\n", "line 1: the line names a vertex"},
        {"no cost later", "a,b,1\nb,c\n", "line 2: this edge has no cost"},
        {"one empty attribute", "a b {}\nb c {'weight': 2}\n", "line 1: this edge has no cost"},
        {"no cost attribute", "a b {'colour': 1}\n", "line 1: 0 attributes could be the cost"},
        {"open attributes", "a,b,{'weight': 1\n", "line 1: expected attributes"},
        {"nan", "a,b,nan\nb,c,1\n", "line 1: the cost 'nan' is not a finite"},
        {"negative", "a b 1\nb c -1\n", "line 2: the cost -1 is negative"},
        {"hexadecimal", "a b 0x10\n", "line 1: the cost '0x10' is not"},
        {"missing vertex", "a,b,1\nb,,2\n", "line 2: expected an edge"},
        {"bare decimal comma", "1,2,1\n2,3,2,5\n", "line 2: the row has 4 fields"},
        {"four columns", "0 1 2 5\n1 2 3 6\n", "line 1: the row has 4 fields"},
        {"bare name with a space", "New York b 1\nb c 2\nc d 3\n", "line 1: the row has 4 fields"},
        {"open quote", "a,b,1\n\"b,c,2\n", "line 2: field 1 opens a quote"},
        {"two costs", "u,v,length,weight\na,b,1,2\n", "line 1: either 'length' or 'weight'"},
        {"unknown columns", "p,q,x,y\n1,2,3,4\n", "line 1: the header does not show"},
        {"title or header", "Cost of roads\n1 2 1\n",
         "line 1: the line may be a title or a header"},
        {"false count", "3 5\n1 2 1\n2 3 2\n", "line 1: this line is no edge"},
        {"comment or name", "a,b,1\n#x,a,2\n", "line 2: '#x' may start a comment"},
        {"the same before attributes", "#x,a,{'weight': 2}\na,b,{'weight': 1}\n",
         "line 1: '#x' may"},
        {"the same with an empty cell", "u,v,cost,note\na,b,1,x\n#x,a,2,\n", "line 3: '#x' may"},
        {"edge or pandas' header", "0,1,2\n0,3,1.5\n1,3,2.0\n",
         "line 1: the line may be an edge or"},
        {"bad row beside a name with a space", "New York\tb\t1\nb\tc\t2\nc\td\t3 km\n",
         "line 3: the cost '3 km'"},
        {"7 and 7.0", "1,2.0,1\n2,3.0,1\n", "line 1: vertex 2.0 is also written"},
        {"directed", "Source,Target,Type,Weight\na,b,Directed,1\n", "line 2: directed arcs"},
        {"arrows", "1 -> 2\n2 -> 3\n", "line 1: '->' may join two vertices"},
        {"dashes", "1 -- 2\n2 -- 3\n", "line 1: '--' may join two vertices"},
        {"prose", "hello world\n", "line 1: this is not STP"},
        {"header alone", "u,v,cost\n", "line 1: the file lists no edge"},
        {"nothing", "", "line 0: the file is empty"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

TEST(three_decimals_need_a_sign_that_they_are_not_thousands) {
    static const reading_case cases[] = {
        {"point", "a,b,1.234\n", "a-b:1.234"},
        {"comma beside semicolons", "a;b;1,234\n", "a-b:1.234"},
        {"point beside semicolons", "a;b;1.234\n", "line 1: the cost 1.234 is ambiguous"},
        {"shown by another point", "a;b;1.234\nb;c;2.5\n", "a-b:1.234 b-c:2.5"},
        {"quoted comma", "a,b,\"1,234\"\n", "line 1: the cost 1,234 is ambiguous"},
        {"shown by another comma", "a b 1,234\nb c 0,125\n", "a-b:1.234 b-c:0.125"},
        {"point beside decimal commas", "a b 2,5\nb c 1.234\n", "line 2: the cost 1.234 is ambig"},
        {"both marks", "a;b;1.234,5\n", "line 1: the cost '1.234,5' is not a number"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
}

#define GROUPS ABC " | g/2{a,c} h/1{b}"

TEST(group_tables) {
    static const reading_case cases[] = {
        {"plain", "g,a,2\ng,c\nh,b", GROUPS},
        {"spaces", "g a\nh b\ng c 2\n", GROUPS},
        {"requirement on every row", "g, a, 2\ng, c, 2\nh, b, 1\n", GROUPS},
        {"pandas", ",group,vertex,requirement\n0,g,a,2.0\n1,g,c,\n2,h,b,\n", GROUPS},
        {"any order", "Node;Needed;Note;Group\na;2;x;g\nc;;;g\nb;;;h\n", GROUPS},
        {"unknown header", "Gruppe;Knoten;Bedarf\ng;a;2\ng;c\nh;b\n", GROUPS},
        {"title", "Depots\ng,a,2\ng,c\nh,b\n", GROUPS},
        {"title and header", "Group and vertex list\ngroup vertex\ng a\n", ABC " | g/1{a}"},
        {"comments", "#group,vertex\ng,a,2 # two\ng,c # far\n\nh,b\n", GROUPS},
        {"vertices in another case", "g,A,2\ng,C\nh,B\n", GROUPS},
        {"a member twice", "g,a,2\ng,a\ng,c\nh,b\n", GROUPS},
        {"spaces in a group's name", "group 1\ta\n", ABC " | group 1/1{a}"},
        {"pandas without names", ",0,1,2\n0,g,a,2.0\n1,g,c,\n2,h,b,\n", GROUPS},
        {"a quoted comma between spaces", "\"g\" a\nh \"x, y\"\nh \"x, z\"\n",
         "line 2: the graph has no vertex 'x, y'"},
        {"a group in two cases", "north,a\nNorth,b\n", "line 2: 'north' and 'North' may be one"},
        {"a group as 1 and 1.0", "1,a\n1.0,b\n", "line 2: '1' and '1.0' may be one group"},
        {"mistyped first vertex", "g,x\ng,a\n", "line 1: the graph has no vertex 'x'"},
        {"mistyped later vertex", "g,a\nh,x\n", "line 2: the graph has no vertex 'x'"},
        {"first row without a vertex", "g\ng,a\n", "line 1: the line names the group g"},
        {"merged cells", "g,a\n,c\n", "line 2: expected 'group, vertex"},
        {"two requirements", "g,a,2\ng,c,1\n", "line 2: group g has the requirement 1 here but 2"},
        {"fractional requirement", "g,a,1.5\n", "line 1: the requirement must be a whole"},
        {"negative requirement", "g,a,-1\n", "line 1: the requirement must be a whole"},
        {"members side by side", "g,a,b,c\n", "line 1: the row has 4 fields"},
        {"unknown numbers", "group,vertex,prize\ng,a,2\n", "line 1: the column 'prize' holds"},
        {"comment or name", "g,a\n#ff0000,b\n", "line 2: '#ff0000' may start a comment"},
        {"header alone", "group,vertex\n", "line 1: the file lists no row"},
    };
    check_cases(arena, "a b 1\nb c 2.5\n", "", cases, CS_COUNT(cases));
}

TEST(group_tables_of_numbered_vertices) {
    static const reading_case cases[] = {
        {"numbers", "1,1\n1,3.0\n2,2,0\n", NUMBERS " | 1/1{1,3} 2/0{2}"},
        {"NumPy's savetxt", "1 3.000000000000000000e+00 1.000e+00\n", NUMBERS " | 1/1{3}"},
        {"pandas without names or index", "0,1\ng,3\n", NUMBERS " | g/1{3}"},
        {"a member that looks like that", "0,1\n1,3\n", NUMBERS " | 0/1{1} 1/1{3}"},
        {"title that ends in a vertex", "Table 1\ngroup node\ng 3\n", NUMBERS " | g/1{3}"},
        {"vertex first", "node,group\n1,2\n3,2\n", NUMBERS " | 2/1{1,3}"},
        {"header in a comment", "# vertex group\n1 2\n", NUMBERS " | 2/1{1}"},
        {"title in a comment", "# Terminal groups\n1 2\n1 3\n", NUMBERS " | 1/1{2,3}"},
        {"out of range", "1,4\n", "line 1: the graph has no vertex '4'"},
    };
    check_cases(arena, "1 2 1\n2 3 2.5\n", "", cases, CS_COUNT(cases));
}

TEST(no_two_tables_of_names_collide_alike) {
    uint32_t hashes[3];
    for (size_t i = 0; i < CS_COUNT(hashes); i++) {
        cs_names names = {.arena = arena, .scratch = arena};
        cs_names_add(&names, "name");
        hashes[i] = cs_name_hash(names.key, "name", false);
    }
    assert_false(hashes[0] == hashes[1] && hashes[1] == hashes[2]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_from_scripts_and_spreadsheets),
        cmocka_unit_test(titles_and_headers),
        cmocka_unit_test(edges_without_costs_cost_one),
        cmocka_unit_test(what_could_be_misread_is_refused),
        cmocka_unit_test(three_decimals_need_a_sign_that_they_are_not_thousands),
        cmocka_unit_test(group_tables),
        cmocka_unit_test(no_two_tables_of_names_collide_alike),
        cmocka_unit_test(group_tables_of_numbered_vertices),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
