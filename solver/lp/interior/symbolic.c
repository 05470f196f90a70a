/* Symbolic factorisation with relaxed supernodes (Ashcraft and Grimes 1989): a column joins the
 * supernode before it if that adds few explicit zeros. */
#include "lp/interior/ldl.h"

#include "base/sort.h"

#include <math.h>

/* The share of a panel that may be explicit zeros. */
#define MOST_ZEROS 0.25

/* The work for an entry of an update, and for each multiplication in it. */
#define ENTRY_WORK 0.7
#define PRODUCT_WORK 0.035
#define ROW_WORK 18.0

/* A task is a forest with about this share of the work, or a short path of large supernodes. */
#define TASK_SHARE 0.01
enum { LONGEST_PATH = 4 };

typedef struct analysis {
    cs_arena *arena;
    cs_symbolic *pattern;
    int32_t first;    /* column of the open supernode */
    int32_t parent;   /* of its last column, in the elimination tree */
    cs_indices open;  /* its rows, in any order */
    int64_t zeros;    /* in its panel */
    int32_t *mark;    /* per row: `first`, if it is among them */
    int32_t *child;   /* per column: a supernode whose first other row it is */
    int32_t *sibling; /* per supernode: the next with the same first other row */
} analysis;

static double work_of(const cs_supernode *node) {
    const double entries = 0.5 * node->height * (node->height - node->width + 1.0);
    return entries * (ENTRY_WORK + PRODUCT_WORK * node->width) + ROW_WORK * node->height;
}

/* Also lowers *parent to the row, if that is after the column. */
static void add_row(analysis *state, int32_t row, int32_t column, int32_t *parent) {
    *parent = row > column && row < *parent ? row : *parent;
    if (state->mark[row] != state->first) {
        state->mark[row] = state->first;
        state->open.items[state->open.count++] = row;
    }
}

/* Returns the column's parent in the elimination tree. */
static int32_t add_column(analysis *state, int32_t column) {
    const cs_symbolic *const pattern = state->pattern;
    const cs_lists *const own = &pattern->entries_of;
    int32_t parent = pattern->size;
    add_row(state, column, column, &parent);
    for (int32_t i = own->start[column]; i < own->start[column + 1]; i++) {
        const cs_pair entry = pattern->entries[own->items[i]];
        add_row(state, entry.u + entry.v - column, column, &parent);
    }
    for (int32_t s = state->child[column]; s != CS_NONE; s = state->sibling[s]) {
        // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): a child was pushed when it closed
        const cs_supernode below = pattern->supernodes.items[s];
        for (int32_t i = below.width; i < below.height; i++) {
            add_row(state, pattern->rows.items[below.first_row + i], column, &parent);
        }
    }
    return parent;
}

static void close_supernode(analysis *state, int32_t end) {
    cs_symbolic *const pattern = state->pattern;
    const cs_indices rows = state->open;
    const cs_supernode node = {state->first, end - state->first,  rows.count, pattern->rows.count,
                               CS_NONE,      pattern->factor_size};
    cs_sort_indices(rows.items, rows.count);
    for (int32_t i = 0; i < rows.count || i % CS_STRIP != 0; i++) {
        CS_PUSH(state->arena, pattern->rows, rows.items[i < rows.count ? i : 0]);
    }
    if (node.height > node.width) {
        state->sibling[pattern->supernodes.count] = state->child[rows.items[node.width]];
        state->child[rows.items[node.width]] = pattern->supernodes.count;
    }
    CS_PUSH(state->arena, pattern->supernodes, node);
    pattern->factor_size += cs_panel_size(&node);
    pattern->work += work_of(&node);
    state->first = end;
    state->open.count = 0;
    state->zeros = 0;
}

/* The column must be the supernode's parent or sibling in the elimination tree. Any other would add
 * rows to their ancestors too. */
static bool joins_open_supernode(analysis *state, int32_t column) {
    const int32_t width = column - state->first;
    const int32_t height = state->open.count;
    const bool is_parent = state->mark[column] == state->first;
    const int32_t old_parent = state->parent;
    state->parent = add_column(state, column);
    state->zeros += (int64_t)width * (state->open.count - height);
    if (width < CS_WIDEST_SUPERNODE && (is_parent || state->parent == old_parent) &&
        (double)state->zeros <= MOST_ZEROS * (width + 1) * state->open.count) {
        return true;
    }
    state->open.count = height;
    return false;
}

cs_symbolic cs_analyse(cs_arena *arena, int32_t size, const cs_pair *entries, int32_t entry_count,
                       double most_work) {
    cs_arena *const scratch = cs_arena_new(arena);
    int32_t *const column_of = CS_NEW(scratch, int32_t, entry_count);
    for (int32_t i = 0; i < entry_count; i++) {
        column_of[i] = entries[i].u < entries[i].v ? entries[i].u : entries[i].v;
    }
    cs_symbolic pattern = {size, entries,
                           cs_lists_by_key(arena, size, entry_count, column_of, NULL), .work = 0};
    analysis state = {arena,
                      &pattern,
                      .mark = cs_filled(scratch, size, CS_NONE),
                      .child = cs_filled(scratch, size, CS_NONE),
                      .sibling = CS_NEW(scratch, int32_t, size),
                      .open.items = CS_NEW(scratch, int32_t, size)};
    state.parent = add_column(&state, 0);
    for (int32_t column = 1; column < size && pattern.work <= most_work; column++) {
        if (!joins_open_supernode(&state, column)) {
            close_supernode(&state, column);
            add_column(&state, column);
        }
    }
    if (pattern.work <= most_work) {
        close_supernode(&state, size);
    }
    pattern.work = pattern.work <= most_work ? pattern.work : HUGE_VAL;
    cs_arena_free(scratch);
    return pattern;
}

static void list_updates(cs_arena *arena, cs_arena *scratch, cs_symbolic *pattern) {
    cs_supernode *const nodes = pattern->supernodes.items;
    const int32_t count = pattern->supernodes.count;
    int32_t *const owner = CS_NEW(scratch, int32_t, pattern->size);
    for (int32_t s = 0; s < count; s++) {
        for (int32_t j = 0; j < nodes[s].width; j++) {
            owner[nodes[s].first + j] = s;
        }
    }
    CS_VECTOR(cs_update) updates = {0};
    cs_indices targets = {0};
    for (int32_t s = 0; s < count; s++) {
        const int32_t *const rows = pattern->rows.items + nodes[s].first_row;
        for (int32_t from = nodes[s].width, to = from; from < nodes[s].height; from = to) {
            const int32_t target = owner[rows[from]];
            while (to < nodes[s].height && owner[rows[to]] == target) {
                to++;
            }
            nodes[s].parent = from == nodes[s].width ? target : nodes[s].parent;
            CS_PUSH(scratch, updates, (cs_update){s, from, to});
            CS_PUSH(scratch, targets, target);
        }
    }
    const cs_lists by_target = cs_lists_by_key(scratch, count, targets.count, targets.items, NULL);
    pattern->first_update = CS_COPY(arena, int32_t, by_target.start, count + 1);
    pattern->updates = CS_NEW(arena, cs_update, updates.count);
    for (int32_t i = 0; i < updates.count; i++) {
        pattern->updates[i] = updates.items[by_target.items[i]];
    }
}

static void link_to_parents(cs_arena *arena, cs_arena *scratch, cs_symbolic *pattern) {
    const cs_supernode *const nodes = pattern->supernodes.items;
    const int32_t count = pattern->supernodes.count;
    const int32_t *const rows = pattern->rows.items;
    int32_t *const parents = CS_NEW(scratch, int32_t, count);
    int32_t *const place = CS_NEW(scratch, int32_t, pattern->size);
    for (int32_t s = 0; s < count; s++) {
        parents[s] = nodes[s].parent == CS_NONE ? count : nodes[s].parent;
    }
    pattern->children = cs_lists_by_key(arena, count + 1, count, parents, NULL);
    pattern->in_parent = CS_NEW(arena, int32_t, pattern->rows.count);
    for (int32_t s = 0; s < count; s++) {
        for (int32_t i = 0; i < nodes[s].height; i++) {
            place[rows[nodes[s].first_row + i]] = i;
        }
        for (int32_t c = pattern->children.start[s]; c < pattern->children.start[s + 1]; c++) {
            const cs_supernode child = nodes[pattern->children.items[c]];
            for (int32_t i = child.width; i < child.height; i++) {
                pattern->in_parent[child.first_row + i] = place[rows[child.first_row + i]];
            }
        }
    }
}

/* Returns each supernode's task. */
static int32_t *cut_into_tasks(cs_arena *arena, cs_arena *scratch, cs_symbolic *pattern) {
    const cs_supernode *const nodes = pattern->supernodes.items;
    const int32_t count = pattern->supernodes.count;
    const double share = TASK_SHARE * pattern->work;
    double *const below = CS_NEW(scratch, double, count);
    for (int32_t s = 0; s < count; s++) {
        below[s] += work_of(&nodes[s]);
        if (nodes[s].parent != CS_NONE) {
            below[nodes[s].parent] += below[s];
        }
    }
    int32_t *const task = CS_NEW(scratch, int32_t, count);
    CS_PUSH(arena, pattern->tasks, 0);
    double work = 0;
    for (int32_t s = 0; s < count; s++) {
        const int32_t parent = nodes[s].parent;
        task[s] = pattern->tasks.count - 1;
        work += work_of(&nodes[s]);
        const bool goes_on =
            below[s] > share
                ? parent == s + 1 && parent - pattern->tasks.items[task[s]] < LONGEST_PATH
                : s + 1 < count && below[s + 1] <= share &&
                      (work <= share || (parent != CS_NONE && below[parent] <= share));
        if (!goes_on) {
            CS_PUSH(arena, pattern->tasks, s + 1);
            work = 0;
        }
    }
    return task;
}

void cs_plan_updates(cs_arena *arena, cs_symbolic *pattern) {
    cs_arena *const scratch = cs_arena_new(arena);
    list_updates(arena, scratch, pattern);
    link_to_parents(arena, scratch, pattern);
    const int32_t *const task = cut_into_tasks(arena, scratch, pattern);
    int32_t *const level = CS_NEW(scratch, int32_t, pattern->tasks.count);
    int32_t highest = 0;
    for (int32_t s = 0; s < pattern->supernodes.count; s++) {
        for (int32_t i = pattern->first_update[s]; i < pattern->first_update[s + 1]; i++) {
            const int32_t needed = task[pattern->updates[i].source];
            if (needed != task[s] && level[needed] >= level[task[s]]) {
                level[task[s]] = level[needed] + 1;
            }
        }
        highest = level[task[s]] > highest ? level[task[s]] : highest;
    }
    pattern->levels = cs_lists_by_key(arena, highest + 1, pattern->tasks.count - 1, level, NULL);
    cs_arena_free(scratch);
}
