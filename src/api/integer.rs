//! Big integers, and polynomials that have them as coefficients.

use core::mem::MaybeUninit;

use super::check_holds;
use crate::algorithms::integer::{IntRing, int_ring_bytes};
use crate::algorithms::long::output::{Form, Format};
use crate::algorithms::long::{self, operand};
use crate::base::error::{Error, Result, ensure};
use crate::base::long::bit_len;
use crate::base::pool::Pool;
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::modular::long_divisor::LongDivisor;
use crate::ring::options::Options;
use crate::ring::plan::Host;
use crate::simd::Backend;

/// Products of integers. Here is (2^64 − 1)².
///
/// ```
/// let mut tables = vec![0; zpx::IntRing::bytes(2)];
/// let ring = zpx::IntRing::init(2, &mut tables)?;
/// let mut square = [0; 2];
/// ring.mul(&mut square, &[u64::MAX], &[u64::MAX], &mut vec![0; ring.mul_scratch(1, 1)])?;
/// assert_eq!(square, [1, u64::MAX - 1]);
/// # Ok::<(), zpx::Error>(())
/// ```
impl<'a> IntRing<'a> {
    /// The bytes of memory for an integer ring on any backend, or `usize::MAX` if `max_len` is too large.
    pub fn bytes(max_len: usize) -> usize {
        Self::bytes_with_options(max_len, &Options::new())
    }

    /// [`Self::bytes`] for [`Self::init_with_options`]. Under a scratch limit it is at most 4 KiB and half the limit, and
    /// 2 KiB at a limit of 1.
    pub fn bytes_with_options(max_len: usize, options: &Options<'_>) -> usize {
        int_ring_bytes(max_len, options.scratch_limit).unwrap_or(usize::MAX)
    }

    /// Builds an integer ring in `memory`, for arrays of up to `max_len` limbs, products included.
    ///
    /// Cost: O(`max_len`).
    ///
    /// Errors: [`Error::TooLarge`], [`Error::Memory`].
    pub fn init(max_len: usize, memory: &'a mut [u8]) -> Result<Self> {
        Self::with_tables(max_len, &Options::new(), Host::default(), memory)
    }

    /// [`Self::init`] on a chosen backend.
    ///
    /// Errors: also [`Error::Backend`].
    pub fn init_with_backend(max_len: usize, backend: Backend, memory: &'a mut [u8]) -> Result<Self> {
        Self::with_tables(max_len, &Options::new().backend(backend), Host::default(), memory)
    }

    /// [`Self::init_with_backend`], with threads that long products will use. With fewer than two it is a plain ring.
    pub fn init_with_pool(
        max_len: usize,
        backend: Backend,
        pool: &'a dyn Pool,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        Self::init_with_options(max_len, &Options::new().backend(backend).pool(pool), memory)
    }

    /// [`Self::init`] with any of a backend, a pool, a scratch limit and a way to interrupt calls. The results are the same,
    /// bit for bit.
    ///
    /// Under a limit, every scratch query answers at most the limit, or else the least that the operation can run in, and
    /// a call takes the fastest route that fits. An interrupted call returns [`Interrupted`](crate::Error::Interrupted):
    /// its outputs are unspecified, and the ring, the objects and the inputs stay usable.
    ///
    /// Errors: those of [`Self::init_with_backend`].
    pub fn init_with_options(max_len: usize, options: &Options<'a>, memory: &'a mut [u8]) -> Result<Self> {
        Self::with_tables(max_len, options, options.host(), memory)
    }

    /// Only a constructor that takes options makes a `host` of them, so a program without those links no code for threads.
    fn with_tables(
        max_len: usize,
        options: &Options<'_>,
        host: Host<'a, u64>,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        let place = &mut MaybeUninit::uninit();
        Self::build(max_len, options, memory, |_| place).map(|ring| ring.with_host(host))
    }

    /// The backend in use, never the automatic one.
    pub fn backend(&self) -> Backend {
        Backend::of(self.kernels.native)
    }

    /// The longest array that the ring takes.
    pub fn max_len(&self) -> usize {
        self.max_len
    }

    /// The scratch bytes for [`Self::mul`].
    pub fn mul_scratch(&self, a_len: usize, b_len: usize) -> usize {
        if a_len.max(b_len) > self.max_len {
            return usize::MAX;
        }
        self.limit.answer(self.mul_size(a_len, b_len))
    }

    /// The product of two non-negative integers. The same array twice takes the squaring path.
    ///
    /// Output: la + lb limbs, or none if either is zero. Cost: M(la + lb).
    pub fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u8]) -> Result<()> {
        ensure(out.len().max(a.len()).max(b.len()) <= self.max_len, Error::TooLarge)?;
        let needed = self.mul_scratch(a.len(), b.len());
        let scratch = &mut self.limit.scratch(scratch, needed, &self.host)?;
        let (a, b) = (trim(a), trim(b));
        let is_zero = a.is_empty() || b.is_empty();
        check_holds(out, if is_zero { 0 } else { a.len() + b.len() })?;
        out.fill(0);
        if is_zero { Ok(()) } else { self.multiply(out, a, b, scratch) }
    }

    /// The scratch bytes for [`Self::poly_mul`], with this many coefficients in each operand and limbs in each coefficient.
    pub fn poly_mul_scratch(&self, a_terms: usize, b_terms: usize, a_limbs: usize, b_limbs: usize) -> usize {
        let slot = a_limbs.saturating_add(b_limbs).saturating_add(1);
        if a_terms.saturating_add(b_terms).saturating_mul(slot) > self.max_len {
            return usize::MAX;
        }
        self.limit.answer(long::size(self, [a_terms, b_terms], [a_limbs, b_limbs]))
    }

    /// A product of polynomials over the integers: as many of its terms as `out` holds, from degree `start`.
    ///
    /// Each array has its coefficients end to end, lowest degree first. A coefficient is a signed integer in two's complement, of
    /// `out_limbs`, `a_limbs` or `b_limbs` limbs. The ring's `max_len` must hold each array, and `a_limbs` + `b_limbs` + 1 limbs for
    /// every term of both operands. That many limbs also hold any coefficient of the result. The same array twice takes the
    /// squaring path.
    ///
    /// Cost: M(the limbs of the product), counting only the bits that the largest coefficients use.
    ///
    /// Errors: [`Error::Length`] if a coefficient has no limbs, or an array is not a whole number of coefficients. It comes before
    /// [`Error::Memory`]. [`Error::Overflow`] if a coefficient of the window does not fit `out_limbs`: that is found during the work,
    /// and leaves `out` unspecified.
    #[expect(clippy::too_many_arguments, reason = "it is the C function's list")]
    pub fn poly_mul(
        &self,
        out: &mut [u64],
        a: &[u64],
        b: &[u64],
        out_limbs: usize,
        a_limbs: usize,
        b_limbs: usize,
        start: usize,
        scratch: &mut [u8],
    ) -> Result<()> {
        let scratch = &mut self.enter([out, a, b], [out_limbs, a_limbs, b_limbs], scratch)?;
        let operands =
            [operand::signed(self, a, a_limbs, scratch)?, operand::signed(self, b, b_limbs, scratch)?];
        long::multiply(self, out, Format { form: Form::Signed, stride: out_limbs }, operands, start, scratch)
    }

    /// The scratch bytes for [`Self::poly_mul_mod`], with this many coefficients in each operand.
    pub fn poly_mul_mod_scratch(&self, a_terms: usize, b_terms: usize, modulus_len: usize) -> usize {
        if modulus_len > self.max_len {
            return usize::MAX;
        }
        self.poly_mul_scratch(a_terms, b_terms, modulus_len, modulus_len)
    }

    /// [`Self::poly_mul`] modulo any integer from 2 up, even or odd, which may have high zeros. Every coefficient has as many limbs
    /// as `modulus`, and is below it.
    ///
    /// Cost: that of the product over the integers. For a few terms, or past some thousand bits, each coefficient also takes a long division.
    ///
    /// Errors: [`Error::Length`] as there, and after [`Error::Memory`] come [`Error::Modulus`] and [`Error::Unreduced`].
    pub fn poly_mul_mod(
        &self,
        out: &mut [u64],
        a: &[u64],
        b: &[u64],
        modulus: &[u64],
        start: usize,
        scratch: &mut [u8],
    ) -> Result<()> {
        ensure(modulus.len() <= self.max_len, Error::TooLarge)?;
        let scratch = &mut self.enter([out, a, b], [modulus.len(); 3], scratch)?;
        ensure(bit_len(modulus) > 1, Error::Modulus)?;
        let operands =
            [operand::residues(self, a, modulus, scratch)?, operand::residues(self, b, modulus, scratch)?];
        let divisor = LongDivisor::new(trim(modulus));
        long::multiply(
            self,
            out,
            Format { form: Form::Residue(&divisor), stride: modulus.len() },
            operands,
            start,
            scratch,
        )
    }

    /// The checks of a product of polynomials, for its output and its two operands, whose coefficients have these `limbs`.
    fn enter<'s>(
        &self,
        arrays: [&[u64]; 3],
        limbs: [usize; 3],
        scratch: &'s mut [u8],
    ) -> Result<Scratch<'s>> {
        ensure(arrays.iter().all(|array| array.len() <= self.max_len), Error::TooLarge)?;
        let is_whole = |(array, limbs): (&&[u64], usize)| array.len().checked_rem(limbs) == Some(0);
        ensure(arrays.iter().zip(limbs).all(is_whole), Error::Length)?;
        let ([_, a, b], [_, a_limbs, b_limbs]) = (arrays, limbs);
        let needed = self.poly_mul_scratch(a.len() / a_limbs, b.len() / b_limbs, a_limbs, b_limbs);
        ensure(needed != usize::MAX, Error::TooLarge)?;
        self.limit.scratch(scratch, needed, &self.host)
    }
}
