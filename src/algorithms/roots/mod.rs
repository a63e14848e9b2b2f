//! The roots of a polynomial over a field, by Rabin's and Cantor and Zassenhaus's splitting, and Ben-Or and Tiwari's
//! sparse interpolation (1988). Start with [`roots`]. The field has q elements.

pub(crate) mod character;
mod graeffe;

use self::character::{CHARACTER, character, character_values, scramble};
use self::graeffe::{GRAEFFE, peel_roots, subgroup};
use crate::algorithms::arrays::geometric;
use crate::algorithms::chirp::{Progression, evaluate_geometric};
use crate::algorithms::division::divider::{Divider, REUSABLE};
use crate::algorithms::division::divrem;
use crate::algorithms::euclid::recurrence::{Degree, SHORT_RECURRENCE, shortest_recurrence};
use crate::algorithms::euclid::{GCD, gcd};
use crate::algorithms::horner::values_at;
use crate::algorithms::product::cyclic::folded;
use crate::algorithms::tree::points::{point_forest, solver_size};
use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::shape::valuation;
use crate::base::slices::{copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Wrap;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, Size};
use crate::ring::room::Room;

/// For the polynomial's length.
pub(crate) const ROOTS: Footprint = Footprint::words(4).and(REUSABLE.and(CHARACTER).or(GCD).or(GRAEFFE));

/// With up to this many elements for each term, evaluating at them all costs less than one power and gcd.
const EVERYWHERE: u64 = 32;
/// A power and a gcd cost at least what they do at this length.
const SETUP_TERMS: usize = 12;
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
    /// The values at every unit.
    Everywhere(Order),
    /// Gcds with the two values of a `character`, whose factors are then split.
    Characters,
}

/// The order in which the units are searched.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Order {
    /// By Horner's rule.
    Ascending,
    /// As the powers of a generator, by products.
    Powers,
}

fn choose<W: Word>(ring: &Ring<'_, W>, len: usize) -> Route {
    match len {
        1 => Route::Constant,
        2 => Route::Linear,
        _ if ring.units() >= EVERYWHERE * len.max(SETUP_TERMS) as u64 => Route::Characters,
        _ if ring.units().saturating_add(1).min(len as u64)
            > (ring.thresholds.horner / CHIRP_GAIN) as u64 =>
        {
            Route::Everywhere(Order::Powers)
        }
        _ => Route::Everywhere(Order::Ascending),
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
    let scalars = ring.scalars();
    let zeros = valuation(f);
    let f = &f[zeros..];
    out.fill(W::ZERO);
    let units = &mut out[usize::from(zeros > 0)..];
    let count = match choose(ring, f.len()).taken() {
        Route::Constant => 0,
        Route::Linear => {
            units[0] = scalars.neg(scalars.mul(f[0], scalars.inverse(f[1])?));
            1
        }
        Route::Everywhere(order) => search_everywhere(ring, units, f, order.taken(), scratch)?,
        Route::Characters => by_characters(ring, units, f, scratch)?,
    };
    ring.rows().sort(&mut units[..count])?;
    Ok(count + usize::from(zeros > 0))
}

/// Writes the roots, in no order, and returns their number.
fn by_characters<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let scalars = ring.scalars();
    let image = scratch.take(f.len() - 1)?;
    // Graeffe's method gains nothing from the first split, so a polynomial that has only simple roots skips it.
    let suits_graeffe = subgroup(ring.room(scratch), image.len()).is_some();
    let is_split = {
        let scratch = &mut scratch.nested();
        let divider = Divider::reusable(ring, f, CHARACTER, scratch)?;
        character(&divider, image, &[W::ZERO, W::ONE], scratch)?;
        suits_graeffe && squares_to_one(&divider, image, scratch)?
    };
    let constant = image[0];
    let mut count = 0;
    let mut state = 0;
    for target in character_values(ring).into_iter().take(2 - usize::from(is_split)) {
        image[0] = scalars.sub(constant, target);
        let factor = gcd(ring, f, if is_split { &[] } else { trim(image) }, &mut scratch.nested())?;
        let found = &mut out[count..][..factor.len() - 1];
        found.copy_from_slice(&factor[..found.len()]);
        count += found.len();
        split(ring, found, &mut state, scratch)?;
    }
    Ok(count)
}

/// Whether the divisor divides x^(q − 1) − 1, given its character: then it is its own gcd with that.
fn squares_to_one<W: Word>(divider: &Divider<'_, W>, image: &[W], scratch: &mut Scratch<'_>) -> Result<bool> {
    let square = scratch.copy(image)?;
    divider.mul_assign(square, None, scratch)?;
    Ok(trim(square).iter().eq([&W::ONE]))
}

/// Writes the non-zero roots, in no order, and returns their number.
fn search_everywhere<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    order: Order,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let scalars = ring.scalars();
    let units = ring.units();
    // Every unit is a root of x^(q − 1) − 1.
    let f = trim(folded(ring, f, units.min(f.len() as u64) as usize, Wrap::Cyclic, scratch)?);
    let run = units.min(f.len().max(LEAST_RUN) as u64) as usize;
    let mut count = 0;
    let (points, values) = (scratch.take(run)?, scratch.take(run)?);
    let generator = matches!(order, Order::Powers).then(|| scalars.generator());
    for start in (0..units).step_by(run) {
        let len = (units - start).min(run as u64) as usize;
        let (points, values) = (&mut points[..len], &mut values[..len]);
        if let Some(generator) = generator {
            let first = scalars.pow(generator, start);
            evaluate_geometric(
                ring,
                values,
                f,
                Progression { first, ratio: generator },
                &mut scratch.nested(),
            )?;
            geometric(ring, points, first, generator)?;
        } else {
            // Units are below q, so each is the word of its own place in the order.
            points.iter_mut().zip(start + 1..).for_each(|(point, place)| *point = W::truncate(place));
            values_at(ring, values, f, points, scratch)?;
        }
        for (&point, _) in points.iter().zip(&*values).filter(|(_, value)| **value == W::ZERO) {
            out[count] = point;
            count += 1;
        }
    }
    Ok(count)
}

/// The next of a fixed sequence, so that a call always does the same work. Its period meets every element.
pub(crate) fn draw<W: Word>(ring: &Ring<'_, W>, state: &mut u64) -> W {
    *state = state.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(1);
    ring.element(state.rotate_left(32))
}

/// The ways to split a product of distinct x − root.
#[derive(Clone, Copy, Debug)]
pub(crate) enum SplitRoute {
    /// A formula, for at most two roots.
    Formula,
    /// A round of Graeffe's method, with a search through the subgroup of this order.
    Graeffe { order: u64 },
    /// Cantor and Zassenhaus's split in two.
    Halves,
}

fn choose_split<W: Word>(room: Room<'_, W>, degree: usize, trusts_graeffe: bool) -> SplitRoute {
    match subgroup(room, degree) {
        Some(order) if trusts_graeffe => SplitRoute::Graeffe { order },
        // The formula for two roots halves a coefficient.
        _ if degree > 2 || degree == 2 && room.ring.characteristic() == 2 => SplitRoute::Halves,
        _ => SplitRoute::Formula,
    }
}

/// Replaces the lower terms of a product of distinct x − root by the roots.
pub(crate) fn split<W: Word>(
    ring: &Ring<'_, W>,
    mut data: &mut [W],
    state: &mut u64,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let mut trusts_graeffe = true;
    loop {
        let before = data.len();
        match choose_split(ring.room(scratch), before, trusts_graeffe).taken() {
            SplitRoute::Formula => return solve_by_formula(ring, data),
            SplitRoute::Graeffe { order } => {
                let left = peel_roots(ring, data, order, draw(ring, state), &mut scratch.nested())?;
                data = &mut data[..left];
                // A round finds most roots. Should it not, splits come next, so the cost stays that of splitting.
                trusts_graeffe = left <= before - before / FAIR_SHARE;
            }
            SplitRoute::Halves => {
                let degree = split_once(ring, data, draw(ring, state), &mut scratch.nested())?;
                let (first, second) = data.split_at_mut(degree);
                // Only the smaller part recurses, so the depth is logarithmic.
                let (smaller, larger) =
                    if first.len() < second.len() { (first, second) } else { (second, first) };
                split(ring, smaller, state, scratch)?;
                data = larger;
            }
        }
    }
}

fn solve_by_formula<W: Word>(ring: &Ring<'_, W>, data: &mut [W]) -> Result<()> {
    let scalars = ring.scalars();
    match data {
        [constant] => *constant = scalars.neg(*constant),
        [constant, linear] => {
            let centre = scalars.neg(scalars.halve(*linear));
            let offset = scalars.square_root(scalars.sub(scalars.mul(centre, centre), *constant))?;
            *constant = scalars.add(centre, offset);
            *linear = scalars.sub(centre, offset);
        }
        _ => {}
    }
    Ok(())
}

/// Replaces the lower terms of a monic polynomial by those of two factors, and returns the first's degree. Its
/// roots are those whose character is 1, once `element` has scrambled them.
/// Apart from `split`, to keep that recursion's frames small.
#[inline(never)]
fn split_once<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    element: W,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let f = scratch.padded(data, data.len() + 1)?;
    let image = scratch.take(data.len())?;
    f[data.len()] = W::ONE;
    let work = &mut scratch.nested();
    let linear = &mut [W::ZERO, W::ONE];
    scramble(ring, linear, element)?;
    character(&Divider::reusable(ring, f, CHARACTER, work)?, image, linear, work)?;
    image[0] = ring.scalars().sub(image[0], W::ONE);
    let factor = gcd(ring, f, trim(image), &mut scratch.nested())?;
    let degree = factor.len() - 1;
    if (1..data.len()).contains(&degree) {
        data[..degree].copy_from_slice(&factor[..degree]);
        let factor = scratch.padded(&data[..degree], degree + 1)?;
        factor[degree] = W::ONE;
        divrem(ring, Some(image), None, f, factor, scratch)?;
        copy_padded(&mut data[degree..], image);
    }
    Ok(degree)
}

/// The scratch of [`sparse_interpolate`].
pub(crate) fn sparse_size<W: Word>(ring: &Ring<'_, W>, values_len: usize) -> Size {
    let locating = Footprint::words(1).and(SHORT_RECURRENCE.or(ROOTS));
    ring.size_with_one_more(locating, values_len).or(solver_size(ring, values_len / 2))
}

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
    shortest_recurrence(ring, locator, values, Degree::UpToHalf, inner)?;
    let count = trim(locator).len() - 1;
    let ratios = zero_past(ratios, count);
    ensure(roots(ring, ratios, &locator[..=count], inner)? == count, Error::Domain)?;
    let scratch = &mut scratch.nested();
    point_forest(ring, ratios, scratch)?.solve_transposed(coefficients, &values[..count], None, scratch)?;
    Ok(count)
}
