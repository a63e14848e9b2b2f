//! Moving coefficients about, with no arithmetic.

use crate::base::word::Word;

/// `poly` without its high zeros.
#[inline]
pub(crate) fn trim<W: Word>(poly: &[W]) -> &[W] {
    if poly.last() == Some(&W::ZERO) { trim_zeros(poly) } else { poly }
}

#[inline(never)]
fn trim_zeros<W: Word>(poly: &[W]) -> &[W] {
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

/// The terms of a product of polynomials of these lengths.
#[inline]
pub(crate) fn product_len(a_len: usize, b_len: usize) -> usize {
    if a_len == 0 || b_len == 0 { 0 } else { a_len.saturating_add(b_len - 1) }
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

/// Whether the terms are the same. It stays clear of `bcmp`, which a host need not have.
pub(crate) fn equal<W: Word>(a: &[W], b: &[W]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a == b)
}
