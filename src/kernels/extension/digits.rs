//! GF(p^k) for an odd p. Elements are taken apart into their k digits, and multiplied as polynomials.

use core::marker::PhantomData;

use super::arithmetic::{Arithmetic, first_words, store_words};
use super::digit::Digit;
use super::{Field, MAX_DIGITS};
use crate::base::error::{Error, Result};
use crate::base::slices::trim;
use crate::base::word::{Unsigned, Word};
use crate::kernels::Mode;
use crate::modular::Modulus;

/// Euclid's algorithm on the digits, one term of a quotient at a time. Each row is a remainder, then its cofactor.
pub(super) fn inverse(field: &super::Constants, a: u64) -> Result<u64> {
    let constants = &field.digits;
    let degree = field.degree as usize;
    let modulus = Modulus::new(constants.prime);
    let [mut long, mut short] = [[[0; MAX_DIGITS + 1]; 2]; 2];
    let [mut long, mut short] = [&mut long, &mut short];
    long[0][degree] = 1;
    for &[place, weight] in constants.negated_terms() {
        long[0][place as usize] = modulus.neg(weight);
    }
    short[1][0] = 1;
    let mut rest = a;
    for digit in &mut short[0][..degree] {
        *digit = (rest % field.prime) as u32;
        rest /= field.prime;
    }
    let mut long_len = degree + 1;
    loop {
        let len = trim(&short[0][..long_len]).len();
        let scale = modulus.inverse(short[0][len.checked_sub(1).ok_or(Error::NotInvertible)?])?;
        let cofactor_len = degree + 2 - long_len;
        if len == 1 {
            let digits = short[1][..cofactor_len].iter().map(|&digit| modulus.mul(digit, scale));
            return Ok(digits.rfold(0, |word, digit| word * field.prime + u64::from(digit)));
        }
        for shift in (0..=long_len - len).rev() {
            let factor = modulus.mul(long[0][shift + len - 1], scale);
            for (row, count) in [len, cofactor_len].into_iter().enumerate() {
                for (digit, &taken) in long[row][shift..].iter_mut().zip(&short[row][..count]) {
                    *digit = modulus.sub(*digit, modulus.mul(factor, taken));
                }
            }
        }
        (long, short, long_len) = (short, long, len);
    }
}

/// `L` elements of up to `K` digits, as planes.
#[derive(Clone, Copy)]
pub(super) struct Digits<'a, D, const K: usize, const L: usize> {
    pub field: &'a Field<'a>,
    digit: PhantomData<D>,
}

impl<'a, D: Digit, const K: usize, const L: usize> Digits<'a, D, K, L> {
    inline_always! {
        pub fn new(field: &'a Field<'a>) -> Self {
            Self { field, digit: PhantomData }
        }

        /// The planes that are in use, of a product.
        pub fn used(self, sum: &mut [[[D::Sum; L]; K]; 2]) -> &mut [[D::Sum; L]] {
            &mut sum.as_flattened_mut()[..2 * self.field.degree() - 1]
        }
    }
}

impl<D: Digit, const K: usize, const L: usize> Arithmetic for Digits<'_, D, K, L> {
    const LANES: usize = L;
    type Elements = [[D; L]; K];
    type Sum = [[[D::Sum; L]; K]; 2];

    /// Each loop over planes enables the instructions itself. This keeps each kernel's planes in a frame of their own.
    #[inline(never)]
    fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }

    inline_always! {
        fn load<W: Word>(self, words: &[W]) -> Self::Elements {
            let mut planes = [[D::default(); L]; K];
            self.field.split(planes[..self.field.degree()].as_chunks_mut::<1>().0, 0, &first_words(words));
            planes
        }

        fn splat<W: Word>(self, word: W) -> Self::Elements {
            self.load(&[word; L])
        }

        fn store<W: Word>(self, words: &mut [W], elements: &Self::Elements) {
            store_words(words, &self.field.join(&elements[..self.field.degree()]));
        }

        fn merge(self, old: &mut Self::Elements, mode: Mode, value: &Self::Elements) {
            self.field.merge_planes(&mut old[..self.field.degree()], mode, value);
        }

        fn empty_sum(self) -> Self::Sum {
            [[[D::Sum::ZERO; L]; K]; 2]
        }

        fn add_product(self, sum: &mut Self::Sum, a: &Self::Elements, b: &Self::Elements) {
            let degree = self.field.degree();
            self.field.add_products(self.used(sum), &a[..degree], &b[..degree]);
        }

        fn reduce(self, sum: &mut Self::Sum) -> Self::Elements {
            let mut planes = [[D::default(); L]; K];
            self.field.reduce_sums(&mut planes[..self.field.degree()], self.used(sum));
            planes
        }

        /// Each word is taken apart only once.
        fn add_tile<W: Word>(self, sum: &mut Self::Sum, row: &[W], terms: &[W]) {
            let degree = self.field.degree();
            let planes = &mut [[[D::default(); L]; 2]; K][..degree];
            for (place, words) in row.chunks(L).enumerate() {
                self.field.split(planes, place, &first_words(words));
            }
            self.field.add_tile(self.used(sum), planes, &self.load(terms)[..degree], terms.len());
        }
    }
}
