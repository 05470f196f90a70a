#include "run/replay/verdict.h"

#include "store/comparison.h"
#include "store/configuration.h"
#include "store/schema.h"
#include "store/stored_run.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* What the solver itself allows a bound above a tree, for the noise in an LP's value. */
#define BOUND_TOLERANCE 1e-6

typedef struct judging {
    cs_arena *arena;
    const cs_logged_run *logged;
    const cs_outcome *then, *now;
    const char *ignored; /* columns of `runs`, and whole tables, between spaces */
    const char *changed; /* the parts whose change explains another cost; or NULL */
    cs_verdict verdict;
} judging;

static void ignore(judging *at, const char *names) {
    at->ignored = cs_printf(at->arena, "%s%s ", at->ignored, names);
}

static void find(judging *at, const char *subject, const char *text) {
    CS_PUSH(at->arena, at->verdict.findings, (cs_finding){subject, text});
}

static bool both_have_trees(const judging *at) {
    return !isnan(at->then->cost) && !isnan(at->now->cost);
}

/* Nothing excuses a bound that lies above a tree. */
static bool bounds_hold(const judging *at) {
    return both_have_trees(at) && !(fmax(at->then->lower_bound, at->now->lower_bound) >
                                    fmin(at->then->cost, at->now->cost) * (1 + BOUND_TOLERANCE));
}

/* How far the bound had come when the time was up is recorded by no count. */
static void allow_for_the_clock(judging *at) {
    ignore(at, "stopped bound_improvements stages");
    if (at->now->lower_bound == at->then->lower_bound || !bounds_hold(at)) {
        return;
    }
    at->verdict.notice = cs_printf(
        at->arena, "the clock decided the logged lower bound: it is %.15g, and %.15g in the replay",
        at->then->lower_bound, at->now->lower_bound);
    /* A bound that proves the tree optimal also ends polishing. */
    ignore(at,
           at->now->status != at->then->status ? "lower_bound status polish_steps" : "lower_bound");
}

static void allow_for_a_new_bound(judging *at) {
    ignore(at, "lower_bound status");
    if (at->then->lower_bound != at->now->lower_bound || at->then->status != at->now->status) {
        find(at, "the lower bound",
             cs_printf(at->arena, "has changed since %s: %.15g (%s) then, %.15g (%s) now",
                       at->logged->release, at->then->lower_bound,
                       cs_status_names[at->then->status], at->now->lower_bound,
                       cs_status_names[at->now->status]));
    }
}

static void name_change(judging *at, const char *part, double then, double now, bool same_tree) {
    const char *const outcome = same_tree ? "it finds the same tree"
                                : then == now
                                    ? "it finds a tree of the same cost"
                                    : cs_printf(at->arena, "cost %.15g then, %.15g now", then, now);
    find(at, part, cs_printf(at->arena, "has changed since %s: %s", at->logged->release, outcome));
    at->changed = at->changed == NULL ? part : cs_printf(at->arena, "%s and %s", at->changed, part);
}

static void allow_for_a_new_search(judging *at, const cs_options *options) {
    const bool new_algorithm =
        strcmp(options->algorithm, "exact") == 0 ||
        (strcmp(options->algorithm, "union") == 0 && strcmp(at->logged->release, "1.0.0") == 0);
    if (!new_algorithm && !options->polish) {
        return;
    }
    cs_load_checked_run(at->arena, at->logged->database, at->logged->id);
    ignore(at, "cost solution bought_in polish_steps stopped");
    const bool same_tree = strcmp(at->then->solution, at->now->solution) == 0;
    if (new_algorithm) {
        ignore(at, "rounded_cost");
        name_change(at, options->algorithm, at->then->rounded_cost, at->now->rounded_cost,
                    same_tree && !options->polish);
    }
    if (options->polish) {
        name_change(at, "polish", at->then->cost, at->now->cost, same_tree);
    }
}

static void allow_for_the_release(judging *at) {
    /* It logged no stages, and its trees and bounds came at other steps. */
    ignore(at, "improvements bound_improvements stages");
    if (bounds_hold(at)) {
        allow_for_a_new_bound(at);
    }
    if (both_have_trees(at)) {
        allow_for_a_new_search(at, cs_options_from_json(at->arena, at->logged->record.options));
    }
}

/* Stored as the logged run was, the new one can be compared with it column by column. */
static cs_owned store_in_scratch(cs_arena *arena, cs_run_record record,
                                 const cs_job_report *replay) {
    cs_database *const scratch = cs_schema_model(arena);
    record.outcome = replay->outcome;
    record.log = &replay->log;
    const int64_t id = cs_store_run(arena, scratch, cs_store_provenance(arena, scratch), &record);
    return (cs_owned){scratch, cs_sql_integer(id), "the replay"};
}

static bool tables_agree(judging *at, cs_owned replayed) {
    cs_arena *const arena = at->arena;
    const cs_owned log = {at->logged->database, cs_sql_integer(at->logged->id), "the log"};
    const char *const reservation = at->verdict.findings.count > 0 ? "otherwise " : "";
    bool same = true;
    const cs_part *const parts = cs_parts_of(arena, replayed.database, replayed.database, "runs");
    for (const cs_part *part = parts; part->table != NULL; part++) {
        const bool is_head = part == parts;
        const cs_comparison found =
            cs_compare_part(arena, part, log, replayed, is_head ? at->ignored : "");
        if (found.difference == NULL && found.equal_rows > 0) {
            find(at, part->table,
                 cs_printf(arena, "%sidentical, %" PRId64 " row%s", is_head ? reservation : "",
                           found.equal_rows, found.equal_rows == 1 ? "" : "s"));
        } else if (found.difference != NULL &&
                   strstr(at->ignored, cs_printf(arena, " %s ", part->table)) == NULL) {
            find(at, part->table, cs_printf(arena, "differs: %s", found.difference));
            same = false;
        }
    }
    return same;
}

cs_verdict cs_judge_replay(cs_arena *arena, const cs_logged_run *logged, const cs_repetition *plan,
                           const cs_job_report *replay) {
    judging at = {arena, logged, &logged->record.outcome, &replay->outcome, .ignored = " "};
    if (logged->release != NULL) {
        allow_for_the_release(&at);
    }
    if (plan->clocked && logged->command == NULL) {
        allow_for_the_clock(&at);
        ignore(&at, plan->has_side_search ? "improvements" : "");
    }
    const bool explained = tables_agree(&at, store_in_scratch(arena, logged->record, replay));
    if (!explained || (both_have_trees(&at) && at.then->cost != at.now->cost)) {
        const char *const cause =
            explained && at.changed != NULL ? cs_printf(arena, ", in what has changed since %s: %s",
                                                        logged->release, at.changed)
            : plan->clocked ? "; the clock may have stopped that at a point which no count records"
                            : "";
        at.verdict.failure =
            cs_printf(arena, "the replay differs from run %" PRId64 "%s", logged->id, cause);
    }
    return at.verdict;
}
