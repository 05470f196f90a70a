#include "model/options.h"

#include "base/error.h"
#include "base/spelling.h"
#include "model/techniques.h"

#define FIELD(kind, name) CS_SETTING_##kind, offsetof(cs_options, name)

const cs_setting cs_read_settings[] = {
    {"format", "stp|orlib|edges|rail|orlib-steiner|dimacs|mtx|metis|sif|adjlist",
     FIELD(CHOICE, format), NULL, 0, 0, "the instance's format; detected when absent"},
    {"columns", "SOURCE,TARGET[,COST]", FIELD(TEXT, columns), NULL, 0, 0,
     "the columns of an edge list, by name or by number from 1"},
    {"groups", "FILE", FIELD(TEXT, groups), NULL, 0, 0,
     "read the groups from rows of group, vertex[, requirement], from lists or from GMT"},
    {"groups-format", "rows|lists|gmt", FIELD(CHOICE, groups_format), NULL, 0, 0,
     "the format of that file; detected when absent"},
    {"only-groups", "A,B,...", FIELD(TEXT, only_groups), NULL, 0, 0,
     "keep only the groups with these names"},
    {"skip-missing", NULL, FIELD(FLAG, skip_missing), NULL, 0, 0,
     "drop the members and terminals that the graph lacks, and say how many"},
    {"terminals", "FILE", FIELD(TEXT, terminals), NULL, 0, 0,
     "read Steiner terminals, on one line or many, in place of the groups"},
    {"root", "V", FIELD(TEXT, root), NULL, 0, 0, "the tree must hold vertex V"},
    {"k-mst", "K", FIELD(INTEGER, k_mst), NULL, 1, INT32_MAX,
     "ask for a tree with any K vertices, in place of the groups"},
    {"terminals-as-groups", NULL, FIELD(FLAG, terminals_as_groups), NULL, 0, 0,
     "remove each terminal and make its neighbours a group"},
    {"requirement", "R", FIELD(INTEGER, requirement), NULL, 1, INT32_MAX,
     "make every group need R members, or all if it has fewer"},
    {0},
};

const cs_setting cs_quiet_settings[] = {
    {"quiet", NULL, FIELD(FLAG, quiet), NULL, 0, 0,
     "do not say how files were read, or show a solve's progress"},
    {0},
};

const cs_setting cs_bound_settings[] = {
    {"lp", "auto|literal|approx|fast", FIELD(CHOICE, lp), "auto", 0, 0,
     "the projected LP, the LP as printed, within 1 + epsilon, or within 1e-6; bound's auto is "
     "fast"},
    {"epsilon", "E", FIELD(REAL, epsilon), "0.05", 1e-6, 100, "the gap at which approx stops"},
    {"time-limit", "SECONDS", FIELD(REAL, time_limit), NULL, 1e-6, 1e9,
     "end by then, with the best answer so far"},
    {"threads", "N", FIELD(INTEGER, threads), "1", 1, 256, "work on up to N threads"},
    {"without", CS_TECHNIQUES(CS_TECHNIQUE_WORD), FIELD(SET, without), "none", 0, 0,
     "switch off these techniques of exact, polish and the bounds"},
    {0},
};

const cs_setting cs_solve_settings[] = {
    {"algorithm", "NAME", FIELD(TEXT, algorithm), "gs", 0, 0, "the algorithm"},
    {"seed", "N", FIELD(LONG, seed), "1", 0, 0x1p63, "the seed of every random choice"},
    {"lambda-factor", "C", FIELD(REAL, lambda_factor), "2", 0, 1e6,
     "Case II scales by lambda = max(4, C log N)"},
    {"lambda", "L", FIELD(REAL, constants.lambda), NULL, 1, 1e6,
     "Case II scales by L, whatever the factor and the floor of 4"},
    {"scaling", "S", FIELD(REAL, constants.scaling), "4", 1, 1e6,
     "Case I buys the edges with x >= 1/S"},
    {"case-i-cover", "F", FIELD(REAL, constants.case_i_cover), "0.5", 0, 1,
     "a group is in G1 if this share of its flow goes to members with 1/S or more"},
    {"case-i-share", "F", FIELD(REAL, constants.case_i_share), "0.5", 0, 1,
     "take Case I if this share of the active groups is in G1"},
    {"case-ii-cover", "F", FIELD(REAL, constants.case_ii_cover), "0.75", 0, 1,
     "another group is in G3 if this share goes to members with 1/lambda or more"},
    {"rule", "COMMAND", FIELD(TEXT, rule), NULL, 0, 0,
     "round with this program in place of Cases I and II; it talks in lines of JSON"},
    {"rule-timeout", "SECONDS", FIELD(REAL, rule_timeout), "10", 1e-3, 1e9,
     "give up on a rule that takes longer over one answer, for each 100,000 nodes"},
    {"derandomize", NULL, FIELD(FLAG, derandomize), NULL, 0, 0,
     "round by conditional expectations, not at random; for gs, krs and gkr"},
    {"embeddings", "N", FIELD(INTEGER, embeddings), "1", 1, 1e6,
     "on a general graph, keep the best of N tree embeddings"},
    {"repeats", "N", FIELD(INTEGER, repeats), "1", 1, 1e6,
     "keep the best of N roundings for each embedding and root"},
    {"attempt-limit", "N", FIELD(INTEGER, attempt_limit), NULL, 0, INT32_MAX,
     "stop rounding after N attempts, to repeat a run that the clock stopped"},
    {"measure", "SAMPLES", FIELD(INTEGER, measure), "0", 0, 1e8,
     "also log the quantities in the paper's proofs, from this many trial roundings"},
    {"fractional", NULL, FIELD(FLAG, fractional), NULL, 0, 0,
     "also log each iteration's residual tree and groups, with the LP solution x"},
    {"prune", NULL, FIELD(FLAG, prune), NULL, 0, 0, "drop the leaves that no group needs"},
    {"polish", NULL, FIELD(FLAG, polish), NULL, 0, 0, "improve the tree by local search"},
    {"polish-steps", "N", FIELD(LONG, polish_steps), NULL, 0, 0x1p62,
     "stop polishing after N steps, to repeat a run that the clock stopped"},
    {0},
};

static const cs_setting *const tables[] = {cs_read_settings, cs_bound_settings, cs_solve_settings};

cs_options *cs_default_options(cs_arena *arena) {
    cs_options *const options = CS_NEW(arena, cs_options, 1);
    for (size_t i = 0; i < CS_COUNT(tables); i++) {
        cs_settings_reset(arena, tables[i], options);
    }
    return options;
}

static const cs_setting *find_option(cs_arena *arena, const char *name) {
    for (size_t i = 0; i < CS_COUNT(tables); i++) {
        const cs_setting *const setting = cs_setting_find(tables[i], name);
        if (setting != NULL) {
            return setting;
        }
    }
    cs_spelling spelling = {.typed = name};
    for (size_t i = 0; i < CS_COUNT(tables); i++) {
        for (const cs_setting *row = tables[i]; row->name != NULL; row++) {
            cs_spelling_offer(&spelling, row->name);
        }
    }
    cs_fail(arena, CS_ERROR_USAGE, "unknown option '%s'%s", name,
            cs_suggestion(arena, &spelling, ""));
}

void cs_set_option(cs_arena *arena, cs_options *options, const char *name, const char *value) {
    cs_setting_assign(arena, find_option(arena, name), options, value);
}

static void create(cs_arena *arena, void *data) {
    cs_options *const options = cs_default_options(cs_arena_new(arena));
    cs_arena_move(cs_arena_of(options), NULL);
    *(cs_options **)data = options;
}

cs_code cs_options_new(cs_options **options, cs_error *error) {
    *options = NULL;
    return cs_try(NULL, create, options, error);
}

typedef struct assignment {
    cs_options *options;
    const char *name, *value;
} assignment;

static void assign(cs_arena *arena, void *data) {
    const assignment *const call = data;
    cs_arena *const kept = cs_arena_new(arena);
    if (call->value == NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "option '%s' needs a value", call->name);
    }
    const cs_setting *const setting = find_option(arena, call->name);
    cs_setting_assign(kept, setting, call->options, call->value);
    if (setting->kind == CS_SETTING_TEXT) { /* so that a seed can be set a million times */
        cs_arena_move(kept, cs_arena_of(call->options));
    }
}

cs_code cs_options_set(cs_options *options, const char *name, const char *value, cs_error *error) {
    return cs_try(NULL, assign, &(assignment){options, name, value}, error);
}

void cs_options_free(cs_options *options) {
    cs_arena_free(cs_arena_of(options));
}
