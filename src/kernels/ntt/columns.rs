//! The top layers of a transform, on some of its columns.
//!
//! Seen as [`ROWS`] rows, a node's top layers mix only the entries of a column, and the layers below only those of a
//! row. So threads can share both halves of the work. A strip of columns is copied to the stack, where it is a short
//! node whose leaves are its rows, and the ordinary transforms apply.

use super::field::{Element, Field};
use super::input::{self, Input};
use super::passes::DownTo;
use super::prime::Prime;
use super::rows::Tail;
use super::truncated;
use crate::base::plain::{cast, cast_mut};
use crate::base::word::Word;
use crate::simd::{Aligned, Lanes, prefetch_next};

pub(crate) const ROWS: usize = 16;
/// The width of a strip, in units of eight bytes. That is at least `MIN_SIZE` terms.
pub(crate) const WIDTH: usize = 64;

/// The same run of columns in every row of `node`: a whole number of strips.
pub(crate) struct Columns<'a> {
    pub rows: [&'a mut [u64]; ROWS],
    pub node: usize,
    /// How many rows are computed.
    pub count: usize,
    /// The terms in a whole row.
    pub row_len: usize,
    /// The terms of a row that come before these columns.
    pub offset: usize,
}

/// Which of the transforms in `truncated`.
#[derive(Clone, Copy)]
pub(crate) enum Step<'a, W> {
    Forward(Input<'a, W>),
    ForwardCompleted(Input<'a, W>),
    ForwardInPlace,
    Inverse,
    InversePadded,
}

pub(crate) fn transform<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    columns: &mut Columns<'_>,
    step: Step<'_, W>,
) {
    let Columns { ref mut rows, node, count, row_len, offset } = *columns;
    debug_assert!(count <= ROWS && rows[0].len().is_multiple_of(WIDTH));
    let strip = &mut Aligned([[0u64; WIDTH]; ROWS]).0;
    let leaf = size_of::<[u64; WIDTH]>() / size_of::<Element<F>>();
    let len = count * leaf;
    let passes = &DownTo { field, prime, leaf };
    for index in 0..rows[0].len() / WIDTH {
        if !matches!(step, Step::Forward(_) | Step::ForwardCompleted(_)) {
            copy_rows::<F, TO_STRIP>(field, &mut strip[..count], rows, index);
        }
        let data = cast_mut(strip.as_flattened_mut());
        let start = offset + index * leaf;
        match step {
            Step::Forward(input) => {
                // A polynomial that fits a descendant is its own residue there.
                let height = input.len().div_ceil(row_len).next_power_of_two();
                for (child, data) in
                    data.chunks_exact_mut(height * leaf).take(count.div_ceil(height)).enumerate()
                {
                    input::gather(field, prime, data, leaf, &input, start, row_len);
                    let node = node * (ROWS / height) + child;
                    truncated::forward(passes, data, node, len - child * height * leaf);
                }
            }
            Step::ForwardCompleted(input) => {
                input::gather(field, prime, &mut data[..len], leaf, &input, start, row_len);
                truncated::forward_completed(passes, data, node, len, Tail::Discard);
            }
            Step::ForwardInPlace => truncated::forward(passes, data, node, len),
            Step::Inverse => truncated::inverse(passes, data, node, len),
            Step::InversePadded => truncated::inverse_padded(passes, data, node, len),
        }
        copy_rows::<F, TO_ROWS>(field, &mut strip[..count], rows, index);
    }
}

/// The values of `BACK`.
const TO_STRIP: bool = false;
const TO_ROWS: bool = true;

/// Copies the `index`-th strip of columns from the rows to the stack, or `BACK`.
fn copy_rows<F: Field, const BACK: bool>(
    field: F,
    strip: &mut [[u64; WIDTH]],
    rows: &mut [&mut [u64]],
    index: usize,
) {
    kernel!(field.lanes(), {
        for (near, row) in strip.iter_mut().zip(rows) {
            let far = &mut row.as_chunks_mut::<WIDTH>().0[index];
            prefetch_next(far);
            let (to, from) = if BACK { (far, near) } else { (near, far) };
            for (to, from) in cast_mut(to).chunks_exact_mut(F::LANES).zip(cast(from).chunks_exact(F::LANES)) {
                field.store(to, field.load(from));
            }
        }
    });
}
