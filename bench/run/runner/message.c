/* A message is its struct as it lies in memory, then what each pointer leads to. One function per
 * struct lists those pointers, for measuring, writing and reading alike. */
#include "run/runner/message.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

typedef enum direction { MEASURING, WRITING, READING } direction;

typedef struct cursor {
    direction way;
    char *bytes;
    size_t at;
} cursor;

typedef void serializer(cursor *message, void *item);

/* Every part starts at a multiple of this, so that a reader can use it where it lies. */
enum { ALIGNMENT = sizeof(size_t) };

/* Gives the place of the part in the message. */
static void *serialize(cursor *message, const void *part, size_t size) {
    char *const place = message->way == MEASURING ? NULL : message->bytes + message->at;
    if (message->way == WRITING && size > 0) {
        memcpy(place, part, size);
    }
    message->at += (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    return place;
}

#define SERIALIZE(message, pointer, count)                                                         \
    do {                                                                                           \
        void *const stored = serialize(message, pointer, (size_t)(count) * sizeof *(pointer));     \
        (pointer) = (message)->way == READING && (pointer) != NULL ? stored : (pointer);           \
    } while (0)

static void serialize_text(cursor *message, const char **text) {
    if (*text != NULL) {
        const size_t size =
            strlen(message->way == READING ? message->bytes + message->at : *text) + 1;
        SERIALIZE(message, *text, size);
    }
}

static void serialize_job(cursor *message, void *item) {
    cs_job *const job = item;
    serialize_text(message, &job->options);
    serialize_text(message, &job->directory);
    SERIALIZE(message, job->packed, job->packed_size);
    serialize_text(message, &job->call);
    serialize_text(message, &job->file);
    serialize_text(message, &job->reading);
}

static void serialize_report(cursor *message, void *item) {
    cs_job_report *const report = item;
    cs_log *const log = &report->log;
    report->instance.summary.name = NULL;
    log->arena = NULL;
    serialize_text(message, &report->fault);
    serialize_text(message, &report->outcome.reason);
    serialize_text(message, &report->outcome.solution);
    serialize_text(message, &report->outcome.bought_in);
    SERIALIZE(message, report->outcome.stages, report->outcome.stage_count);
    SERIALIZE(message, report->instance.stp_gzip, report->instance.stp_gzip_size);
    SERIALIZE(message, log->attempts.items, log->attempts.count);
    SERIALIZE(message, log->iterations.items, log->iterations.count);
    SERIALIZE(message, log->steps.items, log->steps.count);
    SERIALIZE(message, log->labels.items, log->labels.count);
    SERIALIZE(message, log->edges.items, log->edges.count);
    SERIALIZE(message, log->members.items, log->members.count);
    SERIALIZE(message, log->measurements.items, log->measurements.count);
    SERIALIZE(message, log->improvements.items, log->improvements.count);
    SERIALIZE(message, log->bounds.items, log->bounds.count);
    SERIALIZE(message, report->game.rounds, report->game.round_count);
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

static void serialize_message(cursor *message, size_t total, void *item, size_t size,
                              serializer *serialize_parts) {
    serialize(message, &total, sizeof total);
    const void *const head = serialize(message, item, size);
    if (message->way == READING) {
        memcpy(item, head, size);
    }
    serialize_parts(message, item);
}

static cs_buffer message_of(cs_arena *arena, void *item, size_t size, serializer *serialize_parts) {
    cursor measured = {.way = MEASURING};
    serialize_message(&measured, 0, item, size, serialize_parts);
    cursor message = {WRITING, CS_NEW(arena, char, (int64_t)measured.at), 0};
    serialize_message(&message, measured.at, item, size, serialize_parts);
    return (cs_buffer){message.bytes, message.at};
}

bool cs_send_job(cs_arena *arena, int descriptor, cs_job job) {
    const cs_buffer message = message_of(arena, &job, sizeof job, serialize_job);
    return transfer(descriptor, message.items, message.size, WRITING);
}

bool cs_send_report(cs_arena *arena, int descriptor, cs_job_report report) {
    const cs_buffer message = message_of(arena, &report, sizeof report, serialize_report);
    return transfer(descriptor, message.items, message.size, WRITING);
}

cs_job_report cs_copy_report(cs_arena *arena, cs_job_report report) {
    cs_buffer message = message_of(arena, &report, sizeof report, serialize_report);
    cs_take_report(&message, &report);
    return report;
}

cs_buffer cs_receive(cs_arena *arena, int descriptor) {
    size_t total = 0;
    if (!transfer(descriptor, (char *)&total, sizeof total, READING)) {
        return (cs_buffer){0};
    }
    char *const bytes = memcpy(CS_NEW(arena, char, (int64_t)total), &total, sizeof total);
    const bool whole = transfer(descriptor, bytes + sizeof total, total - sizeof total, READING);
    return (cs_buffer){bytes, whole ? total : 0};
}

static bool take_message(cs_buffer *bytes, void *item, size_t size, serializer *serialize_parts) {
    size_t total = 0;
    if (bytes->size < sizeof total + size) {
        return false;
    }
    memcpy(&total, bytes->items, sizeof total);
    if (bytes->size < total) {
        return false;
    }
    serialize_message(&(cursor){READING, bytes->items, 0}, total, item, size, serialize_parts);
    *bytes = (cs_buffer){bytes->items + total, bytes->size - total};
    return true;
}

bool cs_take_job(cs_buffer *bytes, cs_job *job) {
    return take_message(bytes, job, sizeof *job, serialize_job);
}

bool cs_take_report(cs_buffer *bytes, cs_job_report *report) {
    return take_message(bytes, report, sizeof *report, serialize_report);
}
