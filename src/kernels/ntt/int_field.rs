//! A prime in integer lanes with whole-word products, in the ranges of [`Ranges`].
//!
//! With two spare bits a product by a constant is Shoup's, which takes any word to [0, 2p). With one it needs a
//! subtraction more, and with none it is Montgomery's.

use super::field::{Bound, Field, Pairing, Products};
use super::prime::{MAX_SPARE, Prime};
use super::ranges::{Ranges, ranges_methods};
use crate::base::plain::cast;
use crate::base::word::{Unsigned, Word};
use crate::simd::{DoubleLanes, HighLanes, IntLanes, MAX_LANES, Pattern, Scalar, pattern};

/// `HALVES` multiplies by `HighLanes::mul_halves`. It is for a prime with no spare bit that is 1 modulo 2^32, such as
/// 2^64 − 2^32 + 1.
#[derive(Clone, Copy)]
pub(crate) struct IntField<L: HighLanes, const SPARE: u32, const HALVES: bool = false> {
    ranges: Ranges<L, SPARE>,
    /// 1/p modulo β.
    inverse: L::Element,
}

#[derive(Clone, Copy)]
pub(crate) struct Twiddle<V> {
    /// w; or, with no spare bit, w·β mod p.
    factor: V,
    /// ⌊w·β/p⌋; or, with no spare bit, the factor over p modulo β, or over 2^32 modulo p with `HALVES`.
    quotient: V,
    /// The `next` of `mul_high`: for the quotient, or with no spare bit for the factor.
    next: V,
}

/// Where an entry's factor is among its two 32-bit words.
const FACTOR: u32 = cfg!(target_endian = "big") as u32;

impl<L: HighLanes, const SPARE: u32, const HALVES: bool> IntField<L, SPARE, HALVES> {
    inline_always! {
        pub fn new(lanes: L, prime: Prime<'_>) -> Self {
            let ranges = Ranges { lanes, modulus: L::element(prime.constants.modulus) };
            Self { ranges, inverse: L::element(prime.constants.inverse) }
        }

        /// `twiddles` from two vectors of entries, in 32-bit lanes.
        fn pick(self, pair: [L::Vector; 2], sources: &Pattern) -> Twiddle<L::Vector> {
            let lanes = self.lanes();
            // `sources` is a constant, so each of these is one shuffle.
            let mut factors = *sources;
            let mut quotients = *sources;
            let mut odd = *sources;
            for lane in 0..MAX_LANES {
                (factors[lane], quotients[lane]) = (2 * sources[lane] + FACTOR, 2 * sources[lane] + 1 - FACTOR);
            }
            for (odd, source) in odd.as_chunks_mut::<2>().0.iter_mut().zip(if SPARE == 0 { &factors } else { &quotients }.as_chunks::<2>().0) {
                *odd = [source[1]; 2];
            }
            Twiddle { factor: lanes.permute(pair, &factors), quotient: lanes.permute(pair, &quotients), next: lanes.permute(pair, &odd) }
        }

        /// An entry's factor and quotient.
        fn words(self, entry: &u64) -> [L::Element; 2] {
            let low = L::element(*entry);
            let modulus = self.ranges.modulus;
            if L::Element::BITS == 32 {
                // Read as two words, each is broadcast straight from memory.
                let halves: &[L::Element] = cast(core::slice::from_ref(entry));
                [halves[FACTOR as usize], halves[1 - FACTOR as usize]]
            } else if HALVES {
                let p = modulus.widen();
                let half = u64::from(*entry as u32);
                [low, L::element(Scalar::default().sub_mod(*entry >> 32, half * (p >> 32), p))]
            } else if SPARE == 0 {
                [low, low.wrapping_mul(self.inverse)]
            } else {
                // w·β − quotient·p is in (0, p), so w is the high word of quotient·p, plus one.
                [L::Element::high(low.mul_double(modulus)) + L::Element::ONE, low]
            }
        }
    }
}

impl<L: HighLanes, const SPARE: u32, const HALVES: bool> Field for IntField<L, SPARE, HALVES> {
    type Lanes = L;
    type Products = IntField<L::Products, SPARE>;
    type Twiddle = Twiddle<L::Vector>;
    const INTERLEAVES: bool = L::LANES > 1 && (SPARE > 0 || HALVES || L::Element::BITS == 32);
    const BUILT_IN: bool = SPARE == MAX_SPARE && (L::LANES == 1 || L::Element::BITS == 32);

    ranges_methods!();

    inline_always! {
        fn products(self) -> Self::Products {
            IntField { ranges: Ranges { lanes: self.lanes().products(), modulus: self.ranges.modulus }, inverse: self.inverse }
        }

        fn operand(self, a: L::Vector) -> L::Vector {
            self.canonical(self.tighten(a))
        }

        fn twist(self, a: L::Vector, factor: Self::Twiddle) -> [L::Vector; 2] {
            let product = self.canonical(self.mul(a, factor));
            [product, self.lanes().sub(self.ranges.p(), product)]
        }

        fn twiddle(self, entry: &u64) -> Self::Twiddle {
            let [factor, quotient] = self.words(entry);
            let (factor, quotient) = (self.lanes().splat(factor), self.lanes().splat(quotient));
            Twiddle { factor, quotient, next: if SPARE == 0 { factor } else { quotient } }
        }

        fn twiddles(self, entries: &[u64], sources: &Pattern) -> Self::Twiddle {
            let lanes = self.lanes();
            if const { L::Element::BITS == 64 } {
                let word = |place: usize| move |lane: usize| self.words(&entries[sources[lane] as usize])[place];
                let (factor, quotient) = (lanes.gather(word(0)), lanes.gather(word(1)));
                return Twiddle { factor, quotient, next: factor };
            }
            let words = cast(entries);
            self.pick([lanes.load(words), lanes.load(&words[L::LANES..])], sources)
        }

        /// Both entries are first copied to every 16 bytes of a vector, since a shuffle within 16 bytes is faster.
        fn paired_twiddle<const INVERSE: bool>(self, entries: &[u64]) -> Self::Twiddle {
            let words = self.lanes().pin(self.lanes().splat_run(cast(entries)));
            self.pick([words; 2], pattern!(|lane| lane / 4 * 2 + (Pairing::<Self>::block(lane) ^ INVERSE as usize)))
        }

        fn mul(self, a: L::Vector, Twiddle { factor, quotient, next }: Self::Twiddle) -> L::Vector {
            let lanes = self.lanes();
            let p = self.ranges.p();
            if SPARE == 0 {
                if HALVES && let Some(product) = lanes.mul_halves(a, [quotient, factor], p) {
                    return product;
                }
                return lanes.sub_mod(lanes.mul_high(a, [factor, next]), lanes.mul_high(lanes.mul_low(a, quotient), [p, p]), p);
            }
            let product = lanes.mul_low_difference(a, factor, lanes.mul_high(a, [quotient, next]), p);
            if SPARE == 1 { lanes.reduce_once(product, p) } else { product }
        }

        fn reduce_words<W: Word>(self, from: &[W], entry: &u64) -> L::Vector {
            let words = self.lanes().load_words(from);
            // The built-in 32-bit primes exceed β/6, so two subtractions of 2p suffice.
            if L::Element::BITS == 32 && SPARE == 2 { self.tighten(self.ranges.tighten(words)) } else { self.mul(words, self.twiddle(entry)) }
        }
    }
}

impl<L: DoubleLanes, const SPARE: u32> IntField<L, SPARE> {
    #[inline(always)]
    fn add_product(self, sum: L::Double, product: L::Double) -> L::Double {
        let lanes = self.lanes();
        if SPARE == 0 {
            lanes.add_double_folding(sum, product, self.ranges.p())
        } else {
            lanes.add_double(sum, product)
        }
    }
}

/// Operands are at most p. With two spare bits the high word of a sum is below 2p for eight products, and below 4p for
/// sixteen. With one spare bit it is below 2p for four, and eight would overflow, so they are summed in halves. With none,
/// p is subtracted from the high word at each overflow, and any word is below 2p.
impl<L: DoubleLanes, const SPARE: u32> Products for IntField<L, SPARE> {
    type Sum = L::Double;
    const HALF_SUMS: bool = SPARE == 1 && Self::BLOCK == 8;
    const LONG_SUMS: bool = SPARE == 2;

    inline_always! {
        fn empty_sum(self) -> L::Double {
            self.lanes().zero_double()
        }

        fn accumulate(self, sum: L::Double, windows: [L::Vector; 2], factor: L::Vector) -> L::Double {
            self.add_product(sum, self.lanes().mul_double_window(windows, factor))
        }

        fn accumulate_each(self, sum: L::Double, a: L::Vector, b: L::Vector) -> L::Double {
            self.add_product(sum, self.lanes().mul_double(a, b))
        }

        /// The total is at most 8p². Where it overflows, 2p is subtracted from the high word, which leaves that below 2p.
        fn join(self, a: L::Double, b: L::Double) -> L::Double {
            self.lanes().add_double_folding(a, b, self.lanes().splat(self.ranges.modulus << 1))
        }

        /// Montgomery's reduction: a multiple of p clears the low word. Adding that multiple is faster than subtracting it,
        /// but leaves up to 3p, so it needs two spare bits and a high word below 2p.
        fn finish(self, sum: L::Double, long: bool) -> L::Vector {
            let lanes = self.lanes();
            let p = self.ranges.p();
            let reaches_four = Self::HALF_SUMS || long && Self::BLOCK == 8;
            let adds = SPARE == 2 && !reaches_four;
            let inverse = lanes.splat(if adds { L::Element::ZERO.wrapping_sub(self.inverse) } else { self.inverse });
            let multiple = lanes.mul_low_halves(lanes.mul_low_halves(sum, inverse), p);
            if adds {
                return self.tighten(lanes.high(lanes.add_double(sum, multiple)));
            }
            let high = if reaches_four { lanes.reduce_once(lanes.high(sum), lanes.add(p, p)) } else { lanes.high(sum) };
            debug_assert!(SPARE == 0 || lanes.all_at_most(high, (self.ranges.modulus << 1) - L::Element::ONE));
            let multiple = lanes.high(multiple);
            self.tighten(if SPARE == 2 { lanes.sub(lanes.add(high, p), multiple) } else { self.sub(lanes.reduce_once(high, p), multiple) })
        }
    }
}
