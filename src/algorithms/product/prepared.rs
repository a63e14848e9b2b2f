//! The prepared operand: one that takes part in many products, and so keeps its spectrum where that pays and fits.
//!
//! Without a spectrum each product is a `window`, so its users never ask which they have.

use super::{WINDOW, mul_low_assign, prefers_spectra, window};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::{Recorded, Scratch, array_bytes};
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, ObjectFootprint};
use crate::ring::plan::{Other, Plan, Spectrum, Wanted};
use crate::ring::room::{Need, Room};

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
    pub polys: [&'a [W]; N],
    pub spectra: Option<Spectra<'a, W>>,
}

/// The ways to prepare an operand.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Spectrum,
    Plain,
}

/// For products of `poly_len` terms by up to `other`.
#[inline]
fn choose<W: Word>(room: Room<'_, W>, poly_len: usize, other: usize) -> Route {
    let len = poly_len + other;
    if prefers_spectra(room.ring, poly_len, other, len) && room.fits(Need::Spectra { count: 2, len }) {
        Route::Spectrum
    } else {
        Route::Plain
    }
}

/// The ways to multiply by an operand that may be much shorter than was planned for.
#[derive(Clone, Copy, Debug)]
pub(crate) enum MulRoute {
    /// By the kept spectrum.
    Kept,
    /// As if nothing were prepared.
    Afresh,
}

impl<'a, W: Word, const N: usize> Prepared<'a, W, N> {
    pub fn plan(&self) -> Option<&Plan<'a, W>> {
        self.spectra.as_ref().map(|spectra| &spectra.plan)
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
        if let Route::Plain = choose(ring.room(memory), poly.len(), other).taken() {
            return Ok(Self::plain(ring, poly));
        }
        let plan = ring.plan(poly.len() + other, poly.len())?;
        Ok(Self { ring, polys: [poly], spectra: Some(Spectra { plan, data: plan.transform(poly, memory)? }) })
    }

    /// Adds `poly` to `store`, for [`Sum::add`]: its spectrum if there is a plan, and else its terms.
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

    /// The same from degree 0. It takes the spectrum for which `new` left room, or only a few words if none is kept.
    pub fn mul_low(&self, data: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        match self.spectra {
            Some(_) => self.window_assign(data, 0, scratch),
            None => mul_low_assign(self.ring, data, self.polys[0], scratch),
        }
    }

    /// The whole product with an operand that may be much shorter than was planned for, in scratch that is sized for that one.
    pub fn mul(&self, out: &mut [W], a: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        let spectra = match self.choose_mul(self.ring.room(scratch), a.len(), out.len()).taken() {
            MulRoute::Kept => self.spectra,
            MulRoute::Afresh => None,
        };
        Self { spectra, ..*self }.window(out, Mode::Set, a, 0, scratch)
    }

    #[inline]
    fn choose_mul(&self, room: Room<'_, W>, a_len: usize, product_len: usize) -> MulRoute {
        // The kept spectrum saves one transform of three.
        let pays = |plan: &Plan<'_, W>| {
            3 * product_len > 2 * plan.len
                && !self.ring.prefers_schoolbook(a_len, self.len(), a_len + self.len())
                && room.fits(Need::Uncounted(plan.spectrum_bytes()))
        };
        if self.plan().is_some_and(pays) { MulRoute::Kept } else { MulRoute::Afresh }
    }
}

/// A sum of whole products by operands that [`Prepared::store`] kept, in one plan or in none. With a plan it is
/// transformed back only once.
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

    /// Adds `a` times the first operand in `stored`, which has `len` terms.
    pub fn add(
        &mut self,
        ring: &Ring<'_, W>,
        a: &[W],
        mut stored: Recorded<'_>,
        len: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let mode = core::mem::replace(&mut self.mode, Mode::Add);
        let Some((plan, [sum, spare])) = &mut self.pending else {
            return window(ring, self.out, mode, a, trim(stored.next(len)?), 0, scratch);
        };
        plan.forward(spare, a)?;
        plan.mul(sum, mode, spare, stored.next(plan.spectrum_len())?);
        ring.poll(plan.work(), scratch)
    }

    /// Completes the output. Returns false, and leaves the output alone, if nothing was added.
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
