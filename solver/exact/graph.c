#include "exact/methods.h"

#include "dual/cuts/arborescence.h"
#include "dual/lagrangian_ascent.h"
#include "exact/branch_and_cut.h"

/* On fewer edges, the relaxation passes the deepening's bound within a second. */
enum { MANY_EDGES = 20000 };

cs_proof cs_solve_by_cuts(cs_arena *arena, cs_incumbent *best, cs_limits limits) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_lagrangian_ascent deepening = cs_lagrangian_ascent_of(best->problem);
    while (best->problem->edge_count > MANY_EDGES && !deepening.is_done &&
           !cs_expired(limits.deadline)) {
        cs_continue_ascent(scratch, &deepening, limits.deadline);
        cs_offer_bound(best, deepening.bound);
    }
    cs_proof proof = {.complete = deepening.bound >= cs_strict_cutoff(best)};
    if (!proof.complete && !cs_expired(limits.deadline)) {
        const cs_program program = cs_arborescence_program(scratch, best->problem, limits.deadline);
        proof = cs_branch_and_cut(scratch, &program, best, limits, (cs_scope){true, CS_OPEN_BYTES});
    }
    proof.lower_bound = proof.lower_bound > deepening.bound ? proof.lower_bound : deepening.bound;
    cs_arena_free(scratch);
    return proof;
}
