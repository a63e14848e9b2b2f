"""Running programs with and without the drop-in, and reading what it prints."""

import os
import re
import shlex
import subprocess
import unittest
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

TESTS = Path(__file__).resolve().parent
BUILD = TESTS.parents[1] / "build"
PROGRAMS = BUILD / "preload"
EVERY_CALL_CHECKED = "check,all,stats"


class DropIn(NamedTuple):
    library: Path
    variable: str


PRELOAD = DropIn(BUILD / "libzpx_preload.so", "ZPX_PRELOAD")
FLINT_ALONE = DropIn(BUILD / "libzpx_flint.so", "ZPX_FLINT")


class Call(NamedTuple):
    """A line of input, as protocol.h describes."""

    operation: str
    modulus: int
    n: int
    m: int
    shape: str = "dense"
    primes: int = 1

    def line(self, nanoseconds: float = 0) -> str:
        return " ".join(map(str, (*self, nanoseconds))) + "\n"


@dataclass
class Outcome:
    status: int
    output: str
    errors: str

    def counts(self, column: int) -> dict[str, int]:
        totals: dict[str, int] = {}
        for row in re.findall(r"zpx-\w+: (\w+) +(\d+) taken over +(\d+) passed on", self.errors):
            totals[row[0]] = totals.get(row[0], 0) + int(row[column])
        return {name: total for name, total in totals.items() if total}

    @property
    def taken(self) -> dict[str, int]:
        return self.counts(1)

    @property
    def passed(self) -> dict[str, int]:
        return self.counts(2)

    @property
    def complaints(self) -> list[str]:
        """The lines of standard error that are not counts, such as differences and panics."""
        return [line for line in self.errors.splitlines() if " taken over " not in line]


def environment(modes: str | None, drop_in: DropIn = PRELOAD) -> dict[str, str]:
    """With no modes, not even an empty string of them, the drop-in is left out."""
    ours = ("LD_PRELOAD", PRELOAD.variable, FLINT_ALONE.variable)
    variables = {name: value for name, value in os.environ.items() if name not in ours}
    variables["PYTHONPATH"] = os.pathsep.join(str(BUILD / wheel) for wheel in ("python-flint", "gmpy2"))
    if modes is not None:
        variables |= {drop_in.variable: modes, "LD_PRELOAD": str(drop_in.library)}
    return variables


def run(
    *command: str | Path, modes: str | None, drop_in: DropIn = PRELOAD, stdin: str = "", folder: Path | None = None
) -> Outcome:
    variables = environment(modes, drop_in)
    done = subprocess.run(command, env=variables, cwd=folder, input=stdin, capture_output=True, text=True, timeout=3600)
    # Singular sends its standard error to its standard output.
    ours = re.compile(r"zpx-(?:flint|preload): .*\n")
    return Outcome(done.returncode, ours.sub("", done.stdout), done.stderr + "".join(ours.findall(done.stdout)))


def succeed(
    *command: str | Path, modes: str | None, drop_in: DropIn = PRELOAD, stdin: str = "", folder: Path | None = None
) -> Outcome:
    outcome = run(*command, modes=modes, drop_in=drop_in, stdin=stdin, folder=folder)
    if outcome.status != 0:
        last_words = outcome.output[-500:] + outcome.errors
        raise AssertionError(f"{command} in mode {modes}: status {outcome.status}\n{last_words}")
    return outcome


def compiled(name: str, source: str, *options: str | Path) -> Path:
    program = PROGRAMS / name
    PROGRAMS.mkdir(parents=True, exist_ok=True)
    subprocess.run([*shlex.split(os.environ.get("CC", "cc")), TESTS / source, *options, "-o", program], check=True)
    return program


def dynamic_symbols(library: Path | str, selection: str) -> set[str]:
    symbols = subprocess.run(["nm", "-D", selection, library], check=True, capture_output=True, text=True)
    return {name.partition("@")[0] for *_, name in map(str.split, symbols.stdout.splitlines())}


def defined_in(library: Path | str, prefixes: str | tuple[str, ...] = "") -> set[str]:
    return {name for name in dynamic_symbols(library, "--defined-only") if name.startswith(prefixes)}


def imported_by(library: Path) -> set[str]:
    return dynamic_symbols(library, "--undefined-only")


def operations_in(source: str) -> list[str]:
    return re.findall(r"^    X\((\w+),", (TESTS / source).read_text(), re.MULTILINE)


def compare_calls(test: unittest.TestCase, program: Path, calls: list[Call], drop_in: DropIn = PRELOAD) -> set[str]:
    """Asserts that the program's results never depend on the drop-in. Gives the entry points that took a call over."""

    def digests(modes: str | None) -> tuple[list[str], set[str]]:
        outcome = succeed(program, modes=modes, drop_in=drop_in, stdin="".join(call.line() for call in calls))
        test.assertEqual(outcome.complaints, [], modes)
        return [line.split()[0] for line in outcome.output.splitlines()], set(outcome.taken)

    expected, _ = digests(None)
    ever_taken: set[str] = set()
    for modes in ("stats", "all,stats", "all,stats,scratch=4K", EVERY_CALL_CHECKED):
        found, taken = digests(modes)
        changed = [call for call, before, after in zip(calls, expected, found, strict=True) if before != after]
        test.assertEqual(changed, [], modes)
        test.assertTrue(taken, modes)
        ever_taken |= taken
    return ever_taken


def compare_output(test: unittest.TestCase, *command: str | Path, stdin: str = "") -> tuple[str, set[str]]:
    """Asserts that what the command prints never depends on the drop-in. Gives that, and the entry points used."""
    plain = succeed(*command, modes=None, stdin=stdin)
    ever_taken: set[str] = set()
    for modes in ("", "all,stats", EVERY_CALL_CHECKED):
        outcome = succeed(*command, modes=modes, stdin=stdin)
        test.assertEqual((outcome.output, outcome.complaints), (plain.output, plain.complaints), modes)
        test.assertEqual(bool(outcome.taken), bool(modes), modes)
        ever_taken |= set(outcome.taken)
    return plain.output, ever_taken
