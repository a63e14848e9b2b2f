//! The crossovers between methods that depend on the processor.
//!
//! Each kind of arithmetic has two columns: for transforms over one prime, and over three. `make tune` rewrites the
//! cells that it measures. A value in brackets was set against a whole benchmark, and the tuner leaves it alone.

use crate::base::FOR_SPEED;
use crate::kernels::extension::Field;
use crate::kernels::residues::{Arithmetic, Kernels};
use crate::simd::Native;

const KINDS: usize = 10;

macro_rules! thresholds {
    ($($(#[$doc:meta])* $name:ident: $($one:tt $three:tt),*;)*) => {
        /// The crossovers of one ring.
        #[derive(Clone, Copy, Debug)]
        pub struct Thresholds {
            $($(#[$doc])* pub $name: usize,)*
        }

        impl Thresholds {
            #[allow(unused_parens)]
            fn column(kind: usize, has_one_prime: bool) -> Self {
                let cell = |row: &[[u16; 2]; KINDS]| row[kind][usize::from(!has_one_prime)].into();
                Self { $($name: cell(&[$([$one, $three]),*]),)* }
            }
        }
    };
}

thresholds! {
    //                                                                             --------------- with 512-bit lanes ----------------
    //                portable        small       narrow        float       scalar        small       narrow     one limb    two limbs       for size
    /// A product is schoolbook while it takes at most this many multiplications per term of its transform.
    schoolbook:       24    96,    32    96,    32    64,    24    64,    16    24,  (32)  (96),    32    48,  (32) (128),  (32)  (48),   (48)  (128);
    /// A long operand is cut into blocks once it has this many times the short one's terms. At least 4.
    unbalanced:       24    32,    24    16,    24    24,    24    16,    24    16,    24    24,    32    24,    24    24,    24    24,   (24)   (32);
    /// A recurrence uses vector products once its length, and twice its order, exceed this.
    recurrence:       24    96,    16    16,    24    24,    32    48,    24    16,    16    16,    24    32,    32    32,    24    48,   (24)   (96);
    /// Series inverses and quotients go term by term up to this length.
    newton:          128   512,    64    64,    16    16,    32    16,   128   128,    64    64,    16    16,    24    16,    24    24,  (256)  (512);
    /// They do so at any length for a divisor of up to this many terms.
    short_divisor:   (64) (256),  (32)  (32),   (8)   (8),  (16)   (8),  (64)  (64),  (32)  (32),   (8)   (8),  (12)   (8),  (12)  (12),  (128)  (256);
    /// `newton` for the square root.
    sqrt:            512  1024,    48    48,    48   256,   192   192,   512  1024,    48    48,    48   128,  (96)  (96), (192) (256),  (512) (1024);
    /// The same for the quotient of two polynomials.
    long_division:    96   512,   192   512,    64    64,    96    96,    96   192,   128   512,    32    32,    64    64,    96   192,  (256)  (512);
    /// The same for the exponential. At least 32.
    exp:             256  1024,   256  1024,   256   512,   128   512, (384)   256,   512  1024,   256   512,   256  1024,   256   256,  (256) (1024);
    /// A composition takes baby and giant steps up to this many outer terms per bit of its length.
    composition:      24    32,    24    32,    24    24,    24    24,    24    24,  (22)  (22),  (22)  (22),  (22)  (22),  (22)  (22),   (24)   (32);
    /// A reversion does the same up to this length.
    reversion:        96   192,    96   192,    96   128,    96   128,    96    96,   128   192,   128   128,    96   192,    96    96,   (96)  (192);
    /// The points in a leaf of a tree: 16 or 32, or with 512-bit lanes 64 or 128.
    leaf:             16    16,    32    32,    32    32,    32    32,    16    32,   128   128,   128   128,    64   128,    64   128,   (16)   (16);
    /// `schoolbook` for a tree's nodes, which keep their spectra. At least 8.
    node:              8    32,    16    64,    12    16,     8    32,     8    12,    16    64,    32    32,    16    64,    16    32,   (32)   (64);
    /// Polynomials up to this length are evaluated by Horner's rule.
    horner:          192   384,   384  1024,   384   384,   192 (384),   192   256, (256) (384),   256   384,   192   256,   192   384, (1024) (2048);
    /// The half-gcd runs Euclid's algorithm to lose up to this many degrees.
    half_gcd:         64   128,    64   128,    64   128,    32   128,    32    64,   128   256,   128   128,    64   256,    64   128,   (64)  (128);
    /// The gcd runs Euclid's algorithm up to this length.
    gcd:             512  1024,   512  2048,   512   512,   256   512,   256   512,  1024  2048,  1024  1024,   512  1024,   512  1024,  (512) (1024);
}

/// `Thresholds::schoolbook` for integers: without vectors, and with them.
pub(crate) const INTEGER_SCHOOLBOOK: [usize; 2] = [64, 24];

/// What a backend's lanes take, in sixteenths of a scalar product of limbs, for the routes that are chosen by their costs.
#[derive(Clone, Copy)]
pub(crate) struct Pace {
    /// For each term of a product modulo a 50-bit prime, and each layer of its transforms.
    layer: u64,
    /// For a product of two digits of 50 bits, in a long sum.
    digit: u64,
}

impl Pace {
    /// A term's share of the passes around such a sum is worth this many of its products.
    pub const PLANE_DIGITS: u64 = 10;

    pub fn of(native: Option<Native>) -> Self {
        match native {
            None => Self { layer: 48, digit: 12 },
            Some(native) if native.has_limbs() => Self { layer: 6, digit: 2 },
            Some(_) => Self { layer: 14, digit: 5 },
        }
    }

    /// Of a product of `len` terms modulo one prime, by transforms of `size`.
    pub fn transform_cost(self, len: usize, size: usize) -> u64 {
        // A layer that is past the second cache counts four times.
        const CACHED_LAYERS: u32 = 17;
        let layers = size.ilog2() + 3 * size.ilog2().saturating_sub(CACHED_LAYERS);
        len as u64 * u64::from(layers) * self.layer / 16
    }

    pub fn digit_cost(self, products: u64) -> u64 {
        products.saturating_mul(self.digit) / 16
    }
}

impl Thresholds {
    /// For a ring whose typical transform takes this many `primes`.
    pub(crate) fn of(kernels: &Kernels, primes: Option<usize>) -> Self {
        let kind = match (kernels.arithmetic(), kernels.has_512_bit_lanes()) {
            (Arithmetic::Portable, _) if !FOR_SPEED => 9,
            (Arithmetic::Portable, _) => 0,
            (Arithmetic::Small, false) => 1,
            (Arithmetic::Narrow, false) => 2,
            (Arithmetic::Float, false) => 3,
            (Arithmetic::Wide, _) => 4,
            (Arithmetic::Small, true) => 5,
            (Arithmetic::Narrow, true) => 6,
            (Arithmetic::Float, true) => 7,
            (Arithmetic::Limbed, _) => 8,
        };
        let mut thresholds = Self::column(kind, primes == Some(1));
        if primes == Some(2) && kernels.has_512_bit_lanes() {
            thresholds.schoolbook = thresholds.schoolbook.midpoint(Self::column(kind, true).schoolbook);
        }
        thresholds
    }

    /// For GF(p^k) with k above 1. These were set against the benchmark, and `make tune` leaves them alone.
    pub(crate) fn of_field(field: &Field<'_>) -> Self {
        let by_digits = Self {
            schoolbook: 8,
            unbalanced: 24,
            recurrence: 16,
            newton: 16,
            short_divisor: 2,
            sqrt: 16,
            long_division: 16,
            exp: 64,
            composition: 24,
            reversion: 32,
            leaf: 16,
            node: 8,
            horner: 48,
            half_gcd: 16,
            gcd: 64,
        };
        if field.has_logarithms() {
            // A transform costs more as slots grow, and a product by the tables does not.
            let slots = field.slot_len().max(8);
            return Self {
                schoolbook: slots,
                newton: 2 * slots,
                short_divisor: slots,
                long_division: 2 * slots,
                node: slots,
                horner: 8 * slots,
                half_gcd: 4 * slots,
                gcd: 16 * slots,
                ..by_digits
            };
        }
        if !field.has_carryless_lanes() {
            return by_digits;
        }
        // Packing gains less as slots grow, so schoolbook stays ahead for longer: this is 12 in GF(2^8), and 344 in GF(2^64).
        let schoolbook = 8 + field.slot_bits().pow(2) / 48;
        Self {
            schoolbook,
            newton: 32,
            long_division: 64,
            composition: 8,
            leaf: 32,
            horner: 128,
            half_gcd: 256,
            gcd: 2048,
            ..by_digits
        }
    }
}
