//! AVX-512 lanes: 16 × u32.

use core::arch::asm;
use core::arch::x86_64::*;

use super::avx2::Avx2;
use super::{DoubleLanes, HighLanes, IntLanes, Lanes, Pattern, pattern};
use crate::base::word::Word;

cpufeatures::new!(features, "avx512f", "avx512vl", "avx512dq");

/// Proves that the processor and the operating system support those three extensions, beside AVX2.
#[derive(Clone, Copy)]
pub(crate) struct U32x16(pub(super) Avx2);

const EVEN: __mmask16 = 0x5555;

/// One instruction that replaces the `$mask` lanes of `$kept` from `$other`, in a method of [`U32x16`]. The compiler
/// would make it a permutation of two vectors, which takes four times as long on Zen 4.
macro_rules! masked {
    ($instruction:literal, $kept:expr, $mask:expr, $other:expr) => {{
        #[inline]
        #[target_feature(enable = "avx512f")]
        fn masked(mut kept: __m512i, other: __m512i) -> __m512i {
            // SAFETY: one AVX-512 instruction, from registers to a register.
            unsafe {
                asm!($instruction, inout(zmm_reg) kept, in(kreg) $mask, in(zmm_reg) other,
                    options(pure, nomem, nostack, preserves_flags));
            }
            kept
        }
        // SAFETY: the method's `self` proves AVX-512.
        unsafe { masked($kept, $other) }
    }};
}

impl U32x16 {
    pub(super) fn detect(avx2: Avx2) -> Option<Self> {
        features::get().then_some(Self(avx2))
    }

    inline_always! {
        pub(super) fn load_bytes<W: Word>(self, from: &[W]) -> __m512i {
            // SAFETY: `self` proves AVX-512, and the slice is 64 bytes long.
            unsafe { _mm512_loadu_si512(from[..64 / size_of::<W>()].as_ptr().cast()) }
        }

        pub(super) fn store_bytes<W: Word>(self, to: &mut [W], vector: __m512i) {
            // SAFETY: `self` proves AVX-512, and the slice is 64 bytes long.
            unsafe { _mm512_storeu_si512(to[..64 / size_of::<W>()].as_mut_ptr().cast(), vector) }
        }

        pub(super) fn splat_bytes<W: Word>(self, from: &[W]) -> __m512i {
            // SAFETY: `self` proves AVX-512, and the slice is 16 bytes long.
            unsafe { _mm512_broadcast_i32x4(_mm_loadu_si128(from[..16 / size_of::<W>()].as_ptr().cast())) }
        }

        /// The products of the even lanes. In assembly for the same reason as AVX2's.
        fn mul_even(self, a: __m512i, b: __m512i) -> __m512i {
            #[inline]
            #[target_feature(enable = "avx512f")]
            fn vpmuludq(a: __m512i, b: __m512i) -> __m512i {
                let product;
                // SAFETY: one AVX-512 instruction, from registers to a register.
                unsafe {
                    asm!("vpmuludq {}, {}, {}", lateout(zmm_reg) product, in(zmm_reg) a, in(zmm_reg) b,
                        options(pure, nomem, nostack, preserves_flags));
                }
                product
            }
            // SAFETY: `self` proves AVX-512.
            unsafe { vpmuludq(a, b) }
        }
    }

    registers! {
        fn odd(self, a: __m512i) -> __m512i { _mm512_shuffle_epi32::<0xF5>(a) }
        fn fold(self, sum: __m512i, term: __m512i, excess: __m512i) -> __m512i {
            _mm512_mask_sub_epi64(sum, _mm512_cmplt_epu64_mask(sum, term), sum, excess)
        }
        fn widen(self, a: __m512i) -> [__m512i; 2] {
            [_mm512_cvtepu32_epi64(_mm512_castsi512_si256(a)), _mm512_cvtepu32_epi64(_mm512_extracti64x4_epi64::<1>(a))]
        }
    }
}

impl Lanes for U32x16 {
    type Element = u32;
    type Vector = __m512i;
    const LANES: usize = 16;

    registers! {
        fn splat(self, element: u32) -> __m512i { _mm512_set1_epi32(element as i32) }
        fn permute(self, [a, b]: [__m512i; 2], sources: &Pattern) -> __m512i {
            _mm512_permutex2var_epi32(a, self.load(sources), b)
        }
    }

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
            run_with!("avx2,fma,bmi2,avx512f,avx512vl,avx512dq", kernel)
        }

        fn pin(self, vector: __m512i) -> __m512i {
            #[inline]
            #[target_feature(enable = "avx512f")]
            fn pin(mut vector: __m512i) -> __m512i {
                // SAFETY: no instruction at all.
                unsafe { asm!("/* {} */", inout(zmm_reg) vector, options(nomem, nostack, preserves_flags)) };
                vector
            }
            // SAFETY: `self` proves AVX-512.
            unsafe { pin(vector) }
        }

        fn load(self, from: &[u32]) -> __m512i { self.load_bytes(from) }
        fn splat_run(self, from: &[u32]) -> __m512i { self.splat_bytes(from) }
        fn store(self, to: &mut [u32], vector: __m512i) { self.store_bytes(to, vector) }
        fn element(value: u64) -> u32 { value as u32 }

        fn load_words<W: Word>(self, from: &[W]) -> __m512i {
            let first = self.load_bytes(from);
            if W::BITS == 32 { first } else { self.permute([first, self.load_bytes(&from[8..])], pattern!(|lane| 2 * lane)) }
        }

        fn store_words<W: Word>(self, to: &mut [W], vector: __m512i) {
            if W::BITS == 32 {
                return self.store_bytes(to, vector);
            }
            let [first, second] = self.widen(vector);
            self.store_bytes(to, first);
            self.store_bytes(&mut to[8..], second);
        }
    }
}

impl IntLanes for U32x16 {
    lane_test!(
        "avx512f",
        fn all_at_most(a: __m512i, largest: u32) {
            _mm512_cmpgt_epu32_mask(a, _mm512_set1_epi32(largest as i32)) == 0
        }
    );

    registers! {
        fn add(self, a: __m512i, b: __m512i) -> __m512i { _mm512_add_epi32(a, b) }
        fn sub(self, a: __m512i, b: __m512i) -> __m512i { _mm512_sub_epi32(a, b) }
        fn mul_low(self, a: __m512i, b: __m512i) -> __m512i { _mm512_mullo_epi32(a, b) }
        fn reduce_once(self, a: __m512i, bound: __m512i) -> __m512i { _mm512_min_epu32(a, self.sub(a, bound)) }
        fn where_less(self, a: __m512i, b: __m512i, value: __m512i) -> __m512i {
            _mm512_maskz_mov_epi32(_mm512_cmplt_epu32_mask(a, b), value)
        }
    }
}

impl HighLanes for U32x16 {
    type Products = Self;

    inline_always! {
        fn products(self) -> Self { self }

        fn mul_high(self, a: __m512i, [b, next]: [__m512i; 2]) -> __m512i {
            self.high([self.mul_even(a, b), self.mul_even(self.odd(a), next)])
        }
    }
}

impl DoubleLanes for U32x16 {
    /// The even lanes, then the odd lanes.
    type Double = [__m512i; 2];

    registers! {
        fn add_double(self, a: Self::Double, b: Self::Double) -> Self::Double {
            [_mm512_add_epi64(a[0], b[0]), _mm512_add_epi64(a[1], b[1])]
        }
        fn sub_double(self, a: Self::Double, b: Self::Double) -> Self::Double {
            [_mm512_sub_epi64(a[0], b[0]), _mm512_sub_epi64(a[1], b[1])]
        }
        fn add_double_folding(self, a: Self::Double, b: Self::Double, splat: __m512i) -> Self::Double {
            let sum = self.add_double(a, b);
            let excess = _mm512_slli_epi64::<32>(splat);
            [self.fold(sum[0], a[0], excess), self.fold(sum[1], a[1], excess)]
        }
        fn shift_left_double(self, a: Self::Double, bits: u32) -> Self::Double {
            let bits = _mm512_set1_epi64(bits.into());
            [_mm512_sllv_epi64(a[0], bits), _mm512_sllv_epi64(a[1], bits)]
        }
        fn shift_right(self, a: __m512i, bits: u32) -> __m512i { _mm512_srlv_epi32(a, self.splat(bits)) }
    }

    inline_always! {
        fn low(self, [even, odd]: Self::Double) -> __m512i { masked!("vmovsldup {0} {{{1}}}, {2}", even, !EVEN, odd) }
        fn high(self, [even, odd]: Self::Double) -> __m512i { masked!("vmovshdup {0} {{{1}}}, {2}", odd, EVEN, even) }
        fn zero_double(self) -> Self::Double { [self.zero(); 2] }
        fn mul_double(self, a: __m512i, b: __m512i) -> Self::Double { [self.mul_even(a, b), self.mul_even(self.odd(a), self.odd(b))] }
        fn mul_double_splat(self, a: __m512i, splat: __m512i) -> Self::Double { self.mul_low_halves([a, self.odd(a)], splat) }
        fn mul_double_window(self, windows: [__m512i; 2], splat: __m512i) -> Self::Double { self.mul_low_halves(windows, splat) }

        fn mul_low_halves(self, a: Self::Double, splat: __m512i) -> Self::Double {
            [self.mul_even(a[0], splat), self.mul_even(a[1], splat)]
        }

        fn mul_high_halves(self, a: Self::Double, splat: __m512i) -> Self::Double {
            self.mul_low_halves([self.odd(a[0]), self.odd(a[1])], splat)
        }
    }
}
