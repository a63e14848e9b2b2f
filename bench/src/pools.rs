//! Pools to lend to zpx.

use std::cell::Cell;
use std::ffi::c_void;
use std::time::Instant;

type Task = unsafe extern "C" fn(*mut c_void, usize);

/// `zpx_pool`.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct Pool {
    run: unsafe extern "C" fn(*mut c_void, usize, Task, *mut c_void),
    context: *mut c_void,
    threads: usize,
}

unsafe extern "C" {
    fn glue_openmp_run(context: *mut c_void, count: usize, task: Task, data: *mut c_void);
}

thread_local! {
    /// What [`with`] lends.
    static LENT: Cell<Option<Pool>> = const { Cell::new(None) };
    /// The seconds in all tasks, and in the longest of each call.
    static SPENT: Cell<(f64, f64)> = const { Cell::new((0.0, 0.0)) };
}

pub const TWO_THREADS: Pool = Pool { run: glue_openmp_run, context: std::ptr::null_mut(), threads: 2 };

/// It claims sixteen threads, and times each task on this one, last first.
pub const TIMED: Pool = Pool { run: run_timed, context: std::ptr::null_mut(), threads: 16 };

unsafe extern "C" fn run_timed(_: *mut c_void, count: usize, task: Task, data: *mut c_void) {
    let (mut all, mut longest) = (0.0, 0f64);
    for index in (0..count).rev() {
        let start = Instant::now();
        // SAFETY: zpx's task, with its own data.
        unsafe { task(data, index) };
        let seconds = start.elapsed().as_secs_f64();
        (all, longest) = (all + seconds, longest.max(seconds));
    }
    let (earlier, path) = SPENT.get();
    SPENT.set((earlier + all, path + longest.max(all / TIMED.threads as f64)));
}

/// Lends `pool` to the rings that `build` makes.
pub fn with<T>(pool: Option<Pool>, build: impl FnOnce() -> T) -> T {
    LENT.set(pool);
    let built = build();
    LENT.set(None);
    built
}

pub fn lent() -> Option<Pool> {
    LENT.get()
}

/// Of a call on [`TIMED`]: the share of its time outside tasks, and the share that would remain on its threads.
pub fn shares(call: impl FnOnce()) -> [f64; 2] {
    SPENT.take();
    let start = Instant::now();
    call();
    let (seconds, (in_tasks, path)) = (start.elapsed().as_secs_f64(), SPENT.take());
    [1.0 - in_tasks / seconds, 1.0 - (in_tasks - path) / seconds]
}
