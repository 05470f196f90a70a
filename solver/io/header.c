#include "io/header.h"

#include <string.h>

/* Names are compared in lower case, without anything but their letters and digits. */
static const struct {
    const char *own_name;
    const char *names[24]; /* each may also be followed by "id" or "name" */
    const char *parts[10]; /* anywhere in a name */
} roles[] = {
    [CS_ROLE_END] = {"source",
                     {"source",  "target", "u",    "v",        "from",        "to",
                      "src",     "dst",    "dest", "origin",   "destination", "tail",
                      "head",    "start",  "end",  "node1",    "node2",       "vertex1",
                      "vertex2", "v1",     "v2",   "fromnode", "tonode"},
                     {NULL}},
    [CS_ROLE_COST] = {"cost",
                      {"w", "wt", "len", "dist", "km", "miles", "value"},
                      {"cost", "weight", "length", "distance", "price"}},
    [CS_ROLE_GROUP] = {"group",
                       {"g", "set", "class", "cluster", "category", "team", "region", "zone",
                        "gruppe", "groupe", "grupo"},
                       {"group"}},
    [CS_ROLE_VERTEX] = {"vertex",
                        {"v", "vertex", "vertices", "node", "nodes", "member", "members",
                         "terminal", "point", "site", "city", "station", "location", "knoten",
                         "sommet", "nodo"},
                        {NULL}},
    [CS_ROLE_REQUIREMENT] = {"requirement",
                             {"r", "k", "req", "min", "minimum"},
                             {"requir", "need", "demand", "quota"}},
    [CS_ROLE_INDEX] = {"index", {"", "index", "unnamed0", "row", "no", "nr", "edge"}, {NULL}},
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

int32_t cs_role_fit(const char *name, cs_role role) {
    const plain_name given = plain(name);
    if (role != CS_ROLE_END && strcmp(given.text, roles[role].own_name) == 0) {
        return 2;
    }
    for (const char *const *known = roles[role].names; *known != NULL; known++) {
        if (strncmp(given.text, *known, strlen(*known)) == 0) {
            const char *const rest = given.text + strlen(*known);
            if (*rest == '\0' || strcmp(rest, "id") == 0 ||
                (**known != '\0' && strcmp(rest, "name") == 0)) {
                return 1;
            }
        }
    }
    return cs_mentions(given.text, roles[role].parts);
}

cs_indices cs_columns_for(cs_arena *arena, const cs_row *header, cs_role role) {
    cs_indices columns = {0};
    int32_t best = 1;
    for (int32_t column = 0; column < header->fields.count; column++) {
        const int32_t fit = cs_role_fit(header->fields.items[column], role);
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

int32_t cs_column_for(const cs_table *table, const cs_row *header, cs_role role) {
    const cs_indices columns = cs_columns_for(table->lines->arena, header, role);
    if (columns.count > 1) {
        CS_REFUSE_AT(table->lines, header->line,
                     "either '%.60s' or '%.60s' could be the %s; give that name to one column",
                     cs_cell(header, columns.items[0]), cs_cell(header, columns.items[1]),
                     roles[role].own_name);
    }
    return columns.count == 1 ? columns.items[0] : CS_NONE;
}

cs_indices cs_other_columns(cs_arena *arena, const cs_row *header, const int32_t taken[3]) {
    cs_indices columns = {0};
    for (int32_t column = 0; column < header->fields.count; column++) {
        if (column != taken[0] && column != taken[1] && column != taken[2] &&
            (columns.count > 0 || cs_role_fit(cs_cell(header, column), CS_ROLE_INDEX) == 0)) {
            CS_PUSH(arena, columns, column);
        }
    }
    return columns;
}
