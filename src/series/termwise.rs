//! Series that a recurrence gives one term at a time.

use crate::error::Result;
use crate::ring::Ring;
use crate::slices::{clip, coefficient};
use crate::vector::Mode;
use crate::word::Word;

/// The terms before a block reach it through one vector product.
const BLOCK: usize = 16;

/// Sets each out[k] to `finish(k, Σ b[j]·out[k − j])`, summed over j ≥ 1. `b` is not empty.
#[inline(always)]
pub(super) fn recurrence<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    b: &[W],
    finish: impl Fn(usize, W) -> W,
) {
    let (kernels, len) = (&ring.kernels, out.len());
    let block = if kernels.lanes() > 1 && b.len().min(len) > 2 * BLOCK { BLOCK } else { len.max(1) };
    for start in (0..len).step_by(block) {
        let (known, new) = out[..len.min(start + block)].split_at_mut(start);
        if start > 0 {
            kernels.convolve(new, Mode::Set, clip(b, 0, start + block), known, start);
        }
        for index in 0..new.len() {
            let (terms, seed) = (index.min(b.len() - 1), if start > 0 { new[index] } else { W::ZERO });
            new[index] = finish(
                start + index,
                kernels.wide.reversed_dot(seed, &new[index - terms..index], &b[1..=terms]),
            );
        }
    }
}

/// a/b
pub(super) fn divide<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W], b: &[W]) -> Result<()> {
    let modulus = ring.modulus;
    let inverse = modulus.inverse(coefficient(b, 0))?;
    recurrence(ring, out, b, |degree, known| {
        let rest = modulus.sub(coefficient(a, degree), known);
        if inverse == W::ONE { rest } else { modulus.mul(inverse, rest) }
    });
    Ok(())
}
