// zpx for C++17: objects that own their memory, vectors for results, and exceptions for errors. MIT licence.
//
//     zpx::ring32 ring(998244353);
//     std::vector<uint32_t> product = ring.mul({1, 2, 3}, {4, 5});
//
// Each method is the function of zpx.h with the same name, which documents it. Series and values have the
// length asked for; other polynomials come without high zeros. A try_ method gives an empty optional where
// its namesake would throw for want of an answer. Threads may share any object.
//
// add, sub, neg and scale are for polynomials, so they drop high zeros too. For transforms and other lists of
// values use add_values, sub_values, neg_values and scale_values, which keep the length: the inverse of a
// shortened transform is another polynomial.
//
// Include this file, and not the parts in zpx/.
#ifndef ZPX_HPP
#define ZPX_HPP

#include "zpx/integers.hpp"
#include "zpx/prepared.hpp"
#include "zpx/ring.hpp"

#undef ZPX_C_
#undef ZPX_NAME_
#undef ZPX_PLAIN_
#undef ZPX_SCRATCH_
#undef ZPX_UNSCREENED_LEN_

#endif
