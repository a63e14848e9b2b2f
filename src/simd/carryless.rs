//! Lanes for polynomials modulo 2, a bit for each term, and their portable form.

use crate::base::word::Word;

/// The terms that are packed or unpacked at once.
pub(crate) const GROUP: usize = 16;

/// A vector is a run of 64-bit words, taken in pairs. A value of the type proves that the processor has its instructions.
pub(crate) trait CarrylessLanes: Copy {
    type Vector: Copy;
    const WORDS: usize;

    /// Calls `kernel` with the instructions enabled.
    fn run<R>(self, kernel: impl FnOnce() -> R) -> R;
    /// The words from `start`, which is even and above `-WORDS`. Those outside `words` are zero.
    fn load(self, words: &[u64], start: isize) -> Self::Vector;
    /// As many words as `words` has room for.
    fn store(self, words: &mut [u64], vector: Self::Vector);
    /// The same pair throughout.
    fn splat(self, pair: [u64; 2]) -> Self::Vector;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The sum of each pair's words, in its first.
    fn fold(self, a: Self::Vector) -> Self::Vector;
    /// For each pair, the product of the first words.
    fn mul_first(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul_second(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// `vector` moved up by a word, with the last of `before` under it.
    fn raise_word(self, before: Self::Vector, vector: Self::Vector) -> Self::Vector;
    fn raise_pair(self, before: Self::Vector, vector: Self::Vector) -> Self::Vector;
    /// The square of each word, in order.
    fn squares(self, a: Self::Vector) -> [Self::Vector; 2];
    /// Each term is 0 or 1.
    fn pack<W: Word>(self, terms: &[W; GROUP]) -> u16;
    fn unpack<W: Word>(self, bits: u16) -> [W; GROUP];
    /// The first word of each pair of `a`, beside that of the same pair of `b`.
    fn firsts(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn seconds(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Each word by itself, by fewer than 64 bits.
    fn shift_left(self, a: Self::Vector, bits: u64) -> Self::Vector;
    fn shift_right(self, a: Self::Vector, bits: u64) -> Self::Vector;
}

/// [`CarrylessLanes::load`] of one pair.
#[inline(always)]
pub(super) fn load_pair(words: &[u64], start: isize) -> [u64; 2] {
    match words.get(start as usize..).unwrap_or_default() {
        [first, second, ..] => [*first, *second],
        rest => [rest.first().copied().unwrap_or(0), 0],
    }
}

#[inline(always)]
pub(super) fn store_pair(words: &mut [u64], pair: [u64; 2]) {
    match words.first_chunk_mut() {
        Some(both) => *both = pair,
        None => words.fill(pair[0]),
    }
}

/// One pair, in integer arithmetic.
#[derive(Clone, Copy)]
pub(crate) struct PortablePair;

/// Every fifth bit. An integer product of two such words sums at most 13 bits at a place, so no carry reaches the next.
const FIFTHS: u128 = 0x2108_4210_8421_0842_1084_2108_4210_8421;

#[inline(always)]
fn mul_words(a: u64, b: u64) -> u128 {
    let part = |word: u64, class: usize| u128::from(word & (FIFTHS << class) as u64);
    let class_of_product = |class: usize| {
        let sum = (0..5).fold(0, |sum, first| sum ^ (part(a, first) * part(b, (class + 5 - first) % 5)));
        sum & FIFTHS << class
    };
    (0..5).fold(0, |product, class| product | class_of_product(class))
}

/// Moves bit i to 2i.
#[inline(always)]
fn spread(half: u32) -> u128 {
    let step = |bits: u64, width: u32| (bits | bits << width) & (u64::MAX / ((1 << width) + 1));
    [16, 8, 4, 2, 1].into_iter().fold(half.into(), step).into()
}

impl CarrylessLanes for PortablePair {
    type Vector = u128;
    const WORDS: usize = 2;

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R { kernel() }
        fn load(self, words: &[u64], start: isize) -> u128 { self.splat(load_pair(words, start)) }
        fn store(self, words: &mut [u64], vector: u128) { store_pair(words, [vector as u64, (vector >> 64) as u64]) }
        fn splat(self, [first, second]: [u64; 2]) -> u128 { u128::from(second) << 64 | u128::from(first) }
        fn add(self, a: u128, b: u128) -> u128 { a ^ b }
        fn fold(self, a: u128) -> u128 { a ^ a >> 64 }
        fn mul_first(self, a: u128, b: u128) -> u128 { mul_words(a as u64, b as u64) }
        fn mul_second(self, a: u128, b: u128) -> u128 { self.mul_first(a >> 64, b >> 64) }
        fn raise_word(self, before: u128, vector: u128) -> u128 { vector << 64 | before >> 64 }
        fn raise_pair(self, before: u128, _: u128) -> u128 { before }
        fn firsts(self, a: u128, b: u128) -> u128 { self.splat([a as u64, b as u64]) }
        fn seconds(self, a: u128, b: u128) -> u128 { self.firsts(a >> 64, b >> 64) }
        fn shift_left(self, a: u128, bits: u64) -> u128 { self.splat([(a as u64) << bits, ((a >> 64) as u64) << bits]) }
        fn shift_right(self, a: u128, bits: u64) -> u128 { self.splat([a as u64 >> bits, (a >> 64) as u64 >> bits]) }

        fn squares(self, a: u128) -> [u128; 2] {
            [a, a >> 64].map(|word| spread((word >> 32) as u32) << 64 | spread(word as u32))
        }

        fn pack<W: Word>(self, terms: &[W; GROUP]) -> u16 {
            terms.iter().enumerate().fold(0, |bits, (index, term)| bits | (term.widen() as u16) << index)
        }

        fn unpack<W: Word>(self, bits: u16) -> [W; GROUP] {
            core::array::from_fn(|index| W::from(u32::from(bits & 1 << index != 0)))
        }
    }
}
