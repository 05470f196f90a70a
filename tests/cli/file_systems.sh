#!/usr/bin/env bash
# Databases on file systems that cannot share memory or lock, which a preloaded library imitates.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

# imitate NO_MAPPING|KIND=MAGIC|NO_LOCKS=ERRNO|WATCHING: for the commands that `there` runs.
imitate() {
    cc -shared -fPIC -D"$1" -x c -o imitation.so - <<'END'
#include <errno.h>
#include <linux/fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/vfs.h>
#include <unistd.h>
#ifdef NO_MAPPING
void *mmap64(void *at, size_t size, int protection, int flags, int file, off_t offset) {
    if ((flags & MAP_SHARED) != 0 && file >= 0) {
        errno = ENODEV;
        return MAP_FAILED;
    }
    return (void *)syscall(SYS_mmap, at, size, protection, flags, file, offset);
}
void *mmap(void *, size_t, int, int, int, off_t) __attribute__((alias("mmap64")));
#endif
#ifndef KIND
#define KIND 0xEF53
#endif
int statfs(const char *path, struct statfs *system) {
    *system = (struct statfs){.f_type = KIND};
    return 0;
}
int fcntl64(int file, int command, struct flock *lock) {
#ifdef NO_LOCKS
    if (command == F_SETLK || command == F_GETLK) {
        errno = NO_LOCKS;
        return -1;
    }
#endif
    const int result = syscall(SYS_fcntl, file, command, lock);
#ifdef WATCHING
    /* In the log's index, byte 120 is the writer's lock and byte 121 the checkpointer's. */
    static int writing;
    if (command == F_SETLK && result == 0 && lock->l_start == 120) {
        writing = lock->l_type == F_WRLCK;
    } else if (command == F_SETLK && lock->l_start == 121 && lock->l_len == 1 && lock->l_type == F_WRLCK) {
        fputs(writing ? "checkpoint with the write lock\n" : "checkpoint without the write lock\n", stderr);
    }
#endif
    return result;
}
int fcntl(int, int, struct flock *) __attribute__((alias("fcntl64")));
END
    # The solver notes the files that lie beside the database while the runner has it open.
    write_rival 'echo results.db* >beside; cat path.sol'
}

there() {
    LD_PRELOAD=$PWD/imitation.so ASAN_OPTIONS=verify_asan_link_order=0:$ASAN_OPTIONS "$@"
}

expect_a_run_without_the_log() {
    expect_status 0 there covsteiner run suite.ini --db results.db
    expect_no_text beside -wal
    expect_equal results.db "$(echo results.db*)"
    expect_equal $'delete\n1' "$(there sql 'PRAGMA journal_mode; SELECT count(cost) FROM results')"
}

test_a_local_disk_gets_the_write_ahead_log() {
    imitate KIND=0x58465342 # XFS
    expect_status 0 there covsteiner run suite.ini --db results.db
    expect_text beside results.db-wal
    expect_equal delete "$(sql 'PRAGMA journal_mode')"
}

test_without_shared_mapping_the_rollback_journal_stays() {
    imitate NO_MAPPING
    expect_a_run_without_the_log
}

# NFS, FUSE and 9p.
test_on_any_other_file_system_the_rollback_journal_stays() {
    local kind
    for kind in 0x6969 0x65735546 0x01021997; do
        imitate KIND=$kind
        expect_a_run_without_the_log
        sql 'DELETE FROM runs; PRAGMA journal_mode = WAL' >out
    done
}

test_no_process_can_write_during_a_checkpoint() {
    imitate WATCHING
    printf '%s\n' '[chip many]' 'groups = 1..30' 'chips = 1..30' >suite.ini
    expect_status 0 there covsteiner run suite.ini --db results.db
    (($(grep -c 'checkpoint with the write lock' err) > 2)) || fail "too few checkpoints: $(<err)"
    (($(grep -c 'checkpoint with the write lock' err) < 20)) || fail 'the log never starts over'
    expect_no_text err 'without the write lock'
    expect_equal $'ok\n900' "$(sql 'PRAGMA integrity_check; SELECT count(*) FROM chip_games')"
}

expect_no_locks() {
    expect_status 1 there covsteiner "$@"
    expect_text err 'its file system has no POSIX locks'
    expect_text err 'covsteiner merge'
}

test_without_locks_the_cause_and_the_way_out_are_named() {
    imitate NO_LOCKS=ENOSYS
    expect_no_locks run suite.ini --db new.db
    run_suite --jobs 1
    expect_no_locks query results.db runs
    expect_no_locks solve path.stp --db results.db
    expect_no_locks merge all.db results.db
    imitate NO_LOCKS=ENOLCK
    expect_no_locks query results.db runs
}

test_a_database_that_was_left_with_a_log_opens_whole() {
    imitate NO_MAPPING
    expect_status 0 covsteiner run suite.ini --db results.db
    sqlite3 results.db '.dbconfig no_ckpt_on_close on' 'PRAGMA journal_mode = WAL' \
        "UPDATE runs SET solver = 'in the log'" >out
    [[ -s results.db-wal ]] || fail "the log was folded in"
    rm results.db-shm
    if there sql 'SELECT 1 FROM runs' 2>err; then fail "the imitation has no effect"; fi
    expect_status 0 there covsteiner query results.db 'SELECT solver FROM runs'
    expect_text out 'in the log'
}

run_tests "$@"
