//! Checking a C call's pointers, on addresses alone, before any slice is made.

use core::ops::Range;

use crate::base::FOR_SPEED;
use crate::base::error::{Error, Result, ensure};

/// The limit of an array that no ring limits. Its bytes then fit an `isize`, in either width.
pub(super) const MOST_WORDS: usize = isize::MAX as usize / size_of::<u64>();

/// The memory that one argument stands for.
#[derive(Clone, Copy)]
pub(super) struct Argument {
    start: usize,
    len: usize,
    limit: usize,
    item_bytes: u8,
    /// The low bits of the address that must be clear.
    alignment: u8,
    /// Whether it may not overlap any other.
    exclusive: bool,
    /// Whether the caller gave the address in this call.
    is_given: bool,
}

impl Argument {
    inline_always! {
        /// An input of at most `limit` items.
        pub fn input<T>(pointer: *const T, len: usize, limit: usize) -> Self {
            const { assert!(size_of::<T>() < 256) };
            let item_bytes = size_of::<T>() as u8;
            let alignment = align_of::<T>() as u8 - 1;
            Self { start: pointer.addr(), len, limit, item_bytes, alignment, exclusive: false, is_given: true }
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
            Self { len, limit, item_bytes: 0, ..Self::occupied(0..0) }
        }

        /// The memory of an object that is already built.
        pub fn occupied(Range { start, end }: Range<usize>) -> Self {
            Self { start, len: end - start, limit: usize::MAX, item_bytes: 1, alignment: 0, exclusive: true, is_given: false }
        }

        /// Meaningful within the limit.
        fn bytes_taken(&self) -> usize {
            self.len.wrapping_mul(self.item_bytes.into())
        }

        fn misalignment(&self) -> usize {
            self.start & usize::from(self.alignment)
        }

        /// Whether the pair may not overlap. Two objects were checked when the later one was built.
        fn excludes(&self, other: &Self) -> bool {
            (self.exclusive || other.exclusive) && (self.is_given || other.is_given)
        }
    }
}

/// Reports the first kind of fault that any argument has. True if even the empty arrays have usable addresses.
#[inline(always)]
pub(super) fn check<const N: usize>(arguments: [Argument; N]) -> Result<bool> {
    if FOR_SPEED && is_plainly_sound(arguments) {
        Ok(true)
    } else {
        find_fault(&{ arguments }).map(|()| false)
    }
}

/// A quick test that nearly every sound call passes: no address is null, or in the upper half, where an array could
/// wrap around.
#[inline(always)]
fn is_plainly_sound<const N: usize>(arguments: [Argument; N]) -> bool {
    const { assert!(N <= 12) };
    let (mut misaligned, mut high) = (0, 0);
    unrolled!(LATER < N in [0 1 2 3 4 5 6 7 8 9 10 11] {
        let a = arguments[LATER];
        if a.len > a.limit {
            return false;
        }
        if a.is_given {
            (misaligned, high) = (misaligned | a.misalignment(), high | a.start.wrapping_sub(1));
        }
        for b in &arguments[..LATER] {
            // They overlap only if a's last byte is less than both lengths past b's first.
            let reach = a.bytes_taken().wrapping_sub(1);
            if a.excludes(b) && a.start.wrapping_add(reach).wrapping_sub(b.start) < reach.wrapping_add(b.bytes_taken()) {
                return false;
            }
        }
    });
    misaligned | high >> (usize::BITS - 1) == 0
}

#[cold]
#[inline(never)]
fn find_fault(arguments: &[Argument]) -> Result<()> {
    let is_bad = |argument: &Argument| {
        argument.is_given && argument.len != 0 && (argument.start == 0 || argument.misalignment() != 0)
    };
    ensure(!arguments.iter().any(is_bad), Error::Pointer)?;
    let is_large = |argument: &Argument| {
        argument.len > argument.limit || argument.start.checked_add(argument.bytes_taken()).is_none()
    };
    ensure(!arguments.iter().any(is_large), Error::TooLarge)?;
    for (index, a) in arguments.iter().enumerate() {
        for b in arguments[..index].iter().filter(|b| a.excludes(b)) {
            ensure(
                a.start.max(b.start) >= (a.start + a.bytes_taken()).min(b.start + b.bytes_taken()),
                Error::Overlap,
            )?;
        }
    }
    Ok(())
}

/// The address of an array, or a usable one if it is empty.
#[inline(always)]
pub(super) fn usable<T>(pointer: *mut T, len: usize) -> *mut T {
    if len == 0 { core::ptr::dangling_mut() } else { pointer }
}

/// # Safety
/// The array passed [`check`], its address is [`usable`], and the C caller vouches that it is readable for the whole call.
#[inline(always)]
pub(super) unsafe fn slice<'a, T>(pointer: *const T, len: usize) -> &'a [T] {
    // SAFETY: not null, aligned and within the address space, and no output overlaps it.
    unsafe { core::slice::from_raw_parts(pointer, len) }
}

/// # Safety
/// As for [`slice`], for an output that is writable for the whole call.
#[inline(always)]
pub(super) unsafe fn slice_mut<'a, T>(pointer: *mut T, len: usize) -> &'a mut [T] {
    freeze(pointer);
    // SAFETY: not null, aligned and within the address space, no other argument overlaps it, and it holds values.
    unsafe { core::slice::from_raw_parts_mut(pointer, len) }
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
