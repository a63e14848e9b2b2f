//! The half-gcd: the first quotients depend only on the top terms.

use core::ops::Range;

use super::classical::{Goal, euclid};
use super::matrix::{Matrix, Spectra};
use super::resultant::Trace;
use crate::algorithms::division::divide;
use crate::algorithms::product::PRODUCT;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, trim};
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::Plan;

/// For the length of `a`. Each level holds two remainders, a matrix and four spectra, and the levels halve.
pub(super) const HALF_GCD: Footprint =
    Footprint::words(12).and(Footprint::spectra(8)).and(PRODUCT).and(Footprint::fixed(1024));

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
    (matrix, rows): (&mut Matrix<'_, W>, Range<usize>),
    [a, b]: [&[W]; 2],
    loss: usize,
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let skipped = (a.len() - 1).saturating_sub(2 * loss);
    let (a, b) = (&a[skipped..], trim(clip(b, skipped, b.len())));
    let degree = a.len() - 1;
    if b.len() + loss <= degree {
        return Ok(());
    }
    if loss <= ring.thresholds.half_gcd {
        return euclid(ring, [a, b], loss, Goal::Matrix(matrix), trace, scratch).map(drop);
    }
    half_gcd(ring, (matrix, 0..2), [a, b], loss.next_power_of_two() / 2, trace, scratch)?;

    // The work is in functions of its own, to keep the recursion's frames small.
    let scratch = &mut scratch.nested();
    match &mut second_half(ring, matrix, [a, b], loss, trace, scratch) {
        Ok(Some(SecondHalf { spectra, pair, later })) => {
            half_gcd(ring, (later, rows.clone()), *pair, loss - matrix.degree, trace, scratch)?;
            matrix.prepend(ring, spectra, later, rows, scratch)
        }
        Ok(None) => Ok(()),
        Err(error) => Err(*error),
    }
}

/// The first half's spectra, the top terms of its remainders, and the matrix to fill.
struct SecondHalf<'a, W> {
    spectra: Option<Spectra<'a, W>>,
    pair: [&'a [W]; 2],
    later: Matrix<'a, W>,
}

/// What follows the first half, unless the next remainder is too short already.
#[inline(never)]
fn second_half<'a, W: Word>(
    ring: &'a Ring<'a, W>,
    matrix: &mut Matrix<'_, W>,
    [a, b]: [&[W]; 2],
    loss: usize,
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'a>,
) -> Result<Option<SecondHalf<'a, W>>> {
    let (degree, normal) = (a.len() - 1, matrix.degree == loss.next_power_of_two() / 2);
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
    let pair = if normal { [c, d] } else { [d, divide_once(ring, matrix, c, d, trace, scratch)?] };
    if !normal {
        spectra = matrix.transform(plan(matrix)?, scratch)?;
    }
    Ok(Some(SecondHalf { spectra, pair, later: Matrix::new(loss - matrix.degree, scratch)? }))
}

/// Replaces `dividend` by its remainder, and appends the quotient to `matrix`.
fn divide_once<'c, W: Word>(
    ring: &Ring<'_, W>,
    matrix: &mut Matrix<'_, W>,
    dividend: &'c mut [W],
    divisor: &[W],
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'_>,
) -> Result<&'c mut [W]> {
    let scratch = &mut scratch.nested();
    let (copy, quotient) = (scratch.copy(dividend)?, scratch.take(dividend.len() + 1 - divisor.len())?);
    let remainder = &mut dividend[..divisor.len() - 1];
    divide(ring, Some(quotient), Some(remainder), copy, divisor, scratch)?;
    if let Some(trace) = trace {
        trace.divide(ring.modulus, quotient.len() - 1, [divisor[divisor.len() - 1], W::ONE]);
    }
    matrix.push_quotient(ring, quotient, scratch)?;
    Ok(remainder)
}
