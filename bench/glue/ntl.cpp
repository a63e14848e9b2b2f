// One NTL problem at a time: its inputs are converted before the timing, and its output after.
#include <NTL/lzz_pXFactoring.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string>

using namespace NTL;

namespace {
zz_pX a, b, out, second, third;
zz_pXModulus prepared;
vec_zz_p roots;
std::function<void()> operation;

void load(zz_pX &poly, const uint64_t *terms, size_t len) {
    poly.rep.SetLength(len);
    for (size_t i = 0; i < len; i++) poly.rep[i] = long(terms[i]);
    poly.normalize();
}
}  // namespace

// False if NTL lacks the operation or the modulus.
extern "C" bool ntl_prepare(const char *text, uint64_t modulus, bool fourier, const uint64_t *a_terms, size_t a_len,
                            const uint64_t *b_terms, size_t b_len, uint64_t exponent) {
    if (modulus >= uint64_t(NTL_SP_BOUND)) return false;
    fourier ? zz_p::UserFFTInit(modulus) : zz_p::init(modulus);
    load(a, a_terms, a_len);
    load(b, b_terms, b_len);
    roots.SetLength(0);
    const std::string name = text;
    if (name == "mul") operation = [] { mul(out, a, b); };
    else if (name == "inv_series") operation = [a_len] { InvTrunc(out, a, a_len); };
    else if (name == "divrem") operation = [] { DivRem(out, second, a, b); };
    else if (name == "gcd") operation = [] { GCD(out, a, b); };
    else if (name == "xgcd") operation = [] { XGCD(out, second, third, a, b); };
    else if (name == "roots") operation = [] { FindRoots(roots, a); };
    else if (name == "pow_mod") {
        prepared = zz_pXModulus(b);
        operation = [exponent] { PowerMod(out, a, long(exponent), prepared); };
    } else return false;
    return true;
}

extern "C" void ntl_run() { operation(); }

// The first output.
extern "C" void ntl_result(uint64_t *terms, size_t len) {
    for (size_t i = 0; i < len; i++) terms[i] = rep(roots.length() > 0 ? roots[i] : coeff(out, i));
    if (roots.length() > 0) std::sort(terms, terms + len);
}
