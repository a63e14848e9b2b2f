"""Calls that reach every entry point of `fmpz_poly` and `fmpz_mod_poly`. A call's modulus is a count of bits."""

import unittest
from pathlib import Path

from harness import PRELOAD, Call, compare_calls, defined_in, operations_in

OPERATIONS = operations_in("fmpz_poly_calls.c")
NEED_A_FIELD = ("mod_divrem", "mod_gcd")
PRODUCTS = [operation for operation in OPERATIONS if operation not in (*NEED_A_FIELD, "mul_by_prefix")]
# Coefficients or their products then lie on either side of a limb's end, and of FLINT's largest small integer.
BITS = [2, 29, 31, 62, 63, 64, 65, 127, 128, 256]
SHAPES = ["dense", "uneven", "powers", "extreme", "sparse", "over_a", "over_b"]
# FLINT's modular products reduce whatever they are given.
UNREDUCED = ["negative", "too_large"]
MIDDLE_PRODUCTS = {"_fmpz_poly_mulmid", "_fmpz_mod_poly_mulmid"}


def all_calls() -> list[Call]:
    calls = []
    for operation in PRODUCTS:
        shapes = SHAPES + UNREDUCED if operation.startswith("mod_") else SHAPES
        lengths = [(1, 1), (3, 2), (31, 31), (45, 70)]
        calls += [Call(operation, bits, n, m, shape) for bits in BITS for n, m in lengths for shape in shapes]
        calls += [Call(operation, 256, 700, 600, shape) for shape in ("dense", "uneven", "extreme")]
        # The last is past the longest modulus that zpx is given.
        calls += [Call(operation, bits, 40, 33) for bits in (1500, 5760, 6500)]
        calls.append(Call(operation, 20, 30, 20, "one_huge"))
    # On longer operands, FLINT itself may take this for a square, and is then wrong or crashes.
    calls += [Call("mul_by_prefix", bits, 6, 1) for bits in (20, 64, 128)]
    return calls + [Call(operation, bits, 700, 400) for operation in NEED_A_FIELD for bits in (61, 256)]


def compare_long_products(test: unittest.TestCase, program: Path) -> set[str]:
    """`compare_calls` on all these. Gives the entry points that never took one over."""
    return defined_in(PRELOAD.library, "_fmpz_") - compare_calls(test, program, all_calls())
