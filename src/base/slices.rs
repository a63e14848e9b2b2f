//! Moving coefficients about, with no arithmetic.

use crate::base::word::Word;

/// `poly` without its high zeros.
#[inline]
pub(crate) fn trim<W: Word>(poly: &[W]) -> &[W] {
    const RUN: usize = 16;
    let mut rest = poly;
    while let [.., last] = rest {
        if *last != W::ZERO {
            break;
        }
        rest = match rest.split_last_chunk::<RUN>() {
            Some((lower, run)) if run.iter().fold(W::ZERO, |any, &x| any | x) == W::ZERO => lower,
            _ => &rest[..rest.len() - 1],
        };
    }
    rest
}

/// The entries of `items` from `start` up to `end`, as far as they exist.
#[inline]
pub(crate) fn clip<T>(items: &[T], start: usize, end: usize) -> &[T] {
    items.get(start..end.min(items.len())).unwrap_or_default()
}

/// The coefficient of x^`degree`.
#[inline]
pub(crate) fn coefficient<W: Word>(poly: &[W], degree: usize) -> W {
    poly.get(degree).copied().unwrap_or_default()
}

/// Zeroes `out` from `len` on, and returns what comes before.
#[inline]
pub(crate) fn zero_past<T: Copy + Default>(out: &mut [T], len: usize) -> &mut [T] {
    let (head, tail) = out.split_at_mut(len.min(out.len()));
    if !tail.is_empty() {
        tail.fill(T::default());
    }
    head
}

/// As much of `items` as fits, then zeros.
#[inline]
pub(crate) fn copy_padded<T: Copy + Default>(out: &mut [T], items: &[T]) {
    let head = zero_past(out, items.len());
    head.copy_from_slice(&items[..head.len()]);
}

pub(crate) fn copy_reversed<T: Copy>(out: &mut [T], items: &[T]) {
    for (target, &item) in out.iter_mut().zip(items.iter().rev()) {
        *target = item;
    }
}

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

/// Whether the terms are the same. It stays clear of `bcmp`, which a host need not have.
pub(crate) fn equal<W: Word>(a: &[W], b: &[W]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a == b)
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
        let (lowest, start) = (data[first], shift + first * step);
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
