/* A second thread that leaves the signals to the first. */
#ifndef CS_BASE_THREAD_H
#define CS_BASE_THREAD_H

#include <pthread.h>
#include <signal.h>
#include <stdbool.h>

/* It blocks all signals, so that handlers run where they expect to. False if it cannot start. */
static inline bool cs_start_thread(pthread_t *thread, void *(*body)(void *), void *data) {
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &usual);
    const bool started = pthread_create(thread, NULL, body, data) == 0;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    return started;
}

#endif
