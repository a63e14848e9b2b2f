//! Long division one term at a time, for where there is no scratch. The divisor is not constant, and no longer than `a`.

use super::Results;
use crate::algorithms::product::window;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, copy_padded, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;

/// Each term of the quotient is what the higher ones leave of a term of `a`.
#[inline(never)]
pub(super) fn by_sums<W: Word>(
    ring: &Ring<'_, W>,
    results: Results<'_, '_, W>,
    a: &[W],
    b: &[W],
    leading_inverse: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scalars = ring.scalars();
    let degree = b.len() - 1;
    let quotient = zero_past(results.quotient.unwrap_or_default(), a.len() - degree);
    for position in (0..quotient.len()).rev() {
        let higher = clip(quotient, position + 1, position + 1 + degree);
        let taken = ring.rows().reversed_dot(higher, &b[degree - higher.len()..degree]);
        ring.poll(higher.len(), scratch)?;
        quotient[position] = scalars.mul(scalars.sub(a[position + degree], taken), leading_inverse);
    }
    let Some(remainder) = results.remainder else { return Ok(()) };
    copy_padded(remainder, &a[..degree]);
    window(ring, &mut remainder[..degree], Mode::Subtract, b, quotient, 0, scratch)
}

/// The running `remainder` keeps the term of degree d at the place d modulo its length, so it never has to be moved.
#[inline(never)]
pub(super) fn by_rows<W: Word>(
    ring: &Ring<'_, W>,
    remainder: &mut [W],
    a: &[W],
    b: &[W],
    leading_inverse: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let degree = b.len() - 1;
    let len = a.len() - degree;
    let running = zero_past(remainder, degree);
    for (index, &term) in a.iter().enumerate().skip(len) {
        running[index % degree] = term;
    }
    for position in (0..len).rev() {
        // The top term makes way for the next one of a, which is the lowest.
        let (high, low) = running.split_at_mut(position % degree);
        let digit = ring.scalars().mul(core::mem::replace(&mut low[0], a[position]), leading_inverse);
        ring.rows().add_multiple(high, Mode::Subtract, &b[low.len()..], digit)?;
        ring.rows().add_multiple(low, Mode::Subtract, b, digit)?;
        ring.poll(degree, scratch)?;
    }
    Ok(())
}

pub(super) fn by_rows_in_place<W: Word>(
    ring: &Ring<'_, W>,
    quotient: &mut [W],
    a: &mut [W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let degree = b.len() - 1;
    let leading_inverse = ring.scalars().inverse(b[degree])?;
    for (position, digit) in quotient.iter_mut().enumerate().rev() {
        *digit = ring.scalars().mul(a[position + degree], leading_inverse);
        ring.rows().add_multiple(&mut a[position..][..degree], Mode::Subtract, b, *digit)?;
        ring.poll(degree, scratch)?;
    }
    Ok(())
}
