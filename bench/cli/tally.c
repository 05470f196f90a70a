#include "cli/tally.h"

void cs_print_tally(const cs_tally *tally, double seconds) {
    fprintf(stderr, "%d run%s: %d done before", tally->total, tally->total == 1 ? "" : "s",
            tally->total - tally->to_do);
    int32_t by_others = tally->finished - tally->games;
    for (int32_t status = 0; status < CS_STATUS_COUNT; status++) {
        by_others -= tally->statuses[status];
        if (tally->statuses[status] > 0) {
            fprintf(stderr, ", %d %s", tally->statuses[status], cs_status_names[status]);
        }
    }
    if (tally->games > 0) {
        fprintf(stderr, ", %d chip game%s", tally->games, tally->games == 1 ? "" : "s");
    }
    if (by_others > 0) {
        fprintf(stderr, ", %d done by another runner", by_others);
    }
    if (tally->finished < tally->to_do) {
        fprintf(stderr, ", %d to do", tally->to_do - tally->finished);
    }
    fprintf(stderr, "; %.2f s", seconds);
    if (tally->logging_seconds > 0) {
        fprintf(stderr, ", of which logging %.2f s", tally->logging_seconds);
    }
    fputc('\n', stderr);
}

/* clang-format off */
json_t *cs_tally_json(const cs_tally *tally, double seconds) {
    json_t *const statuses = json_object();
    for (int32_t status = 0; status < CS_STATUS_COUNT; status++) {
        json_object_set_new(statuses, cs_status_names[status],
                            json_integer(tally->statuses[status]));
    }
    return json_pack(
        "{si si si so si so so}",
        "runs", tally->total,
        "done_before", tally->total - tally->to_do,
        "to_do", tally->to_do - tally->finished,
        "statuses", statuses,
        "games", tally->games,
        "seconds", cs_json_number(seconds),
        "logging_seconds", cs_json_number(tally->logging_seconds));
}
/* clang-format on */
