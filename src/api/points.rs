//! Evaluation and interpolation at any points.

use core::fmt;

use super::{check_equal, check_holds};
use crate::algorithms::tree::points::{
    self, EVALUATE, SOLVE_WEIGHTED, WALK, WEIGHTS, evaluated_len, evaluation_size, point_forest, solver_size,
};
use crate::algorithms::tree::stored::{STORING, StoredTree, TREE};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::ring::{Extent, Ring};

/// The subproduct tree of fixed points. See [`Ring::tree_init`].
pub struct Tree<'a, W: Word> {
    pub(crate) inner: StoredTree<'a, W>,
    #[cfg_attr(not(feature = "capi"), expect(dead_code))]
    pub(crate) extent: Extent,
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
    fn enter_solver<'s>(
        &self,
        out: &[W],
        [values, points]: [&[W]; 2],
        scratch: &'s mut [u8],
        needed: usize,
    ) -> Result<Scratch<'s>> {
        let scratch = self.enter(&[out.len()], &[values, points], scratch, needed)?;
        check_equal(values.len(), points.len())?;
        check_holds(out, points.len()).map(|()| scratch)
    }

    /// The scratch bytes for [`Self::from_roots`].
    pub fn from_roots_scratch(&self, points_len: usize) -> usize {
        self.query(WALK, &[points_len], points_len)
    }

    /// The product of all x − point.
    ///
    /// Output: n + 1 terms for n points. Cost: O(M(n) log n).
    #[cfg_attr(compiled_once, inline(never))]
    pub fn from_roots(&self, out: &mut [W], points: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter(&[out.len()], &[points], scratch, self.from_roots_scratch(points.len()))?;
        check_holds(out, points.len() + 1)?;
        points::from_roots(self, out, points, scratch)
    }

    /// The scratch bytes for [`Self::evaluate`].
    #[cfg_attr(not(zpx_small), inline(always))]
    pub fn evaluate_scratch(&self, f_len: usize, points_len: usize) -> usize {
        self.answer(&[f_len, points_len], evaluation_size(self, f_len, points_len))
    }

    /// The value of `f`, of any degree, at each point. Points may repeat.
    ///
    /// Output: exactly n values for n points. Cost: O(M(n) log n), and one division for a longer `f`.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn evaluate(&self, values: &mut [W], f: &[W], points: &[W], scratch: &mut [u8]) -> Result<()> {
        let needed = self.evaluate_scratch(f.len(), points.len());
        let scratch = &mut self.enter(&[values.len()], &[f, points], scratch, needed)?;
        check_equal(values.len(), points.len())?;
        points::evaluate(self, values, trim(f), points, scratch)
    }

    /// The scratch bytes for [`Self::interpolate`].
    pub fn interpolate_scratch(&self, points_len: usize) -> usize {
        self.answer(&[points_len], solver_size(self, points_len))
    }

    /// The polynomial of at most n terms that has these n values at these n points.
    ///
    /// Output: n terms. Cost: O(M(n) log n).
    ///
    /// Errors: [`RepeatedPoint`](crate::Error::RepeatedPoint).
    #[cfg_attr(compiled_once, inline(never))]
    pub fn interpolate(&self, out: &mut [W], values: &[W], points: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter_solver(out, [values, points], scratch, self.interpolate_scratch(points.len()))?;
        point_forest(self, points, scratch)?.interpolate(out, values, None, scratch)
    }

    /// The scratch bytes for [`Self::solve_transposed_vandermonde`].
    pub fn solve_transposed_vandermonde_scratch(&self, points_len: usize) -> usize {
        self.answer(&[points_len], solver_size(self, points_len))
    }

    /// Solves the n equations Σ `out[i]`·`points[i]`^j = `values[j]`, for j from 0.
    ///
    /// Output: n entries. Cost: O(M(n) log n).
    ///
    /// Errors: [`RepeatedPoint`](crate::Error::RepeatedPoint).
    #[cfg_attr(compiled_once, inline(never))]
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
        self.object_bytes(&TREE, &[points_len], points_len)
    }

    /// The scratch bytes for [`Self::tree_init`].
    pub fn tree_init_scratch(&self, points_len: usize) -> usize {
        self.query(STORING, &[points_len], points_len)
    }

    /// Builds the tree of `points` in `memory`. They may repeat, if the tree is not used to interpolate.
    ///
    /// Cost: O(M(n) log n).
    #[cfg_attr(compiled_once, inline(never))]
    pub fn tree_init<'m>(
        &'m self,
        points: &[W],
        memory: &'m mut [u8],
        scratch: &mut [u8],
    ) -> Result<Tree<'m, W>> {
        let len = points.len();
        let bytes = self.tree_bytes(points.len());
        let scratch = &mut self.enter_init(points, memory, bytes, scratch, self.tree_init_scratch(len))?;
        let (extent, mut memory) = self.claim(&TREE, len, memory, bytes)?;
        Ok(Tree { inner: StoredTree::new(self, points, &mut memory, scratch)?, extent })
    }

    /// The scratch bytes for [`Tree::evaluate`].
    #[cfg_attr(not(zpx_small), inline(always))]
    pub fn tree_evaluate_scratch(&self, points_len: usize, f_len: usize) -> usize {
        self.query(EVALUATE, &[points_len, f_len], evaluated_len(f_len, points_len))
    }

    /// The scratch bytes for [`Tree::weights`].
    pub fn tree_weights_scratch(&self, points_len: usize) -> usize {
        self.query(WEIGHTS, &[points_len], points_len)
    }

    /// The scratch bytes for [`Tree::interpolate`].
    pub fn tree_interpolate_scratch(&self, points_len: usize) -> usize {
        self.query(SOLVE_WEIGHTED, &[points_len], points_len)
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
        self.inner.forest.leaves.0.len()
    }

    fn enter_solver<'s>(
        &self,
        out: &[W],
        values: &[W],
        weights: &[W],
        scratch: &'s mut [u8],
    ) -> Result<Scratch<'s>> {
        let ring = self.inner.forest.ring;
        let len = self.points_len();
        let scratch =
            ring.enter(&[out.len()], &[values, weights], scratch, ring.tree_interpolate_scratch(len))?;
        check_equal(values.len(), len)?;
        check_equal(weights.len(), len)?;
        check_holds(out, len)?;
        self.inner.adapt(scratch)
    }

    /// The product M of all x − point.
    ///
    /// Output: n + 1 terms for n points. Cost: a copy.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn product(&self, out: &mut [W]) -> Result<()> {
        self.inner.forest.ring.check(&[out.len()], &[])?;
        check_holds(out, self.inner.product.len())?;
        copy_padded(out, self.inner.product);
        Ok(())
    }

    /// [`Ring::evaluate`] at the tree's points.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn evaluate(&self, values: &mut [W], f: &[W], scratch: &mut [u8]) -> Result<()> {
        let ring = self.inner.forest.ring;
        let len = self.points_len();
        let scratch = ring.enter(&[values.len()], &[f], scratch, ring.tree_evaluate_scratch(len, f.len()))?;
        check_equal(values.len(), len)?;
        self.inner.forest.evaluate(values, trim(f), &mut self.inner.adapt(scratch)?)
    }

    /// 1/M′ at each point, where M is the product: what the two solvers take.
    ///
    /// Output: exactly n weights. Cost: one evaluation.
    ///
    /// Errors: [`RepeatedPoint`](crate::Error::RepeatedPoint).
    #[cfg_attr(compiled_once, inline(never))]
    pub fn weights(&self, weights: &mut [W], scratch: &mut [u8]) -> Result<()> {
        let ring = self.inner.forest.ring;
        let len = self.points_len();
        let scratch = ring.enter(&[weights.len()], &[], scratch, ring.tree_weights_scratch(len))?;
        check_equal(weights.len(), len)?;
        self.inner.forest.weights(weights, &mut self.inner.adapt(scratch)?)
    }

    /// [`Ring::interpolate`] at the tree's points, given its [`Self::weights`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn interpolate(&self, out: &mut [W], values: &[W], weights: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter_solver(out, values, weights, scratch)?;
        self.inner.forest.interpolate(out, values, Some(weights), scratch)
    }

    /// [`Ring::solve_transposed_vandermonde`] at the tree's points, given its [`Self::weights`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn solve_transposed_vandermonde(
        &self,
        out: &mut [W],
        values: &[W],
        weights: &[W],
        scratch: &mut [u8],
    ) -> Result<()> {
        let scratch = &mut self.enter_solver(out, values, weights, scratch)?;
        self.inner.forest.solve_transposed(out, values, Some(weights), scratch)
    }
}

impl<W: Word> fmt::Debug for Tree<'_, W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Tree").field("points_len", &self.points_len()).finish()
    }
}
