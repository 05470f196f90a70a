/* Text that stays text: each function writes valid UTF-8 so that its reader takes none of it as a
 * command, a formula or markup. */
#ifndef CS_REPORT_ESCAPE_H
#define CS_REPORT_ESCAPE_H

#include <stdio.h>

typedef void cs_escape(FILE *stream, const char *text);

/* These write a control character as a space. */
void cs_escape_plain(FILE *stream, const char *text);
void cs_escape_markdown(FILE *stream, const char *text);
void cs_escape_html(FILE *stream, const char *text);

/* Needs no package under pdflatex. A character that its fonts lack is written as [U+4E2D]. */
void cs_escape_latex(FILE *stream, const char *text);

/* The inside of a string in double quotes, to be shown with `noenhanced`. */
void cs_escape_gnuplot(FILE *stream, const char *text);

#endif
