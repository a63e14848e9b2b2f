//! Fast polynomial and power series arithmetic modulo a word-size integer or over a finite field, without `std` or allocation.
//!
//! The caller owns all memory: the tables of a [`Ring`], and the scratch of each call. Every operation `op`
//! has a query `op_scratch`. [`buffer_len`] turns an answer into a length to allocate, and [`bounds`] has constant upper
//! bounds for static buffers.
//!
//! ```
//! use zpx::{Ring, buffer_len};
//!
//! let mut tables = vec![0; buffer_len(Ring::<u32>::bytes(998_244_353, 8))];
//! let ring = Ring::<u32>::init(998_244_353, 8, &mut tables)?;
//!
//! // 1/(1 − x − x²) generates the Fibonacci numbers.
//! let minus_one = ring.modulus() - 1;
//! let mut fibonacci = [0; 8];
//! let mut scratch = vec![0; buffer_len(ring.inv_series_scratch(8))];
//! ring.inv_series(&mut fibonacci, &[1, minus_one, minus_one], &mut scratch)?;
//! assert_eq!(fibonacci, [1, 1, 2, 3, 5, 8, 13, 21]);
//! # Ok::<(), zpx::Error>(())
//! ```
//!
//! Running times depend on the data, so zpx is not for secrets.

#![no_std]
#![cfg_attr(test, allow(dead_code, reason = "some items serve only the C layer"))]

// Each layer imports only from those before it.
#[macro_use]
mod base;

mod modular;

mod simd;

mod kernels;

// These layers use `unsafe` only to mark a struct of integers as plain data.
#[deny(unsafe_code)]
mod ring;

#[deny(unsafe_code)]
mod algorithms;

#[deny(unsafe_code)]
mod api;

// The unit tests call none of it, and compile much faster without it.
#[cfg(all(feature = "capi", not(test)))]
mod capi;

#[cfg(compiled_once)]
mod instances;

pub use algorithms::integer::IntRing;
pub use api::{Divisor, Domain, Multiplier, Tree, bounds, fourier_prime, is_prime, primitive_root};
pub use base::error::{Error, Result};
pub use base::pool::Pool;
pub use base::scratch::buffer_len;
pub use base::word::Word;
#[cfg(compiled_once)]
#[doc(hidden)]
pub use instances::__instances;
pub use ring::options::Options;
#[cfg(zpx_tune)]
pub use ring::thresholds::Thresholds;
pub use ring::{MAX_LEN, Ring};
pub use simd::Backend;

#[cfg(test)]
#[path = "../tests/internal/routes.rs"]
mod routes;

/// Makes the README's Rust listing a doctest.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
