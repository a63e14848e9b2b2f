//! Kernels over GF(p^k) = GF(p)[t]/(f), for k above 1. The element Σ aᵢtⁱ is the word Σ aᵢpⁱ.
//!
//! Start with the trait in `arithmetic`. `binary`, `digits`, `logarithms` and `singly` implement it, and `dispatch` picks one of
//! them. `loops` has the passes over rows, `short` builds the quadratic kernels from those, and `slots` serves long products. A ring
//! calls them all through the `table`.

mod arithmetic;
mod binary;
mod digit;
mod digits;
mod dispatch;
mod logarithms;
mod loops;
mod planes;
mod short;
mod singly;
mod slots;
mod table;

use self::binary::BinaryModulus;
use self::digit::DigitModulus;
pub(crate) use self::logarithms::LOGARITHM_TABLES;
use self::logarithms::Logarithms;
pub(crate) use self::slots::slot_len;
pub(crate) use self::table::Extension;
use crate::base::FOR_SPEED;
use crate::base::error::Result;
use crate::base::plain::Plain;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::carryless::Carryless;
use crate::modular::power;
use crate::simd::Native;

/// The highest degree of a field of odd characteristic: 3^40 is the last power of 3 in a word.
const MAX_DIGITS: usize = 40;

/// What the arithmetic needs to know of a field. A ring keeps it among its tables.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Constants {
    pub prime: u64,
    pub degree: u64,
    /// Only the one for the field's characteristic is set.
    binary: BinaryModulus,
    digits: DigitModulus,
}

// SAFETY: `repr(C)`, and made only of `u64` fields and of an even number of `u32` ones.
unsafe impl Plain for Constants {}

impl Constants {
    /// For a monic f of degree 2 or more modulo a prime, whose field fits a word.
    pub fn new<W: Word>(prime: u64, f: &[W]) -> Self {
        let lower = &f[..f.len() - 1];
        let mut constants = Self {
            prime,
            degree: lower.len() as u64,
            binary: Default::default(),
            digits: DigitModulus::NONE,
        };
        if prime == 2 {
            constants.binary = BinaryModulus::new(lower);
        } else {
            constants.digits = DigitModulus::new(prime, lower);
        }
        constants
    }
}

/// A field, with the lanes that it uses. Until f is known to be irreducible it is only a ring.
#[derive(Clone, Copy)]
pub(crate) struct Field<'a> {
    pub constants: &'a Constants,
    native: Option<Native>,
    carryless: Carryless,
    /// Empty, unless the field is small and the ring has room for them.
    logarithms: &'a [u16],
}

impl<'a> Field<'a> {
    pub fn new(constants: &'a Constants, native: Option<Native>) -> Self {
        Self { constants, native, carryless: Carryless::of(native), logarithms: &[] }
    }

    pub fn degree(&self) -> usize {
        self.constants.degree as usize
    }

    /// Whether a product of two elements takes one instruction.
    pub fn has_carryless_lanes(&self) -> bool {
        self.constants.prime == 2 && self.carryless.one_pair().is_some()
    }

    #[inline(always)]
    pub fn has_logarithms(&self) -> bool {
        FOR_SPEED && !self.logarithms.is_empty()
    }

    /// log₂ of about how many products of words a product of two elements is worth.
    pub fn cost_log(&self) -> u8 {
        let cost = match self.constants.prime {
            2 if self.has_carryless_lanes() => 16,
            2 => 128,
            _ if self.has_logarithms() => 64,
            _ => 2 * (self.degree() + 4).pow(2),
        };
        cost.ilog2() as u8
    }

    /// Rabin's test: t^(p^d) − t is zero for d = k, and a unit for each lower d that divides k.
    pub fn is_irreducible<W: Word>(&self) -> bool {
        let t = W::truncate(self.constants.prime);
        let mut image = t;
        for degree in 1..self.degree() {
            image = self.pow(image, self.constants.prime);
            if self.degree().is_multiple_of(degree)
                && self.inverse(self.combine(image, Mode::Subtract, t)).is_err()
            {
                return false;
            }
        }
        self.pow(image, self.constants.prime) == t
    }

    fn pow<W: Word>(&self, base: W, exponent: u64) -> W {
        power(base, exponent, |a, b| self.product(a, b))
    }

    fn inverse<W: Word>(&self, a: W) -> Result<W> {
        if self.has_logarithms() && a != W::ZERO {
            return Ok(W::truncate(Logarithms::<1>::new(self).inverse(a.widen())));
        }
        let inverse = if self.constants.prime == 2 { binary::inverse } else { digits::inverse };
        inverse(self.constants, a.widen()).map(W::truncate)
    }
}
