//! The product of a list of polynomials.

use super::{WINDOW, mul};
use crate::algorithms::list::Polynomials;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For all their terms. Each level of a path keeps its two halves, rounded up to lines.
pub(crate) const MANY: Footprint = Footprint::words(5).and(WINDOW).and(Footprint::fixed(512));

/// No polynomial is zero, there is at least one, and `out` holds the product.
pub(crate) fn mul_many<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    factors: Polynomials<'_, W>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if factors.count() == 1 {
        return mul(ring, out, trim(factors.terms), &[W::ONE], scratch);
    }
    ring.poll(factors.count(), scratch)?;
    let scratch = &mut scratch.nested();
    let mut halves = factors.halves();
    for half in halves.iter_mut().filter(|half| half.count() > 1) {
        let product = scratch.take(half.degree() + 1)?;
        mul_many(ring, product, *half, scratch)?;
        half.terms = product;
    }
    mul(ring, out, trim(halves[0].terms), trim(halves[1].terms), scratch)
}
