//! What a host may choose when it builds a ring, and what it lends to it.

use core::fmt;

use crate::base::interrupt::Interrupt;
use crate::base::pool::Pool;
use crate::base::word::Word;
use crate::ring::plan::Host;
use crate::simd::Backend;

/// The choices for [`Ring::init_with_options`](crate::Ring::init_with_options). The defaults give a plain ring.
///
/// ```
/// use std::sync::atomic::{AtomicBool, Ordering};
/// use zpx::{Error, Options, Ring, buffer_len};
///
/// let stop = AtomicBool::new(false);
/// let interrupted = || stop.load(Ordering::Relaxed);
/// let options = Options::new().scratch_limit(4096).interrupted(&interrupted);
/// let mut tables = vec![0; buffer_len(Ring::<u32>::bytes_with_options(12289, 4000, &options))];
/// let ring = Ring::<u32>::init_with_options(12289, 4000, &options, &mut tables)?;
///
/// let (ones, mut square) = ([1; 2000], [0; 3999]);
/// ring.mul(&mut square, &ones, &ones, &mut [0; 4096])?;
/// assert_eq!(square[1999], 2000);
/// stop.store(true, Ordering::Relaxed);
/// assert_eq!(ring.mul(&mut square, &ones, &ones, &mut [0; 4096]), Err(Error::Interrupted));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    pub(crate) backend: Backend,
    pub(crate) pool: Option<&'a dyn Pool>,
    pub(crate) scratch_limit: usize,
    pub(crate) interrupt: Option<Interrupt<'a>>,
}

impl<'a> Options<'a> {
    /// The fastest backend, one thread, no limit and no interruption.
    pub fn new() -> Self {
        Self::default()
    }

    /// The instruction set to use.
    pub fn backend(self, backend: Backend) -> Self {
        Self { backend, ..self }
    }

    /// Threads for long calls, as in [`Ring::init_with_pool`](crate::Ring::init_with_pool).
    pub fn pool(self, pool: &'a dyn Pool) -> Self {
        Self { pool: Some(pool), ..self }
    }

    /// Every scratch query answers at most `bytes`, or else the least that the operation can run in. 0 is no limit.
    pub fn scratch_limit(self, bytes: usize) -> Self {
        Self { scratch_limit: bytes, ..self }
    }

    /// A long call asks `callback` from time to time, on its own thread, and returns
    /// [`Interrupted`](crate::Error::Interrupted) when the answer is true.
    pub fn interrupted(self, callback: &'a (dyn Fn() -> bool + Sync)) -> Self {
        Self { interrupt: Some(Interrupt(callback)), ..self }
    }

    pub(crate) fn host<W: Word>(&self) -> Host<'a, W> {
        Host::new(self.pool, self.interrupt)
    }
}

impl fmt::Debug for Options<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Options")
            .field("backend", &self.backend)
            .field("scratch_limit", &self.scratch_limit)
            .finish_non_exhaustive()
    }
}
