//! Whether x generates the units of the field that f defines: no x^((q^n − 1)/r) is 1, for the primes r of q^n − 1. See
//! Lidl and Niederreiter's "Finite Fields", chapter 3. Start with [`is_primitive`].

use crate::algorithms::division::divider::{Divider, REUSABLE};
use crate::algorithms::factor::irreducible::{irreducible_footprint, is_irreducible};
use crate::algorithms::modulo::power::POW_MOD;
use crate::base::error::{Error, Result};
use crate::base::scratch::Scratch;
use crate::base::slices::{equal, trim};
use crate::base::word::Word;
use crate::modular::primes::PrimeFactors;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// The longest polynomial whose field has at most 2^64 elements.
pub(crate) const LONGEST: usize = 65;
/// For the polynomial's length, up to [`LONGEST`].
pub(crate) const PRIMITIVE: Footprint =
    irreducible_footprint(LONGEST).or(Footprint::words(1).and(REUSABLE).and(POW_MOD));

/// The group of units of a field of q^n elements.
pub(crate) struct Units {
    degree: usize,
    order: u64,
    primes: PrimeFactors,
}

impl Units {
    /// For a positive degree. It is an error if the order does not fit 64 bits.
    pub fn new<W: Word>(ring: &Ring<'_, W>, degree: usize) -> Result<Self> {
        let size = (u128::from(ring.units()) + 1).checked_pow(degree as u32).ok_or(Error::TooLarge)?;
        let order = u64::try_from(size - 1).map_err(|_| Error::TooLarge)?;
        Ok(Self { degree, order, primes: PrimeFactors::of(order) })
    }

    /// Whether a monic primitive polynomial can have this non-zero constant term: a generator's norm is a generator.
    pub(super) fn allow_constant<W: Word>(&self, ring: &Ring<'_, W>, constant: W) -> bool {
        let scalars = ring.scalars();
        let norm = scalars.mul(constant, scalars.sign(self.degree as u64));
        let order = ring.units();
        let mut primes = self.primes.iter().filter(|&prime| order.is_multiple_of(prime));
        primes.all(|prime| scalars.pow(norm, order / prime) != W::ONE)
    }

    /// `f` is irreducible, of the field's degree, and not x.
    pub(super) fn are_powers_of_x<W: Word>(
        &self,
        ring: &Ring<'_, W>,
        f: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<bool> {
        let scratch = &mut scratch.nested();
        let power = scratch.take(self.degree)?;
        let divider = Divider::reusable(ring, f, POW_MOD, scratch)?;
        for prime in self.primes.iter() {
            divider.pow(power, &[W::ZERO, W::ONE], &[self.order / prime], scratch)?;
            if equal(trim(power), &[W::ONE]) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// `f` is trimmed.
pub(crate) fn is_primitive<W: Word>(ring: &Ring<'_, W>, f: &[W], scratch: &mut Scratch<'_>) -> Result<bool> {
    if f.len() <= 1 {
        return Ok(false);
    }
    let units = Units::new(ring, f.len() - 1)?;
    Ok(f[0] != W::ZERO && is_irreducible(ring, f, scratch)? && units.are_powers_of_x(ring, f, scratch)?)
}
