#include "fuzzing.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void fault(const char *what, const char *detail) {
    fprintf(stderr, "fault: %s\n%s\n", what, detail);
    abort();
}

void must_succeed(cs_arena *arena, cs_body *body, void *data) {
    cs_error error;
    if (cs_try(arena, body, data, &error) != CS_OK) {
        fault("what was written cannot be read", error.cause);
    }
}

void check_same_text(cs_text a, cs_text b) {
    if (a.size != b.size || memcmp(a.bytes, b.bytes, a.size) != 0) {
        fault("what was written reads back as something else", b.bytes);
    }
}

static void read_back(cs_arena *arena, void *data) {
    const cs_text *const text = data;
    check_same_text(*text, cs_instance_text(arena, cs_parse_instance(arena, *text, NULL)));
}

void check_round_trip(cs_arena *arena, const cs_instance *instance) {
    cs_text text = cs_instance_text(arena, instance);
    must_succeed(arena, read_back, &text);
}

typedef struct sample {
    const uint8_t *bytes;
    size_t size;
} sample;

static void run(cs_arena *arena, void *data) {
    const sample *const given = data;
    char *const bytes = CS_NEW(arena, char, (int64_t)given->size + 1);
    fuzz(arena, (cs_text){"input", memcpy(bytes, given->bytes, given->size), given->size});
}

static void ask_libfuzzer_to_stop(int number) {
    (void)number;
    raise(SIGUSR1);
}

/* libFuzzer's own limit counts wall time, so run.sh has the kernel count CPU time instead. */
__attribute__((constructor)) static void stop_at_the_cpu_limit(void) {
    signal(SIGXCPU, ask_libfuzzer_to_stop);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    cs_error error;
    const cs_code code = cs_try(NULL, run, &(sample){bytes, size}, &error);
    if (code != CS_OK && (code > CS_ERROR_REJECTED || error.cause[0] == '\0')) {
        fault(cs_code_message(code), error.cause);
    }
    return 0;
}
