// Part of zpx.hpp: what takes no modulus.
#ifndef ZPX_INTEGERS_HPP
#define ZPX_INTEGERS_HPP

#include "caller.hpp"

namespace zpx {

// Products of non-negative integers, as limbs with the least significant first, and of polynomials with long coefficients.
// It is fixed or grows, as basic_ring.
class int_ring {
public:
    int_ring() : int_ring(growing) {}
    explicit int_ring(growing_t, zpx_backend backend = ZPX_BACKEND_AUTO) : c_(create(std::nullopt, backend)) {}
    explicit int_ring(size_t max_len, zpx_backend backend = ZPX_BACKEND_AUTO) : c_(create(max_len, backend)) {}
    int_ring(growing_t, zpx_backend backend, const zpx_pool &pool) : c_(create(std::nullopt, {backend, pool})) {}
    int_ring(size_t max_len, zpx_backend backend, const zpx_pool &pool) : c_(create(max_len, {backend, pool})) {}
    int_ring(growing_t, const zpx_options &options) : c_(create(std::nullopt, options)) {}
    int_ring(size_t max_len, const zpx_options &options) : c_(create(max_len, options)) {}

    const zpx_int_ring *get() const noexcept { return c_.get(); }
    size_t max_len() const noexcept { return zpx_int_ring_max_len(get()); }
    zpx_backend backend() const noexcept { return zpx_int_ring_backend(get()); }
    void reserve(size_t len) const { c_.reserve("zpx_int_ring_init", len); }
    void release_scratch() const noexcept { c_.release_scratch(); }

    std::vector<uint64_t> mul(view<uint64_t> a, view<uint64_t> b) const {
        const detail::operation op("zpx_int_mul", zpx_int_mul, nullptr, zpx_int_mul_scratch, a.size(), b.size());
        return c_.polynomial(op, detail::length(a) + detail::length(b), a, b);
    }

    // n terms from degree `start` of a product over the integers. Each array has its coefficients end to end, in two's complement.
    std::vector<uint64_t> poly_mul(view<uint64_t> a, view<uint64_t> b, size_t out_limbs, size_t a_limbs, size_t b_limbs, size_t start,
                                   size_t n) const {
        const char *const name = "zpx_int_poly_mul";
        const size_t a_terms = terms(name, a, a_limbs), b_terms = terms(name, b, b_limbs);
        if (out_limbs == 0) detail::fail(ZPX_ERR_LENGTH, name, {a.size(), b.size()});
        c_.reserve(name, reach(a_terms + b_terms, saturated_sum(a_limbs, b_limbs), n, out_limbs));
        const detail::operation op(name, zpx_int_poly_mul, nullptr, zpx_int_poly_mul_scratch, a_terms, b_terms, a_limbs, b_limbs);
        return c_.array(op, n * out_limbs, a, b, out_limbs, a_limbs, b_limbs, start);
    }

    // The whole product, with high zeros kept.
    std::vector<uint64_t> poly_mul(view<uint64_t> a, view<uint64_t> b, size_t out_limbs, size_t a_limbs, size_t b_limbs) const {
        const char *const name = "zpx_int_poly_mul";
        return poly_mul(a, b, out_limbs, a_limbs, b_limbs, 0, detail::product_length(terms(name, a, a_limbs), terms(name, b, b_limbs)));
    }

    // The same two modulo an integer. Every coefficient has as many limbs as `modulus`.
    std::vector<uint64_t> poly_mul_mod(view<uint64_t> a, view<uint64_t> b, view<uint64_t> modulus, size_t start, size_t n) const {
        const char *const name = "zpx_int_poly_mul_mod";
        const size_t limbs = modulus.size(), a_terms = terms(name, a, limbs), b_terms = terms(name, b, limbs);
        const size_t len = reach(a_terms + b_terms, 2 * limbs, n, limbs);
        c_.check_length(name, len);
        if (detail::length(modulus) <= 1 && modulus.data()[0] < 2) detail::fail(ZPX_ERR_MODULUS, name, {limbs});
        if (!is_reduced(a, modulus) || !is_reduced(b, modulus)) detail::fail(ZPX_ERR_UNREDUCED, name, {a.size(), b.size(), limbs});
        c_.reserve(name, len);
        const detail::operation op(name, zpx_int_poly_mul_mod, nullptr, zpx_int_poly_mul_mod_scratch, a_terms, b_terms, limbs);
        return c_.array(op, n * limbs, a, b, modulus, start);
    }

    std::vector<uint64_t> poly_mul_mod(view<uint64_t> a, view<uint64_t> b, view<uint64_t> modulus) const {
        const char *const name = "zpx_int_poly_mul_mod";
        return poly_mul_mod(a, b, modulus, 0, detail::product_length(terms(name, a, modulus.size()), terms(name, b, modulus.size())));
    }

private:
    static size_t terms(const char *function, view<uint64_t> poly, size_t limbs) {
        if (limbs == 0 || poly.size() % limbs != 0) detail::fail(ZPX_ERR_LENGTH, function, {poly.size()});
        return poly.size() / limbs;
    }

    static size_t saturated_sum(size_t a, size_t b) { return a > SIZE_MAX - b ? SIZE_MAX : a + b; }

    // The max_len that a product needs, from the terms and the limbs of both operands together, and those of the output.
    static size_t reach(size_t both_terms, size_t both_limbs, size_t out_terms, size_t out_limbs) {
        return (std::max)(detail::saturated_product(both_terms, saturated_sum(both_limbs, 1)), detail::saturated_product(out_terms, out_limbs));
    }

    static bool is_reduced(view<uint64_t> poly, view<uint64_t> modulus) {
        using downward = std::reverse_iterator<const uint64_t *>;
        const size_t limbs = modulus.size();
        for (const uint64_t *term = poly.data(); term != poly.data() + poly.size(); term += limbs)
            if (!std::lexicographical_compare(downward(term + limbs), downward(term), downward(modulus.data() + limbs), downward(modulus.data())))
                return false;
        return true;
    }

    static detail::caller<uint64_t, zpx_int_ring> create(std::optional<size_t> max_len, detail::kept_options options) {
        return detail::new_ring<uint64_t, zpx_int_ring>("zpx_int_ring_init", max_len, options, zpx_int_ring_bytes_with_options,
                                                        zpx_int_ring_init_with_options);
    }

    detail::caller<uint64_t, zpx_int_ring> c_;
};

inline const char *version() noexcept { return zpx_version(); }

inline bool is_prime(uint64_t n) noexcept { return zpx_is_prime(n); }

inline uint64_t primitive_root(uint64_t prime) {
    uint64_t root = 0;
    detail::check(zpx_primitive_root(&root, prime), "zpx_primitive_root");
    return root;
}

inline uint64_t fourier_prime(uint64_t bound, uint32_t exponent) {
    uint64_t prime = 0;
    detail::check(zpx_fourier_prime(&prime, bound, exponent), "zpx_fourier_prime");
    return prime;
}

inline std::optional<uint64_t> try_fourier_prime(uint64_t bound, uint32_t exponent) noexcept {
    uint64_t prime = 0;
    if (zpx_fourier_prime(&prime, bound, exponent) != ZPX_OK) return std::nullopt;
    return prime;
}

}  // namespace zpx

#endif
