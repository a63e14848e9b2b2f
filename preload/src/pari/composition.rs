//! a(b) modulo a polynomial f, where factoring spends most of its time.

use zpx::Ring;

use super::abi::{Gen, operands};
use super::results::Polys;
use crate::runtime::refusal::{Result, require};

/// Below this modulus, a word holds a residue plus 16 products of residues.
const LAZY_MODULUS_LIMIT: u64 = 1 << 30;

entry! {
    Flx_Flxq_eval_pre(a: Gen, b: Gen, f: Gen, modulus: u64, inverse: u64) -> Gen;
    COMPOSE_MOD at a.terms().len().min(f.unprepared().terms().len()), modulo modulus, within "rdi" in "rcx";
    |work| {
        let a = a.terms();
        let ([b, f], variable) = operands([b, f.unprepared()])?;
        // PARI takes b to be reduced.
        require(b.len() < f.len())?;
        let value = work.modulo(f, a.len(), |ring, divisor, scratch, out| {
            let scratch = scratch.bytes(ring.divisor_compose_mod_scratch(f.len(), a.len(), b.len()))?;
            Ok(divisor.compose_mod(out, a, b, scratch)?)
        })?;
        Polys::one(work, variable, value)
    }
}

// It is given 1, b, b² and so on. Where a is longer than that list, the last power is the step between blocks of a.
entry! {
    Flx_FlxqV_eval_pre(a: Gen, powers: Gen, f: Gen, modulus: u64, inverse: u64) -> Gen;
    COMPOSE_MOD at if modulus < LAZY_MODULUS_LIMIT { a.terms().len().min(f.unprepared().terms().len()) } else { 0 },
        modulo modulus, within "rdi" in "rcx";
    |work| {
        let a = a.terms();
        let powers = powers.entries();
        let ([f], variable) = operands([f.unprepared()])?;
        require(modulus < LAZY_MODULUS_LIMIT && powers.len() > 1)?;
        require(powers.iter().all(|power| power.terms().len() < f.len()))?;
        let block_len = if a.len() <= powers.len() { powers.len() } else { powers.len() - 1 };
        let step = powers[powers.len() - 1].terms();
        let value = work.modulo(f, f.len(), |ring, divisor, scratch, sum| {
            let needed = ring.divisor_mul_mod_scratch(f.len(), sum.len(), step.len());
            let (higher, scratch) = scratch.words_and_bytes(sum.len(), needed)?;
            sum.fill(0);
            for block in a.chunks(block_len).rev() {
                higher.copy_from_slice(sum);
                divisor.mul_mod(sum, higher, step, scratch)?;
                add_multiples(ring, sum, block, powers)?;
            }
            Ok(())
        })?;
        Polys::one(work, variable, value)
    }
}

/// Adds each polynomial times its factor to `sum`, and reduces only as often as a word requires.
///
/// # Safety
/// `polys` are of type `Flx`.
unsafe fn add_multiples(ring: &Ring<'_, u64>, sum: &mut [u64], factors: &[u64], polys: &[Gen]) -> Result<()> {
    let largest = ring.modulus() - 1;
    let run_len = ((u64::MAX - largest) / (largest * largest)) as usize;
    for (factors, polys) in factors.chunks(run_len).zip(polys.chunks(run_len)) {
        for (&factor, poly) in factors.iter().zip(polys) {
            // SAFETY: the caller's promise.
            for (total, &term) in sum.iter_mut().zip(unsafe { poly.terms() }) {
                // The casts let the compiler use the vector product of half words.
                *total += u64::from(factor as u32) * u64::from(term as u32);
            }
        }
        ring.reduce(sum)?;
    }
    Ok(())
}
