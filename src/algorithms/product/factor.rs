//! An operand that is multiplied many times.

use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::Kernels;
use crate::ring::Ring;
use crate::ring::plan::{Other, Plan, Spectrum};

/// A non-empty polynomial, ready for products that its plan holds. Each product takes one spectrum of scratch.
#[derive(Clone, Copy)]
pub(crate) enum Factor<'a, W> {
    Schoolbook(&'a Kernels, &'a [W]),
    Transformed(Plan<'a, W>, &'a Spectrum),
}

impl<'a, W: Word> Factor<'a, W> {
    fn transformed<'s: 'a>(plan: Plan<'a, W>, poly: &[W], memory: &mut Scratch<'s>) -> Result<Self> {
        Ok(Self::Transformed(plan, plan.transform(poly, memory)?))
    }

    /// For whole products with up to `other` terms, and middle products that give as many coefficients.
    pub fn new<'s: 'a>(
        ring: &'a Ring<'a, W>,
        poly: &'a [W],
        other: usize,
        memory: &mut Scratch<'s>,
    ) -> Result<Self> {
        let len = poly.len() + other;
        if ring.prefers_schoolbook(poly.len(), other, len) {
            return Ok(Self::Schoolbook(&ring.kernels, poly));
        }
        Self::transformed(ring.plan(len, poly.len())?, poly, memory)
    }

    /// Merges the coefficients of the product with `a`, from degree `start`, into `out`.
    pub fn window(
        &self,
        out: &mut [W],
        mode: Mode,
        a: &[W],
        start: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        match *self {
            Self::Schoolbook(kernels, poly) => kernels.convolve(out, mode, a, poly, start),
            Self::Transformed(plan, spectrum) => {
                let product = plan.spectrum(&mut scratch.nested())?;
                plan.convolve(product, a, Other::Spectrum(spectrum), false);
                plan.merge(out, mode, product, start);
            }
        }
        Ok(())
    }

    /// The same for a middle product: `start` is at least this polynomial's degree.
    pub fn middle(
        &self,
        out: &mut [W],
        mode: Mode,
        long: &[W],
        start: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let Self::Transformed(plan, spectrum) = *self else {
            return self.window(out, mode, long, start, scratch);
        };
        let product = plan.spectrum(&mut scratch.nested())?;
        plan.convolve(product, long, Other::Spectrum(spectrum), true);
        plan.merge(out, mode, product, start);
        Ok(())
    }

    /// Replaces `data` by the low coefficients of its product with this polynomial.
    pub fn mul_low(&self, data: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let scratch = &mut scratch.nested();
        let Self::Transformed(plan, spectrum) = *self else {
            return self.window(data, Mode::Set, scratch.copy(data)?, 0, scratch);
        };
        let product = plan.spectrum(scratch)?;
        plan.convolve(product, data, Other::Spectrum(spectrum), false);
        plan.merge(data, Mode::Set, product, 0);
        Ok(())
    }
}
