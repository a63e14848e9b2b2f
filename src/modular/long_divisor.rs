//! Long division by a natural number of several limbs: Knuth's Algorithm D, with no shifted copy of either number.

use super::Modulus;
use crate::base::error::{Result, cold};
use crate::base::long::{LIMB, add_extended, is_below, negate};

#[derive(Clone, Copy)]
pub(crate) struct LongDivisor<'a> {
    /// The last is not zero.
    pub limbs: &'a [u64],
    /// The zeros above the highest 1.
    shift: u32,
    /// The 64 bits from that 1 down, and the 64 after those.
    leading: Modulus<u64>,
    second: u64,
}

impl<'a> LongDivisor<'a> {
    /// `limbs` is trimmed and not empty.
    pub fn new(limbs: &'a [u64]) -> Self {
        let shift = limbs[limbs.len() - 1].leading_zeros();
        let [_, leading, second] = shifted_head(0, limbs, shift);
        Self { limbs, shift, leading: Modulus::new(leading), second }
    }

    /// Leaves the remainder in the first limbs of `number`, as many as the divisor has, and arbitrary values in the others.
    /// `visit` gets the place and the value of each limb of the quotient, from the highest.
    #[inline(always)]
    pub fn divide(&self, number: &mut [u64], mut visit: impl FnMut(usize, u64) -> Result<()>) -> Result<()> {
        let len = self.limbs.len();
        let mut top = 0;
        for place in (0..(number.len() + 1).saturating_sub(len)).rev() {
            let part = &mut number[place..][..len];
            let is_reduced = top == 0 && part[len - 1] < self.limbs[len - 1];
            visit(place, if is_reduced { 0 } else { self.divide_part(top, part) })?;
            top = part[len - 1];
        }
        Ok(())
    }

    /// Adds one remainder to another, modulo the divisor. `sum` has as many limbs as the divisor.
    pub fn add(&self, sum: &mut [u64], addend: &[u64]) {
        if add_extended(sum, addend, 0) || !is_below(sum, self.limbs) {
            // s − d = −(−s + d)
            negate(sum);
            add_extended(sum, self.limbs, 0);
            negate(sum);
        }
    }

    /// Replaces `part`, with the limb `top` above it, by its remainder. The quotient fits a limb, and is returned.
    #[inline(always)]
    fn divide_part(&self, top: u64, part: &mut [u64]) -> u64 {
        let digit = self.estimate(shifted_head(top, part, self.shift));
        let mut owed = 0;
        for (limb, &factor) in part.iter_mut().zip(self.limbs) {
            let product = u128::from(factor) * u128::from(digit) + u128::from(owed);
            let borrows;
            (*limb, borrows) = limb.overflowing_sub(product as u64);
            owed = (product >> LIMB) as u64 + u64::from(borrows);
        }
        if owed <= top {
            return digit;
        }
        cold();
        add_extended(part, self.limbs, 0);
        digit - 1
    }

    /// The quotient of three limbs by the divisor's two. It is the true one or, very rarely, 1 more.
    #[inline(always)]
    fn estimate(&self, [high, middle, low]: [u64; 3]) -> u64 {
        let leading = u128::from(self.leading.value);
        let (mut digit, mut rest) = if high < self.leading.value {
            let (digit, rest) = self.leading.divide_shifted(u128::from(high) << LIMB | u128::from(middle));
            (digit, u128::from(rest))
        } else {
            (u64::MAX, leading + u128::from(middle))
        };
        while rest >> LIMB == 0
            && u128::from(digit) * u128::from(self.second) > (rest << LIMB | u128::from(low))
        {
            digit -= 1;
            rest += leading;
        }
        digit
    }
}

/// The three highest limbs, from the top down, of `top` above `limbs`, once that is shifted left by less than a limb.
#[inline(always)]
fn shifted_head(top: u64, limbs: &[u64], shift: u32) -> [u64; 3] {
    let below = |count: usize| limbs.len().checked_sub(count).map_or(0, |index| limbs[index]);
    let shifted = |high: u64, low: u64| {
        ((u128::from(high) << LIMB | u128::from(low)) << (shift % u64::BITS) >> LIMB) as u64
    };
    [shifted(top, below(1)), shifted(below(1), below(2)), shifted(below(2), below(3))]
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::vec::Vec;

    use num_bigint::BigUint;

    use super::LongDivisor;

    /// Limbs at the ends of their range reach the corrections that random ones do not.
    #[test]
    fn extreme_limbs_divide_exactly() {
        const LIMBS: [u64; 5] = [0, 1, u64::MAX / 2, 1 << 63, u64::MAX];
        let numbers = |len: u32| {
            (0..5usize.pow(len))
                .map(move |code| (0..len).map(|place| LIMBS[code / 5usize.pow(place) % 5]).collect())
        };
        let value = |limbs: &[u64]| limbs.iter().rev().fold(BigUint::ZERO, |high, &limb| (high << 64) + limb);
        for divisor in (1..=3).flat_map(numbers).filter(|limbs: &Vec<u64>| limbs.last() != Some(&0)) {
            for dividend in numbers(5) {
                let (mut rest, mut quotient): (Vec<u64>, _) = (dividend.clone(), [0; 5]);
                let record = |place: usize, digit| {
                    quotient[place] = digit;
                    Ok(())
                };
                LongDivisor::new(&divisor).divide(&mut rest, record).unwrap();
                assert_eq!(value(&quotient), value(&dividend) / value(&divisor));
                assert_eq!(value(&rest[..divisor.len()]), value(&dividend) % value(&divisor));
            }
        }
    }
}
