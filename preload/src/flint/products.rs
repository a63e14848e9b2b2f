//! Products, powers and composition in full. Operands may end in zeros.

use super::abi::{Nmod, Poly};
use super::polynomial::Polynomial;
use crate::runtime::memory::{In, Out};
use crate::runtime::refusal::require;

/// FLINT leaves the low terms of `mulhigh` open, and gives the whole product from this many terms of operands.
const WHOLE_HIGH_PRODUCT: usize = 16;

entry! {
    _nmod_poly_mul(out: Out, a: In, a_len: usize, b: In, b_len: usize, modulus: Nmod);
    MUL at a_len.min(b_len), up to "r8", modulo modulus;
    |work| {
        require(a_len > 0 && b_len > 0)?;
        work.arrays([(out, a_len + b_len - 1)], [(a, a_len), (b, b_len)], |ring, scratch, [out], [a, b]| {
            Ok(ring.mul(out, a, b, scratch.bytes(ring.mul_scratch(a_len, b_len))?)?)
        })
    }
}

entry! {
    _nmod_poly_mulhigh(out: Out, a: In, a_len: usize, b: In, b_len: usize, start: usize, modulus: Nmod);
    MUL at a_len.min(b_len), up to "r8", modulo modulus;
    |work| {
        require(a_len > 0 && b_len > 0 && a_len + b_len >= WHOLE_HIGH_PRODUCT)?;
        work.arrays([(out, a_len + b_len - 1)], [(a, a_len), (b, b_len)], |ring, scratch, [out], [a, b]| {
            Ok(ring.mul(out, a, b, scratch.bytes(ring.mul_scratch(a_len, b_len))?)?)
        })
    }
}

entry! {
    _nmod_poly_mullow(out: Out, a: In, a_len: usize, b: In, b_len: usize, len: usize, modulus: Nmod);
    MUL_LOW at a_len.min(b_len).min(len), up to "r8", modulo modulus;
    |work| {
        require(a_len > 0 && b_len > 0 && len < a_len + b_len)?;
        work.arrays([(out, len)], [(a, a_len.min(len)), (b, b_len.min(len))], |ring, scratch, [out], [a, b]| {
            Ok(ring.mul_low(out, a, b, scratch.bytes(ring.mul_low_scratch(len))?)?)
        })
    }
}

entry! {
    _nmod_poly_mulmid(out: Out, a: In, a_len: usize, b: In, b_len: usize, start: usize, end: usize, modulus: Nmod);
    MUL_MIDDLE at a_len.min(b_len).min(end.wrapping_sub(start)), up to "r8", modulo modulus;
    |work| {
        require(a_len > 0 && b_len > 0 && start < end && end < a_len + b_len)?;
        let operands = [(a, a_len.min(end)), (b, b_len.min(end))];
        work.arrays([(out, end - start)], operands, |ring, scratch, [out], [a, b]| {
            let scratch = scratch.bytes(ring.mul_middle_scratch(out.len(), a.len(), b.len()))?;
            Ok(ring.mul_middle(out, a, b, start, scratch)?)
        })
    }
}

entry! {
    _nmod_poly_pow(out: Out, a: In, a_len: usize, exponent: u64, modulus: Nmod);
    POW at full_len(a_len, exponent as usize), modulo modulus;
    |work| {
        require(a_len > 1 && exponent > 1)?;
        work.arrays([(out, full_len(a_len, exponent as usize))], [(a, a_len)], |ring, scratch, [out], [a]| {
            Ok(ring.pow(out, a, exponent, scratch.bytes(ring.pow_scratch(out.len()))?)?)
        })
    }
}

// FLINT 2.9's does not call the underscore function of the same name.
entry! {
    nmod_poly_compose(out: *mut Poly, a: *const Poly, b: *const Poly);
    COMPOSE at if (*b).len < 2 { 0 } else { (*a).len }, within "rsi", modulo (*a).modulus,
        unless sparse [((*a).terms, (*a).len)];
    |work| {
        let (a, b) = ((*a).as_slice(), (*b).as_slice());
        require(!a.is_empty() && !b.is_empty())?;
        Polynomial::compute(work, (out, full_len(b.len(), a.len() - 1)), a, |ring, scratch, out| {
            Ok(ring.compose(out, a, b, scratch.bytes(ring.compose_scratch(a.len(), b.len()))?)?)
        })
    }
}

/// The length of a power of a polynomial of `len` terms.
#[inline]
fn full_len(len: usize, exponent: usize) -> usize {
    len.saturating_sub(1).saturating_mul(exponent).saturating_add(1)
}
