//! From FLINT's coefficients to zpx's, which all have as many limbs.

use super::integer::{Integer, LIMB_BITS};
use crate::flint::abi::Fmpz;
use crate::runtime::refusal::{Result, require};
use crate::runtime::work::Stage;

/// A copy may take this many times the limbs that FLINT holds, and `FREE_LIMBS` more. So an operand with a few huge
/// coefficients among small ones stays FLINT's.
const MAX_PADDING: usize = 8;
const FREE_LIMBS: usize = 4096;

#[derive(Clone, Copy)]
pub struct Operand<'a> {
    terms: &'a [Fmpz],
    /// Those of the largest magnitude.
    pub bits: usize,
    pub has_negative: bool,
    /// Over all the terms, with one for each zero.
    held_limbs: usize,
}

impl<'a> Operand<'a> {
    /// # Safety
    /// The terms are initialised, and stay unchanged while the operand is in use.
    pub unsafe fn survey(terms: &'a [Fmpz]) -> Self {
        let mut operand = Self { terms, bits: 0, has_negative: false, held_limbs: 0 };
        for term in terms {
            // SAFETY: the caller's promise.
            let term = unsafe { Integer::of(term) };
            operand.bits = operand.bits.max(term.bits());
            operand.has_negative |= term.is_negative;
            operand.held_limbs += term.magnitude().len();
        }
        operand
    }

    /// The limbs that hold any coefficient with its sign.
    pub fn signed_limbs(&self) -> usize {
        self.bits / LIMB_BITS + 1
    }

    /// Whether a copy with `stride` limbs for each coefficient is not mostly padding.
    pub fn fills(&self, stride: usize) -> bool {
        self.terms.len() * stride <= MAX_PADDING * self.held_limbs + FREE_LIMBS
    }

    /// The coefficients end to end, in two's complement.
    pub fn copy<'s>(&self, stride: usize, stage: &mut Stage<'s>) -> Result<&'s [u64]> {
        require(self.bits <= stride * LIMB_BITS)?;
        let copy = stage.take(self.terms.len() * stride)?;
        for (slot, term) in copy.chunks_exact_mut(stride).zip(self.terms) {
            // SAFETY: the promise that `survey` was given.
            let term = unsafe { Integer::of(term) };
            slot.iter_mut().zip(term.limbs(stride)).for_each(|(place, limb)| *place = limb);
        }
        Ok(copy)
    }
}
