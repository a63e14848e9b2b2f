// Part of zpx.hpp: the ring of a modulus or a finite field, with a method for each function that takes one.
#ifndef ZPX_RING_HPP
#define ZPX_RING_HPP

#include "caller.hpp"

namespace zpx {

// Copies share the tables and the scratch.
template <class Word>
class basic_ring {
    static_assert(std::is_same_v<Word, uint32_t> || std::is_same_v<Word, uint64_t>);

public:
    using c_ring = std::conditional_t<sizeof(Word) == 4, zpx32_ring, zpx64_ring>;
    using poly = std::vector<Word>;
    using in = view<Word>;

    // A growing ring.
    explicit basic_ring(Word modulus) : basic_ring(modulus, growing) {}
    basic_ring(Word modulus, growing_t, zpx_backend backend = ZPX_BACKEND_AUTO) : c_(create(modulus, std::nullopt, backend)) {}
    // A fixed ring, on which a longer array is ZPX_ERR_TOO_LARGE.
    basic_ring(Word modulus, size_t max_len, zpx_backend backend = ZPX_BACKEND_AUTO) : c_(create(modulus, max_len, backend)) {}
    // The pool's context must outlive the ring.
    basic_ring(Word modulus, growing_t, zpx_backend backend, const zpx_pool &pool) : c_(create(modulus, std::nullopt, {backend, pool})) {}
    basic_ring(Word modulus, size_t max_len, zpx_backend backend, const zpx_pool &pool) : c_(create(modulus, max_len, {backend, pool})) {}
    // So must that of the options, whose `size` need not be set.
    basic_ring(Word modulus, growing_t, const zpx_options &options) : c_(create(modulus, std::nullopt, options)) {}
    basic_ring(Word modulus, size_t max_len, const zpx_options &options) : c_(create(modulus, max_len, options)) {}

    // The ring over GF(p)[t]/(defining). What follows those two is as in the constructors.
    static basic_ring field(Word p, in defining, growing_t = growing, zpx_backend backend = ZPX_BACKEND_AUTO) {
        return create_field(p, defining, std::nullopt, backend);
    }
    static basic_ring field(Word p, in defining, size_t max_len, zpx_backend backend = ZPX_BACKEND_AUTO) {
        return create_field(p, defining, max_len, backend);
    }
    static basic_ring field(Word p, in defining, growing_t, zpx_backend backend, const zpx_pool &pool) {
        return create_field(p, defining, std::nullopt, {backend, pool});
    }
    static basic_ring field(Word p, in defining, size_t max_len, zpx_backend backend, const zpx_pool &pool) {
        return create_field(p, defining, max_len, {backend, pool});
    }
    static basic_ring field(Word p, in defining, growing_t, const zpx_options &options) { return create_field(p, defining, std::nullopt, options); }
    static basic_ring field(Word p, in defining, size_t max_len, const zpx_options &options) { return create_field(p, defining, max_len, options); }

    // Valid for as long as the ring, but with the max_len of now.
    const c_ring *get() const noexcept { return c_.get(); }
    Word modulus() const noexcept { return ZPX_C_(ring_modulus)(get()); }
    size_t degree() const noexcept { return ZPX_C_(ring_degree)(get()); }
    Word largest() const noexcept { return ZPX_C_(ring_largest)(get()); }
    size_t max_len() const noexcept { return ZPX_C_(ring_max_len)(get()); }
    zpx_backend backend() const noexcept { return ZPX_C_(ring_backend)(get()); }
    bool is_prime() const noexcept { return ZPX_C_(ring_is_prime)(get()); }
    // Makes max_len() at least `len`, or throws.
    void reserve(size_t len) const { c_.reserve(degree() > 1 ? ZPX_NAME_(field_init) : ZPX_NAME_(ring_init), len); }
    void release_scratch() const noexcept { c_.release_scratch(); }

    Word element_add(Word a, Word b) const { return c_.template value<Word>(ZPX_PLAIN_(element_add), a, b); }
    Word element_sub(Word a, Word b) const { return c_.template value<Word>(ZPX_PLAIN_(element_sub), a, b); }
    Word element_mul(Word a, Word b) const { return c_.template value<Word>(ZPX_PLAIN_(element_mul), a, b); }
    Word element_pow(Word a, uint64_t exponent) const { return c_.template value<Word>(ZPX_PLAIN_(element_pow), a, exponent); }
    Word element_inv(Word a) const { return c_.template value<Word>(ZPX_PLAIN_(element_inv), a); }
    std::optional<Word> try_element_inv(Word a) const {
        Word inverse = 0;
        if (!c_.attempt({ZPX_ERR_NOT_INVERTIBLE}, ZPX_PLAIN_(element_inv), &inverse, a)) return std::nullopt;
        return inverse;
    }

    // What zpx.h changes in place comes back as a new vector.
    //
    // These five are for polynomials, and drop high zeros. That loses entries of a transform or any other list of values:
    // modulo 97, ntt_inverse(add(ntt({1, 0, 1, 0}), ntt({2, 0, 2, 0}))) is {6, 0}. With add_values it is {3, 0, 3, 0}.
    [[nodiscard]] poly add(in a, in b) const { return detail::trimmed(combined(ZPX_PLAIN_(add), a, b)); }
    [[nodiscard]] poly sub(in a, in b) const { return detail::trimmed(combined(ZPX_PLAIN_(sub), a, b)); }
    [[nodiscard]] poly neg(in a) const { return detail::trimmed(neg_values(a)); }
    [[nodiscard]] poly scale(in a, Word factor) const { return detail::trimmed(scale_values(a, factor)); }
    [[nodiscard]] poly make_monic(in a) const { return detail::trimmed(c_.changed(ZPX_PLAIN_(make_monic), a)); }

    // These keep the length. Two operands of different lengths are ZPX_ERR_LENGTH.
    [[nodiscard]] poly add_values(in a, in b) const { return combined_values(ZPX_PLAIN_(add), a, b); }
    [[nodiscard]] poly sub_values(in a, in b) const { return combined_values(ZPX_PLAIN_(sub), a, b); }
    [[nodiscard]] poly neg_values(in a) const { return c_.changed(ZPX_PLAIN_(neg), a); }
    [[nodiscard]] poly scale_values(in a, Word factor) const { return c_.changed(ZPX_PLAIN_(scale), a, factor); }
    [[nodiscard]] poly mul_pointwise(in a, in b) const { return c_.changed(ZPX_PLAIN_(mul_pointwise), a, b); }
    [[nodiscard]] poly reverse(in a) const { return c_.changed(ZPX_PLAIN_(reverse), a); }
    [[nodiscard]] poly ntt(in a) const { return c_.changed(ZPX_PLAIN_(ntt), a); }
    [[nodiscard]] poly ntt_inverse(in a) const { return c_.changed(ZPX_PLAIN_(ntt_inverse), a); }
    [[nodiscard]] poly reduce(in words) const {
        poly data;
        c_.call(ZPX_PLAIN_(reduce), detail::unrestricted(detail::updated(data, words)));
        return data;
    }
    [[nodiscard]] poly batch_inverse(in values) const { return c_.changed(ZPX_SCRATCH_(batch_inverse, values.size()), values); }
    [[nodiscard]] std::optional<poly> try_batch_inverse(in values) const {
        poly data;
        if (!c_.attempt({ZPX_ERR_NOT_INVERTIBLE}, ZPX_SCRATCH_(batch_inverse, values.size()), detail::updated(data, values))) return std::nullopt;
        return data;
    }

    poly reduce_signed(view<int64_t> integers) const { return c_.array(ZPX_PLAIN_(reduce_signed), integers.size(), integers); }
    size_t trimmed_len(in a) const { return c_.template value<size_t>(ZPX_PLAIN_(trimmed_len), a); }
    poly derivative(in a) const { return c_.polynomial(ZPX_PLAIN_(derivative), a.size(), a); }
    poly integral(in a) const { return c_.polynomial(ZPX_SCRATCH_(integral, a.size()), detail::length(a) + 1, a); }
    Word evaluate_at(in f, Word point) const { return c_.template value<Word>(ZPX_PLAIN_(evaluate_at), f, point); }

    poly mul(in a, in b) const { return c_.polynomial(ZPX_SCRATCH_(mul, a.size(), b.size()), detail::product_length(a, b), a, b); }
    poly mul_low(in a, in b, size_t n) const { return c_.array(ZPX_SCRATCH_(mul_low, n), n, a, b); }
    poly mul_middle(in a, in b, size_t start, size_t n) const { return c_.array(ZPX_SCRATCH_(mul_middle, n, a.size(), b.size()), n, a, b, start); }
    poly mul_cyclic(in a, in b, size_t n) const { return c_.array(ZPX_SCRATCH_(mul_cyclic, n), n, a, b); }
    poly mul_negacyclic(in a, in b, size_t n) const { return c_.array(ZPX_SCRATCH_(mul_negacyclic, n), n, a, b); }

    // n terms from degree `start` of each entry of a·b. A matrix is its entries end to end, row by row, all of one length.
    poly matrix_mul(in a, in b, size_t rows, size_t inner, size_t columns, size_t start, size_t n) const {
        for (const auto &[height, width] : {std::pair(rows, inner), std::pair(inner, columns), std::pair(rows, columns)})
            if (width != 0 && height > SIZE_MAX / width) detail::fail(ZPX_ERR_TOO_LARGE, ZPX_NAME_(matrix_mul), {a.size(), b.size()});
        // No array of zpx.h is longer than this.
        const size_t len = detail::saturated_product(rows * columns, n);
        detail::check_limit(ZPX_NAME_(matrix_mul), len, PTRDIFF_MAX / sizeof(uint64_t));
        const size_t a_terms = entry_length(a, rows, inner), b_terms = entry_length(b, inner, columns);
        const size_t terms = (std::max)(len == 0 ? 0 : n, detail::product_length(a_terms, b_terms));
        poly out;
        c_.call(ZPX_SCRATCH_(matrix_mul, a_terms, b_terms, rows, inner, columns), detail::matrix(detail::output(out, len), terms),
                detail::matrix(a, a_terms), detail::matrix(b, b_terms), rows, inner, columns, start);
        return out;
    }
    // The whole product, with high zeros kept.
    poly matrix_mul(in a, in b, size_t rows, size_t inner, size_t columns) const {
        return matrix_mul(a, b, rows, inner, columns, 0, detail::product_length(entry_length(a, rows, inner), entry_length(b, inner, columns)));
    }

    Word root_of_unity(size_t order) const { return c_.template value<Word>(ZPX_PLAIN_(root_of_unity), order); }
    std::optional<Word> try_root_of_unity(size_t order) const {
        Word root = 0;
        if (!c_.attempt({ZPX_ERR_ROOT_OF_UNITY}, ZPX_PLAIN_(root_of_unity), &root, order)) return std::nullopt;
        return root;
    }
    poly dft(in a, Word omega, size_t n) const { return c_.array(ZPX_SCRATCH_(dft, n), n, a, omega); }
    poly dft_inverse(in a, Word omega) const { return c_.array(ZPX_SCRATCH_(dft_inverse, a.size()), a.size(), a, omega); }

    poly inv_series(in a, size_t n) const { return c_.array(ZPX_SCRATCH_(inv_series, n), n, a); }
    poly div_series(in a, in b, size_t n) const { return c_.array(ZPX_SCRATCH_(div_series, n), n, a, b); }
    poly log_series(in a, size_t n) const { return c_.array(ZPX_SCRATCH_(log_series, n), n, a); }
    poly exp_series(in a, size_t n) const { return c_.array(ZPX_SCRATCH_(exp_series, n), n, a); }
    poly sqrt_series(in a, size_t n) const { return c_.array(ZPX_SCRATCH_(sqrt_series, n), n, a); }
    poly inv_sqrt_series(in a, size_t n) const { return c_.array(ZPX_SCRATCH_(inv_sqrt_series, n), n, a); }
    poly pow_series(in a, uint64_t exponent, size_t n) const { return c_.array(ZPX_SCRATCH_(pow_series, n), n, a, exponent); }
    poly compose_series(in a, in b, size_t n) const { return c_.array(ZPX_SCRATCH_(compose_series, n), n, a, b); }
    poly revert_series(in a, size_t n) const { return c_.array(ZPX_SCRATCH_(revert_series, n), n, a); }
    poly taylor_shift(in f, Word c) const { return c_.polynomial(ZPX_SCRATCH_(taylor_shift, f.size()), f.size(), f, c); }

    std::optional<poly> try_inv_series(in a, size_t n) const { return c_.try_array({ZPX_ERR_NOT_INVERTIBLE}, ZPX_SCRATCH_(inv_series, n), n, a); }
    std::optional<poly> try_div_series(in a, in b, size_t n) const {
        return c_.try_array({ZPX_ERR_NOT_INVERTIBLE, ZPX_ERR_DIVISION_BY_ZERO}, ZPX_SCRATCH_(div_series, n), n, a, b);
    }
    std::optional<poly> try_sqrt_series(in a, size_t n) const { return c_.try_array({ZPX_ERR_DOMAIN}, ZPX_SCRATCH_(sqrt_series, n), n, a); }
    std::optional<poly> try_inv_sqrt_series(in a, size_t n) const {
        // An even modulus is refused with the status of a non-unit, and that says nothing about the root.
        if (modulus() % 2 == 0) return inv_sqrt_series(a, n);
        return c_.try_array({ZPX_ERR_DOMAIN, ZPX_ERR_NOT_INVERTIBLE}, ZPX_SCRATCH_(inv_sqrt_series, n), n, a);
    }
    std::optional<poly> try_revert_series(in a, size_t n) const {
        return c_.try_array({ZPX_ERR_DOMAIN, ZPX_ERR_NOT_INVERTIBLE}, ZPX_SCRATCH_(revert_series, n), n, a);
    }

    poly div(in a, in b) const { return c_.polynomial(ZPX_SCRATCH_(div, a.size(), b.size()), a.size(), a, b); }
    poly rem(in a, in b) const { return c_.polynomial(ZPX_SCRATCH_(rem, a.size(), b.size()), b.size(), a, b); }
    // The quotient, then the remainder.
    std::pair<poly, poly> divrem(in a, in b) const {
        poly r, q = c_.polynomial(ZPX_SCRATCH_(divrem, a.size(), b.size()), a.size(), detail::output(r, b.size()), a, b);
        return {std::move(q), detail::trimmed(std::move(r))};
    }
    std::vector<poly> rem_many(in f, const std::vector<poly> &moduli) const {
        detail::list_terms terms(moduli);
        const poly residues =
            c_.array(ZPX_SCRATCH_(rem_many, f.size(), terms.len), detail::residues_length(moduli), f, terms, detail::list_lengths(moduli));
        return detail::split(residues, moduli.size(), [&](size_t i) { return detail::residue_length(moduli[i]); });
    }
    // Each residue is shorter than its modulus.
    poly crt(const std::vector<poly> &residues, const std::vector<poly> &moduli) const {
        if (residues.size() != moduli.size()) detail::fail(ZPX_ERR_LENGTH, ZPX_NAME_(crt), {residues.size(), moduli.size()});
        for (size_t i = 0; i < residues.size(); i++) {
            const size_t len = detail::length<Word>(residues[i]), modulus_len = detail::length<Word>(moduli[i]);
            if (modulus_len && len >= modulus_len) detail::fail(ZPX_ERR_LENGTH, ZPX_NAME_(crt), {len, modulus_len});
        }
        detail::list_terms terms(moduli);
        return c_.polynomial(ZPX_SCRATCH_(crt, terms.len), detail::residues_length(moduli), detail::residue_terms(residues, moduli), terms,
                             detail::list_lengths(moduli));
    }

    poly from_roots(in points) const { return c_.array(ZPX_SCRATCH_(from_roots, points.size()), points.size() + 1, points); }
    poly evaluate(in f, in points) const { return c_.array(ZPX_SCRATCH_(evaluate, f.size(), points.size()), points.size(), f, points); }
    poly interpolate(in values, in points) const { return c_.polynomial(ZPX_SCRATCH_(interpolate, points.size()), points.size(), values, points); }
    poly solve_transposed_vandermonde(in values, in points) const {
        return c_.array(ZPX_SCRATCH_(solve_transposed_vandermonde, points.size()), points.size(), values, points);
    }
    poly evaluate_geometric(in f, Word first, Word ratio, size_t n) const {
        return c_.array(ZPX_SCRATCH_(evaluate_geometric, f.size(), n), n, f, first, ratio);
    }
    poly interpolate_geometric(in values, Word first, Word ratio) const {
        return c_.polynomial(ZPX_SCRATCH_(interpolate_geometric, values.size()), values.size(), values, first, ratio);
    }

    poly gcd(in a, in b) const { return c_.polynomial(ZPX_SCRATCH_(gcd, a.size(), b.size()), (std::max)(a.size(), b.size()), a, b); }
    // g, s and t.
    std::tuple<poly, poly, poly> xgcd(in a, in b) const {
        return with_cofactors(ZPX_SCRATCH_(xgcd, a.size(), b.size()), (std::max)(a.size(), b.size()), a, b);
    }
    // r, s and t.
    std::tuple<poly, poly, poly> xgcd_partial(in a, in b, size_t bound) const {
        return with_cofactors(ZPX_SCRATCH_(xgcd_partial, a.size(), b.size()), (std::max)({a.size(), b.size(), size_t(1)}), a, b, bound);
    }
    Word resultant(in a, in b) const { return c_.template value<Word>(ZPX_SCRATCH_(resultant, a.size(), b.size()), a, b); }
    poly inv_mod(in a, in f) const { return c_.polynomial(ZPX_SCRATCH_(inv_mod, a.size(), f.size()), f.size(), a, f); }
    std::optional<poly> try_inv_mod(in a, in f) const {
        return detail::trimmed(c_.try_array({ZPX_ERR_NOT_INVERTIBLE}, ZPX_SCRATCH_(inv_mod, a.size(), f.size()), f.size(), a, f));
    }
    poly minimal_polynomial(in sequence) const {
        return c_.polynomial(ZPX_SCRATCH_(minimal_polynomial, sequence.size()), sequence.size() / 2 + 1, sequence);
    }
    std::optional<poly> try_minimal_polynomial(in sequence) const {
        return detail::trimmed(c_.try_array({ZPX_ERR_DOMAIN}, ZPX_SCRATCH_(minimal_polynomial, sequence.size()), sequence.size() / 2 + 1, sequence));
    }
    Word recurrence_term(in f, in initial, uint64_t index) const {
        return c_.template value<Word>(ZPX_SCRATCH_(recurrence_term, f.size()), f, initial, index);
    }

    poly roots(in f) const {
        size_t count = 0;
        poly out = c_.array(ZPX_SCRATCH_(roots, f.size()), f.size(), &count, f);
        out.resize(count);
        return out;
    }
    // The coefficients, then the ratios.
    std::pair<poly, poly> sparse_interpolate(in values) const { return *sparse_terms({}, values); }
    std::optional<std::pair<poly, poly>> try_sparse_interpolate(in values) const { return sparse_terms({ZPX_ERR_DOMAIN}, values); }
    poly discrete_log(in values, Word base) const { return c_.array(ZPX_SCRATCH_(discrete_log, values.size()), values.size(), values, base); }
    std::optional<poly> try_discrete_log(in values, Word base) const {
        return c_.try_array({ZPX_ERR_DOMAIN}, ZPX_SCRATCH_(discrete_log, values.size()), values.size(), values, base);
    }

    // Each polynomial with its multiplicity, or for factor_distinct_degree with its factors' degree.
    using factors = std::vector<std::pair<poly, size_t>>;
    factors factor(in f) const { return factored(ZPX_SCRATCH_(factor, f.size()), f); }
    factors factor_squarefree(in f) const { return factored(ZPX_SCRATCH_(factor_squarefree, f.size()), f); }
    factors factor_distinct_degree(in f) const { return factored(ZPX_SCRATCH_(factor_distinct_degree, f.size()), f); }
    std::pair<poly, std::vector<size_t>> roots_with_multiplicities(in f) const {
        std::vector<size_t> multiplicities;
        size_t count = 0;
        poly out = c_.array(ZPX_SCRATCH_(roots_with_multiplicities, f.size()), f.size(), detail::output(multiplicities, f.size()), &count, f);
        out.resize(count), multiplicities.resize(count);
        return {std::move(out), std::move(multiplicities)};
    }
    bool is_irreducible(in f) const { return c_.template value<bool>(ZPX_SCRATCH_(is_irreducible, f.size()), f); }
    poly sqrt(in a) const { return c_.polynomial(ZPX_SCRATCH_(sqrt, a.size()), a.size(), a); }
    std::optional<poly> try_sqrt(in a) const { return detail::trimmed(c_.try_array({ZPX_ERR_DOMAIN}, ZPX_SCRATCH_(sqrt, a.size()), a.size(), a)); }

    poly find_irreducible(size_t degree) const {
        const size_t len = power_length(2, degree);
        return c_.array(ZPX_SCRATCH_(find_irreducible, len), len);
    }
    poly find_primitive(size_t degree) const {
        const size_t len = power_length(2, degree);
        return c_.array(ZPX_SCRATCH_(find_primitive, len), len);
    }
    bool is_primitive(in f) const { return c_.template value<bool>(ZPX_SCRATCH_(is_primitive, f.size()), f); }
    // Each prime is its limbs, the least significant first.
    poly find_primitive_factored(size_t degree, const std::vector<std::vector<uint64_t>> &primes) const {
        const size_t len = power_length(2, degree);
        return c_.array(ZPX_SCRATCH_(find_primitive_factored, len), len, detail::unrestricted(detail::list_terms(primes)), detail::list_lengths(primes));
    }
    bool is_primitive_factored(in f, const std::vector<std::vector<uint64_t>> &primes) const {
        return c_.template value<bool>(ZPX_SCRATCH_(is_primitive_factored, f.size()), f, detail::unrestricted(detail::list_terms(primes)),
                                       detail::list_lengths(primes));
    }

    std::vector<poly> hensel_lift(in f, const std::vector<poly> &list) const {
        detail::list_terms terms(list);
        const poly lifted = c_.array(ZPX_SCRATCH_(hensel_lift, f.size()), terms.len, f, terms, detail::list_lengths(list));
        return detail::split(lifted, list.size(), [&](size_t i) { return detail::length<Word>(list[i]); });
    }
    // A second call lists the roots if there are more than f has terms.
    poly roots_composite(in f) const {
        const auto op = ZPX_SCRATCH_(roots_composite, f.size());
        poly out;
        size_t count = 0;
        if (!c_.attempt({ZPX_ERR_LENGTH}, op, detail::output(out, f.size()), &count, f)) c_.call(op, detail::output(out, count), &count, f);
        out.resize(count);
        return out;
    }

    poly mul_many(const std::vector<poly> &list) const {
        detail::list_terms terms(list);
        size_t len = 1;
        for (const poly &item : list) len = detail::product_length(len, detail::length<Word>(item));
        return c_.polynomial(ZPX_SCRATCH_(mul_many, terms.len), len, terms, detail::list_lengths(list));
    }
    poly pow(in a, uint64_t exponent) const {
        const size_t len = power_length(detail::length(a), exponent);
        return c_.polynomial(ZPX_SCRATCH_(pow, len), len, a, exponent);
    }
    poly compose(in a, in b) const {
        const size_t len = power_length(detail::length(b), (std::max)(detail::length(a), size_t(1)) - 1);
        return c_.polynomial(ZPX_SCRATCH_(compose, a.size(), b.size()), len, a, b);
    }
    Word discriminant(in f) const { return c_.template value<Word>(ZPX_SCRATCH_(discriminant, f.size()), f); }
    poly shortest_recurrence(in sequence) const {
        return c_.polynomial(ZPX_SCRATCH_(shortest_recurrence, sequence.size()), sequence.size() + 1, sequence);
    }

private:
    template <class> friend class basic_multiplier;
    template <class> friend class basic_divisor;
    template <class> friend class basic_tree;
    template <class> friend class basic_domain;

    static detail::caller<Word, c_ring> create(Word modulus, std::optional<size_t> max_len, detail::kept_options options) {
        return detail::new_ring<Word, c_ring>(ZPX_NAME_(ring_init), max_len, options, ZPX_C_(ring_bytes_with_options),
                                              ZPX_C_(ring_init_with_options), modulus);
    }

    explicit basic_ring(const detail::caller<Word, c_ring> &built) : c_(built) {}

    static basic_ring create_field(Word p, in defining, std::optional<size_t> max_len, detail::kept_options options) {
        return basic_ring(detail::new_field<Word, c_ring>(p, defining, max_len, options));
    }

    static size_t entry_length(in entries, size_t rows, size_t columns) { return rows == 0 || columns == 0 ? 0 : entries.size() / rows / columns; }

    static size_t power_length(size_t len, uint64_t exponent) {
        if (len < 2) return 1;
        return exponent > (SIZE_MAX - 1) / (len - 1) ? SIZE_MAX : (len - 1) * size_t(exponent) + 1;
    }

    template <class Operation>
    factors factored(const Operation &op, in f) const {
        const size_t degree = (std::max)(detail::length(f), size_t(1)) - 1;
        poly terms;
        std::vector<size_t> lengths, numbers;
        size_t count = 0;
        c_.call(op, detail::output(terms, 2 * degree), detail::output(lengths, degree), detail::output(numbers, degree), &count, f);
        factors list;
        for (poly &item : detail::split(terms, count, [&](size_t i) { return lengths[i]; })) list.emplace_back(std::move(item), numbers[list.size()]);
        return list;
    }

    // A sum or difference, as long as the longer operand.
    template <class Operation>
    poly combined(const Operation &op, in a, in b) const {
        poly data;
        c_.call(op, detail::updated(data, a, b.size()), b);
        return data;
    }

    template <class Operation>
    poly combined_values(const Operation &op, in a, in b) const {
        if (a.size() != b.size()) detail::fail(ZPX_ERR_LENGTH, op.name, {a.size(), b.size()});
        return combined(op, a, b);
    }

    template <class Operation, class... Arguments>
    std::tuple<poly, poly, poly> with_cofactors(const Operation &op, size_t len, Arguments... arguments) const {
        poly s, t, r = c_.polynomial(op, len, detail::output(s, len), detail::output(t, len), arguments...);
        return {std::move(r), detail::trimmed(std::move(s)), detail::trimmed(std::move(t))};
    }

    std::optional<std::pair<poly, poly>> sparse_terms(detail::statuses absent, in values) const {
        poly coefficients, ratios;
        size_t count = values.size() / 2;
        const auto op = ZPX_SCRATCH_(sparse_interpolate, values.size());
        if (!c_.attempt(absent, op, detail::output(coefficients, count), detail::output(ratios, count), &count, values)) return std::nullopt;
        coefficients.resize(count), ratios.resize(count);
        return std::pair(std::move(coefficients), std::move(ratios));
    }

    detail::caller<Word, c_ring> c_;
};

using ring32 = basic_ring<uint32_t>;
using ring64 = basic_ring<uint64_t>;

}  // namespace zpx

#endif
