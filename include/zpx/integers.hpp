// Part of zpx.hpp: what takes no modulus.
#ifndef ZPX_INTEGERS_HPP
#define ZPX_INTEGERS_HPP

#include "caller.hpp"

namespace zpx {

// Products of non-negative integers, as limbs with the least significant first. It is fixed or grows, as basic_ring.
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

private:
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
