//! Inputs of two given lengths for each operation, over any ring. They are such that luck has little say in the time.

use crate::extensions::field::Field;
use crate::inputs::Random;
use crate::problem::Problem;
use crate::table::ours;

/// The terms of each polynomial of a list.
const LISTED_LEN: usize = 4;
const SMALL_EXPONENT: u64 = 7;
const LARGE_EXPONENT: u64 = 1_000_003;
/// Over two elements, the time for a shorter input is mostly luck.
const LEAST_BINARY: usize = 32;

#[derive(Clone, Copy)]
pub struct Operation {
    /// The operation's name, and then which input has the second length, if there is a choice.
    pub label: &'static str,
    pub has_second: bool,
}

impl Operation {
    const fn with_one_length(label: &'static str) -> Self {
        Self { label, has_second: false }
    }

    pub const fn with_two_lengths(label: &'static str) -> Self {
        Self { label, has_second: true }
    }
}

pub fn operations() -> impl Iterator<Item = Operation> {
    let one = "mul_cyclic mul_negacyclic mul_many pow sqrt taylor_shift from_roots interpolate interpolate_geometric \
        solve_transposed_vandermonde crt discriminant shortest_recurrence minimal_polynomial xgcd_partial recurrence_term \
        mul_mod pow_mod compose_mod minimal_polynomial_mod \
        roots roots_with_multiplicities factor factor_squarefree factor_distinct_degree is_irreducible";
    let two = "mul mul_low mul_middle compose divrem div rem inv_series div_series log_series exp_series sqrt_series \
        inv_sqrt_series pow_series revert_series evaluate evaluate_geometric rem_many gcd xgcd resultant inv_mod \
        divisor_inv_mod";
    let two = two.split_whitespace().chain(["compose_series outer", "compose_series inner"]);
    one.split_whitespace().map(Operation::with_one_length).chain(two.map(Operation::with_two_lengths))
}

/// A ring of residues, or a field.
pub struct Coefficients {
    pub name: String,
    prime: u64,
    /// Empty for residues.
    defining: Vec<u64>,
    largest: u64,
}

impl Coefficients {
    pub fn modulo(modulus: u64) -> Self {
        Self { name: modulus.to_string(), prime: modulus, defining: Vec::new(), largest: modulus - 1 }
    }

    pub fn field(prime: u64, degree: usize) -> Self {
        let field = Field::sparsest(prime, degree);
        Self { name: format!("{prime}^{degree}"), prime, largest: field.largest(), defining: field.defining }
    }

    /// The least first length of a job.
    pub fn shortest(&self) -> usize {
        if self.largest == 1 { LEAST_BINARY } else { 0 }
    }

    pub fn modulus(&self) -> Option<u64> {
        self.defining.is_empty().then_some(self.prime)
    }

    fn of(&self, operation: &'static str, a: Vec<u64>, b: Vec<u64>, len: usize) -> Problem {
        let scalar = match operation {
            "pow" => SMALL_EXPONENT,
            "pow_series" | "pow_mod" => LARGE_EXPONENT,
            _ => self.largest / 2 + 1,
        };
        Problem { operation, modulus: self.prime, defining: self.defining.clone(), a, b, scalar, len }
    }

    /// By zpx itself, since the sweep compares only times.
    fn compute(&self, operation: &'static str, a: Vec<u64>, b: Vec<u64>) -> Vec<Vec<u64>> {
        ours(&self.of(operation, a, b, 0))(true)
    }

    /// The first length is the precision of a series, the length of a quotient, or that of a modulus.
    pub fn problem(&self, operation: Operation, [first, second]: [usize; 2]) -> Option<Problem> {
        let name = operation.label.split(' ').next()?;
        // At a power of two these take half the work, by a method that no other length has.
        let first = if name.ends_with("cyclic") { first | 1 } else { first };
        let random = &mut Random { state: first as u64, structured: false };
        let points = |random: &mut Random| {
            (first as u64 <= self.largest).then(|| random.distinct(first, self.largest.saturating_add(1)))
        };
        let [short, long] = [first.min(second), first.max(second)];
        let list = |count: usize| {
            let random = &mut Random { state: count as u64, structured: false };
            (0..count).flat_map(|_| random.poly_up_to(LISTED_LEN, self.largest)).collect::<Vec<u64>>()
        };
        // A zero at the low end would shorten the job.
        let mut poly = |len: usize| {
            let mut poly = random.poly_up_to(len, self.largest);
            poly[0] = poly[0].max(1);
            poly
        };
        let starting = |low: &[u64], poly: Vec<u64>| [low, &poly[low.len()..]].concat();
        let (a, b) = match operation.label {
            "mul" | "int_mul" | "gcd" | "xgcd" | "resultant" | "xgcd_partial" => (poly(long), poly(short)),
            "mul_middle" | "divrem" | "div" | "rem" => (poly(first + second - 1), poly(second)),
            "inv_series" | "log_series" | "sqrt_series" | "inv_sqrt_series" | "pow_series" => {
                (starting(&[1, 1], poly(short)), Vec::new())
            }
            "exp_series" | "revert_series" => (starting(&[0, 1], poly(short)), Vec::new()),
            "div_series" => (poly(first), starting(&[1, 1], poly(short))),
            "compose_series outer" => (poly(short), starting(&[0, 1], poly(first))),
            "compose_series inner" => (poly(first), starting(&[0, 1], poly(short))),
            "compose" => (poly(first.isqrt()), poly(second.isqrt())),
            "inv_mod" | "divisor_inv_mod" => self.with_inverse(poly(short), poly(first + 1)),
            "mul_mod" | "pow_mod" | "compose_mod" | "minimal_polynomial_mod" => {
                (poly(short), poly(first + 1))
            }
            "recurrence_term" => (poly(first + 1), poly(first)),
            "sqrt" => {
                let root = poly(first);
                (self.compute("mul", root.clone(), root).pop()?, Vec::new())
            }
            "mul_many" => (list(first), vec![LISTED_LEN as u64; first]),
            "rem_many" => (poly(first), list(second)),
            "crt" => (poly(first), points(random)?.into_iter().flat_map(|constant| [constant, 1]).collect()),
            "interpolate" | "solve_transposed_vandermonde" => (poly(first), points(random)?),
            "roots" | "roots_with_multiplicities" => {
                (self.compute("from_roots", points(random)?, vec![]).pop()?, vec![])
            }
            "factor" | "factor_distinct_degree" | "is_irreducible" => (self.irreducible(first)?, Vec::new()),
            _ => (poly(first), poly(second)),
        };
        let len = match name {
            "evaluate_geometric" => second,
            "rem_many" => LISTED_LEN,
            "crt" => 2,
            _ => first,
        };
        Some(self.of(name, a, b, len))
    }

    /// `a`, with `f` or else another polynomial of its length that is coprime to `a`.
    fn with_inverse(&self, a: Vec<u64>, mut f: Vec<u64>) -> (Vec<u64>, Vec<u64>) {
        let random = &mut Random { state: 0, structured: false };
        while self.compute("inv_mod", a.clone(), f.clone()).is_empty() {
            f = random.poly_up_to(f.len(), self.largest);
        }
        (a, f)
    }

    /// A dense one, which is the hardest input for its degree.
    fn irreducible(&self, degree: usize) -> Option<Vec<u64>> {
        let random = &mut Random { state: degree as u64, structured: false };
        let candidates =
            std::iter::repeat_with(|| [random.poly_up_to(degree, self.largest), vec![1]].concat());
        candidates.take(100 * degree).find(|f| self.compute("is_irreducible", f.clone(), vec![]) == [[1]])
    }
}
