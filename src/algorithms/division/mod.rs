//! Division with remainder. A long quotient comes a block at a time, from a product with the divisor's reciprocal, as
//! in Barrett's and in Karp and Markstein's methods. Start with [`divrem`] and [`choose`], then `blocks` and `divider`.

pub(crate) mod blocks;
pub(crate) mod divider;
mod quadratic;

use self::blocks::{Blocks, LEAST_BLOCKS, SCHOOLBOOK_BLOCK};
use self::divider::Divider;
use crate::algorithms::binary::{self, Binary};
use crate::algorithms::product::window;
use crate::algorithms::series::termwise::{Scales, recurrence};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, copy_reversed, zero_past};
use crate::base::word::Word;
use crate::base::{FOR_SPEED, SMALLEST};
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::room::{Need, Room};

/// For the dividend's length, or for [`unblocked_dividend_len`] if that is less.
pub(crate) const DIVREM: Footprint = Footprint::spectra(3);
/// For the quotient alone, whose running remainder is in the scratch.
pub(crate) const QUOTIENT: Footprint = DIVREM.or(Footprint::words(1));

/// The longest quotient that goes term by term, whatever the thresholds: [`DIVREM`] counts on it.
const LONGEST_TERMWISE: usize = 512;
/// With a prepared divisor, `Tiny` is faster only up to this many terms.
const TINY_WHEN_PREPARED: usize = 9;
/// With a quotient of at most `STEP_TERMS`, as in Euclid's algorithm, each sum is short. So the scalar kernel stays ahead on
/// a divisor that is `STEP_REACH` times as long as otherwise.
const STEP_TERMS: usize = 2;
const STEP_REACH: usize = 3;

/// A longer dividend goes block by block.
#[inline]
pub(crate) fn unblocked_dividend_len(divisor_len: usize) -> usize {
    divisor_len.saturating_mul(4).max(LONGEST_TERMWISE)
}

/// The ways to divide, in the order in which [`choose`] tries them.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// The divisor is a constant, or the quotient is zero.
    Scaling,
    /// All of it in one scalar kernel.
    Tiny,
    /// Modulo 2.
    Packed,
    /// A sum of products for each term of the quotient, then one product. It needs no scratch.
    Sums,
    /// A multiple of the divisor for each term of a quotient that is not wanted. It needs no scratch.
    Rows,
    /// The quotient by its recurrence, then one product.
    Termwise,
    Blocks(Blocks),
}

/// For a quotient of `len` terms.
#[inline(always)]
fn choose<W: Word>(
    room: Room<'_, W>,
    len: usize,
    b: &[W],
    divider: Option<&Divider<'_, W>>,
    results: &Results<'_, '_, W>,
) -> Route {
    let ring = room.ring;
    if len == 0 || b.len() == 1 {
        return Route::Scaling;
    }
    let reach = if len <= STEP_TERMS { b.len() / STEP_REACH } else { b.len() };
    let tiny_len =
        ring.rows().tiny_len().min(if divider.is_some() { TINY_WHEN_PREPARED } else { usize::MAX });
    if FOR_SPEED && len.max(reach) <= tiny_len {
        return Route::Tiny;
    }
    if binary::serves_division(room, len, b.len()) {
        return Route::Packed;
    }
    // Without a remainder to work in, blocks keep theirs in the scratch.
    let room = if results.remainder.is_some() { room } else { room.after(Need::Words(b.len())) };

    // Blocks gain only by vectors or by transforms.
    let is_quadratic = !room.fits(LEAST_BLOCKS) || ring.native().is_none() && !room.has_transforms();
    match results.quotient {
        Some(_) if is_quadratic => return Route::Sums,
        // Rows reduce every product, so they replace blocks only where those have too few terms to share a reduction.
        None if is_quadratic && (len <= STEP_TERMS || !room.fits(LEAST_BLOCKS)) => return Route::Rows,
        _ => {}
    }
    let termwise_len =
        ring.thresholds.long_division.min(LONGEST_TERMWISE).min(2 * (b.len() + SCHOOLBOOK_BLOCK));
    match divider {
        None if len <= termwise_len && room.fits(Need::Words(2 * len)) => Route::Termwise,
        None => Route::Blocks(Blocks::for_one_quotient(room, len, b)),
        Some(divider) => Route::Blocks(divider.blocks.for_prepared_quotient(room, b.len() - 1)),
    }
}

/// The results that are asked for. Each is padded with zeros.
pub(crate) struct Results<'q, 'r, W> {
    pub quotient: Option<&'q mut [W]>,
    /// It holds as many terms as the divisor's degree, or the whole dividend if that is shorter.
    pub remainder: Option<&'r mut [W]>,
}

/// `b` is trimmed and not zero.
#[inline(always)]
pub(crate) fn divrem<W: Word>(
    ring: &Ring<'_, W>,
    quotient: Option<&mut [W]>,
    remainder: Option<&mut [W]>,
    mut a: &[W],
    mut b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if remainder.is_none() && a.len() >= b.len() {
        // The quotient depends only on as many top terms of each as it has itself.
        let skipped = b.len().saturating_sub(a.len() + 1 - b.len());
        (a, b) = (&a[skipped..], &b[skipped..]);
    }
    by_route(ring, Results { quotient, remainder }, a, b, None, scratch)
}

#[inline(never)]
fn by_route<W: Word>(
    ring: &Ring<'_, W>,
    results: Results<'_, '_, W>,
    a: &[W],
    b: &[W],
    divider: Option<&Divider<'_, W>>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = (a.len() + 1).saturating_sub(b.len());
    let leading_inverse = match divider {
        Some(divider) => divider.leading_inverse,
        None => ring.scalars().inverse(b[b.len() - 1])?,
    };

    match choose(ring.room(scratch), len, b, divider, &results).taken() {
        Route::Scaling => by_scaling(ring, results, a, len, leading_inverse)?,
        Route::Packed => {
            let outputs = [results.quotient, results.remainder].map(Option::unwrap_or_default);
            Binary::of(ring).divrem(outputs, [a, b], divider.and_then(|divider| divider.packed), scratch)?;
        }
        Route::Tiny => {
            let quotient = place_for(results.quotient, len, &mut scratch.nested())?;
            let remainder = zero_past(results.remainder.unwrap_or_default(), b.len() - 1);
            ring.rows().tiny_divrem(quotient, remainder, a, b, ring.scalars().neg(leading_inverse));
        }
        Route::Sums => return quadratic::by_sums(ring, results, a, b, leading_inverse, scratch),
        Route::Rows => {
            return quadratic::by_rows(
                ring,
                results.remainder.unwrap_or_default(),
                a,
                b,
                leading_inverse,
                scratch,
            );
        }
        Route::Termwise => return termwise(ring, results, a, b, leading_inverse, &mut scratch.nested()),
        Route::Blocks(blocks) => {
            return match divider {
                Some(divider) => divider.by_blocks(blocks, results, a, scratch),
                None => by_new_divider(ring, results, a, b, leading_inverse, blocks, &mut scratch.nested()),
            };
        }
    }
    ring.poll(a.len(), scratch)
}

/// The ways to divide in the dividend's own memory.
#[derive(Clone, Copy, Debug)]
pub(crate) enum InPlaceRoute {
    /// A multiple of the divisor for each term of the quotient.
    Rows,
    /// The quotient, then one product.
    Product,
}

fn choose_in_place<W: Word>(room: Room<'_, W>, len: usize) -> InPlaceRoute {
    if SMALLEST || len <= STEP_TERMS && !room.has_transforms() {
        InPlaceRoute::Rows
    } else {
        InPlaceRoute::Product
    }
}

/// Writes all of the `quotient`, and leaves the remainder in the low terms of `dividend`.
pub(crate) fn divrem_in_place<W: Word>(
    ring: &Ring<'_, W>,
    quotient: &mut [W],
    dividend: &mut [W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    match choose_in_place(ring.room(scratch), quotient.len()).taken() {
        InPlaceRoute::Rows => quadratic::by_rows_in_place(ring, quotient, dividend, b, scratch),
        InPlaceRoute::Product => {
            divrem(ring, Some(quotient), None, dividend, b, scratch)?;
            window(ring, &mut dividend[..b.len() - 1], Mode::Subtract, quotient, b, 0, scratch)
        }
    }
}

/// The first `len` terms of an output, or scratch if it is not asked for.
#[inline(always)]
fn place_for<'p, 's: 'p, W: Word>(
    out: Option<&'p mut [W]>,
    len: usize,
    scratch: &mut Scratch<'s>,
) -> Result<&'p mut [W]> {
    out.map_or_else(|| scratch.take(len), |out| Ok(zero_past(out, len)))
}

#[inline(never)]
fn by_scaling<W: Word>(
    ring: &Ring<'_, W>,
    results: Results<'_, '_, W>,
    a: &[W],
    len: usize,
    factor: W,
) -> Result<()> {
    let (scaled, rest) = a.split_at(len);
    if let Some(quotient) = results.quotient {
        ring.rows().add_multiple(zero_past(quotient, scaled.len()), Mode::Set, scaled, factor)?;
    }
    if let Some(remainder) = results.remainder {
        copy_padded(remainder, rest);
    }
    Ok(())
}

/// The reversed quotient is the series quotient of the reversed operands.
#[inline(never)]
fn termwise<W: Word>(
    ring: &Ring<'_, W>,
    results: Results<'_, '_, W>,
    a: &[W],
    b: &[W],
    leading_inverse: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (low, top) = a.split_at(b.len() - 1);
    let quotient = place_for(results.quotient, top.len(), scratch)?;
    copy_reversed(quotient, top);
    let work = &mut scratch.nested();
    let reversed = work.reversed(&b[b.len().saturating_sub(top.len())..])?;
    recurrence(ring, quotient, reversed, Scales::Constant(ring.scalars().neg(leading_inverse)), work)?;
    quotient.reverse();
    let Some(remainder) = results.remainder else { return Ok(()) };
    copy_padded(remainder, low);
    window(ring, &mut remainder[..low.len()], Mode::Subtract, b, quotient, 0, scratch)
}

#[inline(never)]
fn by_new_divider<W: Word>(
    ring: &Ring<'_, W>,
    results: Results<'_, '_, W>,
    a: &[W],
    b: &[W],
    leading_inverse: W,
    blocks: Blocks,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    Divider::new(ring, b, leading_inverse, blocks, scratch)?.by_blocks(blocks, results, a, scratch)
}
