//! The tangent Graeffe method, after Grenet, van der Hoeven and Lecerf (2015), for a field of q elements with a large
//! power of two in q − 1.
//!
//! Graeffe's step squares the roots of A, so after enough steps each root α has become β = α^r, in a subgroup that is
//! small enough to search. The same steps on A + εB with B = A′ carry what is needed to get α back from a simple β.

use crate::algorithms::arrays::{derivative, invert_all};
use crate::algorithms::chirp::{EVALUATE_GEOMETRIC, Progression, evaluate_geometric};
use crate::algorithms::division::{DIVREM, divrem};
use crate::algorithms::product::prepared::transform_back_with_top;
use crate::algorithms::substitution::{SHIFT, taylor_shift};
use crate::algorithms::tree::points::{WALK, from_roots};
use crate::base::FOR_SPEED;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::room::{Need, Room};

/// For the polynomial's length.
pub(super) const GRAEFFE: Footprint = Footprint::words(11)
    .and(Footprint::spectra(5).or(SHIFT).or(EVALUATE_GEOMETRIC.doubled()).or(WALK).or(DIVREM))
    .optional();

/// The least degree, and the most points to search for each root. Not tuned: both compare counts of products, on any
/// backend. A round has a dozen beside its steps, and splitting has a power for each halving of the degree.
const LEAST_DEGREE: usize = 12;
const SEARCH: u64 = 32;

/// The order of the subgroup to search, if the method suits this degree. With s points for each root, a share
/// e^(−1/s) of the roots stays simple.
pub(super) fn subgroup<W: Word>(room: Room<'_, W>, degree: usize) -> Option<u64> {
    let units = room.ring.units();
    let odd = units >> units.trailing_zeros();
    (FOR_SPEED
        && units.is_multiple_of(2)
        && degree >= LEAST_DEGREE
        && odd <= SEARCH * degree as u64
        && room.fits(Need::Best(GRAEFFE, degree + 1)))
    .then(|| (odd * (3 * degree as u64).div_ceil(odd).next_power_of_two()).min(units))
}

/// One round on the lower terms of a product of distinct x − root. The roots that it finds go to the end of `data`,
/// and the lower terms of the remaining factor before them. Returns that factor's degree.
#[inline(never)]
pub(super) fn peel_roots<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    order: u64,
    shift: W,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let scalars = ring.scalars();
    let degree = data.len();
    let f = scratch.padded(data, degree + 1)?;
    let a = scratch.take(degree + 1)?;
    let b = scratch.take(degree)?;
    f[degree] = W::ONE;
    taylor_shift(ring, a, f, shift, scratch)?;
    derivative(ring, b, a)?;
    let units = ring.units();
    square_roots(ring, a, b, (units / order).ilog2(), &mut scratch.nested())?;

    let root = scalars.pow(scalars.generator(), units / order);
    let count = find_simple(ring, data, [a, b], root, order, &mut scratch.nested())?;
    let left = degree - count;
    data.copy_within(..count, left);
    let (rest, found) = data.split_at_mut(left);
    found.iter_mut().for_each(|root| *root = scalars.add(*root, shift));
    from_roots(ring, a, found, scratch)?;
    let quotient = scratch.take(left + 1)?;
    divrem(ring, Some(quotient), None, f, &a[..=count], scratch)?;
    rest.copy_from_slice(&quotient[..left]);
    Ok(left)
}

/// With A = E(x²) + x·O(x²), a step gives E² − x·O², and the same form of A and B gives half the new B.
fn square_roots<W: Word>(
    ring: &Ring<'_, W>,
    a: &mut [W],
    b: &mut [W],
    steps: u32,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    // Only the leading term of A wraps around, and it is ±1.
    let degree = b.len();
    let plan = ring.wrapping_plan(degree, degree + 1, a.len() + 1)?;
    let half = scratch.take(degree / 2 + 2)?;
    let even = plan.spectrum(scratch)?;
    let odd = plan.spectrum(scratch)?;
    let twisted = plan.spectrum(scratch)?;
    let (sum, other) = (plan.spectrum(scratch)?, plan.spectrum(scratch)?);
    let leading = ring.scalars().sign(degree as u64);
    half[0] = W::ZERO;
    for _ in 0..steps {
        plan.forward(even, alternate_terms(&mut half[1..], a))?;
        let len = alternate_terms(&mut half[1..], &a[1..]).len();
        plan.forward(odd, &half[1..=len])?;
        ring.rows().negate(&mut half[1..=len])?;
        plan.forward(twisted, &half[..=len])?;
        plan.mul(sum, Mode::Set, even, even);
        plan.mul(sum, Mode::Add, twisted, odd);
        transform_back_with_top(ring, &plan, a, sum, leading)?;
        plan.forward(sum, alternate_terms(&mut half[1..], b))?;
        plan.forward(other, alternate_terms(&mut half[1..], &b[1..]))?;
        plan.mul_assign(sum, even);
        plan.mul(sum, Mode::Add, twisted, other);
        plan.transform_back_into(b, Mode::Set, sum, 0)?;
        ring.poll(2 * plan.work(), scratch)?;
    }
    Ok(())
}

fn alternate_terms<'a, W: Word>(out: &'a mut [W], poly: &[W]) -> &'a [W] {
    let out = &mut out[..poly.len().div_ceil(2)];
    let (pairs, last) = poly.as_chunks::<2>();
    out.iter_mut().zip(pairs).for_each(|(term, pair)| *term = pair[0]);
    out[pairs.len()..].copy_from_slice(last);
    out
}

/// Writes α = β·A′(β)/B(β) for each simple root β of A among the powers of `root`, and returns their number.
fn find_simple<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    [a, b]: [&[W]; 2],
    root: W,
    order: u64,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let slope = scratch.padded(&[], a.len())?;
    let denominators = scratch.take(out.len())?;
    derivative(ring, &mut slope[1..], a)?;
    // As many points as fill the transform of one evaluation.
    let run = ((2 * out.len()).next_power_of_two() - out.len()).min(ring.max_len.next_power_of_two());
    let mut values = [scratch.take(run)?, scratch.take(run)?, scratch.take(run)?];
    let mut count = 0;
    for start in (0..order).step_by(run) {
        let first = ring.scalars().pow(root, start);
        let len = (order - start).min(run as u64) as usize;
        for (values, poly) in values.iter_mut().zip([a, slope, b]) {
            evaluate_geometric(
                ring,
                &mut values[..len],
                poly,
                Progression { first, ratio: root },
                &mut scratch.nested(),
            )?;
        }
        for index in (0..len).filter(|&index| values[0][index] == W::ZERO && values[1][index] != W::ZERO) {
            (out[count], denominators[count]) = (values[1][index], values[2][index]);
            count += 1;
        }
    }
    invert_all(ring, &mut denominators[..count], scratch)?;
    ring.rows().mul(&mut out[..count], denominators)?;
    Ok(count)
}
