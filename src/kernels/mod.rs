//! Loops over lanes, each written once for every instruction set: `ntt` works modulo a transform prime, `complex` in
//! floating point, `residues` modulo the caller's modulus, `extension` over GF(p^k), and `carryless` and `additive` on bits
//! modulo 2. `conversion` takes long integers to residues and back. Start with the trait in `ntt/field.rs`.

pub(crate) mod additive;
pub(crate) mod carryless;
#[cfg_attr(not(zpx_vector), path = "complex/absent.rs")]
pub(crate) mod complex;
pub(crate) mod conversion;
pub(crate) mod extension;
mod merge;
pub(crate) mod ntt;
pub(crate) mod residues;

pub(crate) use merge::Mode;

/// The most primes that one product uses.
pub(crate) const MAX_PRIMES: usize = 4;

/// The values of a transform's `INVERSE` parameter.
pub(crate) const FORWARD: bool = false;
pub(crate) const BACKWARD: bool = true;

/// What x^n is equal to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wrap {
    /// 1
    Cyclic,
    /// −1
    Negacyclic,
}

impl Wrap {
    /// How the terms count that have wrapped around this many times.
    pub fn mode(self, turns: usize) -> Mode {
        if self == Self::Negacyclic && turns % 2 == 1 { Mode::Subtract } else { Mode::Add }
    }
}
