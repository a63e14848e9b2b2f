//! The roots of a polynomial modulo a prime, by Rabin's and Cantor and Zassenhaus's splitting, and Ben-Or and Tiwari's
//! sparse interpolation (1988). Start with [`roots`].

mod graeffe;

use self::graeffe::{GRAEFFE, peel_roots, subgroup};
use crate::algorithms::arrays::{count_from, geometric};
use crate::algorithms::chirp::evaluate_geometric;
use crate::algorithms::division::divider::{Divider, REUSABLE};
use crate::algorithms::division::divrem;
use crate::algorithms::euclid::recurrence::{RECURRENCE, shortest_recurrence};
use crate::algorithms::euclid::{EUCLID, gcd};
use crate::algorithms::horner::values_at;
use crate::algorithms::modulo::power::POW_MOD;
use crate::algorithms::product::cyclic::folded;
use crate::algorithms::tree::points::point_forest;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::shape::valuation;
use crate::base::slices::{copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::modular::Modulus;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the polynomial's length.
pub(crate) const ROOTS: Footprint = Footprint::words(4).and(REUSABLE.and(POW_MOD).or(EUCLID).or(GRAEFFE));

/// With up to this many residues for each term, evaluating at them all costs less than one power and gcd.
const EVERYWHERE: u64 = 32;
/// Powers of a generator cost this many times less than a tree, so they replace Horner's rule that much earlier.
const CHIRP_GAIN: usize = 4;
/// The least number of points that are searched at once.
const LEAST_RUN: usize = 32;
/// Graeffe's rounds go on while each finds at least this fraction of the roots.
const FAIR_SHARE: usize = 4;

/// The ways to find the non-zero roots.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Constant,
    Linear,
    /// The values at every unit: in their order, or as the powers of a generator.
    Everywhere {
        by_generator: bool,
    },
    /// Gcds with x^((p − 1)/2) ∓ 1, whose factors are then split.
    Characters,
}

pub(crate) fn choose<W: Word>(ring: &Ring<'_, W>, len: usize) -> Route {
    let prime = ring.modulus.value.widen();
    match len {
        1 => Route::Constant,
        2 => Route::Linear,
        _ if prime <= EVERYWHERE * len as u64 => Route::Everywhere {
            by_generator: prime.min(len as u64) > (ring.thresholds.horner / CHIRP_GAIN) as u64,
        },
        _ => Route::Characters,
    }
}

/// Writes the distinct roots in ascending order, then zeros, and returns their number. `f` is trimmed, not zero.
pub(crate) fn roots<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let scratch = &mut scratch.nested();
    let modulus = ring.modulus;
    let zeros = valuation(f);
    let f = &f[zeros..];
    out.fill(W::ZERO);
    let units = &mut out[usize::from(zeros > 0)..];
    let count = match choose(ring, f.len()) {
        Route::Constant => 0,
        Route::Linear => {
            units[0] = modulus.neg(modulus.mul(f[0], modulus.inverse(f[1])?));
            1
        }
        Route::Everywhere { by_generator } => search_everywhere(ring, units, f, by_generator, scratch)?,
        Route::Characters => by_characters(ring, units, f, scratch)?,
    };
    ring.rows().sort(&mut units[..count])?;
    Ok(count + usize::from(zeros > 0))
}

/// Writes the roots, in no order, and returns their number. The character is 1 at the squares and −1 at the other units.
fn by_characters<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let modulus = ring.modulus;
    let character = scratch.take(f.len() - 1)?;
    let suits_graeffe = subgroup(ring, character.len(), scratch).is_some();
    let is_split = {
        let scratch = &mut scratch.nested();
        let divider = Divider::reusable(ring, f, scratch)?;
        quadratic_character(&divider, character, W::ZERO, scratch)?;
        suits_graeffe && squares_to_one(&divider, character, scratch)?
    };
    let constant = character[0];
    let mut count = 0;
    let mut state = 0;
    for target in [W::ONE, modulus.neg(W::ONE)].into_iter().take(2 - usize::from(is_split)) {
        character[0] = modulus.sub(constant, target);
        let factor = gcd(ring, f, if is_split { &[] } else { trim(character) }, &mut scratch.nested())?;
        let found = &mut out[count..][..factor.len() - 1];
        found.copy_from_slice(&factor[..found.len()]);
        count += found.len();
        split(ring, found, &mut state, scratch)?;
    }
    Ok(count)
}

/// Whether the divisor divides x^(p − 1) − 1, given its character: then it is its own gcd with that.
fn squares_to_one<W: Word>(
    divider: &Divider<'_, W>,
    character: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<bool> {
    let square = scratch.copy(character)?;
    divider.mul_assign(square, None, scratch)?;
    Ok(trim(square).iter().eq([&W::ONE]))
}

/// Writes the non-zero roots, in no order, and returns their number.
fn search_everywhere<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    by_generator: bool,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let modulus = ring.modulus;
    let units = ring.modulus.value.widen() - 1;
    // Every unit is a root of x^(p − 1) − 1.
    let f = trim(folded(ring, f, units.min(f.len() as u64) as usize, false, scratch)?);
    let run = units.min(f.len().max(LEAST_RUN) as u64) as usize;
    let mut count = 0;
    let (points, values) = (scratch.take(run)?, scratch.take(run)?);
    let generator = by_generator.then(|| modulus.least_generator(units).0);
    for start in (0..units).step_by(run) {
        let len = (units - start).min(run as u64) as usize;
        let (points, values) = (&mut points[..len], &mut values[..len]);
        if let Some(generator) = generator {
            let first = modulus.pow(generator, start);
            evaluate_geometric(ring, values, f, (first, generator), &mut scratch.nested())?;
            geometric(ring, points, first, generator)?;
        } else {
            count_from(ring, points, start as usize + 1)?;
            values_at(ring, values, f, points, scratch)?;
        }
        for (&point, _) in points.iter().zip(&*values).filter(|(_, value)| **value == W::ZERO) {
            out[count] = point;
            count += 1;
        }
    }
    Ok(count)
}

/// The next of a fixed sequence, so that a call always does the same work. Its period meets every residue.
pub(crate) fn draw<W: Word>(modulus: Modulus<W>, state: &mut u64) -> W {
    *state = state.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(1);
    modulus.reduce(state.rotate_left(32))
}

/// (x + `shift`)^((p − 1)/2) modulo the divisor.
fn quadratic_character<W: Word>(
    divider: &Divider<'_, W>,
    out: &mut [W],
    shift: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    divider.pow(out, &[shift, W::ONE], &[divider.ring.modulus.value.widen() / 2], scratch)
}

/// Replaces the lower terms of a product of distinct x − root by the roots: by Graeffe's method while it suits, then by
/// Cantor and Zassenhaus's splitting.
pub(crate) fn split<W: Word>(
    ring: &Ring<'_, W>,
    mut data: &mut [W],
    state: &mut u64,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let modulus = ring.modulus;
    while let Some(order) = subgroup(ring, data.len(), scratch) {
        let before = data.len();
        let degree = peel_roots(ring, data, (order, draw(modulus, state)), &mut scratch.nested())?;
        data = &mut data[..degree];
        // A round finds most roots. Should it not, a split comes next, so the cost stays that of splitting.
        if degree > before - before / FAIR_SHARE {
            break;
        }
    }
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
            let offset = ring.square_root(modulus.sub(modulus.mul(centre, centre), *constant))?;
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
    let f = scratch.padded(data, data.len() + 1)?;
    let character = scratch.take(data.len())?;
    f[data.len()] = W::ONE;
    let work = &mut scratch.nested();
    quadratic_character(&Divider::reusable(ring, f, work)?, character, shift, work)?;
    character[0] = ring.modulus.sub(character[0], W::ONE);
    let factor = gcd(ring, f, trim(character), &mut scratch.nested())?;
    let degree = factor.len() - 1;
    if (1..data.len()).contains(&degree) {
        data[..degree].copy_from_slice(&factor[..degree]);
        let factor = scratch.padded(&data[..degree], degree + 1)?;
        factor[degree] = W::ONE;
        divrem(ring, Some(character), None, f, factor, scratch)?;
        copy_padded(&mut data[degree..], character);
    }
    Ok(degree)
}

/// For the number of values plus one, beside what `solve` takes for half as many points.
pub(crate) const SPARSE: Footprint = Footprint::words(1).and(RECURRENCE.or(ROOTS));

/// The ratios are the roots of the values' recurrence, and the coefficients solve a transposed Vandermonde system.
pub(crate) fn sparse_interpolate<W: Word>(
    ring: &Ring<'_, W>,
    coefficients: &mut [W],
    ratios: &mut [W],
    values: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let inner = &mut scratch.nested();
    let locator = inner.take(values.len() / 2 + 1)?;
    shortest_recurrence(ring, locator, values, false, inner)?;
    let count = trim(locator).len() - 1;
    let ratios = zero_past(ratios, count);
    ensure(roots(ring, ratios, &locator[..=count], inner)? == count, Error::Domain)?;
    let scratch = &mut scratch.nested();
    point_forest(ring, ratios, scratch)?.solve_transposed(coefficients, &values[..count], None, scratch)?;
    Ok(count)
}
