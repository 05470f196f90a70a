# shellcheck shell=bash
# Checks and Markdown tables, from the CSV files of bench.sh.

# over_rows CSV PROGRAM [AWK OPTION...]: runs awk on each row, in which row[NAME] is a column.
over_rows() {
    awk -F , "${@:3}" '
        function grouped(number) {
            return number < 1000 ? number : grouped(int(number / 1000)) sprintf(",%03d", number % 1000)
        }
        NR == 1 { split($0, names); next }
        { for (i in names) row[names[i]] = $i }'"$2" "$1"
}

check_brackets() {
    over_rows "$1" '
        row["engine"] != "approx" && row["finished"] { exact[row["vertices"]] = row["lp_value"] }
        row["engine"] == "approx" && row["vertices"] in exact {
            value = exact[row["vertices"]]
            if (row["lower_bound"] > value * (1 + 1e-6) || row["lp_value"] < value * (1 - 1e-6)) {
                print "These bounds exclude the exact value " value ":", row["lower_bound"], row["lp_value"]
                wrong = 1
            }
        }
        END { exit wrong }'
}

# target_verdict CSV SECONDS
target_verdict() {
    over_rows "$1" '
        { missed += !row["finished"] || row["seconds"] > limit }
        row["seconds"] > slowest { slowest = row["seconds"] }
        END {
            printf "The target of %d s is **%s**: the slowest LP took %.2f s.\n", limit,
                missed ? "missed" : "met", slowest
        }' -v "limit=$2"
}

target_table() {
    echo '| Degree | Depth | Decay | Vertices | Gap reached | Seconds | Peak MB | Seconds for all of solve |'
    echo '|--:|--:|--:|--:|--:|--:|--:|--:|'
    over_rows "$1" '{
        printf "| %d | %d | %s | %s | %.1f%% | %.2f | %d | %.2f |\n", row["degree"], row["depth"],
            row["decay"], grouped(row["vertices"]), 100 * row["gap"], row["seconds"], row["peak_mb"],
            row["solve_seconds"]
    }'
}

# One line per size, and one column per engine.
sweep_table() {
    over_rows "$1" '
        {
            engine = row["engine"] (row["epsilon"] == "" ? "" : ", gap " 100 * row["epsilon"] "%")
            size = grouped(row["vertices"]) " | " grouped(row["groups"] ^ 2)
            if (!(engine in column)) { column[engine] = ++columns; head = head " " engine " |" }
            if (size != sizes[lines]) sizes[++lines] = size
            if (row["finished"]) text = sprintf("%.3g s, %d MB", row["seconds"], row["peak_mb"])
            else if (row["gap"] == "") text = "out of time"
            else text = sprintf("out of time at %.3g%%", 100 * row["gap"])
            cell[lines, column[engine]] = text
        }
        END {
            printf "| Vertices | Memberships |%s\n|--:|--:|", head
            for (c = 1; c <= columns; c++) printf "--:|"
            for (line = 1; line <= lines; line++) {
                printf "\n| %s |", sizes[line]
                for (c = 1; c <= columns; c++) printf " %s |", cell[line, c]
            }
            print ""
        }'
}
