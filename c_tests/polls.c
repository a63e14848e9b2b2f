/* No function of functions.h works for long without asking the ring's callback, and each stops when it is told to.
 *
 * Work is counted in basic blocks, which a library built for this test reports. Each function runs with every mix of short
 * and long arguments that it accepts, on ever longer ones, until a call is cut off for having done enough work.
 * An argument restricts the test to the functions with that text in their names. */
#include "check.h"

#include "calls.h"

enum { SHORT = 24, FIRST_LONG = 1 << 9, LONGEST = 1 << 21, GROWTH = 8, MAX_LEN = 2 * LONGEST, MOST_BYTES = 1 << 30 };
/* In blocks. A stretch between two polls may take a few milliseconds' worth, one transform, and a few scans that check,
 * trim or move the longest array. */
enum { STRETCH = 5000000, TRANSFORM_PER_LAYER = 3, SCANS = 3, ENOUGH = 4 * STRETCH };

static struct {
    uint64_t work, work_at_poll, transform, allowed, excess;
    bool is_stopped;
} watch;

void __sanitizer_cov_trace_pc(void) { watch.work++; }

void zpx_transform_starts(size_t size) {
    uint64_t work = 0;
    for (size_t rest = size; rest > 0; rest /= 2) work += TRANSFORM_PER_LAYER * size;
    if (work > watch.transform) watch.transform = work;
}

static void end_stretch(void) {
    uint64_t stretch = watch.work - watch.work_at_poll, allowed = watch.allowed + watch.transform;
    if (stretch > allowed + watch.excess) watch.excess = stretch - allowed;
    watch.work_at_poll = watch.work, watch.transform = 0;
}

static int poll(void *unused) {
    (void)unused;
    CHECK(!watch.is_stopped);
    end_stretch();
    return watch.is_stopped = watch.work > ENOUGH;
}

static void start_watching(size_t longest) {
    memset(&watch, 0, sizeof watch);
    watch.allowed = STRETCH + SCANS * longest;
}

/* Buffers that keep their pages from one call to the next. */
static char *buffer(size_t slot, size_t bytes) {
    static struct { char *start; size_t bytes; } slots[MAX_ARGUMENTS + 4];
    if (bytes > slots[slot].bytes) {
        free(slots[slot].start);
        slots[slot].start = malloc(slots[slot].bytes = bytes);
        CHECK(slots[slot].start != NULL);
    }
    return slots[slot].start;
}

/* On as many points as there can be, up to n. */
static zpx_status build_domain(Call *call, size_t n) {
    word omega;
    for (call->points = call->order; call->points > n;) call->points /= 2;
    size_t bytes = ZPX(domain_bytes)(call->ring, call->points);
    start_watching(n);
    CHECK(ZPX(root_of_unity)(call->ring, &omega, call->points) == ZPX_OK);
    return ZPX(domain_init)(call->ring, &call->domain, call->points, omega, call->largest, buffer(MAX_ARGUMENTS + 1, bytes), bytes);
}

/* Builds the object that the row calls, if any, on n terms. Its own row shows that this polls. */
static zpx_status build_object(const Row *row, Call *call, size_t n) {
    const ZPX(ring) *ring = call->ring;
    if (strstr(row->arguments, "(call->") == NULL || strstr(row->arguments, "integers")) return ZPX_OK;
    if (strstr(row->arguments, "domain")) return build_domain(call, n);
    bool is_tree = strstr(row->arguments, "tree"), is_divisor = strstr(row->arguments, "divisor");
    Argument input = {is_tree ? 'u' : 'i', buffer(MAX_ARGUMENTS, n * sizeof(word)), n, sizeof(word)};
    const word *terms = (word *)input.pointer;
    uint64_t state = 2;
    fill(&input, call, &state);
    size_t bytes = is_tree ? ZPX(tree_bytes)(ring, n) : is_divisor ? ZPX(divisor_bytes)(ring, n) : ZPX(multiplier_bytes)(ring, n, call->n);
    size_t scratch_bytes = ZPX(tree_init_scratch)(ring, n) + ZPX(divisor_init_scratch)(ring, n);
    char *memory = buffer(MAX_ARGUMENTS + 1, bytes), *scratch = buffer(MAX_ARGUMENTS + 2, scratch_bytes);
    start_watching(n);
    if (is_tree) return ZPX(tree_init)(ring, &call->tree, terms, n, memory, bytes, scratch, scratch_bytes);
    if (is_divisor) return ZPX(divisor_init)(ring, &call->divisor, terms, n, memory, bytes, scratch, scratch_bytes);
    return ZPX(multiplier_init)(ring, &call->multiplier, terms, n, call->n, memory, bytes, scratch, scratch_bytes);
}

/* Bit i of a mix makes argument i short, or a list of lengths that of constants. This bit makes the object short. */
#define SHORT_OBJECT (1u << MAX_ARGUMENTS)

static bool has_mix(const Row *row, unsigned mix) {
    unsigned arrays = strstr(row->arguments, "(call->") && !strstr(row->arguments, "integers") ? SHORT_OBJECT : 0;
    for (size_t i = 0; row->shape[2 * i] != 0; i++)
        if (strchr(ARRAYS, row->shape[2 * i]) && row->shape[2 * i] != 'k') arrays |= 1u << i;
    return (mix & ~arrays) == 0 && (mix != arrays || mix == 0);
}

static int faults;

static zpx_status run(const Row *row, Call *call, unsigned mix) {
    zpx_status status = build_object(row, call, mix & SHORT_OBJECT ? SHORT : call->n);
    if (status != ZPX_OK) return status;
    size_t longest = 0;
    uint64_t state = 1;
    call->count = strlen(row->shape) / 2;
    for (size_t i = 0; i < call->count; i++) {
        Argument *argument = describe(row, call, i, mix >> i & 1 ? SHORT : call->n);
        if (is(argument, "l") && mix >> i & 1) argument->len = argument[-1].len;
        if (argument->len > MOST_BYTES) return ZPX_ERR_TOO_LARGE;
        argument->pointer = buffer(i, argument->len * argument->item);
        fill(argument, call, &state);
        if (is(argument, ARRAYS) && argument->len > longest) longest = argument->len;
    }
    start_watching(longest);
    status = invoke(row, call);
    end_stretch();
    CHECK(watch.is_stopped == (status == ZPX_ERR_INTERRUPTED));
    if (watch.excess > 0) printf("%s: %llu blocks too many without a poll\n", context, (unsigned long long)watch.excess);
    faults += watch.excess > 0;
    return watch.excess > 0 ? ZPX_ERR_INTERRUPTED : status;
}

/* Returns the number of calls that did their work, or some of it. */
static size_t run_row(const Row *row, Call *call, size_t limit) {
    size_t worked = 0;
    for (unsigned mix = 0; mix < 2 * SHORT_OBJECT; mix++) {
        zpx_status status = ZPX_OK;
        for (call->n = FIRST_LONG; has_mix(row, mix) && status == ZPX_OK && call->n <= LONGEST; call->n *= GROWTH) {
            snprintf(context, sizeof context, "%s over GF(%llu^%zu), limit %zu, n = %zu, mix %#x", row->name,
                     (unsigned long long)call->over.modulus, call->over.degree, limit, call->n, mix);
            for (call->order = 1; call->order < call->n && call->largest % (2 * call->order) == 0;) call->order *= 2;
            CHECK(ZPX(root_of_unity)(call->ring, &call->scalar, call->order) == ZPX_OK);
            status = run(row, call, mix);
            worked += status == ZPX_OK || status == ZPX_ERR_INTERRUPTED;
        }
    }
    return worked;
}

int main(int argc, char **argv) {
    const Coefficients binary = {2, 64, 0x1B}, ternary = {3, 40, 5}, quadratic = {4294967291u, 2, 1};
    const struct { Coefficients over; size_t limit; } rings[] = {
        {residues(998244353), 0}, {residues(2), 0}, {residues(18446744073709551557u), 0}, {residues(998244353), 1}, {residues(2), 1},
        {binary, 0}, {binary, 1}, {ternary, 1 << 24}, {ternary, 1}, {quadratic, 1 << 26},
    };
    size_t total = 0;
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (size_t r = 0; r < COUNT(rings); r++) {
        const zpx_options options = {.size = sizeof options, .scratch_limit = rings[r].limit, .interrupted = poll};
        Call call = {.over = rings[r].over, .largest = largest_of(rings[r].over)};
        size_t bytes = bytes_over(call.over, MAX_LEN, &options), integer_bytes = zpx_int_ring_bytes(MAX_LEN);
        char *tables = buffer(MAX_ARGUMENTS + 3, bytes + integer_bytes);
        call.ring = ring_over(call.over, MAX_LEN, &options, tables, bytes);
        CHECK(zpx_int_ring_init_with_options(&call.integers, MAX_LEN, &options, tables + bytes, integer_bytes) == ZPX_OK);
        for (const Row *row = ROWS; row < ROWS + COUNT(ROWS); row++) {
            /* A function that takes no ring and no object has no callback to ask. */
            if (strncmp(row->arguments, "(P(", 3) == 0 || (argc > 1 && !strstr(row->name, argv[1]))) continue;
            size_t worked = run_row(row, &call, rings[r].limit);
            /* Modulo 2, some functions refuse every long argument. */
            CHECK(worked > 0 || call.largest == 1 || due_status(row, &call) != ZPX_OK);
            total += worked;
        }
    }
    printf("polls: %d of %zu calls went too long without one\n", faults, total);
    return faults > 0;
}
