/* Gives uint64_t the type that it has on macOS. */
#include <stdint.h>

typedef unsigned long long macos_uint64_t;
#define uint64_t macos_uint64_t
