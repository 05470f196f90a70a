#include "paper/embedding/embedding.h"

#include <math.h>

enum { RANDOM_PAIRS = 256 };

typedef struct pair {
    int32_t u, v;
    double distance;
    double total_stretch;
} pair;

typedef CS_VECTOR(pair) pairs;

/* Neighbours are stretched the most, so every edge between embedded vertices is a pair. */
static pairs choose_pairs(cs_arena *arena, const cs_problem *graph, cs_random *random) {
    const cs_indices points = cs_embedded_vertices(arena, graph);
    bool *const embedded = CS_NEW(arena, bool, graph->vertex_count);
    for (int32_t i = 0; i < points.count; i++) {
        embedded[points.items[i]] = true;
    }
    cs_path_finder *const finder = cs_path_finder_new(arena, graph);
    pairs chosen = {0};
    for (int32_t i = 0; i < graph->edge_count + RANDOM_PAIRS; i++) {
        const bool is_edge = i < graph->edge_count;
        pair next = {0};
        next.u = is_edge ? graph->edges[i].u : points.items[cs_random_below(random, points.count)];
        next.v = is_edge ? graph->edges[i].v : points.items[cs_random_below(random, points.count)];
        if (embedded[next.u] && embedded[next.v]) {
            const cs_indices path = cs_shortest_path(finder, next.u, next.v);
            for (int32_t j = 0; j < path.count; j++) {
                next.distance += graph->edges[path.items[j]].cost;
            }
        }
        if (next.distance > 0) {
            CS_PUSH(arena, chosen, next);
        }
    }
    return chosen;
}

/* A node comes after its parent, so the later of two nodes is not their common ancestor. */
static double tree_distance(const cs_embedding *embedding, const pair *ends) {
    double distance = 0;
    for (int32_t a = embedding->leaf[ends->u], b = embedding->leaf[ends->v]; a != b;) {
        int32_t *const later = a > b ? &a : &b;
        distance += embedding->tree.edges[*later - 1].cost;
        *later = embedding->tree.edges[*later - 1].u;
    }
    return distance;
}

static void log_stretch(pairs chosen, int32_t samples, double least, cs_measurements *log) {
    double sum = 0;
    double largest = 0;
    for (int32_t i = 0; i < chosen.count; i++) {
        sum += chosen.items[i].total_stretch;
        largest = fmax(largest, chosen.items[i].total_stretch);
    }
    cs_measured(log, "samples", CS_NONE, samples);
    cs_measured(log, "pairs", CS_NONE, chosen.count);
    cs_measured(log, "least_stretch", CS_NONE, least);
    cs_measured(log, "mean_stretch", CS_NONE, sum / samples / chosen.count);
    cs_measured(log, "largest_mean_stretch", CS_NONE, largest / samples);
}

void cs_measure_stretch(const cs_problem *graph, const cs_run *run, cs_measurements *log) {
    cs_arena *const scratch = cs_arena_new(log->arena);
    cs_random copy = run->random;
    cs_random random = cs_random_split(&copy);
    const pairs chosen = choose_pairs(scratch, graph, &random);
    double least = HUGE_VAL;
    int32_t samples = 0;
    for (; chosen.count > 0 && samples < run->options->measure; samples++) {
        cs_arena *const embedded = cs_arena_new(scratch);
        const cs_embedding *const embedding = cs_embed(embedded, graph, &random, run->deadline);
        if (embedding == NULL || cs_expired(run->deadline)) {
            break;
        }
        for (int32_t i = 0; i < chosen.count; i++) {
            const double stretch =
                tree_distance(embedding, &chosen.items[i]) / chosen.items[i].distance;
            chosen.items[i].total_stretch += stretch;
            least = fmin(least, stretch);
        }
        cs_arena_free(embedded);
    }
    if (samples == run->options->measure) {
        log_stretch(chosen, samples, least, log);
    }
    cs_arena_free(scratch);
}
