"""Every entry point gives FLINT's results, the order of factors and roots included."""

import unittest

from cases import UNUSED_IN_3_6, compare, defined_in
from harness import BUILD, LIBRARY


class Results(unittest.TestCase):
    def test_the_system_flint(self) -> None:
        absent_or_inline_in_2_9 = {f"_nmod_poly_{name}" for name in ("mulmid", "divexact", "resultant", "inv_series")}
        self.assertLessEqual(compare(self, BUILD / "flint/calls-system"), absent_or_inline_in_2_9)

    def test_the_wheel_flint(self) -> None:
        self.assertEqual(compare(self, BUILD / "flint/calls-wheel"), UNUSED_IN_3_6)

    def test_only_names_of_flint_are_exported(self) -> None:
        (wheel,) = (BUILD / "python-flint/python_flint.libs").glob("libflint-*")
        self.assertEqual(defined_in(LIBRARY) - defined_in(wheel), set())
