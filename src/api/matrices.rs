//! Matrices of polynomials.

use super::product_len;
use crate::algorithms::product::matrices::{Matrix, mul_matrices, size};
use crate::base::error::{Error, Result, ensure};
use crate::base::word::Word;
use crate::ring::Ring;

/// Here the row (1 + x, x) times the column (1 − x, x) is 1, modulo 7.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(7, 4)];
/// # let ring = zpx::Ring::<u32>::init(7, 4, &mut tables)?;
/// let mut product = [0; 3];
/// let mut scratch = vec![0; ring.matrix_mul_scratch(2, 2, 1, 2, 1)];
/// ring.matrix_mul(&mut product, &[1, 1, 0, 1], &[1, 6, 0, 1], 1, 2, 1, 0, &mut scratch)?;
/// assert_eq!(product, [1, 0, 0]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    /// The scratch bytes for [`Self::matrix_mul`], where an entry of a has `a_terms` terms and one of b has `b_terms`.
    pub fn matrix_mul_scratch(
        &self,
        a_terms: usize,
        b_terms: usize,
        rows: usize,
        inner: usize,
        columns: usize,
    ) -> usize {
        if [rows.checked_mul(inner), inner.checked_mul(columns), rows.checked_mul(columns)].contains(&None) {
            return usize::MAX;
        }
        let len = product_len(a_terms, b_terms);
        self.answer(&[a_terms, b_terms, len], size(self, [a_terms, b_terms], [rows, inner, columns]))
    }

    /// The product of a `rows` × `inner` matrix of polynomials and an `inner` × `columns` one. Each entry of `out` gets as many terms
    /// as it holds, from degree `start`.
    ///
    /// A matrix is its entries end to end, row by row, all of one length. The ring's `max_len` must hold an entry of each matrix and
    /// a whole product of two entries, but not the arrays. With `inner` 0 the product is zero.
    ///
    /// Cost: up to 32 × 32 entries, a transform for each entry of the three matrices, and linear time for each product of two entries.
    ///
    /// Errors: [`Error::TooLarge`] also if a number of entries overflows; [`Error::Length`] unless each array's length is a multiple
    /// of its number of entries, and is 0 if it has none.
    #[expect(clippy::too_many_arguments, reason = "it is the C function's list")]
    #[cfg_attr(compiled_once, inline(never))]
    pub fn matrix_mul(
        &self,
        out: &mut [W],
        a: &[W],
        b: &[W],
        rows: usize,
        inner: usize,
        columns: usize,
        start: usize,
        scratch: &mut [u8],
    ) -> Result<()> {
        let arrays = [(out.len(), rows, columns), (a.len(), rows, inner), (b.len(), inner, columns)];
        let arrays = arrays.map(|(len, rows, columns)| (len, rows.saturating_mul(columns)));
        let [out_terms, a_terms, b_terms] =
            arrays.map(|(len, entries)| len.checked_div(entries).unwrap_or(0));
        let needed = self.matrix_mul_scratch(a_terms, b_terms, rows, inner, columns);
        let scratch = &mut self.enter(&[out_terms], &[], scratch, needed)?;
        self.check_reduced(&[a, b])?;
        ensure(arrays.iter().all(|&(len, entries)| len.is_multiple_of(entries)), Error::Length)?;
        mul_matrices(self, out, Matrix::new(a, rows, inner), Matrix::new(b, inner, columns), start, scratch)
    }
}
