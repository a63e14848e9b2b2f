"""Running programs with and without the drop-in, and reading what it prints."""

import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

TESTS = Path(__file__).resolve().parent
BUILD = TESTS.parents[1] / "build"
LIBRARY = BUILD / "libzpx_flint.so"
EVERY_CALL_CHECKED = "check,all,stats"


class Call(NamedTuple):
    """A line of input for calls.c."""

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
        for row in re.findall(r"zpx-flint: (\w+) +(\d+) taken over +(\d+) passed on", self.errors):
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


def environment(modes: str | None, preload: bool = True) -> dict[str, str]:
    """With no modes, not even an empty string of them, the drop-in is left out."""
    variables = {name: value for name, value in os.environ.items() if name not in ("LD_PRELOAD", "ZPX_FLINT")}
    variables["PYTHONPATH"] = str(BUILD / "python-flint")
    if modes is not None:
        variables["ZPX_FLINT"] = modes
        if preload:
            variables["LD_PRELOAD"] = str(LIBRARY)
    return variables


def run(*command: str | Path, modes: str | None, stdin: str = "", preload: bool = True) -> Outcome:
    done = subprocess.run(
        command, env=environment(modes, preload), input=stdin, capture_output=True, text=True, timeout=3600
    )
    # Singular sends its standard error to its standard output.
    ours = re.compile(r"zpx-flint: .*\n")
    return Outcome(done.returncode, ours.sub("", done.stdout), done.stderr + "".join(ours.findall(done.stdout)))


def succeed(*command: str | Path, modes: str | None, stdin: str = "", preload: bool = True) -> Outcome:
    outcome = run(*command, modes=modes, stdin=stdin, preload=preload)
    if outcome.status != 0:
        last_words = outcome.output[-500:] + outcome.errors
        raise AssertionError(f"{command} in mode {modes}: status {outcome.status}\n{last_words}")
    return outcome
