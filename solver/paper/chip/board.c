#include "paper/chip/board.h"

#include "base/error.h"

#include <math.h>

cs_chip_board cs_chip_board_new(cs_arena *arena, int32_t groups, int32_t chips, double cover,
                                double share) {
    const cs_chip_board board = {.cover = cover,
                                 .share = share,
                                 .group_count = groups,
                                 .chips = cs_filled(arena, groups, chips),
                                 .active_count = groups,
                                 .active = CS_NEW(arena, int32_t, groups),
                                 .chips_left = (int64_t)groups * chips,
                                 .chosen = CS_NEW(arena, bool, groups)};
    for (int32_t g = 0; g < groups; g++) {
        board.active[g] = g;
    }
    return board;
}

/* Rounded up, but 0.28 of 25 is 7 although the product of the doubles is above it. */
static int32_t share_of(double share, int32_t count) {
    return (int32_t)ceil(share * count * (1 - 1e-12));
}

int32_t cs_chip_quota(const cs_chip_board *board) {
    return share_of(board->share, board->active_count);
}

int32_t cs_chips_kept(int32_t chips, double cover) {
    return chips - share_of(cover, chips);
}

int32_t cs_chip_levels(int32_t chips, double cover) {
    int32_t levels = 0;
    for (; chips > 0; chips = cs_chips_kept(chips, cover)) {
        levels++;
    }
    return levels;
}

static void check_choice(cs_arena *arena, const cs_chip_board *board, cs_chip_choice choice) {
    const int32_t g = choice.group;
    if (g < 0 || g >= board->group_count) {
        cs_fail(arena, CS_ERROR_REJECTED, "there is no group with index %d", g);
    }
    if (board->chosen[g]) {
        cs_fail(arena, CS_ERROR_REJECTED, "group %d is chosen twice", g + 1);
    }
    if (board->chips[g] == 0) {
        cs_fail(arena, CS_ERROR_REJECTED, "group %d is not active", g + 1);
    }
    const int32_t most = cs_chips_kept(board->chips[g], board->cover);
    if (choice.chips < 0 || choice.chips > most) {
        cs_fail(arena, CS_ERROR_REJECTED, "group %d must keep from 0 to %d of its %d chips, not %d",
                g + 1, most, board->chips[g], choice.chips);
    }
}

cs_chip_round cs_chip_apply(cs_arena *arena, cs_chip_board *board, const cs_chip_move *move) {
    if (board->active_count == 0) {
        cs_fail(arena, CS_ERROR_REJECTED, "the game is over");
    }
    if (move->count < cs_chip_quota(board)) {
        cs_fail(arena, CS_ERROR_REJECTED, "a move needs %d of the %d active groups, not %d",
                cs_chip_quota(board), board->active_count, move->count);
    }
    for (int32_t i = 0; i < move->count; i++) {
        const cs_chip_choice choice = move->items[i];
        check_choice(arena, board, choice);
        board->chosen[choice.group] = true;
        board->chips_left -= board->chips[choice.group] - choice.chips;
        board->chips[choice.group] = choice.chips;
    }
    int32_t still_active = 0;
    for (int32_t i = 0; i < board->active_count; i++) {
        const int32_t g = board->active[i];
        board->chosen[g] = false;
        if (board->chips[g] > 0) {
            board->active[still_active++] = g;
        }
    }
    board->active_count = still_active;
    return (cs_chip_round){move->count, still_active, board->chips_left};
}
