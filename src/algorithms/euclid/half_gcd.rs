//! The half-gcd: the first quotients depend only on the top terms.

use super::classical::{Goal, euclid};
use super::matrix::{Matrix, WantedRows};
use super::trace::Trace;
use crate::algorithms::division::divrem_in_place;
use crate::algorithms::product::PRODUCT;
use crate::algorithms::product::prepared::Spectra;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, trim};
use crate::base::word::Word;
use crate::base::{FOR_SPEED, SMALLEST};
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::Spectrum;

/// For the degrees to lose. Each level holds two remainders, a matrix and four spectra, and the levels halve.
pub(super) const HALF_GCD: Footprint =
    Footprint::words(12).and(Footprint::spectra(8)).and(PRODUCT).and(Footprint::fixed(1024)).optional();

/// False in a build for size on bare metal. There the recursion would take a seventh of a program's code, and pay only on
/// more terms than the memory holds.
pub(super) const RECURSES: bool = FOR_SPEED || !SMALLEST && !cfg!(target_os = "none");

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Classical,
    Halves,
}

#[inline(always)]
fn choose<W: Word>(ring: &Ring<'_, W>, loss: usize) -> Route {
    if !RECURSES || loss <= ring.thresholds.half_gcd { Route::Classical } else { Route::Halves }
}

/// The degrees that the first half loses.
fn first_loss(loss: usize) -> usize {
    loss.next_power_of_two() / 2
}

/// Sets `matrix`, the identity, to that of all the divisions whose divisor has degree at least deg a − `loss`.
/// Its degree is then deg a less the last divisor's. `a` is trimmed, `b` no longer, and `loss` ≤ deg a.
/// Only its `rows` are sure to be right.
pub(super) fn half_gcd<W: Word>(
    ring: &Ring<'_, W>,
    matrix: &mut Matrix<'_, W>,
    rows: WantedRows,
    &[a, b]: &[&[W]; 2],
    loss: usize,
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let skipped = (a.len() - 1).saturating_sub(2 * loss);
    let pair = &[&a[skipped..], trim(clip(b, skipped, b.len()))];
    if pair[1].len() + loss < pair[0].len() {
        return Ok(());
    }
    if let Route::Classical = choose(ring, loss).taken() {
        return classical(ring, matrix, pair, loss, trace, scratch);
    }
    half_gcd(ring, matrix, WantedRows::Both, pair, first_loss(loss), trace, scratch)?;

    // The work is in functions of its own, to keep the recursion's frames small.
    let scratch = &mut scratch.nested();
    match &mut second_half(ring, matrix, pair, loss, trace, scratch) {
        Ok(Some(SecondHalf { spectra, pair, later })) => {
            half_gcd(ring, later, rows, pair, loss - matrix.degree, trace, scratch)?;
            join(ring, matrix, spectra, later, rows, loss, scratch)
        }
        Ok(None) => Ok(()),
        Err(error) => Err(*error),
    }
}

#[inline(never)]
fn classical<W: Word>(
    ring: &Ring<'_, W>,
    matrix: &mut Matrix<'_, W>,
    pair: &[&[W]; 2],
    loss: usize,
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    euclid(ring, *pair, loss, Goal::Matrix(matrix), trace, scratch).map(drop)
}

/// Puts the second half's matrix before the first's, whose spectra are in `data`. Their plan is found again, since keeping it
/// would make each frame of the recursion a sixth larger.
#[inline(never)]
fn join<W: Word>(
    ring: &Ring<'_, W>,
    matrix: &mut Matrix<'_, W>,
    data: &Spectrum,
    later: &Matrix<'_, W>,
    rows: WantedRows,
    loss: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let spectra = matrix.plan(ring, loss - matrix.degree)?.map(|plan| Spectra { plan, data });
    matrix.prepend(ring, spectra, later, rows, scratch)
}

/// The first half's spectra, the top terms of its remainders, and the matrix to fill.
struct SecondHalf<'a, W: Word> {
    spectra: &'a Spectrum,
    pair: [&'a [W]; 2],
    later: Matrix<'a, W>,
}

/// What follows the first half, unless the next remainder is too short already.
#[inline(never)]
fn second_half<'a, W: Word>(
    ring: &'a Ring<'a, W>,
    matrix: &mut Matrix<'_, W>,
    &[a, b]: &[&[W]; 2],
    loss: usize,
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'a>,
) -> Result<Option<SecondHalf<'a, W>>> {
    let degree = a.len() - 1;
    let start = (degree + matrix.degree).saturating_sub(2 * loss);
    let len = a.len() - matrix.degree - start;
    let [c, d] = [scratch.take(len)?, scratch.take(len)?];
    // A first half that lost all its degrees has its final matrix, whose spectra then serve twice.
    let is_final = matrix.degree == first_loss(loss);
    let mut spectra = None;
    if is_final {
        spectra = matrix.transform(ring, loss - matrix.degree, scratch)?;
        matrix.prepared(ring, spectra).apply([c, d], [a, b], start, scratch)?;
    } else {
        let work = &mut scratch.nested();
        matrix.prepared(ring, matrix.transform(ring, loss - matrix.degree, work)?).apply(
            [c, d],
            [a, b],
            start,
            work,
        )?;
    }
    let d = trim(d);
    if d.is_empty() || start + d.len() + loss <= degree {
        return Ok(None);
    }
    // Otherwise the next quotient is long. Taking it here keeps the second half within half the loss.
    let pair =
        if is_final { [c, d] } else { [d, divide_in_place(ring, c, d, Some(matrix), trace, scratch)?] };
    if !is_final {
        spectra = matrix.transform(ring, loss - matrix.degree, scratch)?;
    }
    let spectra = spectra.map_or(&[][..], |spectra| spectra.data);
    Ok(Some(SecondHalf { spectra, pair, later: Matrix::new(loss - matrix.degree, scratch)? }))
}

/// Replaces `dividend` by its remainder, and appends the quotient to `cofactors`.
pub(super) fn divide_in_place<'c, W: Word>(
    ring: &Ring<'_, W>,
    dividend: &'c mut [W],
    divisor: &[W],
    cofactors: Option<&mut Matrix<'_, W>>,
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'_>,
) -> Result<&'c mut [W]> {
    let scratch = &mut scratch.nested();
    let quotient = scratch.take(dividend.len() + 1 - divisor.len())?;
    divrem_in_place(ring, quotient, dividend, divisor, scratch)?;
    Trace::record_division(trace, ring.scalars(), dividend.len(), divisor);
    let remainder = &mut dividend[..divisor.len() - 1];

    cofactors.map_or(Ok(()), |matrix| matrix.push_quotient(ring, quotient, scratch))?;
    Ok(remainder)
}
