//! The roots of unity, in integer arithmetic: that needs no `libm`, and no floating-point mode matters.
//!
//! Node 1 is x^n − i, and node j is x^n − w², whose children 2j and 2j + 1 are x^(n/2) − w and x^(n/2) + w.

use crate::modular::float::float_bits;

/// For a node x^n − v⁴: the real and imaginary parts of v, v² and v³, as bits.
pub(super) type Entry = [u64; 6];

/// Fixed-point numbers have this many bits after the point.
const POINT: u32 = 61;
const ONE: i64 = 1 << POINT;
const HALF_PI: i64 = 0x3243_F6A8_885A_308D;
/// Past these terms, the exponential's series at π/2 is below 2^−66.
const TERMS: usize = 24;
const RECIPROCALS: [i64; TERMS] = {
    let mut reciprocals = [0; TERMS];
    let mut count = 1;
    while count <= TERMS {
        reciprocals[count - 1] = ONE / count as i64;
        count += 1;
    }
    reciprocals
};

fn mul(a: i64, b: i64) -> i64 {
    ((i128::from(a) * i128::from(b)) >> POINT) as i64
}

fn mul_complex([a, b]: [i64; 2], [c, d]: [i64; 2]) -> [i64; 2] {
    [mul(a, c) - mul(b, d), mul(a, d) + mul(b, c)]
}

/// The argument of a node's v, in quarter turns. Each step down the tree halves it, and one to the right adds a half.
pub(super) fn angle(node: usize) -> i64 {
    let path = (node as u64 - (1 << node.ilog2())).reverse_bits() >> (u64::BITS - POINT);
    path as i64 + (ONE >> (node.ilog2() + 2))
}

/// Rounds a fixed-point number to a multiple of 2^−53, and returns the bits of that as an `f64`.
fn to_float(value: i64) -> u64 {
    let digits = f64::MANTISSA_DIGITS;
    let magnitude = (value.unsigned_abs() >> (POINT - digits - 1)).div_ceil(2);
    let sign = u64::from(value < 0) << 63;
    // No twiddle is on an axis, so the magnitude is above 0 and below 2^53.
    sign | (float_bits(magnitude) - (u64::from(digits) << (digits - 1)))
}

#[cold]
pub(super) fn fill(entries: &mut [Entry]) {
    entries[0] = [0; 6];
    for (node, entry) in entries.iter_mut().enumerate().skip(1) {
        let radians = mul(angle(node), HALF_PI);
        let horner = |[re, im]: [i64; 2], &reciprocal: &i64| {
            let factor = mul(radians, reciprocal);
            [ONE - mul(factor, im), mul(factor, re)]
        };
        let root = RECIPROCALS.iter().rfold([ONE, 0], horner);
        let square = mul_complex(root, root);
        let cube = mul_complex(root, square);
        *entry = [root[0], root[1], square[0], square[1], cube[0], cube[1]].map(to_float);
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use num_bigint::BigInt;

    use super::super::{BLOCK, LARGEST_SIZE};
    use super::{POINT, angle, fill};

    const PRECISION: u32 = 100;

    /// arctan(1/`n`)
    fn arctangent(n: u32) -> BigInt {
        let term = |k: u32| {
            (BigInt::from(1 - 2 * (k as i32 % 2)) << PRECISION) / BigInt::from(n).pow(2 * k + 1) / (2 * k + 1)
        };
        (0..30).map(term).sum()
    }

    #[test]
    fn every_twiddle_errs_by_less_than_u() {
        let half_pi = 8 * arctangent(5) - 2 * arctangent(239);
        let mut entries = std::vec![[0; 6]; LARGEST_SIZE / BLOCK];
        fill(&mut entries);
        for (node, entry) in entries.iter().enumerate().skip(1) {
            for (power, parts) in (1u32..).zip(entry.as_chunks::<2>().0) {
                let radians: BigInt = (&half_pi * angle(node) * power) >> POINT;
                // The entry less the series of cos + i·sin.
                let mut errors = parts
                    .map(|bits| BigInt::from((f64::from_bits(bits) * 2f64.powi(PRECISION as i32)) as i128));
                let mut term = BigInt::from(1) << PRECISION;
                for k in 0..44 {
                    errors[k % 2] += &term * if k % 4 < 2 { -1 } else { 1 };
                    term = ((term * &radians) >> PRECISION) / (k + 1);
                }
                let bound = (BigInt::from(99) << (PRECISION - f64::MANTISSA_DIGITS)) / 100u32;
                assert!(errors[0].pow(2) + errors[1].pow(2) < bound.pow(2), "node {node}, power {power}");
            }
        }
    }
}
