// Part of zpx.hpp: naming a function of zpx.h in the width of a word.
#ifndef ZPX_FUNCTIONS_HPP
#define ZPX_FUNCTIONS_HPP

#include "../zpx.h"

// These need a type Word in scope.
#define ZPX_C_(name) ::zpx::detail::pick<Word>(zpx32_##name, zpx64_##name)
#define ZPX_NAME_(name) ::zpx::detail::pick<Word>("zpx32_" #name, "zpx64_" #name)

namespace zpx::detail {

template <class Word, class Narrow, class Wide>
constexpr auto pick(Narrow narrow, Wide wide) {
    if constexpr (sizeof(Word) == 4) return (void)wide, narrow;
    else return (void)narrow, wide;
}

}  // namespace zpx::detail

#endif
