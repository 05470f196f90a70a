#!/usr/bin/env bash
# Databases on file systems that cannot share memory, which a preloaded library imitates.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

# imitate NO_MAPPING|NFS: for the commands that `there` runs.
imitate() {
    cc -shared -fPIC -D"$1" -x c -o imitation.so - <<'END'
#include <errno.h>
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
#else
int statfs(const char *path, struct statfs *system) {
    *system = (struct statfs){.f_type = 0x6969};
    return 0;
}
#endif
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
    imitate NFS
    expect_status 0 covsteiner run suite.ini --db results.db
    expect_text beside results.db-wal
    expect_equal delete "$(sql 'PRAGMA journal_mode')"
}

test_without_shared_mapping_the_rollback_journal_stays() {
    imitate NO_MAPPING
    expect_a_run_without_the_log
}

test_on_a_network_the_rollback_journal_stays() {
    imitate NFS
    expect_a_run_without_the_log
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
