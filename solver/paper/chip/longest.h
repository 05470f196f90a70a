/* A longest chip game, for any size. docs/algorithms.md has the proof. */
#ifndef CS_PAPER_CHIP_LONGEST_H
#define CS_PAPER_CHIP_LONGEST_H

#include "paper/chip/board.h"

typedef struct cs_longest_game cs_longest_game;

/* For a new board. Fails with CS_ERROR_USAGE if its constants are beyond the method. */
cs_longest_game *cs_plan_longest_game(cs_arena *arena, const cs_chip_board *board);

/* Adds the next round's choices to an empty move. */
void cs_next_longest_move(cs_arena *arena, cs_longest_game *plan, const cs_chip_board *board,
                          cs_chip_move *move);

#endif
