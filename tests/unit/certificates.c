/* The solver's certificates: covsteiner-check accepts them, and no change to one or to its instance
 * makes it print a bound above the optimum. */
#include "generators.h"
#include "support/certificate_checker.h"
#include "support/reading.h"
#include "support/small_instances.h"
#include "support/testing.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct certified {
    const char *stp, *certificate, *solution;
    double bound, cost;
} certified;

/* `solves` chooses cs_solve or cs_bound. The stop flag may be NULL. */
static certified certify(cs_arena *arena, const cs_instance *instance, const char *assignments,
                         bool solves, cs_control control) {
    char *text = NULL;
    size_t size = 0;
    control.certificate = open_memstream(&text, &size);
    certified made = {.stp = cs_instance_text(arena, instance).bytes};
    if (solves) {
        const cs_result *const result = solve_with(
            arena, instance, cs_printf(arena, "algorithm=exact %s", assignments), &control);
        made.solution = cs_solution_text(arena, instance, &result->solution).bytes;
        made.bound = result->certified_bound;
        made.cost = result->solution.cost;
        assert_true(result->optimal || result->stopped);
    } else {
        cs_bound_result result;
        assert_int_equal(
            cs_bound(instance, options_from(arena, assignments), &control, &result, NULL), CS_OK);
        made.bound = result.certified_bound;
    }
    fclose(control.certificate);
    made.certificate = cs_printf(arena, "%s", text);
    free(text);
    return made;
}

static checker_verdict check(certified made) {
    return run_checker((checker_call){.files = {made.stp, made.certificate, made.solution}});
}

static void assert_accepted(certified made) {
    const checker_verdict verdict = check(made);
    if (verdict.status != 0 || fabs(verdict.bound - made.bound) > 2e-15 * made.bound) {
        fail_msg("%s%s%.17g\n%s%s", verdict.complaint, verdict.output, made.bound, made.stp,
                 made.certificate);
    }
}

TEST(small_instances_of_every_kind_get_their_optimum_certified) {
    cs_random random = cs_random_seeded(1, 0);
    for (int32_t trial = 0; trial < trials(400); trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const cs_instance *const instance =
            small_instance(scratch, &random, (small_shape)(trial % 4), 11);
        const double optimum = enumerated_optimum(scratch, instance);
        if (!isinf(optimum)) {
            const certified made = certify(scratch, instance, "", trial % 5 != 0, (cs_control){0});
            assert_accepted(made);
            assert_true(made.bound <= optimum * (1 + 1e-14));
            assert_close(made.bound, optimum, 1e-7);
        }
        cs_arena_free(scratch);
    }
}

/* Large enough to need cuts, fixing and branches. */
static const char *const harder_calls[] = {
    "group-steiner shape=geometric vertices=40 groups=10 size=6 requirement=2 rooted=false",
    "group-steiner shape=graph vertices=31 edges=90 cost=9 groups=24 size=6 requirement=2",
    "group-steiner shape=tree vertices=120 cost=5 groups=24 size=8 requirement=3 rooted=false",
    "hierarchy depth=3 degree=4 groups=16 size=12 requirement=2",
    "dummy-leaves from=hierarchy:depth=3:degree=3:groups=12:size=6:requirement=1 requirement=3",
    "k-mst shape=geometric vertices=40 edges=120 requirement=12 rooted=false",
    "k-mst shape=caterpillar vertices=90 cost=7 requirement=20 rooted=false"};

static cs_instance *harder_instance(cs_arena *arena, int32_t trial) {
    const char *const call = harder_calls[(size_t)trial % CS_COUNT(harder_calls)];
    return cs_regenerate(arena, cs_printf(arena, "%s --seed %d", call, trial));
}

TEST(searches_are_certified_with_whole_decimal_and_huge_costs) {
    int32_t branches = 0;
    int32_t compressed = 0;
    for (int32_t trial = 0; trial < trials(28); trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        cs_instance *const instance = harder_instance(scratch, trial);
        for (int32_t e = 0; e < instance->edge_count; e++) {
            const double cost = instance->edges[e].cost;
            const double kinds[] = {cost, cost / 100, 1e9 * cost + e % 5 - 2 * (cost > 0),
                                    cost + 1e7 * (e % 3)};
            instance->edges[e].cost = kinds[trial % 4];
        }
        const certified made = certify(scratch, instance, "", true, (cs_control){0});
        assert_accepted(made);
        assert_contains(check(made).output, "it is optimal");
        assert_close(made.cost,
                     solve_with(scratch, instance, "algorithm=exact", NULL)->solution.cost, 1e-14);
        branches += strstr(made.certificate, "BRANCH") != NULL;
        compressed += strstr(made.certificate, "COMPRESS") != NULL;
        cs_arena_free(scratch);
    }
    assert_true(branches > 0 && compressed > 0);
}

typedef struct fuse {
    volatile sig_atomic_t stop;
    int32_t bounds_left;
} fuse;

static void burn(void *data, const cs_better_bound *bound) {
    (void)bound;
    fuse *const own = data;
    own->stop = --own->bounds_left <= 0;
}

TEST(a_run_that_is_stopped_certifies_what_it_has) {
    const cs_instance *const instance = cs_regenerate(
        arena, "hierarchy depth=3 degree=6 groups=200 size=24 requirement=2 --seed 1");
    for (int32_t bounds = 0; bounds < 40; bounds = 2 * bounds + 1) {
        fuse burning = {bounds == 0, bounds};
        const cs_control control = {.data = &burning, .stop = &burning.stop, .on_bound = burn};
        const certified made = certify(arena, instance, "without=local-search", true, control);
        assert_accepted(made);
        assert_true(made.bound < made.cost && (bounds == 0 || made.bound > 0));
    }
}

/* ---- Attempts to fool the checker --------------------------------------------------------- */

static const char *spliced(cs_arena *arena, const char *text, const char *from, const char *to,
                           const char *instead) {
    return cs_printf(arena, "%.*s%s%s", (int)(from - text), text, instead, to);
}

static const char *with_higher_bound(cs_arena *arena, const char *text) {
    const char *const number = strstr(text, "BOUND ") + strlen("BOUND ");
    char *end = NULL;
    const long long bound = strtoll(number, &end, 10);
    return spliced(arena, text, number, end, cs_printf(arena, "%lld", bound + 1));
}

static const char *line_start(const char *text, const char *at) {
    while (at > text && at[-1] != '\n') {
        at--;
    }
    return at;
}

/* Alters a number, or drops or repeats a step, or leaves out all up to the end of a branch. */
static const char *altered(cs_arena *arena, cs_random *random, const char *text) {
    const char *const body = strchr(strstr(text, "BOUND "), '\n') + 1;
    const char *const at = body + cs_random_below(random, (int32_t)strlen(body));
    const char *const line = line_start(text, at);
    const char *const next = strchr(at, '\n') + 1;
    const char *const digits = strpbrk(at, "0123456789");
    const char *const done = strstr(line, "DONE\n");
    switch (cs_random_below(random, 6)) {
    case 0:
        return *next == '\0' ? text : spliced(arena, text, line, next, "");
    case 1:
        return spliced(arena, text, next, line, "");
    case 2:
        return done == NULL ? text
                            : spliced(arena, text, line, done + 5 * cs_random_below(random, 2), "");
    default:
        if (digits == NULL) {
            return text;
        }
        char *end = NULL;
        const long long value = strtoll(digits, &end, 10);
        const long long others[] = {value + 1, value - 1, -value,
                                    0,         value / 2, value % 1000000000 * 3};
        return spliced(arena, text, digits, end,
                       cs_printf(arena, "%lld", others[cs_random_below(random, 6)]));
    }
}

TEST(no_alteration_proves_one_unit_more_than_the_optimum) {
    cs_random random = cs_random_seeded(2, 0);
    for (int32_t trial = 0; trial < trials(14); trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        certified made =
            certify(scratch, harder_instance(scratch, trial), "", true, (cs_control){0});
        const char *const claim = with_higher_bound(scratch, made.certificate);
        for (int32_t attempt = 0; attempt < 60; attempt++) {
            made.certificate = claim;
            for (int32_t changes = attempt % 4; changes > 0; changes--) {
                made.certificate = altered(scratch, &random, made.certificate);
            }
            assert_int_equal(check(made).status, 1);
        }
        cs_arena_free(scratch);
    }
}

static void cheapen(cs_random *random, cs_instance *instance) {
    cs_edge *const edge = &instance->edges[cs_random_below(random, instance->edge_count)];
    const int32_t g = cs_random_below(random, instance->groups.count);
    const int32_t v = cs_random_below(random, instance->vertex_count);
    switch (cs_random_below(random, 5)) {
    case 0:
        instance->requirement[g] -= instance->requirement[g] > 0;
        break;
    case 1:
        instance->root = instance->root == CS_NONE ? v : CS_NONE;
        break;
    case 2:
        edge->u = v;
        break;
    case 3:
        if (cs_list_size(&instance->groups, g) > 0) {
            instance->groups.items[instance->groups.start[g]] = v;
        }
        break;
    default:
        edge->cost = edge->cost >= 1 ? edge->cost - 1 : 0.999 * edge->cost;
    }
}

TEST(with_another_instance_no_bound_is_above_its_enumerated_optimum) {
    cs_random random = cs_random_seeded(3, 0);
    int32_t accepted = 0;
    int32_t cheaper = 0;
    for (int32_t trial = 0; trial < trials(200); trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        cs_instance *const instance = small_instance(scratch, &random, (small_shape)(trial % 3), 9);
        certified made = certify(scratch, instance, "", false, (cs_control){0});
        const char *const original = made.certificate;
        for (int32_t step = 0; step < 8 && instance->edge_count * instance->groups.count > 0;
             step++) {
            cheapen(&random, instance);
            made.stp = cs_instance_text(scratch, instance).bytes;
            made.certificate = step % 2 == 0 ? original : altered(scratch, &random, original);
            const checker_verdict verdict = check(made);
            const double optimum = enumerated_optimum(
                scratch, cs_parse_instance(scratch, text_of(scratch, made.stp), NULL));
            assert_true(verdict.bound <= optimum * (1 + 1e-14));
            accepted += verdict.bound > 0;
            cheaper += optimum < made.bound;
        }
        cs_arena_free(scratch);
    }
    assert_true(accepted > 50 && cheaper > 50);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_instances_of_every_kind_get_their_optimum_certified),
        cmocka_unit_test(searches_are_certified_with_whole_decimal_and_huge_costs),
        cmocka_unit_test(a_run_that_is_stopped_certifies_what_it_has),
        cmocka_unit_test(no_alteration_proves_one_unit_more_than_the_optimum),
        cmocka_unit_test(with_another_instance_no_bound_is_above_its_enumerated_optimum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
