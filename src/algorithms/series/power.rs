//! Powers: by squaring, as exp(e·log a), or by J. C. P. Miller's recurrence. Start with [`pow_series`].

use super::exp::{EXP_SERIES, LOG_SERIES, exp_series, log_series};
use super::structured::{common_step, recurring_support, solve_deflated, sparse_power};
use crate::algorithms::arrays::counts_are_units;
use crate::algorithms::product::{PRODUCT, mul};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::{Support, valuation};
use crate::base::slices::{clip, copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

pub(super) const UNIT_POWER: Footprint = Footprint::words(1).and(LOG_SERIES.or(EXP_SERIES));
pub(crate) const SQUARING: Footprint = Footprint::words(1).and(PRODUCT);
pub(crate) const POW_SERIES: Footprint = Footprint::words(1).and(UNIT_POWER).or(SQUARING);

/// A logarithm and an exponential cost about this many products. It counts transforms, so it is not tuned.
const LOGARITHM_COST: u64 = 5;
/// Above this exponent a binomial's recurrence is cheaper than its long products.
const BINOMIAL_EXPONENT: u64 = 32;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Constant,
    /// The series is in x^`step`.
    Deflated {
        step: usize,
    },
    /// A recurrence with a step for each of its few terms.
    Sparse(Support),
    Logarithm,
    Squaring,
}

/// The terms of a^`exponent` to precision `len`.
fn power_len(a_len: usize, exponent: u64, len: usize) -> usize {
    (a_len as u64 - 1).saturating_mul(exponent).min(len as u64 - 1) as usize + 1
}

/// `a` is trimmed and has a constant term, and its power has at least `len` terms.
fn choose<W: Word>(ring: &Ring<'_, W>, len: usize, a: &[W], exponent: u64) -> Route {
    if len == 1 {
        return Route::Constant;
    }
    if let Some(step) = common_step(a, len) {
        return Route::Deflated { step };
    }
    let terms_at = |bit: u32| power_len(a.len(), exponent >> bit, len) as u64 * (1 + (exponent >> bit & 1));
    let squaring_terms: u64 = (0..exponent.ilog2()).map(terms_at).sum();
    let is_long =
        squaring_terms > LOGARITHM_COST * len as u64 || a.len() == 2 && exponent > BINOMIAL_EXPONENT;
    if is_long && counts_are_units(ring, len - 1) && ring.scalars().is_unit(a[0]) {
        return recurring_support(ring, a, len).map_or(Route::Logarithm, Route::Sparse);
    }
    Route::Squaring
}

/// `out` is not empty.
pub(crate) fn pow_series<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    exponent: u64,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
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
    let scratch = &mut scratch.nested();
    let scalars = ring.scalars();
    let a = trim(clip(a, zeros, zeros + out.len()));
    let out = zero_past(out, power_len(a.len(), exponent, out.len()));
    let constant = || scalars.pow(a[0], exponent);
    match choose(ring, out.len(), a, exponent).taken() {
        Route::Constant => out[0] = constant(),
        Route::Deflated { step } => solve_deflated(out, a, step, scratch, |out, a, scratch| {
            pow_series(ring, out, a, exponent, scratch)
        })?,
        Route::Sparse(support) => {
            sparse_power(ring, out, a, &support, constant(), ring.integer(exponent), scratch)?
        }
        Route::Logarithm => {
            let unit = scratch.copy(a)?;
            ring.rows().scale(unit, scalars.inverse(a[0])?)?;
            unit_power(ring, out, unit, ring.integer(exponent), scratch)?;
            ring.rows().scale(out, constant())?;
        }
        Route::Squaring => by_squaring(ring, out, a, exponent, scratch)?,
    }
    Ok(())
}

/// a^`exponent` as exp(`exponent`·log a), for a(0) = 1. `out` is not empty.
pub(super) fn unit_power<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    exponent: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    let logarithm = scratch.take(out.len())?;
    log_series(ring, logarithm, a, scratch)?;
    ring.rows().scale(logarithm, exponent)?;
    exp_series(ring, out, logarithm, scratch)
}

/// `a` is not empty, the exponent is not 0, and `out` is no longer than the power.
pub(crate) fn by_squaring<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    exponent: u64,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = out.len();
    let mut known = scratch.take(len)?;
    let mut spare = out;
    if (exponent.ilog2() + exponent.count_ones()) % 2 == 1 {
        // An even number of products follows, and the last must land in `out`.
        core::mem::swap(&mut known, &mut spare);
    }
    known[..a.len()].copy_from_slice(a);
    let mut reached = 1;
    for bit in (0..exponent.ilog2()).rev() {
        for is_square in [true, false].into_iter().take(1 + (exponent >> bit & 1) as usize) {
            let power = trim(&known[..power_len(a.len(), reached, len)]);
            reached = if is_square { 2 * reached } else { reached + 1 };
            let product = &mut spare[..power_len(a.len(), reached, len)];
            mul(ring, product, power, if is_square { power } else { a }, scratch)?;
            core::mem::swap(&mut known, &mut spare);
        }
    }
    Ok(())
}
