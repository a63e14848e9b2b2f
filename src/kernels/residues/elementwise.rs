//! Operations on arrays entry by entry. An absent operand is the output itself; none is shorter than it.

use super::arithmetic::{FULL_VALUES, Residues, SMALL_VALUES};
use super::dispatch::{try_512_bit_lanes, with_residues64};
use super::{Kernels, with_residues};
use crate::base::FOR_SPEED;
use crate::base::pool::{MAX_TASKS, Workers};
use crate::base::slices::clip;
use crate::base::word::Word;
use crate::kernels::MAX_PRIMES;
use crate::kernels::Mode;
use crate::kernels::merge::map_words;
use crate::modular::Modulus;
#[cfg(zpx_vector = "avx2")]
use crate::simd::Native;
use crate::simd::{IntLanes, Lanes, MAX_LANES, Scalar, prefetch_past};

/// Up to this many words, entering a kernel costs more than it saves.
const FEW_WORDS: usize = 4;

/// Up to this many words, a plain loop checks the inputs in less time than entering a kernel takes.
const FEW_INPUTS: usize = 26;

/// From this length, a row is faster in 512-bit lanes.
#[cfg(zpx_vector = "avx2")]
const LONG_ROW: usize = 32;
/// The bits of a digit in `u32` and in `u64`.
const DIGIT_BITS: [u32; 2] = [30, 50];

impl Kernels {
    /// Runs a plain loop where the compiler may vectorise it.
    #[inline(always)]
    pub fn vectorised<R>(&self, body: impl FnOnce() -> R) -> R {
        match self.native {
            Some(native) => native.run(body),
            None => body(),
        }
    }

    #[inline(always)]
    pub fn modulus<W: Word>(&self) -> Modulus<W> {
        self.wide.modulus.narrowed()
    }

    /// For assertions.
    #[inline(never)]
    pub(super) fn are_residues<W: Word>(&self, words: &[W]) -> bool {
        words.iter().all(|word| word.widen() < self.wide.modulus.value)
    }

    #[inline(always)]
    pub fn all_up_to<W: Word, const N: usize>(
        &self,
        inputs: [&[W]; N],
        largest: W,
        workers: Option<&Workers<'_>>,
    ) -> bool {
        if N == 0 || FOR_SPEED && inputs.iter().map(|input| input.len()).sum::<usize>() <= FEW_INPUTS {
            return inputs.iter().all(|input| few_up_to(input, largest));
        }
        // The copy is made only here, so that short calls keep the slices in registers.
        match workers {
            Some(&workers) => self.all_up_to_in_tasks(&{ inputs }, largest, workers),
            None => self.many_up_to(&{ inputs }, largest),
        }
    }

    #[inline(never)]
    fn all_up_to_in_tasks<W: Word>(&self, inputs: &[&[W]], largest: W, workers: Workers<'_>) -> bool {
        // One thread reads up to a megabyte in less time than a call to the pool takes.
        if inputs.iter().map(|input| size_of_val(*input)).sum::<usize>() < 1 << 20 {
            return self.many_up_to(inputs, largest);
        }
        let mut verdicts = [false; MAX_TASKS / 2];
        workers.each(&mut verdicts, |index, verdict| {
            *verdict = inputs.iter().all(|input| {
                let len = input.len().div_ceil(MAX_TASKS / 2);
                self.many_up_to(&[clip(input, index * len, (index + 1) * len)], largest)
            });
        });
        !verdicts.contains(&false)
    }

    #[inline(never)]
    fn many_up_to<W: Word>(&self, inputs: &[&[W]], largest: W) -> bool {
        match self.native {
            #[cfg(zpx_vector = "avx2")]
            Some(Native { avx512: Some(lanes), .. }) if W::BITS == 32 && inputs[0].len() >= LONG_ROW => {
                all_up_to(lanes, inputs, largest)
            }
            #[cfg(zpx_vector = "avx2")]
            Some(Native { ifma: Some(lanes), .. }) if W::BITS == 64 && inputs[0].len() >= LONG_ROW / 2 => {
                all_up_to(lanes, inputs, largest)
            }
            #[cfg(zpx_vector)]
            Some(native) if W::BITS == 32 => all_up_to(native.u32(), inputs, largest),
            #[cfg(zpx_vector)]
            Some(native) => all_up_to(native.u64(), inputs, largest),
            _ => all_up_to(Scalar::<W>::default(), inputs, largest),
        }
    }

    pub fn merge<W: Word>(&self, out: &mut [W], mode: Mode, a: Option<&[W]>) {
        debug_assert!(self.are_residues(&a.unwrap_or(out)[..out.len()]));
        with_residues!(W, self, |residues| {
            let (lanes, zero) = (residues.lanes(), residues.lanes().zero());
            match a {
                Some(a) => map_words(
                    lanes,
                    out,
                    mode.reads(),
                    [a],
                    #[inline(always)]
                    |old, [a]| residues.merge(mode, old, lanes.load_words(a)),
                ),
                None => map_own(
                    lanes,
                    out,
                    #[inline(always)]
                    |old| residues.merge(mode, if mode.reads() { old } else { zero }, old),
                ),
            }
        });
    }

    #[inline]
    pub fn scale<W: Word>(&self, data: &mut [W], factor: W) {
        if factor == W::ONE {
            return;
        }
        if FOR_SPEED && data.len() <= FEW_WORDS {
            return data.iter_mut().for_each(|word| *word = self.modulus().mul(factor, *word));
        }
        self.scale_many(data, factor);
    }

    #[inline(never)]
    fn scale_many<W: Word>(&self, data: &mut [W], factor: W) {
        debug_assert!(self.are_residues(data) && self.are_residues(&[factor]));
        try_512_bit_lanes!(self, if data.len() >= LONG_ROW, narrow: false, limbed: W::BITS == 64, |residues| scale(residues, data, factor));
        with_residues!(W, self, |residues| scale(residues, data, factor));
    }

    #[inline]
    pub fn mul<W: Word>(&self, data: &mut [W], factors: &[W]) {
        if FOR_SPEED && data.len() <= FEW_WORDS {
            return data
                .iter_mut()
                .zip(factors)
                .for_each(|(word, &factor)| *word = self.modulus().mul(factor, *word));
        }
        self.mul_pairs(data, factors);
    }

    #[inline(never)]
    fn mul_pairs<W: Word>(&self, data: &mut [W], factors: &[W]) {
        debug_assert!(self.are_residues(data) && self.are_residues(&factors[..data.len()]));
        with_residues!(W, self, |residues| {
            map_words(
                residues.lanes(),
                data,
                true,
                [factors],
                #[inline(always)]
                |old, [factors]| residues.mul(old, residues.lanes().load_words(factors)),
            );
        });
    }

    #[cfg(feature = "capi")]
    pub fn square<W: Word>(&self, data: &mut [W]) {
        with_residues!(W, self, |residues| map_own(
            residues.lanes(),
            data,
            #[inline(always)]
            |old| residues.mul(old, old)
        ));
    }

    /// Merges `row` times `factor` into `out`.
    pub fn add_multiple<W: Word>(&self, out: &mut [W], mode: Mode, row: &[W], factor: W) {
        if factor == W::ONE {
            return self.merge(out, mode, Some(row));
        }
        debug_assert!(self.are_residues(&row[..out.len()]) && self.are_residues(&[factor]));
        try_512_bit_lanes!(self, if out.len() >= LONG_ROW, narrow: false, limbed: W::BITS == 64, |residues| add_multiple(residues, out, mode, row, factor));
        with_residues!(W, self, |residues| add_multiple(residues, out, mode, row, factor));
    }

    /// Adds Σ rows[i]·weights[i] to `out`.
    pub fn add_combination<W: Word>(&self, out: &mut [W], rows: [&[W]; 3], weights: [W; 3]) {
        debug_assert!(
            rows.iter().all(|row| self.are_residues(&row[..out.len()])) && self.are_residues(&weights)
        );
        let weights = &weights.map(W::widen);
        with_residues!(W, self, |residues| combine(residues, out, Mode::Add, rows, weights, FULL_VALUES));
    }

    /// Merges Σ digits[i]·weights[i] into `out`. The digits fit [`DIGIT_BITS`].
    pub fn combine<W: Word, D: Word>(
        &self,
        out: &mut [W],
        mode: Mode,
        digits: &[&[D]],
        weights: &[u64; MAX_PRIMES],
    ) {
        debug_assert!(digits.iter().all(|row| {
            row[..out.len()].iter().all(|digit| digit.widen() >> DIGIT_BITS[size_of::<D>() / 8] == 0)
        }));
        match *digits {
            [a] => self.combine_exactly(out, mode, [a], weights),
            [a, b] => self.combine_exactly(out, mode, [a, b], weights),
            // Two 50-bit primes hold every sum of products of 32-bit words.
            [a, b, c] if const { W::BITS >= D::BITS } => self.combine_exactly(out, mode, [a, b, c], weights),
            [a, b, c, d] if const { W::BITS + D::BITS == 128 } => {
                self.combine_exactly(out, mode, [a, b, c, d], weights)
            }
            _ => unreachable!("no set has this many primes"),
        }
    }

    fn combine_exactly<W: Word, D: Word, const N: usize>(
        &self,
        out: &mut [W],
        mode: Mode,
        digits: [&[D]; N],
        weights: &[u64],
    ) {
        try_512_bit_lanes!(self, if out.len() >= LONG_ROW, narrow: D::BITS == 32, limbed: W::BITS == 64 && D::BITS == 64, |residues| {
            combine(residues, out, mode, digits, weights, SMALL_VALUES)
        });
        if const { D::BITS == 32 } {
            with_residues!(W, self, |residues| combine(residues, out, mode, digits, weights, SMALL_VALUES));
        } else {
            with_residues64!(W, self, |residues| combine(residues, out, mode, digits, weights, SMALL_VALUES));
        }
    }
}

/// Checks the words in pairs. The last word is checked first, in case the length is odd.
#[inline(always)]
fn few_up_to<W: Word>(input: &[W], largest: W) -> bool {
    input.last().is_none_or(|&last| last <= largest)
        && input.as_chunks().0.iter().all(|&[a, b]| a <= largest && b <= largest)
}

#[inline(always)]
fn all_up_to<L: IntLanes, W: Word>(lanes: L, inputs: &[&[W]], largest: W) -> bool {
    kernel!(lanes, {
        let mut faults = lanes.zero();
        let largest = lanes.splat_word(largest);
        let one = lanes.splat_word(W::ONE);
        for input in inputs {
            // Runs of 32 words come first, each with a prefetch.
            let (lines, rest) = input.as_chunks::<32>();
            for line in lines {
                prefetch_past(line);
                for run in line.chunks_exact(L::LANES) {
                    faults = lanes.unpacked_64(
                        lanes.add(faults, lanes.where_less(largest, lanes.load_words(run), one)),
                    );
                }
            }
            for run in rest.chunks_exact(L::LANES) {
                faults = lanes.add(faults, lanes.where_less(largest, lanes.load_words(run), one));
            }
            // This may count a fault twice. No count wraps: there are at most three inputs of `MAX_LEN` words.
            let last = lanes.load_some(&input[input.len().saturating_sub(L::LANES)..]);
            faults = lanes.add(faults, lanes.where_less(largest, last, one));
        }
        let mut counts = [W::ZERO; MAX_LANES];
        lanes.store_words(&mut counts, faults);
        counts.into_iter().fold(W::ZERO, |any, count| any | count) == W::ZERO
    })
}

#[inline(always)]
fn scale<R: Residues, W: Word>(residues: R, data: &mut [W], factor: W) {
    let factor = residues.factor(residues.lanes().splat_word(factor));
    map_own(
        residues.lanes(),
        data,
        #[inline(always)]
        |old| residues.scale(old, factor),
    );
}

#[inline(always)]
fn add_multiple<R: Residues, W: Word>(residues: R, out: &mut [W], mode: Mode, row: &[W], factor: W) {
    let lanes = residues.lanes();
    let factor = residues.factor(residues.lanes().splat_word(factor));
    map_words(
        lanes,
        out,
        mode.reads(),
        [row],
        #[inline(always)]
        |old, [row]| residues.merge(mode, old, residues.scale(lanes.load_words(row), factor)),
    );
}

#[inline(always)]
fn map_own<L: Lanes, W: Word>(lanes: L, data: &mut [W], map: impl Fn(L::Vector) -> L::Vector) {
    map_words::<L, W, W, 0>(
        lanes,
        data,
        true,
        [],
        #[inline(always)]
        |old, []| map(old),
    );
}

#[inline(always)]
fn combine<R: Residues, W: Word, D: Word, const N: usize>(
    residues: R,
    out: &mut [W],
    mode: Mode,
    digits: [&[D]; N],
    weights: &[u64],
    small: bool,
) {
    let lanes = residues.lanes();
    let mut prepared = [residues.raw_weight(0); N];
    for (slot, &weight) in prepared.iter_mut().zip(weights) {
        *slot = residues.weight(weight);
    }
    map_words(
        lanes,
        out,
        mode.reads(),
        digits,
        #[inline(always)]
        |old, windows| {
            let mut digits = [lanes.zero(); N];
            for (digit, window) in digits.iter_mut().zip(windows) {
                *digit = lanes.load_words(window);
            }
            residues.merge(mode, old, residues.weighted_sum(digits, prepared, small))
        },
    );
}
