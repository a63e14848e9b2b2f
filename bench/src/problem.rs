//! One operation on given inputs, and a library's way of solving it.

/// Inputs have no high zeros. For `mul_many`, `b` holds the lengths. The second operand of `mul_mod` and
/// `compose_mod` is `a` reversed. For `hensel_lift`, `a` is `len` terms of f and then the factors, whose lengths are in `b`.
/// For `rem_many` and `crt`, `b` is the moduli, of `len` terms each.
#[derive(Clone, Debug)]
pub struct Problem {
    /// zpx's name for it.
    pub operation: &'static str,
    pub modulus: u64,
    /// The polynomial that defines an extension field of characteristic `modulus`. It is empty for residues.
    pub defining: Vec<u64>,
    pub a: Vec<u64>,
    pub b: Vec<u64>,
    pub scalar: u64,
    /// The precision, for a series.
    pub len: usize,
}

/// Solves a problem on each call, and returns its outputs if asked to: none if there is no answer.
pub type Solver<'a> = Box<dyn FnMut(bool) -> Vec<Vec<u64>> + 'a>;

/// The greatest word that is an element of GF(`prime`^`degree`).
pub fn largest_element(prime: u64, degree: usize) -> u64 {
    (u128::from(prime).pow(degree as u32) - 1) as u64
}

impl Problem {
    /// Whether its coefficients fit 32 bits.
    pub fn is_narrow(&self) -> bool {
        match self.defining.len() {
            0..=2 => self.modulus >> 32 == 0,
            len => largest_element(self.modulus, len - 1) >> 32 == 0,
        }
    }

    pub fn output_lens(&self) -> Vec<usize> {
        let (a, b) = (self.a.len(), self.b.len());
        match self.operation {
            "mul" => vec![a + b - 1],
            "int_mul" => vec![a + b],
            "divrem" => vec![a + 1 - b, b - 1],
            "div" | "mul_middle" => vec![a + 1 - b],
            "rem" => vec![b - 1],
            "gcd" => vec![b],
            "xgcd_partial" => vec![a; 3],
            "from_roots" | "minimal_polynomial" => vec![a + 1],
            "rem_many" | "crt" => vec![b - b / self.len],
            "minimal_polynomial_mod" => vec![b],
            "xgcd" => vec![b, b - 1, a - 1],
            "resultant" | "discriminant" | "is_irreducible" | "recurrence_term" => vec![1],
            "factor" | "factor_squarefree" | "factor_distinct_degree" => vec![2 * a - 2, a - 1, a - 1],
            "roots_with_multiplicities" => vec![a - 1, a - 1],
            "mul_many" => vec![a + 1 - b],
            "pow" => vec![(a - 1) * self.scalar as usize + 1],
            "compose" => vec![(a - 1) * (b - 1) + 1],
            "sqrt" => vec![a.div_ceil(2)],
            "shortest_recurrence" => vec![a + 1],
            "evaluate" | "interpolate" => vec![b],
            "pow_mod" | "mul_mod" | "compose_mod" | "inv_mod" | "divisor_inv_mod" => vec![b - 1],
            "roots" => vec![a - 1],
            "hensel_lift" => vec![a - self.len],
            "taylor_shift" => vec![a],
            _ => vec![self.len],
        }
    }

    /// Whether its outputs after the first are lengths and multiplicities.
    pub fn has_lists(&self) -> bool {
        self.operation.starts_with("factor") || self.operation == "roots_with_multiplicities"
    }
}
