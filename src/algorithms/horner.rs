//! Values by Horner's rule, with the points or the coefficients across the lanes. Start with [`values_at`].

use crate::base::FOR_SPEED;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::rows::RUN;

/// Fewer points than this leave most lanes idle.
const FEW_POINTS: usize = 16;
/// Up to this many terms, the value at one point is found before the lanes would be filled.
const FEW_TERMS: usize = 64;
/// One pass takes a multiple of this many points, for about `PASS_WORK` products.
const PASS_POINTS: usize = 32;
const PASS_WORK: usize = 1 << 20;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// One word at a time.
    Tiny,
    /// At each point in turn, with the coefficients across the lanes.
    EachPoint,
    /// With the points across the lanes.
    Together,
}

#[inline(always)]
pub(crate) fn choose<W: Word>(ring: &Ring<'_, W>, f_len: usize, points: usize) -> Route {
    if points >= FEW_POINTS {
        Route::Together
    } else if FOR_SPEED && f_len.saturating_sub(1) * points <= ring.kernels.tiny_steps() {
        Route::Tiny
    } else if f_len > FEW_POINTS * points {
        Route::EachPoint
    } else {
        Route::Together
    }
}

#[inline(always)]
pub(crate) fn values_at<W: Word>(
    ring: &Ring<'_, W>,
    values: &mut [W],
    f: &[W],
    points: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    match choose(ring, f.len(), points.len()) {
        Route::Tiny => ring.kernels.tiny_values(values, f, points),
        Route::EachPoint => {
            for (value, &point) in values.iter_mut().zip(points) {
                *value = value_at(ring, f, point)?;
                ring.poll(f.len(), scratch)?;
            }
        }
        Route::Together => together(ring, values, f, points, scratch)?,
    }
    Ok(())
}

#[inline(never)]
fn together<W: Word>(
    ring: &Ring<'_, W>,
    values: &mut [W],
    f: &[W],
    points: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let run = (PASS_WORK >> f.len().max(1).ilog2()).max(PASS_POINTS);
    values.fill(W::ZERO);
    for (values, points) in values.chunks_mut(run).zip(points.chunks(run)) {
        for terms in f.chunks(PASS_WORK / PASS_POINTS).rev() {
            ring.kernels.horner(values, terms, points);
            ring.poll(terms.len() * points.len(), scratch)?;
        }
    }
    Ok(())
}

/// By Horner's rule on the runs of f, whose values are the terms of a polynomial in x^`RUN`.
#[inline(never)]
pub(crate) fn value_at<W: Word>(ring: &Ring<'_, W>, f: &[W], point: W) -> Result<W> {
    let modulus = ring.modulus;
    let mut runs = f.chunks(RUN).rev();
    let mut value = value_of_run(ring, runs.next().unwrap_or_default(), point);
    for run in runs {
        ring.host.ask()?;
        value =
            modulus.add(modulus.mul(value, modulus.pow(point, RUN as u64)), value_of_run(ring, run, point));
    }
    Ok(value)
}

/// A long f is first reduced modulo x^k − `point`^k, for the k terms that the lanes hold.
fn value_of_run<W: Word>(ring: &Ring<'_, W>, f: &[W], point: W) -> W {
    let mut folded = [W::ZERO; _];
    let mut terms = f;
    if !FOR_SPEED || f.len() > FEW_TERMS {
        let len = ring.kernels.fold_at(&mut folded, f, |len| ring.modulus.pow(point, len as u64));
        terms = &folded[..len];
    }
    if !FOR_SPEED {
        let modulus = ring.modulus;
        return terms.iter().rfold(W::ZERO, |value, &term| modulus.add(modulus.mul(value, point), term));
    }
    let mut value = [W::ZERO];
    ring.kernels.tiny_values(&mut value, terms, &[point]);
    value[0]
}
