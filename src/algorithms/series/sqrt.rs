//! Square roots, by the Newton iteration that carries the root's inverse along, with the middle products of Hanrot,
//! Quercia and Zimmermann (2004). Start with [`sqrt_series`].

use super::inverse::{inv_series, newton_step, previous_precision, small_excess};
use super::structured::{common_step, recurring_support, solve_deflated, sparse_power};
use crate::algorithms::arrays::pth_root;
use crate::algorithms::product::cyclic::mul_wrapped;
use crate::algorithms::product::prepared::Prepared;
use crate::algorithms::product::{PRODUCT, window};
use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::shape::{Support, valuation};
use crate::base::slices::{clip, coefficient, copy_padded, equal};
use crate::base::word::Word;
use crate::kernels::{Mode, Wrap};
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

pub(crate) const SQRT_SERIES: Footprint = Footprint::words(3).and(PRODUCT);

/// Which power of a series is wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Power {
    Root,
    InverseRoot,
}

fn constant_root<W: Word>(ring: &Ring<'_, W>, constant: W) -> Result<W> {
    if constant == W::ONE { Ok(constant) } else { ring.scalars().square_root(constant) }
}

fn ensure_odd<W: Word>(ring: &Ring<'_, W>) -> Result<()> {
    ensure(ring.characteristic() % 2 == 1, Error::NotInvertible)
}

pub(crate) fn sqrt_series<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure_odd(ring)?;
    let valuation = Some(valuation(a)).filter(|&zeros| zeros < a.len());
    ensure(
        if ring.is_field { valuation.unwrap_or(0).is_multiple_of(2) } else { valuation == Some(0) },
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
    unit_root(ring, root, &a[valuation..], constant, Power::Root, scratch)
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// The series is in x^`step`.
    Deflated {
        step: usize,
    },
    /// A recurrence with a step for each of its few terms.
    Sparse(Support),
    /// The inverse root, beside the root itself.
    Both,
    Termwise,
    Newton,
}

/// `a` has a constant term.
fn choose<W: Word>(ring: &Ring<'_, W>, len: usize, a: &[W], power: Power) -> Route {
    if let Some(step) = common_step(a, len) {
        return Route::Deflated { step };
    }
    if let Some(support) = recurring_support(ring, a, len) {
        return Route::Sparse(support);
    }
    if power == Power::InverseRoot {
        return Route::Both;
    }
    // A few terms past the threshold do not pay for the root's inverse.
    if len - small_excess(len) <= ring.thresholds.sqrt { Route::Termwise } else { Route::Newton }
}

/// The root of `a` that starts with `constant`, or its inverse.
fn unit_root<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    constant: W,
    power: Power,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    let scalars = ring.scalars();
    let half = scalars.halve(W::ONE);
    match choose(ring, out.len(), a, power).taken() {
        Route::Deflated { step } => solve_deflated(out, a, step, scratch, |out, a, scratch| {
            unit_root(ring, out, a, constant, power, scratch)
        }),
        Route::Sparse(support) => {
            let (first, exponent) = match power {
                Power::Root => (constant, half),
                Power::InverseRoot => (scalars.inverse(constant)?, scalars.neg(half)),
            };
            sparse_power(ring, out, a, &support, first, exponent, scratch)
        }
        Route::Both => root_and_inverse(ring, scratch.take(out.len())?, out, a, constant, scratch),
        Route::Termwise => termwise_root(ring, out, a, constant),
        Route::Newton => {
            newton(ring, out, scratch.take(previous_precision(out.len()))?, a, constant, scratch)
        }
    }
}

fn termwise_root<W: Word>(ring: &Ring<'_, W>, root: &mut [W], a: &[W], constant: W) -> Result<()> {
    root[0] = constant;
    ring.rows().recur_root(root, a, ring.scalars().neg(ring.scalars().inverse(constant)?));
    Ok(())
}

/// The ways to find the root of a polynomial.
#[derive(Clone, Copy, Debug)]
pub(crate) enum ExactRoute {
    /// In characteristic 2, a square has the squares of the terms.
    Frobenius,
    /// The root as a series, and then a check of its square.
    Series,
}

fn choose_exact<W: Word>(ring: &Ring<'_, W>) -> ExactRoute {
    if ring.characteristic() == 2 { ExactRoute::Frobenius } else { ExactRoute::Series }
}

/// The root of a trimmed polynomial over a field. `out` has half its length, rounded up.
pub(crate) fn exact_root<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(a.len() % 2 == 1 || a.is_empty(), Error::Domain)?;
    let is_square = match choose_exact(ring).taken() {
        ExactRoute::Frobenius => {
            pth_root(ring, out, a, scratch)?;
            a.iter().skip(1).step_by(2).all(|&term| term == W::ZERO)
        }
        ExactRoute::Series => {
            sqrt_series(ring, out, a, &mut scratch.nested())?;
            // The square's terms below these are right by construction.
            let high = scratch.take(a.len() - out.len())?;
            window(ring, high, Mode::Set, out, out, out.len(), scratch)?;
            equal(high, &a[out.len()..])
        }
    };
    ensure(is_square, Error::Domain)
}

pub(crate) fn inv_sqrt_series<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure_odd(ring)?;
    ring.scalars().inverse(coefficient(a, 0))?;
    let constant = constant_root(ring, a[0])?;
    unit_root(ring, out, a, constant, Power::InverseRoot, scratch)
}

/// Both to the same precision.
fn root_and_inverse<W: Word>(
    ring: &Ring<'_, W>,
    root: &mut [W],
    inverse: &mut [W],
    a: &[W],
    constant: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if let Route::Newton = choose(ring, root.len(), a, Power::Root).taken() {
        return newton(ring, root, inverse, a, constant, scratch);
    }
    unit_root(ring, root, a, constant, Power::Root, scratch)?;
    inv_series(ring, inverse, root, scratch)
}

/// `inverse` has the root's precision, or the one before it.
fn newton<W: Word>(
    ring: &Ring<'_, W>,
    root: &mut [W],
    inverse: &mut [W],
    a: &[W],
    constant: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let known = previous_precision(root.len());
    root_and_inverse(ring, &mut root[..known], &mut inverse[..known], a, constant, scratch)?;
    extend_root(ring, root, inverse, a, scratch)
}

/// One step, from the previous precision. It is not inlined, to keep the recursion's frames small.
#[inline(never)]
fn extend_root<W: Word>(
    ring: &Ring<'_, W>,
    root: &mut [W],
    inverse: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let known = previous_precision(root.len());
    let (low, high) = root.split_at_mut(known);
    let (inverse, inverse_high) = inverse.split_at_mut(known);
    residual(ring, high, low, a, scratch)?;
    let scratch = &mut scratch.nested();
    let inverse = Prepared::new(ring, inverse, high.len(), scratch)?;
    inverse.mul_low(high, scratch)?;
    ring.rows().scale(high, ring.scalars().halve(W::ONE))?;
    if inverse_high.is_empty() { Ok(()) } else { newton_step(&inverse, inverse_high, root, scratch) }
}

/// The ways to find the high terms of a root's square.
#[derive(Clone, Copy, Debug)]
pub(crate) enum SquareRoute {
    Window,
    /// A cyclic square of half the size. What wraps around in it lands on terms that are known to be a's.
    Wrapped,
}

fn choose_square<W: Word>(ring: &Ring<'_, W>, len: usize, known: usize) -> SquareRoute {
    if ring.prefers_schoolbook(len, known, 2 * known) { SquareRoute::Window } else { SquareRoute::Wrapped }
}

/// The terms of a − root² that follow the root's own, which are zero.
fn residual<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    root: &[W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let known = root.len();
    copy_padded(out, clip(a, known, a.len()));
    match choose_square(ring, out.len(), known).taken() {
        SquareRoute::Window => window(ring, out, Mode::Subtract, root, root, known, scratch),
        SquareRoute::Wrapped => subtract_wrapped_square(ring, out, root, a, scratch),
    }
}

fn subtract_wrapped_square<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    root: &[W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let known = root.len();
    let size = known.next_power_of_two();
    let scratch = &mut scratch.nested();
    let square = scratch.take(size)?;
    mul_wrapped(ring, square, root, root, Wrap::Cyclic, scratch)?;
    let (direct, wrapping) = out.split_at_mut(out.len().min(size - known));
    ring.rows().merge(direct, Mode::Subtract, &square[known..])?;
    ring.rows().merge(wrapping, Mode::Subtract, square)?;
    let overlap = wrapping.len().min(a.len());
    ring.rows().merge(&mut wrapping[..overlap], Mode::Add, a)
}
