"""python-flint and Singular, as they come from their packages."""

import sys
import unittest
from pathlib import Path

from harness import EVERY_CALL_CHECKED, TESTS, succeed


class Hosts(unittest.TestCase):
    def assert_unchanged(self, *command: str | Path) -> str:
        plain = succeed(*command, modes=None)
        for modes in ("", "all,stats", EVERY_CALL_CHECKED):
            outcome = succeed(*command, modes=modes)
            self.assertEqual((outcome.output, outcome.complaints), (plain.output, plain.complaints), modes)
            if modes:
                self.assertTrue(outcome.taken, f"no call was taken over in mode {modes}")
        return plain.output

    def test_python_flint_passes_its_own_tests(self) -> None:
        self.assertRegex(self.assert_unchanged(sys.executable, "-m", "flint.test", "-t"), r"all \d+ tests passed")

    def test_singular_prints_the_same(self) -> None:
        output = self.assert_unchanged("Singular", "-q", "--no-rc", "--random=1", TESTS / "script.sing")
        # Singular marks an error with a question mark, and goes on.
        self.assertNotIn("?", output)
