//! Square roots, by a Newton iteration that carries the root's inverse along.

use super::inverse::{extend_inverse, invert, previous_precision, small_excess};
use super::structured::{common_step, solve_deflated, try_sparse_power};
use crate::algorithms::product::cyclic::wrapped;
use crate::algorithms::product::factor::Factor;
use crate::algorithms::product::{PRODUCT, window};
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::shape::{deflate, valuation};
use crate::base::slices::{clip, coefficient, copy_padded, equal};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

pub(crate) const SQUARE_ROOT: Footprint = Footprint::words(3).and(PRODUCT);

fn constant_root<W: Word>(ring: &Ring<'_, W>, constant: W) -> Result<W> {
    if constant == W::ONE { Ok(constant) } else { ring.square_root(constant) }
}

/// A few terms past the threshold do not pay for the root's inverse.
fn is_termwise<W: Word>(ring: &Ring<'_, W>, len: usize) -> bool {
    len - small_excess(len).unwrap_or(0) <= ring.thresholds.sqrt
}

fn ensure_odd<W: Word>(ring: &Ring<'_, W>) -> Result<()> {
    ensure(ring.modulus.value.widen() % 2 == 1, Error::NotInvertible)
}

pub(crate) fn square_root<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure_odd(ring)?;
    let valuation = Some(valuation(a)).filter(|&zeros| zeros < a.len());
    ensure(
        if ring.is_prime { valuation.unwrap_or(0).is_multiple_of(2) } else { valuation == Some(0) },
        Error::Domain,
    )?;
    let Some(valuation) = valuation else {
        out.fill(W::ZERO);
        return Ok(());
    };
    let constant = constant_root(ring, a[valuation])?;
    let (zeros, root) = out.split_at_mut(out.len().min(valuation / 2));
    zeros.fill(W::ZERO);
    if root.is_empty() {
        return Ok(());
    }
    unit_root(ring, root, &a[valuation..], (constant, false), scratch)
}

/// The root of `a` that starts with `constant`, or its inverse.
fn unit_root<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    (constant, inverted): (W, bool),
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if let Some(step) = common_step(a, out.len()) {
        return solve_deflated(out, (a, step), scratch, |out, a, scratch| {
            unit_root(ring, out, a, (constant, inverted), scratch)
        });
    }
    let (modulus, half) = (ring.modulus, ring.modulus.halve(W::ONE));
    let power = if inverted { (modulus.inverse(constant)?, modulus.neg(half)) } else { (constant, half) };
    if try_sparse_power(ring, out, a, power, scratch)? {
        return Ok(());
    }
    if inverted {
        return root_and_inverse(ring, scratch.take(out.len())?, out, a, constant, scratch);
    }
    let inverse =
        scratch.take(if is_termwise(ring, out.len()) { 0 } else { previous_precision(out.len()) })?;
    root_and_inverse(ring, out, inverse, a, constant, scratch)
}

/// The root of a trimmed polynomial modulo a prime. `out` has half its length, rounded up.
pub(crate) fn exact_root<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(a.len() % 2 == 1 || a.is_empty(), Error::Domain)?;
    if ring.modulus.value == W::from(2) {
        deflate(out, a, 2);
        return ensure(a.iter().skip(1).step_by(2).all(|&term| term == W::ZERO), Error::Domain);
    }
    square_root(ring, out, a, &mut scratch.nested())?;
    // The square's terms below these are right by construction.
    let high = scratch.take(a.len() - out.len())?;
    window(ring, high, Mode::Set, out, out, out.len(), scratch)?;
    ensure(equal(high, &a[out.len()..]), Error::Domain)
}

pub(crate) fn inverse_root<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure_odd(ring)?;
    ring.modulus.inverse(coefficient(a, 0))?;
    let constant = constant_root(ring, a[0])?;
    unit_root(ring, out, a, (constant, true), scratch)
}

/// `inverse` has the root's precision, or the one before it.
fn root_and_inverse<W: Word>(
    ring: &Ring<'_, W>,
    root: &mut [W],
    inverse: &mut [W],
    a: &[W],
    constant: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let modulus = ring.modulus;
    if is_termwise(ring, root.len()) {
        root[0] = constant;
        ring.kernels.recur_root(root, a, modulus.neg(modulus.inverse(constant)?));
        return if inverse.is_empty() { Ok(()) } else { invert(ring, inverse, root, scratch) };
    }
    let known = previous_precision(root.len());
    let (low, high) = root.split_at_mut(known);
    let (inverse, inverse_high) = inverse.split_at_mut(known);
    root_and_inverse(ring, low, inverse, a, constant, scratch)?;

    residual(ring, high, low, a, scratch)?;
    let scratch = &mut scratch.nested();
    let inverse = Factor::new(ring, inverse, high.len(), scratch)?;
    inverse.mul_low(high, scratch)?;
    ring.kernels.scale(high, modulus.halve(W::ONE));
    if inverse_high.is_empty() { Ok(()) } else { extend_inverse(inverse, known, inverse_high, root, scratch) }
}

/// The terms of a − root² that follow the root's own, which are zero.
fn residual<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    root: &[W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (known, size) = (root.len(), root.len().next_power_of_two());
    copy_padded(out, clip(a, known, a.len()));
    if ring.prefers_schoolbook(out.len(), known, 2 * known) {
        return window(ring, out, Mode::Subtract, root, root, known, scratch);
    }
    // What wraps around in a short cyclic square lands on terms that are known to be a's.
    let scratch = &mut scratch.nested();
    let square = scratch.take(size)?;
    wrapped(ring, square, root, root, false, scratch)?;
    let (direct, wrapping) = out.split_at_mut(out.len().min(size - known));
    ring.kernels.merge(direct, Mode::Subtract, Some(&square[known..]));
    ring.kernels.merge(wrapping, Mode::Subtract, Some(square));
    let overlap = wrapping.len().min(a.len());
    ring.kernels.merge(&mut wrapping[..overlap], Mode::Add, Some(a));
    Ok(())
}
