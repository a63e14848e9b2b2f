//! Division. Of a divisor that PARI has prepared, zpx uses only the polynomial, and prepares that itself.

use std::ptr;

use super::abi::{Gen, operands};
use super::results::Polys;
use crate::runtime::answer::trimmed;
use crate::runtime::refusal::require;

/// In place of a pointer for the remainder, these ask for it alone, and for the quotient only if it is exact.
const ONLY_REM: usize = 1;
const ONLY_DIVIDES: usize = 2;

/// Up to about this length of quotient PARI divides term by term, and skips the zeros below the divisor's top term.
const CLASSICAL_QUOTIENT_LEN: usize = 160;

entry! {
    Flx_rem_pre(a: Gen, divisor: Gen, modulus: u64, inverse: u64) -> Gen;
    DIVREM at size(a, divisor), modulo modulus, within "rdi" in "rdx";
    |work| {
        let ([a, b], variable) = operands([a, divisor.unprepared()])?;
        require(a.len() >= b.len())?;
        let remainder = if divisor.is_prepared() {
            work.modulo(b, a.len(), |ring, divisor, scratch, out| {
                Ok(divisor.rem(out, a, scratch.bytes(ring.divisor_rem_scratch(b.len(), a.len()))?)?)
            })?
        } else {
            let (ring, scratch, stage) = work.ring(a.len())?;
            let out = stage.take(b.len() - 1)?;
            ring.rem(out, a, b, scratch.bytes(ring.rem_scratch(a.len(), b.len()))?)?;
            out
        };
        Polys::one(work, variable, remainder)
    }
}

// For the remainder alone, PARI calls the function above.
entry! {
    Flx_divrem_pre(a: Gen, divisor: Gen, modulus: u64, inverse: u64, place: *mut Gen) -> Gen;
    DIVREM at if place.addr() == ONLY_REM { 0 } else { size(a, divisor) }, modulo modulus, within "rdi" in "rdx";
    |work| {
        let ([a, b], variable) = operands([a, divisor.unprepared()])?;
        require(a.len() >= b.len() && place.addr() != ONLY_REM)?;
        let (ring, scratch, stage) = work.ring(a.len())?;
        let (q, r) = stage.take(a.len())?.split_at_mut(a.len() - b.len() + 1);
        if place.is_null() {
            ring.div(q, a, b, scratch.bytes(ring.div_scratch(a.len(), b.len()))?)?;
        } else {
            ring.divrem(q, r, a, b, scratch.bytes(ring.divrem_scratch(a.len(), b.len()))?)?;
        }
        if place.addr() == ONLY_DIVIDES {
            Polys::new(work, variable, trimmed(r).is_empty().then_some(q), [(ptr::null_mut(), r)])
        } else {
            Polys::new(work, variable, Some(q), [(place, r)])
        }
    }
}

/// The shorter of the quotient and the divisor.
///
/// # Safety
/// `a` is an `Flx`, and `divisor` a divisor.
#[inline]
unsafe fn size(a: Gen, divisor: Gen) -> usize {
    // SAFETY: the caller's promise.
    let (a, b) = unsafe { (a.terms(), divisor.unprepared().terms()) };
    let quotient_len = (a.len() + 1).saturating_sub(b.len());
    match b.split_last() {
        // SAFETY: as above.
        Some((_, lower)) if quotient_len < CLASSICAL_QUOTIENT_LEN && !unsafe { divisor.is_prepared() } => {
            quotient_len.min(trimmed(lower).len() + 1)
        }
        _ => quotient_len.min(b.len()),
    }
}
