#include "base/error.h"

#include <stdarg.h>

static const char *const messages[] = {
    [CS_OK] = "no error",
    [CS_ERROR_INPUT] = "bad input",
    [CS_ERROR_USAGE] = "bad usage",
    [CS_ERROR_INFEASIBLE] = "infeasible instance",
    [CS_ERROR_REJECTED] = "rejected",
    [CS_ERROR_TIMEOUT] = "out of time",
    [CS_ERROR_MEMORY] = "out of memory",
    [CS_ERROR_LP] = "LP failure",
    [CS_ERROR_IO] = "output failure",
    [CS_ERROR_INTERNAL] = "internal error",
    [CS_ERROR_RULE] = "faulty rounding rule",
};

const char *cs_code_message(cs_code code) {
    return (size_t)code < CS_COUNT(messages) ? messages[code] : "unknown error";
}

void cs_fail(cs_arena *arena, cs_code code, const char *format, ...) {
    cs_error error = {.code = code};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error.cause, sizeof error.cause, format, arguments);
    va_end(arguments);
    cs_raise(arena, &error);
}

void cs_fail_at(cs_arena *arena, cs_code code, const char *file, int64_t line, const char *format,
                ...) {
    cs_error error = {.code = code, .line = line};
    snprintf(error.file, sizeof error.file, "%s", file);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error.cause, sizeof error.cause, format, arguments);
    va_end(arguments);
    cs_raise(arena, &error);
}
