//! FLINT's entry points, by area. Each states only FLINT's conventions for it.
//!
//! Most are FLINT's underscore functions on arrays. FLINT's own functions call those through the dynamic linker, so
//! the rest of FLINT gains too, and keeps its own handling of memory, special cases and errors.

use std::ffi::CStr;
use std::sync::atomic::AtomicPtr;

use crate::runtime::host::{Host, Version};

mod abi;
#[macro_use]
mod entry;
mod policy;
mod polynomial;
mod thresholds;

mod anchors;
mod division;
mod euclid;
mod factoring;
mod fmpz_poly;
mod integers;
mod points;
mod products;
mod quotient_ring;
mod series;

pub static HOST: Host = Host {
    name: "FLINT",
    marker: c"nmod_poly_fit_length",
    // SAFETY: the variable is an array that holds a C string.
    version: |symbols| Some(Version::from_c(unsafe { CStr::from_ptr(symbols.get(c"flint_version")?) })),
    checked: &[(2, 9)..=(3, 6)],
    fft_small_marker: Some(c"sd_fft_ctx_clear"),
    helpers: abi::Helpers::NAMES,
    linked: AtomicPtr::new(std::ptr::null_mut()),
};
