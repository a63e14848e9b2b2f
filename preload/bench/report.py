"""Prints the manual's tables: the host's time over the time with the drop-in. Arguments choose among the tables."""

import os
import re
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import median

from flint_cases import FACTORING, OPERATIONS, is_defined
from harness import PROGRAMS, Call
from timing import FFT_SMALL, FMPZ_POLY_FFT_SMALL, FMPZ_POLY_WHEEL, FlintRace, GpRace, Race

COLUMNS = {"65537": 65537, "10^9 + 7": 10**9 + 7, "2^61 − 1": 2**61 - 1}
SWEPT_MODULI = [2, 17, 65539, 10**9 + 7, 2**50 - 27, 2**64 - 59]
SWEPT_SIZES = [2, 5, 12, 30, 70, 200, 500, 1500, 5000, 20000]
TARGET = 0.9
MODES = os.environ.get("ZPX_PRELOAD", "")
FLINT_MODES = os.environ.get("ZPX_FLINT", "")
PYTHON_CALLS = (sys.executable, Path(__file__).with_name("python_calls.py"))
DIVISIONS = {"divrem", "div", "rem", "mulmid"}
# Operations whose time grows much faster than their length.
SLOW = (*FACTORING, "compose", "revert_series", "powmod_fmpz", "powmod_x")


def print_table(race: Race, rows: dict[str, Call]) -> None:
    print(f"| Call | {' | '.join(COLUMNS)} |\n|{' --- |' * (len(COLUMNS) + 1)}")
    for label, call in rows.items():
        calls = (call._replace(modulus=modulus) for modulus in COLUMNS.values())
        speedups = (race.confirmed_speedup(call, least=1, repeats=7) for call in calls)
        print(f"| {label} | {' | '.join(f'{speedup:.2f}' for speedup in speedups)} |", flush=True)


def print_column(race: Race, rows: dict[str, Call]) -> None:
    print("| Call | Gain |\n| --- | --- |")
    for label, call in rows.items():
        print(f"| {label} | {race.confirmed_speedup(call, least=1, repeats=7):.2f} |", flush=True)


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
    with FlintRace(*PYTHON_CALLS, "nmod_poly", modes=FLINT_MODES, rounds=9, nanoseconds=4e6) as race:
        print_table(race, common_rows() | {"product, sum, division and gcd of 4 terms": Call("tiny_loop", 0, 4, 3)})


def fft_small() -> None:
    print("\nFLINT 3.6 with fft_small, from C\n")
    rows = common_rows() | {
        "roots, 1,200 of them": Call("roots", 0, 1200, 2),
        "products of 300 terms, a new prime for each": Call("mul", 0, 300, 300, primes=1000),
        "gcds of 300 terms, a new prime for each": Call("gcd", 0, 300, 299, primes=1000),
    }
    with FlintRace(FFT_SMALL, modes=FLINT_MODES, rounds=9, nanoseconds=4e6) as race:
        print_table(race, rows)


def long_rows() -> dict[str, Call]:
    """The modulus of each call is a count of bits."""
    return {
        "product, 20,000 terms of 256 bits": Call("mul", 256, 20_000, 20_000),
        "square of the same": Call("square", 256, 20_000, 1),
        "low product of the same": Call("mullow", 256, 20_000, 20_000),
        "product, 20,000 terms of 20 bits": Call("mul", 20, 20_000, 20_000),
        "product, 1,000 terms of 2,000 bits": Call("mul", 2000, 1000, 1000),
        "product modulo 256 bits, 20,000 terms": Call("mod_mul", 256, 20_000, 20_000),
        "division modulo 256 bits, 40,000 terms by 20,000": Call("mod_divrem", 256, 40_000, 20_000),
        "gcd modulo 256 bits, 20,000 terms": Call("mod_gcd", 256, 20_000, 19_999),
        "product, 3 terms of 20 bits": Call("mul", 20, 3, 3),
        "product modulo 256 bits, 3 terms": Call("mod_mul", 256, 3, 3),
    }


def fmpz_poly_wheel() -> None:
    print("\n`fmpz_poly` and `fmpz_mod_poly` in python-flint's wheel, from Python\n")
    with Race(*PYTHON_CALLS, "fmpz_poly", modes=MODES, rounds=5, nanoseconds=2e7) as race:
        print_column(race, long_rows())


def fmpz_poly_fft_small() -> None:
    print("\n`fmpz_poly` and `fmpz_mod_poly` in FLINT 3.6 with fft_small, from C\n")
    with Race(FMPZ_POLY_FFT_SMALL, modes=MODES, rounds=5, nanoseconds=2e7) as race:
        print_column(race, long_rows())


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
    with FlintRace(FFT_SMALL, modes=FLINT_MODES, rounds=2, nanoseconds=1e5) as race:
        for operation in OPERATIONS:
            calls = (call for modulus in SWEPT_MODULI for call in swept_calls(operation, modulus))
            for call in filter(is_defined, calls):
                speedup = race.confirmed_speedup(call, TARGET, repeats=7)
                if speedup < TARGET:
                    print(f"{speedup:.2f} of {race.times(call)[0]:.0f} ns:", *call, flush=True)
                speedups.append(speedup)
    below = sum(speedup < TARGET for speedup in speedups)
    print(f"{len(speedups)} calls, {below} below {TARGET}: least {min(speedups):.2f}, median {median(speedups):.2f}")


def gp() -> None:
    print("\nA gp that is linked dynamically\n")
    command = (os.environ.get("GP", "gp"), "-q", "-f", "-s", "1G", Path(__file__).with_name("calls.gp"))
    rows = {
        "product, degree 30,000": Call("mul", 0, 30_000, 0),
        "`gcd`, degree 30,000": Call("gcd", 0, 30_000, 0),
        "`polresultant`, degree 30,000": Call("resultant", 0, 30_000, 0),
        "`factormod`, degree 1,000": Call("factor", 0, 1000, 0),
        "`polrootsmod`, degree 1,000": Call("roots", 0, 1000, 0),
        "`polisirreducible`, degree 1,000": Call("is_irreducible", 0, 1000, 0),
        "product, remainder, gcd and resultant of degree 3": Call("tiny_loop", 0, 3, 0),
    }
    with GpRace(*command, modes=MODES, rounds=5, nanoseconds=1e8) as race:
        print_table(race, rows)
        print()
        print_column(race, {"`polresultant` over the integers, degree 400": Call("resultant", 0, 400, 0)})


def integers() -> None:
    print("\ngmpy2's wheel\n")
    rows = {
        "product, 100,000 limbs each": Call("mul", 0, 100_000, 100_000),
        "`divmod`, 200,000 limbs by 100,000": Call("divrem", 0, 200_000, 100_000),
        "`isqrt` of 100,000 limbs": Call("isqrt", 0, 100_000, 1),
        "decimal digits of 100,000 limbs": Call("decimal", 0, 100_000, 1),
        "10^6!": Call("factorial", 0, 1, 1),
        "product, 3 limbs each": Call("mul", 0, 3, 3),
    }
    with Race(*PYTHON_CALLS, "mpz", modes=MODES, rounds=9, nanoseconds=2e7) as race:
        print_column(race, rows)
    print("\npython-flint's wheel\n")
    with Race(*PYTHON_CALLS, "fmpz", modes=MODES, rounds=9, nanoseconds=2e7) as race:
        print_column(race, {"`fmpz` product, 100,000 limbs each": Call("mul", 0, 100_000, 100_000)})


def tiny() -> None:
    print("\nThe system's PARI and GMP, from C\n")
    rows = {f"`{name}`, 3 terms": Call(name, 0, 3, 3) for name in ("mul", "rem", "gcd", "mulmod")}
    with Race(PROGRAMS / "pari-calls", modes=MODES, rounds=9, nanoseconds=4e6) as race:
        print_table(race, rows)
    print()
    with Race(PROGRAMS / "gmp-calls", modes=MODES, rounds=9, nanoseconds=4e6) as race:
        print_column(race, {f"`mpz_mul`, {n} limbs each": Call("product", 0, n, n) for n in (2, 3, 4, 8)})


def print_sizes(race: Race, sizes: list[int], rows: dict[str, Callable[[int], Call]]) -> None:
    print(" " * 24, *(f"{size:5}" for size in sizes))
    for label, call in rows.items():
        print(f"{label:24}", *(f"{race.speedup(call(size)):5.2f}" for size in sizes), flush=True)


def pari_sizes() -> None:
    print("\nThe system's PARI by the size that the thresholds go by; the mode `all` shows where they belong\n")
    names = ("mul", "square", "rem", "gcd", "xgcd", "resultant", "mulmod", "powmod", "compose_mod", "is_irreducible")

    def call(name: str, modulus: int, size: int) -> Call:
        return Call(name, modulus, 2 * size - 1 if name in DIVISIONS else size, size)

    moduli = (3, 251, 65537, 2**31 - 1, 2**61 - 1)
    rows = {f"{name}, {p.bit_length()} bits": partial(call, name, p) for name in names for p in moduli}
    with Race(PROGRAMS / "pari-calls", modes=MODES, rounds=3, nanoseconds=1e5) as race:
        print_sizes(race, [4, 6, 9, 12, 18, 25, 36, 50, 72, 144, 288, 576], rows)


def gmp_sizes() -> None:
    print("\nThe system's GMP, likewise\n")
    rows: dict[str, Callable[[int], Call]] = {
        "mul": lambda size: Call("mul", 0, size, size),
        "square": lambda size: Call("square", 0, size, size),
        "wrapped_mul": lambda size: Call("wrapped_mul", size, size, size),
        "wrapped_square": lambda size: Call("wrapped_square", size, size, size),
        "divrem": lambda size: Call("divrem", 0, 2 * size, size),
    }
    with Race(PROGRAMS / "gmp-calls", modes=MODES, rounds=5, nanoseconds=3e5) as race:
        print_sizes(race, [128, 192, 272, 352, 544, 704, 1056, 1408, 2112, 4224, 8448], rows)


def fmpz_poly_sizes() -> None:
    def call(name: str, bits: int, size: int) -> Call:
        return Call(name, bits, size, size)

    widths = (10, 30, 60, 128, 256, 512, 1024, 2048, 5000)
    rows = {f"{name}, {bits} bits": partial(call, name, bits) for name in ("mul", "mod_mul") for bits in widths}
    for program in (FMPZ_POLY_WHEEL, FMPZ_POLY_FFT_SMALL):
        print(f"\n{program.name}, likewise\n")
        with Race(program, modes=MODES, rounds=3, nanoseconds=2e5) as race:
            print_sizes(race, [4, 8, 12, 16, 24, 32, 48, 64, 100, 200, 500, 2000], rows)


if __name__ == "__main__":
    of_flint = (wheel, fft_small, sweep, fmpz_poly_wheel, fmpz_poly_fft_small, fmpz_poly_sizes)
    tables = {table.__name__: table for table in (*of_flint, gp, integers, tiny, pari_sizes, gmp_sizes)}
    for name in sys.argv[1:]:
        tables[name]()
