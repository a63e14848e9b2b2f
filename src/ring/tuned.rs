//! The measured crossovers. `make tune` rewrites each constant that the processor can measure.
//!
//! Each pair is for one kind of arithmetic: with transforms over one prime, then over three.

use super::thresholds::Thresholds;

#[rustfmt::skip]
pub const PORTABLE: [Thresholds; 2] = [
    Thresholds {
        schoolbook: 24, unbalanced: 24, recurrence: 24, newton: 128, sqrt: 512,
        long_division: 96, exp: 256, composition: 24, reversion: 96, leaf: 16,
        node: 8, horner: 192, half_gcd: 64, gcd: 512,
    },
    Thresholds {
        schoolbook: 96, unbalanced: 32, recurrence: 96, newton: 512, sqrt: 1024,
        long_division: 512, exp: 1024, composition: 32, reversion: 192, leaf: 16,
        node: 32, horner: 384, half_gcd: 128, gcd: 1024,
    },
];

#[rustfmt::skip]
pub const SMALL: [Thresholds; 2] = [
    Thresholds {
        schoolbook: 32, unbalanced: 24, recurrence: 96, newton: 64, sqrt: 48,
        long_division: 192, exp: 256, composition: 24, reversion: 96, leaf: 32,
        node: 16, horner: 384, half_gcd: 64, gcd: 512,
    },
    Thresholds {
        schoolbook: 96, unbalanced: 16, recurrence: 48, newton: 64, sqrt: 48,
        long_division: 512, exp: 1024, composition: 32, reversion: 192, leaf: 32,
        node: 64, horner: 1024, half_gcd: 128, gcd: 2048,
    },
];

#[rustfmt::skip]
pub const NARROW: [Thresholds; 2] = [
    Thresholds {
        schoolbook: 32, unbalanced: 24, recurrence: 24, newton: 16, sqrt: 48,
        long_division: 64, exp: 256, composition: 24, reversion: 96, leaf: 32,
        node: 12, horner: 384, half_gcd: 64, gcd: 512,
    },
    Thresholds {
        schoolbook: 64, unbalanced: 24, recurrence: 24, newton: 16, sqrt: 256,
        long_division: 64, exp: 512, composition: 24, reversion: 128, leaf: 32,
        node: 16, horner: 384, half_gcd: 128, gcd: 512,
    },
];

#[rustfmt::skip]
pub const FLOAT: [Thresholds; 2] = [
    Thresholds {
        schoolbook: 24, unbalanced: 24, recurrence: 32, newton: 32, sqrt: 192,
        long_division: 96, exp: 128, composition: 24, reversion: 96, leaf: 32,
        node: 8, horner: 192, half_gcd: 32, gcd: 256,
    },
    Thresholds {
        schoolbook: 64, unbalanced: 16, recurrence: 48, newton: 16, sqrt: 192,
        long_division: 96, exp: 512, composition: 24, reversion: 128, leaf: 32,
        node: 32, horner: 384, half_gcd: 128, gcd: 512,
    },
];

#[rustfmt::skip]
pub const WIDE: [Thresholds; 2] = [
    Thresholds {
        schoolbook: 16, unbalanced: 24, recurrence: 24, newton: 128, sqrt: 512,
        long_division: 96, exp: 384, composition: 24, reversion: 96, leaf: 16,
        node: 8, horner: 192, half_gcd: 32, gcd: 256,
    },
    Thresholds {
        schoolbook: 24, unbalanced: 16, recurrence: 16, newton: 128, sqrt: 1024,
        long_division: 192, exp: 256, composition: 24, reversion: 96, leaf: 32,
        node: 12, horner: 256, half_gcd: 64, gcd: 512,
    },
];

#[rustfmt::skip]
pub const SMALL_512: [Thresholds; 2] = [
    Thresholds {
        schoolbook: 32, unbalanced: 24, recurrence: 16, newton: 64, sqrt: 48,
        long_division: 128, exp: 512, composition: 24, reversion: 128, leaf: 128,
        node: 16, horner: 384, half_gcd: 128, gcd: 1024,
    },
    Thresholds {
        schoolbook: 128, unbalanced: 24, recurrence: 64, newton: 64, sqrt: 48,
        long_division: 512, exp: 1024, composition: 32, reversion: 192, leaf: 128,
        node: 64, horner: 1024, half_gcd: 256, gcd: 2048,
    },
];

#[rustfmt::skip]
pub const NARROW_512: [Thresholds; 2] = [
    Thresholds {
        schoolbook: 32, unbalanced: 32, recurrence: 24, newton: 16, sqrt: 48,
        long_division: 32, exp: 256, composition: 24, reversion: 128, leaf: 128,
        node: 32, horner: 256, half_gcd: 128, gcd: 1024,
    },
    Thresholds {
        schoolbook: 48, unbalanced: 24, recurrence: 32, newton: 16, sqrt: 128,
        long_division: 32, exp: 512, composition: 24, reversion: 128, leaf: 128,
        node: 32, horner: 384, half_gcd: 128, gcd: 1024,
    },
];

#[rustfmt::skip]
pub const ONE_LIMB_512: [Thresholds; 2] = [
    Thresholds {
        schoolbook: 32, unbalanced: 24, recurrence: 32, newton: 24, sqrt: 96,
        long_division: 64, exp: 256, composition: 24, reversion: 96, leaf: 64,
        node: 16, horner: 192, half_gcd: 64, gcd: 512,
    },
    Thresholds {
        schoolbook: 128, unbalanced: 24, recurrence: 32, newton: 16, sqrt: 96,
        long_division: 64, exp: 1024, composition: 32, reversion: 192, leaf: 128,
        node: 64, horner: 256, half_gcd: 256, gcd: 1024,
    },
];

#[rustfmt::skip]
pub const TWO_LIMBS_512: [Thresholds; 2] = [
    Thresholds {
        schoolbook: 32, unbalanced: 24, recurrence: 24, newton: 24, sqrt: 192,
        long_division: 96, exp: 256, composition: 24, reversion: 96, leaf: 64,
        node: 16, horner: 192, half_gcd: 64, gcd: 512,
    },
    Thresholds {
        schoolbook: 48, unbalanced: 24, recurrence: 48, newton: 24, sqrt: 256,
        long_division: 192, exp: 256, composition: 24, reversion: 96, leaf: 128,
        node: 32, horner: 384, half_gcd: 128, gcd: 1024,
    },
];

/// `Thresholds::schoolbook` for integers.
pub const INTEGER_PORTABLE: usize = 64;
pub const INTEGER_VECTOR: usize = 24;
