//! The extended algorithm: a remainder with its cofactors, and inverses modulo a polynomial. Start with [`extended`].

use super::half_gcd::{HALF_GCD, RECURSES, half_gcd};
use super::matrix::{Matrix, Rows};
use super::remainders::Remainders;
use super::{BALANCED, EUCLID, longer_first};
use crate::algorithms::binary::{self, Binary};
use crate::algorithms::division::divrem;
use crate::algorithms::product::{mul, window};
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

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

pub(crate) fn choose<W: Word>(ring: &Ring<'_, W>, len: usize, loss: usize, scratch: &Scratch<'_>) -> Route {
    if binary::serves(ring, len, binary::ARRAYS, scratch) {
        Route::Packed
    } else if (RECURSES || loss <= ring.thresholds.gcd) && ring.affords(HALF_GCD, loss, scratch) {
        Route::HalfGcd
    } else {
        Route::Rounds
    }
}

/// [`half_gcd`] in any scratch that holds three arrays of the first's length.
pub(super) fn cofactors<W: Word>(
    ring: &Ring<'_, W>,
    matrix: &mut Matrix<'_, W>,
    rows: Rows,
    pair: [&[W]; 2],
    loss: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    match choose(ring, pair[0].len(), loss, scratch) {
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

/// Whether to start with a plain division. For long inputs it costs next to nothing, and may settle everything. Its
/// results take an array more, which tight scratch has only if the rest of the work is much shorter.
fn divides_first<W: Word>(ring: &Ring<'_, W>, [a, b]: [usize; 2], scratch: &Scratch<'_>) -> bool {
    (a > ring.thresholds.gcd || a > b + BALANCED) && (a > 2 * b || ring.affords(EUCLID, a, scratch))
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
    if pair[1].len() > bound && divides_first(ring, pair.map(<[W]>::len), scratch) {
        let (digits, rest) =
            (scratch.take(pair[0].len() + 1 - pair[1].len())?, scratch.take(pair[1].len() - 1)?);
        divrem(ring, Some(digits), Some(rest), pair[0], pair[1], scratch)?;
        (pair, quotient) = ([pair[1], trim(rest)], Some(&*digits));
    }
    let loss = if pair[1].len() > bound { pair[0].len() - 1 - bound } else { 0 };
    let mut matrix = Matrix::new(loss, scratch)?;
    let mut remainder = pair[row];
    if pair[1].len() > bound {
        cofactors(ring, &mut matrix, [Rows::First, Rows::Second][row], pair, loss, scratch)?;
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
        ring.rows().scale(&mut entry[..=matrix.degree], scale)?;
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
    divrem(ring, None, Some(remainder), a, f, scratch)?;
    let reduced = trim(remainder);
    if let [constant] = *reduced {
        copy_padded(out, &[ring.modulus.inverse(constant)?]);
        return Ok(());
    }
    let gcd_len = extended(ring, [&mut [], out, &mut []], reduced, f, Stop::AtGcd, scratch)?;
    ensure(gcd_len == 1, Error::NotInvertible)
}
