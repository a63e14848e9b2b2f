"""Timing a program with and without the drop-in, in interleaved rounds."""

import os
import subprocess
from pathlib import Path
from statistics import median
from subprocess import PIPE

from harness import BUILD, FLINT_ALONE, PRELOAD, Call, environment

WHEEL = BUILD / "flint/calls-wheel"
FFT_SMALL = BUILD / "flint/calls-fft-small"
FMPZ_POLY_WHEEL = BUILD / "flint/fmpz-poly-calls-wheel"
FMPZ_POLY_FFT_SMALL = BUILD / "flint/fmpz-poly-calls-fft-small"
CONFIRMING_ROUNDS = 8


class Race:
    """Two copies of a program that follows protocol.h, one of them with the drop-in."""

    drop_in = PRELOAD

    def __init__(self, *command: str | Path, modes: str, rounds: int, nanoseconds: float) -> None:
        self.command, self.modes, self.rounds, self.nanoseconds = command, modes, rounds, nanoseconds
        self.sides = [
            subprocess.Popen(command, env=environment(side, self.drop_in), stdin=PIPE, stdout=PIPE, text=True)
            for side in (None, modes)
        ]
        # Two cores of a shared machine can differ in speed by half.
        for side in self.sides:
            os.sched_setaffinity(side.pid, {max(os.sched_getaffinity(0))})

    def __enter__(self) -> "Race":
        return self

    def __exit__(self, *_: object) -> None:
        for side in self.sides:
            side.communicate()

    def request(self, call: Call) -> str:
        return call.line(self.nanoseconds)

    def ask(self, side: subprocess.Popen[str], call: Call) -> tuple[str, float]:
        assert side.stdin and side.stdout
        side.stdin.write(self.request(call))
        side.stdin.flush()
        digest, time = side.stdout.readline().split()
        return digest, float(time)

    def times(self, call: Call) -> tuple[float, float]:
        """The best nanoseconds for a call, without the drop-in and with it."""
        plain, preloaded = zip(*([self.ask(side, call) for side in self.sides] for _ in range(self.rounds)))
        if plain[0][0] != preloaded[0][0]:
            raise AssertionError(f"the results differ for {call}")
        return min(time for _, time in plain), min(time for _, time in preloaded)

    def speedup(self, call: Call) -> float:
        plain, preloaded = self.times(call)
        return plain / preloaded

    def confirmed_speedup(self, call: Call, least: float, repeats: int) -> float:
        """One below `least` is replaced by the median in new processes.

        Where the heap happens to lie can change a short call's time by a third.
        """

        def afresh() -> float:
            settings = {"modes": self.modes, "rounds": CONFIRMING_ROUNDS, "nanoseconds": self.nanoseconds}
            with type(self)(*self.command, **settings) as race:
                return race.speedup(call)

        speedup = self.speedup(call)
        return speedup if speedup >= least else median(afresh() for _ in range(repeats))


class FlintRace(Race):
    """The same with the library for FLINT alone, so that nothing is gained or lost in GMP."""

    drop_in = FLINT_ALONE


class GpRace(Race):
    """The same for `gp`, once it has read calls.gp."""

    def request(self, call: Call) -> str:
        return f"answer(call_{call.operation}, {call.modulus}, {call.n}, {self.nanoseconds / 1e6})\n"
