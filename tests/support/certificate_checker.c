/* The checker leaves its memory and files to the end of its process. Here they are tracked, and
 * its streams and exit are caught. */
#include "certificate_checker.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

typedef struct block {
    struct block *previous, *next;
} block;

static block blocks = {&blocks, &blocks};
static checker_call current;
static checker_verdict verdict;
static FILE *files[3], *output, *complaints;
static jmp_buf stopped;

static block *unlinked(void *memory) {
    block *const own = memory == NULL ? NULL : (block *)memory - 1;
    if (own != NULL) {
        own->previous->next = own->next;
        own->next->previous = own->previous;
    }
    return own;
}

static void *tracked_realloc(void *memory, size_t size) {
    block *const own = realloc(unlinked(memory), sizeof(block) + size);
    if (own == NULL) {
        abort();
    }
    *own = (block){&blocks, blocks.next};
    blocks.next = own->next->previous = own;
    return own + 1;
}

static void *tracked_calloc(size_t count, size_t size) {
    return memset(tracked_realloc(NULL, count * size), 0, count * size);
}

static void tracked_free(void *memory) {
    free(unlinked(memory));
}

static void *gmp_allocate(size_t size) {
    return tracked_realloc(NULL, size);
}

static void *gmp_reallocate(void *memory, size_t old_size, size_t size) {
    (void)old_size;
    return tracked_realloc(memory, size);
}

static void gmp_release(void *memory, size_t size) {
    (void)size;
    tracked_free(memory);
}

/* The path is the index of a text. */
static FILE *open_text(const char *path) {
    const int i = path[0] - '0';
    const size_t size = current.sizes[i] > 0 ? current.sizes[i] : strlen(current.files[i]);
    return files[i] =
               size == 0 ? fopen("/dev/null", "r") : fmemopen((void *)current.files[i], size, "r");
}

static void stop(int status) {
    fputc('\0', complaints);
    rewind(complaints);
    if (current.waived == NULL || strstr(verdict.complaint, current.waived) == NULL) {
        verdict.status = status;
        longjmp(stopped, 1);
    }
}

#undef stderr
#undef gmp_printf
#define stderr complaints
#define gmp_printf(...) gmp_fprintf(output, __VA_ARGS__)
#define fopen(path, mode) open_text(path)
#define calloc tracked_calloc
#define realloc tracked_realloc
#define free(memory) tracked_free(memory)
#define exit stop
#define main checker_main
#include "../../solver/check/certificate/check.c" // NOLINT(bugprone-suspicious-include)

checker_verdict run_checker(checker_call call) {
    current = call;
    memset(&verdict, 0, sizeof verdict);
    memset(&input, 0, sizeof input);
    memset(&graph, 0, sizeof graph);
    memset(&proof, 0, sizeof proof);
    output = fmemopen(verdict.output, sizeof verdict.output - 1, "w");
    complaints = fmemopen(verdict.complaint, sizeof verdict.complaint - 1, "w");
    mp_set_memory_functions(gmp_allocate, gmp_reallocate, gmp_release);
    if (setjmp(stopped) == 0) {
        verdict.status =
            checker_main(current.files[2] == NULL ? 3 : 4, (char *[]){"", "0", "1", "2"});
    }
    mp_set_memory_functions(NULL, NULL, NULL);
    for (block *own = blocks.next, *next = NULL; own != &blocks; own = next) {
        next = own->next;
        (free)(own);
    }
    blocks = (block){&blocks, &blocks};
    for (int i = 0; i < 3 && files[i] != NULL; i++) {
        fclose(files[i]);
        files[i] = NULL;
    }
    fclose(output);
    fclose(complaints);
    verdict.line = input.line;
    verdict.bound = verdict.status == 0 ? strtod(strrchr(verdict.output, ' '), NULL) : 0;
    return verdict;
}
