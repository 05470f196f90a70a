/* Solutions in the format of PACE 2018, with the instance's vertex names. */
#include "io/io.h"

#include "io/fields.h"
#include "io/writer.h"

static void put_vertex(cs_writer *writer, const cs_instance *instance, int32_t vertex,
                       const char *after) {
    if (vertex < 0 || vertex >= instance->vertex_count) {
        cs_fail(writer->arena, CS_ERROR_USAGE, "vertex index %d is not in the instance", vertex);
    }
    cs_name_buffer buffer;
    const char *const name = cs_vertex_name(instance, vertex, &buffer);
    (cs_needs_quotes(name) ? cs_put_quoted : cs_put)(writer, name);
    cs_put(writer, after);
}

static void write_solution(cs_writer *writer, const cs_instance *instance,
                           const cs_solution *solution) {
    CS_PUT_LINE(writer, "VALUE", solution->cost);
    if (solution->edge_count == 0 && solution->vertex_count > 0) {
        put_vertex(writer, instance, solution->vertices[0], "\n");
    }
    for (int32_t e = 0; e < solution->edge_count; e++) {
        put_vertex(writer, instance, solution->edges[e].u, " ");
        put_vertex(writer, instance, solution->edges[e].v, "\n");
    }
}

cs_text cs_solution_text(cs_arena *arena, const cs_instance *instance,
                         const cs_solution *solution) {
    cs_writer writer = {.arena = arena};
    write_solution(&writer, instance, solution);
    return cs_writer_text(&writer, "solution");
}

typedef struct writing {
    const cs_instance *instance;
    const cs_solution *solution;
    FILE *stream;
} writing;

static void write_for_caller(cs_arena *arena, void *data) {
    const writing *const call = data;
    cs_writer writer = {.arena = arena, .stream = call->stream};
    write_solution(&writer, call->instance, call->solution);
    cs_writer_flush(&writer);
}

cs_code cs_solution_write(const cs_instance *instance, const cs_solution *solution, FILE *stream,
                          cs_error *error) {
    return cs_try(NULL, write_for_caller, &(writing){instance, solution, stream}, error);
}
