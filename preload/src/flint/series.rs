//! Power series. An operand's terms past the precision are not read.

use zpx::Ring;

use super::abi::{Nmod, Poly};
use super::policy::LEAST_EXPONENT;
use super::polynomial::Polynomial;
use crate::runtime::mapping::Block;
use crate::runtime::memory::{In, Out};
use crate::runtime::refusal::{Result, require};
use crate::runtime::work::Work;

entry! {
    _nmod_poly_inv_series | _nmod_poly_inv_series_newton(out: Out, a: In, a_len: usize, len: usize, modulus: Nmod);
    INV_SERIES at a_len.min(len), up to "rdx", modulo modulus;
    |work| work.arrays([(out, len)], [(a, a_len.min(len))], |ring, scratch, [out], [a]| {
        require(len > 0)?;
        Ok(ring.inv_series(out, a, scratch.bytes(ring.inv_series_scratch(len))?)?)
    })
}

entry! {
    _nmod_poly_div_series(out: Out, a: In, a_len: usize, b: In, b_len: usize, len: usize, modulus: Nmod);
    DIV_SERIES at b_len.min(len), up to "r8", modulo modulus;
    |work| work.arrays([(out, len)], [(a, a_len.min(len)), (b, b_len.min(len))], |ring, scratch, [out], [a, b]| {
        require(!a.is_empty())?;
        Ok(ring.div_series(out, a, b, scratch.bytes(ring.div_series_scratch(len))?)?)
    })
}

entry! {
    _nmod_poly_log_series(out: Out, a: In, a_len: usize, len: usize, modulus: Nmod);
    LOG_SERIES at a_len.min(len), up to "rdx", modulo modulus;
    |work| work.arrays([(out, len)], [(a, a_len.min(len))], |ring, scratch, [out], [a]| {
        // The versions disagree on the logarithm of a constant.
        require(a.len() > 1)?;
        Ok(ring.log_series(out, a, scratch.bytes(ring.log_series_scratch(len))?)?)
    })
}

entry! {
    _nmod_poly_exp_series(out: Out, a: In, a_len: usize, len: usize, modulus: Nmod);
    EXP_SERIES at a_len.min(len), up to "rdx", modulo modulus, unless sparse [(a, a_len.min(len))];
    |work| work.arrays([(out, len)], [(a, a_len.min(len))], |ring, scratch, [out], [a]| {
        require(!a.is_empty())?;
        Ok(ring.exp_series(out, a, scratch.bytes(ring.exp_series_scratch(len))?)?)
    })
}

entry! {
    _nmod_poly_pow_trunc(out: Out, a: In, exponent: u64, len: usize, modulus: Nmod);
    POW_SERIES at if exponent < LEAST_EXPONENT { 0 } else { len }, up to "rcx", modulo modulus;
    |work| work.arrays([(out, len)], [(a, len)], |ring, scratch, [out], [a]| {
        require(exponent > 1)?;
        Ok(ring.pow_series(out, a, exponent, scratch.bytes(ring.pow_series_scratch(len))?)?)
    })
}

entry! {
    _nmod_poly_compose_series(out: Out, a: In, a_len: usize, b: In, b_len: usize, len: usize, modulus: Nmod);
    COMPOSE_SERIES at a_len.min(b_len).min(len), up to "rdx", modulo modulus,
        unless sparse [(a, a_len.min(len)), (b, b_len.min(len))];
    |work| work.arrays([(out, len)], [(a, a_len.min(len)), (b, b_len.min(len))], |ring, scratch, [out], [a, b]| {
        require(!a.is_empty() && !b.is_empty())?;
        Ok(ring.compose_series(out, a, b, scratch.bytes(ring.compose_series_scratch(len))?)?)
    })
}

entry! {
    _nmod_poly_taylor_shift(f: Out, shift: u64, len: usize, modulus: Nmod);
    TAYLOR_SHIFT at if shift == 0 { 0 } else { len }, up to "rdx", modulo modulus;
    |work| work.arrays([(f, len)], [(f, len)], |ring, scratch, [out], [f]| {
        // Modulo a composite, FLINT may stop at a factorial that is no unit.
        require(ring.is_prime())?;
        Ok(ring.taylor_shift(out, f, shift, scratch.bytes(ring.taylor_shift_scratch(len))?)?)
    })
}

// The underscore forms of the next three gained an argument in FLINT 3, so they are met one level up.
// Only for a constant term of 1 does FLINT say which square root it takes.

entry! {
    nmod_poly_sqrt_series(out: *mut Poly, a: *const Poly, len: usize);
    SQRT_SERIES at (*a).len.min(len), within "rsi", modulo (*a).modulus;
    |work| of_series(work, out, (*a).as_slice(), len, |ring, scratch, out, a| {
        require(a[0] == 1)?;
        Ok(ring.sqrt_series(out, a, scratch.bytes(ring.sqrt_series_scratch(len))?)?)
    })
}

entry! {
    nmod_poly_invsqrt_series(out: *mut Poly, a: *const Poly, len: usize);
    SQRT_SERIES at (*a).len.min(len), within "rsi", modulo (*a).modulus;
    |work| of_series(work, out, (*a).as_slice(), len, |ring, scratch, out, a| {
        require(a[0] == 1)?;
        Ok(ring.inv_sqrt_series(out, a, scratch.bytes(ring.inv_sqrt_series_scratch(len))?)?)
    })
}

entry! {
    nmod_poly_revert_series(out: *mut Poly, a: *const Poly, len: usize);
    REVERT_SERIES at (*a).len.min(len), within "rsi", modulo (*a).modulus;
    |work| of_series(work, out, (*a).as_slice(), len, |ring, scratch, out, a| {
        // FLINT may divide by each number below the precision.
        require(ring.is_prime() && len as u64 <= ring.modulus())?;
        Ok(ring.revert_series(out, a, scratch.bytes(ring.revert_series_scratch(len))?)?)
    })
}

/// `function` of `a` to `len` terms, as the new value of `out`. It is given two terms or more.
fn of_series<'a>(
    work: &mut Work<'a>,
    out: *mut Poly,
    a: &[u64],
    len: usize,
    function: impl FnOnce(&Ring<'_, u64>, &mut Block, &mut [u64], &[u64]) -> Result<()>,
) -> Result<Polynomial<'a>> {
    let a = &a[..a.len().min(len)];
    require(a.len() > 1)?;
    Polynomial::compute(work, (out, len), a, |ring, scratch, out| function(ring, scratch, out, a))
}
