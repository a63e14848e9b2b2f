//! Geometric points: evaluation and interpolation are one or two products between pointwise scalings, after
//! Bluestein (1970) and Bostan and Schost (2005). Start with [`evaluate_geometric`].

use crate::algorithms::arrays::{INVERT_ALL, chirp, geometric, invert_all, running_products};
use crate::algorithms::horner::{value_at, values_at};
use crate::algorithms::product::cyclic::{fold, folded};
use crate::algorithms::product::{PRODUCT, WINDOW, correlate, mul};
use crate::algorithms::transform::ntt;
use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::{coefficient, zero_past};
use crate::base::word::Word;
use crate::kernels::Wrap;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::rows::Direction;

/// The points `first`·`ratio`^i.
#[derive(Clone, Copy)]
pub(crate) struct Progression<W> {
    pub first: W,
    pub ratio: W,
}

/// For the sum of the two lengths, less one.
pub(crate) const EVALUATE_GEOMETRIC: Footprint = Footprint::words(2).and(WINDOW);

/// A product and its three chirps are worth about this many of Horner's steps for each term and each point, and `SETUP_STEPS`.
const CHIRP_STEPS: u64 = 12;
const SETUP_STEPS: u64 = 512;
/// Up to this many terms, Horner's rule is faster than a transform that must be put in order.
const ALWAYS_HORNER: usize = 32;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// The ratio is zero, and so is every point but the first.
    AtZero,
    Horner,
    Bluestein,
}

fn choose<W: Word>(f_len: usize, points: usize, ratio: W) -> Route {
    let (f_len, points) = (f_len as u64, points as u64);
    if ratio == W::ZERO {
        Route::AtZero
    } else if f_len * points <= CHIRP_STEPS * (f_len + points) + SETUP_STEPS {
        Route::Horner
    } else {
        Route::Bluestein
    }
}

pub(crate) fn evaluate_geometric<W: Word>(
    ring: &Ring<'_, W>,
    values: &mut [W],
    f: &[W],
    Progression { first, ratio }: Progression<W>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    match choose(f.len(), values.len(), ratio).taken() {
        Route::AtZero => {
            values.fill(coefficient(f, 0));
            if let Some(value) = values.first_mut() {
                *value = value_at(ring, f, first)?;
            }
            Ok(())
        }
        Route::Horner => {
            ensure(ring.scalars().is_unit(ratio), Error::NotInvertible)?;
            let points = scratch.take(values.len())?;
            geometric(ring, points, first, ratio)?;
            values_at(ring, values, f, points, scratch)
        }
        Route::Bluestein => bluestein(ring, values, f, Progression { first, ratio }, scratch),
    }
}

/// With ik = C(i + k, 2) − C(i, 2) − C(k, 2), which needs no square root of the ratio.
fn bluestein<W: Word>(
    ring: &Ring<'_, W>,
    values: &mut [W],
    f: &[W],
    Progression { first, ratio }: Progression<W>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let inverse = ring.scalars().inverse(ratio)?;
    let (scaled, powers) = (scratch.take(f.len())?, scratch.take(f.len() + values.len() - 1)?);
    chirp(ring, scaled, first, inverse)?;
    ring.rows().mul(scaled, f)?;
    chirp(ring, powers, W::ONE, ratio)?;
    correlate(ring, values, powers, scaled, scratch)?;
    chirp(ring, &mut powers[..values.len()], W::ONE, inverse)?;
    ring.rows().mul(values, powers)
}

/// For the output's length.
pub(crate) const DFT: Footprint = Footprint::words(1).and(EVALUATE_GEOMETRIC.doubled());

#[derive(Clone, Copy, Debug)]
pub(crate) enum DftRoute {
    /// The bare transform, with its values put in order.
    Transform,
    Geometric,
}

fn choose_dft<W: Word>(ring: &Ring<'_, W>, len: usize, a_len: usize) -> DftRoute {
    let has_transform = ring.is_field && len.is_power_of_two();
    if has_transform && a_len.min(len) > ALWAYS_HORNER { DftRoute::Transform } else { DftRoute::Geometric }
}

/// `out` is not empty.
pub(crate) fn dft<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    omega: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = out.len();
    ensure(ring.scalars().is_principal_root(omega, len as u64), Error::RootOfUnity)?;
    match choose_dft(ring, len, a.len()).taken() {
        DftRoute::Transform => dft_by_transform(ring, out, a, omega, scratch),
        DftRoute::Geometric => {
            let powers = Progression { first: W::ONE, ratio: omega };
            evaluate_geometric(ring, out, folded(ring, a, len, Wrap::Cyclic, scratch)?, powers, scratch)
        }
    }
}

fn dft_by_transform<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    omega: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let bits = out.len().ilog2();
    let values = scratch.take(out.len())?;
    fold(ring, values, a, Wrap::Cyclic)?;
    ntt(ring, values, Direction::Forward)?;
    let exponent = ring.scalars().transform_exponent(omega, out.len()) as u32;
    ring.rows().each_run(out, |run, start| {
        for (value, index) in run.iter_mut().zip(start as u32..) {
            *value = values[(index.wrapping_mul(exponent) << (32 - bits)).reverse_bits() as usize];
        }
    })
}

pub(crate) const INTERPOLATE_GEOMETRIC: Footprint = Footprint::words(4).and(PRODUCT.or(INVERT_ALL));

/// Through the Newton basis. With u_k = (r − 1)···(r^k − 1), both changes of basis
/// are products with Σ (−1)^k·r^C(k, 2)·x^k/u_k.
pub(crate) fn interpolate_geometric<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    values: &[W],
    Progression { first, ratio }: Progression<W>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = values.len();
    let scalars = ring.scalars();
    let rows = ring.rows();
    let out = zero_past(out, len);
    out.copy_from_slice(values);
    if len <= 1 {
        return Ok(());
    }
    let first_inverse = scalars.inverse(first).or(Err(Error::RepeatedPoint))?;
    let ratio_inverse =
        if len == 2 { W::ONE } else { scalars.inverse(ratio).or(Err(Error::RepeatedPoint))? };
    let factorials = scratch.take(len)?;
    let basis = scratch.take(len)?;
    let newton = scratch.take(len)?;
    chirp(ring, factorials, ratio, W::ONE)?;
    rows.each_run(&mut factorials[1..], |run, _| {
        run.iter_mut().for_each(|power| *power = scalars.sub(*power, W::ONE))
    })?;
    running_products(ring, factorials)?;
    scalars.inverse(factorials[len - 1]).or(Err(Error::RepeatedPoint))?;
    let inverses = scratch.copy(factorials)?;
    invert_all(ring, inverses, scratch)?;

    chirp(ring, basis, scalars.neg(W::ONE), ratio)?;
    rows.mul(basis, inverses)?;
    rows.mul(out, inverses)?;
    mul(ring, newton, out, basis, scratch)?;
    chirp(ring, out, W::ONE, ratio_inverse)?;
    rows.mul(newton, out)?;
    rows.mul(newton, factorials)?;
    correlate(ring, out, newton, basis, scratch)?;
    chirp(ring, newton, first_inverse, W::ONE)?;
    rows.mul(out, newton)?;
    rows.mul(out, inverses)
}
