//! The host's way to stop a long call.

use core::panic::{RefUnwindSafe, UnwindSafe};

use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;

/// A callback that answers true when the call should stop.
#[derive(Clone, Copy)]
pub(crate) struct Interrupt<'a>(pub &'a (dyn Fn() -> bool + Sync));

// A ring holds no state of the callback's that a panic could leave half changed.
impl UnwindSafe for Interrupt<'_> {}
impl RefUnwindSafe for Interrupt<'_> {}

impl Interrupt<'_> {
    /// Counts `work`, in products of words, and asks the host whether to stop each time that enough has gathered.
    #[inline(always)]
    pub fn poll(callback: Option<Self>, work: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        match callback {
            Some(callback) if scratch.is_poll_due(work) => callback.ask(),
            _ => Ok(()),
        }
    }

    /// No kernel may call this: the host's floating-point mode is not in force there.
    #[cold]
    #[inline(never)]
    pub fn ask(self) -> Result<()> {
        ensure(!self.0(), Error::Interrupted)
    }
}
