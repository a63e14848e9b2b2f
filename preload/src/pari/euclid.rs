//! Gcds and resultants. PARI's gcd is the last remainder of Euclid's algorithm as it stands, and `gp` prints it so.

use std::cmp::Ordering;
use std::ptr;

use super::abi::{Gen, Stack, operands};
use super::results::Polys;
use crate::runtime::answer::{Arrays, trimmed};
use crate::runtime::host::Definition;
use crate::runtime::refusal::{Refusal, Result, require};
use crate::runtime::work::Work;

/// PARI uses no half-gcd below this length, with any of the tunings that it comes with.
const LEAST_HALF_GCD_LEN: usize = 256;

type Gcd = unsafe extern "C-unwind" fn(Gen, Gen, u64, u64) -> Gen;
type ExtendedGcd = unsafe extern "C-unwind" fn(Gen, Gen, u64, u64, *mut Gen, *mut Gen) -> Gen;

entry! {
    Flx_gcd_pre(a: Gen, b: Gen, modulus: u64, inverse: u64) -> Gen;
    GCD at a.terms().len().min(b.terms().len()), modulo modulus, within "rsi" in "rdx";
    first |host| let is_a_divided =
        is_first_divided(host, [a, b], modulus, |a, b| host.function.cast::<Gcd>()(a, b, modulus, inverse));
    |work| gcd(work, [(a, ptr::null_mut()), (b, ptr::null_mut())], is_a_divided)
}

entry! {
    Flx_extgcd_pre(a: Gen, b: Gen, modulus: u64, inverse: u64, s: *mut Gen, t: *mut Gen) -> Gen;
    XGCD at a.terms().len().min(b.terms().len()), modulo modulus, within "rsi" in "rdx";
    first |host| let is_a_divided = is_first_divided(host, [a, b], modulus, |a, b| {
        host.function.cast::<ExtendedGcd>()(a, b, modulus, inverse, ptr::null_mut(), &mut { Gen::NULL })
    });
    |work| gcd(work, [(a, s), (b, t)], is_a_divided)
}

entry! {
    Flx_resultant_pre(a: Gen, b: Gen, modulus: u64, inverse: u64) -> u64;
    RESULTANT at a.terms().len().min(b.terms().len()), modulo modulus, within "rsi" in "rdx";
    |work| {
        let ([a, b], _) = operands([a, b])?;
        let (ring, scratch, _) = work.ring(a.len().max(b.len()))?;
        require(ring.is_prime())?;
        let returned = ring.resultant(a, b, scratch.bytes(ring.resultant_scratch(a.len(), b.len()))?)?;
        // Where its half-gcd meets a common factor, PARI 2.17 may raise an error, and that must stay as it is.
        require(returned != 0 || a.len().min(b.len()) < LEAST_HALF_GCD_LEN)?;
        Ok(Arrays { outputs: [], returned })
    }
}

/// Whether `host_gcd` starts by dividing `a` by `b`.
///
/// At equal lengths that decides the gcd's scale, and depends on how PARI was tuned. So it is asked for the gcd of a
/// and −a, which takes it one short step and is whichever it divides by.
///
/// # Safety
/// Both are of type `Flx`, and the thread holds nothing to drop.
unsafe fn is_first_divided(
    host: &Definition,
    [a, b]: [Gen; 2],
    modulus: u64,
    host_gcd: impl FnOnce(Gen, Gen) -> Gen,
) -> Option<bool> {
    // SAFETY: the caller's promise, and nothing that is put on the stack is used after its top is set back.
    unsafe {
        let ([a_terms, b_terms], _) = operands([a, b]).ok()?;
        match a_terms.len().cmp(&b_terms.len()) {
            Ordering::Equal => {
                // The division would be one of PARI's errors.
                a_terms.last().filter(|&&top| is_coprime(top, modulus))?;
                let stack = Stack::of(Some(host)).ok()?;
                let top = (stack.top)();
                let is_negated = host_gcd(a, (stack.negate)(a, modulus)).terms().last() != a_terms.last();
                (stack.set_top)(top);
                Some(is_negated)
            }
            order => Some(order.is_gt()),
        }
    }
}

fn is_coprime(mut a: u64, mut b: u64) -> bool {
    while a != 0 {
        (a, b) = (b % a, a);
    }
    b == 1
}

/// The last remainder, and each operand's cofactor if the pointer beside it is not null.
///
/// # Safety
/// The operands are of type `Flx`.
unsafe fn gcd<'a>(
    work: &mut Work<'a>,
    mut pair: [(Gen, *mut Gen); 2],
    is_first_divided: Option<bool>,
) -> Result<Polys<'a, 2>> {
    if !is_first_divided.ok_or(Refusal)? {
        pair.reverse();
    }
    // SAFETY: the caller's promise.
    let ([a, b], variable) = unsafe { operands(pair.map(|(operand, _)| operand)) }?;
    // Modulo 2, where a is −a, the order is not known. It shows only in the cofactors of equal operands.
    require(b.len() > 1 && a != b)?;
    let (ring, scratch, stage) = work.ring(a.len())?;
    // Modulo a composite, which non-units are met depends on the algorithm.
    require(ring.is_prime())?;
    let scratch = scratch.bytes(ring.xgcd_partial_scratch(a.len(), b.len()))?;
    let r = stage.take(b.len())?;
    let s = stage.take(b.len())?;
    let t = stage.take(a.len())?;
    ring.xgcd_partial(r, s, t, a, b, 1, scratch)?;
    if r[0] == 0 {
        // That went one step past the gcd, to where s is b over the gcd.
        let gcd_len = b.len() + 1 - trimmed(s).len();
        if gcd_len == b.len() {
            r.copy_from_slice(b);
            return Polys::new(work, variable, Some(r), [(pair[0].1, &[]), (pair[1].1, &[1])]);
        }
        ring.xgcd_partial(r, s, t, a, b, gcd_len, scratch)?;
    }
    Polys::new(work, variable, Some(r), [(pair[0].1, s), (pair[1].1, t)])
}
