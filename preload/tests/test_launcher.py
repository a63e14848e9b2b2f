"""zpx-run, as it is built and as it is installed."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import BUILD, PROGRAMS, Call, Outcome, run

LAUNCHER = BUILD / "zpx-run"


class Launcher(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def assert_serves(self, launcher: Path | str) -> None:
        """The command changes its folder, so that a relative path would not do."""
        command = (launcher, "--stats", "sh", "-c", 'cd / && "$0"', PROGRAMS / "gmp-calls")
        outcome = run(*command, modes=None, stdin=Call("square", 0, 5000, 1).line(), folder=self.folder)
        self.assertEqual((outcome.status, outcome.taken, outcome.complaints), (0, {"__gmpn_sqr": 1}, []))

    def install(self, **settings: str | Path) -> None:
        command = ["make", "-s", "-C", BUILD.parent, "install-preload", *(f"{k}={v}" for k, v in settings.items())]
        subprocess.run(command, check=True)

    def test_by_a_relative_path(self) -> None:
        self.assert_serves(os.path.relpath(LAUNCHER, self.folder))

    def test_through_a_link(self) -> None:
        (self.folder / "link").symlink_to(LAUNCHER)
        self.assert_serves("./link")

    def test_installed_and_moved(self) -> None:
        self.install(DESTDIR=self.folder / "staged", PREFIX="/opt/zpx", LIBDIR="lib/it's & more")
        (self.folder / "staged/opt/zpx").rename(self.folder / "moved")
        self.assert_serves("moved/bin/zpx-run")

    def test_installed_with_the_library_elsewhere(self) -> None:
        self.install(PREFIX=self.folder / "prefix", LIBDIR=self.folder / "libraries")
        self.assert_serves("prefix/bin/zpx-run")
        (self.folder / "libraries/libzpx_preload.so").unlink()
        self.assertIn("neither beside", run("prefix/bin/zpx-run", "true", modes=None, folder=self.folder).errors)

    def test_flags_add_to_the_environment(self) -> None:
        flags = ("--all", "--scratch=64M", "--")
        outcome = run("env", "ZPX_PRELOAD=avx2", LAUNCHER, *flags, "printenv", "ZPX_PRELOAD", modes=None)
        self.assertEqual(outcome, Outcome(0, "avx2,all,scratch=64M\n", ""))

    def test_the_commands_arguments_and_status_are_its_own(self) -> None:
        outcome = run(LAUNCHER, "sh", "-c", 'echo "$0"; exit 7', "--stats  two", modes=None)
        self.assertEqual(outcome, Outcome(7, "--stats  two\n", ""))

    def test_bad_arguments(self) -> None:
        for arguments in ([], ["--stats"], ["--stat", "true"], ["--scratch=1T", "true"], ["--scratch=", "true"]):
            outcome = run(LAUNCHER, *arguments, modes=None)
            self.assertEqual((outcome.status, outcome.errors[:9]), (125, "zpx-run: "), arguments)
