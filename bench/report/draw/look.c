#include "report/draw/look.h"

#include "util/printable.h"

#include <math.h>

#define SOLID_SAMPLE "&#9473;&#9473;&#9473;"
#define DASHED_SAMPLE "&#9592;&#9592;&#9592;"
#define DOTTED_SAMPLE "&#9481;&#9481;&#9481;"

/* Hues, as shares of the colour circle. Steps of the golden ratio keep any few groups apart. */
#define BLUE 0.62
#define GOLDEN_RATIO 0.6180339887

cs_stroke cs_tree_stroke(cs_arena *arena, const cs_subject *subject, int32_t iteration) {
    if (subject->iteration_count == 0) {
        return (cs_stroke){"black", "solid", SOLID_SAMPLE};
    }
    if (iteration == CS_NONE) {
        return (cs_stroke){"black", "dotted", DOTTED_SAMPLE};
    }
    /* From blue for the first iteration to red for the last. */
    const double progress = iteration / fmax(1, subject->iteration_count - 1);
    const char *const colour = cs_printf(arena, "%.3f 0.9 0.75", BLUE * (1 - progress));
    return subject->cases[iteration] == CS_CASE_I ? (cs_stroke){colour, "solid", SOLID_SAMPLE}
                                                  : (cs_stroke){colour, "dashed", DASHED_SAMPLE};
}

const char *cs_group_colour(cs_arena *arena, int32_t group) {
    return cs_printf(arena, "%.3f 0.35 1", fmod(0.12 + group * GOLDEN_RATIO, 1));
}

/* NULL if the byte stands for itself. Graphviz expands \N and its like even in these labels. */
static const char *escape_of(char byte) {
    switch (byte) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '"':
        return "&quot;";
    case ']':
        return "&#93;";
    case '\\':
        return "\\\\";
    case '\n':
        return " ";
    default:
        return NULL;
    }
}

const char *cs_label_text(cs_arena *arena, const char *text, int32_t most) {
    const char *label = "";
    int32_t characters = 0;
    for (const char *at = cs_printable(arena, text); *at != '\0'; at++) {
        const bool continues_character = ((unsigned char)*at & 0xc0) == 0x80;
        if (!continues_character && ++characters > most) {
            return cs_printf(arena, "%s&#8230;", label);
        }
        const char *const escape = escape_of(*at);
        label = cs_printf(arena, "%s%s", label, escape != NULL ? escape : (char[]){*at, '\0'});
    }
    return characters > 0 ? label : " ";
}
