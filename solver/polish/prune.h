/* Removes the leaves that no requirement needs, dearest chain first. */
#ifndef CS_POLISH_PRUNE_H
#define CS_POLISH_PRUNE_H

#include "polish/workshop.h"

void cs_prune(cs_workshop *shop);

/* The same for a tree that had none at its last commit, in time that depends on the changes. */
void cs_prune_changes(cs_workshop *shop);

#endif
