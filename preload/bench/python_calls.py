"""calls.c's protocol for python-flint, so that its operators are timed as a script would use them."""

import random
import sys
import time
import zlib
from collections.abc import Callable

from flint import nmod_poly


def tiny_loop(a: nmod_poly, b: nmod_poly) -> object:
    product = a * b
    return product + a, divmod(product, b), a.gcd(b)


OPERATIONS: dict[str, Callable[[nmod_poly, nmod_poly], object]] = {
    "mul": lambda a, b: a * b,
    "divrem": divmod,
    "inv_series": lambda a, _: a.inverse_series_trunc(len(a)),
    "xgcd": lambda a, b: a.xgcd(b),
    "factor": lambda a, _: a.factor(),
    "tiny_loop": tiny_loop,
}


def answer(name: str, modulus: int, lengths: tuple[int, int], nanoseconds: float) -> tuple[int, float]:
    source = random.Random(modulus)
    a, b = (nmod_poly([source.randrange(1, modulus) for _ in range(length)], modulus) for length in lengths)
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
