//! Quotients by Karp and Markstein's method (1997): the inverse to half the precision serves both halves of the quotient.
//! Start with [`div_series`].

use super::inverse::{inv_series, small_excess};
use super::termwise::Termwise;
use crate::algorithms::binary;
use crate::algorithms::product::prepared::Prepared;
use crate::algorithms::product::{mul, mul_low_assign, window};
use crate::base::FOR_SPEED;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::valuation;
use crate::base::slices::{clip, copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::room::{Need, Room};

pub(crate) const DIV_SERIES: Footprint = Footprint::words(1).and(Footprint::spectra(3)).optional();
/// With less than this, products are cut so fine that the inverse no longer pays.
const HALF_INVERSE: Footprint = Footprint::words(1).and(Footprint::spectra(1));
/// The same modulo 2, in packed arrays.
const PACKED_ARRAYS: usize = 4;
/// Up to this precision, packing does not make the inverse pay.
const NEVER_PACKED: usize = 64;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// The divisor is a constant.
    Scaling,
    Termwise(Termwise),
    KarpMarkstein,
}

fn choose<W: Word>(room: Room<'_, W>, len: usize, a_len: usize, b_len: usize) -> Route {
    if FOR_SPEED && b_len == 1 {
        return Route::Scaling;
    }
    // Packed products are so cheap that the inverse pays for any divisor, and needs little beside its own array.
    if len > NEVER_PACKED && binary::serves(room.after(Need::Words(len / 2 + 1)), len, PACKED_ARRAYS) {
        return Route::KarpMarkstein;
    }
    match Termwise::choose(room, len, a_len, b_len) {
        Some(termwise) => Route::Termwise(termwise),
        None if room.fits(Need::Best(HALF_INVERSE, len)) => Route::KarpMarkstein,
        None => Route::Termwise(Termwise::Recurrence),
    }
}

/// `out` is not empty. It needs no scratch, and is faster with more.
pub(crate) fn div_series<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    // The dividend's low zeros are the quotient's, but one term is left for the divisor to be checked.
    let zeros = Some(valuation(a)).filter(|&zeros| zeros < a.len()).unwrap_or(usize::MAX).min(out.len() - 1);
    let (low, out) = out.split_at_mut(zeros);
    zero_past(low, 0);
    let a = clip(a, zeros, a.len());
    let b = trim(clip(b, 0, out.len()));
    match choose(ring.room(scratch), out.len(), a.len(), b.len()).taken() {
        Route::Scaling => mul(ring, out, a, &[ring.scalars().inverse(b[0])?], scratch),
        Route::Termwise(termwise) => termwise.run(ring, out, a, b, scratch),
        Route::KarpMarkstein => karp_markstein(ring, out, a, b, &mut scratch.nested()),
    }
}

fn karp_markstein<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let main_len = out.len() - small_excess(out.len());
    let half = main_len.div_ceil(2);
    let inverse = scratch.take(half)?;
    inv_series(ring, inverse, b, scratch)?;
    let prepared = Prepared::new(ring, inverse, half, scratch)?;
    copy_padded(out, a);
    for (start, end) in [(0, half), (half, main_len), (main_len, out.len())] {
        let (known, new) = out[..end].split_at_mut(start);
        window(ring, new, Mode::Subtract, b, known, start, scratch)?;
        if start < main_len {
            prepared.mul_low(new, scratch)
        } else {
            mul_low_assign(ring, new, inverse, scratch)
        }?;
    }
    Ok(())
}
