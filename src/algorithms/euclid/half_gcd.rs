//! The half-gcd: the first quotients depend only on the top terms.

use super::classical::{Goal, euclid};
use super::matrix::{Matrix, Rows, Spectra};
use super::trace::Trace;
use crate::algorithms::division::divrem;
use crate::algorithms::product::{PRODUCT, window};
use crate::base::FOR_SPEED;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::{Plan, Spectrum};

/// For the degrees to lose. Each level holds two remainders, a matrix and four spectra, and the levels halve.
pub(super) const HALF_GCD: Footprint =
    Footprint::words(12).and(Footprint::spectra(8)).and(PRODUCT).and(Footprint::fixed(1024));

/// False in a build for size on bare metal. There the recursion would take a seventh of a program's code, and pay only on
/// more terms than the memory holds.
pub(super) const RECURSES: bool = FOR_SPEED || !cfg!(target_os = "none");

/// The plan for products of a matrix of degree `first` by terms of degree `second`, unless schoolbook is faster.
pub(super) fn matrix_plan<'a, W: Word>(
    ring: &'a Ring<'a, W>,
    first: usize,
    second: usize,
) -> Result<Option<Plan<'a, W>>> {
    let degree = first + second;
    // Eight products share twelve transforms.
    if ring.prefers_schoolbook(2 * first, second, degree) {
        return Ok(None);
    }
    ring.wrapping_plan(degree, degree + 1, 2 * (first + 1)).map(Some)
}

/// Sets `matrix`, the identity, to that of all the divisions whose divisor has degree at least deg a − `loss`.
/// Its degree is then deg a less the last divisor's. `a` is trimmed, `b` no longer, and `loss` ≤ deg a.
/// Only its `rows` are sure to be right.
pub(super) fn half_gcd<W: Word>(
    ring: &Ring<'_, W>,
    matrix: &mut Matrix<'_, W>,
    rows: Rows,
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
    if !RECURSES || loss <= ring.thresholds.half_gcd {
        return classical(ring, matrix, pair, loss, trace, scratch);
    }
    half_gcd(ring, matrix, Rows::Both, pair, loss.next_power_of_two() / 2, trace, scratch)?;

    // The work is in functions of its own, to keep the recursion's frames small.
    let scratch = &mut scratch.nested();
    match &mut second_half(ring, matrix, pair, loss, trace, scratch) {
        Ok(Some(SecondHalf { spectra, pair, later })) => {
            half_gcd(ring, later, rows, pair, loss - matrix.degree, trace, scratch)?;
            join(ring, matrix, (spectra, later), rows, loss, scratch)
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

/// Puts the second half's matrix before the first's. The plan is found again, since it would fill a sixth of each frame.
#[inline(never)]
fn join<W: Word>(
    ring: &Ring<'_, W>,
    matrix: &mut Matrix<'_, W>,
    (entries, later): (&Spectrum, &Matrix<'_, W>),
    rows: Rows,
    loss: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    match matrix_plan(ring, matrix.degree, loss - matrix.degree)? {
        Some(plan) => matrix.prepend_by_spectra(ring, Spectra { plan, entries }, later, rows, scratch),
        None => matrix.prepend_by_windows(ring, later, rows, scratch),
    }
}

/// The first half's spectra, the top terms of its remainders, and the matrix to fill.
struct SecondHalf<'a, W> {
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
    let normal = matrix.degree == loss.next_power_of_two() / 2;
    let start = (degree + matrix.degree).saturating_sub(2 * loss);
    let len = a.len() - matrix.degree - start;
    let (c, d) = (scratch.take(len)?, scratch.take(len)?);
    let plan = |matrix: &Matrix<'_, W>| matrix_plan(ring, matrix.degree, loss - matrix.degree);
    let mut spectra = None;
    if normal {
        spectra = matrix.transform(plan(matrix)?, scratch)?;
        matrix.apply(ring, spectra, [c, d], [a, b], start, scratch)?;
    } else {
        let work = &mut scratch.nested();
        matrix.apply(ring, matrix.transform(plan(matrix)?, work)?, [c, d], [a, b], start, work)?;
    }
    let d = trim(d);
    if d.is_empty() || start + d.len() + loss <= degree {
        return Ok(None);
    }
    // After an early stop the next quotient is long. Taking it here keeps the second half within half the loss.
    let pair = if normal { [c, d] } else { [d, divide_in_place(ring, c, d, Some(matrix), trace, scratch)?] };
    if !normal {
        spectra = matrix.transform(plan(matrix)?, scratch)?;
    }
    let spectra = spectra.map_or(&[][..], |spectra| spectra.entries);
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
    divrem(ring, Some(quotient), None, dividend, divisor, scratch)?;
    Trace::record_division(trace, ring.modulus, dividend.len(), divisor);
    let remainder = &mut dividend[..divisor.len() - 1];
    window(ring, remainder, Mode::Subtract, quotient, divisor, 0, scratch)?;
    cofactors.map_or(Ok(()), |matrix| matrix.push_quotient(ring, quotient, scratch))?;
    Ok(remainder)
}
