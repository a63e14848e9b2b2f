//! Keeping signal handlers and cancellation out of steps that must not be left half done.
//!
//! Sage and `gp` leave a computation by `siglongjmp` from a handler, and PARI cancels its threads asynchronously.
//! Cancellation unwinds from any instruction, and ends the process if it meets a Rust function with something to drop
//! or catch. So such functions run only under [`uncancelled`].

use std::ffi::c_int;
use std::mem::{MaybeUninit, needs_drop};
use std::ptr;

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

/// [`uncancelled`], with signals held back too. That takes two system calls, so it is for rare steps.
#[cold]
pub fn uninterrupted<T>(task: impl FnOnce() -> T) -> T {
    uncancelled(|| {
        let mut all = MaybeUninit::uninit();
        let mut previous = MaybeUninit::uninit();
        // SAFETY: each set is filled before it is read.
        unsafe {
            libc::sigfillset(all.as_mut_ptr());
            libc::pthread_sigmask(libc::SIG_BLOCK, all.as_ptr(), previous.as_mut_ptr());
        }
        let result = task();
        // SAFETY: as above.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, previous.as_ptr(), ptr::null_mut()) };
        result
    })
}

pub fn is_on_signal_stack() -> bool {
    let mut stack = MaybeUninit::<libc::stack_t>::uninit();
    // SAFETY: it changes nothing, and fills `stack` when it succeeds.
    unsafe {
        libc::sigaltstack(ptr::null(), stack.as_mut_ptr()) == 0
            && stack.assume_init().ss_flags & libc::SS_ONSTACK != 0
    }
}
