//! Why a call fails.

use core::ffi::CStr;
use core::fmt;

/// The result of a call that can fail.
pub type Result<T> = core::result::Result<T, Error>;

/// Why a call failed. The discriminant is the C status code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(i32)]
pub enum Error {
    /// Null with a non-zero length, a null object, or a misaligned array (C only).
    Pointer = 1,
    /// The modulus is 0 or 1.
    Modulus = 2,
    /// A length is beyond the ring's `max_len` or the library's limit.
    TooLarge = 3,
    /// An output is too short, or lengths that must agree do not.
    Length = 4,
    /// The scratch or the object's memory is smaller than its query's answer.
    Memory = 5,
    /// An output, the scratch or an object's memory overlaps another argument (C only).
    Overlap = 6,
    /// A coefficient, point or scalar is not an element: it is at least the modulus, or at least q in a field.
    Unreduced = 7,
    /// The divisor is the zero polynomial.
    DivisionByZero = 8,
    /// An element or polynomial that must be inverted is not a unit.
    NotInvertible = 9,
    /// Two interpolation points are equal, or differ by a non-unit.
    RepeatedPoint = 10,
    /// No root of unity of that order exists, or the one given is not primitive.
    RootOfUnity = 11,
    /// The operation needs a prime modulus, or a number that must be prime is not.
    NotPrime = 12,
    /// The input is outside the function's domain.
    Domain = 13,
    /// The backend is unknown, or this processor lacks it.
    Backend = 14,
    /// The ring's callback asked the call to stop.
    Interrupted = 15,
    /// A coefficient of a result over the integers does not fit its limbs.
    Overflow = 16,
}

/// The sentence for a status code, known or not.
pub(crate) const fn status_message(status: i32) -> &'static CStr {
    match status {
        0 => c"The call succeeded.",
        1 => c"A pointer is null or misaligned.",
        2 => c"The modulus is less than 2.",
        3 => c"A length is too large for the ring or the library.",
        4 => c"An output is too short, or lengths that must agree do not.",
        5 => c"The scratch or the object's memory is too small.",
        6 => c"An output, the scratch or an object's memory overlaps another argument.",
        7 => c"A value is not reduced below the modulus.",
        8 => c"The divisor is the zero polynomial.",
        9 => c"An element or polynomial that must be inverted is not invertible.",
        10 => c"Two points are repeated, or differ by a non-unit.",
        11 => c"No such root of unity exists, or the one given is not primitive.",
        12 => c"The operation needs a prime modulus.",
        13 => c"The input is outside the function's domain.",
        14 => c"The backend is unknown, or this processor lacks it.",
        15 => c"The call was interrupted.",
        16 => c"A coefficient of the result does not fit its limbs.",
        _ => c"The status code is unknown.",
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(status_message(*self as i32).to_str().map_err(|_| fmt::Error)?)
    }
}

impl core::error::Error for Error {}

/// Marks a branch as rare.
#[cold]
#[inline(always)]
pub(crate) fn cold() {}

#[inline(always)]
pub(crate) fn ensure(condition: bool, error: Error) -> Result<()> {
    if condition {
        return Ok(());
    }
    cold();
    Err(error)
}
