#include "run/runner/descendants.h"

#include <errno.h>
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATH_ROOM = 64 };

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

int64_t cs_descendants_memory(pid_t child) {
    const int64_t all = sum_over_children(getpid(), memory_of_tree);
    return all > 0 ? all : memory_of_tree(child);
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
