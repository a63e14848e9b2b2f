/* A library that uses one host. The variable MOMENT says when it prints a digest by itself. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>

#include "square.h"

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
