#include "base/arena.h"

#include <math.h>
#include <setjmp.h>
#include <stdalign.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* Each block is its own malloc, so that vectors can grow in place and sanitizers see overruns. */
typedef struct block {
    alignas(max_align_t) struct block *next;
    struct block **link;
    cs_arena *arena;
} block;

typedef struct deferred {
    struct deferred *next;
    cs_cleanup *cleanup;
    void *resource;
} deferred;

typedef struct trap {
    jmp_buf target;
    cs_error *error;
} trap;

struct cs_arena {
    cs_arena *parent, *first_child, *next_sibling;
    cs_arena **link;
    block *blocks;
    deferred *cleanups;
    trap *innermost; /* in the root only, as is the singleton */
    void *singleton;
};

static const cs_error out_of_memory = {.code = CS_ERROR_MEMORY, .cause = "out of memory"};

static cs_arena *root_of(cs_arena *arena) {
    while (arena->parent != NULL) {
        arena = arena->parent;
    }
    return arena;
}

void cs_raise(cs_arena *arena, const cs_error *error) {
    trap *const innermost = root_of(arena)->innermost;
    *innermost->error = *error;
    longjmp(innermost->target, 1);
}

static void run_trapped(trap *here, cs_body *body, cs_arena *arena, void *data) {
    if (setjmp(here->target) == 0) {
        body(arena, data);
    }
}

cs_code cs_try(cs_arena *parent, cs_body *body, void *data, cs_error *error) {
    cs_error outcome = out_of_memory;
    cs_arena *const arena = calloc(1, sizeof *arena);
    if (arena != NULL) {
        outcome = (cs_error){.code = CS_OK};
        cs_arena_move(arena, parent);
        cs_arena *const root = root_of(arena);
        trap *const outer = root->innermost;
        trap here = {.error = &outcome};
        root->innermost = &here;
        run_trapped(&here, body, arena, data);
        root->innermost = outer;
        cs_arena_free(arena);
    }
    if (error != NULL) {
        *error = outcome;
    }
    return outcome.code;
}

cs_arena *cs_arena_new(cs_arena *parent) {
    cs_arena *const arena = calloc(1, sizeof *arena);
    if (arena == NULL) {
        cs_raise(parent, &out_of_memory);
    }
    cs_arena_move(arena, parent);
    return arena;
}

void cs_arena_move(cs_arena *arena, cs_arena *parent) {
    if (arena->parent != NULL) {
        *arena->link = arena->next_sibling;
        if (arena->next_sibling != NULL) {
            arena->next_sibling->link = arena->link;
        }
    }
    arena->parent = parent;
    if (parent != NULL) {
        arena->link = &parent->first_child;
        arena->next_sibling = parent->first_child;
        if (arena->next_sibling != NULL) {
            arena->next_sibling->link = &arena->next_sibling;
        }
        parent->first_child = arena;
    }
}

void cs_arena_free(cs_arena *arena) {
    if (arena == NULL) {
        return;
    }
    for (cs_arena *child = arena->first_child, *next = NULL; child != NULL; child = next) {
        next = child->next_sibling;
        cs_arena_free(child);
    }
    for (deferred *entry = arena->cleanups, *next = NULL; entry != NULL; entry = next) {
        next = entry->next;
        entry->cleanup(entry->resource);
        free(entry);
    }
    for (block *header = arena->blocks, *next = NULL; header != NULL; header = next) {
        next = header->next;
        free(header);
    }
    cs_arena_move(arena, NULL);
    free(arena);
}

cs_arena *cs_arena_of(const void *items) {
    return items == NULL ? NULL : ((const block *)items - 1)->arena;
}

void cs_defer(cs_arena *arena, cs_cleanup *cleanup, void *resource) {
    deferred *const entry = malloc(sizeof *entry);
    if (entry == NULL) {
        cleanup(resource);
        cs_raise(arena, &out_of_memory);
    }
    *entry = (deferred){arena->cleanups, cleanup, resource};
    arena->cleanups = entry;
}

void *cs_arena_singleton(cs_arena *arena, size_t size) {
    cs_arena *const root = root_of(arena);
    if (root->singleton == NULL) {
        root->singleton = cs_allocate(root, 1, size);
    }
    return root->singleton;
}

static size_t block_size(cs_arena *arena, int64_t count, size_t size) {
    if (count < 0 || (uint64_t)count > (SIZE_MAX / 2) / size) {
        cs_raise(arena, &out_of_memory);
    }
    return sizeof(block) + (size_t)count * size;
}

static void *relink(block *header) {
    *header->link = header;
    if (header->next != NULL) {
        header->next->link = &header->next;
    }
    return header + 1;
}

/* With a million vertices, page faults and TLB misses otherwise take a third to half of a solve. */
static void prefer_huge_pages(block *header, size_t bytes) {
#ifdef MADV_HUGEPAGE
    enum { LEAST_BYTES = 3 << 20 };
    if (bytes >= LEAST_BYTES) {
        const size_t offset = (uintptr_t)header % (size_t)sysconf(_SC_PAGESIZE);
        madvise((char *)header - offset, offset + bytes, MADV_HUGEPAGE);
    }
#else
    (void)header, (void)bytes;
#endif
}

void *cs_allocate(cs_arena *arena, int64_t count, size_t size) {
    const size_t bytes = block_size(arena, count, size);
    block *const header = calloc(1, bytes);
    if (header == NULL) {
        cs_raise(arena, &out_of_memory);
    }
    prefer_huge_pages(header, bytes);
    *header = (block){arena->blocks, &arena->blocks, arena};
    return relink(header);
}

void *cs_duplicate(cs_arena *arena, const void *items, int64_t count, size_t size) {
    void *const copy = cs_allocate(arena, count, size);
    if (count > 0) {
        memcpy(copy, items, (size_t)count * size);
    }
    return copy;
}

int32_t *cs_filled(cs_arena *arena, int64_t count, int32_t value) {
    int32_t *const items = CS_NEW(arena, int32_t, count);
    for (int64_t i = 0; i < count; i++) {
        items[i] = value;
    }
    return items;
}

double *cs_infinities(cs_arena *arena, int64_t count) {
    double *const items = CS_NEW(arena, double, count);
    for (int64_t i = 0; i < count; i++) {
        items[i] = HUGE_VAL;
    }
    return items;
}

char *cs_printf(cs_arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length < 0) { /* it would pass INT_MAX */
        cs_raise(arena, &out_of_memory);
    }
    char *const text = CS_NEW(arena, char, (int64_t)length + 1);
    va_start(arguments, format);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    va_end(arguments);
    return text;
}

void *cs_reserve(cs_arena *arena, void *items, int32_t *capacity, int64_t needed, size_t size) {
    if (items != NULL && needed <= *capacity) {
        return items;
    }
    if (needed > INT32_MAX) {
        cs_raise(arena, &out_of_memory);
    }
    int64_t room = 2 * (int64_t)*capacity + 8;
    room = room < needed || room > INT32_MAX ? needed : room;
    if (items == NULL) {
        items = cs_allocate(arena, room, size);
    } else {
        const size_t bytes = block_size(arena, room, size);
        block *const header = realloc((block *)items - 1, bytes);
        if (header == NULL) {
            cs_raise(arena, &out_of_memory);
        }
        prefer_huge_pages(header, bytes);
        items = relink(header);
    }
    *capacity = (int32_t)room;
    return items;
}
