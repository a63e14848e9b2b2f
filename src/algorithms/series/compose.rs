//! Composition, by the transpose of Kinoshita and Li's power projection.

use super::graeffe::Level;
use super::structured::{common_step, solve_deflated};
use crate::algorithms::arrays::scale_variable;
use crate::algorithms::product::{PRODUCT, mul, window};
use crate::algorithms::substitution::{self, composed_len};
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::shape::{FOR_SPEED, valuation};
use crate::base::slices::{clip, coefficient, copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// The baby steps of a short composition.
const RUN: usize = 4;

pub(crate) const fn compose_footprint(len: usize) -> Footprint {
    Footprint::words(4 + 2 * crate::ring::footprint::log2_ceil(len)).and(PRODUCT)
}

/// `out` is not empty.
pub(crate) fn compose<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(coefficient(b, 0) == W::ZERO, Error::Domain)?;
    let (len, scratch) = (out.len(), &mut scratch.nested());
    let b = trim(clip(b, 0, len));
    if let Some(step) = common_step(b, len) {
        return solve_deflated(out, (b, step), scratch, |out, b, scratch| compose(ring, out, a, b, scratch));
    }
    // With b = x^v·u, powers from len/v on are past the precision.
    let a = trim(clip(a, 0, if b.is_empty() { 1 } else { len.div_ceil(valuation(b)) }));
    if b.len() <= 2 || a.len() <= 1 {
        copy_padded(out, a);
        scale_variable(ring, &mut out[..a.len()], coefficient(b, 1));
        return Ok(());
    }
    if a.len() <= ring.thresholds.composition * (len.ilog2() as usize).max(1) {
        return compose_by_runs(ring, out, a, b, scratch);
    }
    if FOR_SPEED && b.len() <= SHORT_INNER {
        return compose_by_pieces(ring, out, a, b, scratch);
    }
    let table = scratch.padded(b, 2 * len.next_power_of_two())?;
    ring.kernels.merge(&mut table[..len], Mode::Negate, None);
    expand(ring, table, len, a, scratch)?;
    out.copy_from_slice(&table[..len]);
    Ok(())
}

/// A level of a full composition costs a third of a product for each degree of b, and one of `expand` about three.
const SHORT_INNER: usize = 8;

/// For a short b: pieces of a whose full compositions fit the precision, joined by Horner's rule.
fn compose_by_pieces<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (len, piece, one) = (out.len(), (out.len() - 1) / (b.len() - 1) + 1, [W::ONE]);
    // The giant step is (b/x)^piece.
    let (giant, work) = (scratch.padded(&one, len)?, scratch.take(len)?);
    for bit in (0..=piece.ilog2()).rev() {
        mul(ring, work, trim(giant), trim(giant), scratch)?;
        mul(ring, giant, trim(work), if piece >> bit & 1 == 1 { &b[1..] } else { &one }, scratch)?;
    }
    out.fill(W::ZERO);
    for (index, terms) in a.chunks(piece).enumerate().rev() {
        // What is left to do multiplies by x^(piece·index).
        let (out, terms) = (&mut out[..len - piece * index], trim(terms));
        let known = trim(out).len();
        if known > 0 {
            work[..known].copy_from_slice(&out[..known]);
            out[..piece].fill(W::ZERO);
            mul(ring, &mut out[piece..], &work[..known], trim(giant), scratch)?;
        }
        let full = &mut work[..composed_len(terms.len(), b.len())];
        substitution::compose(ring, full, terms, b, scratch)?;
        let reached = full.len().min(out.len());
        ring.kernels.merge(&mut out[..reached], Mode::Add, Some(full));
    }
    Ok(())
}

/// Brent and Kung's steps: Horner's rule in b^`RUN`, whose coefficients are sums of the lower powers.
fn compose_by_runs<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (len, work) = (out.len(), scratch.take(out.len())?);
    // A power that is not needed has weight zero.
    let mut powers = [&*scratch.padded(b, len)?; RUN];
    for exponent in 2..a.len().min(RUN + 1) {
        let power = scratch.take(len)?;
        mul(ring, power, trim(powers[exponent / 2 - 1]), trim(powers[exponent.div_ceil(2) - 1]), scratch)?;
        powers[exponent - 1] = power;
    }
    let [first, second, third, giant] = powers;
    out.fill(W::ZERO);
    let mut known = 0;
    for (index, run) in a.chunks(RUN).enumerate().rev() {
        // What is left to do multiplies by x^(RUN·index).
        let out = &mut out[..len - RUN * index];
        if known > 0 {
            work[..known].copy_from_slice(&out[..known]);
            out[..RUN].fill(W::ZERO);
            mul(ring, &mut out[RUN..], trim(&work[..known]), trim(&giant[RUN..]), scratch)?;
        }
        ring.kernels.add_combination(
            out,
            [first, second, third],
            [1, 2, 3].map(|degree| coefficient(run, degree)),
        );
        (out[0], known) = (run[0], out.len());
    }
    Ok(())
}

/// Replaces R, the first `len` terms of `table`, by the row y^0 of a(1/y)/Q. It loops, since a frame for each level
/// would pass the stack limit on the longest series.
fn expand<W: Word>(
    ring: &Ring<'_, W>,
    table: &mut [W],
    len: usize,
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (depth, room) = (len.next_power_of_two().ilog2() as usize, table.len());
    let level = |index: usize| Level { rows: 1 << index, width: len.div_ceil(1 << index) };
    // How far apart the rows of a level are in `table`.
    let stride = |index: usize| if index == 0 { len } else { level(index - 1).stride() };
    let kept = scratch.take(depth * room)?;
    for (index, r) in kept.chunks_exact_mut(room).enumerate() {
        level(index).split(r, table, stride(index));
        level(index).graeffe(ring, table, r, scratch)?;
    }
    for (row, degree) in table.chunks_exact_mut(stride(depth)).zip((0..level(depth).rows).rev()) {
        copy_padded(row, &[coefficient(a, degree)]);
    }
    for (index, r) in kept.chunks_exact(room).enumerate().rev() {
        lift(ring, table, stride(index), level(index), r, scratch)?;
    }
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
    let (deeper, [r_even, r_odd]) = (&table[..2 * level.len()], level.halves(r));
    let (even, odd) = (scratch.copy(&deeper[level.len()..])?, scratch.take(level.len())?);
    let (start, deeper) = (level.len() - level.stride(), &deeper[..2 * level.len() - level.stride()]);
    window(ring, even, Mode::Add, deeper, r_even, start, scratch)?;
    window(ring, odd, Mode::Negate, deeper, r_odd, start, scratch)?;
    let halves = even.chunks_exact(level.stride()).zip(odd.chunks_exact(level.stride()));
    for (row, (even, odd)) in table.chunks_exact_mut(stride).zip(halves) {
        for (degree, slot) in row.iter_mut().enumerate() {
            *slot = if degree >= level.width { W::ZERO } else { [even, odd][degree % 2][degree / 2] };
        }
    }
    Ok(())
}
