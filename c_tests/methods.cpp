// The methods of zpx.hpp that wrapper.cpp leaves out, on worked examples in both widths. Between them the two files
// must reach every function of zpx.h, through zpx.hpp alone: scripts/check-wrapped.sh sees to that.
#include <numeric>

#include "throws.hpp"

template <class Word>
static void check_arrays(const zpx::basic_ring<Word> &r) {
    using poly = std::vector<Word>;
    CHECK(r.add({1, 2}, {96, 3, 4}) == poly{0, 5, 4} && r.add({1, 2}, {1, 95}) == poly{2} && r.add({}, {}).empty());
    CHECK(r.sub({1}, {2, 3}) == poly{96, 94} && r.sub({1, 2, 3}, {1}) == poly{0, 2, 3} && r.neg({1, 0, 2, 0}) == poly{96, 0, 95});
    CHECK(r.scale({1, 50}, 2) == poly{2, 3} && r.scale({1, 50}, 0).empty() && r.make_monic({4, 2, 0}) == poly{2, 1});
    CHECK(r.reduce({98, 97}) == poly{1, 0} && r.reduce_signed({-1, 98, 0}) == poly{96, 1, 0} && r.reverse({0, 1, 2}) == poly{2, 1, 0});
    CHECK(r.trimmed_len({1, 2, 0}) == 2 && r.evaluate_at({1, 2, 3}, 2) == 17 && r.is_prime());
    CHECK(r.derivative({1, 2, 3}) == poly{2, 6} && r.integral({2, 6, 0}) == poly{0, 2, 3} && r.integral({}).empty());
    CHECK(r.batch_inverse({2, 96}) == poly{49, 96} && r.mul_pointwise({2, 3}, {50, 0}) == poly{3, 0});
    CHECK(r.root_of_unity(2) == 96 && r.ntt({1, 2}) == poly{3, 96} && r.ntt_inverse({3, 96}) == poly{1, 2});
}

template <class Word>
static void check_values(const zpx::basic_ring<Word> &r) {
    using poly = std::vector<Word>;
    const poly a = r.ntt({1, 0, 1, 0}), b = r.ntt({2, 0, 2, 0});
    CHECK(r.ntt_inverse(r.add(a, b)) == poly{6, 0} && r.ntt_inverse(r.add_values(a, b)) == poly{3, 0, 3, 0});
    CHECK(r.ntt_inverse(r.sub_values(a, b)) == poly{96, 0, 96, 0} && r.sub_values(a, a) == poly(4));
    CHECK(r.ntt_inverse(r.neg_values(a)) == poly{96, 0, 96, 0} && r.ntt_inverse(r.scale_values(a, 5)) == poly{5, 0, 5, 0});
    CHECK(r.scale_values(a, 0) == poly(4) && r.add_values({}, {}).empty() && r.neg_values({}).empty());
    CHECK(mentions(thrown([&] { (void)r.add_values({1, 2}, {1, 2, 0}); }), "add (array lengths 2, 3)"));
    CHECK(thrown([&] { (void)r.add_values({1}, {}); }).status() == ZPX_ERR_LENGTH);
    CHECK(thrown([&] { (void)r.sub_values({1}, {1, 0}); }).status() == ZPX_ERR_LENGTH);

    // Every other method that gives values or a series keeps its high zeros too.
    const poly zeros(2), points{1, 2};
    const zpx::basic_tree<Word> tree(r, points);
    for (const poly &values : {r.reduce(zeros), r.reduce_signed({0, 0}), r.reverse(zeros), r.ntt(zeros), r.ntt_inverse(zeros),
                               r.mul_pointwise(zeros, points), r.dft({}, 96, 2), r.dft_inverse(zeros, 96), r.evaluate({}, points),
                               r.evaluate_geometric({}, 1, 2, 2), r.solve_transposed_vandermonde(zeros, points), r.discrete_log({1, 1}, 5),
                               tree.evaluate({}), tree.solve_transposed_vandermonde(zeros, tree.weights()), r.mul_low({}, {}, 2),
                               r.mul_middle({}, {}, 1, 2), r.mul_cyclic({}, {}, 2), r.mul_negacyclic({}, {}, 2), r.div_series({}, {1}, 2),
                               r.log_series({1}, 2), r.sqrt_series({}, 2), r.pow_series({}, 2, 2), r.compose_series({}, {}, 2)})
        CHECK(values == zeros);
}

template <class Word>
static void check_polynomials(const zpx::basic_ring<Word> &r) {
    using poly = std::vector<Word>;
    CHECK(r.evaluate_geometric({1, 1}, 3, 2, 3) == poly{4, 7, 13} && r.interpolate_geometric({4, 7, 13}, 3, 2) == poly{1, 1});
    CHECK(r.xgcd_partial({0, 0, 0, 1}, {1, 1, 1}, 1) == std::tuple(poly{1}, poly{1}, poly{1, 96}));
    CHECK(r.xgcd_partial({}, {}, 0) == std::tuple(poly{}, poly{1}, poly{}));
    CHECK(r.recurrence_term({96, 96, 1}, {0, 1}, 10) == 55 && r.discrete_log({1, 25, 28}, 5) == poly{0, 2, 3});
    CHECK(r.sparse_interpolate({5, 11, 25, 59, 48, 80}) == std::pair(poly{4, 1}, poly{2, 3}));

    const std::vector<poly> moduli{{96, 1}, {1, 0, 1, 0}, {5}, {0, 0, 1}}, residues{{2}, {0, 96}, {}, {1}};
    CHECK(r.rem_many({1, 0, 0, 1}, moduli) == std::vector<poly>{{2}, {1, 96}, {}, {1}} && r.rem_many({1}, {}).empty());
    CHECK(r.rem_many(r.crt(residues, moduli), moduli) == residues && r.crt({}, {}).empty());
    CHECK(thrown([&] { r.crt({{1}}, moduli); }).status() == ZPX_ERR_LENGTH);
    CHECK(thrown([&] { r.crt({{1, 1}}, {{96, 1}}); }).status() == ZPX_ERR_LENGTH);
    CHECK(thrown([&] { r.crt({{1}, {}}, {{96, 1}, {0}}); }).status() == ZPX_ERR_DIVISION_BY_ZERO);
    CHECK(thrown([&] { r.rem_many({1}, {poly{}, poly{}}); }).status() == ZPX_ERR_DIVISION_BY_ZERO);
}

template <class Word>
static void check_factoring(const zpx::basic_ring<Word> &r) {
    using poly = std::vector<Word>;
    using factors = typename zpx::basic_ring<Word>::factors;
    // 3x(x + 1)^2 (x^2 - 5), where 5 is no square.
    const poly f = r.mul_many({{0, 3}, r.pow({1, 1}, 2), {92, 0, 1}});
    CHECK(f == poly{0, 82, 67, 85, 6, 3} && r.mul_many({}) == poly{1} && r.pow({}, 0) == poly{1});
    CHECK(r.factor(f) == factors{{{0, 1}, 1}, {{1, 1}, 2}, {{92, 0, 1}, 1}} && r.factor({4}).empty());
    CHECK(r.factor_squarefree(f) == factors{{{0, 92, 0, 1}, 1}, {{1, 1}, 2}});
    CHECK(r.factor_distinct_degree({0, 92, 0, 1}) == factors{{{0, 1}, 1}, {{92, 0, 1}, 2}});
    CHECK(r.roots_with_multiplicities(f) == std::pair(poly{0, 96}, std::vector<size_t>{1, 2}));
    CHECK(r.is_irreducible({92, 0, 1}) && !r.is_irreducible(f) && r.discriminant({92, 0, 1}) == 20);
    CHECK(r.sqrt({1, 2, 1}) == poly{1, 1} && !r.try_sqrt({5}) && r.compose({1, 0, 1}, {1, 1}) == poly{2, 2, 1});
    CHECK(r.shortest_recurrence({0, 0, 1}) == poly{0, 0, 0, 1} && thrown([&] { r.factor({}); }).status() == ZPX_ERR_DOMAIN);
    const zpx::basic_divisor<Word> gaussian(r, {1, 0, 1});
    CHECK(gaussian.compose_mod({0, 0, 1}, {1, 1}) == poly{0, 2} && gaussian.inv_mod({0, 1}) == poly{0, 96} && !gaussian.try_inv_mod({22, 1}));
}

template <class Word>
static void check_fields_and_lifting() {
    using poly = std::vector<Word>;
    using ring = zpx::basic_ring<Word>;
    const ring seven(7);
    CHECK(seven.find_irreducible(2) == poly{1, 0, 1} && seven.find_primitive(2) == poly{3, 1, 1});
    CHECK(seven.is_primitive({3, 1, 1}) && !seven.is_primitive({1, 0, 1}));
    CHECK(seven.find_primitive_factored(2, {{3}, {2, 0}}) == poly{3, 1, 1} && !seven.is_primitive_factored({1, 0, 1}, {{2}, {3}}));
    poly trinomial(90);
    trinomial[0] = trinomial[38] = trinomial[89] = 1;
    CHECK(ring(2).is_primitive_factored(trinomial, {{UINT64_MAX, (1 << 25) - 1}}));
    CHECK(thrown([&] { seven.find_primitive_factored(2, {{2}}); }).status() == ZPX_ERR_DOMAIN);
    CHECK(thrown([&] { seven.find_irreducible(0); }).status() == ZPX_ERR_LENGTH);
    CHECK(thrown([&] { seven.find_primitive(SIZE_MAX); }).status() == ZPX_ERR_TOO_LARGE);
    const zpx::basic_divisor<Word> field(seven, {1, 0, 1});
    CHECK(field.minimal_polynomial({1, 1}) == poly{2, 5, 1} && field.minimal_polynomial({3}) == poly{4, 1});
    CHECK(ring(49).hensel_lift({47, 0, 1}, {{3, 1}, {4, 1, 0}}) == std::vector<poly>{{10, 1}, {39, 1}});
    CHECK(ring(49).roots_composite({47, 0, 1}) == poly{10, 39} && ring(9).roots_composite({0, 6}) == poly{0, 3, 6});
    CHECK(thrown([] { ring(1 << 20, 16).roots_composite({0, 0, 1}); }).length() == 1 << 10);
}

static void count_and_run(void *calls, size_t count, void (*task)(void *, size_t), void *data) {
    ++*static_cast<size_t *>(calls);
    for (size_t i = 0; i < count; i++) task(data, i);
}

template <class Ring>
static void check_pool(const Ring &plain, const Ring &pooled, size_t &calls) {
    const decltype(plain.mul({1}, {1})) a(50000, 96);
    calls = 0;
    CHECK(pooled.mul(a, a) == plain.mul(a, a) && calls > 0);
}

// `make` builds a ring from options, which are gone before the ring grows.
template <class Ring, class Make>
static void check_options(const Ring &plain, Make make) {
    bool stop = false;
    size_t calls = 0;
    const Ring limited = [&] {
        const zpx_pool pool = {count_and_run, &calls, 2};
        zpx_options options{};
        options.pool = &pool, options.scratch_limit = 1 << 20, options.context = &stop;
        options.interrupted = [](void *flag) { return int(*static_cast<bool *>(flag)); };
        return make(options);
    }();
    const decltype(plain.mul({1}, {1})) a(100000, 96);
    stop = true;
    CHECK(thrown([&] { limited.mul(a, a); }).status() == ZPX_ERR_INTERRUPTED);
    stop = false;
    CHECK(limited.mul(a, a) == plain.mul(a, a));
}

template <class Word>
static void check_elements() {
    const zpx::basic_ring<Word> ten(10), aes = zpx::basic_ring<Word>::field(2, {1, 1, 0, 1, 1, 0, 0, 0, 1});
    CHECK(ten.degree() == 1 && ten.largest() == 9 && aes.degree() == 8 && aes.largest() == 255 && aes.modulus() == 2 && aes.is_prime());
    CHECK(ten.element_add(7, 5) == 2 && ten.element_sub(2, 5) == 7 && ten.element_mul(7, 5) == 5 && ten.element_pow(0, 0) == 1);
    CHECK(ten.try_element_inv(3) == Word(7) && !ten.try_element_inv(5) && !aes.try_element_inv(0));
    CHECK(aes.element_add(0x53, 0xCA) == 0x99 && aes.element_mul(0x53, 0xCA) == 1 && aes.element_inv(0x53) == 0xCA && aes.element_pow(2, 8) == 0x1B);
    CHECK(thrown([&] { aes.try_element_inv(256); }).status() == ZPX_ERR_UNREDUCED);
}

template <class Word>
static void check_field_rings(const std::string &prefix) {
    using poly = std::vector<Word>;
    using ring = zpx::basic_ring<Word>;
    // The defining polynomial is gone before the ring grows, and a copy grows with it.
    const ring nine = ring::field(3, poly{1, 0, 1}), copy = nine, fixed = ring::field(3, {1, 0, 1}, 4, ZPX_BACKEND_PORTABLE);
    const zpx::basic_divisor<Word> divisor(nine, {3, 1});
    poly power(1003);
    power.back() = 1;
    CHECK(divisor.rem(power) == poly{2} && copy.max_len() >= power.size() && copy.largest() == 8);
    CHECK(nine.mul({3, 1}, {6, 1}) == poly{1, 0, 1} && fixed.roots({1, 0, 1}) == poly{3, 6} && fixed.backend() == ZPX_BACKEND_PORTABLE);
    CHECK(nine.reduce_signed({-1, 4}) == poly{2, 1} && thrown([&] { (void)nine.reduce({1}); }).status() == ZPX_ERR_DOMAIN);
    CHECK(mentions(thrown([&] { fixed.reserve(5); }), prefix + "field_init (length 5, limit 4)"));
    CHECK(thrown([] { ring::field(3, {2, 0, 1}); }).function() == prefix + "field_init" && ring::field(7, {3, 1}).largest() == 6);

    const poly defining = {1, 0, 1};
    const ring plain = ring::field(103, defining);
    size_t calls;
    check_pool(plain, ring::field(103, defining, zpx::growing, ZPX_BACKEND_AUTO, {count_and_run, &calls, 2}), calls);
    check_pool(plain, ring::field(103, defining, 100000, ZPX_BACKEND_AUTO, {count_and_run, &calls, 2}), calls);
    check_options(plain, [&](const zpx_options &options) { return ring::field(103, defining, zpx::growing, options); });
    check_options(plain, [&](const zpx_options &options) { return ring::field(103, defining, 200000, options); });
}

template <class Word>
static void check_prepared(const zpx::basic_ring<Word> &r) {
    using poly = std::vector<Word>;
    const zpx::basic_multiplier<Word> multiplier(r, {3, 4, 0}, 4);
    CHECK(multiplier.mul({1, 2}) == poly{3, 10, 8} && multiplier.mul({0}).empty() && multiplier.get() != nullptr);
    CHECK(mentions(thrown([&] { multiplier.mul({1, 2, 3, 4, 5}); }), "multiplier_mul (length 5, limit 4)"));

    const zpx::basic_divisor<Word> divisor(r, {1, 0, 1});
    CHECK(divisor.divrem({1, 2, 3, 4}) == std::pair(poly{3, 4}, poly{95, 95}) && divisor.rem({1, 0, 1}).empty());
    CHECK(divisor.mul_mod({1, 1}, {1, 1}) == poly{0, 2} && divisor.get() != nullptr);
    CHECK(divisor.pow_mod({0, 1}, 3) == poly{0, 96} && divisor.pow_mod({0, 1}, 0) == poly{1} && divisor.pow_mod({0, 1}, {2, 1}) == poly{96});
    CHECK(thrown([&] { zpx::basic_divisor<Word>(r, {0}); }).status() == ZPX_ERR_DIVISION_BY_ZERO);

    const zpx::basic_tree<Word> tree(r, {1, 2});
    const poly weights = tree.weights();
    CHECK(tree.product() == poly{2, 94, 1} && weights == poly{96, 1} && tree.evaluate({0, 0, 1}) == poly{1, 4} && tree.get() != nullptr);
    CHECK(tree.interpolate({7, 7}, weights) == poly{7} && tree.solve_transposed_vandermonde({7, 11}, weights) == poly{3, 4});
}

template <class Word>
static void check_domains(const std::string &prefix) {
    using poly = std::vector<Word>;
    using ring = zpx::basic_ring<Word>;
    using domain = zpx::basic_domain<Word>;
    for (const ring &r : {ring(17, 4), ring(17)}) {
        // The points are 2, -2, 8 and -8. The second column is x.
        const domain d(r, 4, 4, 2);
        const poly terms{1, 0, 2, 1, 3, 0, 4, 0}, values{15, 2, 11, 15, 13, 8, 16, 9}, zeros(4000);
        CHECK(d.evaluate({1, 2, 3, 4}) == poly{15, 11, 13, 16} && d.evaluate(terms) == values && d.interpolate(values) == terms);
        CHECK(d.reorder(terms) == poly{1, 0, 3, 0, 2, 1, 4, 0} && d.evaluate({}).empty() && d.get() != nullptr);
        CHECK(d.evaluate(zeros) == zeros && d.interpolate(zeros) == zeros && d.reorder(zeros) == zeros && r.max_len() <= 64);
        CHECK(mentions(thrown([&] { (void)d.reorder({1, 2, 3, 4, 5, 6}); }), prefix + "domain_reorder (array lengths 6)"));
    }
    CHECK(mentions(thrown([] { domain(ring(17, 4), 8, 2, 1); }), prefix + "domain_init (length 8, limit 4)"));
    CHECK(domain(ring::field(3, {1, 0, 1}), 4, 3, 1).evaluate({0, 1, 0, 0}) == poly{1, 2, 3, 6});

    // A ring grows for a domain, which outlives it.
    const ring fourier(998244353);
    const Word omega = fourier.root_of_unity(2048);
    poly terms(2048);
    std::iota(terms.begin(), terms.end(), Word(1));
    const domain plain(ring(998244353), terms.size(), omega, 1);
    CHECK(plain.evaluate(terms) == fourier.ntt(terms) && plain.reorder(plain.evaluate(terms)) == fourier.dft(terms, omega, terms.size()));
}

template <class Word>
static void check_matrices(const std::string &prefix) {
    using poly = std::vector<Word>;
    using ring = zpx::basic_ring<Word>;
    const poly a{1, 1, 0, 1}, b{1, 6, 0, 1};
    for (const ring &r : {ring(7, 3), ring(7)}) {
        CHECK(r.matrix_mul(a, b, 1, 2, 1) == poly{1, 0, 0} && r.matrix_mul(a, b, 2, 1, 2) == poly{1, 0, 6, 0, 1, 1, 0, 1, 6, 0, 0, 1});
        CHECK(r.matrix_mul(a, b, 2, 1, 2, 2, 2) == poly{6, 0, 1, 0, 6, 0, 1, 0} && r.matrix_mul(a, b, 2, 2, 2) == poly{1, 0, 0, 1});
        CHECK(r.matrix_mul({}, {}, 2, 0, 3, 0, 2) == poly(12) && r.matrix_mul({}, {}, 2, 0, 3).empty() && r.matrix_mul({}, b, 0, 2, 2, 0, 9).empty());
        CHECK(r.matrix_mul(poly(2000, 6), poly(2000, 6), 1, 2000, 1) == poly{2000 % 7} && r.max_len() <= 64);
        CHECK(mentions(thrown([&] { r.matrix_mul(a, b, 1, 3, 1); }), prefix + "matrix_mul (array lengths 1, 4, 4)"));
    }
    // The ring must hold a whole product of two entries, however short the window is.
    CHECK(mentions(thrown([&] { ring(7, 2).matrix_mul(a, b, 1, 2, 1, 0, 1); }), prefix + "matrix_mul (length 3, limit 2)"));
    CHECK(ring(7).matrix_mul(poly(120, 1), poly(120, 1), 1, 2, 1, 4, 1) == poly{10 % 7});
}

template <class Word>
static void check_optional(const zpx::basic_ring<Word> &r) {
    using poly = std::vector<Word>;
    CHECK(r.try_inv_series({1, 96}, 2) == poly{1, 1} && !r.try_inv_series({0, 1}, 2) && !r.try_inv_series({}, 2));
    CHECK(r.try_div_series({2}, {1, 96}, 2) == poly{2, 2} && !r.try_div_series({1}, {0, 1}, 2) && !r.try_div_series({1}, {}, 2));
    CHECK(r.try_sqrt_series({1, 2, 1}, 3) == poly{1, 1, 0} && !r.try_sqrt_series({5}, 2) && !r.try_sqrt_series({0, 1}, 2));
    CHECK(r.try_inv_sqrt_series({1, 2, 1}, 2) == poly{1, 96} && !r.try_inv_sqrt_series({5}, 2) && !r.try_inv_sqrt_series({0, 0, 1}, 2));
    CHECK(r.try_revert_series({0, 96}, 2) == poly{0, 96} && !r.try_revert_series({1, 1}, 2) && !r.try_revert_series({0, 0, 1}, 3));
    CHECK(r.try_inv_mod({2}, {1, 0, 1}) == poly{49} && !r.try_inv_mod({0, 1}, {0, 0, 1}));
    CHECK(r.try_batch_inverse({2}) == poly{49} && !r.try_batch_inverse({2, 0}));
    CHECK(r.try_root_of_unity(2) == Word(96) && !r.try_root_of_unity(5));
    CHECK(r.try_discrete_log({96}, 96) == poly{1} && !r.try_discrete_log({2}, 96));
    CHECK(r.try_minimal_polynomial({1, 2, 4, 8}) == poly{95, 1} && !r.try_minimal_polynomial({0, 0, 1}));
    CHECK(r.try_sparse_interpolate({3, 6, 12, 24}) == std::pair(poly{3}, poly{2}) && !r.try_sparse_interpolate({0, 1, 2, 3}));

    // A bad argument, or a modulus that the function does not take, is no absent answer.
    const zpx::basic_ring<Word> even(8);
    CHECK(thrown([&] { r.try_inv_series({97}, 2); }).status() == ZPX_ERR_UNREDUCED);
    CHECK(thrown([&] { r.try_inv_series({1}, SIZE_MAX); }).status() == ZPX_ERR_TOO_LARGE);
    CHECK(thrown([&] { even.try_sqrt_series({1}, 2); }).status() == ZPX_ERR_NOT_INVERTIBLE);
    CHECK(thrown([&] { even.try_inv_sqrt_series({1}, 2); }).status() == ZPX_ERR_NOT_INVERTIBLE);
    CHECK(thrown([&] { even.try_root_of_unity(2); }).status() == ZPX_ERR_NOT_PRIME && !even.is_prime());
}

template <class Word>
static void check_errors(const std::string &prefix) {
    const zpx::basic_ring<Word> r(97, 4);
    const zpx::error too_long = thrown([&] { r.mul({1, 2, 3}, {4, 5, 6}); });
    CHECK(too_long.status() == ZPX_ERR_TOO_LARGE && too_long.function() == prefix + "mul" && too_long.length() == 5);
    CHECK(too_long.what() == prefix + "mul (length 5, limit 4): " + zpx_status_message(ZPX_ERR_TOO_LARGE));
    CHECK(mentions(thrown([&] { r.interpolate({1, 2}, {1, 2, 3}); }), prefix + "interpolate (array lengths 3, 2, 3)"));
    CHECK(mentions(thrown([&] { zpx::basic_tree<Word>(r, {1, 2, 3, 4, 5}); }), prefix + "tree_init (length 5, limit 4)"));
    CHECK(thrown([&] { zpx::basic_divisor<Word>(r, {1, 1}).rem({1, 2, 3, 4, 5}); }).length() == 5);
    CHECK(thrown([&] { zpx::basic_multiplier<Word>(r, {1, 1}, SIZE_MAX); }).length() == SIZE_MAX);
    CHECK(thrown([&] { r.reserve(5); }).status() == ZPX_ERR_TOO_LARGE && r.max_len() == 4);
    CHECK(thrown([] { zpx::basic_ring<Word>(1); }).function() == prefix + "ring_init");
    CHECK(thrown([] { zpx::basic_ring<Word>(7, zpx::growing, 99); }).status() == ZPX_ERR_BACKEND);
}

template <class Word>
static void check_width(const std::string &prefix) {
    for (const auto &ring : {zpx::basic_ring<Word>(97, 16), zpx::basic_ring<Word>(97)}) {
        check_arrays(ring);
        check_values(ring);
        check_polynomials(ring);
        check_factoring(ring);
        check_prepared(ring);
        check_optional(ring);
    }
    check_fields_and_lifting<Word>();
    check_elements<Word>();
    check_domains<Word>(prefix);
    check_matrices<Word>(prefix);
    check_field_rings<Word>(prefix);
    check_errors<Word>(prefix);
    size_t calls;
    check_pool<zpx::basic_ring<Word>>(zpx::basic_ring<Word>(97), {97, zpx::growing, ZPX_BACKEND_AUTO, {count_and_run, &calls, 2}}, calls);
    check_options(zpx::basic_ring<Word>(97), [](const zpx_options &options) { return zpx::basic_ring<Word>(97, zpx::growing, options); });
}

int main() {
    check_width<uint32_t>("zpx32_");
    check_width<uint64_t>("zpx64_");
    size_t calls;
    check_pool<zpx::int_ring>({}, {100000, ZPX_BACKEND_AUTO, {count_and_run, &calls, 2}}, calls);
    check_options(zpx::int_ring(), [](const zpx_options &options) { return zpx::int_ring(200000, options); });
    const zpx::int_ring integers(4, ZPX_BACKEND_PORTABLE);
    CHECK(integers.max_len() == 4 && integers.backend() == ZPX_BACKEND_PORTABLE);
    CHECK(mentions(thrown([&] { integers.mul({1, 2, 3}, {4, 5}); }), "zpx_int_mul (length 5, limit 4)"));
    using limbs = std::vector<uint64_t>;
    const zpx::int_ring growing;
    const uint64_t minus_one = UINT64_MAX, least = minus_one / 2 + 1;
    CHECK(growing.poly_mul({minus_one, 1}, {1, 1}, 1, 1, 1) == limbs{minus_one, 0, 1} && growing.poly_mul({}, {1}, 1, 1, 1).empty());
    CHECK(growing.poly_mul({1, least}, {least}, 2, 1, 1, 1, 2) == limbs{0, least / 2, 0, 0});
    CHECK(thrown([&] { growing.poly_mul({least}, {least}, 1, 1, 1); }).status() == ZPX_ERR_OVERFLOW);
    CHECK(growing.poly_mul_mod({minus_one, 0, 1, 0}, {minus_one, 0, 1, 0}, {0, 1}) == limbs{1, 0, minus_one - 1, 0, 1, 0});
    CHECK(growing.poly_mul_mod(limbs(500, 6), limbs(500, 6), {7}, 499, 2) == limbs{500 % 7, 499 % 7});
    CHECK(zpx::is_prime(97) && !zpx::is_prime(91) && zpx::primitive_root(97) == 5 && zpx::version() == std::string(ZPX_VERSION_STRING));
    CHECK(zpx::fourier_prime(100, 5) == 97 && zpx::try_fourier_prime(100, 4) == uint64_t(97) && !zpx::try_fourier_prime(97, 5));
    CHECK(thrown([] { zpx::primitive_root(91); }).status() == ZPX_ERR_NOT_PRIME);
    CHECK(mentions(thrown([] { zpx::fourier_prime(97, 5); }), "zpx_fourier_prime: "));
    std::puts("the methods of zpx.hpp hold");
}
