//! Dot products with a single reduction, for words of either width.

use super::Modulus;
use crate::word::Word;

impl Modulus<u64> {
    /// `seed` + Σ a[i]·b[len − 1 − i], for residues in slices of one length. The last of `a` is used last.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub fn reversed_dot<W: Word>(self, seed: W, a: &[W], b: &[W]) -> W {
        let products =
            a.iter().zip(b.iter().rev()).map(|(x, y)| u128::from(x.widen()) * u128::from(y.widen()));
        let seed = u128::from(seed.widen());
        // The modulus has `shift` spare bits, so its square has twice as many.
        let (high, low) = if W::BITS == 32 || (a.len() as u64).unbounded_shr(2 * self.shift) == 0 {
            let sum = products.fold(seed, |sum, product| sum + product);
            (sum >> 64, sum as u64)
        } else {
            let (high, low) = products.fold((0, seed), |(high, low), product| {
                (high + (product >> 64), low + u128::from(product as u64))
            });
            (high + (low >> 64), low as u64)
        };
        let high = if high < u128::from(self.value) {
            high as u64
        } else {
            self.divide((high >> 64) as u64, high as u64).1
        };
        W::truncate(self.divide(high, low).1)
    }
}
