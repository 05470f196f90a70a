/* The recurrence of Dreyfus and Wagner (1971) over the few labels that an optimal tree may have:
 * with future costs as in Hougardy, Silvanus and Vygen, "Dijkstra meets Steiner" (2017), and the
 * pruning of Iwata and Shigemura, "Separator-based pruned dynamic programming for Steiner tree"
 * (2019).
 *
 * A tree has a vertex where it splits into at most three labels, none of which serves more than
 * half of the targets. So labels are merged by rising size up to a half, and then in threes. */
#include "exact/methods.h"

#include "dual/demand_sets.h"
#include "exact/dijkstra_steiner/labels.h"

#include <math.h>
#include <stdlib.h>

#define MOST_CELLS 4e6  /* vertices times targets */
#define MOST_LABELS 6e6 /* about 100 bytes each */
#define MOST_EFFORT 1e18

enum { WORK_PER_MERGE = 20, WORK_BETWEEN_CLOCKS = 100000 };

typedef struct entry {
    cs_targets set;
    cs_widths excess;
    int32_t label;
} entry;

/* Useful labels of one size with one root, by their excess in the first ascent once all are in. */
typedef CS_VECTOR(entry) bucket;

/* Two labels with one root, whose targets together are the set. */
typedef struct seed {
    cs_label label;
    int32_t next; /* of the same set */
} seed;

typedef struct search {
    cs_arena *arena;
    cs_incumbent *best;
    cs_limits limits;
    cs_labels labels;
    bucket *buckets; /* per size and vertex */
    double cutoff;
    int64_t clock_due;
    bool stopped;

    cs_set_table sets; /* of the size at hand, each with its latest seed */
    CS_VECTOR(seed) seeds;
} search;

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

static bool may_go_on(search *state) {
    if (state->labels.work >= state->clock_due && !state->stopped) {
        state->clock_due = state->labels.work + WORK_BETWEEN_CLOCKS;
        state->stopped = (double)state->labels.work > state->limits.work ||
                         state->labels.made.count + state->seeds.count > MOST_LABELS ||
                         cs_expired(state->limits.deadline);
    }
    return !state->stopped;
}

static bucket *bucket_of(const search *state, int32_t size, int32_t v) {
    return &state->buckets[size * state->labels.problem->vertex_count + v];
}

static double cost_of(const search *state, const entry *item) {
    return state->labels.made.items[item->label].cost;
}

static void fill_buckets(search *state, cs_targets set, const cs_label *seeds, int32_t count) {
    cs_labels *const labels = &state->labels;
    cs_extend_labels(labels, set, seeds, count, state->cutoff);
    for (int32_t i = 0; i < labels->useful.count; i++) {
        const cs_label label = labels->made.items[labels->useful.items[i]];
        CS_PUSH(state->arena, *bucket_of(state, labels->future->size, label.root),
                (entry){set, cs_excess_of_label(labels->future, label.root, label.cost),
                        labels->useful.items[i]});
    }
}

static int by_excess(const void *left, const void *right) {
    const entry *const a = left;
    const entry *const b = right;
    if (a->excess.of[0] != b->excess.of[0]) {
        return a->excess.of[0] < b->excess.of[0] ? -1 : 1;
    }
    return a->label - b->label;
}

static void sort_buckets(const search *state, int32_t size) {
    for (int32_t v = 0; v < state->labels.problem->vertex_count; v++) {
        const bucket *const full = bucket_of(state, size, v);
        if (full->count > 1) {
            qsort(full->items, (size_t)full->count, sizeof(entry), by_excess);
        }
    }
}

static void start_labels(search *state) {
    const cs_lists *const targets = &state->labels.problem->groups;
    cs_label *const seeds = CS_NEW(state->arena, cs_label, state->labels.problem->vertex_count);
    for (int32_t t = 0; t < targets->count && may_go_on(state); t++) {
        for (int32_t i = 0; i < cs_list_size(targets, t); i++) {
            seeds[i] = (cs_label){0, targets->items[targets->start[t] + i], {CS_NONE, CS_NONE}, 0};
        }
        fill_buckets(state, cs_one_target(t), seeds, cs_list_size(targets, t));
    }
    sort_buckets(state, 1);
}

typedef void pair_visitor(search *state, int32_t root, const entry *a, const entry *b);

/* Visits the disjoint pairs of these sizes at one root that the bound leaves. */
static void visit_pairs(search *state, int32_t root, int32_t size, int32_t other_size,
                        pair_visitor *visit) {
    const bucket *const left = bucket_of(state, size, root);
    const bucket *const right = bucket_of(state, other_size, root);
    const cs_widths above = state->labels.future->above[root];
    for (int32_t i = 0; i < left->count && right->count > 0 && may_go_on(state); i++) {
        const entry *const a = &left->items[i];
        cs_widths room;
        for (int32_t j = 0; j < CS_ASCENTS; j++) {
            room.of[j] = state->cutoff - above.of[j] - a->excess.of[j];
        }
        const entry *const end = right->items + (left == right ? i : right->count);
        const entry *b = right->items;
        for (; b < end && b->excess.of[0] < room.of[0]; b++) {
            bool fits = !cs_overlap(a->set, b->set);
            for (int32_t j = 1; fits && j < CS_ASCENTS; j++) {
                fits = b->excess.of[j] < room.of[j];
            }
            if (fits) {
                state->labels.work += WORK_PER_MERGE;
                visit(state, root, a, b);
            }
        }
        state->labels.work += 1 + (b - right->items) / 2;
    }
}

/* Roots come in order, so a set's seed at this root, if any, is its latest. */
static void merge_pair(search *state, int32_t root, const entry *a, const entry *b) {
    const cs_label joined = {cost_of(state, a) + cost_of(state, b), root, {a->label, b->label}, 0};
    int32_t *const latest = cs_set_entry(&state->sets, cs_either(a->set, b->set));
    if (*latest == CS_NONE || state->seeds.items[*latest].label.root != root) {
        CS_PUSH(state->arena, state->seeds, (seed){joined, *latest});
        *latest = state->seeds.count - 1;
    } else if (joined.cost < state->seeds.items[*latest].label.cost) {
        state->seeds.items[*latest].label = joined;
    }
}

static void merge_pairs(search *state, int32_t size) {
    const int32_t n = state->labels.problem->vertex_count;
    cs_arena *const scratch = cs_arena_new(state->arena);
    state->sets = cs_set_table_new(scratch);
    state->seeds.count = 0;
    for (int32_t v = 0; v < n; v++) {
        for (int32_t part = 1; 2 * part <= size; part++) {
            visit_pairs(state, v, part, size - part, merge_pair);
        }
    }
    cs_label *const seeds = CS_NEW(scratch, cs_label, n);
    for (int32_t i = 0; i < state->sets.entries.count && may_go_on(state); i++) {
        const cs_set_value merged = state->sets.entries.items[i];
        int32_t count = 0;
        for (int32_t s = merged.value; s != CS_NONE; s = state->seeds.items[s].next) {
            seeds[count++] = state->seeds.items[s].label;
        }
        fill_buckets(state, merged.set, seeds, count);
    }
    sort_buckets(state, size);
    cs_arena_free(scratch);
}

/* `sets` holds the labels at this root that could be the third. */
static void complete(search *state, int32_t root, const entry *a, const entry *b) {
    const cs_targets rest = cs_without(state->labels.all, cs_either(a->set, b->set));
    const int32_t third = cs_set_lookup(&state->sets, rest);
    if (third == CS_NONE && !cs_no_targets(rest)) {
        return;
    }
    const double third_cost = third == CS_NONE ? 0 : state->labels.made.items[third].cost;
    if (cost_of(state, a) + cost_of(state, b) + third_cost < state->cutoff) {
        cs_arena *const scratch = cs_arena_new(state->arena);
        bool *const held = CS_NEW(scratch, bool, state->labels.problem->vertex_count);
        held[root] = true;
        cs_mark_label(&state->labels, a->label, held);
        cs_mark_label(&state->labels, b->label, held);
        cs_mark_label(&state->labels, third, held);
        cs_offer_vertices(scratch, state->best, held);
        state->cutoff = cutoff_of(state->best);
        cs_arena_free(scratch);
    }
}

/* Pairs the two smaller labels, and looks up the largest. */
static void merge_triples(search *state, int32_t root) {
    const int32_t k = state->labels.problem->groups.count;
    cs_arena *const scratch = cs_arena_new(state->arena);
    for (int32_t largest = (k + 2) / 3; 2 * largest <= k; largest++) {
        const bucket *const thirds = bucket_of(state, largest, root);
        if (thirds->count == 0) {
            continue;
        }
        state->sets = cs_set_table_new(scratch);
        for (int32_t i = 0; i < thirds->count; i++) {
            *cs_set_entry(&state->sets, thirds->items[i].set) = thirds->items[i].label;
        }
        for (int32_t middle = (k - largest + 1) / 2; middle <= largest; middle++) {
            const int32_t smallest = k - largest - middle;
            visit_pairs(state, root, smallest > 0 ? smallest : largest, middle, complete);
        }
    }
    cs_arena_free(scratch);
}

/* The groups are the ascent's demand sets: the problem's root is one of them, and no terminal comes
 * twice. */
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
    cs_future_cost *const future = cs_future_cost_new(scratch, &problem, &effort);
    search state = {.arena = scratch,
                    .best = best,
                    .limits = limits,
                    .labels = cs_labels_new(scratch, &problem, future, sum_error(best)),
                    .buckets = CS_NEW(scratch, bucket, (half + 1) * problem.vertex_count),
                    .cutoff = cutoff_of(best),
                    .stopped = future == NULL};
    state.seeds.items = cs_reserve(scratch, NULL, &state.seeds.capacity, 1, sizeof(seed));
    start_labels(&state);
    for (int32_t size = 2; size <= half && may_go_on(&state); size++) {
        const int64_t before = state.labels.work;
        merge_pairs(&state, size);
        /* The work of a size falls only near the end, if at all. */
        const int64_t foreseen = (state.labels.work - before) * (half - size) / 2;
        state.stopped = state.stopped || (double)(state.labels.work + foreseen) > limits.work;
    }
    for (int32_t v = 0; v < problem.vertex_count && may_go_on(&state); v++) {
        merge_triples(&state, v);
    }
    cs_arena_free(scratch);
    return (cs_proof){.complete = !state.stopped};
}
