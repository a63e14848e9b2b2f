// How the C++ tests check a condition, and what an action throws.
#ifndef THROWS_HPP
#define THROWS_HPP

#include <cstdio>
#include <cstdlib>
#include <string>

#include "zpx.hpp"

#define CHECK(...) ((__VA_ARGS__) ? (void)0 : (std::fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #__VA_ARGS__), std::exit(1)))

// Its status is ZPX_OK if nothing was thrown.
template <class Action>
zpx::error thrown(Action action) {
    try {
        return action(), zpx::error(ZPX_OK);
    } catch (const zpx::error &caught) {
        return caught;
    }
}

inline bool mentions(const zpx::error &error, const std::string &text) { return std::string(error.what()).find(text) != std::string::npos; }

#endif
