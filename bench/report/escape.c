#include "report/escape.h"

#include "util/text.h"

#include <inttypes.h>
#include <string.h>

/* Writes a stand-in for the character and returns true, or returns false to keep it. */
typedef bool replacer(FILE *stream, uint32_t character, char following);

static void write_replacing(FILE *stream, const char *text, replacer *replace) {
    while (*text != '\0') {
        const char *const start = text;
        const uint32_t character = cs_next_character(&text);
        if (cs_is_control(character)) {
            fputc(' ', stream);
        } else if (replace == NULL || !replace(stream, character, *text)) {
            fwrite(start, 1, (size_t)(text - start), stream);
        }
    }
}

static bool is_among(uint32_t character, const char *set) {
    return character != 0 && character < 0x80 && strchr(set, (int)character) != NULL;
}

void cs_escape_plain(FILE *stream, const char *text) {
    write_replacing(stream, text, NULL);
}

static bool replace_for_html(FILE *stream, uint32_t character, char following) {
    (void)following;
    if (!is_among(character, "<>&\"'")) {
        return false;
    }
    fputs(character == '<'   ? "&lt;"
          : character == '>' ? "&gt;"
          : character == '&' ? "&amp;"
          : character == '"' ? "&quot;"
                             : "&#39;",
          stream);
    return true;
}

void cs_escape_html(FILE *stream, const char *text) {
    write_replacing(stream, text, replace_for_html);
}

static bool replace_for_markdown(FILE *stream, uint32_t character, char following) {
    if (is_among(character, "<&")) {
        return replace_for_html(stream, character, following);
    }
    if (is_among(character, "\\`*_[]|~$")) {
        fputc('\\', stream);
    }
    return false;
}

void cs_escape_markdown(FILE *stream, const char *text) {
    write_replacing(stream, text, replace_for_markdown);
}

static bool replace_for_gnuplot(FILE *stream, uint32_t character, char following) {
    (void)following;
    /* gnuplot runs what is in backticks, even in a string, but before it decodes octal. After a
     * leading zero it reads three more digits. */
    if (!is_among(character, "`\"'\\@#$")) {
        return false;
    }
    fprintf(stream, "\\%04" PRIo32, character);
    return true;
}

void cs_escape_gnuplot(FILE *stream, const char *text) {
    write_replacing(stream, text, replace_for_gnuplot);
}

static const struct {
    uint32_t character;
    const char *latex;
} latex_symbols[] = {
    {U'\\', "\\textbackslash{}"},
    {U'~', "\\textasciitilde{}"},
    {U'^', "\\textasciicircum{}"},
    {U'`', "\\textasciigrave{}"},
    {U'\'', "\\textquotesingle{}"},
    {U'"', "\\texttt{\\char34}"},
    {U'<', "\\textless{}"},
    {U'>', "\\textgreater{}"},
    {U'|', "\\textbar{}"},
    /* At the start of a row, the line break before it would take these two as its own. */
    {U'[', "{[}"},
    {U'*', "{*}"},
    {U'–', "--"},
    {U'—', "---"},
    {U'‘', "`"},
    {U'’', "'"},
    {U'“', "``"},
    {U'”', "''"},
    {U'…', "\\dots{}"},
    {U'′', "$'$"},
    {U'″', "$''$"},
    {U'⁻', "$^-$"},
    {U'·', "$\\cdot$"},
    {U'×', "$\\times$"},
    {U'−', "$-$"},
    {U'±', "$\\pm$"},
    {U'≤', "$\\le$"},
    {U'≥', "$\\ge$"},
    {U'≠', "$\\ne$"},
    {U'≈', "$\\approx$"},
    {U'→', "$\\to$"},
    {U'∞', "$\\infty$"},
    {U'√', "$\\surd$"},
    {U'⌊', "$\\lfloor$"},
    {U'⌋', "$\\rfloor$"},
    {U'⌈', "$\\lceil$"},
    {U'⌉', "$\\rceil$"},
    {U'½', "$\\frac12$"},
    {U'ℓ', "$\\ell$"},
    {U'β', "$\\beta$"},
    {U'γ', "$\\gamma$"},
    {U'ρ', "$\\rho$"},
    {U'τ', "$\\tau$"},
    {U'α', "$\\alpha$"},
    {U'δ', "$\\delta$"},
    {U'ε', "$\\varepsilon$"},
    {U'λ', "$\\lambda$"},
    {U'μ', "$\\mu$"},
    {U'σ', "$\\sigma$"},
    {U'χ', "$\\chi$"},
    {U'Δ', "$\\Delta$"},
    {U'Θ', "$\\Theta$"},
    {U'Σ', "$\\Sigma$"},
    {U'Ω', "$\\Omega$"},
};

/* The accented letters that LaTeX can set in its default font encoding. */
static bool is_latex_letter(uint32_t character) {
    const char *lacking = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
    while (*lacking != '\0') {
        if (cs_next_character(&lacking) == character) {
            return false;
        }
    }
    return character >= U'À' && character <= U'ž';
}

static bool replace_for_latex(FILE *stream, uint32_t character, char following) {
    static const uint32_t small_digits[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉";
    for (int i = 0; small_digits[i] != 0; i++) {
        if (small_digits[i] == character) {
            fprintf(stream, "$%c%d$", i < 10 ? '^' : '_', i % 10);
            return true;
        }
    }
    for (size_t i = 0; i < CS_COUNT(latex_symbols); i++) {
        if (latex_symbols[i].character == character) {
            fputs(latex_symbols[i].latex, stream);
            return true;
        }
    }
    if (is_among(character, "#$%&_{}")) {
        fprintf(stream, "\\%c", (char)character);
    } else if (character == '-' && following == '-') {
        fputs("-{}", stream);
    } else if (character >= 0x80 && !is_latex_letter(character)) {
        fprintf(stream, "{[}U+%04" PRIX32 "]", character);
    } else {
        return false;
    }
    return true;
}

void cs_escape_latex(FILE *stream, const char *text) {
    write_replacing(stream, text, replace_for_latex);
}
