//! 4 × u64 with AVX-512's 52- and 64-bit products, masks and 32 registers.

use core::arch::asm;
use core::arch::x86_64::*;

use super::avx2::{Avx2, U64};
use super::{IntLanes, Lanes, Scalar};
use crate::base::word::Word;

cpufeatures::new!(features, "avx512f", "avx512vl", "avx512dq", "avx512ifma");

/// Proves that the processor and the operating system support those four extensions, beside AVX2.
#[derive(Clone, Copy)]
pub(crate) struct Ifma(U64);

/// The products take this many low bits of each lane.
pub(crate) const LIMB_BITS: u32 = 52;

impl Ifma {
    pub(super) fn detect(avx2: Avx2) -> Option<Self> {
        features::get().then_some(Self(U64(avx2)))
    }

    registers! {
        pub fn shift_left(self, a: __m256i, bits: u32) -> __m256i { _mm256_sllv_epi64(a, self.splat(bits.into())) }
        pub fn shift_right(self, a: __m256i, bits: u32) -> __m256i { _mm256_srlv_epi64(a, self.splat(bits.into())) }
        pub fn low_limb(self, a: __m256i) -> __m256i { _mm256_and_si256(a, self.splat((1 << LIMB_BITS) - 1)) }
        /// `sum` plus the low limb of the product of two limbs.
        pub fn add_low_limb(self, sum: __m256i, a: __m256i, b: __m256i) -> __m256i { _mm256_madd52lo_epu64(sum, a, b) }
        pub fn add_high_limb(self, sum: __m256i, a: __m256i, b: __m256i) -> __m256i { _mm256_madd52hi_epu64(sum, a, b) }
        /// Adds `value` where `a` has its top bit set and `flags` has no bit of `veto`.
        pub fn add_where_negative(self, a: __m256i, value: __m256i, flags: __m256i, veto: __m256i) -> __m256i {
            let allowed = _mm256_testn_epi64_mask(flags, veto);
            _mm256_mask_add_epi64(a, _mm256_mask_cmplt_epi64_mask(allowed, a, self.zero()), a, value)
        }
    }
}

impl Lanes for Ifma {
    type Element = u64;
    type Vector = __m256i;
    const LANES: usize = 4;

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
            #[target_feature(enable = "avx2,fma,bmi2,avx512f,avx512vl,avx512dq,avx512ifma")]
            fn enabled<R>(kernel: impl FnOnce() -> R) -> R {
                kernel()
            }
            // SAFETY: `self` proves all these features.
            unsafe { enabled(kernel) }
        }

        fn pin(self, vector: __m256i) -> __m256i {
            #[inline]
            #[target_feature(enable = "avx512f,avx512vl")]
            fn pin(mut vector: __m256i) -> __m256i {
                // SAFETY: no instruction at all.
                unsafe { asm!("/* {:y} */", inout(zmm_reg) vector, options(nomem, nostack, preserves_flags)) };
                vector
            }
            // SAFETY: `self` proves both features.
            unsafe { pin(vector) }
        }

        fn splat(self, element: u64) -> __m256i { self.0.splat(element) }
        fn load(self, from: &[u64]) -> __m256i { self.0.load(from) }
        fn store(self, to: &mut [u64], vector: __m256i) { self.0.store(to, vector) }
        fn slide(self, before: __m256i, vector: __m256i) -> __m256i { self.0.slide(before, vector) }
        fn element(value: u64) -> u64 { value }
        fn load_words<W: Word>(self, from: &[W]) -> __m256i { self.0.load_words(from) }
        fn store_words<W: Word>(self, to: &mut [W], vector: __m256i) { self.0.store_words(to, vector) }

        fn transpose(self, to: &mut [u64], from: &[u64], rows: usize, columns: usize) {
            self.0.transpose(to, from, rows, columns);
        }
    }
}

impl IntLanes for Ifma {
    type Products = Scalar<u64>;

    registers! {
        fn mul_low(self, a: __m256i, b: __m256i) -> __m256i { _mm256_mullo_epi64(a, b) }
        fn reduce_once(self, a: __m256i, bound: __m256i) -> __m256i { _mm256_min_epu64(a, self.sub(a, bound)) }
        fn where_less(self, a: __m256i, b: __m256i, value: __m256i) -> __m256i {
            _mm256_maskz_mov_epi64(_mm256_cmplt_epu64_mask(a, b), value)
        }
    }

    inline_always! {
        fn products(self) -> Scalar<u64> { Scalar::default() }
        fn add(self, a: __m256i, b: __m256i) -> __m256i { self.0.add(a, b) }
        fn sub(self, a: __m256i, b: __m256i) -> __m256i { self.0.sub(a, b) }
        fn mul_high(self, a: __m256i, splat: __m256i) -> __m256i { self.0.mul_high(a, splat) }
    }
}
