//! A list of polynomials as callers pass it: their terms end to end, and the length of each.

use core::ops::Range;

/// The lengths add up to the number of terms.
#[derive(Clone, Copy)]
pub(crate) struct Polynomials<'a, W> {
    pub terms: &'a [W],
    pub lengths: &'a [usize],
}

impl<'a, W: Copy> Polynomials<'a, W> {
    pub fn count(self) -> usize {
        self.lengths.len()
    }

    /// The sum of the degrees, where no polynomial is empty.
    pub fn degree(self) -> usize {
        self.terms.len() - self.lengths.len()
    }

    /// Where each polynomial is among the terms.
    pub fn places(self) -> impl Iterator<Item = Range<usize>> + use<'a, W> {
        self.lengths.iter().scan(0, |end, &len| {
            *end += len;
            Some(*end - len..*end)
        })
    }

    /// A list of at least two, cut at the boundary nearest the middle of its terms. Two such cuts halve the length or isolate
    /// one polynomial.
    pub fn halves(self) -> [Self; 2] {
        let mut count = 1;
        let mut len = self.lengths[0];
        while count + 1 < self.count() && 2 * len + self.lengths[count] <= self.terms.len() {
            len += self.lengths[count];
            count += 1;
        }
        self.cut(count, len)
    }

    /// The first polynomials, which have up to `most` terms or are only one, and the rest.
    pub fn split_at(self, most: usize) -> [Self; 2] {
        let mut count = 0;
        let mut len = 0;
        while self.lengths.get(count).is_some_and(|next| count == 0 || len + next <= most) {
            len += self.lengths[count];
            count += 1;
        }
        self.cut(count, len)
    }

    /// After `count` polynomials, which have `len` terms.
    fn cut(self, count: usize, len: usize) -> [Self; 2] {
        [
            Self { terms: &self.terms[..len], lengths: &self.lengths[..count] },
            Self { terms: &self.terms[len..], lengths: &self.lengths[count..] },
        ]
    }
}
