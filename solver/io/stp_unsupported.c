/* The features of STP that would change the problem, and are refused by name. */
#include "io/stp_sections.h"

#define OTHER_PROBLEM                                                                              \
    "%s (%.60s) are not supported: covsteiner solves undirected graphs with costs on edges only"

static const struct {
    const char *keyword, *feature;
} unsupported_keywords[] = {
    {"Arcs", "directed arcs"}, {"A", "directed arcs"},
    {"AA", "directed arcs"},   {"TP", "prizes"},
    {"RootP", "prizes"},       {"TR", "prizes"},
    {"NW", "vertex weights"},  {"NC", "vertex weights"},
    {"MD", "degree limits"},   {"HopLimit", "hop limits"},
    {"Budget", "budgets"},     {"Obstacles", "obstacles"},
    {"RR", "obstacles"},       {"TL", "leaf terminals"},
    {"TF", "fixed terminals"}, {"Fixed", "presolved offsets"},
};

/* Words that give such a feature away in the name of a section or of the problem. */
static const struct {
    const char *feature;
    const char *words[7];
} unsupported_titles[] = {
    {"prizes", {"prize", "profit", "revenue", "penalt"}},
    {"vertex weights",
     {"nodeweight", "node weight", "node-weight", "vertexweight", "vertex weight",
      "maximum weight"}},
    {"directed arcs", {"arborescence", "arcs"}},
    {"degree limits", {"degree"}},
    {"hop limits", {"hoplimit", "hop limit", "hop constr", "hop-constr", "hopconstr"}},
    {"budgets", {"budget"}},
    {"obstacles", {"obstacle"}},
};

void cs_stp_refuse_unsupported_keyword(const cs_stp *stp, const char *keyword) {
    for (size_t i = 0; i < CS_COUNT(unsupported_keywords); i++) {
        if (cs_same_word(keyword, unsupported_keywords[i].keyword)) {
            CS_REFUSE(stp->lines, OTHER_PROBLEM, unsupported_keywords[i].feature, keyword);
        }
    }
}

void cs_stp_refuse_unsupported_title(const cs_stp *stp, const char *title) {
    for (size_t i = 0; i < CS_COUNT(unsupported_titles); i++) {
        if (cs_mentions(title, unsupported_titles[i].words)) {
            CS_REFUSE(stp->lines, OTHER_PROBLEM, unsupported_titles[i].feature, title);
        }
    }
}

void cs_stp_check_skipped_section(const cs_stp *stp, const char *section) {
    static const char *const words[] = {"group",  "requir", "demand",  "terminal",   "root",
                                        "weight", "cost",   "capacit", "constraint", NULL};
    cs_stp_refuse_unsupported_title(stp, section);
    if (cs_mentions(section, words)) {
        CS_REFUSE(stp->lines,
                  "SECTION %.60s is not known and may change the problem; groups, requirements "
                  "and the root belong in SECTION Terminals",
                  section);
    }
}
