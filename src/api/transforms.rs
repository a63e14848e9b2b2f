//! The bare transform, the discrete Fourier transform, and geometric points.

use super::{check_equal, check_holds};
use crate::algorithms::chirp::{
    self, EVALUATE_GEOMETRIC, INTERPOLATE_GEOMETRIC, Progression, evaluate_geometric, interpolate_geometric,
};
use crate::algorithms::transform::ntt;
use crate::base::error::{Error, Result, ensure};
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::rows::Direction;

/// Transforms. Here they square 1 + 2x, modulo 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let mut data = [1, 2, 0, 0];
/// ring.ntt(&mut data)?;
/// let values = data;
/// ring.mul_pointwise(&mut data, &values)?;
/// ring.ntt_inverse(&mut data)?;
/// assert_eq!(data, [1, 4, 4, 0]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    fn check_order(&self, order: usize) -> Result<()> {
        ensure(self.is_field, Error::NotPrime)?;
        ensure(self.units().is_multiple_of(order as u64), Error::RootOfUnity)
    }

    fn check_transform(&self, data: &[W]) -> Result<()> {
        self.check(&[], &[data])?;
        ensure(data.len().is_power_of_two(), Error::Length)?;
        self.check_order(data.len())
    }

    /// A root of unity of exactly this order in a field of q elements: g^((q − 1)/`order`), for the least g ≥ 1 that
    /// gives one. In GF(p^k) with k above 1 it is the least g ≥ p, since the prime field holds no generator.
    ///
    /// Cost: that of factoring `order`, and a few powers.
    ///
    /// Errors: [`Error::NotPrime`]; [`Error::RootOfUnity`] unless `order` divides q − 1.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn root_of_unity(&self, order: usize) -> Result<W> {
        self.check_order(order)?;
        Ok(self.scalars().root_of_unity(order as u64))
    }

    /// The number-theoretic transform, in place: entry k becomes the value at ω^bitreverse(k), where ω is
    /// what [`Self::root_of_unity`] gives for the length.
    ///
    /// Cost: O(n log n).
    ///
    /// Errors: [`Error::Length`] unless the length is a power of two; [`Error::NotPrime`];
    /// [`Error::RootOfUnity`] unless the length divides q − 1, for a field of q elements.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn ntt(&self, data: &mut [W]) -> Result<()> {
        self.check_transform(data)?;
        ntt(self, data, Direction::Forward)
    }

    /// Undoes [`Self::ntt`], scaling included, in place, with the same cost and errors.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn ntt_inverse(&self, data: &mut [W]) -> Result<()> {
        self.check_transform(data)?;
        ntt(self, data, Direction::Inverse)
    }

    /// Multiplies each entry of `data` by the same entry of `factors`, in place, for any modulus.
    ///
    /// Cost: linear.
    ///
    /// Errors: [`Error::Length`] if the lengths differ.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn mul_pointwise(&self, data: &mut [W], factors: &[W]) -> Result<()> {
        self.check(&[], &[data, factors])?;
        check_equal(data.len(), factors.len())?;
        self.rows().mul(data, factors)
    }

    #[cfg(feature = "capi")]
    pub(crate) fn mul_pointwise_itself(&self, data: &mut [W]) -> Result<()> {
        self.check(&[], &[data])?;
        self.rows().square(data)
    }

    /// The scratch bytes for [`Self::dft`].
    pub fn dft_scratch(&self, out_len: usize) -> usize {
        self.query(chirp::DFT, &[out_len], out_len)
    }

    /// The values of `a`, of any length, at 1, ω, ω², ..., where `omega` has order n = `out.len()`.
    ///
    /// Cost: M(n), and less for a power of two over a field.
    ///
    /// Errors: [`Error::RootOfUnity`] unless ω^n = 1, n is a unit, and ω^(n/r) − 1 is a unit for each prime r
    /// that divides n.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn dft(&self, out: &mut [W], a: &[W], omega: W, scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a], scratch, self.dft_scratch(out.len()))?;
        self.check_scalars(&[omega])?;
        if out.is_empty() { Ok(()) } else { chirp::dft(self, out, trim(a), omega, scratch) }
    }

    /// The scratch bytes for [`Self::dft_inverse`].
    pub fn dft_inverse_scratch(&self, out_len: usize) -> usize {
        self.dft_scratch(out_len)
    }

    /// Undoes [`Self::dft`] with the same `omega`, cost and errors. `a` holds exactly `out.len()` values.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn dft_inverse(&self, out: &mut [W], a: &[W], omega: W, scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a], scratch, self.dft_inverse_scratch(out.len()))?;
        self.check_scalars(&[omega])?;
        check_equal(out.len(), a.len())?;
        if !out.is_empty() {
            chirp::dft(self, out, a, omega, scratch)?;
            out[1..].reverse();
            self.rows().scale(out, self.scalars().inverse(self.integer(a.len() as u64))?)?;
        }
        Ok(())
    }

    /// The scratch bytes for [`Self::evaluate_geometric`].
    pub fn evaluate_geometric_scratch(&self, f_len: usize, values_len: usize) -> usize {
        self.query(
            EVALUATE_GEOMETRIC,
            &[f_len, values_len],
            f_len.saturating_add(values_len).saturating_sub(1),
        )
    }

    /// The values of `f` at `first`·`ratio`^k, for k from 0. The ratio is 0, or a unit of any order.
    ///
    /// Cost: one middle product.
    ///
    /// Errors: [`Error::NotInvertible`] for any other ratio.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn evaluate_geometric(
        &self,
        values: &mut [W],
        f: &[W],
        first: W,
        ratio: W,
        scratch: &mut [u8],
    ) -> Result<()> {
        let needed = self.evaluate_geometric_scratch(f.len(), values.len());
        let scratch = &mut self.enter(&[values.len()], &[f], scratch, needed)?;
        self.check_scalars(&[first, ratio])?;
        evaluate_geometric(self, values, trim(f), Progression { first, ratio }, scratch)
    }

    /// The scratch bytes for [`Self::interpolate_geometric`].
    pub fn interpolate_geometric_scratch(&self, values_len: usize) -> usize {
        self.query(INTERPOLATE_GEOMETRIC, &[values_len], values_len)
    }

    /// The polynomial of at most n = `values.len()` terms with these values at `first`·`ratio`^k.
    ///
    /// Output: n terms. Cost: 2·M(n).
    ///
    /// Errors: [`Error::RepeatedPoint`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn interpolate_geometric(
        &self,
        out: &mut [W],
        values: &[W],
        first: W,
        ratio: W,
        scratch: &mut [u8],
    ) -> Result<()> {
        let needed = self.interpolate_geometric_scratch(values.len());
        let scratch = &mut self.enter(&[out.len()], &[values], scratch, needed)?;
        self.check_scalars(&[first, ratio])?;
        check_holds(out, values.len())?;
        interpolate_geometric(self, out, values, Progression { first, ratio }, scratch)
    }
}
