/* What a call can leave behind in its thread, whatever the host. */
#ifndef THREAD_STATE_H
#define THREAD_STATE_H

#include <errno.h>
#include <fenv.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>

enum { THREAD_STATE_LEN = 6 };
struct thread_state { unsigned long words[THREAD_STATE_LEN]; };

/* No host sets this error, so a call that sets or clears errno shows. */
static inline void reset_thread_state(void) { srand(1), feclearexcept(FE_ALL_EXCEPT), errno = EOWNERDEAD; }

static inline struct thread_state thread_state(void) {
    int error = errno, cancel_type;
    pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, &cancel_type), pthread_setcanceltype(cancel_type, NULL);
    sigset_t mask;
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    unsigned long blocked = 0;
    for (int signal = 1; signal <= 64; signal++) blocked = blocked << 1 | (sigismember(&mask, signal) == 1);
    /* Any arithmetic in floating point may be inexact. */
    int exceptions = fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT);
    return (struct thread_state){{error, cancel_type, blocked, exceptions, fegetround(), rand()}};
}

#endif
