//! Euclid's algorithm for short inputs. It scales the rows instead of dividing, and inverts once at the end.

use super::matrix::Matrix;
use super::trace::Trace;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::{LINE, Scratch};
use crate::base::word::Word;
use crate::kernels::residues::{Elimination, Eliminator, Kernels, Steps};
use crate::modular::montgomery::Montgomery;
use crate::ring::Ring;
use crate::simd::{HAS_VECTORS, MAX_LANES};

/// From this many terms a quotient is worth an inverse.
const LONG_QUOTIENT: usize = 8;

/// Where degree 0 of a remainder and of its two cofactors are in a row. A zero is below each.
type Starts = [usize; 3];

/// `scale` times a remainder of `len` terms and its two cofactors.
struct Row<'a, W> {
    words: &'a mut [W],
    len: usize,
    scale: W,
}

/// What all the steps share.
#[derive(Clone, Copy)]
struct Stepper<'a, W, E> {
    kernels: &'a Kernels,
    eliminator: E,
    scalars: Montgomery<W>,
    /// The eliminator's, and that times the square of the scalars' radix.
    units: [W; 2],
    starts: Starts,
}

impl<W: Word, E: Eliminator> Stepper<'_, W, E> {
    /// Reduces `row` by `divisor`. Only the remainder's terms from `floor` up, and `cofactor_len` terms of
    /// each cofactor, are computed.
    #[inline(always)]
    fn reduce(self, row: &mut Row<'_, W>, divisor: &Row<'_, W>, floor: usize, cofactor_len: usize) {
        let Self { scalars, starts, .. } = self;
        let lanes = E::LANES;
        let modulus = scalars.modulus;
        let top_terms =
            |row: &Row<'_, W>| (row.words[starts[0] + row.len - 1], row.words[starts[0] + row.len - 2]);
        let (leading, second) = top_terms(divisor);
        if divisor.len == 1 && cofactor_len == 0 {
            row.len = 0;
        }
        let normaliser = if row.len >= divisor.len + LONG_QUOTIENT {
            normaliser(scalars, leading, self.units[0])
        } else {
            None
        };
        while row.len >= divisor.len {
            let (top, next) = top_terms(row);
            let (mut step, terms) = if row.len == divisor.len {
                (Elimination { keep: leading, low: modulus.neg(top), high: W::ZERO }, 1)
            } else {
                let low = modulus.sub(scalars.mul(top, second), scalars.mul(next, leading));
                (
                    Elimination {
                        keep: scalars.mul(leading, leading),
                        low,
                        high: scalars.mul(top, modulus.value - leading),
                    },
                    2,
                )
            };
            if let Some(normaliser) = normaliser {
                let Elimination { keep, low, high } = step;
                step = Elimination {
                    keep: scalars.mul(keep, normaliser),
                    low: scalars.mul(low, normaliser),
                    high: scalars.mul(high, normaliser),
                };
            }
            let shift = row.len + 1 - terms - divisor.len;
            if shift > 0 {
                let keep = modulus.mul(step.keep, self.units[0]);
                for (start, len) in starts.into_iter().zip([shift, cofactor_len, cofactor_len]) {
                    self.kernels.scale(&mut row.words[start..][..shift.min(len)], keep);
                }
            }
            // Whole vectors: the terms above are zero, and those below the floor do not matter.
            let whole = |len: usize| (len.saturating_sub(shift) + lanes - 1) & !(lanes - 1);
            let from = floor.saturating_sub(shift) & !(lanes - 1);
            let cofactors = whole(cofactor_len);
            let spans = [
                starts[0] + from..starts[0] + whole(row.len),
                starts[1]..starts[1] + cofactors,
                starts[2]..starts[2] + cofactors,
            ];
            self.eliminator.eliminate(
                step,
                &mut row.words[shift..],
                divisor.words,
                &spans[..if cofactors > 0 { 3 } else { 1 }],
            );
            row.len -= terms;
            row.scale = scalars.mul(row.scale, scalars.mul(step.keep, self.units[1]));
        }
        // A call to `trim` would spill every vector.
        while row.len > 0 && row.words[starts[0] + row.len - 1] == W::ZERO {
            row.len -= 1;
        }
    }
}

/// With this factor in the steps of a long quotient, they leave the lower terms as they are.
#[inline(never)]
fn normaliser<W: Word>(scalars: Montgomery<W>, leading: W, unit: W) -> Option<W> {
    scalars.modulus.inverse(scalars.mul(scalars.mul(leading, leading), unit)).ok()
}

fn convert<A: Word, B: Word>(to: &mut [A], from: &[B]) {
    for (slot, word) in to.iter_mut().zip(from) {
        *slot = A::truncate(word.widen());
    }
}

/// The last two rows of the remainder sequence of a polynomial of `degree`.
struct Sequence<'a, W: Word, V> {
    ring: &'a Ring<'a, W>,
    rows: [Row<'a, V>; 2],
    starts: Starts,
    degree: usize,
    loss: usize,
    cofactors: bool,
    trace: &'a mut Option<Trace<W>>,
}

impl<W: Word, V: Word> Steps for Sequence<'_, W, V> {
    #[inline(always)]
    fn run(&mut self, eliminator: impl Eliminator) {
        let Self { ring, starts, degree, loss, cofactors, .. } = *self;
        let scalars = Montgomery::new(ring.modulus.narrowed::<V>());
        let unit = eliminator.unit();
        let units = [unit, scalars.times_radix(scalars.times_radix(unit))];
        let stepper = Stepper { kernels: &ring.kernels, eliminator, scalars, units, starts };
        let [mut previous, mut current] = self.rows.each_mut();
        let mut is_swapped = false;
        while current.len + loss > degree {
            let lost = degree + 1 - current.len;
            if let Some(trace) = self.trace {
                let factors = [current.words[starts[0] + current.len - 1], current.scale];
                trace.record(
                    ring.modulus,
                    previous.len - current.len,
                    factors.map(|value| W::truncate(value.widen())),
                );
            }
            stepper.reduce(
                previous,
                current,
                (degree + lost).saturating_sub(2 * loss),
                if cofactors { lost + 1 } else { 0 },
            );
            (previous, current) = (current, previous);
            is_swapped = !is_swapped;
        }
        if is_swapped {
            core::mem::swap(previous, current);
        }
    }
}

/// The words before degree 0 of a row. It starts a line, so that no vector straddles two.
const fn lead_len<V>() -> usize {
    if HAS_VECTORS { LINE / size_of::<V>() } else { 1 }
}

/// The most words that both rows of a gcd take, for operands of up to `len` terms.
pub(super) const fn gcd_rows_len<W>(len: usize) -> usize {
    2 * (len + MAX_LANES + 2 * lead_len::<W>())
}

/// Runs until no more than `loss` degrees of `a` can be lost, in rows of words `V`.
/// Returns the length of the last divisor.
fn run<W: Word, V: Word>(
    ring: &Ring<'_, W>,
    [a, b]: [&[W]; 2],
    loss: usize,
    goal: Goal<'_, '_, W>,
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let degree = a.len() - 1;
    let modulus = ring.modulus.narrowed::<V>();
    let cofactors = matches!(goal, Goal::Matrix(_));
    let lead = lead_len::<V>();
    let after = |start: usize, len: usize| (start + len + MAX_LANES).next_multiple_of(lead);
    let cofactor_room = |start: usize| if cofactors { after(start, loss + 1) } else { start };
    let first = after(lead, a.len());
    let starts = [lead, first, cofactor_room(first)];
    let scratch = &mut scratch.nested();
    let mut row = |remainder: &[W], one: usize| {
        let words = scratch.padded(&[], cofactor_room(starts[2]))?;
        convert(&mut words[lead..], remainder);
        if cofactors {
            words[one] = V::ONE;
        }
        Ok(Row { words, len: remainder.len(), scale: V::ONE })
    };
    let rows = [row(a, starts[1])?, row(b, starts[2])?];
    let mut sequence = Sequence { ring, rows, starts, degree, loss, cofactors, trace };
    ring.kernels.run_steps::<V>(&mut sequence, a.len());
    let [previous, current] = sequence.rows;
    // Every leading coefficient that was divided by is a factor of one of the scales.
    let len = previous.len;
    let scales = modulus.mul(previous.scale, current.scale);
    match goal {
        Goal::Matrix(matrix) => {
            let inverse = modulus.inverse(scales)?;
            let inverses = [current.scale, previous.scale].map(|scale| modulus.mul(inverse, scale));
            matrix.degree = a.len() - len;
            for ((row, inverse), entries) in
                [previous, current].into_iter().zip(inverses).zip(matrix.entries.chunks_mut(2))
            {
                for (&start, entry) in starts[1..].iter().zip(entries) {
                    let cofactor = &mut row.words[start..][..=matrix.degree];
                    ring.kernels.scale(cofactor, inverse);
                    convert(entry, cofactor);
                }
            }
        }
        Goal::Gcd(gcd) => {
            let last = &previous.words[lead..][..len];
            let divided_by = modulus.mul(scales, last[len - 1]);
            ensure(ring.is_unit(W::truncate(divided_by.widen())), Error::NotInvertible)?;
            convert(gcd, last);
        }
    }
    Ok(len)
}

/// What to find: the matrix that `half_gcd` gives, or a unit times the gcd.
pub(super) enum Goal<'a, 'm, W> {
    Matrix(&'a mut Matrix<'m, W>),
    Gcd(&'a mut [W]),
}

/// `run` in the narrowest words that hold the modulus. `b` is no longer than `a`, which is not zero.
#[inline(never)]
pub(super) fn euclid<W: Word>(
    ring: &Ring<'_, W>,
    pair: [&[W]; 2],
    loss: usize,
    goal: Goal<'_, '_, W>,
    trace: &mut Option<Trace<W>>,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    ring.poll(4 * loss * loss, scratch)?;
    if ring.modulus.value.widen() >> 32 == 0 {
        run::<W, u32>(ring, pair, loss, goal, trace, scratch)
    } else {
        run::<W, W>(ring, pair, loss, goal, trace, scratch)
    }
}
