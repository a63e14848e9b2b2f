/* Only compiled: the size macros are silent under -Wconversion and -Wsign-conversion, whatever their arguments' types. */
#include "zpx.h"

#include "queries.h"

#define WITH1(macro) macro(n) + macro(5)
#define WITH2(macro) macro(n, len) + macro(5, n)
#define WITH3(macro) macro(n, len, 5) + macro(5, n, n)
#define WITH5(macro) macro(n, len, 5, n, len) + macro(5, n, n, 5, n)
#define ADD(name, NAME, count) total += WITH##count(ZPX32_##NAME) + WITH##count(ZPX64_FOURIER_##NAME);
#define ADD_LEAST(name, NAME, count) total += WITH##count(ZPX32_##NAME) + WITH##count(ZPX64_##NAME);

size_t sum_of_bounds(int n, size_t len) {
    size_t total = WITH1(ZPX64_RING_BYTES) + WITH1(ZPX_INT_RING_BYTES) + WITH2(ZPX_INT_MUL_SCRATCH);
    total += WITH1(ZPX32_LIMITED_RING_BYTES) + WITH1(ZPX64_LIMITED_RING_BYTES) + WITH1(ZPX_INT_LIMITED_RING_BYTES);
    total += WITH1(ZPX32_LIMITED_FIELD_BYTES) + WITH1(ZPX64_LIMITED_FIELD_BYTES);
    total += WITH2(ZPX_INT_MUL_LEAST_SCRATCH) + WITH3(ZPX_INT_POLY_MUL_MOD_SCRATCH) + WITH3(ZPX_INT_POLY_MUL_MOD_LEAST_SCRATCH);
    total += ZPX_INT_POLY_MUL_SCRATCH(n, len, 5, n) + ZPX_INT_POLY_MUL_LEAST_SCRATCH(n, len, 5, n);
    QUERIES(ADD)
    ADD(, DOMAIN_BYTES, 1) ADD(, DOMAIN_EVALUATE_SCRATCH, 2) ADD(, DOMAIN_INTERPOLATE_SCRATCH, 2) ADD(, MATRIX_MUL_SCRATCH, 5)
    ADD_LEAST(, DOMAIN_EVALUATE_LEAST_SCRATCH, 2) ADD_LEAST(, DOMAIN_INTERPOLATE_LEAST_SCRATCH, 2) ADD_LEAST(, MATRIX_MUL_LEAST_SCRATCH, 5)
    LEAST_QUERIES(ADD_LEAST)
    return total;
}
