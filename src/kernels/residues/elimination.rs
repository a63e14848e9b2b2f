//! One step of Euclid's algorithm without a division.

use core::ops::Range;

use super::arithmetic::{Residues, Vector};
use super::dispatch::try_wide_residues;
use super::{Kernels, with_residues};
use crate::base::FOR_SPEED;
use crate::base::word::Word;
use crate::simd::{Lanes, MAX_LANES};

/// row ← (`keep`·row + (`low` + `high`·x)·other)·unit, where the unit is the eliminator's.
#[derive(Clone, Copy)]
pub(crate) struct Elimination<W> {
    pub keep: W,
    pub low: W,
    pub high: W,
}

/// Takes steps, inside a kernel.
pub(crate) trait Eliminator: Copy {
    const LANES: usize;

    /// The factor that a step leaves in its rows, since Montgomery's reduction is faster without the correction.
    fn unit<W: Word>(self) -> W;

    /// On the `spans` of the two rows. Each is a whole number of vectors, and has an entry of `other` below it.
    fn eliminate<W: Word>(self, step: Elimination<W>, row: &mut [W], other: &[W], spans: &[Range<usize>]);
}

/// A sequence of steps. They are too short for each to enter a kernel of its own.
pub(crate) trait Steps {
    /// It must be `#[inline(always)]`.
    fn run(&mut self, eliminator: impl Eliminator);
}

impl Kernels {
    /// Runs `steps`, whose rows have words `W` and about this length.
    pub fn run_steps<W: Word>(&self, steps: &mut impl Steps, _len: usize) {
        let bits = 64 - self.wide.modulus.shift;
        try_wide_residues!(self, if _len >= 48, narrow: W::BITS == 32, limbed: W::BITS == 64, |residues| {
            steps.run(Rows { residues, small: bits <= residues.small_bits() })
        });
        with_residues!(W, self, |residues| steps
            .run(Rows { residues, small: bits <= residues.small_bits() }));
    }
}

#[derive(Clone, Copy)]
struct Rows<R> {
    residues: R,
    small: bool,
}

impl<R: Residues> Eliminator for Rows<R> {
    const LANES: usize = R::LANES;

    #[inline(always)]
    fn unit<W: Word>(self) -> W {
        let residues = self.residues;
        let mut words = [W::ZERO; MAX_LANES];
        let unit =
            residues.weighted_sum([residues.lanes().splat_word(W::ONE)], [residues.raw_weight(1)], true);
        residues.lanes().store_words(&mut words, unit);
        words[0]
    }

    #[inline(always)]
    fn eliminate<W: Word>(self, step: Elimination<W>, row: &mut [W], other: &[W], spans: &[Range<usize>]) {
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
            match (FOR_SPEED && self.small, residues.has_step_sum()) {
                (true, true) => eliminate(residues, row, other, weights, [true, true]),
                (false, true) => eliminate(residues, row, other, weights, [false, true]),
                (true, false) => eliminate(residues, row, other, weights, [true, false]),
                (false, false) => eliminate(residues, row, other, weights, [false, false]),
            }
        }
    }
}

#[inline(always)]
fn eliminate<R: Residues, W: Word>(
    residues: R,
    row: &mut [W],
    other: &[W],
    weights: [R::Weight; 3],
    [small, has_step_sum]: [bool; 2],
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
        let sum = if has_step_sum {
            residues.step_sum(values, weights, small)
        } else {
            residues.weighted_sum(values, weights, small)
        };
        lanes.store_words(slot, sum);
        before = level;
    }
}
