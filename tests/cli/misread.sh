#!/usr/bin/env bash
# Files that invite a wrong guess, and what the commands say of their reading.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# Each row has the arguments, the cost on success, the right statuses, and a word of the message.
check_folder() {
    local row arguments value exits says status rows=0
    cp "$DATA/$1"/* .
    while IFS= read -r row; do
        [[ $row =~ ^\"?([^\"]*)\"?,([^,]*),([^,]*),([^,]*)$ ]]
        read -ra arguments <<<"${BASH_REMATCH[1]}"
        value=${BASH_REMATCH[2]} exits=${BASH_REMATCH[3]} says=${BASH_REMATCH[4]} status=0
        covsteiner solve "${arguments[@]}" --algorithm exact >out 2>err || status=$?
        [[ " $exits " == *" $status "* ]] || fail "$row: status $status: $(cat err)"
        if ((status == 0)) && [[ -n $value ]]; then
            [[ $(head -1 out) == "VALUE $value" ]] || fail "$row: $(head -1 out)"
        else
            # A file's name must not pass for the word.
            sed "s/${arguments[0]}//" err | grep -qiF -- "$says" || fail "$row: $(cat err)"
        fi
        rows=$((rows + 1))
    done < <(tail -n +2 expected.csv)
    expect_equal "$2" "$rows"
}

test_each_file_gives_the_right_cost_or_a_refusal_that_says_why() {
    check_folder misread 36
}

test_the_files_that_users_of_group_steiner_have() {
    check_folder field 13
}

test_skipped_members_and_cheaper_reverse_costs_are_told() {
    printf '%s\n' id,source,target,cost,reverse_cost 1,a,b,5,2 2,b,c,4,4 >roads.csv
    printf '%s\n' group,vertex,requirement g,a,3 g,c g,x h,x k,b k,y >groups.csv
    expect_status 2 covsteiner convert roads.csv --groups groups.csv
    expect_text err "groups.csv:4: the graph has no vertex 'x'; --skip-missing drops the 3 missing members (2 distinct)"
    expect_status 0 covsteiner convert roads.csv --groups groups.csv --skip-missing
    expect_text err "skipped 3 missing members (2 distinct) such as 'x', 1 group emptied and dropped [h],\
 1 group with the requirement capped at the members left [g]"
    expect_text err "warning: column 5 'reverse_cost' is lower on 1 of the rows"
    expect_text out 'Requirement 1 2'
}

costs_by_name() {
    covsteiner query "$1" 'SELECT name, cost FROM runs JOIN instances ON instances.id = instance_id ORDER BY 1' \
        --format csv | tr -d '\r"' | tail -n +2
}

test_a_suite_takes_many_queries_and_group_files_against_one_graph() {
    mkdir -p suite/queries
    cp "$DATA"/field/{genes.csv,sets-with-strangers.gmt} suite
    printf 'g: GN1X1\nh: GN1X2\n' >suite/queries/near.txt
    printf 'g: GN1X1\nh: GN1X4\n' >suite/queries/far.txt
    printf '%s\n' '[instances sets]' 'files = genes.csv' 'groups = sets-with-strangers.gmt' 'skip_missing = true' \
        'only_groups = SET_1,SET_2;' '    SET_0,SET_1' '[instances files]' 'files = genes.csv' \
        'groups = queries/*.txt' '[solver exact]' 'algorithm = exact' >suite/s.ini
    expect_status 0 covsteiner run suite/s.ini --db s.db
    expect_equal 'genes.csv groups=queries/far.txt,12
genes.csv groups=queries/near.txt,3
genes.csv only_groups=SET_0,SET_1,3
genes.csv only_groups=SET_1,SET_2,15' "$(costs_by_name s.db)"
    expect_status 0 covsteiner replay s.db 1
    rm suite/queries/*
    expect_status 2 covsteiner run suite/s.ini --db s.db
    expect_text err "no file matches 'suite/queries/*.txt'"
}

test_a_published_value_needs_no_extension() {
    cp "$DATA/misread/rail.txt" a.txt
    gzip <"$DATA/misread/tight-comment.stp" >b.1.stp.gz
    cp "$DATA/misread/beasley-steiner.txt" c.txt
    printf '%s\n' file,value a,2 b.1,5 b,77 c,88 c.txt,9 >values.csv
    printf '%s\n' '[suite]' 'published = values.csv' '[instances all]' 'files = *.txt, *.gz' '[solver gs]' >s.ini
    expect_status 0 covsteiner run s.ini --db s.db
    expect_equal 'value 2 5 9' "$(covsteiner query s.db 'SELECT value FROM published_values ORDER BY 1' --format csv | tr -d '\r' | xargs)"
}

write_roads() {
    printf '%s\n' 'Roads of Kent' from,to,minutes,toll a,b,1,9 b,c,2,9 a,c,7,1 >roads.csv
    printf 'a c\n' >ends.txt
}

test_one_line_says_what_was_read() {
    write_roads
    printf '%s\n' node,group a,x c,y >groups.csv
    expect_status 0 covsteiner convert roads.csv --columns from,to,minutes --groups groups.csv
    expect_equal "covsteiner: read roads.csv as an edge list (line 1 'Roads of Kent' as a title,\
 line 2 'from,to,minutes,toll' as the header, ends in column 1 'from' and column 2 'to',\
 cost in column 3 'minutes') and groups.csv as groups (line 1 'node,group' as the header,\
 group in column 2 'group', vertex in column 1 'node'): 3 vertices, 3 edges, 2 groups" "$(cat err)"
}

test_every_command_that_reads_says_so_unless_quiet() {
    local command words
    cp "$DATA/misread/rail.txt" b.txt
    covsteiner solve b.txt --output b.sol 2>err
    for command in 'solve b.txt' 'bound b.txt' 'verify b.txt b.sol' 'convert b.txt' \
        'draw b.txt --output -' 'generate dummy-leaves from=b.txt'; do
        read -ra words <<<"$command"
        expect_status 0 covsteiner "${words[@]}"
        expect_text err 'read b.txt as OR-Library set cover by columns (rail): 4 vertices, 3 edges'
        mv out told
        expect_status 0 covsteiner "${words[@]}" --quiet
        expect_no_text err 'read b.txt'
        cmp out told
    done
}

test_a_suite_takes_columns_and_terminals() {
    mkdir suite
    (cd suite && write_roads)
    printf '%s\n' '[instances roads]' 'files = roads.csv' 'terminals = ends.txt' \
        'columns = from,to,minutes; 1,2,4' '[solver exact]' 'algorithm = exact' >suite/s.ini
    expect_status 0 covsteiner run suite/s.ini --db s.db
    expect_text err "cost in column 3 'minutes'"
    expect_equal $'cost\n1\n3' "$(covsteiner query s.db 'SELECT cost FROM runs ORDER BY 1' --format csv | tr -d '\r')"
    expect_status 0 covsteiner run suite/s.ini --db s.db --quiet
    expect_no_text err 'roads.csv'
    expect_status 0 covsteiner replay s.db 1
}

test_the_file_of_terminals_is_an_input() {
    write_roads
    expect_status 2 covsteiner solve roads.csv --columns 1,2,3 --terminals ends.txt --output ends.txt
    expect_equal 'a c' "$(cat ends.txt)"
    expect_status 0 covsteiner solve roads.csv --columns 1,2,3 --terminals - --algorithm exact <ends.txt
    expect_text out 'VALUE 3'
    expect_status 2 covsteiner solve - --terminals - <roads.csv
    expect_status 2 covsteiner solve roads.csv --terminals ends.txt --k-mst 2
    expect_text err 'terminals and k-mst both set the groups'
}

test_an_unreachable_terminal_is_named_as_a_vertex() {
    expect_status 3 covsteiner solve "$DATA/misread/unreachable.stp"
    expect_text err 'vertex 12, the terminal of group 3, cannot be reached from vertex 7'
}

test_gzip_may_end_in_zeros_but_not_in_other_bytes() {
    local -r file=$DATA/misread/tight-comment.stp
    covsteiner convert - --quiet <"$file" >clean
    { gzip <"$file" && head -c 200000 /dev/zero; } | covsteiner convert - --quiet | cmp - clean
    { gzip <"$file" && printf '\0\0junk'; } | expect_status 2 covsteiner convert -
    expect_text err 'the gzip data is damaged'
}

test_only_an_instance_with_groups_is_marked_for_scip_jack() {
    expect_status 0 covsteiner convert "$DATA/misread/rail.txt"
    expect_equal $'SECTION Comment\nProblem "GSTP"\nEND' "$(sed -n 3,5p out)"
    expect_status 0 covsteiner convert "$DATA/misread/beasley-steiner.txt"
    expect_no_text out GSTP
}

# Detection sees only the top of such files.
test_long_files_of_numbers_are_told_apart() {
    awk 'BEGIN { print 40001, 40000; for (i = 1; i <= 40000; i++) print i, i + 1, 100000 }' >edges
    expect_status 0 covsteiner convert edges
    expect_text err 'as an edge list'
    printf '2\n1 9\n' | cat edges - | expect_status 0 covsteiner convert -
    expect_text err 'as an OR-Library Steiner file: 40001 vertices, 40000 edges, 2 groups'
    awk 'BEGIN { print 500, 40000; for (i = 0; i < 40000; i++) print 1, 2, 1 + i % 499, 500 }' |
        expect_status 0 covsteiner convert -
    expect_text err '(rail): 40001 vertices, 40000 edges, 500 groups'
    awk 'BEGIN { print 40000, 39999; print 2; for (i = 2; i < 40000; i++) print i - 1, i + 1; print 39999 }' >metis
    expect_status 0 covsteiner convert metis --k-mst 2
    expect_text err 'METIS graph (every cost 1, two opposite arcs as one edge): 40000 vertices, 39999 edges'
    awk 'BEGIN { for (i = 1; i <= 40000; i++) { printf "%d", i; for (j = 1; j <= i % 4; j++) printf " %d", i + j; print "" } }' >lists
    expect_status 0 covsteiner convert lists --k-mst 2
    expect_text err 'an adjacency list (no header, every cost 1): 40002 vertices, 60000 edges'
    awk 'BEGIN { for (i = 0; i < 200; i++) { for (j = 0; j < 200; j++) printf "%d ", (i - j) ^ 2; print "" } }' >matrix
    expect_status 2 covsteiner convert matrix --k-mst 2
    expect_text err 'distance or adjacency matrix'
}

run_tests "$@"
