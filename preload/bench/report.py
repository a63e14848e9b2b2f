"""Prints the manual's tables: FLINT's time over the time with the drop-in. Arguments choose among the tables."""

import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from cases import FACTORING, OPERATIONS, is_defined
from harness import Call
from timing import FFT_SMALL, Race

COLUMNS = {"65537": 65537, "10^9 + 7": 10**9 + 7, "2^61 − 1": 2**61 - 1}
SWEPT_MODULI = [2, 17, 65539, 10**9 + 7, 2**50 - 27, 2**64 - 59]
SWEPT_SIZES = [2, 5, 12, 30, 70, 200, 500, 1500, 5000, 20000]
TARGET = 0.9
MODES = os.environ.get("ZPX_FLINT", "")
DIVISIONS = {"divrem", "div", "rem", "mulmid"}
# Operations whose time grows much faster than their length.
SLOW = (*FACTORING, "compose", "revert_series", "powmod_fmpz", "powmod_x")


def print_table(race: Race, rows: dict[str, Call]) -> None:
    print(f"| Call | {' | '.join(COLUMNS)} |\n|{' --- |' * (len(COLUMNS) + 1)}")
    for label, call in rows.items():
        calls = (call._replace(modulus=modulus) for modulus in COLUMNS.values())
        speedups = (race.confirmed_speedup(call, least=1, repeats=7) for call in calls)
        print(f"| {label} | {' | '.join(f'{speedup:.2f}' for speedup in speedups)} |", flush=True)


def common_rows() -> dict[str, Call]:
    return {
        "product, 50,000 terms each": Call("mul", 0, 50_000, 50_000),
        "division, 100,000 terms by 50,000": Call("divrem", 0, 100_000, 50_000),
        "series inverse, 50,000 terms": Call("inv_series", 0, 50_000, 50_000),
        "xgcd, degree 1,200": Call("xgcd", 0, 1201, 1200),
        "xgcd, 10,000 terms": Call("xgcd", 0, 10_000, 9_999),
        "factoring, degree 1,200": Call("factor", 0, 1201, 2),
    }


def wheel() -> None:
    print("\npython-flint's wheel, from Python\n")
    script = Path(__file__).with_name("python_calls.py")
    with Race(sys.executable, script, modes=MODES, rounds=9, nanoseconds=4e6) as race:
        print_table(race, common_rows() | {"product, sum, division and gcd of 4 terms": Call("tiny_loop", 0, 4, 3)})


def fft_small() -> None:
    print("\nFLINT 3.6 with fft_small, from C\n")
    rows = common_rows() | {
        "roots, 1,200 of them": Call("roots", 0, 1200, 2),
        "products of 300 terms, a new prime for each": Call("mul", 0, 300, 300, primes=1000),
        "gcds of 300 terms, a new prime for each": Call("gcd", 0, 300, 299, primes=1000),
    }
    with Race(FFT_SMALL, modes=MODES, rounds=9, nanoseconds=4e6) as race:
        print_table(race, rows)


def swept_calls(operation: str, modulus: int) -> Iterator[Call]:
    for size in SWEPT_SIZES:
        if size > 500 and operation.startswith(SLOW):
            return
        n = 2 * size if operation in DIVISIONS else size
        m = min(size, 9) if operation == "compose" else size
        yield Call(operation, modulus, n, m)
        if size in (70, 500, 5000):
            yield Call(operation, modulus, n, m, "sparse")
            yield Call(operation, modulus, n, max(m // 10, 2))
        # A change of prime would take the others out of their domain, or past 2^64.
        if size in (70, 1500) and not re.search("preinv|powmod_x|divexact", operation) and modulus < 2**63:
            yield Call(operation, modulus, n, m, primes=20)


def sweep() -> None:
    print(f"\nEvery operation against FLINT 3.6 with fft_small; calls below {TARGET}\n")
    speedups = []
    with Race(FFT_SMALL, modes=MODES, rounds=2, nanoseconds=1e5) as race:
        for operation in OPERATIONS:
            calls = (call for modulus in SWEPT_MODULI for call in swept_calls(operation, modulus))
            for call in filter(is_defined, calls):
                speedup = race.confirmed_speedup(call, TARGET, repeats=7)
                if speedup < TARGET:
                    print(f"{speedup:.2f} of {race.times(call)[0]:.0f} ns:", *call, flush=True)
                speedups.append(speedup)
    below = sum(speedup < TARGET for speedup in speedups)
    print(f"{len(speedups)} calls, {below} below {TARGET}: least {min(speedups):.2f}, median {median(speedups):.2f}")


if __name__ == "__main__":
    tables = {table.__name__: table for table in (wheel, fft_small, sweep)}
    for name in sys.argv[1:] or tables:
        tables[name]()
