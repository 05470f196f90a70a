#include "lp/relaxation.h"

#include <math.h>
#include <string.h>

enum { MOST_IDLE_ROUNDS = 2 };

/* A chain of forced columns can be as long as the graph, and take a pass for each. */
enum { FORCING_PASSES = 8 };

/* The slack is halved after a round that adds few rows, and doubled after one that adds many. */
#define MOST_SLACK 0.04
#define LEAST_SLACK 1e-5
#define FEW_ROWS 0.002
#define MANY_ROWS 0.02

static void append(cs_relaxation *lp, const cs_rows *from, cs_row_head head, int32_t idle) {
    lp->entries.items = cs_reserve(lp->arena, lp->entries.items, &lp->entries.capacity,
                                   (int64_t)lp->entries.count + head.count, sizeof(cs_entry));
    if (head.count > 0) {
        memcpy(lp->entries.items + lp->entries.count, from->entries.items + head.first,
               (size_t)head.count * sizeof(cs_entry));
    }
    head.first = lp->entries.count;
    lp->entries.count += head.count;
    CS_PUSH(lp->arena, lp->rows, (cs_priced_row){head, .idle = idle});
}

cs_relaxation *cs_relaxation_new(cs_arena *arena, const cs_program *program) {
    cs_arena *const own = cs_arena_new(arena);
    cs_relaxation *const lp = CS_NEW(own, cs_relaxation, 1);
    *lp = (cs_relaxation){.arena = own,
                          .program = program,
                          .entries.items = CS_NEW(own, cs_entry, 0),
                          .fixing = CS_NEW(own, int8_t, program->column_count),
                          .x = CS_NEW(own, double, program->column_count),
                          .slack = MOST_SLACK};
    cs_rows rows = {.arena = cs_arena_new(own)};
    program->add_rows(program->model, &rows);
    for (int32_t i = 0; i < rows.heads.count; i++) {
        append(lp, &rows, rows.heads.items[i], CS_NONE);
    }
    cs_arena_free(rows.arena);
    cs_relaxation_settle(lp);
    return lp;
}

cs_relaxation *cs_relaxation_copy(cs_arena *arena, const cs_relaxation *lp) {
    cs_arena *const own = cs_arena_new(arena);
    cs_relaxation *const copy = CS_COPY(own, cs_relaxation, lp, 1);
    copy->arena = own;
    copy->entries.items = CS_COPY(own, cs_entry, lp->entries.items, lp->entries.count);
    copy->entries.capacity = lp->entries.count;
    copy->rows.items = CS_COPY(own, cs_priced_row, lp->rows.items, lp->rows.count);
    copy->rows.capacity = lp->rows.count;
    copy->regions.items = CS_COPY(own, int32_t, lp->regions.items, lp->regions.count);
    copy->regions.capacity = lp->regions.count;
    copy->fixing = CS_COPY(own, int8_t, lp->fixing, lp->program->column_count);
    copy->x = CS_COPY(own, double, lp->x, lp->program->column_count);
    return copy;
}

int64_t cs_relaxation_bytes(const cs_relaxation *lp) {
    return lp->entries.capacity * (int64_t)sizeof(cs_entry) +
           lp->rows.capacity * (int64_t)sizeof(cs_priced_row) +
           lp->program->column_count * (int64_t)(sizeof(double) + sizeof(int8_t));
}

void cs_relaxation_branch(cs_relaxation *lp, cs_indices columns, bool is_used) {
    const cs_row_head head = {lp->entries.count, columns.count, 1, false};
    for (int32_t i = 0; i < columns.count; i++) {
        const int32_t column = columns.items[i];
        if (is_used) {
            CS_PUSH(lp->arena, lp->entries, (cs_entry){column, 1});
            CS_PUSH(lp->arena, lp->regions, column);
        } else {
            lp->is_infeasible = lp->is_infeasible || lp->fixing[column] == CS_AT_ONE;
            lp->fixing[column] = CS_AT_ZERO;
        }
    }
    if (is_used) {
        CS_PUSH(lp->arena, lp->rows, (cs_priced_row){head, .idle = CS_NONE});
        CS_PUSH(lp->arena, lp->regions, CS_NONE);
    }
}

/* Moves the row's free entries to `first`. False if the row can no longer be violated. */
static bool settle_row(cs_relaxation *lp, cs_row_head *head, int32_t first, bool may_force,
                       bool *forced) {
    cs_entry *const entries = lp->entries.items;
    int32_t end = first;
    int64_t least = 0;
    int64_t most = 0;
    for (int32_t i = head->first; i < head->first + head->count; i++) {
        const cs_entry entry = entries[i];
        if (lp->fixing[entry.column] == CS_FREE) {
            entries[end++] = entry;
            most += entry.coefficient > 0 ? entry.coefficient : 0;
            least += entry.coefficient < 0 ? entry.coefficient : 0;
        } else if (lp->fixing[entry.column] == CS_AT_ONE) {
            /* Once it is this low the row holds, and it must not overflow. */
            head->bound -= head->bound > INT32_MIN / 2 ? entry.coefficient : 0;
        }
    }
    head->first = first;
    head->count = end - first;
    if (most < head->bound || (head->is_choice && least > head->bound)) {
        lp->is_infeasible = true;
    }
    const bool needs_most = most == head->bound;
    if (may_force && (needs_most || (head->is_choice && least == head->bound))) {
        for (int32_t i = first; i < end; i++) {
            const bool is_one = (entries[i].coefficient > 0) == needs_most;
            lp->fixing[entries[i].column] = (int8_t)(is_one ? CS_AT_ONE : CS_AT_ZERO);
            *forced = true;
        }
        return false;
    }
    return head->count > 0 && (head->is_choice || least < head->bound);
}

void cs_relaxation_settle(cs_relaxation *lp) {
    bool forced = true;
    for (int32_t pass = 0; forced && !lp->is_infeasible; pass++) {
        forced = false;
        int32_t rows = 0;
        int32_t entries = 0;
        for (int32_t i = 0; i < lp->rows.count; i++) {
            cs_priced_row row = lp->rows.items[i];
            if (row.idle <= MOST_IDLE_ROUNDS &&
                settle_row(lp, &row.head, entries, pass < FORCING_PASSES, &forced)) {
                lp->rows.items[rows++] = row;
                entries += row.head.count;
            }
        }
        lp->rows.count = rows;
        lp->entries.count = entries;
    }
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        lp->x[j] = lp->fixing[j] == CS_FREE ? lp->x[j] : lp->fixing[j] == CS_AT_ONE;
    }
}

/* The same for rows with the same free entries, in any order, and never 0. */
static uint64_t hash_of(const int8_t *fixing, const cs_entry *entries, cs_row_head head) {
    uint64_t hash = 0;
    for (int32_t i = head.first; i < head.first + head.count; i++) {
        uint64_t mixed = ((uint64_t)entries[i].column + 1) * UINT64_C(0x9E3779B97F4A7C15);
        mixed = (mixed ^ (mixed >> 32)) * (uint64_t)entries[i].coefficient;
        hash += fixing[entries[i].column] == CS_FREE ? mixed : 0;
    }
    return hash | 1;
}

/* False if it was there. */
static bool note_hash(uint64_t *table, int64_t size, uint64_t hash) {
    int64_t at = (int64_t)(hash >> 1) % size;
    while (table[at] != 0 && table[at] != hash) {
        at = (at + 1) % size;
    }
    const bool is_new = table[at] == 0;
    table[at] = hash;
    return is_new;
}

/* A rough x violates rows that are there already, and those are found again. */
static void append_new_cuts(cs_relaxation *lp, const cs_rows *cuts) {
    const int64_t size = 2 * ((int64_t)lp->rows.count + cuts->heads.count) + 1;
    uint64_t *const table = CS_NEW(cuts->arena, uint64_t, size);
    for (int32_t i = 0; i < lp->rows.count; i++) {
        note_hash(table, size, hash_of(lp->fixing, lp->entries.items, lp->rows.items[i].head));
    }
    for (int32_t i = 0; i < cuts->heads.count; i++) {
        const cs_row_head head = cuts->heads.items[i];
        if (note_hash(table, size, hash_of(lp->fixing, cuts->entries.items, head))) {
            append(lp, cuts, head, 0);
        }
    }
}

int64_t cs_relaxation_cut(cs_relaxation *lp) {
    cs_rows cuts = {.arena = cs_arena_new(lp->arena)};
    lp->program->separate(lp->program->model,
                          (cs_point){lp->x, lp->slack, lp->round++, lp->regions}, &cuts);
    const int32_t before = lp->rows.count;
    append_new_cuts(lp, &cuts);
    cs_arena_free(cuts.arena);
    const int32_t added = lp->rows.count - before;
    if (added <= FEW_ROWS * before) {
        lp->slack = fmax(LEAST_SLACK, lp->slack / 2);
    } else if (added > MANY_ROWS * before) {
        lp->slack = fmin(MOST_SLACK, lp->slack * 2);
    }
    cs_relaxation_settle(lp);
    return cuts.work + 2 * (int64_t)lp->entries.count;
}
