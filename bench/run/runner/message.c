/* A message is its struct as it lies in memory, then what each pointer leads to. One function per
 * struct lists those pointers, for measuring, writing and reading alike. */
#include "run/runner/message.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

typedef enum direction { MEASURING, WRITING, READING } direction;

typedef struct wire {
    direction way;
    char *bytes;
    size_t at;
} wire;

typedef void carrier(wire *line, void *item);

/* Every part starts at a multiple of this, so that a reader can use it where it lies. */
enum { ALIGNMENT = sizeof(size_t) };

/* Gives the place of the part in the message. */
static void *carry(wire *line, const void *part, size_t size) {
    char *const place = line->way == MEASURING ? NULL : line->bytes + line->at;
    if (line->way == WRITING && size > 0) {
        memcpy(place, part, size);
    }
    line->at += (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    return place;
}

#define CARRY(line, pointer, count)                                                                \
    do {                                                                                           \
        void *const carried = carry(line, pointer, (size_t)(count) * sizeof *(pointer));           \
        (pointer) = (line)->way == READING && (pointer) != NULL ? carried : (pointer);             \
    } while (0)

static void carry_text(wire *line, const char **text) {
    if (*text != NULL) {
        const size_t size = strlen(line->way == READING ? line->bytes + line->at : *text) + 1;
        CARRY(line, *text, size);
    }
}

static void carry_job(wire *line, void *item) {
    cs_job *const job = item;
    carry_text(line, &job->options);
    carry_text(line, &job->directory);
    carry_text(line, &job->call);
    carry_text(line, &job->file);
    carry_text(line, &job->reading);
}

static void carry_report(wire *line, void *item) {
    cs_job_report *const report = item;
    cs_log *const log = &report->log;
    report->instance.summary.name = NULL;
    log->arena = NULL;
    carry_text(line, &report->fault);
    carry_text(line, &report->outcome.reason);
    carry_text(line, &report->outcome.solution);
    carry_text(line, &report->outcome.bought_in);
    CARRY(line, report->outcome.stages, report->outcome.stage_count);
    CARRY(line, report->instance.stp_gzip, report->instance.stp_gzip_size);
    CARRY(line, log->attempts.items, log->attempts.count);
    CARRY(line, log->iterations.items, log->iterations.count);
    CARRY(line, log->steps.items, log->steps.count);
    CARRY(line, log->labels.items, log->labels.count);
    CARRY(line, log->edges.items, log->edges.count);
    CARRY(line, log->members.items, log->members.count);
    CARRY(line, log->measurements.items, log->measurements.count);
    CARRY(line, log->improvements.items, log->improvements.count);
    CARRY(line, log->bounds.items, log->bounds.count);
    CARRY(line, report->game.rounds, report->game.round_count);
}

static bool transfer(int descriptor, char *bytes, size_t size, direction way) {
    while (size > 0) {
        const ssize_t moved =
            way == WRITING ? write(descriptor, bytes, size) : read(descriptor, bytes, size);
        if (moved == 0 || (moved < 0 && errno != EINTR)) {
            return false;
        }
        bytes += moved > 0 ? moved : 0;
        size -= moved > 0 ? (size_t)moved : 0;
    }
    return true;
}

static void carry_message(wire *line, size_t total, void *item, size_t size, carrier *carry_parts) {
    carry(line, &total, sizeof total);
    const void *const head = carry(line, item, size);
    if (line->way == READING) {
        memcpy(item, head, size);
    }
    carry_parts(line, item);
}

static cs_bytes message_of(cs_arena *arena, void *item, size_t size, carrier *carry_parts) {
    wire measured = {.way = MEASURING};
    carry_message(&measured, 0, item, size, carry_parts);
    wire line = {WRITING, CS_NEW(arena, char, (int64_t)measured.at), 0};
    carry_message(&line, measured.at, item, size, carry_parts);
    return (cs_bytes){line.bytes, line.at};
}

bool cs_send_job(cs_arena *arena, int descriptor, cs_job job) {
    const cs_bytes message = message_of(arena, &job, sizeof job, carry_job);
    return transfer(descriptor, message.items, message.size, WRITING);
}

bool cs_send_report(cs_arena *arena, int descriptor, cs_job_report report) {
    const cs_bytes message = message_of(arena, &report, sizeof report, carry_report);
    return transfer(descriptor, message.items, message.size, WRITING);
}

cs_job_report cs_copy_report(cs_arena *arena, cs_job_report report) {
    cs_bytes message = message_of(arena, &report, sizeof report, carry_report);
    cs_take_report(&message, &report);
    return report;
}

cs_bytes cs_receive(cs_arena *arena, int descriptor) {
    size_t total = 0;
    if (!transfer(descriptor, (char *)&total, sizeof total, READING)) {
        return (cs_bytes){0};
    }
    char *const bytes = memcpy(CS_NEW(arena, char, (int64_t)total), &total, sizeof total);
    const bool whole = transfer(descriptor, bytes + sizeof total, total - sizeof total, READING);
    return (cs_bytes){bytes, whole ? total : 0};
}

static bool take_message(cs_bytes *bytes, void *item, size_t size, carrier *carry_parts) {
    size_t total = 0;
    if (bytes->size < sizeof total + size) {
        return false;
    }
    memcpy(&total, bytes->items, sizeof total);
    if (bytes->size < total) {
        return false;
    }
    carry_message(&(wire){READING, bytes->items, 0}, total, item, size, carry_parts);
    *bytes = (cs_bytes){bytes->items + total, bytes->size - total};
    return true;
}

bool cs_take_job(cs_bytes *bytes, cs_job *job) {
    return take_message(bytes, job, sizeof *job, carry_job);
}

bool cs_take_report(cs_bytes *bytes, cs_job_report *report) {
    return take_message(bytes, report, sizeof *report, carry_report);
}
