//! The crossovers between methods that depend on the processor. Their values are in `tuned`.

/// Each holds for one way of multiplying.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    /// A product is schoolbook while it takes at most this many multiplications per term of its transform.
    pub schoolbook: usize,
    /// A long operand is cut into blocks once it has this many times the short one's terms. At least 4.
    pub unbalanced: usize,
    /// A recurrence of more terms than this takes the earlier ones through vector products. A small modulus ignores it.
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
    /// The points in a leaf of a tree: 16 or 32, or with 512-bit lanes 64 or 128.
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
