//! Products modulo x^n ∓ 1.

use super::{PRODUCT, mul};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::FOR_SPEED;
use crate::base::slices::{clip, copy_padded};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::ntt::MIN_SIZE;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::Other;

const ROW: usize = 128;

/// `a` modulo x^n − 1, or x^n + 1 if `negacyclic`, where n > 0 is the length of `out`.
pub(crate) fn fold<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W], negacyclic: bool) {
    if FOR_SPEED && out.len() < ROW / 4 && a.len() > 2 * ROW {
        // Short rows are first gathered into long ones, of an even number each.
        let mut long = [W::ZERO; ROW];
        let long = &mut long[..ROW - ROW % (2 * out.len())];
        fold(ring, long, a, false);
        return fold(ring, out, long, negacyclic);
    }
    copy_padded(out, a);
    for (index, row) in a.chunks(out.len()).enumerate().skip(1) {
        let mode = if negacyclic && index % 2 == 1 { Mode::Subtract } else { Mode::Add };
        ring.kernels.merge(&mut out[..row.len()], mode, Some(row));
    }
}

/// `a` itself if it has at most `len` terms, else a folded copy.
pub(crate) fn folded<'a, 's: 'a, W: Word>(
    ring: &Ring<'_, W>,
    a: &'a [W],
    len: usize,
    negacyclic: bool,
    scratch: &mut Scratch<'s>,
) -> Result<&'a [W]> {
    if a.len() <= len {
        return Ok(clip(a, 0, len));
    }
    let copy = scratch.take(len)?;
    fold(ring, copy, a, negacyclic);
    Ok(copy)
}

pub(crate) const WRAPPED: Footprint = Footprint::words(4).and(PRODUCT);

pub(crate) fn wrapped<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    negacyclic: bool,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (len, square) = (out.len(), core::ptr::eq(a, b));
    if len == 0 {
        return Ok(());
    }
    let a = folded(ring, a, len, negacyclic, scratch)?;
    let b = if square { a } else { folded(ring, b, len, negacyclic, scratch)? };
    if len.is_power_of_two() && len >= MIN_SIZE && !ring.prefers_schoolbook(a.len(), b.len(), len) {
        let plan = ring.plan(len << u32::from(negacyclic), len)?;
        // Built-in primes recover only non-negative coefficients.
        if !negacyclic || plan.is_direct() {
            let plan = if negacyclic { plan.upper_half() } else { plan };
            let factor = if square { Other::Itself } else { Other::Terms(b, plan.spectrum(scratch)?) };
            let product = plan.spectrum(scratch)?;
            plan.convolve(product, a, factor, false);
            plan.merge(out, Mode::Set, product, 0);
            return Ok(());
        }
    }
    let product = scratch.take((a.len() + b.len()).saturating_sub(1))?;
    mul(ring, product, a, b, scratch)?;
    fold(ring, out, product, negacyclic);
    Ok(())
}
