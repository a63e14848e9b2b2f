//! Whole transforms of one node, in place: radix 4, depth first until the data fits the cache.

use super::butterflies::{self, BATCH, NodeKind, Rows, load_row, store_row, twiddles_below};
use super::field::{Bound, Element, Field, Pair, Pairing, all_within};
use super::prime::{Prime, mirror};
use super::rows::{self, Halves, halves};
use crate::kernels::{BACKWARD, FORWARD};
use crate::simd::{Lanes, pattern};

/// Whether a node fits the first cache. It is then transformed layer by layer, and otherwise depth first.
#[inline(always)]
pub(super) fn is_cached<T>(data: &[T]) -> bool {
    size_of_val(data) <= 16 << 10
}

/// Whether a node of `len` terms has an odd number of layers above nodes of `leaf` terms.
#[inline(always)]
pub(super) fn has_odd_depth(len: usize, leaf: usize) -> bool {
    (len.trailing_zeros() ^ leaf.trailing_zeros()) % 2 == 1
}

/// For assertions: whether `len` terms are a power of two of leaves.
fn is_tree(len: usize, leaf: usize) -> bool {
    len.is_multiple_of(leaf) && (len / leaf).is_power_of_two()
}

/// For assertions: whether `data` is a node above leaves of a length that the layers can stop at.
fn is_node<F: Field>(data: &[Element<F>], leaf: usize) -> bool {
    is_tree(data.len(), leaf) && (leaf == F::BLOCK || leaf.is_multiple_of(2 * F::LANES))
}

/// Matching runs of `len` elements from the four quarters of `data`.
#[inline(always)]
pub(super) fn quarters<T>(data: &mut [T], len: usize) -> impl Iterator<Item = [&mut [T]; 4]> {
    let quarter = data.len() / 4;
    let (a, rest) = data.split_at_mut(quarter);
    let (b, rest) = rest.split_at_mut(quarter);
    let (c, d) = rest.split_at_mut(quarter);
    let first = a.chunks_exact_mut(len).zip(b.chunks_exact_mut(len));
    let second = c.chunks_exact_mut(len).zip(d[..quarter].chunks_exact_mut(len));
    first.zip(second).map(|((a, b), (c, d))| [a, b, c, d])
}

#[inline(always)]
fn butterfly<F: Field, const INVERSE: bool, const N: usize>(
    field: F,
    rows: Rows<F, N>,
    twiddles: &[[F::Twiddle; 3]; N],
    kind: NodeKind,
) -> Rows<F, N> {
    if const { INVERSE } {
        butterflies::inverse(field, rows, twiddles, kind)
    } else {
        butterflies::forward(field, rows, twiddles, kind)
    }
}

/// One node, `N` neighbouring butterflies at a time.
#[inline(always)]
fn one_node<F: Field, const INVERSE: bool, const N: usize>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    kind: NodeKind,
) {
    let twiddles = [twiddles_below(field, prime, if INVERSE { mirror(node) } else { node }); N];
    for slots in quarters(data, N * F::LANES) {
        let mut rows = [[field.lanes().zero(); N]; 4];
        for (row, slot) in rows.iter_mut().zip(&slots) {
            *row = load_row(field, slot, F::LANES);
        }
        for (slot, row) in slots.into_iter().zip(butterfly::<F, INVERSE, N>(field, rows, &twiddles, kind)) {
            store_row(field, slot, F::LANES, row);
        }
    }
}

/// [`one_node`], compiled separately for node 0, which needs fewer products.
#[inline(always)]
fn any_node<F: Field, const INVERSE: bool, const N: usize>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
) {
    if node == 0 {
        one_node::<F, INVERSE, N>(field, prime, data, 0, NodeKind::Cyclic);
    } else {
        one_node::<F, INVERSE, N>(field, prime, data, node, NodeKind::Twisted);
    }
}

/// The last two layers of `BATCH` nodes, which have one butterfly each. `node` is a multiple of `BATCH`.
#[inline(always)]
fn last_nodes<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
) {
    let [parents, children] = [BATCH, 2 * BATCH].map(|count| prime.run::<INVERSE>(node / BATCH, count));
    let mut twiddles = [[field.twiddle(&parents[0]); 3]; BATCH];
    for (index, twiddles) in twiddles.iter_mut().enumerate() {
        let index = if INVERSE { BATCH - 1 - index } else { index };
        *twiddles = [
            field.twiddle(&parents[index]),
            field.twiddle(&children[2 * index]),
            field.twiddle(&children[2 * index + 1]),
        ];
    }
    let mut rows = [[field.lanes().zero(); BATCH]; 4];
    for (index, row) in rows.iter_mut().enumerate() {
        *row = load_row(field, &data[index * F::LANES..], 4 * F::LANES);
    }
    for (index, row) in
        butterfly::<F, INVERSE, BATCH>(field, rows, &twiddles, NodeKind::Twisted).into_iter().enumerate()
    {
        store_row(field, &mut data[index * F::LANES..], 4 * F::LANES, row);
    }
}

/// Takes two vectors that each have a node of two blocks. Returns one with both low blocks and one with both high
/// blocks, in the order of [`Pairing`]. The inverse undoes that.
#[inline(always)]
fn trade_halves<F: Field, const INVERSE: bool>(field: F, (x, y): Pair<F>) -> Pair<F> {
    let [first, second] = pattern!(2, |vector, lane| if INVERSE {
        lane / F::BLOCK * F::LANES + Pairing::<F>::lane(vector, lane % F::BLOCK)
    } else {
        Pairing::<F>::block(lane) * F::LANES + vector * F::BLOCK + Pairing::<F>::term(lane)
    });
    (field.lanes().permute([x, y], first), field.lanes().permute([x, y], second))
}

/// The last two layers where a vector holds two blocks, on `N` nodes from a multiple of `N`.
#[inline(always)]
fn last_pairs<F: Field, const INVERSE: bool, const N: usize>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
) {
    let parents = prime.run::<INVERSE>(node / N, N);
    let children = prime.run::<INVERSE>(node / N, 2 * N);
    let mut lows = load_row::<F, N>(field, data, 2 * F::LANES);
    let mut highs = load_row::<F, N>(field, &data[F::LANES..], 2 * F::LANES);
    for is_upper in [!INVERSE, INVERSE] {
        let mut twiddles = [field.twiddle(&parents[0]); N];
        for (index, twiddle) in twiddles.iter_mut().enumerate() {
            let index = if INVERSE { N - 1 - index } else { index };
            *twiddle = if is_upper {
                field.twiddle(&parents[index])
            } else {
                field.paired_twiddle::<INVERSE>(&children[2 * index..])
            };
        }
        [lows, highs] = butterflies::layer::<F, INVERSE, N>(field, [lows, highs], twiddles);
        if is_upper != INVERSE {
            for (x, y) in lows.iter_mut().zip(&mut highs) {
                (*x, *y) = trade_halves::<F, INVERSE>(field, (*x, *y));
            }
        }
    }
    store_row(field, data, 2 * F::LANES, lows);
    store_row(field, &mut data[F::LANES..], 2 * F::LANES, highs);
}

/// [`radix_four`] on nodes of four blocks, where a vector holds two.
fn paired_nodes<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
) {
    kernel!(field.lanes(), {
        let mut batches = data.chunks_exact_mut(4 * BATCH * F::LANES);
        for (index, data) in batches.by_ref().enumerate() {
            last_pairs::<F, INVERSE, { 2 * BATCH }>(field, prime, data, node + 2 * BATCH * index);
        }
        // The number of nodes is a power of two, so nodes are left over only if they do not fill one batch.
        for (index, data) in batches.into_remainder().chunks_exact_mut(2 * F::LANES).enumerate() {
            last_pairs::<F, INVERSE, 1>(field, prime, data, node + index);
        }
    });
}

/// Does the layers from nodes of `len` terms down to nodes of `leaf` terms, or back, two layers at a time. `data` has
/// consecutive nodes from `node` on, and `node` is a multiple of their number.
fn radix_four<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    len: usize,
    leaf: usize,
    node: usize,
) {
    debug_assert!(all_within(field, data, if INVERSE { Bound::Unsettled } else { Bound::Loose }));
    debug_assert!(is_tree(len, leaf) && !has_odd_depth(len, leaf));
    debug_assert!(data.len().is_multiple_of(len) && node.is_multiple_of(data.len() / len));
    let mut passes = (len.trailing_zeros() - leaf.trailing_zeros()) / 2;
    let ends_paired = F::PAIRED && leaf == F::BLOCK && passes > 0;
    passes -= u32::from(ends_paired);
    if const { F::PAIRED && INVERSE } && ends_paired {
        paired_nodes::<F, INVERSE>(field, prime, data, node << (2 * passes));
    }
    if passes > 0 {
        let data = &mut *data;
        kernel!(field.lanes(), {
            for pass in 0..passes {
                let depth = 2 * if INVERSE { passes - 1 - pass } else { pass };
                two_layers::<F, INVERSE>(field, prime, data, len >> depth, node << depth);
            }
        });
    }
    if const { F::PAIRED && !INVERSE } && ends_paired {
        paired_nodes::<F, INVERSE>(field, prime, data, node << (2 * passes));
    }
    debug_assert!(all_within(field, data, if INVERSE { Bound::Unsettled } else { Bound::Loose }));
}

/// One pass of [`radix_four`].
#[inline(always)]
fn two_layers<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    mut data: &mut [Element<F>],
    len: usize,
    mut node: usize,
) {
    let batch = 4 * BATCH * F::LANES;
    if const { F::INTERLEAVES && F::LANES == F::BLOCK } && len < batch && data.len() >= batch {
        for (index, data) in data.chunks_exact_mut(batch).enumerate() {
            last_nodes::<F, INVERSE>(field, prime, data, node + index * BATCH);
        }
        return;
    }
    while let Some(chunk) = data.split_off_mut(..len) {
        // Only nodes of four blocks are too short for a batch, and only if a block is one vector.
        if const { !F::INTERLEAVES } {
            any_node::<F, INVERSE, 1>(field, prime, chunk, node);
        } else if const { F::LANES == F::BLOCK } && len < batch {
            any_node::<F, INVERSE, 1>(field, prime, &mut chunk[..4 * F::LANES], node);
        } else {
            any_node::<F, INVERSE, BATCH>(field, prime, chunk, node);
        }
        node += 1;
    }
}

/// All the layers between `node` and its nodes of `leaf` terms, one at a time.
fn radix_two<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    leaf: usize,
) {
    let layers = (data.len() / leaf).ilog2();
    for layer in 0..layers {
        let depth = if INVERSE { layers - 1 - layer } else { layer };
        for (data, node) in data.chunks_exact_mut(data.len() >> depth).zip(node << depth..) {
            let (low, high) = halves(data);
            if INVERSE {
                rows::inverse(field, prime, Halves { low, high, node })
            } else {
                rows::forward(field, prime, Halves { low, high, node })
            }
        }
    }
}

/// Transforms consecutive nodes of `len` terms, starting with `node`, down to nodes of `leaf` terms. That is an even
/// number of layers.
pub(super) fn forward_nodes<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    len: usize,
    leaf: usize,
    node: usize,
) {
    if is_cached(data) || len == leaf {
        return radix_four::<F, FORWARD>(field, prime, data, len, leaf, node);
    }
    for (data, node) in data.chunks_exact_mut(len).zip(node..) {
        radix_four::<F, FORWARD>(field, prime, data, len, len / 4, node);
        forward_nodes(field, prime, data, len / 4, leaf, node * 4);
    }
}

/// From the coefficients of a residue modulo `node` to its nodes of `leaf` terms, loose to loose. A leaf is a
/// block, or a whole number of pairs of vectors.
#[inline(never)]
pub(super) fn forward_to<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    leaf: usize,
) {
    debug_assert!(is_node::<F>(data, leaf));
    if const { F::PLAIN_LAYERS } {
        return radix_two::<F, FORWARD>(field, prime, data, node, leaf);
    }
    let odd = has_odd_depth(data.len(), leaf);
    if odd {
        let (low, high) = halves(data);
        rows::forward(field, prime, Halves { low, high, node });
    }
    forward_nodes(field, prime, data, data.len() >> u32::from(odd), leaf, node << u32::from(odd));
}

/// From tight leaves to the coefficients times the number of leaves. Those are unsettled: see `Field::settle`.
#[inline(never)]
pub(super) fn inverse_from<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    leaf: usize,
) {
    debug_assert!(is_node::<F>(data, leaf));
    if const { F::PLAIN_LAYERS } {
        return radix_two::<F, BACKWARD>(field, prime, data, node, leaf);
    }
    let len = data.len();
    if !is_cached(data) && len >= 4 * leaf {
        for child in 0..4 {
            inverse_from(field, prime, &mut data[child * (len / 4)..][..len / 4], 4 * node + child, leaf);
        }
        return radix_four::<F, BACKWARD>(field, prime, data, len, len / 4, node);
    }
    // An odd layer is cheapest while its node is in the cache.
    let odd = has_odd_depth(len, leaf);
    radix_four::<F, BACKWARD>(field, prime, data, len >> u32::from(odd), leaf, node << u32::from(odd));
    if odd {
        let (low, high) = halves(data);
        rows::inverse(field, prime, Halves { low, high, node });
    }
}

pub(crate) fn forward<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>], node: usize) {
    forward_to(field, prime, data, node, F::BLOCK);
}

pub(crate) fn inverse<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>], node: usize) {
    inverse_from(field, prime, data, node, F::BLOCK);
}
