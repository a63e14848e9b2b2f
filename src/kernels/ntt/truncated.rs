//! Transforms that compute only the first `len` values of a node, at a cost in proportion to `len`.
//!
//! [`forward`] and [`inverse`] are van der Hoeven's pair, for products of at most `len` terms.
//! [`forward_completed`] and [`inverse_padded`] are their duals, for middle products: the long operand gets
//! whatever terms past `len` make its other values vanish, so the product's other values vanish too, and
//! those extra terms reach none of the middle coefficients.

use super::field::{Element, Field};
use super::layers;
use super::prime::Prime;
use super::rows::{self, halves};

/// From all the coefficients to the first `len` values.
fn forward<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>], node: usize, len: usize) {
    if len >= data.len() {
        return layers::forward(field, prime, data, node);
    }
    let (low, high) = halves(data);
    rows::forward(field, prime, (low, high, node));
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
    rows::unwrap(field, &mut low[excess..], &mut high[excess..]);
    inverse_with_tail(field, prime, high, 2 * node + 1, excess);
    rows::inverse(field, prime, (&mut low[..excess], &mut high[..excess], node));
}

/// The same where the coefficients from `len` on are not zero but given in place, tight, at the output's scale.
fn inverse_with_tail<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>], node: usize, len: usize) {
    let (low, high) = halves(data);
    let half = low.len();
    if len < half {
        rows::fold_left(field, prime, (&mut low[len..], &mut high[len..], node));
        inverse_with_tail(field, prime, low, 2 * node, len);
        return rows::solve_low(field, prime, (&mut low[..len], &mut high[..len], node));
    }
    let excess = len - half;
    layers::inverse(field, prime, low, 2 * node);
    rows::solve_low(field, prime, (&mut low[excess..], &mut high[excess..], node));
    if excess > 0 {
        inverse_with_tail(field, prime, high, 2 * node + 1, excess);
        rows::inverse(field, prime, (&mut low[..excess], &mut high[..excess], node));
    }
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
        rows::solve_left(field, prime, (&mut low[..len], &mut high[..len], node), true);
        forward_completed(field, prime, low, 2 * node, len, true);
        return rows::unfold_left(field, prime, (&mut low[len..], &mut high[len..], node));
    }
    let excess = len - half;
    rows::forward(field, prime, (&mut low[..excess], &mut high[..excess], node));
    forward_completed(field, prime, high, 2 * node + 1, excess, true);
    rows::solve_left(field, prime, (&mut low[excess..], &mut high[excess..], node), keep_tail);
    layers::forward(field, prime, low, 2 * node);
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
    rows::inverse(field, prime, (low, high, node));
}
