//! The logarithm, as the integral of a′/a, and the exponential, by Newton's step on blocks that are each transformed
//! once, in the manner of Bernstein (2004) and Harvey (2011). Start with [`exp_series`].

use super::inverse::inv_series;
use super::quotient::{DIV_SERIES, div_series};
use super::structured::{common_step, solve_deflated};
use super::termwise::{Scales, recurrence};
use crate::algorithms::arrays::{counts_are_units, derivative, reciprocals};
use crate::base::FOR_SPEED;
use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::shape::valuation;
use crate::base::slices::{clip, coefficient, copy_padded};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::ntt::MIN_SIZE;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::{Expanded, Spectrum};
use crate::ring::room::{Need, Room};

/// The exponential's precision grows by up to this factor in one round.
const MAX_BLOCKS: usize = 10;

pub(crate) const LOG_SERIES: Footprint = Footprint::words(2).and(DIV_SERIES);
/// Each block takes three spectra of twice its length, and each expanded one a line more.
const BLOCKS: Footprint =
    Footprint::words(1).and(Footprint::spectra(6)).and(Footprint::fixed(16 * MAX_BLOCKS));
pub(crate) const EXP_SERIES: Footprint = Footprint::words(2).and(BLOCKS.optional());

/// The ways to find a logarithm.
#[derive(Clone, Copy, Debug)]
pub(crate) enum LogRoute {
    /// The series is in x^`step`.
    Deflated {
        step: usize,
    },
    Integral,
}

fn choose_log<W: Word>(len: usize, a: &[W]) -> LogRoute {
    common_step(a, len).map_or(LogRoute::Integral, |step| LogRoute::Deflated { step })
}

/// `out` is not empty.
pub(crate) fn log_series<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(coefficient(a, 0) == W::ONE, Error::Domain)?;
    match choose_log(out.len(), a).taken() {
        LogRoute::Deflated { step } => {
            ensure(counts_are_units(ring, out.len() - 1), Error::NotInvertible)?;
            solve_deflated(out, a, step, scratch, |out, a, scratch| log_series(ring, out, a, scratch))
        }
        LogRoute::Integral => log_by_integral(ring, out, a, scratch),
    }
}

fn log_by_integral<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (constant, quotient) = out.split_at_mut(1);
    constant[0] = W::ZERO;
    if quotient.is_empty() {
        return Ok(());
    }
    let scratch = &mut scratch.nested();
    let work = scratch.take(quotient.len())?;
    derivative(ring, work, a)?;
    div_series(ring, quotient, work, a, scratch)?;
    reciprocals(ring, work, scratch)?;
    ring.rows().mul(quotient, work)
}

/// The ways to find an exponential.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// The square of the series is past the precision.
    FirstOrder,
    /// The series is in x^`step`.
    Deflated { step: usize },
    /// From its differential equation.
    Equation(Solver),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Solver {
    Recurrence,
    NewtonBlocks { len: usize },
}

fn choose<W: Word>(room: Room<'_, W>, len: usize, a: &[W]) -> Route {
    if FOR_SPEED && len <= 2 * valuation(a) {
        return Route::FirstOrder;
    }
    if let Some(step) = common_step(a, len) {
        return Route::Deflated { step };
    }
    Route::Equation(if room.fits(Need::Best(EXP_SERIES, len)) {
        Solver::choose(room.ring, len, a.len())
    } else {
        Solver::Recurrence
    })
}

impl Solver {
    fn choose<W: Word>(ring: &Ring<'_, W>, len: usize, terms: usize) -> Self {
        let threshold = ring.thresholds.exp;
        if len.min(2 * terms) <= threshold {
            return Self::Recurrence;
        }
        // Four blocks at the threshold, and each at least half of the shortest transform.
        Self::NewtonBlocks {
            len: len.div_ceil(MAX_BLOCKS).max(threshold / 4).max(MIN_SIZE / 2).next_power_of_two(),
        }
    }

    /// Solves x·f′ = `slope`·f with f(0) = 1. `inverses` holds 1, then 1/1, 1/2, ...
    fn solve<W: Word>(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        slope: &[W],
        inverses: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        match self.taken() {
            Self::Recurrence => {
                // The recurrence subtracts what the array holds, so −1 gives the first term 1.
                copy_padded(out, &[ring.scalars().neg(W::ONE)]);
                recurrence(ring, out, slope, Scales::Each(inverses), scratch)
            }
            Self::NewtonBlocks { len } => {
                Self::choose(ring, len, slope.len()).solve(
                    ring,
                    &mut out[..len],
                    slope,
                    inverses,
                    scratch,
                )?;
                extend_by_blocks(ring, out, len, slope, inverses, &mut scratch.nested())
            }
        }
    }
}

/// `out` is not empty.
pub(crate) fn exp_series<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(coefficient(a, 0) == W::ZERO, Error::Domain)?;
    let len = out.len();
    match choose(ring.room(scratch), len, a).taken() {
        Route::FirstOrder => {
            copy_padded(out, a);
            out[0] = W::ONE;
            ensure(counts_are_units(ring, len - 1), Error::NotInvertible)
        }
        Route::Deflated { step } => {
            ensure(counts_are_units(ring, len - 1), Error::NotInvertible)?;
            solve_deflated(out, a, step, scratch, |out, a, scratch| exp_series(ring, out, a, scratch))
        }
        Route::Equation(solver) => {
            let scratch = &mut scratch.nested();
            let inverses = scratch.take(len)?;
            inverses[0] = W::ONE;
            reciprocals(ring, &mut inverses[1..], scratch)?;
            let slope = scratch.take(a.len().clamp(1, len))?;
            ring.rows().count_from(slope, 0)?;
            ring.rows().mul(&mut slope[..a.len().min(len)], a)?;
            solver.solve(ring, out, slope, inverses, scratch)
        }
    }
}

/// From the first `block` terms of f to all of them. With f known below degree d, and e the next block of `slope`·f, the
/// next block of f is f₀·v, where f₀ is the first block and v has the terms of e/f₀, each over its degree in f.
#[inline(never)]
fn extend_by_blocks<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    block: usize,
    slope: &[W],
    inverses: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let plan = ring.plan(2 * block, out.len())?;
    let (first, rest) = out.split_at_mut(block);
    let inverse = scratch.take(block)?;
    inv_series(ring, inverse, first, scratch)?;
    let work = plan.spectrum(scratch)?;
    let inverse = plan.expanded(inverse, work, scratch)?;
    let mut blocks = [Expanded::default(); MAX_BLOCKS];
    let mut slopes: [&Spectrum; MAX_BLOCKS] = Default::default();
    let mul_low = |data: &mut [W], factor: Expanded<'_>, work: &mut Spectrum| {
        plan.forward(work, data)?;
        plan.mul_expanded(work, Mode::Set, factor, None);
        plan.transform_back_into(data, Mode::Set, work, 0)
    };
    let mut previous = &*first;
    for (index, new) in rest.chunks_mut(block).enumerate() {
        blocks[index] = plan.expanded(previous, work, scratch)?;
        slopes[index] = plan.transform(clip(slope, index * block, (index + 2) * block), scratch)?;
        for earlier in 0..=index {
            let mode = if earlier == 0 { Mode::Set } else { Mode::Add };
            plan.mul_expanded(work, mode, blocks[earlier], Some(slopes[index - earlier]));
        }
        plan.transform_back_into(new, Mode::Set, work, block)?;
        mul_low(new, inverse, work)?;
        ring.rows().mul(new, &inverses[(index + 1) * block..])?;
        mul_low(new, blocks[0], work)?;
        ring.poll(2 * plan.work(), scratch)?;
        previous = new;
    }
    Ok(())
}
