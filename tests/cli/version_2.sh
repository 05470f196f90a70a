#!/usr/bin/env bash
# covsteiner 1.1.0 wrote the files in data/v2. Every later version must open them, so they never change.
readonly VERSION=2 TABLES=18 RUNS=25
# shellcheck source=../support/frozen.sh
source "$(dirname "$0")/../support/frozen.sh"

# An edit of schema.sql needs a new version, with a migration from this one.
test_the_schema_of_version_2_has_not_changed() {
    prepare
    expect_status 0 covsteiner chip --groups 2 --chips 2 --db new.db
    expect_status 0 covsteiner merge results.db results.db
    diff <(definitions new.db) <(definitions results.db)
}

run_tests "$@"
