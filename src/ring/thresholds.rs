//! The tuned crossovers between methods. `make tune` measures the table and prints its rows.

use crate::kernels::residues::Arithmetic;

/// Each holds for one way of multiplying.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    /// A schoolbook product is scalar below this many multiplications. At least 1.
    pub few_products: usize,
    /// A product is schoolbook while it takes at most this many multiplications per term of its transform.
    pub schoolbook: usize,
    /// A long operand is cut into blocks once it has this many times the short one's terms. At least 4.
    pub unbalanced: usize,
    /// A recurrence of more terms than this takes the earlier ones through vector products.
    pub recurrence: usize,
    /// Series inverses and quotients go term by term up to this length.
    pub newton: usize,
    /// The same for the square root.
    pub sqrt: usize,
    /// The same for the quotient of two polynomials.
    pub long_division: usize,
    /// The same for the exponential. At least 32.
    pub exp: usize,
    /// A composition takes baby and giant steps up to this many outer terms per bit of its length.
    pub composition: usize,
    /// A reversion does the same up to this length.
    pub reversion: usize,
    /// A Taylor shift is quadratic up to this length: 8, 16 or 32.
    pub shift: usize,
    /// The points in a leaf of a tree: 16 or 32.
    pub leaf: usize,
    /// `schoolbook` for a tree's nodes, which keep their spectra. At least 8.
    pub node: usize,
    /// Polynomials up to this length are evaluated by Horner's rule.
    pub horner: usize,
    /// The half-gcd runs Euclid's algorithm to lose up to this many degrees.
    pub half_gcd: usize,
    /// The gcd runs Euclid's algorithm up to this length.
    pub gcd: usize,
}

/// The fields in order. For each `Arithmetic`, a row for transforms over one prime and one for several.
#[rustfmt::skip]
const TABLE: [[u16; 16]; 12] = [
    // Portable
    [12, 24, 24, 24, 128, 512, 96, 256, 24, 96, 32, 16, 8, 192, 64, 512],
    [12, 96, 32, 96, 512, 1024, 512, 1024, 32, 192, 32, 16, 32, 384, 128, 1024],
    // Small
    [12, 32, 24, 96, 64, 48, 192, 256, 24, 96, 16, 32, 16, 384, 64, 512],
    [12, 96, 16, 48, 64, 48, 512, 1024, 32, 192, 16, 32, 64, 1024, 128, 1024],
    // Narrow
    [24, 32, 24, 24, 16, 48, 64, 256, 24, 96, 16, 32, 12, 384, 32, 256],
    [12, 64, 24, 24, 16, 64, 64, 512, 24, 192, 16, 32, 16, 384, 64, 512],
    // Float
    [24, 24, 24, 32, 32, 192, 96, 128, 24, 96, 32, 32, 8, 192, 32, 256],
    [24, 64, 16, 48, 32, 192, 96, 512, 24, 128, 16, 32, 32, 384, 128, 512],
    // Wide
    [48, 16, 24, 24, 128, 1024, 96, 512, 24, 96, 32, 16, 8, 192, 32, 256],
    [24, 24, 16, 16, 128, 1024, 192, 256, 24, 96, 32, 32, 12, 256, 64, 512],
    // Limbed
    [24, 24, 24, 24, 32, 192, 96, 256, 24, 96, 32, 16, 8, 192, 64, 256],
    [12, 48, 24, 48, 32, 512, 192, 512, 24, 128, 32, 16, 32, 384, 64, 512],
];

/// `Thresholds::schoolbook` for integers, on the portable backend and on the others.
pub(crate) const INTEGER_SCHOOLBOOK: [usize; 2] = [64, 24];

impl Thresholds {
    pub(crate) fn of(arithmetic: Arithmetic, one_prime: bool) -> Self {
        let [few_products, schoolbook, unbalanced, recurrence, newton, sqrt, long_division, exp, rest @ ..] =
            TABLE[2 * arithmetic as usize + usize::from(!one_prime)].map(usize::from);
        let [composition, reversion, shift, leaf, node, horner, half_gcd, gcd] = rest;
        Self {
            few_products,
            schoolbook,
            unbalanced,
            recurrence,
            newton,
            sqrt,
            long_division,
            exp,
            composition,
            reversion,
            shift,
            leaf,
            node,
            horner,
            half_gcd,
            gcd,
        }
    }
}
