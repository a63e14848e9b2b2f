//! Noticing that objects may have been unloaded, after which another can have a caller's or a host's addresses.

use std::ffi::{c_int, c_void};
use std::mem::transmute;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::SeqCst;

/// It grows as each `dlclose` starts. What was learnt in one epoch holds until the next.
pub static EPOCH: AtomicUsize = AtomicUsize::new(PAST + 1);
/// An epoch that is over, and one that never is.
pub const PAST: usize = 0;
pub const FOREVER: usize = usize::MAX;

/// The calls of `dlclose` that are under way.
static CLOSERS: AtomicUsize = AtomicUsize::new(0);

/// The epoch for what is about to be learnt. During a `dlclose`, as in a destructor, nothing lasts.
pub fn epoch() -> usize {
    let epoch = EPOCH.load(SeqCst);
    if CLOSERS.load(SeqCst) == 0 { epoch } else { PAST }
}

pub fn forget_other_threads() {
    CLOSERS.store(0, SeqCst);
}

#[unsafe(no_mangle)]
unsafe extern "C-unwind" fn dlclose(handle: *mut c_void) -> c_int {
    type Close = unsafe extern "C-unwind" fn(*mut c_void) -> c_int;
    CLOSERS.fetch_add(1, SeqCst);
    EPOCH.fetch_add(1, SeqCst);
    // SAFETY: this library depends on the C library, which defines the function with this signature.
    let status =
        unsafe { transmute::<*mut c_void, Close>(libc::dlsym(libc::RTLD_NEXT, c"dlclose".as_ptr()))(handle) };
    // The count is 0 already if a destructor has forked.
    let _ = CLOSERS.fetch_update(SeqCst, SeqCst, |closers| closers.checked_sub(1));
    status
}
