//! The Euclid family. Inputs are trimmed, in any order of size.
//!
//! Start with `monic_gcd` here: it runs `half_gcd` on long inputs and `classical` on short ones.

mod classical;
mod half_gcd;
mod matrix;
pub(crate) mod recurrence;
mod resultant;

use self::classical::{Goal, euclid};
use self::half_gcd::{HALF_GCD, half_gcd, matrix_plan};
use self::matrix::{Matrix, Rows};
use self::resultant::Trace;
use crate::algorithms::arrays::{derivative, make_monic};
use crate::algorithms::division::divide;
use crate::algorithms::product::{mul, window};
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::shape::FOR_SPEED;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::{BINARY_TERMS, binary_gcd};
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the longer input: four remainders, or a division's results and a matrix, and the half-gcd.
pub(crate) const EUCLID: Footprint = Footprint::words(8).and(HALF_GCD);

/// An input that is longer than the other by more than this is divided by it first. From there on only the shorter
/// length counts in [`EUCLID`].
pub(crate) const BALANCED: usize = 8;

/// Whether to start with a plain division. For long inputs it costs next to nothing, and may settle everything.
fn divides_first<W: Word>(ring: &Ring<'_, W>, [a, b]: [usize; 2]) -> bool {
    a > ring.thresholds.gcd || a > b + BALANCED
}

fn longer_first<'a, W>(a: &'a [W], b: &'a [W]) -> ([&'a [W]; 2], bool) {
    if a.len() < b.len() { ([b, a], true) } else { ([a, b], false) }
}

/// The monic gcd. The first of `pair` is the longer, and neither is zero.
fn monic_gcd<'s, W: Word>(
    ring: &Ring<'_, W>,
    pair: [&[W]; 2],
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'s>,
) -> Result<&'s mut [W]> {
    let room = pair[1].len();
    if !divides_first(ring, pair.map(<[W]>::len)) {
        let gcd = scratch.take(room)?;
        return euclid(ring, pair, pair[0].len() - 1, Goal::Gcd(gcd), trace, scratch)
            .map(|len| &mut gcd[..len]);
    }
    let (mut current, mut next) =
        ([scratch.take(room)?, scratch.take(room)?], [scratch.take(room)?, scratch.take(room)?]);
    let (mut lens, mut round) = (pair.map(<[W]>::len), 0);
    while lens[1] > 0 && divides_first(ring, lens) {
        let pair = if round == 0 { pair } else { [&current[0][..lens[0]], &current[1][..lens[1]]] };
        let (loss, scratch) = (1 << ((lens[0] - 1) / 2).ilog2(), &mut scratch.nested());
        let len = if round < 2 || lens[1] + loss < lens[0] || lens[0] <= ring.thresholds.gcd {
            divide(ring, None, Some(&mut next[1][..lens[1]]), pair[0], pair[1], scratch)?;
            next[0][..lens[1]].copy_from_slice(pair[1]);
            if let Some(trace) = trace {
                trace.divide(ring.modulus, lens[0] - lens[1], [pair[1][lens[1] - 1], W::ONE]);
            }
            lens[1]
        } else {
            let mut matrix = Matrix::new(loss, scratch)?;
            half_gcd(ring, &mut matrix, Rows::Both, &pair, loss, trace, scratch)?;
            let plan = matrix_plan(ring, matrix.degree, 2 * loss - matrix.degree)?;
            let (len, spectra) = (lens[0] - matrix.degree, matrix.transform(plan, scratch)?);
            matrix.apply(ring, spectra, next.each_mut().map(|out| &mut out[..len]), pair, 0, scratch)?;
            len
        };
        core::mem::swap(&mut current, &mut next);
        (lens, round) = ([len, trim(&current[1][..len]).len()], round + 1);
    }
    let [a, b] = current;
    if lens[1] > 0 {
        return monic_gcd(ring, [&a[..lens[0]], &b[..lens[1]]], trace, scratch);
    }
    make_monic(ring, &mut a[..lens[0]]).map(|()| &mut a[..lens[0]])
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
    if FOR_SPEED && ring.is_binary() && pair[0].len() <= BINARY_TERMS {
        let gcd = scratch.take(pair[1].len())?;
        let len = binary_gcd(gcd, pair[0], pair[1]);
        return Ok(&mut gcd[..len]);
    }
    if FOR_SPEED && ring.is_prime && pair[0].len() <= ring.kernels.tiny_gcd_len() {
        let gcd = scratch.take(pair[1].len())?;
        let len = ring.kernels.tiny_gcd(gcd, pair[0], pair[1]);
        if len == 1 {
            gcd[0] = W::ONE;
        }
        return make_monic(ring, &mut gcd[..len]).map(|()| &mut gcd[..len]);
    }
    monic_gcd(ring, pair, &mut None, scratch)
}

pub(crate) fn resultant<W: Word>(
    ring: &Ring<'_, W>,
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<W> {
    let (pair, swapped) = longer_first(a, b);
    if pair[1].is_empty() {
        return Ok(W::ZERO);
    }
    let sign =
        if swapped && (a.len() | b.len()).is_multiple_of(2) { ring.modulus.neg(W::ONE) } else { W::ONE };
    let mut trace = Some(Trace::new(pair[0].len() - 1, sign));
    monic_gcd(ring, pair, &mut trace, scratch)?;
    trace.map_or(Ok(W::ZERO), |trace| trace.resultant(ring.modulus))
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
    let (pair, swapped) = match stop {
        Stop::Below(bound) if a.len() <= bound => ([b, a], true),
        Stop::Below(bound) if b.len() <= bound => ([a, b], false),
        _ => longer_first(a, b),
    };
    let (bound, row) = if let Stop::Below(bound) = stop { (bound, 1) } else { (0, 0) };
    let scratch = &mut scratch.nested();
    let (mut pair, mut quotient) = (pair, None);
    if pair[1].len() > bound && divides_first(ring, pair.map(<[W]>::len)) {
        let (digits, rest) =
            (scratch.take(pair[0].len() + 1 - pair[1].len())?, scratch.take(pair[1].len() - 1)?);
        divide(ring, Some(digits), Some(rest), pair[0], pair[1], scratch)?;
        (pair, quotient) = ([pair[1], trim(rest)], Some(&*digits));
    }
    let loss = if pair[1].len() > bound { pair[0].len() - 1 - bound } else { 0 };
    let (mut matrix, mut remainder) = (Matrix::new(loss, scratch)?, pair[row]);
    if pair[1].len() > bound {
        half_gcd(ring, &mut matrix, [Rows::First, Rows::Second][row], &pair, loss, &mut None, scratch)?;
        let terms = scratch.take(if row == 1 { bound } else { pair[0].len() - matrix.degree })?;
        matrix.apply_row(ring, terms, row, pair, 0, scratch)?;
        remainder = trim(terms);
    }
    let scale = match (stop, remainder.last()) {
        (Stop::AtGcd, Some(&leading)) => ring.modulus.inverse(leading)?,
        (Stop::AtGcd, None) => W::ZERO,
        (Stop::Below(_), _) => W::ONE,
    };
    mul(ring, r, remainder, &[scale], scratch)?;
    for entry in &mut matrix.entries[2 * row..][..2] {
        ring.kernels.scale(&mut entry[..=matrix.degree], scale);
    }
    // After a division, the cofactors are those of b and of a − q·b.
    let cofactor = |column: bool| matrix.entry(2 * row + usize::from(column != quotient.is_some()));
    let (of_longer, of_shorter) = if swapped { (t, s) } else { (s, t) };
    copy_padded(of_longer, cofactor(false));
    copy_padded(of_shorter, cofactor(true));
    if let Some(quotient) = quotient {
        window(ring, of_shorter, Mode::Subtract, quotient, cofactor(false), 0, scratch)?;
    }
    Ok(remainder.len())
}

/// For the longer input.
pub(crate) const INVERSE_MOD: Footprint = Footprint::words(1).and(EUCLID);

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
    divide(ring, None, Some(remainder), a, f, scratch)?;
    let reduced = trim(remainder);
    if let [constant] = *reduced {
        copy_padded(out, &[ring.modulus.inverse(constant)?]);
        return Ok(());
    }
    let gcd_len = extended(ring, [&mut [], out, &mut []], reduced, f, Stop::AtGcd, scratch)?;
    ensure(gcd_len == 1, Error::NotInvertible)
}

/// For the polynomial's length.
pub(crate) const DISCRIMINANT: Footprint = Footprint::words(1).and(EUCLID);

/// The resultant of f and f′, where f′ counts as having one degree less than f, over f's leading coefficient.
///
/// Where f′ loses k degrees, that coefficient c need not be a unit, so the division is done in Sylvester's matrix, whose
/// first column is c·(1, n). Since n·c vanishes, its two minors are multiples of the resultant with the shorter f′: by
/// c^(k − 1), and by (−b)^k over the leading coefficient of f′, where b is the coefficient after c.
pub(crate) fn discriminant<W: Word>(ring: &Ring<'_, W>, f: &[W], scratch: &mut Scratch<'_>) -> Result<W> {
    let modulus = ring.modulus;
    let degree = f.len().saturating_sub(1);
    if degree <= 1 {
        return Ok(W::from(degree as u32));
    }
    let slope = scratch.take(degree)?;
    derivative(ring, slope, f);
    let slope = trim(slope);
    let Some(&slope_leading) = slope.last() else { return Ok(W::ZERO) };
    let scale = match (degree - slope.len()) as u64 {
        0 => modulus.inverse(f[degree])?,
        lost => {
            let first_minor = modulus.pow(f[degree], lost - 1);
            let second_minor =
                modulus.mul(modulus.pow(modulus.neg(f[degree - 1]), lost), modulus.inverse(slope_leading)?);
            modulus.add(first_minor, modulus.mul(modulus.reduce(degree as u64), second_minor))
        }
    };
    let value = modulus.mul(scale, resultant(ring, f, slope, scratch)?);
    Ok(if degree % 4 < 2 { value } else { modulus.neg(value) })
}
