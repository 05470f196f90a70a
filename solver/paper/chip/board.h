/* The rules of the chip game (section 3 of the paper). Strategies change the board only through
 * cs_chip_apply. */
#ifndef CS_PAPER_CHIP_BOARD_H
#define CS_PAPER_CHIP_BOARD_H

#include "base/arena.h"

enum { CS_MAX_CHIP_GROUPS = 10000000 };
#define CS_LEAST_CHIP_SHARE 0.001

typedef struct cs_chip_board {
    double cover, share; /* of a chosen group's chips, and of the active groups */
    int32_t group_count;
    int32_t *chips;
    int32_t active_count;
    int32_t *active; /* the groups with chips, ascending */
    int64_t chips_left;
    bool *chosen; /* all false between moves */
} cs_chip_board;

typedef struct cs_chip_choice {
    int32_t group;
    int32_t chips; /* that it is left with */
} cs_chip_choice;

typedef CS_VECTOR(cs_chip_choice) cs_chip_move;

/* Both counts are positive. */
cs_chip_board cs_chip_board_new(cs_arena *arena, int32_t groups, int32_t chips, double cover,
                                double share);

/* The fewest groups that a move may choose. */
int32_t cs_chip_quota(const cs_chip_board *board);

/* The most that a group of `chips` may keep when it is chosen. */
int32_t cs_chips_kept(int32_t chips, double cover);

/* How often such a group can be chosen: 1 + floor(log chips) for a cover of 1/2. */
int32_t cs_chip_levels(int32_t chips, double cover);

/* Plays one round. An illegal move fails with CS_ERROR_REJECTED, and ends the game. */
cs_chip_round cs_chip_apply(cs_arena *arena, cs_chip_board *board, const cs_chip_move *move);

/* ---- longest.c: a longest game, for any size ------------------------------------------------- */

typedef struct cs_longest_game cs_longest_game;

/* For a new board. Fails with CS_ERROR_USAGE if its constants are beyond the method. */
cs_longest_game *cs_plan_longest_game(cs_arena *arena, const cs_chip_board *board);

/* Adds the next round's choices to an empty move. */
void cs_next_longest_move(cs_arena *arena, cs_longest_game *plan, const cs_chip_board *board,
                          cs_chip_move *move);

#endif
