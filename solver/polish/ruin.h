/* Takes a tree apart around a random place. */
#ifndef CS_POLISH_RUIN_H
#define CS_POLISH_RUIN_H

#include "polish/workshop.h"

/* Removes a few key paths that lie close together, and perhaps small pieces that this cuts off.
 * The root stays; without one, nothing may be left. Sets the stumps. */
void cs_ruin(cs_workshop *shop);

/* Removes everything but the root. */
void cs_raze(cs_workshop *shop);

/* Fills shop->seen with the piece that holds v. False, with only a part there, if the piece has
 * more than `most` vertices. */
bool cs_list_piece(cs_workshop *shop, int32_t v, int64_t most);

#endif
