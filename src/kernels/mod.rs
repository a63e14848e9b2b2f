//! Loops over lanes, each written once for every instruction set: `ntt` works modulo a transform prime, and
//! `residues` modulo the caller's modulus. Start with the trait in `ntt/field.rs`.

mod merge;
pub(crate) mod ntt;
pub(crate) mod residues;

pub(crate) use merge::Mode;

/// The most primes that one product uses.
pub(crate) const MAX_PRIMES: usize = 4;
