//! The rows with two threads. They need both cores.

use crate::flint;
use crate::inputs::dense;
use crate::pools::{self, TIMED, TWO_THREADS};
use crate::problem::{Problem, Solver};
use crate::table::{Table, Target, ours, ratio};

const LONG: [usize; 4] = [1 << 18, 400_000, 700_000, 1 << 20];

fn shared(problem: &Problem) -> Solver<'_> {
    pools::with(Some(TWO_THREADS), || ours(problem))
}

impl Table<'_> {
    pub fn threads(&self) {
        for modulus in [998244353, 1108307720798209, u64::MAX - 58] {
            let rows: [(&str, Target, &[usize]); 8] = [
                ("mul", Target::Each(1.6), &LONG),
                ("inv_series", Target::Each(1.6), &LONG),
                ("evaluate", Target::Each(1.6), &LONG),
                ("interpolate", Target::Each(1.6), &LONG),
                ("divrem", Target::Each(1.0), &LONG),
                ("gcd", Target::Each(1.0), &[1 << 16, 1 << 18]),
                ("factor", Target::Each(1.0), &[1000, 4000]),
                ("int_mul", Target::Each(1.0), &LONG),
            ];
            for (operation, target, sizes) in
                rows.into_iter().filter(|row| row.0 != "int_mul" || modulus >> 63 == 1)
            {
                self.row(&format!("threads {modulus} {operation} gain"), target, sizes, |_, len| {
                    let problem = dense(operation, modulus, len);
                    ratio(shared(&problem), ours(&problem), true)
                });
                self.row(
                    &format!("threads {modulus} {operation} flint"),
                    Target::Each(1.0),
                    &[sizes[0], sizes[sizes.len() - 1]],
                    |_, len| {
                        let problem = dense(operation, modulus, len);
                        flint::flint_set_num_threads(2);
                        let figure = ratio(shared(&problem), flint::solver(&problem), true);
                        flint::flint_set_num_threads(1);
                        figure
                    },
                );
                // The share of the time outside tasks, and the share left if sixteen threads cost nothing to call.
                self.row(
                    &format!("threads {modulus} {operation} serial"),
                    Target::None,
                    &[0, 1],
                    |index, _| {
                        let problem = dense(operation, modulus, sizes[sizes.len() - 1]);
                        let mut solver = pools::with(Some(TIMED), || ours(&problem));
                        (0..3).map(|_| pools::shares(|| drop(solver(false)))[index]).fold(1.0, f64::min)
                    },
                );
            }
            for operation in ["mul", "inv_series", "evaluate"] {
                let sizes = [16, 1000, 2100, 4096, 9000, 17000, 33000, 1 << 16];
                self.row(
                    &format!("threads {modulus} {operation} short"),
                    Target::Each(0.97),
                    &sizes,
                    |_, len| {
                        let problem = dense(operation, modulus, len);
                        ratio(shared(&problem), ours(&problem), true)
                    },
                );
            }
        }
    }
}
