"""Every entry point gives GMP's results, and writes no other limb."""

import sys
import unittest

from harness import PRELOAD, PROGRAMS, TESTS, Call, compare_calls, compare_output, compiled, defined_in, operations_in

LENGTHS = [(1, 1), (2, 1), (7, 7), (64, 33), (300, 300), (1024, 1024), (1500, 1100), (5000, 270), (6000, 3000)]
SHAPES = ["dense", "ones", "runs", "high_zeros", "zero"]


def wrapped_lens(operation: str, n: int, m: int) -> list[int]:
    """GMP needs a length from the longer operand's to less than twice the whole product's."""
    if not operation.startswith("wrapped"):
        return [0]
    whole = 2 * n if operation == "wrapped_square" else n + m
    return [n, n + 1, whole - 1, whole, 2 * whole - 2]


def all_calls() -> list[Call]:
    return [
        Call(operation, wrapped_len, n, m, shape)
        for operation in operations_in("gmp_calls.c")
        for n, m in LENGTHS
        for wrapped_len in wrapped_lens(operation, n, m)
        for shape in SHAPES
        if operation != "divrem" or shape not in ("runs", "zero")
    ]


class Gmp(unittest.TestCase):
    def test_every_entry_point(self) -> None:
        taken = compare_calls(self, PROGRAMS / "gmp-calls", all_calls())
        self.assertEqual(taken, defined_in(PRELOAD.library, "__gmpn"))

    def test_flints_long_product(self) -> None:
        program = compiled("flint-integer-calls", "flint_integer_calls.c", "-lflint", "-lm", "-pthread")
        calls = [Call("mul", 0, n, m) for n, m in LENGTHS if m >= 100]
        self.assertLessEqual(defined_in(PRELOAD.library, "flint_mpn"), compare_calls(self, program, calls))

    def test_gmpy2_and_flints_integers(self) -> None:
        _, taken = compare_output(self, sys.executable, TESTS / "script.py")
        # GMP wraps a square only within a whole one, which is taken over first.
        self.assertEqual(defined_in(PRELOAD.library, ("__gmpn", "flint_mpn")) - taken, {"__gmpn_sqrmod_bnm1"})
