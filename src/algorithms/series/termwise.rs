//! Series that a linear recurrence gives one term at a time. A long one goes by halves, with a middle product between
//! them, as in van der Hoeven's relaxed multiplication. That needs no scratch, and costs O(M(n) log n).

use crate::algorithms::arrays::geometric;
use crate::algorithms::product::window;
use crate::base::FOR_SPEED;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, coefficient, copy_padded};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::room::Room;

/// Where no vector product helps, a recurrence is cut into blocks only so that the call can be stopped between them.
#[inline(always)]
fn long_block<W: Word>(ring: &Ring<'_, W>) -> usize {
    2048 >> (ring.cost_log() / 2)
}

/// What each term of a recurrence is multiplied by.
#[derive(Clone, Copy)]
pub(crate) enum Scales<'a, W> {
    Constant(W),
    Each(&'a [W]),
}

impl<W> Scales<'_, W> {
    fn skip(self, count: usize) -> Self {
        if let Self::Each(scales) = self { Self::Each(&scales[count..]) } else { self }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// The terms before a block reach it through one schoolbook product.
    Blocks {
        len: usize,
    },
    Halves,
}

/// For `len` terms of a recurrence that reaches back over `terms`.
#[inline(always)]
fn choose<W: Word>(room: Room<'_, W>, len: usize, terms: usize) -> Route {
    let ring = room.ring;
    if terms > ring.thresholds.exp && room.has_transforms() {
        return Route::Halves;
    }
    let block = ring.rows().recurrence_block().filter(|_| len.min(2 * terms) > ring.thresholds.recurrence);
    Route::Blocks { len: block.unwrap_or(long_block(ring)) }
}

/// In rising order, data[k] ← scales[k]·(Σ b[j]·data[k − j] − data[k]), summed over j ≥ 1. `b` is not empty.
pub(crate) fn recurrence<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    b: &[W],
    scales: Scales<'_, W>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    match choose(ring.room(scratch), data.len(), b.len().min(data.len())).taken() {
        Route::Blocks { len } => by_blocks(ring, data, b, scales, len, scratch),
        Route::Halves => {
            let (known, new) = data.split_at_mut(data.len().next_power_of_two() / 2);
            recurrence(ring, known, b, scales, scratch)?;
            window(ring, new, Mode::Subtract, b, known, known.len(), scratch)?;
            recurrence(ring, new, b, scales.skip(known.len()), scratch)
        }
    }
}

#[inline(always)]
fn by_blocks<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    b: &[W],
    scales: Scales<'_, W>,
    block: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let mut start = 0;
    while start < data.len() {
        let end = data.len().min(start + block);
        let (known, new) = data[..end].split_at_mut(start);
        let reached = new.len().min(b.len() - 1);
        for lowest in (start.saturating_sub(b.len() - 1)..start).step_by(long_block(ring)) {
            let piece = clip(known, lowest, lowest + long_block(ring));
            ring.rows().schoolbook(
                &mut new[..reached],
                Mode::Subtract,
                clip(b, 0, end),
                piece,
                start - lowest,
            );
            ring.poll(reached * piece.len(), scratch)?;
        }
        match scales.skip(start) {
            Scales::Constant(factor) => ring.rows().recur(new, b, factor, &[]),
            Scales::Each(scales) => ring.rows().recur(new, b, W::ONE, scales),
        }
        ring.poll(new.len() * b.len().min(block), scratch)?;
        start = end;
    }
    Ok(())
}

/// The ways to find a quotient of series term by term.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Termwise {
    /// In one scalar kernel.
    Tiny,
    /// A constant over a linear divisor.
    Geometric,
    Recurrence,
}

impl Termwise {
    /// `None` where Newton's iteration is faster.
    #[inline(always)]
    pub(super) fn choose<W: Word>(room: Room<'_, W>, len: usize, a_len: usize, b_len: usize) -> Option<Self> {
        let ring = room.ring;
        if FOR_SPEED && len <= ring.rows().tiny_len() {
            return Some(Self::Tiny);
        }
        if FOR_SPEED && (a_len, b_len) == (1, 2) {
            return Some(Self::Geometric);
        }
        let is_short = len <= ring.thresholds.newton || b_len <= ring.thresholds.short_divisor;
        (is_short || !room.has_transforms()).then_some(Self::Recurrence)
    }

    /// Writes a/b.
    #[inline(always)]
    pub(super) fn run<W: Word>(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        a: &[W],
        b: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let scalars = ring.scalars();
        let inverse = scalars.inverse(coefficient(b, 0))?;
        let factor = scalars.neg(inverse);
        match self.taken() {
            Self::Tiny => ring.rows().tiny_quotient(out, a, b, factor),
            Self::Geometric => geometric(ring, out, scalars.mul(a[0], inverse), scalars.mul(b[1], factor))?,
            Self::Recurrence => {
                copy_padded(out, a);
                recurrence(ring, out, b, Scales::Constant(factor), scratch)?;
            }
        }
        Ok(())
    }
}
