//! Evaluation and interpolation at any points.

use core::fmt;

use super::{agree, holds, with_header};
use crate::algorithms::division::blocked_len;
use crate::algorithms::series::inverse::{INVERT, invert};
use crate::algorithms::tree::points::{self, PointTree, Points, SOLVE, WALK, WEIGHTS, tree_footprint};
use crate::algorithms::tree::{BUILD, REDUCE};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::ring::footprint::Footprint;
use crate::ring::{Extent, Ring};

/// The subproduct tree of fixed points. See [`Ring::tree_init`].
pub struct Tree<'a, W: Word> {
    pub(crate) inner: PointTree<'a, W>,
    #[cfg_attr(not(feature = "capi"), expect(dead_code))]
    pub(crate) extent: Extent,
}

impl<W: Word> Ring<'_, W> {
    /// `work` bytes, and a tree.
    #[cfg_attr(not(zpx_small), inline(always))]
    pub(super) fn with_tree(&self, points_len: usize, work: usize) -> usize {
        self.bytes_for(tree_footprint(points_len), &[points_len], points_len).saturating_add(work)
    }

    pub(super) fn solve_work(&self, points_len: usize) -> usize {
        self.bytes_for(SOLVE, &[points_len], points_len)
    }

    fn solve(
        &self,
        out: &mut [W],
        values: &[W],
        points: &[W],
        transposed: bool,
        scratch: &mut [u8],
    ) -> Result<()> {
        let scratch = &mut self.enter(
            &[out.len()],
            &[values, points],
            scratch,
            self.interpolate_scratch(points.len()),
        )?;
        agree(values.len(), points.len())?;
        holds(out, points.len())?;
        points::solve(self, out, (values, points), transposed, self.solve_work(points.len()), scratch)
    }

    /// The scratch bytes for [`Self::from_roots`].
    pub fn from_roots_scratch(&self, points_len: usize) -> usize {
        self.bytes_for(WALK, &[points_len], points_len)
    }

    /// The product of all x − point.
    ///
    /// Output: n + 1 terms for n points. Cost: O(M(n) log n).
    pub fn from_roots(&self, out: &mut [W], points: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter(&[out.len()], &[points], scratch, self.from_roots_scratch(points.len()))?;
        holds(out, points.len() + 1)?;
        points::from_roots(self, out, points, scratch)
    }

    /// The scratch bytes for [`Self::evaluate`].
    #[cfg_attr(not(zpx_small), inline(always))]
    pub fn evaluate_scratch(&self, f_len: usize, points_len: usize) -> usize {
        let run = if points_len > self.max_len { points_len } else { points_len.min(points::run_len(f_len)) };
        self.with_tree(run, self.tree_evaluate_scratch(run, f_len))
    }

    /// The value of `f`, of any degree, at each point. Points may repeat.
    ///
    /// Output: exactly n values for n points. Cost: O(M(n) log n), and one division for a longer `f`.
    pub fn evaluate(&self, values: &mut [W], f: &[W], points: &[W], scratch: &mut [u8]) -> Result<()> {
        let needed = self.needed(Self::evaluate_scratch, f.len(), points.len());
        let scratch = &mut self.enter(&[values.len()], &[f, points], scratch, needed)?;
        agree(values.len(), points.len())?;
        if points::try_horner(self, values, trim(f), points, 1) {
            return Ok(());
        }
        let work = self.tree_evaluate_scratch(points.len().min(points::run_len(f.len())), f.len());
        points::evaluate(self, values, trim(f), points, work, scratch)
    }

    /// The scratch bytes for [`Self::interpolate`].
    pub fn interpolate_scratch(&self, points_len: usize) -> usize {
        self.with_tree(points_len, self.solve_work(points_len))
    }

    /// The polynomial of at most n terms that has these n values at these n points.
    ///
    /// Output: n terms. Cost: O(M(n) log n).
    ///
    /// Errors: [`RepeatedPoint`](crate::Error::RepeatedPoint).
    pub fn interpolate(&self, out: &mut [W], values: &[W], points: &[W], scratch: &mut [u8]) -> Result<()> {
        self.solve(out, values, points, false, scratch)
    }

    /// The scratch bytes for [`Self::solve_transposed_vandermonde`].
    pub fn solve_transposed_vandermonde_scratch(&self, points_len: usize) -> usize {
        self.interpolate_scratch(points_len)
    }

    /// Solves the n equations Σ `out[i]`·`points[i]`^j = `values[j]`, for j from 0.
    ///
    /// Output: n entries. Cost: O(M(n) log n).
    ///
    /// Errors: [`RepeatedPoint`](crate::Error::RepeatedPoint).
    pub fn solve_transposed_vandermonde(
        &self,
        out: &mut [W],
        values: &[W],
        points: &[W],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.solve(out, values, points, true, scratch)
    }

    /// The bytes of memory for [`Self::tree_init`].
    pub fn tree_bytes(&self, points_len: usize) -> usize {
        with_header(self.with_tree(points_len, 0))
    }

    /// The scratch bytes for [`Self::tree_init`].
    pub fn tree_init_scratch(&self, points_len: usize) -> usize {
        self.bytes_for(BUILD.or(Footprint::words(1).and(INVERT)), &[points_len], points_len)
    }

    /// Builds the tree of `points` in `memory`. They may repeat, if the tree is not used to interpolate.
    ///
    /// Cost: O(M(n) log n).
    pub fn tree_init<'m>(
        &'m self,
        points: &[W],
        memory: &'m mut [u8],
        scratch: &mut [u8],
    ) -> Result<Tree<'m, W>> {
        let (len, bytes) = (points.len(), self.tree_bytes(points.len()));
        let scratch = &mut self.enter_init(points, (memory, bytes), scratch, self.tree_init_scratch(len))?;
        let (extent, mut memory) = Extent::claim(memory, bytes)?;
        let mut inner = PointTree::new(self, Points(memory.copy(points)?), &mut memory, scratch)?;
        if len > 0 {
            let inverse = memory.take(len)?;
            invert(self, inverse, scratch.reversed(&inner.product[1..])?, scratch)?;
            inner.inverse = Some(inverse);
        }
        Ok(Tree { inner, extent })
    }

    /// The scratch bytes for [`Tree::evaluate`].
    #[cfg_attr(not(zpx_small), inline(always))]
    pub fn tree_evaluate_scratch(&self, points_len: usize, f_len: usize) -> usize {
        self.bytes_for(
            REDUCE,
            &[points_len, f_len],
            f_len.min(blocked_len(points_len.saturating_add(1))).max(points_len),
        )
    }

    /// The scratch bytes for [`Tree::weights`].
    pub fn tree_weights_scratch(&self, points_len: usize) -> usize {
        self.bytes_for(WEIGHTS, &[points_len], points_len)
    }

    /// The scratch bytes for [`Tree::interpolate`].
    pub fn tree_interpolate_scratch(&self, points_len: usize) -> usize {
        self.bytes_for(WALK, &[points_len], points_len)
    }

    /// The scratch bytes for [`Tree::solve_transposed_vandermonde`].
    pub fn tree_solve_transposed_vandermonde_scratch(&self, points_len: usize) -> usize {
        self.tree_interpolate_scratch(points_len)
    }
}

impl<W: Word> Tree<'_, W> {
    fn points_len(&self) -> usize {
        self.inner.leaves.0.len()
    }

    fn enter_solver<'s>(
        &self,
        out: &[W],
        values: &[W],
        weights: &[W],
        scratch: &'s mut [u8],
    ) -> Result<Scratch<'s>> {
        let (ring, len) = (self.inner.ring, self.points_len());
        let scratch =
            ring.enter(&[out.len()], &[values, weights], scratch, ring.tree_interpolate_scratch(len))?;
        agree(values.len(), len)?;
        agree(weights.len(), len)?;
        holds(out, len).map(|()| scratch)
    }

    /// The product M of all x − point.
    ///
    /// Output: n + 1 terms for n points. Cost: a copy.
    pub fn product(&self, out: &mut [W]) -> Result<()> {
        self.inner.ring.check(&[out.len()], &[])?;
        holds(out, self.inner.product.len())?;
        copy_padded(out, self.inner.product);
        Ok(())
    }

    /// [`Ring::evaluate`] at the tree's points.
    pub fn evaluate(&self, values: &mut [W], f: &[W], scratch: &mut [u8]) -> Result<()> {
        let (ring, len) = (self.inner.ring, self.points_len());
        let scratch =
            &mut ring.enter(&[values.len()], &[f], scratch, ring.tree_evaluate_scratch(len, f.len()))?;
        agree(values.len(), len)?;
        self.inner.evaluate(values, trim(f), scratch)
    }

    /// 1/M′ at each point, where M is the product: what the two solvers take.
    ///
    /// Output: exactly n weights. Cost: one evaluation.
    ///
    /// Errors: [`RepeatedPoint`](crate::Error::RepeatedPoint).
    pub fn weights(&self, weights: &mut [W], scratch: &mut [u8]) -> Result<()> {
        let (ring, len) = (self.inner.ring, self.points_len());
        let scratch = &mut ring.enter(&[weights.len()], &[], scratch, ring.tree_weights_scratch(len))?;
        agree(weights.len(), len)?;
        self.inner.weights(weights, scratch)
    }

    /// [`Ring::interpolate`] at the tree's points, given its [`Self::weights`].
    pub fn interpolate(&self, out: &mut [W], values: &[W], weights: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter_solver(out, values, weights, scratch)?;
        self.inner.interpolate(out, values, weights, scratch)
    }

    /// [`Ring::solve_transposed_vandermonde`] at the tree's points, given its [`Self::weights`].
    pub fn solve_transposed_vandermonde(
        &self,
        out: &mut [W],
        values: &[W],
        weights: &[W],
        scratch: &mut [u8],
    ) -> Result<()> {
        let scratch = &mut self.enter_solver(out, values, weights, scratch)?;
        self.inner.solve_transposed(out, values, weights, scratch)
    }
}

impl<W: Word> fmt::Debug for Tree<'_, W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Tree").field("points_len", &self.points_len()).finish()
    }
}
