//! Series whose input has structure: it is in x^k, or it has few terms.

use crate::algorithms::arrays::{counts_are_units, reciprocals};
use crate::base::FOR_SPEED;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::{Support, deflate, inflate, step};
use crate::base::slices::{clip, coefficient};
use crate::base::word::Word;
use crate::ring::Ring;

/// Below this precision every method is quadratic, and short.
const STRUCTURELESS: usize = 32;

/// A k above 1 such that `a` is a series in x^k to this precision, if there is one and it pays.
#[inline]
pub(super) fn common_step<W: Word>(a: &[W], len: usize) -> Option<usize> {
    if !FOR_SPEED || len <= STRUCTURELESS || coefficient(a, 1) != W::ZERO {
        return None;
    }
    let step = step(clip(a, 0, len));
    (step != 1).then_some(if step == 0 { len } else { step })
}

/// For a = u(x^`step`) and a function that commutes with that substitution. The copy of u and the shorter problem
/// together fit the scratch of the long one.
#[inline(never)]
pub(super) fn solve_deflated<W: Word>(
    out: &mut [W],
    a: &[W],
    step: usize,
    scratch: &mut Scratch<'_>,
    solve: impl FnOnce(&mut [W], &[W], &mut Scratch<'_>) -> Result<()>,
) -> Result<()> {
    let len = out.len().div_ceil(step);
    let scratch = &mut scratch.nested();
    let deflated = scratch.take(a.len().div_ceil(step).min(len))?;
    deflate(deflated, a, step);
    solve(&mut out[..len], deflated, scratch)?;
    inflate(out, step, 0);
    Ok(())
}

/// The most terms, past the constant one, for which a recurrence beats Newton's iteration on the fastest transforms.
const RECURRING: usize = 3;

/// The few terms of `a` to precision `len`, if [`sparse_power`] is the fastest way to its powers. Its products
/// are scalar, which over GF(p^k) are too slow.
pub(super) fn recurring_support<W: Word>(ring: &Ring<'_, W>, a: &[W], len: usize) -> Option<Support> {
    let support = (len > STRUCTURELESS && !ring.is_extension()).then(|| Support::of(clip(a, 0, len)))??;
    (support.iter().len() <= RECURRING + 1 && counts_are_units(ring, len - 1)).then_some(support)
}

/// What one term a_j gives to the recurrence below.
#[derive(Clone, Copy)]
struct Share<W> {
    /// j
    degree: usize,
    /// Of f_(k − j), over a₀. It starts at k = j.
    weight: W,
    /// How much the weight falls with each k.
    fall: W,
}

/// The power that starts with `constant`, by J. C. P. Miller's recurrence. With f = a^e, a·f′ = e·a′·f gives
/// k·a₀·f_k = Σ ((e + 1)·j − k)·a_j·f_(k − j).
pub(super) fn sparse_power<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    support: &Support,
    constant: W,
    exponent: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scalars = ring.scalars();
    let inverse = scalars.inverse(a[0])?;
    let mut steps = [Share { degree: 0, weight: W::ZERO, fall: W::ZERO }; RECURRING];
    let steps = &mut steps[..support.iter().len() - 1];
    for (step, degree) in steps.iter_mut().zip(support.iter().skip(1)) {
        let fall = scalars.mul(a[degree], inverse);
        let weight = scalars.mul(scalars.mul(fall, exponent), ring.integer(degree as u64));
        *step = Share { degree, weight, fall };
    }
    reciprocals(ring, &mut out[1..], scratch)?;
    out[0] = constant;
    for index in 1..out.len() {
        let mut sum = W::ZERO;
        for Share { degree, weight, fall } in steps.iter_mut().rev().filter(|step| step.degree <= index) {
            sum = scalars.add(sum, scalars.mul(scalars.mul(*weight, out[index]), out[index - *degree]));
            *weight = scalars.sub(*weight, *fall);
        }
        out[index] = sum;
        ring.poll(steps.len(), scratch)?;
    }
    Ok(())
}
