//! The rows for `is_irreducible`, and those modulo 2.

use crate::flint;
use crate::inputs::dense;
use crate::peers;
use crate::problem::Problem;
use crate::table::{Table, Target, against_both, ours, ratio};

/// Degrees, each with a k for which x^degree + x^k + 1 is irreducible modulo 2.
const TRINOMIALS: [(usize, usize); 5] = [(233, 74), (1279, 216), (4423, 271), (19937, 881), (44497, 8575)];
/// A search tries this many trinomials.
const SEARCHED: usize = 30;

/// The largest factor of a random polynomial, which has most of its degree.
fn irreducible(modulus: u64, degree: usize) -> Vec<u64> {
    let outputs = ours(&dense("factor", modulus, degree))(true);
    let lengths = &outputs[1][..outputs[1].iter().take_while(|&&len| len > 0).count()];
    let end = lengths.iter().sum::<u64>() as usize;
    outputs[0][end - lengths[lengths.len() - 1] as usize..end].to_vec()
}

fn trinomial(degree: usize, middle: usize) -> Vec<u64> {
    (0..=degree).map(|index| u64::from([0, middle, degree].contains(&index))).collect()
}

fn test_of(modulus: u64, f: Vec<u64>) -> Problem {
    Problem { a: f, ..dense("is_irreducible", modulus, 1) }
}

fn against_ntl(problem: &Problem) -> f64 {
    ratio(ours(problem), peers::ntl(problem).expect("NTL has it"), true)
}

impl Table<'_> {
    pub fn irreducibility(&self) {
        for modulus in [3, 65537, 998244353, u64::MAX - 58] {
            for name in ["irreducible", "small", "repeated"] {
                let row = format!("irreducibility {modulus} {name}");
                self.row(&row, Target::MeanAlone(1.0), &[30, 200, 1000, 3000], |_, degree| {
                    let large = irreducible(modulus, degree);
                    against_both(&test_of(
                        modulus,
                        match name {
                            "small" => flint::compute("mul", modulus, &large, &irreducible(modulus, 5), 0),
                            "repeated" => flint::compute("mul", modulus, &large, &large, 0),
                            _ => large,
                        },
                    ))
                });
            }
        }
    }

    /// Against NTL's packed polynomials, whose packing is not timed.
    pub fn modulo_two(&self) {
        let long = &[8000, 30_000, 150_000, 1_000_000][..];
        let rows = [
            ("mul", 1.0, long),
            ("divrem", 1.0, long),
            ("inv_series", 1.0, long),
            ("gcd", 1.5, &[300, 2500, 20_000, 150_000]),
            ("xgcd", 1.5, &[300, 2500, 20_000, 150_000]),
            ("pow_mod", 1.0, &[300, 2500, 20_000]),
            ("compose_mod", 1.0, &[300, 2500, 20_000]),
            ("factor", 1.5, &[150, 500, 1500, 5000]),
        ];
        let problem = |operation, len| Problem { scalar: u64::MAX / 3, ..dense(operation, 2, len) };
        for (operation, goal, sizes) in rows {
            self.row(&format!("GF2X {operation}"), Target::MeanAlone(goal), sizes, |_, len| {
                against_ntl(&problem(operation, len))
            });
        }
        for operation in ["mul", "divrem", "inv_series", "gcd"] {
            self.row(&format!("GF2X {operation} short"), Target::None, &[100, 1000, 4000], |_, len| {
                against_ntl(&problem(operation, len))
            });
        }
        let degrees = TRINOMIALS.map(|(degree, _)| degree);
        self.row("GF2X pow_mod trinomial", Target::MeanAlone(1.0), &degrees[..4], |index, degree| {
            against_ntl(&Problem { b: trinomial(degree, TRINOMIALS[index].1), ..problem("pow_mod", degree) })
        });
        let goal = Target::MeanAlone(1.2);
        self.row("GF2X is_irreducible trinomial", goal, &degrees[..4], |index, degree| {
            against_ntl(&test_of(2, trinomial(degree, TRINOMIALS[index].1)))
        });
        self.row("GF2X is_irreducible search", goal, &degrees[..3], |_, degree| {
            let tests: Vec<Problem> =
                (1..=SEARCHED).map(|middle| test_of(2, trinomial(degree, middle))).collect();
            let times =
                |test| crate::timing::race(&mut [ours(test), peers::ntl(test).expect("NTL has it")], true);
            let times: Vec<Vec<f64>> = tests.iter().map(times).collect();
            let total = |side: usize| times.iter().map(|pair| pair[side]).sum::<f64>();
            total(1) / total(0)
        });
        self.row("GF2X is_irreducible small", goal, &degrees, |index, degree| {
            let large = trinomial(degree, TRINOMIALS[index].1);
            against_ntl(&test_of(2, flint::compute("mul", 2, &large, &trinomial(5, 2), 0)))
        });
    }
}
