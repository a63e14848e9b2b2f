/* The largest max_len of a ring. */
#define ZPX_MAX_LEN ((size_t)1 << (SIZE_MAX > 0xFFFFFFFFu ? 30 : 20))

/* Upper bounds on the size queries, as constant expressions, for static buffers. Each holds for every modulus
 * and backend, in this release and all later ones, and is SIZE_MAX where it does not fit or an argument is
 * above 2^31. Arguments are evaluated many times.
 *
 * The FOURIER ones are tighter. They hold for a prime p where 2N divides p - 1 and N is a power of two that
 * holds both the ring's max_len and 32.
 *
 * Names that end in an underscore are not part of the interface.
 */
#define ZPX_WIDE_(a) ((unsigned long long)(a))
#define ZPX_OVER_(a) (ZPX_WIDE_(a) > 0x80000000u)
#define ZPX_MAX_(a, b) (ZPX_WIDE_(a) + 1 > ZPX_WIDE_(b) + 1 ? ZPX_WIDE_(a) : ZPX_WIDE_(b))
#define ZPX_SUM_(a, b) (ZPX_WIDE_(a) + ZPX_WIDE_(b))
#define ZPX_PRODUCT_(a, b) (ZPX_WIDE_(a) * ZPX_WIDE_(b))
#define ZPX_LOG_(n) (4 + \
    ((n) > 0x10u) + ((n) > 0x20u) + ((n) > 0x40u) + ((n) > 0x80u) + ((n) > 0x100u) + \
    ((n) > 0x200u) + ((n) > 0x400u) + ((n) > 0x800u) + ((n) > 0x1000u) + ((n) > 0x2000u) + \
    ((n) > 0x4000u) + ((n) > 0x8000u) + ((n) > 0x10000u) + ((n) > 0x20000u) + ((n) > 0x40000u) + \
    ((n) > 0x80000u) + ((n) > 0x100000u) + ((n) > 0x200000u) + ((n) > 0x400000u) + ((n) > 0x800000u) + \
    ((n) > 0x1000000u) + ((n) > 0x2000000u) + ((n) > 0x4000000u) + ((n) > 0x8000000u) + ((n) > 0x10000000u) + \
    ((n) > 0x20000000u) + ((n) > 0x40000000u))
#define ZPX_TOTAL_(n, per_term, per_level, fixed) \
    ((1ull << ZPX_LOG_(n)) * (ZPX_WIDE_(per_term) + ZPX_WIDE_((per_level) * ZPX_LOG_(n))) + (fixed))
#define ZPX_ROOT_(n, per_term, per_root) ((per_term) + (ZPX_WIDE_(per_root) << (ZPX_LOG_(n) + 1) / 2))
#define ZPX_BOUND_(over, n, per_term, per_level, fixed) \
    ((over) || ZPX_OVER_(n) || ZPX_TOTAL_(n, per_term, per_level, fixed) / 2 > SIZE_MAX / 2 \
        ? SIZE_MAX : (size_t)ZPX_TOTAL_(n, per_term, per_level, fixed))
#define ZPX_LIMITED_(limit) ((size_t)(limit) == 0 ? SIZE_MAX : (size_t)(limit) == 1 ? 2048 : 4096 + (size_t)(limit) / 2)
