/* Measures reading at the usual size and at ten times that, and prints a table in Markdown. Exits 1
 * if the time per byte grows too much for reading to be called linear. */
#include "support/reading.h"
#include "base/error.h"
#include "base/random.h"
#include "io/names.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>

enum { USUAL_SIZE = 100000, GROWTH = 10, REPEATS = 5, GROUP_SIZE = 100, HIGHEST_COST = 1000 };

/* A larger input misses the cache more often; a quadratic reader would show 10. */
static const double most_slowdown_per_byte = 3;

typedef struct name {
    char text[24];
} name;

typedef void namer(name *names, int32_t count);

static void numbers(name *names, int32_t count) {
    for (int32_t v = 0; v < count; v++) {
        snprintf(names[v].text, sizeof names[v].text, "%d", v + 1);
    }
}

static void words(name *names, int32_t count) {
    for (int32_t v = 0; v < count; v++) {
        snprintf(names[v].text, sizeof names[v].text, "station-%d", v);
    }
}

/* Under one key, these all fall in the first sixteenth of a table that has 2 to 4 slots for each.
 */
static void colliding_words(name *names, int32_t count) {
    const uint32_t key = UINT32_C(1) << 29 | 12345;
    uint32_t slots = 1;
    while (slots < 2 * (uint32_t)count) {
        slots *= 2;
    }
    for (int32_t v = 0, tried = 0; v < count; tried++) {
        snprintf(names[v].text, sizeof names[v].text, "station-%d", tried);
        v += cs_name_hash(key, names[v].text, false) % slots < slots / 16;
    }
}

/* A random tree, in which vertex v > 0 hangs from parent[v]. */
typedef struct tree {
    int32_t size;
    const name *names;
    const int32_t *parent;
} tree;

static tree random_tree(cs_arena *arena, int32_t size, namer *give_names) {
    name *const names = CS_NEW(arena, name, size);
    int32_t *const parent = CS_NEW(arena, int32_t, size);
    cs_random random = cs_random_seeded(1, 0);
    give_names(names, size);
    for (int32_t v = 1; v < size; v++) {
        parent[v] = cs_random_below(&random, v);
    }
    return (tree){size, names, parent};
}

static void put_edges(FILE *out, const tree *graph, const char *format) {
    for (int32_t v = 1; v < graph->size; v++) {
        fprintf(out, format, graph->names[graph->parent[v]].text, graph->names[v].text,
                v % HIGHEST_COST);
    }
}

static void write_stp(FILE *out, const tree *graph) {
    fprintf(out, "SECTION Graph\nNodes %d\n", graph->size);
    put_edges(out, graph, "E %s %s %d\n");
    fputs("END\nSECTION Terminals\n", out);
    for (int32_t v = 0; v < graph->size; v++) {
        fprintf(out, "TG %d %d\n", v + 1, 1 + v / GROUP_SIZE);
    }
    fputs("END\nEOF\n", out);
}

static void write_orlib(FILE *out, const tree *graph) {
    fprintf(out, "%d %d\n", graph->size, graph->size);
    for (int32_t v = 0; v < graph->size; v++) {
        fprintf(out, "%d\n", v % HIGHEST_COST);
    }
    for (int32_t v = 0; v < graph->size; v++) {
        fprintf(out, "2 %d %d\n", graph->parent[v] + 1, v + 1);
    }
}

static void write_edges(FILE *out, const tree *graph) {
    put_edges(out, graph, "%s,%s,%d.5\n");
}

static void write_groups(FILE *out, const tree *graph) {
    for (int32_t v = 0; v < graph->size; v++) {
        fprintf(out, "zone-%d,%s\n", v / GROUP_SIZE, graph->names[v].text);
    }
}

static void write_solution(FILE *out, const tree *graph) {
    fputs("VALUE 1\n", out);
    put_edges(out, graph, "%s %s\n");
}

typedef void file_writer(FILE *out, const tree *graph);

typedef struct subject {
    const char *title;
    namer *give_names;
    file_writer *instance, *groups, *solution; /* the last two may be NULL */
} subject;

static const subject subjects[] = {
    {"STP, every vertex in a group", numbers, write_stp, NULL, NULL},
    {"OR-Library", numbers, write_orlib, NULL, NULL},
    {"edge list, numbers", numbers, write_edges, NULL, NULL},
    {"edge list, words", words, write_edges, NULL, NULL},
    {"edge list, words chosen to collide", colliding_words, write_edges, NULL, NULL},
    {"edge list and group table, words", words, write_edges, write_groups, NULL},
    {"edge list and solution, words", words, write_edges, NULL, write_solution},
};

static const char *write_file(cs_arena *arena, file_writer *writer, const tree *graph,
                              double *bytes) {
    if (writer == NULL) {
        return NULL;
    }
    const char *const path = file_holding(arena, text_of(arena, ""));
    FILE *const out = fopen(path, "w");
    CS_ENSURE(arena, out != NULL);
    writer(out, graph);
    *bytes += (double)ftell(out);
    CS_ENSURE(arena, fclose(out) == 0);
    return path;
}

typedef struct measurement {
    double bytes, seconds;
} measurement;

static measurement measure(cs_arena *parent, const subject *input, int32_t size) {
    cs_arena *const arena = cs_arena_new(parent);
    const tree graph = random_tree(arena, size, input->give_names);
    measurement best = {.seconds = HUGE_VAL};
    cs_options *const options = cs_default_options(arena);
    options->groups = write_file(arena, input->groups, &graph, &best.bytes);
    const char *const instance_path = write_file(arena, input->instance, &graph, &best.bytes);
    const char *const solution_path = write_file(arena, input->solution, &graph, &best.bytes);
    for (int i = 0; i < REPEATS; i++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const clock_t start = clock();
        const cs_instance *const instance = cs_read_instance(scratch, instance_path, options);
        if (solution_path != NULL) {
            cs_read_solution(scratch, solution_path, instance);
        }
        best.seconds = fmin(best.seconds, (double)(clock() - start) / CLOCKS_PER_SEC);
        CS_ENSURE(arena, instance->vertex_count >= size);
        cs_arena_free(scratch);
    }
    cs_arena_free(arena);
    return best;
}

static void print_table(cs_arena *arena, void *unused) {
    (void)unused;
    printf("| Input | %d vertices | %d vertices | Bytes grow | Time grows |\n"
           "|---|--:|--:|--:|--:|\n",
           USUAL_SIZE, GROWTH * USUAL_SIZE);
    for (const subject *input = subjects; input < subjects + CS_COUNT(subjects); input++) {
        const measurement usual = measure(arena, input, USUAL_SIZE);
        const measurement large = measure(arena, input, GROWTH * USUAL_SIZE);
        const double more_bytes = large.bytes / usual.bytes;
        const double more_time = large.seconds / usual.seconds;
        printf("| %s | %.0f ms | %.0f ms | %.1f× | %.1f× |\n", input->title, 1e3 * usual.seconds,
               1e3 * large.seconds, more_bytes, more_time);
        if (more_time > most_slowdown_per_byte * more_bytes) {
            cs_fail(arena, CS_ERROR_TIMEOUT, "reading is not linear for: %s", input->title);
        }
    }
}

int main(void) {
    cs_error error;
    if (cs_try(NULL, print_table, NULL, &error) != CS_OK) {
        fprintf(stderr, "%s\n", error.cause);
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
