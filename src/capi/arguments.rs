//! Checking a C call's pointers, on addresses alone, before any slice is made.

use core::ops::Range;

use crate::base::error::{Error, Result, cold, ensure};

/// The memory that one argument stands for.
#[derive(Clone, Copy)]
pub(super) struct Argument {
    start: usize,
    /// Meaningful unless `too_large`.
    end: usize,
    bad_pointer: bool,
    too_large: bool,
    /// Whether it may not overlap any other.
    exclusive: bool,
}

impl Argument {
    inline_always! {
        /// An input of at most `limit` items.
        pub fn input<T>(pointer: *const T, len: usize, limit: usize) -> Self {
            let (end, wraps) = pointer.addr().overflowing_add(len.wrapping_mul(size_of::<T>()));
            let bad_pointer = len != 0 && (pointer.is_null() || !pointer.is_aligned());
            Self { start: pointer.addr(), end, bad_pointer, too_large: len > limit || wraps, exclusive: false }
        }

        pub fn output<T>(pointer: *mut T, len: usize, limit: usize) -> Self {
            Self { exclusive: true, ..Self::input(pointer, len, limit) }
        }

        /// Where one result goes.
        pub fn result<T>(pointer: *mut T) -> Self {
            Self::output(pointer, 1, 1)
        }

        /// Scratch, or an object's memory.
        pub fn bytes<T>(pointer: *mut T, len: usize) -> Self {
            Self::output(pointer.cast::<u8>(), len, isize::MAX as usize)
        }

        /// The usual answer takes one or two comparisons.
        fn overlaps(&self, other: &Self) -> bool {
            self.start < other.end && other.start < self.end && {
                cold();
                self.start < self.end && other.start < other.end
            }
        }

        /// A length with no array.
        pub fn length(len: usize, limit: usize) -> Self {
            Self { too_large: len > limit, ..Self::occupied(0..0) }
        }

        /// The memory of an object that is already built.
        pub fn occupied(Range { start, end }: Range<usize>) -> Self {
            Self { start, end, bad_pointer: false, too_large: false, exclusive: true }
        }
    }
}

/// Reports the first kind of fault that any argument has.
#[cfg_attr(not(zpx_small), inline(always))]
pub(super) fn check(arguments: &[Argument]) -> Result<()> {
    ensure(!arguments.iter().any(|argument| argument.bad_pointer), Error::Pointer)?;
    ensure(!arguments.iter().any(|argument| argument.too_large), Error::TooLarge)?;
    for (index, a) in arguments.iter().enumerate() {
        for b in &arguments[..index] {
            ensure(!(a.exclusive || b.exclusive) || !a.overlaps(b), Error::Overlap)?;
        }
    }
    Ok(())
}

/// # Safety
/// The array passed [`check`], and the C caller vouches that it is readable for the whole call.
#[inline(always)]
pub(super) unsafe fn slice<'a, T>(pointer: *const T, len: usize) -> &'a [T] {
    // SAFETY: not null, aligned and within the address space, and no output overlaps it.
    if len == 0 { &[] } else { unsafe { core::slice::from_raw_parts(pointer, len) } }
}

/// # Safety
/// The array passed [`check`] as an output, and the C caller vouches that it is writable for the whole call.
#[inline(always)]
pub(super) unsafe fn slice_mut<'a, T>(pointer: *mut T, len: usize) -> &'a mut [T] {
    // SAFETY: not null, aligned and within the address space, and no other argument overlaps it.
    if len == 0 { &mut [] } else { unsafe { core::slice::from_raw_parts_mut(pointer, len) } }
}
