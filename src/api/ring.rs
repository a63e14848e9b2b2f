//! Building a ring, and asking about it.

use core::mem::MaybeUninit;

use crate::base::error::Result;
use crate::base::pool::Pool;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::layout::Layout;
use crate::ring::options::Options;
use crate::ring::plan::Host;
use crate::simd::Backend;

impl<'a, W: Word> Ring<'a, W> {
    /// The bytes of memory for a ring on any backend, or `usize::MAX` if there is no such ring.
    pub fn bytes(modulus: W, max_len: usize) -> usize {
        Self::bytes_with_options(modulus, max_len, &Options::new())
    }

    /// [`Self::bytes`] for [`Self::init_with_options`]. Under a scratch limit it is at most 4 KiB and half the limit, and
    /// 2 KiB at a limit of 1.
    pub fn bytes_with_options(modulus: W, max_len: usize, options: &Options<'_>) -> usize {
        Layout::new(modulus, max_len, options.scratch_limit).map_or(usize::MAX, |(layout, _)| layout.bytes())
    }

    /// Builds a ring in `memory`, on the fastest backend. The modulus is any integer from 2 up, and
    /// `max_len` is the longest array, input or output, of any call on the ring.
    ///
    /// Cost: O(`max_len`).
    ///
    /// Errors: [`Modulus`](crate::Error::Modulus), [`TooLarge`](crate::Error::TooLarge),
    /// [`Memory`](crate::Error::Memory).
    #[cfg_attr(compiled_once, inline(never))]
    pub fn init(modulus: W, max_len: usize, memory: &'a mut [u8]) -> Result<Self> {
        Self::with_tables(modulus, max_len, &Options::new(), Host::default(), memory)
    }

    /// [`Self::init`] on a chosen backend.
    ///
    /// Errors: also [`Backend`](crate::Error::Backend).
    #[cfg_attr(compiled_once, inline(never))]
    pub fn init_with_backend(
        modulus: W,
        max_len: usize,
        backend: Backend,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        Self::with_tables(modulus, max_len, &Options::new().backend(backend), Host::default(), memory)
    }

    /// [`Self::init_with_backend`], with threads that long calls on the ring and its objects will use. The results
    /// are the same, bit for bit. The queries may ask for more scratch than the constant bounds give. With fewer
    /// than two threads it is a plain ring.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn init_with_pool(
        modulus: W,
        max_len: usize,
        backend: Backend,
        pool: &'a dyn Pool,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        Self::init_with_options(modulus, max_len, &Options::new().backend(backend).pool(pool), memory)
    }

    /// [`Self::init`] with any of a backend, a pool, a scratch limit and a way to interrupt calls. The results are the same,
    /// bit for bit.
    ///
    /// Under a limit, every scratch query answers at most the limit, or else the least that the operation can run in, and
    /// a call takes the fastest route that fits. An interrupted call returns [`Interrupted`](crate::Error::Interrupted):
    /// its outputs are unspecified, and so is an array that it changes in place. The ring, the objects and the other inputs
    /// stay usable.
    ///
    /// Errors: those of [`Self::init_with_backend`].
    #[cfg_attr(compiled_once, inline(never))]
    pub fn init_with_options(
        modulus: W,
        max_len: usize,
        options: &Options<'a>,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        Self::with_tables(modulus, max_len, options, options.host(), memory)
    }

    /// Only a constructor that takes options makes a `host` of them, so a program without those links no code for threads.
    fn with_tables(
        modulus: W,
        max_len: usize,
        options: &Options<'_>,
        host: Host<'a, W>,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        let place = &mut MaybeUninit::uninit();
        Self::build(modulus, max_len, options, memory, |_| place).map(|ring| ring.with_host(host))
    }

    /// The backend in use, never the automatic one.
    pub fn backend(&self) -> Backend {
        Backend::of(self.native())
    }

    /// The ring's modulus.
    pub fn modulus(&self) -> W {
        W::truncate(self.characteristic())
    }

    /// The longest array that the ring takes.
    pub fn max_len(&self) -> usize {
        self.max_len
    }

    /// Whether the modulus is prime.
    pub fn is_prime(&self) -> bool {
        self.is_field
    }
}
