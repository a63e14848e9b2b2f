"""protocol.h for python-flint and gmpy2, so that their operators are timed as a script would use them.

The argument names the type of the operands. With `fmpz_poly`, an operation whose name starts with `mod_` has
`fmpz_mod_poly`.
"""

import importlib
import itertools
import random
import sys
import time
import zlib
from collections.abc import Callable
from typing import Any

KIND = sys.argv[1]
host = importlib.import_module("gmpy2" if KIND == "mpz" else "flint")
LIMB_BITS = 64


def tiny_loop(a: Any, b: Any) -> object:
    product = a * b
    return product + a, divmod(product, b), a.gcd(b)


OPERATIONS: dict[str, Callable[[Any, Any], object]] = {
    "mul": lambda a, b: a * b,
    "square": lambda a, _: a * a,
    "mullow": lambda a, b: a.mul_low(b, len(a)),
    "divrem": divmod,
    "gcd": lambda a, b: a.gcd(b),
    "inv_series": lambda a, _: a.inverse_series_trunc(len(a)),
    "xgcd": lambda a, b: a.xgcd(b),
    "factor": lambda a, _: a.factor(),
    "tiny_loop": tiny_loop,
    "isqrt": lambda a, _: host.isqrt(a),
    "decimal": lambda a, _: a.digits(),
    "factorial": lambda *_: host.fac(10**6),
}


def modular_poly(source: random.Random, bits: int, n: int) -> object:
    start = 3 ** (2 * bits) % 2 ** (bits - 1) + 2 ** (bits - 1)
    prime = next(value for value in itertools.count(start) if host.fmpz(value).is_probable_prime())
    return host.fmpz_mod_poly_ctx(prime)([source.randrange(1, prime) for _ in range(n)])


# Each makes an operand from a source of random numbers, a modulus and a length. For long coefficients, the modulus is
# a count of bits.
TYPES: dict[str, Callable[[random.Random, int, int], object]] = {
    "nmod_poly": lambda source, modulus, n: host.nmod_poly([source.randrange(1, modulus) for _ in range(n)], modulus),
    "fmpz_poly": lambda source, bits, n: host.fmpz_poly([source.randrange(1 - 2**bits, 2**bits) for _ in range(n)]),
    "fmpz_mod_poly": modular_poly,
    "fmpz": lambda source, _, n: host.fmpz(source.getrandbits(LIMB_BITS * n)),
    "mpz": lambda source, _, n: host.mpz(source.getrandbits(LIMB_BITS * n)),
}


def answer(name: str, modulus: int, lengths: tuple[int, int], nanoseconds: float) -> tuple[int, float]:
    source = random.Random(modulus)
    make = TYPES["fmpz_mod_poly" if name.startswith("mod_") else KIND]
    a, b = (make(source, modulus, length) for length in lengths)
    operation, calls = OPERATIONS[name.removeprefix("mod_")], 1
    digest = zlib.crc32(repr(operation(a, b)).encode())
    while True:
        start = time.thread_time_ns()
        for _ in range(calls):
            operation(a, b)
        if (spent := time.thread_time_ns() - start) >= nanoseconds:
            return digest, spent / calls
        calls *= 2


if __name__ == "__main__":
    for line in sys.stdin:
        name, modulus, n, m, _, _, nanoseconds = line.split()
        print(*answer(name, int(modulus), (int(n), int(m)), float(nanoseconds)), flush=True)
