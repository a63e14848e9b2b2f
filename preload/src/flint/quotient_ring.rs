//! Powers and composition modulo a polynomial f. A residue is an array of one term fewer than f, padded with zeros.
//!
//! A single product modulo f needs no entry point: FLINT makes it of products and a division, which have theirs.

use zpx::{Divisor, Ring};

use super::abi::{Fmpz, Helpers, Nmod};
use super::policy::{LEAST_EXPONENT, LEAST_TINY_EXPONENT, TINY_MODULUS_LEN, is_sparse_modulus};
use crate::runtime::answer::{Arrays, is_normalised};
use crate::runtime::mapping::Block;
use crate::runtime::memory::{In, Out};
use crate::runtime::refusal::{Result, require};
use crate::runtime::work::Work;

/// The polynomial x.
const X: &[u64] = &[0, 1];

/// For a stub, given the exponent's register: the size is 0 below the least exponent that is ever taken over.
#[allow(unused_macros, reason = "only x86-64 stubs have guards")]
macro_rules! unless_small {
    ($exponent:literal) => {
        concat!("xor eax, eax\n cmp ", $exponent, ", 16\n cmovb r10, rax")
    };
}
const _: () = assert!(LEAST_TINY_EXPONENT == 16 && LEAST_EXPONENT >= 16);

entry! {
    _nmod_poly_powmod_ui_binexp(out: Out, a: In, exponent: u64, f: In, f_len: usize, modulus: Nmod);
    POW_MOD at power_size(exponent, f_len), up to "r8" then unless_small!("rdx"), modulo modulus,
        unless sparse [(a, f_len.wrapping_sub(1)), (f, f_len)];
    |work| power(work, out, Some(a), &[exponent], (f, f_len), None)
}

entry! {
    _nmod_poly_powmod_fmpz_binexp(out: Out, a: In, exponent: *const Fmpz, f: In, f_len: usize, modulus: Nmod);
    POW_MOD at power_size(*exponent as u64, f_len), up to "r8", modulo modulus,
        unless sparse [(a, f_len.wrapping_sub(1)), (f, f_len)];
    |work| limbs(work, exponent).and_then(|limbs| power(work, out, Some(a), limbs, (f, f_len), None))
}

entry! {
    _nmod_poly_powmod_ui_binexp_preinv
        (out: Out, a: In, exponent: u64, f: In, f_len: usize, inverse: In, inverse_len: usize, modulus: Nmod);
    POW_PREPARED at prepared_size(exponent, f_len), up to "r8" then unless_small!("rdx"), modulo modulus,
        unless sparse [(a, f_len.wrapping_sub(1)), (f, f_len)];
    |work| power(work, out, Some(a), &[exponent], (f, f_len), Some((inverse, inverse_len)))
}

entry! {
    _nmod_poly_powmod_fmpz_binexp_preinv
        (out: Out, a: In, exponent: *const Fmpz, f: In, f_len: usize, inverse: In, inverse_len: usize, modulus: Nmod);
    POW_PREPARED at prepared_size(*exponent as u64, f_len), up to "r8", modulo modulus,
        unless sparse [(a, f_len.wrapping_sub(1)), (f, f_len)];
    |work| limbs(work, exponent).and_then(|limbs| power(work, out, Some(a), limbs, (f, f_len), Some((inverse, inverse_len))))
}

entry! {
    _nmod_poly_powmod_x_ui_preinv
        (out: Out, exponent: u64, f: In, f_len: usize, inverse: In, inverse_len: usize, modulus: Nmod);
    POW_PREPARED at prepared_size(exponent, f_len), up to "rcx" then unless_small!("rsi"), modulo modulus,
        unless sparse [(f, f_len)];
    |work| power(work, out, None, &[exponent], (f, f_len), Some((inverse, inverse_len)))
}

entry! {
    _nmod_poly_powmod_x_fmpz_preinv
        (out: Out, exponent: *const Fmpz, f: In, f_len: usize, inverse: In, inverse_len: usize, modulus: Nmod);
    POW_PREPARED at prepared_size(*exponent as u64, f_len), up to "rcx", modulo modulus, unless sparse [(f, f_len)];
    |work| limbs(work, exponent).and_then(|limbs| power(work, out, None, limbs, (f, f_len), Some((inverse, inverse_len))))
}

entry! {
    _nmod_poly_compose_mod | _nmod_poly_compose_mod_brent_kung
        (out: Out, a: In, a_len: usize, b: In, f: In, f_len: usize, modulus: Nmod);
    COMPOSE_MOD at a_len.min(f_len), up to "rdx", modulo modulus;
    |work| composition(work, out, (a, a_len), b, (f, f_len), None)
}

entry! {
    _nmod_poly_compose_mod_brent_kung_preinv
        (out: Out, a: In, a_len: usize, b: In, f: In, f_len: usize, inverse: In, inverse_len: usize, modulus: Nmod);
    COMPOSE_MOD at a_len.min(f_len), up to "rdx", modulo modulus;
    |work| composition(work, out, (a, a_len), b, (f, f_len), Some((inverse, inverse_len)))
}

#[inline]
fn power_size(exponent: u64, f_len: usize) -> usize {
    if exponent < LEAST_EXPONENT { 0 } else { f_len }
}

#[inline]
fn prepared_size(exponent: u64, f_len: usize) -> usize {
    if f_len <= TINY_MODULUS_LEN && exponent >= LEAST_TINY_EXPONENT {
        f_len
    } else {
        power_size(exponent, f_len)
    }
}

/// A positive integer's limbs, the least significant first.
///
/// # Safety
/// `integer` is initialised.
unsafe fn limbs<'a>(work: &mut Work<'a>, integer: *const Fmpz) -> Result<&'a [u64]> {
    let helpers = Helpers::of(work)?;
    // SAFETY: the caller's promise, and the array has the length that FLINT asked for.
    unsafe {
        require((helpers.integer_sign)(integer) > 0)?;
        let limbs = work.stage.take((helpers.integer_len)(integer))?;
        (helpers.integer_limbs)(limbs.as_mut_ptr(), limbs.len(), integer);
        Ok(limbs)
    }
}

/// A power of `base`, or else of x.
///
/// # Safety
/// That of [`Work::arrays`], where `out` and `base` are residues.
unsafe fn power<'a>(
    work: &mut Work<'a>,
    out: Out,
    base: Option<In>,
    exponent: &[u64],
    (f, f_len): (In, usize),
    inverse: Option<(In, usize)>,
) -> Result<Arrays<'a, 1, ()>> {
    // FLINT's callers deal with smaller exponents and moduli themselves.
    require(f_len > 2 && !matches!(exponent, [0..=2]))?;
    let base = base.map_or((X.as_ptr(), X.len()), |base| (base, f_len - 1));
    let inputs = [base, (f, f_len), inverse.unwrap_or((f, 0))];
    // SAFETY: the caller's promise.
    unsafe {
        work.arrays([(out, f_len - 1)], inputs, |ring, scratch, [out], [base, f, given]| {
            let needed = ring.divisor_pow_mod_scratch(f_len, base.len(), exponent.len());
            let (divisor, scratch) = prepare(ring, scratch, needed, f, inverse.map(|_| given))?;
            Ok(divisor.pow_mod(out, base, exponent, scratch)?)
        })
    }
}

/// a(b) modulo f.
///
/// # Safety
/// That of [`Work::arrays`], where `out` and `b` are residues.
unsafe fn composition<'a>(
    work: &mut Work<'a>,
    out: Out,
    (a, a_len): (In, usize),
    b: In,
    (f, f_len): (In, usize),
    inverse: Option<(In, usize)>,
) -> Result<Arrays<'a, 1, ()>> {
    // For a constant a, FLINT writes only one term.
    require(f_len > 2 && a_len > 1)?;
    let inputs = [(a, a_len), (b, f_len - 1), (f, f_len), inverse.unwrap_or((f, 0))];
    // SAFETY: the caller's promise.
    unsafe {
        work.arrays([(out, f_len - 1)], inputs, |ring, scratch, [out], [a, b, f, given]| {
            let needed = ring.divisor_compose_mod_scratch(f_len, a_len, b.len());
            let (divisor, scratch) = prepare(ring, scratch, needed, f, inverse.map(|_| given))?;
            Ok(divisor.compose_mod(out, a, b, scratch)?)
        })
    }
}

/// The divisor f, of three terms or more, and `needed` bytes of scratch.
///
/// `inverse` is what the caller gave as the series inverse of f reversed. FLINT computes with it whether or not it is
/// that, so a wrong one is left to FLINT.
fn prepare<'a>(
    ring: &'a Ring<'a, u64>,
    scratch: &'a mut Block,
    needed: usize,
    f: &[u64],
    inverse: Option<&[u64]>,
) -> Result<(Divisor<'a, u64>, &'a mut [u8])> {
    require(is_normalised(f))?;
    if let Some(inverse) = inverse {
        require(!is_sparse_modulus(f))?;
        // The longest quotient of a product of residues.
        let len = f.len() - 2;
        let (words, scratch) = scratch.words_and_bytes(2 * len, ring.mul_low_scratch(len))?;
        let (reversed, product) = words.split_at_mut(len);
        reversed.iter_mut().zip(f.iter().rev()).for_each(|(copy, &term)| *copy = term);
        ring.mul_low(product, reversed, inverse, scratch)?;
        require(product[0] == 1 && product[1..].iter().all(|&term| term == 0))?;
    }
    let (bytes, needed) = (ring.divisor_bytes(f.len()), needed.max(ring.divisor_init_scratch(f.len())));
    let (memory, scratch) = scratch.bytes(bytes.saturating_add(needed))?.split_at_mut(bytes);
    Ok((ring.divisor_init(f, memory, scratch)?, scratch))
}
