#include "exact/methods.h"

#include "dual/cuts/arborescence.h"
#include "exact/branch_and_cut.h"

cs_proof cs_solve_by_cuts(cs_arena *arena, cs_incumbent *best, cs_limits limits) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_program program =
        cs_arborescence_program(scratch, best->problem, best->without, limits.deadline);
    const cs_proof proof =
        cs_branch_and_cut(scratch, &program, best, limits, (cs_scope){true, CS_OPEN_BYTES});
    cs_arena_free(scratch);
    return proof;
}
