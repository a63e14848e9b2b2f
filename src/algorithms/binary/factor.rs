//! Factoring by repeated squaring, which is so cheap here that it needs no compositions. Start with
//! [`Binary::distinct_degrees`].
//!
//! The factors of x^(2^i) + x are the irreducibles whose degree divides i. An *image* is x^(2^i) modulo f. Factors of one
//! degree are told apart by traces, as in Cantor and Zassenhaus's method.

use super::{Binary, Reducer, copied, terms_of};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, equal, trim};
use crate::base::word::Word;
use crate::modular::primes::PrimeFactors;

/// Four levels of the search take 8 each, the splitting 14, and a gcd the rest.
pub(crate) const FACTORING_ARRAYS: usize = 128;

const X: u64 = 0b10;
/// The degrees that share a gcd grow from the first number to the second.
const FIRST_BATCH: usize = 8;
const LONGEST_BATCH: usize = 64;
/// A batch with factors in it is searched again, in batches this many times shorter.
const REFINEMENT: usize = 4;
/// Ben-Or's test takes this fraction of the degrees before Rabin's, where a product costs about as much as a square.
const SEARCHED_SHARE: usize = 8;

/// How far to split a squarefree polynomial.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    /// Into one part for each degree that its irreducible factors have.
    DistinctDegrees,
    Irreducibles,
}

/// A part that has been found.
pub(crate) struct Factor<'a> {
    pub packed: &'a [u64],
    pub degree: usize,
    /// The degree of each of its irreducible factors.
    pub factor_degree: usize,
}

/// Takes a factor, and the degree of each of its irreducible factors.
type Found<'f> = &'f mut dyn FnMut(&[u64], usize, &mut Scratch<'_>) -> Result<()>;

impl Binary<'_> {
    /// Hands `found` each part of a squarefree `f`.
    pub fn factor<W: Word>(
        &self,
        f: &[W],
        goal: Goal,
        found: &mut dyn FnMut(Factor<'_>),
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let f = self.packed(f, scratch)?;
        let mut report = |factor: &[u64], degree: usize, _: &mut Scratch<'_>| {
            found(Factor { packed: factor, degree: terms_of(factor) - 1, factor_degree: degree });
            Ok(())
        };
        let mut split = |part: &[u64], degree: usize, scratch: &mut Scratch<'_>| match goal {
            Goal::Irreducibles => self.equal_degrees(part, degree, &mut report, &mut scratch.nested()),
            Goal::DistinctDegrees => report(part, degree, scratch),
        };
        self.distinct_degrees(f, &[X], 0, LONGEST_BATCH, &mut split, scratch)
    }

    /// `f` has no factor up to the degree `done`, whose image is given.
    fn distinct_degrees(
        &self,
        f: &[u64],
        image: &[u64],
        mut done: usize,
        longest_batch: usize,
        found: Found<'_>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let rest = copied(f, f.len(), scratch)?;
        let before = copied(image, image.len().max(f.len()), scratch)?;
        loop {
            let degree = terms_of(rest) - 1;
            if degree < 2 * (done + 1) {
                return if degree == 0 { Ok(()) } else { found(trim(rest), degree, scratch) };
            }
            let scratch = &mut scratch.nested();
            let by = &self.reducer(rest, trim(rest).len(), scratch)?;
            let image = self.residue(by, trim(before), scratch)?;
            let count = (done + FIRST_BATCH).min(longest_batch).min(degree / 2 - done);
            let shared = self.batch_gcd(rest, by, image, count, scratch)?;
            if terms_of(shared) > 1 {
                if count == 1 {
                    found(shared, done + 1, scratch)?;
                } else {
                    self.distinct_degrees(
                        shared,
                        trim(before),
                        done,
                        count.div_ceil(REFINEMENT),
                        found,
                        scratch,
                    )?;
                }
                self.remove(rest, shared, scratch)?;
            }
            copy_padded(before, image);
            done += count;
        }
    }

    /// Moves `image` on by `count` degrees, and returns the product of f's factors whose degrees divide one of those.
    fn batch_gcd<'s>(
        &self,
        f: &[u64],
        by: &Reducer<'_>,
        image: &mut [u64],
        count: usize,
        scratch: &mut Scratch<'s>,
    ) -> Result<&'s [u64]> {
        let product = self.residue(by, &[1], scratch)?;
        for _ in 0..count {
            self.mul_assign(by, image, None, scratch)?;
            image[0] ^= X;
            self.mul_assign(by, product, Some(trim(image)), scratch)?;
            image[0] ^= X;
        }
        self.packed_gcd(f, product, scratch)
    }

    /// Divides `poly` by one of its factors.
    fn remove(&self, poly: &mut [u64], factor: &[u64], scratch: &mut Scratch<'_>) -> Result<()> {
        let scratch = &mut scratch.nested();
        let [quotient, _] =
            self.divide(poly, &self.reducer_for(terms_of(poly), factor, scratch)?, scratch)?;
        copy_padded(poly, quotient);
        Ok(())
    }

    /// Splits a product of irreducibles of one `degree`. It recurses only on the smaller part.
    fn equal_degrees(
        &self,
        f: &[u64],
        degree: usize,
        found: Found<'_>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let rest = copied(f, f.len(), scratch)?;
        let mut seed = f[0];
        while terms_of(rest) - 1 > degree {
            let scratch = &mut scratch.nested();
            let part = scratch.take_packed(trim(rest).len())?;
            self.trace_gcd(part, trim(rest), degree, &mut seed, &mut scratch.nested())?;
            if (2..terms_of(rest)).contains(&terms_of(part)) {
                self.remove(rest, part, scratch)?;
                if terms_of(part) > terms_of(rest) {
                    rest[..part.len()].swap_with_slice(part);
                }
                self.equal_degrees(trim(part), degree, found, scratch)?;
            }
        }
        found(trim(rest), degree, scratch)
    }

    /// The product of the factors modulo which a scrambled polynomial has the trace 0: about half of them.
    #[inline(never)]
    fn trace_gcd(
        &self,
        out: &mut [u64],
        f: &[u64],
        degree: usize,
        seed: &mut u64,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let by = &self.reducer(f, f.len(), scratch)?;
        let element = scratch.take_packed(by.width())?;
        for word in &mut *element {
            // A Weyl sequence, with its high bits mixed down.
            *seed = seed.wrapping_add(0x9E37_79B9_7F4A_7C15);
            *word = (*seed ^ *seed >> 32).wrapping_mul(*seed | 1).rotate_left(32);
        }
        let trace = self.residue(by, element, scratch)?;
        for _ in 1..degree {
            self.mul_assign(by, trace, None, scratch)?;
            self.kernels.add(trace, element);
        }
        self.packed_gcd(f, trace, scratch).map(|gcd| copy_padded(out, gcd))
    }

    /// Ben-Or's test for the low degrees, and Rabin's for the others. The degree of `f` is at least 2.
    pub fn is_irreducible<W: Word>(&self, f: &[W], scratch: &mut Scratch<'_>) -> Result<bool> {
        let degree = f.len() - 1;
        let f = &*self.packed(f, scratch)?;
        let by = &self.reducer(f, f.len(), scratch)?;
        let image = self.residue(by, &[X], scratch)?;
        // Where squares reduce by shifts, a product costs about one more for each word.
        let searched = degree / (SEARCHED_SHARE + if by.is_sparse() { by.width() } else { 0 });
        let mut done = 0;
        while done < searched {
            let count = (done + FIRST_BATCH).min(searched - done);
            if terms_of(self.batch_gcd(f, by, image, count, &mut scratch.nested())?) > 1 {
                return Ok(false);
            }
            done += count;
        }
        let primes = PrimeFactors::of(degree as u64);
        loop {
            let next =
                primes.iter().map(|prime| degree / prime as usize).filter(|&target| target > done).min();
            (done + 1..next.unwrap_or(degree + 1))
                .try_for_each(|_| self.mul_assign(by, image, None, scratch))?;
            let Some(target) = next else {
                return self.divide(image, by, scratch).map(|[_, remainder]| equal(remainder, &[X]));
            };
            if terms_of(self.batch_gcd(f, by, image, 1, &mut scratch.nested())?) > 1 {
                return Ok(false);
            }
            done = target;
        }
    }
}
