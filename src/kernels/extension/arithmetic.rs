//! What the loops need of a field's arithmetic.

use crate::base::FOR_SPEED;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::simd::HAS_VECTORS;

/// No arithmetic has more lanes.
pub(super) const MOST_LANES: usize = if FOR_SPEED || HAS_VECTORS { 16 } else { 1 };
/// A sum has room for this many products.
pub(super) const MOST_PRODUCTS: usize = 1 << 12;

/// Arithmetic on `LANES` elements at once.
pub(super) trait Arithmetic: Copy {
    const LANES: usize;
    /// One element in each lane, in the form in which it is multiplied.
    type Elements;
    /// A sum of products that is not reduced yet.
    type Sum;

    /// Calls `kernel` with the instructions of the lanes enabled, if they are needed there.
    fn run<R>(self, kernel: impl FnOnce() -> R) -> R;
    /// The first `LANES` words, and zeros where there are fewer.
    fn load<W: Word>(self, words: &[W]) -> Self::Elements;
    /// The same element in every lane.
    fn splat<W: Word>(self, word: W) -> Self::Elements;
    /// As many as `words` has room for.
    fn store<W: Word>(self, words: &mut [W], elements: &Self::Elements);
    /// Merges `value` into `old`, which is zero in the modes that do not read it.
    fn merge(self, old: &mut Self::Elements, mode: Mode, value: &Self::Elements);
    fn empty_sum(self) -> Self::Sum;
    fn add_product(self, sum: &mut Self::Sum, a: &Self::Elements, b: &Self::Elements);
    fn reduce(self, sum: &mut Self::Sum) -> Self::Elements;

    #[inline(always)]
    fn mul(self, a: &Self::Elements, b: &Self::Elements) -> Self::Elements {
        let mut sum = self.empty_sum();
        self.add_product(&mut sum, a, b);
        self.reduce(&mut sum)
    }

    /// Adds the products of up to `LANES` `terms` with parts of a `row` of twice as many words. Term i multiplies those from
    /// `LANES` − i.
    #[inline(always)]
    fn add_tile<W: Word>(self, sum: &mut Self::Sum, row: &[W], terms: &[W]) {
        for (index, &term) in (0..Self::LANES).zip(terms) {
            self.add_product(sum, &self.load(&row[Self::LANES - index..][..Self::LANES]), &self.splat(term));
        }
    }

    /// Merges `value` into the first `LANES` words of `out`.
    #[inline(always)]
    fn merge_into<W: Word>(self, out: &mut [W], mode: Mode, value: &Self::Elements) {
        if mode == Mode::Set {
            return self.store(out, value);
        }
        let mut old = self.load(if mode.reads() { out } else { &[] });
        self.merge(&mut old, mode, value);
        self.store(out, &old);
    }
}

/// The first `N` words, and zeros where there are fewer.
#[inline(always)]
pub(super) fn first_words<W: Word, const N: usize>(words: &[W]) -> [u64; N] {
    let mut lanes = [0; N];
    match words.first_chunk::<N>() {
        Some(whole) => lanes = whole.map(W::widen),
        None => lanes.iter_mut().zip(words).for_each(|(lane, word)| *lane = word.widen()),
    }
    lanes
}

/// As many of the `lanes` as `words` has room for.
#[inline(always)]
pub(super) fn store_words<W: Word, const N: usize>(words: &mut [W], lanes: &[u64; N]) {
    match words.first_chunk_mut::<N>() {
        Some(whole) => *whole = lanes.map(W::truncate),
        None => words.iter_mut().zip(lanes).for_each(|(word, &lane)| *word = W::truncate(lane)),
    }
}
