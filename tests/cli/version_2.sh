#!/usr/bin/env bash
# covsteiner 1.1.0 wrote the files in data/v2. Every later version must open them, so they never change.
readonly VERSION=2 TABLES=18 RUNS=25
# shellcheck source=../support/frozen.sh
source "$(dirname "$0")/../support/frozen.sh"

run_tests "$@"
