//! The first door to the coefficients: arithmetic on single elements, and what there is to know about their ring.
//!
//! An element is a word below the number of elements. The words 0 and 1 are the ring's zero and one.

use super::Ring;
use crate::base::error::{Error, Result, ensure};
use crate::base::word::Word;

/// A ring's operations on single elements.
#[derive(Clone, Copy)]
pub(crate) struct Scalars<'r, W: Word>(&'r Ring<'r, W>);

impl<W: Word> Ring<'_, W> {
    inline_always! {
        pub(crate) fn scalars(&self) -> Scalars<'_, W> {
            Scalars(self)
        }

        /// The least positive integer whose image is zero.
        pub(crate) fn characteristic(&self) -> u64 {
            self.modulus.value.widen()
        }

        /// The number of elements that are not zero, which is also the largest word. In a field they are the units.
        pub(crate) fn units(&self) -> u64 {
            self.modulus.value.widen() - 1
        }

        /// Whether the ring is the integers modulo 2.
        pub(crate) fn is_binary(&self) -> bool {
            self.units() == 1
        }

        /// The image of an integer.
        pub(crate) fn integer(&self, value: u64) -> W {
            self.modulus.reduce(value)
        }

        /// The element at this place in an endless list that repeats all of them in order.
        pub(crate) fn element(&self, index: u64) -> W {
            self.modulus.reduce(index)
        }
    }
}

impl<W: Word> Scalars<'_, W> {
    inline_always! {
        pub fn add(self, a: W, b: W) -> W { self.0.modulus.add(a, b) }
        pub fn sub(self, a: W, b: W) -> W { self.0.modulus.sub(a, b) }
        pub fn neg(self, a: W) -> W { self.0.modulus.neg(a) }
        pub fn mul(self, a: W, b: W) -> W { self.0.modulus.mul(a, b) }
        pub fn pow(self, base: W, exponent: u64) -> W { self.0.modulus.pow(base, exponent) }
        pub fn inverse(self, a: W) -> Result<W> { self.0.modulus.inverse(a) }
        /// The characteristic is odd.
        pub fn halve(self, a: W) -> W { self.0.modulus.halve(a) }
    }

    /// (−1)^`exponent`
    pub fn sign(self, exponent: u64) -> W {
        if exponent.is_multiple_of(2) { W::ONE } else { self.neg(W::ONE) }
    }

    pub fn is_unit(self, a: W) -> bool {
        if self.0.is_field { a != W::ZERO } else { self.inverse(a).is_ok() }
    }

    /// The smaller square root of a non-zero square, in a field of odd characteristic.
    pub fn square_root(self, a: W) -> Result<W> {
        ensure(self.0.is_field && self.0.characteristic() != 2, Error::Domain)?;
        self.0.modulus.square_root(a, self.two_adic_root()).ok_or(Error::Domain)
    }

    /// In a field whose number of units `order` divides: the least g for which g^(units/`order`) has exactly that order.
    pub fn least_generator(self, order: u64) -> W {
        self.0.modulus.least_generator(order).0
    }

    /// That power of that generator.
    pub fn root_of_unity(self, order: u64) -> W {
        self.0.modulus.least_generator(order).1
    }

    /// Whether `omega` is a principal root of unity of this order, as a transform needs, in a field or not.
    pub fn is_principal_root(self, omega: W, order: u64) -> bool {
        self.0.modulus.is_principal_root(omega, order, |a| self.is_unit(a))
    }

    /// The root of unity of the bare transform of `len` terms, a power of two from 2 up that divides the number of units.
    pub fn transform_root(self, len: usize) -> W {
        self.pow(self.two_adic_root(), 1 << (self.0.units().trailing_zeros() - len.ilog2()))
    }

    /// The exponent to which that root must be raised to give `omega`, which is one of its powers.
    pub fn transform_exponent(self, omega: W, len: usize) -> u64 {
        self.0.modulus.two_adic_log(omega, self.transform_root(len), len.ilog2())
    }

    /// A root of unity whose order is the largest power of two that the field has.
    fn two_adic_root(self) -> W {
        let find = || self.0.modulus.two_adic_root();
        self.0.own_prime().map_or_else(find, |prime| W::truncate(prime.constants.root))
    }
}
