//! Timing several solvers side by side.

use std::time::Instant;

use crate::problem::Solver;

/// A batch of calls lasts at least this long.
const BATCH_SECONDS: f64 = 0.0003;
const MAX_ROUNDS: usize = 150;
/// Noise cannot make the fastest peer of one that takes this many times as long.
const CLOSE: f64 = 1.6;

/// Rounds stop after this long, once there are three: the variable `BENCH_SECONDS`, or else `default`.
pub fn budget_seconds(default: f64) -> f64 {
    std::env::var("BENCH_SECONDS").map_or(default, |text| text.parse().expect("BENCH_SECONDS is a number"))
}

/// Times a batch of calls, and lowers `best` if they were faster. With no time yet, the batch is one call.
fn time_batch(best: &mut f64, mut call: impl FnMut()) {
    let (calls, start) = ((BATCH_SECONDS / *best).ceil().max(1.0), Instant::now());
    for _ in 0..calls as usize {
        call();
    }
    *best = best.min(start.elapsed().as_secs_f64() / calls);
}

/// Each solver's best seconds per call, over a first call and this many interleaved rounds.
pub fn best_of(rounds: usize, solvers: &mut [Solver<'_>]) -> Vec<f64> {
    let mut best = vec![f64::INFINITY; solvers.len()];
    for _ in 0..=rounds {
        for (solver, best) in solvers.iter_mut().zip(&mut best) {
            time_batch(best, || drop(solver(false)));
        }
    }
    best
}

/// Each solver's best seconds per call, over interleaved rounds. With `compare`, their results must agree.
pub fn race(solvers: &mut [Solver<'_>], compare: bool) -> Vec<f64> {
    let budget = budget_seconds(0.3);
    let mut first: Option<Vec<Vec<u64>>> = None;
    let mut best: Vec<f64> = Vec::new();
    for (index, solver) in solvers.iter_mut().enumerate() {
        let start = Instant::now();
        let outputs = solver(true);
        best.push(start.elapsed().as_secs_f64());
        let expected = first.get_or_insert_with(|| outputs.clone());
        assert!(
            !compare || !outputs.is_empty() && expected.starts_with(&outputs),
            "solver {index} disagrees"
        );
    }
    let start = Instant::now();
    for round in 0..MAX_ROUNDS {
        let fastest_peer = best.iter().skip(1).copied().fold(f64::INFINITY, f64::min);
        for (solver, best) in solvers.iter_mut().zip(&mut best) {
            // A slow call that is far behind another peer cannot decide a ratio.
            if compare && *best > budget && *best > CLOSE * fastest_peer {
                continue;
            }
            time_batch(best, || drop(solver(false)));
        }
        if round >= 2 && start.elapsed().as_secs_f64() > budget {
            break;
        }
    }
    best
}

/// The best seconds per call of zpx, which is contender 0, and of its peers, where a call may take seconds.
/// Each runs at least once, and rounds stop at ten times the budget even if there are fewer than three.
pub fn race_briefly(contenders: usize, mut call: impl FnMut(usize)) -> Vec<f64> {
    let (budget, start) = (budget_seconds(0.1), Instant::now());
    let mut best = vec![f64::INFINITY; contenders];
    for round in 0..MAX_ROUNDS {
        let fastest_peer = best.iter().skip(1).copied().fold(f64::INFINITY, f64::min);
        for (index, best) in best.iter_mut().enumerate() {
            // A first call may have built tables, so a second round is worth more than a later one.
            let is_cheap = *best < if round == 1 { budget } else { budget / 20.0 };
            if index == 0 || is_cheap || *best <= CLOSE * fastest_peer {
                time_batch(best, || call(index));
            }
        }
        if start.elapsed().as_secs_f64() > if round >= 2 { budget } else { 10.0 * budget } {
            break;
        }
    }
    best
}

/// With the variable `BENCH_TIMES`, the times behind a figure go to standard error.
pub fn print_details(details: &str) {
    if std::env::var_os("BENCH_TIMES").is_some() {
        eprintln!("{details}");
    }
}
