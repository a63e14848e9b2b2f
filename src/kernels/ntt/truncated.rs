//! Transforms that compute only the first `len` values of a node, at a cost in proportion to `len`.
//!
//! [`forward`] and [`inverse`] are van der Hoeven's pair, for products of at most `len` terms.
//! [`forward_completed`] and [`inverse_padded`] are their duals, for middle products: the long operand gets
//! whatever terms past `len` make its other values vanish, so the product's other values vanish too, and
//! those extra terms reach none of the middle coefficients.
//!
//! Each works between a node and its descendants of `leaf` terms, which divides `len`.

use super::field::{Element, Field};
use super::layers;
use super::prime::Prime;
use super::rows::{self, halves};

/// From all the coefficients to the first `len` values.
pub(super) fn forward<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    (node, leaf): (usize, usize),
    len: usize,
) {
    if len >= data.len() {
        return layers::forward_to(field, prime, data, node, leaf);
    }
    let (low, high) = halves(data);
    rows::forward(field, prime, (low, high, node));
    forward_children(field, prime, data, (node, leaf), len);
}

/// [`forward`] after its first layer.
pub(super) fn forward_children<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    (node, leaf): (usize, usize),
    len: usize,
) {
    let (low, high) = halves(data);
    forward(field, prime, low, (2 * node, leaf), len);
    if len > low.len() {
        forward(field, prime, high, (2 * node + 1, leaf), len - low.len());
    }
}

/// From blocks: [`inverse_padded`] for a `middle` product, else [`inverse`].
#[inline(always)]
pub(crate) fn invert<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    len: usize,
    middle: bool,
) {
    if middle {
        inverse_padded(field, prime, data, (node, F::BLOCK), len);
    } else {
        inverse(field, prime, data, (node, F::BLOCK), len);
    }
}

/// From the first `len` values, more than half, of a polynomial of `len` terms to what `layers::inverse` gives.
pub(super) fn inverse<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    (node, leaf): (usize, usize),
    len: usize,
) {
    if len == data.len() {
        return layers::inverse_from(field, prime, data, node, leaf);
    }
    let (low, high) = halves(data);
    let excess = len - low.len();
    layers::inverse_from(field, prime, low, 2 * node, leaf);
    rows::unwrap(field, &mut low[excess..], &mut high[excess..]);
    inverse_with_tail(field, prime, high, (2 * node + 1, leaf), excess);
    rows::inverse(field, prime, (&mut low[..excess], &mut high[..excess], node));
}

/// The same where the coefficients from `len` on are not zero but given in place, tight, at the output's scale.
fn inverse_with_tail<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    (node, leaf): (usize, usize),
    len: usize,
) {
    let (low, high) = halves(data);
    let half = low.len();
    if len < half {
        rows::fold_left(field, prime, (&mut low[len..], &mut high[len..], node));
        inverse_with_tail(field, prime, low, (2 * node, leaf), len);
        return rows::solve_low(field, prime, (&mut low[..len], &mut high[..len], node));
    }
    let excess = len - half;
    layers::inverse_from(field, prime, low, 2 * node, leaf);
    rows::solve_low(field, prime, (&mut low[excess..], &mut high[excess..], node));
    if excess > 0 {
        inverse_with_tail(field, prime, high, (2 * node + 1, leaf), excess);
        rows::inverse(field, prime, (&mut low[..excess], &mut high[..excess], node));
    }
}

/// From the first `len` coefficients to the first `len` values of the polynomial that starts with them and
/// whose other values are zero. With `keep_tail`, its other coefficients are left in place.
pub(super) fn forward_completed<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    (node, leaf): (usize, usize),
    len: usize,
    keep_tail: bool,
) {
    if len == data.len() {
        return layers::forward_to(field, prime, data, node, leaf);
    }
    let (low, high) = halves(data);
    let half = low.len();
    if len <= half {
        // The right child is zero.
        high[..len].fill(Element::<F>::default());
        rows::solve_left(field, prime, (&mut low[..len], &mut high[..len], node), true);
        forward_completed(field, prime, low, (2 * node, leaf), len, true);
        return rows::unfold_left(field, prime, (&mut low[len..], &mut high[len..], node));
    }
    let excess = len - half;
    rows::forward(field, prime, (&mut low[..excess], &mut high[..excess], node));
    forward_completed(field, prime, high, (2 * node + 1, leaf), excess, true);
    rows::solve_left(field, prime, (&mut low[excess..], &mut high[excess..], node), keep_tail);
    layers::forward_to(field, prime, low, 2 * node, leaf);
}

/// `layers::inverse` where the values from `len` on are zero and need not be there.
pub(super) fn inverse_padded<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    (node, leaf): (usize, usize),
    len: usize,
) {
    if len >= data.len() {
        return layers::inverse_from(field, prime, data, node, leaf);
    }
    let (low, high) = halves(data);
    inverse_padded(field, prime, low, (2 * node, leaf), len);
    if len > low.len() {
        inverse_padded(field, prime, high, (2 * node + 1, leaf), len - low.len());
    } else {
        high.fill(Element::<F>::default());
    }
    rows::inverse(field, prime, (low, high, node));
}
