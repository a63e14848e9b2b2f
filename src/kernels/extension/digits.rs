//! GF(p^k) for an odd p, which is then below 2^32. Elements are taken apart into their k digits, and multiplied as polynomials.

use super::arithmetic::{Arithmetic, MOST_PRODUCTS, first_words, store_words, with_arithmetic, with_digits};
use super::planes::{Plane, Sums};
use super::{Field, MAX_DIGITS};
use crate::base::error::{Error, Result};
use crate::base::slices::trim;
use crate::base::word::{Unsigned, Word};
use crate::kernels::Mode;
use crate::modular::Modulus;

/// Up to this prime, 64 bits hold a sum of `MOST_PRODUCTS` products of elements, and what its reduction adds.
const LAZY_PRIME: u32 = (u64::MAX / (2 * MOST_PRODUCTS * MAX_DIGITS) as u64).isqrt() as u32;

#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Constants {
    /// The highest power of p below 2^32, and ⌊2^64/that⌋.
    group: u64,
    group_ratio: u64,
    /// Its exponent.
    pub group_len: u32,
    pub prime: u32,
    /// ⌊2^32/p⌋
    ratio: u32,
    /// 2^32 modulo p, and ⌊that·2^32/p⌋.
    radix: u32,
    radix_ratio: u32,
    term_count: u32,
    /// The degree and the negated coefficient of each non-zero term of f below its leading one.
    terms: [[u32; 2]; MAX_DIGITS],
}

impl Constants {
    pub const NONE: Self = Self {
        group: 0,
        group_ratio: 0,
        group_len: 0,
        prime: 0,
        ratio: 0,
        radix: 0,
        radix_ratio: 0,
        term_count: 0,
        terms: [[0; 2]; MAX_DIGITS],
    };

    /// From the terms of f below its leading one.
    pub fn new<W: Word>(prime: u64, lower: &[W]) -> Self {
        let group_len = u32::MAX.ilog(prime as u32);
        let group = prime.pow(group_len);
        let radix = (1 << 32) % prime;
        let mut constants = Self {
            group,
            group_ratio: u64::MAX / group,
            group_len,
            prime: prime as u32,
            ratio: u32::MAX / prime as u32,
            radix: radix as u32,
            radix_ratio: ((radix << 32) / prime) as u32,
            ..Self::NONE
        };
        for (degree, term) in (0..).zip(lower).filter(|(_, term)| **term != W::ZERO) {
            constants.terms[constants.term_count as usize] = [degree, (prime - term.widen()) as u32];
            constants.term_count += 1;
        }
        constants
    }

    inline_always! {
        pub fn negated_terms(&self) -> &[[u32; 2]] {
            &self.terms[..self.term_count as usize]
        }

        pub fn reduces_each_product(&self) -> bool {
            self.prime > LAZY_PRIME
        }

        /// The quotient and the remainder. Each estimate here is too small by at most 1.
        pub fn divide_by_group(&self, word: u64) -> (u64, u32) {
            let estimate = u64::high(word.mul_double(self.group_ratio));
            let rest = word - estimate * self.group;
            let is_short = rest >= self.group;
            (estimate + u64::from(is_short), if is_short { rest - self.group } else { rest } as u32)
        }

        /// The same by p.
        pub fn divide(&self, word: u32) -> (u32, u32) {
            let estimate = u32::high(word.mul_double(self.ratio));
            let rest = word - estimate * self.prime;
            (estimate + u32::from(rest >= self.prime), rest.min(rest.wrapping_sub(self.prime)))
        }

        /// Shoup's product takes each half of a sum below 2p.
        pub fn residues<const L: usize>(&self, sums: &Sums<L>) -> Plane<L> {
            let times = |half: u64, factor: u32| (half & u64::from(u32::MAX)) * u64::from(factor);
            let prime = i64::from(self.prime);
            let mut residues = [0; L];
            for (residue, &sum) in residues.iter_mut().zip(sums) {
                let low = times(sum, 1) - times(times(sum, self.ratio) >> 32, self.prime);
                let high = times(sum >> 32, self.radix) - times(times(sum >> 32, self.radix_ratio) >> 32, self.prime);
                let total = (low + high) as i64;
                let total = if total >= 2 * prime { total - 2 * prime } else { total };
                *residue = if total >= prime { total - prime } else { total } as u32;
            }
            residues
        }
    }
}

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
pub(super) struct Digits<'a, const K: usize, const L: usize>(pub &'a Field<'a>);

impl<const K: usize, const L: usize> Digits<'_, K, L> {
    /// The planes that are in use, of a product.
    #[inline(always)]
    fn used(self, sum: &mut [[Sums<L>; K]; 2]) -> &mut [Sums<L>] {
        &mut sum.as_flattened_mut()[..2 * self.0.degree() - 1]
    }
}

impl<const K: usize, const L: usize> Arithmetic for Digits<'_, K, L> {
    const LANES: usize = L;
    type Elements = [Plane<L>; K];
    type Sum = [[Sums<L>; K]; 2];

    /// Each loop over planes enables the instructions itself. This keeps each kernel's planes in a frame of their own.
    #[inline(never)]
    fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        kernel()
    }

    inline_always! {
        fn load<W: Word>(self, words: &[W]) -> Self::Elements {
            let mut planes = [[0; L]; K];
            self.0.split(&mut planes[..self.0.degree()], &first_words(words));
            planes
        }

        fn splat<W: Word>(self, word: W) -> Self::Elements {
            self.load(&[word; L])
        }

        fn store<W: Word>(self, words: &mut [W], elements: &Self::Elements) {
            store_words(words, &self.0.join(&elements[..self.0.degree()]));
        }

        fn merge(self, old: &mut Self::Elements, mode: Mode, value: &Self::Elements) {
            self.0.merge_digits(old[..self.0.degree()].as_flattened_mut(), mode, value.as_flattened());
        }

        fn empty_sum(self) -> Self::Sum {
            [[[0; L]; K]; 2]
        }

        fn add_product(self, sum: &mut Self::Sum, a: &Self::Elements, b: &Self::Elements) {
            self.0.add_products(self.used(sum), &a[..self.0.degree()], &b[..self.0.degree()]);
        }

        fn reduce(self, sum: &mut Self::Sum) -> Self::Elements {
            let mut planes = [[0; L]; K];
            self.0.reduce_sums(&mut planes[..self.0.degree()], self.used(sum));
            planes
        }
    }
}

/// Kronecker's substitution: a polynomial over the field is one modulo p, with a *slot* of residues for each term.
impl Field<'_> {
    /// It holds a product's 2k − 1 digits, and is a power of two, so that a transform wraps whole slots around.
    pub fn slot_len(&self) -> usize {
        slot_len(self.degree())
    }

    /// Writes a slot for each of the `terms`.
    pub(super) fn spread<W: Word>(&self, slots: &mut [W], terms: &[W]) {
        slots.fill(W::ZERO);
        with_digits!(self, |digits| spread(digits, slots, terms));
    }

    /// Merges the elements that a product has in its `slots` into `out`.
    pub(super) fn gather<W: Word>(&self, out: &mut [W], mode: Mode, slots: &[W]) {
        with_digits!(self, |digits| gather(digits, out, mode, slots));
    }
}

pub(crate) fn slot_len(degree: usize) -> usize {
    (2 * degree - 1).next_power_of_two()
}

fn spread<W: Word, const K: usize, const L: usize>(digits: Digits<'_, K, L>, slots: &mut [W], terms: &[W]) {
    let slot_len = digits.0.slot_len();
    for (slots, terms) in slots.chunks_mut(L * slot_len).zip(terms.chunks(L)) {
        let planes = digits.load(terms);
        for (lane, slot) in (0..L).zip(slots.chunks_exact_mut(slot_len)) {
            slot.iter_mut()
                .zip(&planes[..digits.0.degree()])
                .for_each(|(digit, plane)| *digit = plane[lane].into());
        }
    }
}

fn gather<W: Word, const K: usize, const L: usize>(
    digits: Digits<'_, K, L>,
    out: &mut [W],
    mode: Mode,
    slots: &[W],
) {
    let slot_len = digits.0.slot_len();
    let mut sum = digits.empty_sum();
    for (out, slots) in out.chunks_mut(L).zip(slots.chunks(L * slot_len)) {
        for (lane, slot) in (0..L).zip(slots.chunks_exact(slot_len)) {
            digits.used(&mut sum).iter_mut().zip(slot).for_each(|(plane, digit)| plane[lane] = digit.widen());
        }
        digits.merge_into(out, mode, &digits.reduce(&mut sum));
    }
}
