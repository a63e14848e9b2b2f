//! The vector operations that the kernels are written over.
//!
//! A value of a `Lanes` type proves that the processor has its instructions. Kernels run inside
//! [`Lanes::run`] and are inlined into it, since only there may the compiler use those instructions.

/// Defines methods whose bodies use register-only intrinsics.
#[cfg(zpx_vector)]
macro_rules! registers {
    ($($(#[$doc:meta])* $visibility:vis fn $name:ident($($parameters:tt)*) -> $result:ty $body:block)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        $visibility fn $name($($parameters)*) -> $result {
            // SAFETY: the receiver proves that the instructions exist; they touch no memory.
            unsafe { $body }
        }
    )*};
}

#[cfg(zpx_vector = "avx2")]
mod avx2;
#[cfg(zpx_vector)]
mod exact;
#[cfg(zpx_vector = "avx2")]
mod ifma;
#[cfg(zpx_vector = "avx2")]
mod limbs;
#[cfg(zpx_vector = "neon")]
mod neon;
mod portable;
#[cfg(zpx_vector = "avx2")]
mod x86;

#[cfg(zpx_vector = "avx2")]
use avx2::control;
#[cfg(zpx_vector)]
pub(crate) use exact::FloatModulus;
#[cfg(zpx_vector = "neon")]
pub(crate) use neon::Native;
#[cfg(zpx_vector = "neon")]
use neon::control;
#[cfg(not(zpx_vector))]
pub(crate) use portable::Native;
pub(crate) use portable::Scalar;
#[cfg(zpx_vector = "avx2")]
pub(crate) use {ifma::Ifma, ifma::LIMB_BITS, limbs::LimbModulus, limbs::LimbSum, x86::Native};

use crate::base::word::{Unsigned, Word};

/// Asks for the memory a little past `items`. Processors do not look ahead across a page by themselves.
#[inline(always)]
pub(crate) fn prefetch_past<T>(items: &[T]) {
    const AHEAD: usize = 2048;
    for offset in (0..size_of_val(items)).step_by(crate::base::scratch::LINE) {
        let _line = items.as_ptr().cast::<i8>().wrapping_add(AHEAD + offset);
        #[cfg(zpx_vector = "avx2")]
        // SAFETY: every x86-64 processor has it, and it is only a hint: any address will do.
        unsafe {
            core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T0 }>(_line)
        };
    }
}

/// No `Lanes` type has more lanes.
pub(crate) const MAX_LANES: usize = 8;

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
    /// The lane that stands for an integer that fits it.
    fn element(value: u64) -> Self::Element;
    /// Integers that fit a lane, from words of either width.
    fn load_words<W: Word>(self, from: &[W]) -> Self::Vector;
    /// Non-negative integers that fit both a lane and a word.
    fn store_words<W: Word>(self, to: &mut [W], vector: Self::Vector);
    /// The last lane of `before`, then all but the last of `vector`.
    fn slide(self, before: Self::Vector, vector: Self::Vector) -> Self::Vector;

    inline_always! {
        fn zero(self) -> Self::Vector {
            self.splat(Self::Element::ZERO)
        }

        /// The same vector. Calls stay in order, so the compiler cannot undo an interleaving of two chains.
        fn pin(self, vector: Self::Vector) -> Self::Vector {
            vector
        }

        fn splat_word<W: Word>(self, value: W) -> Self::Vector {
            self.splat(Self::element(value.widen()))
        }

        /// `load_words` from a slice of any length, with zeros past its end.
        fn load_some<W: Word>(self, from: &[W]) -> Self::Vector {
            if from.len() >= Self::LANES {
                self.load_words(from)
            } else if from.is_empty() {
                self.zero()
            } else {
                self.load_words(&padded(from))
            }
        }

        /// `store_words` of as many lanes as fit.
        fn store_some<W: Word>(self, to: &mut [W], vector: Self::Vector) {
            if to.len() >= Self::LANES {
                self.store_words(to, vector);
            } else {
                let mut words = [W::ZERO; MAX_LANES];
                self.store_words(&mut words, vector);
                copy_short(to, &words);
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
    /// Fewer than `MAX_LANES` words, then zeros.
    pub(crate) fn padded<W: Word>(from: &[W]) -> [W; MAX_LANES] {
        let mut words = [W::ZERO; MAX_LANES];
        copy_short(&mut words[..from.len()], from);
        words
    }

    /// Fills `to`, shorter than `MAX_LANES`, by fixed-size moves: a call to `memcpy` would spill every vector.
    fn copy_short<W: Word>(to: &mut [W], from: &[W]) {
        let len = to.len();
        if len >= 4 {
            to[..4].copy_from_slice(&from[..4]);
            to[len - 4..].copy_from_slice(&from[len - 4..len]);
        } else if len > 0 {
            (to[0], to[len / 2], to[len - 1]) = (from[0], from[len / 2], from[len - 1]);
        }
    }
}

/// Unsigned lanes with wrapping arithmetic. A parameter named `splat` has equal lanes.
pub(crate) trait IntLanes: Lanes {
    /// The lanes that give double-width products of these elements. No vector unit has them for 64 bits.
    type Products: WideLanes<Element = Self::Element>;

    fn products(self) -> Self::Products;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul_low(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul_high(self, a: Self::Vector, splat: Self::Vector) -> Self::Vector;
    /// `a − bound` where that is not negative, else `a`. With 64-bit lanes they differ by less than 2^63.
    fn reduce_once(self, a: Self::Vector, bound: Self::Vector) -> Self::Vector;
    /// `value` where `a < b`, else zero.
    fn where_less(self, a: Self::Vector, b: Self::Vector, value: Self::Vector) -> Self::Vector;

    inline_always! {
        /// a·b − c·d
        fn mul_low_difference(self, a: Self::Vector, b: Self::Vector, c: Self::Vector, d: Self::Vector) -> Self::Vector {
            self.sub(self.mul_low(a, b), self.mul_low(c, d))
        }

        /// (a₀·w₀ + a₁·w₁)/2^32 modulo a prime that is 1 modulo 2^32, where a = a₀ + a₁·2^32. Only for lanes
        /// that build their 64-bit products from such halves.
        fn mul_halves(self, _a: Self::Vector, _splats: (Self::Vector, Self::Vector), _prime: Self::Vector) -> Option<Self::Vector> {
            None
        }

        /// a − b modulo any `modulus`, for a < `modulus` and b ≤ `modulus`.
        fn sub_mod(self, a: Self::Vector, b: Self::Vector, modulus: Self::Vector) -> Self::Vector {
            self.add(self.sub(a, b), self.where_less(a, b, modulus))
        }
    }
}

/// Integer lanes with double-width products.
pub(crate) trait WideLanes: IntLanes {
    type Wide: Copy;

    fn zero_wide(self) -> Self::Wide;
    fn mul_wide(self, a: Self::Vector, b: Self::Vector) -> Self::Wide;
    fn add_wide(self, a: Self::Wide, b: Self::Wide) -> Self::Wide;
    fn sub_wide(self, a: Self::Wide, b: Self::Wide) -> Self::Wide;
    /// a + b, less `splat`·β where that overflows.
    fn add_wide_folding(self, a: Self::Wide, b: Self::Wide, splat: Self::Vector) -> Self::Wide;
    fn shift_left_wide(self, a: Self::Wide, bits: u32) -> Self::Wide;
    fn shift_right(self, a: Self::Vector, bits: u32) -> Self::Vector;
    fn high(self, a: Self::Wide) -> Self::Vector;
    fn low(self, a: Self::Wide) -> Self::Vector;
    /// The low 64 bits of each lane, then zeros.
    #[cfg(zpx_vector)]
    fn wide_lanes(self, a: Self::Wide) -> [u64; MAX_LANES];

    inline_always! {
        fn mul_wide_splat(self, a: Self::Vector, splat: Self::Vector) -> Self::Wide {
            self.mul_wide(a, splat)
        }

        /// `a` times `splat`, where `next` was loaded from one entry after `a`.
        fn mul_wide_window(self, [a, _next]: [Self::Vector; 2], splat: Self::Vector) -> Self::Wide {
            self.mul_wide(a, splat)
        }

        fn mul_low_halves(self, a: Self::Wide, splat: Self::Vector) -> Self::Wide {
            self.mul_wide(self.low(a), splat)
        }

        fn mul_high_halves(self, a: Self::Wide, splat: Self::Vector) -> Self::Wide {
            self.mul_wide(self.high(a), splat)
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
    /// `value` where `a < 0` (not where it is −0), else zero.
    fn where_negative(self, a: Self::Vector, value: Self::Vector) -> Self::Vector;
    /// The high and the low 32 bits of any words.
    fn load_halves<W: Word>(self, from: &[W]) -> (Self::Vector, Self::Vector);
}
