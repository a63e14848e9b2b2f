//! Series that a recurrence gives one term at a time.

use crate::algorithms::arrays::geometric;
use crate::base::error::Result;
use crate::base::shape::FOR_SPEED;
use crate::base::slices::{clip, coefficient, copy_padded};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;

/// [`Kernels::recur`](crate::kernels::residues::Kernels::recur) by blocks. `b` is not empty.
pub(crate) fn recurrence<W: Word>(ring: &Ring<'_, W>, data: &mut [W], b: &[W], factor: W, scales: &[W]) {
    let (kernels, len) = (&ring.kernels, data.len());
    // The terms before a block reach it through one vector product.
    let Some(block) = kernels.recurrence_block(b.len().min(len), ring.thresholds.recurrence) else {
        return kernels.recur(data, b, factor, scales);
    };
    let mut start = 0;
    while start < len {
        let (known, new) = data[..len.min(start + block)].split_at_mut(start);
        if start > 0 {
            kernels.convolve(new, Mode::Subtract, clip(b, 0, start + block), known, start);
        }
        kernels.recur(new, b, factor, clip(scales, start, len));
        start += block;
    }
}

/// a/b
#[cfg_attr(not(zpx_small), inline(always))]
pub(super) fn divide<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W], b: &[W]) -> Result<()> {
    let factor = ring.modulus.neg(ring.modulus.inverse(coefficient(b, 0))?);
    if FOR_SPEED && out.len() <= ring.kernels.tiny_len() {
        ring.kernels.tiny_quotient(out, a, b, factor);
    } else {
        long_quotient(ring, out, a, b, factor);
    }
    Ok(())
}

#[inline(never)]
fn long_quotient<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W], b: &[W], factor: W) {
    if FOR_SPEED && let ([constant], [_, linear]) = (a, b) {
        let modulus = ring.modulus;
        return geometric(
            ring,
            out,
            modulus.neg(modulus.mul(*constant, factor)),
            modulus.mul(*linear, factor),
        );
    }
    copy_padded(out, a);
    recurrence(ring, out, b, factor, &[]);
}
