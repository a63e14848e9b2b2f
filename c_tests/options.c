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

        ZPX(ring) *field = NULL;
        CHECK(ZPX(field_bytes)(2, 3, 8, options) == (cases[i].has_size ? ZPX(field_bytes)(2, 3, 8, NULL) : SIZE_MAX));
        CHECK(ZPX(field_init)(&field, 2, (word[]){1, 1, 1}, 3, 8, options, &memory, sizeof memory) == cases[i].status && !field == !ring);
    }
}

/* Most cases also have the faults of those below them, which shows the order of the statuses. A refusal writes nothing. */
static void check_field_arguments(void) {
    static char memory[1 << 16], before[sizeof memory];
    static const word ones[WIDTH + 2] = {1, 1, [WIDTH + 1] = 1}, bad[] = {0, 9, 0};
    const size_t all = sizeof memory;
#ifdef __aarch64__
    const zpx_backend absent = ZPX_BACKEND_AVX2;
#else
    const zpx_backend absent = ZPX_BACKEND_NEON;
#endif
    const struct { word p; const word *defining; size_t len, max_len; zpx_backend backend; size_t bytes; zpx_status status; } cases[] = {
        {1, NULL, 3, ZPX_MAX_LEN + 1, absent, 1, ZPX_ERR_POINTER},
        {1, bad, 3, ZPX_MAX_LEN + 1, absent, 1, ZPX_ERR_TOO_LARGE},
        {2, ones, WIDTH + 2, 8, absent, 1, ZPX_ERR_TOO_LARGE},
        {3, ones, WIDTH * 5 / 8 + 2, 8, absent, 1, ZPX_ERR_TOO_LARGE},
        {((word)1 << WIDTH / 2) + 1, bad, 3, 8, absent, 1, ZPX_ERR_TOO_LARGE},
        {0, bad, 3, 8, absent, 1, ZPX_ERR_MODULUS},
        {1, bad, 3, 8, absent, 1, ZPX_ERR_MODULUS},
        {1, bad, 2, 8, absent, 1, ZPX_ERR_MODULUS},
        {4, bad, 3, 8, absent, 1, ZPX_ERR_BACKEND},
        {4, bad, 3, 8, 0, 1, ZPX_ERR_MEMORY},
        {4, bad, 3, 8, 0, all, ZPX_ERR_NOT_PRIME},
        {4, bad, 2, 8, 0, all, ZPX_ERR_NOT_PRIME},
        {(word)1 << WIDTH / 2, bad, 3, 8, 0, all, ZPX_ERR_NOT_PRIME},
        {7, bad, 3, 8, 0, all, ZPX_ERR_UNREDUCED},
        {7, (word[]){7, 1}, 2, 8, 0, all, ZPX_ERR_UNREDUCED},
        {7, NULL, 0, 8, 0, all, ZPX_ERR_DOMAIN},
        {7, ones, 1, 8, 0, all, ZPX_ERR_DOMAIN},
        {7, (word[]){1, 2}, 2, 8, 0, all, ZPX_ERR_DOMAIN},
        {7, (word[]){2, 0, 2}, 3, 8, 0, all, ZPX_ERR_DOMAIN},
        {7, (word[]){1, 0, 1, 0}, 4, 8, 0, all, ZPX_ERR_DOMAIN},
        {7, (word[]){1, 0, 2, 0, 1}, 5, 8, 0, all, ZPX_ERR_DOMAIN},
    };
    memset(memory, 0xA5, all), memset(before, 0xA5, all);
    for (size_t i = 0; i < COUNT(cases); i++) {
        const zpx_options options = {.size = sizeof options, .backend = cases[i].backend};
        ZPX(ring) *ring = NULL;
        snprintf(context, sizeof context, "field case %zu", i);
        CHECK(ZPX(field_init)(&ring, cases[i].p, cases[i].defining, cases[i].len, cases[i].max_len, &options, memory, cases[i].bytes)
              == cases[i].status);
        CHECK(ring == NULL && memcmp(memory, before, all) == 0);
    }
}

/* Of all monic polynomials of a degree, exactly as many define a field as Gauss's formula counts. */
static void check_defining_polynomials(void) {
    static char memory[BOUND(LIMITED_FIELD_BYTES)(1)];
    const zpx_options least = {.size = sizeof least, .scratch_limit = 1};
    const struct { word p; size_t degree, count; } cases[] = {{2, 1, 2}, {2, 6, 9}, {2, 12, 335}, {3, 6, 116}, {5, 4, 150}, {7, 1, 7}, {13, 3, 728}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Coefficients over = {cases[i].p, cases[i].degree, 0};
        size_t count = 0;
        snprintf(context, sizeof context, "degree %zu modulo %d", over.degree, (int)over.modulus);
        for (; over.lower <= largest_of(over); over.lower++) {
            ZPX(ring) *ring;
            word defining[WIDTH + 1];
            write_defining(defining, over);
            zpx_status status = ZPX(field_init)(&ring, over.modulus, defining, over.degree + 1, 8, &least, memory, sizeof memory);
            if (status == ZPX_ERR_DOMAIN) continue;
            CHECK(status == ZPX_OK && ZPX(ring_modulus)(ring) == over.modulus && ZPX(ring_is_prime)(ring));
            CHECK(ZPX(ring_degree)(ring) == over.degree && ZPX(ring_largest)(ring) == largest_of(over));
            /* With degree 1 this is the ring of residues, whose words are integers. */
            CHECK(ZPX(reduce)(ring, defining, 1) == (over.degree == 1 ? ZPX_OK : ZPX_ERR_DOMAIN));
            count++;
        }
        CHECK(count == cases[i].count);
    }
}

static void check_macros(void) {
    for (size_t limit = 1; limit < (size_t)1 << 30; limit += limit / 3 + 1) {
        const zpx_options options = {.size = sizeof options, .scratch_limit = limit};
        CHECK(zpx_int_ring_bytes_with_options(ZPX_MAX_LEN, &options) <= ZPX_INT_LIMITED_RING_BYTES(limit));
        for (size_t m = 0; m < FIELDS; m++)
            CHECK(ZPX(field_bytes)(field_at(m).modulus, field_at(m).degree + 1, ZPX_MAX_LEN, &options) <= BOUND(LIMITED_FIELD_BYTES)(limit));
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
static void check_longjmp(Coefficients over) {
    static char tables[BOUND(LIMITED_FIELD_BYTES)(LIMIT)], scratch[LIMIT];
    static word a[LEN], inverse[LEN], one[LEN];
    static int jumps;
    const zpx_options options = {.size = sizeof options, .scratch_limit = LIMIT, .interrupted = leave, .context = &polls_left};
    const ZPX(ring) *ring = ring_over(over, LEN, &options, tables, sizeof tables);
    uint64_t state = 1;
    for (size_t i = 0; i < LEN; i++) a[i] = non_zero_element(&state, largest_of(over));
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

/* Makes the call anew after each jump, until it ends first. */
#define DESPITE_JUMPS(call)                          \
    do {                                             \
        static int jumps;                            \
        jumps = 0;                                   \
        if (setjmp(outside)) jumps++;                \
        polls_left = 1 << jumps;                     \
        CHECK((call) == ZPX_OK && jumps > 0);        \
    } while (0)

/* In static buffers under a limit, domains and matrices survive jumps, and agree with a ring that has no options. */
static void check_columns_under_limit(word prime) {
    enum { POINTS = 1024, WORDS = 130 * POINTS, INNER = 16, TERMS = 200, MATRIX = 2 * INNER * TERMS, PRODUCT = 4 * TERMS };
    static char tables[BOUND(LIMITED_RING_BYTES)(LIMIT)], scratch[LIMIT], memory[2][BOUND(DOMAIN_BYTES)(POINTS)];
    static char ample[BOUND(DOMAIN_EVALUATE_SCRATCH)(POINTS, WORDS / POINTS) + BOUND(MATRIX_MUL_SCRATCH)(TERMS, TERMS, 2, INNER, 2)];
    static word terms[WORDS], values[WORDS], data[WORDS], omega;
    static ZPX(domain) *limited, *plain;
    const zpx_options options = {.size = sizeof options, .scratch_limit = LIMIT, .interrupted = leave, .context = &polls_left};
    void *plain_tables;
    const ZPX(ring) *ring = ring_over(residues(prime), POINTS, &options, tables, sizeof tables);
    const ZPX(ring) *plain_ring = new_ring(residues(prime), POINTS, ZPX_BACKEND_AUTO, &plain_tables);
    uint64_t state = 1;
    for (size_t i = 0; i < WORDS; i++) terms[i] = non_zero_element(&state, prime - 1);

    CHECK(ZPX(matrix_mul)(plain_ring, values, PRODUCT, terms, MATRIX, terms + MATRIX, MATRIX, 2, INNER, 2, 99, ample, sizeof ample) == ZPX_OK);
    DESPITE_JUMPS(ZPX(matrix_mul)(ring, data, PRODUCT, terms, MATRIX, terms + MATRIX, MATRIX, 2, INNER, 2, 99, scratch, sizeof scratch));
    CHECK(memcmp(data, values, PRODUCT * sizeof(word)) == 0);

    if (ZPX(root_of_unity)(plain_ring, &omega, POINTS) == ZPX_OK) {
        polls_left = 0;
        CHECK(ZPX(domain_init)(ring, &limited, POINTS, omega, 3, memory[0], sizeof memory[0]) == ZPX_OK);
        CHECK(ZPX(domain_init)(plain_ring, &plain, POINTS, omega, 3, memory[1], sizeof memory[1]) == ZPX_OK);
        CHECK(ZPX(domain_evaluate)(plain, memcpy(values, terms, sizeof values), WORDS, ample, sizeof ample) == ZPX_OK);
        DESPITE_JUMPS(ZPX(domain_evaluate)(limited, memcpy(data, terms, sizeof data), WORDS, scratch, sizeof scratch));
        CHECK(memcmp(data, values, sizeof data) == 0);
        DESPITE_JUMPS(ZPX(domain_interpolate)(limited, memcpy(data, values, sizeof data), WORDS, scratch, sizeof scratch));
        CHECK(memcmp(data, terms, sizeof data) == 0);
        polls_left = 0;
        CHECK(ZPX(domain_reorder)(limited, data, WORDS) == ZPX_OK && ZPX(domain_reorder)(plain, terms, WORDS) == ZPX_OK);
        CHECK(memcmp(data, terms, sizeof data) == 0);
    }
    free(plain_tables);
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "list") == 0) {
        printf("zpx%d_ring_bytes_with_options\nzpx%d_ring_init_with_options\n", WIDTH, WIDTH);
        return puts("zpx_int_ring_bytes_with_options\nzpx_int_ring_init_with_options") < 0;
    }
    check_arguments();
    check_field_arguments();
    check_defining_polynomials();
    check_macros();
    for (size_t m = 0; m < FIELDS; m++) {
        snprintf(context, sizeof context, "field %zu", m);
        check_longjmp(field_at(m));
        if (m < COUNT(PRIMES)) check_columns_under_limit(PRIMES[m]);
    }
    printf("options, %d bits: the struct's rules, the macros and longjmp hold\n", WIDTH);
    return 0;
}
