//! One step of Euclid's algorithm without a division.

use super::arithmetic::{Residues, Vector};
use super::{Kernels, with_residues};
use crate::base::word::Word;
use crate::kernels::merge::map_words;
use crate::simd::Lanes;

/// row ← `keep`·row + (`low` + `high`·x)·other
#[derive(Clone, Copy)]
pub(crate) struct Elimination<W> {
    pub keep: W,
    pub low: W,
    pub high: W,
}

/// Takes steps, inside a kernel.
pub(crate) trait Eliminator: Copy {
    const LANES: usize;

    /// Each row is a whole number of vectors, and its `other` starts one degree below it.
    fn eliminate<W: Word>(self, step: Elimination<W>, rows: &mut [(&mut [W], &[W])]);
}

/// A sequence of steps. They are too short for each to enter a kernel of its own.
pub(crate) trait Steps {
    /// It must be `#[inline(always)]`.
    fn run(&mut self, eliminator: impl Eliminator);
}

impl Kernels {
    /// Runs `steps`, whose rows have words `W`.
    pub fn run_steps<W: Word>(&self, steps: &mut impl Steps) {
        let bits = 64 - self.wide.modulus.shift;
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
    fn eliminate<W: Word>(self, step: Elimination<W>, rows: &mut [(&mut [W], &[W])]) {
        let residues = self.residues;
        let weights = [
            residues.weight(step.keep.widen()),
            residues.weight(step.high.widen()),
            residues.weight(step.low.widen()),
        ];
        for (row, other) in rows {
            if self.small {
                eliminate(residues, row, other, weights, true);
            } else {
                eliminate(residues, row, other, weights, false);
            }
        }
    }
}

#[inline(always)]
fn eliminate<R: Residues, W: Word>(
    residues: R,
    row: &mut [W],
    other: &[W],
    weights: [Vector<R>; 3],
    small: bool,
) {
    let (lanes, len) = (residues.lanes(), row.len() / R::LANES * R::LANES);
    map_words(
        lanes,
        &mut row[..len],
        true,
        [other, &other[1..]],
        #[inline(always)]
        |old, [below, level]| {
            residues.weighted_sum([old, lanes.load_words(below), lanes.load_words(level)], weights, small)
        },
    );
}
