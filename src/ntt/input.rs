//! Forward transforms of the caller's words, with the copy and the padding fused into the first pass.

use super::field::{Element, Field, Vector};
use super::layers::{
    forward_butterfly, forward_nodes, halves, has_odd_depth, quarters, store_four, twiddles_below,
};
use super::prime::Prime;
use super::{MIN_SIZE, truncated};
use crate::simd::{Lanes, padded};
use crate::word::Word;

/// A polynomial to transform.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a, W> {
    pub words: &'a [W],
    /// Whether they can exceed 2p.
    pub large: bool,
}

impl<W: Word> Input<'_, W> {
    /// The loose vector at `offset`, with zeros past the end.
    #[inline(always)]
    fn at<F: Field>(self, field: F, prime: Prime<'_>, offset: usize) -> Vector<F> {
        let short;
        let words = match self.words.get(offset..offset + F::LANES) {
            Some(words) => words,
            None if offset >= self.words.len() => return field.lanes().zero(),
            None => {
                short = padded(&self.words[offset..]);
                &short[..F::LANES]
            }
        };
        if self.large {
            field.reduce_words(words, prime.constants.word_reducer)
        } else {
            field.lanes().load_words(words)
        }
    }
}

/// The first `len` values modulo `node`, which is at least as long as the input.
pub(crate) fn forward<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    len: usize,
    input: Input<'_, W>,
) {
    let (size, half) = (data.len(), data.len() / 2);
    let (whole, odd) = (len >= size, has_odd_depth::<F>(size));
    // A polynomial that fits both children is its own residue modulo each.
    let fits_children = input.words.len() <= half && size > MIN_SIZE;
    if whole && !odd && !(fits_children && input.words.len() <= half / 2) {
        first_two_layers(field, prime, data, node, input);
        return forward_nodes(field, prime, data, size / 4, 4 * node);
    }
    if !fits_children {
        first_layer(field, prime, data, node, input);
    }
    let (low, high) = halves(data);
    for (data, node, len) in [(low, 2 * node, len), (high, 2 * node + 1, len.saturating_sub(half))] {
        match (len, fits_children) {
            (0, _) => {}
            (_, true) => forward(field, prime, data, node, len, input),
            (_, false) => truncated::forward(field, prime, data, node, len),
        }
    }
}

/// The dual form of [`forward`], for the long operand of a middle product. The input has at most `len` terms.
pub(crate) fn forward_completed<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    len: usize,
    input: Input<'_, W>,
) {
    let known = &mut data[..len];
    kernel!(field.lanes(), {
        for (index, slot) in known.chunks_exact_mut(F::LANES).enumerate() {
            field.store(slot, input.at(field, prime, index * F::LANES));
        }
    });
    truncated::forward_completed(field, prime, data, 0, len, false);
}

fn first_layer<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    input: Input<'_, W>,
) {
    let (low, high) = halves(data);
    let half = low.len();
    kernel!(field.lanes(), {
        let twiddle = field.forward_twiddle(prime, node);
        for (index, (low, high)) in
            low.chunks_exact_mut(F::LANES).zip(high.chunks_exact_mut(F::LANES)).enumerate()
        {
            let offset = index * F::LANES;
            let x = input.at(field, prime, offset);
            let (x, y) = if half + offset >= input.words.len() {
                (x, x)
            } else if node == 0 {
                field.add_sub(field.tighten(x), field.tighten(input.at(field, prime, half + offset)))
            } else {
                field.forward(x, input.at(field, prime, half + offset), twiddle)
            };
            field.store(low, x);
            field.store(high, y);
        }
    });
}

fn first_two_layers<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    node: usize,
    input: Input<'_, W>,
) {
    let quarter = data.len() / 4;
    kernel!(field.lanes(), {
        let twiddles = twiddles_below(field, prime, node);
        for (index, slots) in quarters::<F>(data).enumerate() {
            let offset = index * F::LANES;
            let values = [
                input.at(field, prime, offset),
                input.at(field, prime, offset + quarter),
                input.at(field, prime, offset + 2 * quarter),
                input.at(field, prime, offset + 3 * quarter),
            ];
            store_four(field, slots, forward_butterfly(field, values, twiddles, node == 0));
        }
    });
}
