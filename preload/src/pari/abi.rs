//! PARI's objects and stack, which are the same in 2.15 and 2.17.

use std::ffi::CStr;
use std::ptr;

use crate::runtime::answer::is_normalised;
use crate::runtime::host::Definition;
use crate::runtime::memory::array;
use crate::runtime::refusal::{Refusal, Result, require};

const TYPE_SHIFT: u32 = 57;
const LEN_MASK: u64 = (1 << 56) - 1;
const SIGN_SHIFT: u32 = 62;
const T_INT: u64 = 1;
const T_VEC: u64 = 17;
const T_VECSMALL: u64 = 22;
/// The words of a polynomial or integer before its terms or limbs. The first has the type and the length. The second
/// has a polynomial's variable, or an integer's sign and the length in use.
const HEADER_LEN: usize = 2;

/// `GEN`. Every method requires that it points to an object of the kind that the method names, which stays unchanged
/// while the result is in use.
#[repr(transparent)]
#[derive(Clone, Copy, PartialEq)]
pub struct Gen(*mut u64);

impl Gen {
    pub const NULL: Self = Self(ptr::null_mut());

    /// The terms of an `Flx`.
    #[inline]
    pub unsafe fn terms<'a>(self) -> &'a [u64] {
        // SAFETY: the type's promise.
        unsafe { array(self.0.add(HEADER_LEN), ((*self.0 & LEN_MASK) as usize).saturating_sub(HEADER_LEN)) }
    }

    /// The coefficients of a `t_POL`.
    #[inline]
    pub unsafe fn coefficients<'a>(self) -> &'a [Self] {
        // SAFETY: they lie where an `Flx` has its terms.
        unsafe { array(self.terms().as_ptr().cast(), self.terms().len()) }
    }

    /// The entries of a `t_VEC`, which follow its first word.
    pub unsafe fn entries<'a>(self) -> &'a [Self] {
        // SAFETY: the type's promise.
        unsafe { array(self.0.add(1).cast(), (*self.0 & LEN_MASK) as usize - 1) }
    }

    /// The variable of an `Flx`.
    pub unsafe fn variable(self) -> u64 {
        // SAFETY: the type's promise.
        unsafe { *self.0.add(1) }
    }

    /// Whether a divisor is a pair of an inverse and the `Flx`, which PARI makes of one that it will use again.
    #[inline]
    pub unsafe fn is_prepared(self) -> bool {
        // SAFETY: the type's promise.
        unsafe { *self.0 >> TYPE_SHIFT == T_VEC }
    }

    /// The `Flx` of a divisor.
    #[inline]
    pub unsafe fn unprepared(self) -> Self {
        // SAFETY: the type's promise.
        unsafe { if self.is_prepared() { self.entries()[1] } else { self } }
    }

    /// The value of any object, if it is an integer that a word holds.
    #[inline]
    pub unsafe fn word(self) -> Option<u64> {
        // SAFETY: the type's promise, and an integer has the words that it says are in use.
        unsafe {
            if *self.0 >> TYPE_SHIFT != T_INT {
                return None;
            }
            let description = *self.0.add(1);
            match (description >> SIGN_SHIFT, (description & LEN_MASK) as usize - HEADER_LEN) {
                (0, _) => Some(0),
                (1, 1) => Some(*self.0.add(HEADER_LEN)),
                _ => None,
            }
        }
    }
}

/// The terms of operands that are not zero, and their one variable. Which of two variables a result gets depends on
/// PARI's algorithm.
///
/// # Safety
/// Each is an `Flx`.
pub unsafe fn operands<'a, const N: usize>(polys: [Gen; N]) -> Result<([&'a [u64]; N], u64)> {
    // SAFETY: the caller's promise.
    unsafe {
        let variable = polys[0].variable();
        require(polys.iter().all(|poly| poly.variable() == variable && is_normalised(poly.terms())))?;
        Ok((polys.map(|poly| poly.terms()), variable))
    }
}

/// The calling thread's PARI stack. Whatever takes room on it may overflow it, and then leaves by a jump.
#[derive(Clone, Copy)]
pub struct Stack {
    new_object: unsafe extern "C-unwind" fn(usize, u64) -> Gen,
    pub top: unsafe extern "C-unwind" fn() -> usize,
    pub set_top: unsafe extern "C-unwind" fn(usize),
    pub negate: unsafe extern "C-unwind" fn(Gen, u64) -> Gen,
}

impl Stack {
    pub const NAMES: &[&CStr] = &[c"cgetg", c"get_avma", c"set_avma", c"Flx_neg"];

    pub fn of(definition: Option<&Definition>) -> Result<Self> {
        let [Some(new_object), Some(top), Some(set_top), Some(negate), ..] =
            definition.ok_or(Refusal)?.helpers
        else {
            return Err(Refusal);
        };
        // SAFETY: the fields have the functions' signatures in PARI's headers.
        unsafe {
            Ok(Self {
                new_object: new_object.cast(),
                top: top.cast(),
                set_top: set_top.cast(),
                negate: negate.cast(),
            })
        }
    }

    /// A new `Flx`.
    ///
    /// # Safety
    /// The thread has a stack, and holds nothing to drop.
    pub unsafe fn push(self, variable: u64, terms: &[u64]) -> Gen {
        // SAFETY: the caller's promise, and the object has the words that were asked for.
        unsafe {
            let poly = (self.new_object)(HEADER_LEN + terms.len(), T_VECSMALL);
            *poly.0.add(1) = variable;
            ptr::copy_nonoverlapping(terms.as_ptr(), poly.0.add(HEADER_LEN), terms.len());
            poly
        }
    }
}
