//! Reversion, by Lagrange's formula on Kinoshita and Li's power projection, or by Newton's iteration.

use super::compose::{compose, compose_footprint};
use super::exp::{UNIT_POWER, unit_power};
use super::graeffe::Level;
use super::inverse::invert;
use crate::algorithms::arrays::{counts_are_units, derivative, reciprocals};
use crate::algorithms::product::{PRODUCT, mul, window};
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
    let (room, scratch) = (2 * out.len().next_power_of_two(), &mut scratch.nested());
    let (table, p, r) = (scratch.padded(a, room)?, scratch.take(room)?, scratch.take(room)?);
    let mut level = Level { rows: 1, width: out.len() };
    ring.kernels.merge(&mut table[..level.width], Mode::Negate, None);
    level.split(r, table, level.width);
    level.split(p, &[W::ONE], 1);
    loop {
        level.multiply(ring, table, (p, (level.width - 1) % 2), r, scratch)?;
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
    Footprint::words(2).and(compose_footprint(len).or(Footprint::words(6).and(PRODUCT)).or(UNIT_POWER))
}

/// `out` is not empty.
pub(crate) fn revert<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(coefficient(a, 0) == W::ZERO, Error::Domain)?;
    let (len, modulus) = (out.len(), ring.modulus);
    let linear_inverse = modulus.inverse(coefficient(a, 1))?;
    let a = trim(clip(a, 0, len));
    if a.len() <= 2 {
        copy_padded(out, &[W::ZERO, linear_inverse]);
        return Ok(());
    }
    // Composing with a short series takes a few products, and so does each of Newton's steps.
    let is_short = len > ring.thresholds.reversion && a.len() <= 4 * len.ilog2() as usize;
    if !is_short && counts_are_units(ring, len - 1) {
        if len <= ring.thresholds.reversion {
            return revert_short(ring, out, a, &mut scratch.nested());
        }
        // Lagrange: with t = len − 1, the coefficient of x^(t − j) in (x/out)^t is t/j times that of x^t in a^j.
        let (last, scratch) = (modulus.reduce(len as u64 - 1), &mut scratch.nested());
        project_powers(ring, out, a, scratch)?;
        let power = scratch.take(len - 1)?;
        reciprocals(ring, power, scratch)?;
        let exponent = modulus.neg(power[len - 2]);
        ring.kernels.mul(power, &out[1..]);
        ring.kernels.scale(power, modulus.mul(last, modulus.pow(linear_inverse, len as u64 - 1)));
        power.reverse();
        unit_power(ring, &mut out[1..], power, exponent, scratch)?;
        ring.kernels.scale(&mut out[1..], linear_inverse);
        out[0] = W::ZERO;
        return Ok(());
    }
    // Newton: g′ stands for 1/a′(g), which it equals to one term less than g's precision.
    let (known, new) = out.split_at_mut(len / 2 + 1);
    revert(ring, known, a, scratch)?;
    let scratch = &mut scratch.nested();
    let (image, slope) = (scratch.take(len)?, scratch.take(new.len())?);
    compose(ring, image, a, known, scratch)?;
    derivative(ring, slope, known);
    window(ring, new, Mode::Negate, &image[known.len()..], slope, 0, scratch)
}

const BABY_STEPS: usize = 4;

/// Lagrange's formula, term k = [x^(k − 1)] h^k/k with h = x/a, as a baby step times a giant one.
fn revert_short<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = out.len() - 1;
    let (powers, mut giant, mut spare) =
        (scratch.take(BABY_STEPS * len)?, scratch.padded(&[W::ONE], len)?, scratch.take(len)?);
    invert(ring, &mut powers[..len], &a[1..], scratch)?;
    for index in 1..BABY_STEPS {
        let (known, new) = powers.split_at_mut(index * len);
        mul(ring, &mut new[..len], &known[..len], &known[(index - 1) * len..], scratch)?;
    }
    for (degree, baby) in (1..=len).zip(powers.chunks_exact(len).cycle()) {
        out[degree] = ring.kernels.reversed_dot(&baby[..degree], &giant[..degree]);
        if degree % BABY_STEPS == 0 && degree < len {
            mul(ring, spare, trim(giant), baby, scratch)?;
            core::mem::swap(&mut giant, &mut spare);
        }
    }
    reciprocals(ring, spare, scratch)?;
    out[0] = W::ZERO;
    ring.kernels.mul(&mut out[1..], spare);
    Ok(())
}
