//! One lane of plain integer arithmetic.

use core::hint::select_unpredictable;
use core::marker::PhantomData;

use super::{DoubleLanes, HighLanes, IntLanes, Lanes, Pattern};
use crate::base::word::Word;

#[derive(Clone, Copy, Default)]
pub(crate) struct Scalar<E>(PhantomData<E>);

impl<E: Word> Lanes for Scalar<E> {
    type Element = E;
    type Vector = E;
    const LANES: usize = 1;

    #[inline(never)]
    fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }

    inline_always! {
        #[cfg(target_arch = "x86_64")]
        fn unpacked(self, vector: E) -> E {
            let mut word = vector.widen();
            // SAFETY: no instruction at all.
            unsafe { core::arch::asm!("/* {} */", inout(reg) word, options(pure, nomem, nostack, preserves_flags)) };
            E::truncate(word)
        }

        fn splat(self, element: E) -> E { element }
        fn load(self, from: &[E]) -> E { from[0] }
        fn store(self, to: &mut [E], vector: E) { to[0] = vector }
        fn permute(self, pair: [E; 2], sources: &Pattern) -> E { pair[sources[0] as usize] }
        fn element(value: u64) -> E { E::truncate(value) }
        fn load_words<W: Word>(self, from: &[W]) -> E { E::truncate(from[0].widen()) }
        fn store_words<W: Word>(self, to: &mut [W], vector: E) { to[0] = W::truncate(vector.widen()) }
    }
}

impl<E: Word> IntLanes for Scalar<E> {
    inline_always! {
        fn add(self, a: E, b: E) -> E { a.wrapping_add(b) }
        fn sub(self, a: E, b: E) -> E { a.wrapping_sub(b) }
        fn mul_low(self, a: E, b: E) -> E { a.wrapping_mul(b) }
        fn reduce_once(self, a: E, bound: E) -> E { select_unpredictable(a < bound, a, a.wrapping_sub(bound)) }
        fn where_less(self, a: E, b: E, value: E) -> E { select_unpredictable(a < b, value, E::ZERO) }
        fn all_at_most(self, a: E, largest: E) -> bool { a <= largest }
    }
}

impl<E: Word> HighLanes for Scalar<E> {
    type Products = Self;

    inline_always! {
        fn products(self) -> Self { self }
        fn mul_high(self, a: E, [b, _]: [E; 2]) -> E { E::high(a.mul_double(b)) }
    }
}

impl<E: Word> DoubleLanes for Scalar<E> {
    type Double = E::Double;

    inline_always! {
        fn zero_double(self) -> E::Double { E::join(E::ZERO, E::ZERO) }
        fn mul_double(self, a: E, b: E) -> E::Double { a.mul_double(b) }
        fn add_double(self, a: E::Double, b: E::Double) -> E::Double { E::add_double(a, b).0 }
        fn sub_double(self, a: E::Double, b: E::Double) -> E::Double { E::sub_double(a, b) }
        fn add_double_folding(self, a: E::Double, b: E::Double, splat: E) -> E::Double {
            let (sum, carry) = E::add_double(a, b);
            E::join(select_unpredictable(carry, E::high(sum).wrapping_sub(splat), E::high(sum)), E::low(sum))
        }
        fn shift_left_double(self, a: E::Double, bits: u32) -> E::Double { a << bits }
        fn shift_right(self, a: E, bits: u32) -> E { a >> bits }
        fn high(self, a: E::Double) -> E { E::high(a) }
        fn low(self, a: E::Double) -> E { E::low(a) }
    }
}

/// A value of `Native` proves that vector instructions exist. This target has none, so the type has no values.
#[cfg(not(zpx_vector))]
#[derive(Clone, Copy)]
pub(crate) enum Native {}

#[cfg(not(zpx_vector))]
impl Native {
    pub fn detect(_extended: bool) -> Option<Self> {
        None
    }

    pub fn transform_lanes(self, _: usize) -> usize {
        match self {}
    }

    pub fn has_limbs(self) -> bool {
        match self {}
    }

    pub fn run<R>(self, _: impl FnOnce() -> R) -> R {
        match self {}
    }
}
