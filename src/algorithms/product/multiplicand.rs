//! An operand that is multiplied many times, and so may keep its spectrum.

use super::{mul_low_assign, prefers_spectra, window};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::plan::{Other, Plan, Spectrum};

/// A polynomial, with its spectrum unless it is too short or too long for one. Without that, each product is a `window`.
#[derive(Clone, Copy)]
pub(crate) struct Multiplicand<'a, W: Word> {
    ring: &'a Ring<'a, W>,
    pub poly: &'a [W],
    pub kept: Option<(Plan<'a, W>, &'a Spectrum)>,
}

impl<'a, W: Word> Multiplicand<'a, W> {
    pub fn plain(ring: &'a Ring<'a, W>, poly: &'a [W]) -> Self {
        Self { ring, poly, kept: None }
    }

    /// For whole products with up to `other` terms, and middle products that give as many coefficients. It leaves room
    /// for the spectrum that each of them takes.
    pub fn new<'s: 'a>(
        ring: &'a Ring<'a, W>,
        poly: &'a [W],
        other: usize,
        memory: &mut Scratch<'s>,
    ) -> Result<Self> {
        let len = poly.len() + other;
        if !prefers_spectra(ring, poly.len(), other, len) || !memory.holds::<u8>(ring.spectra_bytes(2, len)) {
            return Ok(Self::plain(ring, poly));
        }
        let plan = ring.plan(len, poly.len())?;
        Ok(Self { ring, poly, kept: Some((plan, plan.transform(poly, memory)?)) })
    }

    /// Merges the coefficients of the product with `a`, from degree `start`, into `out`. In a `middle` product, `start` is
    /// at least this polynomial's degree.
    pub fn window(
        &self,
        out: &mut [W],
        mode: Mode,
        a: &[W],
        (start, middle): (usize, bool),
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let Some((plan, spectrum)) = &self.kept else {
            return window(self.ring, out, mode, a, self.poly, start, scratch);
        };
        let product = plan.spectrum(&mut scratch.nested())?;
        plan.convolve(product, a, Other::Spectrum(spectrum), middle)?;
        plan.merge(out, mode, product, start);
        self.ring.poll(plan.work(), scratch)
    }

    /// Replaces `data` by the low coefficients of its product with this polynomial.
    pub fn mul_low(&self, data: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let Some((plan, spectrum)) = &self.kept else {
            return mul_low_assign(self.ring, data, self.poly, scratch);
        };
        let product = plan.spectrum(&mut scratch.nested())?;
        plan.convolve(product, data, Other::Spectrum(spectrum), false)?;
        plan.merge(data, Mode::Set, product, 0);
        self.ring.poll(plan.work(), scratch)
    }

    /// The whole product with an operand that may be much shorter than was planned for.
    pub fn mul(&self, out: &mut [W], a: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        // The kept spectrum saves one transform of three.
        let pays = |(plan, _): &(Plan<'_, W>, _)| {
            3 * out.len() > 2 * plan.len
                && !self.ring.prefers_schoolbook(a.len(), self.poly.len(), a.len() + self.poly.len())
                && plan.spectrum_len() * size_of::<u64>() <= scratch.bytes_left()
        };
        Self { kept: self.kept.filter(pays), ..*self }.window(out, Mode::Set, a, (0, false), scratch)
    }
}
