//! AVX-512 IFMA lanes: 8 × u64 for transforms, and 4 × u64 for the short rows of the other kernels.

use core::arch::x86_64::*;

use super::avx2::U64;
use super::avx512::U32x16;
use super::{IntLanes, LIMB_BITS, Lanes, LimbLanes, Pattern};
use crate::base::word::Word;

cpufeatures::new!(features, "avx512f", "avx512ifma");

/// Each proves that the processor has IFMA, beside what `U32x16` proves.
#[derive(Clone, Copy)]
pub(crate) struct Limbs8(U32x16);
#[derive(Clone, Copy)]
pub(crate) struct Limbs4(U64);

impl Limbs8 {
    pub(super) fn detect(avx512: U32x16) -> Option<Self> {
        features::get().then_some(Self(avx512))
    }

    pub fn halved(self) -> Limbs4 {
        Limbs4(U64(self.0.0))
    }

    registers! {
        fn widen(self, a: __m256i) -> __m512i { _mm512_cvtepu32_epi64(a) }
        fn narrow(self, a: __m512i) -> __m256i { _mm512_cvtepi64_epi32(a) }
    }
}

impl Lanes for Limbs8 {
    type Element = u64;
    type Vector = __m512i;
    const LANES: usize = 8;

    registers! {
        fn splat(self, element: u64) -> __m512i { _mm512_set1_epi64(element as i64) }
        fn permute(self, [a, b]: [__m512i; 2], sources: &Pattern) -> __m512i {
            _mm512_permutex2var_epi64(a, self.load_words(sources), b)
        }
    }

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
            run_with!("avx2,fma,bmi2,avx512f,avx512vl,avx512dq,avx512ifma", kernel)
        }

        fn pin(self, vector: __m512i) -> __m512i { self.0.pin(vector) }
        fn load(self, from: &[u64]) -> __m512i { self.0.load_bytes(from) }
        fn splat_run(self, from: &[u64]) -> __m512i { self.0.splat_bytes(from) }
        fn store(self, to: &mut [u64], vector: __m512i) { self.0.store_bytes(to, vector) }
        fn element(value: u64) -> u64 { value }

        fn load_words<W: Word>(self, from: &[W]) -> __m512i {
            if W::BITS == 64 { self.0.load_bytes(from) } else { self.widen(self.0.0.load(from)) }
        }

        fn store_words<W: Word>(self, to: &mut [W], vector: __m512i) {
            if W::BITS == 64 { self.0.store_bytes(to, vector) } else { self.0.0.store(to, self.narrow(vector)) }
        }
    }
}

impl Lanes for Limbs4 {
    type Element = u64;
    type Vector = __m256i;
    const LANES: usize = 4;

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
            run_with!("avx2,fma,bmi2,avx512f,avx512vl,avx512dq,avx512ifma", kernel)
        }

        fn pin(self, vector: __m256i) -> __m256i { self.0.pin(vector) }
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

/// The arithmetic of both widths, given each one's intrinsics.
macro_rules! arithmetic {
    ($lanes:ty, $vector:ty:
        $add:ident $sub:ident $mul:ident $min:ident $less:ident $select:ident $shift_left:ident $shift_right:ident
        $and:ident $add_low:ident $add_high:ident $disjoint:ident $negative:ident $masked_add:ident $splat:ident
    ) => {
        impl IntLanes for $lanes {
            lane_test!("avx512f,avx512vl", fn all_at_most(a: $vector, largest: u64) {
                $less($splat(largest as i64), a) == 0
            });

            registers! {
                fn add(self, a: $vector, b: $vector) -> $vector { $add(a, b) }
                fn sub(self, a: $vector, b: $vector) -> $vector { $sub(a, b) }
                fn mul_low(self, a: $vector, b: $vector) -> $vector { $mul(a, b) }
                fn reduce_once(self, a: $vector, bound: $vector) -> $vector { $min(a, $sub(a, bound)) }
                fn where_less(self, a: $vector, b: $vector, value: $vector) -> $vector { $select($less(a, b), value) }
            }
        }

        impl LimbLanes for $lanes {
            registers! {
                fn shift_left(self, a: $vector, bits: u32) -> $vector { $shift_left(a, self.splat(bits.into())) }
                fn shift_right(self, a: $vector, bits: u32) -> $vector { $shift_right(a, self.splat(bits.into())) }
                fn low_limb(self, a: $vector) -> $vector { $and(a, self.splat((1 << LIMB_BITS) - 1)) }
                fn add_low_limb(self, sum: $vector, a: $vector, b: $vector) -> $vector { $add_low(sum, a, b) }
                fn add_high_limb(self, sum: $vector, a: $vector, b: $vector) -> $vector { $add_high(sum, a, b) }
                fn add_where_negative(self, a: $vector, value: $vector, flags: $vector, veto: $vector) -> $vector {
                    $masked_add(a, $negative($disjoint(flags, veto), a, self.zero()), a, value)
                }
            }
        }
    };
}

arithmetic!(Limbs8, __m512i:
    _mm512_add_epi64 _mm512_sub_epi64 _mm512_mullo_epi64 _mm512_min_epu64 _mm512_cmplt_epu64_mask
    _mm512_maskz_mov_epi64 _mm512_sllv_epi64 _mm512_srlv_epi64 _mm512_and_si512 _mm512_madd52lo_epu64
    _mm512_madd52hi_epu64 _mm512_testn_epi64_mask _mm512_mask_cmplt_epi64_mask _mm512_mask_add_epi64
    _mm512_set1_epi64
);
arithmetic!(Limbs4, __m256i:
    _mm256_add_epi64 _mm256_sub_epi64 _mm256_mullo_epi64 _mm256_min_epu64 _mm256_cmplt_epu64_mask
    _mm256_maskz_mov_epi64 _mm256_sllv_epi64 _mm256_srlv_epi64 _mm256_and_si256 _mm256_madd52lo_epu64
    _mm256_madd52hi_epu64 _mm256_testn_epi64_mask _mm256_mask_cmplt_epi64_mask _mm256_mask_add_epi64
    _mm256_set1_epi64x
);
