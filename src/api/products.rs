//! Products.

use core::fmt;

use super::{agree, holds, product_len, with_header};
use crate::algorithms::product::cyclic::{WRAPPED, wrapped};
use crate::algorithms::product::factor::Factor;
use crate::algorithms::product::many::{MANY, mul_many};
use crate::algorithms::product::{PRODUCT, WINDOW, blocked_len, mul, window};
use crate::algorithms::series::exp::power;
use crate::algorithms::substitution::{SUBSTITUTE, compose, composed_len};
use crate::base::error::{Error, Result, ensure};
use crate::base::slices::{copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::footprint::Footprint;
use crate::ring::{Extent, Ring};

/// An operand that is transformed once and multiplied many times. See [`Ring::multiplier_init`].
pub struct Multiplier<'a, W: Word> {
    pub(crate) ring: &'a Ring<'a, W>,
    b: &'a [W],
    factor: Option<Factor<'a, W>>,
    /// The lengths that it was built with.
    b_len: usize,
    pub(crate) max_a_len: usize,
    #[cfg_attr(not(feature = "capi"), expect(dead_code))]
    pub(crate) extent: Extent,
}

impl<W: Word> Ring<'_, W> {
    /// The scratch bytes for [`Self::mul`].
    #[inline]
    pub fn mul_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.bytes_for(
            WINDOW,
            &[a_len, b_len],
            product_len(a_len, b_len).min(blocked_len(self, a_len.min(b_len))),
        )
    }

    /// The product a·b. The same array twice takes the squaring path.
    ///
    /// Output: la + lb − 1 terms, or none if either is zero. Cost: O(n log m) for n and m ≤ n terms.
    pub fn mul(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(
            &[out.len()],
            &[a, b],
            scratch,
            self.needed(Self::mul_scratch, a.len(), b.len()),
        )?;
        let (a, b) = (trim(a), trim(b));
        holds(out, product_len(a.len(), b.len()))?;
        mul(self, out, a, b, scratch)
    }

    /// The scratch bytes for [`Self::mul_low`].
    pub fn mul_low_scratch(&self, out_len: usize) -> usize {
        self.bytes_for(PRODUCT, &[out_len], out_len)
    }

    /// The product a·b modulo x^n, where n = `out.len()`.
    ///
    /// Cost: M(n).
    pub fn mul_low(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a, b], scratch, self.mul_low_scratch(out.len()))?;
        mul(self, out, trim(a), trim(b), scratch)
    }

    /// The scratch bytes for [`Self::mul_middle`].
    pub fn mul_middle_scratch(&self, out_len: usize, a_len: usize, b_len: usize) -> usize {
        let len = product_len(out_len.min(a_len.max(b_len)), a_len.min(b_len));
        self.bytes_for(WINDOW, &[out_len, a_len, b_len], len.min(blocked_len(self, a_len.min(b_len))))
    }

    /// The `out.len()` coefficients of a·b from degree `start`, which may be past its degree.
    ///
    /// Cost: one product of `out.len()` terms by the shorter operand.
    pub fn mul_middle(
        &self,
        out: &mut [W],
        a: &[W],
        b: &[W],
        start: usize,
        scratch: &mut [u8],
    ) -> Result<()> {
        let needed = self.mul_middle_scratch(out.len(), a.len(), b.len());
        let scratch = &mut self.enter(&[out.len()], &[a, b], scratch, needed)?;
        window(self, out, Mode::Set, trim(a), trim(b), start, scratch)
    }

    /// The scratch bytes for [`Self::mul_cyclic`].
    pub fn mul_cyclic_scratch(&self, out_len: usize) -> usize {
        self.bytes_for(WRAPPED, &[out_len], out_len)
    }

    /// The product a·b modulo x^n − 1, for any n = `out.len()`. Longer inputs wrap around.
    ///
    /// Cost: M(n), or half of it for a power of two.
    pub fn mul_cyclic(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a, b], scratch, self.mul_cyclic_scratch(out.len()))?;
        wrapped(self, out, trim(a), trim(b), false, scratch)
    }

    /// The scratch bytes for [`Self::mul_negacyclic`].
    pub fn mul_negacyclic_scratch(&self, out_len: usize) -> usize {
        self.mul_cyclic_scratch(out_len)
    }

    /// The product a·b modulo x^n + 1, for any n = `out.len()`. Longer inputs wrap around.
    ///
    /// Cost: M(n), or half of it for a power of two modulo a Fourier prime.
    pub fn mul_negacyclic(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter(&[out.len()], &[a, b], scratch, self.mul_negacyclic_scratch(out.len()))?;
        wrapped(self, out, trim(a), trim(b), true, scratch)
    }

    /// The scratch bytes for [`Self::mul_many`].
    pub fn mul_many_scratch(&self, factors_len: usize) -> usize {
        self.bytes_for(MANY, &[factors_len], factors_len)
    }

    /// The product of a list of polynomials, which is 1 for the empty list. Factor i is the next `lengths[i]` terms of
    /// `factors`; it may have high zeros, or be zero.
    ///
    /// Output: one term more than the sum of the degrees, or none if a factor is zero. Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::Length`] unless the lengths add up to `factors.len()`.
    pub fn mul_many(
        &self,
        out: &mut [W],
        factors: &[W],
        lengths: &[usize],
        scratch: &mut [u8],
    ) -> Result<()> {
        let needed = self.mul_many_scratch(factors.len());
        let scratch = &mut self.enter(&[out.len(), lengths.len()], &[factors], scratch, needed)?;
        let (mut rest, mut len) = (factors, 1);
        for &length in lengths {
            len = product_len(len, trim(rest.split_off(..length).ok_or(Error::Length)?).len());
        }
        agree(rest.len(), 0)?;
        holds(out, len)?;
        if len == 0 || lengths.is_empty() {
            copy_padded(out, &[W::ONE][..len]);
            return Ok(());
        }
        mul_many(self, out, factors, lengths, scratch)
    }

    /// The scratch bytes for [`Self::pow`].
    pub fn pow_scratch(&self, out_len: usize) -> usize {
        self.pow_series_scratch(out_len)
    }

    /// a^`exponent`, in full. 0^0 = 1.
    ///
    /// Output: (la − 1)·`exponent` + 1 terms, or for a = 0, one if the exponent is 0 and else none.
    /// Cost: about one product of that length.
    pub fn pow(&self, out: &mut [W], a: &[W], exponent: u64, scratch: &mut [u8]) -> Result<()> {
        let (scratch, a) =
            (&mut self.enter(&[out.len()], &[a], scratch, self.pow_scratch(out.len()))?, trim(a));
        let len = match a.len().checked_sub(1) {
            Some(degree) => (degree as u64).saturating_mul(exponent).saturating_add(1),
            None => u64::from(exponent == 0),
        };
        ensure(out.len() as u64 >= len, Error::Length)?;
        if out.is_empty() { Ok(()) } else { power(self, out, a, exponent, scratch) }
    }

    /// The scratch bytes for [`Self::compose`].
    pub fn compose_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.bytes_for(SUBSTITUTE, &[a_len, b_len], composed_len(a_len, b_len).min(self.max_len))
    }

    /// a(b), in full, for any b.
    ///
    /// Output: (la − 1)·(lb − 1) + 1 terms, but one if b is zero and none if a is. Cost: O(M(n) log la) for n terms.
    pub fn compose(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter(&[out.len()], &[a, b], scratch, self.compose_scratch(a.len(), b.len()))?;
        let (a, b) = (trim(a), trim(b));
        let len = composed_len(a.len(), b.len());
        holds(out, len)?;
        compose(self, zero_past(out, len), a, b, scratch)
    }

    /// The bytes of memory for [`Self::multiplier_init`].
    pub fn multiplier_bytes(&self, b_len: usize, max_a_len: usize) -> usize {
        let len = b_len.saturating_add(max_a_len).saturating_sub(1);
        with_header(self.bytes_for(Footprint::words(2).and(Footprint::spectra(1)), &[b_len, max_a_len], len))
    }

    /// The scratch bytes for [`Self::multiplier_init`].
    pub fn multiplier_init_scratch(&self, b_len: usize, max_a_len: usize) -> usize {
        self.bytes_for(Footprint::words(0), &[b_len, max_a_len], 0)
    }

    /// Prepares `b`, in `memory`, for products with arrays of up to `max_a_len` terms.
    ///
    /// Cost: a third of such a product.
    pub fn multiplier_init<'m>(
        &'m self,
        b: &[W],
        max_a_len: usize,
        memory: &'m mut [u8],
        scratch: &mut [u8],
    ) -> Result<Multiplier<'m, W>> {
        let (b_len, bytes) = (b.len(), self.multiplier_bytes(b.len(), max_a_len));
        self.enter_init(b, (memory, bytes), scratch, self.multiplier_init_scratch(b_len, max_a_len))?;
        let (extent, mut memory) = Extent::claim(memory, bytes)?;
        let b = &*memory.copy(trim(b))?;
        // Against a far longer operand, a plain product's blocks are faster than one long transform.
        let worthwhile = !b.is_empty() && (1..64 * b.len()).contains(&max_a_len);
        let factor = worthwhile.then(|| Factor::new(self, b, max_a_len - 1, &mut memory)).transpose()?;
        Ok(Multiplier { ring: self, b, factor, b_len, max_a_len, extent })
    }

    /// The scratch bytes for [`Multiplier::mul`], where `a_len` is at least that of the call's operand.
    pub fn multiplier_mul_scratch(&self, b_len: usize, a_len: usize) -> usize {
        self.mul_scratch(a_len, b_len)
    }
}

impl<W: Word> Multiplier<'_, W> {
    /// The product of `a` and the prepared b.
    ///
    /// Output: la + lb − 1 terms, or none if either is zero. Cost: two thirds of a product when `a` is about
    /// as long as was planned for, and never more than a product.
    ///
    /// Errors: [`Error::TooLarge`] if `a` is longer than `max_a_len`.
    pub fn mul(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        let ring = self.ring;
        ensure(a.len() <= self.max_a_len, Error::TooLarge)?;
        let scratch =
            &mut ring.enter(&[out.len()], &[a], scratch, ring.multiplier_mul_scratch(self.b_len, a.len()))?;
        let a = trim(a);
        let len = product_len(a.len(), self.b.len());
        holds(out, len)?;
        match self.factor {
            Some(factor @ Factor::Transformed(plan, _))
                if 3 * len > 2 * plan.len && self.fits(plan.spectrum_len(), a.len()) =>
            {
                factor.window(zero_past(out, len), Mode::Set, a, 0, scratch)
            }
            _ => mul(ring, out, a, self.b, scratch),
        }
    }

    /// Whether the stored transform pays for an operand of `a_len` terms, and its scratch holds a spectrum.
    fn fits(&self, spectrum_len: usize, a_len: usize) -> bool {
        let (ring, b_len) = (self.ring, self.b.len());
        !ring.prefers_schoolbook(a_len, b_len, a_len + b_len)
            && crate::base::scratch::LINE + spectrum_len * size_of::<u64>() <= ring.mul_scratch(a_len, b_len)
    }
}

impl<W: Word> fmt::Debug for Multiplier<'_, W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Multiplier")
            .field("b_len", &self.b_len)
            .field("max_a_len", &self.max_a_len)
            .finish()
    }
}
