//! The 2 × 2 matrices of cofactors, with transforms shared between their products.

use core::ops::Range;

use crate::algorithms::product::window;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::plan::{Plan, Spectrum};

/// Row by row. Only the terms up to `degree` of each entry count.
pub(super) struct Matrix<'a, W> {
    pub entries: [&'a mut [W]; 4],
    pub degree: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Rows {
    First,
    Second,
    Both,
}

impl Rows {
    fn range(self) -> Range<usize> {
        match self {
            Self::First => 0..1,
            Self::Second => 1..2,
            Self::Both => 0..2,
        }
    }
}

/// A matrix's entries in a plan.
#[derive(Clone, Copy)]
pub(super) struct Spectra<'a, W> {
    pub plan: Plan<'a, W>,
    /// One after the other.
    pub entries: &'a Spectrum,
}

impl<W: Word> Spectra<'_, W> {
    /// Replaces `pair` by the matrix of these entries times it.
    fn mul(&self, pair: &mut Spectrum, entries: [usize; 4], scratch: &mut Scratch<'_>) -> Result<()> {
        self.plan.mul_matrix(
            pair,
            entries.map(|index| &self.entries[index * self.plan.spectrum_len()..]),
            scratch,
        )
    }
}

impl<'a, W: Word> Matrix<'a, W> {
    /// The identity, with room for `degree`.
    pub fn new(degree: usize, scratch: &mut Scratch<'a>) -> Result<Self> {
        let mut entry = |constant: W| {
            let entry = scratch.take(degree + 1)?;
            entry[0] = constant;
            Ok(entry)
        };
        Ok(Self { entries: [entry(W::ONE)?, entry(W::ZERO)?, entry(W::ZERO)?, entry(W::ONE)?], degree: 0 })
    }

    pub fn entry(&self, index: usize) -> &[W] {
        trim(&self.entries[index][..=self.degree])
    }

    pub fn transform<'p, 's: 'p>(
        &self,
        plan: Option<Plan<'p, W>>,
        scratch: &mut Scratch<'s>,
    ) -> Result<Option<Spectra<'p, W>>> {
        let Some(plan) = plan else { return Ok(None) };
        let entries = scratch.take(4 * plan.spectrum_len())?;
        for (index, entry) in entries.chunks_exact_mut(plan.spectrum_len()).enumerate() {
            plan.forward(entry, self.entry(index))?;
        }
        Ok(Some(Spectra { plan, entries }))
    }

    /// The terms from degree `start` of one row times `pair`.
    pub fn apply_row(
        &self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        row: usize,
        pair: [&[W]; 2],
        start: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        window(ring, out, Mode::Set, self.entry(2 * row), pair[0], start, scratch)?;
        window(ring, out, Mode::Add, self.entry(2 * row + 1), pair[1], start, scratch)
    }

    /// The terms from degree `start` of this matrix times `pair`, by middle products.
    pub fn apply(
        &self,
        ring: &Ring<'_, W>,
        spectra: Option<Spectra<'_, W>>,
        mut out: [&mut [W]; 2],
        pair: [&[W]; 2],
        start: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let len = out[0].len();
        let mut done = 0;
        while let Some(spectra) = spectra
            && !ring.prefers_schoolbook(len - done, self.degree + 1, spectra.plan.len / 2)
        {
            let plan = spectra.plan;
            let scratch = &mut scratch.nested();
            // A cyclic product gives the term below its window too, but for the two ends of the operand.
            let early =
                usize::from(plan.len == plan.size && self.degree > 0 && len - done > plan.len - self.degree);
            let from = start + done + early;
            let count = (len - done - early).min(plan.len - self.degree);
            let long = scratch.take(2 * plan.spectrum_len())?;
            for (long, poly) in long.chunks_exact_mut(plan.spectrum_len()).zip(pair) {
                let terms = clip(poly, from.saturating_sub(self.degree), from + count);
                if from >= self.degree {
                    plan.forward_long(long, terms)?;
                } else {
                    let shifted = scratch.nested().padded(&[], self.degree + count)?;
                    copy_padded(&mut shifted[self.degree - from..], terms);
                    plan.forward_long(long, shifted)?;
                }
            }
            spectra.mul(long, [0, 1, 2, 3], scratch)?;
            for (row, (out, product)) in
                out.iter_mut().zip(long.chunks_exact_mut(plan.spectrum_len())).enumerate()
            {
                plan.inverse_middle(
                    &mut out[done..][..early + count],
                    Mode::Set,
                    product,
                    self.degree - early,
                )?;
                if early == 1 {
                    // The top terms met the operand's last term instead of the one before its first.
                    let term = |poly: &[W], degree: usize| poly.get(degree).copied().unwrap_or(W::ZERO);
                    let gaps = pair.map(|poly| {
                        ring.modulus
                            .sub(term(poly, from.wrapping_sub(self.degree + 1)), term(poly, from + count - 1))
                    });
                    let tops = [self.entries[2 * row + 1][self.degree], self.entries[2 * row][self.degree]];
                    out[done] = ring.modulus.add(out[done], ring.kernels.reversed_dot(&gaps, &tops));
                }
            }
            ring.poll(2 * plan.work(), scratch)?;
            done += early + count;
        }
        for (row, out) in out.iter_mut().enumerate() {
            self.apply_row(ring, &mut out[done..], row, pair, start + done, scratch)?;
        }
        Ok(())
    }

    /// Replaces `pair`, which has `lens` terms, by the first `len` terms of this matrix times it. It goes `run` terms at a
    /// time from the top, since no term depends on a higher one.
    pub fn apply_in_place(
        &self,
        ring: &Ring<'_, W>,
        (spectra, run): (Option<Spectra<'_, W>>, usize),
        [a, b]: [&mut [W]; 2],
        (lens, len): ([usize; 2], usize),
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        for start in (0..len).step_by(run).rev() {
            let scratch = &mut scratch.nested();
            let end = len.min(start + run);
            let (c, d) = (scratch.take(end - start)?, scratch.take(end - start)?);
            self.apply(
                ring,
                spectra,
                [c, d],
                [&a[..lens[0].min(end)], &b[..lens[1].min(end)]],
                start,
                scratch,
            )?;
            a[start..end].copy_from_slice(c);
            b[start..end].copy_from_slice(d);
        }
        Ok(())
    }

    /// Appends one division: the rows become the second, and the first less `quotient` times the second.
    pub fn push_quotient(
        &mut self,
        ring: &Ring<'_, W>,
        quotient: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let old = self.degree;
        let new = self.degree + quotient.len() - 1;
        for entry in &mut self.entries {
            entry[old + 1..=new].fill(W::ZERO);
        }
        let (first, second) = self.entries.split_at_mut(2);
        for (first, second) in first.iter_mut().zip(second) {
            window(ring, &mut first[..=new], Mode::Subtract, quotient, &second[..=old], 0, scratch)?;
            core::mem::swap(first, second);
        }
        self.degree = new;
        Ok(())
    }

    /// Replaces `rows` of this matrix by those of `later` times it.
    pub fn prepend_by_windows(
        &mut self,
        ring: &Ring<'_, W>,
        later: &Matrix<'_, W>,
        rows: Rows,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let degree = self.degree + later.degree;
        for column in 0..2 {
            let scratch = &mut scratch.nested();
            let pair = [&*scratch.copy(self.entry(column))?, scratch.copy(self.entry(2 + column))?];
            for row in rows.range() {
                later.apply_row(
                    ring,
                    &mut self.entries[2 * row + column][..=degree],
                    row,
                    pair,
                    0,
                    scratch,
                )?;
            }
        }
        self.degree = degree;
        Ok(())
    }

    /// The same, given this matrix's `spectra`. The sum of the degrees is at most the plan's size.
    pub fn prepend_by_spectra(
        &mut self,
        ring: &Ring<'_, W>,
        spectra: Spectra<'_, W>,
        later: &Matrix<'_, W>,
        rows: Rows,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let scratch = &mut scratch.nested();
        let degree = self.degree + later.degree;
        let plan = spectra.plan;
        let tops = self.entries.each_ref().map(|entry| entry[self.degree]);
        let pair = scratch.take(2 * plan.spectrum_len())?;
        for row in rows.range() {
            for (column, spectrum) in pair.chunks_exact_mut(plan.spectrum_len()).enumerate() {
                plan.forward(spectrum, later.entry(2 * row + column))?;
            }
            spectra.mul(pair, [0, 2, 1, 3], scratch)?;
            for (column, product) in pair.chunks_exact_mut(plan.spectrum_len()).enumerate() {
                let entry = &mut self.entries[2 * row + column];
                plan.inverse(&mut entry[..degree], Mode::Set, product, 0)?;
                // The top term is found apart, since it may have wrapped around.
                let later_tops =
                    [later.entries[2 * row + 1][later.degree], later.entries[2 * row][later.degree]];
                entry[degree] = ring.kernels.reversed_dot(&[tops[column], tops[2 + column]], &later_tops);
                if degree == plan.size {
                    entry[0] = ring.modulus.sub(entry[0], entry[degree]);
                }
            }
        }
        self.degree = degree;
        ring.poll(2 * plan.work(), scratch)
    }
}
