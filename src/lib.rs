//! Fast polynomial and power series arithmetic modulo a word-size integer, without `std` or allocation.
//!
//! The caller owns all memory: the tables of a [`Ring`], and the scratch of each call. Every operation `op`
//! has a query `op_scratch`, and [`bounds`] has constant upper bounds for static buffers.
//!
//! ```
//! use zpx::Ring;
//!
//! let mut tables = vec![0; Ring::<u32>::bytes(998_244_353, 8)];
//! let ring = Ring::<u32>::init(998_244_353, 8, &mut tables)?;
//!
//! // 1/(1 − x − x²) generates the Fibonacci numbers.
//! let minus_one = ring.modulus() - 1;
//! let mut fibonacci = [0; 8];
//! let mut scratch = vec![0; ring.inv_series_scratch(8)];
//! ring.inv_series(&mut fibonacci, &[1, minus_one, minus_one], &mut scratch)?;
//! assert_eq!(fibonacci, [1, 1, 2, 3, 5, 8, 13, 21]);
//! # Ok::<(), zpx::Error>(())
//! ```
//!
//! Running times depend on the data, so zpx is not for secrets.

#![no_std]

#[macro_use]
mod macros;

mod api;
mod arrays;
mod backend;
pub mod bounds;
#[cfg(feature = "capi")]
mod capi;
mod chirp;
mod discrete_log;
mod division;
mod error;
mod euclid;
mod family;
mod integer;
mod modular;
mod need;
mod ntt;
mod plan;
mod product;
mod ring;
mod roots;
mod scratch;
mod series;
mod simd;
mod slices;
mod taylor;
mod thresholds;
mod tree;
mod vector;
mod word;

pub use api::{Divisor, Multiplier, Tree, fourier_prime, is_prime, primitive_root};
pub use backend::Backend;
pub use error::{Error, Result};
pub use integer::IntRing;
pub use ring::{MAX_LEN, Ring};
#[cfg(zpx_tune)]
pub use thresholds::Thresholds;
pub use word::Word;
