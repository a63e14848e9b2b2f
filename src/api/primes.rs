//! Finding Fourier primes.

use crate::base::error::{Error, Result, ensure};
use crate::modular::roots::UnitGroup;
use crate::modular::{Modulus, primes};

/// Whether `n` is prime. The test is deterministic, and exact for every 64-bit integer.
pub fn is_prime(n: u64) -> bool {
    primes::is_prime(n)
}

/// The least generator of the units modulo `prime`.
///
/// Cost: that of factoring `prime` − 1, by Pollard's rho.
///
/// Errors: [`Error::NotPrime`].
pub fn primitive_root(prime: u64) -> Result<u64> {
    ensure(primes::is_prime(prime), Error::NotPrime)?;
    Ok(Modulus::new(prime).least_generator(prime - 1).element)
}

/// The largest prime p below `bound` for which 2^`exponent` divides p − 1.
///
/// Cost: about log `bound` primality tests.
///
/// Errors: [`Error::Domain`] if there is none.
pub fn fourier_prime(bound: u64, exponent: u32) -> Result<u64> {
    let most = bound.saturating_sub(2).checked_shr(exponent).unwrap_or(0);
    (1..=most)
        .rev()
        .map(|k| (k << exponent) + 1)
        .find(|&candidate| primes::is_prime(candidate))
        .ok_or(Error::Domain)
}
