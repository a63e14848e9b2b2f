//! Inverses and quotients by Newton's iteration with the middle product.

use super::structured::{common_step, solve_deflated};
use super::termwise;
use crate::algorithms::product::factor::Factor;
use crate::algorithms::product::{mul, window};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::{FOR_SPEED, valuation};
use crate::base::slices::{clip, copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// How far a length is past a power of two, if that is so little that schoolbook should do those terms.
/// The limits are not tuned: up to one vector of terms costs a single pass, on any backend, against a doubled transform.
pub(crate) fn small_excess(len: usize) -> Option<usize> {
    let excess = len - (1 << len.checked_ilog2()?);
    (len > 64 && (1..=8).contains(&excess)).then_some(excess)
}

/// The precision from which one Newton step goes to `len`.
pub(super) fn previous_precision(len: usize) -> usize {
    len - small_excess(len).unwrap_or(len / 2)
}

fn is_termwise<W: Word>(ring: &Ring<'_, W>, len: usize, divisor: &[W]) -> bool {
    len <= ring.thresholds.newton || 2 * divisor.len() <= ring.thresholds.newton
}

pub(crate) const INVERT: Footprint = Footprint::spectra(2);

#[cfg_attr(not(zpx_small), inline(always))]
pub(crate) fn invert<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if FOR_SPEED && out.len() <= ring.kernels.tiny_len() {
        termwise::divide(ring, out, &[W::ONE], a)
    } else {
        invert_long(ring, out, a, scratch)
    }
}

#[cfg_attr(not(zpx_small), inline(never))]
fn invert_long<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
    let a = clip(a, 0, out.len());
    if let Some(step) = common_step(a, out.len()) {
        return solve_deflated(out, (a, step), scratch, |out, a, scratch| invert(ring, out, a, scratch));
    }
    if is_termwise(ring, out.len(), a) {
        return termwise::divide(ring, out, &[W::ONE], a);
    }
    let (known, new) = out.split_at_mut(previous_precision(out.len()));
    invert(ring, known, a, scratch)?;
    let scratch = &mut scratch.nested();
    extend_inverse(Factor::new(ring, known, new.len(), scratch)?, known.len(), new, a, scratch)
}

/// One Newton step: with y = 1/a to m terms, a·y = 1 + x^m·e, and the next terms are those of −y·e.
pub(super) fn extend_inverse<W: Word>(
    inverse: Factor<'_, W>,
    known: usize,
    new: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    inverse.middle(new, Mode::Negate, a, known, scratch)?;
    inverse.mul_low(new, scratch)
}

pub(crate) const DIVIDE: Footprint = Footprint::words(1).and(Footprint::spectra(3));

/// Karp and Markstein's method: the inverse to half the precision serves both halves of the quotient.
pub(crate) fn divide<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    // The dividend's low zeros are the quotient's, but one term is left for the divisor to be checked.
    let zeros = if FOR_SPEED { valuation(a) } else { 0 };
    let (low, out) =
        out.split_at_mut((out.len() - 1).min(if FOR_SPEED && zeros == a.len() { out.len() } else { zeros }));
    zero_past(low, 0);
    let (len, a, b) = (out.len(), clip(a, low.len(), a.len()), trim(clip(b, 0, out.len())));
    if FOR_SPEED && b.len() == 1 {
        return mul(ring, out, a, &[ring.modulus.inverse(b[0])?], scratch);
    }
    if is_termwise(ring, len, b) {
        return termwise::divide(ring, out, a, b);
    }
    let scratch = &mut scratch.nested();
    let tail = small_excess(len).unwrap_or(0);
    let half = (len - tail).div_ceil(2);
    let inverse = scratch.take(half)?;
    invert(ring, inverse, b, scratch)?;
    let factor = Factor::new(ring, inverse, half, scratch)?;
    copy_padded(out, a);
    factor.mul_low(&mut out[..half], scratch)?;
    for (start, end) in [(half, len - tail), (len - tail, len)] {
        let (known, new) = out[..end].split_at_mut(start);
        window(ring, new, Mode::Subtract, b, known, start, scratch)?;
        let short = Factor::Schoolbook(&ring.kernels, &inverse[..tail.max(1)]);
        (if start == half { factor } else { short }).mul_low(new, scratch)?;
    }
    Ok(())
}
