//! Products and powers modulo a polynomial f.

use super::abi::{Gen, operands};
use super::policy::LEAST_EXPONENT;
use super::products::span;
use super::results::Polys;
use crate::runtime::refusal::{Result, require};
use crate::runtime::work::Work;

entry! {
    Flxq_mul_pre(a: Gen, b: Gen, f: Gen, modulus: u64, inverse: u64) -> Gen;
    MUL_MOD at product_size(a, b, f), modulo modulus, within "rdi" in "rcx";
    |work| product(work, [a, b, f.unprepared()])
}

entry! {
    Flxq_sqr_pre(a: Gen, f: Gen, modulus: u64, inverse: u64) -> Gen;
    MUL_MOD at product_size(a, a, f), modulo modulus, within "rdi" in "rdx";
    |work| product(work, [a, a, f.unprepared()])
}

entry! {
    Flxq_powu_pre(a: Gen, exponent: u64, f: Gen, modulus: u64, inverse: u64) -> Gen;
    POW_MOD at if exponent < LEAST_EXPONENT { 0 } else { f.unprepared().terms().len() }, modulo modulus;
    |work| {
        let ([a, f], variable) = operands([a, f.unprepared()])?;
        // PARI does not reduce a lower power.
        require(exponent > 1)?;
        let power = work.modulo(f, a.len(), |ring, divisor, scratch, out| {
            let scratch = scratch.bytes(ring.divisor_pow_mod_scratch(f.len(), a.len(), 1))?;
            Ok(divisor.pow_mod(out, a, &[exponent], scratch)?)
        })?;
        Polys::one(work, variable, power)
    }
}

/// The least of the operands' and the quotient's lengths.
///
/// # Safety
/// `a` and `b` are of type `Flx`, and `f` is a divisor.
#[inline]
unsafe fn product_size(a: Gen, b: Gen, f: Gen) -> usize {
    // SAFETY: the caller's promise.
    let [a, b, f] = unsafe { [a.terms(), b.terms(), f.unprepared().terms()] };
    (a.len() + b.len()).saturating_sub(f.len()).min(span(a)).min(span(b))
}

/// # Safety
/// All three are of type `Flx`.
unsafe fn product<'a>(work: &mut Work<'a>, polys: [Gen; 3]) -> Result<Polys<'a, 0>> {
    // SAFETY: the caller's promise.
    let ([a, b, f], variable) = unsafe { operands(polys) }?;
    let product = work.modulo(f, a.len().max(b.len()), |ring, divisor, scratch, out| {
        let scratch = scratch.bytes(ring.divisor_mul_mod_scratch(f.len(), a.len(), b.len()))?;
        Ok(divisor.mul_mod(out, a, b, scratch)?)
    })?;
    Polys::one(work, variable, product)
}
