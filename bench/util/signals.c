#include "util/signals.h"

#include "internal.h"

#include <stddef.h>

static volatile sig_atomic_t stop_requested;

/* Neither signal interrupts the other's handler. */
static void handle(int number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaddset(&action.sa_mask, SIGINT);
    sigaddset(&action.sa_mask, SIGTERM);
    sigaction(number, &action, NULL);
}

/* Unlike SIG_IGN, a handler is not inherited through exec. */
static void do_nothing(int number) {
    (void)number;
}

void cs_survive_failed_writes(void) {
    handle(SIGPIPE, do_nothing);
    handle(SIGXFSZ, do_nothing);
}

/* timeout(1) sends its signal twice in a row, which is one request and not two. */
static void request_stop(int number) {
    static double first_request;
    if (!stop_requested) {
        first_request = cs_now();
        stop_requested = 1;
    } else if (number == SIGINT && cs_now() - first_request >= 1) {
        handle(SIGINT, SIG_DFL);
        raise(SIGINT);
    }
}

const volatile sig_atomic_t *cs_stop_on_signals(void) {
    handle(SIGINT, request_stop);
    handle(SIGTERM, request_stop);
    return &stop_requested;
}

void cs_end_on_signals(void) {
    handle(SIGINT, SIG_DFL);
    handle(SIGTERM, SIG_DFL);
}
