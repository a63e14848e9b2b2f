/* A program of one host, whose calls are interrupted or starved. The argument names a scenario, which prints what it
 * finds. */
#define _GNU_SOURCE
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <unistd.h>

#include "mapped.h"
#include "square.h"

enum { LONG = 1 << 17, SHORT = 5000, INTERRUPTS = 24 };
/* A process that hangs is ended after so many seconds. */
enum { PATIENCE = 120 };

static unsigned long long_room[3 * LONG], short_room[3 * SHORT];

/* The signal comes after so much of the processor's time. */
static void interrupt_after(long microseconds, void (*handler)(int), int flags) {
    sigaction(SIGPROF, &(struct sigaction){.sa_handler = handler, .sa_flags = flags}, NULL);
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_usec = microseconds}, NULL);
}

static sigjmp_buf prompt;
static void jump(int signal) { siglongjmp(prompt, signal); }

static void square_forever(long depth) {
    volatile char frames[depth];
    for (long i = 0; i < depth; i++) frames[i] = 0;
    while (frames[0] == 0) square_in(long_room, LONG);
}

/* As Sage does at Ctrl-C. Calls come from deeper than the abandoned one, from as deep, and from less deep.
 * It counts pages, since a jump at the moment of a mapping loses addresses. signals.c counts those. */
static void jumps(void) {
    unsigned long expected = square_in(long_room, LONG);
    long before = resident_mib();
    for (volatile int i = 0; i < INTERRUPTS; i++) {
#ifdef PARI
        pari_sp top = avma;
#endif
        if (!sigsetjmp(prompt, 1)) interrupt_after(1000 + 400 * i, jump, 0), square_forever(1 + 20000 * (i / 2 % 6));
#ifdef PARI
        set_avma(top);
#endif
    }
    if (square_in(long_room, LONG) != expected) abort();
    printf("%ld\n", resident_mib() - before);
}

static volatile sig_atomic_t is_handled;
static volatile unsigned long inner_digest;
static void compute(int signal) { inner_digest = square_in(short_room, SHORT), is_handled = signal; }

/* As gp's break loop does, the handler computes and returns. Its own stack, if it has one, lies above the call's. */
static void handlers(void) {
    char stack[1 << 18];
    sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
    unsigned long inner = square_in(short_room, SHORT), outer = square_in(long_room, LONG);
    for (int i = 0; i < INTERRUPTS; i++) {
        is_handled = 0;
        interrupt_after(1000 + 400 * i, compute, i % 2 ? SA_ONSTACK : 0);
        while (!is_handled) {
            if (square_in(long_room, LONG) != outer) abort();
        }
        if (inner_digest != inner) abort();
    }
    sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, NULL);
}

static void *square_until_cancelled(void *len) {
    pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL);
    while (len) square_in(long_room, (long)len);
    return NULL;
}

/* Short squares are cancelled in the drop-in's own code more often than long ones. */
static void cancellations(void) {
    long before = 0;
    for (long i = 0; i < 400; i++) {
        pthread_t thread;
        if (pthread_create(&thread, NULL, square_until_cancelled, (void *)(i % 40 ? 2l : LONG))) abort();
        usleep(300);
        pthread_cancel(thread), pthread_join(thread, NULL);
        if (i == 40) before = mapped_mib();
    }
    printf("%ld\n", mapped_mib() - before);
}

static size_t largest_mapping;

/* It replaces the C library's for the drop-in, but not for `malloc`. */
void *mmap(void *address, size_t len, int access, int flags, int file, off_t offset) {
    if (len > largest_mapping) largest_mapping = len;
    return (void *)syscall(SYS_mmap, address, len, access, flags, file, offset);
}

static void long_square(void) {
    largest_mapping = 0;
    unsigned long digest = square_in(long_room, LONG);
    printf("%lx %zu\n", digest, largest_mapping >> 20);
}

int main(int count, char **arguments) {
    start_host();
    alarm(PATIENCE);
#define SCENARIO(name) if (count == 2 && !strcmp(arguments[1], #name)) return name(), 0
    SCENARIO(jumps);
    SCENARIO(handlers);
    SCENARIO(cancellations);
    SCENARIO(long_square);
    return 2;
}
