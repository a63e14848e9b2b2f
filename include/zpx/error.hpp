// Part of zpx.hpp: the exception.
#ifndef ZPX_ERROR_HPP
#define ZPX_ERROR_HPP

#include <initializer_list>
#include <stdexcept>
#include <string>

#include "../zpx.h"

namespace zpx {

class error : public std::runtime_error {
public:
    explicit error(zpx_status status) : std::runtime_error(zpx_status_message(status)), status_(status) {}
    // `function` must outlive the exception.
    error(zpx_status status, const char *function, size_t length, const std::string &details)
        : std::runtime_error(function + (details.empty() ? "" : " (" + details + ")") + ": " + zpx_status_message(status)),
          status_(status), function_(function), length_(length) {}

    zpx_status status() const noexcept { return status_; }
    // The name of the function of zpx.h that failed.
    const char *function() const noexcept { return function_; }
    // The length that was too large, or else that of the call's longest array.
    size_t length() const noexcept { return length_; }

private:
    zpx_status status_;
    const char *function_ = "";
    size_t length_ = 0;
};

// Not part of the interface.
namespace detail {

// The failures that a try_ method turns into an empty optional.
using statuses = std::initializer_list<zpx_status>;

inline void check(zpx_status status, const char *function) {
    if (status != ZPX_OK) throw error(status, function, 0, "");
}

inline void check_limit(const char *function, size_t length, size_t limit) {
    if (length <= limit) return;
    throw error(ZPX_ERR_TOO_LARGE, function, length, "length " + std::to_string(length) + ", limit " + std::to_string(limit));
}

}  // namespace detail
}  // namespace zpx

#endif
