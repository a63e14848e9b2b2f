//! The Euclid family. Long inputs take the half-gcd of Knuth and Schönhage, in the form of von zur Gathen and Gerhard's
//! "Modern Computer Algebra", chapter 11. Inputs are trimmed, in any order of size.
//!
//! Start with [`choose`] and [`gcd`] here, then `remainders`, `half_gcd` and `classical`.

mod classical;
pub(crate) mod extended;
mod half_gcd;
mod matrix;
pub(crate) mod recurrence;
pub(crate) mod remainders;
pub(crate) mod resultant;
mod trace;

use self::classical::{Goal, euclid, gcd_rows_len};
use self::half_gcd::HALF_GCD;
use self::remainders::Remainders;
use self::trace::Trace;
use crate::algorithms::arrays::make_monic;
use crate::algorithms::binary::{self, Binary};
use crate::base::FOR_SPEED;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the longer input: four remainders, or a division's results and a matrix, and the half-gcd.
pub(crate) const EUCLID: Footprint = Footprint::words(8).and(HALF_GCD);

/// An input that is longer than the other by more than this is divided by it first. From there on only the shorter
/// length counts in [`EUCLID`].
pub(crate) const BALANCED: usize = 8;

fn longer_first<'a, W>(a: &'a [W], b: &'a [W]) -> ([&'a [W]; 2], bool) {
    if a.len() < b.len() { ([b, a], true) } else { ([a, b], false) }
}

/// The ways to find a gcd or a resultant.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// Modulo 2.
    Packed,
    /// In one scalar kernel.
    Tiny,
    /// Euclid's steps in vector lanes.
    Classical,
    /// A division, and then rounds of [`Remainders`] until one of the others can finish.
    Rounds,
}

/// The first length is the longer. The first two routes keep no trace for a resultant.
#[inline(always)]
pub(crate) fn choose<W: Word>(
    ring: &Ring<'_, W>,
    [a, b]: [usize; 2],
    is_traced: bool,
    scratch: &Scratch<'_>,
) -> Route {
    // The gcd's own array counts as one packed array for each bit of a word.
    if !is_traced && binary::serves(ring, a, binary::ARRAYS + W::BITS as usize, scratch) {
        Route::Packed
    } else if FOR_SPEED && !is_traced && ring.is_prime && a <= ring.kernels.tiny_gcd_len() {
        Route::Tiny
    } else if a <= ring.thresholds.gcd.min(b + BALANCED) && scratch.holds::<W>(b + gcd_rows_len::<W>(a)) {
        Route::Classical
    } else {
        Route::Rounds
    }
}

/// The monic gcd, in `scratch`.
#[inline]
pub(crate) fn gcd<'s, W: Word>(
    ring: &Ring<'_, W>,
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'s>,
) -> Result<&'s mut [W]> {
    let (pair, _) = longer_first(a, b);
    if pair[1].is_empty() {
        let gcd = scratch.copy(pair[0])?;
        return make_monic(ring, gcd).map(|()| gcd);
    }
    traced_gcd(ring, pair, &mut None, scratch)
}

/// The first of `pair` is the longer, and neither is zero.
fn traced_gcd<'s, W: Word>(
    ring: &Ring<'_, W>,
    pair: [&[W]; 2],
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'s>,
) -> Result<&'s mut [W]> {
    let [a, b] = pair;
    let (gcd, len) = match choose(ring, [a.len(), b.len()], trace.is_some(), scratch) {
        Route::Packed => {
            let gcd = scratch.take(b.len())?;
            let len = Binary::of(ring).gcd(gcd, pair, scratch)?;
            (gcd, len)
        }
        Route::Tiny => {
            let gcd = scratch.take(b.len())?;
            let len = ring.kernels.tiny_gcd(gcd, a, b);
            (gcd, len)
        }
        Route::Classical => {
            let gcd = scratch.take(b.len())?;
            let len = euclid(ring, pair, a.len() - 1, Goal::Gcd(gcd), trace, scratch)?;
            (gcd, len)
        }
        Route::Rounds => return by_rounds(ring, pair, trace, scratch),
    };
    if len == 1 {
        gcd[0] = W::ONE;
    }
    make_monic(ring, &mut gcd[..len]).map(|()| &mut gcd[..len])
}

#[inline(never)]
fn by_rounds<'s, W: Word>(
    ring: &Ring<'_, W>,
    pair: [&[W]; 2],
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'s>,
) -> Result<&'s mut [W]> {
    let mut remainders = Remainders::after_division(ring, pair, trace, scratch)?;
    while remainders.lens[1] > 0 {
        // Only a route that checks its room ends the rounds. The second question is as for a resultant, which is never tiny.
        let route = |is_traced: bool| choose(ring, remainders.lens, is_traced, scratch);
        if matches!(route(trace.is_some()), Route::Packed) || matches!(route(true), Route::Classical) {
            return traced_gcd(ring, remainders.pair(), trace, scratch);
        }
        remainders.advance(ring, usize::MAX, None, trace, scratch)?;
    }
    let gcd = remainders.into_first();
    make_monic(ring, gcd).map(|()| gcd)
}
