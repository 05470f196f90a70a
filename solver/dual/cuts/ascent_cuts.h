/* Starts the relaxation from the cuts of a dual ascent, as Polzin and Vahdati Daneshmand do
 * ("Improved algorithms for the Steiner problem in networks", 2001). Separation needs hundreds of
 * rounds to find as many layers on a grid. */
#ifndef CS_DUAL_CUTS_ASCENT_CUTS_H
#define CS_DUAL_CUTS_ASCENT_CUTS_H

#include "dual/cuts/directed_cuts.h"

/* Adds them as the rows' warm start. It adds none if they are too large, or a group needs some but
 * not all of its members, where an ascent is weak. */
void cs_add_ascent_cuts(const cs_digraph *graph, cs_indices roots, cs_rows *rows);

#endif
