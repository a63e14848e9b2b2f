//! Timing a run of jobs, and finding its worst step.

use crate::problem::Solver;
use crate::table::{Target, print_judged};
use crate::timing::{best_of, budget_seconds, print_details};

/// The targets: a job's time over that of a larger one, and over its own in twice the scratch.
const MOST_RISE: f64 = 1.6;
const MOST_PER_HALVING: f64 = 2.5;
const STEPS_PER_OCTAVE: usize = 6;
/// The rounds of a job's first timing, and of a second look at a step that seems too steep.
const FIRST_ROUNDS: usize = 2;
const SECOND_ROUNDS: usize = 7;

/// A path ends an octave after its calls come to take this long.
pub fn budget() -> f64 {
    budget_seconds(0.002)
}

/// Each power of two from 4 with its neighbours, and three lengths between, up to `last`.
pub fn lengths(last: usize) -> impl Iterator<Item = usize> {
    let octave = |power: usize| {
        let between = |sixteenths: usize| power * sixteenths / 16;
        [power, power + 1, between(19), between(23), between(27), 2 * power - 1]
    };
    let mut previous = 0;
    let all = (2..).flat_map(move |level| octave(1 << level)).take_while(move |&len| len <= last);
    all.filter(move |&len| len > std::mem::replace(&mut previous, len))
}

struct Point<T> {
    /// A length or a limit.
    place: usize,
    job: T,
    seconds: f64,
}

type Maker<'p, T> = Box<dyn for<'j> Fn(&'j T) -> Solver<'j> + 'p>;

pub struct Path<'p, T> {
    points: Vec<Point<T>>,
    solver: Maker<'p, T>,
}

impl<'p, T> Path<'p, T> {
    /// Times the `jobs` until an octave of them has each taken over `budget` seconds.
    pub fn walk(
        jobs: impl Iterator<Item = (usize, T)>,
        solver: impl for<'j> Fn(&'j T) -> Solver<'j> + 'p,
        budget: f64,
    ) -> Self {
        let mut points: Vec<Point<T>> = Vec::new();
        for (place, job) in jobs {
            let seconds = best_of(FIRST_ROUNDS, &mut [solver(&job)])[0];
            points.push(Point { place, job, seconds });
            let slow = points.iter().rev().take_while(|point| point.seconds > budget);
            if slow.map(|point| (point.seconds / budget).sqrt()).sum::<f64>() > STEPS_PER_OCTAVE as f64 {
                break;
            }
        }
        Self { points, solver: Box::new(solver) }
    }

    /// The place of the last job that took at most this long.
    pub fn last_within(&self, seconds: f64) -> Option<usize> {
        self.points.iter().rfind(|point| point.seconds <= seconds).map(|point| point.place)
    }

    /// Holds each job against the fastest of those after it.
    pub fn print_rises(&self, name: &str) {
        let pairs = self.points.iter().enumerate().filter_map(|(index, point)| {
            Some([point, self.points[index + 1..].iter().min_by(|a, b| a.seconds.total_cmp(&b.seconds))?])
        });
        self.print(name, MOST_RISE, pairs);
    }

    /// Holds each job against the one two steps before it.
    pub fn print_halvings(&self, name: &str) {
        self.print(name, MOST_PER_HALVING, self.points.windows(3).map(|run| [&run[2], &run[0]]));
    }

    /// The row's figure is the worst ratio, and its last column lists those that are above `most`.
    fn print<'s>(&'s self, name: &str, most: f64, pairs: impl Iterator<Item = [&'s Point<T>; 2]>) {
        let cells = self.points.iter().map(|point| format!("{}: {:.1}", point.place, point.seconds * 1e6));
        print_details(&format!("{name}, in µs: {}", cells.collect::<Vec<_>>().join(", ")));
        let mut ratios = Vec::new();
        let mut cliffs = Vec::new();
        for pair in pairs {
            let mut times = pair.map(|point| point.seconds).to_vec();
            if times[0] > most * times[1] {
                times = best_of(SECOND_ROUNDS, &mut pair.map(|point| (self.solver)(&point.job)));
            }
            ratios.push(times[0] / times[1]);
            if times[0] > most * times[1] {
                cliffs.push(format!("{} over {}: {:.1}", pair[0].place, pair[1].place, times[0] / times[1]));
            }
        }
        let worst = ratios.into_iter().reduce(f64::max);
        print_judged(name, Target::AtMost(most), worst.as_slice(), &cliffs.join(", "));
    }
}
