//! Division by blocks of words: by Barrett's method, or by shifts for a divisor of few terms. Start with [`Reducer`].

use super::{ARRAYS, Binary, copied, longest_fitting, suits, terms_of, terms_within, words_for};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::carryless::{WORD_TERMS, word_at};
use crate::ring::room::Room;

/// A divisor with up to this many terms under its leading one, all a word or more below it, reduces by shifts.
const SPARSE_TERMS: usize = 4;
/// A long dividend comes in this many terms at a time, or as many as the divisor has.
const SPAN: usize = 2048;

/// Whether a division is best packed, and fits.
#[inline(always)]
pub(crate) fn serves_division<W: Word>(room: Room<'_, W>, quotient_len: usize, divisor_len: usize) -> bool {
    suits(room.ring, divisor_len.max(quotient_len.min(SPAN))) && divisor_len <= longest_fitting(room, ARRAYS)
}

/// The terms of the dividend that are taken at a time: fewer than `SPAN`, if the scratch holds only arrays of fewer.
fn division_span(quotient_len: usize, divisor_len: usize, scratch: &Scratch<'_>) -> usize {
    let fitting = terms_within(scratch.bytes_left() / size_of::<u64>() / ARRAYS);
    divisor_len.max(quotient_len.min(SPAN).min(fitting))
}

/// A divisor f, as F = f·x^`shift`, whose degree is a whole number of words. A remainder modulo F is a *residue*: it
/// stands for one modulo f, and needs no shifts.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reducer<'a> {
    /// F without its leading term.
    lower: &'a [u64],
    shift: usize,
    /// The most words of the quotient that one step finds.
    block: usize,
    /// The first `block` words after the point of F's leading term over F. None for a divisor of few terms.
    reciprocal: Option<&'a [u64]>,
    /// The degrees in `lower` of such a divisor, then `u32::MAX`.
    degrees: [u32; SPARSE_TERMS],
}

impl Reducer<'_> {
    /// The words of a residue.
    pub(super) fn width(&self) -> usize {
        self.lower.len()
    }

    /// Whether it reduces by shifts.
    pub(super) fn is_sparse(&self) -> bool {
        self.reciprocal.is_none()
    }
}

/// The degrees of the terms, if they are few.
fn few_degrees(poly: &[u64]) -> Option<[u32; SPARSE_TERMS]> {
    let mut degrees = [u32::MAX; SPARSE_TERMS];
    let mut slots = degrees.iter_mut();
    for (mut word, start) in poly.iter().copied().zip((0..).step_by(WORD_TERMS)) {
        while word != 0 {
            *slots.next()? = start + word.trailing_zeros();
            word &= word - 1;
        }
    }
    Some(degrees)
}

impl Binary<'_> {
    /// For many divisions by `f`, which is trimmed and not zero.
    pub fn prepare<'s, W: Word>(&self, f: &[W], scratch: &mut Scratch<'s>) -> Result<Reducer<'s>> {
        let f = self.packed(f, scratch)?;
        self.reducer(f, f.len(), scratch)
    }

    /// Writes ⌊x^(degree + len − 1)/f⌋ in `len` words, from what [`Self::prepare`] found. `len` is at most the number of terms
    /// in the words of f. It returns false for a divisor of few terms, which has no reciprocal.
    pub fn unpack_reciprocal<W: Word>(&self, out: &mut [W], by: &Reducer<'_>) -> bool {
        let (Some(reciprocal), [lower @ .., leading]) = (by.reciprocal, out) else { return false };
        *leading = W::ONE;
        self.kernels.unpack(lower, Mode::Set, reciprocal, WORD_TERMS * reciprocal.len() - lower.len());
        true
    }

    /// For quotients of about `block` words. `f` is not zero.
    pub(super) fn reducer<'s>(
        &self,
        f: &[u64],
        block: usize,
        scratch: &mut Scratch<'s>,
    ) -> Result<Reducer<'s>> {
        let degree = terms_of(f) - 1;
        let lower = copied(&[], words_for(degree.max(1)), scratch)?;
        let shift = WORD_TERMS * lower.len() - degree;
        self.kernels.add_shifted(lower, f, shift);
        if let (Some(degrees), Some(0)) = (few_degrees(lower), lower.last()) {
            let block = lower.len() - trim(lower).len();
            return Ok(Reducer { lower, shift, block, reciprocal: None, degrees });
        }
        let reciprocal = scratch.take_packed(block)?;
        self.reciprocal(reciprocal, lower, scratch)?;
        Ok(Reducer { lower, shift, block, reciprocal: Some(reciprocal), degrees: [u32::MAX; SPARSE_TERMS] })
    }

    /// With the words of each array after the point, 1 + `out` = 1/(1 + `lower`). Newton's step takes it to
    /// (1 + `lower`)(1 + `out`²).
    fn reciprocal(&self, out: &mut [u64], lower: &[u64], scratch: &mut Scratch<'_>) -> Result<()> {
        let len = out.len();
        let lower = &lower[lower.len().saturating_sub(len)..];
        if let ([reciprocal], &[top]) = (&mut *out, lower) {
            // Long division, where each term of the quotient stays in its place.
            let step =
                |rest: u64, degree: usize| rest ^ ((top >> (WORD_TERMS - degree)) * (rest >> degree & 1));
            *reciprocal = (1..WORD_TERMS).rfold(top, step);
            return Ok(());
        }
        let known = &mut out[len / 2..];
        self.reciprocal(known, lower, scratch)?;
        let scratch = &mut scratch.nested();
        let square = scratch.take_packed(2 * known.len())?;
        self.kernels.square(square, known);
        let square = &square[len % 2..];
        let product = scratch.take_packed(len + lower.len())?;
        self.mul(product, square, lower, scratch)?;
        out.copy_from_slice(square);
        self.kernels.add(out, &product[lower.len()..]);
        self.kernels.add(&mut out[len - lower.len()..], lower);
        Ok(())
    }

    /// Leaves the residue of `data` in its first words, and the quotient by F in the others.
    pub(super) fn reduce(&self, by: &Reducer<'_>, data: &mut [u64], scratch: &mut Scratch<'_>) -> Result<()> {
        let mut end = data.len();
        while end > by.width() {
            let len = by.block.min(end - by.width());
            let (rest, digits) = data[end - len - by.width()..end].split_at_mut(by.width());
            if let Some(reciprocal) = by.reciprocal {
                let scratch = &mut scratch.nested();
                let product = scratch.take_packed(2 * len)?;
                self.mul(product, digits, &reciprocal[by.block - len..], scratch)?;
                self.kernels.add(digits, &product[len..]);
                self.add_product(rest, digits, by.lower, scratch)?;
            }
            for &degree in by.degrees.iter().take_while(|&&degree| degree != u32::MAX) {
                self.kernels.add_shifted(rest, digits, degree as usize);
            }
            end -= len;
        }
        self.poll(data.len(), scratch)
    }

    /// The quotient and the remainder by f itself, trimmed.
    pub(super) fn divide<'s>(
        &self,
        a: &[u64],
        by: &Reducer<'_>,
        scratch: &mut Scratch<'s>,
    ) -> Result<[&'s [u64]; 2]> {
        let data = copied(&[], words_for(terms_of(a) + by.shift).max(by.width()), scratch)?;
        self.kernels.add_shifted(data, a, by.shift);
        self.reduce(by, data, scratch)?;
        let (rest, quotient) = data.split_at_mut(by.width());
        for index in 0..rest.len() {
            rest[index] = word_at(rest, (WORD_TERMS * index + by.shift) as isize);
        }
        Ok([trim(quotient), trim(rest)])
    }

    /// For one division of this many terms. Two blocks halve the reciprocal.
    pub(super) fn reducer_for<'s>(
        &self,
        terms: usize,
        f: &[u64],
        scratch: &mut Scratch<'s>,
    ) -> Result<Reducer<'s>> {
        let quotient_len = (terms + 1).saturating_sub(terms_of(f)).max(1);
        let block = quotient_len.div_ceil(2).min(division_span(quotient_len, terms_of(f), scratch));
        self.reducer(f, words_for(block), scratch)
    }

    /// Either output may be empty. `b` has at least two terms, and `a` no fewer. `prepared` is that of `b`.
    pub fn divrem<W: Word>(
        &self,
        [quotient, remainder]: [&mut [W]; 2],
        [a, b]: [&[W]; 2],
        prepared: Option<Reducer<'_>>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let scratch = &mut scratch.nested();
        let quotient_len = a.len() + 1 - b.len();
        let span = words_for(division_span(quotient_len, b.len(), scratch));
        let by = match prepared {
            Some(reducer) => reducer,
            None => self.reducer_for(a.len(), self.packed(b, scratch)?, scratch)?,
        };
        let quotient = zero_past(quotient, quotient_len);
        // The words of a·x^shift from `first` on.
        let pack_from = |words: &mut [u64], first: usize| match (WORD_TERMS * first).checked_sub(by.shift) {
            Some(start) => self.kernels.pack(words, clip(a, start, a.len()), 0),
            None => self.kernels.pack(words, a, by.shift),
        };
        let data = scratch.take_packed(by.width() + span)?;
        let mut end = words_for(quotient_len);
        pack_from(&mut data[..by.width()], end);
        while end > 0 {
            let len = span.min(end);
            end -= len;
            let data = &mut data[..by.width() + len];
            data.copy_within(..by.width(), len);
            pack_from(&mut data[..len], end);
            self.reduce(&by, data, scratch)?;
            let stop = quotient.len().min(WORD_TERMS * (end + len));
            self.unpack(quotient.get_mut(WORD_TERMS * end..stop).unwrap_or_default(), &data[by.width()..]);
        }
        self.kernels.unpack(remainder, Mode::Set, &data[..by.width()], by.shift);
        Ok(())
    }
}
