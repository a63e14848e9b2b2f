/* Firmware with no heap: a Reed-Solomon code of 255 symbols modulo 257, which corrects up to 16 wrong ones.
 * A word of the code is a polynomial that vanishes at 3, 3^2, ..., 3^32. */
#include "board.h"

enum { MODULUS = 257, GENERATOR = 3, UNITS = MODULUS - 1, LEN = 255, CHECKS = 32, MOST_ERRORS = CHECKS / 2 };
/* Under this limit the ring keeps no tables, and no call here takes more than `xgcd_partial`. */
enum { SCRATCH_LIMIT = 1, SCRATCH_BYTES = ZPX32_XGCD_PARTIAL_LEAST_SCRATCH(CHECKS + 1, CHECKS) };

static char tables[ZPX32_LIMITED_RING_BYTES(SCRATCH_LIMIT)], scratch[SCRATCH_BYTES];
static zpx32_ring *ring;
static uint32_t generator_polynomial[CHECKS + 1];
#define SCRATCH scratch, sizeof scratch

static void must(zpx_status status) { expect(status == ZPX_OK, zpx_status_message(status)); }

static uint32_t power(uint32_t base, unsigned exponent) {
    uint32_t result = 1;
    for (; exponent > 0; exponent /= 2, base = base * base % MODULUS)
        if (exponent % 2) result = result * base % MODULUS;
    return result;
}

static uint32_t value_at(const uint32_t *f, size_t len, uint32_t point) {
    uint32_t value;
    must(zpx32_evaluate_at(ring, &value, f, len, point));
    return value;
}

static void set_up(void) {
    const zpx_options options = {.size = sizeof options, .scratch_limit = SCRATCH_LIMIT};
    must(zpx32_ring_init_with_options(&ring, MODULUS, LEN, &options, tables, sizeof tables));
    generator_polynomial[0] = 1;
    for (unsigned degree = 1; degree <= CHECKS; degree++) {
        const uint32_t minus_root = MODULUS - power(GENERATOR, degree);
        for (unsigned k = degree + 1; k-- > 0;)
            generator_polynomial[k] = (minus_root * generator_polynomial[k] + (k ? generator_polynomial[k - 1] : 0)) % MODULUS;
    }
}

/* The message is the word's high symbols. This fills in the low ones. */
static void encode(uint32_t *word) {
    static uint32_t remainder[CHECKS];
    must(zpx32_rem(ring, remainder, CHECKS, word, LEN, generator_polynomial, CHECKS + 1, SCRATCH));
    for (unsigned k = 0; k < CHECKS; k++) word[k] = (word[k] + MODULUS - remainder[k]) % MODULUS;
}

static bool find_syndromes(uint32_t *syndromes, const uint32_t *word) {
    bool any = false;
    for (unsigned i = 0; i < CHECKS; i++) any |= (syndromes[i] = value_at(word, LEN, power(GENERATOR, i + 1))) != 0;
    return any;
}

/* Sugiyama's decoder: Euclid's algorithm gives the errors' locator, and Forney's formula their values. False if there are too many. */
static bool decode(uint32_t *word) {
    static const uint32_t monomial[CHECKS + 1] = {[CHECKS] = 1};
    static uint32_t syndromes[CHECKS], evaluator[CHECKS], unused[CHECKS], locator[CHECKS], slope[MOST_ERRORS];
    if (!find_syndromes(syndromes, word)) return true;
    must(zpx32_xgcd_partial(ring, evaluator, CHECKS, unused, CHECKS, locator, CHECKS, monomial, CHECKS + 1, syndromes, CHECKS,
                            MOST_ERRORS, SCRATCH));
    for (unsigned k = 0; k < MOST_ERRORS; k++) slope[k] = (k + 1) * locator[k + 1] % MODULUS;
    for (unsigned place = 0; place < LEN; place++) {
        const uint32_t point = power(GENERATOR, UNITS - place);
        if (value_at(locator, MOST_ERRORS + 1, point) != 0) continue;
        const uint32_t over_slope = power(value_at(slope, MOST_ERRORS, point), UNITS - 1);
        word[place] = (word[place] + value_at(evaluator, MOST_ERRORS, point) * over_slope) % MODULUS;
    }
    return !find_syndromes(syndromes, word);
}

int main(void) {
    static uint32_t sent[LEN], received[LEN];
    set_up();
    for (unsigned errors = 0; errors <= MOST_ERRORS + 1; errors++) {
        for (unsigned i = CHECKS; i < LEN; i++) sent[i] = (i * i + 31 * errors) % 256;
        encode(sent);
        for (unsigned i = 0; i < LEN; i++) received[i] = sent[i];
        for (unsigned i = 0; i < errors; i++) {
            uint32_t *symbol = &received[(errors + 47 * i) % LEN];
            *symbol = (*symbol + 1 + 13 * i) % MODULUS;
        }
        expect(decode(received) == (errors <= MOST_ERRORS), "16 errors are corrected, and these 17 are noticed");
        for (unsigned i = 0; i < LEN && errors <= MOST_ERRORS; i++) expect(received[i] == sent[i], "the word is the one sent");
    }
    print("every word is decoded\n");
    report("stack", stack_bytes(), 4 << 10);
    report("RAM, with the stack", static_bytes() + stack_bytes(), 16 << 10);
    report("zpx code", zpx_code_bytes(), 50 << 10);
    return 0;
}
