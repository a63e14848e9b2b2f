//! Whether a trinomial can have an odd number of factors, as an irreducible one must. Start with [`may_be_irreducible`].
//!
//! By Stickelberger's theorem the discriminant tells. Its closed form, and the rule modulo 2, are from Swan's
//! "Factorization of polynomials over finite fields" (1962).

use crate::base::word::Word;
use crate::modular::Modulus;
use crate::modular::primes::gcd;

/// Of x^n + a·x^k + b, with n > k > 0 and neither coefficient zero.
pub(super) fn may_be_irreducible<W: Word>(modulus: Modulus<W>, [n, k]: [u64; 2], [a, b]: [W; 2]) -> bool {
    let prime = modulus.value.widen();
    if prime == 2 {
        return !is_even_modulo_two(n, k);
    }
    let character = modulus.pow(discriminant(modulus, [n, k], [a, b]), prime / 2);
    character == sign(modulus, n - 1)
}

/// Whether x^n + x^k + 1 has an even number of factors.
fn is_even_modulo_two(n: u64, k: u64) -> bool {
    match (n % 2, k % 2) {
        (0, 0) => true,
        (0, _) => n != 2 * k && n / 2 * k % 4 <= 1,
        (_, 0) => (2 * n).is_multiple_of(k) == matches!(n % 8, 1 | 7),
        // Its reversal has as many.
        _ => is_even_modulo_two(n, n - k),
    }
}

fn discriminant<W: Word>(modulus: Modulus<W>, [n, k]: [u64; 2], [a, b]: [W; 2]) -> W {
    let step = gcd(n, k);
    let power = |base: u64, exponent: u64| modulus.pow(modulus.reduce(base), exponent / step);
    let of_constant = modulus.mul(power(n, n), power(b.widen(), n - k));
    let of_degrees = modulus.mul(power(n - k, n - k), power(k, k));
    let of_middle = modulus.mul(of_degrees, power(modulus.neg(a).widen(), n));
    let unsigned = modulus.mul(modulus.pow(b, k - 1), modulus.pow(modulus.sub(of_constant, of_middle), step));
    modulus.mul(sign(modulus, n / 2), unsigned)
}

/// (−1)^`exponent`
pub(super) fn sign<W: Word>(modulus: Modulus<W>, exponent: u64) -> W {
    if exponent.is_multiple_of(2) { W::ONE } else { modulus.neg(W::ONE) }
}
