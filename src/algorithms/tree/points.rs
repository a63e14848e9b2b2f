//! The tree of points: evaluation, interpolation and transposed Vandermonde systems.

use super::{Leaves, ProductTree, REDUCE, build_root, from_tail, remainder};
use crate::algorithms::arrays::{INVERT_ALL, derivative, invert_all, values_at};
use crate::base::error::{Error, Result};
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_reversed, zero_past};
use crate::base::word::Word;
#[cfg(zpx_vector = "avx2")]
use crate::kernels::residues::Ascent;
use crate::kernels::residues::MAX_LEAF;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, log2_ceil};

#[derive(Clone, Copy)]
pub(crate) struct Points<'a, W>(pub &'a [W]);

pub(crate) type PointTree<'a, W> = ProductTree<'a, W, Points<'a, W>>;

impl<W: Word> Points<'_, W> {
    /// A leaf of more than `MAX_LEAF` points is a subtree of the kernels, and keeps its levels in this many words.
    fn subtree_words(self, _ring: &Ring<'_, W>) -> Option<usize> {
        #[cfg(zpx_vector = "avx2")]
        if self.0.len() <= _ring.thresholds.leaf {
            return _ring.kernels.subtree_words(self.0.len());
        }
        None
    }
}

impl<W: Word> Leaves<W> for Points<'_, W> {
    fn degree(self) -> usize {
        self.0.len()
    }

    /// A power of two goes left, so that only the nodes on the right edge have odd sizes.
    fn split(self, ring: &Ring<'_, W>) -> Option<[Self; 2]> {
        (self.0.len() > ring.thresholds.leaf.min(MAX_LEAF) && self.subtree_words(ring).is_none()).then(|| {
            let (left, right) = self.0.split_at(self.0.len().next_power_of_two() / 2);
            [Self(left), Self(right)]
        })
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
        #[cfg(zpx_vector = "avx2")]
        if self.0.len() > MAX_LEAF {
            out[self.0.len()] = W::ONE;
            ring.kernels.ascend_subtree(&mut out[..self.0.len()], Ascent::Product(self.0, kept));
            return Ok(());
        }
        ring.kernels.expand_roots(out, self.0);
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
        #[cfg(zpx_vector = "avx2")]
        if self.0.len() > MAX_LEAF {
            ring.kernels.descend_subtree(data, kept);
            return Ok(());
        }
        ring.kernels.horner(data, remainder(ring, data, kept, scratch)?, self.0);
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
        #[cfg(zpx_vector = "avx2")]
        if self.0.len() > MAX_LEAF {
            ring.kernels.ascend_subtree(data, Ascent::Fractions(kept));
            return Ok(());
        }
        let tail = scratch.copy(data)?;
        ring.kernels.power_sums(tail, self.0);
        from_tail(ring, data, tail, kept, scratch)
    }

    fn points(&self) -> &[W] {
        self.0
    }
}

/// Two spectra for each level above leaves of at least 16 points. What the four missing levels would take
/// holds the leaves' products, the root's, the points and the kept inverse.
/// A subtree's levels take about half of what their spectra would.
pub(crate) const fn tree_footprint(len: usize) -> Footprint {
    Footprint::spectra(2 * log2_ceil(len))
}

/// Two spectra for each node on a path, whose sizes halve, and one at work.
pub(crate) const WALK: Footprint = Footprint::spectra(5).and(Footprint::fixed(128));

pub(crate) fn from_roots<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    points: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    build_root(ring, Points(points), zero_past(out, points.len() + 1), None, scratch)
}

pub(crate) const WEIGHTS: Footprint = Footprint::words(1).and(REDUCE.or(INVERT_ALL));
/// All that a solver needs beside its tree.
pub(crate) const SOLVE: Footprint = Footprint::words(1).and(WEIGHTS.or(WALK));

impl<W: Word> PointTree<'_, W> {
    /// 1/M′ at each point, where M is the product.
    pub fn weights(&self, out: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let scratch = &mut scratch.nested();
        let slope = scratch.take(out.len())?;
        derivative(self.ring, slope, self.product);
        self.evaluate(out, slope, scratch)?;
        invert_all(self.ring, out, scratch).map_err(|error| match error {
            Error::NotInvertible => Error::RepeatedPoint,
            other => other,
        })
    }

    pub fn evaluate(&self, values: &mut [W], f: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        if try_horner(self.ring, values, f, self.leaves.0, 2) {
            Ok(())
        } else {
            self.reduce(values, f, scratch)
        }
    }

    pub fn interpolate(
        &self,
        out: &mut [W],
        values: &[W],
        weights: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let out = zero_past(out, values.len());
        out.copy_from_slice(values);
        self.ring.kernels.mul(out, weights);
        self.add_fractions(out, scratch)
    }

    /// The values are the tail of Σ out[i]/(x − points[i]), so no division is needed.
    pub fn solve_transposed(
        &self,
        out: &mut [W],
        values: &[W],
        weights: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let out = zero_past(out, values.len());
        copy_reversed(out, values);
        self.reduce_tail(out, scratch)?;
        self.ring.kernels.mul(out, weights);
        Ok(())
    }
}

/// Evaluates if either length is below the threshold over `handicap`, and says whether it did.
#[cfg_attr(not(zpx_small), inline(always))]
pub(crate) fn try_horner<W: Word>(
    ring: &Ring<'_, W>,
    values: &mut [W],
    f: &[W],
    points: &[W],
    handicap: usize,
) -> bool {
    if f.len().min(points.len()) * handicap > ring.thresholds.horner {
        return false;
    }
    values_at(ring, values, f, points);
    true
}

/// The points that share a tree, for a polynomial of this length. Levels above its degree would only copy it.
#[inline]
pub(crate) fn run_len(f_len: usize) -> usize {
    f_len.max(1024).checked_next_power_of_two().unwrap_or(usize::MAX)
}

/// `work` is the bytes of `REDUCE`.
#[inline(never)]
pub(crate) fn evaluate<W: Word>(
    ring: &Ring<'_, W>,
    values: &mut [W],
    f: &[W],
    points: &[W],
    work: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let run = run_len(f.len());
    for (values, points) in values.chunks_mut(run).zip(points.chunks(run)) {
        if !try_horner(ring, values, f, points, 1) {
            let (tree, mut work) = PointTree::temporary(ring, Points(points), work, &mut scratch.nested())?;
            tree.reduce(values, f, &mut work)?;
        }
    }
    Ok(())
}

/// Interpolates, or solves the transposed system, with a tree of its own. `work` is the bytes of `SOLVE`.
pub(crate) fn solve<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    (values, points): (&[W], &[W]),
    transposed: bool,
    work: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (tree, mut work) = PointTree::temporary(ring, Points(points), work, &mut scratch.nested())?;
    let weights = work.take(points.len())?;
    tree.weights(weights, &mut work)?;
    if transposed {
        tree.solve_transposed(out, values, weights, &mut work)
    } else {
        tree.interpolate(out, values, weights, &mut work)
    }
}
