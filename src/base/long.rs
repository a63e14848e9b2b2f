//! Integers of several limbs, the least significant first, and polynomials that have them as coefficients.

use crate::base::slices::trim;

pub(crate) const LIMB: usize = u64::BITS as usize;

/// A polynomial whose coefficients lie end to end, each in `stride` limbs.
#[derive(Clone, Copy)]
pub(crate) struct LongPoly<'a> {
    pub limbs: &'a [u64],
    pub stride: usize,
    /// Every coefficient is at least −2^`bits`, and below 2^`bits`.
    pub bits: usize,
    /// Whether a coefficient's top bit is its sign, in two's complement. Otherwise none is negative.
    pub is_signed: bool,
}

impl<'a> LongPoly<'a> {
    inline_always! {
        pub fn len(&self) -> usize {
            self.limbs.len() / self.stride
        }

        /// The limbs of each coefficient that are in use. The others only repeat its sign.
        pub fn width(&self) -> usize {
            (self.bits + usize::from(self.is_signed)).div_ceil(LIMB).max(1)
        }

        /// The limb that continues `coefficient` upward.
        pub fn extension(&self, coefficient: &[u64]) -> u64 {
            if self.is_signed { sign_limb(coefficient) } else { 0 }
        }

        pub fn coefficients(&self) -> core::slice::ChunksExact<'a, u64> {
            self.limbs.chunks_exact(self.stride)
        }

        /// The terms from `start` up to `end`, as far as they exist.
        pub fn clip(&self, start: usize, end: usize) -> Self {
            Self { limbs: super::slices::clip(self.limbs, start * self.stride, end * self.stride), ..*self }
        }
    }
}

/// All ones for a negative number in two's complement, else zero.
#[inline(always)]
pub(crate) fn sign_limb(number: &[u64]) -> u64 {
    number.last().map_or(0, |&top| (top as i64 >> (LIMB - 1)) as u64)
}

/// The bits of a natural number, up to its highest 1.
pub(crate) fn bit_len(number: &[u64]) -> usize {
    let number = trim(number);
    number.last().map_or(0, |top| number.len() * LIMB - top.leading_zeros() as usize)
}

/// For natural numbers of one length.
#[inline]
pub(crate) fn is_below(a: &[u64], b: &[u64]) -> bool {
    a.iter().zip(b).rev().find(|(a, b)| a != b).is_some_and(|(a, b)| a < b)
}

/// Adds `addend`, continued by the limb `extension`, to `sum`. Returns whether it carries out of `sum`.
#[inline]
pub(crate) fn add_extended(sum: &mut [u64], addend: &[u64], extension: u64) -> bool {
    let mut carry = 0;
    for (index, limb) in sum.iter_mut().enumerate() {
        carry += u128::from(*limb) + u128::from(addend.get(index).copied().unwrap_or(extension));
        *limb = carry as u64;
        carry >>= LIMB;
    }
    carry != 0
}

/// In two's complement.
pub(crate) fn negate(number: &mut [u64]) {
    let mut from_lowest_one = number.iter_mut().skip_while(|limb| **limb == 0);
    if let Some(lowest) = from_lowest_one.next() {
        *lowest = lowest.wrapping_neg();
    }
    from_lowest_one.for_each(|limb| *limb = !*limb);
}

/// `number` ← `number`·`factor` + `carry`, for a factor up to 2^64. Returns the limb that carries out.
pub(crate) fn mul_add_limb(number: &mut [u64], factor: u128, carry: u64) -> u64 {
    number.iter_mut().fold(carry, |carry, limb| {
        let product = u128::from(*limb) * factor + u128::from(carry);
        *limb = product as u64;
        (product >> LIMB) as u64
    })
}

/// The 64 bits from `bit` up of a number that the limb `extension` continues.
#[inline(always)]
pub(crate) fn limb_at_bit(number: &[u64], extension: u64, bit: usize) -> u64 {
    let limb = |index: usize| u128::from(number.get(index).copied().unwrap_or(extension));
    ((limb(bit / LIMB + 1) << LIMB | limb(bit / LIMB)) >> (bit % LIMB)) as u64
}
