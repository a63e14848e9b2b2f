//! Euclid's divisions on short rows. A row is scaled instead of divided, so that no step needs an inverse.

use core::ops::Range;

use super::arithmetic::{Residues, Vector};
use super::dispatch::try_512_bit_lanes;
use super::{Kernels, with_residues};
use crate::base::FOR_SPEED;
use crate::base::word::Word;
use crate::modular::montgomery::Montgomery;
use crate::simd::{Lanes, MAX_LANES};

/// From this many terms a quotient is worth an inverse.
const LONG_QUOTIENT: usize = 8;
/// From this many bytes rows are worth 512-bit lanes.
#[cfg(zpx_vector = "avx2")]
const LONG_ROW_BYTES: usize = 192;

/// Where degree 0 of a remainder and of its two cofactors are in a row. A zero is below each, and `MAX_LANES` zeros follow each.
pub(crate) type Starts = [usize; 3];

/// What a division computes of a row: the remainder's terms from `floor` up, and `cofactor_len` terms of each cofactor.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    pub starts: Starts,
    pub floor: usize,
    pub cofactor_len: usize,
}

/// `scale` times a remainder of `len` terms and its two cofactors.
pub(crate) struct Row<'a, W> {
    pub words: &'a mut [W],
    pub len: usize,
    pub scale: W,
}

/// Divides rows, inside a kernel.
pub(crate) trait Eliminator<W>: Copy {
    /// Reduces `row` by `divisor`. The row's scale gains the divisor's leading coefficient as a factor, unless that is a unit.
    fn reduce(self, row: &mut Row<'_, W>, divisor: &Row<'_, W>, reach: Reach);
}

/// A sequence of divisions. They are too short for each to enter a kernel of its own.
pub(crate) trait Steps<W> {
    /// It must be `#[inline(always)]`.
    fn run(&mut self, eliminator: impl Eliminator<W>);
}

impl Kernels {
    /// Runs `steps`, whose rows have about this length.
    pub fn run_steps<W: Word>(&self, steps: &mut impl Steps<W>, _len: usize) {
        try_512_bit_lanes!(self, if _len >= LONG_ROW_BYTES / size_of::<W>(), narrow: W::BITS == 32, limbed: W::BITS == 64, |residues| {
            steps.run(Stepper::new(self, residues))
        });
        with_residues!(W, self, |residues| steps.run(Stepper::new(self, residues)));
    }
}

/// row ← (`keep`·row + (`low` + `high`·x)·divisor)·unit, where the unit is the stepper's.
#[derive(Clone, Copy)]
struct Elimination<W> {
    keep: W,
    low: W,
    high: W,
}

/// What all the steps share.
#[derive(Clone, Copy)]
struct Stepper<'a, W, R> {
    kernels: &'a Kernels,
    residues: R,
    /// Whether the modulus fits the arithmetic's `small_bits`.
    is_small: bool,
    scalars: Montgomery<W>,
    /// The factor that a step leaves in its row, since Montgomery's reduction is faster without the correction.
    unit: W,
    /// That unit times the square of the scalars' radix.
    raised_unit: W,
}

impl<'a, W: Word, R: Residues> Stepper<'a, W, R> {
    #[inline(always)]
    fn new(kernels: &'a Kernels, residues: R) -> Self {
        let lanes = residues.lanes();
        let mut words = [W::ZERO; MAX_LANES];
        lanes.store_words(
            &mut words,
            residues.weighted_sum([lanes.splat_word(W::ONE)], [residues.raw_weight(1)], true),
        );
        let unit = words[0];
        let scalars = Montgomery::new(kernels.wide.modulus.narrowed());
        let raised_unit = scalars.times_radix(scalars.times_radix(unit));
        let is_small = u64::BITS - kernels.wide.modulus.shift <= residues.small_bits();
        Self { kernels, residues, is_small, scalars, unit, raised_unit }
    }

    /// On the `spans` of the two rows. Each is a whole number of vectors, and has an entry of `other` below it.
    #[inline(always)]
    fn eliminate(self, step: Elimination<W>, row: &mut [W], other: &[W], spans: &[Range<usize>]) {
        let residues = self.residues;
        let weights = [
            residues.raw_weight(step.keep.widen()),
            residues.raw_weight(step.high.widen()),
            residues.raw_weight(step.low.widen()),
        ];
        for span in spans {
            let row = &mut row[span.clone()];
            let other = &other[span.start - 1..span.end];
            // Written out, so that no loop tests them. A build for size takes only the general forms.
            match (FOR_SPEED && self.is_small, residues.has_step_sum()) {
                (true, true) => eliminate(residues, row, other, weights, true, Summing::Stepped),
                (false, true) => eliminate(residues, row, other, weights, false, Summing::Stepped),
                (true, false) => eliminate(residues, row, other, weights, true, Summing::Weighted),
                (false, false) => eliminate(residues, row, other, weights, false, Summing::Weighted),
            }
        }
    }
}

impl<W: Word, R: Residues> Eliminator<W> for Stepper<'_, W, R> {
    #[inline(always)]
    fn reduce(self, row: &mut Row<'_, W>, divisor: &Row<'_, W>, reach: Reach) {
        let Reach { starts, floor, cofactor_len } = reach;
        let scalars = self.scalars;
        let lanes = R::LANES;
        let modulus = scalars.modulus;
        let top_terms =
            |row: &Row<'_, W>| (row.words[starts[0] + row.len - 1], row.words[starts[0] + row.len - 2]);
        let (leading, second) = top_terms(divisor);
        if divisor.len == 1 && cofactor_len == 0 {
            row.len = 0;
        }
        let normaliser = if row.len >= divisor.len + LONG_QUOTIENT {
            normaliser(scalars, leading, self.unit)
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
                let keep = modulus.mul(step.keep, self.unit);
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
            self.eliminate(
                step,
                &mut row.words[shift..],
                divisor.words,
                &spans[..if cofactors > 0 { 3 } else { 1 }],
            );
            row.len -= terms;
            row.scale = scalars.mul(row.scale, scalars.mul(step.keep, self.raised_unit));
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

/// Which of the arithmetic's two sums of three products a step takes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Summing {
    Stepped,
    Weighted,
}

#[inline(always)]
fn eliminate<R: Residues, W: Word>(
    residues: R,
    row: &mut [W],
    other: &[W],
    weights: [R::Weight; 3],
    small: bool,
    summing: Summing,
) {
    let lanes = residues.lanes();
    // A slide across 256 bits or more costs more than the load, and full words leave no register for one.
    let slides = size_of::<Vector<R>>() < 32 && (R::LANES > 1 || small);
    let mut before = lanes.splat_word(other[0]);
    let windows =
        other[..row.len()].chunks_exact(R::LANES).zip(other[1..][..row.len()].chunks_exact(R::LANES));
    for (slot, (below, level)) in row.chunks_exact_mut(R::LANES).zip(windows) {
        let level = lanes.load_words(level);
        let below = if slides { lanes.slide(before, level) } else { lanes.load_words(below) };
        let values = [lanes.load_words(slot), below, level];
        let sum = if summing == Summing::Stepped {
            residues.step_sum(values, weights, small)
        } else {
            residues.weighted_sum(values, weights, small)
        };
        lanes.store_words(slot, sum);
        before = level;
    }
}
