//! Each thread's caches, and which call holds each.
//!
//! A call that a signal handler or the host leaves by a jump never gives its cache back, so a later call takes it. But
//! a handler may also compute and then return, as `gp`'s break loop does. Its calls get another cache.
//!
//! A call changes a cache only while it holds the lease, also when it clears up after another. So if it is abandoned in
//! turn, the next call starts that work again.

use std::cell::UnsafeCell;
use std::ffi::c_void;
use std::ptr;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release, SeqCst};
use std::sync::atomic::{AtomicPtr, AtomicU32, AtomicU64, compiler_fence};

use super::cache::Cache;
use super::interrupts::{is_on_signal_stack, uncancelled};
use super::list::List;
use super::refusal::{Refusal, Result, require};

/// A call that is nested in so many others is passed on.
const CACHES: usize = 3;
/// A longer mark is likelier to be overwritten once its frame is gone.
const MARK_LEN: usize = 8;

/// A place in a call's frame. While that call holds a cache, each word is the complement of the place's address.
#[derive(Default)]
pub struct Mark(UnsafeCell<[usize; MARK_LEN]>);

/// A cache, and the mark of the call that holds it, or null.
#[derive(Default)]
pub struct Lease {
    holder: AtomicPtr<Mark>,
    cache: UnsafeCell<Cache>,
}

/// One thread's leases. When it ends, another thread may have them.
#[derive(Default)]
struct ThreadLeases {
    /// A `pthread_t`, or `NO_THREAD`.
    owner: AtomicU64,
    leases: [Lease; CACHES],
}

// SAFETY: only the owner uses the leases.
unsafe impl Sync for ThreadLeases {}

const NO_THREAD: libc::pthread_t = 0;
static THREADS: List<ThreadLeases> = List::new();

/// Its value is the thread's entry in `THREADS`. `thread_local!` may allocate, and take the dynamic linker's lock.
static KEY: AtomicU32 = AtomicU32::new(NO_KEY);
const NO_KEY: libc::pthread_key_t = libc::pthread_key_t::MAX;

impl Lease {
    /// A cache that no running call holds, which the call of `mark` then does.
    #[inline]
    pub fn take(mark: &Mark) -> Result<&Self> {
        let thread = ThreadLeases::existing().map_or_else(|| uncancelled(ThreadLeases::claim), Ok)?;
        thread.reclaim_abandoned(mark);
        thread.leases.iter().find(|lease| lease.take_from(ptr::null_mut(), mark)).ok_or(Refusal)
    }

    /// Whether the call of `mark` runs within one that holds a cache.
    pub fn is_any_held(mark: &Mark) -> bool {
        ThreadLeases::existing().is_some_and(|thread| {
            thread.reclaim_abandoned(mark);
            thread.leases.iter().any(|lease| !lease.holder.load(Relaxed).is_null())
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
        self.holder.store(ptr::null_mut(), Release);
        // The mark must stay intact until then.
        compiler_fence(SeqCst);
    }

    /// Passes the lease from `holder` to the call of `mark`. It fails if the lease is another's by now.
    #[inline]
    fn take_from(&self, holder: *mut Mark, mark: &Mark) -> bool {
        let place = ptr::from_ref(mark).cast_mut();
        // SAFETY: the mark is this call's alone.
        unsafe { mark.0.get().write([!place.addr(); _]) };
        self.holder.compare_exchange(holder, place, AcqRel, Relaxed).is_ok()
    }
}

/// A call that is still running lies above the present one on the same stack, with its mark intact.
#[cold]
fn has_ended(holder: *const Mark, present: &Mark) -> bool {
    if ptr::eq(holder, present) || holder < present && !is_on_signal_stack() {
        return true;
    }
    // SAFETY: the place is on one of this thread's stacks, which stay mapped, and any words will do.
    unsafe { holder.cast::<[usize; MARK_LEN]>().read_volatile() != [!holder.addr(); _] }
}

impl ThreadLeases {
    #[inline]
    fn existing() -> Option<&'static Self> {
        let key = KEY.load(Acquire);
        // SAFETY: the key's value is null or an entry of `THREADS`.
        (key != NO_KEY).then(|| unsafe { libc::pthread_getspecific(key).cast::<Self>().as_ref() })?
    }

    /// Frees the leases of calls that were left by a jump.
    #[inline]
    fn reclaim_abandoned(&self, present: &Mark) {
        for (index, lease) in self.leases.iter().enumerate() {
            let holder = lease.holder.load(Relaxed);
            if !holder.is_null() && has_ended(holder, present) && lease.take_from(holder, present) {
                // SAFETY: the present call holds the lease.
                uncancelled(|| unsafe {
                    // Most calls use the first cache. It keeps its memory, so that a run of jumps maps nothing new.
                    if index == 0 {
                        lease.cache().tables.forget()
                    } else {
                        lease.cache().release()
                    }
                    lease.give_back();
                });
            }
        }
    }

    /// Gives this thread an entry. If a signal handler interrupts that, the thread may own a second one until it ends.
    #[cold]
    fn claim() -> Result<&'static Self> {
        let key = thread_key()?;
        let owner = this_thread();
        let vacant = THREADS
            .iter()
            .find(|entry| entry.owner.compare_exchange(NO_THREAD, owner, Acquire, Relaxed).is_ok());
        let entry =
            vacant.map_or_else(|| THREADS.push(Self { owner: owner.into(), ..Self::default() }), Ok)?;
        // SAFETY: the key exists.
        if unsafe { libc::pthread_setspecific(key, ptr::from_ref(entry).cast()) } != 0 {
            entry.owner.store(NO_THREAD, Release);
            return Err(Refusal);
        }
        Ok(entry)
    }

    /// The key is null by now, so a signal handler's call claims an entry anew. Later calls would find that one through
    /// the key, so it is left to the C library's next round of destructors.
    extern "C" fn at_thread_exit(_: *mut c_void) {
        let owned = THREADS.iter().filter(|entry| entry.owner.load(Relaxed) == this_thread());
        for entry in owned.filter(|&entry| Self::existing().is_none_or(|newest| !ptr::eq(newest, entry))) {
            for lease in &entry.leases {
                // SAFETY: the thread's calls have all ended, and no later one can reach this entry.
                unsafe { lease.cache() }.release();
                lease.holder.store(ptr::null_mut(), Relaxed);
            }
            entry.owner.store(NO_THREAD, Release);
        }
    }
}

fn this_thread() -> libc::pthread_t {
    // SAFETY: it has no conditions.
    unsafe { libc::pthread_self() }
}

/// Makes `KEY` if need be. That is best done early: glibc stores the values of its first 32 keys without `malloc`.
pub fn thread_key() -> Result<libc::pthread_key_t> {
    if KEY.load(Acquire) == NO_KEY {
        let mut key = NO_KEY;
        // SAFETY: the pointer is valid, and a key that loses the race has not been used.
        unsafe {
            require(libc::pthread_key_create(&raw mut key, Some(ThreadLeases::at_thread_exit)) == 0)?;
            if KEY.compare_exchange(NO_KEY, key, AcqRel, Acquire).is_err() {
                libc::pthread_key_delete(key);
            }
        }
    }
    Ok(KEY.load(Acquire))
}
