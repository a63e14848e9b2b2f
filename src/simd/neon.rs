//! NEON lanes: 4 × u32 and 2 × f64. NEON has no 64-bit product, so those lanes are scalar.

use core::arch::aarch64::*;
use core::arch::asm;

use super::{DoubleLanes, FloatLanes, HighLanes, IntLanes, Lanes, Scalar, SpillLanes};
use crate::base::word::Word;

/// This module is compiled only for targets that always have NEON.
#[derive(Clone, Copy)]
pub(crate) struct Native(());

#[derive(Clone, Copy)]
pub(crate) struct U32(Native);
#[derive(Clone, Copy)]
pub(crate) struct F64(Native);

impl Native {
    pub fn detect(_extended: bool) -> Option<Self> {
        Some(Self(()))
    }

    #[inline(never)]
    pub fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }

    inline_always! {
        pub fn has_limbs(self) -> bool { false }
        pub fn transform_lanes(self, lane_bytes: usize) -> usize { 16 / lane_bytes }
        pub fn u32(self) -> U32 { U32(self) }
        pub fn u64(self) -> Scalar<u64> { Scalar::default() }
        pub fn f64(self) -> F64 { F64(self) }

        fn load<W: Word>(self, from: &[W]) -> uint32x4_t {
            // SAFETY: the slice is 16 bytes long, and words are aligned to 4 bytes.
            unsafe { vld1q_u32(from[..16 / size_of::<W>()].as_ptr().cast()) }
        }

        fn store<W: Word>(self, to: &mut [W], vector: uint32x4_t) {
            // SAFETY: the slice is 16 bytes long, and words are aligned to 4 bytes.
            unsafe { vst1q_u32(to[..16 / size_of::<W>()].as_mut_ptr().cast(), vector) }
        }

        /// Two words of either width as 64-bit lanes.
        fn load_two<W: Word>(self, from: &[W]) -> uint64x2_t {
            self.as_u64(self.load(&[from[0].widen(), from[1].widen()]))
        }

        fn store_two<W: Word>(self, to: &mut [W], vector: uint64x2_t) {
            let mut words = [0u64; 2];
            self.store(&mut words, self.as_u32(vector));
            to[..2].copy_from_slice(&words.map(W::truncate));
        }
    }

    registers! {
        fn as_u64(self, a: uint32x4_t) -> uint64x2_t { vreinterpretq_u64_u32(a) }
        fn as_u32(self, a: uint64x2_t) -> uint32x4_t { vreinterpretq_u32_u64(a) }
        fn widen(self, a: uint32x4_t) -> [uint64x2_t; 2] { [vmovl_u32(vget_low_u32(a)), vmovl_high_u32(a)] }
    }
}

impl Lanes for U32 {
    type Element = u32;
    type Vector = uint32x4_t;
    const LANES: usize = 4;

    registers! {
        fn splat(self, element: u32) -> uint32x4_t { vdupq_n_u32(element) }
        fn slide(self, before: uint32x4_t, vector: uint32x4_t) -> uint32x4_t { vextq_u32::<3>(before, vector) }
    }

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R { self.0.run(kernel) }
        fn load(self, from: &[u32]) -> uint32x4_t { self.0.load(from) }
        fn store(self, to: &mut [u32], vector: uint32x4_t) { self.0.store(to, vector) }
        fn element(value: u64) -> u32 { value as u32 }

        fn load_words<W: Word>(self, from: &[W]) -> uint32x4_t {
            if W::BITS == 32 { self.0.load(from) } else { self.low([self.0.load_two(from), self.0.load_two(&from[2..])]) }
        }

        fn store_words<W: Word>(self, to: &mut [W], vector: uint32x4_t) {
            if W::BITS == 32 {
                return self.0.store(to, vector);
            }
            let [first, second] = self.0.widen(vector);
            self.0.store_two(to, first);
            self.0.store_two(&mut to[2..], second);
        }
    }
}

impl IntLanes for U32 {
    registers! {
        fn all_at_most(self, a: uint32x4_t, largest: u32) -> bool { vmaxvq_u32(a) <= largest }
        fn add(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t { vaddq_u32(a, b) }
        fn sub(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t { vsubq_u32(a, b) }
        fn mul_low(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t { vmulq_u32(a, b) }
        fn reduce_once(self, a: uint32x4_t, bound: uint32x4_t) -> uint32x4_t { vminq_u32(a, vsubq_u32(a, bound)) }
        fn where_less(self, a: uint32x4_t, b: uint32x4_t, value: uint32x4_t) -> uint32x4_t {
            vandq_u32(vcltq_u32(a, b), value)
        }
    }
}

impl HighLanes for U32 {
    type Products = Self;

    inline_always! {
        fn products(self) -> Self { self }
        fn mul_high(self, a: uint32x4_t, [b, _]: [uint32x4_t; 2]) -> uint32x4_t { self.high(self.mul_double(a, b)) }
    }
}

impl SpillLanes for U32 {
    registers! {
        fn spill(self, [a, b]: Self::Double) -> [u64; 8] {
            [vgetq_lane_u64::<0>(a), vgetq_lane_u64::<1>(a), vgetq_lane_u64::<0>(b), vgetq_lane_u64::<1>(b), 0, 0, 0, 0]
        }
    }
}

impl DoubleLanes for U32 {
    /// The first two lanes, then the last two.
    type Double = [uint64x2_t; 2];

    registers! {
        fn zero_double(self) -> Self::Double { [vdupq_n_u64(0); 2] }
        fn mul_double(self, a: uint32x4_t, b: uint32x4_t) -> Self::Double {
            [vmull_u32(vget_low_u32(a), vget_low_u32(b)), vmull_high_u32(a, b)]
        }
        fn add_double(self, a: Self::Double, b: Self::Double) -> Self::Double { [vaddq_u64(a[0], b[0]), vaddq_u64(a[1], b[1])] }
        fn sub_double(self, a: Self::Double, b: Self::Double) -> Self::Double { [vsubq_u64(a[0], b[0]), vsubq_u64(a[1], b[1])] }
        fn add_double_folding(self, a: Self::Double, b: Self::Double, splat: uint32x4_t) -> Self::Double {
            let sum = self.add_double(a, b);
            let excess = vshlq_n_u64::<32>(self.0.as_u64(splat));
            self.sub_double(sum, [vandq_u64(vcltq_u64(sum[0], a[0]), excess), vandq_u64(vcltq_u64(sum[1], a[1]), excess)])
        }
        fn shift_left_double(self, a: Self::Double, bits: u32) -> Self::Double {
            let bits = vdupq_n_s64(bits.into());
            [vshlq_u64(a[0], bits), vshlq_u64(a[1], bits)]
        }
        fn shift_right(self, a: uint32x4_t, bits: u32) -> uint32x4_t { vshlq_u32(a, vdupq_n_s32(-(bits as i32))) }
        fn low(self, a: Self::Double) -> uint32x4_t { vuzp1q_u32(self.0.as_u32(a[0]), self.0.as_u32(a[1])) }
        fn high(self, a: Self::Double) -> uint32x4_t { vuzp2q_u32(self.0.as_u32(a[0]), self.0.as_u32(a[1])) }
    }
}

impl Lanes for F64 {
    type Element = u64;
    type Vector = float64x2_t;
    const LANES: usize = 2;

    registers! {
        fn splat(self, element: u64) -> float64x2_t { vdupq_n_f64(f64::from_bits(element)) }
        fn slide(self, before: float64x2_t, vector: float64x2_t) -> float64x2_t { vextq_f64::<1>(before, vector) }
        fn load(self, from: &[u64]) -> float64x2_t { vreinterpretq_f64_u32(self.0.load(from)) }
        fn store(self, to: &mut [u64], vector: float64x2_t) -> () { self.0.store(to, vreinterpretq_u32_f64(vector)) }
    }

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R { super::exact::in_default_mode(self.0.u32(), kernel) }
        fn element(value: u64) -> u64 { (value as i64 as f64).to_bits() }
        fn load_words<W: Word>(self, from: &[W]) -> float64x2_t { self.convert(self.0.load_two(from)) }
        fn store_words<W: Word>(self, to: &mut [W], vector: float64x2_t) { self.0.store_two(to, self.integers(vector)) }
    }
}

impl F64 {
    registers! {
        fn convert(self, integers: uint64x2_t) -> float64x2_t { vcvtq_f64_u64(integers) }
        fn integers(self, a: float64x2_t) -> uint64x2_t { vcvtq_u64_f64(a) }
        fn halves(self, words: uint64x2_t) -> (float64x2_t, float64x2_t) {
            (self.convert(vshrq_n_u64::<32>(words)), self.convert(vmovl_u32(vmovn_u64(words))))
        }
    }
}

impl FloatLanes for F64 {
    registers! {
        fn magnitudes_at_most(self, a: float64x2_t, largest: f64) -> bool { vmaxvq_f64(vabsq_f64(a)) <= largest }
        fn add(self, a: float64x2_t, b: float64x2_t) -> float64x2_t { vaddq_f64(a, b) }
        fn sub(self, a: float64x2_t, b: float64x2_t) -> float64x2_t { vsubq_f64(a, b) }
        fn mul(self, a: float64x2_t, b: float64x2_t) -> float64x2_t { vmulq_f64(a, b) }
        fn mul_add(self, a: float64x2_t, b: float64x2_t, c: float64x2_t) -> float64x2_t { vfmaq_f64(c, a, b) }
        fn mul_sub(self, a: float64x2_t, b: float64x2_t, c: float64x2_t) -> float64x2_t { vfmaq_f64(vnegq_f64(c), a, b) }
        fn neg_mul_add(self, a: float64x2_t, b: float64x2_t, c: float64x2_t) -> float64x2_t { vfmsq_f64(c, a, b) }
        fn add_bits(self, a: float64x2_t, b: float64x2_t) -> float64x2_t {
            vreinterpretq_f64_u64(vaddq_u64(vreinterpretq_u64_f64(a), vreinterpretq_u64_f64(b)))
        }
        fn where_negative(self, a: float64x2_t, value: float64x2_t) -> float64x2_t {
            vbslq_f64(vcltzq_f64(a), value, self.zero())
        }
    }

    inline_always! {
        fn load_halves<W: Word>(self, from: &[W]) -> (float64x2_t, float64x2_t) { self.halves(self.0.load_two(from)) }
    }
}

/// FPCR: rounding to nearest with no trap is all zeros.
pub(super) mod control {
    use super::asm;

    #[inline]
    pub fn is_default() -> bool {
        let control: u64;
        // SAFETY: reads a register that every aarch64 processor has.
        unsafe { asm!("mrs {}, fpcr", out(reg) control, options(nostack, preserves_flags)) };
        control == 0
    }

    #[cold]
    pub fn call_in_default_mode<T>(function: extern "C" fn(&mut T), argument: &mut T) {
        // SAFETY: the block restores the mode, from a register that the callee preserves. `function` cannot unwind.
        unsafe {
            asm!(
                "mrs x20, fpcr",
                "msr fpcr, xzr",
                "blr x1",
                "msr fpcr, x20",
                in("x0") core::ptr::from_mut(argument), in("x1") function, out("x20") _, clobber_abi("C"),
            );
        }
    }
}
