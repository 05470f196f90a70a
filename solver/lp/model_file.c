/* Free MPS, and CPLEX's LP format. */
#include "lp/model_file.h"

#include "base/error.h"
#include "base/lists.h"
#include "base/number.h"

#include <errno.h>
#include <string.h>

int32_t cs_model_add_column(cs_model *model, cs_model_column column) {
    CS_PUSH(model->arena, model->columns, column);
    return model->columns.count - 1;
}

int32_t cs_model_add_row(cs_model *model, cs_model_row row) {
    CS_PUSH(model->arena, model->rows, row);
    return model->rows.count - 1;
}

void cs_model_add_entry(cs_model *model, int32_t row, int32_t column, int32_t coefficient) {
    CS_PUSH(model->arena, model->entry_row, row);
    CS_PUSH(model->arena, model->entry_column, column);
    CS_PUSH(model->arena, model->coefficient, coefficient);
}

static void put_name(FILE *stream, const cs_model_name *name, char letter, int32_t index) {
    if (name->parts[0] == NULL) {
        fprintf(stream, " %c%d", letter, index + 1);
    }
    for (size_t i = 0; i < CS_COUNT(name->parts) && name->parts[i] != NULL; i++) {
        fputc(i == 0 ? ' ' : '.', stream);
        fputs(name->parts[i], stream);
    }
}

static void put_column(FILE *stream, const cs_model *model, int32_t column) {
    put_name(stream, &model->columns.items[column].name, 'x', column);
}

static void put_row(FILE *stream, const cs_model *model, int32_t row) {
    put_name(stream, &model->rows.items[row].name, 'r', row);
}

static void write_mps_columns(FILE *stream, const cs_model *model) {
    const cs_lists entries =
        cs_lists_by_key(model->arena, model->columns.count, model->entry_column.count,
                        model->entry_column.items, NULL);
    fputs("COLUMNS\n", stream);
    for (int32_t j = 0; j < entries.count; j++) {
        const cs_model_column *const column = &model->columns.items[j];
        if (column->integer && (j == 0 || !column[-1].integer)) {
            fputs(" MARKER 'MARKER' 'INTORG'\n", stream);
        }
        if (column->cost != 0 || cs_list_size(&entries, j) == 0) {
            put_column(stream, model, j);
            fprintf(stream, " cost %s\n", cs_format_number(column->cost).text);
        }
        for (int32_t i = entries.start[j]; i < entries.start[j + 1]; i++) {
            put_column(stream, model, j);
            put_row(stream, model, model->entry_row.items[entries.items[i]]);
            fprintf(stream, " %d\n", model->coefficient.items[entries.items[i]]);
        }
        if (column->integer && (j + 1 == entries.count || !column[1].integer)) {
            fputs(" MARKER 'MARKER' 'INTEND'\n", stream);
        }
    }
}

static void write_mps(FILE *stream, const cs_model *model) {
    static const char *const senses[] = {
        [CS_AT_LEAST] = " G", [CS_AT_MOST] = " L", [CS_EQUAL] = " E"};
    /* The word FREE is how COIN-OR's readers tell the format. */
    fputs("NAME covsteiner FREE\nROWS\n N cost\n", stream);
    for (int32_t i = 0; i < model->rows.count; i++) {
        fputs(senses[model->rows.items[i].sense], stream);
        put_row(stream, model, i);
        fputc('\n', stream);
    }
    write_mps_columns(stream, model);
    fputs("RHS\n", stream);
    for (int32_t i = 0; i < model->rows.count; i++) {
        if (model->rows.items[i].bound != 0) {
            fputs(" rhs", stream);
            put_row(stream, model, i);
            fprintf(stream, " %d\n", model->rows.items[i].bound);
        }
    }
    fputs("BOUNDS\n", stream);
    for (int32_t j = 0; j < model->columns.count; j++) {
        fputs(" UP bound", stream);
        put_column(stream, model, j);
        fprintf(stream, " %d\n", model->columns.items[j].upper);
    }
    fputs("ENDATA\n", stream);
}

/* Readers limit a line to 510 characters, so a sum goes on after a few terms. */
static void put_term(FILE *stream, const cs_model *model, int32_t place, double coefficient,
                     int32_t column) {
    enum { TERMS_ON_A_LINE = 3 };
    const double size = coefficient < 0 ? -coefficient : coefficient;
    fprintf(stream, "%s %c", place > 0 && place % TERMS_ON_A_LINE == 0 ? "\n  " : "",
            coefficient < 0 ? '-' : '+');
    if (size != 1) {
        fprintf(stream, " %s", cs_format_number(size).text);
    }
    put_column(stream, model, column);
}

/* The format has no empty sum, so such a row or objective gets a term with the coefficient 0. */
static void write_lp(FILE *stream, const cs_model *model) {
    static const char *const senses[] = {
        [CS_AT_LEAST] = ">=", [CS_AT_MOST] = "<=", [CS_EQUAL] = "="};
    fputs("Minimize\n cost:", stream);
    for (int32_t j = 0, place = 0; j < model->columns.count; j++) {
        if (model->columns.items[j].cost != 0 || (place == 0 && j + 1 == model->columns.count)) {
            put_term(stream, model, place++, model->columns.items[j].cost, j);
        }
    }
    fputs("\nSubject To\n", stream);
    const cs_lists entries = cs_lists_by_key(model->arena, model->rows.count,
                                             model->entry_row.count, model->entry_row.items, NULL);
    for (int32_t i = 0; i < entries.count; i++) {
        put_row(stream, model, i);
        fputc(':', stream);
        for (int32_t k = 0; k < cs_list_size(&entries, i); k++) {
            const int32_t entry = entries.items[entries.start[i] + k];
            put_term(stream, model, k, model->coefficient.items[entry],
                     model->entry_column.items[entry]);
        }
        if (cs_list_size(&entries, i) == 0) {
            put_term(stream, model, 0, 0, 0);
        }
        fprintf(stream, " %s %d\n", senses[model->rows.items[i].sense], model->rows.items[i].bound);
    }
    fputs("Bounds\n", stream);
    for (int32_t j = 0; j < model->columns.count; j++) {
        put_column(stream, model, j);
        fprintf(stream, " <= %d\n", model->columns.items[j].upper);
    }
    fputs("General\n", stream);
    for (int32_t j = 0; j < model->columns.count; j++) {
        if (model->columns.items[j].integer) {
            put_column(stream, model, j);
            fputc('\n', stream);
        }
    }
    fputs("End\n", stream);
}

void cs_model_write(const cs_model *model, cs_model_format format, FILE *stream) {
    (format == CS_MODEL_MPS ? write_mps : write_lp)(stream, model);
    if (fflush(stream) != 0 || ferror(stream)) {
        cs_fail(model->arena, CS_ERROR_IO, "cannot write the LP: %s", strerror(errno));
    }
}
