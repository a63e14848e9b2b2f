// Part of zpx.hpp: lists of polynomials. zpx.h takes a list as two arrays: the terms end to end, and the lengths.
// As in arrays.hpp, nothing is copied until an argument is spread.
#ifndef ZPX_LISTS_HPP
#define ZPX_LISTS_HPP

#include "arrays.hpp"

namespace zpx::detail {

template <class T>
using poly_list = std::vector<std::vector<T>>;

// The terms of a list, without each polynomial's high zeros.
template <class T>
struct list_terms {
    explicit list_terms(const poly_list<T> &list) : polys(list) {
        for (const std::vector<T> &poly : list) len += length<T>(poly);
    }
    const poly_list<T> &polys;
    size_t len = 0;
    std::vector<T> items;
};

// The lengths that go with list_terms.
template <class T>
struct list_lengths {
    explicit list_lengths(const poly_list<T> &list) : polys(list) {}
    const poly_list<T> &polys;
    std::vector<size_t> items;
};

// The room that a residue modulo this polynomial takes.
template <class T>
size_t residue_length(const std::vector<T> &modulus) { return (std::max)(length<T>(modulus), size_t(1)) - 1; }

template <class T>
size_t residues_length(const poly_list<T> &moduli) {
    size_t len = 0;
    for (const std::vector<T> &modulus : moduli) len += residue_length(modulus);
    return len;
}

// The terms of one residue for each modulus, each cut or padded to its residue_length.
template <class T>
struct residue_terms {
    residue_terms(const poly_list<T> &residues, const poly_list<T> &their_moduli) : polys(residues), moduli(their_moduli) {}
    const poly_list<T> &polys, &moduli;
    std::vector<T> items;
};

template <class T> std::optional<size_t> extent(const list_terms<T> &terms) { return terms.len; }
template <class T> std::optional<size_t> extent(const list_lengths<T> &lengths) { return lengths.polys.size(); }
template <class T> std::optional<size_t> extent(const residue_terms<T> &terms) { return residues_length(terms.moduli); }

// Appends `poly`, cut or padded to `len` terms.
template <class T>
void append(std::vector<T> &terms, const std::vector<T> &poly, size_t len) {
    const size_t end = terms.size() + len;
    terms.insert(terms.end(), poly.data(), poly.data() + (std::min)(len, poly.size()));
    terms.resize(end);
}

template <class T>
auto spread(list_terms<T> &terms) {
    for (const std::vector<T> &poly : terms.polys) append(terms.items, poly, length<T>(poly));
    return std::make_tuple(terms.items.data(), terms.items.size());
}

template <class T>
auto spread(list_lengths<T> &lengths) {
    for (const std::vector<T> &poly : lengths.polys) lengths.items.push_back(length<T>(poly));
    return std::make_tuple(lengths.items.data(), lengths.items.size());
}

template <class T>
auto spread(residue_terms<T> &terms) {
    for (size_t i = 0; i < terms.polys.size(); i++) append(terms.items, terms.polys[i], residue_length(terms.moduli[i]));
    return std::make_tuple(terms.items.data(), terms.items.size());
}

// The first `count` polynomials in `terms`, without high zeros. Polynomial i takes length_of(i) terms.
template <class T, class Length>
poly_list<T> split(const std::vector<T> &terms, size_t count, Length length_of) {
    poly_list<T> list;
    const T *start = terms.data();
    for (size_t i = 0; i < count; i++) {
        const size_t len = length_of(i);
        list.push_back(trimmed(copied(view<T>::of(start, len))));
        start += len;
    }
    return list;
}

}  // namespace zpx::detail

#endif
