//! Products.

use core::fmt;

use super::{check_equal, check_holds, product_len};
use crate::algorithms::list::Polynomials;
use crate::algorithms::product::cyclic::{WRAPPED, mul_wrapped};
use crate::algorithms::product::lone::{lone_size, lone_window};
use crate::algorithms::product::many::{MANY, mul_many};
use crate::algorithms::product::prepared::{MULTIPLIER, Prepared};
use crate::algorithms::product::{WINDOW, unblocked_product_len};
use crate::algorithms::series::power::pow_series;
use crate::algorithms::substitution::{SUBSTITUTE, composed_len, substitute};
use crate::base::error::{Error, Result, ensure};
use crate::base::slices::{copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Wrap;
use crate::ring::footprint::Footprint;
use crate::ring::{Extent, Ring};

/// Against an operand this many times longer, a plain product's blocks are faster than one long transform.
const LOPSIDED_MULTIPLIER: usize = 64;

/// An operand that is transformed once and multiplied many times. See [`Ring::multiplier_init`].
pub struct Multiplier<'a, W: Word> {
    pub(crate) ring: &'a Ring<'a, W>,
    b: Prepared<'a, W>,
    /// The lengths that it was built with.
    b_len: usize,
    pub(crate) max_a_len: usize,
    #[cfg_attr(not(feature = "capi"), expect(dead_code))]
    pub(crate) extent: Extent,
}

/// Products, here modulo 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let mut product = [0; 3];
/// ring.mul(&mut product, &[1, 2], &[3, 4], &mut vec![0; ring.mul_scratch(2, 2)])?;
/// assert_eq!(product, [3, 10, 8]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Ring<'_, W> {
    /// The scratch bytes for [`Self::mul`].
    #[inline]
    pub fn mul_scratch(&self, a_len: usize, b_len: usize) -> usize {
        self.answer(&[a_len, b_len], lone_size(self, product_len(a_len, b_len), a_len.min(b_len)))
    }

    /// The product a·b. The same array twice takes the squaring path.
    ///
    /// Output: la + lb − 1 terms, or none if either is zero. Cost: O(n log m) for n and m ≤ n terms.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn mul(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a, b], scratch, self.mul_scratch(a.len(), b.len()))?;
        let (a, b) = (trim(a), trim(b));
        check_holds(out, product_len(a.len(), b.len()))?;
        lone_window(self, out, a, b, 0, scratch)
    }

    /// The scratch bytes for [`Self::mul_low`].
    pub fn mul_low_scratch(&self, out_len: usize) -> usize {
        self.answer(&[out_len], lone_size(self, product_len(out_len, out_len), out_len))
    }

    /// The product a·b modulo x^n, where n = `out.len()`.
    ///
    /// Cost: M(n).
    #[cfg_attr(compiled_once, inline(never))]
    pub fn mul_low(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a, b], scratch, self.mul_low_scratch(out.len()))?;
        lone_window(self, out, trim(a), trim(b), 0, scratch)
    }

    /// The scratch bytes for [`Self::mul_middle`].
    pub fn mul_middle_scratch(&self, out_len: usize, a_len: usize, b_len: usize) -> usize {
        let len = product_len(out_len.min(a_len.max(b_len)), a_len.min(b_len));
        self.answer(&[out_len, a_len, b_len], lone_size(self, len, a_len.min(b_len)))
    }

    /// The `out.len()` coefficients of a·b from degree `start`, which may be past its degree.
    ///
    /// Cost: one product of `out.len()` terms by the shorter operand.
    #[cfg_attr(compiled_once, inline(never))]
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
        lone_window(self, out, trim(a), trim(b), start, scratch)
    }

    /// The scratch bytes for [`Self::mul_cyclic`].
    pub fn mul_cyclic_scratch(&self, out_len: usize) -> usize {
        self.query(WRAPPED, &[out_len], out_len)
    }

    /// The product a·b modulo x^n − 1, for any n = `out.len()`. Longer inputs wrap around.
    ///
    /// Cost: M(n), or half of it for a power of two.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn mul_cyclic(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a, b], scratch, self.mul_cyclic_scratch(out.len()))?;
        mul_wrapped(self, out, trim(a), trim(b), Wrap::Cyclic, scratch)
    }

    /// The scratch bytes for [`Self::mul_negacyclic`].
    pub fn mul_negacyclic_scratch(&self, out_len: usize) -> usize {
        self.mul_cyclic_scratch(out_len)
    }

    /// The product a·b modulo x^n + 1, for any n = `out.len()`. Longer inputs wrap around.
    ///
    /// Cost: M(n), or half of it for a power of two modulo a Fourier prime.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn mul_negacyclic(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter(&[out.len()], &[a, b], scratch, self.mul_negacyclic_scratch(out.len()))?;
        mul_wrapped(self, out, trim(a), trim(b), Wrap::Negacyclic, scratch)
    }

    /// The scratch bytes for [`Self::mul_many`].
    pub fn mul_many_scratch(&self, factors_len: usize) -> usize {
        self.query(MANY, &[factors_len], factors_len)
    }

    /// The product of a list of polynomials, which is 1 for the empty list. Factor i is the next `lengths[i]` terms of
    /// `factors`; it may have high zeros, or be zero.
    ///
    /// Output: one term more than the sum of the degrees, or none if a factor is zero. Cost: O(M(n) log n).
    ///
    /// Errors: [`Error::Length`] unless the lengths add up to `factors.len()`.
    #[cfg_attr(compiled_once, inline(never))]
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
        check_equal(rest.len(), 0)?;
        check_holds(out, len)?;
        if len == 0 || lengths.is_empty() {
            copy_padded(out, &[W::ONE][..len]);
            return Ok(());
        }
        mul_many(self, out, Polynomials { terms: factors, lengths }, scratch)
    }

    /// The scratch bytes for [`Self::pow`].
    pub fn pow_scratch(&self, out_len: usize) -> usize {
        self.pow_series_scratch(out_len)
    }

    /// a^`exponent`, in full. 0^0 = 1.
    ///
    /// Output: (la − 1)·`exponent` + 1 terms, or for a = 0, one if the exponent is 0 and else none.
    /// Cost: about one product of that length.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn pow(&self, out: &mut [W], a: &[W], exponent: u64, scratch: &mut [u8]) -> Result<()> {
        let scratch = &mut self.enter(&[out.len()], &[a], scratch, self.pow_scratch(out.len()))?;
        let a = trim(a);
        let len = match a.len().checked_sub(1) {
            Some(degree) => (degree as u64).saturating_mul(exponent).saturating_add(1),
            None => u64::from(exponent == 0),
        };
        ensure(out.len() as u64 >= len, Error::Length)?;
        if out.is_empty() { Ok(()) } else { pow_series(self, out, a, exponent, scratch) }
    }

    /// The scratch bytes for [`Self::compose`].
    pub fn compose_scratch(&self, a_len: usize, b_len: usize) -> usize {
        let len = composed_len(a_len, b_len).min(self.max_len);
        self.query(SUBSTITUTE, &[a_len, b_len, len], len)
    }

    /// a(b), in full, for any b.
    ///
    /// Output: (la − 1)·(lb − 1) + 1 terms, but one if b is zero and none if a is. Cost: O(M(n) log la) for n terms.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn compose(&self, out: &mut [W], a: &[W], b: &[W], scratch: &mut [u8]) -> Result<()> {
        let scratch =
            &mut self.enter(&[out.len()], &[a, b], scratch, self.compose_scratch(a.len(), b.len()))?;
        let (a, b) = (trim(a), trim(b));
        let len = composed_len(a.len(), b.len());
        check_holds(out, len)?;
        substitute(self, zero_past(out, len), a, b, scratch)
    }

    /// The bytes of memory for [`Self::multiplier_init`].
    pub fn multiplier_bytes(&self, b_len: usize, max_a_len: usize) -> usize {
        self.object_bytes(&MULTIPLIER, &[b_len, max_a_len], b_len.saturating_add(max_a_len).saturating_sub(1))
    }

    /// The scratch bytes for [`Self::multiplier_init`].
    pub fn multiplier_init_scratch(&self, b_len: usize, max_a_len: usize) -> usize {
        self.query(Footprint::NOTHING, &[b_len, max_a_len], 0)
    }

    /// Prepares `b`, in `memory`, for products with arrays of up to `max_a_len` terms.
    ///
    /// Cost: a third of such a product.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn multiplier_init<'m>(
        &'m self,
        b: &[W],
        max_a_len: usize,
        memory: &'m mut [u8],
        scratch: &mut [u8],
    ) -> Result<Multiplier<'m, W>> {
        let b_len = b.len();
        let bytes = self.multiplier_bytes(b.len(), max_a_len);
        self.enter_init(b, memory, bytes, scratch, self.multiplier_init_scratch(b_len, max_a_len))?;
        let (extent, mut memory) =
            self.claim(&MULTIPLIER, (b_len + max_a_len).saturating_sub(1), memory, bytes)?;
        let b = &*memory.copy(trim(b))?;
        let b = if (1..LOPSIDED_MULTIPLIER * b.len()).contains(&max_a_len) {
            Prepared::new(self, b, max_a_len - 1, &mut memory)?
        } else {
            Prepared::plain(self, b)
        };
        Ok(Multiplier { ring: self, b, b_len, max_a_len, extent })
    }

    /// The scratch bytes for [`Multiplier::mul`], where `a_len` is at least that of the call's operand.
    pub fn multiplier_mul_scratch(&self, b_len: usize, a_len: usize) -> usize {
        let len = product_len(a_len, b_len).min(unblocked_product_len(self, a_len.min(b_len)));
        self.query(WINDOW, &[a_len, b_len], len)
    }
}

/// Products by one prepared operand, here modulo 97.
///
/// ```
/// # let mut tables = vec![0; zpx::Ring::<u32>::bytes(97, 16)];
/// # let ring = zpx::Ring::<u32>::init(97, 16, &mut tables)?;
/// let mut memory = vec![0; ring.multiplier_bytes(2, 2)];
/// let multiplier = ring.multiplier_init(&[3, 4], 2, &mut memory, &mut vec![0; ring.multiplier_init_scratch(2, 2)])?;
/// let mut product = [0; 3];
/// multiplier.mul(&mut product, &[1, 2], &mut vec![0; ring.multiplier_mul_scratch(2, 2)])?;
/// assert_eq!(product, [3, 10, 8]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<W: Word> Multiplier<'_, W> {
    /// The product of `a` and the prepared b.
    ///
    /// Output: la + lb − 1 terms, or none if either is zero. Cost: two thirds of a product when `a` is about
    /// as long as was planned for, and never more than a product.
    ///
    /// Errors: [`Error::TooLarge`] if `a` is longer than `max_a_len`.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn mul(&self, out: &mut [W], a: &[W], scratch: &mut [u8]) -> Result<()> {
        let ring = self.ring;
        ensure(a.len() <= self.max_a_len, Error::TooLarge)?;
        let scratch =
            &mut ring.enter(&[out.len()], &[a], scratch, ring.multiplier_mul_scratch(self.b_len, a.len()))?;
        let a = trim(a);
        let len = product_len(a.len(), self.b.len());
        check_holds(out, len)?;
        self.b.mul(zero_past(out, len), a, scratch)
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
