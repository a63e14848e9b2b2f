//! A divisor with its reciprocal, and long division by blocks against them.

use super::blocks::{Blocks, SCHOOLBOOK_BLOCK, Step};
use super::{Results, by_route, place_for};
use crate::algorithms::binary::{self, Binary, Reducer};
use crate::algorithms::product::cyclic::folded;
use crate::algorithms::product::{sparse_window, window};
use crate::algorithms::series::inverse::inv_series;
use crate::base::error::{Error, Result};
use crate::base::scratch::Scratch;
use crate::base::shape::Terms;
use crate::base::slices::{clip, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::{Other, Plan, Spectrum, TERM_WORK};

/// For the divisor's length: the memory that `reusable` keeps, then its scratch and that of a division.
pub(crate) const REUSABLE: Footprint =
    Footprint::words(1).and(Footprint::spectra(1).doubled()).and(Footprint::spectra(1));
pub(crate) const PREPARE: Footprint =
    Footprint::words(2).and(Footprint::spectra(1).doubled()).and(Footprint::fixed(4 * SCHOOLBOOK_BLOCK));

/// The most arrays of the divisor's length that any algorithm needs after it has made a divider in its scratch.
const LATER_ARRAYS: usize = 22;

#[derive(Clone, Copy)]
pub(crate) struct Divider<'a, W: Word> {
    pub ring: &'a Ring<'a, W>,
    pub divisor: &'a [W],
    pub(super) leading_inverse: W,
    pub(super) blocks: Blocks,
    /// ⌊x^(degree + len − 1)/divisor⌋ for blocks of `len` terms. Its top terms serve shorter blocks.
    reciprocal: &'a [W],
    /// For [`Step::Spectra`]: of the reciprocal, and of the divisor modulo x^size − 1.
    spectra: Option<[(Plan<'a, W>, &'a Spectrum); 2]>,
    /// Modulo 2, for many divisions.
    pub(super) packed: Option<Reducer<'a>>,
}

impl<'a, W: Word> Divider<'a, W> {
    /// For many divisions within one call. `divisor` is trimmed and not zero.
    pub fn reusable<'m: 'a>(
        ring: &'a Ring<'a, W>,
        divisor: &'a [W],
        scratch: &mut Scratch<'m>,
    ) -> Result<Self> {
        let spare_words = scratch.spare::<W>(LATER_ARRAYS * divisor.len());
        Self::for_many(ring, divisor, spare_words, scratch, None)
    }

    /// The same in an object's `memory`.
    pub fn prepared<'m: 'a>(
        ring: &'a Ring<'a, W>,
        divisor: &'a [W],
        may_keep_spectra: bool,
        memory: &mut Scratch<'m>,
        scratch: &mut Scratch<'_>,
    ) -> Result<Self> {
        Self::for_many(ring, divisor, if may_keep_spectra { usize::MAX } else { 0 }, memory, Some(scratch))
    }

    fn for_many<'m: 'a>(
        ring: &'a Ring<'a, W>,
        divisor: &'a [W],
        spare_words: usize,
        memory: &mut Scratch<'m>,
        scratch: Option<&mut Scratch<'_>>,
    ) -> Result<Self> {
        let leading_inverse = ring.modulus.inverse(divisor[divisor.len() - 1])?;
        let packs = binary::suits(ring, divisor.len());
        let blocks = Blocks::for_many_quotients(ring, divisor, if packs { 0 } else { spare_words });
        // The reciprocal's words are set apart first, so that the packed divisor takes only what they leave.
        let reciprocal = memory.take(blocks.reciprocal_len())?;
        let fits = binary::serves(ring, divisor.len(), binary::ARRAYS, memory);
        let packed = fits.then(|| Binary::of(ring).prepare(divisor, memory)).transpose()?;
        let divider = Self { ring, divisor, leading_inverse, blocks, reciprocal: &[], spectra: None, packed };
        divider.completed(reciprocal, memory, scratch)
    }

    /// The packed divisor, if there is one and the scratch holds the work with it.
    #[inline]
    pub fn packed_within(&self, scratch: &Scratch<'_>) -> Option<Reducer<'a>> {
        self.packed.filter(|_| binary::serves(self.ring, self.divisor.len(), binary::ARRAYS, scratch))
    }

    /// For one division.
    pub(super) fn new<'m: 'a>(
        ring: &'a Ring<'a, W>,
        (divisor, leading_inverse): (&'a [W], W),
        blocks: Blocks,
        memory: &mut Scratch<'m>,
    ) -> Result<Self> {
        let divider =
            Self { ring, divisor, leading_inverse, blocks, reciprocal: &[], spectra: None, packed: None };
        divider.completed(memory.take(blocks.reciprocal_len())?, memory, None)
    }

    fn find_reciprocal(&self, out: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let ring = self.ring;
        if out.is_empty() || self.packed.is_some_and(|by| Binary::of(ring).unpack_reciprocal(out, &by)) {
            return Ok(());
        }
        let reversed = scratch.reversed(&self.divisor[self.divisor.len().saturating_sub(out.len())..])?;
        // With the leading coefficient divided out, it is not inverted again.
        ring.rows().scale(reversed, self.leading_inverse)?;
        inv_series(ring, out, reversed, scratch)?;
        out.reverse();
        ring.rows().scale(out, self.leading_inverse)
    }

    /// Fills in the reciprocal and the spectra. `scratch` defaults to the rest of `memory`.
    fn completed<'m: 'a>(
        self,
        reciprocal: &'m mut [W],
        memory: &mut Scratch<'m>,
        mut scratch: Option<&mut Scratch<'_>>,
    ) -> Result<Self> {
        let Self { ring, divisor, blocks, .. } = self;
        self.find_reciprocal(
            reciprocal,
            &mut scratch.as_deref_mut().map_or(memory.nested(), Scratch::nested),
        )?;
        let mut divider = Self { reciprocal, ..self };
        if let Step::Spectra = blocks.step {
            let whole = ring.plan(2 * blocks.len - 1, blocks.len)?;
            let cyclic = ring.wrapping_plan(divider.degree(), divider.degree() + blocks.len, blocks.len)?;
            let spectra = [whole.transform(divider.reciprocal, memory)?, cyclic.spectrum(memory)?];
            let work = &mut scratch.map_or(memory.nested(), Scratch::nested);
            cyclic.forward(spectra[1], folded(ring, divisor, cyclic.size, false, work)?)?;
            let [of_reciprocal, of_divisor] = spectra;
            divider.spectra = Some([(whole, of_reciprocal), (cyclic, of_divisor)]);
        }
        Ok(divider)
    }

    pub fn degree(&self) -> usize {
        self.divisor.len() - 1
    }

    /// [`divrem`](super::divrem) by this divisor.
    pub fn divrem(
        &self,
        quotient: Option<&mut [W]>,
        remainder: Option<&mut [W]>,
        a: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        by_route(self.ring, Results { quotient, remainder }, a, self.divisor, Some(self), scratch)
    }

    /// From the top down. The terms in play are the next block of a, with the running remainder above them.
    #[inline(never)]
    pub(super) fn by_blocks(
        &self,
        blocks: Blocks,
        results: Results<'_, '_, W>,
        a: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let scratch = &mut scratch.nested();
        let degree = self.degree();
        let mut position = a.len() - degree;
        let wants_remainder = results.remainder.is_some();
        let running = place_for(results.remainder, degree, scratch)?;
        running.copy_from_slice(&a[position..]);
        let mut quotient = results.quotient.map(|quotient| zero_past(quotient, position));
        let spare = scratch.take(if quotient.is_some() { 0 } else { blocks.len.min(position) })?;
        while position > 0 {
            let count = (position - 1) % blocks.len + 1;
            position -= count;
            let incoming = &a[position..][..count];
            let digits = match &mut quotient {
                Some(quotient) => &mut quotient[position..][..count],
                None => &mut spare[..count],
            };
            let kept = count.min(degree);
            digits[..count - kept].copy_from_slice(&incoming[kept..]);
            digits[count - kept..].copy_from_slice(&running[degree - kept..]);
            running.copy_within(..degree - kept, kept);
            running[..kept].copy_from_slice(&incoming[..kept]);

            let running = if wants_remainder || position > 0 { &mut running[..] } else { &mut [] };
            match blocks.step_for(self.ring, count, degree) {
                Step::Sparse(terms) => self.sparse_step(digits, running, &terms)?,
                Step::Schoolbook => self.schoolbook_step(digits, running, &mut scratch.nested())?,
                Step::Spectra => self.spectra_step(digits, running, &mut scratch.nested())?,
                Step::Windows => self.windows_step(digits, running, scratch)?,
            }
            self.ring.poll(TERM_WORK * (count + degree), scratch)?;
        }
        Ok(())
    }

    /// Each step turns the top terms in `digits` into a block of the quotient, and takes its multiple of the divisor from
    /// `running`, unless that is empty.
    fn sparse_step(&self, digits: &mut [W], running: &mut [W], terms: &Terms) -> Result<()> {
        self.ring.rows().scale(digits, self.leading_inverse)?;
        sparse_window(self.ring, running, Mode::Subtract, digits, (self.divisor, terms), 0)
    }

    fn schoolbook_step(&self, digits: &mut [W], running: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let count = digits.len();
        let reciprocal = &self.reciprocal[self.reciprocal.len() - count..];
        self.ring.kernels.convolve(digits, Mode::Set, scratch.copy(digits)?, reciprocal, count - 1);
        self.ring.kernels.convolve(running, Mode::Subtract, self.divisor, digits, 0);
        Ok(())
    }

    fn windows_step(&self, digits: &mut [W], running: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let count = digits.len();
        let reciprocal = &self.reciprocal[self.reciprocal.len() - count..];
        let work = &mut scratch.nested();
        window(self.ring, digits, Mode::Set, work.copy(digits)?, reciprocal, count - 1, work)?;
        window(self.ring, running, Mode::Subtract, self.divisor, digits, 0, scratch)
    }

    fn spectra_step(&self, digits: &mut [W], running: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let [(whole, reciprocal), (cyclic, divisor)] = self.spectra.as_ref().ok_or(Error::Memory)?;
        // The terms of the product that will wrap around are the top ones that it cancels.
        let wrapped = clip(digits, cyclic.size - self.degree(), digits.len());
        let reached = wrapped.len().min(running.len());
        self.ring.rows().merge(&mut running[..reached], Mode::Add, wrapped)?;

        let product = scratch.take(whole.spectrum_len().max(cyclic.spectrum_len()))?;
        whole.convolve(product, digits, Other::Spectrum(reciprocal), false)?;
        whole.merge(digits, Mode::Set, product, self.reciprocal.len() - 1);
        if !running.is_empty() {
            cyclic.convolve(product, digits, Other::Spectrum(divisor), false)?;
            cyclic.merge(running, Mode::Subtract, product, 0);
        }
        Ok(())
    }
}
