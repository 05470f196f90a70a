#include "heuristics/tree_weighting.h"

#include "base/random.h"

#include <math.h>
#include <string.h>

/* A vertex that has left is tabu for so many steps, or one more. */
enum { TABU_STEPS = 2 };

/* A vertex that has just moved looks worse by this share than one that never has. */
#define AGE_BIAS 0.05

/* A new branch will serve more members than its first, so in some steps its inner edges count less.
 */
#define OPTIMISTIC_STEPS 0.25
#define INNER_SHARE 0.4

/* The sum of a subtree's losses misses the groups that it meets twice over. This is per level. */
#define HIDDEN_LOSS 1.1

typedef struct group_state {
    int32_t surplus;    /* of held members over the requirement */
    int32_t held_count; /* of its vertices, which are listed from its start in `held_members` */
    int32_t place;      /* among the unmet groups */
    double weight;
} group_state;

/* What a subtree or a path costs, and the weight of the groups that it serves. */
typedef struct trade {
    double cost, weight;
} trade;

struct cs_tree_weighting {
    const cs_kernel *kernel;
    cs_random random;
    cs_lists groups_of;
    int32_t *members_of; /* parallel to groups_of.items: how many the vertex holds */
    group_state *groups;
    int32_t *held_members;
    int32_t *unmet, unmet_count;

    bool *held, *best;
    int32_t *vertices, vertex_count; /* those held, ascending */
    double *loss;                    /* per held vertex: the weight of its groups without surplus */
    double *gain;                    /* scratch, as is the next */
    trade *subtree;
    int64_t *moved_at, steps;
    double cost, goal;
    int64_t work;
};

static void shift_loss(const cs_tree_weighting *search, int32_t g, double change) {
    const int32_t *const members = search->held_members + search->kernel->groups.start[g];
    for (int32_t i = 0; i < search->groups[g].held_count; i++) {
        search->loss[members[i]] += change;
    }
}

/* Adds a vertex to one of its groups, or with a negative count takes it out. */
static void count_members(cs_tree_weighting *search, int32_t v, int32_t g, int32_t count) {
    group_state *const group = &search->groups[g];
    int32_t *const members = search->held_members + search->kernel->groups.start[g];
    const int32_t before = group->surplus;
    if (before <= 0) {
        shift_loss(search, g, -group->weight);
    }
    if (count > 0) {
        members[group->held_count++] = v;
    } else {
        int32_t i = 0;
        while (members[i] != v) {
            i++;
        }
        members[i] = members[--group->held_count];
    }
    group->surplus += count;
    if (group->surplus <= 0) {
        shift_loss(search, g, group->weight);
    }
    if (before < 0 && group->surplus >= 0) {
        const int32_t last = search->unmet[--search->unmet_count];
        search->unmet[group->place] = last;
        search->groups[last].place = group->place;
    } else if (before >= 0 && group->surplus < 0) {
        group->place = search->unmet_count;
        search->unmet[search->unmet_count++] = g;
    }
    search->work += 4 + 2 * group->held_count;
}

static void set_held(cs_tree_weighting *search, int32_t v, bool held) {
    search->held[v] = held;
    search->moved_at[v] = search->steps;
    for (int32_t i = search->groups_of.start[v]; i < search->groups_of.start[v + 1]; i++) {
        count_members(search, v, search->groups_of.items[i],
                      held ? search->members_of[i] : -search->members_of[i]);
    }
}

static void add_path(cs_tree_weighting *search, int32_t v) {
    for (; !search->held[v]; v = search->kernel->parent[v]) {
        set_held(search, v, true);
        int32_t i = search->vertex_count++;
        for (; search->vertices[i - 1] > v; i--) {
            search->vertices[i] = search->vertices[i - 1];
        }
        search->vertices[i] = v;
        search->work += search->vertex_count - i;
    }
}

static void set_gains(cs_tree_weighting *search, bool clears) {
    const cs_lists *const groups = &search->kernel->groups;
    for (int32_t u = 0; u < search->unmet_count; u++) {
        const int32_t g = search->unmet[u];
        const double weight = search->groups[g].weight;
        for (int32_t i = groups->start[g]; i < groups->start[g + 1]; i++) {
            search->gain[groups->items[i]] = clears ? 0 : search->gain[groups->items[i]] + weight;
        }
        search->work += cs_list_size(groups, g) / 2;
    }
}

/* Of a random unmet group, the member whose path meets the most weight for its cost. One that has
 * just left is tabu, but for a last resort. */
static int32_t best_member(cs_tree_weighting *search) {
    const cs_kernel *const kernel = search->kernel;
    const int32_t g = search->unmet[cs_random_below(&search->random, search->unmet_count)];
    set_gains(search, false);
    int32_t best = CS_NONE;
    double most = -1;
    const double per_step = AGE_BIAS / (double)search->steps;
    const double inner = cs_random_unit(&search->random) < OPTIMISTIC_STEPS ? INNER_SHARE : 1;
    const int32_t tenure = TABU_STEPS + cs_random_below(&search->random, 2);
    for (int32_t i = kernel->groups.start[g]; i < kernel->groups.start[g + 1]; i++) {
        const int32_t member = kernel->groups.items[i];
        trade path = {0, 0};
        for (int32_t v = member; !search->held[v]; v = kernel->parent[v]) {
            path.cost += kernel->cost[v] * (v == member ? 1 : inner);
            path.weight += search->gain[v];
            search->work += 2;
        }
        path.cost *= 1 + per_step * (double)search->moved_at[member];
        const bool is_tabu = search->steps - search->moved_at[member] <= tenure;
        if (!search->held[member] && (is_tabu ? 0 : path.weight) > most * path.cost) {
            most = is_tabu ? 0 : path.weight / path.cost;
            best = member;
        }
    }
    set_gains(search, true);
    return best;
}

/* Sums the cost afresh, and returns the place of the subtree that loses the least weight for it.
 * One that has just grown is tabu, but for a last resort. */
static int32_t worst_subtree(cs_tree_weighting *search) {
    const cs_kernel *const kernel = search->kernel;
    int32_t worst = search->vertex_count - 1;
    double least = HUGE_VAL;
    const double per_step = AGE_BIAS / (double)search->steps;
    for (int32_t i = search->vertex_count - 1; i > 0; i--) {
        const int32_t v = search->vertices[i];
        trade own = search->subtree[v];
        search->subtree[v] = (trade){0, 0};
        own.cost += kernel->cost[v];
        own.weight = HIDDEN_LOSS * own.weight +
                     (search->moved_at[v] == search->steps
                          ? HUGE_VAL
                          : search->loss[v] * (1 + per_step * (double)search->moved_at[v]));
        if (own.weight < least * own.cost) {
            least = own.weight / own.cost;
            worst = i;
        }
        search->subtree[kernel->parent[v]].cost += own.cost;
        search->subtree[kernel->parent[v]].weight += own.weight;
    }
    search->cost = search->subtree[0].cost;
    search->subtree[0] = (trade){0, 0};
    search->work += 3 * search->vertex_count;
    return worst;
}

static void remove_subtree(cs_tree_weighting *search, int32_t place) {
    const int32_t top = search->vertices[place];
    int32_t end = place;
    for (; end < search->vertex_count && search->vertices[end] < top + search->kernel->size[top];
         end++) {
        search->cost -= search->kernel->cost[search->vertices[end]];
        set_held(search, search->vertices[end], false);
    }
    memmove(search->vertices + place, search->vertices + end,
            (size_t)(search->vertex_count - end) * sizeof(int32_t));
    search->vertex_count -= end - place;
}

const bool *cs_weigh_tree(cs_tree_weighting *search, double cutoff, cs_effort *effort) {
    const bool *found = NULL;
    for (search->work = 0; cs_spend(effort, search->work);) {
        search->work = 1;
        search->steps++;
        if (search->unmet_count > 0) {
            add_path(search, best_member(search));
        }
        do {
            const int32_t worst = worst_subtree(search);
            if (search->unmet_count == 0 && search->cost < search->goal) {
                search->goal = search->cost;
                if (search->cost < cutoff) {
                    found =
                        memcpy(search->best, search->held, (size_t)search->kernel->vertex_count);
                }
            }
            if (search->cost >= search->goal) {
                remove_subtree(search, worst);
            }
        } while (search->vertex_count > 1 &&
                 (search->cost >= search->goal || search->unmet_count == 0));
        for (int32_t u = 0; u < search->unmet_count; u++) {
            search->groups[search->unmet[u]].weight++;
            shift_loss(search, search->unmet[u], 1);
        }
    }
    return found;
}

cs_tree_weighting *cs_tree_weighting_new(cs_arena *arena, const cs_kernel *kernel) {
    const int32_t n = kernel->vertex_count;
    const cs_lists *const groups = &kernel->groups;
    cs_tree_weighting *const search = CS_NEW(arena, cs_tree_weighting, 1);
    *search = (cs_tree_weighting){.kernel = kernel,
                                  .random = cs_random_seeded(0, 0),
                                  .groups_of = cs_lists_transpose(arena, groups, n),
                                  .members_of = CS_NEW(arena, int32_t, cs_lists_total(groups)),
                                  .groups = CS_NEW(arena, group_state, groups->count),
                                  .held_members = CS_NEW(arena, int32_t, cs_lists_total(groups)),
                                  .unmet = CS_NEW(arena, int32_t, groups->count),
                                  .unmet_count = groups->count,
                                  .held = CS_NEW(arena, bool, n),
                                  .best = CS_NEW(arena, bool, n),
                                  .vertices = CS_NEW(arena, int32_t, n),
                                  .vertex_count = 1,
                                  .loss = CS_NEW(arena, double, n),
                                  .gain = CS_NEW(arena, double, n),
                                  .subtree = CS_NEW(arena, trade, n),
                                  .moved_at = CS_NEW(arena, int64_t, n),
                                  .steps = TABU_STEPS + 1,
                                  .goal = HUGE_VAL};
    search->held[0] = true;
    int32_t *const next = CS_COPY(arena, int32_t, search->groups_of.start, n);
    for (int32_t g = 0; g < groups->count; g++) {
        search->groups[g] = (group_state){-kernel->requirement[g], 0, g, 1};
        search->unmet[g] = g;
        for (int32_t i = groups->start[g]; i < groups->start[g + 1]; i++) {
            search->members_of[next[groups->items[i]]++] = kernel->weight[i];
        }
    }
    return search;
}
