//! Euclid's algorithm a word at a time, as in Lehmer's method, under a half-gcd. Start with [`Binary::advance`].
//!
//! Both rest on one fact: the top 2k + 1 terms of a pair decide the quotients for as long as the divisor has lost at most k.

use super::{Binary, copied, terms_of, words_for};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::carryless::{WORD_TERMS, word_at};

/// A half-gcd pays once its matrix has this many times the words of a schoolbook product.
const HALF_GCD_RATIO: usize = 3;

/// Two successive remainders, or their cofactors of one input. Each array has room for all that it will hold.
struct Pair<'a> {
    polys: [&'a mut [u64]; 2],
    /// Both are zero from this word on.
    len: usize,
}

impl<'a> Pair<'a> {
    /// The first is the longer.
    fn of([a, b]: [&[u64]; 2], scratch: &mut Scratch<'a>) -> Result<Self> {
        Ok(Self { polys: [copied(a, a.len(), scratch)?, copied(b, a.len(), scratch)?], len: a.len() })
    }

    /// A pair, and then the identity's columns, with room to lose this many degrees.
    #[inline(never)]
    fn with_cofactors(pair: [&[u64]; 2], loss: usize, scratch: &mut Scratch<'a>) -> Result<[Self; 3]> {
        let mut entry = |constant: u64| copied(&[constant], words_for(loss + 1), scratch);
        let columns = [[entry(1)?, entry(0)?], [entry(0)?, entry(1)?]];
        let [first, second] = columns.map(|polys| Self { polys, len: 1 });
        Ok([Self::of(pair, scratch)?, first, second])
    }

    fn get(&self, index: usize) -> &[u64] {
        trim(&self.polys[index][..self.len])
    }

    /// Both, for a `change` that makes them at most `growth` words longer.
    fn update(&mut self, growth: usize, change: impl FnOnce([&mut [u64]; 2]) -> Result<()>) -> Result<()> {
        self.len = (self.len + growth).min(self.polys[0].len());
        change(self.polys.each_mut().map(|poly| &mut poly[..self.len]))?;
        self.len = self.get(0).len().max(self.get(1).len());
        Ok(())
    }
}

impl Binary<'_> {
    /// Takes Euclid's steps on the first of `pairs` until its second has at most `stop` terms, and the same on the others.
    /// The steps are not inlined, to keep the recursion's frames small.
    fn advance(&self, pairs: &mut [Pair<'_>], stop: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        let half = terms_of(pairs[0].get(0)).saturating_sub(stop) / 2 + WORD_TERMS;
        loop {
            let [long, short] = [0, 1].map(|index| terms_of(pairs[0].get(index)));
            if short <= stop {
                return Ok(());
            }
            let scratch = &mut scratch.nested();
            let leap = half.min(long / 3).min(long - stop);
            if leap >= HALF_GCD_RATIO * WORD_TERMS * self.limits.schoolbook_words && long - short < leap {
                self.half_gcd_step(pairs, (long - 2 * leap - 1) / WORD_TERMS, stop, scratch)?;
            } else if long - short < WORD_TERMS {
                self.word_step(pairs, long, stop, scratch)?;
            } else {
                self.division_step(pairs, scratch)?;
            }
        }
    }

    /// All the steps that the top two words decide. The first remainder has `long` terms.
    #[inline(never)]
    fn word_step(
        &self,
        pairs: &mut [Pair<'_>],
        long: usize,
        stop: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let start = long as isize - WORD_TERMS as isize;
        let top = |poly: &[u64]| {
            u128::from(word_at(poly, start)) << WORD_TERMS
                | u128::from(word_at(poly, start - WORD_TERMS as isize))
        };
        let bound = 1 << (stop as isize - start).max(0);
        let matrix = self.kernels.euclid([top(pairs[0].polys[0]), top(pairs[0].polys[1])], bound);
        for pair in pairs {
            pair.update(1, |polys| {
                self.kernels.mul_matrix(polys, matrix);
                Ok(())
            })?;
            self.poll(4 * pair.len, scratch)?;
        }
        Ok(())
    }

    /// All the steps that the words from `skipped` on decide.
    fn half_gcd_step(
        &self,
        pairs: &mut [Pair<'_>],
        skipped: usize,
        stop: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let tops = [0, 1].map(|index| &pairs[0].get(index)[skipped..]);
        let terms = terms_of(tops[0]);
        let stop = stop.saturating_sub(WORD_TERMS * skipped).max(terms / 2);
        let mut inner = Pair::with_cofactors(tops, terms - stop, scratch)?;
        self.advance(&mut inner, stop, scratch)?;
        let [_, columns @ ..] = &inner;
        self.apply_matrix(pairs, columns, scratch)
    }

    #[inline(never)]
    fn apply_matrix(
        &self,
        pairs: &mut [Pair<'_>],
        columns: &[Pair<'_>; 2],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        for pair in pairs {
            let scratch = &mut scratch.nested();
            let old = [&*copied(pair.get(0), pair.len, scratch)?, copied(pair.get(1), pair.len, scratch)?];
            pair.update(columns[0].len.max(columns[1].len), |polys| {
                for (row, poly) in polys.into_iter().enumerate() {
                    poly.fill(0);
                    self.add_product(poly, trim(old[0]), columns[0].get(row), scratch)?;
                    self.add_product(poly, trim(old[1]), columns[1].get(row), scratch)?;
                }
                Ok(())
            })?;
        }
        Ok(())
    }

    /// One step, with a long quotient.
    #[inline(never)]
    fn division_step(&self, pairs: &mut [Pair<'_>], scratch: &mut Scratch<'_>) -> Result<()> {
        let [a, b] = [0, 1].map(|index| pairs[0].get(index));
        let [quotient, rest] = self.divide(a, &self.reducer_for(terms_of(a), b, scratch)?, scratch)?;
        for (index, pair) in pairs.iter_mut().enumerate() {
            pair.update(quotient.len(), |[first, second]| match index {
                0 => {
                    copy_padded(first, rest);
                    Ok(())
                }
                _ => self.add_product(first, quotient, trim(second), scratch),
            })?;
            pair.polys.swap(0, 1);
        }
        Ok(())
    }

    /// The result is trimmed.
    pub(super) fn packed_gcd<'s>(
        &self,
        a: &[u64],
        b: &[u64],
        scratch: &mut Scratch<'s>,
    ) -> Result<&'s [u64]> {
        let mut pairs =
            [Pair::of(if terms_of(a) < terms_of(b) { [b, a] } else { [a, b] }.map(trim), scratch)?];
        self.advance(&mut pairs, 0, scratch)?;
        let [Pair { polys: [gcd, _], len }] = pairs;
        Ok(&gcd[..len])
    }

    /// Writes the gcd, and returns its length.
    pub fn gcd<W: Word>(&self, out: &mut [W], [a, b]: [&[W]; 2], scratch: &mut Scratch<'_>) -> Result<usize> {
        let scratch = &mut scratch.nested();
        let gcd = self.packed_gcd(self.packed(a, scratch)?, self.packed(b, scratch)?, scratch)?;
        self.unpack(&mut out[..terms_of(gcd)], gcd);
        Ok(terms_of(gcd))
    }

    /// Writes, row by row, the matrix of the steps whose divisors have lost at most `loss` degrees. Returns its degree.
    pub fn cofactors<W: Word>(
        &self,
        entries: &mut [&mut [W]; 4],
        [a, b]: [&[W]; 2],
        loss: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<usize> {
        let scratch = &mut scratch.nested();
        let pair = [&*self.packed(a, scratch)?, self.packed(b, scratch)?];
        let mut pairs = Pair::with_cofactors(pair, loss, scratch)?;
        self.advance(&mut pairs, a.len() - 1 - loss, scratch)?;
        let terms = terms_of(pairs[2].get(1));
        for (index, entry) in entries.iter_mut().enumerate() {
            self.unpack(&mut entry[..terms], pairs[1 + index % 2].get(index / 2));
        }
        Ok(terms - 1)
    }
}
