"""Measures from which size each operation beats FLINT, and writes the file named by the first argument.

Any further arguments name the constants to measure again; the rest then keep their values.
"""

import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from flint_cases import is_defined
from harness import Call
from timing import FFT_SMALL, WHEEL, FlintRace, Race

# Each class of moduli in runtime/policy.rs is measured on those where FLINT is at its best, or zpx at its worst.
CLASSES = [[2, 7], [17, 251], [257, 2**21 - 9], [2**21 + 17, 2**32 - 5], [2**32 + 15, 2**50 - 27, 2**64 - 59]]
# Off the powers of two, where transforms are at their best.
SIZES = [4, 6, *sorted({size for power in range(0, 14) for size in (9 << power, 25 << power >> 1)})]
# A size loses below this speed-up, and the sweep ends after a run of clear wins.
EVEN, CLEAR, CLEAR_RUN = 1.02, 1.8, 4

Shape = Callable[[int], tuple[int, int]]


def balanced(size: int) -> tuple[int, int]:
    return size, size


def long_by_short(size: int) -> tuple[int, int]:
    return 8 * size, size


def twice(size: int) -> tuple[int, int]:
    return 2 * size - 1, size


def short_quotient(size: int) -> tuple[int, int]:
    return 9 * size - 1, 8 * size


def residues(size: int) -> tuple[int, int]:
    return size - 1, size - 1


@dataclass
class Sweep:
    """Operations of flint_calls.c, each with its lengths for a size, and the largest size to try."""

    problems: list[tuple[str, Shape]]
    largest: int


def both_shapes(*operations: str) -> list[tuple[str, Shape]]:
    return [(operation, shape) for operation in operations for shape in (balanced, long_by_short)]


SWEEPS = {
    "MUL": Sweep([*both_shapes("mul"), ("square", balanced)], 2**15),
    "MUL_LOW": Sweep(both_shapes("mullow"), 2**15),
    "MUL_MIDDLE": Sweep([("mulmid", twice)], 2**15),
    "POW": Sweep([("pow", lambda size: (max(size - 3, 2), 2)), ("pow", lambda size: (size // 3 + 1, size // 3 + 1))], 2**14),
    "COMPOSE": Sweep([("compose", lambda size: (size, 2)), ("compose", lambda size: (size, 9))], 2**11),
    "DIVREM": Sweep([("divrem", shape) for shape in (twice, long_by_short, short_quotient)], 2**13),
    "DIV": Sweep([("div", twice), ("div", long_by_short)], 2**13),
    "DIV_EXACT": Sweep([("divexact", balanced)], 2**13),
    "INV_SERIES": Sweep(both_shapes("inv_series"), 2**13),
    "DIV_SERIES": Sweep(both_shapes("div_series"), 2**13),
    "LOG_SERIES": Sweep(both_shapes("log_series"), 2**12),
    "EXP_SERIES": Sweep(both_shapes("exp_series"), 2**12),
    "SQRT_SERIES": Sweep(both_shapes("sqrt_series", "invsqrt_series"), 2**12),
    "POW_SERIES": Sweep([("pow_trunc", balanced)], 2**13),
    "COMPOSE_SERIES": Sweep([("compose_series", balanced)], 2**11),
    "REVERT_SERIES": Sweep([("revert_series", balanced)], 2**11),
    "TAYLOR_SHIFT": Sweep([("taylor_shift", balanced), ("taylor_shift", twice)], 2**12),
    "GCD": Sweep([*both_shapes("gcd"), ("resultant", balanced), ("discriminant", balanced)], 2**12),
    "XGCD": Sweep([*both_shapes("xgcd"), ("invmod", balanced)], 2**12),
    "EVALUATE": Sweep(both_shapes("evaluate"), 2**11),
    "INTERPOLATE": Sweep([("interpolate", balanced)], 2**11),
    "FROM_ROOTS": Sweep([("from_roots", balanced)], 2**12),
    "POW_MOD": Sweep([("powmod", residues), ("powmod_fmpz", residues)], 2**12),
    "POW_PREPARED": Sweep([("powmod_preinv", residues), ("powmod_x_fmpz", residues)], 2**12),
    "COMPOSE_MOD": Sweep(
        [("compose_mod_preinv", balanced), ("compose_mod_brent_kung", balanced), ("compose_mod", long_by_short)], 2**10
    ),
    "FACTOR": Sweep([("factor", balanced)], 2**9),
    "IS_IRREDUCIBLE": Sweep([("is_irreducible", balanced)], 2**9),
}


def threshold(race: Race, operation: str, shape: Shape, modulus: int, largest: int) -> int | None:
    """The size after the last that loses, or None if the largest does."""
    least: int | None = SIZES[0]
    clear_wins = 0
    for size, following in zip(SIZES, SIZES[1:]):
        call = Call(operation, modulus, *shape(size))
        if size > largest or (clear_wins >= CLEAR_RUN and size > 256) or not is_defined(call):
            break
        speedup = race.confirmed_speedup(call, EVEN, repeats=3)
        if speedup < EVEN:
            least = following if following <= largest else None
        clear_wins = clear_wins + 1 if speedup > CLEAR else 0
    return least


def row(race: Race, sweep: Sweep) -> str:
    entries = []
    for moduli in CLASSES:
        found = [threshold(race, *problem, modulus, sweep.largest) for problem in sweep.problems for modulus in moduli]
        entries.append("NEVER" if None in found else str(max(filter(None, found))))
    return f"[{', '.join(entries)}]"


def main(path: Path, chosen: list[str]) -> None:
    values = dict(re.findall(r"pub const (\w+): Sizes =\s+(.*);", path.read_text()))
    settings = {"modes": "all", "rounds": 2, "nanoseconds": 1e5}
    with FlintRace(WHEEL, **settings) as wheel, FlintRace(FFT_SMALL, **settings) as fft_small:
        for name in chosen or SWEEPS:
            values[name] = f"[{row(wheel, SWEEPS[name])}, {row(fft_small, SWEEPS[name])}]"
            print(name, values[name], flush=True)
    constants = "".join(f"pub const {name}: Sizes = {values[name]};\n" for name in SWEEPS)
    imported = "{NEVER, Sizes}" if "NEVER" in constants else "Sizes"
    path.write_text(f"""\
//! The least size at which each operation is taken over. `make tune-flint` writes this file.

use crate::runtime::policy::{imported};

{constants}""")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
