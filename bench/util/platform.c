/* For F_OFD_SETLK. */
#define _GNU_SOURCE

#include "util/platform.h"

#include "util/subprocess.h"

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { KIBIBYTE = 1024 };

int64_t cs_peak_resident(const struct rusage *usage) {
#ifdef __APPLE__
    return usage->ru_maxrss;
#else
    return (int64_t)usage->ru_maxrss * KIBIBYTE;
#endif
}

#if defined(__linux__) && !defined(CS_PORTABLE)

#include <malloc.h>
#include <sys/prctl.h>
#include <sys/vfs.h>

enum { PATH_ROOM = 64, LINE_ROOM = 256, SPARE_HEAP_BYTES = 1 << 20 };

void cs_adopt_orphans(void) {
    prctl(PR_SET_CHILD_SUBREAPER, 1);
}

bool cs_end_with_parent(pid_t parent, int signal_number) {
    return prctl(PR_SET_PDEATHSIG, signal_number) == 0 && getppid() == parent;
}

typedef int64_t visitor(pid_t process);

/* Each thread has children of its own. */
static int64_t sum_over_children(pid_t parent, visitor *visit) {
    char pattern[PATH_ROOM];
    snprintf(pattern, sizeof pattern, "/proc/%d/task/*/children", parent);
    glob_t lists = {0};
    glob(pattern, GLOB_NOSORT, NULL, &lists);
    int64_t sum = 0;
    for (size_t i = 0; i < lists.gl_pathc; i++) {
        FILE *const list = fopen(lists.gl_pathv[i], "re");
        if (list == NULL) {
            continue;
        }
        for (char word[PATH_ROOM]; fscanf(list, "%63s", word) == 1;) {
            const pid_t child = (pid_t)strtol(word, NULL, 10);
            sum += child > 0 ? visit(child) : 0;
        }
        fclose(list);
    }
    globfree(&lists);
    return sum;
}

static int64_t memory_of_tree(pid_t process) {
    char text[PATH_ROOM];
    snprintf(text, sizeof text, "/proc/%d/statm", process);
    FILE *const sizes = fopen(text, "re");
    if (sizes == NULL) {
        return 0;
    }
    const int64_t pages = fscanf(sizes, "%*s %63s", text) == 1 ? strtoll(text, NULL, 10) : 0;
    fclose(sizes);
    return pages * sysconf(_SC_PAGESIZE) + sum_over_children(process, memory_of_tree);
}

/* Where /proc lists no children, the leader of the group stands for them all. */
int64_t cs_descendants_memory(cs_arena *arena, pid_t group) {
    (void)arena;
    const int64_t all = sum_over_children(getpid(), memory_of_tree);
    return all > 0 ? all : memory_of_tree(group);
}

static int64_t kill_process(pid_t process) {
    return kill(process, SIGKILL) == 0;
}

/* Only children are killed, whose ids cannot pass to a stranger before they are waited for. Their
 * own children then become ours. */
void cs_kill_descendants(void) {
    for (;;) {
        const pid_t ended = waitpid(-1, NULL, WNOHANG);
        if (ended < 0 && errno != EINTR) {
            return;
        }
        if (ended == 0) {
            if (sum_over_children(getpid(), kill_process) == 0) {
                return;
            }
            waitpid(-1, NULL, 0);
        }
    }
}

bool cs_lock_byte(int descriptor, off_t byte, short type) {
    struct flock lock = {.l_type = type, .l_whence = SEEK_SET, .l_start = byte, .l_len = 1};
    return fcntl(descriptor, F_OFD_SETLK, &lock) == 0 || (errno != EAGAIN && errno != EACCES);
}

bool cs_is_on_local_disk(const char *path) {
    static const uint32_t kinds[] = {
        0x0000EF53, /* ext2, ext3 and ext4 */
        0x58465342, /* XFS */
        0x9123683E, /* Btrfs */
        0x2FC12FC1, /* ZFS */
        0xF2F52010, /* F2FS */
        0x01021994, /* tmpfs */
        0x794C7630, /* overlayfs, whose writable layer is local */
    };
    struct statfs system = {0};
    statfs(path, &system);
    for (size_t i = 0; i < CS_COUNT(kinds); i++) {
        if ((uint32_t)system.f_type == kinds[i]) {
            return true;
        }
    }
    return false;
}

void cs_trim_heap(void) {
#ifdef __GLIBC__
    malloc_trim(SPARE_HEAP_BYTES);
#endif
}

const char *cs_cpu_model(cs_arena *arena) {
    char model[LINE_ROOM] = "";
    FILE *const stream = fopen("/proc/cpuinfo", "re");
    if (stream != NULL) {
        char line[LINE_ROOM];
        while (model[0] == '\0' && fgets(line, sizeof line, stream) != NULL) {
            sscanf(line, "model name : %255[^\n]", model);
        }
        fclose(stream);
    }
    return model[0] == '\0' ? NULL : cs_printf(arena, "%s", model);
}

const char *cs_this_program(cs_arena *arena) {
    char *const path = CS_NEW(arena, char, PATH_MAX + 1);
    return readlink("/proc/self/exe", path, PATH_MAX) > 0 ? path : "covsteiner";
}

#else

void cs_adopt_orphans(void) {
}

bool cs_end_with_parent(pid_t parent, int signal_number) {
    (void)signal_number;
    return getppid() == parent;
}

int64_t cs_descendants_memory(cs_arena *arena, pid_t group) {
    cs_arena *const scratch = cs_arena_new(arena);
    const char *const ps[] = {"ps", "-A", "-o", "pgid=", "-o", "rss=", NULL};
    const char *at = cs_run_subprocess(scratch, &(cs_subprocess){.arguments = ps}).output;
    int64_t sum = 0;
    for (char *end = NULL;; at = end) {
        const long listed = strtol(at, &end, 10);
        const int64_t kibibytes = strtoll(end, &end, 10);
        if (end == at) {
            break;
        }
        sum += listed == group ? kibibytes * KIBIBYTE : 0;
    }
    cs_arena_free(scratch);
    return sum;
}

void cs_kill_descendants(void) {
}

bool cs_lock_byte(int descriptor, off_t byte, short type) {
    (void)descriptor, (void)byte, (void)type;
    return true;
}

bool cs_is_on_local_disk(const char *path) {
    (void)path;
    return false;
}

void cs_trim_heap(void) {
}

const char *cs_cpu_model(cs_arena *arena) {
    (void)arena;
    return NULL;
}

const char *cs_this_program(cs_arena *arena) {
    (void)arena;
    return "covsteiner";
}

#endif
