//! Whole transforms of one node, in place: radix 4, depth first until the data fits the cache.

use super::field::{Element, Field, Pair, Vector, mirror};
use super::prime::Prime;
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

/// The vectors at each offset of the four quarters of `data`.
#[inline(always)]
pub(super) fn quarters<F: Field>(data: &mut [Element<F>]) -> impl Iterator<Item = [&mut [Element<F>]; 4]> {
    let quarter = data.len() / 4;
    let (a, rest) = data.split_at_mut(quarter);
    let (b, rest) = rest.split_at_mut(quarter);
    let (c, d) = rest.split_at_mut(quarter);
    let first = a.chunks_exact_mut(F::LANES).zip(b.chunks_exact_mut(F::LANES));
    let second = c.chunks_exact_mut(F::LANES).zip(d[..quarter].chunks_exact_mut(F::LANES));
    first.zip(second).map(|((a, b), (c, d))| [a, b, c, d])
}

#[inline(always)]
pub(super) fn store_four<F: Field>(field: F, [a, b, c, d]: [&mut [Element<F>]; 4], values: [Vector<F>; 4]) {
    field.store(a, values[0]);
    field.store(b, values[1]);
    field.store(c, values[2]);
    field.store(d, values[3]);
}

/// The twiddles of a node and of its two children.
#[inline(always)]
pub(super) fn twiddles_below<F: Field>(field: F, prime: Prime<'_>, node: usize) -> [F::Twiddle; 3] {
    let children = &prime.twiddles[2 * node..2 * node + 2];
    [field.twiddle(prime.twiddles[node]), field.twiddle(children[0]), field.twiddle(children[1])]
}

/// Two forward layers, loose to loose. At node 0 (`first`), three of the four twiddles are 1.
#[inline(always)]
pub(super) fn forward_butterfly<F: Field>(
    field: F,
    [a, b, c, d]: [Vector<F>; 4],
    [outer, left, right]: [F::Twiddle; 3],
    first: bool,
) -> [Vector<F>; 4] {
    let (c, d) =
        if first { (field.tighten(c), field.tighten(d)) } else { (field.mul(c, outer), field.mul(d, outer)) };
    let (a, c) = field.add_sub(field.tighten(a), c);
    let (b, d) = field.add_sub(field.tighten_lazily(b), d);
    let (a, b) =
        field.add_sub(field.tighten_lazily(a), if first { field.tighten(b) } else { field.mul(b, left) });
    let (c, d) = field.add_sub(field.tighten_lazily(c), field.mul(d, right));
    [a, b, c, d]
}

/// Undoes [`forward_butterfly`] but for a factor of 4, given the twiddles below the node's mirror image.
#[inline(always)]
fn inverse_butterfly<F: Field>(
    field: F,
    [a, b, c, d]: [Vector<F>; 4],
    [outer, right, left]: [F::Twiddle; 3],
    first: bool,
) -> [Vector<F>; 4] {
    if first {
        let (a, b) = field.add_sub(a, b);
        let (c, d) = field.inverse(c, d, left);
        let (a, c) = field.add_sub(field.tighten(a), c);
        let (b, d) = field.add_sub(field.tighten(b), d);
        return [
            field.tighten_lazily(a),
            field.tighten_lazily(b),
            field.tighten_lazily(c),
            field.tighten_lazily(d),
        ];
    }
    let (a, b) = field.inverse(a, b, left);
    let (c, d) = field.inverse(c, d, right);
    let (low, high) = (field.tighten_lazily(field.add(a, c)), field.tighten_lazily(field.add(b, d)));
    [low, high, field.mul(field.sub(c, a), outer), field.mul(field.sub(d, b), outer)]
}

#[inline(always)]
fn radix_four_node<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    first: bool,
) {
    let twiddles = twiddles_below(field, prime, if INVERSE { mirror(node) } else { node });
    for slots in quarters::<F>(data) {
        let values = [field.load(slots[0]), field.load(slots[1]), field.load(slots[2]), field.load(slots[3])];
        let values = if INVERSE {
            inverse_butterfly(field, values, twiddles, first)
        } else {
            forward_butterfly(field, values, twiddles, first)
        };
        store_four(field, slots, values);
    }
}

/// Two layers of consecutive nodes of `len` terms, starting with `node`.
fn radix_four<F: Field, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    mut data: &mut [Element<F>],
    len: usize,
    mut node: usize,
) {
    kernel!(field.lanes(), {
        if node == 0 {
            let first;
            (first, data) = data.split_at_mut(len);
            radix_four_node::<F, INVERSE>(field, prime, first, 0, true);
            node = 1;
        }
        if F::LANES > 1 && len == 4 * F::BLOCK {
            // A constant length removes the inner loop from the last layers.
            for (data, node) in data.chunks_exact_mut(4 * F::BLOCK).zip(node..) {
                radix_four_node::<F, INVERSE>(field, prime, data, node, false);
            }
        } else {
            while let Some(chunk) = data.split_off_mut(..len) {
                radix_four_node::<F, INVERSE>(field, prime, chunk, node, false);
                node += 1;
            }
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
