//! Roots of unity and square roots, in any finite field.

use super::Modulus;
use super::primes::PrimeFactors;
use crate::base::word::Word;

/// An element whose power has a given order, and that power.
pub(crate) struct Generator<W> {
    pub element: W,
    pub root: W,
}

/// The group of units of a field whose elements are words.
pub(crate) trait UnitGroup<W: Word>: Copy {
    fn order(self) -> u64;
    /// Where a search for a generator starts.
    fn first_candidate(self) -> W;
    fn times(self, a: W, b: W) -> W;
    fn raised(self, base: W, exponent: u64) -> W;

    /// The least candidate g for which g^(units/`order`) has exactly that order, which divides the group's.
    fn least_generator(self, order: u64) -> Generator<W> {
        debug_assert!(self.order().is_multiple_of(order));
        let factors = PrimeFactors::of(order);
        let mut generator = self.first_candidate();
        loop {
            let root = self.raised(generator, self.order() / order);
            if factors.iter().all(|prime| self.raised(root, order / prime) != W::ONE) {
                return Generator { element: generator, root };
            }
            generator = generator + W::ONE;
        }
    }

    /// For a unit, in odd characteristic.
    fn is_square(self, a: W) -> bool {
        self.raised(a, self.order() / 2) == W::ONE
    }

    /// The largest k for which 2^k divides the order.
    fn two_adicity(self) -> u32 {
        self.order().trailing_zeros()
    }

    /// The power of the least candidate that is not a square which has order 2^`two_adicity`. The characteristic is odd.
    fn two_adic_root(self) -> W {
        debug_assert!(self.order().is_multiple_of(2));
        let mut candidate = self.first_candidate();
        while self.is_square(candidate) {
            candidate = candidate + W::ONE;
        }
        self.raised(candidate, self.order() >> self.two_adicity())
    }

    /// The e < 2^`bits` with `root`^e = `value`, where `root` has order 2^`bits` and `value` is a power of it.
    fn two_adic_log(self, mut value: W, root: W, bits: u32) -> u64 {
        debug_assert!(self.raised(root, 1 << bits) == W::ONE);
        let mut step = self.raised(root, (1 << bits) - 1);
        let mut exponent = 0;
        for bit in 0..bits {
            if self.raised(value, 1 << (bits - 1 - bit)) != W::ONE {
                exponent |= 1 << bit;
                value = self.times(value, step);
            }
            step = self.times(step, step);
        }
        exponent
    }

    /// Either square root of `a`, by Tonelli and Shanks's method. `step` is the [`Self::two_adic_root`].
    fn some_square_root(self, a: W, mut step: W) -> Option<W> {
        let mut bits = self.two_adicity();
        let power = self.raised(a, self.order() >> bits >> 1);
        // root² = a·excess, and `step` has order 2^bits. For a square the order of `excess` is lower.
        let mut root = self.times(a, power);
        let mut excess = self.times(root, power);
        while excess != W::ONE {
            let squares = core::iter::successors(Some(excess), |&x| Some(self.times(x, x)));
            let order = squares.take(bits as usize).position(|x| x == W::ONE)? as u32;
            let factor = (order + 1..bits).fold(step, |x, _| self.times(x, x));
            (root, step, bits) = (self.times(root, factor), self.times(factor, factor), order);
            excess = self.times(excess, step);
        }
        Some(root)
    }
}

/// For a prime modulus.
impl<W: Word> UnitGroup<W> for Modulus<W> {
    inline_always! {
        fn order(self) -> u64 { self.value.widen() - 1 }
        fn first_candidate(self) -> W { W::ONE }
        fn times(self, a: W, b: W) -> W { self.mul(a, b) }
        fn raised(self, base: W, exponent: u64) -> W { self.pow(base, exponent) }
    }

    /// Jacobi's symbol, by reciprocity. For a small `a` that takes a few divisions, in place of a power.
    #[cfg(not(zpx_small))]
    fn is_square(self, a: W) -> bool {
        let (mut top, mut bottom) = (a.widen(), self.value.widen());
        let mut is_square = true;
        while top != 0 {
            let twos = top.trailing_zeros();
            top >>= twos;
            is_square ^= twos % 2 == 1 && matches!(bottom % 8, 3 | 5);
            is_square ^= top % 4 == 3 && bottom % 4 == 3;
            (top, bottom) = (bottom % top, top);
        }
        is_square
    }
}
