//! Loops over lanes, each written once for every instruction set: `ntt` works modulo a transform prime,
//! `residues` modulo the caller's modulus, and `carryless` on bits modulo 2. Start with the trait in `ntt/field.rs`.

pub(crate) mod carryless;
mod merge;
pub(crate) mod ntt;
pub(crate) mod residues;

pub(crate) use merge::Mode;

/// The most primes that one product uses.
pub(crate) const MAX_PRIMES: usize = 4;
