//! Primality and factoring of 64-bit integers.

use super::Modulus;
use super::montgomery::Montgomery;
use crate::base::FOR_SPEED;

const SMALL_PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
/// The least composite that none of those divides.
const LEAST_UNSIEVED: u64 = 41 * 41;
/// No composite below 2^32 passes the strong test to these bases (Jaeschke, 1993).
const NARROW_BASES: [u64; 3] = [2, 7, 61];
/// The same below 2^64 (Sinclair, 2011, from Feitsma's list of the pseudoprimes to base 2).
const WIDE_BASES: [u64; 7] = [2, 325, 9375, 28178, 450_775, 9_780_504, 1_795_265_022];
/// Enough for two primes near 2^32 that differ by half a million.
const FERMAT_STEPS: usize = 8;

pub(crate) fn is_prime(n: u64) -> bool {
    if let Some(&prime) = SMALL_PRIMES.iter().find(|&&prime| n.is_multiple_of(prime)) {
        return n == prime;
    }
    match n {
        ..LEAST_UNSIEVED => n > 1,
        _ if !FOR_SPEED => {
            let bases = if n >> u32::BITS == 0 { &NARROW_BASES[..] } else { &WIDE_BASES };
            bases.iter().all(|&base| passes_strong_test(n, [base]))
        }
        _ if n >> u32::BITS == 0 => passes_strong_test(n, NARROW_BASES),
        _ => passes_strong_test(n, WIDE_BASES),
    }
}

/// For an odd `n` above the `bases`. Their powers are found side by side, since each alone is one long chain of products.
fn passes_strong_test<const N: usize>(n: u64, bases: [u64; N]) -> bool {
    let montgomery = Montgomery::if_for_speed(Modulus::new(n));
    let times = |a: [u64; N], b: [u64; N]| core::array::from_fn(|index| montgomery.mul(a[index], b[index]));
    let bases = bases.map(|base| montgomery.times_radix(base));
    let twos = (n - 1).trailing_zeros();
    let mut powers = bases;
    for bit in (twos..n.ilog2()).rev() {
        powers = times(powers, powers);
        if n >> bit & 1 == 1 {
            powers = times(powers, bases);
        }
    }
    let one = montgomery.times_radix(1);
    let mut passed = powers.map(|power| power == one);
    for _ in 0..twos {
        passed = core::array::from_fn(|index| passed[index] || powers[index] == n - one);
        powers = times(powers, powers);
    }
    passed == [true; N]
}

/// The product of the first 16 primes exceeds 2^64.
pub(crate) const MAX_PRIME_FACTORS: usize = 15;

/// The distinct primes that divide a non-zero `n`, in no set order.
pub(crate) struct PrimeFactors {
    primes: [u64; MAX_PRIME_FACTORS],
    count: usize,
}

impl PrimeFactors {
    pub fn of(mut n: u64) -> Self {
        let mut factors = Self { primes: [0; MAX_PRIME_FACTORS], count: 0 };
        while n > 1 {
            // Small primes are tried first: the length of a short transform often has no others, and then needs no primality test.
            let mut prime = [2, 3, 5, 7].into_iter().find(|&prime| n.is_multiple_of(prime)).unwrap_or(n);
            while prime >= 11 * 11 && !is_prime(prime) {
                prime = proper_divisor(prime);
            }
            while n.is_multiple_of(prime) {
                n /= prime;
            }
            factors.primes[factors.count] = prime;
            factors.count += 1;
        }
        factors
    }

    pub fn as_slice(&self) -> &[u64] {
        &self.primes[..self.count]
    }

    pub fn iter(&self) -> impl Iterator<Item = u64> {
        self.as_slice().iter().copied()
    }
}

/// A divisor of a composite `n`, other than 1 and `n`. It tries trial division, then close factors and perfect powers,
/// then Pollard's rho with Brent's cycle search.
fn proper_divisor(n: u64) -> u64 {
    if let Some(divisor) = (2..256).find(|&divisor| n.is_multiple_of(divisor)) {
        return divisor;
    }
    if let Some(divisor) = close_divisor(n) {
        return divisor;
    }
    // Every prime factor is now above 256, so `n` is at most a seventh power. Fermat's method has found any square.
    if let Some(root) = [3, 5, 7].into_iter().find_map(|exponent| exact_root(n, exponent)) {
        return root;
    }
    let modulus = Modulus::new(n);
    // The radix is a unit, so leaving it in the products changes no gcd.
    let montgomery = Montgomery::new(modulus);
    let mut increment = 1;
    loop {
        let mut anchor = 2;
        let mut walker = 2;
        let mut steps = 0u64;
        let mut product = 1;
        let mut divisor = 1;
        while divisor == 1 {
            steps += 1;
            if steps.is_power_of_two() {
                anchor = walker;
            }
            walker = modulus.add(montgomery.mul(walker, walker), increment);
            product = montgomery.mul(product, walker.abs_diff(anchor));
            // Later on, 64 steps share a gcd. Early on, so many steps could collect every factor at once, and give `n`.
            if steps < 256 || steps.is_multiple_of(64) {
                divisor = gcd(n, product);
            }
        }
        if divisor != n {
            return divisor;
        }
        increment += 1;
    }
}

/// Fermat's method, for n above 2^16: n = a² − b². It finds a square's root, or one of two neighbouring primes.
fn close_divisor(n: u64) -> Option<u64> {
    ((n - 1).isqrt() + 1..).take(FERMAT_STEPS).find_map(|a| {
        let excess = a.wrapping_mul(a).wrapping_sub(n);
        (excess.isqrt().pow(2) == excess).then(|| a - excess.isqrt())
    })
}

fn exact_root(n: u64, exponent: u32) -> Option<u64> {
    let fits = |root: u64| root.checked_pow(exponent).is_some_and(|power| power <= n);
    let bits = (0..=n.ilog2() / exponent).rev().map(|place| 1 << place);
    let root = bits.fold(0, |root, bit| if fits(root | bit) { root | bit } else { root });
    (root.pow(exponent) == n).then_some(root)
}

pub(crate) fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
