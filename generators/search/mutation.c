#include "search/mutation.h"

#include <math.h>

#define FIRST_COST 1e4

typedef struct editor {
    cs_arena *arena;
    cs_symmetric_tree *tree;
    cs_random *random;
} editor;

static int32_t below(const editor *edit, int32_t bound) {
    return cs_random_below(edit->random, bound);
}

static bool one_in(const editor *edit, int32_t count) {
    return below(edit, count) == 0;
}

static int32_t any_sign(const editor *edit) {
    return 2 * below(edit, 2) - 1;
}

/* Not the root's, unless there is no other. */
static int32_t any_child(const editor *edit) {
    const int32_t count = edit->tree->vertex_orbit_count;
    return count == 1 ? 0 : 1 + below(edit, count - 1);
}

static int32_t any_group(const editor *edit) {
    return below(edit, edit->tree->group_orbit_count);
}

/* The root half of the time, since nothing shares the cost of its children. */
static int32_t any_parent(const editor *edit) {
    return one_in(edit, 2) ? 0 : below(edit, edit->tree->vertex_orbit_count);
}

/* Up or down, by a factor between 1.002 and 5. Square roots and quotients, unlike exp, round alike
 * on every machine. */
static double scaled(const editor *edit, double cost) {
    const double factor = 1 + ldexp(1 + cs_random_unit(edit->random), 1 - below(edit, 11));
    const double result = one_in(edit, 2) ? ceil(cost * factor) : floor(cost / factor);
    return fmin(result, CS_MOST_SEARCH_COST);
}

/* Nothing, or near the cost of another orbit. */
static double any_cost(const editor *edit) {
    const double other = edit->tree->vertices[any_child(edit)].cost;
    return one_in(edit, 3) ? 0 : scaled(edit, other > 0 ? other : FIRST_COST);
}

/* No bits, one or a random set; or the complement of that. */
static uint64_t any_mask(const editor *edit) {
    const int32_t kind = below(edit, 5);
    uint64_t mask = kind < 2 ? 0 : 1;
    if (kind == 4) {
        mask = cs_random_next(edit->random);
        mask = mask << 32 | cs_random_next(edit->random);
    }
    return one_in(edit, 2) ? mask : ~mask;
}

/* One, any number, or the size of an orbit of groups, with which it can then turn. */
static int32_t any_copies(const editor *edit) {
    const cs_symmetric_tree *const tree = edit->tree;
    const int32_t kind = below(edit, 3);
    return kind == 0   ? 1
           : kind == 1 ? 1 + below(edit, tree->space.vertices / 2)
                       : tree->groups[any_group(edit)].size;
}

/* Moves the requirements of a group orbit's members by `change`, within 1 and their number. */
static void move_requirement(const editor *edit, int32_t g, int32_t change) {
    cs_symmetric_tree *const tree = edit->tree;
    int32_t most = 0;
    for (int32_t v = 0; v < tree->vertex_orbit_count; v++) {
        most += cs_members_in_orbit(tree, g, v);
    }
    most = most < tree->space.requirement ? most : tree->space.requirement;
    const int32_t wanted = tree->groups[g].requirement + change;
    tree->groups[g].requirement = wanted > most ? most : wanted;
    tree->groups[g].requirement = tree->groups[g].requirement < 1 ? 1 : tree->groups[g].requirement;
}

/* ---- Edits -------------------------------------------------------------------------------- */

static void scale_cost(const editor *edit) {
    int32_t v = any_child(edit);
    for (int32_t tries = 0; tries < 4 && edit->tree->vertices[v].cost == 0; tries++) {
        v = any_child(edit);
    }
    edit->tree->vertices[v].cost = scaled(edit, edit->tree->vertices[v].cost);
}

/* Those from some cost up or down, by one factor. */
static void scale_many_costs(const editor *edit) {
    cs_symmetric_tree *const tree = edit->tree;
    const double from = tree->vertices[any_child(edit)].cost;
    const double factor = scaled(edit, FIRST_COST) / FIRST_COST;
    const int32_t side = any_sign(edit);
    for (int32_t v = 1; v < tree->vertex_orbit_count; v++) {
        if (side * (tree->vertices[v].cost - from) >= 0) {
            tree->vertices[v].cost =
                fmin(round(tree->vertices[v].cost * factor), CS_MOST_SEARCH_COST);
        }
    }
}

static void replace_cost(const editor *edit) {
    const int32_t v = any_child(edit);
    edit->tree->vertices[v].cost = v == 0 ? 0 : any_cost(edit);
}

static void change_members(const editor *edit) {
    cs_symmetric_tree *const tree = edit->tree;
    const int32_t g = any_group(edit);
    const int32_t v = below(edit, tree->vertex_orbit_count);
    const int32_t before = cs_members_in_orbit(tree, g, v);
    const int32_t width = cs_mask_width(tree, g, v);
    uint64_t *const mask = &tree->groups[g].masks[v];
    if (width == 1) {
        *mask = before == 0 ? UINT64_MAX : 0;
    } else {
        *mask = one_in(edit, 2) ? any_mask(edit) : *mask ^ UINT64_C(1) << below(edit, width);
    }
    if (one_in(edit, 3)) {
        move_requirement(edit, g, cs_members_in_orbit(tree, g, v) - before);
    }
}

static void change_requirement(const editor *edit) {
    const int32_t reach = one_in(edit, 4) ? edit->tree->space.vertices / 2 : 1;
    const int32_t change = 1 + below(edit, reach);
    const int32_t g = any_group(edit);
    move_requirement(edit, g, change * any_sign(edit));
}

/* The requirements follow the members that the orbit gains or loses, or stay. */
static void follow(const editor *edit, int32_t v, int32_t change) {
    for (int32_t g = 0; g < edit->tree->group_orbit_count; g++) {
        edit->tree->groups[g].requirement += (edit->tree->groups[g].masks[v] & 1) != 0 ? change : 0;
    }
}

static void change_copies(const editor *edit) {
    const int32_t v = any_child(edit);
    cs_vertex_orbit *const orbit = &edit->tree->vertices[v];
    const int32_t copies = one_in(edit, 4) ? any_copies(edit) : orbit->copies + any_sign(edit);
    if (v > 0 && copies > 0) {
        follow(edit, v, one_in(edit, 2) ? copies - orbit->copies : 0);
        orbit->copies = copies;
    }
}

/* An orbit of groups grows or shrinks, and with it every orbit that turns with it. */
static void change_period(const editor *edit) {
    cs_symmetric_tree *const tree = edit->tree;
    cs_group_orbit *const group = &tree->groups[any_group(edit)];
    const int32_t from = group->size;
    const int32_t to =
        one_in(edit, 4) ? 1 + below(edit, tree->space.groups) : from + any_sign(edit);
    if (to < 1 || to > tree->space.groups) {
        return;
    }
    group->size = to;
    for (int32_t g = 0; from > 1 && g < tree->group_orbit_count; g++) {
        tree->groups[g].size = tree->groups[g].size == from ? to : tree->groups[g].size;
    }
    for (int32_t v = 1; from > 1 && v < tree->vertex_orbit_count; v++) {
        cs_vertex_orbit *const orbit = &tree->vertices[v];
        orbit->copies = orbit->copies % from == 0 ? orbit->copies / from * to : orbit->copies;
    }
}

/* A requirement changes, and in proportion most orbits of members whose copies are a multiple. */
static void scale_requirement(const editor *edit) {
    cs_symmetric_tree *const tree = edit->tree;
    cs_group_orbit *const group = &tree->groups[any_group(edit)];
    const int32_t from = group->requirement;
    const int32_t to = one_in(edit, 3) ? 1 + below(edit, 2 * from) : from + any_sign(edit);
    for (int32_t v = 1; to > 0 && v < tree->vertex_orbit_count; v++) {
        cs_vertex_orbit *const orbit = &tree->vertices[v];
        if (group->masks[v] != 0 && orbit->copies % from == 0 && !one_in(edit, 5)) {
            orbit->copies = orbit->copies / from * to;
        }
    }
    group->requirement = to;
}

/* A requirement changes, and by as much the copies of most orbits of its members that have several.
 */
static void shift_requirement(const editor *edit) {
    cs_symmetric_tree *const tree = edit->tree;
    cs_group_orbit *const group = &tree->groups[any_group(edit)];
    const int32_t change = any_sign(edit);
    for (int32_t v = 1; v < tree->vertex_orbit_count; v++) {
        cs_vertex_orbit *const orbit = &tree->vertices[v];
        if (group->masks[v] != 0 && orbit->copies + change > 0 &&
            one_in(edit, 4) == (orbit->copies == 1)) {
            orbit->copies += change;
        }
    }
    group->requirement += change;
}

/* Vertices that serve a whole orbit of groups become vertices for each group, or the other way. */
static void split_among_groups(const editor *edit) {
    cs_symmetric_tree *const tree = edit->tree;
    const int32_t v = any_child(edit);
    const int32_t g = any_group(edit);
    cs_group_orbit *const group = &tree->groups[g];
    int32_t *const copies = &tree->vertices[v].copies;
    if (v > 0 && cs_members_in_orbit(tree, g, v) == (int32_t)cs_orbit_size(tree, v)) {
        *copies *= group->size;
        group->masks[v] = 1;
    } else if (v > 0 && *copies % group->size == 0) {
        *copies /= group->size;
        group->masks[v] = UINT64_MAX;
    }
}

static void change_parent(const editor *edit) {
    cs_vertex_orbit *const orbits = edit->tree->vertices;
    const int32_t v = any_child(edit);
    const int32_t parent = any_parent(edit);
    int32_t above = parent;
    while (above != CS_NONE && above != v) {
        above = orbits[above].parent;
    }
    if (above == CS_NONE) {
        orbits[v].parent = parent;
    }
}

static void add_vertices(const editor *edit) {
    cs_symmetric_tree *const tree = edit->tree;
    cs_vertex_orbit orbit = {.parent = any_parent(edit)};
    orbit.copies = any_copies(edit);
    orbit.cost = any_cost(edit);
    const int32_t v = tree->vertex_orbit_count++;
    tree->vertices[v] = orbit;
    for (int32_t g = 0; g < tree->group_orbit_count; g++) {
        tree->groups[g].masks[v] = any_mask(edit);
    }
}

/* A new orbit with the members of another: one copy split off, or a sibling at another cost. */
static void repeat_vertices(const editor *edit) {
    cs_symmetric_tree *const tree = edit->tree;
    const int32_t model = any_child(edit);
    if (model == 0) {
        return;
    }
    const int32_t v = tree->vertex_orbit_count++;
    tree->vertices[v] = tree->vertices[model];
    tree->vertices[v].cost = scaled(edit, tree->vertices[v].cost);
    for (int32_t g = 0; g < tree->group_orbit_count; g++) {
        tree->groups[g].masks[v] = tree->groups[g].masks[model];
    }
    if (tree->vertices[v].copies > 1 && one_in(edit, 2)) {
        tree->vertices[v].copies = 1;
        tree->vertices[model].copies--;
    } else if (one_in(edit, 2)) {
        follow(edit, v, tree->vertices[v].copies);
    }
}

/* Its children go to its parent, and the last orbit takes its place. */
static void delete_vertices(cs_symmetric_tree *tree, int32_t gone) {
    const int32_t parent = tree->vertices[gone].parent;
    const int32_t last = --tree->vertex_orbit_count;
    tree->vertices[gone] = tree->vertices[last];
    for (int32_t v = 1; v < last; v++) {
        int32_t *const above = &tree->vertices[v].parent;
        *above = *above == gone ? parent : *above;
        *above = *above == last ? gone : *above;
    }
    for (int32_t g = 0; g < tree->group_orbit_count; g++) {
        tree->groups[g].masks[gone] = tree->groups[g].masks[last];
    }
}

static void remove_vertices(const editor *edit) {
    const int32_t v = any_child(edit);
    if (v > 0) {
        follow(edit, v, one_in(edit, 3) ? -edit->tree->vertices[v].copies : 0);
        delete_vertices(edit->tree, v);
    }
}

/* Random ones, or the twins of others. */
static void add_groups(const editor *edit) {
    cs_symmetric_tree *const tree = edit->tree;
    const bool twins = tree->group_orbit_count > 0 && one_in(edit, 2);
    const cs_group_orbit *const model = twins ? &tree->groups[any_group(edit)] : NULL;
    cs_group_orbit *const orbit = &tree->groups[tree->group_orbit_count++];
    orbit->size = twins ? model->size : one_in(edit, 3) ? 1 : 1 + below(edit, tree->space.groups);
    orbit->requirement = twins             ? model->requirement
                         : one_in(edit, 2) ? 1
                                           : 1 + below(edit, tree->space.vertices / 2);
    for (int32_t v = 0; v < tree->vertex_orbit_count; v++) {
        orbit->masks[v] = twins ? model->masks[v] : v == 0 ? 0 : any_mask(edit);
    }
}

static void delete_groups(cs_symmetric_tree *tree, int32_t gone) {
    const cs_group_orbit orbit = tree->groups[gone];
    tree->groups[gone] = tree->groups[--tree->group_orbit_count];
    tree->groups[tree->group_orbit_count] = orbit;
}

static void remove_groups(const editor *edit) {
    if (edit->tree->group_orbit_count > 1) {
        delete_groups(edit->tree, any_group(edit));
    }
}

/* The same instance, in which each vertex and group can then change alone. */
static void forget_symmetry(const editor *edit) {
    const cs_draft draft = cs_expand(edit->arena, edit->tree);
    if (draft.group_count > 0 && one_in(edit, 4)) {
        cs_describe(edit->arena, &draft, edit->tree);
    }
}

static const struct {
    void (*apply)(const editor *edit);
    int32_t percent;
} edits[] = {{scale_cost, 24},       {scale_many_costs, 5},   {replace_cost, 5},
             {change_members, 12},   {split_among_groups, 4}, {change_requirement, 4},
             {scale_requirement, 4}, {shift_requirement, 6},  {change_copies, 7},
             {change_period, 4},     {change_parent, 5},      {add_vertices, 5},
             {repeat_vertices, 3},   {remove_vertices, 7},    {add_groups, 2},
             {remove_groups, 2},     {forget_symmetry, 1}};

/* ---- Staying within the space ------------------------------------------------------------- */

static double count_vertices(const cs_symmetric_tree *tree) {
    double count = 0;
    for (int32_t v = 0; v < tree->vertex_orbit_count; v++) {
        count += cs_orbit_size(tree, v);
    }
    return count;
}

static int32_t count_groups(const cs_symmetric_tree *tree) {
    int32_t count = 0;
    for (int32_t g = 0; g < tree->group_orbit_count; g++) {
        count += tree->groups[g].size;
    }
    return count;
}

/* One orbit after another gives way, as far as is needed. */
static void make_room(const editor *edit) {
    cs_symmetric_tree *const tree = edit->tree;
    while (count_vertices(tree) > tree->space.vertices) {
        const int32_t v = any_child(edit);
        while (tree->vertices[v].copies > 1 && count_vertices(tree) > tree->space.vertices) {
            tree->vertices[v].copies--;
        }
        if (count_vertices(tree) > tree->space.vertices) {
            delete_vertices(tree, v);
        }
    }
    for (int32_t excess; (excess = count_groups(tree) - tree->space.groups) > 0;) {
        const int32_t g = any_group(edit);
        tree->groups[g].size -= excess;
        if (tree->groups[g].size <= 0) {
            delete_groups(tree, g);
        }
    }
    for (int32_t g = 0; g < tree->group_orbit_count; g++) {
        move_requirement(edit, g, 0);
    }
}

void cs_randomize(cs_symmetric_tree *tree, cs_random *random) {
    const editor edit = {NULL, tree, random};
    tree->vertex_orbit_count = 1;
    tree->group_orbit_count = 0;
    add_groups(&edit);
    for (int32_t count = 2 + below(&edit, 4); count > 0; count--) {
        add_vertices(&edit);
        make_room(&edit);
    }
}

void cs_mutate(cs_arena *arena, cs_symmetric_tree *tree, cs_random *random) {
    const editor edit = {arena, tree, random};
    if (tree->group_orbit_count == 0) {
        add_groups(&edit);
    }
    do {
        size_t chosen = 0;
        for (int32_t draw = below(&edit, 100); draw >= edits[chosen].percent; chosen++) {
            draw -= edits[chosen].percent;
        }
        edits[chosen].apply(&edit);
        make_room(&edit);
    } while (below(&edit, 5) < 2);
}
