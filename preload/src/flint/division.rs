//! Division. The dividend may end in zeros, and the remainder may be written over it.

use zpx::Ring;

use super::abi::Nmod;
use crate::runtime::answer::{Arrays, is_normalised};
use crate::runtime::memory::{In, Out};
use crate::runtime::refusal::{Result, require};
use crate::runtime::work::Work;

/// The shorter of the quotient and the divisor.
#[inline]
fn size(a_len: usize, b_len: usize) -> usize {
    (a_len.wrapping_sub(b_len).wrapping_add(1)).min(b_len)
}

/// [`size`] in a stub, given the register of `a_len`. Euclid's algorithm makes many divisions with a short quotient.
#[allow(unused_macros, reason = "only x86-64 stubs have guards")]
macro_rules! or_quotient {
    ($a_len:literal) => {
        concat!("lea rax, [", $a_len, " + 1]\n sub rax, r10\n cmp rax, r10\n cmovb r10, rax")
    };
}

fn quotient_len(a_len: usize, b_len: usize) -> Result<usize> {
    require(a_len >= b_len && b_len > 0).map(|()| a_len - b_len + 1)
}

entry! {
    _nmod_poly_divrem(q: Out, r: Out, a: In, a_len: usize, b: In, b_len: usize, modulus: Nmod);
    DIVREM at size(a_len, b_len), up to "r9" then or_quotient!("rcx"), modulo modulus, unless sparse [(a, a_len), (b, b_len)];
    |work| {
        let results = [(q, quotient_len(a_len, b_len)?), (r, b_len - 1)];
        work.arrays(results, [(a, a_len), (b, b_len)], |ring, scratch, [q, r], [a, b]| {
            require(is_normalised(b))?;
            Ok(ring.divrem(q, r, a, b, scratch.bytes(ring.divrem_scratch(a_len, b_len))?)?)
        })
    }
}

entry! {
    _nmod_poly_rem(r: Out, a: In, a_len: usize, b: In, b_len: usize, modulus: Nmod);
    DIVREM at size(a_len, b_len), up to "r8" then or_quotient!("rdx"), modulo modulus, unless sparse [(a, a_len), (b, b_len)];
    |work| {
        quotient_len(a_len, b_len)?;
        work.arrays([(r, b_len - 1)], [(a, a_len), (b, b_len)], |ring, scratch, [r], [a, b]| {
            require(is_normalised(b))?;
            Ok(ring.rem(r, a, b, scratch.bytes(ring.rem_scratch(a_len, b_len))?)?)
        })
    }
}

entry! {
    _nmod_poly_div(q: Out, a: In, a_len: usize, b: In, b_len: usize, modulus: Nmod);
    DIV at size(a_len, b_len), up to "r8" then or_quotient!("rdx"), modulo modulus, unless sparse [(a, a_len), (b, b_len)];
    |work| quotient(work, q, (a, a_len), (b, b_len), |_| true)
}

// FLINT divides from both ends here, so modulo a composite it may stop at a low term that is no unit.
entry! {
    _nmod_poly_divexact(q: Out, a: In, a_len: usize, b: In, b_len: usize, modulus: Nmod);
    DIV_EXACT at size(a_len, b_len), up to "r8" then or_quotient!("rdx"), modulo modulus, unless sparse [(a, a_len), (b, b_len)];
    |work| quotient(work, q, (a, a_len), (b, b_len), |ring| ring.is_prime())
}

/// # Safety
/// That of [`Work::arrays`], where `q` holds the quotient.
unsafe fn quotient<'a>(
    work: &mut Work<'a>,
    q: Out,
    (a, a_len): (In, usize),
    (b, b_len): (In, usize),
    suits: fn(&Ring<'_, u64>) -> bool,
) -> Result<Arrays<'a, 1, ()>> {
    // Terms of b below its top `q_len` have no part in the quotient, nor have as many of a.
    let q_len = quotient_len(a_len, b_len)?;
    let skipped = b_len.saturating_sub(q_len);
    let tops = [(a, a_len), (b, b_len)].map(|(start, len)| (start.wrapping_add(skipped), len - skipped));
    // SAFETY: the caller's promise, of which `tops` is a part.
    unsafe {
        work.arrays([(q, q_len)], tops, |ring, scratch, [q], [a, b]| {
            require(is_normalised(b) && suits(ring))?;
            Ok(ring.div(q, a, b, scratch.bytes(ring.div_scratch(a.len(), b.len()))?)?)
        })
    }
}
