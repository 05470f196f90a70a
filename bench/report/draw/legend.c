#include "report/draw/legend.h"

#include "base/number.h"
#include "report/draw/look.h"

enum { COLUMNS = 3, MOST_GROUPS = 12, MOST_ITERATIONS = 30, LONGEST_TITLE = 100 };

/* Entries fill rows of COLUMNS. Each is a cell with a sample and a cell with its meaning. */
typedef struct legend {
    cs_arena *arena;
    const cs_scene *scene;
    FILE *stream;
    int32_t column;
} legend;

static void end_row(legend *key) {
    if (key->column > 0) {
        fputs("</tr>\n", key->stream);
    }
    key->column = 0;
}

static void add_line(legend *key, const char *text) {
    end_row(key);
    fprintf(key->stream, "    <tr><td colspan=\"%d\" align=\"left\">%s</td></tr>\n", 2 * COLUMNS,
            text);
}

static void add_entry(legend *key, const char *colour, const char *sample, const char *meaning) {
    fprintf(key->stream,
            "%s<td><font color=\"%s\">%s</font></td><td align=\"left\">%s&nbsp;&nbsp;</td>",
            key->column == 0 ? "    <tr>" : "", colour, sample, meaning);
    if (++key->column == COLUMNS) {
        end_row(key);
    }
}

static void add_stroke(legend *key, int32_t iteration, const char *meaning) {
    const cs_stroke stroke = cs_tree_stroke(key->arena, &key->scene->subject, iteration);
    add_entry(key, stroke.colour, stroke.sample, meaning);
}

static void add_caption(legend *key) {
    const cs_subject *const subject = &key->scene->subject;
    const char *const name = subject->instance->name != NULL ? subject->instance->name : "";
    add_line(key,
             cs_printf(key->arena, "<b>%s</b>", cs_label_text(key->arena, name, LONGEST_TITLE)));
    const char *const omission = cs_scene_omission(key->arena, key->scene);
    add_line(key,
             cs_printf(key->arena, "cost %s%s%s", cs_format_number(subject->solution->cost).text,
                       omission != NULL ? "; " : "", omission != NULL ? omission : ""));
}

static void add_iterations(legend *key) {
    const cs_subject *const subject = &key->scene->subject;
    for (int32_t i = 0; i < subject->iteration_count && i < MOST_ITERATIONS; i++) {
        const bool threshold = subject->cases[i] == CS_CASE_I;
        add_stroke(key, i,
                   cs_printf(key->arena, "iteration %d, Case %s", i + 1, threshold ? "I" : "II"));
    }
    if (subject->iteration_count > MOST_ITERATIONS) {
        add_stroke(key, subject->iteration_count - 1,
                   cs_printf(key->arena, "and so on to iteration %d", subject->iteration_count));
    }
    for (int32_t i = 0; i < subject->solution->edge_count; i++) {
        if (subject->bought_in[i] == CS_NONE) {
            add_stroke(key, CS_NONE, "added by polish");
            break;
        }
    }
}

static void add_groups(legend *key) {
    const cs_instance *const instance = key->scene->subject.instance;
    for (int32_t g = 0; g < instance->groups.count && g < MOST_GROUPS; g++) {
        const cs_group group = cs_instance_group(instance, g);
        int32_t held = 0;
        for (int32_t i = 0; i < group.member_count; i++) {
            held += key->scene->in_tree[group.members[i]];
        }
        const char *const name = cs_label_text(
            key->arena, cs_group_name(instance, g, &(cs_name_buffer){0}), CS_LONGEST_NAME);
        add_entry(key, cs_group_colour(key->arena, g), "&#11044;",
                  cs_printf(key->arena, "group %s: needs %d of %d, has %d", name, group.requirement,
                            group.member_count, held));
    }
    if (instance->groups.count > MOST_GROUPS) {
        add_line(key, cs_printf(key->arena, "and so on, to %d groups", instance->groups.count));
    }
}

void cs_write_legend(cs_arena *arena, const cs_scene *scene, FILE *stream) {
    legend key = {.arena = arena, .scene = scene, .stream = stream};
    fputs("<table border=\"0\" cellspacing=\"0\" cellpadding=\"2\">\n", stream);
    add_line(&key, " ");
    add_caption(&key);
    if (scene->subject.iteration_count > 0) {
        add_iterations(&key);
    } else {
        add_stroke(&key, CS_NONE, "the tree");
    }
    if (scene->subject.instance->root != CS_NONE) {
        add_entry(&key, "black", "&#9678;", "the root");
    }
    end_row(&key);
    add_groups(&key);
    end_row(&key);
    fputs("  </table>", stream);
}
