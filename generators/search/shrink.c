#include "search/shrink.h"

#include "search/removal.h"

#include <math.h>

enum { FEWEST_RUNS = 12, RUNS_THAT_AGREE = 48, LARGEST_SCALE = 1000000000 };

typedef struct shrinker {
    const cs_shrinking *task;
    cs_arena *arena, *kept;
    cs_arena *home; /* of the draft; NULL for the one given */
    cs_draft *draft;
    bool robust;
} shrinker;

/* A mean must clear the target by two standard errors, or shrinking would feed on luck. */
static bool reaches(cs_arena *arena, const shrinker *now, const cs_draft *draft,
                    cs_variant variant) {
    const double slack = variant == CS_PERTURBED ? 2 * CS_PERTURBATION : 0;
    cs_race race = {variant,     FEWEST_RUNS,
                    FEWEST_RUNS, now->task->target * (1 - slack),
                    .errors = 3, .deviation = (double)NAN};
    cs_estimate estimate = {0};
    while (cs_run_race(arena, now->task->objective, draft, race, &estimate)) {
        const double margin = cs_estimate_value(&estimate) - race.threshold;
        const bool last = race.most >= now->task->runs;
        if (last || (race.most >= RUNS_THAT_AGREE && margin >= 4 * cs_standard_error(&estimate))) {
            return margin >= 2 * cs_standard_error(&estimate);
        }
        race.fewest = race.most = 2 * race.most < now->task->runs ? 2 * race.most : now->task->runs;
    }
    return false;
}

static bool keeps_target(cs_arena *arena, const shrinker *now, const cs_draft *draft) {
    return !cs_expired(now->task->deadline) && draft->group_count > 0 &&
           reaches(arena, now, draft, CS_AS_GIVEN) &&
           (!now->robust || reaches(arena, now, draft, CS_PERTURBED));
}

static bool take_if_good(shrinker *now, cs_arena *scratch, const cs_draft *candidate) {
    const bool good = keeps_target(scratch, now, candidate);
    if (good) {
        cs_arena *const home = cs_arena_new(now->kept);
        *now->draft = cs_draft_of(home, cs_instance_of_draft(home, candidate));
        cs_arena_free(now->home);
        now->home = home;
        if (now->task->on_progress != NULL) {
            now->task->on_progress(now->task->data, now->draft);
        }
    }
    return good;
}

/* ---- Removing ----------------------------------------------------------------------------- */

/* From the end, so that a removal leaves the indices still to be tried as they are. */
static bool remove_chunks(shrinker *now, const cs_removal *removal, int32_t chunk) {
    bool changed = false;
    for (int32_t end = cs_removable(removal, now->draft);
         end > 0 && !cs_expired(now->task->deadline); end -= chunk) {
        const int32_t items = cs_removable(removal, now->draft);
        end = end < items ? end : items;
        const int32_t count = chunk < end ? chunk : end;
        cs_arena *const scratch = cs_arena_new(now->arena);
        const cs_draft candidate = cs_remove(scratch, removal, now->draft, end - count, count);
        changed = (cs_draft_size(&candidate) < cs_draft_size(now->draft) &&
                   take_if_good(now, scratch, &candidate)) ||
                  changed;
        cs_arena_free(scratch);
    }
    return changed;
}

/* In halves, then quarters, and so on to single items. */
static bool remove_items(shrinker *now) {
    bool changed = false;
    const cs_removal *removal = NULL;
    for (int32_t i = 0; (removal = cs_removal_at(i)) != NULL; i++) {
        for (int32_t chunk = cs_removable(removal, now->draft) / 2; chunk > 1; chunk /= 2) {
            changed = remove_chunks(now, removal, chunk) || changed;
        }
        changed = remove_chunks(now, removal, 1) || changed;
    }
    return changed;
}

/* ---- Rounding the costs ------------------------------------------------------------------- */

/* Multiplies the costs from `least` to `most` by `factor`, and rounds them. */
static bool rescale(shrinker *now, double least, double most, double factor) {
    cs_arena *const scratch = cs_arena_new(now->arena);
    cs_draft candidate = *now->draft;
    candidate.edges = CS_COPY(scratch, cs_edge, candidate.edges, candidate.edge_count);
    bool differs = false;
    for (int32_t e = 0; e < candidate.edge_count; e++) {
        const double cost = candidate.edges[e].cost;
        candidate.edges[e].cost = cost >= least && cost <= most ? round(cost * factor) : cost;
        differs = differs || candidate.edges[e].cost != cost;
    }
    const bool taken = differs && take_if_good(now, scratch, &candidate);
    cs_arena_free(scratch);
    return taken;
}

/* 0 if there is none. */
static double largest_cost_below(const cs_draft *draft, double limit) {
    double largest = 0;
    for (int32_t e = 0; e < draft->edge_count; e++) {
        largest = draft->edges[e].cost < limit ? fmax(largest, draft->edges[e].cost) : largest;
    }
    return largest;
}

static bool has_integer_costs(const cs_draft *draft) {
    bool integer = true;
    for (int32_t e = 0; e < draft->edge_count; e++) {
        integer = integer && draft->edges[e].cost == round(draft->edges[e].cost);
    }
    return integer;
}

/* All by one factor, to the least largest cost that will do. */
static bool scale_costs(shrinker *now) {
    const double largest = largest_cost_below(now->draft, HUGE_VAL);
    const double limit = has_integer_costs(now->draft) ? largest : LARGEST_SCALE;
    for (int32_t scale = 1; scale < fmin(limit, LARGEST_SCALE); scale += 1 + scale / 64) {
        if (rescale(now, 0, largest, scale / largest)) {
            return true;
        }
    }
    return false;
}

/* Equal costs stay equal. Each goes to 0, to the next lower cost, or down by a half, a quarter and
 * so on. */
static bool lower_cost(shrinker *now, double cost) {
    bool lowered = rescale(now, cost, cost, 0) ||
                   rescale(now, cost, cost, floor(largest_cost_below(now->draft, cost)) / cost);
    for (int32_t halvings = 1; !lowered && ldexp(cost, -halvings) >= 1; halvings++) {
        lowered = rescale(now, cost, cost, floor(cost - floor(ldexp(cost, -halvings))) / cost);
    }
    return lowered;
}

static bool round_costs(shrinker *now) {
    bool changed = scale_costs(now);
    double cost = HUGE_VAL;
    while ((cost = largest_cost_below(now->draft, cost)) > 0) {
        changed = lower_cost(now, cost) || changed;
    }
    return changed;
}

/* Rounded costs invite ties, so the steps that a perturbation would undo come last, and only those
 * that remove something. */
bool cs_shrink_instance(cs_arena *arena, cs_arena *kept, const cs_shrinking *shrinking,
                        cs_draft *draft) {
    shrinker now = {shrinking, arena, kept, .draft = draft};
    const bool robust = shrinking->robust || reaches(arena, &now, draft, CS_PERTURBED);
    for (bool changed = true; changed;) {
        now.robust = robust;
        changed = remove_items(&now);
        while (round_costs(&now)) {
            changed = true;
        }
        now.robust = shrinking->robust;
        changed = changed || (robust != now.robust && remove_items(&now));
    }
    return !cs_expired(shrinking->deadline);
}
