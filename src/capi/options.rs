//! A C host's options. The ring's copies of its pool and its callback live at the end of the ring's header.

use super::arguments::{Argument, check, slice};
use super::objects::Object;
use super::{c_int, c_void, zpx_options, zpx_pool};
use crate::base::error::{Error, Result, ensure};
use crate::base::pool::Pool;
use crate::ring::HEADER_BYTES;
use crate::{Backend, Options};

/// Room at the end of the header for what the host lends, and for aligning it.
const LOAN_BYTES: usize = 64;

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

/// A host's callback with its context.
#[derive(Clone, Copy)]
struct Callback(unsafe extern "C" fn(*mut c_void) -> c_int, *mut c_void);

// SAFETY: the header requires that any thread that uses the ring may call it with its context.
unsafe impl Sync for Callback {}

impl Callback {
    fn is_interrupted(&self) -> bool {
        // SAFETY: the host vouched for its function and its context when it built the ring.
        unsafe { self.0(self.1) != 0 }
    }
}

impl zpx_options {
    const PLAIN: Self = Self {
        size: size_of::<Self>(),
        backend: 0,
        pool: core::ptr::null(),
        scratch_limit: 0,
        interrupted: None,
        context: core::ptr::null_mut(),
    };

    pub(super) fn with_pool(backend: i32, pool: *const zpx_pool) -> Self {
        Self { backend, pool, ..Self::PLAIN }
    }

    /// A copy of the options. `others` are the call's outputs.
    ///
    /// # Safety
    /// The C caller vouches that `options` is null, or readable for as many bytes as its first field says.
    pub(super) unsafe fn read(options: *const Self, others: [Argument; 2]) -> Result<Self> {
        if options.is_null() {
            return Ok(Self::PLAIN);
        }
        let [first, second] = others;
        check([Argument::input(options.cast::<usize>(), 1, 1), first, second])?;
        // SAFETY: the first field passed `check`.
        let size = unsafe { options.cast::<usize>().read() };
        ensure(size >= size_of::<Self>(), Error::Length)?;
        check([Argument::input(options.cast::<u8>(), size, isize::MAX as usize), first, second])?;
        // SAFETY: all `size` bytes passed `check`, and the struct is the start of them.
        let (known, unknown) =
            unsafe { (options.read(), slice(options.add(1).cast::<u8>(), size - size_of::<Self>())) };
        ensure(unknown.iter().all(|&byte| byte == 0), Error::Length).map(|()| known)
    }

    /// What a size query depends on.
    pub(super) fn sizes(&self) -> Options<'static> {
        Options::new().scratch_limit(self.scratch_limit)
    }

    /// Runs `build`, has `lend` give the ring copies of the pool and the callback, and publishes it.
    ///
    /// # Safety
    /// `handle` and `memory` are the `others`, which passed `check`, and `build` builds the ring in that memory's header. The C caller
    /// vouches that the pool is null or readable.
    pub(super) unsafe fn init<'a, T: Object + 'a, Handle>(
        &self,
        handle: *mut *mut Handle,
        memory: *mut u8,
        [first, second]: [Argument; 2],
        build: impl FnOnce(&Options<'a>) -> Result<&'a mut T>,
        lend: impl FnOnce(&mut T, &Options<'a>),
    ) -> Result<()> {
        check([Argument::input(self.pool, usize::from(!self.pool.is_null()), 1), first, second])?;
        // SAFETY: it passed `check`.
        let pool = unsafe { self.pool.as_ref() }.filter(|pool| pool.threads > 1).copied();
        ensure(pool.is_none_or(|pool| pool.run.is_some()), Error::Pointer)?;
        let mut options = self.sizes().backend(Backend::try_from(self.backend)?);
        let ring = build(&options)?;

        let callback = self.interrupted.map(|function| Callback(function, self.context));
        let loans = (pool, callback.map(|callback| move || callback.is_interrupted()));
        const { assert!(size_of::<T>() + align_of::<T>() + LOAN_BYTES <= HEADER_BYTES) };
        // SAFETY: the header is free, and these bytes lie past the ring, as asserted. They last as long as it does.
        let (pool, interrupted) = unsafe { place(memory.add(HEADER_BYTES - LOAN_BYTES), loans) };
        if let Some(pool) = pool {
            options = options.pool(pool);
        }
        if let Some(interrupted) = interrupted {
            options = options.interrupted(interrupted);
        }
        lend(ring, &options);
        // SAFETY: as required above.
        unsafe { handle.write(core::ptr::from_mut(ring).cast()) };
        Ok(())
    }
}

/// # Safety
/// `LOAN_BYTES` at `room` are writable, and nothing else uses them for `'a`.
unsafe fn place<'a, T>(room: *mut u8, value: T) -> &'a T {
    const { assert!(size_of::<T>() + align_of::<T>() <= LOAN_BYTES) };
    // SAFETY: the aligned value fits, as asserted.
    unsafe {
        let pointer = room.add(room.addr().wrapping_neg() % align_of::<T>()).cast::<T>();
        pointer.write(value);
        &*pointer
    }
}
