//! The C interface: pointers to slices, overlap checks and status codes. Start with `arguments`.
//!
//! The build script writes one wrapper for each function of `api` and each width, out of these parts.

mod arguments;
mod objects;
mod options;
#[cfg(feature = "c-library")]
mod panic;

#[cfg(not(any(unix, windows)))]
use core::ffi::{c_char, c_int, c_void};

#[cfg(any(unix, windows))]
use libc::{c_char, c_int, c_void};

use self::arguments::{Argument, MOST_WORDS, check, slice, slice_mut, usable};
use self::objects::{Object, object, place_in, publish};
use crate::base::error::{Result, status_message};
use crate::{Backend, Divisor, Domain, IntRing, Multiplier, Ring, Tree};

#[inline(always)]
fn status(call: impl FnOnce() -> Result<()>) -> i32 {
    call().map_or_else(|error| error as i32, |()| 0)
}

fn version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

include!(concat!(env!("OUT_DIR"), "/capi.rs"));
