// Part of zpx.hpp: C++ arrays, and how they become the arguments of a C function.
#ifndef ZPX_ARRAYS_HPP
#define ZPX_ARRAYS_HPP

#include <algorithm>
#include <initializer_list>
#include <iterator>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "../zpx.h"

namespace zpx {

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

namespace detail {

template <class T>
size_t length(view<T> poly) {
    size_t len = poly.size();
    while (len > 0 && poly.data()[len - 1] == 0) len--;
    return len;
}

inline size_t product_length(size_t a_len, size_t b_len) { return a_len && b_len ? a_len + b_len - 1 : 0; }

inline size_t saturated_product(size_t a, size_t b) { return b != 0 && a > SIZE_MAX / b ? SIZE_MAX : a * b; }

template <class T>
size_t product_length(view<T> a, view<T> b) { return product_length(length(a), length(b)); }

template <class T>
std::vector<T> copied(view<T> items) { return std::vector<T>(items.data(), items.data() + items.size()); }

template <class T>
std::vector<T> trimmed(std::vector<T> poly) {
    poly.resize(length<T>(poly));
    return poly;
}

template <class T>
std::optional<std::vector<T>> trimmed(std::optional<std::vector<T>> poly) {
    if (poly) poly->resize(length<T>(*poly));
    return poly;
}

// A vector that gets its length only once the call is known to allow that length.
template <class T>
struct output {
    output(std::vector<T> &target, size_t target_len) : items(target), len(target_len) {}
    std::vector<T> &items;
    size_t len;
};

// The array of a function that works in place: a vector that becomes a copy of `source`, padded to at least `least_len`
// terms, only once the call is known to allow that.
template <class T>
struct updated {
    updated(std::vector<T> &target, view<T> original, size_t least_len = 0)
        : items(target), source(original), len((std::max)(original.size(), least_len)) {}
    std::vector<T> &items;
    view<T> source;
    size_t len;
};

// Marks an array whose words need not be elements of the ring.
template <class Array>
struct unrestricted {
    explicit unrestricted(Array marked) : array(marked) {}
    Array array;
};

// Marks an array of many polynomials. The ring's max_len must hold `terms`, and not the array.
template <class Array>
struct matrix {
    matrix(Array marked, size_t its_terms) : array(marked), terms(its_terms) {}
    Array array;
    size_t terms;
};

// The length of an argument that is an array.
template <class T> std::optional<size_t> extent(const output<T> &out) { return out.len; }
template <class T> std::optional<size_t> extent(const updated<T> &data) { return data.len; }
template <class T> std::optional<size_t> extent(const view<T> &in) { return in.size(); }
template <class T> std::optional<size_t> extent(const unrestricted<T> &words) { return extent(words.array); }
template <class T> std::optional<size_t> extent(const matrix<T> &polys) { return extent(polys.array); }
template <class T> std::optional<size_t> extent(const T &) { return std::nullopt; }

// The max_len that an argument needs.
template <class T> std::optional<size_t> demand(const matrix<T> &polys) { return polys.terms; }
template <class T> std::optional<size_t> demand(const T &argument) { return extent(argument); }

// An array becomes a pointer and a length. Only this step allocates its memory.
template <class T> auto spread(output<T> &out) { return out.items.resize(out.len), std::make_tuple(out.items.data(), out.len); }
template <class T>
auto spread(updated<T> &data) {
    data.items.reserve(data.len);
    data.items.assign(data.source.data(), data.source.data() + data.source.size());
    data.items.resize(data.len);
    return std::make_tuple(data.items.data(), data.len);
}
template <class T> auto spread(view<T> &in) { return std::make_tuple(in.data(), in.size()); }
template <class T> auto spread(unrestricted<T> &words) { return spread(words.array); }
template <class T> auto spread(matrix<T> &polys) { return spread(polys.array); }
template <class T> auto spread(T &scalar) { return std::make_tuple(scalar); }

}  // namespace detail
}  // namespace zpx

#endif
