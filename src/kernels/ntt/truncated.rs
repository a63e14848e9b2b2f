//! Transforms that compute only the first `len` values of a node, at a cost in proportion to `len`.
//!
//! [`forward`] and [`inverse`] are van der Hoeven's pair, for products of at most `len` terms.
//! [`forward_completed`] and [`inverse_padded`] are their duals, for middle products: the long operand gets
//! whatever terms past `len` make its other values vanish, so the product's other values vanish too, and
//! those extra terms reach none of the middle coefficients.
//!
//! Each works between a node and the leaves of its `passes`, whose length divides `len`.

use super::field::{Element, Field};
use super::layers;
use super::passes::{DownTo, Passes};
use super::prime::Prime;
use super::rows::{Tail, halves};
use crate::base::FOR_SPEED;
use crate::base::word::Word;

/// From all the coefficients to the first `len` values.
pub(super) fn forward<E: Word>(passes: &dyn Passes<E>, data: &mut [E], node: usize, len: usize) {
    if len >= data.len() {
        return passes.forward(data, node);
    }
    let (low, high) = halves(data);
    passes.forward_rows(low, high, node);
    forward_children(passes, data, node, len);
}

/// [`forward`] after its first layer.
pub(super) fn forward_children<E: Word>(passes: &dyn Passes<E>, data: &mut [E], node: usize, len: usize) {
    let (low, high) = halves(data);
    forward(passes, low, 2 * node, len);
    if len > low.len() {
        forward(passes, high, 2 * node + 1, len - low.len());
    }
}

/// The inverse transform of a product's first `len` values: [`inverse_padded`] for a `middle` product, else [`inverse`].
#[inline(always)]
pub(crate) fn invert<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    len: usize,
    middle: bool,
) {
    if !FOR_SPEED || len == data.len() {
        layers::inverse(field, prime, data, node);
    } else if middle {
        inverse_padded(&DownTo::blocks(field, prime), data, node, len);
    } else {
        inverse(&DownTo::blocks(field, prime), data, node, len);
    }
}

/// What `layers::inverse` gives for a polynomial of `len` terms, from only its first `len` values. `len` is more than
/// half of the node.
pub(super) fn inverse<E: Word>(passes: &dyn Passes<E>, data: &mut [E], node: usize, len: usize) {
    debug_assert!(data.len() / 2 < len && len <= data.len());
    if len == data.len() {
        return passes.inverse(data, node);
    }
    let (low, high) = halves(data);
    let excess = len - low.len();
    passes.inverse(low, 2 * node);
    passes.unwrap(&mut low[excess..], &mut high[excess..]);
    inverse_with_tail(passes, high, 2 * node + 1, excess);
    passes.inverse_rows(&mut low[..excess], &mut high[..excess], node);
}

/// [`inverse`] where the coefficients from `len` on are not zero. They are already in `data`: tight, and scaled as the
/// output is.
fn inverse_with_tail<E: Word>(passes: &dyn Passes<E>, data: &mut [E], node: usize, len: usize) {
    let (low, high) = halves(data);
    let half = low.len();
    if len < half {
        passes.fold_left(&mut low[len..], &mut high[len..], node);
        inverse_with_tail(passes, low, 2 * node, len);
        return passes.solve_low(&mut low[..len], &mut high[..len], node);
    }
    let excess = len - half;
    passes.inverse(low, 2 * node);
    passes.solve_low(&mut low[excess..], &mut high[excess..], node);
    if excess > 0 {
        inverse_with_tail(passes, high, 2 * node + 1, excess);
        passes.inverse_rows(&mut low[..excess], &mut high[..excess], node);
    }
}

/// From the first `len` coefficients to the first `len` values of the polynomial that starts with them and
/// whose other values are zero. With [`Tail::Keep`], its other coefficients are left in place.
pub(super) fn forward_completed<E: Word>(
    passes: &dyn Passes<E>,
    data: &mut [E],
    node: usize,
    len: usize,
    tail: Tail,
) {
    if len == data.len() {
        return passes.forward(data, node);
    }
    let (low, high) = halves(data);
    let half = low.len();
    if len <= half {
        // The right child is zero.
        high[..len].fill(E::ZERO);
        passes.solve_left(&mut low[..len], &mut high[..len], node, Tail::Keep);
        forward_completed(passes, low, 2 * node, len, Tail::Keep);
        return passes.unfold_left(&mut low[len..], &mut high[len..], node);
    }
    let excess = len - half;
    passes.forward_rows(&mut low[..excess], &mut high[..excess], node);
    forward_completed(passes, high, 2 * node + 1, excess, Tail::Keep);
    passes.solve_left(&mut low[excess..], &mut high[excess..], node, tail);
    passes.forward(low, 2 * node);
}

/// `layers::inverse` where the values from `len` on count as zero, whatever `data` has there.
pub(super) fn inverse_padded<E: Word>(passes: &dyn Passes<E>, data: &mut [E], node: usize, len: usize) {
    if len >= data.len() {
        return passes.inverse(data, node);
    }
    let (low, high) = halves(data);
    inverse_padded(passes, low, 2 * node, len);
    if len > low.len() {
        inverse_padded(passes, high, 2 * node + 1, len - low.len());
    } else {
        high.fill(E::ZERO);
    }
    passes.inverse_rows(low, high, node);
}
