// The types and functions of the C interface that have no Rust form. The generator copies them ahead of the wrappers.

/// ZPX_OK, or one of the ZPX_ERR_ codes.
#[allow(non_camel_case_types)]
pub type zpx_status = i32;

/// One of the ZPX_BACKEND_ values.
#[allow(non_camel_case_types)]
pub type zpx_backend = i32;

/// Threads that a host lends to a ring, which copies this struct. A null pool gives a plain ring. A task never calls
/// `run` and never waits for another task, so a plain loop will do. Threads that share the ring may each be in `run` at
/// once.
#[allow(non_camel_case_types)]
#[repr(C)]
#[derive(Clone, Copy)]
pub struct zpx_pool {
    /// Calls task(data, i) once for each i below count, in any order and on any threads, and returns when all have
    /// ended. It must not throw or jump out. Null is ZPX_ERR_POINTER, unless there are fewer than two threads.
    pub run: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            count: usize,
            task: Option<unsafe extern "C" fn(data: *mut c_void, index: usize)>,
            data: *mut c_void,
        ),
    >,
    /// Passed to `run`. It must last as long as the ring.
    pub context: *mut c_void,
    /// How many tasks can run at once.
    pub threads: usize,
}

/// The choices for a ring, which copies this struct. A null pointer to it, or zeros after `size`, gives a plain ring. A
/// `size` below that of these six fields is ZPX_ERR_LENGTH, and so is a non-zero byte after them.
#[allow(non_camel_case_types)]
#[repr(C)]
pub struct zpx_options {
    /// sizeof(zpx_options), so that a later release can add fields.
    pub size: usize,
    pub backend: zpx_backend,
    /// Null for none.
    pub pool: *const zpx_pool,
    /// In bytes, or 0 for none. 1 asks for the least of everything.
    pub scratch_limit: usize,
    /// Null for never. A call that runs for longer than about a millisecond asks it from time to time, on the calling
    /// thread only, and soon returns ZPX_ERR_INTERRUPTED if the answer is not 0. It may leave by longjmp, but not throw.
    pub interrupted: Option<unsafe extern "C" fn(context: *mut c_void) -> c_int>,
    /// Passed to `interrupted`. It must last as long as the ring.
    pub context: *mut c_void,
}

/// A static sentence that names the cause, for any integer.
#[unsafe(no_mangle)]
pub extern "C" fn zpx_status_message(status: zpx_status) -> *const c_char {
    status_message(status).as_ptr()
}

/// The library's version, as "major.minor.patch".
#[unsafe(no_mangle)]
pub extern "C" fn zpx_version() -> *const c_char {
    version()
}
