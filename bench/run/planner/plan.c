#include "run/planner/plan.h"

#include "internal.h"
#include "run/planner/own_family.h"
#include "run/suite/command_line.h"
#include "run/suite/members.h"
#include "run/suite/published.h"
#include "run/suite/suite_limits.h"
#include "store/games.h"
#include "util/text.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct planner {
    cs_arena *arena;
    cs_plan *plan;
    const cs_suite *suite;
    cs_words *files;                               /* by block */
    const cs_block *block;                         /* the one at hand */
    CS_VECTOR(const cs_planned_solver *) entrants; /* those that run on it */
} planner;

static double count_tasks(const planner *at, int32_t index) {
    const cs_block *const block = &at->suite->blocks.items[index];
    double per_point = block->kind == CS_BLOCK_CHIP;
    for (int32_t i = 0; i < at->suite->blocks.count; i++) {
        const cs_block *const solver = &at->suite->blocks.items[i];
        per_point += cs_block_runs_on(solver, block) ? cs_grid_size(solver->grid) : 0;
    }
    const int32_t sources = at->files[index].count + block->seeds.count + block->library.count;
    return per_point * cs_grid_size(block->grid) * block->repetitions * (sources > 0 ? sources : 1);
}

/* Solvers share the seed, so that they can be compared run by run. */
static void add_runs(const planner *at, const cs_planned_instance *instance, int32_t repetition) {
    const int64_t shared_seed = cs_derive_seed(at->suite, instance->identity.text, repetition);
    for (int32_t i = 0; i < at->entrants.count; i++) {
        const cs_planned_solver *const solver = at->entrants.items[i];
        const int64_t seed = solver->seed == CS_NONE ? shared_seed : solver->seed;
        cs_hash hash = cs_hash_start();
        cs_hash_text(&hash, instance->identity.text);
        cs_hash_text(&hash, solver->identity.text);
        cs_hash_integer(&hash, seed);
        CS_PUSH(at->arena, at->plan->tasks,
                (cs_task){cs_hash_key(hash), .repetition = repetition, .seed = seed,
                          .suite = at->suite, .section = at->block->name, .instance = instance,
                          .solver = solver});
    }
}

static int compare_base_names(const void *a, const void *b) {
    return strcmp(cs_base_name(*(const char *const *)a), cs_base_name(*(const char *const *)b));
}

static bool base_names_differ(cs_arena *arena, cs_words paths) {
    const char **const sorted = CS_COPY(arena, const char *, paths.items, paths.count);
    qsort(sorted, (size_t)paths.count, sizeof *sorted, compare_base_names);
    bool differ = true;
    for (int32_t i = 1; i < paths.count; i++) {
        differ = differ && compare_base_names(&sorted[i - 1], &sorted[i]) != 0;
    }
    return differ;
}

static void add_files(const planner *at, cs_words paths, int32_t point) {
    const bool brief = base_names_differ(at->arena, paths);
    for (int32_t i = 0; i < paths.count; i++) {
        const char *const path = paths.items[i];
        cs_planned_instance *const instance = CS_NEW(at->arena, cs_planned_instance, 1);
        *instance = cs_plan_file(at->arena, at->suite, at->block, point, path,
                                 brief ? cs_base_name(path) : path);
        if (instance->reading != NULL) {
            CS_PUSH(at->arena, at->plan->readings, instance->reading);
        }
        for (int32_t repetition = 1; repetition <= at->block->repetitions; repetition++) {
            add_runs(at, instance, repetition);
        }
    }
}

/* A call that reads a file takes none. */
static bool takes_seed(const cs_block *block, const cs_planned_instance *instance) {
    return block->command != NULL ? cs_has_placeholder(block->command, "seed")
                                  : instance->file == NULL;
}

static void add_calls(const planner *at, int32_t point) {
    const cs_block *const block = at->block;
    for (int32_t i = 0; i == 0 || i < block->seeds.count; i++) {
        const char *const seed = block->seeds.count == 0 ? NULL : block->seeds.items[i];
        cs_planned_instance *instance = NULL;
        for (int32_t repetition = 1; repetition <= block->repetitions; repetition++) {
            if (instance == NULL || (seed == NULL && takes_seed(block, instance))) {
                instance = CS_NEW(at->arena, cs_planned_instance, 1);
                *instance =
                    block->command != NULL
                        ? cs_plan_output(at->arena, at->suite, block, point, seed, repetition)
                        : cs_plan_call(at->arena, at->suite, block, point, seed, repetition);
            }
            add_runs(at, instance, repetition);
        }
    }
}

static void add_entries(const planner *at) {
    for (int32_t i = 0; i < at->block->library.count; i++) {
        const cs_library_entry *const entry = &at->block->library.items[i];
        cs_planned_instance *const instance = CS_NEW(at->arena, cs_planned_instance, 1);
        *instance = cs_plan_entry(at->arena, entry);
        for (int32_t repetition = 1; repetition <= at->block->repetitions; repetition++) {
            add_runs(at, instance, repetition);
        }
        if (entry->hash != NULL && !isnan(entry->cost.value)) {
            cs_published_value known = {.suite = at->suite->name,
                                        .value = entry->cost.value,
                                        .lower_bound = entry->bound.value,
                                        .kind = entry->status == CS_LIBRARY_OPTIMAL ? "optimal"
                                                                                    : "best-known",
                                        .source = CS_LIBRARY_SOURCE};
            snprintf(known.instance.text, sizeof known.instance.text, "%s", entry->hash);
            CS_PUSH(at->arena, at->plan->published, known);
        }
    }
}

static void add_games(const planner *at, int32_t point) {
    cs_game_setup setup;
    cs_settings_reset(at->arena, cs_game_settings, &setup);
    cs_grid_assign(at->arena, at->block->grid, point, &setup);
    const char *const strategy =
        cs_setting_value(at->arena, cs_setting_find(cs_game_settings, "strategy"), &setup);
    const bool seeded = cs_strategy_is_seeded(strategy);
    const cs_key identity =
        cs_game_key(setup.groups, setup.chips, setup.cover, setup.share, strategy, 0);
    for (int32_t repetition = 1; repetition <= (seeded ? at->block->repetitions : 1);
         repetition++) {
        const int64_t seed = seeded ? cs_derive_seed(at->suite, identity.text, repetition) : 1;
        CS_PUSH(at->arena, at->plan->tasks,
                (cs_task){cs_game_key(setup.groups, setup.chips, setup.cover, setup.share, strategy,
                                      seed),
                          .repetition = repetition, .seed = seed, .suite = at->suite,
                          .section = at->block->name, .groups = setup.groups, .chips = setup.chips,
                          .cover = setup.cover, .share = setup.share, .strategy = strategy});
    }
}

static void find_entrants(planner *at, const cs_planned_solvers *by_block) {
    at->entrants.count = 0;
    for (int32_t i = 0; i < at->suite->blocks.count; i++) {
        const bool runs = cs_block_runs_on(&at->suite->blocks.items[i], at->block);
        for (int32_t j = 0; runs && j < by_block[i].count; j++) {
            CS_PUSH(at->arena, at->entrants, &by_block[i].items[j]);
        }
    }
}

static void add_tasks(cs_arena *arena, void *data) {
    planner *const at = data;
    const cs_block *const blocks = at->suite->blocks.items;
    cs_planned_solvers *const solvers = CS_NEW(arena, cs_planned_solvers, at->suite->blocks.count);
    for (int32_t i = 0; i < at->suite->blocks.count; i++) {
        at->block = &blocks[i];
        if (at->block->kind == CS_BLOCK_SOLVER) {
            solvers[i] = cs_plan_solvers(at->arena, at->suite, at->block);
        }
    }
    for (int32_t i = 0; i < at->suite->blocks.count; i++) {
        at->block = &blocks[i];
        find_entrants(at, solvers);
        for (int32_t point = 0; point < cs_grid_size(at->block->grid); point++) {
            if (at->block->kind == CS_BLOCK_CHIP) {
                add_games(at, point);
            } else if (at->block->family != NULL || at->block->own_family != NULL) {
                add_calls(at, point);
            } else if (at->block->library.count > 0) {
                add_entries(at);
            } else if (at->block->kind == CS_BLOCK_INSTANCES) {
                add_files(at, at->files[i], point);
            }
        }
    }
}

/* Counts the suite's runs, so that too many are refused before any is planned. */
static planner survey(cs_arena *arena, cs_plan *plan, const cs_suite *suite, double *total) {
    for (int32_t i = 0; i < plan->suites.count; i++) {
        if (strcmp(plan->suites.items[i]->name, suite->name) == 0) {
            cs_fail_at(arena, CS_ERROR_INPUT, suite->file, 0,
                       "%s is also named '%s'; set `name` under [suite]",
                       plan->suites.items[i]->file, suite->name);
        }
    }
    CS_PUSH(arena, plan->suites, suite);
    const planner at = {arena, plan, suite, .files = CS_NEW(arena, cs_words, suite->blocks.count)};
    for (int32_t i = 0; i < suite->blocks.count; i++) {
        at.files[i] = cs_match_files(arena, suite, &suite->blocks.items[i]);
        cs_match_group_files(arena, suite, suite->blocks.items[i].grid,
                             suite->blocks.items[i].line);
        *total += count_tasks(&at, i);
        if (*total > CS_MAX_RUNS) {
            cs_fail_at(arena, CS_ERROR_INPUT, suite->file, suite->blocks.items[i].line,
                       "with this section there are %.15g runs, and the limit is %d", *total,
                       CS_MAX_RUNS);
        }
    }
    return at;
}

static int compare_tasks(const void *a, const void *b) {
    const cs_task *const first = *(cs_task *const *)a;
    const cs_task *const second = *(cs_task *const *)b;
    const int order = strcmp(first->key.text, second->key.text);
    return order != 0 ? order : (first > second) - (first < second);
}

static void mark_repeated(cs_arena *arena, const cs_plan *plan) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_task **const sorted = CS_NEW(scratch, cs_task *, plan->tasks.count);
    for (int32_t i = 0; i < plan->tasks.count; i++) {
        sorted[i] = &plan->tasks.items[i];
    }
    qsort(sorted, (size_t)plan->tasks.count, sizeof(cs_task *), compare_tasks);
    for (int32_t i = 1; i < plan->tasks.count; i++) {
        sorted[i]->repeated = strcmp(sorted[i]->key.text, sorted[i - 1]->key.text) == 0;
    }
    cs_arena_free(scratch);
}

cs_plan cs_plan_suites(cs_arena *arena, const char *const *paths, int32_t count) {
    return cs_plan_sections(arena, paths, count, (cs_words){0});
}

cs_plan cs_plan_sections(cs_arena *arena, const char *const *paths, int32_t count,
                         cs_words patterns) {
    const cs_suite **const suites = CS_NEW(arena, const cs_suite *, count);
    for (int32_t i = 0; i < count; i++) {
        suites[i] = cs_read_suite(arena, cs_source_open(arena, paths[i]));
    }
    if (patterns.count > 0) {
        cs_keep_sections(arena, suites, count, patterns);
    }
    cs_plan plan = {0};
    planner *const planners = CS_NEW(arena, planner, count);
    double total = 0;
    for (int32_t i = 0; i < count; i++) {
        planners[i] = survey(arena, &plan, suites[i], &total);
    }
    for (planner *at = planners; at < planners + count; at++) {
        cs_error error;
        if (cs_try(arena, add_tasks, at, &error) != CS_OK) {
            if (error.file[0] == '\0' && at->block != NULL) {
                cs_fail_at(arena, error.code, at->suite->file, at->block->line, "%s", error.cause);
            }
            cs_raise(arena, &error);
        }
        if (at->suite->published != NULL) {
            cs_plan_published(arena, &plan, at->suite);
        }
    }
    mark_repeated(arena, &plan);
    return plan;
}
