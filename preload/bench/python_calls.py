"""protocol.h for python-flint and gmpy2, so that their operators are timed as a script would use them.

The argument names the type of the operands.
"""

import importlib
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
    "divrem": divmod,
    "inv_series": lambda a, _: a.inverse_series_trunc(len(a)),
    "xgcd": lambda a, b: a.xgcd(b),
    "factor": lambda a, _: a.factor(),
    "tiny_loop": tiny_loop,
    "isqrt": lambda a, _: host.isqrt(a),
    "decimal": lambda a, _: a.digits(),
    "factorial": lambda *_: host.fac(10**6),
}

# Each makes an operand from a source of random numbers, a modulus and a length.
TYPES: dict[str, Callable[[random.Random, int, int], object]] = {
    "nmod_poly": lambda source, modulus, n: host.nmod_poly([source.randrange(1, modulus) for _ in range(n)], modulus),
    "fmpz": lambda source, _, n: host.fmpz(source.getrandbits(LIMB_BITS * n)),
    "mpz": lambda source, _, n: host.mpz(source.getrandbits(LIMB_BITS * n)),
}


def answer(name: str, modulus: int, lengths: tuple[int, int], nanoseconds: float) -> tuple[int, float]:
    source = random.Random(modulus)
    a, b = (TYPES[KIND](source, modulus, length) for length in lengths)
    operation, calls = OPERATIONS[name], 1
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
