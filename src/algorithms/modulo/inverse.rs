//! Inverses modulo f over any modulus: by Euclid's algorithm, or else modulo each prime, lifted by Newton's step.

use super::MUL_ASSIGN;
use crate::algorithms::arrays::reduce;
use crate::algorithms::division::divider::Divider;
use crate::algorithms::euclid::extended::{INVERSE_MOD, inverse_mod};
use crate::base::error::{Error, Result};
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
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
        Err(Error::NotInvertible) if !ring.is_prime => {}
        result => return result,
    }
    let primes = PrimeFactors::of(ring.modulus.value.widen());
    let radical: u64 = primes.iter().product();
    out.fill(W::ZERO);
    for prime in primes.iter() {
        let field = ring.modulo_factor(W::truncate(prime));
        let others = W::truncate(radical / prime);
        add_inverse((ring, &field), out, (a, divider.divisor), others, &mut scratch.nested())?;
    }
    // Newton's step squares 1 − a·out, which every prime of the modulus divides, so six steps make it vanish.
    let error = scratch.take(out.len())?;
    loop {
        error.copy_from_slice(out);
        divider.mul_assign(error, Some(a), scratch)?;
        error[0] = ring.modulus.sub(error[0], W::ONE);
        if trim(error).is_empty() {
            return Ok(());
        }
        divider.mul_assign(error, Some(trim(out)), scratch)?;
        ring.rows().merge(out, Mode::Subtract, error)?;
    }
}

/// Adds what is the inverse modulo the prime of `field`, and zero modulo the `others`.
fn add_inverse<W: Word>(
    (ring, field): (&Ring<'_, W>, &Ring<'_, W>),
    out: &mut [W],
    (a, f): (&[W], &[W]),
    others: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let a = scratch.copy(a)?;
    let f = scratch.copy(f)?;
    let inverse = scratch.take(out.len())?;
    for poly in [&mut *a, f] {
        reduce(field, poly, false, |word, _| word.widen())?;
    }
    field.rows().scale(a, others % field.modulus.value)?;
    inverse_mod(field, inverse, trim(a), f, scratch)?;
    ring.rows().scale(inverse, others)?;
    ring.rows().merge(out, Mode::Add, inverse)
}
