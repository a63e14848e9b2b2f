// Each member of zpx.hpp refuses bad arguments before it allocates for them. Every call here would take megabytes or
// gigabytes, and operator new grants it only a small allowance.
#include <new>

#include "throws.hpp"

constexpr size_t ALLOWANCE = 128 << 10;
// The length of a long input, and a length that a caller asks for.
constexpr size_t LONG = 1 << 17, VAST = 100000000;

static size_t bytes_left = SIZE_MAX;

void *operator new(size_t bytes) {
    if (bytes > bytes_left) throw std::bad_alloc();
    bytes_left -= bytes;
    if (void *start = std::malloc(bytes)) return start;
    throw std::bad_alloc();
}
void *operator new[](size_t bytes) { return operator new(bytes); }
void operator delete(void *start) noexcept { std::free(start); }
void operator delete(void *start, size_t) noexcept { std::free(start); }
void operator delete[](void *start) noexcept { std::free(start); }
void operator delete[](void *start, size_t) noexcept { std::free(start); }

// The status that an action throws within the allowance, or ZPX_ERR_MEMORY if it asks for more.
static zpx_status capped(const std::function<void()> &action) {
    zpx_status status = ZPX_ERR_MEMORY;
    bytes_left = ALLOWANCE;
    try {
        status = thrown(action).status();
    } catch (const std::bad_alloc &) {
    }
    bytes_left = SIZE_MAX;
    return status;
}

#define REFUSED(status, ...) CHECK(capped([&] { (void)(__VA_ARGS__); }) == ZPX_ERR_##status)
// For a `status` that is a variable in scope.
#define EACH(...) CHECK(capped([&] { (void)(__VA_ARGS__); }) == status)
#define ABSENT(...) CHECK(capped([&] { CHECK(!(__VA_ARGS__)); }) == ZPX_OK)
// A sound call gets past the screen, and so runs into the cap.
#define ALLOCATES(...) REFUSED(MEMORY, __VA_ARGS__)

template <class Word>
struct refusals {
    using poly = std::vector<Word>;
    using list = std::vector<poly>;
    using ring = zpx::basic_ring<Word>;
    using multiplier = zpx::basic_multiplier<Word>;
    using divisor = zpx::basic_divisor<Word>;
    using tree = zpx::basic_tree<Word>;
    using domain = zpx::basic_domain<Word>;
    static constexpr Word PRIME = 998244353;

    static poly ending_in(Word last, size_t len = LONG) {
        poly terms(len, 1);
        terms.back() = last;
        return terms;
    }

    const ring field{PRIME}, small{97}, even{10}, odd{10007 * 10009}, square{49};
    const poly ones = ending_in(1), zeros = poly(LONG), bad = ending_in(PRIME), top_two = ending_in(2), top_zero = ending_in(0);
    const list good_list{ones, ones}, bad_list{ones, bad}, with_zero{ones, zeros}, with_top_two{ones, top_two}, constants{{1}, {1}};

    // Every input array of every member, with `status` as the ring's answer to `a`.
    void check_inputs(const ring &r, const poly &a, const list &polys, zpx_status status) const {
        const auto check_pair = [&](const poly &x, const poly &y) {
            EACH(r.add(x, y)), EACH(r.sub(x, y)), EACH(r.add_values(x, y)), EACH(r.sub_values(x, y)), EACH(r.mul_pointwise(x, y)), EACH(r.mul(x, y));
            EACH(r.mul_low(x, y, VAST)), EACH(r.mul_middle(x, y, 0, VAST)), EACH(r.mul_cyclic(x, y, VAST)), EACH(r.mul_negacyclic(x, y, VAST));
            EACH(r.div_series(x, y, VAST)), EACH(r.try_div_series(x, y, VAST)), EACH(r.compose_series(x, y, VAST));
            EACH(r.div(x, y)), EACH(r.rem(x, y)), EACH(r.divrem(x, y)), EACH(r.evaluate(x, y));
            EACH(r.interpolate(x, y)), EACH(r.solve_transposed_vandermonde(x, y));
            EACH(r.gcd(x, y)), EACH(r.xgcd(x, y)), EACH(r.xgcd_partial(x, y, 1));
            EACH(r.resultant(x, y)), EACH(r.inv_mod(x, y)), EACH(r.try_inv_mod(x, y));
            EACH(r.recurrence_term(x, y, 5));
        };
        check_pair(a, ones), check_pair(ones, a);
        EACH(r.compose(a, {1, 1, 1})), EACH(r.compose({1, 1, 1}, a));
        EACH(r.neg(a)), EACH(r.neg_values(a)), EACH(r.scale(a, 2)), EACH(r.scale_values(a, 2)), EACH(r.make_monic(a)), EACH(r.reverse(a));
        EACH(r.ntt(a)), EACH(r.ntt_inverse(a)), EACH(r.batch_inverse(a)), EACH(r.try_batch_inverse(a)), EACH(r.trimmed_len(a));
        EACH(r.derivative(a)), EACH(r.integral(a)), EACH(r.evaluate_at(a, 1)), EACH(r.dft(a, 1, VAST)), EACH(r.dft_inverse(a, 1));
        EACH(r.inv_series(a, VAST)), EACH(r.log_series(a, VAST)), EACH(r.exp_series(a, VAST)), EACH(r.sqrt_series(a, VAST));
        EACH(r.inv_sqrt_series(a, VAST)), EACH(r.pow_series(a, 2, VAST)), EACH(r.revert_series(a, VAST)), EACH(r.taylor_shift(a, 1));
        EACH(r.try_inv_series(a, VAST)), EACH(r.try_sqrt_series(a, VAST)), EACH(r.try_inv_sqrt_series(a, VAST)), EACH(r.try_revert_series(a, VAST));
        EACH(r.from_roots(a)), EACH(r.evaluate_geometric(a, 1, 3, VAST)), EACH(r.interpolate_geometric(a, 1, 3)), EACH(r.pow(a, 100));
        EACH(r.minimal_polynomial(a)), EACH(r.try_minimal_polynomial(a)), EACH(r.shortest_recurrence(a)), EACH(r.discriminant(a));
        EACH(r.roots(a)), EACH(r.roots_with_multiplicities(a)), EACH(r.roots_composite(a)), EACH(r.sqrt(a)), EACH(r.try_sqrt(a));
        EACH(r.sparse_interpolate(a)), EACH(r.try_sparse_interpolate(a)), EACH(r.discrete_log(a, 3)), EACH(r.try_discrete_log(a, 3));
        EACH(r.factor(a)), EACH(r.factor_squarefree(a)), EACH(r.factor_distinct_degree(a)), EACH(r.is_irreducible(a)), EACH(r.is_primitive(a));
        EACH(r.is_primitive_factored(a, {{2}}));
        EACH(r.mul_many(polys)), EACH(r.rem_many(a, good_list)), EACH(r.rem_many({1}, polys)), EACH(r.crt(constants, polys));
        EACH(r.hensel_lift(a, good_list)), EACH(r.hensel_lift({1}, polys));
        EACH(multiplier(r, a, VAST)), EACH(divisor(r, a)), EACH(tree(r, a));

        const divisor d(r, {1, 0, 1});
        const tree t(r, {1, 2});
        EACH(d.divrem(a)), EACH(d.rem(a)), EACH(d.mul_mod(a, ones)), EACH(d.mul_mod(ones, a)), EACH(d.pow_mod(a, 2));
        EACH(d.compose_mod(a, ones)), EACH(d.compose_mod(ones, a)), EACH(d.inv_mod(a)), EACH(d.try_inv_mod(a)), EACH(d.minimal_polynomial(a));
        EACH(t.evaluate(a)), EACH(t.interpolate(a, ones)), EACH(t.interpolate(ones, a));
        EACH(t.solve_transposed_vandermonde(a, ones)), EACH(t.solve_transposed_vandermonde(ones, a));
    }

    void check_scalars() const {
        const ring &r = field;
        REFUSED(UNREDUCED, r.scale(ones, PRIME)), REFUSED(UNREDUCED, r.scale_values(ones, PRIME)), REFUSED(UNREDUCED, r.evaluate_at(ones, PRIME));
        REFUSED(UNREDUCED, r.dft({1}, PRIME, VAST)), REFUSED(UNREDUCED, r.dft_inverse(ones, PRIME)), REFUSED(UNREDUCED, r.taylor_shift(ones, PRIME));
        REFUSED(UNREDUCED, r.evaluate_geometric({1}, PRIME, 3, VAST)), REFUSED(UNREDUCED, r.evaluate_geometric({1}, 1, PRIME, VAST));
        REFUSED(UNREDUCED, r.interpolate_geometric(ones, PRIME, 3)), REFUSED(UNREDUCED, r.interpolate_geometric(ones, 1, PRIME));
        REFUSED(UNREDUCED, r.discrete_log(ones, PRIME)), REFUSED(UNREDUCED, r.pow({1, PRIME}, VAST));
        const list unreduced_residues{{1}, {PRIME}};
        REFUSED(UNREDUCED, r.crt(unreduced_residues, good_list));
        // These words are not residues, and may be large.
        const divisor d(r, {1, 0, 1});
        const std::vector<uint64_t> exponent(LONG, UINT64_MAX);
        ALLOCATES(r.reduce(bad)), ALLOCATES(d.pow_mod({1}, exponent)), ALLOCATES(r.pow_series({1, 1}, UINT64_MAX, VAST));
    }

    void check_lengths() const {
        const ring &r = field;
        const poly shorter = ending_in(1, LONG - 1);
        REFUSED(LENGTH, r.add_values(ones, shorter)), REFUSED(LENGTH, r.sub_values(shorter, ones)), REFUSED(LENGTH, r.mul_pointwise(ones, shorter));
        REFUSED(LENGTH, r.ntt(shorter)), REFUSED(LENGTH, r.ntt_inverse(shorter)), REFUSED(LENGTH, r.recurrence_term(ones, {1}, 5));
        REFUSED(LENGTH, r.interpolate({1}, ones)), REFUSED(LENGTH, r.solve_transposed_vandermonde(ones, {1}));
        REFUSED(LENGTH, r.crt({}, good_list)), REFUSED(LENGTH, r.crt(good_list, good_list));
        const tree t(r, {1, 2});
        REFUSED(LENGTH, t.interpolate(ones, {1, 1})), REFUSED(LENGTH, t.solve_transposed_vandermonde({1, 1}, ones));

        REFUSED(TOO_LARGE, r.reserve(ZPX_MAX_LEN + 1)), REFUSED(TOO_LARGE, r.pow(ones, VAST)), REFUSED(TOO_LARGE, r.compose(ones, ones));
        REFUSED(TOO_LARGE, r.inv_series({1}, SIZE_MAX)), REFUSED(TOO_LARGE, r.find_irreducible(SIZE_MAX));
        const ring fixed(PRIME, 64);
        const std::vector<int64_t> integers(LONG);
        REFUSED(TOO_LARGE, fixed.reduce(ones)), REFUSED(TOO_LARGE, fixed.reduce_signed(integers));
    }

    void check_series() const {
        const ring &r = field;
        REFUSED(NOT_INVERTIBLE, r.inv_series({0, 1}, VAST)), REFUSED(NOT_INVERTIBLE, even.inv_series({2}, VAST));
        REFUSED(NOT_INVERTIBLE, r.div_series({1}, {0, 1}, VAST)), REFUSED(DIVISION_BY_ZERO, r.div_series({1}, {0}, VAST));
        REFUSED(DIVISION_BY_ZERO, r.div_series(ones, {}, 0)), REFUSED(DOMAIN, r.log_series({2, 1}, VAST)), REFUSED(DOMAIN, r.exp_series({1, 1}, VAST));
        REFUSED(NOT_INVERTIBLE, small.log_series({1, 1}, VAST)), REFUSED(NOT_INVERTIBLE, even.exp_series({0, 1}, VAST));
        REFUSED(NOT_INVERTIBLE, odd.log_series({1, 1}, 10008)), ALLOCATES(odd.log_series({1, 1}, 10007));
        REFUSED(NOT_INVERTIBLE, odd.exp_series({0, 1}, 10008)), ALLOCATES(odd.exp_series({0, 1}, 10007));
        REFUSED(DOMAIN, r.sqrt_series({3, 1}, VAST)), REFUSED(DOMAIN, r.sqrt_series({0, 1}, VAST)), REFUSED(DOMAIN, r.sqrt_series({0, 0, 3}, VAST));
        REFUSED(DOMAIN, odd.sqrt_series({4}, VAST)), REFUSED(NOT_INVERTIBLE, even.sqrt_series({1}, VAST));
        ALLOCATES(r.sqrt_series({0, 0, 4}, VAST));
        REFUSED(DOMAIN, r.inv_sqrt_series({3}, VAST)), REFUSED(NOT_INVERTIBLE, r.inv_sqrt_series({0, 0, 1}, VAST));
        REFUSED(DOMAIN, r.compose_series({1}, {1}, VAST)), REFUSED(DOMAIN, r.revert_series({1, 1}, VAST));
        REFUSED(NOT_INVERTIBLE, r.revert_series({0, 0, 1}, VAST)), REFUSED(NOT_INVERTIBLE, even.try_inv_sqrt_series({1}, VAST));
        ABSENT(r.try_inv_series({0}, VAST)), ABSENT(r.try_div_series({1}, {}, VAST)), ABSENT(r.try_sqrt_series({3}, VAST));
        ABSENT(r.try_inv_sqrt_series({3}, VAST)), ABSENT(r.try_revert_series({1}, VAST));
    }

    void check_divisions() const {
        const ring &r = even;
        const auto check_divisor = [&](const poly &b, const list &moduli, zpx_status status) {
            EACH(r.div(ones, b)), EACH(r.rem(ones, b)), EACH(r.divrem(ones, b)), EACH(r.inv_mod(ones, b)), EACH(divisor(r, b));
            EACH(r.recurrence_term(b, ones, 5)), EACH(r.rem_many(ones, moduli)), EACH(r.crt(constants, moduli));
        };
        check_divisor(zeros, with_zero, ZPX_ERR_DIVISION_BY_ZERO);
        check_divisor(top_two, with_top_two, ZPX_ERR_NOT_INVERTIBLE);
        REFUSED(NOT_INVERTIBLE, r.gcd(ones, {1, 2})), REFUSED(NOT_INVERTIBLE, r.xgcd({1, 2}, ones)), REFUSED(NOT_INVERTIBLE, r.gcd(top_two, {}));
        REFUSED(NOT_INVERTIBLE, r.xgcd_partial(ones, top_two, 1)), REFUSED(NOT_INVERTIBLE, r.resultant(ones, top_two));
        REFUSED(NOT_INVERTIBLE, r.make_monic(top_two)), REFUSED(NOT_INVERTIBLE, r.integral(ones)), REFUSED(NOT_INVERTIBLE, small.integral(ones));
        REFUSED(NOT_INVERTIBLE, r.batch_inverse(top_two)), ABSENT(field.try_batch_inverse(top_zero)), ABSENT(field.try_inv_mod({}, ones));
    }

    void check_points() const {
        REFUSED(NOT_PRIME, even.ntt(ones)), REFUSED(ROOT_OF_UNITY, small.ntt(ones)), REFUSED(ROOT_OF_UNITY, small.ntt_inverse(ones));
        REFUSED(ROOT_OF_UNITY, field.dft({1}, 3, VAST)), REFUSED(ROOT_OF_UNITY, field.dft_inverse(ones, 1));
        const size_t order = 119 << 20;
        ALLOCATES(field.dft({1}, field.root_of_unity(order), order));
        REFUSED(ROOT_OF_UNITY, field.dft({1}, field.root_of_unity(order / 17), order)), ABSENT(field.try_root_of_unity(VAST));
        REFUSED(NOT_INVERTIBLE, even.evaluate_geometric({1}, 1, 2, VAST)), REFUSED(REPEATED_POINT, field.interpolate_geometric(ones, 0, 3));
        for (const Word ratio : {Word(0), Word(1), Word(PRIME - 1)}) REFUSED(REPEATED_POINT, field.interpolate_geometric(ones, 1, ratio));
        REFUSED(REPEATED_POINT, small.interpolate(ones, ones)), REFUSED(REPEATED_POINT, small.solve_transposed_vandermonde(ones, ones));
        const tree crowded(small, ones);
        REFUSED(REPEATED_POINT, small.interpolate_geometric(ones, 1, 5)), REFUSED(REPEATED_POINT, crowded.weights());
    }

    void check_fields() const {
        const auto check_factoring = [](const ring &r, const poly &f, zpx_status status) {
            EACH(r.roots(f)), EACH(r.roots_with_multiplicities(f));
            EACH(r.factor(f)), EACH(r.factor_squarefree(f)), EACH(r.factor_distinct_degree(f));
        };
        check_factoring(even, ones, ZPX_ERR_NOT_PRIME);
        check_factoring(field, zeros, ZPX_ERR_DOMAIN);
        REFUSED(NOT_PRIME, even.is_irreducible(ones)), REFUSED(NOT_PRIME, even.is_primitive(ones)), REFUSED(NOT_PRIME, even.sqrt(ones));
        REFUSED(NOT_PRIME, even.sparse_interpolate(ones)), REFUSED(NOT_PRIME, even.discrete_log(ones, 3));
        REFUSED(NOT_PRIME, even.find_irreducible(VAST)), REFUSED(NOT_PRIME, even.find_primitive(VAST));
        REFUSED(TOO_LARGE, field.find_primitive(VAST)), REFUSED(TOO_LARGE, field.is_primitive(ones));
        REFUSED(NOT_PRIME, even.find_primitive_factored(VAST, {{3}})), REFUSED(NOT_PRIME, field.is_primitive_factored(ones, {{2}, {15, 0}}));
        REFUSED(DOMAIN, field.find_primitive_factored(VAST, {})), REFUSED(DOMAIN, field.is_primitive_factored(ones, {{1}}));
        ALLOCATES(field.find_primitive_factored(VAST, {{2}, {UINT64_MAX, UINT64_MAX}}));
        const divisor composite(even, {1, 1});
        REFUSED(NOT_PRIME, composite.minimal_polynomial(ones));
        REFUSED(DOMAIN, field.sqrt(ones)), ABSENT(field.try_sqrt(ones)), REFUSED(DOMAIN, even.roots_composite(zeros));
        REFUSED(NOT_INVERTIBLE, field.discrete_log(ones, 0)), ABSENT(field.try_discrete_log(top_zero, 3));

        const poly top_seven = ending_in(7);
        const list one_factor{ones}, not_monic{top_two};
        REFUSED(DOMAIN, even.hensel_lift(ones, one_factor)), REFUSED(DOMAIN, square.hensel_lift(zeros, one_factor));
        REFUSED(DOMAIN, square.hensel_lift(ones, good_list)), REFUSED(DOMAIN, square.hensel_lift(ones, not_monic));
        REFUSED(NOT_INVERTIBLE, square.hensel_lift(top_seven, one_factor)), ALLOCATES(square.hensel_lift(ones, one_factor));
    }

    // A word is an element up to q - 1, while the integers stop being units at p.
    void check_extensions() const {
        const ring nine = ring::field(3, {1, 0, 1}), bytes = ring::field(2, {1, 1, 0, 1, 1, 0, 0, 0, 1});
        check_inputs(nine, ending_in(9), {ones, ending_in(9)}, ZPX_ERR_UNREDUCED);
        const poly top_eight = ending_in(8);
        const list one_factor{ones};
        ALLOCATES(nine.scale(top_eight, 8)), REFUSED(UNREDUCED, nine.scale(ones, 9)), ALLOCATES(nine.evaluate_geometric({1}, 8, 8, VAST));
        REFUSED(DOMAIN, nine.reduce(ones)), REFUSED(DOMAIN, nine.hensel_lift(ones, one_factor)), REFUSED(NOT_INVERTIBLE, nine.integral(ones));
        REFUSED(NOT_INVERTIBLE, nine.exp_series({0, 1}, VAST)), REFUSED(NOT_INVERTIBLE, bytes.sqrt_series({1}, VAST));
        // Here 2 is the square of t, and t + 1 generates the units.
        ALLOCATES(nine.sqrt_series({2}, VAST)), REFUSED(DOMAIN, nine.sqrt_series({4}, VAST));
        REFUSED(REPEATED_POINT, bytes.interpolate(ones, ones)), REFUSED(TOO_LARGE, bytes.find_primitive(VAST));
        // In both, p - 1 has only one factor 2. In the second, q - 1 has fourteen.
        const ring quadratic = ring::field(65519, {1, 0, 1}), mersenne = ring::field(8191, {1, 0, 1});
        const poly points = ending_in(1, 1 << 14);
        ALLOCATES(mersenne.ntt(points)), REFUSED(ROOT_OF_UNITY, quadratic.ntt(points)), ALLOCATES(mersenne.interpolate(points, points));
        const size_t order = 5 << 14;
        ALLOCATES(mersenne.dft({1}, mersenne.root_of_unity(order), order));
        REFUSED(ROOT_OF_UNITY, mersenne.dft({1}, mersenne.root_of_unity(order / 5), order));
        REFUSED(REPEATED_POINT, mersenne.interpolate_geometric(ones, 1, 8190)), ALLOCATES(mersenne.interpolate_geometric(ones, 1, 2 * 8191 - 1));

        REFUSED(MODULUS, ring::field(1, {1, 0, 1}, VAST)), REFUSED(TOO_LARGE, ring::field(2, ones, VAST));
        REFUSED(TOO_LARGE, ring::field(3, {1, 0, 1}, ZPX_MAX_LEN + 1)), REFUSED(BACKEND, ring::field(3, {1, 0, 1}, VAST, 99));
        REFUSED(NOT_PRIME, ring::field(9, {1, 0, 1}, VAST)), REFUSED(UNREDUCED, ring::field(3, {3, 0, 1}, VAST));
        REFUSED(DOMAIN, ring::field(3, {2, 0, 1}, VAST)), REFUSED(DOMAIN, ring::field(3, {}, VAST)), ALLOCATES(ring::field(3, {1, 0, 1}, VAST));
    }

    void check_domains() const {
        const size_t n = 1 << 23;
        const ring r(PRIME), bytes = ring::field(2, {1, 1, 0, 1, 1, 0, 0, 0, 1});
        const Word omega = r.root_of_unity(n), square_of_omega = r.element_mul(omega, omega);
        REFUSED(TOO_LARGE, domain(r, 2 * ZPX_MAX_LEN, omega, 1)), REFUSED(TOO_LARGE, domain(ring(PRIME, 64), n, omega, 1));
        REFUSED(UNREDUCED, domain(r, n, PRIME, 1)), REFUSED(UNREDUCED, domain(r, n, omega, PRIME)), REFUSED(LENGTH, domain(r, VAST, omega, 1));
        REFUSED(NOT_PRIME, domain(even, n, 9, 1)), REFUSED(ROOT_OF_UNITY, domain(r, n, square_of_omega, 1));
        REFUSED(ROOT_OF_UNITY, domain(r, n / 2, omega, 1)), REFUSED(ROOT_OF_UNITY, domain(bytes, n, 1, 1));
        REFUSED(NOT_INVERTIBLE, domain(r, n, omega, 0)), ALLOCATES(domain(r, n, omega, 3));

        const poly shorter = ending_in(1, LONG - 1);
        for (const ring &owner : {r, ring(PRIME, 2)}) {
            const domain d(owner, 2, PRIME - 1, 3);
            const auto check_data = [&](const poly &data, zpx_status status) { EACH(d.evaluate(data)), EACH(d.interpolate(data)), EACH(d.reorder(data)); };
            check_data(bad, ZPX_ERR_UNREDUCED), check_data(shorter, ZPX_ERR_LENGTH), check_data(ones, ZPX_ERR_MEMORY);
        }
    }

    void check_matrices() const {
        const ring r(PRIME), fixed(PRIME, 3), empty(PRIME, size_t(0));
        REFUSED(UNREDUCED, r.matrix_mul(bad, ones, 2, 2, 2)), REFUSED(UNREDUCED, r.matrix_mul(ones, bad, 2, 2, 2));
        REFUSED(UNREDUCED, r.matrix_mul({PRIME}, {1}, 1, 1, 1, 0, VAST)), REFUSED(UNREDUCED, fixed.matrix_mul(ones, bad, LONG / 2, 1, LONG / 2));
        REFUSED(LENGTH, r.matrix_mul(ones, ones, 3, 2, 2)), REFUSED(LENGTH, r.matrix_mul(ones, ones, 2, 2, 3));
        REFUSED(LENGTH, r.matrix_mul({1}, {}, 10000, 0, 10000, 0, 1)), REFUSED(LENGTH, empty.matrix_mul(ones, {}, 0, 1, 1));
        REFUSED(TOO_LARGE, r.matrix_mul({}, {}, SIZE_MAX, 2, 0)), REFUSED(TOO_LARGE, r.matrix_mul({}, {}, 0, 2, SIZE_MAX));
        REFUSED(TOO_LARGE, r.matrix_mul({}, {}, SIZE_MAX, 0, 2)), REFUSED(TOO_LARGE, r.matrix_mul({}, {}, SIZE_MAX / 2 + 1, 0, 1, 0, 2));
        REFUSED(TOO_LARGE, r.matrix_mul({}, {}, SIZE_MAX / 8, 0, 1, 0, 1)), REFUSED(TOO_LARGE, r.matrix_mul(ones, ones, 1, 1, 1, 0, ZPX_MAX_LEN + 1));
        REFUSED(TOO_LARGE, fixed.matrix_mul(ones, ones, 1, LONG / 4, 1)), ALLOCATES(fixed.matrix_mul(ones, ones, 256, LONG / 512, 256));
    }

    void check_constructors() const {
        const zpx_pool no_function = {nullptr, nullptr, 2};
        zpx_options options{};
        options.backend = 99;
        REFUSED(MODULUS, ring(1, VAST)), REFUSED(TOO_LARGE, ring(97, ZPX_MAX_LEN + 1)), REFUSED(BACKEND, ring(97, VAST, 99));
        REFUSED(BACKEND, ring(97, VAST, options)), REFUSED(POINTER, ring(97, VAST, ZPX_BACKEND_AUTO, no_function));
        // No processor has both of these.
        CHECK(capped([] { ring(97, VAST, ZPX_BACKEND_NEON); }) == ZPX_ERR_BACKEND ||
              capped([] { ring(97, VAST, ZPX_BACKEND_AVX2); }) == ZPX_ERR_BACKEND);
        REFUSED(TOO_LARGE, multiplier(field, {1, 2}, ZPX_MAX_LEN)), ALLOCATES(multiplier(field, {1, 2}, ZPX_MAX_LEN - 1));
        REFUSED(TOO_LARGE, multiplier(field, ones, SIZE_MAX)), REFUSED(UNREDUCED, multiplier(field, {PRIME}, VAST));
        const multiplier m(ring(PRIME), {1, 2}, LONG);
        const poly longer = ending_in(1, LONG + 1);
        REFUSED(UNREDUCED, m.mul(bad)), REFUSED(TOO_LARGE, m.mul(longer));
    }

    void check_all() const {
        check_inputs(field, bad, bad_list, ZPX_ERR_UNREDUCED);
        check_inputs(ring(PRIME, 64), ones, good_list, ZPX_ERR_TOO_LARGE);
        check_scalars(), check_lengths(), check_series(), check_divisions(), check_points(), check_fields(), check_extensions(), check_constructors();
        check_domains(), check_matrices();
    }
};

static void check_integers() {
    const zpx_pool no_function = {nullptr, nullptr, 2};
    REFUSED(TOO_LARGE, zpx::int_ring(ZPX_MAX_LEN + 1)), REFUSED(BACKEND, zpx::int_ring(VAST, 99));
    REFUSED(POINTER, zpx::int_ring(VAST, ZPX_BACKEND_AUTO, no_function));
    const zpx::int_ring fixed(64), growing;
    const std::vector<uint64_t> limbs(LONG, 1);
    REFUSED(TOO_LARGE, fixed.mul(limbs, limbs)), REFUSED(TOO_LARGE, growing.reserve(ZPX_MAX_LEN + 1));
    REFUSED(TOO_LARGE, fixed.poly_mul(limbs, limbs, 3, 1, 1)), REFUSED(TOO_LARGE, growing.poly_mul(limbs, limbs, 3, 1, 1, 0, SIZE_MAX / 3 + 1));
    REFUSED(LENGTH, growing.poly_mul(limbs, limbs, 0, 1, 1)), REFUSED(LENGTH, growing.poly_mul(limbs, limbs, 5, 1, 3));
    REFUSED(LENGTH, growing.poly_mul_mod(limbs, limbs, {})), REFUSED(MODULUS, growing.poly_mul_mod(limbs, limbs, {1, 0}));
    REFUSED(UNREDUCED, growing.poly_mul_mod(limbs, limbs, {1, 1})), ALLOCATES(growing.poly_mul_mod(limbs, limbs, {2, 1}));
    const zpx::ring64 rough(UINT64_MAX - 58);
    REFUSED(TOO_LARGE, rough.discrete_log(limbs, 2));
}

int main() {
    refusals<uint32_t>().check_all();
    refusals<uint64_t>().check_all();
    check_integers();
    std::puts("zpx.hpp refuses before it allocates");
}
