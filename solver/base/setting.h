/* A table of settings drives parsing, help and the logged configuration of any struct: the solver's
 * options, a family's parameters, a command's flags. A row with a NULL name ends a table. */
#ifndef CS_BASE_SETTING_H
#define CS_BASE_SETTING_H

#include "base/arena.h"

typedef enum cs_setting_kind {
    CS_SETTING_FLAG,    /* bool */
    CS_SETTING_INTEGER, /* int32_t */
    CS_SETTING_LONG,    /* int64_t */
    CS_SETTING_REAL,    /* double */
    CS_SETTING_CHOICE,  /* an enum: the index of a word of `argument`, which is "one|two|three" */
    CS_SETTING_SET,     /* cs_set: any of those words, between commas or plus signs, or "none" */
    CS_SETTING_TEXT     /* const char * */
} cs_setting_kind;

/* Bit i stands for word i. */
typedef uint64_t cs_set;

typedef struct cs_setting {
    const char *name;
    const char *argument; /* its placeholder in help; NULL for a flag */
    cs_setting_kind kind;
    size_t offset;
    const char *initial; /* the default; NULL leaves the field unset: CS_NONE, NAN, NULL or false */
    double least, most;
    const char *help;
} cs_setting;

/* Letter case is ignored, and '-' and '_' are the same. NULL if there is no such row. */
const cs_setting *cs_setting_find(const cs_setting *table, const char *name);

void cs_settings_reset(cs_arena *arena, const cs_setting *table, void *target);

/* Fails with CS_ERROR_USAGE, naming the setting and what it takes. Text is copied to the arena. */
void cs_setting_assign(cs_arena *arena, const cs_setting *setting, void *target, const char *value);

/* The value as cs_setting_assign reads it; NULL if it is unset. */
const char *cs_setting_value(cs_arena *arena, const cs_setting *setting, const void *target);

/* The words of a choice or a set, with the separator between them. */
const char *cs_setting_words(cs_arena *arena, const cs_setting *setting, const char *separator);

bool cs_setting_is_default(cs_arena *arena, const cs_setting *setting, const void *target);

#endif
