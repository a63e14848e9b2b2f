//! Every point at which one algorithm gives way to another. `make tune` measures the table.

/// Each holds for one way of multiplying.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    /// A product is schoolbook while it takes at most this many multiplications per term of its transform.
    pub schoolbook: usize,
    /// Series inverses and square roots go term by term up to this length.
    pub newton: usize,
    /// The same for the exponential. At least 32.
    pub exp: usize,
    /// The points in a leaf of a tree: 16, 32 or 64.
    pub leaf: usize,
    /// Polynomials up to this length are evaluated by Horner's rule.
    pub horner: usize,
    /// The half-gcd runs Euclid's algorithm to lose up to this many degrees.
    pub half_gcd: usize,
    /// The gcd runs Euclid's algorithm up to this length.
    pub gcd: usize,
}

const fn row([schoolbook, newton, exp, leaf, horner, half_gcd, gcd]: [usize; 7]) -> Thresholds {
    Thresholds { schoolbook, newton, exp, leaf, horner, half_gcd, gcd }
}

/// By the modulus's width (to 32 bits, to 50, to 64), with its own transform and then with built-in primes.
const VECTOR: [[Thresholds; 2]; 3] = [
    [row([16, 16, 48, 32, 96, 64, 256]), row([48, 16, 96, 64, 256, 128, 512])],
    [row([12, 16, 48, 32, 96, 32, 128]), row([40, 16, 96, 64, 256, 64, 256])],
    [row([12, 16, 64, 16, 48, 32, 64]), row([24, 32, 128, 16, 64, 32, 128])],
];

/// With the modulus's own transform, and with built-in primes.
const PORTABLE: [Thresholds; 2] = [row([24, 32, 128, 16, 48, 32, 96]), row([64, 32, 256, 32, 128, 64, 256])];

impl Thresholds {
    pub(crate) fn of(modulus: u64, direct: bool, vector: bool) -> Self {
        let width = usize::from(modulus >> 32 != 0) + usize::from(modulus >> 50 != 0);
        (if vector { VECTOR[width] } else { PORTABLE })[usize::from(!direct)]
    }
}

/// `Thresholds::schoolbook` for integers.
pub(crate) const INTEGER_SCHOOLBOOK: u64 = 32;
