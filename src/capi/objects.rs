//! Rings and prepared objects behind C pointers. Each lives in the header of its own memory.

use super::arguments::Argument;
use crate::base::error::{Error, Result, ensure};
use crate::ring::{Extent, HEADER_BYTES};
use crate::{Divisor, IntRing, Multiplier, Ring, Tree, Word};

pub(super) trait Object {
    /// The longest array that a call takes.
    fn limit(&self) -> usize;
    fn extent(&self) -> &Extent;

    fn memory(&self) -> Argument {
        Argument::occupied(self.extent().0.clone())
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
}

/// # Safety
/// `handle` is null, or came from [`publish`] for this type, and the object's memory is still in place.
#[inline(always)]
pub(super) unsafe fn object<'a, T, Handle>(handle: *const Handle) -> Result<&'a T> {
    let pointer = handle.cast::<T>();
    ensure(!pointer.is_null() && pointer.is_aligned(), Error::Pointer)?;
    // SAFETY: `publish` wrote a `T` there, and nothing changes it afterwards.
    Ok(unsafe { &*pointer })
}

/// Moves `built` into the header of `memory`, and its address to `handle`.
///
/// # Safety
/// `built` was built in `memory`, whose header is therefore free, and `handle` is writable.
#[inline(always)]
pub(super) unsafe fn publish<T: Object, Handle>(handle: *mut *mut Handle, memory: *mut u8, built: T) {
    const { assert!(size_of::<T>() + align_of::<T>() <= HEADER_BYTES) };
    // SAFETY: the aligned object fits the header, as asserted.
    unsafe {
        let pointer = memory.add(memory.addr().wrapping_neg() % align_of::<T>()).cast::<T>();
        pointer.write(built);
        handle.write(pointer.cast());
    }
}
