//! Schoolbook products.

use super::residues::Residues;
use super::{Kernels, Mode, map_words, with_residues};
use crate::simd::Lanes;
use crate::word::Word;

/// With fewer outputs or products than these, filling the lanes costs more than it saves.
#[cfg(zpx_vector)]
const FEW_OUTPUTS: usize = 3;
#[cfg(zpx_vector)]
const FEW_PRODUCTS: usize = 24;

/// One step of Euclid's algorithm without a division: row ← `keep`·row + (`low` + `high`·x)·other.
#[derive(Clone, Copy)]
pub(crate) struct Elimination<W> {
    pub keep: W,
    pub low: W,
    pub high: W,
}

impl Kernels {
    /// Merges the coefficients of a·b from degree `start` into `out`. `b` is not empty, and best the shorter.
    pub fn convolve<W: Word>(&self, out: &mut [W], mode: Mode, a: &[W], b: &[W], start: usize) {
        #[cfg(zpx_vector)]
        if let Some(native) = self.native
            && out.len() >= FEW_OUTPUTS
            && out.len() * b.len().min(a.len()) >= FEW_PRODUCTS
        {
            use super::{float, narrow::Narrow, staged};
            if let Some(modulus) = self.narrow {
                let residues = Narrow { lanes: native.u32(), modulus };
                return kernel!(native.u32(), staged::convolve(residues, out, mode, a, b, start));
            }
            if W::BITS == 64 && self.reciprocal.is_some() {
                let residues = float::residues(native.f64(), self);
                return kernel!(native.f64(), staged::convolve(residues, out, mode, a, b, start));
            }
        }
        let modulus = self.wide;
        self.vectorised(
            #[inline(always)]
            move || {
                for (slot, degree) in out.iter_mut().zip(start..) {
                    let (to, from) = (a.len().min(degree + 1), (degree + 1).saturating_sub(b.len()));
                    let (a, b) = if from < to {
                        (&a[from..to], &b[degree + 1 - to..=degree - from])
                    } else {
                        (&a[..0], b)
                    };
                    let (old, sum) =
                        (if mode.reads() { slot.widen() } else { 0 }, modulus.reversed_dot(W::ZERO, a, b));
                    *slot = W::truncate(modulus.merge(mode, old, sum.widen()));
                }
            },
        );
    }

    /// Each `other` starts one degree below its row.
    pub fn eliminate<W: Word>(&self, step: Elimination<W>, rows: &mut [(&mut [W], &[W])]) {
        let small = self.narrow.map_or(self.wide.shift, |_| self.wide.shift - 32) >= 2;
        with_residues!(W, self, |residues| {
            let (lanes, mut weights) = (residues.lanes(), [residues.lanes().zero(); 3]);
            for (weight, value) in weights.iter_mut().zip([step.keep, step.high, step.low]) {
                *weight = residues.weight(value.widen());
            }
            for (row, other) in rows.iter_mut().filter(|(row, _)| !row.is_empty()) {
                map_words(
                    lanes,
                    row,
                    true,
                    [other, &other[1..]],
                    #[inline(always)]
                    |old, [below, level]| {
                        residues.weighted_sum(
                            [old, lanes.load_words(below), lanes.load_words(level)],
                            weights,
                            small,
                        )
                    },
                );
            }
        });
    }
}
