/* SECTION Names, which is covsteiner's own: it carries the input's names through canonical STP. */
#include "io/stp_sections.h"

#include "io/names.h"

static void read_name(cs_stp *stp, cs_statements *statements, const char *form) {
    cs_stp_expect(stp, 2, form);
    cs_arena *const arena = stp->lines->arena;
    cs_statement statement = {.line = stp->lines->number};
    statement.number = cs_read_count(stp->lines, stp->fields.items[1], INT32_MAX, "the number");
    statement.name = cs_printf(arena, "%s", stp->fields.items[2]);
    CS_PUSH(arena, *statements, statement);
}

bool cs_stp_names_line(cs_stp *stp) {
    const char *const keyword = stp->fields.items[0];
    if (cs_same_word(keyword, "VertexName")) {
        read_name(stp, &stp->vertex_names, "VertexName number name");
    } else if (cs_same_word(keyword, "GroupName")) {
        read_name(stp, &stp->group_names, "GroupName number name");
    } else if (cs_same_word(keyword, "FirstVertex")) {
        cs_stp_declare(stp, &stp->first_vertex, 1, "the first vertex's name");
    } else {
        return false;
    }
    return true;
}

static const char **collect(const cs_stp *stp, const cs_instance *instance,
                            cs_statements statements, int32_t first, int32_t count) {
    cs_names names = {.arena = cs_arena_of(instance), .scratch = stp->lines->arena};
    for (int32_t i = 0; i < statements.count; i++) {
        const cs_statement statement = statements.items[i];
        if (statement.number != first + i || statements.count != count) {
            CS_REFUSE_AT(stp->lines, statement.line,
                         "names must be given for all of the numbers %d to %d, in order", first,
                         first + count - 1);
        }
        if (cs_names_add(&names, statement.name) != i) {
            CS_REFUSE_AT(stp->lines, statement.line, "the name '%.60s' is given twice",
                         statement.name);
        }
    }
    return names.list.items;
}

void cs_stp_finish_names(const cs_stp *stp, cs_instance *instance) {
    instance->vertex_names =
        collect(stp, instance, stp->vertex_names, instance->first_vertex, instance->vertex_count);
    instance->group_names = collect(stp, instance, stp->group_names, 1, instance->groups.count);
    if (stp->first_vertex.line > 0) {
        instance->first_vertex = stp->first_vertex.count;
    }
}
