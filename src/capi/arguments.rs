//! Checking a C call's pointers, on addresses alone, before any slice is made.

use core::ops::Range;

use crate::base::error::{Error, Result, ensure};
use crate::base::shape::FOR_SPEED;

/// The memory that one argument stands for.
#[derive(Clone, Copy)]
pub(super) struct Argument {
    start: usize,
    /// Meaningful unless `too_long`.
    bytes: usize,
    /// The low bits of the address that must be clear.
    alignment: usize,
    has_items: bool,
    too_long: bool,
    /// Whether it may not overlap any other.
    exclusive: bool,
    /// Whether the caller gave the address in this call.
    is_given: bool,
}

impl Argument {
    inline_always! {
        /// An input of at most `limit` items.
        pub fn input<T>(pointer: *const T, len: usize, limit: usize) -> Self {
            let (start, bytes, alignment) = (pointer.addr(), len.wrapping_mul(size_of::<T>()), align_of::<T>() - 1);
            Self { start, bytes, alignment, has_items: len != 0, too_long: len > limit, exclusive: false, is_given: true }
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

        /// A length with no array.
        pub fn length(len: usize, limit: usize) -> Self {
            Self { too_long: len > limit, ..Self::occupied(0..0) }
        }

        /// The memory of an object that is already built.
        pub fn occupied(Range { start, end }: Range<usize>) -> Self {
            Self { start, bytes: end - start, alignment: 0, has_items: false, too_long: false, exclusive: true, is_given: false }
        }

        /// Whether the pair may not overlap. Two objects were checked when the later one was built.
        fn excludes(&self, other: &Self) -> bool {
            (self.exclusive || other.exclusive) && (self.is_given || other.is_given)
        }
    }
}

/// Reports the first kind of fault that any argument has.
#[inline(always)]
pub(super) fn check<const N: usize>(arguments: [Argument; N]) -> Result<()> {
    if FOR_SPEED && is_plainly_sound(&arguments) { Ok(()) } else { find_fault(&{ arguments }) }
}

/// A quick test that nearly every sound call passes: no address is null, or in the upper half, where an array could
/// wrap around.
#[inline(always)]
fn is_plainly_sound(arguments: &[Argument]) -> bool {
    let (mut misaligned, mut high) = (0, 0);
    for argument in arguments {
        if argument.too_long {
            return false;
        }
        if argument.is_given {
            (misaligned, high) =
                (misaligned | argument.start & argument.alignment, high | argument.start.wrapping_sub(1));
        }
    }
    for (index, a) in arguments.iter().enumerate() {
        for b in &arguments[..index] {
            // They overlap only if a's last byte is less than both lengths past b's first.
            let reach = a.bytes.wrapping_sub(1);
            if a.excludes(b)
                && a.start.wrapping_add(reach).wrapping_sub(b.start) < reach.wrapping_add(b.bytes)
            {
                return false;
            }
        }
    }
    misaligned | high >> (usize::BITS - 1) == 0
}

#[cold]
#[inline(never)]
fn find_fault(arguments: &[Argument]) -> Result<()> {
    let is_bad = |argument: &Argument| {
        argument.has_items && (argument.start == 0 || argument.start & argument.alignment != 0)
    };
    ensure(!arguments.iter().any(is_bad), Error::Pointer)?;
    let is_large =
        |argument: &Argument| argument.too_long || argument.start.checked_add(argument.bytes).is_none();
    ensure(!arguments.iter().any(is_large), Error::TooLarge)?;
    for (index, a) in arguments.iter().enumerate() {
        for b in arguments[..index].iter().filter(|b| a.excludes(b)) {
            ensure(a.start.max(b.start) >= (a.start + a.bytes).min(b.start + b.bytes), Error::Overlap)?;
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
    freeze(pointer);
    // SAFETY: not null, aligned and within the address space, no other argument overlaps it, and it holds values.
    if len == 0 { &mut [] } else { unsafe { core::slice::from_raw_parts_mut(pointer, len) } }
}

/// Gives a value to each byte at `pointer` that C left uninitialised, at no cost.
///
/// Rust must assume that foreign code writes whatever memory it is handed. This code stands for writing each such byte
/// with what the machine holds there, which takes no instruction. No result depends on those values.
#[inline(always)]
fn freeze<T>(pointer: *mut T) {
    macro_rules! with_assembly_on {
        ($($arch:literal),*) => {
            #[cfg(any($(target_arch = $arch),*))]
            // SAFETY: the block is a comment.
            unsafe { core::arch::asm!("/* {} */", in(reg) pointer, options(nostack, preserves_flags)) };
            // Elsewhere stable Rust has no assembly, and this is the nearest that it offers.
            #[cfg(not(any($(target_arch = $arch),*)))]
            core::hint::black_box(pointer);
        };
    }
    with_assembly_on!("x86", "x86_64", "arm", "aarch64", "riscv32", "riscv64", "loongarch64", "s390x");
}
