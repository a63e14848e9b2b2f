#include "reed_solomon.h"

enum { T = 2, MOST_ERRORS = RS_MOST_CHECKS / 2 };

#define SCRATCH code->scratch, sizeof code->scratch
#define TRY(call)                            \
    do {                                     \
        const zpx_status status = (call);    \
        if (status != ZPX_OK) return status; \
    } while (0)

/* The locator vanishes at t^-d for each wrong term of degree d. Times the syndromes' series, it is the evaluator. */
typedef struct {
    uint32_t locator[MOST_ERRORS + 1], evaluator[MOST_ERRORS];
    size_t count;
    /* The locator's roots, and the index in the block of each one's byte. */
    uint32_t roots[MOST_ERRORS];
    uint8_t places[MOST_ERRORS];
} Errors;

/* The product of the x + t^i. `from_roots` finds it in one call, which would add 2 KiB to a firmware. */
static zpx_status build_generator(rs_code *code) {
    uint32_t *const terms = code->generator;
    terms[0] = 1;
    for (size_t degree = 1; degree <= code->checks; degree++) {
        uint32_t lower = 0;
        for (size_t i = 0; i < degree; i++) {
            const uint32_t term = terms[i];
            TRY(zpx32_element_mul(code->ring, &terms[i], term, code->powers[degree - 1]));
            terms[i] ^= lower;
            lower = term;
        }
        terms[degree] = 1;
    }
    return ZPX_OK;
}

zpx_status rs_init(rs_code *code, size_t checks) {
    static const uint32_t defining[] = {1, 0, 1, 1, 1, 0, 0, 0, 1};
    const zpx_options options = {.size = sizeof options, .scratch_limit = 1};
    if (checks < 1 || checks > RS_MOST_CHECKS) return ZPX_ERR_LENGTH;
    TRY(zpx32_field_init(&code->ring, 2, defining, sizeof defining / sizeof *defining, RS_LONGEST, &options, code->tables, sizeof code->tables));
    code->checks = checks;
    code->powers[0] = 1;
    for (size_t i = 1; i < RS_LONGEST; i++) TRY(zpx32_element_mul(code->ring, &code->powers[i], code->powers[i - 1], T));
    return build_generator(code);
}

/* Puts the block in `work` as zpx takes a polynomial, lowest degree first. */
static zpx_status load(rs_code *code, const uint8_t *block, size_t len) {
    if (len < code->checks || len > RS_LONGEST) return ZPX_ERR_LENGTH;
    for (size_t degree = 0; degree < len; degree++) code->work[degree] = block[len - 1 - degree];
    return ZPX_OK;
}

/* Whatever the check bytes hold, subtracting the remainder from them leaves a multiple of the generator. */
zpx_status rs_encode(rs_code *code, uint8_t *block, size_t len) {
    uint32_t remainder[RS_MOST_CHECKS];
    TRY(load(code, block, len));
    TRY(zpx32_rem(code->ring, remainder, code->checks, code->work, len, code->generator, code->checks + 1, SCRATCH));
    for (size_t degree = 0; degree < code->checks; degree++) block[len - 1 - degree] ^= (uint8_t)remainder[degree];
    return ZPX_OK;
}

/* Sugiyama's method: Euclid's algorithm on x^checks and the syndromes, stopped halfway. */
static zpx_status find_locator(rs_code *code, Errors *errors, const uint32_t *syndromes) {
    static const uint32_t highest_power[RS_MOST_CHECKS + 1] = {[RS_MOST_CHECKS] = 1};
    const size_t checks = code->checks;
    uint32_t unused[MOST_ERRORS];
    size_t locator_len, evaluator_len;
    TRY(zpx32_xgcd_partial(code->ring, errors->evaluator, MOST_ERRORS, unused, MOST_ERRORS, errors->locator, MOST_ERRORS + 1,
                           highest_power + RS_MOST_CHECKS - checks, checks + 1, syndromes, checks, (checks + 1) / 2, SCRATCH));
    TRY(zpx32_trimmed_len(code->ring, &locator_len, errors->locator, MOST_ERRORS + 1));
    TRY(zpx32_trimmed_len(code->ring, &evaluator_len, errors->evaluator, MOST_ERRORS));
    errors->count = locator_len - 1;
    return evaluator_len < locator_len ? ZPX_OK : ZPX_ERR_DOMAIN;
}

/* Chien's search. All the locator's roots must be simple, and stand for bytes of the block. */
static zpx_status find_places(rs_code *code, Errors *errors, size_t len) {
    size_t found = 0;
    TRY(zpx32_evaluate(code->ring, code->work, RS_LONGEST, errors->locator, errors->count + 1, code->powers, RS_LONGEST, SCRATCH));
    for (size_t degree = 0; degree < len; degree++) {
        const size_t exponent = degree == 0 ? 0 : RS_LONGEST - degree;
        if (code->work[exponent] != 0) continue;
        errors->roots[found] = code->powers[exponent];
        errors->places[found++] = (uint8_t)(len - 1 - degree);
    }
    return found == errors->count ? ZPX_OK : ZPX_ERR_DOMAIN;
}

/* Forney's formula: at a root x, the error is the evaluator over x times the locator's derivative. */
static zpx_status correct(rs_code *code, const Errors *errors, uint8_t *block) {
    const size_t count = errors->count;
    uint32_t slope[MOST_ERRORS + 1] = {0}, values[MOST_ERRORS], divisors[MOST_ERRORS];
    TRY(zpx32_derivative(code->ring, slope + 1, count, errors->locator, count + 1));
    TRY(zpx32_evaluate(code->ring, values, count, errors->evaluator, count, errors->roots, count, SCRATCH));
    TRY(zpx32_evaluate(code->ring, divisors, count, slope, count + 1, errors->roots, count, SCRATCH));
    for (size_t i = 0; i < count; i++) {
        uint32_t inverse, error;
        TRY(zpx32_element_inv(code->ring, &inverse, divisors[i]));
        TRY(zpx32_element_mul(code->ring, &error, values[i], inverse));
        block[errors->places[i]] ^= (uint8_t)error;
    }
    return ZPX_OK;
}

zpx_status rs_decode(rs_code *code, uint8_t *block, size_t len, size_t *corrected) {
    uint32_t syndromes[RS_MOST_CHECKS];
    size_t syndromes_len;
    Errors errors = {.count = 0};
    TRY(load(code, block, len));
    TRY(zpx32_evaluate(code->ring, syndromes, code->checks, code->work, len, code->powers, code->checks, SCRATCH));
    TRY(zpx32_trimmed_len(code->ring, &syndromes_len, syndromes, code->checks));
    if (syndromes_len > 0) {
        TRY(find_locator(code, &errors, syndromes));
        TRY(find_places(code, &errors, len));
        TRY(correct(code, &errors, block));
    }
    *corrected = errors.count;
    return ZPX_OK;
}
