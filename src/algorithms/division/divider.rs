//! A divisor with its reciprocal, and long division by blocks against them.

use super::blocks::{Blocks, SCHOOLBOOK_BLOCK, Step};
use super::{Results, by_route, place_for};
use crate::algorithms::binary::{self, Binary, Reducer};
use crate::algorithms::product::cyclic::folded;
use crate::algorithms::product::prepared::{Prepared, Spectra};
use crate::algorithms::product::sparse_window;
use crate::algorithms::series::inverse::inv_series;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::{Scratch, array_bytes};
use crate::base::shape::Support;
use crate::base::slices::{clip, zero_past};
use crate::base::word::Word;
use crate::base::{SMALLEST, only_for_speed};
use crate::kernels::{Mode, Wrap};
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, ObjectFootprint};
use crate::ring::plan::TERM_WORK;
use crate::ring::room::{Need, Room};

/// For the divisor's length: what a divider for many divisions keeps.
pub(crate) const REUSABLE: Footprint =
    Footprint::words(1).and(Footprint::spectra(1).doubled()).and(Footprint::spectra(1));
/// The scratch of a division by it, with a remainder to work in.
pub(crate) const DIVIDE: Footprint = Footprint::words(2)
    .and(Footprint::spectra(1).doubled())
    .and(Footprint::fixed(4 * SCHOOLBOOK_BLOCK))
    .optional();
/// The scratch that preparing it takes, for a reversed copy.
pub(crate) const PREPARE: Footprint = DIVIDE.or(Footprint::words(1));
/// A copy of the divisor, and its divider.
pub(crate) const DIVISOR: ObjectFootprint = ObjectFootprint {
    whole: |_| Footprint::words(1).and(REUSABLE),
    plain: Footprint::words(2),
    calls: DIVIDE,
};

/// What [`Step::Spectra`] keeps.
#[derive(Clone, Copy)]
struct KeptSpectra<'a, W: Word> {
    reciprocal: Spectra<'a, W>,
    /// Modulo x^size − 1.
    divisor: Spectra<'a, W>,
}

#[derive(Clone, Copy)]
pub(crate) struct Divider<'a, W: Word> {
    pub ring: &'a Ring<'a, W>,
    pub divisor: &'a [W],
    pub(super) leading_inverse: W,
    pub(super) blocks: Blocks,
    /// ⌊x^(degree + len − 1)/divisor⌋ for blocks of `len` terms. Its top terms serve shorter blocks.
    reciprocal: &'a [W],
    spectra: Option<KeptSpectra<'a, W>>,
    /// Modulo 2, for many divisions.
    pub(super) packed: Option<Reducer<'a>>,
}

impl<'a, W: Word> Divider<'a, W> {
    /// For many divisions within one call. `divisor` is trimmed and not zero. It leaves room for what the caller needs `later`,
    /// which is a footprint for the divisor's length.
    pub fn reusable<'m: 'a>(
        ring: &'a Ring<'a, W>,
        divisor: &'a [W],
        later: Footprint,
        scratch: &mut Scratch<'m>,
    ) -> Result<Self> {
        let room = ring.room(scratch).after(Need::Least(later.or(PREPARE), divisor.len()));
        Self::for_many(room, divisor, scratch, None)
    }

    /// The same in an object's `memory`.
    pub fn in_object<'m: 'a>(
        ring: &'a Ring<'a, W>,
        divisor: &'a [W],
        memory: &mut Scratch<'m>,
        scratch: &mut Scratch<'_>,
    ) -> Result<Self> {
        Self::for_many(ring.room(memory), divisor, memory, Some(scratch))
    }

    fn for_many<'m: 'a>(
        room: Room<'a, W>,
        divisor: &'a [W],
        memory: &mut Scratch<'m>,
        scratch: Option<&mut Scratch<'_>>,
    ) -> Result<Self> {
        let ring = room.ring;
        let leading_inverse = ring.scalars().inverse(divisor[divisor.len() - 1])?;
        let blocks = Blocks::for_many_quotients(room, divisor);
        let reciprocal = memory.take(blocks.reciprocal_len())?;
        let room = room.after(Need::Uncounted(array_bytes::<W>(reciprocal.len())));
        let packs = binary::serves(room, divisor.len(), binary::ARRAYS);
        let packed = packs.then(|| Binary::of(ring).prepare(divisor, memory)).transpose()?;
        let divider = Self { ring, divisor, leading_inverse, blocks, reciprocal: &[], spectra: None, packed };
        // The smallest build never divides by blocks.
        if SMALLEST { Ok(divider) } else { divider.completed(reciprocal, memory, scratch) }
    }

    /// For one division.
    pub(super) fn new<'m: 'a>(
        ring: &'a Ring<'a, W>,
        divisor: &'a [W],
        leading_inverse: W,
        blocks: Blocks,
        memory: &mut Scratch<'m>,
    ) -> Result<Self> {
        let divider =
            Self { ring, divisor, leading_inverse, blocks, reciprocal: &[], spectra: None, packed: None };
        divider.completed(memory.take(blocks.reciprocal_len())?, memory, None)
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
            let of_reciprocal = whole.transform(divider.reciprocal, memory)?;
            let of_divisor = cyclic.spectrum(memory)?;
            let work = &mut scratch.map_or(memory.nested(), Scratch::nested);
            cyclic.forward(of_divisor, folded(ring, divisor, cyclic.size, Wrap::Cyclic, work)?)?;
            divider.spectra = Some(KeptSpectra {
                reciprocal: Spectra { plan: whole, data: of_reciprocal },
                divisor: Spectra { plan: cyclic, data: of_divisor },
            });
        }
        Ok(divider)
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

    pub fn degree(&self) -> usize {
        self.divisor.len() - 1
    }

    /// The packed divisor, if there is one and the work with it fits.
    #[inline]
    pub fn packed_within(&self, room: Room<'_, W>) -> Option<Reducer<'a>> {
        self.packed.filter(|_| binary::serves(room, self.divisor.len(), binary::ARRAYS))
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
            // `digits` takes the top terms of the running dividend, which the step turns into the quotient's block.
            let kept = count.min(degree);
            digits[..count - kept].copy_from_slice(&incoming[kept..]);
            digits[count - kept..].copy_from_slice(&running[degree - kept..]);
            running.copy_within(..degree - kept, kept);
            running[..kept].copy_from_slice(&incoming[..kept]);

            let running = if wants_remainder || position > 0 { &mut running[..] } else { &mut [] };
            match blocks.step_for(self.ring, count, degree).taken() {
                Step::Sparse(support) => self.sparse_step(digits, running, &support)?,
                Step::Schoolbook => self.schoolbook_step(digits, running, &mut scratch.nested())?,
                Step::Spectra => self.barrett_step(digits, running, self.spectra.as_ref(), scratch)?,
                Step::Windows => self.barrett_step(digits, running, None, scratch)?,
            }
            self.ring.poll(TERM_WORK * (count + degree), scratch)?;
        }
        Ok(())
    }

    /// Each step turns the top terms in `digits` into a block of the quotient, and takes its multiple of the divisor from
    /// `running`, unless that is empty.
    fn sparse_step(&self, digits: &mut [W], running: &mut [W], support: &Support) -> Result<()> {
        only_for_speed();
        self.ring.rows().scale(digits, self.leading_inverse)?;
        sparse_window(self.ring, running, Mode::Subtract, digits, self.divisor, support, 0)
    }

    fn schoolbook_step(&self, digits: &mut [W], running: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let count = digits.len();
        let reciprocal = &self.reciprocal[self.reciprocal.len() - count..];
        self.ring.rows().schoolbook(digits, Mode::Set, scratch.copy(digits)?, reciprocal, count - 1);
        let rows = self.ring.rows();
        rows.each_run(running, |run, start| rows.schoolbook(run, Mode::Subtract, self.divisor, digits, start))
    }

    #[inline(never)]
    fn barrett_step(
        &self,
        digits: &mut [W],
        running: &mut [W],
        spectra: Option<&KeptSpectra<'_, W>>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let ring = self.ring;
        let reciprocal =
            Prepared { ring, polys: [self.reciprocal], spectra: spectra.map(|kept| kept.reciprocal) };
        let divisor = Prepared { ring, polys: [self.divisor], spectra: spectra.map(|kept| kept.divisor) };
        // The product with the divisor is cyclic, so its top terms wrap onto the low ones. They equal the terms now in
        // `digits`, so adding those first cancels the wrap.
        let wrapped = clip(digits, divisor.period() - self.degree(), digits.len());
        let reached = wrapped.len().min(running.len());
        ring.rows().merge(&mut running[..reached], Mode::Add, wrapped)?;

        reciprocal.window_assign(digits, reciprocal.len() - 1, scratch)?;
        if running.is_empty() { Ok(()) } else { divisor.window(running, Mode::Subtract, digits, 0, scratch) }
    }
}
