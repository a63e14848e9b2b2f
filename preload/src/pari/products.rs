//! Products and squares.

use super::abi::Gen;
use super::results::Polys;
use crate::runtime::refusal::{Result, require};
use crate::runtime::work::Work;

entry! {
    Flx_mul_pre(a: Gen, b: Gen, modulus: u64, inverse: u64) -> Gen;
    MUL at span(a.terms()).min(span(b.terms())), modulo modulus, within "rdi" in "rdx";
    |work| product(work, a.variable(), a.terms(), b.terms())
}

entry! {
    Flx_sqr_pre(a: Gen, modulus: u64, inverse: u64) -> Gen;
    MUL at span(a.terms()), modulo modulus, within "rdi" in "rsi";
    |work| product(work, a.variable(), a.terms(), a.terms())
}

/// The length without the low zeros, which PARI skips.
#[inline]
pub fn span(terms: &[u64]) -> usize {
    terms.iter().position(|&term| term != 0).map_or(0, |lowest| terms.len() - lowest)
}

fn product<'a>(work: &mut Work<'a>, variable: u64, a: &[u64], b: &[u64]) -> Result<Polys<'a, 0>> {
    require(!a.is_empty() && !b.is_empty())?;
    let len = a.len() + b.len() - 1;
    let (ring, scratch, stage) = work.ring(len)?;
    let out = stage.take(len)?;
    ring.mul(out, a, b, scratch.bytes(ring.mul_scratch(a.len(), b.len()))?)?;
    Polys::one(work, variable, out)
}
