// A C++ host whose handler for FLINT's errors throws.
#include <cstdio>

extern "C" {
#include "nmod_poly.h"
void flint_set_abort(void (*)(void));
}

int main() {
    poly a, b;
    nmod_poly_init(&a, 1000000), nmod_poly_init(&b, 1000000);
    for (long i = 0; i < 9000; i++) nmod_poly_set_coeff_ui(&a, i, i + 1), nmod_poly_set_coeff_ui(&b, i / 2, 2);
    flint_set_abort([] { throw 42; });
    try {
        // The divisor's top term is no unit.
        nmod_poly_rem(&a, &a, &b);
    } catch (int thrown) {
        return std::printf("caught %d\n", thrown) < 0;
    }
    return 1;
}
