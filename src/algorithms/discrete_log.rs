//! Discrete logarithms in a field, by Pohlig and Hellman's method (1978), with Shanks's baby and giant steps.

use crate::base::error::{Error, Result, ensure};
use crate::base::plain::Plain;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::modular::primes::PrimeFactors;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::POWER_WORK;
use crate::ring::room::Need;

/// The most baby steps.
const TABLE_LEN: usize = 4096;
/// The order of the base has no prime factor above this.
const SMOOTHNESS: u64 = 1 << 32;

#[derive(Clone, Copy)]
#[repr(C)]
struct BabyStep<W> {
    power: W,
    exponent: W,
}

#[expect(unsafe_code)]
// SAFETY: `repr(C)` with two fields of one `Plain` type.
unsafe impl<W: Word> Plain for BabyStep<W> {}

/// For the number of values.
pub(crate) const LOGARITHMS: Footprint = Footprint::words(1).and(Footprint::fixed(2 * TABLE_LEN));

pub(crate) fn logarithms<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    values: &[W],
    base: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scalars = ring.scalars();
    let mut step_back = ring.scalars().inverse(base)?;
    let mut order = ring.units();
    let primes = PrimeFactors::of(order);
    for prime in primes.iter() {
        while order.is_multiple_of(prime) && scalars.pow(base, order / prime) == W::ONE {
            order /= prime;
        }
        ensure(prime < SMOOTHNESS || !order.is_multiple_of(prime), Error::TooLarge)?;
    }
    // Each value is base^out[i]·rests[i], and the rest is a power of base^known.
    let rests = scratch.copy(values)?;
    let table_len = TABLE_LEN.min(ring.room(scratch).count(Need::Bytes(size_of::<BabyStep<W>>())));
    let table = scratch.take::<BabyStep<W>>(table_len)?;
    let mut known = 1;
    out.fill(W::ZERO);
    for prime in primes.iter().filter(|&prime| order.is_multiple_of(prime)) {
        let root = scalars.pow(base, order / prime);
        let steps = prime.min(table.len() as u64) as usize;
        let table = &mut table[..steps];
        let mut power = W::ONE;
        for (exponent, step) in table.iter_mut().enumerate() {
            *step = BabyStep { power, exponent: W::from(exponent as u32) };
            power = scalars.mul(power, root);
        }
        table.sort_unstable_by_key(|step| step.power);
        let giant_step = scalars.inverse(power)?;
        let mut find = |mut target: W| {
            for offset in (0..prime).step_by(table.len()) {
                if let Ok(found) = table.binary_search_by_key(&target, |step| step.power) {
                    return ring.poll(POWER_WORK, scratch).map(|()| offset + table[found].exponent.widen());
                }
                target = scalars.mul(target, giant_step);
                ring.poll(1, scratch)?;
            }
            Err(Error::Domain)
        };
        while (order / known).is_multiple_of(prime) {
            for (logarithm, rest) in out.iter_mut().zip(rests.iter_mut()) {
                let digit = find(scalars.pow(*rest, order / known / prime))?;
                *logarithm = *logarithm + W::truncate(digit * known);
                *rest = scalars.mul(*rest, scalars.pow(step_back, digit));
            }
            (known, step_back) = (known * prime, scalars.pow(step_back, prime));
        }
    }
    ensure(rests.iter().all(|&rest| rest == W::ONE), Error::Domain)
}
