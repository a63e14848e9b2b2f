//! The shortest linear recurrence of a sequence, as Dornstetter (1987) reads Berlekamp and Massey's algorithm.
//!
//! f annihilates n terms when f times their reversal is, modulo x^n, of lower degree than f. The least such f is the
//! first cofactor in Euclid's algorithm that is longer than its remainder: that of the first remainder of degree
//! below n/2, or else the next.

use super::extended::{EXTENDED, cofactors};
use super::matrix::{Matrix, WantedRows};
use super::remainders::ROUNDS;
use crate::algorithms::arrays::make_monic;
use crate::algorithms::division::divrem;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the sequence's length plus one.
pub(crate) const ANY_RECURRENCE: Footprint = Footprint::words(2).and(EXTENDED);
/// Its matrix is only half as long.
pub(crate) const SHORT_RECURRENCE: Footprint = ANY_RECURRENCE.if_scarce(Footprint::words(4).and(ROUNDS));

/// The degrees that a recurrence may have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Degree {
    Any,
    /// Up to half the sequence's length, where it is unique. A higher one is an error.
    UpToHalf,
}

/// The monic recurrence.
pub(crate) fn shortest_recurrence<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    sequence: &[W],
    allowed: Degree,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = sequence.len();
    let scratch = &mut scratch.nested();
    let power = scratch.padded(&[], len + 1)?;
    let reversed = trim(scratch.reversed(sequence)?);
    power[len] = W::ONE;
    let pair = [&*power, reversed];
    let (degree, rows) =
        if allowed == Degree::Any { (len, WantedRows::Both) } else { (len / 2, WantedRows::Second) };
    let mut matrix = Matrix::new(degree, scratch)?;
    cofactors(ring, &mut matrix, rows, pair, len / 2, scratch)?;
    let remainder = scratch.take(len - len / 2)?;
    matrix.apply_row(ring, remainder, 1, pair, scratch)?;
    let remainder = trim(remainder);
    if remainder.len() > matrix.degree {
        ensure(allowed == Degree::Any, Error::Domain)?;
        let before = scratch.take(len + 1 - matrix.degree)?;
        matrix.apply_row(ring, before, 0, pair, scratch)?;
        let quotient = scratch.take(before.len() + 1 - remainder.len())?;
        divrem(ring, Some(quotient), None, before, remainder, scratch)?;
        matrix.push_quotient(ring, quotient, scratch)?;
    }
    copy_padded(out, matrix.entry(3));
    make_monic(ring, &mut out[..=matrix.degree])
}
