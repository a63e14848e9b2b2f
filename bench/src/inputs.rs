//! Random problems.

use crate::flint;
use crate::problem::Problem;

/// Inputs of about `len` terms, and `other` for the second where the two are independent.
pub fn random(
    operation: &'static str,
    modulus: u64,
    len: usize,
    other: usize,
    random: &mut Random,
) -> Problem {
    let mut poly = |len: usize| random.poly(len, modulus);
    let (mut a, mut b, mut scalar) = (poly(len), poly(other), modulus / 2);
    let by_flint = |operation, a: &[u64], b: &[u64], len| flint::compute(operation, modulus, a, b, len);
    match operation {
        "divrem" => a = poly(len + other - 1),
        "pow_mod" | "mul_mod" | "compose_mod" | "inv_mod" | "divisor_inv_mod" => b = poly(len + 1),
        "inv_series" | "log_series" | "sqrt_series" | "inv_sqrt_series" | "pow_series" => a[0] = 1,
        "div_series" => b[0] = 1,
        "exp_series" | "revert_series" => a[0] = 0,
        "compose_series" => b[0] = 0,
        "interpolate" => b = random.distinct(len, modulus),
        "roots" => a = by_flint("from_roots", &random.distinct(len, modulus), &[], len + 1),
        "taylor_shift" => scalar = random.next() % modulus,
        "pow" => (a, scalar) = (poly(len.isqrt() + 1), other.isqrt() as u64 + 3),
        "compose" => (a, b) = (poly(len.isqrt() + 1), poly(other.isqrt() + 1)),
        "sqrt" => a = by_flint("mul", &a, &a, 0),
        "shortest_recurrence" => {
            // Its recurrence has at most half its length, where it is unique.
            let denominator = [vec![1], poly(len / 2)].concat();
            a = by_flint("div_series", &poly(len / 2), &denominator, len);
        }
        "mul_many" => {
            b = (0..len.div_ceil(6)).map(|_| 1 + ((random.next() % 32) >> (random.next() % 4))).collect();
            a = b.iter().flat_map(|&len| random.poly(len as usize, modulus)).collect();
        }
        "factor"
        | "factor_squarefree"
        | "factor_distinct_degree"
        | "is_irreducible"
        | "roots_with_multiplicities" => {
            a = [poly(len), vec![1]].concat();
            if random.structured && random.next().is_multiple_of(2) {
                a = by_flint("mul", &a, &a, 0);
                a = by_flint("mul", &a, &[b.clone(), vec![1]].concat(), 0);
            }
        }
        _ => {}
    }
    let mut problem = Problem { operation, modulus, defining: Vec::new(), a, b, scalar, len };
    if operation == "factor_distinct_degree" {
        let [flat, lengths, _] =
            &flint::solver(&Problem { operation: "factor_squarefree", ..problem.clone() })(true)[..]
        else {
            unreachable!("a list has three outputs")
        };
        problem.a = flat[..lengths[0] as usize].to_vec();
    }
    problem
}

/// Dense inputs of one length.
pub fn dense(operation: &'static str, modulus: u64, len: usize) -> Problem {
    random(operation, modulus, len, len, &mut Random { state: len as u64, structured: false })
}

pub struct Random {
    pub state: u64,
    /// Whether to draw extreme polynomials too, and every shape that has a path of its own.
    pub structured: bool,
}

impl Random {
    pub fn next(&mut self) -> u64 {
        self.state = self.state.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(1);
        (self.state ^ self.state >> 29).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(32)
    }

    /// The last term is not zero.
    pub fn poly(&mut self, len: usize, modulus: u64) -> Vec<u64> {
        self.poly_up_to(len, modulus - 1)
    }

    /// As [`Self::poly`], with terms of at most `largest`, which may fill the word.
    pub fn poly_up_to(&mut self, len: usize, largest: u64) -> Vec<u64> {
        let style = if self.structured { self.next() % 12 } else { u64::MAX };
        let place = if self.structured { 1 + ((self.next() as usize % len) >> (self.next() % 6)) } else { 1 };
        let mut term = |degree: usize| match style {
            0 => largest,
            1 if degree + 1 < len && !self.next().is_multiple_of(16) => 0,
            2 => [0, 1, largest][self.next() as usize % 3],
            3 if !degree.is_multiple_of(place) => 0,
            4 if degree < place => 0,
            5 if degree != 0 && degree != place => 0,
            6 => 0,
            _ => (u128::from(self.next()) % (u128::from(largest) + 1)) as u64,
        };
        (0..len).map(|degree| term(degree).max(u64::from(degree + 1 == len))).collect()
    }

    /// At most `modulus` of them.
    pub fn distinct(&mut self, len: usize, modulus: u64) -> Vec<u64> {
        let mut seen = std::collections::HashSet::new();
        std::iter::repeat_with(|| self.next() % modulus)
            .filter(|&point| seen.insert(point))
            .take(len)
            .collect()
    }
}
