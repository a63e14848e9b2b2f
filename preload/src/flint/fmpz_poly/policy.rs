//! Which products of polynomials with long coefficients gain more than their copies cost.

use super::integer::Integer;
use super::window::Window;
use crate::flint::abi::Fmpz;
use crate::runtime::policy::{NEVER, Operation};

/// Past this, zpx would reduce by long division, and FLINT does better.
pub const MAX_MODULUS_BITS: usize = 5760;

/// Where each class of coefficients ends, in bits. Over the integers, the mean of the two operands counts.
const BIT_LIMITS: [usize; 9] = [24, 62, 100, 160, 320, 576, 1500, 3000, MAX_MODULUS_BITS];
/// The least terms that are taken over in each class, for a host without `fft_small` and for one with it. The rival
/// is FLINT with its products of integers taken over. The benchmark's table `fmpz_poly_sizes` shows where they belong.
type Terms = [[usize; BIT_LIMITS.len() + 1]; 2];

const INTEGER_TERMS: Terms = [
    [2000, 400, 200, 400, 400, 100, 300, 32, 32, 32],
    [NEVER, NEVER, 8000, 500, 100, 300, 500, NEVER, 32, 32],
];
const MODULAR_TERMS: Terms =
    [[NEVER, 200, 8, 8, 8, 24, 64, 150, 300, NEVER], [NEVER, 1000, 32, 8, 8, 24, 300, 500, NEVER, NEVER]];

/// Each has the least entry of its table, so that a shorter call is passed on without a look at its coefficients.
pub const OVER_INTEGERS: Operation = Operation::on_integers(32);
pub const MODULAR: Operation = Operation::on_integers(8);

/// # Safety
/// The operands' terms are initialised.
#[inline]
pub unsafe fn gains(window: &Window<'_>, modulus: Option<Integer<'_>>, has_fft_small: bool) -> bool {
    let (table, bits) = match modulus {
        Some(modulus) => (&MODULAR_TERMS, modulus.bits()),
        // SAFETY: the caller's promise.
        None => (&INTEGER_TERMS, unsafe { typical_bits(window.a).midpoint(typical_bits(window.b)) }),
    };
    let class = BIT_LIMITS.iter().filter(|&&limit| bits > limit).count();
    window.a.len().min(window.b.len()).min(window.len) >= table[usize::from(has_fft_small)][class]
}

/// The median at three places, since a scan would slow a call that is passed on. Each takes the larger of two neighbours, because
/// every other term of an odd or even polynomial is zero.
///
/// # Safety
/// The terms are initialised.
#[inline]
unsafe fn typical_bits(terms: &[Fmpz]) -> usize {
    // SAFETY: the caller's promise.
    let bits = |index: usize| unsafe { Integer::of(&terms[index]) }.bits();
    let places = [1, 2, 3].map(|quarter| terms.len() * quarter / 4);
    let [x, y, z] = places.map(|place| bits(place).max(bits(place.saturating_sub(1))));
    x.min(y).max(x.max(y).min(z))
}
