//! The rows of the table, on dense inputs.

use std::cell::LazyCell;

use crate::inputs::{self, Random, dense};
use crate::problem::{Problem, Solver};
use crate::table::{Table, Target, against_both, against_flint, ours, ratio};
use crate::timing::race;
use crate::{flint, peers, shapes, zpx};

const OPERATIONS: [&str; 9] = [
    "mul",
    "inv_series",
    "divrem",
    "log_series",
    "exp_series",
    "sqrt_series",
    "evaluate",
    "interpolate",
    "gcd",
];
/// Each operation's place among a class's targets.
const COLUMNS: [usize; 9] = [0, 1, 2, 3, 3, 3, 4, 4, 5];

struct Class {
    name: &'static str,
    /// The sizes take these in turn.
    moduli: &'static [u64],
    targets: [f64; 6],
}

const CLASSES: [Class; 7] = [
    Class { name: "short16", moduli: &[32003, 65521, 1021], targets: [1.7, 1.4, 1.4, 1.4, 3.0, 2.0] },
    Class { name: "fourier30", moduli: &[998244353, 469762049], targets: [1.9, 2.5, 2.5, 2.5, 8.0, 4.0] },
    Class { name: "fourier31", moduli: &[2013265921, 2113929217], targets: [1.6, 2.0, 2.0, 2.0, 6.0, 3.0] },
    Class { name: "other32", moduli: &[1000000007, 4294967291], targets: [1.2, 1.4, 1.4, 1.4, 3.0, 2.0] },
    Class {
        name: "fourier50",
        moduli: &[1108307720798209, 1125625028935681],
        targets: [1.0, 1.3, 1.3, 1.3, 4.0, 2.5],
    },
    Class {
        name: "fourier64",
        moduli: &[1152921092289986561, 4179340454199820289, 9097271247288401921, 18446744069414584321],
        targets: [1.5, 1.6, 1.6, 1.6, 4.0, 2.5],
    },
    Class {
        name: "other64",
        moduli: &[u64::MAX - 58, (1 << 61) - 1],
        targets: [1.0, 1.1, 1.2, 1.2, 3.0, 2.0],
    },
];

const LARGE: [usize; 8] = [1 << 14, 23000, 1 << 16, 110000, 1 << 18, 300000, 700000, 1 << 20];
const LARGE_GCD: [usize; 6] = [1 << 14, 23000, 40000, 1 << 16, 110000, 1 << 18];
const SMALL: [usize; 10] = [16, 24, 40, 64, 100, 160, 256, 600, 1500, 4096];
const TINY: [usize; 9] = [16, 18, 24, 40, 64, 100, 256, 1500, 23000];
const FOURIER: u64 = 998244353;

impl Table<'_> {
    fn classes(&self) {
        for group in ["large", "small"] {
            for Class { name, moduli, targets } in CLASSES {
                // The others need more points or more units than a small field has.
                let is_defined = |operation: &str| {
                    moduli[0] > 1 << 20 || !["log_series", "exp_series", "interpolate"].contains(&operation)
                };
                for (operation, column) in OPERATIONS.into_iter().zip(COLUMNS).filter(|row| is_defined(row.0))
                {
                    let (target, sizes): (Target, &[usize]) = match (group, operation) {
                        ("small", _) => (Target::Each(1.0), &SMALL),
                        (_, "gcd") => (Target::Mean(targets[column]), &LARGE_GCD),
                        _ => (Target::Mean(targets[column]), &LARGE),
                    };
                    self.row(&format!("{group} {name} {operation}"), target, sizes, |index, len| {
                        against_both(&dense(operation, moduli[index % moduli.len()], len))
                    });
                }
            }
        }
    }

    /// Here the peers' sums fit one word, their inverses are quick, and they skip zero terms.
    fn tiny_moduli(&self) {
        for modulus in [65537, 65521, 251, 2] {
            for operation in ["mul", "inv_series", "divrem", "gcd"] {
                self.row(&format!("tiny {modulus} {operation}"), Target::Each(1.0), &TINY, |_, len| {
                    against_both(&dense(operation, modulus, len))
                });
            }
        }
    }

    /// Primes of 10 to 16 bits, at the lengths of algebra systems.
    fn small_primes(&self) {
        const MODULI: [u64; 3] = [1021, 32003, 65521];
        const SIZES: [usize; 9] = [1024, 1400, 2048, 2800, 4096, 5600, 8192, 11_000, 16_000];
        for operation in ["mul", "inv_series", "divrem"] {
            for modulus in MODULI {
                self.row(
                    &format!("primes16 {modulus} {operation}"),
                    Target::Both(1.7, 1.0),
                    &SIZES,
                    |_, len| against_flint(&dense(operation, modulus, len)),
                );
            }
        }
    }

    /// Calls on a few terms, which are nearly all overhead.
    fn calls(&self) {
        let classes = CLASSES[1..].iter().map(|class| (class.name.to_owned(), class.moduli[0]));
        for (name, modulus) in classes.chain([65521, 251, 3, 2].map(|modulus| (modulus.to_string(), modulus)))
        {
            for operation in ["mul", "divrem", "inv_series", "exp_series", "gcd", "evaluate"] {
                if operation != "exp_series" || modulus > 16 {
                    self.row(
                        &format!("calls {name} {operation}"),
                        Target::Rising(&[0.6, 0.8, 1.0]),
                        &[2, 4, 8, 9, 12],
                        |_, len| against_flint(&dense(operation, modulus, len)),
                    );
                }
            }
        }
    }

    fn factoring(&self) {
        let targets =
            [(FOURIER, 5.0, 4.0), (65521, 2.5, 2.0), (u64::MAX - 58, 2.5, 2.5), (3, 2.0, 1.0), (2, 1.0, 1.0)];
        for (modulus, factor, compose) in targets {
            // Modulo 2 the target is FLINT's speed. NTL's packed polynomials have rows of their own.
            let measure =
                |problem: &Problem| if modulus == 2 { against_flint(problem) } else { against_both(problem) };
            for (operation, goal) in [("factor", factor), ("compose_mod", compose)] {
                let figure = |_, len| measure(&dense(operation, modulus, len));
                self.row(
                    &format!("factoring {modulus} {operation}"),
                    Target::Both(goal, 1.0),
                    &[100, 200, 500, 1000, 2000, 4000],
                    figure,
                );
                self.row(
                    &format!("factoring {modulus} {operation} short"),
                    Target::Each(1.0),
                    &[8, 12, 20, 32, 50],
                    figure,
                );
            }
            self.row(
                &format!("factoring {modulus} x^k"),
                Target::Each(1.0),
                &[63, 147, 189, 441, 567, 1029],
                |_, index| {
                    measure(&Problem { a: shapes::cyclotomic(modulus, index), ..dense("factor", modulus, 1) })
                },
            );
            for (name, input) in shapes::FACTORED {
                self.row(
                    &format!("factoring {modulus} {name}"),
                    Target::Each(1.0),
                    &[30, 200, 1000],
                    |_, degree| {
                        measure(&Problem { a: input(modulus, degree), ..dense("factor", modulus, 1) })
                    },
                );
            }
        }
    }

    fn algebra(&self) {
        let operations = [
            "factor_squarefree",
            "factor_distinct_degree",
            "is_irreducible",
            "roots_with_multiplicities",
            "sqrt",
            "mul_many",
            "pow",
            "compose",
            "discriminant",
            "shortest_recurrence",
            "divisor_inv_mod",
        ];
        for modulus in [FOURIER, u64::MAX - 58, 65521] {
            for operation in operations {
                self.row(
                    &format!("algebra {modulus} {operation}"),
                    Target::Each(1.0),
                    &[10, 30, 100, 300, 2000],
                    |_, len| against_flint(&dense(operation, modulus, len)),
                );
            }
        }
    }

    fn roots(&self) {
        for modulus in [FOURIER, 2013265921, 1108307720798209] {
            self.row(
                &format!("roots {modulus} split"),
                Target::Each(15.0),
                &[1 << 14, 23000, 1 << 16],
                |_, len| against_flint(&dense("roots", modulus, len)),
            );
            for name in ["short", "repeated", "random"] {
                self.row(
                    &format!("roots {modulus} {name}"),
                    Target::Each(1.0),
                    &[40, 64, 100, 300, 1000, 4000],
                    |_, len| {
                        let mut problem = dense("roots", modulus, len);
                        match name {
                            "repeated" => {
                                problem.a = flint::compute("mul", modulus, &problem.a, &problem.a, 0)
                            }
                            "random" => problem.a = dense("mul", modulus, len).a,
                            _ => {}
                        }
                        against_flint(&problem)
                    },
                );
            }
        }
    }

    fn transforms(&self) {
        let primes = [FOURIER, 2013265921, 1108307720798209, 1152921092289986561, 18446744069414584321];
        for (modulus, operation) in
            primes.into_iter().flat_map(|modulus| [(modulus, "ntt"), (modulus, "ntt_inverse")])
        {
            let sizes: Vec<usize> = (8..=20).map(|bits| 1 << bits).collect();
            self.row(
                &format!("transform {modulus} {operation}"),
                Target::Both(1.1, 0.95),
                &sizes,
                |_, len| {
                    let problem = dense(operation, modulus, len);
                    ratio(ours(&problem), peers::tfhe_transform(&problem).expect("a Fourier prime"), false)
                },
            );
        }
    }

    fn other_peers(&self) {
        self.row("short mul", Target::Each(3.0), &[64, 100, 160, 256, 400, 700, 1024], |_, len| {
            against_both(&dense("mul", FOURIER, len))
        });
        self.row("unbalanced mul", Target::Each(4.0), &[16, 1000], |_, len| {
            against_both(&inputs::random(
                "mul",
                FOURIER,
                1 << 20,
                len,
                &mut Random { state: 1, structured: false },
            ))
        });
        for Class { name, moduli, .. } in CLASSES.iter().filter(|class| class.name.starts_with("fourier")) {
            self.row(
                &format!("tfhe-ntt {name} mul"),
                Target::Each(1.0),
                &[1 << 6, 1 << 10, 1 << 14, 1 << 18],
                |index, len| {
                    let problem = dense("mul", moduli[index % moduli.len()], len);
                    ratio(ours(&problem), peers::tfhe(&problem).expect("a Fourier prime"), true)
                },
            );
        }
        for (name, peer) in [("flint", flint::solver as fn(&Problem) -> Solver<'_>), ("gmp", flint::gmp)] {
            self.row(
                &format!("{name} int_mul"),
                Target::Each(1.0),
                &[2000, 5000, 1 << 14, 100000, 1 << 20],
                |_, len| {
                    let problem = dense("int_mul", u64::MAX, len);
                    ratio(ours(&problem), peer(&problem), true)
                },
            );
        }
        for modulus in [FOURIER, 1000000007, 1152921092289986561] {
            self.row(
                &format!("portable {modulus} mul"),
                Target::Each(1.0),
                &[1 << 10, 23000, 1 << 18],
                |_, len| {
                    let problem = dense("mul", modulus, len);
                    ratio(
                        zpx::solver(&problem, zpx::PORTABLE).0,
                        peers::ntl(&problem).expect("below 2^60"),
                        true,
                    )
                },
            );
        }
        let built_on = [
            "xgcd",
            "resultant",
            "pow_mod",
            "roots",
            "inv_sqrt_series",
            "pow_series",
            "compose_series",
            "revert_series",
            "taylor_shift",
        ];
        for operation in built_on {
            self.row(&format!("more {operation}"), Target::Each(1.0), &[16, 100, 1000, 1 << 14], |_, len| {
                against_both(&dense(operation, FOURIER, len))
            });
        }
    }

    /// zpx against itself.
    fn costs(&self) {
        for operation in ["mul", "inv_series", "divrem", "evaluate"] {
            self.row(
                &format!("cliff {operation}"),
                Target::AtMost(1.3),
                &[1 << 7, 1 << 10, 1 << 14, 1 << 18],
                |_, len| {
                    ratio(
                        ours(&dense(operation, FOURIER, len)),
                        ours(&dense(operation, FOURIER, len + 1)),
                        false,
                    )
                },
            );
        }
        for operation in ["mul", "inv_series", "divrem", "evaluate", "gcd"] {
            self.row(
                &format!("words64 {operation}"),
                Target::AtMost(1.2),
                &[100, 1 << 10, 1 << 14, 100000],
                |index, len| {
                    let problem = dense(operation, [FOURIER, 1000000007][index / 3], len);
                    ratio(ours(&problem), zpx::wide::solver(&problem, zpx::chosen_backend()).0, true)
                },
            );
        }
        let in_products = [
            ("log_series", 3.0),
            ("exp_series", 3.0),
            ("sqrt_series", 3.0),
            ("inv_sqrt_series", 3.0),
            ("mul_mod", 2.5),
        ];
        for (operation, most) in in_products {
            self.row(&format!("products {operation}"), Target::AtMost(most), &LARGE[..6], |_, len| {
                ratio(ours(&dense("mul", FOURIER, len)), ours(&dense(operation, FOURIER, len)), false)
            });
        }
        for modulus in [FOURIER, 1000000007, u64::MAX - 58] {
            self.row(&format!("ring_init {modulus}"), Target::AtMost(1.0), &[16, 1025, 1 << 18], |_, len| {
                let (problem, mut memory) =
                    (dense("mul", modulus, len / 2), vec![0; zpx::wide::ring_bytes(modulus, len)]);
                let init: Solver<'_> = Box::new(|_| {
                    zpx::wide::ring_init(modulus, len, 0, &mut memory);
                    Vec::new()
                });
                let times = race(&mut [ours(&problem), init], false);
                times[1] / (times[0] + 30e-6)
            });
        }
    }

    /// The time, then the scratch, for ten times the length.
    fn growth(&self) {
        let others = [
            "compose_series",
            "revert_series",
            "taylor_shift",
            "xgcd",
            "roots",
            "roots_with_multiplicities",
            "factor_squarefree",
            "sqrt",
            "mul_many",
            "pow",
            "compose",
            "discriminant",
            "shortest_recurrence",
            "divisor_inv_mod",
        ];
        // From 10^5 to 10^6 terms, n·log² n grows 14.4 times and n^1.5 grows 32 times.
        let fast = OPERATIONS.into_iter().chain(others).map(|operation| (operation, 100_000, 20.0));
        // From 10^3 to 10^4, the n^2.5 of factoring grows 316 times, and the n² of a composition 100 times.
        let factoring =
            ["factor", "factor_distinct_degree", "is_irreducible"].map(|operation| (operation, 1000, 316.0));
        for (operation, len, most) in fast.chain(factoring).chain([("compose_mod", 1000, 133.0)]) {
            let figures = LazyCell::new(|| {
                let problems = [len, 10 * len].map(|len| dense(operation, FOURIER, len));
                let [(small, small_bytes), (large, large_bytes)] =
                    problems.each_ref().map(|problem| zpx::solver(problem, zpx::chosen_backend()));
                [ratio(small, large, false), large_bytes as f64 / small_bytes as f64]
            });
            self.row(&format!("growth {operation}"), Target::AtMost(most), &[0, 1], |index, _| {
                figures[index]
            });
        }
    }
}

pub fn print(filters: &[String]) {
    println!("| row | target | mean | | at each size |\n| --- | --- | --- | --- | --- |");
    let table = Table { filters };
    table.classes();
    table.small_primes();
    table.tiny_moduli();
    table.other_peers();
    table.calls();
    table.shapes();
    table.factoring();
    table.irreducibility();
    table.modulo_two();
    table.algebra();
    table.transforms();
    table.domains();
    table.cosets();
    table.negacyclic_products();
    table.matrices();
    table.roots();
    table.fields();
    table.extensions();
    table.long_coefficients();
    table.threads();
    table.scratch_limits();
    table.costs();
    table.growth();
    table.sweep();
}

/// Comma-separated microseconds for each library, at the given lengths or at four lengths an octave.
pub fn print_times(operation: &'static str, modulus: u64, lens: &[usize]) {
    let sweep: Vec<usize> = (16..=80).map(|step| 2f64.powf(f64::from(step) / 4.0).round() as usize).collect();
    println!("n,zpx,FLINT,NTL,tfhe-ntt");
    for &len in if lens.is_empty() { &sweep } else { lens } {
        let problem = dense(operation, modulus, len);
        let tfhe = if operation == "mul" { peers::tfhe(&problem) } else { None };
        let solvers = [Some(ours(&problem)), Some(flint::solver(&problem)), peers::ntl(&problem), tfhe];
        let present = solvers.each_ref().map(Option::is_some);
        let mut times = race(&mut solvers.into_iter().flatten().collect::<Vec<_>>(), true).into_iter();
        let cells = present.map(|present| {
            present.then(|| times.next()).flatten().map_or(String::new(), |time| format!("{:.3}", time * 1e6))
        });
        println!("{len},{}", cells.join(","));
    }
}
