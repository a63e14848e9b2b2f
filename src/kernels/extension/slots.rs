//! Kronecker's substitution. A polynomial over the field is one over its prime field, with a *slot* for each term. A slot has
//! room for the 2k − 1 digits of a product of two elements.

use super::Field;
use super::arithmetic::Arithmetic;
use super::binary::BinaryModulus;
use super::digit::Digit;
use super::digits::Digits;
use super::dispatch::{with_arithmetic, with_digits};
use crate::base::word::{Unsigned, Word};
use crate::kernels::Mode;
use crate::kernels::carryless::{WORD_TERMS, word_at};

/// This many terms of a packed product are taken apart at a time.
const UNPACKED: usize = 64;

/// For p = 2, a slot is a run of packed bits.
impl Field<'_> {
    pub fn slot_bits(&self) -> usize {
        2 * self.degree() - 1
    }

    /// `words` holds the slots of all the `terms`.
    pub(super) fn pack<W: Word>(&self, words: &mut [u64], terms: &[W]) {
        let slot_bits = self.slot_bits();
        words.fill(0);
        for (index, term) in terms.iter().enumerate() {
            let (place, shift) = (index * slot_bits / WORD_TERMS, index * slot_bits % WORD_TERMS);
            words[place] |= term.widen() << shift;
            if let Some(next) = words.get_mut(place + 1) {
                *next = term.widen() >> 1 >> (WORD_TERMS - 1 - shift);
            }
        }
    }

    /// Merges the elements that a product has in its slots from `start` into `out`. A slot is low + high·t^k.
    pub(super) fn unpack<W: Word>(&self, out: &mut [W], mode: Mode, words: &[u64], start: usize) {
        let (degree, slot_bits) = (self.degree(), self.slot_bits());
        let BinaryModulus { shift, lower, .. } = self.constants.binary;
        let mask = u64::MAX >> shift;
        let [mut lows, mut highs] = [[W::ZERO; UNPACKED]; 2];
        for (out, first) in out.chunks_mut(UNPACKED).zip((start..).step_by(UNPACKED)) {
            for (index, (low, high)) in lows.iter_mut().zip(&mut highs).take(out.len()).enumerate() {
                let bit = (first + index) * slot_bits;
                let bits = word_at(words, bit as isize);
                let above = if slot_bits <= WORD_TERMS {
                    bits >> degree
                } else {
                    word_at(words, (bit + degree) as isize)
                };
                *low = W::truncate(bits & mask);
                *high = W::truncate(above & mask >> 1);
            }
            self.add_multiple(&mut lows[..out.len()], Mode::Add, &highs, W::truncate(lower >> shift));
            self.merge(out, mode, Some(&lows));
        }
    }
}

/// For an odd p, a slot is a run of residues.
impl Field<'_> {
    /// It is a power of two, so that a transform wraps whole slots around.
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

fn spread<W: Word, D: Digit, const K: usize, const L: usize>(
    digits: Digits<'_, D, K, L>,
    slots: &mut [W],
    terms: &[W],
) {
    let slot_len = digits.field.slot_len();
    for (slots, terms) in slots.chunks_mut(L * slot_len).zip(terms.chunks(L)) {
        let planes = digits.load(terms);
        for (lane, slot) in (0..L).zip(slots.chunks_exact_mut(slot_len)) {
            slot.iter_mut()
                .zip(&planes[..digits.field.degree()])
                .for_each(|(digit, plane)| *digit = W::from(plane[lane].into()));
        }
    }
}

fn gather<W: Word, D: Digit, const K: usize, const L: usize>(
    digits: Digits<'_, D, K, L>,
    out: &mut [W],
    mode: Mode,
    slots: &[W],
) {
    let slot_len = digits.field.slot_len();
    let mut sum = digits.empty_sum();
    for (out, slots) in out.chunks_mut(L).zip(slots.chunks(L * slot_len)) {
        for (lane, slot) in (0..L).zip(slots.chunks_exact(slot_len)) {
            digits
                .used(&mut sum)
                .iter_mut()
                .zip(slot)
                .for_each(|(plane, digit)| plane[lane] = D::Sum::truncate(digit.widen()));
        }
        digits.merge_into(out, mode, &digits.reduce(&mut sum));
    }
}
