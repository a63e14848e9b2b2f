//! Living with signal handlers and cancellation.
//!
//! Sage and `gp` leave a computation by `siglongjmp` from a handler. No signal is ever blocked, since the kernel would
//! hand it to another thread. So a call uses no `malloc` of its own, and orders its writes so that it may end at any
//! instruction.
//!
//! PARI cancels its threads asynchronously. Cancellation unwinds from any instruction, and ends the process if it meets
//! a Rust function with something to drop or catch. So such functions run only under [`uncancelled`].

use std::ffi::c_int;
use std::mem::{MaybeUninit, needs_drop};
use std::ptr;
use std::sync::atomic::{Ordering, compiler_fence};

const PTHREAD_CANCEL_DEFERRED: c_int = 0;

unsafe extern "C-unwind" {
    fn pthread_setcanceltype(kind: c_int, previous: *mut c_int) -> c_int;
}

/// Runs `task`, which reaches no cancellation point, and only then lets a cancellation act.
#[inline]
pub fn uncancelled<T>(task: impl FnOnce() -> T) -> T {
    const { assert!(!needs_drop::<T>()) };
    let mut previous = PTHREAD_CANCEL_DEFERRED;
    // SAFETY: the pointer is valid.
    unsafe { pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, &raw mut previous) };
    let result = in_own_frame(task);
    if previous != PTHREAD_CANCEL_DEFERRED {
        // SAFETY: the host chose this type, and no frame from here to the host's has anything to drop.
        unsafe { pthread_setcanceltype(previous, &raw mut previous) };
    }
    result
}

#[inline(never)]
fn in_own_frame<T>(task: impl FnOnce() -> T) -> T {
    task()
}

/// Stores one word. A signal handler that sees it sees all that came before, and one that does not sees nothing later.
pub fn write_in_order<T: Copy>(place: &mut T, word: T) {
    const { assert!(size_of::<T>() == size_of::<usize>()) };
    compiler_fence(Ordering::SeqCst);
    // SAFETY: a reference is valid for writing.
    unsafe { ptr::write_volatile(place, word) };
    compiler_fence(Ordering::SeqCst);
}

/// Runs `task`, whose system calls may fail, and leaves `errno` as the host, or the code under a handler, had it.
pub fn keeping_errno<T>(task: impl FnOnce() -> T) -> T {
    // SAFETY: the place is this thread's own, for as long as the thread lasts.
    unsafe {
        let errno = libc::__errno_location();
        let before = errno.read();
        let result = task();
        errno.write(before);
        result
    }
}

pub fn is_on_signal_stack() -> bool {
    let mut stack = MaybeUninit::<libc::stack_t>::uninit();
    // SAFETY: it changes nothing, and fills `stack` when it succeeds.
    unsafe {
        libc::sigaltstack(ptr::null(), stack.as_mut_ptr()) == 0
            && stack.assume_init().ss_flags & libc::SS_ONSTACK != 0
    }
}
