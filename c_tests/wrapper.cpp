// Every method of zpx.hpp, in both widths.
#include <array>
#include <cstdio>
#include <cstdlib>

#include "zpx.hpp"

#define CHECK(...) ((__VA_ARGS__) ? (void)0 : (std::fprintf(stderr, "line %d: %s\n", __LINE__, #__VA_ARGS__), std::exit(1)))

template <class Action>
static zpx_status thrown(Action action) {
    try {
        action();
    } catch (const zpx::error &error) {
        return error.status();
    }
    return ZPX_OK;
}

template <class Word>
static void check_width() {
    using ring = zpx::basic_ring<Word>;
    using poly = std::vector<Word>;
    const ring r = ring(97, 16);
    const std::array<Word, 4> points{4, 3, 2, 1};
    const poly values{15, 58, 26, 10}, f(points.begin(), points.end());
    CHECK(r.modulus() == 97 && r.max_len() == 16 && r.backend() != ZPX_BACKEND_AUTO && r.get() != nullptr);
    CHECK(r.mul({1, 2, 0}, {3, 4}) == poly{3, 10, 8} && r.mul({}, f).empty());
    CHECK(r.mul_low({1, 2}, {3, 4}, 2) == poly{3, 10} && r.mul_middle({1, 2}, {3, 4}, 1, 3) == poly{10, 8, 0});
    CHECK(r.mul_cyclic({1, 2}, {3, 4}, 2) == poly{11, 10} && r.mul_negacyclic({1, 2}, {3, 4}, 2) == poly{92, 10});
    CHECK(r.dft({1, 2}, 96, 2) == poly{3, 96} && r.dft_inverse({3, 96}, 96) == poly{1, 2});
    CHECK(r.inv_series({1, 96}, 3) == poly{1, 1, 1} && r.div_series({1, 1}, {1, 96}, 3) == poly{1, 2, 2});
    CHECK(r.exp_series({0, 2}, 3) == poly{1, 2, 2} && r.log_series({1, 2, 2}, 3) == poly{0, 2, 0});
    CHECK(r.sqrt_series({1, 2, 1}, 3) == poly{1, 1, 0} && r.inv_sqrt_series({1, 2, 1}, 3) == poly{1, 96, 1});
    CHECK(r.pow_series({1, 1}, 4, 3) == poly{1, 4, 6} && r.taylor_shift({0, 0, 1}, 3) == poly{9, 6, 1});
    CHECK(r.compose_series({1, 1, 1}, {0, 2}, 3) == poly{1, 2, 4} && r.revert_series({0, 1, 96}, 5) == poly{0, 1, 1, 2, 5});
    CHECK(r.divrem({4, 10, 8}, {1, 2}) == std::pair(poly{3, 4}, poly{1}));
    CHECK(r.div({4, 10, 8}, {1, 2}) == poly{3, 4} && r.rem({4, 10, 8}, {1, 2}) == poly{1});
    CHECK(r.evaluate(f, points) == values && r.interpolate(values, zpx::view<Word>::of(points.data(), 4)) == f);
    CHECK(r.solve_transposed_vandermonde(values, points) == poly{67, 31, 71, 40});
    CHECK(r.roots(r.from_roots(points)) == poly{1, 2, 3, 4} && r.minimal_polynomial({1, 1, 2, 3}) == poly{96, 96, 1});
    CHECK(r.gcd({3, 10, 8}, {2, 4}) == poly{49, 1} && r.xgcd({1, 1}, {0, 1}) == std::tuple(poly{1}, poly{1}, poly{96}));
    CHECK(r.resultant({1, 1}, {5, 1}) == 4 && r.inv_mod({0, 1}, {1, 0, 1}) == poly{0, 96});
    CHECK(thrown([&] { r.inv_series({0, 1}, 2); }) == ZPX_ERR_NOT_INVERTIBLE);
    CHECK(thrown([&] { r.inv_series({1}, SIZE_MAX); }) == ZPX_ERR_TOO_LARGE);
    CHECK(thrown([] { ring(1, 4); }) == ZPX_ERR_MODULUS && thrown([] { ring(7, SIZE_MAX); }) == ZPX_ERR_TOO_LARGE);
}

int main() {
    check_width<uint32_t>();
    check_width<uint64_t>();
    CHECK(zpx::int_ring(4).mul({UINT64_MAX}, {UINT64_MAX, 0}) == std::vector<uint64_t>{1, UINT64_MAX - 1});
    std::puts("zpx.hpp holds");
}
