//! Composition, by the transpose of Kinoshita and Li's power projection (2024). Start with [`compose_series`].

use super::graeffe::{LEVEL, Level};
use super::structured::{common_step, solve_deflated};
use crate::algorithms::arrays::scale_variable;
use crate::algorithms::product::{PRODUCT, mul, window};
use crate::algorithms::substitution::{composed_len, substitute};
use crate::base::FOR_SPEED;
use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::shape::valuation;
use crate::base::slices::{clip, coefficient, copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, log2_ceil};
use crate::ring::room::{Need, Room};

/// The baby steps of a short composition.
const BABY_STEPS: usize = 4;

/// For the precision: what `expand` takes beside the levels that it keeps. The other routes take less than one level more.
const WORKING: Footprint = LEVEL.times(2).and(PRODUCT);

pub(crate) const fn compose_series_footprint(len: usize) -> Footprint {
    LEVEL.times(log2_ceil(len)).if_scarce(LEVEL).and(WORKING)
}

/// A level of a full composition costs a third of a product for each degree of b, and one of `expand` about three.
const SHORT_INNER: usize = 8;
/// In characteristic 2 Graeffe's step squares Q, which leaves a level only one row. So `expand` wins this many times sooner.
const BINARY_GAIN: usize = 4;
/// Moving a term to its place in a level takes about as long as this many products.
const LAYOUT_WORK: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// The inner series is in x^`step`.
    Deflated { step: usize },
    /// The inner series is linear, or the outer one constant.
    Scaling,
    /// For a short outer series.
    BrentKung,
    /// For a short inner series.
    Pieces,
    /// With room for this many of its levels.
    KinoshitaLi { kept: usize },
}

/// Both are trimmed to what reaches the precision `len`.
fn choose<W: Word>(room: Room<'_, W>, len: usize, a_len: usize, b: &[W]) -> Route {
    if let Some(step) = common_step(b, len) {
        return Route::Deflated { step };
    }
    if b.len() <= 2 || a_len <= 1 {
        return Route::Scaling;
    }
    let gain = if FOR_SPEED && room.ring.characteristic() == 2 { BINARY_GAIN } else { 1 };
    if gain * a_len <= room.ring.thresholds.composition * len.ilog2() as usize {
        return Route::BrentKung;
    }
    if FOR_SPEED && gain * b.len() <= SHORT_INNER {
        return Route::Pieces;
    }
    // Half of the room goes to the products.
    let size = len.next_power_of_two();
    let levels = room.after(Need::Least(WORKING, len)).count(Need::Words(2 * size)) / 2;
    Route::KinoshitaLi { kept: levels.clamp(1, size.ilog2() as usize) }
}

/// `out` is not empty.
pub(crate) fn compose_series<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(coefficient(b, 0) == W::ZERO, Error::Domain)?;
    let scratch = &mut scratch.nested();
    let len = out.len();
    let b = trim(clip(b, 0, len));
    // With b = x^v·u, powers from len/v on are past the precision.
    let a = trim(clip(a, 0, if b.is_empty() { 1 } else { len.div_ceil(valuation(b)) }));
    match choose(ring.room(scratch), len, a.len(), b).taken() {
        Route::Deflated { step } => {
            solve_deflated(out, b, step, scratch, |out, b, scratch| compose_series(ring, out, a, b, scratch))
        }
        Route::Scaling => {
            copy_padded(out, a);
            scale_variable(ring, &mut out[..a.len()], coefficient(b, 1))
        }
        Route::BrentKung => compose_by_runs(ring, out, a, b, scratch),
        Route::Pieces => compose_by_pieces(ring, out, a, b, scratch),
        Route::KinoshitaLi { kept } => expand(ring, out, a, b, kept, scratch),
    }
}

/// For a short b: pieces of a whose full compositions fit the precision, joined by Horner's rule.
fn compose_by_pieces<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = out.len();
    let piece = (out.len() - 1) / (b.len() - 1) + 1;
    let one = [W::ONE];
    // The giant step is (b/x)^piece.
    let giant = scratch.padded(&one, len)?;
    let work = scratch.take(len)?;
    for bit in (0..=piece.ilog2()).rev() {
        mul(ring, work, trim(giant), trim(giant), scratch)?;
        mul(ring, giant, trim(work), if piece >> bit & 1 == 1 { &b[1..] } else { &one }, scratch)?;
    }
    out.fill(W::ZERO);
    for (index, terms) in a.chunks(piece).enumerate().rev() {
        // What is left to do multiplies by x^(piece·index).
        let out = &mut out[..len - piece * index];
        let terms = trim(terms);
        let known = trim(out).len();
        if known > 0 {
            work[..known].copy_from_slice(&out[..known]);
            out[..piece].fill(W::ZERO);
            mul(ring, &mut out[piece..], &work[..known], trim(giant), scratch)?;
        }
        let full = &mut work[..composed_len(terms.len(), b.len())];
        substitute(ring, full, terms, b, scratch)?;
        let reached = full.len().min(out.len());
        ring.rows().merge(&mut out[..reached], Mode::Add, full)?;
    }
    Ok(())
}

/// Brent and Kung's steps: Horner's rule in b^`BABY_STEPS`, whose coefficients are sums of the lower powers.
fn compose_by_runs<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = out.len();
    let work = scratch.take(out.len())?;
    // A power that is not needed has weight zero.
    let mut powers = [&*scratch.padded(b, len)?; BABY_STEPS];
    for exponent in 2..a.len().min(BABY_STEPS + 1) {
        let power = scratch.take(len)?;
        mul(ring, power, trim(powers[exponent / 2 - 1]), trim(powers[exponent.div_ceil(2) - 1]), scratch)?;
        powers[exponent - 1] = power;
    }
    let [first, second, third, giant] = powers;
    out.fill(W::ZERO);
    let mut known = 0;
    for (index, run) in a.chunks(BABY_STEPS).enumerate().rev() {
        // What is left to do multiplies by x^(BABY_STEPS·index).
        let out = &mut out[..len - BABY_STEPS * index];
        if known > 0 {
            work[..known].copy_from_slice(&out[..known]);
            out[..BABY_STEPS].fill(W::ZERO);
            mul(ring, &mut out[BABY_STEPS..], trim(&work[..known]), trim(&giant[BABY_STEPS..]), scratch)?;
        }
        ring.rows().add_combination(
            out,
            [first, second, third],
            [1, 2, 3].map(|degree| coefficient(run, degree)),
        )?;
        (out[0], known) = (run[0], out.len());
    }
    Ok(())
}

/// Writes the row y^0 of a(1/y)/Q. It loops, since a frame for each level would pass the stack limit on the longest
/// series. The way back needs every level: it keeps `kept` of them, and finds the earlier ones again.
fn expand<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    kept: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = out.len();
    let depth = len.next_power_of_two().ilog2() as usize;
    let table_len = 2 << depth;
    let level = |index: usize| Level { rows: 1 << index, width: len.div_ceil(1 << index) };
    // How far apart the rows of a level are in a table.
    let stride = |index: usize| if index == 0 { len } else { level(index - 1).stride() };
    let slot = |index: usize| index % kept * table_len..(index % kept + 1) * table_len;
    let levels = scratch.take(kept * table_len)?;
    let descend = |levels: &mut [W], last: usize, scratch: &mut Scratch<'_>| {
        let table = scratch.padded(b, table_len)?;
        ring.rows().negate(&mut table[..len])?;
        for index in 0..=last {
            level(index).split(&mut levels[slot(index)], table, stride(index));
            // A level is laid out term by term, even if its products are trivial.
            ring.poll(table_len.saturating_mul(LAYOUT_WORK), scratch)?;
            if index < last {
                level(index).graeffe(ring, table, &levels[slot(index)], scratch)?;
            }
        }
        Ok(())
    };
    descend(levels, depth - 1, &mut scratch.nested())?;
    let table = scratch.take(table_len)?;
    for (row, degree) in table.chunks_exact_mut(stride(depth)).zip((0..level(depth).rows).rev()) {
        copy_padded(row, &[coefficient(a, degree)]);
    }
    for (count, index) in (0..depth).rev().enumerate() {
        if count > 0 && count % kept == 0 {
            descend(levels, index, &mut scratch.nested())?;
        }
        lift(ring, table, stride(index), level(index), &levels[slot(index)], scratch)?;
    }
    out.copy_from_slice(&table[..len]);
    Ok(())
}

/// From the next level's rows of a(1/y)/Q in `table` to this level's, `stride` apart and ending with y^0.
fn lift<W: Word>(
    ring: &Ring<'_, W>,
    table: &mut [W],
    stride: usize,
    level: Level,
    r: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    // 1/Q(x) is Q(−x) over the next level's Q(x²).
    let deeper = &table[..2 * level.len()];
    let [r_even, r_odd] = level.halves(r);
    let even = scratch.copy(&deeper[level.len()..])?;
    let odd = scratch.take(level.len())?;
    let (start, deeper) = (level.len() - level.stride(), &deeper[..2 * level.len() - level.stride()]);
    window(ring, even, Mode::Add, deeper, r_even, start, scratch)?;
    window(ring, odd, Mode::Negate, deeper, r_odd, start, scratch)?;
    let halves = even.chunks_exact(level.stride()).zip(odd.chunks_exact(level.stride()));
    for (row, (even, odd)) in table.chunks_exact_mut(stride).zip(halves) {
        for (degree, slot) in row.iter_mut().enumerate() {
            *slot = if degree >= level.width { W::ZERO } else { [even, odd][degree % 2][degree / 2] };
        }
    }
    ring.poll(table.len().saturating_mul(LAYOUT_WORK), scratch)
}
