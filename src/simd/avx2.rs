//! AVX2 lanes: 8 × u32, 4 × u64 and 4 × f64.

use core::arch::asm;
use core::arch::x86_64::*;

use super::{DoubleLanes, FloatLanes, HighLanes, IntLanes, Lanes, Pattern, Scalar, SpillLanes};
use crate::base::word::Word;

cpufeatures::new!(features, "avx2", "fma", "bmi2");

/// Proves that the processor and the operating system support AVX2, FMA and BMI2.
#[derive(Clone, Copy)]
pub(crate) struct Avx2(());

#[derive(Clone, Copy)]
pub(crate) struct U32(pub(super) Avx2);
#[derive(Clone, Copy)]
pub(crate) struct U64(pub(super) Avx2);
#[derive(Clone, Copy)]
pub(crate) struct F64(pub(super) Avx2);

impl Avx2 {
    pub fn detect() -> Option<Self> {
        features::get().then_some(Self(()))
    }

    inline_always! {
        pub fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
            run_with!("avx2,fma,bmi2", kernel)
        }

        fn u64(self) -> U64 { U64(self) }

        pub(super) fn load<W: Word>(self, from: &[W]) -> __m256i {
            let from = &from[..32 / size_of::<W>()];
            // SAFETY: `self` proves AVX2, and the slice is 32 bytes long.
            unsafe { _mm256_loadu_si256(from.as_ptr().cast()) }
        }

        pub(super) fn store<W: Word>(self, to: &mut [W], vector: __m256i) {
            let to = &mut to[..32 / size_of::<W>()];
            // SAFETY: `self` proves AVX2, and the slice is 32 bytes long.
            unsafe { _mm256_storeu_si256(to.as_mut_ptr().cast(), vector) }
        }

        /// Four words of either width as 64-bit lanes.
        fn load_four<W: Word>(self, from: &[W]) -> __m256i {
            if W::BITS == 64 {
                return self.load(from);
            }
            // SAFETY: `self` proves AVX2, and four 32-bit words are 16 bytes.
            unsafe { _mm256_cvtepu32_epi64(_mm_loadu_si128(from[..4].as_ptr().cast())) }
        }

        fn store_four<W: Word>(self, to: &mut [W], vector: __m256i) {
            if W::BITS == 64 {
                return self.store(to, vector);
            }
            let packed = self.pack(vector, vector);
            // SAFETY: `self` proves AVX2, and four 32-bit words are 16 bytes.
            unsafe { _mm_storeu_si128(to[..4].as_mut_ptr().cast(), _mm256_castsi256_si128(packed)) }
        }

        /// The products of the even 32-bit lanes. In assembly because the intrinsic is a masked 64-bit
        /// product, which the compiler expands to three instructions once it hoists a mask out of a loop.
        fn mul_even(self, a: __m256i, b: __m256i) -> __m256i {
            #[inline]
            #[target_feature(enable = "avx2")]
            fn vpmuludq(a: __m256i, b: __m256i) -> __m256i {
                let product;
                // SAFETY: one AVX2 instruction, from registers to a register.
                unsafe {
                    asm!("vpmuludq {}, {}, {}", lateout(ymm_reg) product, in(ymm_reg) a, in(ymm_reg) b,
                        options(pure, nomem, nostack, preserves_flags));
                }
                product
            }
            // SAFETY: `self` proves AVX2.
            unsafe { vpmuludq(a, b) }
        }

        fn pin(self, vector: __m256i) -> __m256i {
            #[inline]
            #[target_feature(enable = "avx2")]
            fn pin(mut vector: __m256i) -> __m256i {
                // SAFETY: no instruction at all.
                unsafe { asm!("/* {} */", inout(ymm_reg) vector, options(nomem, nostack, preserves_flags)) };
                vector
            }
            // SAFETY: `self` proves AVX2.
            unsafe { pin(vector) }
        }

        /// Transposes the 4 × 4 matrix of 64-bit entries.
        fn transpose_four(self, rows: [__m256i; 4]) -> [__m256i; 4] {
            let (a, b) = (self.zip_64(rows[0], rows[1]), self.zip_64(rows[2], rows[3]));
            let (even, odd) = (self.zip_128(a[0], b[0]), self.zip_128(a[1], b[1]));
            [even[0], odd[0], even[1], odd[1]]
        }
    }

    registers! {
        /// [`Lanes::permute`] on 32-bit lanes.
        fn permute(self, [a, b]: [__m256i; 2], sources: __m256i) -> __m256i {
            let in_second = _mm256_cmpgt_epi32(sources, _mm256_set1_epi32(7));
            _mm256_blendv_epi8(_mm256_permutevar8x32_epi32(a, sources), _mm256_permutevar8x32_epi32(b, sources), in_second)
        }
        fn odd(self, a: __m256i) -> __m256i { _mm256_srli_epi64::<32>(a) }
        fn zip_32(self, a: __m256i, b: __m256i) -> [__m256i; 2] {
            [_mm256_blend_epi32::<0xAA>(a, _mm256_slli_epi64::<32>(b)), _mm256_blend_epi32::<0xAA>(self.odd(a), b)]
        }
        fn zip_64(self, a: __m256i, b: __m256i) -> [__m256i; 2] {
            [_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b)]
        }
        fn zip_128(self, a: __m256i, b: __m256i) -> [__m256i; 2] {
            [_mm256_permute2x128_si256::<0x20>(a, b), _mm256_permute2x128_si256::<0x31>(a, b)]
        }
        fn pack(self, first: __m256i, second: __m256i) -> __m256i {
            let mixed = _mm256_shuffle_ps::<0x88>(_mm256_castsi256_ps(first), _mm256_castsi256_ps(second));
            _mm256_permute4x64_epi64::<0xD8>(_mm256_castps_si256(mixed))
        }
        fn unpack(self, a: __m256i) -> [__m256i; 2] {
            [_mm256_cvtepu32_epi64(_mm256_castsi256_si128(a)), _mm256_cvtepu32_epi64(_mm256_extracti128_si256::<1>(a))]
        }
    }
}

impl Lanes for U32 {
    type Element = u32;
    type Vector = __m256i;
    const LANES: usize = 8;

    registers! {
        fn splat(self, element: u32) -> __m256i { _mm256_set1_epi32(element as i32) }
        fn slide(self, before: __m256i, vector: __m256i) -> __m256i {
            _mm256_alignr_epi8::<12>(vector, _mm256_permute2x128_si256::<0x21>(before, vector))
        }
    }

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R { self.0.run(kernel) }
        fn pin(self, vector: __m256i) -> __m256i { self.0.pin(vector) }
        fn load(self, from: &[u32]) -> __m256i { self.0.load(from) }
        fn store(self, to: &mut [u32], vector: __m256i) { self.0.store(to, vector) }
        fn permute(self, pair: [__m256i; 2], sources: &Pattern) -> __m256i { self.0.permute(pair, self.load(sources)) }
        fn element(value: u64) -> u32 { value as u32 }

        fn load_words<W: Word>(self, from: &[W]) -> __m256i {
            if W::BITS == 32 { self.0.load(from) } else { self.0.pack(self.0.load(from), self.0.load(&from[4..])) }
        }

        fn store_words<W: Word>(self, to: &mut [W], vector: __m256i) {
            if W::BITS == 32 {
                return self.0.store(to, vector);
            }
            let [first, second] = self.0.unpack(vector);
            self.0.store(to, first);
            self.0.store(&mut to[4..], second);
        }

        fn transpose(self, to: &mut [u32], from: &[u32], _: usize, _: usize) {
            let mut pairs = [[self.zero(); 4]; 2];
            for pair in 0..4 {
                [pairs[0][pair], pairs[1][pair]] =
                    self.0.zip_32(self.load(&from[16 * pair..]), self.load(&from[16 * pair + 8..]));
            }
            for (parity, rows) in pairs.into_iter().enumerate() {
                for (index, column) in self.0.transpose_four(rows).into_iter().enumerate() {
                    self.store(&mut to[16 * index + 8 * parity..], column);
                }
            }
        }
    }
}

impl IntLanes for U32 {
    lane_test!(
        "avx2",
        fn all_at_most(a: __m256i, largest: u32) {
            let largest = _mm256_set1_epi32(largest as i32);
            _mm256_movemask_epi8(_mm256_cmpeq_epi32(_mm256_max_epu32(a, largest), largest)) == -1
        }
    );

    registers! {
        fn add(self, a: __m256i, b: __m256i) -> __m256i { _mm256_add_epi32(a, b) }
        fn sub(self, a: __m256i, b: __m256i) -> __m256i { _mm256_sub_epi32(a, b) }
        fn mul_low(self, a: __m256i, b: __m256i) -> __m256i { _mm256_mullo_epi32(a, b) }
        fn reduce_once(self, a: __m256i, bound: __m256i) -> __m256i { _mm256_min_epu32(a, self.sub(a, bound)) }
        fn where_less(self, a: __m256i, b: __m256i, value: __m256i) -> __m256i {
            _mm256_andnot_si256(_mm256_cmpeq_epi32(_mm256_max_epu32(a, b), a), value)
        }
    }
}

impl HighLanes for U32 {
    type Products = Self;

    inline_always! {
        fn products(self) -> Self { self }

        fn mul_high(self, a: __m256i, [b, next]: [__m256i; 2]) -> __m256i {
            self.high([self.0.mul_even(a, b), self.0.mul_even(self.0.odd(a), next)])
        }
    }
}

impl SpillLanes for U32 {
    inline_always! {
        fn spill(self, a: Self::Double) -> [u64; 8] {
            let mut words = [0; 8];
            self.0.store(&mut words, a[0]);
            self.0.store(&mut words[4..], a[1]);
            // Keeps the compiler from taking each lane out of its register, which costs more than a load.
            let words = core::hint::black_box(&words);
            [words[0], words[4], words[1], words[5], words[2], words[6], words[3], words[7]]
        }
    }
}

impl DoubleLanes for U32 {
    /// The even lanes, then the odd lanes.
    type Double = [__m256i; 2];

    registers! {
        fn add_double(self, a: Self::Double, b: Self::Double) -> Self::Double {
            [_mm256_add_epi64(a[0], b[0]), _mm256_add_epi64(a[1], b[1])]
        }
        fn sub_double(self, a: Self::Double, b: Self::Double) -> Self::Double {
            [_mm256_sub_epi64(a[0], b[0]), _mm256_sub_epi64(a[1], b[1])]
        }
        fn add_double_folding(self, a: Self::Double, b: Self::Double, splat: __m256i) -> Self::Double {
            let sum = self.add_double(a, b);
            let doubles = self.0.u64();
            let excess = _mm256_slli_epi64::<32>(splat);
            self.sub_double(sum, [doubles.where_less(sum[0], a[0], excess), doubles.where_less(sum[1], a[1], excess)])
        }
        fn shift_left_double(self, a: Self::Double, bits: u32) -> Self::Double {
            let bits = _mm256_set1_epi64x(bits.into());
            [_mm256_sllv_epi64(a[0], bits), _mm256_sllv_epi64(a[1], bits)]
        }
        fn shift_right(self, a: __m256i, bits: u32) -> __m256i { _mm256_srlv_epi32(a, self.splat(bits)) }
    }

    inline_always! {
        fn zero_double(self) -> Self::Double { [self.zero(); 2] }
        fn low(self, a: Self::Double) -> __m256i { self.0.zip_32(a[0], a[1])[0] }
        fn high(self, a: Self::Double) -> __m256i { self.0.zip_32(a[0], a[1])[1] }

        fn mul_double(self, a: __m256i, b: __m256i) -> Self::Double {
            [self.0.mul_even(a, b), self.0.mul_even(self.0.odd(a), self.0.odd(b))]
        }

        fn mul_double_splat(self, a: __m256i, splat: __m256i) -> Self::Double {
            self.mul_low_halves([a, self.0.odd(a)], splat)
        }

        fn mul_double_window(self, windows: [__m256i; 2], splat: __m256i) -> Self::Double {
            self.mul_low_halves(windows, splat)
        }

        fn mul_low_halves(self, a: Self::Double, splat: __m256i) -> Self::Double {
            [self.0.mul_even(a[0], splat), self.0.mul_even(a[1], splat)]
        }

        fn mul_high_halves(self, a: Self::Double, splat: __m256i) -> Self::Double {
            self.mul_low_halves([self.0.odd(a[0]), self.0.odd(a[1])], splat)
        }
    }
}

impl Lanes for U64 {
    type Element = u64;
    type Vector = __m256i;
    const LANES: usize = 4;

    registers! {
        fn splat(self, element: u64) -> __m256i { _mm256_set1_epi64x(element as i64) }
        fn slide(self, before: __m256i, vector: __m256i) -> __m256i {
            _mm256_alignr_epi8::<8>(vector, _mm256_permute2x128_si256::<0x21>(before, vector))
        }
    }

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R { self.0.run(kernel) }
        fn pin(self, vector: __m256i) -> __m256i { self.0.pin(vector) }
        fn load(self, from: &[u64]) -> __m256i { self.0.load(from) }
        fn store(self, to: &mut [u64], vector: __m256i) { self.0.store(to, vector) }
        fn element(value: u64) -> u64 { value }
        fn load_words<W: Word>(self, from: &[W]) -> __m256i { self.0.load_four(from) }
        fn store_words<W: Word>(self, to: &mut [W], vector: __m256i) { self.0.store_four(to, vector) }

        fn permute(self, pair: [__m256i; 2], sources: &Pattern) -> __m256i {
            // Lane k is the halves 2k and 2k + 1.
            let halves = U32(self.0);
            let sources = self.load_words(sources);
            self.0.permute(pair, halves.add(halves.mul_low(self.0.zip_32(sources, sources)[0], halves.splat(2)), self.splat(1 << 32)))
        }

        fn transpose(self, to: &mut [u64], from: &[u64], _: usize, _: usize) {
            let rows = [self.load(from), self.load(&from[4..]), self.load(&from[8..]), self.load(&from[12..])];
            for (index, column) in self.0.transpose_four(rows).into_iter().enumerate() {
                self.store(&mut to[4 * index..], column);
            }
        }
    }
}

impl U64 {
    registers! {
        fn cross_products(self, a: __m256i, b: __m256i) -> __m256i {
            _mm256_mullo_epi32(a, _mm256_shuffle_epi32::<0xB1>(b))
        }
        fn add_cross_products(self, low: __m256i, cross: __m256i) -> __m256i {
            self.add(low, _mm256_slli_epi64::<32>(self.add(cross, self.0.odd(cross))))
        }
        fn low_half(self, a: __m256i) -> __m256i { _mm256_blend_epi32::<0xAA>(a, self.zero()) }
    }
}

impl IntLanes for U64 {
    lane_test!(
        "avx2",
        fn all_at_most(a: __m256i, largest: u64) {
            let flipped = _mm256_xor_si256(a, _mm256_set1_epi64x(i64::MIN));
            _mm256_movemask_epi8(_mm256_cmpgt_epi64(flipped, _mm256_set1_epi64x(largest as i64 ^ i64::MIN)))
                == 0
        }
    );

    registers! {
        fn add(self, a: __m256i, b: __m256i) -> __m256i { _mm256_add_epi64(a, b) }
        fn sub(self, a: __m256i, b: __m256i) -> __m256i { _mm256_sub_epi64(a, b) }
        fn reduce_once(self, a: __m256i, bound: __m256i) -> __m256i {
            let less = _mm256_castsi256_pd(self.sub(a, bound));
            _mm256_castpd_si256(_mm256_blendv_pd(less, _mm256_castsi256_pd(a), less))
        }
        fn where_less(self, a: __m256i, b: __m256i, value: __m256i) -> __m256i {
            let sign = self.splat(1 << 63);
            _mm256_and_si256(_mm256_cmpgt_epi64(_mm256_xor_si256(b, sign), _mm256_xor_si256(a, sign)), value)
        }
        /// AVX2 compares only signed lanes, so the top bit is flipped on the way in and out. In a chain of these
        /// calls the compiler cancels the flips.
        fn sub_mod(self, a: __m256i, b: __m256i, modulus: __m256i) -> __m256i {
            let flipped = _mm256_xor_si256(a, self.splat(1 << 63));
            let difference = self.sub(flipped, b);
            let correction = _mm256_and_si256(_mm256_cmpgt_epi64(difference, flipped), modulus);
            _mm256_xor_si256(self.add(difference, correction), self.splat(1 << 63))
        }
        fn mul_low_difference(self, a: __m256i, b: __m256i, c: __m256i, d: __m256i) -> __m256i {
            let cross = _mm256_sub_epi32(self.cross_products(a, b), self.cross_products(c, d));
            self.add_cross_products(self.sub(self.0.mul_even(a, b), self.0.mul_even(c, d)), cross)
        }
    }

    #[inline(always)]
    fn mul_low(self, a: __m256i, b: __m256i) -> __m256i {
        self.add_cross_products(self.0.mul_even(a, b), self.cross_products(a, b))
    }
}

impl HighLanes for U64 {
    type Products = Scalar<u64>;

    inline_always! {
        fn products(self) -> Scalar<u64> { Scalar::default() }

        /// Each of the two products, divided by 2^32, is below p. The low half t of their sum is left over, and since
        /// p is 1 modulo 2^32, t/2^32 is −t·⌊p/2^32⌋ modulo p. That product is below p too.
        fn mul_halves(self, a: __m256i, [low, high]: [__m256i; 2], p: __m256i) -> Option<__m256i> {
            let native = self.0;
            let a_high = self.0.odd(a);
            let second = native.mul_even(a_high, high);
            let first = self.add(native.mul_even(a, low), self.low_half(second));
            let first_high = self.add(native.mul_even(a, native.odd(low)), native.odd(first));
            let second_high = self.add(native.mul_even(a_high, native.odd(high)), native.odd(second));
            let sum = self.sub_mod(first_high, self.sub(p, second_high), p);
            Some(self.sub_mod(sum, native.mul_even(first, native.odd(p)), p))
        }

        fn mul_high(self, a: __m256i, [b, _]: [__m256i; 2]) -> __m256i {
            let native = self.0;
            let (a_high, b_high) = (native.odd(a), native.odd(b));
            let first = self.add(native.mul_even(a_high, b), native.odd(native.mul_even(a, b)));
            let second = self.add(native.mul_even(a, b_high), self.low_half(first));
            self.add(self.add(native.mul_even(a_high, b_high), native.odd(first)), native.odd(second))
        }
    }
}

/// For an integer n below 2^52, the mantissa of n + 2^52 is n. That converts in both directions.
const TWO_52: f64 = (1u64 << 52) as f64;

impl F64 {
    registers! {
        fn cast(self, bits: __m256i) -> __m256d { _mm256_castsi256_pd(bits) }
        fn bits(self, a: __m256d) -> __m256i { _mm256_castpd_si256(a) }
        fn convert(self, integers: __m256i) -> __m256d {
            let offset = _mm256_set1_pd(TWO_52);
            self.sub(_mm256_or_pd(self.cast(integers), offset), offset)
        }
        fn integers(self, a: __m256d) -> __m256i {
            let offset = _mm256_set1_pd(TWO_52);
            self.bits(_mm256_xor_pd(self.add(a, offset), offset))
        }
    }
}

impl Lanes for F64 {
    type Element = u64;
    type Vector = __m256d;
    const LANES: usize = 4;

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R { super::exact::in_default_mode(self.0.u64(), kernel) }
        fn pin(self, vector: __m256d) -> __m256d { self.cast(self.0.pin(self.bits(vector))) }
        fn splat(self, element: u64) -> __m256d { self.cast(self.0.u64().splat(element)) }
        fn load(self, from: &[u64]) -> __m256d { self.cast(self.0.load(from)) }
        fn store(self, to: &mut [u64], vector: __m256d) { self.0.store(to, self.bits(vector)) }
        fn slide(self, before: __m256d, vector: __m256d) -> __m256d {
            self.cast(self.0.u64().slide(self.bits(before), self.bits(vector)))
        }
        fn permute(self, [a, b]: [__m256d; 2], sources: &Pattern) -> __m256d {
            self.cast(self.0.u64().permute([self.bits(a), self.bits(b)], sources))
        }
        fn element(value: u64) -> u64 { (value as i64 as f64).to_bits() }
        fn load_words<W: Word>(self, from: &[W]) -> __m256d { self.convert(self.0.load_four(from)) }
        fn store_words<W: Word>(self, to: &mut [W], vector: __m256d) { self.0.store_four(to, self.integers(vector)) }

        fn transpose(self, to: &mut [u64], from: &[u64], rows: usize, columns: usize) {
            self.0.u64().transpose(to, from, rows, columns);
        }
    }
}

impl FloatLanes for F64 {
    lane_test!(
        "avx2",
        fn magnitudes_at_most(a: __m256d, largest: f64) {
            let magnitudes = _mm256_andnot_pd(_mm256_set1_pd(-0.0), a);
            _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_NLE_UQ>(magnitudes, _mm256_set1_pd(largest))) == 0
        }
    );

    registers! {
        fn add(self, a: __m256d, b: __m256d) -> __m256d { _mm256_add_pd(a, b) }
        fn sub(self, a: __m256d, b: __m256d) -> __m256d { _mm256_sub_pd(a, b) }
        fn mul(self, a: __m256d, b: __m256d) -> __m256d { _mm256_mul_pd(a, b) }
        fn mul_add(self, a: __m256d, b: __m256d, c: __m256d) -> __m256d { _mm256_fmadd_pd(a, b, c) }
        fn mul_sub(self, a: __m256d, b: __m256d, c: __m256d) -> __m256d { _mm256_fmsub_pd(a, b, c) }
        fn neg_mul_add(self, a: __m256d, b: __m256d, c: __m256d) -> __m256d { _mm256_fnmadd_pd(a, b, c) }
        fn add_bits(self, a: __m256d, b: __m256d) -> __m256d { self.cast(_mm256_add_epi64(self.bits(a), self.bits(b))) }
        fn where_negative(self, a: __m256d, value: __m256d) -> __m256d {
            _mm256_and_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(a, self.zero()), value)
        }
    }

    inline_always! {
        fn load_halves<W: Word>(self, from: &[W]) -> (__m256d, __m256d) {
            let words = self.0.load_four(from);
            (self.convert(self.0.odd(words)), self.convert(self.0.u64().low_half(words)))
        }
    }
}

/// MXCSR: the rounding mode and the trap masks, beside the flags of past exceptions.
pub(super) mod control {
    use super::asm;

    const DEFAULT: u32 = 0x1F80;
    const STICKY_FLAGS: u32 = 0x3F;

    #[inline]
    pub fn is_default() -> bool {
        let mut control = 0;
        // SAFETY: stores a register that every x86-64 processor has to a local.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut control, options(nostack, preserves_flags)) };
        control & !STICKY_FLAGS == DEFAULT
    }

    #[cold]
    pub fn call_in_default_mode<T>(function: extern "C" fn(&mut T), argument: &mut T) {
        let argument = core::ptr::from_mut(argument);
        // SAFETY: the block restores the stack pointer and the mode. The stack is aligned for a call on entry, and 48
        // bytes keep it so: two modes above Windows's 32 bytes for the callee. The argument is in the register of
        // either convention, and `function` cannot unwind.
        unsafe {
            asm!(
                "sub rsp, 48",
                "stmxcsr [rsp + 32]",
                "mov dword ptr [rsp + 36], {default}",
                "ldmxcsr [rsp + 36]",
                "call rax",
                "ldmxcsr [rsp + 32]",
                "add rsp, 48",
                default = const DEFAULT, in("rax") function, in("rdi") argument, in("rcx") argument, clobber_abi("C"),
            );
        }
    }
}
