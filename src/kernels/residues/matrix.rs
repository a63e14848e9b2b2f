//! Linear combinations of many rows, with one reduction for each entry.

use super::Kernels;
#[cfg(zpx_vector)]
use super::dispatch::{try_512_bit_lanes, with_residues};
use super::dot::with_reducer;
#[cfg(zpx_vector)]
use super::staged::Sums;
use crate::base::word::Word;
use crate::modular::sum::Sum;
#[cfg(zpx_vector)]
use crate::simd::{Lanes, pattern};

/// A table is kept in panels of this many columns, so that a panel stays in the cache for all the combinations.
pub(crate) const PANEL: usize = 16;

impl Kernels {
    /// The matrix product of `weights` and a table of `depth` rows. `out` and `weights` have the same number of rows,
    /// and the table is panel after panel, each of `depth` × `PANEL` entries.
    pub fn mul_matrix<W: Word>(&self, out: &mut [W], weights: &[W], table: &[W], depth: usize) {
        debug_assert!(table.len().is_multiple_of(depth * PANEL) && weights.len().is_multiple_of(depth));
        debug_assert!(self.are_residues(weights) && self.are_residues(table));
        #[cfg(zpx_vector)]
        try_512_bit_lanes!(self, if true, narrow: true, limbed: W::BITS == 64, |residues| {
            mul_matrix(residues, out, weights, table, depth)
        });
        #[cfg(zpx_vector)]
        with_residues!(W, self, |residues| mul_matrix(residues, out, weights, table, depth),
            else self.mul_matrix_words(out, weights, table, depth));
        #[cfg(not(zpx_vector))]
        self.mul_matrix_words(out, weights, table, depth);
    }

    fn mul_matrix_words<W: Word>(&self, out: &mut [W], weights: &[W], table: &[W], depth: usize) {
        with_reducer!(W, self, depth, |reducer| {
            for (panel, start) in table.chunks_exact(depth * PANEL).zip((0..).step_by(PANEL)) {
                for (row, weights) in
                    out.chunks_exact_mut(table.len() / depth).zip(weights.chunks_exact(depth))
                {
                    for (pair, slots) in row[start..][..PANEL].as_chunks_mut::<2>().0.iter_mut().enumerate() {
                        let mut sums = [Sum::new(0); 2];
                        for (entries, &weight) in panel.as_chunks::<PANEL>().0.iter().zip(weights) {
                            sums[0].add(entries[2 * pair], weight);
                            sums[1].add(entries[2 * pair + 1], weight);
                        }
                        *slots = [W::truncate(reducer.reduce(sums[0])), W::truncate(reducer.reduce(sums[1]))];
                    }
                }
            }
        });
    }
}

/// The rows that share each vector of the table.
#[cfg(zpx_vector)]
const BAND: usize = 4;

#[cfg(zpx_vector)]
#[inline(always)]
fn mul_matrix<R: Sums, W: Word>(residues: R, out: &mut [W], weights: &[W], table: &[W], depth: usize) {
    let (width, rows) = (table.len() / depth, weights.len() / depth);
    for (index, panel) in table.chunks_exact(depth * PANEL).enumerate() {
        let mut row = 0;
        while row < rows {
            let out = &mut out[row * width + index * PANEL..];
            let weights = &weights[row * depth..];
            if row + BAND <= rows {
                mul_band::<R, W, BAND>(residues, out, width, weights, panel.as_chunks().0);
                row += BAND;
            } else {
                mul_band::<R, W, 1>(residues, out, width, weights, panel.as_chunks().0);
                row += 1;
            }
        }
    }
}

#[cfg(zpx_vector)]
#[inline(always)]
fn mul_band<R: Sums, W: Word, const N: usize>(
    residues: R,
    out: &mut [W],
    width: usize,
    weights: &[W],
    panel: &[[W; PANEL]],
) {
    let lanes = residues.lanes();
    let mut rows = [weights; N];
    for (index, row) in rows.iter_mut().enumerate() {
        *row = &weights[index * panel.len()..][..panel.len()];
    }
    for column in (0..PANEL / R::LANES).map(|vector| vector * R::LANES) {
        let mut sums = [residues.empty_sum(); N];
        let mut room = residues.room();
        for (depth, entries) in panel.iter().enumerate() {
            if room == 0 {
                for sum in &mut sums {
                    *sum = residues.fold(*sum);
                }
                room = residues.room();
            }
            let vector = lanes.load_words(&entries[column..]);
            let windows = [vector, lanes.permute([vector; 2], pattern!(|lane| lane | 1))];
            for (sum, row) in sums.iter_mut().zip(rows) {
                *sum = residues.accumulate(*sum, windows, lanes.splat_word(row[depth]));
            }
            room -= 1;
        }
        for (index, sum) in sums.into_iter().enumerate() {
            lanes.store_words(&mut out[index * width + column..], residues.finish(sum));
        }
    }
}
