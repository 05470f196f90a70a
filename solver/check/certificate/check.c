/* covsteiner-check INSTANCE.stp CERTIFICATE [SOLUTION]
 *
 * Checks a proof that no tree of a Covering Steiner instance costs less than a bound. It shares no
 * code with the solver and has no floating point. docs/certificates.md proves each rule.
 *
 * The proof is by contradiction. T is a feasible tree that costs less than the bound, and has the
 * fewest vertices of all such trees. Each step says something more about T, until a case is
 * refuted.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later */
#include <ctype.h>
#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <gmp.h>

/* A number that is read is at most LARGEST, so a product of two is below 2^120. Sums of them go
 * through add(), which keeps them below 2^125. Counts are at most MOST, so a few fit an int. */
__extension__ typedef __int128 wide;
#define LARGEST INT64_C(1000000000000000000)
enum { MOST = 1 << 28, MOST_UNUSED = 1000000, MOST_DIGITS = 1000 };

#define LIST(type)                                                                                 \
    struct {                                                                                       \
        __typeof__(type) *at;                                                                      \
        int count, room;                                                                           \
    }
#define PUSH(list, ...)                                                                            \
    ((list).at = grow((list).at, (list).count, &(list).room, sizeof *(list).at),                   \
     (list).at[(list).count] = (__VA_ARGS__), (list).count++)
#define EACH(item, list)                                                                           \
    for (__typeof__ (&*(list).at)(item) = (list).at; (item) && (item) < (list).at + (list).count;  \
         (item)++)
#define SORT(list, compare)                                                                        \
    ((list).count ? qsort((list).at, (size_t)(list).count, sizeof *(list).at, compare) : (void)0)
#define LAST(list) ((list).at[(list).count - 1])

typedef LIST(int) ints;

/* ---- Words and numbers -------------------------------------------------------------------- */

static struct {
    FILE *file;
    const char *path, *step;
    long line;
    LIST(char) text;
    char *next; /* the rest of the line */
} input;

static void require(bool holds, const char *complaint) {
    if (!holds) {
        fprintf(stderr, "covsteiner-check: %s:%ld: %.20s: %s\n", input.path, input.line, input.step,
                complaint);
        exit(1);
    }
}

static wide add(wide a, wide b) {
    require(-((wide)1 << 125) < a + b && a + b < (wide)1 << 125, "a sum is too large");
    return a + b;
}

static void *zeroed(int count, size_t size) {
    void *const block = calloc((size_t)count + 1, size);
    require(block != NULL, "out of memory");
    return block;
}

static void *grow(void *block, int count, int *room, size_t size) {
    if (count == *room) {
        require(count < MOST, "a list is too long");
        *room = count == 0 ? 4 : 2 * count;
        block = realloc(block, (size_t)*room * size);
        require(block != NULL, "out of memory");
    }
    return block;
}

static void open_input(const char *path) {
    input.path = path;
    input.line = 0;
    input.step = "the file";
    input.file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    require(input.file != NULL, strerror(errno));
}

static bool more(void) {
    while (*input.next == ' ' || *input.next == '\t') { input.next++; }
    return *input.next != '\0' && *input.next != '#';
}

/* A word ends at a blank, or is in quotes with "" for a quote. It is empty at the end of a line. */
static char *word(void) {
    const bool quoted = more() && *input.next == '"';
    char *const start = input.next + quoted;
    char *from = start;
    char *to = start;
    while (quoted ? *from != '"' || *++from == '"' : *from && !strchr(" \t#", *from)) {
        require(*from != '\0', "a quote is not closed");
        *to++ = *from++;
    }
    input.next = from + (*from == ' ' || *from == '\t');
    *to = '\0';
    return start;
}

/* Moves to the next line that is no comment and takes its first word; false at the file's end. */
static bool next_line(void) {
    for (int c = 0; c != EOF;) {
        input.step = "the file";
        input.text.count = 0;
        input.line++;
        while ((c = getc_unlocked(input.file)) != EOF && c != '\n' && c != '\r') {
            require(c != '\0', "this is no UTF-8 text; unpack it, or use `covsteiner convert`");
            PUSH(input.text, (char)c);
        }
        if (c == '\r' && (c = getc(input.file)) != '\n') { c = ungetc(c, input.file); }
        PUSH(input.text, '\0');
        input.next = input.text.at + (strncmp(input.text.at, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
        if (more() && *input.next != '%' && strncmp(input.next, "//", 2) != 0) {
            input.step = word();
            return true;
        }
    }
    require(!ferror(input.file), strerror(errno));
    return false;
}

static bool is(const char *keyword) { return strcasecmp(input.step, keyword) == 0; }

/* Takes this sign if it comes next. */
static bool accept(char sign) {
    const bool found = more() && *input.next == sign;
    input.next += found;
    return found;
}

static int64_t number(int64_t least, int64_t most) {
    const bool negative = accept('-');
    require(isdigit((unsigned char)*input.next), "a whole number is expected");
    int64_t value = 0;
    while (isdigit((unsigned char)*input.next)) {
        require(value <= LARGEST / 10, "a number is too large");
        value = 10 * value + (*input.next++ - '0');
    }
    require(strchr(" \t#", *input.next) != NULL, "a whole number is expected");
    value = negative ? -value : value;
    require(least <= value && value <= most, "a number is out of range");
    return value;
}

/* Such as 3, 2.5 or 1e-7, exactly. */
static void decimal(mpq_t value) {
    char digits[MOST_DIGITS + 1] = "";
    int count = 0, point = -1;
    for ((void)accept('+');
         isdigit((unsigned char)*input.next) || (*input.next == '.' && point < 0); input.next++) {
        require(count < MOST_DIGITS, "a number is too long");
        if (*input.next == '.') { point = count; }
        if (*input.next != '.') { digits[count++] = *input.next; }
    }
    require(count > 0 && strchr("eE \t#", *input.next), "a number such as 2.5 is expected");
    long exponent = point < 0 ? 0 : point - count;
    if (*input.next == 'e' || *input.next == 'E') {
        input.next += input.next[1] == '+' ? 2 : 1;
        exponent += (long)number(-MOST_DIGITS, MOST_DIGITS);
    }
    mpz_set_str(mpq_numref(value), digits, 10);
    mpz_ui_pow_ui(mpq_denref(value), 10, (unsigned long)labs(exponent));
    if (exponent > 0) {
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
    mpq_canonicalize(value);
}

static void print_decimal(const char *before, const mpq_t value, const char *after) {
    mpz_t whole, fraction;
    mpz_inits(whole, fraction, NULL);
    mpz_fdiv_qr(whole, fraction, mpq_numref(value), mpq_denref(value));
    gmp_printf("%s%Zd%s", before, whole, mpz_sgn(fraction) != 0 ? "." : "");
    while (mpz_sgn(fraction) != 0) {
        mpz_mul_ui(fraction, fraction, 10);
        mpz_fdiv_qr(whole, fraction, fraction, mpq_denref(value));
        gmp_printf("%Zd", whole);
    }
    gmp_printf("%s", after);
    mpz_clears(whole, fraction, NULL);
}

/* ---- The instance ------------------------------------------------------------------------- */

typedef struct {
    int head, tail, edge, reverse;
} arc;

typedef struct {
    ints groups;   /* those that need a member */
    int first_arc; /* of those that enter it */
    const char *name;
    bool done; /* T does not hold it: the case in which it does is refuted */

    /* In the present case. A vertex is live if T may hold it. */
    int place;        /* among the live vertices, from 1 and in preorder; 0 if it is not live */
    int rank;         /* among the possible roots, from 1; 0 if it is none */
    int parent, size; /* in the search that found it */

    /* In the present step: see marked(), moats() and row_subtrees(). */
    int mark, listed, above, weight, room;
    bool taken;
} vertex;

typedef struct {
    int requirement;
    ints live; /* its live members, by place */
} group;

/* Vertices are 1 to n. Groups are 1 to k, and group 0 holds the root, if there is one. */
static struct {
    int n, k, first_name;
    LIST(arc) arcs; /* by head, then tail; without loops, and the cheapest of parallel ones */
    LIST(__mpq_struct) costs; /* per edge */
    vertex *vertices;
    LIST(group) groups;
    int needy_groups;
} graph;

#define V(v) (graph.vertices[v])
#define EACH_ARC_INTO(a, v) for (int(a) = V(v).first_arc; (a) < V((v) + 1).first_arc; (a)++)

static int by_ends(const void *left, const void *right) {
    const arc *const a = left, *const b = right;
    return a->head != b->head ? a->head - b->head : a->tail - b->tail;
}

static int find_arc(int tail, int head) {
    const int first = V(head).first_arc;
    const size_t count = (size_t)(V(head + 1).first_arc - first);
    const arc key = {.head = head, .tail = tail};
    const arc *const found =
        count == 0 ? NULL : bsearch(&key, graph.arcs.at + first, count, sizeof key, by_ends);
    require(found != NULL, "the instance has no such edge");
    return (int)(found - graph.arcs.at);
}

/* What an STP file states, by its own numbers. A count or requirement is -1 until it is declared.
 * The members of a group wait in its list `live`. */
typedef struct {
    int nodes, edges, terminals, groups, first_vertex, t_lines, tg_lines;
    bool has_vertex_0, has_vertex_n;
    LIST(char *) names;
} stp;

static void declare(int *count, int most) {
    const int value = (int)number(0, most);
    require(*count < 0 || *count == value, "this was declared otherwise before");
    *count = value;
}

static int stp_vertex(stp *file) {
    const int v = (int)number(0, file->nodes);
    file->has_vertex_0 |= v == 0;
    file->has_vertex_n |= v == file->nodes;
    return v;
}

static group *stp_group(int64_t g) {
    require(g <= graph.groups.count + MOST_UNUSED, "the group's number is too large");
    while (graph.groups.count <= g) { PUSH(graph.groups, (group){.requirement = -1}); }
    return &graph.groups.at[g];
}

static void read_statement(stp *file, char section) {
    if (section == 'G' && is("E")) {
        const int u = stp_vertex(file), v = stp_vertex(file);
        PUSH(graph.arcs, (arc){.head = u, .tail = v, .edge = graph.costs.count});
        PUSH(graph.arcs, (arc){.head = v, .tail = u, .edge = graph.costs.count});
        PUSH(graph.costs, (__mpq_struct){0});
        mpq_init(&LAST(graph.costs));
        decimal(&LAST(graph.costs));
    } else if (section == 'G' && (is("Nodes") || is("Edges"))) {
        declare(is("Nodes") ? &file->nodes : &file->edges, MOST / 2);
    } else if (section == 'T' && (is("Terminals") || is("Groups"))) {
        declare(is("Groups") ? &file->groups : &file->terminals, MOST);
    } else if (section == 'T' && (is("T") || is("TG") || is("Root"))) {
        const int v = stp_vertex(file);
        group *const own = stp_group(is("TG") ? number(1, MOST) : is("T") ? ++file->t_lines : 0);
        require(!is("Root") || own->live.count == 0 || own->live.at[0] == v, "there are two roots");
        PUSH(own->live, v);
        while (more() && is("T")) { PUSH(own->live, stp_vertex(file)); }
        file->tg_lines += is("TG") && file->tg_lines < MOST;
    } else if (section == 'T' && is("Requirement")) {
        declare(&stp_group(number(1, MOST))->requirement, MOST);
    } else if (section == 'N' && is("VertexName")) {
        (void)number(file->names.count + 1, file->names.count + 1);
        const char *const name = word();
        PUSH(file->names, memcpy(zeroed((int)strlen(name), 1), name, strlen(name)));
    } else if (section == 'N' && is("FirstVertex")) {
        declare(&file->first_vertex, 1);
    } else {
        require(section == 'N' && is("GroupName"), "the section has no such keyword");
        return;
    }
    require(!more(), "the line is too long");
}

/* Nothing that belongs to the problem may be lost in a title, or in a section that is skipped. */
static void skip_statement(bool in_section) {
    require(strncasecmp(input.step, "SECTION", 7) != 0, "no section can start here");
    require(!(is("E") || is("T") || is("TG") || is("Root") || is("Requirement")) || !more() ||
                !isdigit((unsigned char)*input.next),
            "this belongs in SECTION Graph or Terminals");
    for (const char *c = input.step; in_section && *c; c++) {
        require(isascii(*c), "a keyword is expected");
    }
}

static void read_sections(stp *file) {
    char section = 0; /* its initial, or '-' if it is skipped */
    bool begun = false, ended = false;
    while (next_line()) {
        if (section == 0 && !ended && is("SECTION")) {
            input.step = word();
            const bool skipped =
                is("Comment") || is("Comments") || is("Coordinates") || is("Drawing") || is("Tree");
            require(skipped || ((is("Graph") || is("Terminals") || is("Names")) && !more()),
                    "this section is not known, and may change the problem");
            section = (char)(skipped ? '-' : toupper(*input.step));
            begun = true;
        } else if (section != 0 && is("END") && !more()) {
            section = 0;
        } else if (section == 0 && is("EOF") && !more()) {
            ended = true;
        } else if (!is("c") && (section == 0 || section == '-')) {
            require(section != 0 || !begun || ended, "SECTION or EOF is expected");
            skip_statement(section != 0);
        } else if (!is("c")) {
            read_statement(file, section);
        }
    }
    require(file->nodes > 0, "this is no STP file with a graph; use `covsteiner convert`");
    require(section == 0 && (ended || graph.groups.count > 0), "it is cut short");
}

static void index_arcs(int shift) {
    SORT(graph.arcs, by_ends);
    int kept = 0;
    EACH (given, graph.arcs) {
        const arc next = {given->head + shift, given->tail + shift, given->edge, 0};
        if (kept > 0 && by_ends(&next, &graph.arcs.at[kept - 1]) == 0) {
            int *const edge = &graph.arcs.at[kept - 1].edge;
            *edge =
                mpq_cmp(&graph.costs.at[next.edge], &graph.costs.at[*edge]) < 0 ? next.edge : *edge;
        } else if (next.head != next.tail) {
            graph.arcs.at[kept++] = next;
            V(next.head + 1).first_arc++;
        }
    }
    graph.arcs.count = kept;
    for (int v = 1; v <= graph.n; v++) { V(v + 1).first_arc += V(v).first_arc; }
    EACH (a, graph.arcs) { a->reverse = find_arc(a->head, a->tail); }
}

static void read_instance(void) {
    stp file = {.nodes = -1, .edges = -1, .terminals = -1, .groups = -1, .first_vertex = -1};
    read_sections(&file);
    group *const of_root = stp_group(0);
    of_root->requirement = of_root->live.count > 0;
    graph.n = file.nodes;
    graph.k = graph.groups.count - 1;
    require(file.t_lines == 0 || file.tg_lines == 0, "it mixes T and TG; use `covsteiner convert`");
    require(file.edges < 0 || file.edges == graph.costs.count, "Edges miscounts the edges");
    require(file.groups < 0 || file.groups == graph.k, "Groups miscounts the groups");
    require(file.terminals < 0 || file.tg_lines > 0 || file.terminals == file.t_lines,
            "Terminals miscounts the terminals");
    require(file.t_lines == graph.k ||
                (file.t_lines == 0 && (file.tg_lines > 0 || file.groups >= 0)),
            "a Requirement names no group");
    require(!(file.has_vertex_0 && file.has_vertex_n), "vertices count from both 0 and 1");
    require(graph.n <= graph.arcs.count + file.t_lines + file.tg_lines + MOST_UNUSED,
            "Nodes declares too many vertices");
    require(file.names.count == 0 || file.names.count == graph.n, "not every vertex has a name");

    const int shift = file.has_vertex_0;
    graph.first_name = file.first_vertex >= 0 ? file.first_vertex : 1 - shift;
    graph.vertices = zeroed(graph.n + 1, sizeof(vertex));
    index_arcs(shift);
    for (int g = 0; g <= graph.k; g++) {
        group *const own = &graph.groups.at[g];
        require(own->requirement >= 0 || own->live.count > 0, "a group is missing");
        own->requirement = own->requirement < 0 ? 1 : own->requirement;
        graph.needy_groups += own->requirement > 0;
        EACH (member, own->live) {
            ints *const of = &V(*member + shift).groups;
            if (own->requirement > 0 && (of->count == 0 || LAST(*of) != g)) { PUSH(*of, g); }
        }
        own->live.count = 0;
    }
    for (int v = 1; v <= file.names.count; v++) { V(v).name = file.names.at[v - 1]; }
    free(file.names.at);
}

/* ---- The state of the proof --------------------------------------------------------------- */

/* The variables describe T, directed away from its root. Y: it holds the vertex. Z: that is its
 * root. X: it has the arc. */
#define Y(v) (v)
#define Z(v) (graph.n + (v))
#define X(a) (2 * graph.n + 1 + (a))

typedef enum { ZERO, ONE, FREE } value;
typedef enum { NO_CASE = 1, GRAPH = 2, TREE = 4 } mode;

typedef struct {
    value value;
    int64_t cost; /* in units, rounded down */
    wide charge;  /* the multipliers times its coefficients, since the last DUAL */
} variable;

typedef struct {
    int variable, coefficient;
} term;

/* Its terms add up to at least `side`, or to exactly that. */
typedef struct {
    int first, end, side;
    bool is_equation;
} row;

/* A branch whose second half is still to come: T has `variable`, or a member of the last group. */
typedef struct {
    int variable;
    int fixed, rows, groups; /* the lengths of those lists at the time */
    bool refuted;
} branch;

static struct {
    int64_t bound; /* in units */
    mpq_t unit, proved;
    mode mode;
    bool refuted; /* the present case or branch cannot hold T */
    variable *variables;
    ints live, roots; /* vertices */
    ints open;        /* the variables that were free at the start of the case */
    ints fixed;       /* those that were fixed since */
    LIST(term) terms;
    LIST(row) rows;
    LIST(branch) branches;
    wide gain;    /* the multipliers times the sides, since the last DUAL */
    bool charged; /* there have been such multipliers */
    int stamp;
    ints set; /* the last that was read */
} proof;

#define VAR(j) (proof.variables[j])

static void fix(int j, value to) {
    if (VAR(j).value == FREE) {
        VAR(j).value = to;
        PUSH(proof.fixed, j);
    }
    proof.refuted |= VAR(j).value != to;
}

static int live_vertex(void) {
    const int v = (int)number(1, graph.n);
    require(V(v).place > 0, "the vertex is not in this case");
    return v;
}

static group *some_group(int count) { return &graph.groups.at[number(0, count - 1)]; }

/* Each step starts with no vertex marked. */
static bool marked(int v) { return V(v).mark == proof.stamp; }

static int mark(int v) {
    require(!marked(v), "a vertex is listed twice");
    V(v).mark = proof.stamp;
    return v;
}

/* Marks vertices up to the end of the line, or to a slash. */
static void read_set(void) {
    proof.set.count = 0;
    while (more() && !accept('/')) { PUSH(proof.set, mark(live_vertex())); }
}

/* ---- Cases -------------------------------------------------------------------------------- */

/* Makes all that `start` reaches live, without passing a vertex that is done. */
static void search_from(int start) {
    ints waiting = {0}; /* pairs of a parent and a vertex */
    PUSH(waiting, 0);
    PUSH(waiting, start);
    while (waiting.count > 0) {
        const int v = waiting.at[--waiting.count], parent = waiting.at[--waiting.count];
        if (V(v).place == 0 && !V(v).done) {
            PUSH(proof.live, v);
            V(v).place = proof.live.count;
            V(v).parent = parent;
            V(v).size = 1;
            EACH (g, V(v).groups) { PUSH(graph.groups.at[*g].live, v); }
            EACH_ARC_INTO (a, v) {
                PUSH(waiting, v);
                PUSH(waiting, graph.arcs.at[a].tail);
            }
        }
    }
    free(waiting.at);
}

static bool has_enough_live_members(void) {
    int met = 0;
    EACH (v, proof.live) {
        EACH (g, V(*v).groups) {
            const group *const own = &graph.groups.at[*g];
            met += own->live.count >= own->requirement && own->live.at[0] == *v;
        }
    }
    return met == graph.needy_groups;
}

/* The case is refuted, so T holds none of these vertices. */
static void close_case(ints excluded) {
    EACH (v, excluded) { V(*v).done = true; }
    EACH (v, proof.live) {
        V(*v).place = V(*v).rank = 0;
        EACH (g, V(*v).groups) { graph.groups.at[*g].live.count = 0; }
    }
    EACH (j, proof.open) { VAR(*j).value = ZERO; }
    proof.live.count = proof.roots.count = proof.open.count = proof.fixed.count = 0;
    proof.rows.count = proof.terms.count = 0;
    proof.mode = NO_CASE;
}

static void open_variable(int j) {
    VAR(j).value = FREE;
    PUSH(proof.open, j);
}

/* T holds one of the vertices listed, and its root is the first of them that it holds. */
static void open_case(void) {
    proof.mode = is("TREE") ? TREE : GRAPH;
    do {
        const int root = mark((int)number(1, graph.n));
        PUSH(proof.roots, root);
        V(root).rank = proof.roots.count;
        search_from(root);
    } while (proof.mode == GRAPH && more());
    for (int i = proof.live.count - 1; i >= 0; i--) {
        const int v = proof.live.at[i];
        V(V(v).parent).size += V(v).parent != 0 ? V(v).size : 0;
        open_variable(Y(v));
        VAR(Y(v)).cost = 0;
        EACH_ARC_INTO (a, v) {
            const int u = graph.arcs.at[a].tail;
            if (proof.mode == GRAPH && V(u).place > 0) {
                open_variable(X(a));
            } else if (u == V(v).parent) {
                VAR(Y(v)).cost = VAR(X(a)).cost; /* on a tree, a vertex pays for its edge */
            } else {
                require(V(u).place == 0 || V(u).parent == v, "the graph has a cycle");
            }
        }
        if (proof.mode == GRAPH && V(v).rank > 0) { open_variable(Z(v)); }
    }
    proof.refuted = proof.bound == 0 || !has_enough_live_members();
}

/* The first half: T has none of these vertices, or lacks this arc. Vertex 0 leads to the root. */
static void open_branch(void) {
    branch later = {0, proof.fixed.count, proof.rows.count, graph.groups.count, proof.refuted};
    if (is("BRANCH-ARC")) {
        const int tail = (int)number(0, graph.n), head = live_vertex();
        later.variable = tail == 0 ? Z(head) : X(find_arc(tail, head));
        fix(later.variable, ZERO);
    } else {
        read_set();
        later.variable = proof.set.count == 1 ? Y(proof.set.at[0]) : 0;
        PUSH(graph.groups, (group){.requirement = 0}); /* until the second half */
        EACH (v, proof.set) {
            PUSH(LAST(graph.groups).live, *v);
            fix(Y(*v), ZERO);
        }
    }
    PUSH(proof.branches, later);
}

static void drop_groups(int count) {
    while (graph.groups.count > count) { free(graph.groups.at[--graph.groups.count].live.at); }
}

/* Goes on to the second half of the latest branch that has one to come, or ends the case. */
static void done(void) {
    require(proof.refuted, "the steps so far do not reach the bound");
    require(!proof.charged, "multipliers are left over");
    if (proof.branches.count == 0) {
        drop_groups(graph.k + 1);
        close_case(proof.roots);
        return;
    }
    const branch next = proof.branches.at[--proof.branches.count];
    while (proof.fixed.count > next.fixed) {
        VAR(proof.fixed.at[--proof.fixed.count]).value = FREE;
    }
    proof.rows.count = next.rows;
    proof.terms.count = next.rows == 0 ? 0 : LAST(proof.rows).end;
    proof.refuted = next.refuted;
    const bool of_vertices = next.variable <= graph.n;
    drop_groups(next.groups + of_vertices);
    if (of_vertices) { LAST(graph.groups).requirement = 1; }
    if (next.variable != 0) { fix(next.variable, ONE); }
}

/* T lies in one of the components that the cases have left. */
static void check_no_case_is_missing(void) {
    for (int v = 1; v <= graph.n && proof.bound > 0; v++) {
        if (!V(v).done) {
            search_from(v);
            require(!has_enough_live_members(), "a tree could avoid the roots of all cases");
            close_case(proof.live);
        }
    }
}

/* ---- Rows --------------------------------------------------------------------------------- */

static void add_term(int j, int coefficient) {
    if (VAR(j).value != ZERO) { PUSH(proof.terms, (term){j, coefficient}); }
}

static void end_row(int side, bool is_equation) {
    const int first = proof.rows.count == 0 ? 0 : LAST(proof.rows).end;
    PUSH(proof.rows, (row){first, proof.terms.count, side, is_equation});
}

/* Their sum is at least 1 if T meets the set, and its root has no higher rank than this. */
static void add_entering_arcs(int last_rank) {
    EACH (v, proof.set) {
        EACH_ARC_INTO (a, *v) {
            if (!marked(graph.arcs.at[a].tail)) { add_term(X(a), 1); }
        }
        if (V(*v).rank <= last_rank) { add_term(Z(*v), 1); }
    }
}

static void row_root(void) {
    EACH (root, proof.roots) { add_term(Z(*root), 1); }
    end_row(1, true);
}

static void row_order(void) {
    const int v = live_vertex();
    require(V(v).rank > 0, "the vertex is no possible root");
    for (int i = 0; i < V(v).rank; i++) { add_term(Z(proof.roots.at[i]), 1); }
    add_term(Y(v), -1);
    end_row(0, false);
}

/* The first vertex needs the set entered. Around one vertex that is an equation. */
static void row_cut(void) {
    read_set();
    require(proof.set.count > 0, "the set is empty");
    const int v = proof.set.at[0];
    add_entering_arcs(V(v).rank > 0 ? V(v).rank : MOST);
    add_term(Y(v), -1);
    end_row(0, proof.set.count == 1);
}

static void row_leave(void) {
    const int v = live_vertex();
    require(V(v).groups.count == 0, "a member may be a leaf");
    require(V(v).rank == 0, "a root may be a leaf");
    EACH_ARC_INTO (a, v) { add_term(X(graph.arcs.at[a].reverse), 1); }
    add_term(Y(v), -1);
    end_row(0, false);
}

static void row_edge(void) {
    const int u = live_vertex(), a = find_arc(u, live_vertex());
    add_term(Y(u), 1);
    add_term(X(a), -1);
    add_term(X(graph.arcs.at[a].reverse), -1);
    end_row(0, false);
}

/* The vertices after the slash are taken: they count as held. */
static void row_cover(void) {
    const group *const g = some_group(graph.groups.count);
    read_set();
    const int first = proof.terms.count;
    add_entering_arcs(MOST);
    int rest = g->requirement;
    for (; more(); rest--) { mark(live_vertex()); }
    require(rest > 0, "nothing is left of the requirement");
    for (int i = first; i < proof.terms.count; i++) { proof.terms.at[i].coefficient = rest; }
    EACH (v, g->live) {
        if (!marked(*v)) { add_term(Y(*v), 1); }
    }
    end_row(rest, false);
}

static bool is_above(int u, int v) {
    return V(u).place <= V(v).place && V(v).place < V(u).place + V(u).size;
}

static void row_above(void) {
    const int u = live_vertex(), v = live_vertex();
    require(is_above(u, v), "the first vertex is not above the second");
    add_term(Y(u), 1);
    add_term(Y(v), -1);
    end_row(0, false);
}

static int members_before(const group *g, int place) {
    int low = 0;
    for (int high = g->live.count; low < high;) {
        const int middle = (low + high) / 2;
        const bool before = V(g->live.at[middle]).place < place;
        low = before ? middle + 1 : low;
        high = before ? high : middle;
    }
    return low;
}

static int by_place(const void *u, const void *v) {
    return V(*(const int *)u).place - V(*(const int *)v).place;
}

/* A member adds to the weight of the nearest listed vertex at or above it, or else of vertex 0. It
 * is taken if that is 0 or has a minus sign. Room is what the terms down to a vertex leave. */
static void row_subtrees(void) {
    const group *const g = some_group(graph.k + 1);
    const int rest = V(0).room = (int)number(1, MOST);
    for (proof.set.count = 0; more();) {
        const bool taken = accept('-');
        PUSH(proof.set, mark(live_vertex()));
        V(LAST(proof.set)).taken = taken;
    }
    SORT(proof.set, by_place);
    V(0).weight = g->live.count;
    int above = 0;
    EACH (v, proof.set) {
        while (above != 0 && !is_above(above, *v)) { above = V(above).above; }
        V(*v).weight = members_before(g, V(*v).place + V(*v).size) - members_before(g, V(*v).place);
        V(above).weight -= V(*v).weight;
        V(*v).above = above;
        above = *v;
    }
    int taken = V(0).weight;
    EACH (v, proof.set) {
        const int room = V(V(*v).above).room;
        const int coefficient = V(*v).taken ? 0 : V(*v).weight < room ? V(*v).weight : room;
        add_term(Y(*v), coefficient);
        V(*v).room = room - coefficient;
        taken += V(*v).taken ? V(*v).weight : 0;
    }
    require(rest <= g->requirement - taken, "less than that is left of the requirement");
    end_row(rest, false);
}

/* ---- Deductions --------------------------------------------------------------------------- */

static row some_row(void) { return proof.rows.at[number(1, proof.rows.count) - 1]; }

/* Fixes each variable whose other value would leave the row, times `sign`, short of its side. */
static void propagate(row used, int sign) {
    int64_t slack = -sign * used.side;
    for (int i = used.first; i < used.end; i++) {
        const term t = proof.terms.at[i];
        const value now = VAR(t.variable).value;
        slack += now == ONE || (now == FREE && sign * t.coefficient > 0) ? sign * t.coefficient : 0;
    }
    proof.refuted |= slack < 0;
    for (int i = used.first; i < used.end; i++) {
        const term t = proof.terms.at[i];
        if (VAR(t.variable).value == FREE && abs(t.coefficient) > slack) {
            fix(t.variable, sign * t.coefficient > 0 ? ONE : ZERO);
        }
    }
}

static void force(void) {
    while (more()) {
        const row used = some_row();
        propagate(used, 1);
        if (used.is_equation) { propagate(used, -1); }
    }
}

static void charge(int j, wide amount) {
    if (VAR(j).value != ZERO) { VAR(j).charge = add(VAR(j).charge, amount); }
}

static void multiply(void) {
    proof.charged = true;
    while (more()) {
        const row used = some_row();
        const wide multiplier = number(-LARGEST, LARGEST);
        require(multiplier >= 0 || used.is_equation, "an inequality has a negative multiplier");
        proof.gain = add(proof.gain, multiplier * used.side);
        for (int i = used.first; i < used.end; i++) {
            charge(proof.terms.at[i].variable, multiplier * proof.terms.at[i].coefficient);
        }
    }
}

typedef struct {
    int first;   /* of its vertices, in the order of the line */
    int members; /* of the group */
    int64_t width;
    wide depth;  /* its width and those around it */
    wide prizes; /* of its vertices, less what the moats inside it have paid */
} moat;

/* The arcs between v and a vertex listed before it enter none of the moats that hold both. */
static void enter_moats(int v, const moat *around, int count) {
    charge(Z(v), around[count - 1].depth);
    EACH_ARC_INTO (a, v) {
        charge(X(a), around[count - 1].depth);
        const int u = graph.arcs.at[a].tail;
        int low = 0;
        for (int high = marked(u) ? count : 0; low + 1 < high;) {
            const int middle = (low + high) / 2;
            *(around[middle].first <= V(u).listed ? &low : &high) = middle;
        }
        charge(X(a), -around[low].depth);
        charge(X(graph.arcs.at[a].reverse), -around[low].depth);
    }
}

/* Cuts around nested sets, each written "( width ... )", whose vertices may have a "+ prize". */
static void moats(void) {
    const group *const g = some_group(graph.k + 1);
    LIST(moat) around = {0};
    PUSH(around, (moat){0});
    proof.charged = true;
    for (int listed = 0; more();) {
        const moat inner = LAST(around);
        if (accept('(')) {
            const int64_t width = number(0, LARGEST);
            PUSH(around, (moat){listed, .width = width, .depth = inner.depth + width});
        } else if (accept(')')) {
            require(--around.count > 0, "no moat is open");
            const bool is_met = inner.members > 0 && inner.members > g->live.count - g->requirement;
            const wide unpaid = is_met ? inner.prizes : inner.prizes - inner.width;
            proof.gain = add(proof.gain, is_met ? inner.width : 0);
            LAST(around).prizes += unpaid > 0 ? unpaid : 0;
            LAST(around).members += inner.members;
        } else {
            const int v = mark(live_vertex());
            V(v).listed = listed++;
            const int64_t prize = accept('+') ? number(0, LARGEST) : 0;
            charge(Y(v), -prize);
            LAST(around).prizes += prize;
            EACH (own, V(v).groups) { LAST(around).members += &graph.groups.at[*own] == g; }
            enter_moats(v, around.at, around.count);
        }
    }
    require(around.count == 1, "a moat is not closed");
    proof.gain = add(proof.gain, -LAST(around).prizes);
    free(around.at);
}

/* Weak duality. Scaled, T costs at most scale * (bound - 1), which is `gap` - 1 above the dual. */
static void dual(void) {
    const wide scale = number(1, LARGEST);
    wide gap = add(scale * (proof.bound - 1) + 1, -proof.gain);
    EACH (j, proof.open) {
        variable *const own = &VAR(*j);
        own->charge = add(scale * own->cost, -own->charge); /* its reduced cost */
        if (own->value == ONE || (own->value == FREE && own->charge < 0)) {
            gap = add(gap, -own->charge);
        }
    }
    proof.refuted |= gap <= 0;
    EACH (j, proof.open) {
        const wide reduced = VAR(*j).charge;
        if (VAR(*j).value == FREE && (reduced >= gap || reduced <= -gap)) {
            fix(*j, reduced > 0 ? ZERO : ONE);
        }
        VAR(*j).charge = 0;
    }
    proof.gain = 0;
    proof.charged = false;
}

/* A vertex takes over what its parent pays. */
static void shift(void) {
    while (more()) {
        const int v = live_vertex();
        const int64_t sum = VAR(Y(v)).cost + VAR(Y(V(v).parent)).cost;
        VAR(Y(v)).cost = sum < LARGEST ? sum : LARGEST;
        VAR(Y(V(v).parent)).cost = 0;
    }
}

/* Each cost is a multiple of `large` plus a rest, and the rests of T add up to at most `high`. So
 * a smaller number, `width`, can take the place of `large` in the costs and in the bound. */
static void compress(void) {
    const int64_t large = number(1, LARGEST), width = number(1, large), high = number(0, width - 1);
    wide sum = 0, most = 0; /* of the positive rests */
    EACH (a, graph.arcs) {
        int64_t *const cost = &VAR(X((int)(a - graph.arcs.at))).cost;
        const int64_t multiple = (*cost + large / 2) / large;
        const int64_t rest = *cost < proof.bound ? *cost - multiple * large : 0;
        sum += a->head < a->tail && rest > 0 ? rest : 0;
        most = rest > most ? rest : most;
        *cost = *cost >= proof.bound          ? LARGEST
                : multiple * width + rest > 0 ? multiple * width + rest
                                              : 0;
    }
    require(sum <= high || (graph.n - 1) * most <= high, "the rests may be higher");
    const int64_t multiple = (proof.bound - 2 + width - high) / large;
    const int64_t rest = proof.bound - 1 - multiple * large;
    proof.bound = multiple * width + (rest < high ? rest : high) + 1;
}

/* least[j] is the least cost of j members, or the bound if that is less; j is at most `last`. */
typedef struct {
    int64_t *least;
    int last, weight;
} table;

/* Adds a child's members to those that its parent can get. */
static void merge(table *into, const table *child, int64_t cost, int requirement) {
    const int own =
        child->last + child->weight < requirement ? child->last + child->weight : requirement;
    const int last = into->last + own < requirement ? into->last + own : requirement;
    int64_t *const least = zeroed(last, sizeof *least);
    for (int j = 1; j <= last; j++) { least[j] = j <= into->last ? into->least[j] : proof.bound; }
    for (int j = 1; j <= own; j++) {
        const int64_t paid = cost + (j > child->weight ? child->least[j - child->weight] : 0);
        least[j] = paid < least[j] ? paid : least[j];
        for (int i = 1; i <= into->last && i + j <= last; i++) {
            const int64_t sum = paid + into->least[i];
            least[i + j] = sum < least[i + j] ? sum : least[i + j];
        }
    }
    free(into->least);
    *into = (table){least, last, into->weight};
}

/* The optimum for one group, from the leaves up. A vertex's weight comes with it at no cost, and
 * its table is for further members. The root's parent has place 0. */
static void knapsack(void) {
    const group *const g = some_group(graph.k + 1);
    table *const tables = zeroed(proof.live.count, sizeof(table));
    EACH (v, g->live) { tables[V(*v).place].weight = 1; }
    for (int place = proof.live.count; place > 0; place--) {
        const int v = proof.live.at[place - 1];
        table *const own = &tables[place], *const above = &tables[V(V(v).parent).place];
        if (VAR(Y(v)).cost == 0) {
            above->weight += own->weight;
            own->weight = 0;
        }
        if (own->last + own->weight > 0) { merge(above, own, VAR(Y(v)).cost, g->requirement); }
        free(own->least);
    }
    const int missing = g->requirement - tables->weight;
    proof.refuted |=
        missing > tables->last || (missing > 0 && tables->least[missing] >= proof.bound);
    free(tables->least);
    free(tables);
}

/* ---- The certificate ---------------------------------------------------------------------- */

static const struct {
    const char *keyword;
    unsigned modes;
    void (*check)(void);
} rules[] = {
    {"CUT", GRAPH, row_cut},
    {"COVER", GRAPH, row_cover},
    {"EDGE", GRAPH, row_edge},
    {"LEAVE", GRAPH, row_leave},
    {"ROOT", GRAPH, row_root},
    {"ORDER", GRAPH, row_order},
    {"MOATS", GRAPH, moats},
    {"ABOVE", TREE, row_above},
    {"SUBTREES", TREE, row_subtrees},
    {"SHIFT", TREE, shift},
    {"KNAPSACK", TREE, knapsack},
    {"FORCE", GRAPH | TREE, force},
    {"MULTIPLY", GRAPH | TREE, multiply},
    {"DUAL", GRAPH | TREE, dual},
    {"BRANCH", GRAPH | TREE, open_branch},
    {"BRANCH-ARC", GRAPH, open_branch},
    {"DONE", GRAPH | TREE, done},
    {"COMPRESS", NO_CASE, compress},
    {"GRAPH", NO_CASE, open_case},
    {"TREE", NO_CASE, open_case},
};

static void expect_line(const char *keyword, const char *complaint) {
    require(!more(), "the line is too long");
    require(next_line() && is(keyword), complaint);
}

/* Rounds each cost down to whole units. Programs write 0.3 as 0.29999999999999999, so a cost may
 * also be rounded up by 1e-15 of itself, and then the bound that is proved is lower by as much. */
static void count_costs_in_units(void) {
    mpq_t units, nearly, shrink;
    mpq_inits(units, nearly, shrink, NULL);
    mpq_set_str(shrink, "999999999999999/1000000000000000", 10);
    bool rounded_up = false;
    int64_t *const of_edge = zeroed(graph.costs.count, sizeof *of_edge);
    for (int e = 0; e < graph.costs.count; e++) {
        mpq_div(units, &graph.costs.at[e], proof.unit);
        if (mpz_cmp_ui(mpq_denref(units), 1) != 0) {
            mpz_cdiv_q(mpq_numref(nearly), mpq_numref(units), mpq_denref(units));
            mpz_set_ui(mpq_denref(nearly), 1);
            mpq_mul(nearly, nearly, shrink);
            const bool up = mpq_cmp(nearly, units) <= 0 && mpq_cmp_si(units, LARGEST / 1000, 1) < 0;
            (up ? mpz_cdiv_q : mpz_fdiv_q)(mpq_numref(units), mpq_numref(units), mpq_denref(units));
            rounded_up |= up;
        }
        const bool fits = mpz_cmp_si(mpq_numref(units), LARGEST) < 0;
        of_edge[e] = fits ? mpz_get_si(mpq_numref(units)) : LARGEST;
    }
    for (int a = 0; a < graph.arcs.count; a++) { VAR(X(a)).cost = of_edge[graph.arcs.at[a].edge]; }
    free(of_edge);
    mpq_set_si(proof.proved, proof.bound, 1);
    mpq_mul(proof.proved, proof.proved, proof.unit);
    if (rounded_up) { mpq_mul(proof.proved, proof.proved, shrink); }
    mpq_clears(units, nearly, shrink, NULL);
}

static void check_certificate(void) {
    require(next_line() && is("COVSTEINER-CERTIFICATE"), "this is no certificate");
    require(number(0, LARGEST) == 1, "this version of the format is not known");
    expect_line("INSTANCE", "INSTANCE is expected");
    require(number(0, LARGEST) == graph.n && number(0, LARGEST) == graph.k,
            "the certificate is for other numbers of vertices and groups");
    expect_line("BOUND", "BOUND is expected");
    proof.bound = number(0, LARGEST);
    mpq_inits(proof.unit, proof.proved, NULL);
    decimal(proof.unit);
    require(mpq_sgn(proof.unit) > 0, "the unit is 0");
    proof.variables = zeroed(X(graph.arcs.count), sizeof(variable));
    count_costs_in_units();
    proof.mode = NO_CASE;
    for (;;) {
        require(!more(), "the line is too long");
        require(next_line(), "it ends before END");
        require(proof.stamp++ < INT32_MAX - 1, "there are too many steps");
        if (is("END")) { break; }
        size_t rule = 0;
        while (!is(rules[rule].keyword)) {
            require(++rule < sizeof rules / sizeof *rules, "there is no such rule");
        }
        require(rules[rule].modes & proof.mode, "the rule does not apply here");
        rules[rule].check();
    }
    require(proof.mode == NO_CASE, "a case or branch is not done");
    check_no_case_is_missing();
    require(!more() && !next_line(), "something follows END");
}

/* ---- A solution --------------------------------------------------------------------------- */

static int by_name(const void *left, const void *right) {
    return strcmp(V(*(const int *)left).name, V(*(const int *)right).name);
}

/* Vertex 0 serves as the key of the search. */
static int named_vertex(ints names, const char *name) {
    V(0).name = name;
    const int *const found =
        bsearch(&(int){0}, names.at, (size_t)names.count, sizeof(int), by_name);
    return found == NULL ? 0 : *found;
}

/* The parts that the edges have joined are trees of parents, in which a root has itself. */
static int part_of(int v) {
    while (V(v).parent != v) { v = V(v).parent = V(V(v).parent).parent; }
    return v;
}

/* "VALUE cost", then a line "u v" for each edge, or one with the tree's only vertex. */
static void check_solution(mpq_t cost) {
    ints names = {0};
    for (int v = 1; v <= graph.n; v++) {
        if (V(v).name == NULL) {
            char *const digits = zeroed(11, 1);
            sprintf(digits, "%d", v - 1 + graph.first_name);
            V(v).name = digits;
        }
        V(v).parent = v;
        PUSH(names, v);
    }
    SORT(names, by_name);
    mpq_t stated;
    mpq_init(stated);
    while (next_line() && is("c")) {}
    require(is("VALUE"), "VALUE is expected");
    decimal(stated);
    int parts = 0;
    while (next_line()) {
        const int u = named_vertex(names, input.step);
        if (u == 0 && is("c")) { continue; }
        const bool is_edge = more();
        const int v = is_edge ? named_vertex(names, word()) : u;
        require(u != 0 && v != 0 && !more(), "two vertices of the instance are expected");
        parts += !marked(u) + (v != u && !marked(v)) - is_edge;
        V(u).mark = V(v).mark = proof.stamp;
        if (is_edge) {
            mpq_add(cost, cost, &graph.costs.at[graph.arcs.at[find_arc(u, v)].edge]);
            require(part_of(u) != part_of(v), "the edge closes a cycle");
            V(part_of(u)).parent = part_of(v);
        }
    }
    for (int v = 1; v <= graph.n && parts == 0; v++) { /* without a line, any one vertex will do */
        V(v).mark = V(v).groups.count == graph.needy_groups ? proof.stamp : 0;
        parts = marked(v);
    }
    require(parts <= 1, "the edges are not connected");
    for (int v = 1; v <= graph.n; v++) {
        EACH (g, V(v).groups) { graph.groups.at[*g].requirement -= marked(v); }
    }
    EACH (g, graph.groups) {
        require(g->requirement <= 0,
                g == graph.groups.at ? "the tree lacks the root" : "the tree misses a requirement");
    }
    mpq_sub(stated, stated, cost); /* a solver's sum in floating point may be off by 1e-9 */
    mpq_abs(stated, stated);
    mpq_mul_2exp(stated, stated, 30);
    require(mpq_cmp(stated, cost) <= 0, "VALUE is not the cost of the edges");
    mpq_clear(stated);
    free(names.at);
}

int main(int count, char **arguments) {
    if (count < 3 || count > 4) {
        const bool asked = count == 2 && strcmp(arguments[1], "--help") == 0;
        fputs("Usage: covsteiner-check INSTANCE.stp CERTIFICATE [SOLUTION]\n"
              "Checks a certificate of a lower bound, and prints that bound as its last word.\n"
              "With a solution, also checks that tree and tells whether it is optimal.\n"
              "One file may be - for standard input. Exits with 1 if a check fails.\n",
              asked ? stdout : stderr);
        return asked ? 0 : 2;
    }
    open_input(arguments[1]);
    read_instance();
    open_input(arguments[2]);
    check_certificate();
    if (count == 4) {
        mpq_t cost;
        mpq_init(cost);
        open_input(arguments[3]);
        proof.stamp++;
        check_solution(cost);
        print_decimal("the solution is a feasible tree of cost ", cost,
                      mpq_equal(cost, proof.proved) ? ", and it is optimal\n"
                                                    : ", and is not proved optimal\n");
        mpq_clear(cost);
    }
    print_decimal("proved: every feasible tree costs at least ", proof.proved, "\n");
    return fflush(stdout) == 0 ? 0 : 1;
}
