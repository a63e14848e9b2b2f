//! Discrete logarithms modulo a prime, by Pohlig and Hellman's method.

use crate::base::error::{Error, Result, ensure};
use crate::base::plain::Plain;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::modular::primes::PrimeFactors;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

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
    let (modulus, mut step_back) = (ring.modulus, ring.modulus.inverse(base)?);
    let mut order = modulus.value.widen() - 1;
    let primes = PrimeFactors::of(order);
    for prime in primes.iter() {
        while order % prime == 0 && modulus.pow(base, order / prime) == W::ONE {
            order /= prime;
        }
        ensure(prime < SMOOTHNESS || order % prime != 0, Error::TooLarge)?;
    }
    // Each value is base^out[i]·rests[i], and the rest is a power of base^known.
    let (rests, table) = (scratch.copy(values)?, scratch.take::<BabyStep<W>>(TABLE_LEN)?);
    let mut known = 1;
    out.fill(W::ZERO);
    for prime in primes.iter().filter(|prime| order % prime == 0) {
        let (root, table) =
            (modulus.pow(base, order / prime), &mut table[..prime.min(TABLE_LEN as u64) as usize]);
        let mut power = W::ONE;
        for (exponent, step) in table.iter_mut().enumerate() {
            *step = BabyStep { power, exponent: W::from(exponent as u32) };
            power = modulus.mul(power, root);
        }
        table.sort_unstable_by_key(|step| step.power);
        let giant_step = modulus.inverse(power)?;
        let find = |mut target: W| {
            (0..prime).step_by(table.len()).find_map(|offset| {
                let found = table.binary_search_by_key(&target, |step| step.power);
                target = modulus.mul(target, giant_step);
                Some(offset + table[found.ok()?].exponent.widen())
            })
        };
        while (order / known) % prime == 0 {
            for (logarithm, rest) in out.iter_mut().zip(rests.iter_mut()) {
                let digit = find(modulus.pow(*rest, order / known / prime)).ok_or(Error::Domain)?;
                (*logarithm, *rest) = (
                    *logarithm + W::truncate(digit * known),
                    modulus.mul(*rest, modulus.pow(step_back, digit)),
                );
            }
            (known, step_back) = (known * prime, modulus.pow(step_back, prime));
        }
    }
    ensure(rests.iter().all(|&rest| rest == W::ONE), Error::Domain)
}
