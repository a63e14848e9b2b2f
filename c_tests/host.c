/* zpx inside a host: its threads, its small stacks and its floating-point mode. Also the functions that take
 * no array. The argument is log2 of the length for the stack test, "list" for those functions' names, or "races" for
 * just a pool, under a race detector. */
#include "check.h"

#include <fenv.h>
#include <pthread.h>

enum { STACK_LIMIT = 16 << 10, POOL_STACK_LIMIT = 24 << 10, STACK_BYTES = 1 << 20, THREADS = 4, OUTER_LEN = 9, PAINT = 0xA5 };
enum { STACK_PER_DOUBLING = 384, LOG_LONGEST = 30, LIFTING_EXTRA = 4 << 10, EXTENSION_EXTRA = 12 << 10 };

typedef struct {
    ZPX(ring) *ring;
    ZPX(tree) *tree;
    ZPX(divisor) *divisor;
    ZPX(multiplier) *multiplier;
    size_t n, scratch_bytes;
    word *a, *b, *points, *linear;
    size_t *lengths;
    void *memory[4];
} Shared;

typedef struct {
    const Shared *shared;
    word *out;
    size_t *sizes;
    void *scratch;
    uintptr_t stack_top;
    uint64_t digest;
    bool failed;
} Job;

/* What new rings get. */
static const zpx_pool *pool;
/* A race detector is slow, so it gets only the products and the trees. */
static bool briefly;

/* Factoring is quadratic, so it gets shorter inputs. */
static size_t factored_len(size_t n) { return n <= 1024 ? n / 2 : n <= 1 << 14 ? 600 : 10000; }

/* Modular composition takes n^1.5 words. Past this, factoring runs it on its own shorter input. */
static bool composes(size_t n) { return n <= 1 << 14; }

static Job new_job(const Shared *shared) {
    return (Job){.shared = shared, .out = calloc(3 * shared->n, sizeof(word)), .scratch = malloc(shared->scratch_bytes),
                 .sizes = malloc(2 * shared->n * sizeof(size_t))};
}

static uint64_t finish(Job *job) {
    CHECK(!job->failed);
    free(job->out), free(job->sizes), free(job->scratch);
    return job->digest;
}

static Shared new_shared(Coefficients over, zpx_backend backend, size_t n) {
    Shared s = {.n = n, .a = malloc(4 * n * sizeof(word)), .lengths = malloc(n * sizeof(size_t))};
    const word largest = largest_of(over);
    uint64_t state = n;
    s.b = s.a + n, s.points = s.b + n;
    for (size_t i = 0; i < n; i++) s.a[i] = non_zero_element(&state, largest), s.b[i] = non_zero_element(&state, largest), s.points[i] = (word)i;
    s.linear = s.points + n;
    for (size_t i = 0; i < n; i++) s.linear[i] = i % 2 ? 1 : (word)i, s.lengths[i] = 2;
    s.a[0] = 1, s.b[0] = 0;
    const zpx_options options = {.size = sizeof options, .backend = backend, .pool = pool};
    size_t bytes[4] = {bytes_over(over, 2 * n, &options)};
    void *tables = s.memory[0] = malloc(bytes[0]);
    if (over.degree > 1) s.ring = ring_over(over, 2 * n, &options, tables, bytes[0]);
    else CHECK(ZPX(ring_init_with_pool)(&s.ring, over.modulus, 2 * n, backend, pool, tables, bytes[0]) == ZPX_OK);
    size_t needs[] = {ZPX(crt_scratch)(s.ring, n), ZPX(factor_scratch)(s.ring, factored_len(n)), ZPX(roots_composite_scratch)(s.ring, n),
                      composes(n) ? ZPX(divisor_compose_mod_scratch)(s.ring, n, OUTER_LEN, n) : 0,
                      composes(n) ? ZPX(divisor_minimal_polynomial_scratch)(s.ring, n, n) : 0};
    for (size_t i = 0; i < COUNT(needs); i++) s.scratch_bytes = needs[i] > s.scratch_bytes ? needs[i] : s.scratch_bytes;
    bytes[1] = ZPX(tree_bytes)(s.ring, n), bytes[2] = ZPX(divisor_bytes)(s.ring, n), bytes[3] = ZPX(multiplier_bytes)(s.ring, n, n);
    for (int i = 1; i < 4; i++) s.memory[i] = malloc(bytes[i]);
    Job job = new_job(&s);
    CHECK(ZPX(tree_init)(s.ring, &s.tree, s.points, n, s.memory[1], bytes[1], job.scratch, s.scratch_bytes) == ZPX_OK);
    CHECK(ZPX(divisor_init)(s.ring, &s.divisor, s.a, n, s.memory[2], bytes[2], job.scratch, s.scratch_bytes) == ZPX_OK);
    CHECK(ZPX(multiplier_init)(s.ring, &s.multiplier, s.a, n, n, s.memory[3], bytes[3], job.scratch, s.scratch_bytes) == ZPX_OK);
    finish(&job);
    return s;
}

/* Only a ring and two polynomials. */
static Shared new_shared_modulo_two(size_t n) {
    Shared s = {.n = n, .a = malloc(2 * n * sizeof(word))};
    uint64_t state = n;
    s.b = s.a + n;
    for (size_t i = 0; i < 2 * n; i++) s.a[i] = i == 0 || non_zero_element(&state, 2) == 1;
    size_t ring_bytes = ZPX(ring_bytes)(2, 2 * n);
    CHECK(ZPX(ring_init)(&s.ring, 2, 2 * n, s.memory[0] = malloc(ring_bytes), ring_bytes) == ZPX_OK);
    s.scratch_bytes = ZPX(factor_squarefree_scratch)(s.ring, n) + ZPX(xgcd_scratch)(s.ring, n, n) + ZPX(factor_scratch)(s.ring, factored_len(n));
    return s;
}

static void free_shared(Shared *shared) {
    for (int i = 0; i < 4; i++) free(shared->memory[i]);
    free(shared->a), free(shared->lengths);
}

static void absorb(Job *job, const char *name, zpx_status status) {
    if (status != ZPX_OK) job->failed = true, fprintf(stderr, "%s: %s\n", name, zpx_status_message(status));
    for (size_t i = 0; i < job->shared->n; i++) job->digest = job->digest * 0x100000001B3 + job->out[i];
}

/* Every operation that recurses, and every object. */
static void *work_on_one_ring(void *argument) {
    Job *job = argument;
    const Shared *s = job->shared;
    size_t n = s->n, count, few = n < 4096 ? n : n / 16;
    word *out = job->out;
    job->stack_top = (uintptr_t)&count;
#define RUN(name, ...) absorb(job, #name, ZPX(name)(__VA_ARGS__, job->scratch, s->scratch_bytes))
    RUN(tree_evaluate, s->tree, out, n, s->a, n);
    RUN(multiplier_mul, s->multiplier, out, 2 * n, s->b, n);
    RUN(divisor_mul_mod, s->divisor, out, n, s->b, n, s->b, n);
    RUN(interpolate, s->ring, out, n, s->a, n, s->points, n);
    RUN(mul, s->ring, out, 2 * n, s->a, n, s->b, n);
    if (briefly) return NULL;
    RUN(gcd, s->ring, out, n, s->a, n, s->b, n);
    RUN(xgcd, s->ring, out, n, out + n, n, out + 2 * n, n, s->a, n, s->b, n - 3);
    RUN(crt, s->ring, out, n, s->b, n / 2, s->linear, n, s->lengths, n / 2);
    RUN(pow_series, s->ring, out, n, s->a, n, 1000003);
    if (ZPX(ring_modulus)(s->ring) != 2) RUN(inv_sqrt_series, s->ring, out, n, s->a, n);
    RUN(compose_series, s->ring, out, n, s->a, n, s->b, n);
    RUN(revert_series, s->ring, out, n, s->b, n);
    RUN(from_roots, s->ring, out + n, n, s->points, few / 2);
    RUN(roots, s->ring, out, n, &count, out + n, n);
    RUN(roots_with_multiplicities, s->ring, out, n, job->sizes, n, &count, out + n, few / 2 + 1);
    RUN(find_irreducible, s->ring, out, 31);
    RUN(find_primitive, s->ring, out, WIDTH == 32 ? 3 : 2);
    RUN(mul_many, s->ring, out, n, s->linear, n, s->lengths, n / 2);
    RUN(shortest_recurrence, s->ring, out, n + 1, s->a, n - 1);
    RUN(discriminant, s->ring, out, s->a, n);
    RUN(divisor_inv_mod, s->divisor, out, n, s->linear + 2, 2);
    if (composes(n)) RUN(divisor_compose_mod, s->divisor, out, n, s->a, OUTER_LEN, s->b, n - 1);
    if (composes(n)) RUN(divisor_minimal_polynomial, s->divisor, out, n, s->b, n - 1);
    RUN(compose, s->ring, out, n, s->a, n / 2, s->b, 3);
    RUN(pow, s->ring, out + n, n, s->a, n / 4, 4);
    RUN(sqrt, s->ring, out, n, out + n, n);
    RUN(factor_squarefree, s->ring, out + 2 * n, n, job->sizes, n, job->sizes + n, n, &count, out, n / 2);
    /* A random polynomial, and then one with two factors of each degree. */
    size_t len = factored_len(n);
    RUN(factor, s->ring, out, 2 * n, job->sizes, n, job->sizes + n, n, &count, s->a, len);
    RUN(is_irreducible, s->ring, &(bool){false}, s->a, len);
    RUN(taylor_shift, s->ring, out + n, n, s->a, len / 2, 1);
    RUN(mul, s->ring, out + 2 * n, n, s->a, len / 2, out + n, len / 2);
    RUN(factor, s->ring, out, 2 * n, job->sizes, n, job->sizes + n, n, &count, out + 2 * n, len);
    return NULL;
}

/* These two hold a second ring on the stack. */
static void *work_by_lifting(void *argument) {
    Job *job = argument;
    const Shared *s = job->shared;
    size_t n = s->n, count, few = n < 4096 ? n : n / 16;
    word *out = job->out;
    job->stack_top = (uintptr_t)&count;
    RUN(from_roots, s->ring, out + n, n, s->points, few / 2);
    RUN(roots_composite, s->ring, out, n, &count, out + n, few / 2 + 1);
    if (ZPX(ring_degree)(s->ring) > 1) return NULL;
    RUN(mul_many, s->ring, out + n, n, s->linear, few / 4 * 2, s->lengths, few / 4);
    RUN(hensel_lift, s->ring, out, n, out + n, few / 4 + 1, s->linear, few / 4 * 2, s->lengths, few / 4);
    return NULL;
}

static void *work(void *job) {
    work_on_one_ring(job);
    return briefly ? NULL : work_by_lifting(job);
}

static uint64_t work_here(const Shared *shared) {
    Job job = new_job(shared);
    work(&job);
    return finish(&job);
}

static void check_threads(const Shared *shared, uint64_t expected) {
    Job jobs[THREADS];
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        jobs[i] = new_job(shared);
        CHECK(pthread_create(&threads[i], NULL, work, &jobs[i]) == 0);
    }
    for (int i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0 && finish(&jobs[i]) == expected);
}

static void check_rounding(Coefficients over, zpx_backend backend, size_t n, uint64_t expected) {
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    for (size_t i = 0; i < COUNT(modes); i++) {
        volatile double one = 1, three = 3, before, after;
        CHECK(fesetround(modes[i]) == 0);
        before = one / three + -one / 10;
        feclearexcept(FE_ALL_EXCEPT), feenableexcept(FE_ALL_EXCEPT);
        Shared shared = new_shared(over, backend, n);
        CHECK(work_here(&shared) == expected);
        fedisableexcept(FE_ALL_EXCEPT);
        after = one / three + -one / 10;
        CHECK(fegetround() == modes[i] && before == after);
        fesetround(FE_TONEAREST);
        free_shared(&shared);
    }
}

/* The packed arithmetic has recursions of its own. */
static void *work_modulo_two(void *argument) {
    Job *job = argument;
    const Shared *s = job->shared;
    size_t n = s->n, count;
    word *out = job->out;
    job->stack_top = (uintptr_t)&count;
    RUN(inv_series, s->ring, out, n, s->a, n);
    RUN(xgcd, s->ring, out, n, out + n, n, out + 2 * n, n, s->a, n, s->b, n - 3);
    RUN(factor_squarefree, s->ring, out, 2 * n, job->sizes, n, job->sizes + n, n, &count, s->a, n);
    RUN(factor, s->ring, out, 2 * n, job->sizes, n, job->sizes + n, n, &count, s->a, factored_len(n));
    return NULL;
}

/* Frees `shared`. */
static size_t stack_used(void *(*body)(void *), Shared shared) {
    Job job = new_job(&shared);
    unsigned char *stack = memset(malloc(STACK_BYTES), PAINT, STACK_BYTES), *lowest = stack;
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstack(&attributes, stack, STACK_BYTES) == 0);
    CHECK(pthread_create(&thread, &attributes, body, &job) == 0 && pthread_join(thread, NULL) == 0);
    while (*lowest == PAINT) lowest++;
    size_t used = job.stack_top - (uintptr_t)lowest;
    finish(&job), free(stack), free_shared(&shared);
    return used;
}

typedef struct {
    size_t first, count;
    void (*task)(void *, size_t);
    void *data;
} Share;

/* A worker in a floating-point mode of its own, with every trap on. */
static void *run_share(void *argument) {
    const Share *share = argument;
    const int mode = share->first % 2 ? FE_UPWARD : FE_TOWARDZERO;
    fesetround(mode), feclearexcept(FE_ALL_EXCEPT), feenableexcept(FE_ALL_EXCEPT);
    for (size_t i = share->first; i < share->count; i += THREADS) share->task(share->data, i);
    CHECK(fegetround() == mode);
    return NULL;
}

static void run_on_new_threads(void *given, size_t count, void (*task)(void *, size_t), void *data) {
    Share shares[THREADS];
    pthread_t threads[THREADS];
    CHECK(given == &pool);
    for (size_t i = 0; i < THREADS; i++) {
        shares[i] = (Share){i, count, task, data};
        CHECK(pthread_create(&threads[i], NULL, run_share, &shares[i]) == 0);
    }
    for (size_t i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);
}

static void run_in_a_loop(void *context, size_t count, void (*task)(void *, size_t), void *data) {
    (void)context;
    for (size_t i = 0; i < count; i++) task(data, i);
}

/* With `crowded`, several threads are in the pool at once. */
static void check_pool(Coefficients over, size_t n, bool crowded) {
    Shared plain = new_shared(over, ZPX_BACKEND_AUTO, n);
    zpx_pool threaded = {run_on_new_threads, &pool, THREADS};
    pool = &threaded;
    Shared shared = new_shared(over, ZPX_BACKEND_AUTO, n);
    /* The ring has its own copy. */
    memset(&threaded, 0, sizeof threaded), pool = NULL;
    if (crowded) check_threads(&shared, work_here(&plain));
    else CHECK(work_here(&shared) == work_here(&plain));
    free_shared(&plain), free_shared(&shared);
}

/* Their arithmetic is slower, so the lengths are shorter, and shorter still with many digits. */
static void check_extensions(size_t n) {
    size_t deepest = 0;
    for (size_t m = 0; m < COUNT(EXTENSIONS); m++) {
        const Coefficients over = EXTENSIONS[m];
        const bool has_many_digits = over.modulus == 3;
        snprintf(context, sizeof context, "GF(%llu^%zu)", (unsigned long long)over.modulus, over.degree);
        for (size_t b = 0; b < COUNT(BACKENDS); b++) {
            size_t used = stack_used(work, new_shared(over, BACKENDS[b], has_many_digits || b > 0 ? n / 4 : n));
            deepest = used > deepest ? used : deepest;
        }
        if (over.degree > 20 || has_many_digits) continue;
        Shared shared = new_shared(over, ZPX_BACKEND_AUTO, 64);
        uint64_t expected = work_here(&shared);
        check_threads(&shared, expected);
        check_rounding(over, ZPX_BACKEND_AUTO, 64, expected);
        free_shared(&shared);
    }
    printf("host, %d bits: extensions agree; %zu bytes of stack at up to %zu terms\n", WIDTH, deepest, n);
    /* With room for every doubling up to the longest input. */
    for (size_t len = n / 4; len < (size_t)1 << LOG_LONGEST; len *= 2) deepest += STACK_PER_DOUBLING;
    CHECK(deepest <= STACK_LIMIT + EXTENSION_EXTRA);
}

static void check_pool_arguments(void) {
    static union { zpx_pool inside; char bytes[ZPX_INT_RING_BYTES(8)]; } memory = {{run_in_a_loop, NULL, 2}};
    const zpx_pool no_function = {NULL, NULL, 2}, one_thread = {NULL, NULL, 1}, good = {run_in_a_loop, NULL, SIZE_MAX};
    const struct { const zpx_pool *pool; size_t bytes; zpx_status status; } cases[] = {
        {&memory.inside, sizeof memory, ZPX_ERR_OVERLAP},
        {(const zpx_pool *)((uintptr_t)&good + 1), sizeof memory, ZPX_ERR_POINTER},
        {&no_function, sizeof memory, ZPX_ERR_POINTER},
        {&good, 100, ZPX_ERR_MEMORY},
        {&one_thread, sizeof memory, ZPX_OK},
        {&good, sizeof memory, ZPX_OK},
        {NULL, sizeof memory, ZPX_OK},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        ZPX(ring) *ring = NULL;
        zpx_int_ring *integers = NULL;
        CHECK(ZPX(ring_init_with_pool)(&ring, 7, 8, ZPX_BACKEND_AUTO, cases[i].pool, &memory, cases[i].bytes) == cases[i].status);
        CHECK(zpx_int_ring_init_with_pool(&integers, 8, ZPX_BACKEND_AUTO, cases[i].pool, &memory, cases[i].bytes) == cases[i].status);
        CHECK(!ring == (cases[i].status != ZPX_OK) && !integers == !ring);
    }
}

static void check_scalars(void) {
    static char memory[ZPX_INT_RING_BYTES(8)];
    ZPX(ring) *ring = NULL;
    zpx_int_ring *integers;
    char version[40];
    snprintf(version, sizeof version, "%d.%d.%d", ZPX_VERSION_MAJOR, ZPX_VERSION_MINOR, ZPX_VERSION_PATCH);
    CHECK(strcmp(zpx_version(), version) == 0 && strcmp(version, ZPX_VERSION_STRING) == 0);
    for (zpx_status a = -1; a <= ZPX_ERR_OVERFLOW; a++)
        for (zpx_status b = -1; b < a; b++) CHECK(strcmp(zpx_status_message(a), zpx_status_message(b)) != 0);
    CHECK(strcmp(zpx_status_message(INT32_MAX), zpx_status_message(INT32_MIN)) == 0);

    CHECK(ZPX(ring_init)(&ring, 0, 8, memory, sizeof memory) == ZPX_ERR_MODULUS);
    CHECK(ZPX(ring_init)(&ring, 1, 8, memory, sizeof memory) == ZPX_ERR_MODULUS);
    CHECK(ZPX(ring_init)(&ring, 7, ZPX_MAX_LEN + 1, memory, sizeof memory) == ZPX_ERR_TOO_LARGE);
    CHECK(ZPX(ring_init_with_backend)(&ring, 7, 8, -1, memory, sizeof memory) == ZPX_ERR_BACKEND);
    CHECK(ZPX(ring_init_with_backend)(&ring, 7, 8, 4, memory, sizeof memory) == ZPX_ERR_BACKEND && ring == NULL);
    CHECK(!ZPX(ring_backend)(NULL) && !ZPX(ring_modulus)(NULL) && !ZPX(ring_max_len)(NULL) && !ZPX(ring_is_prime)(NULL));
    CHECK(!ZPX(ring_degree)(NULL) && !ZPX(ring_largest)(NULL));
    CHECK(ZPX(ring_init)(&ring, 7, 8, memory, sizeof memory) == ZPX_OK && ZPX(ring_degree)(ring) == 1 && ZPX(ring_largest)(ring) == 6);
    CHECK(ZPX(ring_modulus)(ring) == 7 && ZPX(ring_max_len)(ring) == 8 && ZPX(ring_is_prime)(ring) && !zpx_is_prime(9));
    zpx_backend best = ZPX(ring_backend)(ring);
    for (zpx_backend backend = ZPX_BACKEND_PORTABLE; backend <= ZPX_BACKEND_NEON; backend++) {
        bool present = backend == ZPX_BACKEND_PORTABLE || backend == best;
        CHECK(ZPX(ring_init_with_backend)(&ring, 7, 8, backend, memory, sizeof memory) == (present ? ZPX_OK : ZPX_ERR_BACKEND));
    }
    CHECK(zpx_int_ring_init(&integers, 8, memory, sizeof memory) == ZPX_OK);
    CHECK(zpx_int_ring_backend(integers) == best && zpx_int_ring_max_len(integers) == 8);
    if (getenv("ZPX_EXPECTED_BACKEND")) CHECK(best == atoi(getenv("ZPX_EXPECTED_BACKEND")));
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    if (strcmp(argv[1], "list") == 0) {
        const char *getters[] = {"backend", "modulus", "degree", "largest", "max_len", "is_prime", "init_with_pool"};
        for (size_t i = 0; i < COUNT(getters); i++) printf("zpx%d_ring_%s\n", WIDTH, getters[i]);
        return puts("zpx_version\nzpx_status_message\nzpx_is_prime\nzpx_int_ring_backend\nzpx_int_ring_max_len\nzpx_int_ring_init_with_pool") < 0;
    }
    if (strcmp(argv[1], "races") == 0) return briefly = true, check_pool(residues(PRIMES[COUNT(PRIMES) - 1]), 4200, false), 0;
    check_scalars();
    check_pool_arguments();
    size_t n = (size_t)1 << atoi(argv[1]), deepest = stack_used(work_modulo_two, new_shared_modulo_two(n));
    for (size_t m = 0; m < COUNT(PRIMES); m++) {
        for (size_t b = 0; b < COUNT(BACKENDS); b++) {
            snprintf(context, sizeof context, "modulo %llu on backend %d", (unsigned long long)PRIMES[m], BACKENDS[b]);
            Shared shared = new_shared(residues(PRIMES[m]), BACKENDS[b], 300);
            uint64_t expected = work_here(&shared);
            check_threads(&shared, expected);
            check_rounding(residues(PRIMES[m]), BACKENDS[b], 300, expected);
            free_shared(&shared);
            /* The largest lengths take minutes, so they run on only some of the rings. */
            if (n > 1 << 14 && (m % 5 != 0 || (m > 0 && b > 0))) continue;
            size_t used = stack_used(work_on_one_ring, new_shared(residues(PRIMES[m]), BACKENDS[b], n - n / 8));
            deepest = used > deepest ? used : deepest;
            CHECK(stack_used(work_by_lifting, new_shared(residues(PRIMES[m]), BACKENDS[b], n - n / 8)) <= STACK_LIMIT + LIFTING_EXTRA);
        }
    }
    printf("host, %d bits: threads and rounding modes agree; %zu bytes of stack at %zu terms\n", WIDTH, deepest, n - n / 8);
    CHECK(deepest <= STACK_LIMIT);
    /* Longer inputs take too long to try, so there must be room left for them. */
    if (n >= 1 << 20) CHECK(deepest + STACK_PER_DOUBLING * (size_t)(LOG_LONGEST - atoi(argv[1])) <= STACK_LIMIT);
    check_extensions(n < 512 ? n : 512);
    if (n < 4096) return 0;
    check_pool(residues(PRIMES[COUNT(PRIMES) - 1]), 4200, true);
    const zpx_pool loop = {run_in_a_loop, NULL, 2};
    pool = &loop;
    deepest = stack_used(work, new_shared(residues(PRIMES[COUNT(PRIMES) - 1]), ZPX_BACKEND_AUTO, n < 1 << 14 ? 1 << 14 : n));
    printf("host, %d bits: pools agree; %zu bytes of stack\n", WIDTH, deepest);
    CHECK(deepest <= POOL_STACK_LIMIT);
    return 0;
}
