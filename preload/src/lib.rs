//! FLINT's `nmod_poly` entry points over zpx, for `LD_PRELOAD`. The manual is docs/flint.md.
//!
//! Start with `entries::products` for what an entry point states, then `dispatch` for what happens to a call.

#[cfg(not(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64"))))]
compile_error!("the FLINT drop-in needs Linux on x86-64 or aarch64");

// Each module imports only from those before it.
mod abi;

mod refusal;

mod memory;

mod list;

mod modes;

mod stats;

mod thresholds;

mod policy;

mod loader;

mod routes;

mod cache;

mod answer;

mod work;

#[macro_use]
mod dispatch;

mod entries;
