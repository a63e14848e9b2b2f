//! Whole transforms of one node, in place: radix 4, depth first until the data fits the cache.

use super::butterflies::{self, BATCH, Rows, load_row, store_row, twiddles_below};
use super::field::{Element, Field, Pairing, Vector};
use super::prime::{Prime, mirror};
use super::rows::{self, halves};
use crate::simd::{Lanes, MAX_LANES, pattern};

/// Nodes up to this many bytes are transformed layer by layer.
const CACHED_BYTES: usize = 16 << 10;

/// Whether a node of `len` terms has an odd number of layers above nodes of `leaf` terms.
#[inline(always)]
pub(super) fn has_odd_depth(len: usize, leaf: usize) -> bool {
    (len.trailing_zeros() ^ leaf.trailing_zeros()) % 2 == 1
}

/// Matching runs of `len` elements from the four quarters of `data`.
#[inline(always)]
fn quarters<T>(data: &mut [T], len: usize) -> impl Iterator<Item = [&mut [T]; 4]> {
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
    first: bool,
) -> Rows<F, N> {
    if const { INVERSE } {
        butterflies::inverse(field, rows, twiddles, first)
    } else {
        butterflies::forward(field, rows, twiddles, first)
    }
}

/// One node, `N` neighbouring butterflies at a time.
#[inline(always)]
fn one_node<F: Field, const INVERSE: bool, const N: usize>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    first: bool,
) {
    let twiddles = [twiddles_below(field, prime, if INVERSE { mirror(node) } else { node }); N];
    for slots in quarters(data, N * F::LANES) {
        let mut rows = [[field.lanes().zero(); N]; 4];
        for (row, slot) in rows.iter_mut().zip(&slots) {
            *row = load_row(field, slot, F::LANES);
        }
        for (slot, row) in slots.into_iter().zip(butterfly::<F, INVERSE, N>(field, rows, &twiddles, first)) {
            store_row(field, slot, F::LANES, row);
        }
    }
}

/// [`one_node`], with a copy of its own for node 0.
#[inline(always)]
fn any_node<F: Field, const INVERSE: bool, const N: usize>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
) {
    if node == 0 {
        one_node::<F, INVERSE, N>(field, prime, data, 0, true);
    } else {
        one_node::<F, INVERSE, N>(field, prime, data, node, false);
    }
}

/// `BATCH` nodes of one butterfly each, from a multiple of `BATCH`.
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
    for (index, row) in butterfly::<F, INVERSE, BATCH>(field, rows, &twiddles, false).into_iter().enumerate()
    {
        store_row(field, &mut data[index * F::LANES..], 4 * F::LANES, row);
    }
}

/// Trades the second block of one vector for the first of the other. The blocks go in or come out `FROM_PAIRS` or
/// `TO_PAIRS`, and else each fills half of the lanes.
#[inline(always)]
fn trade_blocks<F: Field, const FROM_PAIRS: bool, const TO_PAIRS: bool>(
    field: F,
    pair: [Vector<F>; 2],
) -> [Vector<F>; 2] {
    let sources = pattern!(2, |block, lane| {
        let (vector, term) = if TO_PAIRS {
            (Pairing::<F>::block(lane), Pairing::<F>::term(lane))
        } else {
            (lane / F::BLOCK, lane % F::BLOCK)
        };
        vector * F::LANES + if FROM_PAIRS { Pairing::<F>::lane(block, term) } else { block * F::BLOCK + term }
    });
    [field.lanes().permute(pair, &sources[0]), field.lanes().permute(pair, &sources[1])]
}

/// The last two layers where a vector holds two blocks: `N` pairs of nodes, one node in each half of the lanes.
#[inline(always)]
fn last_pairs<F: Field, const INVERSE: bool, const N: usize>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
) {
    let (mut rows, mut twiddles) =
        ([[field.lanes().zero(); N]; 4], [[field.twiddle(&prime.constants.half); 3]; N]);
    // The entries of each lane's node, of its left child and of its right one.
    let [own, left, right] = pattern!(3, |row, lane| {
        let side = (lane / F::BLOCK) ^ INVERSE as usize;
        if row == 0 { side } else { 2 * side + row - 1 }
    });
    for (pair, data) in data.chunks_exact(4 * F::LANES).take(N).enumerate() {
        let (parents, children) =
            (prime.run::<INVERSE>(node / 2 + pair, 2), prime.run::<INVERSE>(node / 2 + pair, 4));
        twiddles[pair] =
            [field.twiddles(parents, own), field.twiddles(children, left), field.twiddles(children, right)];
        for half in 0..2 {
            let vectors = load_row(field, &data[half * F::LANES..], 2 * F::LANES);
            [rows[2 * half][pair], rows[2 * half + 1][pair]] =
                trade_blocks::<F, INVERSE, false>(field, vectors);
        }
    }
    let rows = butterfly::<F, INVERSE, N>(field, rows, &twiddles, false);
    for (pair, data) in data.chunks_exact_mut(4 * F::LANES).take(N).enumerate() {
        for half in 0..2 {
            let vectors = [rows[2 * half][pair], rows[2 * half + 1][pair]];
            let vectors = if const { INVERSE } {
                trade_blocks::<F, false, false>(field, vectors)
            } else {
                trade_blocks::<F, false, true>(field, vectors)
            };
            store_row(field, &mut data[half * F::LANES..], 2 * F::LANES, vectors);
        }
    }
}

/// [`radix_four`] on nodes of four blocks, where a vector holds two.
fn paired_nodes<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
) {
    kernel!(field.lanes(), {
        let (len, batch) = (4 * F::BLOCK, 4 * BATCH * F::LANES);
        if data.len() >= batch {
            for (index, data) in data.chunks_exact_mut(batch).enumerate() {
                last_pairs::<F, INVERSE, BATCH>(field, prime, data, node + 2 * BATCH * index);
            }
            return;
        }
        // A lone node is paired with zeros.
        let (mut pair, start) = ([Element::<F>::default(); 4 * MAX_LANES], node % 2 * len);
        let lone = data.len() == len;
        if lone {
            pair[start..][..len].copy_from_slice(&data[..len]);
        }
        last_pairs::<F, INVERSE, 1>(
            field,
            prime,
            if lone { &mut pair[..2 * len] } else { &mut data[..2 * len] },
            node,
        );
        if lone {
            data[..len].copy_from_slice(&pair[start..][..len]);
        }
    });
}

/// The layers between consecutive nodes of `len` terms, starting with `node`, and those of `leaf` terms, two at a time.
/// `node` is a multiple of their number.
fn radix_four<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    (len, leaf): (usize, usize),
    node: usize,
) {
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

/// Transforms consecutive nodes of `len` terms, starting with `node`, down to nodes of `leaf` terms. That is an even
/// number of layers.
pub(super) fn forward_nodes<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    (len, leaf): (usize, usize),
    node: usize,
) {
    if size_of_val(data) <= CACHED_BYTES {
        return radix_four::<F, false>(field, prime, data, (len, leaf), node);
    }
    for (data, node) in data.chunks_exact_mut(len).zip(node..) {
        radix_four::<F, false>(field, prime, data, (len, len / 4), node);
        forward_nodes(field, prime, data, (len / 4, leaf), node * 4);
    }
}

fn inverse_nodes<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    (len, leaf): (usize, usize),
    node: usize,
) {
    if size_of_val(data) <= CACHED_BYTES {
        return radix_four::<F, true>(field, prime, data, (len, leaf), node);
    }
    for (data, node) in data.chunks_exact_mut(len).zip(node..) {
        inverse_nodes(field, prime, data, (len / 4, leaf), node * 4);
        radix_four::<F, true>(field, prime, data, (len, len / 4), node);
    }
}

/// From the coefficients of a residue modulo `node` to its nodes of `leaf` terms, loose to loose. A leaf is a
/// block, or at least two vectors.
#[inline(never)]
pub(super) fn forward_to<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    leaf: usize,
) {
    let odd = has_odd_depth(data.len(), leaf);
    if odd {
        let (low, high) = halves(data);
        rows::forward(field, prime, (low, high, node));
    }
    forward_nodes(field, prime, data, (data.len() >> u32::from(odd), leaf), node << u32::from(odd));
}

/// From tight leaves to the coefficients times the number of leaves. `Field::settle` makes those tight.
#[inline(never)]
pub(super) fn inverse_from<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    leaf: usize,
) {
    let odd = has_odd_depth(data.len(), leaf);
    inverse_nodes(field, prime, data, (data.len() >> u32::from(odd), leaf), node << u32::from(odd));
    if odd {
        let (low, high) = halves(data);
        rows::inverse(field, prime, (low, high, node));
    }
}

pub(crate) fn forward<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>], node: usize) {
    forward_to(field, prime, data, node, F::BLOCK);
}

pub(crate) fn inverse<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>], node: usize) {
    inverse_from(field, prime, data, node, F::BLOCK);
}
