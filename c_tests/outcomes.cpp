// Prints what each method of zpx.hpp gives or throws on many short arguments, good and bad. `make test-cpp` builds this
// with every call screened and with none, and the outputs must agree: the screen may only foresee what C would report.
#include <random>

#include "throws.hpp"

static std::string text(uint64_t number) { return std::to_string(number); }
template <class A, class B> static std::string text(const std::pair<A, B> &pair);

template <class T>
static std::string text(const std::vector<T> &items) {
    std::string result = "[";
    for (const T &item : items) result += text(item) + " ";
    return result + "]";
}

template <class A, class B>
static std::string text(const std::pair<A, B> &pair) { return text(pair.first) + text(pair.second); }

template <class T>
static std::string text(const std::tuple<T, T, T> &items) { return text(std::get<0>(items)) + text(std::get<1>(items)) + text(std::get<2>(items)); }

#define SHOW(...) \
    try { \
        std::printf("%s: %s\n", #__VA_ARGS__, text(__VA_ARGS__).c_str()); \
    } catch (const zpx::error &error) { \
        std::printf("%s: %d, %zu, %s\n", #__VA_ARGS__, int(error.status()), error.length(), error.what()); \
    }

template <class Word>
class arguments {
public:
    using poly = std::vector<Word>;
    explicit arguments(Word largest) : largest_(largest), random_(largest) {}

    size_t below(size_t bound) { return size_t(random_() % bound); }

    // Most words are those on which a condition turns, and a few are not reduced.
    Word word() {
        if (below(60) == 0) return Word(largest_ + 1);
        const Word choices[] = {0, 0, 1, 1, largest_, element(below(8)), element(random_())};
        return choices[below(std::size(choices))];
    }

    poly array(size_t len) {
        poly items(len);
        for (Word &item : items) item = word();
        return items;
    }

    std::vector<poly> list(size_t count, size_t longest) {
        std::vector<poly> polys(count);
        for (poly &item : polys) item = array(below(longest + 1));
        return polys;
    }

private:
    Word element(uint64_t number) const { return Word(largest_ == UINT64_MAX ? number : number % (uint64_t(largest_) + 1)); }

    Word largest_;
    std::mt19937_64 random_;
};

template <class Word>
static void show_round(const zpx::basic_ring<Word> &r, arguments<Word> &random) {
    using poly = std::vector<Word>;
    const poly a = random.array(random.below(7)), b = random.array(random.below(5)), like_a = random.array(a.size());
    // The long array crosses the blocks in which the screen reads, and the degree straddles a field of 2^64 elements.
    poly mostly_ones(60 + random.below(80), 1), power(1 + random.below(68));
    mostly_ones[random.below(mostly_ones.size())] = random.word(), power.back() = 1;
    const Word x = random.word(), y = random.word();
    const size_t n = random.below(10);
    const std::vector<poly> list = random.list(random.below(4), 4), residues = random.list(list.size(), 2);
    const uint64_t large = UINT64_MAX - n;
    std::printf("largest %s, a %s, b %s, x %s, y %s, n %zu, list %s\n", text(r.largest()).c_str(), text(a).c_str(), text(b).c_str(),
                text(x).c_str(), text(y).c_str(), n, text(list).c_str());

    SHOW(r.add(a, b)) SHOW(r.sub(a, b)) SHOW(r.neg(a)) SHOW(r.scale(a, x)) SHOW(r.make_monic(a)) SHOW(r.reduce(a)) SHOW(r.reverse(a))
    SHOW(r.reduce_signed({-1, INT64_MAX})) SHOW(r.trimmed_len(mostly_ones)) SHOW(r.derivative(a)) SHOW(r.integral(a))
    SHOW(r.evaluate_at(a, x)) SHOW(r.batch_inverse(b)) SHOW(r.batch_inverse(mostly_ones))

    SHOW(r.mul(a, b)) SHOW(r.mul_low(a, b, n)) SHOW(r.mul_middle(a, b, size_t(large), n)) SHOW(r.mul_cyclic(a, b, n))
    SHOW(r.mul_negacyclic(a, b, n)) SHOW(r.mul_many(list)) SHOW(r.pow(a, n)) SHOW(r.compose(a, b))
    SHOW(r.ntt(b)) SHOW(r.ntt_inverse(a)) SHOW(r.mul_pointwise(a, b)) SHOW(r.dft(a, x, n)) SHOW(r.dft_inverse(a, x))
    SHOW(r.dft(a, r.root_of_unity(n), n)) SHOW(r.dft(a, r.root_of_unity(n), 2 * n))

    SHOW(r.inv_series(a, n)) SHOW(r.div_series(a, b, n)) SHOW(r.log_series(a, n)) SHOW(r.exp_series(a, n)) SHOW(r.sqrt_series(a, n))
    SHOW(r.inv_sqrt_series(a, n)) SHOW(r.pow_series(a, large, n)) SHOW(r.compose_series(a, b, n)) SHOW(r.revert_series(a, n))
    SHOW(r.taylor_shift(a, x))

    SHOW(r.div(a, b)) SHOW(r.rem(a, b)) SHOW(r.divrem(a, b)) SHOW(r.rem_many(a, list)) SHOW(r.crt(residues, list))
    SHOW(r.from_roots(a)) SHOW(r.evaluate(a, b)) SHOW(r.interpolate(a, b)) SHOW(r.solve_transposed_vandermonde(a, b))
    SHOW(r.evaluate_geometric(a, x, y, n)) SHOW(r.evaluate_geometric(mostly_ones, x, y, 10 * n)) SHOW(r.interpolate_geometric(a, x, y))
    SHOW(r.gcd(a, b)) SHOW(r.xgcd(a, b)) SHOW(r.xgcd_partial(a, b, n / 2)) SHOW(r.resultant(a, b)) SHOW(r.inv_mod(a, b))
    SHOW(r.discriminant(a)) SHOW(r.minimal_polynomial(a)) SHOW(r.shortest_recurrence(a)) SHOW(r.recurrence_term(a, b, n % 2 ? large : n))

    SHOW(r.roots(a)) SHOW(r.roots_with_multiplicities(a)) SHOW(r.factor(a)) SHOW(r.factor_squarefree(a)) SHOW(r.factor_distinct_degree(a))
    SHOW(r.is_irreducible(a)) SHOW(r.sqrt(a)) SHOW(r.sqrt(r.mul(b, b))) SHOW(r.sparse_interpolate(a)) SHOW(r.discrete_log(b, x))
    SHOW(r.find_irreducible(n % 3)) SHOW(r.find_primitive(n % 4)) SHOW(r.is_primitive(a)) SHOW(r.is_primitive(power))
    std::vector<std::vector<uint64_t>> primes(random.below(4));
    for (std::vector<uint64_t> &prime : primes) prime = {random.below(8), random.below(8) == 0};
    SHOW(r.find_primitive_factored(n % 4, primes)) SHOW(r.is_primitive_factored(b, primes))
    SHOW(r.hensel_lift(a, list)) SHOW(r.hensel_lift(r.mul_many(list), list))
    if (r.degree() > 1 || r.modulus() < 1000) SHOW(r.roots_composite(a))

    using divisor = zpx::basic_divisor<Word>;
    using tree = zpx::basic_tree<Word>;
    SHOW(zpx::basic_multiplier<Word>(r, b, n).mul(a))
    SHOW(divisor(r, b).divrem(a)) SHOW(divisor(r, b).rem(a)) SHOW(divisor(r, b).mul_mod(a, like_a)) SHOW(divisor(r, b).pow_mod(a, large))
    SHOW(divisor(r, b).compose_mod(a, like_a)) SHOW(divisor(r, b).inv_mod(a)) SHOW(divisor(r, b).minimal_polynomial(a))
    SHOW(tree(r, b).product()) SHOW(tree(r, b).evaluate(a)) SHOW(tree(r, b).weights()) SHOW(tree(r, b).interpolate(a, like_a))
    SHOW(tree(r, a).solve_transposed_vandermonde(like_a, b))

    using domain = zpx::basic_domain<Word>;
    const size_t points = size_t(1) << random.below(3), rows = random.below(3), inner = random.below(3), columns = random.below(3);
    const Word omega = r.is_prime() ? r.try_root_of_unity(points).value_or(x) : x;
    SHOW(domain(r, n, x, y).evaluate(a)) SHOW(domain(r, points, x, y).evaluate(b)) SHOW(domain(r, points, omega, y).evaluate(a))
    SHOW(domain(r, points, omega, 1).interpolate(b)) SHOW(domain(r, points, omega, 1).reorder(mostly_ones))
    SHOW(r.matrix_mul(a, b, rows, inner, columns)) SHOW(r.matrix_mul(a, like_a, 1, inner, 1, rows, n))
    SHOW(r.matrix_mul(a, {}, rows, inner, 0)) SHOW(r.matrix_mul(a, b, size_t(large), inner, columns, 0, n))
}

template <class Word>
static void show_moduli(std::initializer_list<Word> moduli) {
    for (const Word modulus : moduli) {
        arguments<Word> random(modulus - 1);
        for (int round = 0; round < 200; round++) show_round(zpx::basic_ring<Word>(modulus), random);
    }
}

// Each field is a prime and a degree.
template <class Word>
static void show_fields(std::initializer_list<std::pair<Word, size_t>> fields) {
    using ring = zpx::basic_ring<Word>;
    for (const auto &[p, degree] : fields) {
        const std::vector<Word> defining = ring(p).find_irreducible(degree);
        arguments<Word> random(ring::field(p, defining).largest());
        for (int round = 0; round < 200; round++) show_round(ring::field(p, defining), random);
    }
}

int main() {
    show_fields<uint32_t>({{2, 2}, {2, 8}, {2, 32}, {3, 2}, {7, 3}});
    show_fields<uint64_t>({{2, 3}, {2, 64}, {5, 2}, {4294967291, 2}});
    show_moduli<uint32_t>({2, 3, 4, 7, 10, 35, 49, 97, 998244353, UINT32_MAX});
    // The last prime less 1 has a prime factor above 2^32, which discrete_log refuses.
    show_moduli<uint64_t>({2, 5, 9, 8, 221, UINT64_MAX, 0xFFFFFFFF00000001, UINT64_MAX - 58});
}
