/* Calls any function of functions.h, on arguments that follow its shape. */
#include "functions.h"

enum { MAX_ARGUMENTS = 6 };
#define INPUTS "yizugeklqfjx"
#define ARRAYS "opdDEZS" INPUTS

typedef struct {
    char kind, *pointer;
    size_t len, item;
} Argument;

typedef struct {
    Coefficients over;
    word largest, scalar;
    /* `points` is the size of the domain. */
    size_t n, order, points, count;
    ZPX(ring) *ring;
    ZPX(tree) *tree;
    ZPX(divisor) *divisor;
    ZPX(multiplier) *multiplier;
    ZPX(domain) *domain;
    zpx_int_ring *integers;
    Argument arguments[MAX_ARGUMENTS];
} Call;

#define P(i) (void *)call->arguments[i].pointer
#define L(i) call->arguments[i].len
#define A(i) P(i), L(i)
#define X call->scalar
#define TEXT(name) #name

typedef struct {
    const char *name, *shape, *arguments;
} Row;

#define DESCRIBE(function, shape, arguments, scratch, memory) {TEXT(function), shape, #arguments},
static const Row ROWS[] = {FUNCTIONS(DESCRIBE)};

#define INVOKE(function, shape, arguments, scratch, memory) if (row == next++) return function arguments;
static zpx_status invoke(const Row *row, const Call *call) {
    const Row *next = ROWS;
    FUNCTIONS(INVOKE)
    abort();
}

#define QUERY(function, shape, arguments, scratch, memory) if (row == next++) return kind == 's' ? scratch : memory;
static size_t query(const Row *row, const Call *call, char kind) {
    const Row *next = ROWS;
    FUNCTIONS(QUERY)
    abort();
}

/* What the row's good arguments get, since some functions have no meaning over some fields. */
static inline zpx_status due_status(const Row *row, const Call *call) {
    const char *name = strchr(row->name, '_') + 1;
    if (call->over.degree > 1 && (strcmp(name, "reduce") == 0 || strcmp(name, "hensel_lift") == 0)) return ZPX_ERR_DOMAIN;
    bool divides_by_counts = strcmp(name, "integral") == 0 || strcmp(name, "log_series") == 0 || strcmp(name, "exp_series") == 0;
    if (divides_by_counts && call->over.modulus < call->n) return ZPX_ERR_NOT_INVERTIBLE;
    return strstr(name, "sqrt_series") && call->over.modulus == 2 ? ZPX_ERR_NOT_INVERTIBLE : ZPX_OK;
}

static bool is(const Argument *argument, const char *kinds) { return strchr(kinds, argument->kind) != NULL; }

/* Returns how many primes divide a positive number, and lists them unless `primes` is null. */
static size_t list_primes(uint64_t *primes, uint64_t number) {
    size_t count = 0;
    for (uint64_t prime = 2; number > 1; count++) {
        if (zpx_is_prime(number)) prime = number;
        while (number % prime != 0) prime++;
        while (number % prime == 0) number /= prime;
        if (primes) primes[count] = prime;
    }
    return count;
}

/* Sets the kind and the size of argument i, for a problem of size n. It has no memory yet. */
static Argument *describe(const Row *row, Call *call, size_t i, size_t n) {
    const char *codes = "Kn-=+N2hHvP.MT3t4RF";
    size_t order = call->order;
    while (order > n) order /= 2;
    size_t lens[] = {call->over.degree + 1, n, n - 1, n - 2, n + 1, 2 * n - 1, 2 * n, n / 2, n / 2 + 1, n / 2 * 2, order, 1, 2 * n - 2, 2, 3,
                     n / 3 * 3, 4 * n, (4 * n + order - 1) / order * order,
                     row->shape[2 * i + 1] == 'F' ? list_primes(NULL, call->largest) : 0};
    Argument *argument = &call->arguments[i];
    argument->kind = row->shape[2 * i];
    argument->len = is(argument, "l") ? 2 : lens[strchr(codes, row->shape[2 * i + 1]) - codes];
    if (is(argument, "ms")) argument->len = query(row, call, argument->kind);
    argument->item = is(argument, "msb") ? 1 : is(argument, "eEZxWf") ? 8 : is(argument, "chjklS") ? sizeof(size_t) : sizeof(word);
    return argument;
}

/* A list of lengths describes the argument before it. */
static void fill(const Argument *argument, const Call *call, uint64_t *state) {
    if (!is(argument, "dD" INPUTS)) return;
    const char kind = argument->kind;
    if (kind == 'f') list_primes((uint64_t *)argument->pointer, call->largest);
    if (kind == 'y') write_defining((word *)argument->pointer, call->over);
    for (size_t i = 0; i < argument->len; i++) {
        word *slot = (word *)argument->pointer + i, random = non_zero_element(state, call->largest);
        /* Modulo 2 that is always 1, so there only the leading term keeps it. */
        if (call->largest == 1 && i + 1 < argument->len) random = (word)(*state >> 63);
        if (kind == 'd' || kind == 'D' || kind == 'i') *slot = i == 0 ? 1 : random;
        if (kind == 'z') *slot = i == 0 ? 0 : random;
        if (kind == 'u' || kind == 'g') *slot = kind == 'u' ? (word)(i < call->largest ? i + 1 : (i + 1) % (call->largest + 1)) : 1;
        if (kind == 'q') *slot = (word)((2 * i < argument->len ? i + 1 : argument->len - i) % call->over.modulus);
        if (kind == 'e') ((uint64_t *)argument->pointer)[i] = *state >> (argument->len == 1 ? 48 : 0);
        if (kind == 'x') ((uint64_t *)argument->pointer)[i] = UINT64_MAX;
        if (kind == 'l') ((size_t *)argument->pointer)[i] = (argument[-1].len + i) / argument->len;
        if (kind == 'j') ((size_t *)argument->pointer)[i] = 1;
        if (kind == 'k') ((size_t *)argument->pointer)[i] = argument[-1].len;
    }
}
