//! Reading an `fmpz`. FLINT's headers put its layout into every program, and it is the same from 2.9 to 3.6.

use std::ffi::c_int;
use std::ptr;

use crate::flint::abi::Fmpz;
use crate::runtime::memory::{In, array};

pub const LIMB_BITS: usize = u64::BITS as usize;
/// The least value that is a handle, and not the integer itself.
pub const LEAST_HANDLE: Fmpz = 1 << 62;

/// GMP's `__mpz_struct`.
#[repr(C)]
struct Mpz {
    capacity: c_int,
    /// The count of limbs, with the integer's sign.
    signed_len: c_int,
    limbs: In,
}

#[derive(Clone, Copy)]
pub struct Integer<'a> {
    magnitude: Magnitude<'a>,
    pub is_negative: bool,
}

#[derive(Clone, Copy)]
enum Magnitude<'a> {
    Small(u64),
    Large(&'a [u64]),
}

impl<'a> Integer<'a> {
    /// # Safety
    /// `value` is initialised, and its limbs stay unchanged while the result is in use.
    #[inline(always)]
    pub unsafe fn of(value: &'a Fmpz) -> Self {
        if *value < LEAST_HANDLE {
            return Self { magnitude: Magnitude::Small(value.unsigned_abs()), is_negative: *value < 0 };
        }
        // SAFETY: a handle holds a quarter of the address of an initialised `Mpz`, below the bit that marks it.
        unsafe {
            let large = &*ptr::with_exposed_provenance::<Mpz>((*value as usize) << 2);
            let limbs = array(large.limbs, large.signed_len.unsigned_abs() as usize);
            Self { magnitude: Magnitude::Large(limbs), is_negative: large.signed_len < 0 }
        }
    }

    /// The top limb is 0 only if the integer is.
    #[inline(always)]
    pub fn magnitude(&self) -> &[u64] {
        match &self.magnitude {
            Magnitude::Small(limb) => std::slice::from_ref(limb),
            Magnitude::Large(limbs) => limbs,
        }
    }

    /// Those of the magnitude.
    #[inline(always)]
    pub fn bits(&self) -> usize {
        let limbs = self.magnitude();
        limbs.last().map_or(0, |top| limbs.len() * LIMB_BITS - top.leading_zeros() as usize)
    }

    /// The lowest `len` limbs in two's complement. Signs are often random, so nothing branches on one.
    #[inline(always)]
    pub fn limbs(&self, len: usize) -> impl Iterator<Item = u64> {
        let (magnitude, flip) = (self.magnitude(), u64::from(self.is_negative).wrapping_neg());
        let mut carry = self.is_negative;
        (0..len).map(move |index| {
            let limb;
            (limb, carry) = (magnitude.get(index).unwrap_or(&0) ^ flip).overflowing_add(carry.into());
            limb
        })
    }
}
