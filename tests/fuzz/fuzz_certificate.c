/* covsteiner-check, on an instance, a certificate and perhaps a solution, with a line "===="
 * between them. What it proves must hold for the instance that the solver reads from the same text.
 */
#include "fuzzing.h"

#include "../support/certificate_checker.h"

#include <stdlib.h>
#include <string.h>

void fuzz(cs_arena *arena, cs_text input) {
    static const char divider[] = "\n====\n";
    checker_call call = {0};
    char *start = input.bytes;
    for (int i = 0; i < 3 && start != NULL; i++) {
        char *const end = strstr(start, divider);
        call.files[i] = start;
        call.sizes[i] = (size_t)((end != NULL ? end : input.bytes + input.size) - start);
        start = end != NULL ? end + strlen(divider) : NULL;
        if (end != NULL) {
            *end = '\0';
        }
    }
    call.files[1] = call.files[1] != NULL ? call.files[1] : "";
    const checker_verdict verdict = run_checker(call);
    if (verdict.status != 0) {
        return;
    }
    cs_options *const options = cs_default_options(arena);
    options->format = CS_FORMAT_STP;
    options->algorithm = "exact";
    const cs_instance *const instance =
        cs_parse_instance(arena, (cs_text){"input", input.bytes, call.sizes[0]}, options);
    cs_result *result = NULL;
    if (cs_solve(instance, options, NULL, &result, NULL) == CS_OK &&
        verdict.bound > result->solution.cost * (1 + 1e-12) + 1e-300) {
        abort();
    }
    cs_result_free(result);
}
