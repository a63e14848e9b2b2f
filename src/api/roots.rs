//! Roots, sparse interpolation and discrete logarithms, over a field.

use super::check_holds;
use crate::algorithms::discrete_log::{LOGARITHMS, logarithms};
use crate::algorithms::factor;
use crate::algorithms::roots::{self, ROOTS};
use crate::base::error::{Error, Result, ensure};
use crate::base::slices::{trim, zero_past};
use crate::base::word::Word;
use crate::ring::Ring;

/// Roots and what is built on them. Here are the square roots of −1 modulo 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let mut roots = [0; 2];
/// let count = ring.roots(&mut roots, &[1, 0, 1], &mut vec![0; ring.roots_scratch(3)])?;
/// assert_eq!(roots[..count], [22, 75]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    /// Checks that outputs of these lengths hold the roots of a trimmed `f`, and that it has a list of them.
    fn check_roots(&self, outputs: &[usize], f: &[W]) -> Result<()> {
        let most = (f.len().saturating_sub(1) as u64).min(self.units().saturating_add(1));
        ensure(outputs.iter().all(|&len| len as u64 >= most), Error::Length)?;
        ensure(self.is_field, Error::NotPrime)?;
        ensure(!f.is_empty(), Error::Domain)
    }

    /// The scratch bytes for [`Self::roots`].
    pub fn roots_scratch(&self, f_len: usize) -> usize {
        self.query(ROOTS, &[f_len], f_len)
    }

    /// The distinct roots of `f` over a field of q elements, ascending, and their number. It is deterministic.
    ///
    /// Output: min(lf − 1, q) entries. Cost: O(M(n) log n log nq), and O(M(n) log nq) where the odd part of q − 1
    /// is O(n).
    ///
    /// Errors: [`Error::NotPrime`]; [`Error::Domain`] if `f` is zero.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn roots(&self, roots: &mut [W], f: &[W], scratch: &mut [u8]) -> Result<usize> {
        let scratch = &mut self.enter(&[roots.len()], &[f], scratch, self.roots_scratch(f.len()))?;
        let f = trim(f);
        self.check_roots(&[roots.len()], f)?;
        roots::roots(self, roots, f, scratch)
    }

    /// The scratch bytes for [`Self::roots_with_multiplicities`].
    pub fn roots_with_multiplicities_scratch(&self, f_len: usize) -> usize {
        self.answer(&[f_len], factor::multiplicities_size(self, f_len))
    }

    /// [`Self::roots`], with the multiplicity of each, and the same cost and errors.
    ///
    /// Output: min(lf − 1, q) entries of each.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn roots_with_multiplicities(
        &self,
        roots: &mut [W],
        multiplicities: &mut [usize],
        f: &[W],
        scratch: &mut [u8],
    ) -> Result<usize> {
        let outputs = [roots.len(), multiplicities.len()];
        let scratch =
            &mut self.enter(&outputs, &[f], scratch, self.roots_with_multiplicities_scratch(f.len()))?;
        let f = trim(f);
        self.check_roots(&outputs, f)?;
        let count = roots::roots(self, roots, f, scratch)?;
        factor::multiplicities(self, zero_past(multiplicities, count), f, &roots[..count], scratch)?;
        Ok(count)
    }

    /// The scratch bytes for [`Self::sparse_interpolate`].
    pub fn sparse_interpolate_scratch(&self, values_len: usize) -> usize {
        self.answer(&[values_len], roots::sparse_size(self, values_len))
    }

    /// From n values of a sum of at most n/2 geometric sequences over a field, its terms and their number:
    /// `values[j]` = Σ `coefficients[i]`·`ratios[i]`^j, with the ratios ascending and no coefficient zero.
    ///
    /// Output: ⌊n/2⌋ entries of each. Cost: that of [`Self::roots`].
    ///
    /// Errors: [`Error::NotPrime`]; [`Error::Domain`] if the values are no such sum.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn sparse_interpolate(
        &self,
        coefficients: &mut [W],
        ratios: &mut [W],
        values: &[W],
        scratch: &mut [u8],
    ) -> Result<usize> {
        let most = values.len() / 2;
        let needed = self.sparse_interpolate_scratch(values.len());
        let scratch = &mut self.enter(&[coefficients.len(), ratios.len()], &[values], scratch, needed)?;
        check_holds(coefficients, most)?;
        check_holds(ratios, most)?;
        ensure(self.is_field, Error::NotPrime)?;
        roots::sparse_interpolate(self, coefficients, ratios, values, scratch)
    }

    /// The scratch bytes for [`Self::discrete_log`].
    pub fn discrete_log_scratch(&self, values_len: usize) -> usize {
        self.query(LOGARITHMS, &[values_len], values_len)
    }

    /// For each value, the least e ≥ 0 with `base`^e equal to it, in a field of q elements for which q − 1 is smooth.
    ///
    /// Output: `values.len()` entries. Cost, for each value: a power, and r/4096 table look-ups, for each prime
    /// factor r of the order of `base`.
    ///
    /// Errors: [`Error::NotPrime`]; [`Error::NotInvertible`] if `base` is 0; [`Error::TooLarge`] if some r
    /// exceeds 2^32; [`Error::Domain`] if a value is not a power of `base`.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn discrete_log(&self, out: &mut [W], values: &[W], base: W, scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter(&[out.len()], &[values], scratch, self.discrete_log_scratch(values.len()))?;
        self.check_scalars(&[base])?;
        check_holds(out, values.len())?;
        ensure(self.is_field, Error::NotPrime)?;
        logarithms(self, out, values, base, scratch)
    }
}
