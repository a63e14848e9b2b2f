"""The drop-in within a process: finding FLINT, the modes, threads, fork, memory and errors."""

import os
import shlex
import subprocess
import sys
import unittest
from pathlib import Path

from harness import BUILD, TESTS, Call, Outcome, run, succeed

LINK_AHEAD = (f"-L{BUILD}", f"-Wl,-rpath,{BUILD},--as-needed", "-lzpx_flint")
# What a thread may keep, with room for the heap.
KEPT_MIB = 96 + 8


def compiled(name: str, source: str, *options: str) -> Path:
    program = BUILD / "flint" / name
    subprocess.run([*shlex.split(os.environ.get("CC", "cc")), TESTS / source, *options, "-o", program], check=True)
    return program


def false_flint(version: str, mark: int) -> Path:
    return compiled(f"false-{mark}.so", "false_flint.c", "-shared", "-fPIC", f'-DVERSION="{version}"', f"-DMARK={mark}")


class Process(unittest.TestCase):
    program: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.program = compiled("process", "process.c", "-pthread", "-rdynamic", "-lflint")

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
        program = BUILD / "flint/throwing"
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
        self.assertIn("ignoring `of`", succeed(self.program, "no_memory", modes="of").errors)

    def test_a_ring_is_built_only_for_a_modulus_that_stays(self) -> None:
        def taken(primes: int) -> int:
            line = Call("mul", 2**62 + 135, 200, 200, primes=primes).line(nanoseconds=1e8)
            return succeed(BUILD / "flint/calls-system", modes="stats", stdin=line).taken.get("_nmod_poly_mul", 0)

        self.assertEqual(taken(primes=5000), 0)
        self.assertGreater(taken(primes=1), 100)


class FindingFlint(unittest.TestCase):
    def middle_terms(
        self, versions: list[str], modes: str, preamble: str = "", long: int = 9000
    ) -> tuple[list[int], Outcome]:
        """A short and a long product from each false FLINT, whose marks count from 101. The last is made global."""
        libraries = [false_flint(version, mark) for mark, version in enumerate(versions, 101)]
        script = f"""
import ctypes, sys
{preamble}
*first, last = sys.argv[1:]
for flint in [*map(ctypes.CDLL, first), ctypes.CDLL(last, ctypes.RTLD_GLOBAL)]:
    print(*(flint.middle_term(ctypes.c_ulong(65537), ctypes.c_long(n)) for n in (2, {long})))
"""
        outcome = succeed(sys.executable, "-c", script, *libraries, modes=modes)
        return [int(word) for word in outcome.output.split()], outcome

    def test_each_caller_gets_its_own_flint(self) -> None:
        terms, _ = self.middle_terms(["3.6.0", "4.0.0", "2.9.0"], "", "import flint; flint.nmod_poly([1, 2], 7) ** 9")
        self.assertEqual(terms, [101, 9000, 102, 102, 103, 9000])

    def test_other_versions_are_left_alone_unless_forced(self) -> None:
        terms, outcome = self.middle_terms(["2.8.5", "3.7.0", "3.10.0", "unnumbered"], "all,stats")
        self.assertEqual(terms, [101, 101, 102, 102, 103, 103, 104, 104])
        self.assertIn("FLINT 2.8.5 is left alone", outcome.errors)
        self.assertEqual(self.middle_terms(["3.7.0"], "force")[0], [101, 9000])

    def test_check_reports_a_difference_and_keeps_flints_result(self) -> None:
        terms, outcome = self.middle_terms(["3.6.0"], "check")
        self.assertEqual(terms, [101, 101])
        self.assertEqual(outcome.complaints, ["zpx-flint: DIFFERENCE in _nmod_poly_mul at size 9000 modulo 65537"])

    def test_a_length_past_the_limit_goes_to_flint(self) -> None:
        self.assertEqual(self.middle_terms(["3.6.0"], "all", long=2**30)[0], [2, 101])

    def test_linking_ahead_of_flint(self) -> None:
        program = compiled("calls-linked", "calls.c", *LINK_AHEAD, "-lflint")
        line = Call("mul", 65537, 9000, 9000).line()
        outcome = succeed(program, modes="check,stats", stdin=line, preload=False)
        self.assertEqual((outcome.taken, outcome.complaints), ({"_nmod_poly_mul": 1}, []))

    def test_a_process_that_never_calls_flint(self) -> None:
        self.assertEqual(run("sh", "-c", "echo one | cat", modes="check,stats"), Outcome(0, "one\n", ""))

    def test_calls_with_no_flint_behind_them(self) -> None:
        program = compiled("alone", "false_flint.c", *LINK_AHEAD)
        self.assertEqual(run(program, "7", modes=None), Outcome(0, "3\n", ""))
        refused = run(program, "1", modes=None)
        self.assertEqual(refused.status, 127)
        self.assertIn("needs FLINT", refused.errors)
