//! Whether a trinomial can have an odd number of factors, as an irreducible one must. Start with [`may_be_irreducible`].
//!
//! By Stickelberger's theorem the discriminant tells. Its closed form, and the rule modulo 2, are from Swan's
//! "Factorization of polynomials over finite fields" (1962).

use crate::base::word::Word;
use crate::modular::primes::gcd;
use crate::ring::Ring;

/// Of x^n + a·x^k + b, with n > k > 0 and neither coefficient zero.
pub(super) fn may_be_irreducible<W: Word>(ring: &Ring<'_, W>, [n, k]: [u64; 2], [a, b]: [W; 2]) -> bool {
    let scalars = ring.scalars();
    if ring.characteristic() == 2 {
        return ring.is_extension() || !is_even_modulo_two(n, k);
    }
    let character = scalars.pow(discriminant(ring, [n, k], [a, b]), ring.units() / 2);
    character == scalars.sign(n - 1)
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

fn discriminant<W: Word>(ring: &Ring<'_, W>, [n, k]: [u64; 2], [a, b]: [W; 2]) -> W {
    let step = gcd(n, k);
    let scalars = ring.scalars();
    let power = |base: W, exponent: u64| scalars.pow(base, exponent / step);
    let self_power = |integer: u64| power(ring.integer(integer), integer);
    let of_constant = scalars.mul(self_power(n), power(b, n - k));
    let of_degrees = scalars.mul(self_power(n - k), self_power(k));
    let of_middle = scalars.mul(of_degrees, power(scalars.neg(a), n));
    let unsigned = scalars.mul(scalars.pow(b, k - 1), scalars.pow(scalars.sub(of_constant, of_middle), step));
    scalars.mul(scalars.sign(n / 2), unsigned)
}
