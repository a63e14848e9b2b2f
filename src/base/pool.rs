//! The host's threads, and handing each of them its own part of an array.

use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::sync::atomic::AtomicU32;

use crate::base::FOR_SPEED;

/// Threads that a host lends to a ring. See [`Ring::init_with_pool`](crate::Ring::init_with_pool).
///
/// A task never calls `run` and never waits for another, so a plain loop will do. Results do not depend on the
/// pool, even on one that skips or repeats a task.
///
/// `examples/rayon.rs` has one.
pub trait Pool: Sync {
    /// How many tasks can run at once. It is asked once, when the ring is built.
    fn threads(&self) -> usize;

    /// Calls `task(i)` once for each i below `count`, in any order and on any threads, and returns when all have
    /// ended. Threads that share the ring may each be in here at once.
    fn run(&self, count: usize, task: &(dyn Fn(usize) + Sync));
}

/// The most tasks in one call to the pool.
pub(crate) const MAX_TASKS: usize = u32::BITS as usize;

/// A pool of at least two threads.
#[derive(Clone, Copy)]
pub(crate) struct Workers<'a> {
    /// `None` inside a task, where further tasks run in a loop.
    pool: Option<&'a dyn Pool>,
    pub threads: usize,
}

// A ring holds no state of the pool's that a panic could leave half changed.
impl UnwindSafe for Workers<'_> {}
impl RefUnwindSafe for Workers<'_> {}

impl<'a> Workers<'a> {
    pub fn new(pool: &'a dyn Pool) -> Option<Self> {
        let threads = pool.threads().min(MAX_TASKS);
        (FOR_SPEED && cfg!(target_has_atomic = "32") && threads > 1)
            .then_some(Self { pool: Some(pool), threads })
    }

    /// For the work inside a task: it is split in the same way, but stays on its thread.
    pub fn inside_task(self) -> Self {
        Self { pool: None, ..self }
    }

    /// Runs each of at most [`MAX_TASKS`] tasks exactly once, whatever the pool does.
    pub fn run(self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        let started = Claims::default();
        let once = |index: usize| {
            if index < count && started.claim(index) {
                task(index);
            }
        };
        if let Some(pool) = self.pool {
            pool.run(count, &once);
        }
        (0..count).for_each(once);
    }

    /// One task for each item.
    pub fn each<T: Send>(self, items: &mut [T], task: impl Fn(usize, &mut T) + Sync) {
        let count = items.len();
        let grid = Grid::new(items, count, 1);
        self.run(count, &|index| grid.column(index).flatten().for_each(|item| task(index, item)));
    }
}

/// Which of [`MAX_TASKS`] things are taken.
#[derive(Default)]
struct Claims(#[cfg_attr(not(target_has_atomic = "32"), expect(dead_code))] AtomicU32);

impl Claims {
    /// True at most once for each index.
    fn claim(&self, index: usize) -> bool {
        // What a task writes is ordered by the end of its borrow, not by this flag.
        #[cfg(target_has_atomic = "32")]
        let taken = self.0.fetch_or(1 << (index % MAX_TASKS), core::sync::atomic::Ordering::Relaxed);
        #[cfg(not(target_has_atomic = "32"))]
        let taken = u32::MAX;
        index < MAX_TASKS && taken >> index & 1 == 0
    }
}

/// An array seen as rows, and cut into columns that different threads may write.
pub(crate) struct Grid<'a, T> {
    start: *mut T,
    len: usize,
    row_len: usize,
    width: usize,
    taken: Claims,
    borrow: PhantomData<&'a mut [T]>,
}

// SAFETY: a shared grid gives each item to at most one thread.
unsafe impl<T: Send> Sync for Grid<'_, T> {}

impl<'a, T> Grid<'a, T> {
    /// The last row and the last column may be short.
    pub fn new(items: &'a mut [T], row_len: usize, width: usize) -> Self {
        let start = items.as_mut_ptr();
        let len = items.len();
        let taken = Claims::default();
        Self { start, len, row_len: row_len.max(1), width, taken, borrow: PhantomData }
    }

    /// The column's part of each row, the first time that it is asked for. Later it is empty.
    pub fn column(&self, index: usize) -> impl Iterator<Item = &'a mut [T]> {
        let first = index.saturating_mul(self.width);
        let width = self.width.min(self.row_len.saturating_sub(first));
        let end = if width > 0 && self.taken.claim(index) { self.len } else { 0 };
        (first..end).step_by(self.row_len).map(move |offset| {
            // SAFETY: the part lies in the borrowed array, in one row and in this column, which is claimed only once.
            unsafe { core::slice::from_raw_parts_mut(self.start.add(offset), width.min(end - offset)) }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::Grid;

    #[test]
    fn columns_cover_a_ragged_grid_once() {
        let mut items = [0; 23];
        let grid = Grid::new(&mut items, 7, 3);
        for index in [2, 0, 2, 3, 1, 0, 32, usize::MAX] {
            grid.column(index).flatten().for_each(|item| *item += index + 1);
        }
        assert_eq!(items, core::array::from_fn(|place| place % 7 / 3 + 1));
    }
}
