//! Factoring over a field.

use super::check_holds;
use crate::algorithms::factor::irreducible::{irreducible_footprint, is_irreducible};
use crate::algorithms::factor::{self, Outputs, Stage, factor_footprint};
use crate::algorithms::series::sqrt::{self, SQRT_SERIES};
use crate::base::error::{Error, Result, ensure};
use crate::base::slices::{trim, zero_past};
use crate::base::word::Word;
use crate::ring::Ring;

/// Factoring. Here x³ + x² is x²·(x + 1), modulo 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let (mut factors, mut lengths, mut powers) = ([0; 6], [0; 3], [0; 3]);
/// let count = ring.factor(&mut factors, &mut lengths, &mut powers, &[0, 0, 1, 1], &mut vec![0; ring.factor_scratch(4)])?;
/// assert_eq!((count, &factors[..4], &powers[..2]), (2, &[0, 1, 1, 1][..], &[2, 1][..]));
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    fn stage_scratch(&self, stage: Stage, f_len: usize) -> usize {
        self.query(factor_footprint(self, stage, f_len.min(self.max_len)), &[f_len], f_len)
    }

    fn factor_to(&self, stage: Stage, outputs: Outputs<'_, W>, f: &[W], scratch: &mut [u8]) -> Result<usize> {
        let lens = [outputs.factors.len(), outputs.lengths.len(), outputs.numbers.len()];
        let scratch = &mut self.enter(&lens, &[f], scratch, self.stage_scratch(stage, f.len()))?;
        let f = trim(f);
        let degree = f.len().saturating_sub(1);
        ensure(lens[0] >= 2 * degree && lens[1].min(lens[2]) >= degree, Error::Length)?;
        ensure(self.is_field, Error::NotPrime)?;
        ensure(!f.is_empty(), Error::Domain)?;
        factor::factor(self, outputs, f, stage, scratch)
    }

    /// The scratch bytes for [`Self::factor`].
    pub fn factor_scratch(&self, f_len: usize) -> usize {
        self.stage_scratch(Stage::Irreducible, f_len)
    }

    /// The monic irreducible factors of `f` over a field of q elements, their multiplicities and their number. Factor i is the
    /// next `lengths[i]` terms of `factors`. They come by degree, and then by their coefficients from the top. The
    /// leading coefficient of `f` is left out, so a constant has none. It is deterministic.
    ///
    /// Output: for degree n, 2n terms of `factors` and n entries of each list. Cost: O(n·M(n) + n^2.5) at worst, with
    /// a small constant on the second term, and O(M(n) log n log q).
    ///
    /// Errors: [`Error::NotPrime`]; [`Error::Domain`] if `f` is zero.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn factor(
        &self,
        factors: &mut [W],
        lengths: &mut [usize],
        multiplicities: &mut [usize],
        f: &[W],
        scratch: &mut [u8],
    ) -> Result<usize> {
        self.factor_to(Stage::Irreducible, Outputs { factors, lengths, numbers: multiplicities }, f, scratch)
    }

    /// The scratch bytes for [`Self::factor_squarefree`].
    pub fn factor_squarefree_scratch(&self, f_len: usize) -> usize {
        self.stage_scratch(Stage::Squarefree, f_len)
    }

    /// For each multiplicity that occurs in `f`, ascending, the monic product of the factors that have it. The
    /// outputs and errors are those of [`Self::factor`].
    ///
    /// Cost: O(M(n) log n) for a characteristic above the degree n, and at most √n times that for any other.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn factor_squarefree(
        &self,
        factors: &mut [W],
        lengths: &mut [usize],
        multiplicities: &mut [usize],
        f: &[W],
        scratch: &mut [u8],
    ) -> Result<usize> {
        self.factor_to(Stage::Squarefree, Outputs { factors, lengths, numbers: multiplicities }, f, scratch)
    }

    /// The scratch bytes for [`Self::factor_distinct_degree`].
    pub fn factor_distinct_degree_scratch(&self, f_len: usize) -> usize {
        self.factor_scratch(f_len)
    }

    /// For each degree that occurs among the irreducible factors of `f`, ascending, their monic product. The outputs,
    /// cost and errors are those of [`Self::factor`].
    ///
    /// Errors: also [`Error::Domain`] unless `f` is squarefree.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn factor_distinct_degree(
        &self,
        factors: &mut [W],
        lengths: &mut [usize],
        degrees: &mut [usize],
        f: &[W],
        scratch: &mut [u8],
    ) -> Result<usize> {
        self.factor_to(Stage::DistinctDegree, Outputs { factors, lengths, numbers: degrees }, f, scratch)
    }

    /// The scratch bytes for [`Self::is_irreducible`].
    pub fn is_irreducible_scratch(&self, f_len: usize) -> usize {
        self.query(irreducible_footprint(self, f_len.min(self.max_len)), &[f_len], f_len)
    }

    /// Whether `f` is irreducible over a field. Zero and constants are not.
    ///
    /// Cost: a power, and O(log n) gcds and compositions modulo `f`. A factor of low degree ends it early, and a
    /// repeated one after one gcd.
    ///
    /// Errors: [`Error::NotPrime`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn is_irreducible(&self, f: &[W], scratch: &mut [u8]) -> Result<bool> {
        let scratch = &mut self.enter(&[], &[f], scratch, self.is_irreducible_scratch(f.len()))?;
        ensure(self.is_field, Error::NotPrime)?;
        is_irreducible(self, trim(f), scratch)
    }

    /// The scratch bytes for [`Self::sqrt`].
    pub fn sqrt_scratch(&self, a_len: usize) -> usize {
        self.query(SQRT_SERIES, &[a_len], a_len.div_ceil(2))
    }

    /// The square root of `a` over any field, even of characteristic 2, whose lowest non-zero coefficient is the smaller of the two.
    ///
    /// Output: ⌈la/2⌉ terms. Cost: under 2·M(la).
    ///
    /// Errors: [`Error::NotPrime`]; [`Error::Domain`] if `a` is not a square.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn sqrt(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a], scratch, self.sqrt_scratch(a.len()))?;
        let a = trim(a);
        check_holds(out, a.len().div_ceil(2))?;
        ensure(self.is_field, Error::NotPrime)?;
        sqrt::exact_root(self, zero_past(out, a.len().div_ceil(2)), a, scratch)
    }
}
