//! The counts that the mode `stats` prints at exit.

use std::ffi::CStr;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};

use super::list::List;
use super::modes::{Mode, say};

/// One function's calls.
pub struct Tally {
    name: &'static CStr,
    taken: AtomicU64,
    passed: AtomicU64,
    is_listed: AtomicBool,
}

/// The functions that have been called. One may be listed twice.
static TALLIES: List<&Tally> = List::new();

impl Tally {
    pub const fn new(name: &'static CStr) -> Self {
        Self { name, taken: AtomicU64::new(0), passed: AtomicU64::new(0), is_listed: AtomicBool::new(false) }
    }

    #[inline]
    pub fn count(&'static self, is_taken: bool) {
        if Mode::Stats.is_on() {
            if is_taken { &self.taken } else { &self.passed }.fetch_add(1, Relaxed);
            // The flag comes last, so that a jump cannot lose the function.
            if !self.is_listed.load(Relaxed) && TALLIES.push(self).is_ok() {
                self.is_listed.store(true, Relaxed);
            }
        }
    }
}

pub fn restart() {
    for tally in TALLIES.iter() {
        tally.taken.store(0, Relaxed);
        tally.passed.store(0, Relaxed);
    }
}

pub extern "C" fn print() {
    let after = |name: &CStr| TALLIES.iter().filter(|tally| tally.name > name).min_by_key(|tally| tally.name);
    for tally in std::iter::successors(after(c""), |tally| after(tally.name)) {
        let (taken, passed) = (tally.taken.load(Relaxed), tally.passed.load(Relaxed));
        if taken + passed > 0 {
            let name = tally.name.to_str().unwrap_or_default();
            say(format_args!("{name:<42} {taken:>10} taken over {passed:>10} passed on"));
        }
    }
}
