/* Rings with options, as a C host sees them: the struct's rules, static buffers, and leaving a call by longjmp.
 * With "list", it prints the names of the functions that it covers. */
#include "check.h"

#include <fenv.h>
#include <setjmp.h>

enum { LIMIT = 4096, LEN = 3000 };

/* The struct as a later release may declare it. */
typedef struct {
    zpx_options known;
    size_t unknown;
} Later;

static void check_arguments(void) {
    static union { zpx_options inside; char bytes[BOUND(RING_BYTES)(8) + ZPX_INT_RING_BYTES(8)]; } memory = {{.size = sizeof(zpx_options)}};
    const zpx_pool no_function = {NULL, NULL, 2};
    const zpx_options zeros = {.size = sizeof zeros}, no_size = {0}, short_size = {.size = sizeof zeros - 1};
    const zpx_options bad_backend = {.size = sizeof zeros, .backend = 99}, bad_pool = {.size = sizeof zeros, .pool = &no_function};
    const Later unused = {{.size = sizeof(Later)}, 0}, used = {{.size = sizeof(Later)}, 1};
    const struct { const zpx_options *options; zpx_status status; bool has_size; } cases[] = {
        {&memory.inside, ZPX_ERR_OVERLAP, true},
        {(const zpx_options *)((uintptr_t)&zeros + 1), ZPX_ERR_POINTER, false},
        {&no_size, ZPX_ERR_LENGTH, false},
        {&short_size, ZPX_ERR_LENGTH, false},
        {&used.known, ZPX_ERR_LENGTH, false},
        {&bad_backend, ZPX_ERR_BACKEND, true},
        {&bad_pool, ZPX_ERR_POINTER, true},
        {&unused.known, ZPX_OK, true},
        {&zeros, ZPX_OK, true},
        {NULL, ZPX_OK, true},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const zpx_options *options = cases[i].options;
        ZPX(ring) *ring = NULL;
        zpx_int_ring *integers = NULL;
        snprintf(context, sizeof context, "case %zu", i);
        CHECK(ZPX(ring_bytes_with_options)(7, 8, options) == (cases[i].has_size ? ZPX(ring_bytes)(7, 8) : SIZE_MAX));
        CHECK(zpx_int_ring_bytes_with_options(8, options) == (cases[i].has_size ? zpx_int_ring_bytes(8) : SIZE_MAX));
        CHECK(ZPX(ring_init_with_options)(&ring, 7, 8, options, &memory, sizeof memory) == cases[i].status);
        CHECK(zpx_int_ring_init_with_options(&integers, 8, options, &memory, sizeof memory) == cases[i].status);
        CHECK(!ring == (cases[i].status != ZPX_OK) && !integers == !ring);
    }
}

static void check_macros(void) {
    for (size_t limit = 1; limit < (size_t)1 << 30; limit += limit / 3 + 1) {
        const zpx_options options = {.size = sizeof options, .scratch_limit = limit};
        CHECK(zpx_int_ring_bytes_with_options(ZPX_MAX_LEN, &options) <= ZPX_INT_LIMITED_RING_BYTES(limit));
        for (size_t m = 0; m < COUNT(PRIMES); m++)
            CHECK(ZPX(ring_bytes_with_options)(PRIMES[m], ZPX_MAX_LEN, &options) <= BOUND(LIMITED_RING_BYTES)(limit));
    }
}

static jmp_buf outside;
static int polls_left;

static int leave(void *counter) {
    if (--*(int *)counter == 0) longjmp(outside, 1);
    return 0;
}

/* The host jumps out of ever later polls, until a call ends first. That one is right, and the host's mode is its own. */
static void check_longjmp(word modulus) {
    static char tables[BOUND(LIMITED_RING_BYTES)(LIMIT)], scratch[LIMIT];
    static word a[LEN], inverse[LEN], one[LEN];
    static int jumps;
    const zpx_options options = {.size = sizeof options, .scratch_limit = LIMIT, .interrupted = leave, .context = &polls_left};
    ZPX(ring) *ring;
    uint64_t state = 1;
    for (size_t i = 0; i < LEN; i++) a[i] = non_zero_residue(&state, modulus);
    CHECK(ZPX(ring_init_with_options)(&ring, modulus, LEN, &options, tables, sizeof tables) == ZPX_OK);
    CHECK(ZPX(inv_series)(ring, inverse, LEN, a, LEN, scratch, ZPX(inv_series_scratch)(ring, LEN) - 1) == ZPX_ERR_MEMORY);

    jumps = 0;
    fesetround(FE_UPWARD);
    if (setjmp(outside)) jumps++;
    CHECK(fegetround() == FE_UPWARD);
    polls_left = 1 << jumps;
    CHECK(ZPX(inv_series)(ring, inverse, LEN, a, LEN, scratch, sizeof scratch) == ZPX_OK && jumps > 0);
    fesetround(FE_TONEAREST);

    polls_left = 0;
    CHECK(ZPX(mul_low)(ring, one, LEN, a, LEN, inverse, LEN, scratch, sizeof scratch) == ZPX_OK);
    for (size_t i = 0; i < LEN; i++) CHECK(one[i] == (i == 0));
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "list") == 0) {
        printf("zpx%d_ring_bytes_with_options\nzpx%d_ring_init_with_options\n", WIDTH, WIDTH);
        return puts("zpx_int_ring_bytes_with_options\nzpx_int_ring_init_with_options") < 0;
    }
    check_arguments();
    check_macros();
    for (size_t m = 0; m < COUNT(PRIMES); m++) {
        snprintf(context, sizeof context, "modulo %llu", (unsigned long long)PRIMES[m]);
        check_longjmp(PRIMES[m]);
    }
    printf("options, %d bits: the struct's rules, the macros and longjmp hold\n", WIDTH);
    return 0;
}
