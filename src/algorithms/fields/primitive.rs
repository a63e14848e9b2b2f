//! Whether x generates the units of the field that f defines: no x^((q^n − 1)/r) is 1, for the primes r of q^n − 1. See
//! Lidl and Niederreiter's "Finite Fields", chapter 3. Start with [`is_primitive`].

use crate::algorithms::division::divider::{Divider, REUSABLE};
use crate::algorithms::factor::irreducible::{irreducible_footprint, is_irreducible};
use crate::algorithms::modulo::power::POW_MOD;
use crate::algorithms::natural::{divide, size_power_less_one};
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::{equal, trim};
use crate::base::word::Word;
use crate::modular::primes::{MAX_PRIME_FACTORS, PrimeFactors, is_prime};
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::POWER_WORK;

/// The longest polynomial whose field has at most 2^64 elements.
pub(crate) const LONGEST: usize = 65;
/// A test of primality takes up to this many powers.
const PRIMALITY_POWERS: usize = 7;
/// For the polynomial's length: a number up to q^n.
const NUMBER: Footprint = Footprint::words(1);

/// For the polynomial's length, beside the [`Units`]: a power of x and its exponent, once f is known to be irreducible.
pub(crate) fn primitive_footprint<W: Word>(ring: &Ring<'_, W>, len: usize) -> Footprint {
    irreducible_footprint(ring, len).or(Footprint::words(1).and(NUMBER).and(REUSABLE).and(POW_MOD))
}

/// [`Units::with_primes`], and what is done with them `afterwards`.
pub(crate) const fn with_primes_footprint(afterwards: Footprint) -> Footprint {
    NUMBER.and(NUMBER.times(3).or(afterwards))
}

/// Numbers as callers list them: their limbs end to end, and the length of each. The lengths add up to the number of limbs.
#[derive(Clone, Copy)]
pub(crate) struct Primes<'a> {
    pub limbs: &'a [u64],
    pub lengths: &'a [usize],
}

impl<'a> Primes<'a> {
    /// Each is trimmed.
    fn iter(self) -> impl Iterator<Item = &'a [u64]> {
        self.lengths.iter().scan(self.limbs, |rest, &len| rest.split_off(..len).map(trim))
    }
}

/// The order of a group of units that fits a limb, with the primes that factoring it finds.
pub(crate) struct ShortOrder {
    degree: usize,
    order: u64,
    primes: PrimeFactors,
}

impl ShortOrder {
    /// For a positive degree. It is an error if the order does not fit.
    pub fn new<W: Word>(ring: &Ring<'_, W>, degree: usize) -> Result<Self> {
        let size = (u128::from(ring.units()) + 1).checked_pow(degree as u32).ok_or(Error::TooLarge)?;
        let order = u64::try_from(size - 1).map_err(|_| Error::TooLarge)?;
        Ok(Self { degree, order, primes: PrimeFactors::of(order) })
    }

    pub fn units(&self) -> Units<'_> {
        let limbs = self.primes.as_slice();
        let primes = Primes { limbs, lengths: &[1; MAX_PRIME_FACTORS][..limbs.len()] };
        Units { degree: self.degree, order: core::slice::from_ref(&self.order), primes }
    }
}

/// The group of units of a field of q^n elements.
pub(crate) struct Units<'a> {
    degree: usize,
    order: &'a [u64],
    primes: Primes<'a>,
}

impl<'a> Units<'a> {
    /// For a positive degree. It is an error unless `primes` are those of the order, as far as that can be checked cheaply.
    pub fn with_primes<'m: 'a, W: Word>(
        ring: &Ring<'_, W>,
        degree: usize,
        primes: Primes<'a>,
        memory: &mut Scratch<'m>,
    ) -> Result<Self> {
        for prime in primes.iter() {
            match *prime {
                [] | [1] => return Err(Error::Domain),
                [limb] => ensure(is_prime(limb), Error::NotPrime)?,
                _ => {}
            }
            ring.poll(PRIMALITY_POWERS * POWER_WORK, memory)?;
        }
        let units = Self { degree, order: size_power_less_one(ring, degree, memory)?, primes };
        units.check_factorization(ring, &mut memory.nested())?;
        Ok(units)
    }

    /// Divides each prime out of the order, as often as it goes. So one that is listed again no longer divides.
    fn check_factorization<W: Word>(&self, ring: &Ring<'_, W>, scratch: &mut Scratch<'_>) -> Result<()> {
        let rest = scratch.copy(self.order)?;
        let quotient = scratch.take(rest.len())?;
        for prime in self.primes.iter() {
            let mut divides = false;
            while divide(ring, quotient, rest, prime, scratch)? {
                rest.copy_from_slice(quotient);
                divides = true;
            }
            ensure(divides, Error::Domain)?;
        }
        ensure(equal(trim(rest), &[1]), Error::Domain)
    }

    /// Whether a monic primitive polynomial can have this non-zero constant term: a generator's norm is a generator.
    pub(super) fn allow_constant<W: Word>(&self, ring: &Ring<'_, W>, constant: W) -> bool {
        let scalars = ring.scalars();
        let norm = scalars.mul(constant, scalars.sign(self.degree as u64));
        let order = ring.units();
        self.primes.iter().all(|prime| match *prime {
            [prime] if order.is_multiple_of(prime) => scalars.pow(norm, order / prime) != W::ONE,
            _ => true,
        })
    }

    /// `f` is irreducible, of the field's degree, and not x.
    fn are_powers_of_x<W: Word>(
        &self,
        ring: &Ring<'_, W>,
        f: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<bool> {
        let scratch = &mut scratch.nested();
        let power = scratch.take(self.degree)?;
        let exponent = scratch.take(self.order.len())?;
        let divider = Divider::reusable(ring, f, POW_MOD, scratch)?;
        for prime in self.primes.iter() {
            divide(ring, exponent, self.order, prime, scratch)?;
            divider.pow(power, &[W::ZERO, W::ONE], exponent, scratch)?;
            if equal(trim(power), &[W::ONE]) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// `f` is trimmed, and has the degree of the `units`' field.
pub(crate) fn is_primitive<W: Word>(
    ring: &Ring<'_, W>,
    f: &[W],
    units: &Units<'_>,
    scratch: &mut Scratch<'_>,
) -> Result<bool> {
    Ok(f[0] != W::ZERO && is_irreducible(ring, f, scratch)? && units.are_powers_of_x(ring, f, scratch)?)
}
