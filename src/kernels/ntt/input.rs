//! Forward transforms of the caller's words, with the copy and the padding fused into the first pass.

use super::butterflies::{self, BATCH, NodeKind, twiddles_below};
use super::field::{Bound, Element, Field, Vector};
use super::layers::{forward_nodes, has_odd_depth, quarters};
use super::passes::DownTo;
use super::prime::Prime;
use super::rows::{Tail, halves};
use super::{MIN_SIZE, truncated};
use crate::base::scratch::LINE;
use crate::base::slices::clip;
use crate::base::word::Word;
use crate::simd::{Lanes, prefetch_next};

/// The most vectors that are read at once.
const ROW: usize = 4;

/// The terms that are read at once. They are at most four blocks, so half of any node is a whole number of such rows.
const fn row_len<F: Field>() -> usize {
    ROW * if F::PAIRED { F::BLOCK } else { F::LANES }
}

#[inline(always)]
fn store_row<F: Field>(field: F, to: &mut [Element<F>], row: [Vector<F>; ROW]) {
    for (slot, vector) in to[..row_len::<F>()].chunks_exact_mut(F::LANES).zip(row) {
        field.store(slot, vector);
    }
}

/// A polynomial to transform.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a, W> {
    /// Its terms, as far as they fill whole runs of `MIN_SIZE`.
    runs: &'a [W],
    /// The remaining terms, padded with zeros.
    last: &'a [W; MIN_SIZE],
    len: usize,
    /// Whether a term can be too large to be tight, so that all are reduced as they are read.
    pub large: bool,
}

impl<'a, W: Word> Input<'a, W> {
    /// `last` must be all zeros. It receives the terms that do not fill a run.
    #[inline]
    pub fn new(words: &'a [W], last: &'a mut [W; MIN_SIZE]) -> Self {
        debug_assert!(*last == [W::ZERO; MIN_SIZE]);
        let (runs, rest) = words.split_at(words.len() - words.len() % MIN_SIZE);
        if !rest.is_empty() {
            last[..rest.len()].copy_from_slice(rest);
        }
        Self { runs, last, len: words.len(), large: false }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// Loads `len` terms from `offset`, a multiple of `len`, as tight vectors. Vectors past them or past the input are zero.
    #[inline(always)]
    fn vectors<F: Field, const N: usize>(
        &self,
        field: F,
        prime: Prime<'_>,
        offset: usize,
        len: usize,
    ) -> [Vector<F>; N] {
        let mut row = [field.lanes().zero(); N];
        if offset >= self.len {
            return row;
        }
        let words = self.runs.get(offset..).and_then(|words| words.get(..len));
        let words =
            words.unwrap_or(&self.last[offset % MIN_SIZE / len * len..][..len]).chunks_exact(F::LANES);
        if F::BUILT_IN && self.large {
            for (vector, words) in row.iter_mut().zip(words) {
                *vector = field.reduce_words(words, &prime.constants.word_reducer);
                debug_assert!(field.is_within(*vector, Bound::Tight));
            }
        } else {
            for (vector, words) in row.iter_mut().zip(words) {
                *vector = field.lanes().load_words(words);
            }
        }
        row
    }

    #[inline(always)]
    fn row<F: Field>(&self, field: F, prime: Prime<'_>, offset: usize) -> [Vector<F>; ROW] {
        self.vectors(field, prime, offset, row_len::<F>())
    }
}

/// Transforms the input as a residue modulo `node`, and computes the first `len` values. The input fits `data`.
pub(crate) fn forward<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    len: usize,
    input: &Input<'_, W>,
) {
    debug_assert!(data.len().is_power_of_two() && data.len() >= MIN_SIZE && input.len <= data.len());
    debug_assert!(len.is_multiple_of(MIN_SIZE));
    if const { F::PLAIN_LAYERS } {
        copy(field, prime, data, input);
        return super::layers::forward(field, prime, data, node);
    }
    let (size, half) = (data.len(), data.len() / 2);
    let is_odd = has_odd_depth(size, F::BLOCK);
    // Only 512-bit lanes have enough registers to take two layers while they read the input.
    let takes_two = size_of::<Vector<F>>() == LINE && size >= 4 * MIN_SIZE;
    // A polynomial that fits a child is its own residue modulo both, so the first layer can be skipped and each child can
    // read the input. That is not done where one pass that fills both children is cheaper.
    let splits = len < size || !is_odd || input.len <= half / 2 || takes_two && half >= 4 * MIN_SIZE;
    if input.len <= half && size > MIN_SIZE && splits {
        let (low, high) = halves(data);
        forward(field, prime, low, 2 * node, len, input);
        if len > half {
            forward(field, prime, high, 2 * node + 1, len - half, input);
        }
    } else if len < size {
        first_layer(field, prime, data, node, input);
        truncated::forward_children(&DownTo::blocks(field, prime), data, node, len);
    } else if is_odd {
        first_layer(field, prime, data, node, input);
        forward_nodes(field, prime, data, half, F::BLOCK, 2 * node);
    } else if takes_two {
        first_two_layers(field, prime, data, node, input);
        forward_nodes(field, prime, data, size / 4, F::BLOCK, 4 * node);
    } else {
        copy(field, prime, data, input);
        forward_nodes(field, prime, data, size, F::BLOCK, node);
    }
}

/// The dual form of [`forward`], for the long operand of a middle product. The input has at most `len` terms.
pub(crate) fn forward_completed<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    len: usize,
    input: &Input<'_, W>,
) {
    debug_assert!(input.len <= len && len.is_multiple_of(MIN_SIZE));
    copy(field, prime, &mut data[..len], input);
    truncated::forward_completed(&DownTo::blocks(field, prime), data, 0, len, Tail::Discard);
}

pub(super) fn copy<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    input: &Input<'_, W>,
) {
    kernel!(field.lanes(), {
        for (index, slot) in data.chunks_exact_mut(row_len::<F>()).enumerate() {
            store_row(field, slot, input.row(field, prime, index * row_len::<F>()));
        }
    });
}

/// Fills `data` with runs of `width` terms: the one from degree `start`, and so on at every `step`.
pub(super) fn gather<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    width: usize,
    input: &Input<'_, W>,
    start: usize,
    step: usize,
) {
    kernel!(field.lanes(), {
        for (run, data) in data.chunks_exact_mut(width).enumerate() {
            prefetch_next(clip(input.runs, start + run * step, start + run * step + width));
            for (index, slot) in data.chunks_exact_mut(row_len::<F>()).enumerate() {
                store_row(field, slot, input.row(field, prime, start + run * step + index * row_len::<F>()));
            }
        }
    });
}

fn first_layer<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    input: &Input<'_, W>,
) {
    let (low, high) = halves(data);
    kernel!(field.lanes(), {
        let twiddle = field.forward_twiddle(prime, node);
        let half = low.len();
        let run = row_len::<F>();
        for (index, (low, high)) in low.chunks_exact_mut(run).zip(high.chunks_exact_mut(run)).enumerate() {
            let mut x = input.row(field, prime, index * run);
            let mut y = x;
            if half + index * run < input.len {
                y = input.row(field, prime, half + index * run);
                for (x, y) in x.iter_mut().zip(&mut y) {
                    let product = if node == 0 { *y } else { field.mul(*y, twiddle) };
                    (*x, *y) = field.add_sub(*x, product);
                }
            }
            store_row(field, low, x);
            store_row(field, high, y);
        }
    });
}

fn first_two_layers<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    input: &Input<'_, W>,
) {
    kernel!(field.lanes(), {
        let twiddles = [twiddles_below(field, prime, node); BATCH];
        let quarter = data.len() / 4;
        let run = BATCH * F::LANES;
        let input = *input;
        for (index, slots) in quarters(data, run).enumerate() {
            let mut rows = [[field.lanes().zero(); BATCH]; 4];
            for (place, row) in rows.iter_mut().enumerate() {
                *row = input.vectors(field, prime, place * quarter + index * run, run);
            }
            let kind = if node == 0 { NodeKind::Cyclic } else { NodeKind::Twisted };
            for (slot, row) in slots.into_iter().zip(butterflies::forward(field, rows, &twiddles, kind)) {
                butterflies::store_row(field, slot, F::LANES, row);
            }
        }
    });
}
