//! Geometric points: evaluation and interpolation are one or two products between pointwise scalings.

use crate::algorithms::arrays::{chirp, geometric, invert_all, running_products, value_at, values_at};
use crate::algorithms::product::cyclic::{fold, folded};
use crate::algorithms::product::{PRODUCT, WINDOW, correlate, mul};
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::{coefficient, zero_past};
use crate::base::word::Word;
use crate::kernels::ntt::complete;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the sum of the two lengths, less one.
pub(crate) const EVALUATE: Footprint = Footprint::words(2).and(WINDOW);

/// Whether Horner's rule beats a product and its three chirps, which cost far less than a tree.
fn is_short<W: Word>(ring: &Ring<'_, W>, f_len: usize, points: usize) -> bool {
    f_len.min(points) <= (ring.thresholds.horner / 8).max(32)
}

/// Bluestein's algorithm, with ik = C(i + k, 2) − C(i, 2) − C(k, 2), which needs no square root of the ratio.
pub(crate) fn evaluate<W: Word>(
    ring: &Ring<'_, W>,
    values: &mut [W],
    f: &[W],
    (first, ratio): (W, W),
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if ratio == W::ZERO {
        values.fill(coefficient(f, 0));
        values.iter_mut().take(1).for_each(|value| *value = value_at(ring, f, first));
        return Ok(());
    }
    if is_short(ring, f.len(), values.len()) {
        ensure(ring.is_unit(ratio), Error::NotInvertible)?;
        let points = scratch.take(values.len())?;
        geometric(ring, points, first, ratio);
        values_at(ring, values, f, points);
        return Ok(());
    }
    let inverse = ring.modulus.inverse(ratio)?;
    let (scaled, powers) = (scratch.take(f.len())?, scratch.take(f.len() + values.len() - 1)?);
    chirp(ring, scaled, first, inverse);
    ring.kernels.mul(scaled, f);
    chirp(ring, powers, W::ONE, ratio);
    correlate(ring, values, powers, scaled, scratch)?;
    chirp(ring, &mut powers[..values.len()], W::ONE, inverse);
    ring.kernels.mul(values, powers);
    Ok(())
}

/// For the output's length.
pub(crate) const DFT: Footprint = Footprint::words(1).and(EVALUATE.doubled());

/// `out` is not empty.
pub(crate) fn dft<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    omega: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (len, modulus) = (out.len(), ring.modulus);
    ensure(modulus.is_principal_root(omega, len as u64, |a| ring.is_unit(a)), Error::RootOfUnity)?;
    let Some(prime) = ring.own_prime().filter(|_| len.is_power_of_two() && a.len().min(len) > 32) else {
        let a = folded(ring, a, len, false, scratch)?;
        return evaluate(ring, out, a, (W::ONE, omega), scratch);
    };
    let (values, bits) = (scratch.take(len)?, len.ilog2());
    fold(ring, values, a, false);
    complete::forward(prime, modulus, values);
    let root = modulus.pow(W::truncate(prime.constants.root), 1 << (modulus.two_adicity() - bits));
    let exponent = modulus.two_adic_log(omega, root, bits) as u32;
    for (index, value) in out.iter_mut().enumerate() {
        *value = values[((index as u32).wrapping_mul(exponent) << (32 - bits)).reverse_bits() as usize];
    }
    Ok(())
}

pub(crate) const INTERPOLATE: Footprint = Footprint::words(4).and(PRODUCT);

/// Through the Newton basis, after Bostan and Schost. With u_k = (r − 1)···(r^k − 1), both changes of basis
/// are products with Σ (−1)^k·r^C(k, 2)·x^k/u_k.
pub(crate) fn interpolate<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    values: &[W],
    (first, ratio): (W, W),
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (len, modulus, kernels) = (values.len(), ring.modulus, &ring.kernels);
    let out = zero_past(out, len);
    out.copy_from_slice(values);
    if len <= 1 {
        return Ok(());
    }
    let first_inverse = modulus.inverse(first).or(Err(Error::RepeatedPoint))?;
    let ratio_inverse =
        if len == 2 { W::ONE } else { modulus.inverse(ratio).or(Err(Error::RepeatedPoint))? };
    let (factorials, basis, newton) = (scratch.take(len)?, scratch.take(len)?, scratch.take(len)?);
    chirp(ring, factorials, ratio, W::ONE);
    for power in &mut factorials[1..] {
        *power = modulus.sub(*power, W::ONE);
    }
    running_products(ring, factorials);
    modulus.inverse(factorials[len - 1]).or(Err(Error::RepeatedPoint))?;
    let inverses = scratch.copy(factorials)?;
    invert_all(ring, inverses, scratch)?;

    chirp(ring, basis, modulus.neg(W::ONE), ratio);
    kernels.mul(basis, inverses);
    kernels.mul(out, inverses);
    mul(ring, newton, out, basis, scratch)?;
    chirp(ring, out, W::ONE, ratio_inverse);
    kernels.mul(newton, out);
    kernels.mul(newton, factorials);
    correlate(ring, out, newton, basis, scratch)?;
    chirp(ring, newton, first_inverse, W::ONE);
    kernels.mul(out, newton);
    kernels.mul(out, inverses);
    Ok(())
}
