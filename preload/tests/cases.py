"""Calls that reach every entry point, and the comparison of their results with and without the drop-in."""

import re
import subprocess
import unittest
from collections.abc import Iterator
from pathlib import Path

from harness import EVERY_CALL_CHECKED, LIBRARY, TESTS, Call, succeed

OPERATIONS = re.findall(r"^    X\((\w+),", (TESTS / "operations.h").read_text(), re.MULTILINE)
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


def defined_in(library: Path | str) -> set[str]:
    symbols = subprocess.run(["nm", "-D", "--defined-only", library], check=True, capture_output=True, text=True)
    return {line.split()[-1] for line in symbols.stdout.splitlines()}


def compare(test: unittest.TestCase, program: Path) -> set[str]:
    """Asserts that the program's results never depend on the drop-in. Gives the entry points never taken over."""
    calls = all_calls()

    def digests(modes: str | None) -> tuple[list[str], set[str]]:
        outcome = succeed(program, modes=modes, stdin="".join(call.line() for call in calls))
        test.assertEqual(outcome.complaints, [], modes)
        return [line.split()[0] for line in outcome.output.splitlines()], set(outcome.taken)

    expected, _ = digests(None)
    never_taken = defined_in(LIBRARY) - ANCHORS
    for modes in ("stats", "all,stats", EVERY_CALL_CHECKED):
        found, taken = digests(modes)
        changed = [call for call, before, after in zip(calls, expected, found, strict=True) if before != after]
        test.assertEqual(changed, [], modes)
        test.assertTrue(taken, modes)
        never_taken -= taken
    return never_taken
