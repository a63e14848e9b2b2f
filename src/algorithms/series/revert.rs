//! Reversion, by Lagrange's formula on Kinoshita and Li's power projection, or by Newton's iteration. Start with
//! [`revert_series`].

use super::compose::{compose_series, compose_series_footprint};
use super::graeffe::{LEVEL, Level};
use super::inverse::inv_series;
use super::power::{UNIT_POWER, unit_power};
use crate::algorithms::arrays::{counts_are_units, derivative, reciprocals};
use crate::algorithms::product::{PRODUCT, mul, window};
use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, coefficient, copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// out[j] is the coefficient of x^(n − 1) in a^j, where n ≥ 2 is the length of `out` and a(0) = 0.
fn project_powers<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let table_len = 2 * out.len().next_power_of_two();
    let scratch = &mut scratch.nested();
    let table = scratch.padded(a, table_len)?;
    let p = scratch.take(table_len)?;
    let r = scratch.take(table_len)?;
    let mut level = Level { rows: 1, width: out.len() };
    ring.rows().negate(&mut table[..level.width])?;
    level.split(r, table, level.width);
    level.split(p, &[W::ONE], 1);
    loop {
        level.multiply(ring, table, p, (level.width - 1) % 2, r, scratch)?;
        if level.next().width == 1 {
            break;
        }
        level.next().split(p, table, level.stride());
        level.graeffe(ring, table, r, scratch)?;
        level.next().split(r, table, level.stride());
        level = level.next();
    }
    for (slot, &term) in out.iter_mut().zip(table.iter().step_by(level.stride())) {
        *slot = term;
    }
    Ok(())
}

pub(crate) const fn revert_footprint(len: usize) -> Footprint {
    Footprint::words(2).and(compose_series_footprint(len).or(LEVEL.times(3).and(PRODUCT)).or(UNIT_POWER))
}

/// A series of up to this many terms for each bit of the precision is composed with in a few products.
const SHORT_TERMS_PER_BIT: usize = 4;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Linear,
    /// Lagrange's formula, by baby and giant steps.
    Steps,
    /// Lagrange's formula, on a power projection.
    Projection,
    /// For a short series, or where the counts are not units.
    Newton,
}

fn choose<W: Word>(ring: &Ring<'_, W>, len: usize, a_len: usize) -> Route {
    if a_len <= 2 {
        Route::Linear
    } else if !counts_are_units(ring, len - 1) {
        Route::Newton
    } else if len <= ring.thresholds.reversion {
        Route::Steps
    } else if a_len <= SHORT_TERMS_PER_BIT * len.ilog2() as usize {
        Route::Newton
    } else {
        Route::Projection
    }
}

/// `out` is not empty.
pub(crate) fn revert_series<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(coefficient(a, 0) == W::ZERO, Error::Domain)?;
    let scratch = &mut scratch.nested();
    let linear_inverse = ring.scalars().inverse(coefficient(a, 1))?;
    let a = trim(clip(a, 0, out.len()));
    match choose(ring, out.len(), a.len()).taken() {
        Route::Linear => {
            copy_padded(out, &[W::ZERO, linear_inverse]);
            Ok(())
        }
        Route::Steps => by_steps(ring, out, a, scratch),
        Route::Projection => by_projection(ring, out, a, linear_inverse, scratch),
        Route::Newton => by_newton(ring, out, a, scratch),
    }
}

/// With t = len − 1, the coefficient of x^(t − j) in (x/out)^t is t/j times that of x^t in a^j.
#[inline(never)]
fn by_projection<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    linear_inverse: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scalars = ring.scalars();
    let last = out.len() - 1;
    project_powers(ring, out, a, scratch)?;
    let power = scratch.take(last)?;
    reciprocals(ring, power, scratch)?;
    let exponent = scalars.neg(power[last - 1]);
    ring.rows().mul(power, &out[1..])?;
    ring.rows()
        .scale(power, scalars.mul(ring.integer(last as u64), scalars.pow(linear_inverse, last as u64)))?;
    power.reverse();
    unit_power(ring, &mut out[1..], power, exponent, scratch)?;
    ring.rows().scale(&mut out[1..], linear_inverse)?;
    out[0] = W::ZERO;
    Ok(())
}

/// g′ stands for 1/a′(g), which it equals to one term less than g's precision.
fn by_newton<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
    let len = out.len();
    let (known, new) = out.split_at_mut(len / 2 + 1);
    revert_series(ring, known, a, scratch)?;
    let (image, slope) = (scratch.take(len)?, scratch.take(new.len())?);
    compose_series(ring, image, a, known, scratch)?;
    derivative(ring, slope, known)?;
    window(ring, new, Mode::Negate, &image[known.len()..], slope, 0, scratch)
}

const BABY_STEPS: usize = 4;

/// Lagrange's formula, term k = [x^(k − 1)] h^k/k with h = x/a, as a baby step times a giant one.
#[inline(never)]
fn by_steps<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
    let len = out.len() - 1;
    let powers = scratch.take(BABY_STEPS * len)?;
    let mut giant = scratch.padded(&[W::ONE], len)?;
    let mut spare = scratch.take(len)?;
    inv_series(ring, &mut powers[..len], &a[1..], scratch)?;
    for index in 1..BABY_STEPS {
        let (known, new) = powers.split_at_mut(index * len);
        mul(ring, &mut new[..len], &known[..len], &known[(index - 1) * len..], scratch)?;
    }
    for (degree, baby) in (1..=len).zip(powers.chunks_exact(len).cycle()) {
        out[degree] = ring.rows().reversed_dot(&baby[..degree], &giant[..degree]);
        if degree % BABY_STEPS == 0 && degree < len {
            mul(ring, spare, trim(giant), baby, scratch)?;
            core::mem::swap(&mut giant, &mut spare);
        }
    }
    reciprocals(ring, spare, scratch)?;
    out[0] = W::ZERO;
    ring.rows().mul(&mut out[1..], spare)
}
