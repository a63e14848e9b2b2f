//! The 2 × 2 matrices of cofactors.

use core::ops::Range;

use crate::algorithms::product::matrix::PreparedMatrix;
use crate::algorithms::product::prepared::{Prepared, Spectra};
use crate::algorithms::product::window;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::plan::Plan;

/// Row by row. Only the terms up to `degree` of each entry count.
pub(super) struct Matrix<'a, W> {
    pub entries: [&'a mut [W]; 4],
    pub degree: usize,
}

#[derive(Clone, Copy)]
pub(super) enum WantedRows {
    First,
    Second,
    Both,
}

impl WantedRows {
    fn range(self) -> Range<usize> {
        match self {
            Self::First => 0..1,
            Self::Second => 1..2,
            Self::Both => 0..2,
        }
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

    fn padded_entries(&self) -> [&[W]; 4] {
        self.entries.each_ref().map(|entry| &entry[..=self.degree])
    }

    /// The spectra for products by terms of degree `other`, unless schoolbook is faster.
    pub fn transform<'r, 's: 'r>(
        &self,
        ring: &'r Ring<'r, W>,
        other: usize,
        scratch: &mut Scratch<'s>,
    ) -> Result<Option<Spectra<'r, W>>> {
        Spectra::of(self.plan(ring, other)?, &self.padded_entries(), scratch)
    }

    /// The plan of those spectra.
    pub fn plan<'r>(&self, ring: &'r Ring<'r, W>, other: usize) -> Result<Option<Plan<'r, W>>> {
        let degree = self.degree + other;
        // Eight products share twelve transforms.
        if ring.prefers_schoolbook(2 * self.degree, other, degree) || !ring.has_plans() {
            return Ok(None);
        }
        ring.wrapping_plan(degree, degree + 1, 2 * (self.degree + 1)).map(Some)
    }

    pub fn prepared<'p>(
        &'p self,
        ring: &'p Ring<'p, W>,
        spectra: Option<Spectra<'p, W>>,
    ) -> PreparedMatrix<'p, W> {
        Prepared { ring, polys: self.padded_entries(), spectra }
    }

    /// The first terms of one row times the column `pair`.
    pub fn apply_row(
        &self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        row: usize,
        pair: [&[W]; 2],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        self.prepared(ring, None).apply_row(out, row, pair, 0, scratch)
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
    pub fn prepend(
        &mut self,
        ring: &Ring<'_, W>,
        spectra: Option<Spectra<'_, W>>,
        later: &Matrix<'_, W>,
        rows: WantedRows,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let scratch = &mut scratch.nested();
        let mut old = Prepared { ring, polys: [&[]; 4], spectra };
        for (copy, entry) in old.polys.iter_mut().zip(self.padded_entries()) {
            *copy = scratch.copy(entry)?;
        }
        let factors = later.padded_entries();
        for row in rows.range() {
            let (first, second) = self.entries[2 * row..].split_at_mut(1);
            old.mul_row([first[0], second[0]], [factors[2 * row], factors[2 * row + 1]], scratch)?;
        }
        self.degree += later.degree;
        Ok(())
    }
}
