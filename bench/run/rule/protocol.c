#include "run/rule/protocol.h"

#include "internal.h"

#include <string.h>

enum { EXCERPT_BYTES = 80 };

static void release(void *value) {
    json_decref(value);
}

/* clang-format off */
const char *cs_rule_question(cs_arena *arena, const cs_json_names *names,
                             const cs_rule_input *input) {
    const cs_residual *const residual = input->residual;
    int32_t in_class[CS_G3 + 1] = {0};
    for (int32_t i = 0; i < residual->group_count; i++) {
        in_class[residual->groups[i].group_class]++;
    }
    json_t *const head = json_pack(
        "{si sI ss so so so si si si si}",
        "iteration", input->iteration,
        "seed", (json_int_t)input->seed,
        "paper_case", cs_case_name(input->paper_case),
        "lp_value", cs_json_number(residual->lp_value),
        "scaling", cs_json_number(residual->constants.scaling),
        "lambda", cs_json_number(residual->constants.lambda),
        "active_groups", residual->group_count,
        "g1", in_class[CS_G1],
        "g2", in_class[CS_G2],
        "g3", in_class[CS_G3]);
    json_t *const record = cs_json_merge(head, cs_residual_json(names, residual));
    return cs_printf(arena, "%s\n", cs_json_text(arena, record));
}
/* clang-format on */

const char *cs_excerpt(cs_arena *arena, const char *text) {
    const size_t length = strcspn(text, "\r\n");
    return cs_printf(arena, "%.*s%s", length > EXCERPT_BYTES ? EXCERPT_BYTES : (int)length, text,
                     length > EXCERPT_BYTES ? "..." : "");
}

typedef struct answer {
    cs_arena *arena;
    const cs_rule_input *input;
    const char *line;
} answer;

static _Noreturn void refuse(const answer *given, const char *fault) {
    cs_fail(given->arena, CS_ERROR_REJECTED, "the rule's answer in iteration %d %s: '%s'",
            given->input->iteration, fault, cs_excerpt(given->arena, given->line));
}

/* 7, 7.0 and "7" name the same vertex. NULL for what is no name. */
static const char *name_in(const json_t *value, cs_number_text *room) {
    if (!json_is_number(value)) {
        return json_string_value(value);
    }
    *room = cs_format_number(json_number_value(value));
    return room->text;
}

static const json_t *nodes_by_name(cs_arena *arena, const cs_json_names *names,
                                   const cs_residual *residual) {
    json_t *const nodes = json_object();
    cs_defer(arena, release, nodes);
    for (int32_t node = 0; node < residual->node_count; node++) {
        json_t *const name = cs_node_json(names, residual, node);
        cs_number_text room;
        const int failed = json_object_set_new(nodes, name_in(name, &room), json_integer(node));
        json_decref(name);
        if (failed) {
            cs_fail(arena, CS_ERROR_MEMORY, "out of memory");
        }
    }
    return nodes;
}

static void read_purchases(const answer *given, const cs_json_names *names, const json_t *list,
                           bool *buy) {
    if (!json_is_array(list)) {
        refuse(given, "must have a list of vertices under \"buy\"");
    }
    const json_t *const nodes = nodes_by_name(given->arena, names, given->input->residual);
    for (size_t i = 0; i < json_array_size(list); i++) {
        cs_number_text room;
        const char *const name = name_in(json_array_get(list, i), &room);
        if (name == NULL) {
            refuse(given, "must name each vertex as \"child\" does, by a number or a string");
        }
        const json_t *const node = json_object_get(nodes, name);
        if (node == NULL) {
            refuse(given, cs_printf(given->arena, "buys %s, which is no vertex of the tree",
                                    cs_excerpt(given->arena, name)));
        }
        buy[json_integer_value(node)] = true;
    }
}

static cs_case read_case(const answer *given, const json_t *value) {
    for (cs_case known = CS_CASE_I; json_is_string(value) && known <= CS_CASE_II; known++) {
        if (strcmp(json_string_value(value), cs_case_name(known)) == 0) {
            return known;
        }
    }
    refuse(given, "must have \"I\" or \"II\" under \"case\"");
}

/* null stands for a key that is left out. */
static const json_t *member(const json_t *object, const char *key) {
    const json_t *const value = json_object_get(object, key);
    return json_is_null(value) ? NULL : value;
}

void cs_read_rule_answer(cs_arena *arena, const cs_json_names *names, const cs_rule_input *input,
                         const char *line, cs_rule_output *output, char *label) {
    const answer given = {arena, input, line};
    const json_t *const object = cs_json_parse(arena, line, NULL);
    if (!json_is_object(object)) {
        refuse(&given, "is not a JSON object (print anything else to standard error)");
    }
    const json_t *const buy = member(object, "buy");
    const json_t *const step = member(object, "case");
    const json_t *const text = member(object, "label");
    if ((buy == NULL) == (step == NULL)) {
        refuse(&given, "must have either \"buy\" or \"case\"");
    }
    if (buy != NULL) {
        read_purchases(&given, names, buy, output->buy);
    } else {
        output->rounding_case = read_case(&given, step);
    }
    if (text != NULL) {
        if (!json_is_string(text) || json_string_length(text) > CS_LONGEST_LABEL) {
            refuse(&given,
                   cs_printf(arena, "must have a string of at most %d bytes under \"label\"",
                             CS_LONGEST_LABEL));
        }
        output->label = memcpy(label, json_string_value(text), json_string_length(text) + 1);
    }
}
