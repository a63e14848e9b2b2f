//! Carving the caller's bytes, which are a call's scratch or an object's memory, into arrays.

use crate::base::error::{Error, Result};
use crate::base::plain::{Plain, cast, cast_mut};

/// Arrays start on a cache line, unless memory is scarce.
pub(crate) const LINE: usize = 64;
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

/// How much memory a call has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Supply {
    /// All that its fastest route takes.
    Ample,
    /// Less than its footprint, as under a scratch limit. An algorithm may count only on its least, and asks before it takes more.
    Scarce,
}

/// The state of a call on a ring with options. It is the first thing in the scratch.
#[derive(Clone, Copy)]
#[repr(C)]
struct Call {
    unpolled_work: u32,
    is_scarce: u32,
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

    /// Starts a call that counts its work, or whose memory is scarce.
    #[inline(never)]
    pub fn start_call(mut self, supply: Supply) -> Result<Self> {
        let call = &mut self.take_aligned(1, align_of::<Call>())?[0];
        *call = Call { unpolled_work: 0, is_scarce: (supply == Supply::Scarce).into() };
        Ok(Self { call: Some(call), ..self })
    }

    /// The same memory for a while: what is taken from the result is free again when it is dropped.
    #[inline]
    pub fn nested(&mut self) -> Scratch<'_> {
        Scratch { bytes: self.bytes, call: self.call.as_deref_mut() }
    }

    /// The same for a callee that may count on nothing, and so must measure what is left.
    pub fn scarce(&mut self) -> Result<Scratch<'_>> {
        if self.supply() == Supply::Scarce {
            Ok(self.nested())
        } else {
            self.nested().start_call(Supply::Scarce)
        }
    }

    #[inline]
    pub fn supply(&self) -> Supply {
        if self.call.as_ref().is_some_and(|call| call.is_scarce != 0) {
            Supply::Scarce
        } else {
            Supply::Ample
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
        self.take_aligned(len, if self.supply() == Supply::Scarce { align_of::<T>() } else { LINE })
    }

    /// An array that starts on a line even where memory is scarce, because vectors pass over it many times.
    #[inline]
    pub fn take_lines<T: Plain>(&mut self, len: usize) -> Result<&'a mut [T]> {
        self.take_aligned(len, LINE)
    }

    /// Words with no padding between one array and the next.
    #[inline]
    pub fn take_packed(&mut self, len: usize) -> Result<&'a mut [u64]> {
        self.take_aligned(len, align_of::<u64>())
    }

    #[inline]
    fn take_aligned<T: Plain>(&mut self, len: usize, alignment: usize) -> Result<&'a mut [T]> {
        let skipped = padding(self.bytes, alignment);
        let taken = self.bytes.split_off_mut(..skipped + len * size_of::<T>()).ok_or(Error::Memory)?;
        Ok(cast_mut(&mut taken[skipped..]))
    }

    /// From the start of the next line.
    #[inline]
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
