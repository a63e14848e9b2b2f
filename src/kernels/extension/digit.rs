//! The digits of the elements of GF(p^k), for an odd p. It is below 2^32, since k is above 1.

use super::MAX_DIGITS;
use super::arithmetic::MOST_PRODUCTS;
use crate::base::word::{Unsigned, Word};

/// The products of digits in a sum: those of `MOST_PRODUCTS` products of elements, and what its reduction adds.
const MOST_SUMMANDS: usize = (MOST_PRODUCTS + 2) * MAX_DIGITS;
/// Up to these primes, 32 and 64 bits hold such a sum.
pub(super) const BYTE_PRIME: u64 = (u32::MAX as u64 / MOST_SUMMANDS as u64).isqrt();
const LAZY_PRIME: u64 = (u64::MAX / MOST_SUMMANDS as u64).isqrt();

/// The highest degree of a field whose prime is above `BYTE_PRIME`.
pub(super) const MOST_WIDE_DIGITS: usize = u64::MAX.ilog(BYTE_PRIME) as usize;

/// p and f, in the forms that the loops over digits take.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct DigitModulus {
    /// A power of p, and ⌊2^64/that⌋. Unless it is p, it is below 2^31.
    pub group: u64,
    group_ratio: u64,
    /// Its exponent.
    pub group_len: u32,
    pub prime: u32,
    /// ⌊2^32/p⌋
    ratio: u32,
    /// 2^32 modulo p, and ⌊that·2^32/p⌋.
    word_residue: u32,
    word_ratio: u32,
    term_count: u32,
    /// The degree and the negated coefficient of each non-zero term of f below its leading one.
    terms: [[u32; 2]; MAX_DIGITS],
}

impl DigitModulus {
    pub const NONE: Self = Self {
        group: 0,
        group_ratio: 0,
        group_len: 0,
        prime: 0,
        ratio: 0,
        word_residue: 0,
        word_ratio: 0,
        term_count: 0,
        terms: [[0; 2]; MAX_DIGITS],
    };

    /// From the terms of f below its leading one.
    pub fn new<W: Word>(prime: u64, lower: &[W]) -> Self {
        let degree = lower.len() as u32;
        let groups = degree.div_ceil((1u32 << 31).ilog(prime as u32).max(1));
        let group_len = degree.div_ceil(groups);
        let group = prime.pow(group_len);
        let word_residue = (1 << 32) % prime;
        let mut constants = Self {
            group,
            group_ratio: u64::MAX / group,
            group_len,
            prime: prime as u32,
            ratio: u32::MAX / prime as u32,
            word_residue: word_residue as u32,
            word_ratio: ((word_residue << 32) / prime) as u32,
            ..Self::NONE
        };
        for (degree, term) in (0..).zip(lower).filter(|(_, term)| **term != W::ZERO) {
            constants.terms[constants.term_count as usize] = [degree, (prime - term.widen()) as u32];
            constants.term_count += 1;
        }
        constants
    }

    inline_always! {
        pub fn negated_terms(&self) -> &[[u32; 2]] {
            &self.terms[..self.term_count as usize]
        }

        /// The quotient and the remainder. The estimate is too small by at most 1.
        pub fn divide_by_group(&self, word: u64) -> (u64, u32) {
            let estimate = u64::high(word.mul_double(self.group_ratio));
            let rest = word - estimate * self.group;
            let is_short = rest >= self.group;
            (estimate + u64::from(is_short), if is_short { rest - self.group } else { rest } as u32)
        }

        /// 2^32·`digits`/`group`, too large by less than 2. That is less than what the lowest digit is worth.
        pub fn fraction(&self, digits: u32) -> u32 {
            let ratio = self.group_ratio + 1;
            digits * (ratio >> 32) as u32 + u32::high(digits.mul_double(ratio as u32)) + 1
        }
    }
}

/// A type that holds a digit.
pub(super) trait Digit: Copy + Default + Into<u32> {
    /// It holds `MOST_SUMMANDS` products.
    type Sum: Word;

    fn narrow(digit: u32) -> Self;
    fn add_products<const L: usize>(
        constants: &DigitModulus,
        sums: &mut [Self::Sum; L],
        a: &[Self; L],
        b: &[Self; L],
    );
    fn residues<const L: usize>(constants: &DigitModulus, sums: &[Self::Sum; L]) -> [Self; L];
}

/// For primes up to [`BYTE_PRIME`].
impl Digit for u8 {
    type Sum = u32;

    inline_always! {
        fn narrow(digit: u32) -> u8 { digit as u8 }

        fn add_products<const L: usize>(_: &DigitModulus, sums: &mut [u32; L], a: &[u8; L], b: &[u8; L]) {
            for lane in 0..L {
                sums[lane] += u32::from(a[lane]) * u32::from(b[lane]);
            }
        }

        fn residues<const L: usize>(constants: &DigitModulus, sums: &[u32; L]) -> [u8; L] {
            let mut residues = [0; L];
            for (residue, &sum) in residues.iter_mut().zip(sums) {
                // The estimate of the quotient is too small by at most 1.
                let rest = sum - u32::high(sum.mul_double(constants.ratio)) * constants.prime;
                *residue = rest.min(rest.wrapping_sub(constants.prime)) as u8;
            }
            residues
        }
    }
}

impl Digit for u32 {
    type Sum = u64;

    inline_always! {
        fn narrow(digit: u32) -> u32 { digit }

        fn add_products<const L: usize>(constants: &DigitModulus, sums: &mut [u64; L], a: &[u32; L], b: &[u32; L]) {
            let mut products = [0; L];
            for lane in 0..L {
                products[lane] = a[lane].mul_double(b[lane]);
            }
            if u64::from(constants.prime) > LAZY_PRIME {
                products = Self::residues(constants, &products).map(u64::from);
            }
            for lane in 0..L {
                sums[lane] += products[lane];
            }
        }

        /// Shoup's product takes each half of a sum below 2p.
        fn residues<const L: usize>(constants: &DigitModulus, sums: &[u64; L]) -> [u32; L] {
            let DigitModulus { prime, ratio, word_residue, word_ratio, .. } = *constants;
            let times = |half: u64, factor: u32| (half & u64::from(u32::MAX)) * u64::from(factor);
            let lessened = |value: i64, step: i64| if value >= step { value - step } else { value };
            let mut residues = [0; L];
            for (residue, &sum) in residues.iter_mut().zip(sums) {
                let low = times(sum, 1) - times(times(sum, ratio) >> 32, prime);
                let high = times(sum >> 32, word_residue) - times(times(sum >> 32, word_ratio) >> 32, prime);
                *residue = lessened(lessened((low + high) as i64, 2 * i64::from(prime)), prime.into()) as u32;
            }
            residues
        }
    }
}
