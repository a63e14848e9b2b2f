//! The linear-time operations.

use super::check_holds;
use crate::algorithms::arrays;
use crate::algorithms::horner::value_at;
use crate::base::error::{Error, Result, ensure};
use crate::base::slices::{trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;

/// Linear operations, here modulo 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let mut a = [1, 2, 3];
/// ring.sub(&mut a, &[2, 2])?;
/// assert_eq!(a, [96, 0, 3]);
/// assert_eq!(ring.evaluate_at(&a, 2)?, 11);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    /// An absent operand is `data` itself.
    fn accumulate(&self, data: &mut [W], mode: Mode, a: Option<&[W]>) -> Result<()> {
        self.check(&[], &[data, a.unwrap_or_default()])?;
        let a = a.map(trim);
        let len = a.map_or(data.len(), <[W]>::len);
        check_holds(data, len)?;
        match a {
            Some(a) => self.rows().merge(&mut data[..len], mode, a),
            None => self.rows().merge_itself(data, mode),
        }
    }

    /// Adds `a` to `data`, in place.
    ///
    /// Output: la terms. Cost: linear.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn add(&self, data: &mut [W], a: &[W]) -> Result<()> {
        self.accumulate(data, Mode::Add, Some(a))
    }

    #[cfg(feature = "capi")]
    pub(crate) fn add_itself(&self, data: &mut [W]) -> Result<()> {
        self.accumulate(data, Mode::Add, None)
    }

    /// Subtracts `a` from `data`, in place.
    ///
    /// Output: la terms. Cost: linear.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn sub(&self, data: &mut [W], a: &[W]) -> Result<()> {
        self.accumulate(data, Mode::Subtract, Some(a))
    }

    #[cfg(feature = "capi")]
    pub(crate) fn sub_itself(&self, data: &mut [W]) -> Result<()> {
        self.accumulate(data, Mode::Subtract, None)
    }

    /// Negates `data`, in place.
    ///
    /// Cost: linear.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn neg(&self, data: &mut [W]) -> Result<()> {
        self.accumulate(data, Mode::Negate, None)
    }

    /// Multiplies `data` by `factor`, in place.
    ///
    /// Cost: linear.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn scale(&self, data: &mut [W], factor: W) -> Result<()> {
        self.check(&[], &[data])?;
        self.check_scalars(&[factor])?;
        self.rows().scale(data, factor)
    }

    /// Replaces any words by their residues, in place.
    ///
    /// Cost: linear.
    ///
    /// Errors: [`Error::Domain`] over GF(p^k) with k above 1, where a word is an element and not an integer.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn reduce(&self, data: &mut [W]) -> Result<()> {
        self.check(&[data.len()], &[])?;
        ensure(!self.is_extension(), Error::Domain)?;
        self.rows().reduce(data)
    }

    /// The residues of signed integers. In GF(p^k) they are those modulo p.
    ///
    /// Output: `a.len()` terms. Cost: linear.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn reduce_signed(&self, out: &mut [W], a: &[i64]) -> Result<()> {
        self.check(&[out.len(), a.len()], &[])?;
        check_holds(out, a.len())?;
        self.rows().reduce_signed(zero_past(out, a.len()), a)
    }

    /// The length of `a` without its high zeros: the degree plus one, or 0.
    ///
    /// Cost: linear.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn trimmed_len(&self, a: &[W]) -> Result<usize> {
        self.check(&[], &[a])?;
        Ok(trim(a).len())
    }

    /// Reverses all of `data`, high zeros included, in place.
    ///
    /// Cost: linear.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn reverse(&self, data: &mut [W]) -> Result<()> {
        self.check(&[], &[data])?;
        self.rows().reverse(data);
        Ok(())
    }

    /// Divides `data` by its leading coefficient, in place. Zero stays zero.
    ///
    /// Cost: linear.
    ///
    /// Errors: [`Error::NotInvertible`], which changes nothing.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn make_monic(&self, data: &mut [W]) -> Result<()> {
        let len = self.trimmed_len(data)?;
        arrays::make_monic(self, &mut data[..len])
    }

    /// The derivative of `a`.
    ///
    /// Output: la − 1 terms. Cost: linear.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn derivative(&self, out: &mut [W], a: &[W]) -> Result<()> {
        self.check(&[out.len()], &[a])?;
        let a = trim(a);
        check_holds(out, a.len().saturating_sub(1))?;
        arrays::derivative(self, out, a)
    }

    /// The scratch bytes for [`Self::integral`].
    pub fn integral_scratch(&self, a_len: usize) -> usize {
        self.batch_inverse_scratch(a_len)
    }

    /// The integral of `a` with constant term 0.
    ///
    /// Output: la + 1 terms, or none if `a` is zero. Cost: linear.
    ///
    /// Errors: [`Error::NotInvertible`] unless 1 to la are all units.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn integral(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a], scratch, self.integral_scratch(a.len()))?;
        let a = trim(a);
        ensure(a.is_empty() || out.len() > a.len(), Error::Length)?;
        arrays::integral(self, out, a, scratch)
    }

    /// The value of `f` at one point.
    ///
    /// Cost: linear.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn evaluate_at(&self, f: &[W], point: W) -> Result<W> {
        self.check(&[], &[f])?;
        self.check_scalars(&[point])?;
        value_at(self, trim(f), point)
    }

    /// The scratch bytes for [`Self::batch_inverse`].
    pub fn batch_inverse_scratch(&self, data_len: usize) -> usize {
        self.query(arrays::INVERT_ALL, &[data_len], data_len)
    }

    /// Inverts every entry of `data`, in place.
    ///
    /// Cost: one inversion, and three products for each entry.
    ///
    /// Errors: [`Error::NotInvertible`], which changes nothing.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn batch_inverse(&self, data: &mut [W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[], &[data], scratch, self.batch_inverse_scratch(data.len()))?;
        arrays::invert_all(self, data, scratch)
    }
}
