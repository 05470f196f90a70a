/* Memory, clean-up and failure have one owner: the arena.
 *
 * Arenas form a tree. Freeing one frees its descendants, runs its deferred clean-ups and frees its
 * blocks. Code that holds an arena does not return error codes: cs_fail, like an allocation that
 * fails, jumps to the innermost cs_try of that tree, which frees whatever was made under it. */
#ifndef CS_BASE_ARENA_H
#define CS_BASE_ARENA_H

#include "covsteiner.h"

#define CS_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define CS_COUNT(array) (sizeof(array) / sizeof((array)[0]))

typedef struct cs_arena cs_arena;
typedef void cs_body(cs_arena *arena, void *data);
typedef void cs_cleanup(void *resource);

/* Runs body with a new arena under `parent` and then frees that arena, whether or not body failed.
 * Public functions pass a NULL parent, which starts a new tree. */
cs_code cs_try(cs_arena *parent, cs_body *body, void *data, cs_error *error);

_Noreturn void cs_raise(cs_arena *arena, const cs_error *error);

cs_arena *cs_arena_new(cs_arena *parent);
void cs_arena_free(cs_arena *arena);

/* Moves `arena` under another parent. With NULL it outlives the call that made it, and nothing more
 * may be allocated from it until it has a parent again. */
void cs_arena_move(cs_arena *arena, cs_arena *parent);

/* The arena that a block from cs_allocate belongs to; NULL for NULL. */
cs_arena *cs_arena_of(const void *items);

/* Calls cleanup(resource) when the arena is freed, latest first; or at once, if this call fails. A
 * clean-up must not fail. */
void cs_defer(cs_arena *arena, cs_cleanup *cleanup, void *resource);

/* One zeroed block per tree of arenas, for the GLPK module: GLPK's own state spans its problems. */
void *cs_arena_singleton(cs_arena *arena, size_t size);

/* Zeroed, and never NULL. */
__attribute__((returns_nonnull)) void *cs_allocate(cs_arena *arena, int64_t count, size_t size);
#define CS_NEW(arena, type, count) ((type *)cs_allocate(arena, count, sizeof(type)))

__attribute__((returns_nonnull)) void *cs_duplicate(cs_arena *arena, const void *items,
                                                    int64_t count, size_t size);
#define CS_COPY(arena, type, items, count) ((type *)cs_duplicate(arena, items, count, sizeof(type)))

/* An array of `count` times `value`. */
int32_t *cs_filled(cs_arena *arena, int64_t count, int32_t value);

/* An array of `count` times HUGE_VAL. */
double *cs_infinities(cs_arena *arena, int64_t count);

char *cs_printf(cs_arena *arena, const char *format, ...) CS_PRINTF(2);

/* Makes room for `needed` items, doubling. `items` is NULL or a block; new room is not zeroed. */
__attribute__((returns_nonnull)) void *cs_reserve(cs_arena *arena, void *items, int32_t *capacity,
                                                  int64_t needed, size_t size);

/* A growing array, empty when zeroed. */
#define CS_VECTOR(type)                                                                            \
    struct {                                                                                       \
        __typeof__(type) *items;                                                                   \
        int32_t count, capacity;                                                                   \
    }

#define CS_PUSH(arena, vector, ...)                                                                \
    do {                                                                                           \
        if ((vector).count >= (vector).capacity || (vector).items == NULL) {                       \
            (vector).items =                                                                       \
                cs_reserve(arena, (vector).items, &(vector).capacity, (int64_t)(vector).count + 1, \
                           sizeof(__typeof__((vector).items[0])));                                 \
        }                                                                                          \
        (vector).items[(vector).count] = (__VA_ARGS__);                                            \
        (vector).count++;                                                                          \
    } while (0)

typedef CS_VECTOR(int32_t) cs_indices;

#endif
