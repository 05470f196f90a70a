#!/usr/bin/env bash
# --certificate, covsteiner-check, and the library's certified bounds.
source "$(dirname "$0")/../support/cli.sh"

last_word() {
    awk 'END { print $NF }' out
}

test_an_optimum_is_certified_and_its_tree_checked() {
    covsteiner library geo01 --output .
    expect_status 0 covsteiner solve geo01.stp --algorithm exact --certificate proof --output tree --json
    expect_equal '"optimal" 1384' "$(jq .status,.certified_bound out | xargs -d '\n')"
    expect_text err 'certified bound 1384'
    expect_status 0 covsteiner-check geo01.stp proof tree
    expect_text out 'it is optimal'
    expect_equal 1384 "$(last_word)"
    covsteiner solve geo01.stp --algorithm exact --certificate again >/dev/null
    cmp <(tail -n +2 proof) <(tail -n +2 again)

    sed 's/^BOUND 1384/BOUND 1385/' proof >forged
    expect_status 1 covsteiner-check geo01.stp forged
    expect_text err "forged:$(grep -nm 1 DONE forged | cut -d : -f 1): DONE: "
    expect_equal '' "$(cat out)"
    expect_status 1 covsteiner-check geo01.stp <(head -n -1 proof)
    expect_status 1 covsteiner-check geo01.stp missing
    expect_status 2 covsteiner-check geo01.stp
}

test_the_example_of_the_manual_is_accepted() {
    local part
    for part in instance certificate; do
        sed -n "/^<!-- $part -->/,/^[^ <]/s/^    //p" "$SOURCE_DIR/docs/certificates.md" >$part
    done
    expect_status 0 covsteiner-check instance certificate
    expect_equal 3.5 "$(last_word)"
}

test_the_awkward_cases_are_certified() {
    local file certified=0
    for file in "$DATA"/awkward/*.stp "$DATA"/numeric/{huge-costs,last-unit,two-scales}.stp; do
        if covsteiner solve "$file" --algorithm exact --certificate proof --output tree --json >result 2>err; then
            expect_status 0 covsteiner-check "$file" proof tree
            jq -e --argjson proved "$(last_word)" \
                '.certified_bound == $proved and $proved >= .cost * (1 - 1e-8)' result >/dev/null
            ((++certified))
        fi
    done
    ((certified > 10)) || fail "only $certified were certified"
}

test_a_time_limit_and_a_signal_leave_a_certificate() {
    covsteiner library geo09 --output .
    expect_status 0 covsteiner bound geo09.stp --time-limit 0.3 --certificate proof
    local -r bound=$(cat out)
    expect_status 0 covsteiner-check geo09.stp proof
    expect_equal "$bound" "$(last_word)"

    covsteiner solve geo09.stp --algorithm exact --certificate stopped --json >result &
    until compgen -G 'stopped.*' >/dev/null; do sleep 0.05; done
    sleep 0.5
    kill -TERM $!
    wait $!
    expect_status 0 covsteiner-check geo09.stp stopped
    expect_equal "true $(last_word)" "$(jq .stopped,.certified_bound result | xargs)"
}

test_other_formats_are_checked_as_convert_prints_them() {
    printf '%s\n' 'a b 0.1' 'b "c d" 0.2' 'a "c d" 0.7' 'e a 9' >'my graph'
    expect_status 0 covsteiner solve 'my graph' --k-mst 3 --algorithm exact --certificate proof --output tree
    expect_text err "covsteiner convert 'my graph' --k-mst 3"
    covsteiner convert 'my graph' --k-mst 3 | expect_status 0 covsteiner-check - proof tree
    expect_text out 'it is optimal'
    expect_equal 0.3 "$(last_word)"
}

test_a_certificate_that_cannot_be_had_replaces_nothing() {
    covsteiner library geo01 --output .
    echo mine >proof
    expect_status 2 covsteiner solve geo01.stp --certificate proof
    expect_text err 'needs the algorithm exact'
    expect_status 2 covsteiner solve geo01.stp --algorithm exact --certificate proof --db runs.db
    expect_status 2 covsteiner solve geo01.stp --algorithm exact --certificate proof --output proof
    expect_status 2 covsteiner bound geo01.stp --certificate geo01.stp
    expect_equal mine "$(cat proof)"
    expect_status 1 covsteiner bound geo01.stp --certificate /dev/full
    expect_text err 'No space left'
}

test_the_library_takes_a_bound_with_a_certificate_and_no_other() {
    covsteiner library geo01 tree01 --output lib
    # As version 1.1 wrote it, with weak bounds.
    cut -d , -f 1-15 lib/index.csv | awk -F , -v OFS=, 'NR > 1 { $10 = 1; $11 = "open" } 1' >index
    cp index lib/index.csv
    mkdir proofs
    covsteiner solve lib/geo01.stp --algorithm exact --certificate proofs/geo01.cert >/dev/null
    cp proofs/geo01.cert proofs/tree01.cert
    expect_status 1 covsteiner library --update lib --certificate proofs
    expect_text err 'proofs/tree01.cert is no certificate for tree01'
    expect_status 2 covsteiner library --update lib --certificate index
    cmp index lib/index.csv

    expect_status 0 covsteiner library --update lib --certificate proofs/geo01.cert
    expect_text out 'geo01: certified bound 1384, was unknown'
    grep -q '^geo01,.*,1384,1384,optimal,.*,1384,covsteiner solve geo01.stp --algorithm exact --certificate geo01.cert$' \
        lib/index.csv
}

run_tests "$@"
