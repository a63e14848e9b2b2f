//! Viewing the same bytes as integers of another width.

/// A type that any bytes can stand for.
///
/// # Safety
/// The type has no padding, no invalid bit pattern, a non-zero size and an alignment of at most a cache line.
pub(crate) unsafe trait Plain: Copy {}

// SAFETY: primitive integers have no padding and no invalid value.
unsafe impl Plain for u8 {}
// SAFETY: as for `u8`.
unsafe impl Plain for u16 {}
// SAFETY: as for `u8`.
unsafe impl Plain for u32 {}
// SAFETY: as for `u8`.
unsafe impl Plain for u64 {}

/// The same bytes as another type, whose alignment they must have.
#[inline(always)]
pub(crate) fn cast<A: Plain, B: Plain>(slice: &[A]) -> &[B] {
    let start = slice.as_ptr().cast::<B>();
    if slice.is_empty() {
        return &[];
    }
    assert!(align_of::<B>() <= align_of::<A>() || start.is_aligned());
    // SAFETY: aligned as just checked, within `slice`, and both types are `Plain`.
    unsafe { core::slice::from_raw_parts(start, size_of_val(slice) / size_of::<B>()) }
}

/// [`cast`] for a mutable slice.
#[inline(always)]
pub(crate) fn cast_mut<A: Plain, B: Plain>(slice: &mut [A]) -> &mut [B] {
    let len = cast::<A, B>(slice).len();
    if len == 0 {
        return &mut [];
    }
    // SAFETY: `cast` checked the alignment and gave the length; the borrow of `slice` passes on.
    unsafe { core::slice::from_raw_parts_mut(slice.as_mut_ptr().cast(), len) }
}
