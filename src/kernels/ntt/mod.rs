//! The number-theoretic transform modulo one prime.
//!
//! The transform walks a binary tree of moduli. Node j of length n is x^n − w_j², and its children 2j and
//! 2j + 1 are x^(n/2) − w_j and x^(n/2) + w_j. So node 0 is cyclic, node 1 is negacyclic, and the twiddles
//! w_j are the roots of unity in bit-reversed order. For products the walk stops at blocks of
//! [`Field::BLOCK`] terms, which are multiplied as small polynomials.
//!
//! Start with the trait in `field`, then `layers` for whole transforms and `blocks` for their products.

pub(crate) mod blocks;
mod butterflies;
pub(crate) mod columns;
pub(crate) mod complete;
pub(crate) mod coset;
mod dispatch;
pub(crate) mod doubling;
pub(crate) mod field;
#[cfg(zpx_vector)]
pub(crate) mod float_field;
pub(crate) mod input;
pub(crate) mod int_field;
pub(crate) mod layers;
#[cfg(zpx_vector = "avx2")]
pub(crate) mod one_limb_field;
pub(crate) mod output;
mod passes;
pub(crate) mod points;
pub(crate) mod prime;
mod ranges;
mod rows;
pub(crate) mod truncated;
#[cfg(zpx_vector = "avx2")]
pub(crate) mod two_limb_field;

pub(crate) use dispatch::{with_field, with_spare};

/// The shortest transform. Truncated lengths are multiples of it.
pub(crate) const MIN_SIZE: usize = 32;
