/* STP's SECTION Terminals: the root, T lines, and SCIP-Jack's numbered groups. */
#include "io/stp_sections.h"

#include "model/limits.h"

static int32_t group_number(cs_stp *stp, int32_t field) {
    const int32_t number =
        cs_read_count(stp->lines, stp->fields.items[field], CS_MAX_GROUPS, "the group number");
    if (number == 0) {
        CS_REFUSE(stp->lines, "groups are numbered from 1, not from 0");
    }
    return number;
}

static void read_t_line(cs_stp *stp) {
    if (stp->fields.count == 1) {
        CS_REFUSE(stp->lines, "expected a vertex after T");
    }
    stp->t_lines++;
    for (int32_t field = 1; field < stp->fields.count; field++) {
        cs_add_member(&stp->builder, -stp->t_lines, cs_stp_vertex(stp, field));
    }
}

static void read_tg_line(cs_stp *stp) {
    cs_stp_expect(stp, 2, "TG vertex group");
    const int32_t vertex = cs_stp_vertex(stp, 1);
    const int32_t group = group_number(stp, 2);
    if (group > stp->highest_group.number) {
        stp->highest_group = (cs_statement){.line = stp->lines->number, .number = group};
    }
    stp->tg_lines++;
    cs_add_member(&stp->builder, group, vertex);
}

static void read_requirement(cs_stp *stp) {
    cs_stp_expect(stp, 2, "Requirement group count");
    cs_statement statement = {.line = stp->lines->number, .number = group_number(stp, 1)};
    statement.requirement =
        cs_read_count(stp->lines, stp->fields.items[2], INT32_MAX, "the requirement");
    CS_PUSH(stp->lines->arena, stp->requirements, statement);
}

static void read_root(cs_stp *stp) {
    cs_stp_expect(stp, 1, "Root vertex");
    const int32_t root = cs_stp_vertex(stp, 1);
    if (stp->builder.root != CS_NONE && stp->builder.root != root) {
        CS_REFUSE(stp->lines, "the root is %d already; there can be only one", stp->builder.root);
    }
    stp->builder.root = root;
}

bool cs_stp_terminals_line(cs_stp *stp) {
    const char *const keyword = stp->fields.items[0];
    if (cs_same_word(keyword, "TG")) {
        read_tg_line(stp);
    } else if (cs_same_word(keyword, "T")) {
        read_t_line(stp);
    } else if (cs_same_word(keyword, "Requirement")) {
        read_requirement(stp);
    } else if (cs_same_word(keyword, "Root")) {
        read_root(stp);
    } else if (cs_same_word(keyword, "Terminals")) {
        cs_stp_declare(stp, &stp->terminals, CS_MAX_MEMBERSHIPS, "the number of terminals");
    } else if (cs_same_word(keyword, "Groups")) {
        cs_stp_declare(stp, &stp->groups, CS_MAX_GROUPS, "the number of groups");
    } else {
        return false;
    }
    return true;
}

static int32_t distinct_members(const cs_stp *stp) {
    bool *const seen = CS_NEW(stp->lines->arena, bool, stp->nodes.count);
    int32_t count = 0;
    for (int32_t i = 0; i < stp->builder.member_vertices.count; i++) {
        count += !seen[stp->builder.member_vertices.items[i]];
        seen[stp->builder.member_vertices.items[i]] = true;
    }
    return count;
}

/* Beside TG lines, writers differ on what Terminals counts. */
static void check_terminal_count(const cs_stp *stp) {
    const int32_t declared = stp->terminals.count;
    if (stp->terminals.line > 0 && declared != stp->t_lines &&
        (stp->tg_lines == 0 ||
         (declared != stp->builder.requirements.count && declared != distinct_members(stp)))) {
        cs_stp_check_count(stp, stp->terminals, stp->t_lines + stp->tg_lines, "terminals");
    }
}

/* The numbers that Groups declares, or else that TG lines reach. Each needs a line of its own, so a
 * false count is caught before it takes memory. */
static int32_t numbered_group_count(const cs_stp *stp) {
    const cs_statement highest = stp->highest_group;
    const cs_declared groups =
        stp->groups.line > 0 ? stp->groups : (cs_declared){highest.number, highest.line};
    if (highest.number > groups.count) {
        CS_REFUSE_AT(stp->lines, highest.line, "group %d is not one of the %d that Groups declares",
                     highest.number, groups.count);
    }
    const int64_t most = (int64_t)stp->tg_lines + stp->t_lines + stp->requirements.count;
    if (groups.count > most) {
        CS_REFUSE_AT(stp->lines, groups.line,
                     "there should be %d groups, but the file lists at most %d", groups.count,
                     (int32_t)most);
    }
    return groups.count;
}

/* T lines take the numbers that no TG line has if those are just enough, and new ones otherwise.
 * Returns which groups have members. */
static bool *number_groups(cs_stp *stp) {
    cs_builder *const builder = &stp->builder;
    int32_t *const groups = builder->member_groups.items;
    const int32_t numbered = numbered_group_count(stp);
    bool *const filled = CS_NEW(stp->lines->arena, bool, numbered + stp->t_lines);
    int32_t vacant = numbered;
    for (int32_t i = 0; i < builder->member_groups.count; i++) {
        if (groups[i] > 0 && !filled[groups[i] - 1]) {
            filled[groups[i] - 1] = true;
            vacant--;
        }
    }
    if (stp->tg_lines == 0 && stp->t_lines > 0) {
        cs_stp_check_count(stp, stp->groups, stp->t_lines, "groups");
    }
    const bool appended = vacant != stp->t_lines;
    for (int32_t i = 0, t_line = 0, t_group = appended ? numbered : 0;
         i < builder->member_groups.count; i++) {
        if (-groups[i] > t_line) {
            t_line++;
            while (filled[t_group]) {
                t_group++;
            }
            filled[t_group] = true;
        }
        groups[i] = groups[i] > 0 ? groups[i] - 1 : t_group;
    }
    for (int32_t g = 0; g < numbered + (appended ? stp->t_lines : 0); g++) {
        cs_add_group(builder, 1);
    }
    return filled;
}

/* Returns which groups have a Requirement line. */
static bool *set_requirements(cs_stp *stp) {
    const cs_indices requirements = stp->builder.requirements;
    bool *const stated = CS_NEW(stp->lines->arena, bool, requirements.count);
    for (int32_t i = 0; i < stp->requirements.count; i++) {
        const cs_statement statement = stp->requirements.items[i];
        const int32_t g = statement.number - 1;
        if (g >= requirements.count) {
            CS_REFUSE_AT(stp->lines, statement.line, "there is no group %d: the file has %d",
                         statement.number, requirements.count);
        }
        if (stated[g] && requirements.items[g] != statement.requirement) {
            CS_REFUSE_AT(stp->lines, statement.line, "group %d has the requirement %d already",
                         statement.number, requirements.items[g]);
        }
        stated[g] = true;
        requirements.items[g] = statement.requirement;
    }
    return stated;
}

void cs_stp_finish_terminals(cs_stp *stp) {
    const bool *const filled = number_groups(stp);
    const bool *const stated = set_requirements(stp);
    for (int32_t g = 0; g < stp->builder.requirements.count; g++) {
        if (!filled[g] && !stated[g]) {
            CS_REFUSE_AT(stp->lines,
                         stp->groups.line > 0 ? stp->groups.line : stp->highest_group.line,
                         "there should be %d groups, but no line mentions group %d",
                         stp->builder.requirements.count, g + 1);
        }
    }
    check_terminal_count(stp);
}
