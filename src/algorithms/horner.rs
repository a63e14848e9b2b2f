//! Values by Horner's rule, with the points or the coefficients across the lanes. Start with [`values_at`].

use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::base::{FOR_SPEED, SMALLEST};
use crate::ring::Ring;

/// Fewer points than this leave most lanes idle.
const FEW_POINTS: usize = 16;
/// The same over GF(p^k), where a value at one point costs several times more.
const FEW_FIELD_POINTS: usize = 3;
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
fn is_many<W: Word>(ring: &Ring<'_, W>, points: usize) -> bool {
    points >= if ring.is_extension() { FEW_FIELD_POINTS } else { FEW_POINTS }
}

/// The points that a long polynomial pays for, with those of the lanes that stay idle.
#[inline(always)]
pub(crate) fn padded_points<W: Word>(ring: &Ring<'_, W>, points: usize) -> usize {
    if is_many(ring, points) { points.next_multiple_of(PASS_POINTS) } else { points }
}

#[inline(always)]
fn choose<W: Word>(ring: &Ring<'_, W>, f_len: usize, points: usize) -> Route {
    if is_many(ring, points) {
        Route::Together
    } else if FOR_SPEED && (f_len.saturating_sub(1) * points).max(1) <= ring.rows().tiny_steps() {
        Route::Tiny
    } else if !SMALLEST && f_len > FEW_POINTS * points {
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
    match choose(ring, f.len(), points.len()).taken() {
        Route::Tiny => ring.rows().tiny_values(values, f, points),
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
    let work = PASS_WORK >> ring.cost_log();
    let run = (work >> f.len().max(1).ilog2()).max(PASS_POINTS);
    values.fill(W::ZERO);
    for (values, points) in values.chunks_mut(run).zip(points.chunks(run)) {
        for terms in f.chunks(work / PASS_POINTS).rev() {
            ring.rows().horner(values, terms, points);
            ring.poll(terms.len() * points.len(), scratch)?;
        }
    }
    Ok(())
}

/// By Horner's rule on the runs of f, whose values are the terms of a polynomial in a power of x.
#[inline(never)]
pub(crate) fn value_at<W: Word>(ring: &Ring<'_, W>, f: &[W], point: W) -> Result<W> {
    let scalars = ring.scalars();
    let run_len = ring.rows().run_len();
    let (lower, top) = f.split_at(f.len().saturating_sub(1) / run_len * run_len);
    let mut value = ring.rows().value_at(top, point);
    for run in lower.rchunks(run_len) {
        ring.host.ask()?;
        value = scalars
            .add(scalars.mul(value, scalars.pow(point, run_len as u64)), ring.rows().value_at(run, point));
    }
    Ok(value)
}
