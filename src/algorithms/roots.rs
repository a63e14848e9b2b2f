//! The roots of a polynomial modulo a prime, and sparse interpolation.

use crate::algorithms::arrays::value_at;
use crate::algorithms::division::{Divider, POW, REUSABLE, divide};
use crate::algorithms::euclid::recurrence::{RECURRENCE, shortest_recurrence};
use crate::algorithms::euclid::{EUCLID, gcd};
use crate::algorithms::tree::points::solve;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::modular::Modulus;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the polynomial's length.
pub(crate) const ROOTS: Footprint = Footprint::words(4).and(REUSABLE.and(POW).or(EUCLID));

/// Writes the distinct roots in ascending order, then zeros, and returns their number. `f` is trimmed, not zero.
pub(crate) fn roots<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let (modulus, scratch) = (ring.modulus, &mut scratch.nested());
    let valuation = f.iter().take_while(|&&term| term == W::ZERO).count();
    let (f, mut count) = (&f[valuation..], usize::from(valuation > 0));
    out.fill(W::ZERO);
    if modulus.value == W::from(2) {
        if value_at(ring, f, W::ONE) == W::ZERO {
            out[count] = W::ONE;
            count += 1;
        }
        return Ok(count);
    }
    if f.len() > 1 {
        // The character is 1 at the squares and −1 at the other non-zero residues.
        let character = scratch.take(f.len() - 1)?;
        quadratic_character(ring, character, f, W::ZERO, scratch)?;
        let (constant, mut state) = (character[0], 0);
        for target in [W::ONE, modulus.neg(W::ONE)] {
            character[0] = modulus.sub(constant, target);
            let factor = gcd(ring, f, trim(character), &mut scratch.nested())?;
            let found = &mut out[count..][..factor.len() - 1];
            found.copy_from_slice(&factor[..found.len()]);
            count += found.len();
            split(ring, found, &mut state, scratch)?;
        }
    }
    out[..count].sort_unstable();
    Ok(count)
}

/// The next of a fixed sequence, so that a call always does the same work. Its period meets every residue.
pub(crate) fn draw<W: Word>(modulus: Modulus<W>, state: &mut u64) -> W {
    *state = state.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(1);
    modulus.reduce(state.rotate_left(32))
}

/// (x + `shift`)^((p − 1)/2) modulo `f`.
fn quadratic_character<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    shift: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    Divider::reusable(ring, f, scratch, None)?.pow(
        out,
        &[shift, W::ONE],
        &[ring.modulus.value.widen() / 2],
        scratch,
    )
}

/// Cantor and Zassenhaus's splitting. Replaces the lower terms of a product of distinct x − root by the roots.
pub(crate) fn split<W: Word>(
    ring: &Ring<'_, W>,
    mut data: &mut [W],
    state: &mut u64,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let modulus = ring.modulus;
    while data.len() > 2 {
        let degree = split_once(ring, data, draw(modulus, state), &mut scratch.nested())?;
        let (first, second) = data.split_at_mut(degree);
        // Only the smaller part recurses, so the depth is logarithmic.
        let (smaller, larger) = if first.len() < second.len() { (first, second) } else { (second, first) };
        split(ring, smaller, state, scratch)?;
        data = larger;
    }
    match data {
        [constant] => *constant = modulus.neg(*constant),
        [constant, linear] => {
            let centre = modulus.neg(modulus.halve(*linear));
            let offset = modulus
                .square_root(modulus.sub(modulus.mul(centre, centre), *constant))
                .ok_or(Error::Domain)?;
            (*constant, *linear) = (modulus.add(centre, offset), modulus.sub(centre, offset));
        }
        _ => {}
    }
    Ok(())
}

/// Replaces the lower terms of a monic polynomial by those of two factors, and returns the first's degree. Its
/// roots are those that `shift` moves to a square. Apart from `split`, to keep that recursion's frames small.
#[inline(never)]
fn split_once<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    shift: W,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let (f, character) = (scratch.padded(data, data.len() + 1)?, scratch.take(data.len())?);
    f[data.len()] = W::ONE;
    quadratic_character(ring, character, f, shift, scratch)?;
    character[0] = ring.modulus.sub(character[0], W::ONE);
    let factor = gcd(ring, f, trim(character), &mut scratch.nested())?;
    let degree = factor.len() - 1;
    if (1..data.len()).contains(&degree) {
        data[..degree].copy_from_slice(&factor[..degree]);
        let factor = scratch.padded(&data[..degree], degree + 1)?;
        factor[degree] = W::ONE;
        divide(ring, Some(character), None, f, factor, scratch)?;
        copy_padded(&mut data[degree..], character);
    }
    Ok(degree)
}

/// For the number of values plus one, beside what `solve` takes for half as many points.
pub(crate) const SPARSE: Footprint = Footprint::words(1).and(RECURRENCE.or(ROOTS));

/// Ben-Or and Tiwari's method. `work` is the bytes of `SOLVE`.
pub(crate) fn sparse_interpolate<W: Word>(
    ring: &Ring<'_, W>,
    coefficients: &mut [W],
    ratios: &mut [W],
    values: &[W],
    work: usize,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let inner = &mut scratch.nested();
    let locator = inner.take(values.len() / 2 + 1)?;
    shortest_recurrence(ring, locator, values, false, inner)?;
    let count = trim(locator).len() - 1;
    let ratios = zero_past(ratios, count);
    ensure(roots(ring, ratios, &locator[..=count], inner)? == count, Error::Domain)?;
    solve(ring, coefficients, (&values[..count], ratios), true, work, scratch)?;
    Ok(count)
}
