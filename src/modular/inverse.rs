//! Inverses of single residues.

use core::hint::select_unpredictable;

use super::Modulus;
use crate::base::error::{Error, Result, ensure};
use crate::base::word::Word;

/// 1/`odd` modulo 2^64. An even argument is allowed, and gives an even result. The start has five correct bits,
/// and each Newton step doubles them.
#[inline]
pub(crate) fn word_inverse(odd: u64) -> u64 {
    (0..4).fold(odd.wrapping_mul(3) ^ 2, |inverse, _| {
        inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)))
    })
}

impl<W: Word> Modulus<W> {
    #[inline]
    pub fn inverse(self, a: W) -> Result<W> {
        debug_assert!(a < self.value);
        if a == W::ONE || a == self.value - W::ONE { Ok(a) } else { self.find_inverse(a) }
    }

    #[inline(never)]
    fn find_inverse(self, a: W) -> Result<W> {
        ensure(a != W::ZERO, Error::NotInvertible)?;
        // Below 2^10, Euclid's few divisions cost less than the correction that ends the binary method.
        if usize::BITS == 64 && self.value.widen() % 2 == 1 && self.value.widen() >> 10 != 0 {
            binary_inverse(a.widen(), self.value.widen()).map(W::truncate)
        } else {
            self.inverse_by_division(a)
        }
    }

    fn inverse_by_division(self, a: W) -> Result<W> {
        // Euclid's cofactors alternate in sign, so only their magnitudes are kept.
        let mut previous = (self.value, W::ZERO);
        let mut current = (a, W::ONE);
        let mut negative = false;
        while current.0 > W::ONE {
            let quotient = previous.0 / current.0;
            let next = (previous.0 % current.0, previous.1 + quotient.wrapping_mul(current.1));
            (previous, current, negative) = (current, next, !negative);
        }
        ensure(current.0 == W::ONE, Error::NotInvertible)?;
        Ok(if negative { self.value - current.1 } else { current.1 })
    }
}

/// Kaliski's method, whose steps are far shorter than a division. `a` is not zero and `modulus` is odd.
fn binary_inverse(a: u64, modulus: u64) -> Result<u64> {
    debug_assert!(a != 0 && modulus % 2 == 1);
    // u and v are odd, u·s + v·r = modulus, and a·s ≡ ±v·2^shift while a·r ≡ ∓u·2^shift.
    let mut shift = a.trailing_zeros();
    let mut u = modulus;
    let mut v = a >> shift;
    let mut r = 0;
    let mut s = 1;
    let mut swaps = 0u32;
    while u != v {
        let swap = u > v;
        let zeros = u.wrapping_sub(v).trailing_zeros();
        (u, v) = (u.min(v), u.abs_diff(v) >> zeros);
        (r, s) = (select_unpredictable(swap, s, r) << zeros, r + s);
        (shift, swaps) = (shift + zeros, swaps + u32::from(swap));
    }
    debug_assert!(u * s + v * r == modulus);
    ensure(v == 1, Error::NotInvertible)?;
    let mut value = if swaps.is_multiple_of(2) { s } else { modulus - s };
    let inverse = word_inverse(modulus);
    while shift > 0 {
        // Adding a multiple of the modulus clears the low bits.
        let bits = shift.min(63);
        let multiple = value.wrapping_mul(inverse).wrapping_neg() & ((1 << bits) - 1);
        value = ((u128::from(multiple) * u128::from(modulus) + u128::from(value)) >> bits) as u64;
        shift -= bits;
    }
    Ok(value)
}
