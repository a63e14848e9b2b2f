"""Calls that reach every entry point of FLINT's `nmod_poly`."""

import unittest
from collections.abc import Iterator
from pathlib import Path

from harness import Call, DropIn, compare_calls, defined_in, operations_in

OPERATIONS = operations_in("flint_operations.h")
PRIMES = [2, 3, 17, 65537, 998244353, 2**32 + 15, 2**61 - 1, 2**64 - 59]
COMPOSITES = [10, 2**32, 2**64 - 1]
FACTORING = {"roots", "squarefree", "factor", "factor_product", "is_irreducible"}
# These are the starts of names.
NEED_A_FIELD = (*FACTORING, "gcd", "xgcd", "resultant", "discriminant", "invmod", "taylor_shift", "divexact")
DIVIDE_BY_INTEGERS = ("log_series", "exp_series", "revert_series", "interpolate", "sqrt_series", "invsqrt_series")
# FLINT's own result is undefined with the output over an operand.
NO_ALIASING = ("exp_series", "mulmod")
ANCHORS = {"nmod_poly_init", "nmod_poly_clear"}
UNUSED_IN_3_6 = {"_nmod_poly_inv_series_newton"}


def is_defined(call: Call) -> bool:
    """Whether FLINT has an answer, rather than an error. Any other modulus than `COMPOSITES` is prime."""
    if call.operation.startswith(DIVIDE_BY_INTEGERS):
        return call.modulus not in COMPOSITES and call.modulus > max(call.n, 2)
    return call.modulus not in COMPOSITES or not call.operation.startswith(NEED_A_FIELD)


def shapes(operation: str) -> Iterator[tuple[int, int, str]]:
    if operation in FACTORING:
        yield from [(2, 2, "dense"), (9, 3, "dense"), (61, 20, "sparse"), (73, 25, "dense"), (130, 9, "dense")]
        return
    yield from [(2, 2, "dense"), (3, 2, "dense"), (16, 7, "dense"), (33, 33, "dense"), (90, 41, "sparse")]
    yield (700, 5 if operation == "compose" else 330, "dense")
    if not operation.startswith(NO_ALIASING):
        yield from [(75, 40, "over_a"), (75, 40, "over_b")]
    if "preinv" in operation or "powmod_x" in operation:
        yield (80, 80, "wrong_inverse")


def all_calls() -> list[Call]:
    calls = [
        Call(operation, modulus, *shape)
        for operation in OPERATIONS
        for modulus in PRIMES + COMPOSITES
        for shape in shapes(operation)
    ]
    # The order of the factors hangs on the degree, in steps.
    calls += [Call("factor", modulus, n, 2) for modulus in (2, 5, 1009) for n in range(12, 140)]
    return list(filter(is_defined, calls))


def compare(test: unittest.TestCase, program: Path, drop_in: DropIn) -> set[str]:
    """`compare_calls` on all these. Gives the entry points that never took one over."""
    entry_points = defined_in(drop_in.library, ("nmod_poly_", "_nmod_poly_")) - ANCHORS
    return entry_points - compare_calls(test, program, all_calls(), drop_in)
