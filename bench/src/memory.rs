//! What a scratch limit costs: the rows, and the points of the plot of time against memory.

use std::fs;

use crate::inputs::dense;
use crate::problem::{Problem, Solver};
use crate::table::{Table, Target, ours, ratio};
use crate::timing::race;
use crate::{flint, peers, zpx};

const MODULI: [u64; 3] = [998244353, 1000000007, u64::MAX - 58];
const LONG: [usize; 3] = [1 << 18, 1 << 19, 1 << 20];

/// The time under a limit, over that with none. `limit` takes the plain query's answer.
fn slowdown(problem: &Problem, limit: impl Fn(usize) -> usize) -> f64 {
    let (plain, bytes) = zpx::solver(problem, zpx::chosen_backend());
    ratio(zpx::limited(limit(bytes), || ours(problem)), plain, true).recip()
}

impl Table<'_> {
    /// The sizes take the moduli in turn.
    pub fn scratch_limits(&self) {
        let targets = [
            ("mul", [3.0, 8.0]),
            ("inv_series", [3.0, 8.0]),
            ("divrem", [3.0, 8.0]),
            ("evaluate", [1.7, 2.5]),
            ("interpolate", [2.0, 3.3]),
        ];
        for (operation, goals) in targets {
            for (share, goal) in [4, 16].into_iter().zip(goals) {
                self.row(
                    &format!("scratch {operation} 1/{share}"),
                    Target::MeanAtMost(goal),
                    &LONG,
                    |index, len| slowdown(&dense(operation, MODULI[2 - index], len), |bytes| bytes / share),
                );
            }
        }
        self.row("scratch gcd 12 words a term", Target::MeanAtMost(3.0), &[1 << 18; 3], |index, len| {
            let word = if MODULI[index] >> 32 == 0 { 4 } else { 8 };
            slowdown(&dense("gcd", MODULI[index], len), |_| 12 * word * len)
        });
        self.row("scratch factor 8 MB", Target::MeanAtMost(3.0), &[10_000; 3], |index, len| {
            slowdown(&dense("factor", MODULI[index], len), |_| 8_000_000)
        });
    }
}

/// A line of the kernel's account of this process, in bytes.
fn status(key: &str) -> usize {
    let text = fs::read_to_string("/proc/self/status").expect("this is Linux");
    let line = text.lines().find_map(|line| line.strip_prefix(key)).expect("a known line");
    1024 * crate::number::<usize>(line.trim().trim_end_matches(" kB"))
}

/// How far the resident memory rises during a library's first call.
fn peak_bytes(solver: &mut Solver<'_>) -> usize {
    unsafe extern "C" {
        safe fn malloc_trim(kept: usize) -> i32;
    }
    malloc_trim(0);
    fs::write("/proc/self/clear_refs", "5").expect("the peak can be reset");
    let before = status("VmRSS:");
    solver(false);
    status("VmHWM:") - before
}

/// Comma-separated names, bytes and seconds: of each peer, and of zpx's tables and scratch under ever smaller limits.
pub fn print_points(operation: &'static str, modulus: u64, len: usize) {
    let problem = dense(operation, modulus, len);
    let peers = [("FLINT", Some(flint::solver(&problem))), ("NTL", peers::ntl(&problem))];
    let peers = peers.into_iter().filter_map(|(name, solver)| Some((name, solver?)));
    let mut entries: Vec<_> =
        peers.map(|(name, mut solver)| ((name, peak_bytes(&mut solver)), solver)).collect();
    let (_, full) = zpx::solver(&problem, zpx::chosen_backend());
    for limit in (0..8).map(|level| full >> level) {
        zpx::limited(limit, || {
            let (solver, bytes) = zpx::solver(&problem, zpx::chosen_backend());
            entries.push((("zpx", bytes + zpx::wide::ring_bytes(modulus, 2 * len)), solver));
        });
    }
    let (labels, mut solvers): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
    for ((name, bytes), seconds) in labels.into_iter().zip(race(&mut solvers, false)) {
        println!("{name},{bytes},{seconds}");
    }
}
