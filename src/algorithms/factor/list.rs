//! A factorisation in progress. Parts are split where they lie, so no stage needs a stack of them.

use core::ops::Range;

use crate::algorithms::division::{DIVREM, divrem};
use crate::algorithms::euclid::{GCD, gcd};
use crate::base::error::Result;
use crate::base::plain::Plain;
use crate::base::scratch::Scratch;
use crate::base::shape::inflate;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::TERM_WORK;

/// A monic polynomial, kept without its leading 1.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Part {
    pub start: u32,
    pub degree: u32,
    pub multiplicity: u32,
    /// The degree of each of its irreducible factors, or 0 until that is known.
    pub factor_degree: u32,
}

#[expect(unsafe_code)]
// SAFETY: `repr(C)` with only `u32` fields.
unsafe impl Plain for Part {}

impl Part {
    pub fn place(self) -> Range<usize> {
        self.start as usize..(self.start + self.degree) as usize
    }
}

/// Coprime parts, none of them constant.
pub(crate) struct List<'a, W: Word> {
    pub ring: &'a Ring<'a, W>,
    pub terms: &'a mut [W],
    pub parts: &'a mut [Part],
    pub count: usize,
    used: usize,
}

/// For the sum of the degrees: the list, and the scratch of `extract`.
pub(super) const LIST: Footprint = Footprint::words(5);
pub(super) const EXTRACT: Footprint = Footprint::words(2).and(GCD.or(DIVREM)).and(Footprint::words(1));

impl<'a, W: Word> List<'a, W> {
    pub fn new<'m: 'a>(ring: &'a Ring<'a, W>, degree: usize, memory: &mut Scratch<'m>) -> Result<Self> {
        Ok(Self { ring, terms: memory.take(degree)?, parts: memory.take(degree)?, count: 0, used: 0 })
    }

    /// Adds a monic polynomial, unless it is 1.
    pub fn push(&mut self, poly: &[W], multiplicity: u32) {
        let part =
            Part { start: self.used as u32, degree: poly.len() as u32 - 1, multiplicity, factor_degree: 0 };
        if part.degree > 0 {
            self.terms[part.place()].copy_from_slice(&poly[..poly.len() - 1]);
            self.parts[self.count] = part;
            self.count += 1;
            self.used = part.place().end;
        }
    }

    pub fn degree(&self, index: usize) -> usize {
        self.parts[index].degree as usize
    }

    /// A copy of a part, with its leading 1.
    pub fn poly<'s>(&self, index: usize, scratch: &mut Scratch<'s>) -> Result<&'s mut [W]> {
        let poly = scratch.padded(&self.terms[self.parts[index].place()], self.degree(index) + 1)?;
        poly[self.degree(index)] = W::ONE;
        Ok(poly)
    }

    /// Makes a part's gcd with `other` a part of its own, and returns its index: the same one if it is the whole part,
    /// and none if it is 1.
    pub fn extract(&mut self, index: usize, other: &[W], scratch: &mut Scratch<'_>) -> Result<Option<usize>> {
        let whole = self.parts[index];
        let scratch = &mut scratch.nested();
        let poly = self.poly(index, scratch)?;
        let (factor, cofactor) = (scratch.take(poly.len())?, scratch.take(poly.len())?);
        let found = gcd(self.ring, poly, trim(other), &mut scratch.nested())?;
        let (factor, degree) = (&mut factor[..found.len()], found.len() as u32 - 1);
        if degree == 0 || degree == whole.degree {
            return Ok((degree > 0).then_some(index));
        }
        factor.copy_from_slice(found);
        divrem(self.ring, Some(cofactor), None, poly, factor, scratch)?;
        let rest = Part { degree: whole.degree - degree, ..whole };
        let new = Part { start: rest.start + rest.degree, degree, ..whole };
        for (place, part, poly) in [(index, rest, cofactor), (self.count, new, factor)] {
            self.terms[part.place()].copy_from_slice(&poly[..part.degree as usize]);
            self.parts[place] = part;
        }
        self.count += 1;
        Ok(Some(self.count - 1))
    }

    /// Gives the last terms of a part, or all that are left of it, to one of its factors, for the caller to write.
    pub fn carve(&mut self, index: usize, degree: usize, factor_degree: usize) -> &mut [W] {
        let whole = self.parts[index];
        let left = whole.degree - degree as u32;
        let factor = Part {
            start: whole.start + left,
            degree: degree as u32,
            factor_degree: factor_degree as u32,
            ..whole
        };
        self.parts[index].degree = left;
        self.parts[if left == 0 { index } else { self.count }] = factor;
        self.count += usize::from(left > 0);
        &mut self.terms[factor.place()]
    }

    /// Replaces a part g(x^`step`) by g, at the start of the same place.
    pub fn deflate(&mut self, index: usize, step: usize) {
        let terms = &mut self.terms[self.parts[index].place()];
        for degree in 0..terms.len() / step {
            terms[degree] = terms[degree * step];
        }
        self.parts[index].degree /= step as u32;
    }

    /// Undoes that for the `pieces` that g has been split into, given the part as it was.
    pub fn inflate(&mut self, whole: Part, pieces: impl Iterator<Item = usize>, step: usize) {
        inflate(&mut self.terms[whole.place()], step, 0);
        for index in pieces {
            let piece = self.parts[index];
            let start = whole.start + (piece.start - whole.start) * step as u32;
            self.parts[index] = Part { start, degree: piece.degree * step as u32, ..whole };
        }
    }

    /// Heapsort, for its constant stack: by `key`, and then by the coefficients from the top.
    pub fn sort(&mut self, key: fn(Part) -> u32, scratch: &mut Scratch<'_>) -> Result<()> {
        let terms = &*self.terms;
        let parts = &mut self.parts[..self.count];
        let top_down = |part: Part| terms[part.place()].iter().rev();
        let less = |a: Part, b: Part| key(a).cmp(&key(b)).then_with(|| top_down(a).cmp(top_down(b))).is_lt();
        for step in (0..parts.len() + parts.len() / 2).rev() {
            let mut node = step.saturating_sub(parts.len());
            let end = step.min(parts.len());
            if step < parts.len() {
                parts.swap(0, step);
            }
            while 2 * node + 1 < end {
                let child = 2 * node
                    + 1
                    + usize::from(2 * node + 2 < end && less(parts[2 * node + 1], parts[2 * node + 2]));
                if !less(parts[node], parts[child]) {
                    break;
                }
                parts.swap(node, child);
                node = child;
            }
            self.ring.poll(TERM_WORK, scratch)?;
        }
        Ok(())
    }
}
