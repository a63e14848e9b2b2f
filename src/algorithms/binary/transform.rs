//! Long products by Lin, Chung and Han's additive transform (2014), in Cantor's basis. Start with [`Binary::by_transform`].
//!
//! Each 32 terms are an element of GF(2^64), whose products then need no reduction. A *row* of such elements is a polynomial
//! in z, and an operand is a polynomial in y whose coefficients are rows. It is evaluated at a subspace of the field, in whole
//! rows, so no step shuffles lanes. At each point two rows multiply into two, a low and a high one, and both are interpolated.
//!
//! The first 2^i points are the roots of sᵢ(y), which is y² + y composed i times. In the basis of the products of the sᵢ, evaluation is
//! a layer of butterflies for each i. The change to that basis takes only additions, since sᵢ is y^(2^i) + y if i is a power of two.

use super::Binary;
use crate::base::audit;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::kernels::additive::{LONGEST_ROW, ROW_STEP};
use crate::kernels::{BACKWARD, FORWARD};

/// A part of up to this many words stays in the cache, so it goes layer by layer.
const CACHED_WORDS: usize = 4096;

/// The rows of one product. Their number is a power of two.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    rows: usize,
    row_len: usize,
}

impl Shape {
    /// The smallest one for operands of these numbers of words.
    pub fn of(a_len: usize, b_len: usize) -> Self {
        let with_rows_of = |row_len: usize| Self {
            rows: (a_len.div_ceil(row_len / 2) + b_len.div_ceil(row_len / 2)).next_power_of_two(),
            row_len,
        };
        core::cmp::min_by_key(with_rows_of(LONGEST_ROW - ROW_STEP), with_rows_of(LONGEST_ROW), Self::words)
    }

    /// Of each of a product's two arrays.
    pub fn words(&self) -> usize {
        self.rows * self.row_len
    }
}

impl Binary<'_> {
    /// `out` has as many words as the operands together.
    pub(super) fn by_transform(
        &self,
        out: &mut [u64],
        [a, b]: [&[u64]; 2],
        shape: Shape,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let (low, high) = scratch.take_lines(2 * shape.words())?.split_at_mut(shape.words());
        for (data, operand) in [(&mut *low, a), (&mut *high, b)] {
            self.start_transform(data.len(), scratch)?;
            let (halves, zeros) = data.split_at_mut(2 * operand.len());
            for (halves, word) in halves.as_chunks_mut().0.iter_mut().zip(operand) {
                *halves = [word & u64::from(u32::MAX), word >> 32];
            }
            zeros.fill(0);
            let used = halves.len().div_ceil(shape.row_len).next_power_of_two();
            self.change_basis::<FORWARD>(&mut data[..used * shape.row_len], shape.row_len, used.ilog2());
            self.evaluate::<FORWARD>(data, shape.row_len, 0);
        }
        self.start_transform(low.len(), scratch)?;
        self.kernels.mul_rows(low, high, shape.row_len);
        for data in [&mut *low, &mut *high] {
            self.start_transform(data.len(), scratch)?;
            self.evaluate::<BACKWARD>(data, shape.row_len, 0);
            self.change_basis::<BACKWARD>(data, shape.row_len, shape.rows.ilog2());
        }
        self.kernels.add(&mut low[shape.row_len..], high);
        let mut carried = 0;
        for (word, &[first, second]) in out.iter_mut().zip(low.as_chunks().0) {
            *word = carried ^ first ^ second << 32;
            carried = second >> 32;
        }
        Ok(())
    }

    fn start_transform(&self, words: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        self.poll(words * words.ilog2() as usize, scratch).map(|()| audit::transform(words))
    }

    /// Takes each polynomial in `data` to the basis of the sᵢ, or back. It has 2^`levels` coefficients of `unit` words.
    fn change_basis<const INVERSE: bool>(&self, data: &mut [u64], unit: usize, levels: u32) {
        if levels < 2 {
            return;
        }
        // In powers of s = y^(2^inner) + y, the coefficients are polynomials of 2^inner terms. Then s takes the place of y.
        let inner = levels.next_power_of_two() / 2;
        for part in data.chunks_mut((CACHED_WORDS / 2).next_multiple_of(unit << levels)) {
            let divide = |part: &mut [u64], level: u32| {
                self.kernels.divide_by_binomial::<INVERSE>(part, unit << level, unit << (level - inner));
            };
            if !INVERSE {
                (inner..levels).rev().for_each(|level| divide(part, level));
            }
            self.change_basis::<INVERSE>(part, unit, inner);
            self.change_basis::<INVERSE>(part, unit << inner, levels - inner);
            if INVERSE {
                (inner..levels).for_each(|level| divide(part, level));
            }
        }
    }

    /// Takes a polynomial in that basis to its values at the points under `node`, or back.
    fn evaluate<const INVERSE: bool>(&self, data: &mut [u64], row_len: usize, node: usize) {
        let half = data.len() / 2;
        if data.len() <= CACHED_WORDS {
            let levels = (data.len() / row_len).ilog2();
            for step in 0..levels {
                let depth = if INVERSE { levels - 1 - step } else { step };
                self.kernels.butterflies::<INVERSE>(data, half >> depth, node << depth);
            }
            return;
        }
        if !INVERSE {
            self.kernels.butterflies::<INVERSE>(data, half, node);
        }
        for (child, data) in (2 * node..).zip(data.chunks_exact_mut(half)) {
            self.evaluate::<INVERSE>(data, row_len, child);
        }
        if INVERSE {
            self.kernels.butterflies::<INVERSE>(data, half, node);
        }
    }
}
