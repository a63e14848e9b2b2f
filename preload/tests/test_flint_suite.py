"""FLINT 3.6, built with fft_small: its own tests, and this folder's calls."""

import unittest

from cases import UNUSED_IN_3_6, compare
from harness import BUILD, EVERY_CALL_CHECKED, succeed


class FlintSuite(unittest.TestCase):
    def test_its_own_tests(self) -> None:
        for module in ("nmod_poly", "nmod_poly_factor"):
            for modes in (None, "stats", "all,stats", EVERY_CALL_CHECKED):
                with self.subTest(module=module, modes=modes):
                    outcome = succeed(BUILD / f"flint/suite-{module}", modes=modes)
                    self.assertEqual(outcome.complaints, [])
                    self.assertEqual(bool(outcome.taken), modes is not None)
                    passes, taken = outcome.output.count("PASS"), sum(outcome.taken.values())
                    print(f"{module}, mode {modes}: {passes} tests pass, {taken} calls taken over", flush=True)

    def test_results(self) -> None:
        self.assertEqual(compare(self, BUILD / "flint/calls-fft-small"), UNUSED_IN_3_6)
