//! Inverses by NewtonMP: Newton's iteration with the middle product, after Hanrot, Quercia and Zimmermann (2004).
//!
//! With y = 1/a to m terms, a·y = 1 + x^m·e, and the next m terms of 1/a are those of −y·e. The low half of a·y is known,
//! so e is a middle product, and both products share one transform of y. Start with [`inv_series`].

use super::structured::{common_step, solve_deflated};
use super::termwise::Termwise;
use crate::algorithms::binary::{self, Binary};
use crate::algorithms::product::prepared::Prepared;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, coefficient};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::room::{Need, Room};

pub(crate) const INV_SERIES: Footprint = Footprint::spectra(2);

/// A few terms past a power of two would double the transform, so schoolbook finds them. This many take one pass on any
/// backend. Below `EXCESS_FROM` there is no transform to save.
const MOST_EXCESS: usize = 8;
const EXCESS_FROM: usize = 64;

/// How far a length is past a power of two, if that is so little that schoolbook should do those terms, and else 0.
pub(crate) fn small_excess(len: usize) -> usize {
    let excess = len - (1 << len.max(1).ilog2()).min(len);
    if len > EXCESS_FROM && excess <= MOST_EXCESS { excess } else { 0 }
}

/// The precision from which one Newton step goes to `len`.
pub(super) fn previous_precision(len: usize) -> usize {
    len - match small_excess(len) {
        0 => len / 2,
        excess => excess,
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// The series is in x^`step`.
    Deflated {
        step: usize,
    },
    /// Modulo 2.
    Packed,
    Termwise(Termwise),
    NewtonMp,
}

/// `a` has at most `len` terms.
#[inline(always)]
fn choose<W: Word>(room: Room<'_, W>, len: usize, a: &[W]) -> Route {
    // No footprint's least has the deflated copy. It is taken only if it leaves half an array for the shorter problem's products.
    if let Some(step) = common_step(a, len).filter(|step| room.fits(Need::Words(len / step + len / 2))) {
        return Route::Deflated { step };
    }
    if binary::serves(room, len, binary::ARRAYS) && coefficient(a, 0) == W::ONE {
        return Route::Packed;
    }
    Termwise::choose(room, len, 1, a.len()).map_or(Route::NewtonMp, Route::Termwise)
}

/// `out` is not empty. It needs no scratch, and is faster with more.
pub(crate) fn inv_series<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let a = clip(a, 0, out.len());
    match choose(ring.room(scratch), out.len(), a).taken() {
        Route::Deflated { step } => {
            solve_deflated(out, a, step, scratch, |out, a, scratch| inv_series(ring, out, a, scratch))
        }
        Route::Packed => Binary::of(ring).inv_series(out, a, scratch),
        Route::Termwise(termwise) => termwise.run(ring, out, &[W::ONE], a, scratch),
        Route::NewtonMp => newton_mp(ring, out, a, scratch),
    }
}

#[inline(never)]
fn newton_mp<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
    let (known, new) = out.split_at_mut(previous_precision(out.len()));
    inv_series(ring, known, a, scratch)?;
    extend_inverse(ring, known, new, a, scratch)
}

/// It is not inlined, to keep the recursion's frames small.
#[inline(never)]
fn extend_inverse<W: Word>(
    ring: &Ring<'_, W>,
    known: &[W],
    new: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    newton_step(&Prepared::new(ring, known, new.len(), scratch)?, new, a, scratch)
}

/// Writes the terms of 1/a that follow those of `inverse`.
pub(super) fn newton_step<W: Word>(
    inverse: &Prepared<'_, W>,
    new: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    inverse.middle(new, Mode::Negate, a, inverse.len(), scratch)?;
    inverse.mul_low(new, scratch)
}
