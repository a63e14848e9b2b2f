//! Euclid's algorithm for short inputs. It scales the rows instead of dividing, and inverts once at the end.

use super::matrix::Matrix;
use super::resultant::Trace;
use crate::base::error::Result;
use crate::base::scratch::{LINE, Scratch};
use crate::base::word::Word;
use crate::kernels::residues::{Elimination, Eliminator, Kernels, Steps};
use crate::modular::Modulus;
use crate::ring::Ring;
use crate::simd::MAX_LANES;

/// `scale` times a remainder and its two cofactors. Each array starts with a zero at degree −1.
struct Row<'a, W> {
    arrays: [&'a mut [W]; 3],
    len: usize,
    scale: W,
}

impl<'a, W: Word> Row<'a, W> {
    fn new<V: Word>(remainder: &[V], room: [usize; 2], scratch: &mut Scratch<'a>) -> Result<Self> {
        // Degree 0 starts a line, so that no vector straddles two.
        let lead = if cfg!(zpx_vector) { LINE / size_of::<W>() } else { 1 };
        let mut array =
            |len: usize| scratch.padded(&[], lead + len + MAX_LANES).map(|array| &mut array[lead - 1..]);
        let arrays = [array(room[0])?, array(room[1])?, array(room[1])?];
        convert(&mut arrays[0][1..], remainder);
        Ok(Self { arrays, len: remainder.len(), scale: W::ONE })
    }

    /// Reduces this row by `divisor`. Only the remainder's terms from `floor` up, and `cofactor_len` terms of
    /// each cofactor, are computed.
    #[inline(always)]
    fn reduce<E: Eliminator>(
        &mut self,
        (kernels, eliminator, unit): (&Kernels, E, W),
        modulus: Modulus<W>,
        divisor: &Self,
        floor: usize,
        cofactor_len: usize,
    ) {
        let lanes = E::LANES;
        let (leading, second) = (divisor.arrays[0][divisor.len], divisor.arrays[0][divisor.len - 1]);
        if divisor.len == 1 && cofactor_len == 0 {
            self.len = 0;
        }
        // A long quotient is worth an inverse, after which its steps leave the lower terms as they are.
        let is_long = self.len >= divisor.len + 8;
        let normaliser =
            is_long.then(|| modulus.inverse(modulus.mul(modulus.mul(leading, leading), unit)).ok()).flatten();
        while self.len >= divisor.len {
            let (top, next) = (self.arrays[0][self.len], self.arrays[0][self.len - 1]);
            let (mut step, terms) = if self.len == divisor.len {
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
            if let Some(normaliser) = normaliser {
                let [keep, low, high] =
                    [step.keep, step.low, step.high].map(|weight| modulus.mul(weight, normaliser));
                step = Elimination { keep, low, high };
            }
            let shift = self.len + 1 - terms - divisor.len;
            // Whole vectors: the terms above are zero, and those below the floor do not matter.
            let whole = |len: usize| (len.saturating_sub(shift) + lanes - 1) & !(lanes - 1);
            let from = floor.saturating_sub(shift) & !(lanes - 1);
            let [remainder, s, t] = &mut self.arrays;
            let keep = modulus.mul(step.keep, unit);
            if shift > 0 {
                for (array, len) in
                    [(&mut *remainder, shift), (s, shift.min(cofactor_len)), (t, shift.min(cofactor_len))]
                {
                    kernels.scale(&mut array[1..][..len], keep);
                }
            }
            let row = (&mut remainder[1 + shift..][from..whole(self.len)], &divisor.arrays[0][from..]);
            let mut rows = [row, (&mut [], &[]), (&mut [], &[])];
            if cofactor_len > shift {
                let cofactors = 1 + shift..1 + shift + whole(cofactor_len);
                rows[1] = (&mut s[cofactors.clone()], divisor.arrays[1]);
                rows[2] = (&mut t[cofactors], divisor.arrays[2]);
            }
            eliminator.eliminate(step, &mut rows[..if cofactor_len > shift { 3 } else { 1 }]);
            (self.len, self.scale) = (self.len - terms, modulus.mul(self.scale, keep));
        }
        // A call to `trim` would spill every vector.
        while self.len > 0 && self.arrays[0][self.len] == W::ZERO {
            self.len -= 1;
        }
    }
}

fn convert<A: Word, B: Word>(to: &mut [A], from: &[B]) {
    for (slot, word) in to.iter_mut().zip(from) {
        *slot = A::truncate(word.widen());
    }
}

/// The last two rows of the remainder sequence of a polynomial of `degree`.
struct Sequence<'a, 'r, W: Word, V> {
    ring: &'a Ring<'a, W>,
    previous: &'a mut Row<'r, V>,
    current: &'a mut Row<'r, V>,
    degree: usize,
    loss: usize,
    cofactors: bool,
    trace: &'a mut Option<Trace<W>>,
}

impl<W: Word, V: Word> Steps for Sequence<'_, '_, W, V> {
    #[inline(always)]
    fn run(&mut self, eliminator: impl Eliminator) {
        let Self { ring, degree, loss, cofactors, .. } = *self;
        let (previous, current, modulus) =
            (&mut self.previous, &mut self.current, ring.modulus.narrowed::<V>());
        let unit = eliminator.unit();
        while current.len + loss > degree {
            let lost = degree + 1 - current.len;
            if let Some(trace) = self.trace {
                let factors = [current.arrays[0][current.len], current.scale];
                trace.divide(
                    ring.modulus,
                    previous.len - current.len,
                    factors.map(|value| W::truncate(value.widen())),
                );
            }
            let (floor, cofactor_len) =
                ((degree + lost).saturating_sub(2 * loss), if cofactors { lost + 1 } else { 0 });
            previous.reduce((&ring.kernels, eliminator, unit), modulus, current, floor, cofactor_len);
            core::mem::swap(previous, current);
        }
    }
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
    let (degree, modulus, cofactors) =
        (a.len() - 1, ring.modulus.narrowed::<V>(), matches!(goal, Goal::Matrix(_)));
    let (room, scratch) = ([a.len(), if cofactors { loss + 1 } else { 0 }], &mut scratch.nested());
    let (previous, current) = (&mut Row::new(a, room, scratch)?, &mut Row::new(b, room, scratch)?);
    (previous.arrays[1][1], current.arrays[2][1]) = (V::ONE, V::ONE);
    let mut sequence = Sequence { ring, previous, current, degree, loss, cofactors, trace };
    ring.kernels.run_steps::<V>(&mut sequence, a.len());
    let Sequence { previous, current, .. } = sequence;
    // Every leading coefficient that was divided by is a factor of one of the scales.
    let (len, leading) = (previous.len, previous.arrays[0][previous.len]);
    let scales = modulus.mul(previous.scale, current.scale);
    match goal {
        Goal::Matrix(matrix) => {
            let inverse = modulus.inverse(scales)?;
            let inverses = [current.scale, previous.scale].map(|scale| modulus.mul(inverse, scale));
            matrix.degree = a.len() - len;
            for ((row, inverse), entries) in
                [previous, current].into_iter().zip(inverses).zip(matrix.entries.chunks_mut(2))
            {
                for (cofactor, entry) in row.arrays[1..].iter_mut().zip(entries) {
                    ring.kernels.scale(&mut cofactor[1..][..=matrix.degree], inverse);
                    convert(entry, &cofactor[1..][..=matrix.degree]);
                }
            }
        }
        Goal::Gcd(gcd) if len == 1 && ring.is_prime => gcd[0] = W::ONE,
        Goal::Gcd(gcd) => {
            let inverse = modulus.mul(modulus.inverse(modulus.mul(scales, leading))?, scales);
            ring.kernels.scale(&mut previous.arrays[0][1..=len], inverse);
            convert(gcd, &previous.arrays[0][1..=len]);
        }
    }
    Ok(len)
}

/// What to find: the matrix that `half_gcd` gives, or the monic gcd.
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
    if ring.modulus.value.widen() >> 32 == 0 {
        run::<W, u32>(ring, pair, loss, goal, trace, scratch)
    } else {
        run::<W, W>(ring, pair, loss, goal, trace, scratch)
    }
}
