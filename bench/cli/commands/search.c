#include "search/search.h"

#include "cli/objective_flags.h"
#include "util/notes.h"
#include "util/output_file.h"
#include "util/signals.h"
#include "util/status_line.h"

#include <inttypes.h>
#include <math.h>

#define DEFAULT_SECONDS 60.0
#define SEARCHING_SHARE 0.96 /* of the time limit; the rest is for measuring the result */
#define SECONDS_AFTER_A_STOP 1.0
#define SECONDS_BETWEEN_NOTES 2.0

enum { DEFAULT_VERTICES = 30, DEFAULT_GROUPS = 8 };

typedef struct search_flags {
    cs_objective_flags common;
    int32_t vertices, groups, max_requirement;
    bool disjoint;
    const char *start;
    int64_t seed, step_limit;
    int32_t threads;
} search_flags;

#define FIELD(kind, name) CS_SETTING_##kind, offsetof(search_flags, name)

static const cs_setting flag_table[] = {
    {"vertices", "N", FIELD(INTEGER, vertices), NULL, 1, INT32_MAX,
     "the most vertices, the root included; 30 when absent"},
    {"groups", "K", FIELD(INTEGER, groups), NULL, 0, INT32_MAX, "the most groups; 8 when absent"},
    {"max-requirement", "R", FIELD(INTEGER, max_requirement), NULL, 1, INT32_MAX,
     "the largest requirement"},
    {"disjoint", NULL, FIELD(FLAG, disjoint), NULL, 0, 0, "put no vertex in two groups"},
    {"start", "FILE", FIELD(TEXT, start), NULL, 0, 0,
     "start from this rooted tree too, and write nothing easier"},
    CS_OBJECTIVE_ROWS,
    {"seed", "N", FIELD(LONG, seed), "1", 0, 0x1p63, "the seed of the search"},
    {"step-limit", "N", FIELD(LONG, step_limit), NULL, 0, 0x1p62,
     "try N instances, the same on any number of threads"},
    {"threads", "N", FIELD(INTEGER, threads), NULL, 1, 256, "one for each core when absent"},
    {0},
};

extern const cs_command cs_search_command;

/* ---- The space ---------------------------------------------------------------------------- */

static int32_t size_limit(int32_t given, int32_t usual, int32_t of_start) {
    return given != CS_NONE ? given : usual > of_start ? usual : of_start;
}

static cs_search_space space_of(cs_arena *arena, const search_flags *flags, cs_summary start) {
    cs_search_space space = {size_limit(flags->vertices, DEFAULT_VERTICES, start.vertex_count),
                             size_limit(flags->groups, DEFAULT_GROUPS, start.group_count),
                             .disjoint = flags->disjoint};
    space.requirement = size_limit(flags->max_requirement, space.vertices, 0);
    if (space.vertices < 2 || space.groups < 1) {
        cs_fail(arena, CS_ERROR_USAGE,
                "these sizes admit no instance with a ratio: that takes 2 vertices and 1 group");
    }
    if (space.vertices > CS_MOST_SEARCH_VERTICES || space.groups > CS_MOST_SEARCH_GROUPS) {
        cs_fail(arena, CS_ERROR_USAGE,
                "%d vertices and %d groups are too large to prove each optimum quickly; the limits "
                "are %d and %d",
                space.vertices, space.groups, CS_MOST_SEARCH_VERTICES, CS_MOST_SEARCH_GROUPS);
    }
    return space;
}

static bool has_disjoint_groups(cs_arena *arena, const cs_draft *draft) {
    int32_t *const memberships = CS_NEW(arena, int32_t, draft->vertex_count);
    bool disjoint = true;
    for (int32_t g = 0; g < draft->group_count; g++) {
        for (int32_t i = 0; i < draft->groups[g].member_count; i++) {
            disjoint = memberships[draft->groups[g].members[i]]++ == 0 && disjoint;
        }
    }
    return disjoint;
}

static const cs_symmetric_tree *described(cs_arena *arena, const char *path,
                                          const cs_instance *instance, cs_search_space space) {
    const cs_summary size = cs_instance_summary(instance);
    const cs_draft draft = cs_draft_of(arena, instance);
    if (size.vertex_count > space.vertices || size.group_count > space.groups ||
        size.largest_requirement > space.requirement) {
        cs_fail_at(arena, CS_ERROR_USAGE, path, 0, "with %s, it is beyond the sizes of the search",
                   cs_describe_sizes(arena, &draft));
    }
    if (space.disjoint && !has_disjoint_groups(arena, &draft)) {
        cs_fail_at(arena, CS_ERROR_USAGE, path, 0, "its groups overlap, against --disjoint");
    }
    cs_symmetric_tree *const tree = CS_NEW(arena, cs_symmetric_tree, 1);
    *tree = cs_symmetric_tree_new(arena, space);
    if (!cs_describe(arena, &draft, tree)) {
        cs_fail_at(arena, CS_ERROR_USAGE, path, 0, "a search starts only from a tree with a root");
    }
    return tree;
}

/* ---- Searching ---------------------------------------------------------------------------- */

typedef struct searching {
    const cs_invocation *call;
    cs_search search;
    cs_finding state;
    cs_draft start;  /* without one, it has no vertex */
    cs_deadline end; /* of measuring the result */
    double shown_at, shown_value;
} searching;

/* A terminal gets a line that changes, and a log a line for a better value now and then. */
static void show_progress(void *data, const cs_finding *state) {
    searching *const now = data;
    const double seconds = cs_now() - now->call->started;
    const bool live = cs_has_status_line();
    if (isnan(state->value) || seconds < now->shown_at + (live ? 0.1 : SECONDS_BETWEEN_NOTES) ||
        (!live && state->value <= now->shown_value)) {
        return;
    }
    char line[CS_STATUS_LINE_ROOM];
    snprintf(line, sizeof line, "%.0f s: about %.3f after %" PRId64 " steps", floor(seconds),
             state->value, state->steps);
    if (live) {
        cs_draw_status_line(line);
    } else {
        cs_note("%s", line);
    }
    now->shown_at = seconds;
    now->shown_value = state->value;
}

static void search(cs_arena *arena, void *data) {
    searching *const now = data;
    cs_search_worst_case(arena, &now->search, &now->state);
}

static cs_objective *const *objectives_of(cs_arena *arena, const cs_invocation *call,
                                          int32_t count) {
    cs_objective **const objectives = CS_NEW(arena, cs_objective *, count);
    for (int32_t i = 0; i < count; i++) {
        objectives[i] = cs_objective_of(arena, call);
    }
    return objectives;
}

/* ---- Reporting ---------------------------------------------------------------------------- */

static void write_found(cs_arena *arena, const searching *now, const cs_draft *draft) {
    cs_write_draft(arena, now->call, draft,
                   cs_printf(arena, "covsteiner search%s --step-limit %" PRId64,
                             cs_repeating_flags(arena, &cs_search_command, now->call),
                             now->state.steps));
}

static _Noreturn void give_up(cs_arena *arena, const searching *now, const cs_error *error) {
    for (int32_t i = 0; i < now->search.threads; i++) {
        if (cs_save_culprit(arena, now->call, now->search.objectives[i])) {
            break;
        }
    }
    if (!isnan(now->state.value)) {
        const cs_draft best = cs_expand(arena, &now->state.best);
        write_found(arena, now, &best);
        cs_note("wrote the best instance until then, at about %.3f", now->state.value);
    }
    cs_raise(arena, error);
}

static void explain_gaps(cs_arena *arena, const searching *now) {
    int64_t unproved = 0;
    const cs_error *refusal = NULL;
    for (int32_t i = 0; i < now->search.threads; i++) {
        const cs_objective *const objective = now->search.objectives[i];
        unproved += objective->unproved;
        refusal =
            refusal == NULL && objective->refusal.code != CS_OK ? &objective->refusal : refusal;
    }
    if (unproved > 0) {
        cs_note("passed over %" PRId64
                " instances whose optimum took more than %d s to prove, so a "
                "step limit may not repeat this search; smaller sizes avoid that",
                unproved, CS_PROOF_SECONDS);
    }
    if (!isnan(now->state.value) || now->search.start != NULL) {
        return;
    }
    if (refusal == NULL || now->state.steps == 0) {
        cs_fail(arena, CS_ERROR_TIMEOUT, "the search was stopped before it had an instance");
    }
    cs_fail(arena, CS_ERROR_USAGE, "none of %" PRId64 " instances had a value: %s",
            now->state.steps, refusal->cause);
}

/* The search prefers values that survive a perturbation, so its start may still be better. */
static void conclude(cs_arena *arena, void *data) {
    const searching *const now = data;
    const search_flags *const flags = now->call->flags;
    const cs_draft finalists[] = {
        now->start, isnan(now->state.value) ? (cs_draft){0} : cs_expand(arena, &now->state.best)};
    cs_draft best = {0};
    cs_final_value value = {0};
    for (size_t i = 0; i < CS_COUNT(finalists); i++) {
        if (finalists[i].vertex_count > 0) {
            const cs_final_value measured = cs_measure_objective(
                arena, now->search.objectives[0], &finalists[i], flags->common.runs, now->end);
            if (best.vertex_count == 0 || measured.value > value.value) {
                best = finalists[i];
                value = measured;
            }
        }
    }
    write_found(arena, now, &best);
    cs_report_value(arena, now->call, &best, &value, now->state.steps);
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const search_flags *const flags = call->flags;
    cs_check_objective_flags(arena, call);
    const cs_instance *const start =
        flags->start == NULL ? NULL : cs_read_instance(arena, flags->start, NULL);
    const cs_search_space space =
        space_of(arena, flags, start == NULL ? (cs_summary){0} : cs_instance_summary(start));
    const double seconds = !isnan(flags->common.time_limit) ? flags->common.time_limit
                           : flags->step_limit == CS_NONE   ? DEFAULT_SECONDS
                                                            : HUGE_VAL;
    const int32_t threads =
        cs_usable_threads(flags->threads == CS_NONE ? cs_core_count() : flags->threads);
    searching now = {call, .state = cs_finding_new(arena, space),
                     .start = start == NULL ? (cs_draft){0} : cs_draft_of(arena, start)};
    now.search = (cs_search){space,
                             objectives_of(arena, call, threads),
                             threads,
                             start == NULL ? NULL : described(arena, flags->start, start, space),
                             flags->seed,
                             flags->step_limit,
                             {call->started + SEARCHING_SHARE * seconds, cs_stop_on_signals()},
                             call->options->quiet ? NULL : show_progress,
                             &now};
    cs_error error;
    cs_try(arena, search, &now, &error);
    if (cs_has_status_line()) {
        cs_draw_status_line("");
    }
    if (error.code == CS_OK) {
        explain_gaps(arena, &now);
        const bool stopped = *now.search.deadline.stop != 0;
        now.end.at = stopped ? cs_now() + SECONDS_AFTER_A_STOP : call->started + seconds;
        cs_try(arena, conclude, &now, &error);
    }
    if (error.code != CS_OK) {
        give_up(arena, &now, &error);
    }
}

const cs_command cs_search_command = {
    .name = "search",
    .operands = "",
    .summary = "find the small tree on which an algorithm does worst",
    .description =
        "Searches the rooted trees within the given sizes for the largest mean cost of the "
        "algorithm over the proved optimum, and writes the best as STP, named by the command that "
        "finds it again. It then measures the ratio on fresh seeds, and marks it as FRAGILE if "
        "perturbed costs or --lp literal lower it. Without a limit it takes 60 s; on SIGINT or "
        "SIGTERM it writes the best so far.",
    .flags = flag_table,
    .flags_size = sizeof(search_flags),
    .options = {cs_quiet_settings, cs_bound_settings, cs_solve_settings},
    .run = run,
};
