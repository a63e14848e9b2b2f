"""The drop-in among a process's signals, threads, plugins and copies of a host, for each of the three hosts."""

import itertools
import platform
import re
import sys
import unittest
from functools import cache
from pathlib import Path
from typing import NamedTuple

from harness import BUILD, FLINT_ALONE, PRELOAD, DropIn, Outcome, compiled, imported_by, run, succeed

SHARED = ("-shared", "-fPIC")
# Debian's FLINT is never unloaded.
WHEEL_LIBRARIES = BUILD / "python-flint/python_flint.libs"
WHEEL_FLINT = (*WHEEL_LIBRARIES.glob("libflint-*"), f"-Wl,--disable-new-dtags,-rpath,{WHEEL_LIBRARIES}")
# Less than one abandoned call's scratch.
GROWTH_MIB = 6


class Host(NamedTuple):
    name: str
    square: str
    checked: tuple[str, str]
    unchecked: tuple[str, ...]
    linking: tuple[str | Path, ...]

    @property
    def library(self) -> str:
        return self.name.lower()

    @cache
    def built(self, source: str, *options: str) -> Path:
        name = f"{Path(source).stem}-{self.library}"
        return compiled(name, source, f"-D{self.name}", *options, "-pthread", "-Wl,--no-as-needed", *self.linking)

    @cache
    def stand_in(self, version: str, mark: int, *options: str) -> Path:
        parts = (f"-D{part}={value}" for part, value in zip(("MAJOR", "MINOR", "PATCH"), version.split(".")))
        name = f"false-{self.name}-{version}-{mark}.so"
        return compiled(name, "false_host.c", *SHARED, f"-D{self.name}", *parts, f"-DMARK={mark}", *options)


FLINT = Host("FLINT", "_nmod_poly_mul", ("2.9.0", "3.6.0"), ("2.8.5", "3.7.0-dev", "3.10.0"), WHEEL_FLINT)
PARI = Host("PARI", "Flx_sqr_pre", ("2.15.2", "2.17.3"), ("2.13.4", "2.16.1", "2.18.0"), ("-lpari",))
GMP = Host("GMP", "__gmpn_sqr", ("6.0.0", "6.3.0"), ("5.1.3", "6.4.0"), ("-lgmp",))


@cache
def plugin_loader() -> Path:
    return compiled("plugins", "plugins.c", "-pthread", "-ldl")


class Checks:
    """It is not a TestCase itself, so that only its subclasses run."""

    class OfHost(unittest.TestCase):
        host: Host
        drop_in: DropIn = PRELOAD

        def served(self, *command: str | Path, modes: str = "stats") -> Outcome:
            outcome = succeed(*command, modes=modes, drop_in=self.drop_in)
            self.assertEqual(outcome.complaints, [])
            self.assertIn(self.host.square, outcome.taken)
            return outcome

        def interrupted(self, scenario: str, modes: str = "stats") -> Outcome:
            return self.served(self.host.built("interrupted.c", "-rdynamic"), scenario, modes=modes)

        def assert_plugin_is_served(self, program: Path, scenario: str) -> None:
            command = (program, scenario, self.host.built("plugin.c", *SHARED), f"/lib{self.host.library}")
            self.assertEqual(self.served(*command).output, succeed(*command, modes=None).output)

        def call_stand_ins(self, versions: list[str], modes: str, calls: str = "") -> tuple[list[int], Outcome]:
            """By default, a short and a long square from each. Marks count from 101, and the last is made global."""
            # One of them has only the older kind of hash table.
            styles = {102: ["-Wl,--hash-style=sysv"]}
            copies = [self.host.stand_in(v, mark, *styles.get(mark, [])) for mark, v in enumerate(versions, 101)]
            script = f"""
import ctypes, sys
*first, last = sys.argv[1:]
for host in [*map(ctypes.CDLL, first), ctypes.CDLL(last, ctypes.RTLD_GLOBAL)]:
    print({calls or "*(host.middle_term(ctypes.c_ulong(65537), ctypes.c_long(n)) for n in (2, 9000))"})
"""
            outcome = succeed(sys.executable, "-c", script, *copies, modes=modes, drop_in=self.drop_in)
            return [int(word) for word in outcome.output.split()], outcome

        def test_a_jump_out_of_a_call_leaks_nothing(self) -> None:
            outcome = self.interrupted("jumps")
            self.assertLess(int(outcome.output), GROWTH_MIB)
            self.assertNotIn(self.host.square, outcome.passed)

        def signalled(self, *arguments: str) -> list[int]:
            program = self.host.built("signals.c", "-rdynamic", "-lrt")
            return [int(word) for word in self.served(program, *arguments, modes="all,stats").output.split()]

        def test_signals_reach_the_working_thread_and_not_the_idle_ones(self) -> None:
            on_worker, on_idlers = self.signalled("idle_threads")
            self.assertEqual(on_idlers, 0)
            self.assertGreater(on_worker, 0)

        def test_jumps_at_any_moment_leave_later_results_right(self) -> None:
            wrong_results, on_idlers = self.signalled("many_jumps")
            self.assertEqual((wrong_results, on_idlers), (0, 0))

        def test_a_jump_beside_any_system_call_loses_no_memory(self) -> None:
            expected, *_ = self.signalled("jump_at_step", "0")
            for step in itertools.count(1):
                digest, has_jumped, lost_ranges, lost_pages = self.signalled("jump_at_step", str(step))
                self.assertEqual((digest, lost_pages), (expected, 0), step)
                self.assertLessEqual(lost_ranges, has_jumped, step)
                if not has_jumped:
                    break
            # A ring and scratch have each been mapped, released and mapped again.
            self.assertGreater(step, 16)

        def test_a_plugins_first_call_takes_no_lock_that_a_jump_could_leave_held(self) -> None:
            if tuple(map(int, platform.libc_ver()[1].split("."))) < (2, 35):
                self.skipTest("this glibc has no _dl_find_object")
            options = (*SHARED, f"-D{self.host.name}", "-DUSES_MORE", "-pthread", *self.host.linking)
            self.served(plugin_loader(), "locked", compiled(f"wider-plugin-{self.host.library}", "plugin.c", *options))

        def test_a_signal_handler_may_compute_and_return(self) -> None:
            self.assertNotIn(self.host.square, self.interrupted("handlers").passed)

        def test_a_thread_may_be_cancelled_at_any_moment(self) -> None:
            if self.host == PARI:
                self.skipTest("script.gp has PARI cancel its own threads")
            self.assertLess(int(self.interrupted("cancellations", "all,stats").output), GROWTH_MIB)

        def test_a_long_call_stays_within_the_scratch_limit(self) -> None:
            digest, mib = self.interrupted("long_square").output.split()
            limited_digest, limited_mib = self.interrupted("long_square", "stats,scratch=1M").output.split()
            self.assertEqual(limited_digest, digest)
            self.assertGreater(int(mib), GROWTH_MIB)
            # PARI's result is copied, and takes this much.
            self.assertLessEqual(int(limited_mib), 2)

        def test_a_constructor_may_wait_for_a_thread(self) -> None:
            self.assert_plugin_is_served(plugin_loader(), "constructor")
            self.assert_plugin_is_served(self.host.built("plugins.c", "-ldl"), "constructor")

        def test_a_fork_beside_a_walk_of_the_objects(self) -> None:
            self.assert_plugin_is_served(plugin_loader(), "walker")
            self.assert_plugin_is_served(self.host.built("plugins.c", "-ldl"), "walker")

        def test_a_first_call_from_a_destructor(self) -> None:
            self.assert_plugin_is_served(plugin_loader(), "destructor")

        def test_a_plugin_at_a_closed_ones_address_gets_its_own_host(self) -> None:
            copies = [self.host.stand_in(self.host.checked[0], mark) for mark in (201, 202)]
            options = (*SHARED, f"-D{self.host.name}", "-Wl,--no-as-needed")
            plugins = [compiled(f"caller-of-{copy.name}", "false_host.c", *options, copy) for copy in copies]
            outcome = succeed(plugin_loader(), "turns", *copies, *plugins, *plugins, modes="", drop_in=self.drop_in)
            addresses, marks = zip(*map(str.split, outcome.output.splitlines()))
            self.assertEqual((len(set(addresses)), marks), (1, ("201", "202", "201", "202")))

        def test_each_caller_gets_its_own_host(self) -> None:
            terms, _ = self.call_stand_ins([self.host.checked[0], self.host.unchecked[0], self.host.checked[1]], "")
            self.assertEqual(terms, [101, 9000, 102, 102, 103, 9000])

        def test_other_versions_are_left_alone_and_the_statistics_say_so(self) -> None:
            versions = list(self.host.unchecked)
            terms, outcome = self.call_stand_ins(versions, "all,stats")
            self.assertEqual(terms, [mark for mark, _ in enumerate(versions, 101) for _ in range(2)])
            self.assertEqual(outcome.passed, {self.host.square: len(terms)})
            for version in versions:
                self.assertEqual(outcome.errors.count(f"{self.host.name} {version} is left alone"), 1)

        def test_other_versions_can_be_forced(self) -> None:
            self.assertEqual(self.call_stand_ins([self.host.unchecked[0]], "force")[0], [101, 9000])

        def test_other_versions_get_their_arguments_whatever_they_are(self) -> None:
            for modes in ("", "all,stats"):
                sums, _ = self.call_stand_ins([self.host.unchecked[0]], modes, "host.sum_to_twelve(), " * 2)
                self.assertEqual(sums, [78, 78])

        def test_check_reports_a_difference_and_keeps_the_hosts_result(self) -> None:
            terms, outcome = self.call_stand_ins([self.host.checked[1]], "check")
            self.assertEqual(terms, [101, 101])
            (complaint,) = outcome.complaints
            self.assertIn(f": DIFFERENCE in {self.host.square} at size 9000", complaint)


class Flint(Checks.OfHost):
    host = FLINT


class FlintAlone(Flint):
    drop_in = FLINT_ALONE

    def test_a_length_past_the_limit_goes_to_flint(self) -> None:
        call = "host.middle_term(ctypes.c_ulong(65537), ctypes.c_long(2**30))"
        self.assertEqual(self.call_stand_ins(["3.6.0"], "all", call)[0], [101])

    def test_plugins_that_are_linked_with_the_library_stay_loaded(self) -> None:
        copies = [FLINT.stand_in("3.6.0", mark) for mark in (201, 202)]
        options = (*SHARED, "-DFLINT", f"-L{BUILD}", f"-Wl,-rpath,{BUILD},--no-as-needed", "-lzpx_flint")
        plugins = [compiled(f"linked-to-{copy.name}", "false_host.c", *options, copy) for copy in copies]
        outcome = succeed(plugin_loader(), "turns", *copies, *plugins, modes=None)
        self.assertEqual(outcome.output.split()[1::2], ["201", "202"])


class Pari(Checks.OfHost):
    host = PARI


class Gmp(Checks.OfHost):
    host = GMP

    def test_a_signal_handler_may_compute_while_its_thread_ends(self) -> None:
        wrong_squares, handled = self.signalled("handlers_at_thread_exit")
        self.assertEqual(wrong_squares, 0)
        self.assertGreater(handled, 0)


class NoHost(unittest.TestCase):
    def test_nothing_that_changes_a_signal_mask_or_handler_is_imported(self) -> None:
        about_signals = re.compile(r"sig|setcontext|swapcontext|pselect|ppoll|epoll_pwait")
        for drop_in in (PRELOAD, FLINT_ALONE):
            # The one that remains only asks which stack is in use.
            self.assertEqual(set(filter(about_signals.search, imported_by(drop_in.library))), {"sigaltstack"})

    def test_a_process_that_never_calls_a_host(self) -> None:
        self.assertEqual(run("sh", "-c", "echo one | cat", modes="check,stats"), Outcome(0, "one\n", ""))
