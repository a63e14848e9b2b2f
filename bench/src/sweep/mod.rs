//! The search for cliffs: jobs that cost far more than a larger one, or than the same one in twice the scratch.

mod jobs;
mod path;

use self::jobs::{Coefficients, Operation, operations};
use self::path::{Path, budget, lengths};
use crate::inputs::Random;
use crate::long::Coefficients as Long;
use crate::matrices::Matrices;
use crate::problem::{Problem, Solver};
use crate::table::{Table, ours};
use crate::zpx;

const MODULI: [u64; 6] = [998244353, 1000000007, 65521, 1108307720798209, u64::MAX - 58, 2];
const FIELDS: [(u64, usize); 4] = [(2, 8), (2, 64), (3, 10), (65521, 4)];

const LONGEST: usize = 1 << 24;
/// The lopsided paths keep one length at this many terms, or at this many times a balanced job's.
const SHORT: usize = 100;
const LOPSIDED: usize = 32;
/// A limit is not halved below this, which holds a transform over any of the rings.
const LEAST_LIMIT: usize = 16 << 10;

/// A kind of job with one or two lengths.
struct Family<'f, T> {
    name: String,
    has_second: bool,
    /// The least first length.
    shortest: usize,
    /// None where there is no such job.
    job: &'f dyn Fn([usize; 2]) -> Option<T>,
    /// With the bytes of scratch that it takes.
    solver: for<'j> fn(&'j T) -> (Solver<'j>, usize),
}

impl<T> Family<'_, T> {
    fn along(&self, last: usize, both: impl Fn(usize) -> [usize; 2]) -> Path<'_, T> {
        let jobs = lengths(last).filter(|&len| both(len)[0] >= self.shortest);
        let jobs = jobs.map_while(|len| Some((len, (self.job)(both(len))?)));
        Path::walk(jobs, |job| (self.solver)(job).0, budget())
    }

    fn sweep(&self) {
        let balanced = self.along(LONGEST, |len| [len; 2]);
        balanced.print_rises(&format!("{} n", self.name));
        let Some(fixed) = balanced.last_within(budget() / 4.0) else { return };
        if self.has_second {
            let long = (LOPSIDED * fixed).min(LONGEST);
            for first in [fixed, long] {
                self.along(first, |len| [first, len]).print_rises(&format!("{} {first} by n", self.name));
            }
            for second in [SHORT, fixed] {
                self.along(long, |len| [len, second]).print_rises(&format!("{} n by {second}", self.name));
            }
        }
        self.sweep_limits(fixed);
    }

    /// In steps of √2, down to twice the least scratch. Below that, halving the limit leaves far less than half for the transforms.
    fn sweep_limits(&self, len: usize) {
        let Some(job) = (self.job)([len; 2]) else { return };
        let whole = (self.solver)(&job).1;
        let least = zpx::limited(1, || (self.solver)(&job).1);
        let limits = (0..=2 * whole.ilog2() + 2).rev().map(|step| 2f64.powf(f64::from(step) / 2.0) as usize);
        let jobs = limits
            .take_while(|&limit| limit >= LEAST_LIMIT.max(2 * least))
            .map(|limit| (limit, (limit, &job)));
        let path =
            Path::walk(jobs, |&(limit, job)| zpx::limited(limit, || (self.solver)(job).0), 4.0 * budget());
        path.print_halvings(&format!("{} {len} under a limit", self.name));
    }
}

impl Table<'_> {
    pub fn sweep(&self) {
        let fields = FIELDS.map(|(prime, degree)| Coefficients::field(prime, degree));
        for ring in MODULI.map(Coefficients::modulo).into_iter().chain(fields) {
            for operation in operations() {
                self.sweep_operation(&ring, operation);
            }
            self.sweep_matrices(&ring);
        }
        self.sweep_operation(&Coefficients::modulo(u64::MAX), Operation::with_two_lengths("int_mul"));
        for kind in [Long::Signed([256; 2]), Long::Signed([4096; 2]), Long::Modulo((255, 19))] {
            self.sweep_family(Family {
                name: format!("sweep long {}", kind.name()),
                has_second: true,
                shortest: 0,
                job: &|[first, second]| Some(kind.product(first.max(second), Some(first.min(second)))),
                solver: zpx::long_product,
            });
        }
    }

    fn sweep_family<T>(&self, family: Family<'_, T>) {
        // It takes so long that it runs only when it is asked for.
        if self.filters.iter().any(|filter| filter == "sweep") && self.chooses(&family.name) {
            family.sweep();
        }
    }

    fn sweep_operation(&self, ring: &Coefficients, operation: Operation) {
        self.sweep_family(Family::<Problem> {
            name: format!("sweep {} {}", ring.name, operation.label),
            has_second: operation.has_second,
            shortest: ring.shortest(),
            job: &|lens| Some(ring.problem(operation, lens)?).filter(|job| !ours(job)(true).is_empty()),
            solver: |problem| zpx::solver(problem, zpx::chosen_backend()),
        });
    }

    /// The lengths are the terms of an entry, and about the number of entries.
    fn sweep_matrices(&self, ring: &Coefficients) {
        let Some(modulus) = ring.modulus() else { return };
        let random = |len: usize| Random { state: len as u64, structured: false }.poly(len, modulus);
        let job = |[terms, second]: [usize; 2]| {
            let order = second.isqrt();
            let len = order * order * terms;
            (len <= LONGEST).then(|| Matrices { modulus, order, terms, a: random(len), b: random(len) })
        };
        let name = format!("sweep {} matrix_mul", ring.name);
        self.sweep_family(Family {
            name,
            has_second: true,
            shortest: ring.shortest(),
            job: &job,
            solver: zpx::wide::matrix_mul,
        });
    }
}
