//! Logarithm, exponential and power.

use super::inverse::{DIVIDE, divide, invert};
use super::structured::{common_step, solve_deflated, try_sparse_power};
use super::termwise::recurrence;
use crate::algorithms::arrays::{count_from, counts_are_units, derivative, integral, reciprocals};
use crate::algorithms::product::{PRODUCT, mul};
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::shape::{FOR_SPEED, valuation};
use crate::base::slices::{clip, coefficient, copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::ntt::MIN_SIZE;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::{Expanded, Spectrum};

/// The exponential's precision grows by up to this factor in one round.
const MAX_BLOCKS: usize = 10;

pub(crate) const LOG: Footprint = Footprint::words(2).and(DIVIDE);

/// `out` is not empty.
pub(crate) fn log<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(coefficient(a, 0) == W::ONE, Error::Domain)?;
    if let Some(step) = common_step(a, out.len()) {
        ensure(counts_are_units(ring, out.len() - 1), Error::NotInvertible)?;
        return solve_deflated(out, (a, step), scratch, |out, a, scratch| log(ring, out, a, scratch));
    }
    let scratch = &mut scratch.nested();
    let (slope, quotient) = (scratch.take(out.len() - 1)?, scratch.take(out.len() - 1)?);
    if !quotient.is_empty() {
        derivative(ring, slope, a);
        divide(ring, quotient, slope, a, scratch)?;
    }
    integral(ring, out, quotient, scratch)
}

/// Each block takes three spectra of twice its length, and each expanded one a line more.
pub(crate) const EXP: Footprint =
    Footprint::words(3).and(Footprint::spectra(6)).and(Footprint::fixed(16 * MAX_BLOCKS));

/// `out` is not empty.
pub(crate) fn exp<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(coefficient(a, 0) == W::ZERO, Error::Domain)?;
    if FOR_SPEED && out.len() <= 2 * valuation(a) {
        // The square of a is past the precision.
        copy_padded(out, a);
        out[0] = W::ONE;
        return ensure(counts_are_units(ring, out.len() - 1), Error::NotInvertible);
    }
    if let Some(step) = common_step(a, out.len()) {
        ensure(counts_are_units(ring, out.len() - 1), Error::NotInvertible)?;
        return solve_deflated(out, (a, step), scratch, |out, a, scratch| exp(ring, out, a, scratch));
    }
    let scratch = &mut scratch.nested();
    let (slope, inverses) = (scratch.take(a.len().clamp(1, out.len()))?, scratch.take(out.len())?);
    inverses[0] = W::ONE;
    reciprocals(ring, &mut inverses[1..], scratch)?;
    count_from(ring, slope, 0);
    ring.kernels.mul(&mut slope[..a.len().min(out.len())], a);
    solve(ring, out, slope, inverses, scratch)
}

/// Solves x·f′ = `slope`·f with f(0) = 1. `inverses` holds 1, then 1/1, 1/2, ...
///
/// Newton's step, block by block: with f known below degree d, and e the next block of `slope`·f, the next
/// block of f is f₀·v, where f₀ is the first block and v has the terms of e/f₀, each over its degree in f.
/// Every block is transformed once, and only f₀ is inverted.
fn solve<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    slope: &[W],
    inverses: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (len, modulus) = (out.len(), ring.modulus);
    if len <= ring.thresholds.exp || slope.len() <= ring.thresholds.exp / 2 {
        copy_padded(out, &[modulus.neg(W::ONE)]); // The recurrence negates its seeds, so f(0) = 1.
        recurrence(ring, out, slope, W::ONE, inverses);
        return Ok(());
    }
    let block = len.div_ceil(MAX_BLOCKS).max(ring.thresholds.exp / 4).max(MIN_SIZE / 2).next_power_of_two();
    let (first, rest) = out.split_at_mut(block);
    solve(ring, first, slope, inverses, scratch)?;

    let scratch = &mut scratch.nested();
    let inverse = scratch.take(block)?;
    invert(ring, inverse, first, scratch)?;
    let plan = ring.plan(2 * block, len)?;
    let work = plan.spectrum(scratch)?;
    let inverse = plan.expanded(inverse, work, scratch)?;
    let (mut blocks, mut slopes): ([Expanded<'_>; MAX_BLOCKS], [&Spectrum; MAX_BLOCKS]) = Default::default();
    let mul_low = |data: &mut [W], factor: Expanded<'_>, work: &mut Spectrum| {
        plan.forward(work, data);
        plan.mul_expanded(work, factor, None, false);
        plan.inverse(data, Mode::Set, work, 0);
    };
    let mut previous = &*first;
    for (index, new) in rest.chunks_mut(block).enumerate() {
        blocks[index] = plan.expanded(previous, work, scratch)?;
        slopes[index] = plan.transform(clip(slope, index * block, (index + 2) * block), scratch)?;
        for earlier in 0..=index {
            plan.mul_expanded(work, blocks[earlier], Some(slopes[index - earlier]), earlier > 0);
        }
        plan.inverse(new, Mode::Set, work, block);
        mul_low(new, inverse, work);
        ring.kernels.mul(new, &inverses[(index + 1) * block..]);
        mul_low(new, blocks[0], work);
        previous = new;
    }
    Ok(())
}

pub(super) const UNIT_POWER: Footprint = Footprint::words(1).and(LOG.or(EXP));

/// a^`exponent` as exp(`exponent`·log a), for a(0) = 1. `out` is not empty.
pub(super) fn unit_power<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    exponent: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if try_sparse_power(ring, out, a, (W::ONE, exponent), scratch)? {
        return Ok(());
    }
    let scratch = &mut scratch.nested();
    let logarithm = scratch.take(out.len())?;
    log(ring, logarithm, a, scratch)?;
    ring.kernels.scale(logarithm, exponent);
    exp(ring, out, logarithm, scratch)
}

pub(crate) const POWER: Footprint = Footprint::words(1).and(UNIT_POWER.or(PRODUCT));

/// `out` is not empty.
pub(crate) fn power<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    exponent: u64,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    /// A logarithm and an exponential cost about this many products. It counts transforms, so it is not tuned.
    const BY_LOGARITHM: u64 = 5;
    if exponent == 0 {
        copy_padded(out, &[W::ONE]);
        return Ok(());
    }
    let zeros = valuation(a);
    let shift = if zeros == a.len() { u64::MAX } else { (zeros as u64).saturating_mul(exponent) };
    let (low, out) = out.split_at_mut(shift.min(out.len() as u64) as usize);
    zero_past(low, 0);
    if out.is_empty() {
        return Ok(());
    }
    let (a, modulus, precision) = (trim(clip(a, zeros, zeros + out.len())), ring.modulus, out.len() as u64);
    let len_of =
        |exponent: u64| (a.len() as u64 - 1).saturating_mul(exponent).min(precision - 1) as usize + 1;
    let out = zero_past(out, len_of(exponent));
    if out.len() == 1 {
        out[0] = modulus.pow(a[0], exponent);
        return Ok(());
    }
    if let Some(step) = common_step(a, out.len()) {
        return solve_deflated(out, (a, step), scratch, |out, a, scratch| {
            power(ring, out, a, exponent, scratch)
        });
    }
    let work = scratch.padded(a, out.len())?;

    let bits = (0..exponent.ilog2()).rev();
    let terms: u64 =
        bits.clone().map(|bit| len_of(exponent >> bit) as u64 * (1 + (exponent >> bit & 1))).sum();
    // A binomial's recurrence is cheaper than long products.
    if (terms > BY_LOGARITHM * out.len() as u64 || a.len() == 2 && exponent > 32)
        && counts_are_units(ring, out.len() - 1)
        && let Ok(inverse) = modulus.inverse(a[0])
    {
        ring.kernels.scale(&mut work[..a.len()], inverse);
        unit_power(ring, out, &work[..a.len()], modulus.reduce(exponent), scratch)?;
        ring.kernels.scale(out, modulus.pow(a[0], exponent));
        return Ok(());
    }
    let (mut known, mut spare, mut reached) = (work, out, 1);
    if (exponent.ilog2() + exponent.count_ones()) % 2 == 1 {
        // An even number of products follows, and the last must land in `out`.
        spare[..a.len()].copy_from_slice(a);
        core::mem::swap(&mut known, &mut spare);
    }
    for bit in bits {
        for is_square in [true, false].into_iter().take(1 + (exponent >> bit & 1) as usize) {
            let power = trim(&known[..len_of(reached)]);
            reached = if is_square { 2 * reached } else { reached + 1 };
            mul(ring, &mut spare[..len_of(reached)], power, if is_square { power } else { a }, scratch)?;
            core::mem::swap(&mut known, &mut spare);
        }
    }
    Ok(())
}
