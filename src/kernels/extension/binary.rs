//! GF(2^k), whose elements are their own bits.
//!
//! Products are reduced modulo F = f·t^(64 − k), whose degree is 64 for any k. So one factor is moved to the top of its word
//! first, and the result is moved back.

use super::arithmetic::{Arithmetic, first_words, store_words};
use crate::base::error::{Error, Result, ensure};
use crate::base::slices::coefficient;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::simd::CarrylessLanes;

/// f, in the form that the reductions take.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub(super) struct BinaryModulus {
    /// 64 − k
    pub shift: u64,
    /// F without its leading term.
    pub lower: u64,
    /// ⌊t^128/F⌋ without its leading term.
    reciprocal: u64,
}

impl BinaryModulus {
    /// From the terms of f below its leading one.
    pub fn new<W: Word>(terms: &[W]) -> Self {
        let lower = terms.iter().fold(0, |bits, term| bits >> 1 | term.widen() << 63);
        // Long division, one bit of the quotient at a time.
        let mut rest = lower;
        let mut reciprocal = 0;
        for _ in 0..u64::BITS {
            reciprocal = reciprocal << 1 | rest >> 63;
            rest = times_t(rest, lower);
        }
        Self { shift: u64::from(u64::BITS) - terms.len() as u64, lower, reciprocal }
    }
}

/// Modulo F.
#[inline(always)]
fn times_t(a: u64, lower: u64) -> u64 {
    a << 1 ^ lower & (a >> 63).wrapping_neg()
}

/// Euclid's algorithm, one term of a quotient at a time.
pub(super) fn inverse(constants: &super::Constants, a: u64) -> Result<u64> {
    ensure(a != 0, Error::NotInvertible)?;
    if a == 1 {
        return Ok(1);
    }
    // The first step takes the leading term off f, which may not fit a word.
    let BinaryModulus { shift, lower, .. } = constants.binary;
    let gap = constants.degree as u32 - a.ilog2();
    let mut long = (lower ^ a << shift << gap) >> shift;
    let mut short = a;
    let mut of_long = 1u64 << gap;
    let mut of_short = 1;
    while long > 1 {
        if long.leading_zeros() > short.leading_zeros() {
            (long, short, of_long, of_short) = (short, long, of_short, of_long);
        }
        let gap = short.leading_zeros() - long.leading_zeros();
        long ^= short << gap;
        of_long ^= of_short << gap;
    }
    ensure(long == 1, Error::NotInvertible).map(|()| of_long)
}

/// One element at a time, with a shift for each bit of a factor. It is for a build for size without a carry-less instruction.
#[derive(Clone, Copy)]
pub(super) struct Bitwise<'a>(pub &'a super::Constants);

impl Arithmetic for Bitwise<'_> {
    const LANES: usize = 1;
    type Elements = u64;
    /// It is always reduced, and at the top of its word.
    type Sum = u64;

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R { kernel() }
        fn load<W: Word>(self, words: &[W]) -> u64 { coefficient(words, 0).widen() }
        fn splat<W: Word>(self, word: W) -> u64 { word.widen() }
        fn store<W: Word>(self, words: &mut [W], element: &u64) { words[0] = W::truncate(*element) }
        fn merge(self, old: &mut u64, _: Mode, value: &u64) { *old ^= value }
        fn empty_sum(self) -> u64 { 0 }
        fn reduce(self, sum: &mut u64) -> u64 { *sum >> self.0.binary.shift }
    }

    #[cfg_attr(zpx_small, inline(never))]
    fn add_product(self, sum: &mut u64, a: &u64, b: &u64) {
        let BinaryModulus { shift, lower, .. } = self.0.binary;
        let mut multiple = a << shift;
        let mut bits = *b;
        while bits != 0 {
            *sum ^= multiple & (bits & 1).wrapping_neg();
            multiple = times_t(multiple, lower);
            bits >>= 1;
        }
    }
}

/// `N` elements in the words of a carry-less vector, with Barrett's reduction.
#[derive(Clone, Copy)]
pub(super) struct Barrett<L, const N: usize> {
    lanes: L,
    constants: BinaryModulus,
}

impl<L: CarrylessLanes, const N: usize> Barrett<L, N> {
    #[inline(always)]
    pub fn new(lanes: L, constants: &super::Constants) -> Self {
        const { assert!(N == L::WORDS) };
        Self { lanes, constants: constants.binary }
    }

    /// Each pair is a polynomial of 128 terms. Its first word becomes the remainder modulo F.
    #[inline(always)]
    fn remainders(self, pairs: L::Vector) -> L::Vector {
        let lanes = self.lanes;
        let quotient = lanes.add(pairs, lanes.mul_second(pairs, lanes.splat([self.constants.reciprocal; 2])));
        lanes.add(pairs, lanes.mul_second(quotient, lanes.splat([self.constants.lower; 2])))
    }
}

impl<L: CarrylessLanes, const N: usize> Arithmetic for Barrett<L, N> {
    const LANES: usize = N;
    type Elements = L::Vector;
    /// The products in the even lanes, and those in the odd ones.
    type Sum = [L::Vector; 2];

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R { self.lanes.run(kernel) }
        fn load<W: Word>(self, words: &[W]) -> L::Vector { self.lanes.load(&first_words::<W, N>(words), 0) }
        fn splat<W: Word>(self, word: W) -> L::Vector { self.lanes.splat([word.widen(); 2]) }
        fn merge(self, old: &mut L::Vector, _: Mode, value: &L::Vector) { *old = self.lanes.add(*old, *value) }
        fn empty_sum(self) -> Self::Sum { [self.lanes.splat([0; 2]); 2] }

        fn store<W: Word>(self, words: &mut [W], elements: &L::Vector) {
            let mut lanes = [0; N];
            self.lanes.store(&mut lanes, *elements);
            store_words(words, &lanes);
        }

        fn add_product(self, [even, odd]: &mut Self::Sum, a: &L::Vector, b: &L::Vector) {
            let lanes = self.lanes;
            let raised = lanes.shift_left(*b, self.constants.shift);
            *even = lanes.add(*even, lanes.mul_first(*a, raised));
            *odd = lanes.add(*odd, lanes.mul_second(*a, raised));
        }

        fn reduce(self, [even, odd]: &mut Self::Sum) -> L::Vector {
            let remainders = self.lanes.firsts(self.remainders(*even), self.remainders(*odd));
            self.lanes.shift_right(remainders, self.constants.shift)
        }
    }
}
