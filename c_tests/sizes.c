/* The size queries are monotone, refuse what they cannot answer, and stay within their macros, within the
 * memory limits, and within the sizes recorded in the file named by the argument.
 * With "record" it prints that file's lines instead, and with "list" the functions' names. */
#include "check.h"

#include "queries.h"

#define TEXT(name) #name
#define EXPANDED_TEXT(name) TEXT(name)
#define APPLY(macro, ...) macro(__VA_ARGS__)
#define LENS1 lens[0]
#define LENS2 lens[0], lens[1]
#define LENS3 lens[0], lens[1], lens[2]
#define LENS5 lens[0], lens[1], lens[2], lens[3], lens[4]

/* Static buffers need constant expressions. */
typedef char constant_bound[BOUND(EVALUATE_SCRATCH)(256, 256) > BOUND(FOURIER_EVALUATE_SCRATCH)(256, 256) ? 1 : -1];
typedef char constant_least[BOUND(GCD_LEAST_SCRATCH)(10, 256) == 1024 + 3 * 256 * sizeof(word) ? 1 : -1];

#define DEFINE(name, NAME, count)                                                                                  \
    static size_t name(const ZPX(ring) *ring, const size_t *lens) { return ZPX(name)(ring, LENS##count); }         \
    static size_t name##_bound(bool fourier, const size_t *lens) {                                                 \
        return fourier ? APPLY(BOUND(FOURIER_##NAME), LENS##count) : APPLY(BOUND(NAME), LENS##count);              \
    }
QUERIES(DEFINE)

#define DESCRIBE(name, NAME, count) {EXPANDED_TEXT(ZPX(name)), count, name, name##_bound},
static const struct Query {
    const char *name;
    size_t count;
    size_t (*answer)(const ZPX(ring) *, const size_t *);
    size_t (*bound)(bool, const size_t *);
} TABLE[] = {QUERIES(DESCRIBE)};

#define DEFINE_LEAST(name, NAME, count) \
    static size_t name##_least(const size_t *lens) { return APPLY(BOUND(NAME), LENS##count); }
LEAST_QUERIES(DEFINE_LEAST)

#define DESCRIBE_LEAST(name, NAME, count) {EXPANDED_TEXT(ZPX(name)), count, name, name##_least},
static const struct LeastQuery {
    const char *name;
    size_t count;
    size_t (*answer)(const ZPX(ring) *, const size_t *);
    size_t (*bound)(const size_t *);
} LEAST_TABLE[] = {LEAST_QUERIES(DESCRIBE_LEAST)};

/* The queries of domains and matrices. Only their first `terms` arguments are lengths that max_len limits.
 * ROW(query, macro, macro under a limit, number of arguments, terms) */
#define SHAPE_QUERIES(ROW) \
    ROW(domain_bytes, DOMAIN_BYTES, DOMAIN_BYTES, 1, 1) \
    ROW(domain_evaluate_scratch, DOMAIN_EVALUATE_SCRATCH, DOMAIN_EVALUATE_LEAST_SCRATCH, 2, 1) \
    ROW(domain_interpolate_scratch, DOMAIN_INTERPOLATE_SCRATCH, DOMAIN_INTERPOLATE_LEAST_SCRATCH, 2, 1) \
    ROW(matrix_mul_scratch, MATRIX_MUL_SCRATCH, MATRIX_MUL_LEAST_SCRATCH, 5, 2)

#define DEFINE_SHAPE(name, NAME, LEAST, count, terms) DEFINE(name, NAME, count) DEFINE_LEAST(name, LEAST, count)
SHAPE_QUERIES(DEFINE_SHAPE)

#define DESCRIBE_SHAPE(name, NAME, LEAST, count, terms) {EXPANDED_TEXT(ZPX(name)), count, terms, name, name##_bound, name##_least},
static const struct ShapeQuery {
    const char *name;
    size_t count, terms;
    size_t (*answer)(const ZPX(ring) *, const size_t *);
    size_t (*bound)(bool, const size_t *);
    size_t (*least)(const size_t *);
} SHAPE_TABLE[] = {SHAPE_QUERIES(DESCRIBE_SHAPE)};

enum { MAX_LEN = 1 << 19 };
static const size_t SAMPLES[] = {1, 256, 5000, MAX_LEN};

/* Every length to 600, then both sides of each power of two and points between. */
static size_t next_len(size_t len) {
    size_t power = 512;
    while (power <= len) power *= 2;
    return len < 600 || len == power / 2 || len == power - 1 ? len + 1 : len + power / 8 < power ? len + power / 8 : power - 1;
}

static size_t unit(size_t len, size_t *levels) {
    for (*levels = 0; (size_t)1 << *levels < len;) ++*levels;
    return (size_t)1 << *levels;
}

static void check_query(const struct Query *query, const ZPX(ring) *ring, bool fourier) {
    snprintf(context, sizeof context, "%s modulo %llu", query->name, (unsigned long long)ZPX(ring_modulus)(ring));
    CHECK(query->answer(NULL, SAMPLES) == SIZE_MAX);
    for (size_t varied = 0; varied < query->count; varied++) {
        for (size_t s = 0; s < COUNT(SAMPLES); s++) {
            size_t lens[3] = {SAMPLES[s], SAMPLES[s], SAMPLES[s]}, previous = 0;
            for (lens[varied] = 0; lens[varied] <= MAX_LEN; lens[varied] = next_len(lens[varied])) {
                size_t bytes = query->answer(ring, lens);
                CHECK(previous <= bytes && bytes <= query->bound(fourier, lens));
                /* The length of a composition is a product. */
                CHECK(query->bound(fourier, lens) < SIZE_MAX || (query->answer == compose_scratch && lens[0] * lens[1] > 1u << 31));
                previous = bytes;
            }
            CHECK(query->answer(ring, lens) == SIZE_MAX);
            lens[varied] = SIZE_MAX;
            CHECK(query->answer(ring, lens) == SIZE_MAX && query->bound(fourier, lens) == SIZE_MAX);
            lens[varied] = 0x80000001u;
            CHECK(query->bound(fourier, lens) == SIZE_MAX);
        }
    }
}

/* `term` is the bytes of one term in all the primes. */
static void check_limits(const ZPX(ring) *ring, size_t primes, size_t term) {
    word modulus = ZPX(ring_modulus)(ring);
    for (size_t len = 1, levels; len <= MAX_LEN / 2; len = next_len(len)) {
        size_t n = unit(len, &levels) * term, ignored;
        CHECK(ZPX(ring_bytes)(modulus, len) <= n / 2 + 4096 * primes);
        CHECK(ZPX(mul_scratch)(ring, len, len) <= 2 * unit(2 * len - 1, &ignored) * term + 1024 * primes);
        CHECK(ZPX(inv_series_scratch)(ring, len) <= 2 * n + 1024 * primes);
        CHECK(ZPX(divrem_scratch)(ring, len, len / 2) <= 3 * n + 1024 * primes);
        CHECK(ZPX(tree_bytes)(ring, len) <= 2 * n * levels + 4096 * primes);
    }
}

static void check_recorded(const char *path, const ZPX(ring) *ring, bool fourier) {
    FILE *file = fopen(path, "r");
    char name[100], family[10];
    size_t sizes[COUNT(SAMPLES)], found = 0;
    CHECK(file != NULL);
    while (fscanf(file, "%99s %9s %zu %zu %zu %zu", name, family, sizes, sizes + 1, sizes + 2, sizes + 3) == 6) {
        for (size_t s = 0; s < COUNT(SAMPLES) && (strcmp(family, "any") == 0 || (fourier && strcmp(family, "fourier") == 0)); s++) {
            size_t lens[3] = {SAMPLES[s], SAMPLES[s], SAMPLES[s]};
            snprintf(context, sizeof context, "%s %s, recorded for %zu", name, family, SAMPLES[s]);
            if (strcmp(name, EXPANDED_TEXT(ZPX(ring_bytes))) == 0) CHECK(ZPX(ring_bytes)(ZPX(ring_modulus)(ring), lens[0]) <= sizes[s]);
            if (strcmp(name, "zpx_int_ring_bytes") == 0) CHECK(zpx_int_ring_bytes(lens[0]) <= sizes[s]);
            for (const struct Query *query = TABLE; query < TABLE + COUNT(TABLE); query++)
                if (strcmp(name, query->name) == 0) CHECK(++found && query->answer(ring, lens) <= sizes[s]);
        }
    }
    CHECK(feof(file) && found >= COUNT(TABLE) * COUNT(SAMPLES));
    fclose(file);
}

static void check_least(const struct LeastQuery *query, const ZPX(ring) *ring, size_t limit) {
    snprintf(context, sizeof context, "%s modulo %llu under %zu", query->name, (unsigned long long)ZPX(ring_modulus)(ring), limit);
    for (size_t varied = 0; varied < query->count; varied++) {
        for (size_t s = 0; s < COUNT(SAMPLES); s++) {
            size_t lens[3] = {SAMPLES[s], SAMPLES[s], SAMPLES[s]};
            for (lens[varied] = 0; lens[varied] <= MAX_LEN; lens[varied] = next_len(lens[varied])) {
                size_t bytes = query->answer(ring, lens), bound = query->bound(lens);
                CHECK(bytes <= limit || bytes <= bound);
                CHECK(bound < SIZE_MAX || (query->answer == compose_scratch && lens[0] * lens[1] > 1u << 31));
            }
            lens[varied] = SIZE_MAX;
            CHECK(query->bound(lens) == SIZE_MAX);
            lens[varied] = 0x80000001u;
            CHECK(query->bound(lens) == SIZE_MAX);
        }
    }
}

/* The ring has a scratch limit of 1. */
static void check_recorded_least(const char *path, const ZPX(ring) *ring) {
    FILE *file = fopen(path, "r");
    char name[100], family[10];
    size_t sizes[COUNT(SAMPLES)], found = 0;
    CHECK(file != NULL);
    while (fscanf(file, "%99s %9s %zu %zu %zu %zu", name, family, sizes, sizes + 1, sizes + 2, sizes + 3) == 6) {
        for (size_t s = 0; s < COUNT(SAMPLES) && strcmp(family, "least") == 0; s++) {
            size_t lens[3] = {SAMPLES[s], SAMPLES[s], SAMPLES[s]};
            snprintf(context, sizeof context, "%s least, recorded for %zu", name, SAMPLES[s]);
            for (const struct LeastQuery *query = LEAST_TABLE; query < LEAST_TABLE + COUNT(LEAST_TABLE); query++)
                if (strcmp(name, query->name) == 0) CHECK(++found && query->answer(ring, lens) <= sizes[s]);
        }
    }
    CHECK(feof(file) && found >= COUNT(LEAST_TABLE) * COUNT(SAMPLES));
    fclose(file);
}

static void check_limited_rings(const char *path, size_t limit) {
    const zpx_options options = {.size = sizeof options, .scratch_limit = limit};
    const size_t bytes = BOUND(LIMITED_RING_BYTES)(limit), field_bytes = BOUND(LIMITED_FIELD_BYTES)(limit);
    void *memory = malloc(field_bytes);
    for (size_t m = 0; m < FIELDS; m++) {
        const ZPX(ring) *ring = ring_over(field_at(m), MAX_LEN, &options, memory, field_at(m).degree > 1 ? field_bytes : bytes);
        for (size_t i = 0; i < COUNT(LEAST_TABLE); i++) check_least(&LEAST_TABLE[i], ring, limit);
        if (limit == 1) check_recorded_least(path, ring);
        /* At a limit of 1, a field's objects fit the macros for residues. */
        for (size_t i = 0; i < COUNT(TABLE); i++)
            if (limit == 1 && strstr(TABLE[i].name, "_bytes")) check_query(&TABLE[i], ring, false);
    }
    zpx_int_ring *integers;
    CHECK(zpx_int_ring_init_with_options(&integers, MAX_LEN, &options, memory, bytes) == ZPX_OK);
    for (size_t len = 0; len <= MAX_LEN; len = next_len(len)) {
        size_t answer = zpx_int_mul_scratch(integers, len, len);
        CHECK(answer <= limit || answer <= ZPX_INT_MUL_LEAST_SCRATCH(len, len));
        answer = zpx_int_poly_mul_mod_scratch(integers, 1, 2, len / 8);
        CHECK(answer <= limit || answer <= ZPX_INT_POLY_MUL_MOD_LEAST_SCRATCH(1, 2, len / 8));
    }
    free(memory);
}

static const size_t SHAPES[][5] = {{1, 1, 1, 1, 1}, {256, 3, 2, 3, 2}, {5000, 256, 40, 40, 40}, {MAX_LEN / 2, MAX_LEN / 2, 5, 1000, 7}};

/* For matrices, only the macro under a limit holds in an extension. */
static bool has_bound(const struct ShapeQuery *query, const ZPX(ring) *ring) {
    return query->answer != matrix_mul_scratch || ZPX(ring_degree)(ring) == 1;
}

static void check_shapes(const struct ShapeQuery *query, const ZPX(ring) *ring, size_t limit) {
    CHECK(query->answer(NULL, SHAPES[0]) == SIZE_MAX);
    for (size_t varied = 0; varied < query->count; varied++) {
        for (size_t s = 0; s < COUNT(SHAPES); s++) {
            size_t lens[5], previous = 0;
            memcpy(lens, SHAPES[s], sizeof lens);
            const size_t most = query->terms == 2 && varied < 2 ? MAX_LEN + 1 - lens[1 - varied] : MAX_LEN;
            for (lens[varied] = 0; lens[varied] <= most; lens[varied] = lens[varied] == 130 ? 511 : next_len(lens[varied])) {
                const size_t bytes = query->answer(ring, lens), bound = query->bound(false, lens);
                CHECK(previous <= bytes && bytes < SIZE_MAX && bound < SIZE_MAX);
                CHECK(!has_bound(query, ring) || (bytes <= bound && bytes <= query->bound(true, lens)));
                CHECK(limit == 0 || bytes <= limit || bytes <= query->least(lens));
                if (query->answer == domain_bytes) CHECK(bound <= 4 * lens[0] * sizeof(word) + 2048);
                else CHECK(query->least(lens) == 1024);
                previous = bytes;
            }
            lens[varied] = most + 1;
            CHECK((query->answer(ring, lens) == SIZE_MAX) == (varied < query->terms));
            lens[varied] = SIZE_MAX;
            CHECK(previous <= query->answer(ring, lens) && query->bound(false, lens) == SIZE_MAX && query->least(lens) == SIZE_MAX);
            lens[varied] = 0x80000001u;
            CHECK(query->bound(false, lens) == SIZE_MAX && query->bound(true, lens) == SIZE_MAX && query->least(lens) == SIZE_MAX);
        }
    }
}

static void check_recorded_shapes(const char *path, const struct ShapeQuery *query, const ZPX(ring) *ring, const char *wanted) {
    FILE *file = fopen(path, "r");
    char name[100], family[10];
    size_t sizes[COUNT(SHAPES)], found = 0;
    CHECK(file != NULL);
    while (fscanf(file, "%99s %9s %zu %zu %zu %zu", name, family, sizes, sizes + 1, sizes + 2, sizes + 3) == 6)
        for (size_t s = 0; s < COUNT(SHAPES) && strcmp(name, query->name) == 0 && strcmp(family, wanted) == 0; s++)
            CHECK(++found && query->answer(ring, SHAPES[s]) <= sizes[s]);
    CHECK(feof(file) && found > 0);
    fclose(file);
}

static void in_turn(void *unused, size_t count, void (*task)(void *, size_t), void *data) {
    (void)unused;
    for (size_t i = 0; i < count; i++) task(data, i);
}

/* With one thread there is no pool. */
static void check_shape_queries(const char *path, size_t threads, size_t limit) {
    const zpx_pool pool = {in_turn, NULL, threads};
    const zpx_options options = {.size = sizeof options, .pool = threads > 1 ? &pool : NULL, .scratch_limit = limit};
    for (size_t m = 0; m < FIELDS; m++) {
        const size_t bytes = bytes_over(field_at(m), MAX_LEN, &options);
        void *memory = malloc(bytes);
        const ZPX(ring) *ring = ring_over(field_at(m), MAX_LEN, &options, memory, bytes);
        for (const struct ShapeQuery *query = SHAPE_TABLE; query < SHAPE_TABLE + COUNT(SHAPE_TABLE); query++) {
            snprintf(context, sizeof context, "%s over field %zu, %zu threads, limit %zu", query->name, m, threads, limit);
            check_shapes(query, ring, limit);
            if (limit == 0 && has_bound(query, ring)) check_recorded_shapes(path, query, ring, "any");
            if (limit == 1) check_recorded_shapes(path, query, ring, "least");
        }
        free(memory);
    }
}

static void record_shapes(const struct ShapeQuery *query) {
    for (int least = 0; least < 2; least++) {
        printf("%s %s", query->name, least ? "least" : "any");
        for (size_t s = 0; s < COUNT(SHAPES); s++) printf(" %zu", least ? query->least(SHAPES[s]) : query->bound(false, SHAPES[s]));
        putchar('\n');
    }
}

static size_t ring_bound(bool fourier, const size_t *lens) { return fourier ? BOUND(FOURIER_RING_BYTES)(*lens) : BOUND(RING_BYTES)(*lens); }
static size_t int_ring_bound(bool fourier, const size_t *lens) { return (void)fourier, ZPX_INT_RING_BYTES(*lens); }

static void record(const char *name, size_t (*bound)(bool, const size_t *)) {
    for (int fourier = 0; fourier < 2; fourier++) {
        printf("%s %s", name, fourier ? "fourier" : "any");
        for (size_t s = 0; s < COUNT(SAMPLES); s++) printf(" %zu", bound(fourier, (size_t[]){SAMPLES[s], SAMPLES[s], SAMPLES[s]}));
        putchar('\n');
    }
}

static void record_least(const struct LeastQuery *query) {
    printf("%s least", query->name);
    for (size_t s = 0; s < COUNT(SAMPLES); s++) printf(" %zu", query->bound((size_t[]){SAMPLES[s], SAMPLES[s], SAMPLES[s]}));
    putchar('\n');
}

static void check_rings(void) {
    zpx_int_ring *integers;
    void *memory = malloc(zpx_int_ring_bytes(MAX_LEN));
    CHECK(zpx_int_ring_init(&integers, MAX_LEN, memory, zpx_int_ring_bytes(MAX_LEN)) == ZPX_OK);
    for (size_t len = 0, previous = 0; len <= MAX_LEN; previous = zpx_int_mul_scratch(integers, len, 9), len = next_len(len))
        CHECK(previous <= zpx_int_mul_scratch(integers, len, 9) && zpx_int_mul_scratch(integers, len, 9) <= ZPX_INT_MUL_SCRATCH(len, 9));
    CHECK(zpx_int_mul_scratch(integers, 1, MAX_LEN + 1) == SIZE_MAX && zpx_int_mul_scratch(NULL, 1, 1) == SIZE_MAX);
    for (size_t terms = 0; terms <= MAX_LEN / 8; terms = next_len(terms))
        for (size_t limbs = 0; (terms + 1) * (2 * limbs + 1) <= MAX_LEN; limbs = next_len(limbs)) {
            CHECK(zpx_int_poly_mul_scratch(integers, terms, 1, limbs, limbs / 2) <= ZPX_INT_POLY_MUL_SCRATCH(terms, 1, limbs, limbs / 2));
            CHECK(zpx_int_poly_mul_mod_scratch(integers, 1, terms, limbs) <= ZPX_INT_POLY_MUL_MOD_SCRATCH(1, terms, limbs));
        }
    CHECK(zpx_int_poly_mul_scratch(integers, 1, 1, MAX_LEN / 4, MAX_LEN / 4) == SIZE_MAX);
    CHECK(ZPX_INT_POLY_MUL_SCRATCH(0x80000000u, 0x80000000u, 0x80000000u, 0x80000000u) == SIZE_MAX);
    free(memory);

    for (size_t len = 0, before = 0; len <= ZPX_MAX_LEN; before = len, len = next_len(len)) {
        CHECK(zpx_int_ring_bytes(before) <= zpx_int_ring_bytes(len) && zpx_int_ring_bytes(len) <= ZPX_INT_RING_BYTES(len));
        for (size_t m = 0; m < COUNT(PRIMES); m++) {
            size_t bytes = ZPX(ring_bytes)(PRIMES[m], len), levels;
            CHECK(ZPX(ring_bytes)(PRIMES[m], before) <= bytes);
            CHECK(bytes <= ring_bound((PRIMES[m] - 1) % (2 * unit(len < 32 ? 32 : len, &levels)) == 0, &len));
        }
    }
    for (size_t m = 0; m < FIELDS; m++) {
        const Coefficients over = field_at(m);
        for (size_t len = 0, previous = 0; len <= ZPX_MAX_LEN; len = next_len(len)) {
            size_t bytes = ZPX(field_bytes)(over.modulus, over.degree + 1, len, NULL);
            CHECK(previous <= bytes && bytes < SIZE_MAX && (over.degree > 1 || bytes == ZPX(ring_bytes)(over.modulus, len)));
            previous = bytes;
        }
        CHECK(ZPX(field_bytes)(over.modulus, over.degree + 1, ZPX_MAX_LEN + 1, NULL) == SIZE_MAX);
        CHECK(ZPX(field_bytes)(over.modulus, WIDTH + 2, 8, NULL) == SIZE_MAX && ZPX(field_bytes)(over.modulus, SIZE_MAX, 8, NULL) == SIZE_MAX);
    }
    CHECK(ZPX(field_bytes)(1, 3, 8, NULL) == SIZE_MAX && ZPX(field_bytes)(0, SIZE_MAX, 8, NULL) == SIZE_MAX);
    CHECK(ZPX(ring_bytes)(1, 8) == SIZE_MAX && ZPX(ring_bytes)(0, 8) == SIZE_MAX && ZPX(ring_bytes)(7, ZPX_MAX_LEN + 1) == SIZE_MAX);
    CHECK(zpx_int_ring_bytes(ZPX_MAX_LEN + 1) == SIZE_MAX && BOUND(MUL_SCRATCH)(SIZE_MAX, 2) == SIZE_MAX);
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    if (strcmp(argv[1], "list") == 0) {
        puts("zpx_int_poly_mul_scratch\nzpx_int_poly_mul_mod_scratch");
        for (size_t i = 0; i < COUNT(TABLE); i++) puts(TABLE[i].name);
        for (size_t i = 0; i < COUNT(SHAPE_TABLE); i++) puts(SHAPE_TABLE[i].name);
        return puts(EXPANDED_TEXT(ZPX(ring_bytes)) "\n" EXPANDED_TEXT(ZPX(field_bytes)) "\nzpx_int_ring_bytes\nzpx_int_mul_scratch") < 0;
    }
    if (strcmp(argv[1], "record") == 0) {
        for (size_t i = 0; i < COUNT(TABLE); i++) record(TABLE[i].name, TABLE[i].bound);
        for (size_t i = 0; i < COUNT(LEAST_TABLE); i++) record_least(&LEAST_TABLE[i]);
        for (size_t i = 0; i < COUNT(SHAPE_TABLE); i++) record_shapes(&SHAPE_TABLE[i]);
        record(EXPANDED_TEXT(ZPX(ring_bytes)), ring_bound);
        record("zpx_int_ring_bytes", int_ring_bound);
        return 0;
    }
    check_rings();
    check_limited_rings(argv[1], 1);
    check_limited_rings(argv[1], 20000);
    const size_t limits[] = {0, 1, 20000, 1 << 22};
    for (size_t i = 0; i < COUNT(limits); i++) check_shape_queries(argv[1], 1, limits[i]), check_shape_queries(argv[1], 64, limits[i]);
    for (size_t m = 0; m < COUNT(PRIMES); m++) {
        void *memory;
        ZPX(ring) *ring = new_ring(residues(PRIMES[m]), MAX_LEN, ZPX_BACKEND_AUTO, &memory);
        bool fourier = (PRIMES[m] - 1) % (2 * MAX_LEN) == 0;
        for (size_t i = 0; i < COUNT(TABLE); i++) check_query(&TABLE[i], ring, fourier);
        check_limits(ring, fourier ? 1 : 3, fourier ? sizeof(word) : PRIMES[m] <= (word)UINT32_MAX ? 12 : 24);
        check_recorded(argv[1], ring, fourier);
        free(memory);
    }
    printf("sizes, %d bits: %zu queries hold\n", WIDTH, COUNT(TABLE) + COUNT(SHAPE_TABLE));
    return 0;
}
