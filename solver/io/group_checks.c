/* Once groups are read, they show whether their lines were taken for what they are. */
#include "io/group_layout.h"

#include "io/header.h"
#include "io/values.h"

#include <string.h>

static bool is_capitalised(const char *name) {
    return cs_lower(*name) != *name && name[1] >= 'a' && name[1] <= 'z';
}

/* "Table 1", and the 0,1 of pandas, have the form of a member, whose group then has no other. */
static void check_first_group(const cs_text_table *table, const cs_text_row *row,
                              const cs_names *groups, const cs_instance *instance) {
    if (groups->list.count < 2 || cs_list_size(&instance->groups, 0) > 1) {
        return;
    }
    bool alone = is_capitalised(groups->list.items[0]);
    for (int32_t g = 1; g < groups->list.count; g++) {
        alone = alone && cs_lower(*groups->list.items[g]) == *groups->list.items[g];
    }
    const bool title = table->separator == CS_BLANKS && cs_is_number(cs_row_field(row, 1)) &&
                       (alone || cs_is_title_word(cs_row_field(row, 0)));
    if (title || (cs_starts_with_column_numbers(table) &&
                  cs_lists_total(&instance->groups) > groups->list.count)) {
        CS_REFUSE_AT(table->lines, row->line,
                     "'%.60s' may be a group with its member, or a title or header; put the header "
                     "'group%cvertex' above it, or start the line with '# '",
                     row->text, table->separator);
    }
}

/* "g = 3, 1" has the form of a row, whose group ends in a vertex. */
static void check_for_lists(const cs_text_table *table, const cs_text_row *row,
                            const cs_names *groups, const cs_instance *instance,
                            cs_vertex_finder *finder) {
    cs_arena *const arena = table->lines->arena;
    cs_names stems = cs_names_in(arena);
    for (int32_t g = 0; g < groups->list.count; g++) {
        const char *const name = groups->list.items[g];
        const char *end = strchr(name, '\0');
        while (end > name && strchr(" :=>[{(", end[-1]) == NULL) {
            end--;
        }
        if (end == name || cs_list_size(&instance->groups, g) > 1 ||
            cs_find_vertex(finder, end) == CS_NONE ||
            (groups->list.count == 1 && strpbrk(name, ":=>") == NULL) ||
            cs_names_add(&stems, cs_printf(arena, "%.*s", (int)(end - name), name)) < g) {
            return;
        }
    }
    CS_REFUSE_AT(table->lines, row->line,
                 "'%.60s' may be a group's name, or a name and a member; write lists as 'name: "
                 "vertex, vertex', or put the header 'group,vertex' above the rows",
                 groups->list.items[0]);
}

/* Groups of one member each, named like vertices, that repeat a member: the columns are swapped. */
static void check_column_order(const cs_text_table *table, const cs_text_row *row,
                               const cs_names *groups, const cs_instance *instance,
                               cs_vertex_finder *finder) {
    bool *const seen = CS_NEW(table->lines->arena, bool, instance->vertex_count);
    bool repeated = false;
    for (int32_t g = 0; g < groups->list.count; g++) {
        if (cs_list_size(&instance->groups, g) != 1 ||
            cs_find_vertex(finder, groups->list.items[g]) == CS_NONE) {
            return;
        }
        const int32_t member = cs_instance_group(instance, g).members[0];
        repeated = repeated || seen[member];
        seen[member] = true;
    }
    if (repeated) {
        CS_REFUSE_AT(table->lines, row->line,
                     "the vertices may be in the first column or the second; put the header "
                     "'vertex,group' or 'group,vertex' above the rows");
    }
}

void cs_check_group_guesses(const cs_text_table *table, const cs_group_layout *layout,
                            const cs_names *groups, const cs_instance *instance,
                            cs_vertex_finder *finder) {
    if (layout->header == NULL && table->sample.count > layout->title_rows) {
        const cs_text_row *const first = &table->sample.items[layout->title_rows];
        check_first_group(table, first, groups, instance);
        check_for_lists(table, first, groups, instance, finder);
        check_column_order(table, first, groups, instance, finder);
    }
    /* "#g a" is a member that was commented out if g is a group, and may else be one of #g. */
    for (int32_t i = 0; i < table->commented.count && layout->group == 0; i++) {
        const cs_text_row *const row = &table->commented.items[i];
        const char *const name = cs_row_field(row, 0);
        if (row->fields.count <= layout->width &&
            cs_find_vertex(finder, cs_row_field(row, layout->vertex)) != CS_NONE &&
            (row->fields.count == 2 || cs_is_integer(cs_row_field(row, 2))) &&
            !cs_is_number(name) && cs_role_fit(name, CS_ROLE_GROUP) == CS_FIT_NONE &&
            cs_role_fit(name, CS_ROLE_VERTEX) == CS_FIT_NONE && !cs_is_title_word(name) &&
            cs_names_find(groups, name) == CS_NONE) {
            cs_refuse_marked_row(table, row->line, cs_printf(table->lines->arena, "#%s", name));
        }
    }
    for (int32_t i = 0; i < layout->title_rows; i++) {
        const cs_text_row *const row = &table->sample.items[i];
        if (cs_names_find(groups, cs_row_field(row, 0)) != CS_NONE) {
            CS_REFUSE_AT(table->lines, row->line,
                         "the line names the group %.60s but no vertex; correct it, or start it "
                         "with '# ' if it is a title",
                         cs_row_field(row, 0));
        }
    }
}
