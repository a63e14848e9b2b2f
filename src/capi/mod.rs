//! The C interface: pointers to slices, overlap checks and status codes. Start with `arguments`.
//!
//! The build script writes one wrapper for each function of `api` and each width, out of these parts.

mod arguments;
mod objects;
#[cfg(feature = "c-library")]
mod panic;
mod pool;

#[cfg(not(any(unix, windows)))]
use core::ffi::{c_char, c_void};

#[cfg(any(unix, windows))]
use libc::{c_char, c_void};

use self::arguments::{Argument, check, slice, slice_mut, usable};
use self::objects::{Object, object, publish};
use self::pool::{publish_with_pool, read_pool};
use crate::base::error::{Result, status_message};
use crate::ring::plan::Threads;
use crate::{Backend, Divisor, IntRing, Multiplier, Ring, Tree};

#[inline(always)]
fn status(call: impl FnOnce() -> Result<()>) -> i32 {
    call().map_or_else(|error| error as i32, |()| 0)
}

fn version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

include!(concat!(env!("OUT_DIR"), "/capi.rs"));
