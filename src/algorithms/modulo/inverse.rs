//! Inverses modulo f over any modulus: by Euclid's algorithm, or else modulo each prime, lifted by Newton's step.

use super::MUL_ASSIGN;
use crate::algorithms::division::divider::Divider;
use crate::algorithms::euclid::extended::{INVERSE_MOD, inverse_mod};
use crate::base::error::{Error, Result};
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::modular::primes::PrimeFactors;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the divisor's length.
pub(crate) const UNIT_INVERSE: Footprint = Footprint::words(4).and(INVERSE_MOD.or(MUL_ASSIGN));

/// `out` has as many terms as the degree of f, and `a` is trimmed.
pub(crate) fn unit_inverse<W: Word>(
    divider: &Divider<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let ring = divider.ring;
    let a = divider.reduced(a, scratch)?;
    match inverse_mod(ring, out, a, divider.divisor, scratch) {
        // Euclid's algorithm may have met a zero divisor on the way to a unit.
        Err(Error::NotInvertible) if !ring.is_field => {}
        result => return result,
    }
    let primes = PrimeFactors::of(ring.characteristic());
    let radical: u64 = primes.iter().product();
    out.fill(W::ZERO);
    for prime in primes.iter() {
        let field = ring.modulo_factor(W::truncate(prime));
        let others = W::truncate(radical / prime);
        add_inverse(divider, &field, out, a, others, &mut scratch.nested())?;
    }
    // Newton's step squares 1 − a·out, which every prime of the modulus divides, so six steps make it vanish.
    let unit = scratch.take(out.len())?;
    loop {
        copy_padded(unit, a);
        if divider.refine_inverse(out, unit, scratch)? == Inverse::Exact {
            return Ok(());
        }
    }
}

/// What an inverse was before Newton's step.
#[derive(PartialEq, Eq)]
pub(crate) enum Inverse {
    Exact,
    Approximate,
}

impl<W: Word> Divider<'_, W> {
    /// Newton's step towards 1/`unit`, which it overwrites. Both have as many terms as the degree.
    pub fn refine_inverse(
        &self,
        inverse: &mut [W],
        unit: &mut [W],
        scratch: &mut Scratch<'_>,
    ) -> Result<Inverse> {
        let error = unit;
        self.mul_assign(error, Some(trim(inverse)), scratch)?;
        error[0] = self.ring.scalars().sub(error[0], W::ONE);
        if trim(error).is_empty() {
            return Ok(Inverse::Exact);
        }
        self.mul_assign(error, Some(trim(inverse)), scratch)?;
        self.ring.rows().merge(inverse, Mode::Subtract, error).map(|()| Inverse::Approximate)
    }
}

/// Adds what is the inverse modulo the prime of `field`, and zero modulo the `others`.
fn add_inverse<W: Word>(
    divider: &Divider<'_, W>,
    field: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    others: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let ring = divider.ring;
    let a = scratch.copy(a)?;
    let f = scratch.copy(divider.divisor)?;
    let inverse = scratch.take(out.len())?;
    for poly in [&mut *a, f] {
        field.rows().reduce(poly)?;
    }
    field.rows().scale(a, field.integer(others.widen()))?;
    inverse_mod(field, inverse, trim(a), f, scratch)?;
    ring.rows().scale(inverse, others)?;
    ring.rows().merge(out, Mode::Add, inverse)
}
