//! Big integers.

use core::mem::MaybeUninit;

use super::check_holds;
use crate::algorithms::integer::{IntRing, int_ring_bytes};
use crate::base::error::{Error, Result, ensure};
use crate::base::pool::Pool;
use crate::base::slices::trim;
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
}
