/* Builds the field of 7^20 elements, finds a generator of its units, and computes in it.
 *
 * An element is a polynomial of DEGREE terms, and a divisor holds the polynomial that defines the field. */
#include "support.h"

enum { PRIME = 7, DEGREE = 20, LEN = DEGREE + 1 };

static char tables[ZPX32_RING_BYTES(LEN)], memory[ZPX32_DIVISOR_BYTES(LEN)];
/* Enough for any one of the calls below. */
static union {
    char search[ZPX32_FIND_IRREDUCIBLE_SCRATCH(LEN)], test[ZPX32_IS_PRIMITIVE_SCRATCH(LEN)];
    char init[ZPX32_DIVISOR_INIT_SCRATCH(LEN)], minimal[ZPX32_DIVISOR_MINIMAL_POLYNOMIAL_SCRATCH(LEN, DEGREE)];
    char inverse[ZPX32_DIVISOR_INV_MOD_SCRATCH(LEN, DEGREE)], power[ZPX32_DIVISOR_POW_MOD_SCRATCH(LEN, DEGREE, 1)];
} scratch;
#define SCRATCH &scratch, sizeof scratch

static void show(const char *name, const uint32_t *terms, int len) {
    const char *before = "";
    printf("%s: ", name);
    for (int i = len - 1; i >= 0; i--) {
        if (terms[i] == 0) continue;
        printf("%s%u x^%d", before, (unsigned)terms[i], i);
        before = " + ";
    }
    puts("");
}

int main(void) {
    zpx32_ring *ring;
    zpx32_divisor *field;
    uint32_t f[LEN];
    must(zpx32_ring_init(&ring, PRIME, LEN, tables, sizeof tables));
    must(zpx32_find_irreducible(ring, f, LEN, SCRATCH));
    must(zpx32_divisor_init(ring, &field, f, LEN, memory, sizeof memory, SCRATCH));
    show("modulus", f, LEN);

    /* An element generates the units if its minimal polynomial has the full degree and is primitive. */
    uint32_t generator[DEGREE], minimal[LEN];
    bool generates = false;
    for (uint64_t number = PRIME; !generates; number++) {
        uint64_t digits = number;
        for (int i = 0; i < DEGREE; i++, digits /= PRIME) generator[i] = digits % PRIME;
        must(zpx32_divisor_minimal_polynomial(field, minimal, LEN, generator, DEGREE, SCRATCH));
        if (minimal[DEGREE] != 0) must(zpx32_is_primitive(ring, &generates, minimal, LEN, SCRATCH));
    }
    show("generator", generator, DEGREE);

    uint64_t units = 1;
    for (int i = 0; i < DEGREE; i++) units *= PRIME;
    units--;
    uint32_t inverse[DEGREE], power[DEGREE];
    must(zpx32_divisor_inv_mod(field, inverse, DEGREE, generator, DEGREE, SCRATCH));
    must(zpx32_divisor_pow_mod(field, power, DEGREE, generator, DEGREE, &(uint64_t){units - 1}, 1, SCRATCH));
    expect(memcmp(inverse, power, sizeof power) == 0, "the inverse is the last power");

    /* This power generates the units of the subfield of 49 elements, so it is a root of a quadratic. */
    must(zpx32_divisor_pow_mod(field, power, DEGREE, generator, DEGREE, &(uint64_t){units / 48}, 1, SCRATCH));
    must(zpx32_divisor_minimal_polynomial(field, minimal, LEN, power, DEGREE, SCRATCH));
    size_t len;
    must(zpx32_trimmed_len(ring, &len, minimal, LEN));
    expect(len == 3, "the subfield has degree 2");
    show("subfield's modulus", minimal, LEN);
    return 0;
}
