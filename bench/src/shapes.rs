//! The rows of the table on structured inputs.

use crate::flint::{self, compute};
use crate::inputs::{Random, dense};
use crate::problem::Problem;
use crate::table::{Table, Target, ours, ratio};
use crate::timing::race;

/// zpx checks every word of its inputs and FLINT does not, so FLINT's time gets this much more for each.
const CHECK_SECONDS: f64 = 1.5e-9;

/// Operands of about n terms.
#[derive(Clone, Copy, Debug)]
enum Shape {
    Dense,
    Constant,
    /// Dense, with this many terms.
    Short(usize),
    /// One term, of this degree or else of the highest.
    Monomial(usize),
    /// That and a constant.
    Binomial(usize),
    /// Six terms, far apart.
    Sparse,
    /// Dense in x^k.
    Inflated(usize),
    /// Dense above n/2.
    High,
    /// As a second operand: the first, and the first plus 1.
    Same,
    PlusOne,
}

use Shape::*;

impl Shape {
    fn terms(self, first: &[u64], len: usize, modulus: u64, random: &mut Random) -> Vec<u64> {
        let len = match self {
            Same => return first.to_vec(),
            PlusOne => return [&[(first[0] + 1) % modulus], &first[1..]].concat(),
            Constant => 1,
            Short(len) => len,
            Monomial(degree) | Binomial(degree) => len.min(degree.saturating_add(1)),
            Inflated(step) => (len - 1) / step * step + 1,
            _ => len,
        };
        let keeps = |degree: usize| match self {
            Monomial(_) => degree + 1 == len,
            Binomial(_) => degree == 0 || degree + 1 == len,
            Sparse => [0, len / 7, len / 3, len / 2 + 1, 4 * len / 5, len - 1].contains(&degree),
            Inflated(step) => degree.is_multiple_of(step),
            High => degree >= len / 2,
            _ => true,
        };
        (0..len).map(|degree| if keeps(degree) { 1 + random.next() % (modulus - 1) } else { 0 }).collect()
    }
}

const TOP: usize = usize::MAX;
const SERIES: &[Shape] = &[Short(2), Short(5), Binomial(3), Binomial(800), Sparse, Inflated(2), High];
const OPERANDS: &[Shape] = &[
    Constant,
    Short(2),
    Short(3),
    Short(20),
    Monomial(3),
    Monomial(TOP),
    Binomial(TOP),
    Sparse,
    Inflated(2),
    High,
];
const RELATED: &[Shape] = &[Same, PlusOne];

/// An operation, and the shapes of its first and of its second operand.
const ROWS: &[(&str, &[Shape], &[Shape])] = &[
    ("mul", &[Dense], OPERANDS),
    ("mul", &[Monomial(TOP), Sparse, High], &[Same]),
    ("mul_low", &[Dense], OPERANDS),
    ("divrem", &[Dense], OPERANDS),
    ("divrem", &[Monomial(TOP)], &[Dense, Sparse, Same]),
    ("inv_series", &[Constant], &[Dense]),
    ("inv_series", SERIES, &[Dense]),
    ("div_series", &[Dense], &[Constant, Short(2), Binomial(800), Sparse]),
    ("div_series", &[Constant, High], &[Dense]),
    ("log_series", &[Constant], &[Dense]),
    ("log_series", SERIES, &[Dense]),
    ("exp_series", SERIES, &[Dense]),
    ("sqrt_series", &[Constant], &[Dense]),
    ("sqrt_series", SERIES, &[Dense]),
    ("inv_sqrt_series", &[Constant, Short(2), Binomial(800)], &[Dense]),
    ("pow_series", &[Constant, Short(2), Binomial(800), Inflated(2)], &[Dense]),
    (
        "compose_series",
        &[Dense],
        &[Monomial(1), Monomial(2), Monomial(3), Short(3), Short(5), Short(20), Inflated(2), High],
    ),
    ("compose_series", &[Short(2), Short(5), Monomial(40)], &[Dense]),
    ("revert_series", &[Monomial(1), Short(3), Short(5), Short(20)], &[Dense]),
    ("taylor_shift", &[Dense, Monomial(TOP)], &[Constant]),
    ("gcd", &[Dense], OPERANDS),
    ("gcd", &[Dense], RELATED),
    ("gcd", &[Binomial(TOP)], &[Binomial(800), Monomial(800)]),
    ("xgcd", &[Dense], OPERANDS),
    ("xgcd", &[Dense], RELATED),
    ("resultant", &[Dense], &[Constant, Short(2), Short(3), Monomial(3), Same, PlusOne]),
    ("inv_mod", &[Constant, Short(2), Monomial(3)], &[Dense]),
    ("evaluate", &[Constant, Short(2), Short(20), Monomial(TOP)], &[Dense]),
    ("evaluate", &[Dense], &[Constant, Short(2), Short(20)]),
    ("pow_mod", &[Constant], &[Short(2)]),
    ("mul_mod", &[Dense], &[Binomial(TOP), Sparse]),
];

fn problem(operation: &'static str, [first, second]: [Shape; 2], modulus: u64, len: usize) -> Problem {
    let random = &mut Random { state: len as u64, structured: false };
    let longer = if operation == "divrem" && !matches!(second, Same) { 2 * len } else { len };
    let mut a = first.terms(&[], longer, modulus, random);
    let mut b = second.terms(&a, len + usize::from(operation.ends_with("_mod")), modulus, random);
    match operation {
        "inv_series" | "log_series" | "sqrt_series" | "inv_sqrt_series" => a[0] = 1,
        "exp_series" | "revert_series" => a[0] = 0,
        "compose_series" => b[0] = 0,
        _ => {}
    }
    // The shift of a dense polynomial is by zero.
    let scalar = if operation == "taylor_shift" && matches!(first, Dense) { 0 } else { modulus / 2 };
    Problem { operation, modulus, defining: Vec::new(), a, b, scalar, len }
}

fn figure(problem: &Problem) -> f64 {
    let times = race(&mut [ours(problem), flint::solver(problem)], true);
    (times[1] + CHECK_SECONDS * (problem.a.len() + problem.b.len()) as f64) / times[0]
}

impl Table<'_> {
    /// Each row has the two moduli at 1,000 terms, and then at 20,000.
    pub fn shapes(&self) {
        const MODULI: [u64; 2] = [998244353, u64::MAX - 58];
        for &(operation, firsts, seconds) in ROWS {
            for shapes in firsts.iter().flat_map(|&first| seconds.iter().map(move |&second| [first, second]))
            {
                let name = format!("shapes {operation} {:?} {:?}", shapes[0], shapes[1])
                    .replace(&TOP.to_string(), "n");
                self.row(&name, Target::Each(1.0), &[1000, 1000, 20000, 20000], |index, len| {
                    figure(&problem(operation, shapes, MODULI[index % 2], len))
                });
            }
        }
        for modulus in [2, MODULI[0], MODULI[1]] {
            self.row(
                &format!("shapes taylor_shift One {modulus}"),
                Target::Each(1.0),
                &[30, 100, 200, 400, 1000],
                |_, len| figure(&Problem { scalar: 1, ..dense("taylor_shift", modulus, len) }),
            );
        }
        for modulus in [2, 5, 7, 251, 65521] {
            self.row(&format!("shapes roots {modulus}"), Target::Each(1.0), &[10, 1000, 20000], |_, len| {
                figure(&Problem { operation: "roots", ..dense("mul", modulus, len) })
            });
        }
        // FLINT has no transform of any length, so the peer is zpx's own evaluation. Each length divides p − 1.
        self.row("shapes dft", Target::Each(0.5), &[2, 4, 7, 8, 14, 16, 17], |_, len| {
            let (mut dft, modulus) = (dense("dft", MODULI[0], len), MODULI[0]);
            dft.scalar = flint::glue_power(3, (modulus - 1) / len as u64, modulus);
            let b =
                (0..len as u64).map(|exponent| flint::glue_power(dft.scalar, exponent, modulus)).collect();
            let evaluation = Problem { operation: "evaluate", b, ..dft.clone() };
            ratio(ours(&dft), ours(&evaluation), true)
        });
    }
}

fn product(modulus: u64, factors: impl Iterator<Item = Vec<u64>>) -> Vec<u64> {
    let factors: Vec<Vec<u64>> = factors.collect();
    compute(
        "mul_many",
        modulus,
        &factors.concat(),
        &factors.iter().map(|factor| factor.len() as u64).collect::<Vec<_>>(),
        0,
    )
}

/// Random monic irreducibles, which zpx finds: the race then holds its answer to the peers'.
fn irreducibles(modulus: u64, degree: usize) -> impl Iterator<Item = Vec<u64>> {
    let mut random = Random { state: 1, structured: false };
    let candidates =
        std::iter::repeat_with(move || (0..degree).map(|_| random.next() % modulus).chain([1]).collect());
    candidates
        .map(move |a| Problem { a, ..dense("is_irreducible", modulus, 1) })
        .filter(|problem| ours(problem)(true) == [[1]])
        .map(|problem| problem.a)
}

type Input = fn(u64, usize) -> Vec<u64>;

/// Monic polynomials of about a given degree that factor in a special way.
pub const FACTORED: [(&str, Input); 4] = [
    ("irreducible", |modulus, degree| product(modulus, irreducibles(modulus, degree).take(1))),
    ("split", |modulus, degree| product(modulus, irreducibles(modulus, 1).take(degree))),
    ("equal-degrees", |modulus, degree| product(modulus, irreducibles(modulus, 10).take(degree / 10))),
    ("cyclotomic", |modulus, degree| [vec![modulus - 1], vec![0; degree], vec![1]].concat()),
];

/// The cyclotomic polynomial of an `index` whose primes are 3 and 7. It is that of index 21, in x^(`index`/21).
pub fn cyclotomic(modulus: u64, index: usize) -> Vec<u64> {
    let (minus, step) = (modulus - 1, index / 21);
    let mut poly = vec![0; 12 * step + 1];
    for (degree, term) in [1, minus, 0, 1, minus, 0, 1, 0, minus, 1, 0, minus, 1].into_iter().enumerate() {
        poly[degree * step] = term;
    }
    poly
}
