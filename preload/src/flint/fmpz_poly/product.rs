//! The course of a product: the operands are copied, multiplied by zpx, and the result is held for FLINT.

use super::coefficients::Coefficients;
use super::integer::{Integer, LIMB_BITS};
use super::operand::Operand;
use super::policy::MAX_MODULUS_BITS;
use super::window::Window;
use crate::flint::abi::{Fmpz, Helpers};
use crate::runtime::refusal::{Result, require};
use crate::runtime::work::Work;

/// The `window`, over the integers or modulo one, as the new value of `out`.
///
/// # Safety
/// The operands' terms are initialised, and no other thread writes them.
pub unsafe fn multiply<'a>(
    work: &mut Work<'a>,
    out: *mut Fmpz,
    window: &Window<'_>,
    modulus: Option<Integer<'_>>,
) -> Result<Coefficients<'a>> {
    let helpers = Helpers::of(work)?;
    // SAFETY: the caller's promise.
    let (a, b) = unsafe {
        let a = Operand::survey(window.a);
        (a, if window.is_square() { a } else { Operand::survey(window.b) })
    };
    let (a_terms, b_terms) = (window.a.len(), window.b.len());
    let [stride, a_stride, b_stride] = match &modulus {
        Some(modulus) => [residue_limbs(modulus, [&a, &b])?; 3],
        None => {
            let bits = a.bits + b.bits + a_terms.min(b_terms).ilog2() as usize + 1;
            [bits / LIMB_BITS + 1, a.signed_limbs(), b.signed_limbs()]
        }
    };
    require(a.fills(a_stride) && b.fills(b_stride))?;

    let (ring, scratch, stage) =
        work.int_ring((a_terms + b_terms).saturating_mul(a_stride + b_stride + 1))?;
    let a = a.copy(a_stride, stage)?;
    let b = if window.is_square() { a } else { b.copy(b_stride, stage)? };
    let limbs = stage.take(window.len * stride)?;
    if let Some(modulus) = &modulus {
        let scratch = scratch.bytes(ring.poly_mul_mod_scratch(a_terms, b_terms, stride))?;
        ring.poly_mul_mod(limbs, a, b, modulus.magnitude(), window.start, scratch)?;
    } else {
        let scratch = scratch.bytes(ring.poly_mul_scratch(a_terms, b_terms, a_stride, b_stride))?;
        ring.poly_mul(limbs, a, b, stride, a_stride, b_stride, window.start, scratch)?;
    }
    Ok(Coefficients { out, limbs, stride, is_signed: modulus.is_none(), helpers })
}

/// FLINT also takes operands that are not reduced. Negative ones are refused here, and the others by zpx.
fn residue_limbs(modulus: &Integer<'_>, operands: [&Operand<'_>; 2]) -> Result<usize> {
    require(!modulus.is_negative && (2..=MAX_MODULUS_BITS).contains(&modulus.bits()))?;
    require(operands.iter().all(|operand| !operand.has_negative))?;
    Ok(modulus.magnitude().len())
}
