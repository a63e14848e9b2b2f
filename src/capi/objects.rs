//! Rings and prepared objects behind C pointers. Each lives in the header of its own memory.

use core::mem::MaybeUninit;

use super::arguments::{Argument, slice_mut};
use crate::base::error::{Error, Result, ensure};
use crate::ring::{Extent, HEADER_BYTES};
use crate::{Divisor, Domain, IntRing, Multiplier, Ring, Tree, Word};

pub(super) trait Object {
    /// The longest array that a call takes.
    fn limit(&self) -> usize;
    fn extent(&self) -> &Extent;

    fn memory(&self) -> Argument {
        let &Extent { start, bytes } = self.extent();
        Argument::occupied(start..start + bytes)
    }
}

macro_rules! objects {
    (rings: $(impl$(<$word:ident>)? for $ring:ty;)* prepared: $($prepared:ident => $($path:ident).+;)*) => {
        $(impl$(<$word: Word>)? Object for $ring {
            fn limit(&self) -> usize { self.max_len }
            fn extent(&self) -> &Extent { &self.extent }
        })*
        $(impl<W: Word> Object for $prepared<'_, W> {
            fn limit(&self) -> usize { self.$($path).+.max_len }
            fn extent(&self) -> &Extent { &self.extent }
        }

        impl<W: Word> $prepared<'_, W> {
            /// The memory of the ring that it remembers.
            pub(super) fn ring_memory(&self) -> Argument { self.$($path).+.memory() }
        })*
    };
}

objects! {
    rings:
        impl<W> for Ring<'_, W>;
        impl for IntRing<'_>;
    prepared:
        Tree => inner.forest.ring;
        Divisor => divider.ring;
        Multiplier => ring;
        Domain => ring;
}

/// # Safety
/// `handle` is null, or is the address of a `T` in its place, and the object's memory is still in place.
#[inline(always)]
pub(super) unsafe fn object<'a, T, Handle>(handle: *const Handle) -> Result<&'a T> {
    let pointer = handle.cast::<T>();
    ensure(!pointer.is_null() && pointer.is_aligned(), Error::Pointer)?;
    // SAFETY: a `T` was built there, and nothing changes it afterwards.
    Ok(unsafe { &*pointer })
}

/// The place of an object in its memory's `header`.
#[inline(always)]
pub(super) fn place_in<T: Object>(header: &mut [u8]) -> &mut MaybeUninit<T> {
    const { assert!(size_of::<T>() + align_of::<T>() <= HEADER_BYTES) };
    let start = header[..HEADER_BYTES].as_mut_ptr();
    // SAFETY: the aligned object fits the header, as asserted. C never reads that memory as bytes.
    unsafe { &mut *start.add(start.addr().wrapping_neg() % align_of::<T>()).cast() }
}

/// Moves `built` into the header of `memory`, and its address to `handle`.
///
/// # Safety
/// `built` was built in `memory`, whose header is therefore free, and `handle` is writable.
#[inline(always)]
pub(super) unsafe fn publish<T: Object, Handle>(handle: *mut *mut Handle, memory: *mut u8, built: T) {
    // SAFETY: as required above.
    unsafe {
        handle.write(core::ptr::from_mut(place_in(slice_mut(memory, HEADER_BYTES)).write(built)).cast())
    };
}
