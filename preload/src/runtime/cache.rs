//! Each thread's memory, and which call holds it.
//!
//! A call that a signal handler or the host leaves by a jump never gives its cache back, so a later call takes it. But
//! a handler may also compute and then return, as `gp`'s break loop does. Its calls get another cache.

use std::cell::{Cell, UnsafeCell};
use std::ffi::c_void;
use std::ptr;
use std::sync::atomic::{AtomicU32, Ordering, compiler_fence};

use super::interrupts::{is_on_signal_stack, uninterrupted};
use super::memory::{Block, boxed};
use super::refusal::{Refusal, Result, require};
use super::tables::Tables;

/// A call that is nested in so many others is passed on.
const CACHES: usize = 3;
/// The most arrays that one call computes aside.
const STAGED_ARRAYS: usize = 3;
/// What a cache keeps of scratch and staged arrays between calls. A call that needs more maps it, and gives it back.
const KEPT_SCRATCH_BYTES: usize = 64 << 20;
/// A longer mark is likelier to be overwritten once its frame is gone.
const MARK_LEN: usize = 8;

#[derive(Default)]
pub struct Cache {
    pub tables: Tables,
    pub scratch: Block,
    pub staging: [Block; STAGED_ARRAYS],
}

/// A place in a call's frame. While that call holds a cache, each word is the complement of the place's address.
#[derive(Default)]
pub struct Mark(UnsafeCell<[usize; MARK_LEN]>);

/// A cache, and the mark of the call that holds it.
#[derive(Default)]
pub struct Lease {
    holder: Cell<Option<*const Mark>>,
    cache: UnsafeCell<Cache>,
}

type Leases = [Lease; CACHES];

/// `thread_local!` would take the dynamic linker's lock to register its destructor.
static KEY: AtomicU32 = AtomicU32::new(NO_KEY);
const NO_KEY: libc::pthread_key_t = libc::pthread_key_t::MAX;

impl Lease {
    /// A cache that no running call holds, which the call of `mark` then does.
    #[inline]
    pub fn take(mark: &Mark) -> Result<&Self> {
        let leases = existing_leases().map_or_else(|| uninterrupted(new_leases), Ok)?;
        leases.iter().for_each(|lease| lease.reclaim_if_abandoned(mark));
        let lease = leases.iter().find(|lease| lease.holder.get().is_none()).ok_or(Refusal)?;
        // SAFETY: the mark is this call's alone.
        unsafe { mark.0.get().write([!ptr::from_ref(mark).addr(); _]) };
        lease.set_holder(Some(mark));
        Ok(lease)
    }

    /// Whether the call of `mark` runs within one that holds a cache.
    pub fn is_any_held(mark: &Mark) -> bool {
        existing_leases().into_iter().flatten().any(|lease| {
            lease.reclaim_if_abandoned(mark);
            lease.holder.get().is_some()
        })
    }

    /// # Safety
    /// The caller holds the lease, and has done with any earlier reference.
    #[expect(clippy::mut_from_ref, reason = "the holder is the only user")]
    pub unsafe fn cache(&self) -> &mut Cache {
        // SAFETY: the caller's promise.
        unsafe { &mut *self.cache.get() }
    }

    /// # Safety
    /// That of [`Self::cache`].
    pub unsafe fn give_back(&self) {
        // SAFETY: the caller's promise.
        unsafe { self.cache() }.trim();
        self.set_holder(None);
    }

    /// Empties a cache that a call has left in any state.
    ///
    /// # Safety
    /// Nothing in it is in use.
    pub unsafe fn empty(&self) {
        // SAFETY: the caller's promise. Only blocks are dropped, and no interruption leaves one half changed.
        uninterrupted(|| unsafe { *self.cache.get() = Cache::default() });
    }

    #[inline]
    fn reclaim_if_abandoned(&self, present: &Mark) {
        if self.holder.get().is_some_and(|holder| has_ended(holder, present)) {
            // SAFETY: its holder is gone.
            unsafe { self.empty() };
            self.set_holder(None);
        }
    }

    /// A signal handler sees all that came before, and nothing that comes after.
    fn set_holder(&self, holder: Option<*const Mark>) {
        compiler_fence(Ordering::SeqCst);
        self.holder.set(holder);
        compiler_fence(Ordering::SeqCst);
    }
}

/// A call that is still running lies above the present one on the same stack, with its mark intact.
#[cold]
fn has_ended(holder: *const Mark, present: &Mark) -> bool {
    if holder <= present && !is_on_signal_stack() {
        return true;
    }
    // SAFETY: the place is on one of this thread's stacks, which stay mapped, and any words will do.
    unsafe { holder.cast::<[usize; MARK_LEN]>().read_volatile() != [!holder.addr(); _] }
}

#[inline]
fn existing_leases<'a>() -> Option<&'a Leases> {
    let key = KEY.load(Ordering::Acquire);
    // SAFETY: the key's value is null or this thread's leases, which last until the thread ends.
    (key != NO_KEY).then(|| unsafe { libc::pthread_getspecific(key).cast::<Leases>().as_ref() })?
}

fn new_leases<'a>() -> Result<&'a Leases> {
    unsafe extern "C" fn free(leases: *mut c_void) {
        // SAFETY: it is the box that is made below.
        drop(unsafe { Box::from_raw(leases.cast::<[Leases; 1]>()) });
    }
    if KEY.load(Ordering::Acquire) == NO_KEY {
        let mut key = NO_KEY;
        // SAFETY: the pointer is valid, and a key that loses the race has not been used.
        unsafe {
            require(libc::pthread_key_create(&raw mut key, Some(free)) == 0)?;
            if KEY.compare_exchange(NO_KEY, key, Ordering::AcqRel, Ordering::Acquire).is_err() {
                libc::pthread_key_delete(key);
            }
        }
    }
    // A signal handler may have made them since the caller looked.
    if existing_leases().is_none() {
        let leases = Box::into_raw(boxed(Leases::default())?).cast();
        // SAFETY: the key exists, and the box is freed only if the key has not taken it.
        unsafe {
            if libc::pthread_setspecific(KEY.load(Ordering::Acquire), leases) != 0 {
                free(leases);
            }
        }
    }
    existing_leases().ok_or(Refusal)
}

impl Cache {
    fn trim(&mut self) {
        self.tables.trim();
        let mut room = KEPT_SCRATCH_BYTES;
        for block in [&mut self.scratch].into_iter().chain(&mut self.staging) {
            match room.checked_sub(block.len()) {
                Some(rest) => room = rest,
                None => block.release(),
            }
        }
    }
}
