//! What is done when the library is loaded, in the child of a `fork`, and at exit.
//!
//! Another library's constructor may call an entry point first, so a call must not depend on `at_load`.

use super::{leases, loader, objects, stats, unloading};

#[used]
#[unsafe(link_section = ".init_array")]
static AT_LOAD: extern "C" fn() = at_load;

#[used]
#[unsafe(link_section = ".fini_array")]
static AT_EXIT: extern "C" fn() = stats::print;

extern "C" fn at_load() {
    loader::note_global_scope();
    // If this fails, each call tries again.
    let _ = leases::thread_key();
    // SAFETY: the handler only stores to atomics, which is allowed in the child of a threaded process.
    unsafe { libc::pthread_atfork(None, None, Some(in_child)) };
}

extern "C" fn in_child() {
    objects::stop_locking();
    unloading::forget_other_threads();
    stats::restart();
}
