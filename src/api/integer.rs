//! Big integers.

use super::holds;
use crate::algorithms::integer::{BLOCK, IntRing, ring_bytes};
use crate::base::error::{Error, Result, ensure};
use crate::base::pool::Pool;
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::ring::backend::Backend;
use crate::ring::plan::Threads;

impl<'a> IntRing<'a> {
    /// The bytes of memory for an integer ring on any backend, or `usize::MAX` if `max_len` is too large.
    pub fn bytes(max_len: usize) -> usize {
        ring_bytes(max_len).unwrap_or(usize::MAX)
    }

    /// Builds an integer ring in `memory`, for arrays of up to `max_len` limbs, products included.
    ///
    /// Cost: O(`max_len`).
    ///
    /// Errors: [`Error::TooLarge`], [`Error::Memory`].
    pub fn init(max_len: usize, memory: &'a mut [u8]) -> Result<Self> {
        Self::build(max_len, Backend::Auto, memory)
    }

    /// [`Self::init`] on a chosen backend.
    ///
    /// Errors: also [`Error::Backend`].
    pub fn init_with_backend(max_len: usize, backend: Backend, memory: &'a mut [u8]) -> Result<Self> {
        Self::build(max_len, backend, memory)
    }

    /// [`Self::init_with_backend`], with threads that long products will use. With fewer than two it is a plain ring.
    pub fn init_with_pool(
        max_len: usize,
        backend: Backend,
        pool: &'a dyn Pool,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        let mut ring = Self::build(max_len, backend, memory)?;
        ring.threads = Threads::new(pool);
        Ok(ring)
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
            usize::MAX
        } else {
            self.mul_bytes((a_len + b_len).min(a_len.min(b_len).saturating_mul(BLOCK)))
        }
    }

    /// The product of two non-negative integers. The same array twice takes the squaring path.
    ///
    /// Output: la + lb limbs, or none if either is zero. Cost: M(la + lb).
    pub fn mul(&self, out: &mut [u64], a: &[u64], b: &[u64], scratch: &mut [u8]) -> Result<()> {
        ensure(out.len().max(a.len()).max(b.len()) <= self.max_len, Error::TooLarge)?;
        let scratch = &mut Scratch::new(scratch, self.mul_scratch(a.len(), b.len()))?;
        let (a, b) = (trim(a), trim(b));
        let is_zero = a.is_empty() || b.is_empty();
        holds(out, if is_zero { 0 } else { a.len() + b.len() })?;
        out.fill(0);
        if is_zero { Ok(()) } else { self.multiply(out, a, b, scratch) }
    }
}
