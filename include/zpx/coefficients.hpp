// Part of zpx.hpp: questions about coefficients that take little memory, however long the arrays are.
#ifndef ZPX_COEFFICIENTS_HPP
#define ZPX_COEFFICIENTS_HPP

#include <numeric>

#include "arrays.hpp"
#include "functions.hpp"
#include "memory.hpp"

namespace zpx::detail {

// The coefficients of a C ring. The arrays may be longer than its max_len, of which `are_units` needs `block_len`.
template <class Word>
class coefficient_ring {
public:
    using c_ring = std::conditional_t<sizeof(Word) == 4, zpx32_ring, zpx64_ring>;
    static constexpr size_t block_len = 64;

    explicit coefficient_ring(const c_ring *ring) : ring_(ring) {}

    Word characteristic() const { return ZPX_C_(ring_modulus)(ring_); }
    Word largest() const { return ZPX_C_(ring_largest)(ring_); }
    bool is_extension() const { return ZPX_C_(ring_degree)(ring_) > 1; }
    bool is_prime() const { return ZPX_C_(ring_is_prime)(ring_); }

    // ZPX_ERR_UNREDUCED unless every word is an element. The other methods take only elements.
    zpx_status check_reduced(view<Word> words) const {
        const size_t step = ZPX_C_(ring_max_len)(ring_);
        if (step < block_len) {
            const auto is_element = [most = largest()](Word word) { return word <= most; };
            return std::all_of(words.data(), words.data() + words.size(), is_element) ? ZPX_OK : ZPX_ERR_UNREDUCED;
        }
        zpx_status status = ZPX_OK;
        for (size_t start = 0, unused; start < words.size() && status == ZPX_OK; start += step)
            status = ZPX_C_(trimmed_len)(ring_, &unused, words.data() + start, (std::min)(step, words.size() - start));
        return status;
    }

    Word plus(Word a, Word b) const { return result_of(ZPX_C_(element_add), a, b); }
    Word minus(Word a, Word b) const { return result_of(ZPX_C_(element_sub), a, b); }

    bool is_unit(Word a) const { return is_prime() ? a != 0 : std::gcd(a, characteristic()) == 1; }

    bool are_units(view<Word> values) const {
        const Word *end = values.data() + values.size();
        if (is_prime()) return std::find(values.data(), end, Word(0)) == end;
        // A product is a unit exactly when all its factors are, and a product costs far less than a gcd.
        Word products[block_len];
        std::fill_n(products, block_len, Word(1));
        for (size_t start = 0; start < values.size(); start += block_len) {
            const size_t len = (std::min)(block_len, values.size() - start);
            ZPX_C_(mul_pointwise)(ring_, products, len, values.data() + start, len);
        }
        return is_unit(std::accumulate(products, products + block_len, Word(1), [&](Word a, Word b) { return times(a, b); }));
    }

    // Whether the integers 1, 2, ..., `last` are all units.
    bool counts_are_units(size_t last) const {
        const Word n = characteristic();
        if (last >= n || (last >= 2 && n % 2 == 0)) return false;
        if (is_prime()) return true;
        for (size_t count = 3; count <= last; count += 2)
            if (n % count == 0) return false;
        return true;
    }

    // For a unit in a field of odd characteristic, by Euler's criterion.
    bool is_square(Word a) const { return raised(a, largest() / 2) == 1; }

    // Whether `omega` is a root of unity that a transform of this positive length can use.
    bool is_principal_root(Word omega, size_t order) const {
        if (raised(omega, order) != 1 || !is_unit(Word(order % characteristic()))) return false;
        for (size_t prime = 2, rest = order; rest > 1; prime++) {
            if (prime * prime > rest) prime = rest;
            if (rest % prime != 0) continue;
            if (!is_unit(minus(raised(omega, order / prime), 1))) return false;
            while (rest % prime == 0) rest /= prime;
        }
        return true;
    }

    // The status of a C function on short stand-ins for its arguments. `query` takes the one length `len`.
    template <class Function, class Query, class... Arguments>
    zpx_status rehearse(Function function, Query query, size_t len, Arguments... arguments) const {
        const block scratch(query(ring_, len));
        return function(ring_, arguments..., scratch.start.get(), scratch.bytes);
    }

private:
    template <class Function, class Operand>
    Word result_of(Function function, Word a, Operand b) const {
        Word result = 0;
        function(ring_, &result, a, b);
        return result;
    }

    Word times(Word a, Word b) const { return result_of(ZPX_C_(element_mul), a, b); }
    Word raised(Word base, uint64_t exponent) const { return result_of(ZPX_C_(element_pow), base, exponent); }

    const c_ring *ring_;
};

}  // namespace zpx::detail

#endif
