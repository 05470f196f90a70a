/* Dreyfus and Wagner's recurrence over the few branches that an optimal tree may have.
 *
 * A tree has a vertex where it splits into at most three branches, none of which serves more than
 * half of the targets. So branches are joined by rising size up to a half, and then in threes. */
#include "exact/methods.h"

#include "dual/demand_sets.h"
#include "exact/dijkstra_steiner/labels.h"
#include "exact/dijkstra_steiner/set_table.h"

#include <math.h>
#include <stdlib.h>

#define MOST_CELLS 4e6    /* vertices times targets */
#define MOST_BRANCHES 6e6 /* about 100 bytes each */
#define MOST_EFFORT 1e18

enum { WORK_PER_JOIN = 20, WORK_BETWEEN_CLOCKS = 100000 };

typedef struct label {
    cs_targets set;
    cs_widths excess;
    int32_t branch;
} label;

/* Useful branches of one size with one top, by their excess in the first ascent once all are in. */
typedef CS_VECTOR(label) shelf;

/* Two branches with one top, whose targets together are the set. */
typedef struct seed {
    cs_branch branch;
    int32_t next; /* of the same set */
} seed;

typedef struct joining {
    cs_arena *arena;
    cs_incumbent *best;
    cs_limits limits;
    cs_branches branches;
    shelf *shelves; /* per size and vertex */
    double cutoff;
    int64_t clock_due;
    bool stopped;

    cs_set_table sets; /* of the size at hand, each with its latest seed */
    CS_VECTOR(seed) seeds;
} joining;

bool cs_suits_dijkstra_steiner(const cs_problem *problem) {
    const int32_t targets = problem->groups.count + (problem->root != CS_NONE);
    bool suits = targets >= 1 && targets <= CS_MOST_TARGETS &&
                 (double)targets * problem->vertex_count <= MOST_CELLS;
    for (int32_t g = 0; suits && g < problem->groups.count; g++) {
        suits = problem->requirement[g] == 1;
    }
    return suits;
}

static double sum_error(const cs_incumbent *best) {
    return cs_sum_error(best->problem->grid, CS_HEADROOM * best->tree.cost,
                        best->problem->vertex_count);
}

/* Future costs are subtracted from it. With integers that must round no fraction away. */
static double cutoff_of(const cs_incumbent *best) {
    const double cutoff = cs_strict_cutoff(best);
    return cs_is_exact(best->problem->grid, best->tree.cost) ? ceil(cutoff + sum_error(best))
                                                             : cutoff;
}

static bool may_go_on(joining *state) {
    if (state->branches.work >= state->clock_due && !state->stopped) {
        state->clock_due = state->branches.work + WORK_BETWEEN_CLOCKS;
        state->stopped = (double)state->branches.work > state->limits.work ||
                         state->branches.made.count + state->seeds.count > MOST_BRANCHES ||
                         cs_expired(state->limits.deadline);
    }
    return !state->stopped;
}

static shelf *shelf_of(const joining *state, int32_t size, int32_t v) {
    return &state->shelves[size * state->branches.problem->vertex_count + v];
}

static double cost_of(const joining *state, const label *item) {
    return state->branches.made.items[item->branch].cost;
}

static void shelve_branches(joining *state, cs_targets set, const cs_branch *seeds, int32_t count) {
    cs_branches *const branches = &state->branches;
    cs_extend_branches(branches, set, seeds, count, state->cutoff);
    for (int32_t i = 0; i < branches->useful.count; i++) {
        const cs_branch branch = branches->made.items[branches->useful.items[i]];
        CS_PUSH(state->arena, *shelf_of(state, branches->outlook->size, branch.top),
                (label){set, cs_excess_of_branch(branches->outlook, branch.top, branch.cost),
                        branches->useful.items[i]});
    }
}

static int by_excess(const void *left, const void *right) {
    const label *const a = left;
    const label *const b = right;
    if (a->excess.of[0] != b->excess.of[0]) {
        return a->excess.of[0] < b->excess.of[0] ? -1 : 1;
    }
    return a->branch - b->branch;
}

static void sort_shelves(const joining *state, int32_t size) {
    for (int32_t v = 0; v < state->branches.problem->vertex_count; v++) {
        const shelf *const full = shelf_of(state, size, v);
        if (full->count > 1) {
            qsort(full->items, (size_t)full->count, sizeof(label), by_excess);
        }
    }
}

static void start_branches(joining *state) {
    const cs_lists *const targets = &state->branches.problem->groups;
    cs_branch *const seeds = CS_NEW(state->arena, cs_branch, state->branches.problem->vertex_count);
    for (int32_t t = 0; t < targets->count && may_go_on(state); t++) {
        for (int32_t i = 0; i < cs_list_size(targets, t); i++) {
            seeds[i] = (cs_branch){0, targets->items[targets->start[t] + i], {CS_NONE, CS_NONE}, 0};
        }
        shelve_branches(state, cs_one_target(t), seeds, cs_list_size(targets, t));
    }
    sort_shelves(state, 1);
}

typedef void pair_visitor(joining *state, int32_t top, const label *a, const label *b);

/* Visits the disjoint pairs of these sizes at one top that the bound leaves. */
static void visit_pairs(joining *state, int32_t top, int32_t size, int32_t other_size,
                        pair_visitor *visit) {
    const shelf *const left = shelf_of(state, size, top);
    const shelf *const right = shelf_of(state, other_size, top);
    const cs_widths above = state->branches.outlook->above[top];
    for (int32_t i = 0; i < left->count && right->count > 0 && may_go_on(state); i++) {
        const label *const a = &left->items[i];
        cs_widths room;
        for (int32_t j = 0; j < CS_ASCENTS; j++) {
            room.of[j] = state->cutoff - above.of[j] - a->excess.of[j];
        }
        const label *const end = right->items + (left == right ? i : right->count);
        const label *b = right->items;
        for (; b < end && b->excess.of[0] < room.of[0]; b++) {
            bool fits = !cs_overlap(a->set, b->set);
            for (int32_t j = 1; fits && j < CS_ASCENTS; j++) {
                fits = b->excess.of[j] < room.of[j];
            }
            if (fits) {
                state->branches.work += WORK_PER_JOIN;
                visit(state, top, a, b);
            }
        }
        state->branches.work += 1 + (b - right->items) / 2;
    }
}

/* Tops come in order, so a set's seed at this top, if any, is its latest. */
static void sow(joining *state, int32_t top, const label *a, const label *b) {
    const cs_branch joined = {
        cost_of(state, a) + cost_of(state, b), top, {a->branch, b->branch}, 0};
    int32_t *const latest = cs_set_entry(&state->sets, cs_either(a->set, b->set));
    if (*latest == CS_NONE || state->seeds.items[*latest].branch.top != top) {
        CS_PUSH(state->arena, state->seeds, (seed){joined, *latest});
        *latest = state->seeds.count - 1;
    } else if (joined.cost < state->seeds.items[*latest].branch.cost) {
        state->seeds.items[*latest].branch = joined;
    }
}

static void join_in_twos(joining *state, int32_t size) {
    const int32_t n = state->branches.problem->vertex_count;
    cs_arena *const scratch = cs_arena_new(state->arena);
    state->sets = cs_set_table_new(scratch);
    state->seeds.count = 0;
    for (int32_t v = 0; v < n; v++) {
        for (int32_t part = 1; 2 * part <= size; part++) {
            visit_pairs(state, v, part, size - part, sow);
        }
    }
    cs_branch *const seeds = CS_NEW(scratch, cs_branch, n);
    for (int32_t i = 0; i < state->sets.entries.count && may_go_on(state); i++) {
        const cs_set_value entry = state->sets.entries.items[i];
        int32_t count = 0;
        for (int32_t s = entry.value; s != CS_NONE; s = state->seeds.items[s].next) {
            seeds[count++] = state->seeds.items[s].branch;
        }
        shelve_branches(state, entry.set, seeds, count);
    }
    sort_shelves(state, size);
    cs_arena_free(scratch);
}

/* `sets` holds the branches at this top that could be the third. */
static void complete(joining *state, int32_t top, const label *a, const label *b) {
    const cs_targets rest = cs_without(state->branches.all, cs_either(a->set, b->set));
    const int32_t third = cs_set_lookup(&state->sets, rest);
    if (third == CS_NONE && !cs_no_targets(rest)) {
        return;
    }
    const double third_cost = third == CS_NONE ? 0 : state->branches.made.items[third].cost;
    if (cost_of(state, a) + cost_of(state, b) + third_cost < state->cutoff) {
        cs_arena *const scratch = cs_arena_new(state->arena);
        bool *const held = CS_NEW(scratch, bool, state->branches.problem->vertex_count);
        held[top] = true;
        cs_mark_branch(&state->branches, a->branch, held);
        cs_mark_branch(&state->branches, b->branch, held);
        cs_mark_branch(&state->branches, third, held);
        cs_offer_vertices(scratch, state->best, held);
        state->cutoff = cutoff_of(state->best);
        cs_arena_free(scratch);
    }
}

/* Pairs the two smaller branches, and looks up the largest. */
static void join_in_threes(joining *state, int32_t top) {
    const int32_t k = state->branches.problem->groups.count;
    cs_arena *const scratch = cs_arena_new(state->arena);
    for (int32_t largest = (k + 2) / 3; 2 * largest <= k; largest++) {
        const shelf *const thirds = shelf_of(state, largest, top);
        if (thirds->count == 0) {
            continue;
        }
        state->sets = cs_set_table_new(scratch);
        for (int32_t i = 0; i < thirds->count; i++) {
            *cs_set_entry(&state->sets, thirds->items[i].set) = thirds->items[i].branch;
        }
        for (int32_t middle = (k - largest + 1) / 2; middle <= largest; middle++) {
            const int32_t smallest = k - largest - middle;
            visit_pairs(state, top, smallest > 0 ? smallest : largest, middle, complete);
        }
    }
    cs_arena_free(scratch);
}

/* The groups are the ascent's sinks: the root is one of them, and no terminal comes twice. */
static cs_problem with_targets_as_groups(cs_arena *arena, const cs_problem *problem) {
    cs_effort unlimited = {.deadline = {.at = HUGE_VAL}, .limit = INT64_MAX};
    cs_problem next = *problem;
    next.groups = cs_choose_demand_sets(arena, problem,
                                        CS_NEW(arena, double, problem->vertex_count), &unlimited);
    next.requirement = cs_filled(arena, next.groups.count, 1);
    next.root = CS_NONE;
    cs_problem_index(arena, &next);
    return next;
}

cs_proof cs_dijkstra_steiner(cs_arena *arena, cs_incumbent *best, cs_limits limits) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_problem problem = with_targets_as_groups(scratch, best->problem);
    if (problem.groups.count == 1) {
        cs_offer_tree(best, (cs_subtree){.vertex = problem.groups.items[0]});
        cs_arena_free(scratch);
        return (cs_proof){.complete = true};
    }
    const int32_t half = problem.groups.count / 2;
    cs_effort effort = {.deadline = limits.deadline,
                        .limit = (int64_t)fmin(limits.work, MOST_EFFORT)};
    cs_future_cost *const outlook = cs_future_cost_new(scratch, &problem, &effort);
    joining state = {.arena = scratch,
                     .best = best,
                     .limits = limits,
                     .branches = cs_branches_new(scratch, &problem, outlook, sum_error(best)),
                     .shelves = CS_NEW(scratch, shelf, (half + 1) * problem.vertex_count),
                     .cutoff = cutoff_of(best),
                     .stopped = outlook == NULL};
    state.seeds.items = cs_reserve(scratch, NULL, &state.seeds.capacity, 1, sizeof(seed));
    start_branches(&state);
    for (int32_t size = 2; size <= half && may_go_on(&state); size++) {
        const int64_t before = state.branches.work;
        join_in_twos(&state, size);
        /* The work of a size falls only near the end, if at all. */
        const int64_t foreseen = (state.branches.work - before) * (half - size) / 2;
        state.stopped = state.stopped || (double)(state.branches.work + foreseen) > limits.work;
    }
    for (int32_t v = 0; v < problem.vertex_count && may_go_on(&state); v++) {
        join_in_threes(&state, v);
    }
    cs_arena_free(scratch);
    return (cs_proof){.complete = !state.stopped};
}
