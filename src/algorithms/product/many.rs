//! The product of a list of polynomials, which are one flat array and their lengths.

use super::{WINDOW, mul};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// A list of at least two, cut at the boundary nearest the middle: how many polynomials, and how many terms, come
/// before it. Two such cuts halve the length or isolate one polynomial.
pub(crate) fn middle(lengths: &[usize], total: usize) -> (usize, usize) {
    let mut count = 1;
    let mut len = lengths[0];
    while count + 1 < lengths.len() && 2 * len + lengths[count] <= total {
        (count, len) = (count + 1, len + lengths[count]);
    }
    (count, len)
}

/// For the length of the flat array. Each level of a path keeps its two halves, rounded up to lines.
pub(crate) const MANY: Footprint = Footprint::words(5).and(WINDOW).and(Footprint::fixed(512));

/// No polynomial is zero, there is at least one, and `out` holds the product.
pub(crate) fn mul_many<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    terms: &[W],
    lengths: &[usize],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if lengths.len() == 1 {
        return mul(ring, out, trim(terms), &[W::ONE], scratch);
    }
    let (count, len) = middle(lengths, terms.len());
    ring.poll(lengths.len(), scratch)?;
    let scratch = &mut scratch.nested();
    let mut halves = [&terms[..len], &terms[len..]];
    for (half, lengths) in halves.iter_mut().zip([&lengths[..count], &lengths[count..]]) {
        if lengths.len() > 1 {
            let product = scratch.take(half.len() + 1 - lengths.len())?;
            mul_many(ring, product, half, lengths, scratch)?;
            *half = product;
        }
    }
    mul(ring, out, trim(halves[0]), trim(halves[1]), scratch)
}
