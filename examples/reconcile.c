/* Two parties find the 1,000 keys in which their sets differ, by sending only 1,000 words.
 *
 * A key is a non-zero element of GF(2^64), and a set's sketch is the sums of its keys' odd powers. Shared keys cancel in the sum of
 * two sketches. The power sums that remain obey a linear recurrence, whose roots are the other keys. */
#include "support.h"

enum { SHARED = 10000, DIFFERENCE = 1000, KEYS = SHARED + DIFFERENCE / 2, SUMS = 2 * DIFFERENCE };

static zpx64_ring *new_field(void) {
    const uint64_t defining[65] = {[0] = 1, [1] = 1, [3] = 1, [4] = 1, [64] = 1};
    const size_t bytes = zpx64_field_bytes(2, 65, KEYS, NULL);
    zpx64_ring *ring;
    must(zpx64_field_init(&ring, 2, defining, 65, KEYS, NULL, allocate(bytes), bytes));
    return ring;
}

static void make_sketch(const zpx64_ring *ring, uint64_t *sketch, const uint64_t *keys) {
    static uint64_t powers[KEYS], squares[KEYS];
    memcpy(powers, keys, sizeof powers), memcpy(squares, keys, sizeof squares);
    must(zpx64_mul_pointwise(ring, squares, KEYS, keys, KEYS));
    for (size_t i = 0; i < DIFFERENCE; i++) {
        sketch[i] = 0;
        for (size_t k = 0; k < KEYS; k++) sketch[i] ^= powers[k];
        must(zpx64_mul_pointwise(ring, powers, KEYS, squares, KEYS));
    }
}

/* Lists the keys of a sketch in ascending order, and returns their number. */
static size_t recover(const zpx64_ring *ring, uint64_t *keys, const uint64_t *sketch) {
    static uint64_t sums[SUMS], recurrence[DIFFERENCE + 1];
    /* In characteristic 2, the sum of the squares is the square of the sum. */
    for (size_t power = 1; power <= SUMS; power++) {
        if (power % 2 == 1) sums[power - 1] = sketch[power / 2];
        else must(zpx64_element_pow(ring, &sums[power - 1], sums[power / 2 - 1], 2));
    }
    const size_t for_recurrence = zpx64_minimal_polynomial_scratch(ring, SUMS), for_roots = zpx64_roots_scratch(ring, DIFFERENCE + 1);
    const size_t bytes = for_recurrence > for_roots ? for_recurrence : for_roots;
    void *scratch = allocate(bytes);
    size_t count;
    must(zpx64_minimal_polynomial(ring, recurrence, DIFFERENCE + 1, sums, SUMS, scratch, bytes));
    must(zpx64_roots(ring, keys, DIFFERENCE, &count, recurrence, DIFFERENCE + 1, scratch, bytes));
    free(scratch);
    return count;
}

static int compare(const void *a, const void *b) {
    const uint64_t first = *(const uint64_t *)a, second = *(const uint64_t *)b;
    return (first > second) - (first < second);
}

int main(void) {
    static uint64_t ours[KEYS], theirs[KEYS], differing[DIFFERENCE], sketch[DIFFERENCE], their_sketch[DIFFERENCE], found[DIFFERENCE];
    for (size_t i = 0; i < KEYS; i++) ours[i] = theirs[i] = 1 + random_below(UINT64_MAX);
    for (size_t i = 0; i < DIFFERENCE / 2; i++) {
        differing[2 * i] = ours[i];
        differing[2 * i + 1] = theirs[i] = 1 + random_below(UINT64_MAX);
    }

    const zpx64_ring *ring = new_field();
    clock_t start = clock();
    make_sketch(ring, sketch, ours), make_sketch(ring, their_sketch, theirs);
    printf("two sketches of %d keys each: %.0f ms\n", KEYS, milliseconds_since(start));
    start = clock();
    must(zpx64_add(ring, sketch, DIFFERENCE, their_sketch, DIFFERENCE));
    const size_t count = recover(ring, found, sketch);
    printf("%zu keys that differ, from %zu bytes: %.0f ms\n", count, sizeof their_sketch, milliseconds_since(start));

    qsort(differing, DIFFERENCE, sizeof *differing, compare);
    expect(count == DIFFERENCE && memcmp(found, differing, sizeof found) == 0, "the keys are those that only one party has");
    return 0;
}
