//! The carry-less products of x86-64: PCLMULQDQ on one pair of words, and VPCLMULQDQ on two or four.

use core::arch::x86_64::*;
use core::mem::transmute_copy;

use super::Native;
use super::carryless::{CarrylessLanes, GROUP, load_pair, store_pair};
use crate::base::word::Word;

cpufeatures::new!(narrow, "pclmulqdq");
cpufeatures::new!(wide, "vpclmulqdq");

/// Proves PCLMULQDQ, beside what `Avx2` proves.
#[derive(Clone, Copy)]
pub(crate) struct OnePair(());

/// Proves VPCLMULQDQ too.
#[derive(Clone, Copy)]
pub(crate) struct TwoPairs(OnePair);

/// Proves what `TwoPairs` and `U32x16` prove.
#[derive(Clone, Copy)]
pub(crate) struct FourPairs(());

impl OnePair {
    pub fn detect(_: Native) -> Option<Self> {
        narrow::get().then_some(Self(()))
    }
}

impl TwoPairs {
    pub fn one_pair(self) -> OnePair {
        self.0
    }
    pub fn detect(native: Native) -> Option<Self> {
        OnePair::detect(native).filter(|_| wide::get()).map(Self)
    }
}

impl FourPairs {
    pub fn one_pair(self) -> OnePair {
        OnePair(())
    }

    /// A build on the model of AVX-512 never has these lanes, since the processor may lack the real instructions.
    pub fn detect(native: Native) -> Option<Self> {
        (!cfg!(zpx_model) && native.avx512.is_some() && TwoPairs::detect(native).is_some())
            .then_some(Self(()))
    }
}

impl CarrylessLanes for OnePair {
    type Vector = __m128i;
    const WORDS: usize = 2;

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
            run_with!("avx2,fma,bmi2,pclmulqdq", kernel)
        }

        fn load(self, words: &[u64], start: isize) -> __m128i {
            self.splat(load_pair(words, start))
        }

        fn store(self, words: &mut [u64], vector: __m128i) {
            // SAFETY: both are 16 plain bytes.
            store_pair(words, unsafe { transmute_copy(&vector) });
        }

        fn pack<W: Word>(self, terms: &[W; GROUP]) -> u16 {
            let count = 32 / size_of::<W>();
            let mut bits = 0;
            for (index, run) in terms.chunks_exact(count).enumerate() {
                // SAFETY: `self` proves AVX2, and the run is 32 bytes long.
                let signs = unsafe {
                    let vector = _mm256_loadu_si256(run.as_ptr().cast());
                    if W::BITS == 32 {
                        _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_slli_epi32::<31>(vector)))
                    } else {
                        _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_slli_epi64::<63>(vector)))
                    }
                };
                bits |= signs << (index * count);
            }
            bits as u16
        }

        fn unpack<W: Word>(self, bits: u16) -> [W; GROUP] {
            let mut terms = [W::ZERO; GROUP];
            for (index, term) in (0u32..).zip(&mut terms) {
                *term = W::from(u32::from(bits) >> index & 1);
            }
            terms
        }
    }

    registers! {
        fn splat(self, pair: [u64; 2]) -> __m128i { transmute_copy(&pair) }
        fn add(self, a: __m128i, b: __m128i) -> __m128i { _mm_xor_si128(a, b) }
        fn fold(self, a: __m128i) -> __m128i { _mm_xor_si128(a, _mm_unpackhi_epi64(a, a)) }
        fn mul_first(self, a: __m128i, b: __m128i) -> __m128i { _mm_clmulepi64_si128::<0x00>(a, b) }
        fn mul_second(self, a: __m128i, b: __m128i) -> __m128i { _mm_clmulepi64_si128::<0x11>(a, b) }
        fn raise_word(self, before: __m128i, vector: __m128i) -> __m128i { _mm_alignr_epi8::<8>(vector, before) }
        fn firsts(self, a: __m128i, b: __m128i) -> __m128i { _mm_unpacklo_epi64(a, b) }
        fn seconds(self, a: __m128i, b: __m128i) -> __m128i { _mm_unpackhi_epi64(a, b) }
        fn shift_left(self, a: __m128i, bits: u64) -> __m128i { _mm_sllv_epi64(a, _mm_set1_epi64x(bits as i64)) }
        fn shift_right(self, a: __m128i, bits: u64) -> __m128i { _mm_srlv_epi64(a, _mm_set1_epi64x(bits as i64)) }
    }

    inline_always! {
        fn raise_pair(self, before: __m128i, _: __m128i) -> __m128i { before }
        fn squares(self, a: __m128i) -> [__m128i; 2] { [self.mul_first(a, a), self.mul_second(a, a)] }
    }
}

impl CarrylessLanes for TwoPairs {
    type Vector = __m256i;
    const WORDS: usize = 4;

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
            run_with!("avx2,fma,bmi2,pclmulqdq,vpclmulqdq", kernel)
        }

        fn store(self, words: &mut [u64], vector: __m256i) {
            // SAFETY: both are 32 plain bytes.
            let all: [u64; 4] = unsafe { transmute_copy(&vector) };
            if let Some(four) = words.first_chunk_mut() {
                *four = all;
                return;
            }
            // Written out, since a loop would become a call to `memcpy`.
            unrolled!(INDEX < 3 in [0 1 2] {
                if let Some(word) = words.get_mut(INDEX) {
                    *word = all[INDEX];
                }
            });
        }

        fn pack<W: Word>(self, terms: &[W; GROUP]) -> u16 { self.0.pack(terms) }
        fn unpack<W: Word>(self, bits: u16) -> [W; GROUP] { self.0.unpack(bits) }
    }

    registers! {
        fn load(self, words: &[u64], start: isize) -> __m256i {
            match words.get(start as usize..).and_then(<[u64]>::first_chunk::<4>) {
                Some(four) => transmute_copy(four),
                None => _mm256_set_m128i(self.0.load(words, start + 2), self.0.load(words, start)),
            }
        }

        fn splat(self, pair: [u64; 2]) -> __m256i { _mm256_broadcastsi128_si256(self.0.splat(pair)) }
        fn add(self, a: __m256i, b: __m256i) -> __m256i { _mm256_xor_si256(a, b) }
        fn fold(self, a: __m256i) -> __m256i { _mm256_xor_si256(a, _mm256_unpackhi_epi64(a, a)) }
        fn mul_first(self, a: __m256i, b: __m256i) -> __m256i { _mm256_clmulepi64_epi128::<0x00>(a, b) }
        fn mul_second(self, a: __m256i, b: __m256i) -> __m256i { _mm256_clmulepi64_epi128::<0x11>(a, b) }
        fn raise_word(self, before: __m256i, vector: __m256i) -> __m256i { _mm256_alignr_epi8::<8>(vector, self.raise_pair(before, vector)) }
        fn firsts(self, a: __m256i, b: __m256i) -> __m256i { _mm256_unpacklo_epi64(a, b) }
        fn seconds(self, a: __m256i, b: __m256i) -> __m256i { _mm256_unpackhi_epi64(a, b) }
        fn shift_left(self, a: __m256i, bits: u64) -> __m256i { _mm256_sllv_epi64(a, _mm256_set1_epi64x(bits as i64)) }
        fn shift_right(self, a: __m256i, bits: u64) -> __m256i { _mm256_srlv_epi64(a, _mm256_set1_epi64x(bits as i64)) }
        fn raise_pair(self, before: __m256i, vector: __m256i) -> __m256i { _mm256_permute2x128_si256::<0x21>(before, vector) }

        fn squares(self, a: __m256i) -> [__m256i; 2] {
            let paired = _mm256_permute4x64_epi64::<0xD8>(a);
            [self.mul_first(paired, paired), self.mul_second(paired, paired)]
        }
    }
}

impl FourPairs {
    /// The mask of the lanes below `end`, which may be past the last one.
    #[inline(always)]
    fn lanes_below(end: isize) -> __mmask8 {
        ((1u32 << end.clamp(0, Self::WORDS as isize)) - 1) as __mmask8
    }
}

impl CarrylessLanes for FourPairs {
    type Vector = __m512i;
    const WORDS: usize = 8;

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
            run_with!("avx2,fma,bmi2,pclmulqdq,avx512f,avx512vl,avx512dq,vpclmulqdq", kernel)
        }

        fn load(self, words: &[u64], start: isize) -> __m512i {
            let inside = Self::lanes_below(words.len() as isize - start) & !Self::lanes_below(-start);
            // SAFETY: `self` proves AVX-512, and only the lanes inside `words` are read.
            unsafe { _mm512_maskz_loadu_epi64(inside, words.as_ptr().wrapping_offset(start).cast()) }
        }

        fn store(self, words: &mut [u64], vector: __m512i) {
            let inside = Self::lanes_below(words.len() as isize);
            // SAFETY: `self` proves AVX-512, and only the lanes inside `words` are written.
            unsafe { _mm512_mask_storeu_epi64(words.as_mut_ptr().cast(), inside, vector) }
        }

        fn pack<W: Word>(self, terms: &[W; GROUP]) -> u16 {
            // SAFETY: `self` proves AVX-512, and the terms fill one vector, or two if they have 64 bits.
            unsafe {
                let first = _mm512_loadu_si512(terms.as_ptr().cast());
                if W::BITS == 32 {
                    return _mm512_test_epi32_mask(first, first);
                }
                let second = _mm512_loadu_si512(terms[GROUP / 2..].as_ptr().cast());
                _mm512_kunpackb(_mm512_test_epi64_mask(second, second).into(), _mm512_test_epi64_mask(first, first).into())
            }
        }

        fn unpack<W: Word>(self, bits: u16) -> [W; GROUP] {
            // SAFETY: `self` proves AVX-512, and each branch makes as many plain bytes as the terms take.
            unsafe {
                if W::BITS == 32 {
                    transmute_copy(&_mm512_maskz_set1_epi32(bits, 1))
                } else {
                    transmute_copy(&[_mm512_maskz_set1_epi64(bits as u8, 1), _mm512_maskz_set1_epi64((bits >> 8) as u8, 1)])
                }
            }
        }
    }

    registers! {
        fn splat(self, pair: [u64; 2]) -> __m512i { _mm512_broadcast_i32x4(transmute_copy(&pair)) }
        fn add(self, a: __m512i, b: __m512i) -> __m512i { _mm512_xor_si512(a, b) }
        fn fold(self, a: __m512i) -> __m512i { _mm512_xor_si512(a, _mm512_unpackhi_epi64(a, a)) }
        fn mul_first(self, a: __m512i, b: __m512i) -> __m512i { _mm512_clmulepi64_epi128::<0x00>(a, b) }
        fn mul_second(self, a: __m512i, b: __m512i) -> __m512i { _mm512_clmulepi64_epi128::<0x11>(a, b) }
        fn raise_word(self, before: __m512i, vector: __m512i) -> __m512i { _mm512_alignr_epi64::<7>(vector, before) }
        fn firsts(self, a: __m512i, b: __m512i) -> __m512i { _mm512_unpacklo_epi64(a, b) }
        fn seconds(self, a: __m512i, b: __m512i) -> __m512i { _mm512_unpackhi_epi64(a, b) }
        fn shift_left(self, a: __m512i, bits: u64) -> __m512i { _mm512_sllv_epi64(a, _mm512_set1_epi64(bits as i64)) }
        fn shift_right(self, a: __m512i, bits: u64) -> __m512i { _mm512_srlv_epi64(a, _mm512_set1_epi64(bits as i64)) }
        fn raise_pair(self, before: __m512i, vector: __m512i) -> __m512i { _mm512_alignr_epi64::<6>(vector, before) }

        fn squares(self, a: __m512i) -> [__m512i; 2] {
            let paired = _mm512_permutexvar_epi64(_mm512_setr_epi64(0, 4, 1, 5, 2, 6, 3, 7), a);
            [self.mul_first(paired, paired), self.mul_second(paired, paired)]
        }
    }
}
