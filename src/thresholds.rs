//! The crossovers that depend on the modulus and the backend. `make tune` measures the table.

/// Each holds for one way of multiplying.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    /// A product is schoolbook while it takes at most this many multiplications per term of its transform.
    pub schoolbook: usize,
    /// Series inverses and quotients go term by term up to this length.
    pub newton: usize,
    /// The same for the square root.
    pub sqrt: usize,
    /// The same for the quotient of two polynomials.
    pub long_division: usize,
    /// The same for the exponential. At least 32.
    pub exp: usize,
    /// The points in a leaf of a tree: 16 or 32.
    pub leaf: usize,
    /// Polynomials up to this length are evaluated by Horner's rule.
    pub horner: usize,
    /// The half-gcd runs Euclid's algorithm to lose up to this many degrees.
    pub half_gcd: usize,
    /// The gcd runs Euclid's algorithm up to this length.
    pub gcd: usize,
}

const fn row(
    [schoolbook, newton, sqrt, long_division, exp, leaf, horner, half_gcd, gcd]: [usize; 9],
) -> Thresholds {
    Thresholds { schoolbook, newton, sqrt, long_division, exp, leaf, horner, half_gcd, gcd }
}

/// By the modulus's width (to 32 bits, to 50, to 64), with its own transform and then with built-in primes.
const VECTOR: [[Thresholds; 2]; 3] = [
    [row([24, 32, 32, 128, 256, 32, 384, 64, 512]), row([96, 16, 32, 32, 1024, 32, 768, 64, 1024])],
    [row([24, 32, 64, 64, 256, 32, 192, 32, 256]), row([64, 32, 64, 64, 512, 32, 384, 128, 1024])],
    [row([16, 64, 128, 64, 256, 32, 192, 32, 256]), row([24, 128, 256, 128, 256, 32, 192, 32, 256])],
];

/// With the modulus's own transform, and with built-in primes.
const PORTABLE: [Thresholds; 2] =
    [row([16, 64, 256, 64, 256, 32, 192, 32, 256]), row([64, 128, 1024, 256, 512, 32, 384, 128, 1024])];

impl Thresholds {
    pub(crate) fn of(modulus: u64, direct: bool, vector: bool) -> Self {
        let width = usize::from(modulus >> 32 != 0) + usize::from(modulus >> 50 != 0);
        (if vector { VECTOR[width] } else { PORTABLE })[usize::from(!direct)]
    }
}

/// `Thresholds::schoolbook` for integers.
pub(crate) const INTEGER_SCHOOLBOOK: u64 = 32;
