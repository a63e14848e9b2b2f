//! Steps on matching parts of a node's two halves: one layer, and what the truncated transforms solve for.

use super::field::{Element, Field};
use super::prime::Prime;
use crate::simd::Lanes;

#[inline(always)]
pub(super) fn halves<T>(data: &mut [T]) -> (&mut [T], &mut [T]) {
    data.split_at_mut(data.len() / 2)
}

/// A kernel that runs the `let` statements once, then replaces each pair of vectors from `low` and `high` by what the
/// closure returns. If the closure has one parameter it gets the low vector, and `high` is only written.
macro_rules! map_rows {
    ($field:ident, $low:expr, $high:expr, $(let $name:pat = $setup:expr;)* |$x:ident $(, $y:ident)?| $image:expr) => {{
        let (low, high) = (&mut *$low, &mut *$high);
        debug_assert!(low.len() == high.len() && low.len().is_multiple_of(F::LANES));
        kernel!($field.lanes(), {
            $(let $name = $setup;)*
            for (low, high) in low.chunks_exact_mut(F::LANES).zip(high.chunks_exact_mut(F::LANES)) {
                let $x = $field.lanes().unpacked_64($field.load(low));
                $(let $y = $field.load(high);)?
                let image = $image;
                $field.store(low, image.0);
                $field.store(high, image.1);
            }
        })
    }};
}

/// The same run of terms in the low and the high half of `node`.
pub(super) struct Halves<'a, F: Field> {
    pub low: &'a mut [Element<F>],
    pub high: &'a mut [Element<F>],
    pub node: usize,
}

/// Whether a truncated transform must also leave the coefficients past its length, for its caller to read.
#[derive(Clone, Copy)]
pub(super) enum Tail {
    Discard,
    Keep,
}

/// One forward layer.
pub(super) fn forward<F: Field>(field: F, prime: Prime<'_>, Halves { low, high, node }: Halves<'_, F>) {
    map_rows!(field, low, high, let twiddle = field.forward_twiddle(prime, node); |x, y| field.forward(x, y, twiddle));
}

/// Undoes [`forward`] but for a factor of 2.
pub(super) fn inverse<F: Field>(field: F, prime: Prime<'_>, Halves { low, high, node }: Halves<'_, F>) {
    if node == 0 {
        return map_rows!(field, low, high, |x, y| (
            field.tighten(field.add(x, y)),
            field.tighten(field.sub(x, y))
        ));
    }
    map_rows!(field, low, high, let twiddle = field.inverse_twiddle(prime, node); |x, y| field.inverse(x, y, twiddle));
}

/// For a node whose high coefficients are zero. Takes the left child's coefficients in `low`. Leaves the node's low
/// ones in `low`, and the right child's in `high`.
pub(super) fn unwrap<F: Field>(field: F, low: &mut [Element<F>], high: &mut [Element<F>]) {
    map_rows!(field, low, high, |left| {
        let left = field.settle(left);
        (field.add(left, left), left)
    });
}

/// Takes the node's coefficients. Leaves the left child's in `low`, at half the scale, and does not change `high`.
pub(super) fn fold_left<F: Field>(field: F, prime: Prime<'_>, Halves { low, high, node }: Halves<'_, F>) {
    map_rows!(field, low, high,
        let twiddle = field.forward_twiddle(prime, node);
        let halve = field.twiddle(&prime.constants.half);
        |x, y| (field.mul(field.add(x, field.mul(y, twiddle)), halve), y)
    );
}

/// Takes the left child's coefficients in `low`, and the node's high ones in `high`. Leaves the node's low ones in
/// `low`, and the right child's in `high`.
pub(super) fn solve_low<F: Field>(field: F, prime: Prime<'_>, Halves { low, high, node }: Halves<'_, F>) {
    map_rows!(field, low, high, let twiddle = field.forward_twiddle(prime, node); |left, y| {
        let left = field.settle(left);
        let right = field.tighten(field.sub(left, field.mul(y, twiddle)));
        (field.tighten(field.add(left, right)), right)
    });
}

/// For a node whose right child is zero. Takes the left child's coefficients in `low`, and leaves the node's in both.
pub(super) fn unfold_left<F: Field>(field: F, prime: Prime<'_>, Halves { low, high, node }: Halves<'_, F>) {
    map_rows!(field, low, high,
        let twiddle = field.inverse_twiddle(prime, node);
        let halve = field.twiddle(&prime.constants.half);
        |left| {
            let x = field.mul(left, halve);
            (x, field.mul(field.sub(field.lanes().zero(), x), twiddle))
        }
    );
}

/// Takes the node's low coefficients in `low`, and the right child's in `high`. Leaves the left child's in `low` and,
/// with [`Tail::Keep`], the node's high ones in `high`.
pub(super) fn solve_left<F: Field>(
    field: F,
    prime: Prime<'_>,
    Halves { low, high, node }: Halves<'_, F>,
    tail: Tail,
) {
    map_rows!(field, low, high, let twiddle = field.inverse_twiddle(prime, node); |x, right| {
        let x = field.tighten(x);
        let gap = field.tighten(field.sub(field.tighten(right), x));
        (field.sub(x, gap), if matches!(tail, Tail::Keep) { field.mul(gap, twiddle) } else { right })
    });
}
