#include "io/header.h"

#include "base/number.h"

#include <string.h>

/* Names are compared in lower case, without anything but their letters and digits. */
static const struct {
    const char *own_name;
    const char *names[26]; /* each may also be followed by "id" or "name" */
    const char *parts[10]; /* anywhere in a name */
} roles[] = {
    [CS_ROLE_END] = {NULL,
                     {"source", "target", "u",        "v",           "from",  "to",      "src",
                      "dst",    "dest",   "origin",   "destination", "tail",  "head",    "start",
                      "end",    "node1",  "node2",    "nodea",       "nodeb", "vertex1", "vertex2",
                      "v1",     "v2",     "fromnode", "tonode"},
                     {NULL}},
    [CS_ROLE_COST] = {"cost",
                      {"weight", "length", "distance", "price", "w", "wt", "len", "dist", "km"},
                      {"cost", "weight", "length", "distance", "price"}},
    [CS_ROLE_REVERSE_COST] = {"reversecost",
                              {"rcost", "revcost", "costrev"},
                              {"reversecost", "costreverse", "reverseweight", "reverselength",
                               "backwardcost", "costbackward"}},
    [CS_ROLE_DIRECTION] = {"direction", {"type"}, {NULL}},
    [CS_ROLE_GROUP] = {"group",
                       {"g", "group", "set", "class", "cluster", "category", "team", "region",
                        "zone"},
                       {"group", "communit", "partition", "modul"}},
    [CS_ROLE_VERTEX] = {"vertex",
                        {"v", "vertex", "node", "member", "terminal", "point", "site", "city",
                         "station", "location"},
                        {"vertex", "vertices", "node", "member"}},
    [CS_ROLE_REQUIREMENT] = {"requirement",
                             {"r", "k", "req", "required", "need", "needed", "demand", "quota",
                              "count", "min", "minimum"},
                             {"requir", "need", "demand", "quota"}},
    [CS_ROLE_INDEX] = {"index",
                       {"", "unnamed0", "idx", "key", "row", "no", "nr", "edge", "link", "arc",
                        "fid", "eid", "objectid", "edgeindex", "edgeno", "edgenumber"},
                       {NULL}},
};

typedef struct plain_name {
    char text[64];
} plain_name;

static plain_name plain(const char *name) {
    plain_name result = {0};
    for (size_t size = 0; *name != '\0' && size + 1 < sizeof result.text; name++) {
        const char c = cs_lower(*name);
        if (cs_is_letter(c) || cs_is_digit(c) || (unsigned char)c >= 0x80) {
            result.text[size++] = c;
        }
    }
    return result;
}

cs_fit cs_role_fit(const char *name, cs_role role) {
    const plain_name given = plain(name);
    if (roles[role].own_name != NULL && strcmp(given.text, roles[role].own_name) == 0) {
        return CS_FIT_OWN_NAME;
    }
    for (const char *const *known = roles[role].names; *known != NULL; known++) {
        if (strncmp(given.text, *known, strlen(*known)) == 0) {
            const char *const rest = given.text + strlen(*known);
            if (*rest == '\0' || strcmp(rest, "id") == 0 ||
                (**known != '\0' && strcmp(rest, "name") == 0)) {
                return CS_FIT_SYNONYM;
            }
        }
    }
    /* A weight_limit or a length_class is something else than a weight or a length. */
    static const char *const qualifiers[] = {"limit", "max",   "capacit", "restrict",
                                             "allow", "class", "categor", "rank",
                                             "type",  "code",  NULL};
    const bool qualified = role == CS_ROLE_COST && cs_mentions(given.text, qualifiers);
    return !qualified && cs_mentions(given.text, roles[role].parts) ? CS_FIT_PART : CS_FIT_NONE;
}

bool cs_qualifies_cost(const char *name) {
    static const char *const units[] = {"mile", "meter", "metre",  "feet",  "minute", "second",
                                        "hour", "euro",  "dollar", "value", "total",  NULL};
    const plain_name given = plain(name);
    for (const char *const *part = roles[CS_ROLE_COST].parts; *part != NULL; part++) {
        const char *const found = strstr(given.text, *part);
        if (found != NULL) {
            return strlen(found) > strlen(*part) + strlen("EUR") && !cs_mentions(found, units) &&
                   strpbrk(name, "([") == NULL;
        }
    }
    return false;
}

/* Removes the word from the start or the end of the name, if it is there. */
static bool strip(plain_name *name, const char *word) {
    const size_t length = strlen(word);
    const size_t size = strlen(name->text);
    if (strncmp(name->text, word, length) == 0) {
        memmove(name->text, name->text + length, size - length + 1);
    } else if (size > length && strcmp(name->text + size - length, word) == 0) {
        name->text[size - length] = '\0';
    }
    return strlen(name->text) < size;
}

/* Whether the names are alike but for opposite words; `rest` is then what they share. */
static bool are_opposites(const char *left, const char *right, plain_name *rest) {
    static const char *const opposites[][2] = {
        {"from", "to"},      {"start", "end"},    {"source", "target"},
        {"src", "dst"},      {"tail", "head"},    {"origin", "destination"},
        {"parent", "child"}, {"first", "second"}, {"left", "right"}};
    for (size_t i = 0; i < 2 * CS_COUNT(opposites); i++) {
        plain_name other = plain(right);
        *rest = plain(left);
        if (strip(rest, opposites[i / 2][i % 2]) && strip(&other, opposites[i / 2][1 - i % 2]) &&
            strcmp(rest->text, other.text) == 0) {
            return true;
        }
    }
    return false;
}

bool cs_names_pair_up(const char *left, const char *right) {
    size_t same = 0;
    while (left[same] != '\0' && left[same] == right[same]) {
        same++;
    }
    return (left[same] != '\0' && right[same] == left[same] + 1 &&
            strcmp(left + same + 1, right + same + 1) == 0) ||
           are_opposites(left, right, &(plain_name){0});
}

/* Failing known names: neighbours like start_node and end_node, or beside a cost, like city1 and
 * city2. */
cs_indices cs_named_ends(cs_arena *arena, const cs_text_row *row) {
    cs_indices ends = cs_columns_for(arena, row, CS_ROLE_END);
    const bool has_costs = cs_columns_for(arena, row, CS_ROLE_COST).count > 0;
    for (int32_t i = 1; ends.count == 0 && i < row->fields.count; i++) {
        const char *const left = cs_row_field(row, i - 1);
        const char *const right = cs_row_field(row, i);
        const size_t length = strlen(left);
        plain_name rest;
        if ((has_costs && length > 1 && length == strlen(right) &&
             strncmp(left, right, length - 1) == 0) ||
            (are_opposites(left, right, &rest) &&
             (*rest.text == '\0' || cs_role_fit(rest.text, CS_ROLE_VERTEX) != CS_FIT_NONE))) {
            CS_PUSH(arena, ends, i - 1);
            CS_PUSH(arena, ends, i);
        }
    }
    return ends.count == 2 ? ends : (cs_indices){0};
}

bool cs_is_title_word(const char *word) {
    static const char *const words[] = {
        "table",    "tab",     "tabelle", "tableau", "figure",   "fig",        "sheet",
        "page",     "example", "version", "groups",  "instance", "experiment", "dataset",
        "appendix", "test",    "run",     "case",    "scenario", "problem",    "terminals"};
    const plain_name given = plain(word);
    bool found = false;
    for (size_t i = 0; i < CS_COUNT(words); i++) {
        found = found || strcmp(given.text, words[i]) == 0;
    }
    return found;
}

bool cs_counts_columns(const cs_text_row *row) {
    const int32_t first = *cs_row_field(row, 0) == '\0';
    bool counts = row->fields.count > first + 1;
    for (int32_t i = first; counts && i < row->fields.count; i++) {
        counts = strcmp(cs_row_field(row, i), cs_format_number(i - first).text) == 0;
    }
    return counts;
}

bool cs_starts_with_column_numbers(const cs_text_table *table) {
    if (table->sample.count < 2 || table->separator == CS_BLANKS) {
        return false;
    }
    const cs_text_row *const row = &table->sample.items[0];
    return cs_counts_columns(row) && row->fields.count - (*cs_row_field(row, 0) == '\0') <= 3;
}

cs_indices cs_columns_for(cs_arena *arena, const cs_text_row *header, cs_role role) {
    cs_indices columns = {0};
    cs_fit best = CS_FIT_PART;
    for (int32_t column = 0; column < header->fields.count; column++) {
        const cs_fit fit = cs_role_fit(header->fields.items[column], role);
        if (fit > best) {
            best = fit;
            columns.count = 0;
        }
        if (fit == best) {
            CS_PUSH(arena, columns, column);
        }
    }
    return columns;
}

int32_t cs_column_for(const cs_text_table *table, const cs_text_row *header, cs_role role) {
    const cs_indices columns = cs_columns_for(table->lines->arena, header, role);
    if (columns.count > 1) {
        CS_REFUSE_AT(table->lines, header->line,
                     "either '%.60s' or '%.60s' could be the %s; give that name to one column%s",
                     cs_row_field(header, columns.items[0]), cs_row_field(header, columns.items[1]),
                     roles[role].own_name,
                     role == CS_ROLE_COST ? ", or choose with --columns" : "");
    }
    return columns.count == 1 ? columns.items[0] : CS_NONE;
}

static bool names_an_index(const cs_text_row *header, int32_t column) {
    return cs_role_fit(cs_row_field(header, column), CS_ROLE_INDEX) != CS_FIT_NONE;
}

void cs_fill_columns(const cs_text_table *table, const cs_text_row *header, int32_t columns[3],
                     const char *advice) {
    cs_indices others = {0};
    for (int32_t column = 0; column < header->fields.count; column++) {
        if (column != columns[0] && column != columns[1] && column != columns[2] &&
            (column > 0 || !names_an_index(header, 0))) {
            CS_PUSH(table->lines->arena, others, column);
        }
    }
    const int32_t needed = (columns[0] == CS_NONE) + (columns[1] == CS_NONE);
    const int32_t wanted = needed + (columns[2] == CS_NONE);
    const bool guessed_third = wanted > needed && others.count == wanted;
    if (others.count < needed || (wanted > 0 && others.count > wanted) ||
        (guessed_third &&
         (others.items[needed] == 0 || names_an_index(header, others.items[needed])))) {
        CS_REFUSE_AT(table->lines, header->line,
                     "the header does not show which of its %d columns to read (%.120s); %s",
                     header->fields.count, header->text, advice);
    }
    for (int32_t i = 0, used = 0; i < 3 && used < others.count; i++) {
        columns[i] = columns[i] == CS_NONE ? others.items[used++] : columns[i];
    }
}
