#!/usr/bin/env bash
# Usage: private_cluster.sh COMMAND...
# Runs the command, as root, beside a Slurm cluster of one node. The cluster has its own network,
# configuration, munge key and munge socket, so it cannot meet any other Slurm on this computer.
set -euo pipefail

if [[ ${1:-} != --inside ]]; then
    exec unshare --net "$BASH" "$0" --inside "$@"
fi
shift

# Settings meant for another cluster.
unset "${!SLURM_@}" "${!SBATCH_@}" "${!SQUEUE_@}" "${!SINFO_@}" "${!SCANCEL_@}" "${!SCONTROL_@}"
state=$(mktemp -d)
readonly state
export SLURM_CONF=$state/slurm.conf
declare -a daemons=()

# await SECONDS COMMAND...
await() {
    local -ri deadline=$((SECONDS + $1))
    until "${@:2}"; do
        if ((SECONDS >= deadline)); then
            echo "gave up waiting for: ${*:2}" >&2
            return 1
        fi
        sleep 0.2
    done
}

node_is_idle() {
    [[ $(sinfo --noheader --format=%T 2>/dev/null) == idle ]]
}

queue_is_empty() {
    [[ -z $(squeue --noheader) ]]
}

stop_cluster() {
    local -ri status=$?
    local -i i
    set +e
    # A job would outlive slurmd.
    if ((${#daemons[@]} == 3)) && scancel --partition=test; then await 30 queue_is_empty; fi
    for ((i = ${#daemons[@]} - 1; i >= 0; i--)); do
        kill "${daemons[i]}"
        wait "${daemons[i]}"
    done
    if ((status != 0)); then tail -n 15 "$state"/*.log >&2; fi
    rm -rf "$state"
    exit "$status"
}

# start NAME ARGUMENT...
start() {
    "$@" >"$state/$1.log" 2>&1 &
    daemons+=($!)
}

trap stop_cluster EXIT
trap 'exit 1' INT TERM

ip link set lo up
# Address look-up finds nothing while 127.0.0.1 is the only address.
ip address add 127.0.0.2/8 dev lo

cat >"$SLURM_CONF" <<END
ClusterName=covsteiner
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MaxArraySize=1500
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=node NodeAddr=127.0.0.1 NodeHostname=localhost CPUs=4
PartitionName=test Nodes=node Default=YES State=UP
END
# Nothing here uses control groups, but the plugin for version 2 would ask systemd for one.
echo CgroupPlugin=cgroup/v1 >"$state/cgroup.conf"

# munged insists that everyone can reach its socket.
chmod 755 "$state"
mkdir "$state/controller" "$state/node"
mungekey --create --keyfile="$state/munge.key"
start munged --foreground --socket="$state/munge.socket" --key-file="$state/munge.key" \
    --pid-file="$state/munged.pid" --seed-file="$state/munged.seed"
await 30 test -S "$state/munge.socket"
start slurmctld -D -f "$SLURM_CONF"
start slurmd -D -f "$SLURM_CONF" -N node
await 60 node_is_idle

"$@"
