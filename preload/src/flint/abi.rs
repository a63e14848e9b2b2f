//! FLINT's C types, which are the same from 2.9 to 3.6.
//!
//! A length is an `slong` there and a `usize` here, so a negative one is past every limit and is refused.

use std::ffi::{CStr, c_int};

use crate::runtime::memory::{In, Out, array};
use crate::runtime::refusal::{Refusal, Result};
use crate::runtime::work::Work;

/// `nmod_t`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Nmod {
    pub value: u64,
    inverse: u64,
    pub leading_zeros: u64,
}

/// `nmod_poly_struct`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Poly {
    pub terms: Out,
    pub capacity: usize,
    pub len: usize,
    pub modulus: Nmod,
}

/// `nmod_poly_factor_struct`.
#[repr(C)]
pub struct Factors {
    pub polys: *mut Poly,
    exponents: *mut usize,
    pub count: usize,
    capacity: usize,
}

/// `fmpz`: the integer itself below 2^62 in magnitude, and otherwise a handle that is at least 2^62.
pub type Fmpz = i64;

impl Poly {
    /// # Safety
    /// The polynomial is initialised, and stays unchanged while the slice is in use.
    pub unsafe fn as_slice<'a>(&self) -> &'a [u64] {
        // SAFETY: an initialised polynomial holds `len` terms.
        unsafe { array(self.terms, self.len) }
    }
}

/// FLINT's own ways to reach memory that it owns.
#[derive(Clone, Copy)]
pub struct Helpers {
    pub fit_length: unsafe extern "C-unwind" fn(*mut Poly, usize),
    pub insert_factor: unsafe extern "C-unwind" fn(*mut Factors, *const Poly, usize),
    pub integer_sign: unsafe extern "C" fn(*const Fmpz) -> c_int,
    pub integer_len: unsafe extern "C" fn(*const Fmpz) -> usize,
    pub integer_limbs: unsafe extern "C" fn(Out, usize, *const Fmpz),
    pub set_unsigned: SetInteger,
    /// The limbs are in two's complement.
    pub set_signed: SetInteger,
}

/// Sets an integer to an array of at least one limb.
pub type SetInteger = unsafe extern "C-unwind" fn(*mut Fmpz, In, usize);

impl Helpers {
    pub const NAMES: &[&CStr] = &[
        c"nmod_poly_fit_length",
        c"nmod_poly_factor_insert",
        c"fmpz_sgn",
        c"fmpz_size",
        c"fmpz_get_ui_array",
        c"fmpz_set_ui_array",
        c"fmpz_set_signed_ui_array",
    ];

    pub fn of(work: &Work<'_>) -> Result<Self> {
        let [Some(fit), Some(insert), Some(sign), Some(len), Some(limbs), Some(unsigned), Some(signed)] =
            work.definition.ok_or(Refusal)?.helpers
        else {
            return Err(Refusal);
        };
        // SAFETY: the fields have the functions' signatures in FLINT's headers.
        unsafe {
            Ok(Self {
                fit_length: fit.cast(),
                insert_factor: insert.cast(),
                integer_sign: sign.cast(),
                integer_len: len.cast(),
                integer_limbs: limbs.cast(),
                set_unsigned: unsigned.cast(),
                set_signed: signed.cast(),
            })
        }
    }
}
