//! The primes of a multimodular product, and the weights that convert to and from their residues.
//!
//! Below, M is the product of the primes in use, and the cofactor of a prime p is M/p.

use crate::base::error::Result;
use crate::base::long::{LIMB, LongPoly, add_extended, limb_at_bit, mul_add_limb, negate};
use crate::base::scratch::Scratch;
use crate::kernels::conversion::{DIGIT_BITS, DIGIT_MASK, FRACTION_BITS, MAX_DEPTH, ROOT_BITS, Weights};
use crate::modular::long_divisor::LongDivisor;
use crate::modular::{Modulus, long_quotient};
use crate::simd::Native;

/// The largest primes below 2^50 that are 1 modulo 2^32, in descending order.
static PRIMES: [u64; MAX_DEPTH] = {
    let mut primes = [0; MAX_DEPTH];
    let mut candidate = (1 << DIGIT_BITS) + 1;
    let mut count = 0;
    while count < MAX_DEPTH {
        candidate -= 1 << ROOT_BITS;
        if is_proth_prime(candidate) {
            primes[count] = candidate;
            count += 1;
        }
    }
    primes
};

/// Proth's theorem: such a number is prime exactly if some base, to the power of half the number less one, gives −1. Modulo a prime
/// the only other value is 1.
const fn is_proth_prime(candidate: u64) -> bool {
    let modulus = candidate as u128;
    let mut base = 2;
    let mut power = 1;
    while power == 1 {
        base += 1;
        let (mut square, mut exponent) = (base, modulus / 2);
        while exponent != 0 {
            if exponent % 2 == 1 {
                power = power * square % modulus;
            }
            (square, exponent) = (square * square % modulus, exponent / 2);
        }
    }
    power == modulus - 1
}

/// Each prime is a little below 2^`DIGIT_BITS`. A product of this many loses less than one bit by that.
const PRIMES_PER_LOST_BIT: usize = 32;

/// Enough primes that M exceeds four times any integer below 2^`bits` in magnitude, or none if there are too few.
pub(super) fn primes_for(bits: usize) -> Option<&'static [u64]> {
    let lost = bits / (DIGIT_BITS * PRIMES_PER_LOST_BIT) + 1;
    PRIMES.get(..(bits + 2 + lost).div_ceil(DIGIT_BITS))
}

/// The digits that hold an integer of these `bits` with its sign.
pub(super) fn digits_for(bits: usize) -> usize {
    bits / DIGIT_BITS + 1
}

/// The weights and the offsets of [`Weights::residues_of`] for `poly`.
pub(super) fn powers<'s>(
    native: Option<Native>,
    primes: &[u64],
    poly: &LongPoly<'_>,
    scratch: &mut Scratch<'s>,
) -> Result<(Weights<'s>, &'s [u64])> {
    let depth = digits_for(poly.bits);
    let (entries, offsets) = scratch.take(primes.len() * (depth + 1))?.split_at_mut(primes.len() * depth);
    for ((row, offset), &prime) in entries.chunks_exact_mut(depth).zip(&mut *offsets).zip(primes) {
        let modulus = Modulus::new(prime);
        let mut power = modulus.mul(1 << ROOT_BITS, 1 << ROOT_BITS);
        for entry in row {
            *entry = power;
            power = modulus.mul(power, 1 << DIGIT_BITS);
        }
        *offset = modulus.neg(modulus.halve(power));
    }
    Ok((Weights::new(native, entries, depth), offsets))
}

/// The inverse of the cofactor of `prime`, modulo it.
pub(super) fn cofactor_inverse(primes: &[u64], prime: u64) -> Result<u64> {
    let modulus = Modulus::new(prime);
    modulus.inverse(
        primes.iter().filter(|&&other| other != prime).fold(1, |product, &other| modulus.mul(product, other)),
    )
}

/// The limbs of each of the two numbers that [`cofactors`] works on.
pub(super) fn cofactor_limbs(primes: &[u64], digits: usize) -> usize {
    (primes.len().max(digits) * DIGIT_BITS).div_ceil(LIMB)
}

/// The weights of [`Weights::integers_of`], for results of this many `digits`. An integer whose residues are the yᵢ times their
/// cofactors is Σ yᵢ·M/pᵢ − q·M, where q is nearest to Σ yᵢ/pᵢ. With a `divisor`, the cofactors and −M are reduced first.
pub(super) fn cofactors<'s>(
    native: Option<Native>,
    primes: &[u64],
    digits: usize,
    divisor: Option<&LongDivisor<'_>>,
    scratch: &mut Scratch<'s>,
) -> Result<Weights<'s>> {
    let depth = primes.len() + 1;
    let entries = scratch.take((digits + 1) * depth)?;
    let limbs = cofactor_limbs(primes, digits);
    let (product, number) = scratch.nested().padded(&[1], 2 * limbs)?.split_at_mut(limbs);
    for (index, &prime) in primes.iter().enumerate() {
        mul_add_limb(&mut product[..limbs.min(index + 1)], prime.into(), 0);
    }

    let reduce = |number: &mut [u64]| -> Result<()> {
        let Some(divisor) = divisor else { return Ok(()) };
        divisor.divide(number, |_, _| Ok(()))?;
        number[divisor.limbs.len()..].fill(0);
        Ok(())
    };
    let mut set_column = |column: usize, fraction: u64, number: &[u64]| {
        entries[column] = fraction;
        for (place, entry) in entries[depth + column..].iter_mut().step_by(depth).enumerate() {
            *entry = limb_at_bit(number, 0, place * DIGIT_BITS) & DIGIT_MASK;
        }
    };
    for (column, &prime) in primes.iter().enumerate() {
        let modulus = Modulus::new(prime);
        let mut rest = 0;
        for (limb, &dividend) in number.iter_mut().zip(&*product).rev() {
            (*limb, rest) = modulus.divide(rest, dividend);
        }
        reduce(number)?;
        set_column(column, long_quotient(1 << FRACTION_BITS, prime) as u64, number);
    }
    reduce(product)?;
    negate(product);
    if let Some(divisor) = divisor {
        add_extended(product, divisor.limbs, 0);
    }
    set_column(primes.len(), 0, product);
    Ok(Weights::new(native, entries, depth))
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::{DIGIT_BITS, MAX_DEPTH, PRIMES, primes_for};
    use crate::modular::primes::is_prime;

    #[test]
    fn the_primes_hold_the_bits_that_they_are_taken_for() {
        assert!(PRIMES.iter().all(|&prime| is_prime(prime)));
        assert!(primes_for(MAX_DEPTH * DIGIT_BITS - 12).is_some());
        for (bits, primes) in (0..).map_while(|bits| Some((bits, primes_for(bits)?))) {
            assert!(primes.iter().product::<BigUint>().bits() > bits as u64 + 2, "{bits}");
        }
    }
}
