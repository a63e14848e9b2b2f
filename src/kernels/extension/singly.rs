//! The arithmetic of rows in the smallest build. It calls the field's functions on single elements, so each loop is compiled
//! once for both kinds of field.

use core::marker::PhantomData;

use super::Field;
use super::arithmetic::Arithmetic;
use crate::base::slices::coefficient;
use crate::base::word::Word;
use crate::kernels::Mode;

/// `V` is the ring's word.
#[derive(Clone, Copy)]
pub(super) struct Singly<'a, V> {
    field: &'a Field<'a>,
    word: PhantomData<V>,
}

impl<'a, V> Singly<'a, V> {
    #[inline(always)]
    pub fn new(field: &'a Field<'a>) -> Self {
        Self { field, word: PhantomData }
    }
}

impl<V: Word> Arithmetic for Singly<'_, V> {
    const LANES: usize = 1;
    type Elements = V;
    /// It is always reduced.
    type Sum = V;

    inline_always! {
        fn run<R>(self, kernel: impl FnOnce() -> R) -> R { kernel() }
        fn load<W: Word>(self, words: &[W]) -> V { self.splat(coefficient(words, 0)) }
        fn splat<W: Word>(self, word: W) -> V { V::truncate(word.widen()) }
        fn store<W: Word>(self, words: &mut [W], element: &V) { words[0] = W::truncate(element.widen()) }
        fn merge(self, old: &mut V, mode: Mode, value: &V) { *old = self.field.combine(*old, mode, *value) }
        fn empty_sum(self) -> V { V::ZERO }
        fn add_product(self, sum: &mut V, a: &V, b: &V) { self.merge(sum, Mode::Add, &self.mul(a, b)) }
        fn reduce(self, sum: &mut V) -> V { *sum }
        fn mul(self, a: &V, b: &V) -> V { self.field.product(*a, *b) }
    }
}
