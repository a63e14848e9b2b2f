//! What the host program lends to a ring: threads, and a way to stop a call.

use super::threaded::Threads;
use crate::base::FOR_SPEED;
use crate::base::error::Result;
use crate::base::interrupt::Interrupt;
use crate::base::pool::Pool;
use crate::base::scratch::Scratch;
use crate::base::word::Word;

/// The work of a power or an inverse of one residue, in products of words.
pub(crate) const POWER_WORK: usize = 1024;

#[derive(Clone, Copy, Default)]
pub(crate) struct Host<'a, W: Word> {
    threads: Option<Threads<'a, W>>,
    pub interrupt: Option<Interrupt<'a>>,
}

impl<'a, W: Word> Host<'a, W> {
    pub fn new(pool: Option<&'a dyn Pool>, interrupt: Option<Interrupt<'a>>) -> Self {
        Self { threads: pool.and_then(Threads::new), interrupt }
    }

    #[inline(always)]
    pub fn threads(&self) -> Option<&Threads<'a, W>> {
        self.threads.as_ref().filter(|_| FOR_SPEED)
    }

    /// For a task of the pool, which may call neither the pool nor the callback.
    pub fn inside_task(self) -> Self {
        Self { threads: self.threads.map(Threads::inside_task), interrupt: None }
    }

    /// Asks at once whether to stop.
    #[inline(always)]
    pub fn ask(&self) -> Result<()> {
        self.interrupt.map_or(Ok(()), Interrupt::ask)
    }

    #[inline(always)]
    pub fn poll(&self, work: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        Interrupt::poll(self.interrupt, work, scratch)
    }
}
