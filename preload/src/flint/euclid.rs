//! Gcds and resultants, through which FLINT also gets inverses, discriminants and squarefree parts.

use zpx::Ring;

use super::abi::Nmod;
use crate::runtime::answer::{Answer, Arrays, is_normalised, trimmed};
use crate::runtime::memory::{In, Out};
use crate::runtime::refusal::{Result, require};

entry! {
    _nmod_poly_gcd(g: Out, a: In, a_len: usize, b: In, b_len: usize, modulus: Nmod) -> usize;
    GCD at b_len, up to "r8", modulo modulus, unless sparse [(a, a_len), (b, b_len)];
    |work| work.arrays([(g, b_len)], [(a, a_len), (b, b_len)], |ring, scratch, [g], [a, b]| {
        check_operands(ring, a, b)?;
        ring.gcd(g, a, b, scratch.bytes(ring.gcd_scratch(a_len, b_len))?)?;
        Ok(trimmed(g).len())
    })
    .map(|arrays| Gcd { arrays, modulus: modulus.value })
}

// `b_len` is on the stack, and `a_len` is no less.
entry! {
    _nmod_poly_xgcd(g: Out, s: Out, t: Out, a: In, a_len: usize, b: In, b_len: usize, modulus: Nmod) -> usize;
    XGCD at b_len, up to "r8", modulo modulus, unless sparse [(a, a_len), (b, b_len)];
    |work| {
        let results = [(g, b_len), (s, b_len.saturating_sub(1)), (t, a_len.saturating_sub(1))];
        work.arrays(results, [(a, a_len), (b, b_len)], |ring, scratch, [g, s, t], [a, b]| {
            check_operands(ring, a, b)?;
            ring.xgcd(g, s, t, a, b, scratch.bytes(ring.xgcd_scratch(a_len, b_len))?)?;
            Ok(trimmed(g).len())
        })
        .map(|arrays| Gcd { arrays, modulus: modulus.value })
    }
}

// In FLINT 2.9 the first is inline, and calls one of the others.
entry! {
    _nmod_poly_resultant | _nmod_poly_resultant_euclidean | _nmod_poly_resultant_hgcd
        (a: In, a_len: usize, b: In, b_len: usize, modulus: Nmod) -> u64;
    GCD at b_len, up to "rcx", modulo modulus, unless sparse [(a, a_len), (b, b_len)];
    |work| {
        // FLINT answers 0 for one address twice, whatever the lengths.
        require(a != b)?;
        work.arrays([], [(a, a_len), (b, b_len)], |ring, scratch, [], [a, b]| {
            check_operands(ring, a, b)?;
            Ok(ring.resultant(a, b, scratch.bytes(ring.resultant_scratch(a_len, b_len))?)?)
        })
    }
}

/// Modulo a composite, which non-units are met depends on the algorithm, so that is left to FLINT's.
fn check_operands(ring: &Ring<'_, u64>, a: &[u64], b: &[u64]) -> Result<()> {
    require(ring.is_prime() && a.len() >= b.len() && b.len() > 1 && is_normalised(a) && is_normalised(b))
}

/// The monic gcd, any cofactors, and the gcd's length. FLINT's are these times a unit that it leaves open.
struct Gcd<'a, const N: usize> {
    arrays: Arrays<'a, N, usize>,
    modulus: u64,
}

impl<const N: usize> Answer for Gcd<'_, N> {
    type Return = usize;

    unsafe fn deliver(&self) -> usize {
        // SAFETY: the caller's promise.
        unsafe { self.arrays.deliver() }
    }

    unsafe fn agrees(&self, &len: &usize) -> bool {
        len == self.arrays.returned && {
            // SAFETY: FLINT has written `len` terms of the gcd.
            let unit = unsafe { self.arrays.outputs[0].both(len) }.1[len - 1];
            let scaled =
                |&term: &u64| (u128::from(term) * u128::from(unit) % u128::from(self.modulus)) as u64;
            self.arrays.outputs.iter().enumerate().all(|(index, output)| {
                let meaningful = if index == 0 { len } else { (output.len + 1 - len).max(1) };
                // SAFETY: and these terms of each cofactor, which bound its degree.
                let (ours, theirs) = unsafe { output.both(meaningful) };
                ours.iter().map(scaled).eq(theirs.iter().copied())
            })
        }
    }
}
