"""The hosts' own tests over the drop-in. The environment says where they are."""

import os
import re
import sys
import unittest
from pathlib import Path

from flint_cases import UNUSED_IN_3_6, compare
from fmpz_poly_cases import compare_long_products
from harness import BUILD, EVERY_CALL_CHECKED, PRELOAD, TESTS, Outcome, compare_output, succeed

PARI_TESTS = """charpoly disc div ellff ellisogeny factor factorff factormod ff ffisom gcdext hyperell nffactor parallel
pol polmod polmodular resultant""".split()
SAGE_FILES = [
    "rings/polynomial/polynomial_zmod_flint.pyx",
    "rings/polynomial/polynomial_integer_dense_flint.pyx",
    "rings/finite_rings/element_pari_ffelt.pyx",
    "rings/integer.pyx",
    "schemes/elliptic_curves/ell_curve_isogeny.py",
]


def setting(name: str) -> str:
    return os.environ.get(name) or sys.exit(f"Set {name}, as docs/preload-testing.md describes.")


class Suite(unittest.TestCase):
    def summarise(self, title: str, outcomes: list[Outcome]) -> None:
        taken = sum(sum(outcome.taken.values()) for outcome in outcomes)
        print(f"{title}, {taken} calls taken over", flush=True)
        self.assertGreater(taken, 0)


class Flint(Suite):
    """FLINT 3.6, built with fft_small."""

    def test_its_own_tests(self) -> None:
        for module in ("nmod_poly", "nmod_poly_factor", "fmpz_poly", "fmpz_mod_poly"):
            program = BUILD / f"flint/suite-{module}"
            passes = succeed(program, modes=None).output.count("PASS")
            for modes in ("stats", "all,stats", EVERY_CALL_CHECKED):
                with self.subTest(module=module, modes=modes):
                    outcome = succeed(program, modes=modes)
                    self.assertEqual((outcome.output.count("PASS"), outcome.complaints), (passes, []))
                    self.summarise(f"{module}, mode {modes}: {passes} tests pass", [outcome])

    def test_results(self) -> None:
        self.assertEqual(compare(self, BUILD / "flint/calls-fft-small", PRELOAD), UNUSED_IN_3_6)
        self.assertEqual(compare_long_products(self, BUILD / "flint/fmpz-poly-calls-fft-small"), set())


class Pari(Suite):
    def test_its_own_tests_print_the_same(self) -> None:
        folder = Path(setting("PARI_TREE")) / "src/test/in"

        def printed(name: str, modes: str | None) -> Outcome:
            return succeed(setting("GP"), "-q", "-f", "--test", modes=modes, stdin=(folder / name).read_text())

        expected = {name: printed(name, None) for name in PARI_TESTS}
        for modes in ("stats", "all,stats", EVERY_CALL_CHECKED):
            outcomes = [printed(name, modes) for name in PARI_TESTS]
            for (name, plain), outcome in zip(expected.items(), outcomes):
                with self.subTest(name=name, modes=modes):
                    self.assertEqual((outcome.output, outcome.complaints), (plain.output, plain.complaints))
            self.summarise(f"mode {modes}: {len(outcomes)} files", outcomes)

    def test_the_script(self) -> None:
        _, taken = compare_output(self, setting("GP"), "-q", "-f", stdin=(TESTS / "script.gp").read_text())
        self.assertIn("Flx_gcd_pre", taken)


class Gmp(Suite):
    def test_its_own_tests_of_integers(self) -> None:
        folder = Path(setting("GMP_TREE")).resolve() / "tests/mpz"
        programs = sorted(source.with_suffix("") for source in folder.glob("*.c") if source.with_suffix("").exists())
        for modes in ("stats", "all,stats", EVERY_CALL_CHECKED):
            outcomes = [succeed(program, modes=modes, folder=folder) for program in programs]
            self.assertEqual([line for outcome in outcomes for line in outcome.complaints], [])
            self.summarise(f"mode {modes}: {len(outcomes)} programs pass", outcomes)


class Sage(Suite):
    def test_its_doctests(self) -> None:
        folder = Path(setting("SAGE_VENV")).resolve()
        (package,) = folder.glob("lib/python*/site-packages/sage")
        options = ("-t", "--serial", "--random-seed=1", "--environment=sage.all__sagemath_schemes")
        command = (folder / "bin/sage", *options, *(package / name for name in SAGE_FILES))
        for modes in ("stats", "all,stats", EVERY_CALL_CHECKED):
            outcome = succeed(*command, modes=modes)
            # A doctest reads standard error too, so a difference fails it.
            self.assertIn("All tests passed", outcome.output)
            self.assertNotIn("DIFFERENCE", outcome.errors)
            count = sum(map(int, re.findall(r"\[(\d+) tests", outcome.output)))
            self.summarise(f"mode {modes}: {count} doctests pass", [outcome])
