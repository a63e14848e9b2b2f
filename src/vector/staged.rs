//! Schoolbook products in vector lanes, from copies of the operands that are padded with zeros.

use super::Mode;
use super::residues::{Element, Residues, Vector};
use crate::simd::{Lanes, MAX_LANES};
use crate::slices::clip;
use crate::word::Word;

/// One pass takes this many terms of the short operand, and gives this many of the product.
const SPAN: usize = 64;
const TILE: usize = 128;

/// Long sums of products, with delayed reduction.
pub(super) trait Sums: Residues {
    type Sum: Copy;

    fn empty_sum(self) -> Self::Sum;
    fn accumulate(self, sum: Self::Sum, a: Vector<Self>, splat: Vector<Self>) -> Self::Sum;
    /// How many products an empty or folded sum has room for.
    fn room(self) -> usize;
    fn fold(self, sum: Self::Sum) -> Self::Sum;
    fn finish(self, sum: Self::Sum) -> Vector<Self>;
}

/// Copies words into lanes, followed by at least a vector of zeros.
#[inline(always)]
fn stage<L: Lanes, W: Word>(lanes: L, to: &mut [L::Element], from: &[W]) {
    let (whole, tail) = from.split_at(from.len() - from.len() % L::LANES);
    let (to, rest) = to.split_at_mut(whole.len());
    for (slot, words) in to.chunks_exact_mut(L::LANES).zip(whole.chunks_exact(L::LANES)) {
        lanes.store(slot, lanes.load_words(words));
    }
    lanes.store(rest, lanes.load_some(tail));
    lanes.store(&mut rest[L::LANES..], lanes.zero());
}

/// Neighbouring vectors of the product that are summed together, to share their factors and their loop.
const WIDTH: usize = 2;
const PADDING: usize = WIDTH * MAX_LANES;

#[inline(always)]
pub(super) fn convolve<R: Sums, W: Word>(
    residues: R,
    out: &mut [W],
    mode: Mode,
    a: &[W],
    b: &[W],
    start: usize,
) {
    let (lanes, width) = (residues.lanes(), WIDTH * R::LANES);
    // Part of a, between zeros.
    let mut staged = [Element::<R>::default(); PADDING + SPAN + TILE + 2 * PADDING];
    let mut factors = [Element::<R>::default(); SPAN + PADDING];
    for (tile, out) in out.chunks_mut(TILE).enumerate() {
        let (degree, mut mode) = (start + tile * TILE, mode);
        let relevant = (degree + 1).saturating_sub(a.len()).min(b.len() - 1);
        for (span, b) in clip(b, relevant, (degree + out.len()).max(relevant + 1)).chunks(SPAN).enumerate() {
            let lowest = relevant + span * SPAN;
            let skipped = (degree + 1).saturating_sub(lowest + b.len());
            let a = clip(a, skipped, (degree + out.len()).saturating_sub(lowest));
            stage(lanes, &mut staged[PADDING..], a);
            lanes.store(&mut staged[PADDING + a.len() + R::LANES..], lanes.zero());
            stage(lanes, &mut factors, b);
            for (index, out) in out.chunks_mut(width).enumerate() {
                // Factor j meets the window of a that ends just before index `reach` − j.
                let reach = (degree + (index + 1) * width).saturating_sub(lowest + skipped);
                let (from, to) = ((reach + 1).saturating_sub(a.len() + width), reach.min(b.len()));
                let mut sums = [residues.empty_sum(); WIDTH];
                if from < to {
                    dot(residues, &mut sums, &staged[PADDING + reach + 1 - to - width..], &factors[from..to]);
                }
                for (place, sum) in sums.into_iter().enumerate() {
                    if let Some(slot @ [_, ..]) = out.get_mut(place * R::LANES..) {
                        let old = if mode.reads() { lanes.load_some(slot) } else { lanes.zero() };
                        lanes.store_some(slot, residues.merge(mode, old, residues.finish(sum)));
                    }
                }
            }
            mode = mode.continued();
        }
    }
}

/// Adds each window times the factor that is as far from the end as the window is from the start.
#[inline(always)]
fn dot<R: Sums>(residues: R, sums: &mut [R::Sum; WIDTH], terms: &[Element<R>], factors: &[Element<R>]) {
    let (lanes, width, mut terms, mut factors) = (residues.lanes(), WIDTH * R::LANES, terms, factors);
    loop {
        let (rest, run) = factors.split_at(factors.len().saturating_sub(residues.room()));
        let reached = &terms[..run.len() + width - 1];
        for (index, &factor) in run.iter().rev().enumerate() {
            // SAFETY: index + width ≤ run.len() − 1 + width, the length of `reached`.
            let window = unsafe { reached.get_unchecked(index..index + width) };
            for (place, sum) in sums.iter_mut().enumerate() {
                *sum =
                    residues.accumulate(*sum, lanes.load(&window[place * R::LANES..]), lanes.splat(factor));
            }
        }
        if rest.is_empty() {
            return;
        }
        for sum in sums.iter_mut() {
            *sum = residues.fold(*sum);
        }
        (terms, factors) = (&terms[run.len()..], rest);
    }
}
