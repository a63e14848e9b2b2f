/* What a process does around its calls to FLINT. The argument names a scenario, which prints what it finds. */
#define _GNU_SOURCE
#include <pthread.h>
#include <setjmp.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "mapped.h"
#include "nmod_poly.h"

void flint_set_abort(void (*)(void));

static void fill(poly *out, word modulus, long len) {
    nmod_poly_init(out, modulus);
    for (long i = len - 1; i >= 0; i--) nmod_poly_set_coeff_ui(out, i, (i + len) * 0x9e3779b97f4a7c15 % modulus);
}

/* A digest of a square of 2 len - 1 terms. */
static word square(word modulus, long len) {
    poly a;
    fill(&a, modulus, len);
    nmod_poly_mul(&a, &a, &a);
    word digest = 0;
    for (long i = 0; i < a.len; i++) digest = digest * 31 + a.terms[i];
    nmod_poly_clear(&a);
    return digest;
}

static pthread_t start(void *(*task)(void *), void *argument) {
    pthread_t thread;
    if (pthread_create(&thread, NULL, task, argument)) abort();
    return thread;
}

/* More moduli than a thread keeps rings for. */
static void *many_squares(void *digest) {
    for (int i = 0; i < 40; i++) *(word *)digest += square((1ul << 40) + i % 13, 5000 + 300 * i);
    return NULL;
}

static void threads(void) {
    pthread_t workers[4];
    word digests[4] = {0};
    for (int i = 0; i < 4; i++) workers[i] = start(many_squares, digests + i);
    for (int i = 0; i < 4; i++) pthread_join(workers[i], NULL), printf("%lx\n", digests[i]);
}

static void *one_square(void *unused) { return square(-59ul, 40000), unused; }

static void ended_threads(void) {
    pthread_join(start(one_square, NULL), NULL);
    long before = mapped_mib();
    for (int i = 0; i < 50; i++) pthread_join(start(one_square, NULL), NULL);
    printf("%ld\n", mapped_mib() - before);
}

static void long_calls(void) {
    long before = mapped_mib();
    for (int i = 0; i < 10; i++) square(-1ul - i, (1 << 20) + 1);
    printf("%ld\n", mapped_mib() - before);
}

static atomic_int is_done;

static void *keep_busy(void *unused) {
    for (word modulus = 1 << 30; !is_done; modulus++) square(modulus, 5000);
    return unused;
}

static void forks(void) {
    word expected = square(1000003, 6000);
    pthread_t busy = start(keep_busy, NULL);
    for (int i = 0; i < 10; i++) {
        int status;
        if (fork() == 0) {
            alarm(60);
            /* The child has its parent's ring, but has to find this function. */
            poly a;
            fill(&a, 1000003, 6000), nmod_poly_inv_series(&a, &a, 6000);
            exit(square(1000003, 6000) != expected);
        }
        if (wait(&status) < 0 || status) abort();
    }
    is_done = 1;
    pthread_join(busy, NULL);
    printf("%lx\n", expected);
}

static int is_mapping_refused;

/* It replaces the C library's for the drop-in, but not for `malloc`. */
void *mmap(void *address, size_t len, int access, int flags, int file, off_t offset) {
    return is_mapping_refused ? MAP_FAILED : (void *)syscall(SYS_mmap, address, len, access, flags, file, offset);
}

/* No memory for a ring, then some, then none for more scratch. */
static void no_memory(void) {
    is_mapping_refused = 1, printf("%lx\n", square(-59ul, 9000));
    is_mapping_refused = 0, printf("%lx\n", square(-59ul, 9000));
    is_mapping_refused = 1, printf("%lx\n", square(-59ul, 90000));
}

static jmp_buf recovery;
static void recover(void) { longjmp(recovery, 1); }

/* The divisor's top term is no unit. FLINT says so, and the host carries on, as Sage does. */
static void error(void) {
    static poly a, b;
    fill(&a, 1000000, 9000), fill(&b, 1000000, 4000), nmod_poly_set_coeff_ui(&b, 4000, 2);
    flint_set_abort(recover);
    if (!setjmp(recovery)) nmod_poly_rem(&a, &a, &b), abort();
    printf("%lx %lx\n", a.terms[0], square(1000000, 9000));
}

void __flint_set_memory_functions(void *(*)(size_t), void *(*)(size_t, size_t), void *(*)(void *, size_t), void (*)(void *));

static int is_interrupted;
static void *malloc_or_jump(size_t bytes) { return is_interrupted ? recover(), NULL : malloc(bytes); }

/* The host jumps out of a product, as Sage does on an interrupt, and then asks for it again. */
static void interrupt(void) {
    static poly a, out;
    fill(&a, 1000003, 9000), fill(&out, 1000003, 18000);
    __flint_set_memory_functions(malloc_or_jump, calloc, realloc, free);
    is_interrupted = !setjmp(recovery);
    _nmod_poly_mul(out.terms, a.terms, 9000, a.terms, 9000, a.mod);
    printf("%d %lx\n", is_interrupted, out.terms[9000]);
}

/* Arguments that zpx has no answer for: the modulus 1, and a term that is not reduced. */
static void odd_arguments(void) {
    poly a, out;
    fill(&a, 1000003, 300), fill(&out, 1000003, 600);
    a.terms[7] = 1000003;
    _nmod_poly_mul(out.terms, a.terms, 300, a.terms, 300, a.mod);
    printf("%lx\n", out.terms[299]);
    memset(a.terms, 0, 300 * sizeof(word)), nmod_poly_init(&out, 1);
    word zeros[599];
    _nmod_poly_mul(zeros, a.terms, 300, a.terms, 300, out.mod);
    printf("%lx\n", zeros[299]);
}

int main(int count, char **arguments) {
#define SCENARIO(name) if (count == 2 && !strcmp(arguments[1], #name)) return name(), 0
    SCENARIO(threads);
    SCENARIO(ended_threads);
    SCENARIO(long_calls);
    SCENARIO(forks);
    SCENARIO(no_memory);
    SCENARIO(error);
    SCENARIO(interrupt);
    SCENARIO(odd_arguments);
    return 2;
}
