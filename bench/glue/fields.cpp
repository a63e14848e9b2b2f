// A search by NTL's irreducibility test modulo 2, in zpx's order.
#include <NTL/GF2XFactoring.h>

#include <cstdint>

namespace {
// Tries each way to add `count` terms under `below`.
bool extend(NTL::GF2X &f, long count, long below) {
    if (count == 0) return IterIrredTest(f);
    for (long degree = count; degree < below; degree++) {
        SetCoeff(f, degree, 1);
        if (extend(f, count - 1, degree)) return true;
        SetCoeff(f, degree, 0);
    }
    return false;
}
}  // namespace

extern "C" void fields_ntl_search(uint64_t *out, long degree) {
    NTL::GF2X f;
    SetCoeff(f, degree), SetCoeff(f, 0);
    // A trinomial's reversal is irreducible with it.
    if (!extend(f, 1, degree / 2 + 1)) extend(f, 3, degree);
    for (long i = 0; i <= degree; i++) out[i] = rep(coeff(f, i));
}
