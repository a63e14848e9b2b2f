//! Products by a prepared 2 × 2 matrix. With spectra, its four products share the transforms of their operands and results.

use super::prepared::{Prepared, Spectra, transform_back_with_top};
use super::window;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, coefficient, copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::plan::Wanted;

/// Row by row. Each entry has as many terms as the matrix's degree, plus one.
pub(crate) type PreparedMatrix<'a, W> = Prepared<'a, W, 4>;

impl<W: Word> PreparedMatrix<'_, W> {
    fn degree(&self) -> usize {
        self.polys[0].len() - 1
    }

    /// Σ entries[i]·`values[i]`, in the entries' top terms.
    fn top_sum(&self, entries: [usize; 2], [first, second]: [W; 2]) -> W {
        self.ring
            .rows()
            .reversed_dot(&entries.map(|index| self.polys[index][self.degree()]), &[second, first])
    }

    /// The terms from degree `start` of Σ entries[i]·`pair[i]`.
    fn combine(
        &self,
        out: &mut [W],
        entries: [usize; 2],
        pair: [&[W]; 2],
        start: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        window(self.ring, out, Mode::Set, trim(self.polys[entries[0]]), pair[0], start, scratch)?;
        window(self.ring, out, Mode::Add, trim(self.polys[entries[1]]), pair[1], start, scratch)
    }

    /// The terms from degree `start` of one row times the column `pair`.
    pub fn apply_row(
        &self,
        out: &mut [W],
        row: usize,
        pair: [&[W]; 2],
        start: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        self.combine(out, [2 * row, 2 * row + 1], pair, start, scratch)
    }

    /// The same for both rows. It goes by blocks of middle products, as long as what is left repays the transforms.
    pub fn apply(
        &self,
        [first, second]: [&mut [W]; 2],
        pair: [&[W]; 2],
        start: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let mut done = 0;
        while let Some(spectra) = &self.spectra
            && !self.ring.prefers_schoolbook(first.len() - done, self.degree() + 1, spectra.plan.len / 2)
        {
            let rest = [&mut first[done..], &mut second[done..]];
            done += self.apply_block(spectra, rest, pair, start + done, &mut scratch.nested())?;
        }
        self.apply_row(&mut first[done..], 0, pair, start + done, scratch)?;
        self.apply_row(&mut second[done..], 1, pair, start + done, scratch)
    }

    /// Writes as many terms as one transform gives, and returns their number.
    fn apply_block(
        &self,
        spectra: &Spectra<'_, W>,
        out: [&mut [W]; 2],
        pair: [&[W]; 2],
        start: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<usize> {
        let plan = &spectra.plan;
        let scalars = self.ring.scalars();
        let degree = self.degree();
        let len = out[0].len();
        // A cyclic product also gives the term just below its window, up to a correction from the two ends of the operand.
        let early = usize::from(plan.len == plan.size && degree > 0 && len > plan.len - degree);
        let from = start + early;
        let count = (len - early).min(plan.len - degree);

        let products = plan.spectra(2, scratch)?;
        for (spectrum, poly) in products.chunks_exact_mut(plan.spectrum_len()).zip(pair) {
            let mut terms = clip(poly, from.saturating_sub(degree), from + count);
            let scratch = &mut scratch.nested();
            if from < degree {
                let shifted = scratch.padded(&[], degree + count)?;
                copy_padded(&mut shifted[degree - from..], terms);
                terms = shifted;
            }
            plan.forward_for(Wanted::Middle, spectrum, terms)?;
        }
        plan.mul_matrix(products, [0, 1, 2, 3].map(|index| spectra.get(index)), scratch)?;

        for (row, (out, product)) in
            out.into_iter().zip(products.chunks_exact_mut(plan.spectrum_len())).enumerate()
        {
            plan.transform_back(Wanted::Middle, product)?;
            plan.merge(&mut out[..early + count], Mode::Set, product, degree - early);
            if early == 1 {
                // The entries' top terms met the operand's last term, instead of the one before its first.
                let gap = |poly: &[W]| {
                    scalars.sub(
                        coefficient(poly, from.wrapping_sub(degree + 1)),
                        coefficient(poly, from + count - 1),
                    )
                };
                out[0] = scalars.add(out[0], self.top_sum([2 * row, 2 * row + 1], pair.map(gap)));
            }
        }
        self.ring.poll(2 * plan.work(), scratch)?;
        Ok(early + count)
    }

    /// Replaces `pair`, which has `lens` terms, by the first `len` terms of this matrix times it. It goes `run` terms at a time
    /// from the top, since no term depends on a higher one.
    pub fn apply_in_place(
        &self,
        [a, b]: [&mut [W]; 2],
        lens: [usize; 2],
        len: usize,
        run: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        for start in (0..len).step_by(run).rev() {
            let scratch = &mut scratch.nested();
            let end = len.min(start + run);
            let [c, d] = [scratch.take(end - start)?, scratch.take(end - start)?];
            self.apply([c, d], [&a[..lens[0].min(end)], &b[..lens[1].min(end)]], start, scratch)?;
            a[start..end].copy_from_slice(c);
            b[start..end].copy_from_slice(d);
        }
        Ok(())
    }

    /// The whole product of a `row` by this matrix. The row's entries have one length, and the product's degree is at most the
    /// plan's size.
    pub fn mul_row(&self, out: [&mut [W]; 2], row: [&[W]; 2], scratch: &mut Scratch<'_>) -> Result<()> {
        let degree = self.degree() + row[0].len() - 1;
        let Some(spectra) = &self.spectra else {
            let mut columns = out.into_iter().enumerate();
            return columns.try_for_each(|(column, out)| {
                self.combine(&mut out[..=degree], [column, 2 + column], row.map(trim), 0, scratch)
            });
        };
        let plan = &spectra.plan;
        let scratch = &mut scratch.nested();
        let products = plan.spectra(2, scratch)?;
        for (spectrum, poly) in products.chunks_exact_mut(plan.spectrum_len()).zip(row) {
            plan.forward(spectrum, trim(poly))?;
        }
        plan.mul_matrix(products, [0, 2, 1, 3].map(|index| spectra.get(index)), scratch)?;
        for (column, (out, product)) in
            out.into_iter().zip(products.chunks_exact_mut(plan.spectrum_len())).enumerate()
        {
            let top = self.top_sum([column, 2 + column], row.map(|poly| poly[poly.len() - 1]));
            transform_back_with_top(self.ring, plan, &mut out[..=degree], product, top)?;
        }
        self.ring.poll(plan.work(), scratch)
    }
}
