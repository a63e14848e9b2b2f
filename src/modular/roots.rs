//! Roots of unity and square roots.

use super::Modulus;
use super::primes::PrimeFactors;
use crate::base::word::Word;

impl<W: Word> Modulus<W> {
    /// The least g ≥ 1 for which g^((p − 1)/`order`) has exactly that order, and that power.
    /// The modulus p is prime and `order` divides p − 1.
    pub fn least_generator(self, order: u64) -> (W, W) {
        debug_assert!((self.value.widen() - 1).is_multiple_of(order));
        let factors = PrimeFactors::of(order);
        let mut generator = W::ONE;
        loop {
            let root = self.pow(generator, (self.value.widen() - 1) / order);
            if factors.iter().all(|prime| self.pow(root, order / prime) != W::ONE) {
                return (generator, root);
            }
            generator = generator + W::ONE;
        }
    }

    /// The largest k for which 2^k divides m − 1.
    pub fn two_adicity(self) -> u32 {
        (self.value.widen() - 1).trailing_zeros()
    }

    /// A root of unity of order 2^`two_adicity`: the power of the least non-residue that has that order. The modulus is
    /// an odd prime.
    pub fn two_adic_root(self) -> W {
        debug_assert!(self.value.widen() % 2 == 1);
        let mut candidate = W::from(2);
        while self.pow(candidate, self.value.widen() / 2) == W::ONE {
            candidate = candidate + W::ONE;
        }
        self.pow(candidate, self.value.widen() >> self.two_adicity())
    }

    /// The e < 2^`bits` with `root`^e = `value`, where `root` has order 2^`bits` and `value` is a power of it.
    pub fn two_adic_log(self, mut value: W, root: W, bits: u32) -> u64 {
        debug_assert!(self.pow(root, 1 << bits) == W::ONE);
        let mut step = self.pow(root, (1 << bits) - 1);
        let mut exponent = 0;
        for bit in 0..bits {
            if self.pow(value, 1 << (bits - 1 - bit)) != W::ONE {
                exponent |= 1 << bit;
                value = self.mul(value, step);
            }
            step = self.mul(step, step);
        }
        exponent
    }

    /// The smaller square root of a non-zero `a` modulo an odd prime, by Tonelli and Shanks's method. `step` is the
    /// [`Self::two_adic_root`].
    pub fn square_root(self, a: W, mut step: W) -> Option<W> {
        let mut bits = self.two_adicity();
        let power = self.pow(a, self.value.widen() >> bits >> 1);
        // root² = a·excess, and `step` has order 2^bits. For a square the order of `excess` is lower.
        let mut root = self.mul(a, power);
        let mut excess = self.mul(root, power);
        while excess != W::ONE {
            let squares = core::iter::successors(Some(excess), |&x| Some(self.mul(x, x)));
            let order = squares.take(bits as usize).position(|x| x == W::ONE)? as u32;
            let factor = (order + 1..bits).fold(step, |x, _| self.mul(x, x));
            (root, step, bits) = (self.mul(root, factor), self.mul(factor, factor), order);
            excess = self.mul(excess, step);
        }
        Some(root.min(self.neg(root)))
    }

    /// Whether `omega` is a principal root of unity of this order, as a transform needs, prime modulus or not.
    pub fn is_principal_root(self, omega: W, order: u64, is_unit: impl Fn(W) -> bool) -> bool {
        self.pow(omega, order) == W::ONE
            && is_unit(self.reduce(order))
            && PrimeFactors::of(order)
                .iter()
                .all(|prime| is_unit(self.sub(self.pow(omega, order / prime), W::ONE)))
    }
}
