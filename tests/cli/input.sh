#!/usr/bin/env bash
# Files as people have them, from the command line, and the limits on them.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

write_cities() {
    cat >roads.csv <<'END'
source,target,weight
Zürich,New York,1.5
New York,"Paris, TX",2
"Paris, TX",007,3
007,"5"" nail",4
Zürich,"5"" nail",20
END
    printf '%s\n' group,vertex,requirement Süd,Zürich,2 'Süd,"5"" nail",' Süd,007, >groups.csv
}

test_a_solution_keeps_the_names_and_verifies() {
    write_cities
    expect_status 0 covsteiner solve roads.csv --groups groups.csv --root '5" nail' --polish
    mv out tree
    expect_text tree 'VALUE 4'
    expect_text tree '"5"" nail"'
    expect_text tree 007
    expect_status 0 covsteiner verify roads.csv tree --groups groups.csv
    covsteiner convert roads.csv --groups groups.csv >roads.stp
    expect_status 0 covsteiner verify roads.stp tree
}

test_convert_is_idempotent() {
    local file
    write_cities
    printf '2 3\n5 6 7\n2 1 3\n1 2\n' >cover.txt
    printf '0 1 0.1\n1 2 1e-7\n' >from-zero.txt
    covsteiner convert roads.csv --groups groups.csv >named.stp
    expect_text named.stp 'VertexName 3 "Paris, TX"'
    expect_text named.stp 'GroupName 1 "Süd"'
    for file in named.stp cover.txt from-zero.txt "$DATA/covering/ragged-v30-k4.stp"; do
        covsteiner convert "$file" >once
        covsteiner convert once | cmp - once
    done
}

# expect_same_in_each_form FILE COMMAND...: the command reads the file's variants as "-".
expect_same_in_each_form() {
    local -r file=$1
    local form
    shift
    "$@" <"$file" >clean
    for form in gzip 'iconv -f UTF-8 -t UTF-16 | gzip' 'iconv -f UTF-8 -t WINDOWS-1252' \
        "tr '\n' '\r'" "sed 's/$/\r/; G'" 'head -c -1' "sed '1i # a comment'" "sed '1i A title'"; do
        bash -c "$form" <"$file" | "$@" | cmp - clean || fail "$file differs after: $form"
    done
}

test_each_kind_of_file_reads_the_same_in_each_form() {
    write_cities
    covsteiner solve roads.csv --groups groups.csv >tree 2>err
    covsteiner convert roads.csv --groups groups.csv >roads.stp
    printf '2 3\n5 6 7\n2 1 3\n1 2\n' >cover.txt
    expect_same_in_each_form roads.csv covsteiner convert - --groups groups.csv
    expect_same_in_each_form groups.csv covsteiner convert roads.csv --groups -
    expect_same_in_each_form roads.stp covsteiner convert -
    expect_same_in_each_form cover.txt covsteiner convert -
    expect_same_in_each_form tree covsteiner verify roads.stp -
}

test_stp_in_any_letter_case_and_with_tabs() {
    covsteiner convert "$DATA/covering/ragged-v30-k4.stp" | sed '/^SECTION Comment/,/^END/d' >file
    covsteiner convert file >clean
    tr '[:upper:] ' '[:lower:]\t' <file | covsteiner convert - | cmp - clean
    tr '[:lower:]' '[:upper:]' <file | covsteiner convert - | cmp - clean
}

test_a_message_names_the_file_at_fault() {
    write_cities
    echo Nord,Zurich >>groups.csv
    expect_status 2 covsteiner solve roads.csv --groups groups.csv
    expect_text err "groups.csv:5: the graph has no vertex 'Zurich'; the nearest is 'Zürich'"
    expect_status 2 covsteiner solve - <<<'a b -1'
    expect_text err 'standard input:1: the cost -1 is negative'
    expect_status 2 covsteiner solve - --groups - <roads.csv
    expect_status 2 covsteiner solve .
    expect_text err 'Is a directory'
}

# expect_refusal TEXT [FILE]: in 100 MB of address space, which the sanitizers cannot start in.
expect_refusal() {
    (
        [[ ${SANITIZED:-0} == 1 ]] || ulimit -v 100000
        expect_status 2 covsteiner solve "${2:--}"
    )
    expect_text err "$1"
}

# stp GRAPH_LINES TERMINAL_LINES
stp() {
    printf 'SECTION Graph\n%b\nE 1 2 1\nEND\nSECTION Terminals\n%b\nEND\nEOF\n' "$1" "$2"
}

test_a_count_past_its_limit_is_refused() {
    stp 'Nodes 2000000000' 'T 1' | expect_refusal ':2: the number of vertices is 2000000000, above'
    stp 'Nodes 99999999999999999999' 'T 1' | expect_refusal 'above the limit of 50000000'
    stp 'Nodes 2\nEdges 200000001' 'T 1' | expect_refusal 'above the limit of 200000000'
    stp 'Nodes 2' 'Groups 50000001' | expect_refusal 'above the limit of 50000000'
    stp 'Nodes 2' 'Terminals 200000001' | expect_refusal 'above the limit of 200000000'
    echo '1 2000000000 1 1 1' | expect_refusal 'the number of columns is 2000000000, above'
    echo 'a b 1e101' | expect_refusal 'above the limit of 1e100'
}

test_a_false_count_within_its_limit_takes_no_memory() {
    stp 'Nodes 50000000' 'T 1' | expect_refusal 'the limit on unused vertices'
    stp 'Nodes 2\nEdges 200000000' 'T 1' | expect_refusal 'but the file lists 1'
    stp 'Nodes 2' 'Groups 50000000\nTG 1 1' | expect_refusal 'the file lists at most 1'
    stp 'Nodes 2' 'TG 1 50000000' | expect_refusal 'the file lists at most 1'
    stp 'Nodes 2' 'T 1\nRequirement 50000000 1' | expect_refusal 'there is no group'
    echo '50000000 49999999 1 1 1' | expect_refusal 'cut short'
    echo '1 1 1 200000000 1' | expect_refusal 'cut short'
}

test_endless_input_is_refused() {
    expect_refusal 'longer than the limit of 16 MiB' <(tr '\0' a </dev/zero || true)
    expect_refusal 'more than the limit of 100 times' <(yes 'a b 1' | gzip || true)
    expect_refusal 'more than the limit of 100 times' <(yes '# a comment' | gzip || true)
    truncate --size 5G huge
    expect_refusal 'larger than the limit of 4 GiB' huge
}

test_long_set_cover_with_one_cost_a_line_is_read_by_rows() {
    awk 'BEGIN { n = 100000; print n, n; for (v = 0; v < n; v++) print v % 1000; for (v = 1; v <= n; v++) print 2, 1, v }' >cover.txt
    expect_status 0 covsteiner convert cover.txt
    expect_text err 'as OR-Library set cover: 100001 vertices'
}

test_a_first_edge_too_long_to_examine_is_not_taken_for_a_title() {
    printf '%070000d,a,1\na,b,2\n' 1 | tr 0 x | expect_refusal ':1: the line is no row of data'
}

run_tests "$@"
