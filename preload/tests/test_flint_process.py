"""libzpx_flint.so within a process: the modes, threads, fork, memory, FLINT's errors, and linking ahead."""

import os
import subprocess
import unittest
from functools import partial
from pathlib import Path

import harness
from harness import BUILD, FLINT_ALONE, PROGRAMS, TESTS, Call, Outcome, compiled, run

succeed = partial(harness.succeed, drop_in=FLINT_ALONE)
LINK_AHEAD = (f"-L{BUILD}", f"-Wl,-rpath,{BUILD},--as-needed", "-lzpx_flint")
# What a thread may keep, with room for the heap.
KEPT_MIB = 96 + 8


class Process(unittest.TestCase):
    program: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.program = compiled("flint-process", "flint_process.c", "-pthread", "-rdynamic", "-lflint")

    def unchanged(self, scenario: str, modes: str = "stats") -> Outcome:
        plain, outcome = (succeed(self.program, scenario, modes=setting) for setting in (None, modes))
        self.assertEqual((outcome.output, outcome.complaints), (plain.output, plain.complaints))
        return outcome

    def test_threads(self) -> None:
        self.assertEqual(self.unchanged("threads").taken, {"_nmod_poly_mul": 4 * 40})

    def test_a_thread_frees_its_cache(self) -> None:
        outcome = succeed(self.program, "ended_threads", modes="stats")
        self.assertEqual(outcome.taken, {"_nmod_poly_mul": 51})
        self.assertLess(int(outcome.output), 8)

    def test_the_cache_is_bounded(self) -> None:
        outcome = succeed(self.program, "long_calls", modes="stats")
        self.assertEqual(outcome.taken, {"_nmod_poly_mul": 10})
        self.assertLess(int(outcome.output), KEPT_MIB)

    def test_children_work_and_count_their_own_calls(self) -> None:
        self.assertEqual(self.unchanged("forks").errors.split().count("1"), 2 * 10)

    def test_a_failed_allocation_goes_to_flint(self) -> None:
        outcome = self.unchanged("no_memory")
        self.assertEqual((outcome.taken, outcome.passed), ({"_nmod_poly_mul": 1}, {"_nmod_poly_mul": 2}))

    def test_the_error_is_flints_and_the_host_recovers(self) -> None:
        outcome = self.unchanged("error")
        self.assertIn("Impossible inverse", outcome.output + outcome.errors)
        self.assertIn("_nmod_poly_mul", outcome.taken)

    def test_an_exception_from_the_handler_reaches_the_host(self) -> None:
        program = PROGRAMS / "throwing"
        subprocess.run([os.environ.get("CXX", "c++"), TESTS / "throwing.cpp", "-lflint", "-o", program], check=True)
        outcome = succeed(program, modes="all,stats")
        self.assertIn("caught 42", outcome.output)
        self.assertIn("_nmod_poly_rem", outcome.passed)

    def test_checks_go_on_after_a_jump_out_of_flint(self) -> None:
        self.assertEqual(self.unchanged("interrupt", "check,stats").taken, {"_nmod_poly_mul": 2})

    def test_odd_arguments_go_to_flint(self) -> None:
        self.assertEqual(self.unchanged("odd_arguments", "all,stats").passed, {"_nmod_poly_mul": 2})

    def test_off_passes_everything_on(self) -> None:
        outcome = self.unchanged("threads", "off,all,stats")
        self.assertEqual((outcome.taken, outcome.passed), ({}, {"_nmod_poly_mul": 4 * 40}))

    def test_an_unknown_mode_is_reported(self) -> None:
        for word in ("of", "scratch=", "scratch=1T", "scratch=99999999999G"):
            self.assertIn(f"ignoring `{word}`", succeed(self.program, "no_memory", modes=word).errors)

    def test_a_ring_is_built_only_for_a_modulus_that_stays(self) -> None:
        def taken(primes: int) -> int:
            line = Call("mul", 2**62 + 135, 200, 200, primes=primes).line(nanoseconds=1e8)
            return succeed(BUILD / "flint/calls-system", modes="stats", stdin=line).taken.get("_nmod_poly_mul", 0)

        self.assertEqual(taken(primes=5000), 0)
        self.assertGreater(taken(primes=1), 100)


class LinkingAhead(unittest.TestCase):
    def test_linking_ahead_of_flint(self) -> None:
        program = compiled("calls-linked", "flint_calls.c", *LINK_AHEAD, "-lflint", "-lm", "-pthread")
        line = Call("mul", 65537, 9000, 9000).line()
        outcome = succeed("env", "ZPX_FLINT=check,stats", program, modes=None, stdin=line)
        self.assertEqual((outcome.taken, outcome.complaints), ({"_nmod_poly_mul": 1}, []))

    def test_calls_with_no_flint_behind_them(self) -> None:
        program = compiled("alone", "false_host.c", "-DFLINT", *LINK_AHEAD)
        self.assertEqual(run(program, "7", modes=None), Outcome(0, "3\n", ""))
        refused = run(program, "1", modes=None)
        self.assertEqual(refused.status, 127)
        self.assertIn("needs FLINT", refused.errors)
