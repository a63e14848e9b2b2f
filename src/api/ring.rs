//! Building a ring, and asking about it.

use crate::base::error::Result;
use crate::base::pool::Pool;
use crate::base::word::Word;
use crate::ring::backend::Backend;
use crate::ring::plan::Threads;
use crate::ring::{Layout, Ring};

impl<'a, W: Word> Ring<'a, W> {
    /// The bytes of memory for a ring on any backend, or `usize::MAX` if there is no such ring.
    pub fn bytes(modulus: W, max_len: usize) -> usize {
        Layout::new(modulus, max_len).map_or(usize::MAX, |layout| layout.bytes())
    }

    /// Builds a ring in `memory`, on the fastest backend. The modulus is any integer from 2 up, and
    /// `max_len` is the longest array, input or output, of any call on the ring.
    ///
    /// Cost: O(`max_len`).
    ///
    /// Errors: [`Modulus`](crate::Error::Modulus), [`TooLarge`](crate::Error::TooLarge),
    /// [`Memory`](crate::Error::Memory).
    pub fn init(modulus: W, max_len: usize, memory: &'a mut [u8]) -> Result<Self> {
        Self::build(modulus, max_len, Backend::Auto, memory)
    }

    /// [`Self::init`] on a chosen backend.
    ///
    /// Errors: also [`Backend`](crate::Error::Backend).
    pub fn init_with_backend(
        modulus: W,
        max_len: usize,
        backend: Backend,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        Self::build(modulus, max_len, backend, memory)
    }

    /// [`Self::init_with_backend`], with threads that long calls on the ring and its objects will use. The results
    /// are the same, bit for bit. The queries may ask for more scratch than the constant bounds give. With fewer
    /// than two threads it is a plain ring.
    pub fn init_with_pool(
        modulus: W,
        max_len: usize,
        backend: Backend,
        pool: &'a dyn Pool,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        Ok(Self { threads: Threads::new(pool), ..Self::build(modulus, max_len, backend, memory)? })
    }

    /// The backend in use, never the automatic one.
    pub fn backend(&self) -> Backend {
        Backend::of(self.kernels.native)
    }

    /// The ring's modulus.
    pub fn modulus(&self) -> W {
        self.modulus.value
    }

    /// The longest array that the ring takes.
    pub fn max_len(&self) -> usize {
        self.max_len
    }

    /// Whether the modulus is prime.
    pub fn is_prime(&self) -> bool {
        self.is_prime
    }
}
