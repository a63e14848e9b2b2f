//! One operation on given inputs, and a library's way of solving it.

/// Inputs have no high zeros.
#[derive(Clone, Debug)]
pub struct Problem {
    /// zpx's name for it.
    pub operation: &'static str,
    pub modulus: u64,
    pub a: Vec<u64>,
    pub b: Vec<u64>,
    pub scalar: u64,
    /// The precision, for a series.
    pub len: usize,
}

/// Solves a problem on each call, and returns its outputs if asked to.
pub type Solver<'a> = Box<dyn FnMut(bool) -> Vec<Vec<u64>> + 'a>;

impl Problem {
    pub fn output_lens(&self) -> Vec<usize> {
        let (a, b) = (self.a.len(), self.b.len());
        match self.operation {
            "mul" => vec![a + b - 1],
            "int_mul" => vec![a + b],
            "divrem" => vec![a + 1 - b, b - 1],
            "gcd" => vec![b],
            "xgcd" => vec![b, b - 1, a - 1],
            "resultant" => vec![1],
            "evaluate" | "interpolate" => vec![b],
            "pow_mod" | "mul_mod" => vec![b - 1],
            "roots" => vec![a - 1],
            "taylor_shift" => vec![a],
            _ => vec![self.len],
        }
    }

    /// Random inputs of about `len` terms, and `other` for the second where the two are independent.
    pub fn random(
        operation: &'static str,
        modulus: u64,
        len: usize,
        other: usize,
        random: &mut Random,
    ) -> Self {
        let mut poly = |len: usize| random.poly(len, modulus);
        let (mut a, mut b) = (poly(len), poly(other));
        match operation {
            "divrem" => a = poly(len + other - 1),
            "pow_mod" | "mul_mod" => b = poly(len + 1),
            "inv_series" | "log_series" | "sqrt_series" | "inv_sqrt_series" | "pow_series" => a[0] = 1,
            "exp_series" | "revert_series" => a[0] = 0,
            "compose_series" => b[0] = 0,
            "interpolate" => b = random.distinct(len, modulus),
            "roots" => {
                a = crate::flint::compute("from_roots", modulus, random.distinct(len, modulus), len + 1)
            }
            _ => {}
        }
        let scalar = if operation == "taylor_shift" { random.next() % modulus } else { modulus / 2 };
        Self { operation, modulus, a, b, scalar, len }
    }
}

pub struct Random {
    pub state: u64,
    /// Whether to draw sparse and extreme polynomials too.
    pub structured: bool,
}

impl Random {
    pub fn next(&mut self) -> u64 {
        self.state = self.state.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(1);
        (self.state ^ self.state >> 29).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(32)
    }

    /// The last term is not zero.
    fn poly(&mut self, len: usize, modulus: u64) -> Vec<u64> {
        let style = if self.structured { self.next() % 8 } else { u64::MAX };
        let mut term = |degree: usize| match style {
            0 => modulus - 1,
            1 if degree + 1 < len && !self.next().is_multiple_of(16) => 0,
            2 => [0, 1, modulus - 1][self.next() as usize % 3],
            _ => self.next() % modulus,
        };
        (0..len).map(|degree| term(degree).max(u64::from(degree + 1 == len))).collect()
    }

    /// At most `modulus` of them.
    fn distinct(&mut self, len: usize, modulus: u64) -> Vec<u64> {
        let mut seen = std::collections::HashSet::new();
        std::iter::repeat_with(|| self.next() % modulus)
            .filter(|&point| seen.insert(point))
            .take(len)
            .collect()
    }
}
