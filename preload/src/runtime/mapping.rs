//! Memory from the system. `malloc` is never used, since a signal handler's jump out of it would corrupt the heap.

use std::cell::UnsafeCell;
use std::mem::MaybeUninit;
use std::ptr::{self, NonNull};
use std::slice;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::interrupts::{keeping_errno, write_in_order};
use super::refusal::{Refusal, Result, require};

/// The least size of a page.
pub const PAGE: usize = 4096;
const HUGE_PAGE: usize = 2 << 20;

/// It holds the routes and threads of most processes.
const ARENA_BYTES: usize = 512 << 10;

/// # Safety
/// Any bytes are a value of the type, whose alignment is at most a word's.
pub unsafe trait Plain {}
// SAFETY: an integer.
unsafe impl Plain for u64 {}
// SAFETY: an integer.
unsafe impl Plain for usize {}

/// Bytes mapped from the system, so that they neither fragment the host's heap nor linger in it. Dropping a block does
/// not release it.
///
/// Wherever a jump lands, the block is either empty or names a mapping of its own. No system call maps and records in
/// one step, so a jump between the two loses a range of addresses. No page of such a range is in memory.
pub struct Block {
    start: NonNull<u8>,
    /// While it is 0, `start` means nothing.
    len: usize,
    /// The most bytes that have been asked for since `was_oversized`.
    demand: usize,
}

/// Rounding up spares a run of growing calls a new mapping each.
fn mapped_len(len: usize) -> Option<usize> {
    if len < HUGE_PAGE { Some(len.next_power_of_two()) } else { len.checked_next_multiple_of(HUGE_PAGE) }
}

impl Default for Block {
    fn default() -> Self {
        Self { start: NonNull::<u64>::dangling().cast(), len: 0, demand: 0 }
    }
}

impl Block {
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether a smaller mapping would have served since this was last asked.
    pub fn was_oversized(&mut self) -> bool {
        mapped_len(std::mem::take(&mut self.demand)).is_some_and(|len| len < self.len)
    }

    /// At least `len` bytes, which hold anything.
    pub fn bytes(&mut self, len: usize) -> Result<&mut [u8]> {
        self.demand = self.demand.max(len);
        if len > self.len {
            self.release();
            self.map(len)?;
        }
        // SAFETY: the mapping is this block's alone, and the system initialised it.
        Ok(unsafe { slice::from_raw_parts_mut(self.start.as_ptr(), self.len) })
    }

    /// `len` words and then at least `bytes` bytes, which hold anything.
    pub fn words_and_bytes<T: Plain>(&mut self, len: usize, bytes: usize) -> Result<(&mut [T], &mut [u8])> {
        let word_bytes = len.saturating_mul(size_of::<T>());
        let (words, rest) = self.bytes(word_bytes.saturating_add(bytes))?.split_at_mut(word_bytes);
        // SAFETY: a block's start is aligned for words, and any bytes are a `T`.
        Ok((unsafe { slice::from_raw_parts_mut(words.as_mut_ptr().cast(), len) }, rest))
    }

    /// The mapping is forgotten before it is removed, since its addresses may then be another thread's at once. Its
    /// pages are given back before it is forgotten, so that a jump in between loses no memory.
    pub fn release(&mut self) {
        let (start, len) = (self.start.as_ptr().cast(), self.len);
        if len > 0 {
            // SAFETY: `map` made exactly this mapping, and every borrow of it has ended.
            keeping_errno(|| unsafe {
                libc::madvise(start, len, libc::MADV_DONTNEED);
                write_in_order(&mut self.len, 0);
                libc::munmap(start, len);
            });
        }
    }

    /// Fills an empty block.
    #[cold]
    fn map(&mut self, len: usize) -> Result<()> {
        let len = mapped_len(len).ok_or(Refusal)?;
        let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        keeping_errno(|| {
            // SAFETY: a new anonymous mapping replaces nothing.
            let start = unsafe { libc::mmap(ptr::null_mut(), len, access, kind, -1, 0) };
            require(start != libc::MAP_FAILED)?;
            write_in_order(&mut self.start, NonNull::new(start.cast()).ok_or(Refusal)?);
            write_in_order(&mut self.len, len);
            if len > HUGE_PAGE {
                // SAFETY: advice on the mapping just made. Huge pages spare a long call most of its page faults.
                unsafe { libc::madvise(start, len, libc::MADV_HUGEPAGE) };
            }
            Ok(())
        })
    }
}

/// Its alignment is that of each value in it, so that no two threads write to one pair of cache lines.
#[repr(align(128))]
struct Arena(UnsafeCell<MaybeUninit<[u8; ARENA_BYTES]>>);

// SAFETY: `lasting` gives each byte to one caller.
unsafe impl Sync for Arena {}

/// Moves `value` to memory that is never given back: the arena, or once that is full, a mapping of its own.
pub fn lasting<T>(value: T) -> Result<*mut T> {
    static ARENA: Arena = Arena(UnsafeCell::new(MaybeUninit::uninit()));
    static USED: AtomicUsize = AtomicUsize::new(0);
    const { assert!(size_of::<T>() > 0 && align_of::<T>() <= align_of::<Arena>()) };
    let len = size_of::<T>().next_multiple_of(align_of::<Arena>());
    let offset = USED.fetch_add(len, Ordering::Relaxed);
    let place: *mut T = if offset + len <= ARENA_BYTES {
        ARENA.0.get().wrapping_byte_add(offset).cast()
    } else {
        Block::default().bytes(len)?.as_mut_ptr().cast()
    };
    // SAFETY: the place is aligned, has room for a `T`, and is this call's alone.
    unsafe { place.write(value) };
    Ok(place)
}
