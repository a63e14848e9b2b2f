//! A result that goes into an array of FLINT's integers.

use super::integer::{Integer, LEAST_HANDLE};
use crate::flint::abi::{Fmpz, Helpers};
use crate::runtime::answer::Answer;

pub struct Coefficients<'a> {
    /// It may overlap the operands, which have been copied by now.
    pub out: *mut Fmpz,
    /// `stride` for each coefficient.
    pub limbs: &'a [u64],
    pub stride: usize,
    /// Whether they are in two's complement. Residues are not.
    pub is_signed: bool,
    pub helpers: Helpers,
}

impl Coefficients<'_> {
    #[inline(always)]
    fn is_negative(&self, coefficient: &[u64]) -> bool {
        self.is_signed & (coefficient[self.stride - 1].cast_signed() < 0)
    }

    /// The coefficient, if FLINT holds it without a handle.
    #[inline(always)]
    fn small(&self, coefficient: &[u64]) -> Option<Fmpz> {
        let (low, sign) = (coefficient[0].cast_signed(), -i64::from(self.is_negative(coefficient)));
        let is_small = coefficient[1..].iter().all(|limb| limb.cast_signed() == sign)
            && low ^ sign >= 0
            && low.unsigned_abs() < LEAST_HANDLE.cast_unsigned();
        is_small.then_some(low)
    }
}

impl Answer for Coefficients<'_> {
    type Return = ();

    unsafe fn deliver(&self) {
        let set = if self.is_signed { self.helpers.set_signed } else { self.helpers.set_unsigned };
        for (index, coefficient) in self.limbs.chunks_exact(self.stride).enumerate() {
            // SAFETY: `out` holds an initialised integer for each coefficient. Only FLINT makes or frees a handle, so
            // a jump leaves each integer as valid as a jump out of FLINT's own product would.
            unsafe {
                let place = self.out.add(index);
                match self.small(coefficient) {
                    Some(value) if *place < LEAST_HANDLE => *place = value,
                    _ => set(place, coefficient.as_ptr(), self.stride),
                }
            }
        }
    }

    unsafe fn agrees(&self, (): &()) -> bool {
        self.limbs.chunks_exact(self.stride).enumerate().all(|(index, ours)| {
            // SAFETY: FLINT has just set it.
            let theirs = unsafe { Integer::of(&*self.out.add(index)) };
            theirs.is_negative == self.is_negative(ours)
                && theirs.magnitude().len() <= self.stride
                && theirs.limbs(self.stride).eq(ours.iter().copied())
        })
    }
}
