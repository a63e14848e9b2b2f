//! Products modulo x^n ∓ 1. Start with [`mul_wrapped`].

use super::{PRODUCT, mul, window};
use crate::base::FOR_SPEED;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, copy_padded};
use crate::base::word::Word;
use crate::kernels::ntt::MIN_SIZE;
use crate::kernels::{Mode, Wrap};
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::{Other, Plan, Wanted};
use crate::ring::room::{Need, Room};

/// More than `FEW_ROWS` rows of under `NARROW_ROW` terms are gathered into one of up to `GATHERED_ROW`, which is then halved.
const FEW_ROWS: usize = 8;
const NARROW_ROW: usize = 32;
const GATHERED_ROW: usize = 128;

/// The ways to fold.
#[derive(Clone, Copy, Debug)]
pub(crate) enum FoldRoute {
    /// Many narrow rows are first added as wide ones.
    Gathered,
    /// One row at a time.
    Rows,
}

#[inline]
fn choose_fold(len: usize, a_len: usize) -> FoldRoute {
    if FOR_SPEED && len < NARROW_ROW && a_len > FEW_ROWS * len {
        FoldRoute::Gathered
    } else {
        FoldRoute::Rows
    }
}

/// `a` modulo x^n ∓ 1, where n > 0 is the length of `out`.
pub(crate) fn fold<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W], wrap: Wrap) -> Result<()> {
    match choose_fold(out.len(), a.len()).taken() {
        FoldRoute::Gathered => fold_narrow(ring, out, a, wrap),
        FoldRoute::Rows => add_rows(ring, out, a, wrap),
    }
}

#[inline(never)]
fn fold_narrow<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W], wrap: Wrap) -> Result<()> {
    let mut gathered = [W::ZERO; GATHERED_ROW];
    let mut long = &mut gathered[..out.len() << (GATHERED_ROW / out.len()).ilog2()];
    add_rows(ring, long, a, Wrap::Cyclic)?;
    // An even number of rows keeps the signs.
    while long.len() > 2 * out.len() {
        let high;
        (long, high) = long.split_at_mut(long.len() / 2);
        ring.rows().merge(long, Mode::Add, high)?;
    }
    add_rows(ring, out, long, wrap)
}

fn add_rows<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W], wrap: Wrap) -> Result<()> {
    copy_padded(out, a);
    for (index, row) in a.chunks(out.len()).enumerate().skip(1) {
        ring.rows().merge(&mut out[..row.len()], wrap.mode(index), row)?;
        ring.rows().poll_step(index, out.len())?;
    }
    Ok(())
}

/// `a` itself if it has at most `len` terms, else a folded copy.
pub(crate) fn folded<'a, 's: 'a, W: Word>(
    ring: &Ring<'_, W>,
    a: &'a [W],
    len: usize,
    wrap: Wrap,
    scratch: &mut Scratch<'s>,
) -> Result<&'a [W]> {
    if a.len() <= len {
        return Ok(clip(a, 0, len));
    }
    let copy = scratch.take(len)?;
    fold(ring, copy, a, wrap)?;
    Ok(copy)
}

/// The whole product, before it is folded.
const WHOLE: Footprint = Footprint::words(2).and(PRODUCT);
/// The operands are folded first.
pub(crate) const WRAPPED: Footprint = Footprint::words(2).and(WHOLE).optional();

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route<'a, W: Word> {
    /// One transform of exactly that shape.
    Transform(Plan<'a, W>),
    /// The whole product, folded.
    Folded,
    /// A window for each time that the product wraps around, where there is no room for it.
    Windows,
}

fn choose<W: Word>(room: Room<'_, W>, len: usize, [a_len, b_len]: [usize; 2], wrap: Wrap) -> Route<'_, W> {
    let ring = room.ring;
    if len.is_power_of_two()
        && len >= MIN_SIZE
        && room.fits(Need::Spectra { count: 2, len })
        && a_len.max(b_len) <= len
        && super::prefers_spectra(ring, a_len, b_len, len)
        && let Some(plan) =
            if wrap == Wrap::Cyclic { ring.plan(len, len).ok() } else { ring.negacyclic_plan(len) }
        && room.fits(Need::Bytes(2 * plan.spectrum_bytes()))
    {
        return Route::Transform(plan);
    }
    if a_len.max(b_len) <= len && room.fits(Need::Best(WHOLE, len)) { Route::Folded } else { Route::Windows }
}

/// a·b modulo x^n ∓ 1, where n is the length of `out`. It needs no scratch.
pub(crate) fn mul_wrapped<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    wrap: Wrap,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = out.len();
    if len == 0 {
        return Ok(());
    }
    let scratch = &mut scratch.nested();
    let is_square = core::ptr::eq(a, b);
    let [a, b] = if ring.room(scratch).fits(Need::Words(2 * len)) {
        let a = folded(ring, a, len, wrap, scratch)?;
        [a, if is_square { a } else { folded(ring, b, len, wrap, scratch)? }]
    } else {
        [a, b]
    };
    let total = (a.len() + b.len()).saturating_sub(1);
    match choose(ring.room(scratch), len, [a.len(), b.len()], wrap).taken() {
        Route::Transform(plan) => {
            let product = plan.spectrum(scratch)?;
            let other = if is_square { Other::Itself } else { plan.terms(b, scratch)? };
            plan.convolve(Wanted::Whole, product, a, other)?;
            plan.set_wrapped(out, product);
        }
        Route::Folded => {
            let product = scratch.take(total)?;
            mul(ring, product, a, b, scratch)?;
            fold(ring, out, product, wrap)?;
        }
        Route::Windows => {
            mul(ring, out, a, b, scratch)?;
            for turn in 1..total.div_ceil(len) {
                window(ring, out, wrap.mode(turn), a, b, turn * len, scratch)?;
            }
        }
    }
    Ok(())
}
