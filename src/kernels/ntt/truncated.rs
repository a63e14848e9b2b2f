//! Transforms that compute only the first `len` values of a node, at a cost in proportion to `len`.
//!
//! [`forward`] and [`inverse`] are van der Hoeven's pair, for products of at most `len` terms.
//! [`forward_completed`] and [`inverse_padded`] are their duals, for middle products: the long operand gets
//! whatever terms past `len` make its other values vanish, so the product's other values vanish too, and
//! those extra terms reach none of the middle coefficients.

use super::field::{Element, Field};
use super::layers::{self, forward_rows, halves, inverse_rows, map_rows};
use super::prime::Prime;
use crate::simd::Lanes;

/// From all the coefficients to the first `len` values.
fn forward<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>], node: usize, len: usize) {
    if len >= data.len() {
        return layers::forward(field, prime, data, node);
    }
    let (low, high) = halves(data);
    forward_rows(field, prime, low, high, node);
    forward_children(field, prime, data, node, len);
}

/// [`forward`] after its first layer.
pub(super) fn forward_children<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    len: usize,
) {
    let (low, high) = halves(data);
    forward(field, prime, low, 2 * node, len);
    if len > low.len() {
        forward(field, prime, high, 2 * node + 1, len - low.len());
    }
}

/// From the first `len` values, more than half, of a polynomial of `len` terms to what `layers::inverse` gives.
pub(crate) fn inverse<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    len: usize,
) {
    if len == data.len() {
        return layers::inverse(field, prime, data, node);
    }
    let (low, high) = halves(data);
    let excess = len - low.len();
    layers::inverse(field, prime, low, 2 * node);
    let (unwrapped, tail) = (&mut low[excess..], &mut high[excess..]);
    kernel!(field.lanes(), {
        map_rows(
            field,
            unwrapped,
            tail,
            #[inline(always)]
            |left, _| {
                let left = field.settle(left);
                (field.add(left, left), left)
            },
        );
    });
    inverse_with_tail(field, prime, high, 2 * node + 1, excess);
    inverse_rows(field, prime, &mut low[..excess], &mut high[..excess], node);
}

/// The same where the coefficients from `len` on are not zero but given in place, tight, at the output's scale.
fn inverse_with_tail<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>], node: usize, len: usize) {
    let (low, high) = halves(data);
    let half = low.len();
    if len < half {
        let (first, second) = (&mut low[len..], &mut high[len..]);
        kernel!(field.lanes(), {
            let (twiddle, halve) = (field.forward_twiddle(prime, node), field.twiddle(&prime.constants.half));
            map_rows(
                field,
                first,
                second,
                #[inline(always)]
                |x, y| (field.mul(field.add(x, field.mul(y, twiddle)), halve), y),
            );
        });
        inverse_with_tail(field, prime, low, 2 * node, len);
        return solve_low(field, prime, &mut low[..len], &mut high[..len], node);
    }
    let excess = len - half;
    layers::inverse(field, prime, low, 2 * node);
    solve_low(field, prime, &mut low[excess..], &mut high[excess..], node);
    if excess > 0 {
        inverse_with_tail(field, prime, high, 2 * node + 1, excess);
        inverse_rows(field, prime, &mut low[..excess], &mut high[..excess], node);
    }
}

/// From the left child's coefficients and the node's high ones, to the node's low ones and the right child's.
fn solve_low<F: Field>(
    field: F,
    prime: Prime<'_>,
    low: &mut [Element<F>],
    high: &mut [Element<F>],
    node: usize,
) {
    kernel!(field.lanes(), {
        let twiddle = field.forward_twiddle(prime, node);
        map_rows(
            field,
            low,
            high,
            #[inline(always)]
            |left, y| {
                let left = field.settle(left);
                let right = field.tighten(field.sub(left, field.mul(y, twiddle)));
                (field.tighten(field.add(left, right)), right)
            },
        );
    });
}

/// From the first `len` coefficients to the first `len` values of the polynomial that starts with them and
/// whose other values are zero. With `keep_tail`, its other coefficients are left in place.
pub(super) fn forward_completed<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    len: usize,
    keep_tail: bool,
) {
    if len == data.len() {
        return layers::forward(field, prime, data, node);
    }
    let (low, high) = halves(data);
    let half = low.len();
    if len <= half {
        // The right child is zero.
        high[..len].fill(Element::<F>::default());
        solve_left(field, prime, &mut low[..len], &mut high[..len], node, true);
        forward_completed(field, prime, low, 2 * node, len, true);
        let (first, second) = (&mut low[len..], &mut high[len..]);
        return kernel!(field.lanes(), {
            let (twiddle, halve) = (field.inverse_twiddle(prime, node), field.twiddle(&prime.constants.half));
            map_rows(
                field,
                first,
                second,
                #[inline(always)]
                |left, _| {
                    let x = field.mul(left, halve);
                    (x, field.mul(field.sub(field.lanes().zero(), x), twiddle))
                },
            );
        });
    }
    let excess = len - half;
    forward_rows(field, prime, &mut low[..excess], &mut high[..excess], node);
    forward_completed(field, prime, high, 2 * node + 1, excess, true);
    solve_left(field, prime, &mut low[excess..], &mut high[excess..], node, keep_tail);
    layers::forward(field, prime, low, 2 * node);
}

/// From the node's low coefficients and the right child's, to the left child's and the node's high ones.
fn solve_left<F: Field>(
    field: F,
    prime: Prime<'_>,
    low: &mut [Element<F>],
    high: &mut [Element<F>],
    node: usize,
    need_high: bool,
) {
    kernel!(field.lanes(), {
        let twiddle = field.inverse_twiddle(prime, node);
        map_rows(
            field,
            low,
            high,
            #[inline(always)]
            |x, right| {
                let x = field.tighten(x);
                let gap = field.tighten(field.sub(field.tighten(right), x));
                (field.sub(x, gap), if need_high { field.mul(gap, twiddle) } else { right })
            },
        );
    });
}

/// `layers::inverse` where the values from `len` on are zero and need not be there.
pub(crate) fn inverse_padded<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    len: usize,
) {
    if len >= data.len() {
        return layers::inverse(field, prime, data, node);
    }
    let (low, high) = halves(data);
    inverse_padded(field, prime, low, 2 * node, len);
    if len > low.len() {
        inverse_padded(field, prime, high, 2 * node + 1, len - low.len());
    } else {
        high.fill(Element::<F>::default());
    }
    inverse_rows(field, prime, low, high, node);
}
