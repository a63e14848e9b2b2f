//! Whole transforms of one node, in place: radix 4, depth first until the data fits the cache.

use super::butterflies::{self, BATCH, Rows, load_row, store_row, twiddles_below};
use super::field::{Element, Field, Pair, Vector};
use super::prime::Prime;
use super::prime::mirror;
use crate::simd::Lanes;

/// Nodes up to this many bytes are transformed layer by layer.
const CACHED_BYTES: usize = 16 << 10;

/// Whether a node of `len` terms has an odd number of layers above the blocks.
#[inline(always)]
pub(super) fn has_odd_depth<F: Field>(len: usize) -> bool {
    (len / F::BLOCK).trailing_zeros() % 2 == 1
}

#[inline(always)]
pub(super) fn halves<T>(data: &mut [T]) -> (&mut [T], &mut [T]) {
    data.split_at_mut(data.len() / 2)
}

/// Replaces each pair of vectors of two rows by its image.
#[inline(always)]
pub(super) fn map_rows<F: Field>(
    field: F,
    low: &mut [Element<F>],
    high: &mut [Element<F>],
    map: impl Fn(Vector<F>, Vector<F>) -> Pair<F>,
) {
    for (low, high) in low.chunks_exact_mut(F::LANES).zip(high.chunks_exact_mut(F::LANES)) {
        let (x, y) = map(field.load(low), field.load(high));
        field.store(low, x);
        field.store(high, y);
    }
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
    if INVERSE {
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

/// `BATCH` nodes of one butterfly each, from a multiple of `BATCH`.
#[inline(always)]
fn last_nodes<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
) {
    let group = if INVERSE { mirror(node / BATCH) } else { node / BATCH };
    let (mut children, mut parents): (&[u64; 2 * BATCH], &[u64; BATCH]) =
        (&prime.twiddles.as_chunks().0[group], &prime.twiddles.as_chunks().0[group]);
    if INVERSE && node == 0 {
        // Node 0 has no mirror image: its inverse twiddle is −1.
        (children, parents) =
            (&prime.constants.first_inverses, prime.constants.first_inverses.last_chunk().unwrap_or(parents));
    }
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

/// Two layers of consecutive nodes of `len` terms, starting with `node`, a multiple of their number.
fn radix_four<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    mut data: &mut [Element<F>],
    len: usize,
    mut node: usize,
) {
    kernel!(field.lanes(), {
        let batch = 4 * BATCH * F::LANES;
        let (batched, single) = (F::INTERLEAVES && len >= batch, F::INTERLEAVES && F::LANES == F::BLOCK);
        let len = if single && !batched { 4 * F::LANES } else { len };
        while !data.is_empty() {
            if single && !batched && data.len() >= batch {
                for (index, data) in data.chunks_exact_mut(batch).enumerate() {
                    last_nodes::<F, INVERSE>(field, prime, data, node + index * BATCH);
                }
                return;
            }
            let chunk;
            (chunk, data) = data.split_at_mut(len);
            match (batched, node) {
                (true, 0) => one_node::<F, INVERSE, BATCH>(field, prime, chunk, 0, true),
                (true, _) => one_node::<F, INVERSE, BATCH>(field, prime, chunk, node, false),
                (false, 0) => one_node::<F, INVERSE, 1>(field, prime, chunk, 0, true),
                (false, _) => one_node::<F, INVERSE, 1>(field, prime, chunk, node, false),
            }
            node += 1;
        }
    });
}

/// One forward layer of `node`, on matching parts of its halves.
pub(super) fn forward_rows<F: Field>(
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
            |x, y| field.forward(x, y, twiddle),
        );
    });
}

/// Undoes [`forward_rows`] but for a factor of 2.
pub(super) fn inverse_rows<F: Field>(
    field: F,
    prime: Prime<'_>,
    low: &mut [Element<F>],
    high: &mut [Element<F>],
    node: usize,
) {
    kernel!(field.lanes(), {
        if node == 0 {
            map_rows(
                field,
                low,
                high,
                #[inline(always)]
                |x, y| {
                    let (sum, difference) = field.add_sub(x, y);
                    (field.tighten(sum), field.tighten(difference))
                },
            );
        } else {
            let twiddle = field.inverse_twiddle(prime, node);
            map_rows(
                field,
                low,
                high,
                #[inline(always)]
                |x, y| field.inverse(x, y, twiddle),
            );
        }
    });
}

/// Transforms consecutive nodes of `len` terms and even depth, starting with `node`.
pub(super) fn forward_nodes<F: Field>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    mut len: usize,
    mut node: usize,
) {
    if size_of_val(data) <= CACHED_BYTES {
        while len > F::BLOCK {
            radix_four::<F, false>(field, prime, data, len, node);
            (len, node) = (len / 4, node * 4);
        }
        return;
    }
    for (data, node) in data.chunks_exact_mut(len).zip(node..) {
        radix_four::<F, false>(field, prime, data, len, node);
        forward_nodes(field, prime, data, len / 4, node * 4);
    }
}

fn inverse_nodes<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>], len: usize, node: usize) {
    if size_of_val(data) <= CACHED_BYTES {
        for layers in (0..(len / F::BLOCK).ilog2()).step_by(2).rev() {
            radix_four::<F, true>(field, prime, data, len >> layers, node << layers);
        }
        return;
    }
    for (data, node) in data.chunks_exact_mut(len).zip(node..) {
        inverse_nodes(field, prime, data, len / 4, node * 4);
        radix_four::<F, true>(field, prime, data, len, node);
    }
}

/// From the coefficients of a residue modulo `node` to its blocks, loose to loose.
pub(super) fn forward<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>], node: usize) {
    let len = data.len();
    if has_odd_depth::<F>(len) {
        let (low, high) = halves(data);
        forward_rows(field, prime, low, high, node);
        forward_nodes(field, prime, data, len / 2, 2 * node);
    } else {
        forward_nodes(field, prime, data, len, node);
    }
}

/// From tight blocks to the coefficients times the number of blocks. `Field::settle` makes those tight.
pub(super) fn inverse<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>], node: usize) {
    let len = data.len();
    if has_odd_depth::<F>(len) {
        inverse_nodes(field, prime, data, len / 2, 2 * node);
        let (low, high) = halves(data);
        inverse_rows(field, prime, low, high, node);
    } else {
        inverse_nodes(field, prime, data, len, node);
    }
}
