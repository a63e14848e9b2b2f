// The memory that zpx.hpp owns: growing rings, reused scratch, lifetimes, and objects shared between threads.
#include <atomic>
#include <new>
#include <numeric>
#include <thread>

#include "throws.hpp"

using poly = std::vector<uint32_t>;
constexpr uint32_t MODULUS = 1000000007;

// zpx.hpp takes tables and scratch, and nothing else, with new[].
static std::atomic<long> blocks_taken, blocks_live;

void *operator new[](size_t bytes) {
    blocks_taken++, blocks_live++;
    return operator new(bytes);
}
void operator delete[](void *start) noexcept {
    blocks_live -= start != nullptr;
    operator delete(start);
}
void operator delete[](void *start, size_t) noexcept { operator delete[](start); }

static poly counting(size_t len, uint32_t first = 1) {
    poly terms(len);
    std::iota(terms.begin(), terms.end(), first);
    return terms;
}

// Each call is a new ring's first, so that it must grow by itself, with lengths on both sides of a table's size.
static void check_growth(size_t n) {
    const zpx::ring32 fixed(MODULUS, 1024);
    const poly a = counting(n), b = counting(n, 7), longer = counting(5 * n);
    const auto agree = [&](auto call) { return call(zpx::ring32(MODULUS)) == call(fixed); };
    using ring = const zpx::ring32 &;
    CHECK(agree([&](ring r) { return r.mul(a, b); }) && agree([&](ring r) { return r.mul_middle(a, b, n / 2, n); }));
    CHECK(agree([&](ring r) { return r.inv_series({1, 2}, n); }) && agree([&](ring r) { return r.divrem(longer, b); }));
    CHECK(agree([&](ring r) { return r.from_roots(a); }) && agree([&](ring r) { return r.integral(a); }));
    CHECK(agree([&](ring r) { return r.xgcd(a, b); }) && agree([&](ring r) { return r.minimal_polynomial(a); }));
    CHECK(agree([&](ring r) { return r.evaluate_geometric(a, 2, 3, n); }) && agree([&](ring r) { return r.rem_many(longer, {a, b}); }));
    CHECK(zpx::multiplier32(zpx::ring32(MODULUS), b, n).mul(a) == fixed.mul(a, b));
    CHECK(zpx::divisor32(zpx::ring32(MODULUS), b).divrem(longer) == fixed.divrem(longer, b));
    CHECK(zpx::tree32(zpx::ring32(MODULUS), a).evaluate(longer) == fixed.evaluate(longer, a));
    const std::vector<uint64_t> limbs(n, UINT64_MAX);
    CHECK(zpx::int_ring().mul(limbs, limbs) == zpx::int_ring(2 * n).mul(limbs, limbs));
}

static void check_older_tables_stay() {
    const zpx::ring32 ring(MODULUS, zpx::growing, ZPX_BACKEND_PORTABLE), copy = ring;
    const zpx32_ring *first = ring.get();
    const size_t first_len = ring.max_len();
    const zpx::divisor32 divisor(ring, {1, 1});
    ring.reserve(5000);
    CHECK(copy.max_len() >= 5000 && copy.backend() == ZPX_BACKEND_PORTABLE && ring.get() != first);
    CHECK(zpx32_ring_max_len(first) == first_len && divisor.rem({0, 0, 1}) == poly{1});
    CHECK(thrown([&] { ring.inv_series({1}, ZPX_MAX_LEN + 1); }).length() == ZPX_MAX_LEN + 1 && ring.max_len() < 10000);

    const zpx::int_ring integers;
    integers.reserve(5000);
    CHECK(integers.max_len() >= 5000);
}

static void check_moved_from_objects_work() {
    zpx::ring32 ring(97, 8);
    zpx::tree32 tree(ring, {1, 2});
    const zpx::ring32 other_ring = std::move(ring);
    const zpx::tree32 other_tree = std::move(tree);
    CHECK(ring.mul({2}, {3}) == other_ring.mul({6}, {1}) && tree.product() == other_tree.product());
}

// `make` gives a ring of one form. Each object is built on one that is then gone, in every way that it can go.
template <class Make, class Prepare, class Use>
static void check_outlives_its_ring(Make make, Prepare prepare, Use use) {
    const zpx::ring32 lasting(MODULUS, 1024);
    const poly expected = use(prepare(lasting));
    const auto holds = [&](const auto &object) {
        const zpx::ring32 takes_any_freed_memory(97, 1024);
        CHECK(use(object) == expected);
    };
    holds(prepare(make()));
    const auto from_temporary = prepare(make());
    holds(from_temporary);

    const auto from_copy = [&] {
        const zpx::ring32 ring = make(), copy = ring;
        return prepare(copy);
    }();
    holds(from_copy);

    const auto from_moved = [&] {
        zpx::ring32 ring = make();
        const auto object = prepare(ring);
        const zpx::ring32 moved = std::move(ring);
        return object;
    }();
    holds(from_moved);

    zpx::ring32 ring = make();
    auto object = prepare(ring);
    ring = zpx::ring32(97, 8);
    holds(object);
    const auto copy = object;
    object = prepare(lasting);
    holds(copy);
}

static void check_objects_keep_their_rings() {
    const auto in_turn = [](void *, size_t count, void (*task)(void *, size_t), void *data) {
        for (size_t index = 0; index < count; index++) task(data, index);
    };
    const zpx_pool pool = {in_turn, nullptr, 2};
    const std::function<zpx::ring32()> forms[] = {
        [] { return zpx::ring32(MODULUS, 1024); },
        [] { return zpx::ring32(MODULUS); },
        [&] { return zpx::ring32(MODULUS, 1024, ZPX_BACKEND_AUTO, pool); },
        [&] { return zpx::ring32(MODULUS, zpx::growing, ZPX_BACKEND_AUTO, pool); },
    };
    const poly f = counting(200), a = counting(700, 3);
    using ring = const zpx::ring32 &;
    for (const auto &make : forms) {
        check_outlives_its_ring(make, [&](ring r) { return zpx::divisor32(r, f); }, [&](const auto &divisor) { return divisor.rem(a); });
        check_outlives_its_ring(make, [&](ring r) { return zpx::tree32(r, f); }, [&](const auto &tree) { return tree.evaluate(a); });
        check_outlives_its_ring(
            make, [&](ring r) { return zpx::multiplier32(r, f, a.size()); }, [&](const auto &multiplier) { return multiplier.mul(a); });
    }
}

static void check_scratch_is_reused() {
    const zpx::ring32 ring(MODULUS, 4096);
    const poly a = counting(2000);
    const zpx::divisor32 divisor(ring, {1, 2, 3});
    const poly square = ring.mul(a, a);
    const long taken = blocks_taken, live = blocks_live;
    CHECK(ring.mul(a, a) == square && ring.inv_series(a, 100).size() == 100 && divisor.rem({1, 2, 3}).empty());
    CHECK(thrown([&] { ring.inv_series({0}, 100); }).status() == ZPX_ERR_NOT_INVERTIBLE && ring.mul(a, a) == square);
    CHECK(blocks_taken == taken);
    ring.release_scratch();
    CHECK(blocks_live == live - 1 && ring.mul(a, a) == square);
}

static void check_threads(const zpx::ring32 &shared) {
    const poly f = counting(20);
    const zpx::divisor32 divisor(shared, f);
    std::vector<std::thread> threads;
    for (uint32_t seed = 1; seed <= 8; seed++) {
        threads.emplace_back([&, seed] {
            const zpx::ring32 own(MODULUS, 8192);
            for (size_t len = seed; len <= 4096; len += len / 2 + 1) {
                const poly a = counting(len, seed);
                CHECK(shared.mul(a, a) == own.mul(a, a) && divisor.rem(a) == own.rem(a, f));
                if (seed == 1) shared.release_scratch();
            }
        });
    }
    for (std::thread &thread : threads) thread.join();
}

int main() {
    for (size_t n : {63u, 64u, 65u, 128u, 129u}) check_growth(n);
    check_older_tables_stay();
    check_moved_from_objects_work();
    check_objects_keep_their_rings();
    check_scratch_is_reused();
    check_threads(zpx::ring32(MODULUS, 8192));
    for (int round = 0; round < 10; round++) check_threads(zpx::ring32(MODULUS));
    CHECK(blocks_taken > 0 && blocks_live == 0);
    std::puts("zpx.hpp's memory holds");
}
