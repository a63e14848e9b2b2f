//! The first door to the coefficients: arithmetic on single elements, and what there is to know about their ring.
//!
//! An element is a word below the number of elements. The words 0 and 1 are the ring's zero and one.

use super::Ring;
use crate::base::error::{Error, Result, ensure};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::modular::primes::PrimeFactors;
use crate::modular::roots::UnitGroup;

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
            self.largest.widen()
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
            W::truncate(index.checked_rem(self.units().wrapping_add(1)).unwrap_or(index))
        }

        /// The k of GF(p^k), or 1 for residues.
        pub(crate) fn extension_degree(&self) -> usize {
            self.extension.as_ref().map_or(1, |extension| extension.field.degree())
        }

        /// Whether the ring is GF(p^k) for some k above 1. Otherwise its words are the integers below its characteristic.
        pub(crate) fn is_extension(&self) -> bool {
            self.extension.is_some()
        }
    }
}

/// Defines each operation by what it is for residues, and for an extension.
macro_rules! operations {
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty, |$field:ident| $in_field:expr;)*) => {$(
        $(#[$doc])*
        #[cfg_attr(not(zpx_small), inline(always))]
        #[cfg_attr(zpx_small, inline(never))]
        pub fn $name(self, $($argument: $type),*) -> $result {
            match &self.0.extension {
                None => self.0.modulus.$name($($argument),*),
                Some($field) => $in_field,
            }
        }
    )*};
}

impl<W: Word> Scalars<'_, W> {
    operations! {
        fn add(a: W, b: W) -> W, |field| field.combine(a, Mode::Add, b);
        fn sub(a: W, b: W) -> W, |field| field.combine(a, Mode::Subtract, b);
        fn neg(a: W) -> W, |field| field.combine(W::ZERO, Mode::Negate, a);
        fn mul(a: W, b: W) -> W, |field| field.product(a, b);
        fn pow(base: W, exponent: u64) -> W, |field| field.pow(base, exponent);
        fn inverse(a: W) -> Result<W>, |field| field.inverse(a);
        /// The characteristic is odd.
        fn halve(a: W) -> W, |field| field.product(a, W::truncate(field.field.constants.prime / 2 + 1));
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
        let root = self.some_square_root(a, self.known_two_adic_root()).ok_or(Error::Domain)?;
        Ok(root.min(self.neg(root)))
    }

    /// In a field of characteristic p, the element whose p-th power is `a`.
    pub fn pth_root(self, a: W) -> W {
        self.pow(a, self.0.units() / self.0.characteristic() + 1)
    }

    /// In a field: the least generator of all the units.
    pub fn generator(self) -> W {
        self.least_generator(self.0.units()).element
    }

    /// In a field whose number of units `order` divides: a power of the least g that has a power of exactly that order.
    pub fn root_of_unity(self, order: u64) -> W {
        self.least_generator(order).root
    }

    /// Whether `omega` is a principal root of unity of this order, as a transform needs, in a field or not.
    pub fn is_principal_root(self, omega: W, order: u64) -> bool {
        let is_not_one = |exponent: u64| self.is_unit(self.sub(self.pow(omega, exponent), W::ONE));
        self.pow(omega, order) == W::ONE
            && self.is_unit(self.0.integer(order))
            && PrimeFactors::of(order).iter().all(|prime| is_not_one(order / prime))
    }

    /// The root of unity of the bare transform of `len` terms, a power of two from 2 up that divides the number of units.
    pub fn transform_root(self, len: usize) -> W {
        self.pow(self.known_two_adic_root(), 1 << (self.two_adicity() - len.ilog2()))
    }

    /// The exponent to which that root must be raised to give `omega`, which is one of its powers.
    pub fn transform_exponent(self, omega: W, len: usize) -> u64 {
        self.two_adic_log(omega, self.transform_root(len), len.ilog2())
    }

    /// From the ring's tables, if they have it.
    fn known_two_adic_root(self) -> W {
        self.0.own_prime().map_or_else(|| self.two_adic_root(), |prime| W::truncate(prime.constants.root))
    }

    /// Where a search through the units starts: past the prime field of an extension, which holds no generator.
    pub fn first_unit(self) -> W {
        if self.0.is_extension() { self.0.modulus.value } else { W::ONE }
    }
}

/// For a field.
impl<W: Word> UnitGroup<W> for Scalars<'_, W> {
    inline_always! {
        fn order(self) -> u64 { self.0.units() }
        fn first_candidate(self) -> W { self.first_unit() }
        fn times(self, a: W, b: W) -> W { self.mul(a, b) }
        fn raised(self, base: W, exponent: u64) -> W { self.pow(base, exponent) }
    }
}
