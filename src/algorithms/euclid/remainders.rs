//! The remainder sequence in place, a round at a time. A round is one division, or a leap by the half-gcd of as many
//! degrees as the scratch allows, whose matrix is then applied block by block.

use super::half_gcd::{HALF_GCD, RECURSES, divide_in_place, half_gcd};
use super::matrix::{Matrix, WantedRows};
use super::trace::Trace;
use crate::algorithms::division::{QUOTIENT, divrem};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, longest};
use crate::ring::room::{Need, Room};

/// For the first remainder's length: both of them, and a quotient with its running remainder.
pub(super) const ROUNDS: Footprint = Footprint::words(2).and(QUOTIENT);
/// For the degrees that a leap loses: its matrix, and then the half-gcd or the matrix's spectra.
const LEAP: Footprint = Footprint::words(5).and(HALF_GCD);
/// Fewer degrees are lost faster by divisions.
const LEAST_LEAP: usize = 16;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Division,
    Leap { loss: usize },
}

/// For remainders of these lengths, which may lose up to `most` degrees.
fn choose<W: Word>(room: Room<'_, W>, lens: [usize; 2], most: usize) -> Route {
    let loss = longest(most.min((lens[0] - 1) / 2), |loss| room.fits(Need::Best(LEAP, loss)));
    if !RECURSES || loss < LEAST_LEAP || lens[1] + loss < lens[0] {
        Route::Division
    } else {
        Route::Leap { loss }
    }
}

/// Two consecutive remainders, trimmed. Either array has room for the first.
pub(super) struct Remainders<'a, W> {
    arrays: [&'a mut [W]; 2],
    pub lens: [usize; 2],
}

impl<'a, W: Word> Remainders<'a, W> {
    pub fn copy_of([a, b]: [&[W]; 2], scratch: &mut Scratch<'a>) -> Result<Self> {
        Ok(Self { arrays: [scratch.copy(a)?, scratch.padded(b, a.len())?], lens: [a.len(), b.len()] })
    }

    /// b, and a modulo b. So the scratch follows only the shorter of the two.
    pub fn after_division(
        ring: &Ring<'_, W>,
        [a, b]: [&[W]; 2],
        trace: &mut Option<Trace<W>>,
        scratch: &mut Scratch<'a>,
    ) -> Result<Self> {
        let arrays = [scratch.copy(b)?, scratch.take(b.len())?];
        divrem(ring, None, Some(arrays[1]), a, b, scratch)?;
        Trace::record_division(trace, ring.scalars(), a.len(), b);
        Ok(Self { lens: [b.len(), trim(arrays[1]).len()], arrays })
    }

    pub fn pair(&self) -> [&[W]; 2] {
        [&self.arrays[0][..self.lens[0]], &self.arrays[1][..self.lens[1]]]
    }

    pub fn into_first(self) -> &'a mut [W] {
        let [first, _] = self.arrays;
        &mut first[..self.lens[0]]
    }

    /// One round that loses at most `most` degrees of the first, which is at least what the next division does.
    pub fn advance(
        &mut self,
        ring: &Ring<'_, W>,
        most: usize,
        cofactors: Option<&mut Matrix<'_, W>>,
        trace: &mut Option<Trace<W>>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let scratch = &mut scratch.nested();
        match choose(ring.room(scratch), self.lens, most).taken() {
            Route::Division => self.divide(ring, cofactors, trace, scratch),
            Route::Leap { loss } => self.leap(ring, loss, cofactors, trace, scratch),
        }
    }

    #[inline(never)]
    fn divide(
        &mut self,
        ring: &Ring<'_, W>,
        cofactors: Option<&mut Matrix<'_, W>>,
        trace: &mut Option<Trace<W>>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let [first, second] = &mut self.arrays;
        let divisor = &second[..self.lens[1]];
        let remainder =
            divide_in_place(ring, &mut first[..self.lens[0]], divisor, cofactors, trace, scratch)?;
        self.lens = [divisor.len(), trim(remainder).len()];
        self.arrays.swap(0, 1);
        Ok(())
    }

    fn leap(
        &mut self,
        ring: &Ring<'_, W>,
        loss: usize,
        cofactors: Option<&mut Matrix<'_, W>>,
        trace: &mut Option<Trace<W>>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let mut matrix = Matrix::new(loss, scratch)?;
        half_gcd(ring, &mut matrix, WantedRows::Both, &self.pair(), loss, trace, scratch)?;
        self.apply(ring, &matrix, 2 * loss, cofactors, scratch)
    }

    /// Its products have transforms of `size` terms.
    #[inline(never)]
    fn apply(
        &mut self,
        ring: &Ring<'_, W>,
        matrix: &Matrix<'_, W>,
        size: usize,
        cofactors: Option<&mut Matrix<'_, W>>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let run = size - matrix.degree;
        let prepared = matrix.prepared(ring, matrix.transform(ring, run, scratch)?);
        let len = self.lens[0] - matrix.degree;
        let [first, second] = &mut self.arrays;
        prepared.apply_in_place([first, second], self.lens, len, run, scratch)?;
        self.lens = [len, trim(&second[..len]).len()];
        if let Some(cofactors) = cofactors {
            let old_len = cofactors.degree + 1;
            let [top_left, top_right, bottom_left, bottom_right] = &mut cofactors.entries;
            for column in [[&mut **top_left, bottom_left], [top_right, bottom_right]] {
                prepared.apply_in_place(column, [old_len; 2], old_len + matrix.degree, run, scratch)?;
            }
            cofactors.degree += matrix.degree;
        }
        Ok(())
    }
}
