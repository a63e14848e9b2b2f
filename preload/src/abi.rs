//! FLINT's C types, which are the same from 2.9 to 3.6.
//!
//! A length is an `slong` there and a `usize` here, so a negative one is past every limit and is refused.

use std::slice;

/// An array that a function reads.
pub type In = *const u64;
/// An array that a function writes.
pub type Out = *mut u64;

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

/// A C array, which may be null if it is empty.
///
/// # Safety
/// `start` holds `len` entries, which nothing writes while the slice is in use.
pub unsafe fn array<'a, T>(start: *const T, len: usize) -> &'a [T] {
    // SAFETY: the caller's promise.
    if len == 0 { &[] } else { unsafe { slice::from_raw_parts(start, len) } }
}

impl Poly {
    /// # Safety
    /// The polynomial is initialised, and stays unchanged while the slice is in use.
    pub unsafe fn as_slice<'a>(&self) -> &'a [u64] {
        // SAFETY: an initialised polynomial holds `len` terms.
        unsafe { array(self.terms, self.len) }
    }
}
