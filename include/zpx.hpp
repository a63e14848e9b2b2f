// zpx for C++17: objects that own their memory, vectors for results, and exceptions for errors. MIT licence.
//
//     zpx::ring32 ring(998244353, 1024);
//     std::vector<uint32_t> product = ring.mul({1, 2, 3}, {4, 5});
//
// Each method is the function of zpx.h with the same name, which documents it. Series and values have the
// length asked for; other polynomials come without high zeros. Every call allocates its own scratch, so
// threads may share an object. To reuse scratch, or for the functions not wrapped here, pass get() to zpx.h's.
#ifndef ZPX_HPP
#define ZPX_HPP

#include <algorithm>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "zpx.h"

namespace zpx {

class error : public std::runtime_error {
public:
    explicit error(zpx_status status) : std::runtime_error(zpx_status_message(status)), status_(status) {}
    zpx_status status() const noexcept { return status_; }

private:
    zpx_status status_;
};

// A parameter that takes a vector, a span, an array or a braced list, and lives no longer than the call.
template <class T>
class view {
public:
    view() = default;
    template <class Range, class = std::enable_if_t<std::is_convertible_v<decltype(std::data(std::declval<const Range &>())), const T *>>>
    view(const Range &range) : data_(std::data(range)), size_(std::size(range)) {}
    view(const std::initializer_list<T> &list) : data_(std::data(list)), size_(list.size()) {}
    static view of(const T *data, size_t size) {
        view result;
        result.data_ = data, result.size_ = size;
        return result;
    }
    const T *data() const noexcept { return data_; }
    size_t size() const noexcept { return size_; }

private:
    const T *data_ = nullptr;
    size_t size_ = 0;
};

// Not part of the interface.
namespace detail {

inline void check(zpx_status status) {
    if (status != ZPX_OK) throw error(status);
}

struct memory {
    explicit memory(size_t size) : bytes(size) {
        check(size == SIZE_MAX ? ZPX_ERR_TOO_LARGE : ZPX_OK);
        start.reset(new char[size]);
    }
    size_t bytes;
    std::shared_ptr<char[]> start;
};

template <class T> auto spread(std::vector<T> &out) { return std::make_tuple(out.data(), out.size()); }
template <class T> auto spread(view<T> &in) { return std::make_tuple(in.data(), in.size()); }
inline auto spread(memory &block) { return std::make_tuple(static_cast<void *>(block.start.get()), block.bytes); }
template <class T> auto spread(T &scalar) { return std::make_tuple(scalar); }

// Passes each array as a pointer and a length.
template <class Function, class... Arguments>
void call(Function function, Arguments &&...arguments) {
    check(std::apply(function, std::tuple_cat(spread(arguments)...)));
}

template <class T>
std::vector<T> trimmed(std::vector<T> poly) {
    while (!poly.empty() && poly.back() == 0) poly.pop_back();
    return poly;
}

template <class T>
size_t length(view<T> poly) {
    size_t len = poly.size();
    while (len > 0 && poly.data()[len - 1] == 0) len--;
    return len;
}

template <class T>
size_t product_length(view<T> a, view<T> b) { return length(a) && length(b) ? length(a) + length(b) - 1 : 0; }

template <class Word, class Narrow, class Wide>
constexpr auto pick(Narrow narrow, Wide wide) {
    if constexpr (sizeof(Word) == 4) return (void)wide, narrow;
    else return (void)narrow, wide;
}

}  // namespace detail

#define ZPX_C_(name) detail::pick<Word>(zpx32_##name, zpx64_##name)
#define ZPX_SCRATCH_(name, ...) detail::memory(ZPX_C_(name##_scratch)(ring_, __VA_ARGS__))
#define ZPX_RESULT_(name, len, lengths, ...) result(ZPX_C_(name), len, __VA_ARGS__, ZPX_SCRATCH_(name, ZPX_LIST_ lengths))
#define ZPX_LIST_(...) __VA_ARGS__

// Copies share the tables.
template <class Word>
class basic_ring {
    static_assert(std::is_same_v<Word, uint32_t> || std::is_same_v<Word, uint64_t>);

public:
    using c_ring = std::conditional_t<sizeof(Word) == 4, zpx32_ring, zpx64_ring>;
    using poly = std::vector<Word>;
    using in = view<Word>;

    basic_ring(Word modulus, size_t max_len, zpx_backend backend = ZPX_BACKEND_AUTO)
        : tables_(modulus < 2 ? 0 : ZPX_C_(ring_bytes)(modulus, max_len)) {
        detail::call(ZPX_C_(ring_init_with_backend), &ring_, modulus, max_len, backend, tables_);
    }
    // With no move, an object never loses its tables.
    basic_ring(const basic_ring &) = default;
    basic_ring &operator=(const basic_ring &) = default;

    const c_ring *get() const noexcept { return ring_; }
    Word modulus() const noexcept { return ZPX_C_(ring_modulus)(ring_); }
    size_t max_len() const noexcept { return ZPX_C_(ring_max_len)(ring_); }
    zpx_backend backend() const noexcept { return ZPX_C_(ring_backend)(ring_); }

    poly mul(in a, in b) const { return detail::trimmed(ZPX_RESULT_(mul, detail::product_length(a, b), (a.size(), b.size()), a, b)); }
    poly mul_low(in a, in b, size_t n) const { return ZPX_RESULT_(mul_low, n, (n), a, b); }
    poly mul_middle(in a, in b, size_t start, size_t n) const { return ZPX_RESULT_(mul_middle, n, (n, a.size(), b.size()), a, b, start); }
    poly mul_cyclic(in a, in b, size_t n) const { return ZPX_RESULT_(mul_cyclic, n, (n), a, b); }
    poly mul_negacyclic(in a, in b, size_t n) const { return ZPX_RESULT_(mul_negacyclic, n, (n), a, b); }
    poly dft(in a, Word omega, size_t n) const { return ZPX_RESULT_(dft, n, (n), a, omega); }
    poly dft_inverse(in a, Word omega) const { return ZPX_RESULT_(dft_inverse, a.size(), (a.size()), a, omega); }

    poly inv_series(in a, size_t n) const { return ZPX_RESULT_(inv_series, n, (n), a); }
    poly div_series(in a, in b, size_t n) const { return ZPX_RESULT_(div_series, n, (n), a, b); }
    poly log_series(in a, size_t n) const { return ZPX_RESULT_(log_series, n, (n), a); }
    poly exp_series(in a, size_t n) const { return ZPX_RESULT_(exp_series, n, (n), a); }
    poly sqrt_series(in a, size_t n) const { return ZPX_RESULT_(sqrt_series, n, (n), a); }
    poly inv_sqrt_series(in a, size_t n) const { return ZPX_RESULT_(inv_sqrt_series, n, (n), a); }
    poly pow_series(in a, uint64_t exponent, size_t n) const { return ZPX_RESULT_(pow_series, n, (n), a, exponent); }
    poly compose_series(in a, in b, size_t n) const { return ZPX_RESULT_(compose_series, n, (n), a, b); }
    poly revert_series(in a, size_t n) const { return ZPX_RESULT_(revert_series, n, (n), a); }
    poly taylor_shift(in f, Word c) const { return detail::trimmed(ZPX_RESULT_(taylor_shift, f.size(), (f.size()), f, c)); }

    poly div(in a, in b) const { return detail::trimmed(ZPX_RESULT_(div, a.size(), (a.size(), b.size()), a, b)); }
    poly rem(in a, in b) const { return detail::trimmed(ZPX_RESULT_(rem, b.size(), (a.size(), b.size()), a, b)); }
    // The quotient, then the remainder.
    std::pair<poly, poly> divrem(in a, in b) const {
        poly r(b.size()), q = ZPX_RESULT_(divrem, a.size(), (a.size(), b.size()), r, a, b);
        return {detail::trimmed(std::move(q)), detail::trimmed(std::move(r))};
    }

    poly from_roots(in points) const { return ZPX_RESULT_(from_roots, points.size() + 1, (points.size()), points); }
    poly evaluate(in f, in points) const { return ZPX_RESULT_(evaluate, points.size(), (f.size(), points.size()), f, points); }
    poly interpolate(in values, in points) const {
        return detail::trimmed(ZPX_RESULT_(interpolate, points.size(), (points.size()), values, points));
    }
    poly solve_transposed_vandermonde(in values, in points) const {
        return ZPX_RESULT_(solve_transposed_vandermonde, points.size(), (points.size()), values, points);
    }

    poly gcd(in a, in b) const { return detail::trimmed(ZPX_RESULT_(gcd, (std::max)(a.size(), b.size()), (a.size(), b.size()), a, b)); }
    // g, s and t.
    std::tuple<poly, poly, poly> xgcd(in a, in b) const {
        const size_t len = (std::max)(a.size(), b.size());
        poly s(len), t(len), g = ZPX_RESULT_(xgcd, len, (a.size(), b.size()), s, t, a, b);
        return {detail::trimmed(std::move(g)), detail::trimmed(std::move(s)), detail::trimmed(std::move(t))};
    }
    Word resultant(in a, in b) const {
        Word out = 0;
        detail::call(ZPX_C_(resultant), ring_, &out, a, b, ZPX_SCRATCH_(resultant, a.size(), b.size()));
        return out;
    }
    poly inv_mod(in a, in f) const { return detail::trimmed(ZPX_RESULT_(inv_mod, f.size(), (a.size(), f.size()), a, f)); }
    poly minimal_polynomial(in sequence) const {
        return detail::trimmed(ZPX_RESULT_(minimal_polynomial, sequence.size() / 2 + 1, (sequence.size()), sequence));
    }
    poly roots(in f) const {
        size_t count = 0;
        poly out = ZPX_RESULT_(roots, f.size(), (f.size()), &count, f);
        out.resize(count);
        return out;
    }

private:
    template <class Function, class... Arguments>
    poly result(Function function, size_t len, Arguments &&...arguments) const {
        poly out(len);
        detail::call(function, ring_, out, arguments...);
        return out;
    }

    detail::memory tables_;
    c_ring *ring_ = nullptr;
};

#undef ZPX_C_
#undef ZPX_SCRATCH_
#undef ZPX_RESULT_
#undef ZPX_LIST_

using ring32 = basic_ring<uint32_t>;
using ring64 = basic_ring<uint64_t>;

// Products of non-negative integers, as limbs with the least significant first.
class int_ring {
public:
    explicit int_ring(size_t max_len, zpx_backend backend = ZPX_BACKEND_AUTO) : tables_(zpx_int_ring_bytes(max_len)) {
        detail::call(zpx_int_ring_init_with_backend, &ring_, max_len, backend, tables_);
    }
    int_ring(const int_ring &) = default;
    int_ring &operator=(const int_ring &) = default;

    const zpx_int_ring *get() const noexcept { return ring_; }
    std::vector<uint64_t> mul(view<uint64_t> a, view<uint64_t> b) const {
        std::vector<uint64_t> out(detail::length(a) + detail::length(b));
        detail::call(zpx_int_mul, ring_, out, a, b, detail::memory(zpx_int_mul_scratch(ring_, a.size(), b.size())));
        return detail::trimmed(std::move(out));
    }

private:
    detail::memory tables_;
    zpx_int_ring *ring_ = nullptr;
};

}  // namespace zpx

#endif
