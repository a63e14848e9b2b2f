//! The residues of integers: of runs of small ones, and of any that fit 64 bits.

use super::Kernels;
use crate::base::word::Word;
use crate::kernels::Mode;

/// An integer is reduced as three digits of this many bits, times their weights.
const DIGIT_BITS: u32 = 22;
/// This many integers are cut into digits at a time.
const ROW: usize = 64;
/// A signed integer is an unsigned one, less this.
const SIGN_BIAS: u64 = 1 << 63;

impl Kernels {
    /// The residues of `first`, `first` + 1 and so on.
    pub fn count_from<W: Word>(&self, mut out: &mut [W], first: usize) {
        let modulus = self.modulus::<W>();
        let mut value = modulus.reduce(first as u64);
        while !out.is_empty() {
            let before_wrap = (modulus.value - value).widen().min(out.len() as u64);
            let run;
            (run, out) = out.split_at_mut(before_wrap as usize);
            for (index, slot) in run.iter_mut().enumerate() {
                *slot = value + W::from(index as u32);
            }
            value = W::ZERO;
        }
    }

    /// `first`, `first` + 2 and so on, which are all below the modulus.
    pub fn count_odd<W: Word>(&self, out: &mut [W], first: usize) {
        self.vectorised(
            #[inline(always)]
            || {
                for (index, slot) in out.iter_mut().enumerate() {
                    *slot = W::from((first + 2 * index) as u32);
                }
            },
        );
    }

    /// Pairs each entry of `first` with half of that of `doubled`. The modulus is odd.
    pub fn pair_with_halves<W: Word>(&self, out: &mut [[W; 2]], first: &[W], doubled: &[W]) {
        let modulus = self.modulus::<W>();
        self.vectorised(
            #[inline(always)]
            || {
                for (pair, (&first, &doubled)) in out.iter_mut().zip(first.iter().zip(doubled)) {
                    *pair = [first, modulus.halve(doubled)];
                }
            },
        );
    }

    /// Replaces each word by its residue.
    pub fn reduce<W: Word>(&self, data: &mut [W]) {
        self.reduce_biased(data, 0, |word, _| word.widen());
    }

    pub fn reduce_signed<W: Word>(&self, out: &mut [W], integers: &[i64]) {
        self.reduce_biased(out, SIGN_BIAS, |_, index| integers[index] as u64 ^ SIGN_BIAS);
    }

    /// Replaces each entry by the residue of `biased(entry, index)` − `bias`.
    #[inline]
    fn reduce_biased<W: Word>(&self, out: &mut [W], bias: u64, biased: impl Fn(W, usize) -> u64) {
        let modulus = self.modulus::<W>();
        let radix = modulus.reduce(1 << DIGIT_BITS);
        let weights = [W::ONE, radix, modulus.mul(radix, radix), W::ZERO].map(W::widen);
        let mut digits = [[0u32; ROW]; 3];
        let biases = [modulus.reduce(bias); ROW];
        for (row, out) in out.chunks_mut(ROW).enumerate() {
            self.vectorised(
                #[inline(always)]
                || {
                    for (index, &old) in out.iter().enumerate() {
                        let integer = biased(old, row * ROW + index);
                        for (place, digits) in (0..).zip(&mut digits) {
                            digits[index] = (integer >> (place * DIGIT_BITS)) as u32 % (1 << DIGIT_BITS);
                        }
                    }
                },
            );
            self.combine(out, Mode::Set, &digits.each_ref().map(|digits| &digits[..]), &weights);
            if bias != 0 {
                self.merge(out, Mode::Subtract, Some(&biases));
            }
        }
    }
}
