//! Schoolbook products.

use super::residues::{Residues, Vector};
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
        if out.len() >= FEW_OUTPUTS && out.len() * b.len().min(a.len()) >= FEW_PRODUCTS {
            return with_residues!(
                W,
                self,
                |residues| super::staged::convolve(residues, out, mode, a, b, start),
                else self.convolve_words(out, mode, a, b, start)
            );
        }
        self.convolve_words(out, mode, a, b, start);
    }

    /// Each `other` starts one degree below its row.
    pub fn eliminate<W: Word>(&self, step: Elimination<W>, rows: &mut [(&mut [W], &[W])]) {
        let bits = 64 - self.wide.modulus.shift;
        with_residues!(W, self, |residues| {
            let mut weights = [residues.lanes().zero(); 3];
            for (weight, value) in weights.iter_mut().zip([step.keep, step.high, step.low]) {
                *weight = residues.weight(value.widen());
            }
            for (row, other) in rows.iter_mut().filter(|(row, _)| !row.is_empty()) {
                if bits <= residues.small_bits() {
                    eliminate(residues, row, other, weights, true);
                } else {
                    eliminate(residues, row, other, weights, false);
                }
            }
        });
    }
}

#[inline(always)]
fn eliminate<R: Residues, W: Word>(
    residues: R,
    row: &mut [W],
    other: &[W],
    weights: [Vector<R>; 3],
    small: bool,
) {
    let lanes = residues.lanes();
    map_words(
        lanes,
        row,
        true,
        [other, &other[1..]],
        #[inline(always)]
        |old, [below, level]| {
            residues.weighted_sum([old, lanes.load_words(below), lanes.load_words(level)], weights, small)
        },
    );
}
