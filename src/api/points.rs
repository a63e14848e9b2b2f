//! Evaluation and interpolation at any points.

use core::fmt;

use super::{agree, holds};
use crate::algorithms::division::unblocked_dividend_len;
use crate::algorithms::series::inverse::{INV_SERIES, inv_series};
use crate::algorithms::tree::forest::Forest;
use crate::algorithms::tree::points::{
    self, PointForest, Points, SOLVE, WALK, WEIGHTS, point_forest, tree_footprint,
};
use crate::algorithms::tree::{BUILD, ProductTree, REDUCE};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::ring::footprint::Footprint;
use crate::ring::limit::Least;
use crate::ring::{Extent, Ring};

/// The subproduct tree of fixed points. See [`Ring::tree_init`].
pub struct Tree<'a, W: Word> {
    pub(crate) inner: PointForest<'a, W>,
    product: &'a [W],
    #[cfg_attr(not(feature = "capi"), expect(dead_code))]
    pub(crate) extent: Extent,
}

/// The length that `REDUCE` is for.
#[inline(always)]
fn reduced_len(points_len: usize, f_len: usize) -> usize {
    f_len.min(unblocked_dividend_len(points_len.saturating_add(1))).max(points_len)
}

/// Evaluation and interpolation. Here x² + 1 comes from three of its values, modulo 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let mut f = [0; 3];
/// ring.interpolate(&mut f, &[2, 5, 10], &[1, 2, 3], &mut vec![0; ring.interpolate_scratch(3)])?;
/// assert_eq!(f, [1, 0, 1]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    /// The bytes of `work` for `len`, and of a tree.
    #[cfg_attr(not(zpx_small), inline(always))]
    pub(super) fn with_tree(&self, points_len: usize, work: Footprint, len: usize) -> usize {
        self.bytes_for(tree_footprint(points_len), points_len).saturating_add(self.bytes_for(work, len))
    }

    /// The bytes in which evaluation is fastest.
    #[cfg_attr(not(zpx_small), inline(always))]
    pub(super) fn evaluation_bytes(&self, f_len: usize, points_len: usize) -> usize {
        let run = points_len.min(points::run_len(f_len));
        self.with_tree(run, REDUCE, reduced_len(run, f_len))
    }

    fn enter_solver<'s>(
        &self,
        out: &[W],
        [values, points]: [&[W]; 2],
        scratch: &'s mut [u8],
        needed: usize,
    ) -> Result<Scratch<'s>> {
        let scratch = self.enter(&[out.len()], &[values, points], scratch, needed)?;
        agree(values.len(), points.len())?;
        holds(out, points.len()).map(|()| scratch)
    }

    /// The scratch bytes for [`Self::from_roots`].
    pub fn from_roots_scratch(&self, points_len: usize) -> usize {
        self.query(Least::Nothing, WALK, &[points_len], points_len)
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
        self.answer(Least::Nothing, &[f_len, points_len], self.evaluation_bytes(f_len, points_len))
    }

    /// The value of `f`, of any degree, at each point. Points may repeat.
    ///
    /// Output: exactly n values for n points. Cost: O(M(n) log n), and one division for a longer `f`.
    pub fn evaluate(&self, values: &mut [W], f: &[W], points: &[W], scratch: &mut [u8]) -> Result<()> {
        let needed = self.evaluate_scratch(f.len(), points.len());
        let scratch = &mut self.enter(&[values.len()], &[f, points], scratch, needed)?;
        agree(values.len(), points.len())?;
        points::evaluate(self, values, trim(f), points, scratch)
    }

    /// The scratch bytes for [`Self::interpolate`].
    pub fn interpolate_scratch(&self, points_len: usize) -> usize {
        self.answer(Least::Three, &[points_len], self.with_tree(points_len, SOLVE, points_len))
    }

    /// The polynomial of at most n terms that has these n values at these n points.
    ///
    /// Output: n terms. Cost: O(M(n) log n).
    ///
    /// Errors: [`RepeatedPoint`](crate::Error::RepeatedPoint).
    pub fn interpolate(&self, out: &mut [W], values: &[W], points: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter_solver(out, [values, points], scratch, self.interpolate_scratch(points.len()))?;
        point_forest(self, points, scratch)?.interpolate(out, values, None, scratch)
    }

    /// The scratch bytes for [`Self::solve_transposed_vandermonde`].
    pub fn solve_transposed_vandermonde_scratch(&self, points_len: usize) -> usize {
        self.answer(Least::Eight, &[points_len], self.with_tree(points_len, SOLVE, points_len))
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
        let needed = self.solve_transposed_vandermonde_scratch(points.len());
        let scratch = &mut self.enter_solver(out, [values, points], scratch, needed)?;
        point_forest(self, points, scratch)?.solve_transposed(out, values, None, scratch)
    }

    /// The bytes of memory for [`Self::tree_init`].
    pub fn tree_bytes(&self, points_len: usize) -> usize {
        self.object_bytes(&[points_len], (3, points_len), tree_footprint, SOLVE)
    }

    /// The scratch bytes for [`Self::tree_init`].
    pub fn tree_init_scratch(&self, points_len: usize) -> usize {
        self.query(Least::Three, BUILD.or(Footprint::words(1).and(INV_SERIES)), &[points_len], points_len)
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
        let len = points.len();
        let bytes = self.tree_bytes(points.len());
        let scratch = &mut self.enter_init(points, (memory, bytes), scratch, self.tree_init_scratch(len))?;
        let (extent, mut memory) = Extent::claim(memory, bytes)?;
        let leaves = Points(&*memory.copy(points)?);
        if self.longest_ample(SOLVE, len) < len {
            let product = memory.take(len + 1)?;
            points::from_roots(self, product, points, &mut scratch.nested().with_options(true)?)?;
            return Ok(Tree { inner: Forest { ring: self, leaves, whole: None }, product, extent });
        }
        let mut tree = ProductTree::new(self, leaves, &mut memory, scratch)?;
        if len > 0 {
            let inverse = memory.take(len)?;
            inv_series(self, inverse, scratch.reversed(&tree.product[1..])?, scratch)?;
            tree.inverse = Some(inverse);
        }
        Ok(Tree { inner: Forest { ring: self, leaves, whole: Some(tree) }, product: tree.product, extent })
    }

    /// The scratch bytes for [`Tree::evaluate`].
    #[cfg_attr(not(zpx_small), inline(always))]
    pub fn tree_evaluate_scratch(&self, points_len: usize, f_len: usize) -> usize {
        self.query(Least::Nothing, REDUCE, &[points_len, f_len], reduced_len(points_len, f_len))
    }

    /// The scratch bytes for [`Tree::weights`].
    pub fn tree_weights_scratch(&self, points_len: usize) -> usize {
        self.query(Least::Three, WEIGHTS, &[points_len], points_len)
    }

    /// The scratch bytes for [`Tree::interpolate`].
    pub fn tree_interpolate_scratch(&self, points_len: usize) -> usize {
        self.query(Least::Eight, WALK, &[points_len], points_len)
    }

    /// The scratch bytes for [`Tree::solve_transposed_vandermonde`].
    pub fn tree_solve_transposed_vandermonde_scratch(&self, points_len: usize) -> usize {
        self.tree_interpolate_scratch(points_len)
    }
}

/// The subproduct tree of prepared points. Here it evaluates x² + 1, modulo 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let mut memory = vec![0; ring.tree_bytes(3)];
/// let tree = ring.tree_init(&[1, 2, 3], &mut memory, &mut vec![0; ring.tree_init_scratch(3)])?;
/// let mut values = [0; 3];
/// tree.evaluate(&mut values, &[1, 0, 1], &mut vec![0; ring.tree_evaluate_scratch(3, 3)])?;
/// assert_eq!(values, [2, 5, 10]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Tree<'_, W> {
    fn points_len(&self) -> usize {
        self.inner.leaves.0.len()
    }

    /// The queries count on a whole tree. Without one, the scratch is tight however far it is under the limit.
    #[inline]
    fn adapt<'s>(&self, scratch: Scratch<'s>) -> Result<Scratch<'s>> {
        if self.inner.whole.is_some() { Ok(scratch) } else { scratch.with_options(true) }
    }

    fn enter_solver<'s>(
        &self,
        out: &[W],
        values: &[W],
        weights: &[W],
        scratch: &'s mut [u8],
    ) -> Result<Scratch<'s>> {
        let ring = self.inner.ring;
        let len = self.points_len();
        let scratch =
            ring.enter(&[out.len()], &[values, weights], scratch, ring.tree_interpolate_scratch(len))?;
        agree(values.len(), len)?;
        agree(weights.len(), len)?;
        holds(out, len)?;
        self.adapt(scratch)
    }

    /// The product M of all x − point.
    ///
    /// Output: n + 1 terms for n points. Cost: a copy.
    pub fn product(&self, out: &mut [W]) -> Result<()> {
        self.inner.ring.check(&[out.len()], &[])?;
        holds(out, self.product.len())?;
        copy_padded(out, self.product);
        Ok(())
    }

    /// [`Ring::evaluate`] at the tree's points.
    pub fn evaluate(&self, values: &mut [W], f: &[W], scratch: &mut [u8]) -> Result<()> {
        let ring = self.inner.ring;
        let len = self.points_len();
        let scratch = ring.enter(&[values.len()], &[f], scratch, ring.tree_evaluate_scratch(len, f.len()))?;
        agree(values.len(), len)?;
        self.inner.evaluate(values, trim(f), &mut self.adapt(scratch)?)
    }

    /// 1/M′ at each point, where M is the product: what the two solvers take.
    ///
    /// Output: exactly n weights. Cost: one evaluation.
    ///
    /// Errors: [`RepeatedPoint`](crate::Error::RepeatedPoint).
    pub fn weights(&self, weights: &mut [W], scratch: &mut [u8]) -> Result<()> {
        let ring = self.inner.ring;
        let len = self.points_len();
        let scratch = ring.enter(&[weights.len()], &[], scratch, ring.tree_weights_scratch(len))?;
        agree(weights.len(), len)?;
        self.inner.weights(weights, &mut self.adapt(scratch)?)
    }

    /// [`Ring::interpolate`] at the tree's points, given its [`Self::weights`].
    pub fn interpolate(&self, out: &mut [W], values: &[W], weights: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter_solver(out, values, weights, scratch)?;
        self.inner.interpolate(out, values, Some(weights), scratch)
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
        self.inner.solve_transposed(out, values, Some(weights), scratch)
    }
}

impl<W: Word> fmt::Debug for Tree<'_, W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Tree").field("points_len", &self.points_len()).finish()
    }
}
