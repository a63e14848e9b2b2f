//! A C host's pool. The ring's copy of it lives at the end of the ring's header.

use super::objects::{Object, publish};
use super::{c_void, zpx_pool};
use crate::base::error::{Error, Result, ensure};
use crate::base::pool::Pool;
use crate::ring::HEADER_BYTES;

type Task<'a> = &'a (dyn Fn(usize) + Sync);

// SAFETY: the header requires that any thread may call `run` with `context`.
unsafe impl Sync for zpx_pool {}

impl Pool for zpx_pool {
    fn threads(&self) -> usize {
        self.threads
    }

    fn run(&self, count: usize, mut task: Task<'_>) {
        unsafe extern "C" fn call(data: *mut c_void, index: usize) {
            // SAFETY: the host passes on the address of `task`, and only until `run` returns.
            unsafe { data.cast::<Task<'_>>().read()(index) };
        }
        if let Some(run) = self.run {
            // SAFETY: the host vouched for its function and its context when it built the ring.
            unsafe { run(self.context, count, Some(call), (&raw mut task).cast()) };
        }
    }
}

/// A copy of the pool, unless it is null or has fewer than two threads.
///
/// # Safety
/// `pool` passed `check`, and the C caller vouches that it is null or readable.
pub(super) unsafe fn read_pool(pool: *const zpx_pool) -> Result<Option<zpx_pool>> {
    // SAFETY: as required above.
    let pool = unsafe { pool.as_ref() }.filter(|pool| pool.threads > 1);
    ensure(pool.is_none_or(|pool| pool.run.is_some()), Error::Pointer)?;
    Ok(pool.copied())
}

/// [`publish`] for a ring, after `lend` has given it the pool.
///
/// # Safety
/// As for `publish`.
pub(super) unsafe fn publish_with_pool<'a, T: Object, Handle>(
    handle: *mut *mut Handle,
    memory: *mut u8,
    (mut built, pool): (T, Option<zpx_pool>),
    lend: impl FnOnce(&mut T, &'a dyn Pool),
) {
    const PLACE: usize = HEADER_BYTES - size_of::<zpx_pool>() - align_of::<zpx_pool>();
    const { assert!(size_of::<T>() + align_of::<T>() <= PLACE) };
    // SAFETY: the aligned copy fits the header after the ring, as asserted, and lasts as long as the ring.
    unsafe {
        if let Some(pool) = pool {
            let place = memory.add(PLACE);
            let place = place.add(place.addr().wrapping_neg() % align_of::<zpx_pool>()).cast::<zpx_pool>();
            place.write(pool);
            lend(&mut built, &*place);
        }
        publish(handle, memory, built);
    }
}
