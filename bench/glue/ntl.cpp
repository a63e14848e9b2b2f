// One NTL problem at a time: its inputs are converted before the timing, and its output after.
// Modulo 2 it takes NTL's packed GF2X, as NTL's users do.
#include <NTL/GF2XFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string>
#include <type_traits>
#include <vector>

using namespace NTL;

namespace {
using Terms = std::vector<uint64_t>;
std::function<void()> operation;
std::function<Terms()> result;

template <class Poly> Poly load(Terms terms) {
    Poly poly;
    for (size_t i = terms.size(); i-- > 0;) SetCoeff(poly, i, long(terms[i]));
    return poly;
}

template <class Poly> Terms stored(const Poly &poly) {
    Terms terms;
    for (long i = 0; i <= deg(poly); i++) terms.push_back(rep(coeff(poly, i)));
    return terms;
}

// The factors one after the other, in zpx's order.
template <class Poly> Terms flattened(const Vec<Pair<Poly, long>> &pairs) {
    std::vector<Terms> factors;
    for (const auto &pair : pairs) factors.push_back(stored(pair.a));
    std::sort(factors.begin(), factors.end(), [](const Terms &a, const Terms &b) {
        return a.size() != b.size() ? a.size() < b.size() : std::lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend());
    });
    Terms flat;
    for (const Terms &factor : factors) flat.insert(flat.end(), factor.begin(), factor.end());
    return flat;
}

template <class Poly, class Modulus> bool prepare(const std::string &name, const Terms &first, const Terms &last, long exponent) {
    static Poly a, b, out, second, third;
    static Vec<Pair<Poly, long>> factors;
    a = load<Poly>(first), b = load<Poly>(last);
    result = [] { return stored(out); };
    if (name == "mul") operation = [] { mul(out, a, b); };
    else if (name == "inv_series") operation = [len = first.size()] { InvTrunc(out, a, len); };
    else if (name == "divrem") operation = [] { DivRem(out, second, a, b); };
    else if (name == "gcd") operation = [] { GCD(out, a, b); };
    else if (name == "xgcd") operation = [] { XGCD(out, second, third, a, b); };
    else if (name == "pow_mod") {
        operation = [exponent, prepared = Modulus(b)] { PowerMod(out, a, exponent, prepared); };
    } else if (name == "compose_mod") {
        second = load<Poly>({first.rbegin(), first.rend()});
        operation = [prepared = Modulus(b)] { CompMod(out, a, second, prepared); };
    } else if (name == "is_irreducible") {
        operation = [] { out = IterIrredTest(a); };
    } else if (name == "minimal_polynomial_mod") {
        operation = [prepared = Modulus(b)] { MinPolyMod(out, a, prepared); };
    } else if (name == "factor") {
        factors.kill();
        operation = [] { CanZass(factors, a); };
        result = [] { return flattened(factors); };
    } else if constexpr (std::is_same_v<Poly, zz_pX>) {
        static vec_zz_p roots;
        operation = [] { FindRoots(roots, a); };
        result = [] {
            Terms terms;
            for (zz_p root : roots) terms.push_back(rep(root));
            return std::sort(terms.begin(), terms.end()), terms;
        };
        return name == "roots";
    } else return false;
    return true;
}
}  // namespace

// False if NTL lacks the operation or the modulus.
extern "C" bool ntl_prepare(const char *name, uint64_t modulus, bool fourier, const uint64_t *a, size_t a_len,
                            const uint64_t *b, size_t b_len, uint64_t exponent) {
    if (modulus >= uint64_t(NTL_SP_BOUND)) return false;
    if (modulus == 2) return prepare<GF2X, GF2XModulus>(name, {a, a + a_len}, {b, b + b_len}, exponent);
    fourier ? zz_p::UserFFTInit(modulus) : zz_p::init(modulus);
    return prepare<zz_pX, zz_pXModulus>(name, {a, a + a_len}, {b, b + b_len}, exponent);
}

extern "C" void ntl_run() { operation(); }

// The first output, in an array of zeros.
extern "C" void ntl_result(uint64_t *terms, size_t len) {
    if (len == 0) return;
    const Terms found = result();
    std::copy_n(found.begin(), std::min(len, found.size()), terms);
}
