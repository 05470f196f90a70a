#include "exact/methods.h"

#include "dual/cuts/arborescence.h"
#include "exact/branch_and_cut.h"

cs_proof cs_solve_by_cuts(cs_arena *arena, cs_incumbent *best, cs_limits limits) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_program program =
        cs_arborescence_program(scratch, best->problem, best->without, limits.deadline);
    if (best->cases != NULL) {
        program.log = cs_search_log_new(best->cases);
        cs_name_arborescence(&program, program.log);
    }
    const cs_scope scope = {
        true, CS_OPEN_BYTES, cs_search_threads(best),
        best->known == NULL ? NULL : cs_arborescence_of(scratch, &program, best->known), NULL};
    const cs_proof proof = cs_branch_and_cut(scratch, &program, best, limits, scope);
    if (best->cases != NULL) {
        cs_keep_case(best->cases, 0, 1, program.log);
    }
    cs_arena_free(scratch);
    return proof;
}
