#!/usr/bin/env bash
# The two jobs that `covsteiner submit` queues: a task of the array, and the merge after them all.
#
#   job.sbatch run   PROGRAM FOLDER SHARD_COUNT ARGUMENT_OF_RUN...
#   job.sbatch merge PROGRAM FOLDER SHARD_COUNT OUT.db
#
# Every path arrives as an argument and none is written into this text, so none needs quoting.
set -euo pipefail

readonly step=$1 program=$2 folder=$3
declare -ri count=$4
shift 4

case $step in
run)
    declare -ri shard=$SLURM_ARRAY_TASK_ID
    exec "$program" run --db "$folder/$shard-of-$count.db" --shard "$shard/$count" "$@"
    ;;
merge)
    declare -a shards=()
    for ((shard = 0; shard < count; shard++)); do
        shards+=("$folder/$shard-of-$count.db")
    done
    exec "$program" merge --update "$1" "${shards[@]}"
    ;;
*)
    echo "job.sbatch: the step must be run or merge, not '$step'" >&2
    exit 2
    ;;
esac
