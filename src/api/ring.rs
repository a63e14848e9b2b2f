//! Building a ring, and asking about it.

use core::mem::MaybeUninit;

use crate::base::error::Result;
use crate::base::pool::Pool;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::field::field_bytes;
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

    /// The bytes of memory for [`Self::field_init`], or `usize::MAX` if p is below 2, or if the field or `max_len` is too large.
    /// Under a scratch limit it is at most 4 KiB and half the limit, and 3 KiB at a limit of 1.
    pub fn field_bytes(p: W, defining_len: usize, max_len: usize, options: &Options<'_>) -> usize {
        field_bytes(p, defining_len, max_len, options.scratch_limit).unwrap_or(usize::MAX)
    }

    /// Builds a ring whose coefficients are the elements of GF(q) = GF(p)\[t\]/(`defining`), where q = p^k is at most the number
    /// of words. `defining` is any monic irreducible polynomial of degree k ≥ 1, with no high zeros. With k = 1 this is the ring
    /// modulo p.
    ///
    /// The element Σ a_i·t^i is the word Σ a_i·p^i, so for p = 2 its bits are its coefficients. A word of q or more is unreduced.
    /// Every operation works on such a ring. Integers act through the prime field, and "ascending" and "smaller" compare words.
    ///
    /// Cost: O(k·`max_len`), and k powers of an element. An odd q below 2^16 also gets tables of 6q bytes, if the limit allows.
    ///
    /// Errors: those of [`Self::init_with_options`], with [`TooLarge`](crate::Error::TooLarge) also for a q that is too large;
    /// then [`NotPrime`](crate::Error::NotPrime); [`Unreduced`](crate::Error::Unreduced); [`Domain`](crate::Error::Domain) unless
    /// `defining` is as above.
    #[cfg_attr(compiled_once, inline(never))]
    pub fn field_init(
        p: W,
        defining: &[W],
        max_len: usize,
        options: &Options<'a>,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        let place = &mut MaybeUninit::uninit();
        Self::field_build(p, defining, max_len, options, memory, |_| place)
            .map(|ring| ring.with_host(options.host()))
    }

    /// The backend in use, never the automatic one.
    pub fn backend(&self) -> Backend {
        Backend::of(self.native())
    }

    /// The ring's modulus, or p for GF(p^k).
    pub fn modulus(&self) -> W {
        W::truncate(self.characteristic())
    }

    /// The degree k of GF(p^k), or 1 for residues.
    pub fn degree(&self) -> usize {
        self.extension_degree()
    }

    /// The largest coefficient: q − 1 for a field of q elements, or the modulus less one.
    pub fn largest(&self) -> W {
        W::truncate(self.units())
    }

    /// The longest array that the ring takes.
    pub fn max_len(&self) -> usize {
        self.max_len
    }

    /// Whether the modulus is prime. It is true for any field.
    pub fn is_prime(&self) -> bool {
        self.is_field
    }
}
