//! Euclid's algorithm for short inputs. It scales the rows instead of dividing, and inverts once at the end.

use super::matrix::Matrix;
use super::trace::Trace;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::{LINE, Scratch};
use crate::base::word::Word;
use crate::kernels::residues::{Eliminator, Reach, Row, Starts, Steps};
use crate::ring::Ring;
use crate::simd::{HAS_VECTORS, MAX_LANES};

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
    has_cofactors: bool,
    trace: &'a mut Option<Trace<W>>,
}

impl<W: Word, V: Word> Steps<V> for Sequence<'_, W, V> {
    #[inline(always)]
    fn run(&mut self, eliminator: impl Eliminator<V>) {
        let Self { ring, starts, degree, loss, has_cofactors, .. } = *self;
        let [mut previous, mut current] = self.rows.each_mut();
        let mut is_swapped = false;
        while current.len + loss > degree {
            let lost = degree + 1 - current.len;
            if let Some(trace) = self.trace {
                let factors = [current.words[starts[0] + current.len - 1], current.scale];
                trace.record(
                    ring.scalars(),
                    previous.len - current.len,
                    factors.map(|value| W::truncate(value.widen())),
                );
            }
            // Lower terms cannot reach a later quotient.
            let floor = (degree + lost).saturating_sub(2 * loss);
            let cofactor_len = if has_cofactors { lost + 1 } else { 0 };
            eliminator.reduce(previous, current, Reach { starts, floor, cofactor_len });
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

/// A row of zeros. With vectors it starts a line, even in scarce scratch.
fn take_row<'s, V: Word>(len: usize, scratch: &mut Scratch<'s>) -> Result<&'s mut [V]> {
    let words = if HAS_VECTORS { scratch.take_lines(len)? } else { scratch.take(len)? };
    words.fill(V::ZERO);
    Ok(words)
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
    let scalars = ring.scalars();
    let widened = |word: V| W::truncate(word.widen());
    let has_cofactors = matches!(goal, Goal::Matrix(_));
    let lead = lead_len::<V>();
    let after = |start: usize, len: usize| (start + len + MAX_LANES).next_multiple_of(lead);
    let cofactor_end = |start: usize| if has_cofactors { after(start, loss + 1) } else { start };
    let first = after(lead, a.len());
    let starts = [lead, first, cofactor_end(first)];
    let scratch = &mut scratch.nested();
    let mut row = |remainder: &[W], one: usize| {
        let words = take_row(cofactor_end(starts[2]), scratch)?;
        convert(&mut words[lead..], remainder);
        if has_cofactors {
            words[one] = V::ONE;
        }
        Ok(Row { words, len: remainder.len(), scale: V::ONE })
    };
    let rows = [row(a, starts[1])?, row(b, starts[2])?];
    let mut sequence = Sequence { ring, rows, starts, degree, loss, has_cofactors, trace };
    ring.rows().run_steps(&mut sequence, a.len());
    let [previous, current] = sequence.rows;
    // Every leading coefficient that was divided by is a factor of one of the scales.
    let len = previous.len;
    let scales = scalars.mul(widened(previous.scale), widened(current.scale));
    match goal {
        Goal::Matrix(matrix) => {
            let inverse = scalars.inverse(scales)?;
            let inverses = [current.scale, previous.scale].map(|scale| scalars.mul(inverse, widened(scale)));
            matrix.degree = a.len() - len;
            for ((row, inverse), entries) in
                [previous, current].into_iter().zip(inverses).zip(matrix.entries.chunks_mut(2))
            {
                for (&start, entry) in starts[1..].iter().zip(entries) {
                    let entry = &mut entry[..=matrix.degree];
                    convert(entry, &row.words[start..]);
                    ring.rows().scale(entry, inverse)?;
                }
            }
        }
        Goal::Gcd(gcd) => {
            let last = &previous.words[lead..][..len];
            let divided_by = scalars.mul(scales, widened(last[len - 1]));
            ensure(scalars.is_unit(divided_by), Error::NotInvertible)?;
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

/// `run` in the narrowest words that hold the elements. `b` is no longer than `a`, which is not zero.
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
    if ring.rows().are_narrow() {
        run::<W, u32>(ring, pair, loss, goal, trace, scratch)
    } else {
        run::<W, W>(ring, pair, loss, goal, trace, scratch)
    }
}
