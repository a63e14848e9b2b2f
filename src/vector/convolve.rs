//! Schoolbook products.

use super::residues::{Element, Residues};
use super::{Kernels, Mode, map_words, with_residues};
use crate::simd::{Lanes, MAX_LANES};
use crate::slices::clip;
use crate::word::Word;

/// One pass takes this many terms of the short operand, and gives this many of the product.
const SPAN: usize = if cfg!(zpx_vector) { 64 } else { 32 };
const TILE: usize = 2 * SPAN;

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
        with_residues!(W, self, |residues| convolve(residues, out, mode, a, b, start));
    }

    /// Each `other` starts one degree below its row.
    pub fn eliminate<W: Word>(&self, step: Elimination<W>, rows: &mut [(&mut [W], &[W])]) {
        with_residues!(W, self, |residues| {
            let lanes = residues.lanes();
            let (keep, low, high) =
                (lanes.splat_word(step.keep), lanes.splat_word(step.low), lanes.splat_word(step.high));
            let crowded = residues.room() < 3;
            for (row, other) in rows {
                map_words(
                    lanes,
                    row,
                    true,
                    #[inline(always)]
                    |old, offset| {
                        let mut sum = residues.accumulate(residues.empty_sum(), old, keep);
                        for (other, factor) in [(&other[offset..], high), (&other[offset + 1..], low)] {
                            sum = if crowded { residues.fold(sum) } else { sum };
                            sum = residues.accumulate(sum, lanes.load_some(other), factor);
                        }
                        residues.finish(sum)
                    },
                );
            }
        });
    }
}

/// Copies words into lanes, followed by at least a vector of zeros.
#[inline(always)]
fn stage<L: Lanes, W: Word>(lanes: L, to: &mut [L::Element], from: &[W]) {
    for (index, slot) in to.chunks_exact_mut(L::LANES).take(from.len().div_ceil(L::LANES) + 1).enumerate() {
        lanes.store(slot, lanes.load_some(from.get(index * L::LANES..).unwrap_or_default()));
    }
}

#[inline(always)]
fn convolve<R: Residues, W: Word>(residues: R, out: &mut [W], mode: Mode, a: &[W], b: &[W], start: usize) {
    let lanes = residues.lanes();
    // Part of a, between vectors of zeros.
    let mut staged = [Element::<R>::default(); MAX_LANES + SPAN + TILE + MAX_LANES];
    let mut factors = [Element::<R>::default(); SPAN];
    for (tile, out) in out.chunks_mut(TILE).enumerate() {
        let (degree, mut mode) = (start + tile * TILE, mode);
        let relevant = (degree + 1).saturating_sub(a.len()).min(b.len() - 1);
        for (span, b) in clip(b, relevant, (degree + out.len()).max(relevant + 1)).chunks(SPAN).enumerate() {
            let lowest = relevant + span * SPAN;
            let skipped = (degree + 1).saturating_sub(lowest + b.len());
            let a = clip(a, skipped, (degree + out.len()).saturating_sub(lowest));
            stage(lanes, &mut staged[MAX_LANES..], a);
            stage(lanes, &mut factors, b);
            map_words(
                lanes,
                out,
                mode.reads(),
                #[inline(always)]
                |old, offset| {
                    // Factor j meets the window of a that ends just before index `reach` − j.
                    let reach = (degree + offset + R::LANES).saturating_sub(lowest + skipped);
                    let (from, to) = ((reach + 1).saturating_sub(a.len() + R::LANES), reach.min(b.len()));
                    if from >= to {
                        return old;
                    }
                    let windows = &staged[MAX_LANES + reach + 1 - to - R::LANES..MAX_LANES + reach - from];
                    residues.merge(mode, old, residues.finish(dot(residues, windows, &factors[from..to])))
                },
            );
            mode = mode.continued();
        }
    }
}

/// The sum of each window times the factor that is as far from the end as the window is from the start.
#[inline(always)]
fn dot<R: Residues>(residues: R, mut windows: &[Element<R>], mut factors: &[Element<R>]) -> R::Sum {
    let (lanes, mut sum) = (residues.lanes(), residues.empty_sum());
    loop {
        let (rest, run) = factors.split_at(factors.len().saturating_sub(residues.room()));
        let reached = &windows[..run.len() + R::LANES - 1];
        for (index, &factor) in run.iter().rev().enumerate() {
            sum = residues.accumulate(sum, lanes.load(&reached[index..]), lanes.splat(factor));
        }
        if rest.is_empty() {
            return sum;
        }
        (sum, windows, factors) = (residues.fold(sum), &windows[run.len()..], rest);
    }
}
