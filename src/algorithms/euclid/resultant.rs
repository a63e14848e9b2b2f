//! Resultants and discriminants, from the trace of Euclid's algorithm.

use super::trace::Trace;
use super::{GCD, longer_first, traced_gcd};
use crate::algorithms::arrays::derivative;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

pub(crate) fn resultant<W: Word>(
    ring: &Ring<'_, W>,
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<W> {
    let pair = longer_first(a, b);
    let swapped = a.len() < b.len();
    if pair[1].is_empty() {
        return Ok(W::ZERO);
    }
    let sign =
        if swapped && (a.len() | b.len()).is_multiple_of(2) { ring.scalars().neg(W::ONE) } else { W::ONE };
    // Modulo 2 the resultant is 1 unless there is a common factor, so it needs no trace.
    let mut trace = (!ring.is_binary()).then(|| Trace::new(pair[0].len() - 1, sign));
    let is_coprime = traced_gcd(ring, pair, &mut trace, scratch)?.len() == 1;
    trace.map_or(Ok(W::from(is_coprime.into())), |trace| trace.resultant(ring.scalars()))
}

/// For the polynomial's length.
pub(crate) const DISCRIMINANT: Footprint = Footprint::words(1).and(GCD);

/// The resultant of f and f′, where f′ counts as having one degree less than f, over f's leading coefficient.
///
/// Where f′ loses k degrees, that coefficient c need not be a unit, so the division is done in Sylvester's matrix, whose
/// first column is c·(1, n). Since n·c vanishes, its two minors are multiples of the resultant with the shorter f′: by
/// c^(k − 1), and by (−b)^k over the leading coefficient of f′, where b is the coefficient after c.
pub(crate) fn discriminant<W: Word>(ring: &Ring<'_, W>, f: &[W], scratch: &mut Scratch<'_>) -> Result<W> {
    let scalars = ring.scalars();
    let degree = f.len().saturating_sub(1);
    if degree <= 1 {
        return Ok(W::from(degree as u32));
    }
    let slope = scratch.take(degree)?;
    derivative(ring, slope, f)?;
    let slope = trim(slope);
    let Some(&slope_leading) = slope.last() else { return Ok(W::ZERO) };
    let scale = match (degree - slope.len()) as u64 {
        0 => scalars.inverse(f[degree])?,
        lost => {
            let first_minor = scalars.pow(f[degree], lost - 1);
            let second_minor =
                scalars.mul(scalars.pow(scalars.neg(f[degree - 1]), lost), scalars.inverse(slope_leading)?);
            scalars.add(first_minor, scalars.mul(ring.integer(degree as u64), second_minor))
        }
    };
    let value = scalars.mul(scale, resultant(ring, f, slope, scratch)?);
    Ok(if degree % 4 < 2 { value } else { scalars.neg(value) })
}
