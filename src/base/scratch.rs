//! Carving the caller's bytes into arrays.

use crate::base::error::{Error, Result};
use crate::base::plain::{Plain, cast, cast_mut};

/// Every array starts on a cache line.
pub(crate) const LINE: usize = 64;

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

/// What is left of the caller's memory. Arrays come with arbitrary content.
pub(crate) struct Scratch<'a> {
    bytes: &'a mut [u8],
}

impl<'a> Scratch<'a> {
    /// Uses the first `needed` bytes of `memory`, less what aligning them costs (under `LINE`).
    #[inline]
    pub fn new(memory: &'a mut [u8], needed: usize) -> Result<Self> {
        let memory = memory.get_mut(..needed).ok_or(Error::Memory)?;
        let skipped = memory.as_ptr().addr().wrapping_neg() % LINE;
        Ok(Self { bytes: memory.get_mut(skipped..).unwrap_or_default() })
    }

    /// The same memory for a while: what is taken from the result is free again when it is dropped.
    #[inline]
    pub fn nested(&mut self) -> Scratch<'_> {
        Scratch { bytes: self.bytes }
    }

    #[inline]
    pub fn take<T: Plain>(&mut self, len: usize) -> Result<&'a mut [T]> {
        let taken = self.bytes.split_off_mut(..array_bytes::<T>(len)).ok_or(Error::Memory)?;
        Ok(&mut cast_mut(taken)[..len])
    }

    pub fn bytes_left(&self) -> usize {
        self.bytes.len()
    }

    /// Sets `bytes` apart as a scratch of their own.
    pub fn split_off(&mut self, bytes: usize) -> Result<Self> {
        Ok(Self { bytes: self.take(bytes - bytes % LINE)? })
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
        let before = self.bytes.len();
        let mut inner = self.nested();
        fill(&mut inner)?;
        let used = before - inner.bytes.len();
        Ok(Recorded { bytes: self.take(used)? })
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
        let taken = self.bytes.split_off(..array_bytes::<T>(len)).ok_or(Error::Memory)?;
        Ok(&cast(taken)[..len])
    }
}
