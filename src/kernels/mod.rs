//! Loops over lanes, each written once for every instruction set: `ntt` works modulo a transform prime, and
//! `residues` modulo the caller's modulus. Start with the trait in `ntt/field.rs`.

pub(crate) mod ntt;
pub(crate) mod residues;
