// Part of zpx.hpp: the prepared objects. Each keeps its ring alive and shares its scratch, and copies share
// everything. On a growing ring, an object is prepared again when a call outgrows its tables.
#ifndef ZPX_PREPARED_HPP
#define ZPX_PREPARED_HPP

#include "ring.hpp"

namespace zpx {

// An operand b, transformed once for products with arrays of up to max_a_len terms.
template <class Word>
class basic_multiplier {
public:
    using c_multiplier = std::conditional_t<sizeof(Word) == 4, zpx32_multiplier, zpx64_multiplier>;
    using poly = std::vector<Word>;
    using in = typename basic_ring<Word>::in;

    basic_multiplier(const basic_ring<Word> &ring, in b, size_t max_a_len)
        : c_(ring.c_.template prepare<c_multiplier>(longest_product(ring, b, max_a_len),
                                                    ZPX_SCRATCH_(multiplier_init, b.size(), max_a_len), ZPX_C_(multiplier_bytes), b, max_a_len)),
          b_len_(b.size()), b_trimmed_len_(detail::length(b)), max_a_len_(max_a_len) {}

    const c_multiplier *get() const noexcept { return c_.get(); }

    poly mul(in a) const {
        detail::check_limit(ZPX_NAME_(multiplier_mul), a.size(), max_a_len_);
        return c_.polynomial(ZPX_SCRATCH_(multiplier_mul, b_len_, a.size()), detail::product_length(detail::length(a), b_trimmed_len_), a);
    }

private:
    // A growing ring makes room for the longest product, so a product that no ring can hold is refused.
    static size_t longest_product(const basic_ring<Word> &ring, in b, size_t max_a_len) {
        if (ring.c_.grows()) {
            detail::check_limit(ZPX_NAME_(multiplier_init), (std::max)(b.size(), max_a_len), ZPX_MAX_LEN);
            detail::check_limit(ZPX_NAME_(multiplier_init), detail::product_length(detail::length(b), max_a_len), ZPX_MAX_LEN);
        }
        return detail::product_length(b.size(), max_a_len);
    }

    detail::caller<Word, typename basic_ring<Word>::c_ring, c_multiplier> c_;
    size_t b_len_, b_trimmed_len_, max_a_len_;
};

// A divisor f, prepared for arithmetic modulo it.
template <class Word>
class basic_divisor {
public:
    using c_divisor = std::conditional_t<sizeof(Word) == 4, zpx32_divisor, zpx64_divisor>;
    using poly = std::vector<Word>;
    using in = typename basic_ring<Word>::in;

    // A growing ring makes room for a product of two remainders, the usual dividend.
    basic_divisor(const basic_ring<Word> &ring, in f)
        : c_(ring.c_.template prepare<c_divisor>(2 * f.size(), ZPX_SCRATCH_(divisor_init, f.size()), ZPX_C_(divisor_bytes), f)), f_len_(f.size()) {}

    const c_divisor *get() const noexcept { return c_.get(); }

    // The quotient, then the remainder.
    std::pair<poly, poly> divrem(in a) const {
        poly r, q = c_.polynomial(ZPX_SCRATCH_(divisor_divrem, f_len_, a.size()), a.size(), detail::output(r, f_len_), a);
        return {std::move(q), detail::trimmed(std::move(r))};
    }
    poly rem(in a) const { return c_.polynomial(ZPX_SCRATCH_(divisor_rem, f_len_, a.size()), f_len_, a); }
    poly mul_mod(in a, in b) const { return c_.polynomial(ZPX_SCRATCH_(divisor_mul_mod, f_len_, a.size(), b.size()), f_len_, a, b); }
    // The least significant limb comes first.
    poly pow_mod(in a, view<uint64_t> exponent) const {
        return c_.polynomial(ZPX_SCRATCH_(divisor_pow_mod, f_len_, a.size(), exponent.size()), f_len_, a, detail::unrestricted(exponent));
    }
    poly pow_mod(in a, uint64_t exponent) const { return pow_mod(a, view<uint64_t>::of(&exponent, 1)); }
    poly compose_mod(in a, in b) const { return c_.polynomial(ZPX_SCRATCH_(divisor_compose_mod, f_len_, a.size(), b.size()), f_len_, a, b); }
    poly inv_mod(in a) const { return c_.polynomial(ZPX_SCRATCH_(divisor_inv_mod, f_len_, a.size()), f_len_, a); }
    std::optional<poly> try_inv_mod(in a) const {
        return detail::trimmed(c_.try_array({ZPX_ERR_NOT_INVERTIBLE}, ZPX_SCRATCH_(divisor_inv_mod, f_len_, a.size()), f_len_, a));
    }
    poly minimal_polynomial(in a) const { return c_.polynomial(ZPX_SCRATCH_(divisor_minimal_polynomial, f_len_, a.size()), f_len_, a); }

private:
    detail::caller<Word, typename basic_ring<Word>::c_ring, c_divisor> c_;
    size_t f_len_;
};

// The subproduct tree of fixed points.
template <class Word>
class basic_tree {
public:
    using c_tree = std::conditional_t<sizeof(Word) == 4, zpx32_tree, zpx64_tree>;
    using poly = std::vector<Word>;
    using in = typename basic_ring<Word>::in;

    basic_tree(const basic_ring<Word> &ring, in points)
        : c_(ring.c_.template prepare<c_tree>(points.size() + 1, ZPX_SCRATCH_(tree_init, points.size()), ZPX_C_(tree_bytes), points)),
          count_(points.size()) {}

    const c_tree *get() const noexcept { return c_.get(); }

    poly product() const { return c_.array(ZPX_PLAIN_(tree_product), count_ + 1); }
    poly evaluate(in f) const { return c_.array(ZPX_SCRATCH_(tree_evaluate, count_, f.size()), count_, f); }
    poly weights() const { return c_.array(ZPX_SCRATCH_(tree_weights, count_), count_); }
    poly interpolate(in values, in tree_weights) const {
        return c_.polynomial(ZPX_SCRATCH_(tree_interpolate, count_), count_, values, tree_weights);
    }
    poly solve_transposed_vandermonde(in values, in tree_weights) const {
        return c_.array(ZPX_SCRATCH_(tree_solve_transposed_vandermonde, count_), count_, values, tree_weights);
    }

private:
    detail::caller<Word, typename basic_ring<Word>::c_ring, c_tree> c_;
    size_t count_;
};

// The n points shift·omega^bitreverse(i). `data` is n rows of one length, and may be longer than the ring's max_len.
template <class Word>
class basic_domain {
public:
    using c_domain = std::conditional_t<sizeof(Word) == 4, zpx32_domain, zpx64_domain>;
    using poly = std::vector<Word>;
    using in = typename basic_ring<Word>::in;

    basic_domain(const basic_ring<Word> &ring, size_t n, Word omega, Word shift)
        : c_(ring.c_.template prepare_once<c_domain>(n, ZPX_PLAIN_(domain_init), ZPX_C_(domain_bytes), omega, shift)), n_(n) {}

    const c_domain *get() const noexcept { return c_.get(); }

    // These keep the length.
    [[nodiscard]] poly evaluate(in data) const { return changed(ZPX_SCRATCH_(domain_evaluate, n_, data.size() / n_), data); }
    [[nodiscard]] poly interpolate(in data) const { return changed(ZPX_SCRATCH_(domain_interpolate, n_, data.size() / n_), data); }
    [[nodiscard]] poly reorder(in data) const { return changed(ZPX_PLAIN_(domain_reorder), data); }

private:
    template <class Operation>
    poly changed(const Operation &op, in source) const {
        poly data;
        c_.call(op, detail::matrix(detail::updated(data, source), n_));
        return data;
    }

    detail::caller<Word, typename basic_ring<Word>::c_ring, c_domain> c_;
    size_t n_;
};

using multiplier32 = basic_multiplier<uint32_t>;
using multiplier64 = basic_multiplier<uint64_t>;
using divisor32 = basic_divisor<uint32_t>;
using divisor64 = basic_divisor<uint64_t>;
using tree32 = basic_tree<uint32_t>;
using tree64 = basic_tree<uint64_t>;
using domain32 = basic_domain<uint32_t>;
using domain64 = basic_domain<uint64_t>;

}  // namespace zpx

#endif
