/* Canonical STP: vertices and groups count from 1, and names go in a section of their own. */
#include "io/io.h"

#include "io/writer.h"

static void write_graph(cs_writer *writer, const cs_instance *instance) {
    cs_put(writer, "SECTION Graph\n");
    CS_PUT_LINE(writer, "Nodes", instance->vertex_count);
    CS_PUT_LINE(writer, "Edges", instance->edge_count);
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const cs_edge edge = instance->edges[e];
        CS_PUT_LINE(writer, "E", edge.u + 1, edge.v + 1, edge.cost);
    }
    cs_put(writer, "END\n\n");
}

static bool is_steiner_tree(const cs_instance *instance) {
    for (int32_t g = 0; g < instance->groups.count; g++) {
        if (instance->requirement[g] != 1 || cs_list_size(&instance->groups, g) != 1) {
            return false;
        }
    }
    return true;
}

/* Uses no keyword that the instance can do without, so that as many tools as possible read it. */
static void write_terminals(cs_writer *writer, const cs_instance *instance) {
    const bool single = is_steiner_tree(instance);
    cs_put(writer, "SECTION Terminals\n");
    if (instance->root != CS_NONE) {
        CS_PUT_LINE(writer, "Root", instance->root + 1);
    }
    CS_PUT_LINE(writer, single ? "Terminals" : "Groups", instance->groups.count);
    for (int32_t g = 0; g < instance->groups.count; g++) {
        const cs_group group = cs_instance_group(instance, g);
        if (group.requirement != 1 || group.member_count == 0) {
            CS_PUT_LINE(writer, "Requirement", g + 1, group.requirement);
        }
        for (int32_t i = 0; i < group.member_count; i++) {
            if (single) {
                CS_PUT_LINE(writer, "T", group.members[i] + 1);
            } else {
                CS_PUT_LINE(writer, "TG", group.members[i] + 1, g + 1);
            }
        }
    }
    cs_put(writer, "END\n\n");
}

static void write_name_lines(cs_writer *writer, const char *keyword, const char *const *names,
                             int32_t count) {
    for (int32_t i = 0; names != NULL && i < count; i++) {
        CS_PUT_NUMBERS(writer, keyword, i + 1);
        cs_put(writer, " ");
        cs_put_quoted(writer, names[i]);
        cs_put(writer, "\n");
    }
}

static void write_names(cs_writer *writer, const cs_instance *instance) {
    const bool shifted = instance->vertex_names == NULL && instance->first_vertex != 1;
    if (shifted || instance->vertex_names != NULL || instance->group_names != NULL) {
        cs_put(writer, "SECTION Names\n");
        if (shifted) {
            CS_PUT_LINE(writer, "FirstVertex", instance->first_vertex);
        }
        write_name_lines(writer, "VertexName", instance->vertex_names, instance->vertex_count);
        write_name_lines(writer, "GroupName", instance->group_names, instance->groups.count);
        cs_put(writer, "END\n\n");
    }
}

/* SCIP-Jack makes room for groups only if the problem is named. */
static void write_comment(cs_writer *writer, const cs_instance *instance, const char *title) {
    const bool grouped = !is_steiner_tree(instance);
    if (*title == '\0' && !grouped) {
        return;
    }
    cs_put(writer, "SECTION Comment\n");
    if (*title != '\0') {
        cs_put(writer, "Name ");
        cs_put_quoted(writer, title);
        cs_put(writer, "\n");
    }
    cs_put(writer, grouped ? "Problem \"GSTP\"\nEND\n\n" : "END\n\n");
}

static void write_stp(cs_writer *writer, const cs_instance *instance, const char *title) {
    cs_put(writer, "33D32945 STP File, STP Format Version 1.0\n\n");
    write_comment(writer, instance, title);
    write_graph(writer, instance);
    write_terminals(writer, instance);
    write_names(writer, instance);
    cs_put(writer, "EOF\n");
}

cs_text cs_instance_text(cs_arena *arena, const cs_instance *instance) {
    cs_writer writer = {.arena = arena};
    write_stp(&writer, instance, "");
    return cs_writer_text(&writer, instance->name);
}

cs_instance cs_plain_instance(const cs_instance *instance) {
    cs_instance plain = *instance;
    plain.vertex_names = plain.group_names = NULL;
    plain.first_vertex = 1;
    return plain;
}

typedef struct writing {
    const cs_instance *instance;
    FILE *stream;
} writing;

static void write_for_caller(cs_arena *arena, void *data) {
    const writing *const call = data;
    cs_writer writer = {.arena = arena, .stream = call->stream};
    const cs_instance *const instance = call->instance;
    write_stp(&writer, instance, instance->title != NULL ? instance->title : instance->name);
    cs_writer_flush(&writer);
}

cs_code cs_instance_write(const cs_instance *instance, FILE *stream, cs_error *error) {
    return cs_try(NULL, write_for_caller, &(writing){instance, stream}, error);
}
