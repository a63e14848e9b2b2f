//! Euclid's algorithm for short inputs. It scales the rows instead of dividing, and inverts once at the end.

use super::matrix::Matrix;
use super::resultant::Trace;
use crate::error::Result;
use crate::ring::Ring;
use crate::scratch::Scratch;
use crate::simd::MAX_LANES;
use crate::slices::{copy_padded, trim};
use crate::vector::Elimination;
use crate::word::Word;

/// `scale` times a remainder and its two cofactors. Each array starts with a zero at degree −1.
struct Row<'a, W> {
    arrays: [&'a mut [W]; 3],
    len: usize,
    scale: W,
}

impl<'a, W: Word> Row<'a, W> {
    fn new(remainder: &[W], room: [usize; 2], scratch: &mut Scratch<'a>) -> Result<Self> {
        let mut array = |len: usize| scratch.padded(&[], 1 + len + MAX_LANES);
        let arrays = [array(room[0])?, array(room[1])?, array(room[1])?];
        arrays[0][1..=remainder.len()].copy_from_slice(remainder);
        Ok(Self { arrays, len: remainder.len(), scale: W::ONE })
    }

    /// Reduces this row by `divisor`. Only the remainder's terms from `floor` up, and `cofactor_len` terms of
    /// each cofactor, are computed.
    fn reduce(&mut self, ring: &Ring<'_, W>, divisor: &Self, floor: usize, cofactor_len: usize) {
        let (modulus, lanes) = (ring.modulus, ring.kernels.lanes());
        let (leading, second) = (divisor.arrays[0][divisor.len], divisor.arrays[0][divisor.len - 1]);
        while self.len >= divisor.len {
            let (top, next) = (self.arrays[0][self.len], self.arrays[0][self.len - 1]);
            let (step, terms) = if self.len == divisor.len {
                (Elimination { keep: leading, low: modulus.neg(top), high: W::ZERO }, 1)
            } else {
                let low = modulus.sub(modulus.mul(top, second), modulus.mul(next, leading));
                (
                    Elimination {
                        keep: modulus.mul(leading, leading),
                        low,
                        high: modulus.mul(modulus.neg(top), leading),
                    },
                    2,
                )
            };
            let shift = self.len + 1 - terms - divisor.len;
            // Whole vectors: the terms above are zero, and those below the floor do not matter.
            let whole = |len: usize| (len.saturating_sub(shift) + lanes - 1) & !(lanes - 1);
            let from = floor.saturating_sub(shift) & !(lanes - 1);
            let [remainder, s, t] = &mut self.arrays;
            if shift > 0 {
                for (array, len) in
                    [(&mut *remainder, shift), (s, shift.min(cofactor_len)), (t, shift.min(cofactor_len))]
                {
                    ring.kernels.scale(&mut array[1..][..len], step.keep);
                }
            }
            let cofactors = 1 + shift.min(cofactor_len)..1 + shift.min(cofactor_len) + whole(cofactor_len);
            let rows = &mut [
                (&mut remainder[1 + shift..][from..whole(self.len)], &divisor.arrays[0][from..]),
                (&mut s[cofactors.clone()], &*divisor.arrays[1]),
                (&mut t[cofactors], &*divisor.arrays[2]),
            ];
            ring.kernels.eliminate(step, rows);
            (self.len, self.scale) = (self.len - terms, modulus.mul(self.scale, step.keep));
        }
        self.len = trim(&self.arrays[0][1..=self.len]).len();
    }
}

/// The last two rows, once no more than `loss` degrees of `a` can be lost, and the inverses of their scales.
fn run<'a, W: Word>(
    ring: &Ring<'_, W>,
    [a, b]: [&[W]; 2],
    loss: usize,
    cofactors: bool,
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'a>,
) -> Result<[Row<'a, W>; 2]> {
    let (degree, modulus) = (a.len() - 1, ring.modulus);
    let room = [a.len(), if cofactors { loss + 1 } else { 0 }];
    let (mut previous, mut current) = (Row::new(a, room, scratch)?, Row::new(b, room, scratch)?);
    (previous.arrays[1][1], current.arrays[2][1]) = (W::ONE, W::ONE);
    while current.len + loss > degree {
        let lost = a.len() - current.len;
        if let Some(trace) = trace {
            trace.divide(modulus, previous.len - current.len, current.arrays[0][current.len], current.scale);
        }
        previous.reduce(
            ring,
            &current,
            (degree + lost).saturating_sub(2 * loss),
            if cofactors { lost + 1 } else { 0 },
        );
        core::mem::swap(&mut previous, &mut current);
    }
    // Every leading coefficient that was divided by is a factor of one of the scales.
    let inverse = modulus.inverse(modulus.mul(previous.scale, current.scale))?;
    (previous.scale, current.scale) =
        (modulus.mul(inverse, current.scale), modulus.mul(inverse, previous.scale));
    Ok([previous, current])
}

/// As `half_gcd`.
pub(super) fn half_gcd<W: Word>(
    ring: &Ring<'_, W>,
    matrix: &mut Matrix<'_, W>,
    pair: [&[W]; 2],
    loss: usize,
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let rows = run(ring, pair, loss, true, trace, &mut scratch.nested())?;
    matrix.degree = pair[0].len() - rows[0].len;
    for (index, entry) in matrix.entries.iter_mut().enumerate() {
        let (row, entry) = (&rows[index / 2], &mut entry[..=matrix.degree]);
        copy_padded(entry, &row.arrays[1 + index % 2][1..]);
        ring.kernels.scale(entry, row.scale);
    }
    Ok(())
}

/// The last non-zero remainder, times a unit. `b` is no longer than `a`, which is not zero.
pub(super) fn last_remainder<'a, W: Word>(
    ring: &Ring<'_, W>,
    pair: [&[W]; 2],
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'a>,
) -> Result<&'a mut [W]> {
    let [Row { arrays: [remainder, ..], len, .. }, _] =
        run(ring, pair, pair[0].len() - 1, false, trace, scratch)?;
    Ok(&mut remainder[1..=len])
}
