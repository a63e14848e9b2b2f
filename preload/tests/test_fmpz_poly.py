"""The products of `fmpz_poly` and `fmpz_mod_poly` give FLINT's results, and the right ones are taken over."""

import unittest

from fmpz_poly_cases import MIDDLE_PRODUCTS, compare_long_products
from harness import BUILD, Call, Outcome, compiled, succeed

SYSTEM = BUILD / "flint/fmpz-poly-calls-system"
WHEEL = BUILD / "flint/fmpz-poly-calls-wheel"
# Less than one abandoned call's scratch.
GROWTH_MIB = 6


def of_fmpz(counts: dict[str, int]) -> set[str]:
    return {name for name in counts if name.startswith("_fmpz_")}


class FmpzPoly(unittest.TestCase):
    def served(self, call: Call, modes: str = "stats") -> Outcome:
        plain, outcome = (succeed(WHEEL, modes=setting, stdin=call.line()) for setting in (None, modes))
        self.assertEqual((outcome.output.split()[0], outcome.complaints), (plain.output.split()[0], []))
        return outcome

    def test_the_system_flint(self) -> None:
        self.assertLessEqual(compare_long_products(self, SYSTEM), MIDDLE_PRODUCTS)

    def test_the_wheel_flint(self) -> None:
        self.assertEqual(compare_long_products(self, WHEEL), set())

    def test_long_products_are_taken_over_and_short_ones_are_not(self) -> None:
        for operation, name in (("mul", "_fmpz_poly_mul"), ("mod_mullow", "_fmpz_mod_poly_mullow")):
            self.assertEqual(self.served(Call(operation, 256, 2000, 2000)).taken, {name: 1})
            self.assertEqual(self.served(Call(operation, 256, 3, 3)).taken, {})

    def test_flint_reduces_modulo_a_long_modulus(self) -> None:
        outcome = self.served(Call("mod_mul", 6500, 50, 50), "all,stats")
        self.assertEqual(of_fmpz(outcome.taken), {"_fmpz_poly_mul"})

    def test_one_huge_coefficient_among_small_ones_stays_flints(self) -> None:
        outcome = self.served(Call("mul", 20, 2000, 3, "one_huge"), "all,stats")
        self.assertEqual((of_fmpz(outcome.taken), of_fmpz(outcome.passed)), (set(), {"_fmpz_poly_mul"}))

    def test_check_reports_a_difference_and_keeps_the_hosts_result(self) -> None:
        host = compiled("false-fmpz-poly.so", "false_fmpz_poly.c", "-shared", "-fPIC", "-DHOST")
        program = compiled("false-fmpz-poly", "false_fmpz_poly.c", host)
        for term, is_right in (("9", True), ("8", False), ("-9", False)):
            outcome = succeed(program, term, modes="check,all,stats")
            self.assertEqual((outcome.output, outcome.taken), (f"{term}\n", {"_fmpz_poly_sqr": 1}))
            self.assertEqual("DIFFERENCE in _fmpz_poly_sqr" in outcome.errors, not is_right)

    def test_a_signal_handler_may_jump_or_compute(self) -> None:
        program = compiled("interrupted-fmpz-poly", "interrupted.c", "-DFMPZ_POLY", "-rdynamic", "-pthread", "-lflint")
        jumps, handlers = (succeed(program, scenario, modes="all,stats") for scenario in ("jumps", "handlers"))
        self.assertLess(int(jumps.output), GROWTH_MIB)
        for outcome in (jumps, handlers):
            self.assertEqual((set(outcome.taken), outcome.passed, outcome.complaints), ({"_fmpz_poly_sqr"}, {}, []))
