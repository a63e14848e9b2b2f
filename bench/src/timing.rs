//! Timing several solvers side by side.

use std::time::Instant;

use crate::problem::Solver;

/// A batch of calls lasts at least this long.
const BATCH_SECONDS: f64 = 0.0003;
const MAX_ROUNDS: usize = 150;

/// Rounds stop after this long, once there are three: the variable `BENCH_SECONDS`, or else 0.3.
fn budget_seconds() -> f64 {
    std::env::var("BENCH_SECONDS").map_or(0.3, |text| text.parse().expect("BENCH_SECONDS is a number"))
}

/// Each solver's best seconds per call, over interleaved rounds. With `compare`, their results must agree.
pub fn race(solvers: &mut [Solver<'_>], compare: bool) -> Vec<f64> {
    let budget = budget_seconds();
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
            if compare && *best > budget && *best > 1.6 * fastest_peer {
                continue;
            }
            let (calls, start) = ((BATCH_SECONDS / *best).ceil(), Instant::now());
            for _ in 0..calls as usize {
                solver(false);
            }
            *best = best.min(start.elapsed().as_secs_f64() / calls);
        }
        if round >= 2 && start.elapsed().as_secs_f64() > budget {
            break;
        }
    }
    best
}
