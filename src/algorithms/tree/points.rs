//! The tree of points: evaluation, interpolation and transposed Vandermonde systems, the last as Kaltofen and
//! Lakshman (1988) solve them. Start with [`evaluate`].

use super::forest::{self, Batches, Forest, Job, first_batch};
use super::{Leaves, REDUCE, from_tail, remainder};
use crate::algorithms::arrays::{INVERT_ALL, invert_all};
use crate::algorithms::binary;
use crate::algorithms::division::unblocked_dividend_len;
use crate::algorithms::horner::{padded_points, values_at};
use crate::base::audit::Taken;
use crate::base::error::{Error, Result};
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_reversed, zero_past};
use crate::base::word::Word;
use crate::base::{FOR_SPEED, SMALLEST};
use crate::kernels::residues::{Ascent, MAX_LEAF};
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, Size, log2_ceil};
use crate::ring::room::Room;

#[derive(Clone, Copy)]
pub(crate) struct Points<'a, W>(pub &'a [W]);

pub(crate) type PointForest<'a, W> = Forest<'a, W, Points<'a, W>>;

impl<W: Word> Points<'_, W> {
    /// A leaf of more than `MAX_LEAF` points is a subtree of the kernels, and keeps its levels in this many words.
    fn subtree_words(self, ring: &Ring<'_, W>) -> Option<usize> {
        ring.rows().subtree_words(self.0.len()).filter(|_| self.0.len() <= ring.thresholds.leaf)
    }

    fn is_subtree(self) -> bool {
        self.0.len() > MAX_LEAF
    }
}

impl<W: Word> Batches<W> for Points<'_, W> {
    const WALKS: Footprint = EVALUATE.or(WALK);

    fn terms(self) -> usize {
        self.0.len()
    }

    fn split_at(self, terms: usize) -> [Self; 2] {
        <[_; 2]>::from(self.0.split_at(terms.min(self.0.len()))).map(Self)
    }
}

impl<W: Word> Leaves<W> for Points<'_, W> {
    fn degree(self) -> usize {
        self.0.len()
    }

    /// A power of two goes left, so that only the nodes on the right edge have odd sizes.
    fn split(self, ring: &Ring<'_, W>) -> Option<[Self; 2]> {
        (!SMALLEST && self.0.len() > ring.thresholds.leaf.min(MAX_LEAF) && self.subtree_words(ring).is_none())
            .then(|| self.split_at(self.0.len().next_power_of_two() / 2))
    }

    fn kept_len(self, ring: &Ring<'_, W>) -> usize {
        self.subtree_words(ring).unwrap_or(self.0.len() + 1)
    }

    #[inline(never)]
    fn product(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        kept: Option<&mut [W]>,
        _: &mut Scratch<'_>,
    ) -> Result<()> {
        if self.is_subtree() {
            out[self.0.len()] = W::ONE;
            ring.rows().ascend_subtree(&mut out[..self.0.len()], Ascent::Product(self.0, kept));
            return Ok(());
        }
        ring.rows().expand_roots(out, self.0);
        kept.into_iter().for_each(|kept| kept.copy_from_slice(out));
        Ok(())
    }

    #[inline(never)]
    fn reduce_tail(
        self,
        ring: &Ring<'_, W>,
        data: &mut [W],
        kept: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        if self.is_subtree() {
            ring.rows().descend_subtree(data, kept);
            return Ok(());
        }
        let f = remainder(ring, data, kept, scratch)?;
        data.fill(W::ZERO);
        ring.rows().horner(data, f, self.0);
        Ok(())
    }

    /// The tail of Σ c/(x − u) holds the power sums Σ c·u^j.
    #[inline(never)]
    fn add_fractions(
        self,
        ring: &Ring<'_, W>,
        data: &mut [W],
        kept: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        if self.is_subtree() {
            ring.rows().ascend_subtree(data, Ascent::Fractions(kept));
            return Ok(());
        }
        let tail = scratch.copy(data)?;
        ring.rows().power_sums(tail, self.0);
        from_tail(ring, data, tail, kept, scratch)
    }

    fn points(&self) -> &[W] {
        self.0
    }
}

/// Each level has two spectra. Leaves have at least 16 points, so four levels are counted but not built. That memory holds
/// the leaves' products, the root's, the points and the inverse.
/// A subtree's levels take about half of what their spectra would.
pub(crate) const fn tree_footprint(len: usize) -> Footprint {
    Footprint::spectra(2 * log2_ceil(len))
}

/// Two spectra for each node on a path, whose sizes halve, and one at work.
pub(crate) const WALK: Footprint = Footprint::spectra(5).and(Footprint::fixed(128));

/// Beside a tree. Without one, a batch of points or Horner's rule takes only a few words.
pub(crate) const EVALUATE: Footprint = REDUCE.optional();
/// The product's derivative, and its values or their inverses.
pub(crate) const WEIGHTS: Footprint = Footprint::words(2).and(EVALUATE.or(INVERT_ALL)).if_scarce(INVERT_ALL);
/// A solver that is given its weights. Without a tree it takes the product, and a numerator.
pub(crate) const SOLVE_WEIGHTED: Footprint = WALK.if_scarce(Footprint::words(2));
/// One that finds and keeps them.
pub(crate) const SOLVE: Footprint = Footprint::words(1).and(WEIGHTS.or(SOLVE_WEIGHTED));

/// The length that [`EVALUATE`] is for: a longer f is divided by the product block by block.
#[inline(always)]
pub(crate) fn evaluated_len(f_len: usize, points_len: usize) -> usize {
    f_len.min(unblocked_dividend_len(points_len.saturating_add(1))).max(points_len)
}

/// The scratch of [`evaluate`], with its trees.
#[cfg_attr(not(zpx_small), inline(always))]
pub(crate) fn evaluation_size<W: Word>(ring: &Ring<'_, W>, f_len: usize, points_len: usize) -> Size {
    let run = points_len.min(run_len(f_len));
    ring.size(tree_footprint(run), run).and(ring.size(EVALUATE, evaluated_len(f_len, run)))
}

/// The scratch of a solver, with its tree.
pub(crate) fn solver_size<W: Word>(ring: &Ring<'_, W>, points_len: usize) -> Size {
    ring.size(tree_footprint(points_len), points_len).and(ring.size(SOLVE, points_len))
}

/// A node of higher degree than f leaves f unchanged, so each tree takes about as many points as f has terms, and at least
/// this many.
const LEAST_RUN: usize = 1024;

/// The points that share a tree, for a polynomial of this length.
#[inline]
fn run_len(f_len: usize) -> usize {
    f_len.max(LEAST_RUN).checked_next_power_of_two().unwrap_or(usize::MAX)
}

pub(crate) fn from_roots<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    points: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    forest::product(ring, out, Points(points), WALK, scratch)
}

/// The ways to evaluate.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Horner,
    /// Down the tree that is at hand.
    Kept,
    /// A tree for each batch of up to this many points.
    Batches {
        most: usize,
    },
}

#[inline(always)]
fn choose<W: Word>(room: Room<'_, W>, forest: &PointForest<'_, W>, f_len: usize) -> Route {
    let ring = room.ring;
    let points = forest.leaves.0;
    let has_tree = forest.whole.is_some();
    let horner_wins = |batch: usize| is_horner_cheaper(ring, f_len, batch, has_tree);
    if horner_wins(points.len()) || !room.has_transforms() {
        return Route::Horner;
    }
    if has_tree {
        return Route::Kept;
    }
    let most = run_len(f_len);
    let [batch, _] = first_batch(room, forest.leaves, most, Job::Tree(Points::<W>::WALKS));
    if horner_wins(batch.terms()) { Route::Horner } else { Route::Batches { most } }
}

/// A division takes this many times fewer of Horner's steps for each term than a tree does for each point.
const DIVISION_GAIN: usize = 5;
/// By schoolbook it takes about one for every other point, and this many whatever their number.
const DIVISION_STEPS: usize = 12;

/// Compares Horner's steps at a `batch` of points with what their tree is worth, and the division by its root.
#[inline(always)]
fn is_horner_cheaper<W: Word>(ring: &Ring<'_, W>, f_len: usize, batch: usize, has_tree: bool) -> bool {
    // Building a tree is half of its cost.
    let for_each_point = ring.thresholds.horner >> u32::from(has_tree);
    if !FOR_SPEED || f_len <= for_each_point {
        return f_len.min(batch) <= for_each_point;
    }
    let is_packed = binary::suits(ring, f_len);
    let for_each_term =
        if is_packed { 1 } else { (ring.thresholds.horner / DIVISION_GAIN).min(DIVISION_STEPS + batch / 2) };
    let divided = f_len.saturating_sub(batch) as u64;
    (f_len - for_each_point) as u64 * padded_points(ring, batch) as u64 <= divided * for_each_term as u64
}

/// It needs no scratch, and is faster with more.
#[inline(always)]
pub(crate) fn evaluate<W: Word>(
    ring: &Ring<'_, W>,
    values: &mut [W],
    f: &[W],
    points: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    Forest { ring, leaves: Points(points), whole: None }.evaluate(values, f, scratch)
}

/// For the two solvers.
pub(crate) fn point_forest<'a, 'm: 'a, W: Word>(
    ring: &'a Ring<'a, W>,
    points: &'a [W],
    scratch: &mut Scratch<'m>,
) -> Result<PointForest<'a, W>> {
    Forest::new(ring, Points(points), SOLVE, scratch)
}

impl<W: Word> PointForest<'_, W> {
    pub fn evaluate(&self, values: &mut [W], f: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        match choose(self.ring.room(scratch), self, f.len()).taken() {
            Route::Horner => values_at(self.ring, values, f, self.leaves.0, scratch),
            Route::Kept => self.reduce(values, f, scratch),
            Route::Batches { most } => forest::reduce(self.ring, values, f, self.leaves, most, scratch),
        }
    }

    /// A copy of the product M of all x − point.
    fn product<'s>(&self, scratch: &mut Scratch<'s>) -> Result<&'s mut [W]> {
        let product = scratch.take(self.leaves.degree() + 1)?;
        match &self.whole {
            Some(tree) => product.copy_from_slice(tree.product),
            None => from_roots(self.ring, product, self.leaves.0, scratch)?,
        }
        Ok(product)
    }

    /// 1/M′ at each point.
    pub fn weights(&self, out: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let work = &mut scratch.nested();
        let slope = &mut self.product(work)?[1..];
        self.ring.rows().count_from(out, 1)?;
        self.ring.rows().mul(slope, out)?;
        self.evaluate(out, slope, work)?;
        invert_all(self.ring, out, scratch).map_err(|error| match error {
            Error::NotInvertible => Error::RepeatedPoint,
            other => other,
        })
    }

    /// Lagrange's formula: the result over M is the sum of value·weight/(x − point).
    pub fn interpolate(
        &self,
        out: &mut [W],
        values: &[W],
        weights: Option<&[W]>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let out = zero_past(out, values.len());
        match weights {
            Some(weights) => out.copy_from_slice(weights),
            None => self.weights(out, scratch)?,
        }
        self.ring.rows().mul(out, values)?;
        self.add_fractions(out, scratch)
    }

    /// The values are the tail of Σ out[i]/(x − points[i]), so no division is needed.
    pub fn solve_transposed(
        &self,
        out: &mut [W],
        values: &[W],
        weights: Option<&[W]>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let scratch = &mut scratch.nested();
        let out = zero_past(out, values.len());
        let weights = match weights {
            Some(weights) => weights,
            None => self.weights(out, scratch).and_then(|()| scratch.copy(out))?,
        };
        copy_reversed(out, values);
        match &self.whole {
            Some(tree) => tree.reduce_tail(out, scratch)?,
            None => {
                let numerator = scratch.take(out.len())?;
                let work = &mut scratch.nested();
                from_tail(self.ring, numerator, out, self.product(work)?, work)?;
                self.evaluate(out, numerator, scratch)?;
            }
        }
        self.ring.rows().mul(out, weights)
    }
}
