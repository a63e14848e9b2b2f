//! From a prime to its powers, and to any modulus. Start with `hensel` for factors, or with `roots`, which asks `classes`.
//!
//! The ring is that of the integers modulo its characteristic, so here a word is also an integer.

mod classes;
pub(crate) mod hensel;
pub(crate) mod roots;

use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::modular::Modulus;
use crate::ring::Ring;

/// A prime, and how often it divides the modulus.
#[derive(Clone, Copy)]
struct PrimePower {
    prime: u64,
    exponent: u32,
}

impl PrimePower {
    fn dividing(modulus: u64, prime: u64) -> Self {
        let mut rest = modulus;
        let mut exponent = 0;
        while rest.is_multiple_of(prime) {
            rest /= prime;
            exponent += 1;
        }
        Self { prime, exponent }
    }

    fn value(self) -> u64 {
        self.prime.pow(self.exponent)
    }

    fn modulus<W: Word>(self) -> Modulus<W> {
        Modulus::new(W::truncate(self.value()))
    }
}

/// How often Newton's step must double the precision, to go from a prime to this power of it.
fn doublings(exponent: u32) -> u32 {
    exponent.next_power_of_two().ilog2()
}

/// Reduces the `words` of `ring` modulo a factor of its modulus.
fn reduce_all<W: Word>(ring: &Ring<'_, W>, factor: Modulus<W>, words: &mut [W]) -> Result<()> {
    ring.rows()
        .each_run(words, |run, _| run.iter_mut().for_each(|word| *word = factor.divide(W::ZERO, *word).1))
}

/// The residues of `words` in `field`, which is the ring modulo a prime factor.
fn reduced_copy<'s, W: Word>(
    field: &Ring<'_, W>,
    words: &[W],
    scratch: &mut Scratch<'s>,
) -> Result<&'s mut [W]> {
    let copy = scratch.copy(words)?;
    reduce_all(field, Modulus::new(W::truncate(field.characteristic())), copy)?;
    Ok(copy)
}
