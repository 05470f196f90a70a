/* MAP-Elites (Mouret and Clune, arXiv:1504.04909, 2015). An archive keeps the best instance of each
 * kind, so that a poor instance on which the algorithm behaves in a new way survives to be
 * improved. In each generation, independent chains start from its members or from random trees.
 * Their seeds and the order in which their results are taken are fixed, so the threads change
 * nothing. */
#include "search/search.h"

#include "search/chain.h"
#include "search/mutation.h"

#include <math.h>

#define LEAST_GAIN 1e-4

enum { ISLANDS = 4, GENERATIONS_TO_A_RESTART = 8 };
enum { CHAINS = 32, LONGEST_CHAIN = 128, MOST_RUNS = 48, GENERATIONS_TO_FIND_ANY = 16 };

typedef struct elite {
    uint64_t cell;
    int64_t birth; /* the step at which it entered */
    cs_rating rating;
    cs_symmetric_tree tree;
} elite;

typedef struct archive {
    cs_arena *arena;
    elite *items;
    int32_t count, capacity;
} archive;

typedef struct slot {
    archive *island;
    cs_chain chain;
    int32_t parent; /* in the archive, or CS_NONE */
    int64_t parent_birth;
    bool finished;
    cs_code code;
    cs_error error;
} slot;

typedef struct searching {
    cs_arena *arena;
    const cs_search *search;
    cs_finding *state;
    cs_random random;
    archive islands[ISLANDS];
    slot slots[CHAINS];
} searching;

cs_finding cs_finding_new(cs_arena *arena, cs_search_space space) {
    return (cs_finding){0, (double)NAN, cs_symmetric_tree_new(arena, space)};
}

/* ---- The archive -------------------------------------------------------------------------- */

/* The kind of an instance: its first cases, and the logarithms of k, of K and of its number of
 * orbits. The last keeps short descriptions alive, which one edit can change a lot. */
static uint64_t cell_of(const cs_chain *chain) {
    int32_t groups = 0;
    int32_t requirement = 1;
    for (int32_t g = 0; g < chain->tree.group_orbit_count; g++) {
        const cs_group_orbit orbit = chain->tree.groups[g];
        groups += orbit.size;
        requirement = orbit.requirement > requirement ? orbit.requirement : requirement;
    }
    const int32_t orbits = chain->tree.vertex_orbit_count + chain->tree.group_orbit_count;
    return chain->end.perturbed.cases << 12 |
           (uint64_t)(ilogb(groups) << 8 | ilogb(requirement) << 4 | ilogb(orbits));
}

static double value_of(const elite *member) {
    return member != NULL && member->rating.valid ? cs_cautious_value(&member->rating) : -HUGE_VAL;
}

/* The archive's size if the cell is empty. */
static int32_t find_cell(const archive *island, uint64_t cell) {
    int32_t i = 0;
    while (i < island->count && island->items[i].cell != cell) {
        i++;
    }
    return i;
}

static bool would_enter(const archive *island, const cs_chain *chain) {
    const int32_t i = find_cell(island, cell_of(chain));
    return chain->end.valid &&
           (i == island->count ||
            cs_cautious_value(&chain->end) > value_of(&island->items[i]) * (1 + LEAST_GAIN));
}

static void enter(const searching *now, archive *island, const cs_chain *chain) {
    const int32_t i = find_cell(island, cell_of(chain));
    if (i == island->count) {
        CS_PUSH(island->arena, *island,
                (elite){cell_of(chain),
                        .tree = cs_symmetric_tree_new(island->arena, now->search->space)});
    }
    elite *const member = &island->items[i];
    member->birth = now->state->steps;
    member->rating = chain->end;
    cs_copy_symmetric_tree(&member->tree, &chain->tree);
}

/* Tournament selection, with a size from 1 to about the archive's. */
static int32_t select_parent(const archive *island, cs_random *random) {
    int32_t best = cs_random_below(random, island->count);
    for (int32_t rivals = (1 << cs_random_below(random, 8)) - 1; rivals > 0; rivals--) {
        const int32_t rival = cs_random_below(random, island->count);
        best = value_of(&island->items[rival]) > value_of(&island->items[best]) ? rival : best;
    }
    return best;
}

/* NULL for an empty archive. */
static const elite *best_of(const archive *island) {
    const elite *best = NULL;
    for (int32_t i = 0; i < island->count; i++) {
        best = value_of(&island->items[i]) > value_of(best) ? &island->items[i] : best;
    }
    return best;
}

static void update_best(const searching *now) {
    const elite *best = NULL;
    for (int32_t i = 0; i < ISLANDS; i++) {
        const elite *const rival = best_of(&now->islands[i]);
        best = value_of(rival) > value_of(best) ? rival : best;
    }
    if (best != NULL) {
        now->state->value = value_of(best);
        cs_copy_symmetric_tree(&now->state->best, &best->tree);
    }
}

static void restart_poorest(searching *now) {
    archive *poorest = now->islands;
    for (archive *island = poorest + 1; island < now->islands + ISLANDS; island++) {
        poorest = value_of(best_of(island)) < value_of(best_of(poorest)) ? island : poorest;
    }
    cs_arena_free(poorest->arena);
    *poorest = (archive){.arena = cs_arena_new(now->arena)};
}

/* ---- Generations -------------------------------------------------------------------------- */

static int32_t at_most(int64_t value, int64_t most) {
    return (int32_t)(value < most ? value : most);
}

/* Chains start short and get few runs, so that a slow solver has results early. The first chain of
 * all, with no steps, rates the given start. */
static int32_t prepare(searching *now, int64_t generation) {
    const cs_search *const search = now->search;
    int64_t left =
        search->step_limit == CS_NONE ? INT64_MAX : search->step_limit - now->state->steps;
    int32_t count = 0;
    for (; count < CHAINS && left > 0; count++) {
        slot *const next = &now->slots[count];
        cs_chain *const chain = &next->chain;
        chain->random = cs_random_split(&now->random);
        chain->steps = at_most(at_most(8 * (generation + 1), LONGEST_CHAIN), left);
        chain->most_runs = at_most(4 + generation, MOST_RUNS);
        chain->start = (cs_rating){0};
        next->parent = CS_NONE;
        if (generation == 0 && count == 0 && search->start != NULL) {
            chain->steps = 0;
            cs_copy_symmetric_tree(&chain->tree, search->start);
        } else if (next->island->count == 0 || count >= CHAINS - ISLANDS) {
            cs_randomize(&chain->tree, &chain->random);
        } else {
            next->parent = select_parent(next->island, &now->random);
            const elite *const parent = &next->island->items[next->parent];
            next->parent_birth = parent->birth;
            chain->start = parent->rating;
            cs_copy_symmetric_tree(&chain->tree, &parent->tree);
        }
        left -= chain->steps;
    }
    return count;
}

typedef struct task {
    cs_deadline deadline;
    cs_objective *objective;
    slot *work;
} task;

/* An end that would enter the archive gets more runs, in case it was lucky. */
static void run_chain(cs_arena *arena, void *data) {
    const task *const mine = data;
    cs_chain *const chain = &mine->work->chain;
    if (!cs_run_chain(arena, mine->objective, chain, mine->deadline)) {
        return;
    }
    for (int32_t runs = chain->most_runs / 2;
         runs <= 2 * chain->most_runs && would_enter(mine->work->island, chain); runs *= 2) {
        cs_rate(arena, mine->objective, chain, runs, &chain->end);
    }
    mine->work->finished = true;
}

static void run_slot(void *data, int32_t index, int32_t thread) {
    searching *const now = data;
    const cs_search *const search = now->search;
    slot *const work = &now->slots[index];
    work->finished = false;
    work->code = CS_OK;
    if (!cs_expired(search->deadline) && search->objectives[thread]->culprit == NULL) {
        task mine = {search->deadline, search->objectives[thread], work};
        work->code = cs_try(NULL, run_chain, &mine, &work->error);
    }
    if (thread == 0 && search->on_progress != NULL) {
        search->on_progress(search->data, now->state);
    }
}

/* Only the chains before the first unfinished one count, so that a step limit can repeat them. */
static bool collect(searching *now, int32_t count) {
    int32_t taken = 0;
    for (; taken < count && now->slots[taken].finished; taken++) {
        const slot *const done = &now->slots[taken];
        now->state->steps += done->chain.steps;
        if (done->parent != CS_NONE &&
            done->island->items[done->parent].birth == done->parent_birth) {
            done->island->items[done->parent].rating = done->chain.start;
        }
        if (would_enter(done->island, &done->chain)) {
            enter(now, done->island, &done->chain);
        }
    }
    update_best(now);
    for (int32_t i = taken; i < count; i++) {
        if (now->slots[i].code != CS_OK) {
            cs_raise(now->arena, &now->slots[i].error);
        }
    }
    return taken == CHAINS;
}

void cs_search_worst_case(cs_arena *arena, const cs_search *search, cs_finding *state) {
    searching *const now = CS_NEW(cs_arena_new(arena), searching, 1);
    now->arena = cs_arena_of(now);
    now->search = search;
    now->state = state;
    now->random = cs_random_seeded((uint64_t)search->seed, 0);
    for (int32_t i = 0; i < ISLANDS; i++) {
        now->islands[i].arena = cs_arena_new(now->arena);
    }
    for (int32_t i = 0; i < CHAINS; i++) {
        now->slots[i].island = &now->islands[i % ISLANDS];
        now->slots[i].chain.tree = cs_symmetric_tree_new(now->arena, search->space);
        now->slots[i].chain.candidate = cs_symmetric_tree_new(now->arena, search->space);
    }
    for (int64_t generation = 0; !isnan(state->value) || generation < GENERATIONS_TO_FIND_ANY;
         generation++) {
        if (generation > GENERATIONS_TO_A_RESTART && generation % GENERATIONS_TO_A_RESTART == 0) {
            restart_poorest(now);
        }
        const int32_t count = prepare(now, generation);
        cs_parallel_for(search->threads, count, run_slot, now);
        if (!collect(now, count)) {
            break;
        }
    }
    cs_arena_free(now->arena);
}
