#!/usr/bin/env bash
# Usage: scripts/findings.sh TABLE_FOLDER PAGE
# Fills in the tables of docs/findings.md from the report's CSV files.
set -euo pipefail
export LC_ALL=C
# shellcheck source=sections.sh
source "${BASH_SOURCE[0]%/*}/sections.sh"

declare -r tables=$1 page=$2

awk -F , '
    function percent(share) { return share == "" ? "" : sprintf("%.0f%%", 100 * share) }
    $1 == "hierarchy" { order[++count] = $2; alone[$2] = $4; fixed[$2] = $10; beyond[$2] = $6 }
    $1 == "domino" { domino[$2] = $4 }
    END {
        print "| Predictor | Random hierarchies | At fixed K | Given the case | `domino` |"
        print "|---|--:|--:|--:|--:|"
        for (i = 1; i <= count; i++) {
            name = order[i]
            printf "| %s | %s | %s | %s | %s |\n", name, percent(alone[name]), percent(fixed[name]),
                percent(beyond[name]), percent(domino[name])
        }
    }' "$tables/fits.csv" | write_section "$page" fits

awk -F , '
    NR == 1 { print "| `gs` against | Wins | Ties | Losses | Difference in ratio | 95% interval |"
              print "|---|--:|--:|--:|--:|--:|" }
    $1 == "gs" && $2 != "exact" {
        printf "| `%s` | %d | %d | %d | %+.2f | %+.2f to %+.2f |\n", $2, $4, $5, $6, $8, $9, $10
    }' "$tables/head-to-head.csv" | write_section "$page" rivals

awk -F , '
    NR == 1 { print "| Setting | Against | Wins | Ties | Losses | Difference in ratio | 95% interval |"
              print "|---|---|--:|--:|--:|--:|--:|"; next }
    { sub(/lambda_factor=0/, "lambda=4", $1); gsub(/=/, " ", $1); sub(/ s/, ", s", $1); sub(/lambda/, "λ =", $1)
      printf "| %s | `%s` | %d | %d | %d | %+.2f | %+.2f to %+.2f |\n", $1, $2, $4, $5, $6, $8, $9, $10
    }' "$tables/settings.csv" | write_section "$page" settings
