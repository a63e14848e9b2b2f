"""Every entry point gives PARI's results and errors, and leaves the state that PARI's own version leaves."""

import unittest
from collections.abc import Iterator

from harness import PRELOAD, PROGRAMS, TESTS, Call, compare_calls, compare_output, defined_in, operations_in

PRIMES = [2, 3, 251, 65537, 2**30 - 35, 2**32 - 5, 2**61 - 1, 2**64 - 59]
COMPOSITES = [10, 2**32, 1000003 * 1000033]
FACTORING = ("is_irreducible", "factor", "roots")
EUCLID = ("gcd", "xgcd", "xgcd_second", "resultant")


def shapes(operation: str) -> Iterator[tuple[int, int, str]]:
    yield from [(3, 1, "three_factors"), (11, 2, "three_factors")]
    if operation in FACTORING:
        yield from [(2, 2, "dense"), (5, 2, "dense"), (70, 2, "dense"), (40, 30, "common"), (25, 2, "irreducible")]
        return
    yield from [(1, 1, "dense"), (2, 2, "dense"), (9, 1, "dense"), (16, 7, "dense"), (33, 33, "dense")]
    yield from [(330, 130, "dense"), (120, 120, "multiple")]
    yield from ((90, 41, shape) for shape in ("sparse", "shifted", "common", "multiple", "zero", "variables"))
    if operation in EUCLID:
        # At equal lengths, which operand PARI divides first changes with the length.
        yield from ((n, n, shape) for n in (12, 40, 450, 1000) for shape in ("dense", "common"))
        yield from [(50, 300, "dense"), (460, 500, "common")]
    else:
        yield (41, 90, "dense")


def all_calls() -> list[Call]:
    operations = operations_in("pari_calls.c")
    calls = [Call(name, p, *shape) for name in operations for p in PRIMES for shape in shapes(name)]
    return calls + [
        Call(name, modulus, n, m, shape)
        for name in operations
        for modulus in COMPOSITES
        for n, m in ((50, 50), (300, 120))
        for shape in ("dense", "nonunit")
        if name not in FACTORING
    ]


class Pari(unittest.TestCase):
    def test_every_entry_point(self) -> None:
        entry_points = defined_in(PRELOAD.library, ("Flx", "FpX"))
        self.assertEqual(entry_points - compare_calls(self, PROGRAMS / "pari-calls", all_calls()), set())

    def test_a_script_with_threads_errors_and_overflows(self) -> None:
        output, taken = compare_output(self, PROGRAMS / "pari-script", stdin=(TESTS / "script.gp").read_text())
        self.assertEqual([output.count(error) for error in ("e_USER", "e_STACK")], [40, 4])
        self.assertLessEqual({"Flx_gcd_pre", "Flx_resultant_pre", "Flxq_mul_pre", "FpX_is_irred", "__gmpn_mul"}, taken)
