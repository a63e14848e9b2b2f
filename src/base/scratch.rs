//! Carving the caller's bytes, the scratch T or the tables W, into arrays.
//!
//! A call's scratch is *ample* if it holds the operation's whole footprint, and *tight* if a scratch limit has cut it
//! short. In tight scratch an algorithm may count only on its least arrays, and asks [`Scratch::holds`] before it takes
//! anything more.

use crate::base::error::{Error, Result};
use crate::base::plain::{Plain, cast, cast_mut};

/// Arrays start on a cache line.
pub(crate) const LINE: usize = 64;
/// In tight scratch, arrays of under `PACKED_BYTES` start only on a multiple of this, and so does one with no room to spare.
const WORD_BYTES: usize = size_of::<u64>();
const PACKED_BYTES: usize = 32 * LINE;
/// What a call with options keeps of its own state.
pub(crate) const CALL_BYTES: usize = size_of::<Call>();
/// A call asks the host whether to stop after about this many products of words: some hundred microseconds.
const POLL_PERIOD: u32 = 1 << 19;
/// Each count of work is raised by this, for the calls around it.
const POLL_OVERHEAD: usize = 128;

/// The bytes that an array of `len` items takes.
pub(crate) const fn array_bytes<T>(len: usize) -> usize {
    (len * size_of::<T>()).next_multiple_of(LINE)
}

/// The length of the buffer to allocate for a size query's answer.
///
/// A query answers `usize::MAX` for a bad modulus or length, and `vec!` would panic on that. This gives 0 there, so that
/// the call itself reports what is wrong.
///
/// ```
/// use zpx::{Error, Ring, buffer_len};
///
/// let mut tables = vec![0; buffer_len(Ring::<u32>::bytes(1, 8))];
/// assert_eq!(Ring::<u32>::init(1, 8, &mut tables).err(), Some(Error::Modulus));
/// ```
pub const fn buffer_len(answer: usize) -> usize {
    if answer == usize::MAX { 0 } else { answer }
}

/// The most that a few arrays of `len` items in all take of tight scratch, in items.
pub(crate) fn with_padding(len: usize) -> usize {
    len.saturating_add(len / (PACKED_BYTES / LINE))
}

/// The state of a call on a ring with options. It is the first thing in the scratch.
#[derive(Clone, Copy)]
#[repr(C)]
struct Call {
    unpolled_work: u32,
    is_tight: u32,
}

// SAFETY: `repr(C)` with only `u32` fields.
unsafe impl Plain for Call {}

/// The bytes from the start of `bytes` to a multiple of `alignment`, a power of two.
#[inline(always)]
fn padding(bytes: &[u8], alignment: usize) -> usize {
    bytes.as_ptr().addr().wrapping_neg() & (alignment - 1)
}

/// What is left of the caller's memory. Arrays come with arbitrary content.
pub(crate) struct Scratch<'a> {
    bytes: &'a mut [u8],
    call: Option<&'a mut Call>,
}

impl<'a> Scratch<'a> {
    /// Uses the first `needed` bytes of `memory`.
    #[inline]
    pub fn new(memory: &'a mut [u8], needed: usize) -> Result<Self> {
        Ok(Self { bytes: memory.get_mut(..needed).ok_or(Error::Memory)?, call: None })
    }

    /// Starts a call on a ring with options.
    #[inline(never)]
    pub fn with_options(mut self, is_tight: bool) -> Result<Self> {
        let call = &mut self.take_aligned(1, WORD_BYTES)?[0];
        *call = Call { unpolled_work: 0, is_tight: is_tight.into() };
        Ok(Self { call: Some(call), ..self })
    }

    /// The same memory for a while: what is taken from the result is free again when it is dropped.
    #[inline]
    pub fn nested(&mut self) -> Scratch<'_> {
        Scratch { bytes: self.bytes, call: self.call.as_deref_mut() }
    }

    #[inline]
    pub fn is_tight(&self) -> bool {
        self.call.as_ref().is_some_and(|call| call.is_tight != 0)
    }

    /// How many items there is room for beyond the least: any number, in ample scratch.
    #[inline]
    pub fn room<T>(&self) -> usize {
        if !self.is_tight() {
            return usize::MAX;
        }
        self.bytes.len().saturating_sub(padding(self.bytes, WORD_BYTES)) / size_of::<T>()
    }

    /// Whether a few arrays with `len` items in all fit, with what aligning each one costs.
    #[inline]
    pub fn holds<T>(&self, len: usize) -> bool {
        with_padding(len) <= self.room::<T>()
    }

    /// How many items a few arrays may have in all, if they must leave room for `reserved` more.
    pub fn spare<T>(&self, reserved: usize) -> usize {
        match self.room::<T>() {
            usize::MAX => usize::MAX,
            room => (room - room / (PACKED_BYTES / LINE)).saturating_sub(reserved),
        }
    }

    /// Counts `work`, in products of words, and says whether it is time to ask the host.
    #[inline]
    pub fn is_poll_due(&mut self, work: usize) -> bool {
        let Some(call) = &mut self.call else { return false };
        call.unpolled_work += work.saturating_add(POLL_OVERHEAD).min(POLL_PERIOD as usize) as u32;
        let is_due = call.unpolled_work >= POLL_PERIOD;
        if is_due {
            call.unpolled_work = 0;
        }
        is_due
    }

    #[inline]
    pub fn take<T: Plain>(&mut self, len: usize) -> Result<&'a mut [T]> {
        let bytes = len * size_of::<T>();
        let is_packed = self.is_tight() && (bytes < PACKED_BYTES || bytes + LINE > self.bytes.len());
        self.take_aligned(len, if is_packed { WORD_BYTES } else { LINE })
    }

    /// Words with no padding between one array and the next.
    #[inline]
    pub fn words(&mut self, len: usize) -> Result<&'a mut [u64]> {
        self.take_aligned(len, WORD_BYTES)
    }

    #[inline]
    fn take_aligned<T: Plain>(&mut self, len: usize, alignment: usize) -> Result<&'a mut [T]> {
        let skipped = padding(self.bytes, alignment);
        let taken = self.bytes.split_off_mut(..skipped + len * size_of::<T>()).ok_or(Error::Memory)?;
        Ok(cast_mut(&mut taken[skipped..]))
    }

    pub fn bytes_left(&self) -> usize {
        self.bytes.len().saturating_sub(padding(self.bytes, LINE))
    }

    /// Sets whole lines apart as an ample scratch of their own, which never polls.
    pub fn split_off(&mut self, bytes: usize) -> Result<Self> {
        Ok(Self { bytes: self.take_aligned(bytes - bytes % LINE, LINE)?, call: None })
    }

    /// A copy of `items`, followed by zeros up to `len`.
    pub fn padded<T: Plain + Default>(&mut self, items: &[T], len: usize) -> Result<&'a mut [T]> {
        let taken = self.take(len)?;
        crate::base::slices::copy_padded(taken, items);
        Ok(taken)
    }

    pub fn copy<T: Plain + Default>(&mut self, items: &[T]) -> Result<&'a mut [T]> {
        self.padded(items, items.len())
    }

    pub fn reversed<T: Plain>(&mut self, items: &[T]) -> Result<&'a mut [T]> {
        let taken = self.take(items.len())?;
        crate::base::slices::copy_reversed(taken, items);
        Ok(taken)
    }

    /// Runs `fill` on this memory, and keeps the arrays that it took, to be read back in the same order.
    pub fn record(&mut self, fill: impl FnOnce(&mut Scratch<'_>) -> Result<()>) -> Result<Recorded<'a>> {
        let mut inner = Scratch { bytes: self.bytes, call: None };
        fill(&mut inner)?;
        let unused = inner.bytes.len();
        Ok(Recorded { bytes: self.take_aligned(self.bytes.len() - unused, 1)? })
    }
}

/// Arrays that [`Scratch::record`] kept.
#[derive(Clone, Copy)]
pub(crate) struct Recorded<'a> {
    bytes: &'a [u8],
}

impl<'a> Recorded<'a> {
    /// The arrays in the next `bytes`.
    pub fn split_off(&mut self, bytes: usize) -> Result<Self> {
        Ok(Self { bytes: self.next(bytes)? })
    }

    #[inline]
    pub fn next<T: Plain>(&mut self, len: usize) -> Result<&'a [T]> {
        let skipped = padding(self.bytes, LINE);
        let taken = self.bytes.split_off(..skipped + len * size_of::<T>()).ok_or(Error::Memory)?;
        Ok(cast(&taken[skipped..]))
    }
}
