//! The speed targets, each measured and marked met or short.

use crate::problem::{Problem, Random, Solver};
use crate::timing::race;
use crate::{flint, peers, zpx};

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

const CLASSES: [Class; 6] = [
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

/// What a row's figures must satisfy.
#[derive(Clone, Copy)]
enum Target {
    /// The geometric mean, with no figure below 0.8 of it.
    Mean(f64),
    Each(f64),
    AtMost(f64),
}

struct Table<'a> {
    filters: &'a [String],
}

fn problem(operation: &'static str, modulus: u64, len: usize) -> Problem {
    Problem::random(operation, modulus, len, len, &mut Random { state: len as u64, structured: false })
}

fn ours(problem: &Problem) -> Solver<'_> {
    zpx::solver(problem, zpx::chosen_backend()).0
}

/// The faster of FLINT and NTL, over zpx.
fn against_both(problem: &Problem) -> f64 {
    let mut solvers = vec![ours(problem), flint::solver(problem)];
    solvers.extend(peers::ntl(problem));
    let times = race(&mut solvers, true);
    times[1..].iter().copied().fold(f64::INFINITY, f64::min) / times[0]
}

/// The second's time over the first's.
fn ratio(first: Solver<'_>, second: Solver<'_>, compare: bool) -> f64 {
    let times = race(&mut [first, second], compare);
    times[1] / times[0]
}

impl Table<'_> {
    /// Measures and prints the row if every filter, or one of its comma-separated choices, is a word of its name.
    fn row(&self, name: &str, target: Target, sizes: &[usize], measure: impl Fn(usize, usize) -> f64) {
        if !self
            .filters
            .iter()
            .all(|filter| filter.split(',').any(|choice| name.split(' ').any(|word| word == choice)))
        {
            return;
        }
        let figures: Vec<f64> = sizes.iter().enumerate().map(|(index, &len)| measure(index, len)).collect();
        let mean = (figures.iter().map(|figure| figure.ln()).sum::<f64>() / figures.len() as f64).exp();
        let (least, most) =
            figures.iter().fold((f64::INFINITY, 0f64), |(least, most), &x| (least.min(x), most.max(x)));
        let (goal, met) = match target {
            Target::Mean(goal) => (format!("mean {goal}"), mean >= goal && least >= 0.8 * goal),
            Target::Each(goal) => (format!("≥ {goal}"), least >= goal),
            Target::AtMost(goal) => (format!("≤ {goal}"), most <= goal),
        };
        let figures: Vec<String> = figures.iter().map(|figure| format!("{figure:.2}")).collect();
        println!(
            "| {name} | {goal} | {mean:.2} | {} | {} |",
            if met { "met" } else { "**short**" },
            figures.join(" ")
        );
    }

    fn classes(&self) {
        for group in ["large", "small"] {
            for Class { name, moduli, targets } in CLASSES {
                for (operation, column) in OPERATIONS.into_iter().zip(COLUMNS) {
                    let (target, sizes): (Target, &[usize]) = match (group, operation) {
                        ("small", _) => (Target::Each(1.0), &SMALL),
                        (_, "gcd") => (Target::Mean(targets[column]), &LARGE_GCD),
                        _ => (Target::Mean(targets[column]), &LARGE),
                    };
                    self.row(&format!("{group} {name} {operation}"), target, sizes, |index, len| {
                        against_both(&problem(operation, moduli[index % moduli.len()], len))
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
                    against_both(&problem(operation, modulus, len))
                });
            }
        }
    }

    fn other_peers(&self) {
        self.row("short mul", Target::Each(3.0), &[64, 100, 160, 256, 400, 700, 1024], |_, len| {
            against_both(&problem("mul", FOURIER, len))
        });
        self.row("unbalanced mul", Target::Each(4.0), &[16, 1000], |_, len| {
            against_both(&Problem::random(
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
                    let problem = problem("mul", moduli[index % moduli.len()], len);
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
                    let problem = problem("int_mul", u64::MAX, len);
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
                    let problem = problem("mul", modulus, len);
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
                against_both(&problem(operation, FOURIER, len))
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
                        ours(&problem(operation, FOURIER, len)),
                        ours(&problem(operation, FOURIER, len + 1)),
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
                    let problem = problem(operation, [FOURIER, 1000000007][index / 3], len);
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
                ratio(ours(&problem("mul", FOURIER, len)), ours(&problem(operation, FOURIER, len)), false)
            });
        }
        for modulus in [FOURIER, 1000000007, u64::MAX - 58] {
            self.row(&format!("ring_init {modulus}"), Target::AtMost(1.0), &[16, 1025, 1 << 18], |_, len| {
                let (problem, mut memory) =
                    (problem("mul", modulus, len / 2), vec![0; zpx::wide::ring_bytes(modulus, len)]);
                let init: Solver<'_> = Box::new(|_| {
                    zpx::wide::ring_init(modulus, len, 0, &mut memory);
                    Vec::new()
                });
                let times = race(&mut [ours(&problem), init], false);
                times[1] / (times[0] + 30e-6)
            });
        }
        for operation in
            OPERATIONS.into_iter().chain(["compose_series", "revert_series", "taylor_shift", "xgcd"])
        {
            // From 10^5 to 10^6 terms, n·log² n grows 14.4 times and n^1.5 grows 32 times.
            self.row(&format!("growth {operation}"), Target::AtMost(20.0), &[0, 1], |index, _| {
                let problems = [100_000, 1_000_000].map(|len| problem(operation, FOURIER, len));
                let [(small, small_bytes), (large, large_bytes)] =
                    problems.each_ref().map(|problem| zpx::solver(problem, zpx::chosen_backend()));
                if index == 0 { ratio(small, large, false) } else { large_bytes as f64 / small_bytes as f64 }
            });
        }
    }
}

pub fn print(filters: &[String]) {
    println!("| row | target | mean | | at each size |\n| --- | --- | --- | --- | --- |");
    let table = Table { filters };
    table.classes();
    table.tiny_moduli();
    table.other_peers();
    table.costs();
}

/// Comma-separated microseconds for each library, at the given lengths or at four lengths an octave.
pub fn print_times(operation: &'static str, modulus: u64, lens: &[usize]) {
    let sweep: Vec<usize> = (16..=80).map(|step| 2f64.powf(f64::from(step) / 4.0).round() as usize).collect();
    println!("n,zpx,FLINT,NTL,tfhe-ntt");
    for &len in if lens.is_empty() { &sweep } else { lens } {
        let problem = problem(operation, modulus, len);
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
