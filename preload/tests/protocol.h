/* What the programs of calls share. They know nothing of zpx. For each line of input,
 *
 *     OPERATION MODULUS N M SHAPE PRIMES NANOSECONDS
 *
 * one doubles a run of calls, from one, until it lasts that long, and prints a digest of the results and the
 * processor's nanoseconds for one call. Each call takes the next of PRIMES moduli: MODULUS, and primes after it.
 * The digest also covers the state in which the calls leave the thread. */
#ifndef PROTOCOL_H
#define PROTOCOL_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "thread_state.h"

struct request {
    char operation[32], shape[32];
    unsigned long modulus;
    long n, m, prime_count;
    double duration;
};

static unsigned long state;

static inline unsigned long mix(unsigned long x) {
    x = (x ^ x >> 31) * 0x9e3779b97f4a7c15;
    x = (x ^ x >> 29) * 0xd6e8feb86659fd93;
    return x ^ x >> 32;
}

static inline unsigned long random_below(unsigned long bound) { return mix(++state) % bound; }

static inline unsigned long digest_of(unsigned long digest, const unsigned long *words, long len) {
    for (long i = 0; i < len; i++) digest = mix(digest + words[i]) + 1;
    return mix(digest + len);
}

/* It also seeds the random numbers. */
static inline int read_request(struct request *r) {
    int fields = scanf("%31s %lu %ld %ld %31s %ld %lf", r->operation, &r->modulus, &r->n, &r->m, r->shape,
                       &r->prime_count, &r->duration);
    if (fields == 7) state = mix(r->modulus + r->n) + r->m;
    return fields == 7;
}

static inline void no_such_operation(const struct request *request) {
    fprintf(stderr, "no operation %s\n", request->operation);
    exit(1);
}

static inline double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

/* `run` makes one call, with the modulus of the number that it is given. */
static inline double time_of(const struct request *request, void (*run)(long)) {
    reset_thread_state();
    for (long rounds = 1, runs = 0;; rounds <<= runs++ > 0) {
        double start = now();
        for (long round = 0; round < rounds; round++) {
            for (long prime = 0; prime < request->prime_count; prime++) run(prime);
        }
        double spent = now() - start;
        /* The first call also pays for cold caches and new pages. */
        int is_warm = runs > 0 || request->duration == 0 || spent > 1e8;
        if (spent >= request->duration && is_warm) return spent / (rounds * request->prime_count);
    }
}

static inline void answer(unsigned long digest, double time) {
    struct thread_state left = thread_state();
    printf("%016lx %.2f\n", digest_of(digest, left.words, THREAD_STATE_LEN), time);
    fflush(stdout);
}

#endif
