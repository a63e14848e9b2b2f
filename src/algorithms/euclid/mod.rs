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
use self::remainders::{ROUNDS, Remainders};
use self::trace::Trace;
use crate::algorithms::arrays::make_monic;
use crate::algorithms::binary::{self, Binary};
use crate::algorithms::division::DIVREM;
use crate::algorithms::product::unblocked_product_len;
use crate::base::FOR_SPEED;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, Size};
use crate::ring::room::{Need, Room};

/// For the longer input: four remainders, or a division's results and a matrix, and the half-gcd.
pub(crate) const GCD: Footprint = Footprint::words(8).and(HALF_GCD).if_scarce(ROUNDS);

/// An input that is longer than the other by more than this is divided by it first.
const BALANCED: usize = 8;
/// Inputs of up to this many terms are sized as if they were balanced.
const LEAST_SHORTER: usize = 1024;

/// The scratch of an operation of this family, whose `footprint` is for balanced inputs. Of others the longer is divided first,
/// which leaves only the `kept` arrays of its length.
#[cfg_attr(not(zpx_small), inline(always))]
pub(crate) fn euclid_size<W: Word>(
    ring: &Ring<'_, W>,
    footprint: Footprint,
    kept: Footprint,
    [a_len, b_len]: [usize; 2],
) -> Size {
    let long = a_len.max(b_len);
    let short = a_len.min(b_len).saturating_add(BALANCED).max(LEAST_SHORTER);
    let balanced = ring.size(footprint, long);
    if long <= short {
        return balanced;
    }
    let division = ring.size(DIVREM, long.min(unblocked_product_len(ring, short)));
    let after_division = division.and(ring.size(kept, long)).and(ring.size(footprint, short));
    Size { best: balanced.best.min(after_division.best), ..balanced }
}

fn longer_first<'a, W>(a: &'a [W], b: &'a [W]) -> [&'a [W]; 2] {
    if a.len() < b.len() { [b, a] } else { [a, b] }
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
fn choose<W: Word>(room: Room<'_, W>, [a, b]: [usize; 2], trace: &Option<Trace<W>>) -> Route {
    let ring = room.ring;
    // The gcd's own array counts as one packed array for each bit of a word.
    if trace.is_none() && binary::serves(room, a, binary::ARRAYS + W::BITS as usize) {
        Route::Packed
    } else if FOR_SPEED
        && trace.is_none()
        && ring.is_field
        && a <= ring.rows().tiny_gcd_len()
        && room.fits(Need::Words(b))
    {
        Route::Tiny
    } else if a <= ring.thresholds.gcd.min(b + BALANCED) && room.fits(Need::Words(b + gcd_rows_len::<W>(a))) {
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
    let pair = longer_first(a, b);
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
    let (gcd, len) = match choose(ring.room(scratch), [a.len(), b.len()], trace).taken() {
        Route::Packed => {
            let gcd = scratch.take(b.len())?;
            let len = Binary::of(ring).gcd(gcd, pair, scratch)?;
            (gcd, len)
        }
        Route::Tiny => {
            let gcd = scratch.take(b.len())?;
            let len = ring.rows().tiny_gcd(gcd, a, b);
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
        if !matches!(choose(ring.room(scratch), remainders.lens, trace), Route::Rounds) {
            return traced_gcd(ring, remainders.pair(), trace, scratch);
        }
        remainders.advance(ring, usize::MAX, None, trace, scratch)?;
    }
    let gcd = remainders.into_first();
    make_monic(ring, gcd).map(|()| gcd)
}
