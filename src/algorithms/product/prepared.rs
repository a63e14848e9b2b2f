//! The prepared operand: one that takes part in many products, and so keeps its spectrum where that pays and fits.
//!
//! Without a spectrum each product is a `window`, so its users never ask which they have.

use super::{WINDOW, mul_low_assign, prefers_spectra, window};
use crate::base::error::{Error, Result};
use crate::base::scratch::{Recorded, Scratch, array_bytes};
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, ObjectFootprint};
use crate::ring::plan::{Other, Plan, Spectrum, Wanted};
use crate::ring::room::Need;

/// For the length of a product: a copy of an operand, prepared in an object.
pub(crate) const MULTIPLIER: ObjectFootprint = ObjectFootprint {
    whole: |_| Footprint::words(2).and(Footprint::spectra(1)),
    plain: Footprint::words(2),
    calls: WINDOW,
};

/// The spectra of some polynomials in one plan.
#[derive(Clone, Copy)]
pub(crate) struct Spectra<'a, W: Word> {
    pub plan: Plan<'a, W>,
    /// One after the other.
    pub data: &'a Spectrum,
}

impl<'a, W: Word> Spectra<'a, W> {
    /// Transforms `polys`, if there is a plan.
    pub fn of<'m: 'a>(
        plan: Option<Plan<'a, W>>,
        polys: &[&[W]],
        memory: &mut Scratch<'m>,
    ) -> Result<Option<Self>> {
        let Some(plan) = plan else { return Ok(None) };
        let data = plan.spectra(polys.len(), memory)?;
        for (spectrum, poly) in data.chunks_exact_mut(plan.spectrum_len()).zip(polys) {
            plan.forward(spectrum, trim(poly))?;
        }
        Ok(Some(Self { plan, data }))
    }

    pub fn get(&self, index: usize) -> &'a Spectrum {
        &self.data[index * self.plan.spectrum_len()..]
    }
}

/// `N` polynomials that are prepared alike.
#[derive(Clone, Copy)]
pub(crate) struct Prepared<'a, W: Word, const N: usize = 1> {
    pub ring: &'a Ring<'a, W>,
    /// They are empty after [`Self::read`] has found spectra.
    pub polys: [&'a [W]; N],
    pub spectra: Option<Spectra<'a, W>>,
}

/// The long operand of some middle products, in the form that the prepared ones take.
#[derive(Clone, Copy)]
pub(crate) enum Long<'a, W> {
    Terms(&'a [W]),
    Spectrum(&'a Spectrum),
}

impl<'a, W: Word, const N: usize> Prepared<'a, W, N> {
    /// Finds polynomials of these lengths in `stored`, which has their spectra if there is a plan, and else their terms.
    #[inline(always)]
    pub fn read<'s: 'a>(
        ring: &'a Ring<'a, W>,
        plan: Option<Plan<'a, W>>,
        lens: [usize; N],
        stored: &mut Recorded<'s>,
    ) -> Result<Self> {
        let mut prepared = Self { ring, polys: [&[]; N], spectra: None };
        match plan {
            Some(plan) => {
                prepared.spectra = Some(Spectra { plan, data: stored.next(N * plan.spectrum_len())? })
            }
            None => {
                for (poly, len) in prepared.polys.iter_mut().zip(lens) {
                    *poly = stored.next(len)?;
                }
            }
        }
        Ok(prepared)
    }

    pub fn plan(&self) -> Option<&Plan<'a, W>> {
        self.spectra.as_ref().map(|spectra| &spectra.plan)
    }

    /// `poly` as the long operand of a product with each of these. The result does not borrow it.
    pub fn long<'s>(&self, poly: &[W], scratch: &mut Scratch<'s>) -> Result<Long<'s, W>> {
        let Some(plan) = self.plan() else { return Ok(Long::Terms(scratch.copy(poly)?)) };
        let spectrum = plan.spectrum(scratch)?;
        plan.forward_for(Wanted::Middle, spectrum, poly)?;
        Ok(Long::Spectrum(spectrum))
    }

    /// The spectrum of the product of `long` by the polynomial at `index`, if both are spectra.
    pub fn spectrum_with<'s>(
        &self,
        index: usize,
        long: Long<'_, W>,
        scratch: &mut Scratch<'s>,
    ) -> Result<&'s mut Spectrum> {
        let (Some(spectra), Long::Spectrum(long)) = (&self.spectra, long) else { return Err(Error::Memory) };
        let product = spectra.plan.spectrum(scratch)?;
        spectra.plan.mul(product, Mode::Set, long, spectra.get(index));
        Ok(product)
    }

    /// Writes the terms from degree `start` of that product. `start` is at least the degree of the polynomial.
    pub fn middle_with(
        &self,
        index: usize,
        out: &mut [W],
        long: Long<'_, W>,
        start: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        if let Long::Terms(long) = long {
            return window(self.ring, out, Mode::Set, long, self.polys[index], start, scratch);
        }
        let product = self.spectrum_with(index, long, &mut scratch.nested())?;
        let plan = self.plan().ok_or(Error::Memory)?;
        plan.transform_back(Wanted::Middle, product)?;
        plan.merge(out, Mode::Set, product, start);
        Ok(())
    }
}

impl<'a, W: Word> Prepared<'a, W> {
    pub fn plain(ring: &'a Ring<'a, W>, poly: &'a [W]) -> Self {
        Self { ring, polys: [poly], spectra: None }
    }

    /// For whole products with up to `other` terms, and middle products that give as many coefficients. It leaves room
    /// for the spectrum that each of them takes.
    pub fn new<'m: 'a>(
        ring: &'a Ring<'a, W>,
        poly: &'a [W],
        other: usize,
        memory: &mut Scratch<'m>,
    ) -> Result<Self> {
        let len = poly.len() + other;
        let keeps_spectrum = prefers_spectra(ring, poly.len(), other, len)
            && ring.room(memory).fits(Need::Spectra { count: 2, len });
        if !keeps_spectrum {
            return Ok(Self::plain(ring, poly));
        }
        let plan = ring.plan(len, poly.len())?;
        Ok(Self { ring, polys: [poly], spectra: Some(Spectra { plan, data: plan.transform(poly, memory)? }) })
    }

    /// Adds `poly` to `store`, for [`Self::read`].
    pub fn store(plan: Option<&Plan<'_, W>>, poly: &[W], store: &mut Scratch<'_>) -> Result<()> {
        match plan {
            Some(plan) => plan.transform(poly, store).map(drop),
            None => store.copy(poly).map(drop),
        }
    }

    /// What that takes for `len` terms.
    pub fn stored_bytes(plan: Option<&Plan<'_, W>>, len: usize) -> usize {
        plan.map_or(array_bytes::<W>(len), Plan::spectrum_bytes)
    }

    pub fn len(&self) -> usize {
        self.polys[0].len()
    }

    /// Its products are modulo x^period − 1.
    pub fn period(&self) -> usize {
        self.plan().map_or(usize::MAX, |plan| plan.size)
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
        self.product(Wanted::Whole, out, mode, a, start, scratch)
    }

    /// The same where `start` is at least this polynomial's degree, and `a` may be as long as both operands of a whole product.
    pub fn middle(
        &self,
        out: &mut [W],
        mode: Mode,
        a: &[W],
        start: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        self.product(Wanted::Middle, out, mode, a, start, scratch)
    }

    fn product(
        &self,
        wanted: Wanted,
        out: &mut [W],
        mode: Mode,
        a: &[W],
        start: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let Some(Spectra { plan, data }) = &self.spectra else {
            return window(self.ring, out, mode, a, self.polys[0], start, scratch);
        };
        let product = plan.spectrum(&mut scratch.nested())?;
        plan.convolve(wanted, product, a, Other::Spectrum(data))?;
        plan.merge(out, mode, product, start);
        self.ring.poll(plan.work(), scratch)
    }

    /// Replaces `data` by the coefficients of its product with this polynomial, from degree `start`.
    pub fn window_assign(&self, data: &mut [W], start: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        let scratch = &mut scratch.nested();
        let Some(Spectra { plan, data: spectrum }) = &self.spectra else {
            return window(self.ring, data, Mode::Set, scratch.copy(data)?, self.polys[0], start, scratch);
        };
        let product = plan.spectrum(scratch)?;
        plan.convolve(Wanted::Whole, product, data, Other::Spectrum(spectrum))?;
        plan.merge(data, Mode::Set, product, start);
        self.ring.poll(plan.work(), scratch)
    }

    /// The same from degree 0, which needs no scratch.
    pub fn mul_low(&self, data: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        match self.spectra {
            Some(_) => self.window_assign(data, 0, scratch),
            None => mul_low_assign(self.ring, data, self.polys[0], scratch),
        }
    }

    /// The whole product with an operand that may be much shorter than was planned for, in scratch that is sized for that one.
    pub fn mul(&self, out: &mut [W], a: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        // The kept spectrum saves one transform of three.
        let pays = |Spectra { plan, .. }: &Spectra<'_, W>| {
            3 * out.len() > 2 * plan.len
                && !self.ring.prefers_schoolbook(a.len(), self.len(), a.len() + self.len())
                && self.ring.room(scratch).fits(Need::Uncounted(plan.spectrum_bytes()))
        };
        Self { spectra: self.spectra.filter(pays), ..*self }.window(out, Mode::Set, a, 0, scratch)
    }
}

/// A sum of whole products by operands that are prepared alike. With spectra it is transformed back only once.
pub(crate) struct Sum<'a, W: Word> {
    out: &'a mut [W],
    /// `Set` until a product has been added.
    mode: Mode,
    /// The plan, the sum so far, and a spare spectrum.
    pending: Option<(&'a Plan<'a, W>, [&'a mut Spectrum; 2])>,
}

impl<'a, W: Word> Sum<'a, W> {
    pub fn new<'s: 'a>(
        plan: Option<&'a Plan<'a, W>>,
        out: &'a mut [W],
        scratch: &mut Scratch<'s>,
    ) -> Result<Self> {
        let pending = plan.map(|plan| Ok((plan, plan.spectrum_pair(scratch)?.into()))).transpose()?;
        Ok(Self { out, mode: Mode::Set, pending })
    }

    pub fn add(&mut self, a: &[W], b: &Prepared<'_, W>, scratch: &mut Scratch<'_>) -> Result<()> {
        let mode = core::mem::replace(&mut self.mode, Mode::Add);
        let (Some((plan, [sum, spare])), Some(spectra)) = (&mut self.pending, &b.spectra) else {
            return window(b.ring, self.out, mode, a, trim(b.polys[0]), 0, scratch);
        };
        plan.forward(spare, a)?;
        plan.mul(sum, mode, spare, spectra.data);
        b.ring.poll(plan.work(), scratch)
    }

    /// Completes the output, unless nothing was added. It says which.
    pub fn finish(self) -> Result<bool> {
        if let (Some((plan, [sum, _])), Mode::Add) = (self.pending, self.mode) {
            plan.transform_back_into(self.out, Mode::Set, sum, 0)?;
        }
        Ok(self.mode == Mode::Add)
    }
}

/// Transforms back a product whose last term is known to be `top`. So the plan may be one term too short for it.
pub(crate) fn transform_back_with_top<W: Word>(
    ring: &Ring<'_, W>,
    plan: &Plan<'_, W>,
    out: &mut [W],
    product: &mut Spectrum,
    top: W,
) -> Result<()> {
    let degree = out.len() - 1;
    plan.transform_back_into(&mut out[..degree], Mode::Set, product, 0)?;
    out[degree] = top;
    if degree == plan.size {
        out[0] = ring.scalars().sub(out[0], top);
    }
    Ok(())
}
