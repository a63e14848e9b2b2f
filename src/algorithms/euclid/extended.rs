//! The extended algorithm: a remainder with its cofactors, and inverses modulo a polynomial. Start with [`extended`].

use super::half_gcd::{HALF_GCD, RECURSES, half_gcd};
use super::matrix::{Matrix, WantedRows};
use super::remainders::{ROUNDS, Remainders};
use super::{BALANCED, GCD};
use crate::algorithms::binary::{self, Binary};
use crate::algorithms::division::divrem;
use crate::algorithms::product::{mul, window};
use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::room::{Need, Room};

/// For the longer input: a matrix, and the rounds that find it.
pub(crate) const EXTENDED: Footprint = GCD.if_scarce(Footprint::words(4).and(ROUNDS));
/// What is left of a much longer input after the first division: the quotient and the remainder.
pub(crate) const FIRST_DIVISION: Footprint = Footprint::words(1);

/// The ways to find a matrix of cofactors.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// Modulo 2.
    Packed,
    /// One half-gcd for all the degrees.
    HalfGcd,
    /// Rounds of [`Remainders`], where there is no room for that.
    Rounds,
}

fn choose<W: Word>(room: Room<'_, W>, len: usize, loss: usize) -> Route {
    if binary::serves(room, len, binary::ARRAYS) {
        Route::Packed
    } else if (RECURSES || loss <= room.ring.thresholds.gcd) && room.fits(Need::Best(HALF_GCD, loss)) {
        Route::HalfGcd
    } else {
        Route::Rounds
    }
}

/// [`half_gcd`] in any scratch that holds the least of [`ROUNDS`].
pub(super) fn cofactors<W: Word>(
    ring: &Ring<'_, W>,
    matrix: &mut Matrix<'_, W>,
    rows: WantedRows,
    pair: [&[W]; 2],
    loss: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    match choose(ring.room(scratch), pair[0].len(), loss).taken() {
        Route::Packed => {
            matrix.degree = Binary::of(ring).cofactors(&mut matrix.entries, pair, loss, scratch)?;
            Ok(())
        }
        Route::HalfGcd => half_gcd(ring, matrix, rows, &pair, loss, &mut None, scratch),
        Route::Rounds => {
            let scratch = &mut scratch.nested();
            let mut remainders = Remainders::copy_of(pair, scratch)?;
            while remainders.lens[1] + loss >= pair[0].len() {
                remainders.advance(ring, loss - matrix.degree, Some(matrix), &mut None, scratch)?;
            }
            Ok(())
        }
    }
}

/// The ways to start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StartRoute {
    /// For long inputs a division costs next to nothing, and may settle everything.
    Division,
    Direct,
}

/// A division's results take an array more, which the least scratch has only if the rest of the work is much shorter.
fn choose_start<W: Word>(room: Room<'_, W>, [a, b]: [usize; 2]) -> StartRoute {
    let pays = a > room.ring.thresholds.gcd || a > b + BALANCED;
    if pays && (a > 2 * b || room.fits(Need::Best(EXTENDED, a))) {
        StartRoute::Division
    } else {
        StartRoute::Direct
    }
}

/// Where the extended algorithm stops: at the first remainder of degree below a bound, or just before zero.
#[derive(Clone, Copy)]
pub(crate) enum Stop {
    Below(usize),
    AtGcd,
}

/// Writes r = s·a + t·b, as far as each output holds it, and returns the length of r. A gcd is made monic.
pub(crate) fn extended<W: Word>(
    ring: &Ring<'_, W>,
    [r, s, t]: [&mut [W]; 3],
    a: &[W],
    b: &[W],
    stop: Stop,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let swapped = match stop {
        Stop::Below(bound) if a.len() <= bound => true,
        Stop::Below(bound) if b.len() <= bound => false,
        _ => a.len() < b.len(),
    };
    let pair = if swapped { [b, a] } else { [a, b] };
    let (bound, row) = if let Stop::Below(bound) = stop { (bound, 1) } else { (0, 0) };
    let scratch = &mut scratch.nested();
    let (mut pair, mut quotient) = (pair, None);
    if pair[1].len() > bound
        && choose_start(ring.room(scratch), pair.map(<[W]>::len)).taken() == StartRoute::Division
    {
        let (digits, rest) =
            (scratch.take(pair[0].len() + 1 - pair[1].len())?, scratch.take(pair[1].len() - 1)?);
        divrem(ring, Some(digits), Some(rest), pair[0], pair[1], scratch)?;
        (pair, quotient) = ([pair[1], trim(rest)], Some(&*digits));
    }
    let loss = if pair[1].len() > bound { pair[0].len() - 1 - bound } else { 0 };
    let mut matrix = Matrix::new(loss, scratch)?;
    let mut remainder = pair[row];
    if pair[1].len() > bound {
        cofactors(ring, &mut matrix, [WantedRows::First, WantedRows::Second][row], pair, loss, scratch)?;
        let terms = scratch.take(if row == 1 { bound } else { pair[0].len() - matrix.degree })?;
        matrix.apply_row(ring, terms, row, pair, scratch)?;
        remainder = trim(terms);
    }
    let scale = match (stop, remainder.last()) {
        (Stop::AtGcd, Some(&leading)) => ring.scalars().inverse(leading)?,
        (Stop::AtGcd, None) => W::ZERO,
        (Stop::Below(_), _) => W::ONE,
    };
    mul(ring, r, remainder, &[scale], scratch)?;
    for entry in &mut matrix.entries[2 * row..][..2] {
        ring.rows().scale(&mut entry[..=matrix.degree], scale)?;
    }
    // After a division, the cofactors are those of b and of a − q·b.
    let mut found = [matrix.entry(2 * row), matrix.entry(2 * row + 1)];
    if quotient.is_some() {
        found.reverse();
    }
    let (of_longer, of_shorter) = if swapped { (t, s) } else { (s, t) };
    copy_padded(of_longer, found[0]);
    copy_padded(of_shorter, found[1]);
    if let Some(quotient) = quotient {
        window(ring, of_shorter, Mode::Subtract, quotient, found[0], 0, scratch)?;
    }
    Ok(remainder.len())
}

/// For the longer input.
pub(crate) const INVERSE_MOD: Footprint = Footprint::words(1).and(EXTENDED);

/// `f` is not zero.
pub(crate) fn inverse_mod<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    f: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    let remainder = scratch.take(a.len().min(f.len() - 1))?;
    divrem(ring, None, Some(remainder), a, f, scratch)?;
    let reduced = trim(remainder);
    if let [constant] = *reduced {
        copy_padded(out, &[ring.scalars().inverse(constant)?]);
        return Ok(());
    }
    let gcd_len = extended(ring, [&mut [], out, &mut []], reduced, f, Stop::AtGcd, scratch)?;
    ensure(gcd_len == 1, Error::NotInvertible)
}
