//! The table of speed targets: each row is measured, and marked met or short.

use crate::problem::{Problem, Solver};
use crate::timing::{print_details, race, race_briefly};
use crate::{flint, peers, zpx};

/// What a row's figures must satisfy.
#[derive(Clone, Copy)]
pub enum Target {
    /// The geometric mean, with no figure below 0.8 of it.
    Mean(f64),
    /// The geometric mean, whatever the figures.
    MeanAlone(f64),
    /// A least mean, and a least figure.
    Both(f64, f64),
    Each(f64),
    AtMost(f64),
    MeanAtMost(f64),
    /// A least figure for each size; the last one holds for the rest.
    Rising(&'static [f64]),
    /// Measured for the record.
    None,
}

pub struct Table<'a> {
    pub filters: &'a [String],
}

pub fn ours(problem: &Problem) -> Solver<'_> {
    zpx::solver(problem, zpx::chosen_backend()).0
}

/// The faster of FLINT and NTL, over zpx.
pub fn against_both(problem: &Problem) -> f64 {
    let mut solvers = vec![ours(problem), flint::solver(problem)];
    solvers.extend(peers::ntl(problem));
    let times = race(&mut solvers, true);
    times[1..].iter().copied().fold(f64::INFINITY, f64::min) / times[0]
}

/// FLINT alone, over zpx.
pub fn against_flint(problem: &Problem) -> f64 {
    ratio(ours(problem), flint::solver(problem), true)
}

/// The fastest peer's time over zpx's, where a call may take seconds. An untimed call of each builds its tables and
/// must give zpx's results.
pub fn against_fastest<'a>(name: &str, mut ours: Solver<'a>, mut peers: Vec<(&str, Solver<'a>)>) -> f64 {
    let found = ours(true);
    for (peer, solver) in &mut peers {
        assert!(solver(true) == found, "{name}: {peer} disagrees");
    }
    peers.insert(0, ("zpx", ours));
    let times = race_briefly(peers.len(), |index| drop(peers[index].1(false)));
    let cells = peers.iter().zip(&times).map(|((peer, _), time)| format!("{peer} {:.1}", time * 1e6));
    print_details(&format!("{name}, in µs: {}", cells.collect::<Vec<_>>().join(", ")));
    times[1..].iter().copied().fold(f64::INFINITY, f64::min) / times[0]
}

/// The second's time over the first's.
pub fn ratio(first: Solver<'_>, second: Solver<'_>, compare: bool) -> f64 {
    let times = race(&mut [first, second], compare);
    times[1] / times[0]
}

impl Table<'_> {
    /// Measures and prints the row, if the filters choose it.
    pub fn row(&self, name: &str, target: Target, sizes: &[usize], measure: impl Fn(usize, usize) -> f64) {
        print_row(name, target, &self.figures(name, sizes, measure));
    }

    /// Whether every filter, or one of its comma-separated choices, is a word of a row's name.
    pub fn chooses(&self, name: &str) -> bool {
        self.filters
            .iter()
            .all(|filter| filter.split(',').any(|choice| name.split(' ').any(|word| word == choice)))
    }

    /// Measures the row if the filters choose it. It leaves out the sizes above the variable `BENCH_LONGEST`.
    pub fn figures(&self, name: &str, sizes: &[usize], measure: impl Fn(usize, usize) -> f64) -> Vec<f64> {
        if !self.chooses(name) {
            return Vec::new();
        }
        let longest = std::env::var("BENCH_LONGEST").map_or(usize::MAX, |text| crate::number(&text));
        let sizes = sizes.iter().enumerate().filter(|&(_, &len)| len <= longest);
        sizes.map(|(index, &len)| measure(index, len)).collect()
    }
}

pub fn print_row(name: &str, target: Target, figures: &[f64]) {
    let cells: Vec<String> = figures.iter().map(|figure| format!("{figure:.2}")).collect();
    print_judged(name, target, figures, &cells.join(" "));
}

/// A row for the geometric mean of figures that other rows have listed.
pub fn print_mean(name: &str, goal: f64, figures: &[f64]) {
    print_judged(name, Target::MeanAlone(goal), figures, &format!("{} figures above", figures.len()));
}

/// Prints nothing if there are no figures.
pub fn print_judged(name: &str, target: Target, figures: &[f64], last_column: &str) {
    if figures.is_empty() {
        return;
    }
    let mean = (figures.iter().map(|figure| figure.ln()).sum::<f64>() / figures.len() as f64).exp();
    let (least, most) =
        figures.iter().fold((f64::INFINITY, 0f64), |(least, most), &x| (least.min(x), most.max(x)));
    let (goal, met) = match target {
        Target::Mean(goal) => (format!("mean {goal}"), mean >= goal && least >= 0.8 * goal),
        Target::MeanAlone(goal) => (format!("mean {goal} alone"), mean >= goal),
        Target::Both(goal, each) => (format!("mean {goal}, each {each}"), mean >= goal && least >= each),
        Target::Each(goal) => (format!("≥ {goal}"), least >= goal),
        Target::Rising(goals) => {
            let meets = |(index, figure): (usize, &f64)| *figure >= goals[index.min(goals.len() - 1)];
            (format!("≥ {goals:?}"), figures.iter().enumerate().all(meets))
        }
        Target::MeanAtMost(goal) => (format!("mean ≤ {goal}"), mean <= goal),
        Target::None => ("none".to_owned(), true),
        Target::AtMost(goal) => (format!("≤ {goal}"), most <= goal),
    };
    println!("| {name} | {goal} | {mean:.2} | {} | {last_column} |", if met { "met" } else { "**short**" });
}
