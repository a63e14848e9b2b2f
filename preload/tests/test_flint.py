"""Every entry point gives FLINT's results, the order of factors and roots included, and so do its hosts."""

import sys
import unittest

from flint_cases import UNUSED_IN_3_6, compare
from harness import BUILD, FLINT_ALONE, PRELOAD, TESTS, compare_output, defined_in


class Flint(unittest.TestCase):
    def test_the_system_flint(self) -> None:
        absent_or_inline_in_2_9 = {f"_nmod_poly_{name}" for name in ("mulmid", "divexact", "resultant", "inv_series")}
        self.assertLessEqual(compare(self, BUILD / "flint/calls-system", FLINT_ALONE), absent_or_inline_in_2_9)

    def test_the_wheel_flint(self) -> None:
        self.assertEqual(compare(self, BUILD / "flint/calls-wheel", PRELOAD), UNUSED_IN_3_6)

    def test_the_library_for_flint_alone_exports_no_other_host(self) -> None:
        (wheel,) = (BUILD / "python-flint/python_flint.libs").glob("libflint-*")
        nmod_poly = defined_in(wheel, ("nmod_poly_", "_nmod_poly_"))
        self.assertEqual(defined_in(FLINT_ALONE.library) - nmod_poly, {"dlclose"})

    def test_python_flint_passes_its_own_tests(self) -> None:
        output, taken = compare_output(self, sys.executable, "-m", "flint.test", "-t")
        self.assertRegex(output, r"all \d+ tests passed")
        self.assertIn("_nmod_poly_mul", taken)

    def test_singular_prints_the_same(self) -> None:
        output, taken = compare_output(self, "Singular", "-q", "--no-rc", "--random=1", TESTS / "script.sing")
        # Singular marks an error with a question mark, and goes on.
        self.assertNotIn("?", output)
        self.assertIn("_nmod_poly_mul", taken)
