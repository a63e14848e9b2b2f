/* A library that uses one host. The variable MOMENT says when it prints a digest by itself. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>

#include "square.h"

/* With -DUSES_MORE it is also bound to a function that the drop-in does not define, as most users of a host are. */
#if defined USES_MORE && defined FLINT
word next_prime(word n) { return n_nextprime(n, 0); }
#elif defined USES_MORE && defined GMP
void complement(mp_ptr limbs, long len) { mpn_com(limbs, limbs, len); }
#endif

void report(void) {
    start_host();
    printf("%lx\n", square(9000));
    fflush(stdout);
}

static void *report_from_thread(void *unused) { return report(), unused; }

static void wait_for_report(void) {
    pthread_t thread;
    if (pthread_create(&thread, NULL, report_from_thread, NULL) || pthread_join(thread, NULL)) abort();
}

static int is_moment(const char *moment) { return getenv("MOMENT") && !strcmp(getenv("MOMENT"), moment); }

__attribute__((constructor)) static void at_load(void) {
    if (is_moment("constructor")) wait_for_report();
}

__attribute__((destructor)) static void at_unload(void) {
    if (is_moment("destructor")) report();
}
