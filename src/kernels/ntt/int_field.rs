//! A prime in integer lanes of either width, with β = 2^width.
//!
//! | `SPARE` | prime | tight | loose | product by a constant |
//! | --- | --- | --- | --- | --- |
//! | 2 | below β/4 | [0, 2p) | [0, 4p) | Shoup's: any word to [0, 2p) |
//! | 1 | below β/2 | [0, p) | [0, 2p) | Shoup's, and one subtraction |
//! | 0 | any | [0, p) | [0, p) | Montgomery's |

use super::field::{Element, Field, Products};
use super::prime::Prime;
use crate::base::plain::cast;
use crate::base::word::{Unsigned, Word};
use crate::simd::{IntLanes, Scalar, WideLanes};

/// `HALVES` is for a prime with no spare bit that `IntLanes::mul_halves` serves, such as 2^64 − 2^32 + 1.
#[derive(Clone, Copy)]
pub(crate) struct IntField<L: IntLanes, const SPARE: u32, const HALVES: bool = false> {
    lanes: L,
    modulus: L::Element,
    /// 1/p modulo β.
    inverse: L::Element,
}

impl<L: IntLanes, const SPARE: u32, const HALVES: bool> IntField<L, SPARE, HALVES> {
    inline_always! {
        pub fn new(lanes: L, prime: Prime<'_>) -> Self {
            Self { lanes, modulus: L::element(prime.constants.modulus), inverse: L::element(prime.constants.inverse) }
        }

        fn p(self) -> L::Vector {
            self.lanes.splat(self.modulus)
        }

        fn tight_bound(self) -> L::Vector {
            self.lanes.splat(self.modulus << SPARE.saturating_sub(1))
        }
    }
}

impl<L: IntLanes, const SPARE: u32, const HALVES: bool> Field for IntField<L, SPARE, HALVES> {
    type Lanes = L;
    type Products = IntField<L::Products, SPARE>;
    /// w and ⌊w·β/p⌋; or, with no spare bit, w·β mod p and that over p modulo β, or
    /// over 2^32 modulo p with `HALVES`.
    type Twiddle = (L::Vector, L::Vector);
    const INTERLEAVES: bool = L::LANES > 1 && (SPARE > 0 || HALVES || L::Element::BITS == 32);

    inline_always! {
        fn lanes(self) -> L {
            self.lanes
        }

        fn products(self) -> Self::Products {
            IntField { lanes: self.lanes.products(), modulus: self.modulus, inverse: self.inverse }
        }

        fn operand(self, a: L::Vector) -> L::Vector {
            self.canonical(self.tighten(a))
        }

        fn twist(self, a: L::Vector, factor: Self::Twiddle, negate: bool) -> L::Vector {
            let product = self.canonical(self.mul(a, factor));
            if negate { self.lanes.sub(self.p(), product) } else { product }
        }

        fn twiddle(self, entry: &u64) -> Self::Twiddle {
            let low = L::element(*entry);
            let (factor, quotient) = if L::Element::BITS == 32 {
                // Read as two words, each is broadcast straight from memory.
                let halves: &[L::Element] = cast(core::slice::from_ref(entry));
                (halves[usize::from(cfg!(target_endian = "big"))], halves[usize::from(cfg!(target_endian = "little"))])
            } else if HALVES {
                let (p, half) = (self.modulus.widen(), u64::from(*entry as u32));
                (low, L::element(Scalar::default().sub_mod(*entry >> 32, half * (p >> 32), p)))
            } else if SPARE == 0 {
                (low, low.wrapping_mul(self.inverse))
            } else {
                // w·β − quotient·p is in (0, p), so w is the high word of quotient·p, plus one.
                (L::Element::high(low.mul_double(self.modulus)) + L::Element::ONE, low)
            };
            (self.lanes.splat(factor), self.lanes.splat(quotient))
        }

        fn tighten(self, a: L::Vector) -> L::Vector {
            if SPARE == 0 { a } else { self.lanes.reduce_once(a, self.tight_bound()) }
        }

        fn canonical(self, a: L::Vector) -> L::Vector {
            if SPARE == 2 { self.lanes.reduce_once(a, self.p()) } else { a }
        }

        fn add(self, a: L::Vector, b: L::Vector) -> L::Vector {
            if SPARE == 0 { self.sub(a, self.lanes.sub(self.p(), b)) } else { self.lanes.add(a, b) }
        }

        fn sub(self, a: L::Vector, b: L::Vector) -> L::Vector {
            let lanes = self.lanes;
            if SPARE == 0 { lanes.sub_mod(a, b, self.p()) } else { lanes.sub(lanes.add(a, self.tight_bound()), b) }
        }

        fn mul(self, a: L::Vector, (factor, quotient): Self::Twiddle) -> L::Vector {
            let (lanes, p) = (self.lanes, self.p());
            if SPARE == 0 {
                if HALVES && let Some(product) = lanes.mul_halves(a, (quotient, factor), p) {
                    return product;
                }
                return lanes.sub_mod(lanes.mul_high(a, factor), lanes.mul_high(lanes.mul_low(a, quotient), p), p);
            }
            let product = lanes.mul_low_difference(a, factor, lanes.mul_high(a, quotient), p);
            if SPARE == 1 { lanes.reduce_once(product, p) } else { product }
        }

        fn reduce_words<W: Word>(self, from: &[W], entry: &u64) -> L::Vector {
            let words = self.lanes.load_words(from);
            // The built-in 32-bit primes exceed β/6, so two subtractions of 2p suffice.
            if L::Element::BITS == 32 && SPARE == 2 { self.tighten(self.tighten(words)) } else { self.mul(words, self.twiddle(entry)) }
        }
    }
}

/// Operands are at most p, so the high word of a full sum is below 8p²/β < 2p with two spare bits and
/// 4p²/β < 2p with one. With none, the sum is folded as it goes, and any word is below 2p.
impl<L: WideLanes, const SPARE: u32> Products for IntField<L, SPARE> {
    type Sum = L::Wide;
    const TERMS: usize = if SPARE == 1 { 4 } else { Self::BLOCK };

    inline_always! {
        fn empty_sum(self) -> L::Wide {
            self.lanes.zero_wide()
        }

        fn accumulate(self, sum: L::Wide, window: &[Element<Self>], splat: L::Vector) -> L::Wide {
            let product = self.lanes.mul_wide_window([self.load(window), self.load(&window[1..])], splat);
            if SPARE == 0 { self.lanes.add_wide_folding(sum, product, self.p()) } else { self.lanes.add_wide(sum, product) }
        }

        /// Montgomery's reduction: subtracts the multiple of p that has the same low word.
        fn finish(self, sum: L::Wide) -> L::Vector {
            let (lanes, p) = (self.lanes, self.p());
            let multiple = lanes.mul_low_halves(lanes.mul_low_halves(sum, lanes.splat(self.inverse)), p);
            if SPARE == 2 {
                return lanes.reduce_once(lanes.add(lanes.high(lanes.sub_wide(sum, multiple)), p), p);
            }
            self.tighten(self.sub(lanes.reduce_once(lanes.high(sum), p), lanes.high(multiple)))
        }

        fn product(self, a: L::Vector, b: L::Vector) -> L::Vector {
            self.finish(self.lanes.mul_wide(a, b))
        }
    }
}
