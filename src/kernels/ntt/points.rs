//! Products of matrices at single points. A product there is one multiplication for each value, where one of blocks takes a block's
//! worth. That repays the transform's last layers when each spectrum has several products.

use super::MIN_SIZE;
use super::complete::{Node, forward_lanes, inverse_lanes, lanes_are_integers};
use super::field::{Element, Field, Products};
use super::input::{self, Input};
use super::prime::Prime;
use crate::base::word::Word;
use crate::simd::{Lanes, prefetch_next};

/// The values of every entry that are multiplied at a time, while they are in the cache.
pub(crate) const RUN: usize = MIN_SIZE;

/// Whether the prime's tables and roots reach the points of a transform of `size`.
pub(crate) fn reaches(prime: Prime<'_>, size: usize) -> bool {
    size / 2 <= prime.constants.far_twiddles.len() * prime.table_len()
        && (prime.constants.modulus - 1).is_multiple_of(size as u64)
}

/// The values of the input, as operands.
pub(crate) fn forward<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    input: &Input<'_, W>,
) {
    input::copy(field, prime, data, input);
    forward_lanes(field, prime, data, Node::CYCLIC);
    // The values are canonical. Only floating-point lanes need more of an operand: that it is centred.
    if lanes_are_integers::<F>() {
        return;
    }
    kernel!(field.lanes(), {
        for vector in data.chunks_exact_mut(F::LANES) {
            field.store(vector, field.operand(field.load(vector)));
        }
    });
}

/// From the values that [`multiply`] gives to what an inverse transform of blocks would give.
pub(crate) fn inverse<F: Field>(field: F, prime: Prime<'_>, data: &mut [Element<F>]) {
    inverse_lanes(field, prime, data, Node::CYCLIC);
}

/// The spectra of a product of matrices. Each array has one every `stride` items: `sums` and `a` row by row, and `b` column by column.
pub(crate) struct Matrices<'a, E> {
    pub sums: &'a mut [E],
    pub a: &'a [E],
    pub b: &'a [E],
    pub inner: usize,
    pub stride: usize,
}

/// Sets the `RUN` of values from `start` in each sum, operands to tight. `scale` is the entry for 1/`BLOCK`: see [`block_inverse_entry`].
pub(crate) fn multiply<F: Field>(field: F, matrices: Matrices<'_, Element<F>>, start: usize, scale: u64) {
    let Matrices { sums, a, b, inner, stride } = matrices;
    kernel!(field.lanes(), {
        // No processor looks ahead in so many arrays at once.
        for spectrum in a.chunks_exact(stride).chain(b.chunks_exact(stride)) {
            prefetch_next(&spectrum[start..][..RUN]);
        }
        let field = field.products();
        let scale = field.twiddle(&scale);
        let mut sums = sums.chunks_exact_mut(stride);
        for row in a.chunks_exact(inner * stride) {
            for (column, sum) in b.chunks_exact(inner * stride).zip(&mut sums) {
                let (out, pair) = (&mut sum[start..][..RUN], [&row[start..], &column[start..]]);
                // Four sums at a time, where a run has that many vectors and the registers hold them.
                if const { F::Products::INTERLEAVES && 4 * F::Products::LANES <= RUN } {
                    dot_products::<_, 4>(field, out, pair, inner, stride, scale);
                } else {
                    dot_products::<_, 2>(field, out, pair, inner, stride, scale);
                }
            }
        }
    });
}

/// The last layers of the inverse transform multiply by the length of a block. This entry undoes that.
pub(crate) fn block_inverse_entry<F: Field>(_: F, prime: Prime<'_>) -> u64 {
    let p = prime.constants.modulus;
    prime.entry(p - p / F::BLOCK as u64)
}

/// Sets `out` to `scale` times the sums of `len` products, whose factors are `stride` apart, for `N` vectors at a time.
#[inline(always)]
fn dot_products<F: Products, const N: usize>(
    field: F,
    out: &mut [Element<F>],
    [a, b]: [&[Element<F>]; 2],
    len: usize,
    stride: usize,
    scale: F::Twiddle,
) {
    // A sum has room for the products of one block, or of half of one.
    let room = if F::HALF_SUMS { F::BLOCK / 2 } else { F::BLOCK };
    let width = N * F::LANES;
    for (group, out) in out.chunks_exact_mut(width).enumerate() {
        let mut totals = [field.lanes().zero(); N];
        for first in (0..len.div_ceil(room)).map(|index| index * room) {
            let mut sums = [field.empty_sum(); N];
            for place in (first..len.min(first + room)).map(|index| index * stride + group * width) {
                let (x, y) = (&a[place..][..width], &b[place..][..width]);
                for (index, sum) in sums.iter_mut().enumerate() {
                    let x = field.lanes().pin(field.load(&x[index * F::LANES..]));
                    *sum = field.accumulate_each(*sum, x, field.load(&y[index * F::LANES..]));
                }
            }
            for (total, sum) in totals.iter_mut().zip(sums) {
                *total = field.add(field.tighten(*total), field.finish(sum, false));
            }
        }
        for (slot, total) in out.chunks_exact_mut(F::LANES).zip(totals) {
            field.store(slot, field.mul(total, scale));
        }
    }
}
