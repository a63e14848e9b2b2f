//! The traits that the kernels are written over.

use crate::base::word::{Unsigned, Word};

/// No `Lanes` type has more lanes.
pub(crate) const MAX_LANES: usize = if cfg!(zpx_vector = "avx2") { 16 } else { 8 };

/// The products of [`LimbLanes`] take this many low bits of each lane.
pub(crate) const LIMB_BITS: u32 = 52;

/// Arrays on the stack whose vectors must not straddle lines.
#[derive(Clone, Copy)]
#[cfg_attr(zpx_vector, repr(C, align(64)))]
pub(crate) struct Aligned<T>(pub T);

/// A permutation: entry i is the index that lane i takes its value from.
pub(crate) type Pattern = [u32; MAX_LANES];

/// The constant `Pattern` of a function of the lane; or a table of them, for a function of a row and the lane.
macro_rules! pattern {
    (|$lane:ident| $source:expr) => {
        &(pattern!(1, |_row, $lane| $source))[0]
    };
    ($rows:expr, |$row:ident, $lane:ident| $source:expr) => {
        &const {
            let mut table = [[0; $crate::simd::MAX_LANES]; $rows];
            let mut place = 0;
            while place < $rows * $crate::simd::MAX_LANES {
                let $row = place / $crate::simd::MAX_LANES;
                let $lane = place % $crate::simd::MAX_LANES;
                (table[$row][$lane], place) = ($source as u32, place + 1);
            }
            table
        }
    };
}
pub(crate) use pattern;

/// A vector type. Loads and stores use the first `LANES` entries of their slice.
pub(crate) trait Lanes: Copy {
    /// A lane in memory. Floating-point lanes are stored as their bits.
    type Element: Word;
    type Vector: Copy;
    const LANES: usize;

    fn run<R>(self, kernel: impl FnOnce() -> R) -> R;
    fn splat(self, element: Self::Element) -> Self::Vector;
    fn load(self, from: &[Self::Element]) -> Self::Vector;
    fn store(self, to: &mut [Self::Element], vector: Self::Vector);
    /// An integer as a lane stores it: itself, or its bits as an `f64`. It must fit the lane.
    fn element(value: u64) -> Self::Element;
    /// Loads integers from words of either width. Each must fit a lane.
    fn load_words<W: Word>(self, from: &[W]) -> Self::Vector;
    /// Stores the lanes as integers. None may be negative or too large for a word.
    fn store_words<W: Word>(self, to: &mut [W], vector: Self::Vector);

    inline_always! {
        fn zero(self) -> Self::Vector {
            self.splat(Self::Element::ZERO)
        }

        /// Returns the vector unchanged, as a barrier. The compiler keeps these calls in order, so it cannot undo a
        /// kernel's interleaving of two chains of operations.
        fn pin(self, vector: Self::Vector) -> Self::Vector {
            vector
        }

        /// Returns the vector unchanged, but stops the compiler from vectorising scalar code that passes through it.
        /// The baseline's vectors lack the products that such code needs, so it would be slower.
        fn unpacked(self, vector: Self::Vector) -> Self::Vector {
            vector
        }

        /// `unpacked` for 64-bit lanes only. The baseline's vectors cannot even compare those.
        fn unpacked_64(self, vector: Self::Vector) -> Self::Vector {
            if Self::Element::BITS == 64 { self.unpacked(vector) } else { vector }
        }

        fn splat_word<W: Word>(self, value: W) -> Self::Vector {
            self.splat(Self::element(value.widen()))
        }

        /// Lane i is `element(i)`.
        fn gather(self, element: impl Fn(usize) -> Self::Element) -> Self::Vector {
            let mut elements = [Self::Element::ZERO; MAX_LANES];
            for (lane, slot) in elements[..Self::LANES].iter_mut().enumerate() {
                *slot = element(lane);
            }
            self.load(&elements)
        }

        /// Lane i is lane `sources[i]` of the pair laid end to end.
        fn permute(self, [first, second]: [Self::Vector; 2], sources: &Pattern) -> Self::Vector {
            let mut elements = [Self::Element::ZERO; 2 * MAX_LANES];
            self.store(&mut elements, first);
            self.store(&mut elements[Self::LANES..], second);
            self.gather(|lane| elements[sources[lane] as usize])
        }

        /// The first 16 bytes of `from`, over and over.
        fn splat_run(self, from: &[Self::Element]) -> Self::Vector {
            self.gather(|lane| from[lane % (16 / size_of::<Self::Element>())])
        }

        /// The last lane of `before`, then all but the last of `vector`.
        fn slide(self, before: Self::Vector, vector: Self::Vector) -> Self::Vector {
            self.permute([before, vector], pattern!(|lane| lane + Self::LANES - 1))
        }

        /// `load_words` from a slice of any length, with zeros past its end.
        fn load_some<W: Word>(self, from: &[W]) -> Self::Vector {
            if from.len() >= Self::LANES {
                self.load_words(from)
            } else if from.is_empty() {
                self.zero()
            } else {
                self.load_words(&padded::<Self, W>(from))
            }
        }

        /// `store_words` of as many lanes as fit.
        fn store_some<W: Word>(self, to: &mut [W], vector: Self::Vector) {
            if to.len() >= Self::LANES {
                self.store_words(to, vector);
            } else {
                let mut words = [W::ZERO; MAX_LANES];
                self.store_words(&mut words, vector);
                copy_short::<Self, W>(to, &words);
            }
        }

        /// Transposes a matrix of `rows` by `columns`, one of which is `LANES`.
        fn transpose(self, to: &mut [Self::Element], from: &[Self::Element], rows: usize, columns: usize) {
            for row in 0..rows {
                for column in 0..columns {
                    to[column * rows + row] = from[row * columns + column];
                }
            }
        }
    }
}

inline_always! {
    /// Pads `from`, which is shorter than a vector, with zeros.
    pub(crate) fn padded<L: Lanes, W: Word>(from: &[W]) -> [W; MAX_LANES] {
        let mut words = [W::ZERO; MAX_LANES];
        copy_short::<L, W>(&mut words[..from.len()], from);
        words
    }

    /// Fills `to`, shorter than a vector, by fixed-size moves: a call to `memcpy` would spill every vector.
    fn copy_short<L: Lanes, W: Word>(to: &mut [W], from: &[W]) {
        let len = to.len();
        if L::LANES > 8 && len >= 8 {
            to[..8].copy_from_slice(&from[..8]);
            to[len - 8..].copy_from_slice(&from[len - 8..len]);
        } else if len >= 4 {
            to[..4].copy_from_slice(&from[..4]);
            to[len - 4..].copy_from_slice(&from[len - 4..len]);
        } else if len > 0 {
            (to[0], to[len / 2], to[len - 1]) = (from[0], from[len / 2], from[len - 1]);
        }
    }
}

/// Unsigned lanes with wrapping arithmetic. A parameter named `splat` has equal lanes.
pub(crate) trait IntLanes: Lanes {
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul_low(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// `a − bound` where that is not negative, else `a`. With 64-bit lanes they differ by less than 2^63.
    fn reduce_once(self, a: Self::Vector, bound: Self::Vector) -> Self::Vector;
    /// `value` where `a < b`, else zero.
    fn where_less(self, a: Self::Vector, b: Self::Vector, value: Self::Vector) -> Self::Vector;
    /// For assertions: whether no lane exceeds `largest`.
    fn all_at_most(self, a: Self::Vector, largest: Self::Element) -> bool;

    inline_always! {
        /// a·b − c·d
        fn mul_low_difference(self, a: Self::Vector, b: Self::Vector, c: Self::Vector, d: Self::Vector) -> Self::Vector {
            self.sub(self.mul_low(a, b), self.mul_low(c, d))
        }

        /// a − b modulo any `modulus`, for a < `modulus` and b ≤ `modulus`.
        fn sub_mod(self, a: Self::Vector, b: Self::Vector, modulus: Self::Vector) -> Self::Vector {
            self.add(self.sub(a, b), self.where_less(a, b, modulus))
        }
    }
}

/// Integer lanes that give the high word of a product.
pub(crate) trait HighLanes: IntLanes {
    /// The lanes that give double-width products of these elements. No vector unit has them for 64 bits.
    type Products: DoubleLanes<Element = Self::Element>;

    fn products(self) -> Self::Products;
    /// The high words of a·b. x86 multiplies only even lanes, so `next` must have the odd lanes of `b` in its even
    /// ones. If `b` is a splat, `next` is `b`.
    fn mul_high(self, a: Self::Vector, b_and_next: [Self::Vector; 2]) -> Self::Vector;

    /// (a₀·w₀ + a₁·w₁)/2^32 modulo a prime that is 1 modulo 2^32, where a = a₀ + a₁·2^32. Only for lanes
    /// that build their 64-bit products from such halves.
    #[inline(always)]
    fn mul_halves(
        self,
        _a: Self::Vector,
        _w: [Self::Vector; 2],
        _prime: Self::Vector,
    ) -> Option<Self::Vector> {
        None
    }
}

/// 64-bit lanes with products of 52-bit limbs.
#[cfg(zpx_vector = "avx2")]
pub(crate) trait LimbLanes: IntLanes<Element = u64> {
    fn shift_left(self, a: Self::Vector, bits: u32) -> Self::Vector;
    fn shift_right(self, a: Self::Vector, bits: u32) -> Self::Vector;
    fn low_limb(self, a: Self::Vector) -> Self::Vector;
    /// `sum` plus the low limb of the product of two limbs.
    fn add_low_limb(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn add_high_limb(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Adds `value` where `a` has its top bit set and `flags` has no bit of `veto`.
    fn add_where_negative(
        self,
        a: Self::Vector,
        value: Self::Vector,
        flags: Self::Vector,
        veto: Self::Vector,
    ) -> Self::Vector;
}

/// 32-bit lanes whose sums of products can go on in scalar code.
#[cfg(zpx_vector)]
pub(crate) trait SpillLanes: DoubleLanes<Element = u32> {
    /// The lanes as plain integers, padded with zeros.
    fn spill(self, a: Self::Double) -> [u64; 8];
}

/// Integer lanes with double-width products.
pub(crate) trait DoubleLanes: HighLanes {
    type Double: Copy;

    fn zero_double(self) -> Self::Double;
    fn mul_double(self, a: Self::Vector, b: Self::Vector) -> Self::Double;
    fn add_double(self, a: Self::Double, b: Self::Double) -> Self::Double;
    fn sub_double(self, a: Self::Double, b: Self::Double) -> Self::Double;
    /// a + b. Where that overflows, `splat` is subtracted from the high word: a multiple of the modulus brings it back.
    fn add_double_folding(self, a: Self::Double, b: Self::Double, splat: Self::Vector) -> Self::Double;
    fn shift_left_double(self, a: Self::Double, bits: u32) -> Self::Double;
    fn shift_right(self, a: Self::Vector, bits: u32) -> Self::Vector;
    fn high(self, a: Self::Double) -> Self::Vector;
    fn low(self, a: Self::Double) -> Self::Vector;

    inline_always! {
        fn mul_double_splat(self, a: Self::Vector, splat: Self::Vector) -> Self::Double {
            self.mul_double(a, splat)
        }

        /// `a` times `splat`, where the even lanes of `next` are the odd ones of `a`.
        fn mul_double_window(self, [a, _next]: [Self::Vector; 2], splat: Self::Vector) -> Self::Double {
            self.mul_double(a, splat)
        }

        fn mul_low_halves(self, a: Self::Double, splat: Self::Vector) -> Self::Double {
            self.mul_double(self.low(a), splat)
        }

        fn mul_high_halves(self, a: Self::Double, splat: Self::Vector) -> Self::Double {
            self.mul_double(self.high(a), splat)
        }
    }
}

/// `f64` lanes. Inside `run` they round to nearest and never trap, whatever the caller has set.
#[cfg(zpx_vector)]
pub(crate) trait FloatLanes: Lanes<Element = u64> {
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// a·b + c, rounded once.
    fn mul_add(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// a·b − c, rounded once.
    fn mul_sub(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// c − a·b, rounded once.
    fn neg_mul_add(self, a: Self::Vector, b: Self::Vector, c: Self::Vector) -> Self::Vector;
    /// The wrapping sum of the lanes' bits, as integers.
    fn add_bits(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// `value` where `a < 0` (not where it is −0), else zero.
    fn where_negative(self, a: Self::Vector, value: Self::Vector) -> Self::Vector;
    /// For assertions: whether every lane is a number whose magnitude is at most `largest`.
    fn magnitudes_at_most(self, a: Self::Vector, largest: f64) -> bool;
    /// The high and the low 32 bits of any words.
    fn load_halves<W: Word>(self, from: &[W]) -> (Self::Vector, Self::Vector);
}
