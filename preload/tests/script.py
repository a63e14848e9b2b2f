"""Arithmetic in gmpy2 and python-flint, which hold a GMP each. It prints digests, and checks against Python's own."""

import random
import zlib

import flint
import gmpy2


def show(*values: gmpy2.mpz) -> None:
    print(*(zlib.crc32(gmpy2.to_binary(gmpy2.mpz(value))) for value in values))


source = random.Random(1)
for bits in (60, 200, 5000, 30_000, 100_000, 400_000):
    a = gmpy2.mpz(source.getrandbits(2 * bits))
    b = gmpy2.mpz(source.getrandbits(bits) | 1)
    ones = gmpy2.mpz(2) ** bits - 1
    assert int(a * b) == int(a) * int(b)
    assert gmpy2.divexact(a * b, b) == a and gmpy2.mpz(a.digits()) == a
    show(a * a, ones * ones, *divmod(a, b), *divmod(ones**3, ones), *gmpy2.isqrt_rem(a), *gmpy2.iroot_rem(a, 5))
    show(*gmpy2.gcdext(a, b), gmpy2.powmod(a, 1000, b), gmpy2.fac(bits // 10), gmpy2.fib(bits))
print(zlib.crc32(gmpy2.to_binary(gmpy2.const_pi(300_000))))

# It is long enough for FLINT's own transform.
a = source.getrandbits(2_500_000)
assert int(flint.fmpz(a) * flint.fmpz(a + 1)) == gmpy2.mpz(a) * (a + 1)
