// Part of zpx.hpp: the refusals that can be foreseen. A C function judges its arguments only once it has its tables,
// outputs and scratch, so a long call is screened here before any of those is allocated.
#ifndef ZPX_CONDITIONS_HPP
#define ZPX_CONDITIONS_HPP

#include "lists.hpp"
#include "coefficients.hpp"

namespace zpx::detail {

// An entry for each function of zpx.h. It takes the function's arguments, whose arrays are known to be reduced, and
// gives the status that the function is sure to give, or else ZPX_OK. The tests come in the function's own order.
template <class Word>
class conditions {
    using ring = const coefficient_ring<Word> &;
    using in = view<Word>;
    using out = const output<Word> &;
    using counts = const output<size_t> &;
    using in_place = const updated<Word> &;
    using entries = const matrix<view<Word>> &;
    using terms = const list_terms<Word> &;
    using lengths = const list_lengths<Word> &;
    using limbs = const unrestricted<list_terms<uint64_t>> &;
    using limb_counts = const list_lengths<uint64_t> &;

    static zpx_status unless(bool holds, zpx_status failure) { return holds ? ZPX_OK : failure; }
    static Word term(in a, size_t degree) { return degree < a.size() ? a.data()[degree] : 0; }
    // The leading coefficient, or 0 for the zero polynomial.
    static Word top(in a) { return term(a, length(a) - 1); }
    // It is 0 for the zero polynomial too.
    static size_t degree_of(in a) { return (std::max)(length(a), size_t(1)) - 1; }

    static bool is_power_of_two(size_t n) { return n != 0 && (n & (n - 1)) == 0; }
    static bool divides(size_t count, size_t len) { return count == 0 ? len == 0 : len % count == 0; }

    static zpx_status need_reduced(ring r, Word scalar) { return unless(scalar <= r.largest(), ZPX_ERR_UNREDUCED); }
    static zpx_status need_unit(ring r, Word a) { return unless(r.is_unit(a), ZPX_ERR_NOT_INVERTIBLE); }
    static zpx_status need_prime(ring r) { return unless(r.is_prime(), ZPX_ERR_NOT_PRIME); }
    static zpx_status need_divisor(ring r, in b) { return top(b) == 0 ? ZPX_ERR_DIVISION_BY_ZERO : need_unit(r, top(b)); }

    static zpx_status need_divisors(ring r, const poly_list<Word> &moduli) {
        for (in modulus : moduli)
            if (top(modulus) == 0) return ZPX_ERR_DIVISION_BY_ZERO;
        for (in modulus : moduli)
            if (!r.is_unit(top(modulus))) return ZPX_ERR_NOT_INVERTIBLE;
        return ZPX_OK;
    }

    // More points than there are elements cannot all differ.
    static zpx_status need_distinct_points(ring r, size_t count) { return unless(count == 0 || count - 1 <= r.largest(), ZPX_ERR_REPEATED_POINT); }

    // Euclid's algorithm starts by dividing by the shorter operand, or by b if they are equally long.
    static zpx_status need_first_divisor(ring r, in a, in b) {
        const Word first = top(length(a) < length(b) ? a : b);
        const Word inverted = first != 0 ? first : (std::max)(top(a), top(b));
        return inverted == 0 ? ZPX_OK : need_unit(r, inverted);
    }

    // The logarithm and the exponential each need one constant term, and divide by every degree.
    static zpx_status need_calculus(ring r, size_t precision, in a, Word constant) {
        if (precision == 0) return ZPX_OK;
        if (term(a, 0) != constant) return ZPX_ERR_DOMAIN;
        return unless(r.counts_are_units(precision - 1), ZPX_ERR_NOT_INVERTIBLE);
    }

    static zpx_status need_square_series(ring r, in a) {
        if (r.characteristic() % 2 == 0) return ZPX_ERR_NOT_INVERTIBLE;
        if (!r.is_prime()) return unless(term(a, 0) == 1, ZPX_ERR_DOMAIN);
        size_t lowest = 0;
        while (lowest < a.size() && term(a, lowest) == 0) lowest++;
        return unless(lowest == a.size() || (lowest % 2 == 0 && r.is_square(term(a, lowest))), ZPX_ERR_DOMAIN);
    }

    // The field's extension of this degree must have at most 2^64 elements: its largest is that many digits q - 1, in base q.
    static zpx_status need_small_field(ring r, size_t degree) {
        if (!r.is_prime()) return ZPX_ERR_NOT_PRIME;
        const uint64_t digit = r.largest();
        for (uint64_t room = UINT64_MAX; degree > 0; degree--) {
            if (room < digit) return ZPX_ERR_TOO_LARGE;
            room = room == digit ? 0 : (room - digit) / (digit + 1);
        }
        return ZPX_OK;
    }

    // Whether they divide q^degree - 1 and exhaust it shows only once that is computed.
    static zpx_status need_primes(ring r, size_t degree, const poly_list<uint64_t> &primes) {
        if (!r.is_prime()) return ZPX_ERR_NOT_PRIME;
        if (degree == 0) return ZPX_OK;
        for (view<uint64_t> prime : primes) {
            if (length(prime) > 1) continue;
            if (length(prime) == 0 || prime.data()[0] == 1) return ZPX_ERR_DOMAIN;
            if (!zpx_is_prime(prime.data()[0])) return ZPX_ERR_NOT_PRIME;
        }
        return unless(!primes.empty() || (degree == 1 && r.largest() == 1), ZPX_ERR_DOMAIN);
    }

    static zpx_status need_factorable(ring r, in f) { return r.is_prime() ? unless(top(f) != 0, ZPX_ERR_DOMAIN) : ZPX_ERR_NOT_PRIME; }

public:
    // These take any reduced arrays, or find their failures only by doing the work.
    static constexpr std::nullptr_t add{}, sub{}, neg{}, reduce_signed{}, reverse{}, trimmed_len{}, derivative{},
        mul{}, mul_low{}, mul_middle{}, mul_cyclic{}, mul_negacyclic{}, mul_many{}, pow{}, pow_series{}, compose{},
        from_roots{}, evaluate{}, discriminant{}, minimal_polynomial{}, shortest_recurrence{}, multiplier_init{}, multiplier_mul{},
        divisor_divrem{}, divisor_rem{}, divisor_mul_mod{}, divisor_pow_mod{}, divisor_compose_mod{}, divisor_inv_mod{},
        tree_init{}, tree_product{}, tree_evaluate{};
    // These take no array, so a call is never long.
    static constexpr std::nullptr_t root_of_unity{}, element_add{}, element_sub{}, element_mul{}, element_inv{}, element_pow{};

    // Arrays.
    static zpx_status reduce(ring r, const unrestricted<updated<Word>> &) { return unless(!r.is_extension(), ZPX_ERR_DOMAIN); }
    static zpx_status scale(ring r, in_place, Word factor) { return need_reduced(r, factor); }
    static zpx_status make_monic(ring r, in_place a) { return top(a.source) == 0 ? ZPX_OK : need_unit(r, top(a.source)); }
    static zpx_status integral(ring r, out, in a) { return unless(r.counts_are_units(length(a)), ZPX_ERR_NOT_INVERTIBLE); }
    static zpx_status evaluate_at(ring r, Word *, in, Word point) { return need_reduced(r, point); }
    static zpx_status batch_inverse(ring r, in_place values) { return unless(r.are_units(values.source), ZPX_ERR_NOT_INVERTIBLE); }

    // Transforms.
    static zpx_status mul_pointwise(ring, in_place a, in b) { return unless(a.len == b.size(), ZPX_ERR_LENGTH); }
    static zpx_status ntt(ring r, in_place a) {
        if (!is_power_of_two(a.len)) return ZPX_ERR_LENGTH;
        if (!r.is_prime()) return ZPX_ERR_NOT_PRIME;
        return unless(r.largest() % a.len == 0, ZPX_ERR_ROOT_OF_UNITY);
    }
    static zpx_status dft(ring r, out values, in, Word omega) {
        if (omega > r.largest()) return ZPX_ERR_UNREDUCED;
        return unless(values.len == 0 || r.is_principal_root(omega, values.len), ZPX_ERR_ROOT_OF_UNITY);
    }
    static constexpr auto ntt_inverse = ntt;
    static constexpr auto dft_inverse = dft;

    // Domains and matrices. No number of entries overflows.
    static zpx_status domain_init(ring r, size_t n, Word omega, Word shift) {
        if ((std::max)(omega, shift) > r.largest()) return ZPX_ERR_UNREDUCED;
        if (!is_power_of_two(n)) return ZPX_ERR_LENGTH;
        if (!r.is_prime()) return ZPX_ERR_NOT_PRIME;
        return r.is_principal_root(omega, n) ? need_unit(r, shift) : ZPX_ERR_ROOT_OF_UNITY;
    }
    static zpx_status domain_evaluate(ring, const matrix<updated<Word>> &data) { return unless(divides(data.terms, data.array.len), ZPX_ERR_LENGTH); }
    static zpx_status matrix_mul(ring, const matrix<output<Word>> &, entries a, entries b, size_t rows, size_t inner, size_t columns, size_t) {
        return unless(divides(rows * inner, a.array.size()) && divides(inner * columns, b.array.size()), ZPX_ERR_LENGTH);
    }
    static constexpr auto domain_interpolate = domain_evaluate;
    static constexpr auto domain_reorder = domain_evaluate;

    // Series. Precision 0 asks nothing of their terms.
    static zpx_status inv_series(ring r, out result, in a) { return result.len == 0 ? ZPX_OK : need_unit(r, term(a, 0)); }
    static zpx_status div_series(ring r, out result, in, in b) { return top(b) == 0 ? ZPX_ERR_DIVISION_BY_ZERO : inv_series(r, result, b); }
    static zpx_status log_series(ring r, out result, in a) { return need_calculus(r, result.len, a, 1); }
    static zpx_status exp_series(ring r, out result, in a) { return need_calculus(r, result.len, a, 0); }
    static zpx_status sqrt_series(ring r, out result, in a) { return result.len == 0 ? ZPX_OK : need_square_series(r, a); }
    static zpx_status inv_sqrt_series(ring r, out result, in a) {
        if (const zpx_status status = inv_series(r, result, a)) return status;
        return sqrt_series(r, result, a);
    }
    static zpx_status compose_series(ring, out result, in, in b) { return unless(result.len == 0 || term(b, 0) == 0, ZPX_ERR_DOMAIN); }
    static zpx_status revert_series(ring r, out result, in a) {
        if (result.len == 0) return ZPX_OK;
        return term(a, 0) != 0 ? ZPX_ERR_DOMAIN : need_unit(r, term(a, 1));
    }
    static zpx_status taylor_shift(ring r, out, in, Word c) { return need_reduced(r, c); }

    // Division.
    static zpx_status div(ring r, out, in, in b) { return need_divisor(r, b); }
    static zpx_status divrem(ring r, out, out, in, in b) { return need_divisor(r, b); }
    static zpx_status divisor_init(ring r, in f) { return need_divisor(r, f); }
    static zpx_status rem_many(ring r, out, in, terms moduli, lengths) { return need_divisors(r, moduli.polys); }
    static zpx_status crt(ring r, out, const residue_terms<Word> &, terms moduli, lengths) { return need_divisors(r, moduli.polys); }
    static constexpr auto rem = div;

    // Points.
    static zpx_status interpolate(ring r, out, in values, in points) {
        return values.size() != points.size() ? ZPX_ERR_LENGTH : need_distinct_points(r, points.size());
    }
    static zpx_status tree_weights(ring r, out weights) { return need_distinct_points(r, weights.len); }
    static zpx_status tree_interpolate(ring, out result, in values, in weights) {
        return unless(values.size() == result.len && weights.size() == result.len, ZPX_ERR_LENGTH);
    }
    static zpx_status evaluate_geometric(ring r, out, in, Word first, Word ratio) {
        if ((std::max)(first, ratio) > r.largest()) return ZPX_ERR_UNREDUCED;
        return ratio == 0 ? ZPX_OK : need_unit(r, ratio);
    }
    // Only the number of points and the differences between the first three are tested.
    static zpx_status interpolate_geometric(ring r, out, in values, Word first, Word ratio) {
        if ((std::max)(first, ratio) > r.largest()) return ZPX_ERR_UNREDUCED;
        if (values.size() < 3) return ZPX_OK;
        if (const zpx_status status = need_distinct_points(r, values.size())) return status;
        return unless(r.is_unit(first) && r.is_unit(ratio) && r.is_unit(r.minus(ratio, 1)) && r.is_unit(r.plus(ratio, 1)),
                      ZPX_ERR_REPEATED_POINT);
    }
    static constexpr auto solve_transposed_vandermonde = interpolate;
    static constexpr auto tree_solve_transposed_vandermonde = tree_interpolate;

    // The Euclid family.
    static zpx_status gcd(ring r, out, in a, in b) { return need_first_divisor(r, a, b); }
    static zpx_status xgcd(ring r, out, out, out, in a, in b) { return need_first_divisor(r, a, b); }
    static zpx_status xgcd_partial(ring r, out, out, out, in a, in b, size_t bound) {
        return (std::min)(length(a), length(b)) <= bound ? ZPX_OK : need_first_divisor(r, a, b);
    }
    static zpx_status resultant(ring r, Word *, in a, in b) { return top(a) == 0 || top(b) == 0 ? ZPX_OK : need_first_divisor(r, a, b); }
    static zpx_status inv_mod(ring r, out, in a, in f) {
        if (const zpx_status status = need_divisor(r, f)) return status;
        return unless(top(a) != 0 || length(f) == 1, ZPX_ERR_NOT_INVERTIBLE);
    }
    static zpx_status recurrence_term(ring r, Word *, in f, in initial, uint64_t) {
        return length(f) > initial.size() + 1 ? ZPX_ERR_LENGTH : need_divisor(r, f);
    }

    // Roots and factors, over a field.
    static zpx_status roots(ring r, out, size_t *, in f) { return need_factorable(r, f); }
    static zpx_status roots_with_multiplicities(ring r, out, counts, size_t *, in f) { return need_factorable(r, f); }
    static zpx_status factor(ring r, out, counts, counts, size_t *, in f) { return need_factorable(r, f); }
    static zpx_status is_irreducible(ring r, bool *, in) { return need_prime(r); }
    static zpx_status sparse_interpolate(ring r, out, out, size_t *, in) { return need_prime(r); }
    static zpx_status sqrt(ring r, out, in a) {
        if (!r.is_prime()) return ZPX_ERR_NOT_PRIME;
        if (top(a) != 0 && length(a) % 2 == 0) return ZPX_ERR_DOMAIN;
        return r.characteristic() == 2 ? ZPX_OK : need_square_series(r, a);
    }
    // With no values, the C function judges the modulus and the base alone.
    static zpx_status discrete_log(ring r, out, in values, Word base) {
        const zpx_status status = r.rehearse(ZPX_C_(discrete_log), ZPX_C_(discrete_log_scratch), 0, nullptr, size_t(0), nullptr, size_t(0), base);
        return status != ZPX_OK ? status : unless(r.are_units(values), ZPX_ERR_DOMAIN);
    }
    static constexpr auto factor_squarefree = factor;
    static constexpr auto factor_distinct_degree = factor;

    // Polynomials that define fields.
    static zpx_status find_irreducible(ring r, out f) { return f.len < 2 ? ZPX_ERR_LENGTH : need_prime(r); }
    static zpx_status find_primitive(ring r, out f) { return f.len < 2 ? ZPX_ERR_LENGTH : need_small_field(r, f.len - 1); }
    static zpx_status is_primitive(ring r, bool *, in f) { return need_small_field(r, degree_of(f)); }
    static zpx_status find_primitive_factored(ring r, out f, limbs primes, limb_counts) {
        return f.len < 2 ? ZPX_ERR_LENGTH : need_primes(r, f.len - 1, primes.array.polys);
    }
    static zpx_status is_primitive_factored(ring r, bool *, in f, limbs primes, limb_counts) { return need_primes(r, degree_of(f), primes.array.polys); }
    static zpx_status divisor_minimal_polynomial(ring r, out, in) { return need_prime(r); }

    // Prime powers and composites.
    static zpx_status roots_composite(ring, out, size_t *, in f) { return unless(top(f) != 0, ZPX_ERR_DOMAIN); }
    static zpx_status hensel_lift(ring r, out, in f, terms factors, lengths) {
        // For a constant with no factors, the C function judges the modulus and that constant alone.
        const Word constant = top(f);
        const size_t none = 0;
        const zpx_status status =
            r.rehearse(ZPX_C_(hensel_lift), ZPX_C_(hensel_lift_scratch), 1, nullptr, none, &constant, size_t(1), nullptr, none, nullptr, none);
        if (status != ZPX_OK) return status;
        // A factor is monic modulo the prime if its leading coefficient less 1 is not a unit.
        for (in factor : factors.polys)
            if (top(factor) != 0 && (length(factor) == 1 || r.is_unit(r.minus(top(factor), 1)))) return ZPX_ERR_DOMAIN;
        return unless(residues_length(factors.polys) == length(f) - 1, ZPX_ERR_DOMAIN);
    }
};

template <class Word>
zpx_status check_reduced(const coefficient_ring<Word> &ring, const poly_list<Word> &polys) {
    for (const std::vector<Word> &poly : polys)
        if (const zpx_status status = ring.check_reduced(poly)) return status;
    return ZPX_OK;
}

// A residue modulo the zero polynomial takes no room, so the C function never sees it.
template <class Word>
zpx_status check_reduced(const coefficient_ring<Word> &ring, const residue_terms<Word> &terms) {
    for (size_t i = 0; i < terms.polys.size(); i++)
        if (const zpx_status status = residue_length(terms.moduli[i]) > 0 ? ring.check_reduced(terms.polys[i]) : ZPX_OK) return status;
    return ZPX_OK;
}

// Every input array of words holds elements, unless it is marked as `unrestricted`.
template <class Word, class Argument>
zpx_status check_reduced(const coefficient_ring<Word> &ring, const Argument &argument) {
    if constexpr (std::is_same_v<Argument, view<Word>>) return ring.check_reduced(argument);
    else if constexpr (std::is_same_v<Argument, updated<Word>>) return ring.check_reduced(argument.source);
    else if constexpr (std::is_same_v<Argument, list_terms<Word>>) return check_reduced(ring, argument.polys);
    else return (void)ring, (void)argument, ZPX_OK;
}

template <class Word, class Array>
zpx_status check_reduced(const coefficient_ring<Word> &ring, const matrix<Array> &polys) { return check_reduced(ring, polys.array); }

// The failure that a call is sure to end in, or else ZPX_OK. `condition` is its function's entry in `conditions`.
template <class Word, class Condition, class... Arguments>
zpx_status foreseen_status(const coefficient_ring<Word> &ring, Condition condition, const Arguments &...arguments) {
    for (const zpx_status status : {check_reduced(ring, arguments)...})
        if (status != ZPX_OK) return status;
    if constexpr (std::is_null_pointer_v<Condition>) return (void)condition, ZPX_OK;
    else return condition(ring, arguments...);
}

}  // namespace zpx::detail

#endif
