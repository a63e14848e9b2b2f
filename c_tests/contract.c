/* Holds every function of functions.h to the calling conventions.
 *
 * By default each buffer lies against a guard page, first on one side and then on the other, and each bad
 * argument must get its status and change nothing. With "heap" the buffers are fresh from malloc, for Valgrind.
 * With "list" it prints the functions' names. */
#include "check.h"

#include <sys/mman.h>
#include <unistd.h>

#include "calls.h"

enum { MAX_LEN = 1000 };
typedef enum { GUARD_BEFORE, GUARD_AFTER, HEAP } Placement;

static size_t page(void) { return (size_t)sysconf(_SC_PAGESIZE); }
static size_t whole_pages(size_t bytes) { return (bytes + page() - 1) / page() * page(); }

static char *acquire(size_t bytes, Placement placement) {
    if (placement == HEAP) return malloc(bytes);
    char *start = mmap(NULL, whole_pages(bytes) + 2 * page(), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(start != MAP_FAILED && mprotect(start + page(), whole_pages(bytes), PROT_READ | PROT_WRITE) == 0);
    start += page() + (placement == GUARD_AFTER ? whole_pages(bytes) - bytes : 0);
    /* Two different fills show that no result depends on what a buffer held. */
    return memset(start, placement == GUARD_AFTER ? 0xFF : 0x01, bytes);
}

static void release(char *pointer, size_t bytes, Placement placement) {
    if (placement == HEAP) free(pointer);
    else munmap(pointer - (uintptr_t)pointer % page() - page(), whole_pages(bytes) + 2 * page());
}

static void prepare(const Row *row, Call *call, Placement placement) {
    uint64_t state = 1;
    call->count = strlen(row->shape) / 2;
    for (size_t i = 0; i < call->count; i++) {
        Argument *argument = describe(row, call, i, call->n);
        argument->pointer = acquire(argument->len * argument->item, placement);
        fill(argument, call, &state);
    }
}

static uint64_t digest(const Call *call, const char *kinds) {
    uint64_t sum = 0;
    for (const Argument *argument = call->arguments; argument < call->arguments + call->count; argument++)
        for (size_t i = 0, bytes = is(argument, kinds) ? argument->len * argument->item : 0; i < bytes; i++)
            sum = sum * 0x100000001B3 + (unsigned char)argument->pointer[i];
    return sum;
}

#define RESULTS "opdDwWcEZSb"
#define WRITABLE RESULTS "hms"

/* Makes the call with `changes` applied to `bad`, and expects the status, with the buffers as they were. */
#define REFUSED(status, changes)                                 \
    do {                                                         \
        Call bad = *good;                                        \
        changes;                                                 \
        uint64_t before = digest(good, RESULTS INPUTS "h");      \
        CHECK(invoke(row, &bad) == status);                      \
        CHECK(digest(good, RESULTS INPUTS "h") == before);       \
    } while (0)
#define BAD bad.arguments[i]

/* For an array that max_len does not limit, the number that must divide its length. Else 0. */
static size_t entries_of(const Row *row, const Call *call, size_t i) {
    const char code = row->shape[2 * i + 1];
    return code == 'R' ? call->points : code == '4' ? 4 : 0;
}

static void check_addresses(const Row *row, const Call *good, size_t i) {
    const Argument *argument = &good->arguments[i];
    char *unreadable = acquire(0, GUARD_BEFORE);
    REFUSED(ZPX_ERR_POINTER, BAD.pointer = NULL);
    if (argument->item > 1) REFUSED(ZPX_ERR_POINTER, BAD.pointer += argument->item / 2);
    if (is(argument, ARRAYS "ms")) {
        REFUSED(ZPX_ERR_POINTER, (BAD.pointer = NULL, BAD.len = SIZE_MAX));
        REFUSED(ZPX_ERR_TOO_LARGE, BAD.len = SIZE_MAX);
    }
    const size_t too_long[] = {MAX_LEN + 1, SIZE_MAX / 8 + 1, SIZE_MAX / 4 + 1, SIZE_MAX / 2, SIZE_MAX - 1};
    for (size_t k = entries_of(row, good, i) > 0; is(argument, ARRAYS) && k < COUNT(too_long); k++)
        REFUSED(ZPX_ERR_TOO_LARGE, (BAD.pointer = unreadable, BAD.len = too_long[k]));
    release(unreadable, 0, GUARD_BEFORE);

    for (const Argument *other = good->arguments; other < good->arguments + good->count; other++) {
        if (other == argument || !(is(argument, WRITABLE) || is(other, WRITABLE))) continue;
        char *last = other->pointer + (other->len * other->item - 1) / 8 * 8;
        REFUSED(ZPX_ERR_OVERLAP, BAD.pointer = last);
        if (is(argument, "ms")) REFUSED(ZPX_ERR_OVERLAP, (BAD.pointer = other->pointer, BAD.len = 1));
    }
    if (strstr(row->arguments, "(R,") || strstr(row->arguments, "(call->")) {
        void *ring = strstr(row->arguments, "integers") ? (void *)good->integers : (void *)good->ring;
        REFUSED(ZPX_ERR_OVERLAP, BAD.pointer = ring);
        REFUSED(ZPX_ERR_POINTER, (bad.ring = NULL, bad.tree = NULL, bad.divisor = NULL, bad.multiplier = NULL, bad.domain = NULL,
                                  bad.integers = NULL));
    }
    if (strstr(row->arguments, "tree")) REFUSED(ZPX_ERR_OVERLAP, BAD.pointer = (char *)good->tree);
    if (strstr(row->arguments, "divisor")) REFUSED(ZPX_ERR_OVERLAP, BAD.pointer = (char *)good->divisor);
    if (strstr(row->arguments, "multiplier")) REFUSED(ZPX_ERR_OVERLAP, BAD.pointer = (char *)good->multiplier);
    if (strstr(row->arguments, "domain")) REFUSED(ZPX_ERR_OVERLAP, BAD.pointer = (char *)good->domain);
}

static void check_values(const Row *row, const Call *good, size_t i) {
    const Argument *argument = &good->arguments[i], *last = &good->arguments[good->count - 1];
    if (is(argument, "ms")) REFUSED(ZPX_ERR_MEMORY, BAD.len--);
    if (is(argument, "oES") || entries_of(row, good, i) > 1) REFUSED(ZPX_ERR_LENGTH, BAD.len--);
    /* In the largest binary field, every word is an element. */
    if (good->largest == (word)-1) return;
    if (strstr(row->arguments, "X")) REFUSED(ZPX_ERR_UNREDUCED, bad.scalar = good->largest + 1);
    for (size_t k = 0; is(argument, "dizugq") && k < 3; k++) {
        word *slot = (word *)argument->pointer + (argument->len - 1) * k / 2, kept = *slot;
        *slot = k == 1 ? (word)-1 : good->largest + 1;
        REFUSED(ZPX_ERR_UNREDUCED, (void)0);
        if (is(last, "s")) REFUSED(ZPX_ERR_MEMORY, bad.arguments[good->count - 1].len--);
        if (is(good->arguments, "o")) REFUSED(ZPX_ERR_UNREDUCED, bad.arguments[0].len--);
        *slot = kept;
    }
}

/* Returns a digest of the results. */
static uint64_t run(const Row *row, Call *call, Placement placement) {
    snprintf(context, sizeof context, "%s over GF(%llu^%zu), n = %zu", row->name, (unsigned long long)call->over.modulus,
             call->over.degree, call->n);
    const zpx_status due = due_status(row, call);
    prepare(row, call, placement);
    for (size_t i = 0; placement == GUARD_BEFORE && i < call->count; i++) {
        check_addresses(row, call, i);
        if (due == ZPX_OK) check_values(row, call, i);
    }
    uint64_t inputs = digest(call, INPUTS);
    CHECK(invoke(row, call) == due && digest(call, INPUTS) == inputs);
    uint64_t results = due == ZPX_OK ? digest(call, RESULTS) : 0;
    for (size_t i = 0; i < call->count; i++) release(P(i), L(i) * call->arguments[i].item, placement);
    return results;
}

/* Runs every row with objects that are placed in the same way as the arguments. */
static void run_all(Coefficients over, zpx_backend backend, size_t n, Placement placement, uint64_t *results) {
    const zpx_options options = {.size = sizeof options, .backend = backend};
    Call call = {.over = over, .largest = largest_of(over), .n = n, .order = 1};
    size_t bytes[7] = {bytes_over(over, MAX_LEN, &options), zpx_int_ring_bytes(MAX_LEN)};
    char *memory[7] = {acquire(bytes[0], placement), acquire(bytes[1], placement)};
    call.ring = ring_over(over, MAX_LEN, &options, memory[0], bytes[0]);
    CHECK(zpx_int_ring_init_with_backend(&call.integers, MAX_LEN, backend, memory[1], bytes[1]) == ZPX_OK);
    while (2 * call.order <= n && call.largest % (2 * call.order) == 0) call.order *= 2;
    CHECK(ZPX(root_of_unity)(call.ring, &call.scalar, call.order) == ZPX_OK);

    word points[MAX_LEN];
    for (size_t i = 0; i < n; i++) points[i] = (word)i + 1;
    bytes[2] = ZPX(tree_bytes)(call.ring, n), bytes[3] = ZPX(divisor_bytes)(call.ring, n);
    bytes[4] = ZPX(multiplier_bytes)(call.ring, n, n), bytes[5] = ZPX(domain_bytes)(call.ring, call.order);
    bytes[6] = ZPX(gcd_scratch)(call.ring, n, n);
    for (size_t i = 2; i < 7; i++) memory[i] = acquire(bytes[i], placement);
    CHECK(ZPX(tree_init)(call.ring, &call.tree, points, n, memory[2], bytes[2], memory[6], bytes[6]) == ZPX_OK);
    CHECK(ZPX(divisor_init)(call.ring, &call.divisor, points, n, memory[3], bytes[3], memory[6], bytes[6]) == ZPX_OK);
    CHECK(ZPX(multiplier_init)(call.ring, &call.multiplier, points, n, n, memory[4], bytes[4], memory[6], bytes[6]) == ZPX_OK);
    call.points = call.order;
    CHECK(ZPX(domain_init)(call.ring, &call.domain, call.points, call.scalar, 3, memory[5], bytes[5]) == ZPX_OK);
    /* Objects copy what they need. */
    memset(points, 0xFF, sizeof points);
    release(memory[6], bytes[6], placement);

    for (size_t i = 0; i < COUNT(ROWS); i++) results[i] = run(&ROWS[i], &call, placement);
    for (size_t i = 0; i < 6; i++) release(memory[i], bytes[i], placement);
}

/* Most cases also have the faults of those below them, which shows the order of the statuses. */
static void check_domain_statuses(void) {
    static char memory[BOUND(DOMAIN_BYTES)(8)], before[sizeof memory];
    const size_t all = sizeof memory;
    const Coefficients prime = residues(17), composite = residues(15), binary = {2, 8, 0x1B};
    const struct { Coefficients over; size_t n; word omega, shift; size_t bytes; zpx_status status; } cases[] = {
        {composite, 9, 15, 0, 1, ZPX_ERR_TOO_LARGE},    {composite, 3, 15, 0, 1, ZPX_ERR_MEMORY},
        {composite, 3, 15, 0, all, ZPX_ERR_UNREDUCED},  {composite, 3, 2, 15, all, ZPX_ERR_UNREDUCED},
        {composite, 3, 2, 0, all, ZPX_ERR_LENGTH},      {composite, 0, 2, 0, all, ZPX_ERR_LENGTH},
        {composite, 2, 2, 0, all, ZPX_ERR_NOT_PRIME},   {composite, 2, 14, 1, all, ZPX_ERR_NOT_PRIME},
        {prime, 4, 2, 0, all, ZPX_ERR_ROOT_OF_UNITY},   {prime, 4, 16, 0, all, ZPX_ERR_ROOT_OF_UNITY},
        {prime, 1, 16, 0, all, ZPX_ERR_ROOT_OF_UNITY},  {binary, 2, 1, 0, all, ZPX_ERR_ROOT_OF_UNITY},
        {prime, 4, 4, 0, all, ZPX_ERR_NOT_INVERTIBLE},  {binary, 1, 1, 0, all, ZPX_ERR_NOT_INVERTIBLE},
    };
    memset(memory, 0xA5, all), memset(before, 0xA5, all);
    for (size_t i = 0; i < COUNT(cases); i++) {
        void *tables;
        const ZPX(ring) *ring = new_ring(cases[i].over, 8, ZPX_BACKEND_AUTO, &tables);
        ZPX(domain) *domain = NULL;
        snprintf(context, sizeof context, "domain case %zu", i);
        CHECK(ZPX(domain_init)(ring, &domain, cases[i].n, cases[i].omega, cases[i].shift, memory, cases[i].bytes) == cases[i].status);
        CHECK(domain == NULL && memcmp(memory, before, all) == 0);
        free(tables);
    }
}

/* The ring holds 4 terms. The operands are zero, so a product fills its output with zeros. */
static void check_matrix_statuses(void) {
    static const word zeros[20];
    static char scratch[BOUND(MATRIX_MUL_SCRATCH)(4, 4, 2, 2, 2)];
    const size_t half = SIZE_MAX / 2 + 1;
    const struct { size_t out_len, a_len, b_len, rows, inner, columns; zpx_status status; } cases[] = {
        {20, 4, 4, 2, 2, 2, ZPX_ERR_TOO_LARGE},   {4, 20, 0, 2, 2, 2, ZPX_ERR_TOO_LARGE},   {4, 0, 20, 2, 2, 2, ZPX_ERR_TOO_LARGE},
        {4, 12, 12, 2, 2, 2, ZPX_ERR_TOO_LARGE},  {0, 0, 0, half, 2, 0, ZPX_ERR_TOO_LARGE}, {0, 0, 0, 0, 2, half, ZPX_ERR_TOO_LARGE},
        {0, 0, 0, half, 0, 2, ZPX_ERR_TOO_LARGE}, {1, 0, 4, 0, 2, 2, ZPX_ERR_LENGTH},       {4, 1, 0, 2, 0, 2, ZPX_ERR_LENGTH},
        {4, 0, 1, 2, 0, 2, ZPX_ERR_LENGTH},       {16, 12, 8, 2, 2, 2, ZPX_OK},             {16, 0, 0, 2, 0, 2, ZPX_OK},
        {0, 0, 16, 0, 2, 2, ZPX_OK},              {0, 0, 0, half, 1, 1, ZPX_OK},
    };
    void *tables;
    const ZPX(ring) *ring = new_ring(residues(7), 4, ZPX_BACKEND_AUTO, &tables);
    for (size_t i = 0; i < COUNT(cases); i++) {
        word out[COUNT(zeros)];
        memset(out, 0xFF, sizeof out);
        snprintf(context, sizeof context, "matrix case %zu", i);
        CHECK(ZPX(matrix_mul)(ring, out, cases[i].out_len, zeros, cases[i].a_len, zeros, cases[i].b_len, cases[i].rows, cases[i].inner,
                              cases[i].columns, 0, scratch, sizeof scratch) == cases[i].status);
        for (size_t k = 0; k < COUNT(out); k++) CHECK(out[k] == (cases[i].status == ZPX_OK && k < cases[i].out_len ? 0 : (word)-1));
    }
    free(tables);
}

int main(int argc, char **argv) {
    if (argc > 1 && strcmp(argv[1], "list") == 0) {
        for (size_t i = 0; i < COUNT(ROWS); i++) puts(ROWS[i].name);
        return 0;
    }
    const size_t sizes[] = {5, 77, 300};
    bool heap = argc > 1 && strcmp(argv[1], "heap") == 0;
    check_domain_statuses();
    check_matrix_statuses();
    for (size_t m = 0; m < FIELDS; m++) {
        /* Extensions are slow, and so is Valgrind, so only primes take the longest size, and there only some. */
        const Coefficients over = field_at(m);
        const bool is_slow = over.degree > 1 || (heap && m % 5 != 0);
        for (size_t s = 0; s < COUNT(sizes) - is_slow; s++) {
            uint64_t results[4][COUNT(ROWS)];
            for (size_t k = 0; k < (heap ? 2u : 4u); k++) {
                run_all(over, BACKENDS[k % 2], sizes[s], heap ? HEAP : k < 2 ? GUARD_BEFORE : GUARD_AFTER, results[k]);
                CHECK(memcmp(results[k], results[0], sizeof results[0]) == 0);
            }
        }
    }
    printf("contract, %d bits: %zu functions hold\n", WIDTH, COUNT(ROWS));
    return 0;
}
