//! The structure of a polynomial: its low zeros, its few terms, the step between its exponents. Every search here
//! ends at once on dense input.

use super::FOR_SPEED;
use super::slices::{clip, zero_past};
use super::word::Word;

/// The number of low zeros: the length itself for zero.
#[inline]
pub(crate) fn valuation<W: Word>(poly: &[W]) -> usize {
    const RUN: usize = 16;
    if poly.first() != Some(&W::ZERO) {
        return 0;
    }
    let is_zero = |run: &&[W; RUN]| run.iter().fold(W::ZERO, |any, &x| any | x) == W::ZERO;
    let skipped = RUN * poly.as_chunks().0.iter().take_while(is_zero).count();
    skipped + poly[skipped..].iter().take_while(|&&term| term == W::ZERO).count()
}

/// The degrees of the non-zero terms, rising.
fn degrees<W: Word>(poly: &[W]) -> impl Iterator<Item = usize> {
    let from = |start: usize| Some(start + valuation(&poly[start..])).filter(|&degree| degree < poly.len());
    core::iter::successors(from(0), move |&degree| from(degree + 1))
}

/// The most terms of a sparse polynomial. A pass for each costs about as much as the fastest transforms do.
const FEW: usize = 8;

/// The degrees of a sparse polynomial's terms, rising.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Support {
    degrees: [u32; FEW],
    count: u32,
}

impl Support {
    #[inline(always)]
    pub fn of<W: Word>(poly: &[W]) -> Option<Self> {
        let is_full = |low: &[W; FEW + 1]| low.iter().fold(true, |all, &term| all & (term != W::ZERO));
        if !FOR_SPEED || poly.first_chunk().is_some_and(is_full) { None } else { Self::search(poly) }
    }

    fn search<W: Word>(poly: &[W]) -> Option<Self> {
        let count = |low: &[W; 4 * FEW]| low.iter().filter(|&&term| term != W::ZERO).count();
        if poly.first_chunk().is_some_and(|low| count(low) > FEW) {
            return None;
        }
        let mut support = Self { degrees: [0; FEW], count: 0 };
        for degree in degrees(poly) {
            *support.degrees.get_mut(support.count as usize)? = degree as u32;
            support.count += 1;
        }
        Some(support)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator {
        self.degrees[..self.count as usize].iter().map(|&degree| degree as usize)
    }
}

/// The largest k for which `poly` is a polynomial in x^k, or 0 for a constant.
pub(crate) fn step<W: Word>(poly: &[W]) -> usize {
    let (mut step, mut last) = (0, 0);
    for degree in degrees(poly) {
        let mut gap = degree - last;
        while gap != 0 && gap != step {
            (step, gap) = (gap, step % gap);
        }
        if step == 1 {
            break;
        }
        last = degree;
    }
    step
}

/// From a(x) at the start of `data` to a(x^`step`)·x^`shift`, as far as it fits.
pub(crate) fn inflate<W: Word>(data: &mut [W], step: usize, shift: usize) {
    let (mut end, count) = (data.len(), data.len().saturating_sub(shift).div_ceil(step));
    if step == 1 {
        data.copy_within(..count, end - count);
        return data[..end - count].fill(W::ZERO);
    }
    // Each round moves the terms whose places lie past all the terms that are left.
    let mut left = count;
    while left > 0 {
        let first = left.saturating_sub(shift).div_ceil(step).min(left - 1);
        let lowest = data[first];
        let start = shift + first * step;
        let (sources, places) = data[..end].split_at_mut(start);
        places.fill(W::ZERO);
        places[0] = lowest;
        for (place, &term) in places.iter_mut().step_by(step).zip(clip(sources, first, left)) {
            *place = term;
        }
        (left, end) = (first, start);
    }
    data[..end].fill(W::ZERO);
}

/// Every `step`-th term of `poly`, as many as fit, then zeros.
pub(crate) fn deflate<W: Word>(out: &mut [W], poly: &[W], step: usize) {
    for (slot, &term) in zero_past(out, poly.len().div_ceil(step)).iter_mut().zip(poly.iter().step_by(step)) {
        *slot = term;
    }
}
