//! Factoring, where the time goes: the split by degree, and the test of irreducibility.
//!
//! The order of FLINT's factors and roots of one degree follows from its random numbers. So that step stays FLINT's,
//! and gains through the powers and gcds that it is made of.

use std::ffi::c_int;

use super::abi::{Factors, Helpers, Nmod, Poly};
use crate::runtime::answer::Answer;
use crate::runtime::memory::array;
use crate::runtime::refusal::{Result, require};
use crate::runtime::work::Work;

entry! {
    nmod_poly_is_irreducible_ddf(f: *const Poly) -> c_int;
    IS_IRREDUCIBLE at (*f).len, within "rdi", modulo (*f).modulus;
    |work| {
        // FLINT calls a constant irreducible.
        require((*f).len > 1)?;
        work.arrays([], [((*f).terms, (*f).len)], |ring, scratch, [], [f]| {
            Ok(ring.is_irreducible(f, scratch.bytes(ring.is_irreducible_scratch(f.len()))?)?.into())
        })
    }
}

entry! {
    nmod_poly_factor_distinct_deg(out: *mut Factors, f: *const Poly, degrees: *const *mut usize);
    FACTOR at (*f).len, within "rsi", modulo (*f).modulus;
    |work| {
        let helpers = Helpers::of(work)?;
        let parts = Parts::of(work, (*f).as_slice())?;
        Ok(Split { out, earlier: (*out).count, degrees: *degrees, modulus: (*f).modulus, parts, helpers })
    }
}

/// For each degree that occurs, ascending, the product of the irreducible factors of that degree.
struct Parts<'a> {
    terms: &'a [u64],
    lengths: &'a [usize],
    factor_degrees: &'a [usize],
}

impl<'a> Parts<'a> {
    /// Those of a squarefree `f`.
    fn of(work: &mut Work<'a>, f: &[u64]) -> Result<Self> {
        require(f.len() > 2)?;
        let degree = f.len() - 1;
        let (ring, scratch, stage) = work.ring(2 * degree)?;
        let terms = stage.take(2 * degree)?;
        let (lengths, factor_degrees) = stage.take(2 * degree)?.split_at_mut(degree);
        let scratch = scratch.bytes(ring.factor_distinct_degree_scratch(f.len()))?;
        let count = ring.factor_distinct_degree(terms, lengths, factor_degrees, f, scratch)?;
        Ok(Self { terms, lengths: &lengths[..count], factor_degrees: &factor_degrees[..count] })
    }

    /// Each part's terms, and the degree of its factors.
    fn ascending(&self) -> impl Iterator<Item = (&[u64], usize)> + Clone {
        let terms = self.lengths.iter().scan(self.terms, |rest, &len| rest.split_off(..len));
        terms.zip(self.factor_degrees.iter().copied())
    }

    fn in_flints_order(&self) -> impl Iterator<Item = (&[u64], usize)> {
        let count = self.lengths.len();
        self.ascending().cycle().skip(if is_highest_left_over(self) { count - 1 } else { 0 }).take(count)
    }
}

/// FLINT lists the parts by ascending degree, except that a factor which its search never reaches comes first.
///
/// It searches about √(degree/2) degrees at a time, up to half of the degree that is left.
fn is_highest_left_over(parts: &Parts<'_>) -> bool {
    let degree_above = |searched: usize| -> usize {
        parts
            .ascending()
            .filter(|&(_, factor_degree)| factor_degree > searched)
            .map(|(terms, _)| terms.len() - 1)
            .sum()
    };
    let degree = degree_above(0);
    // In this form, since its rounding decides the stride where degree/2 is a square.
    let exponent = 0.5 * (1.0 - 2f64.ln() / (degree as f64).ln());
    let stride = (degree as f64).powf(exponent).ceil() as usize;
    let (mut searched, mut left) = (0, degree);
    while searched < left / 2 {
        searched = (searched + stride).min(left / 2);
        left = degree_above(searched);
    }
    left > 0
}

/// Parts to add to a list that holds `earlier` entries, and their factors' degrees to write from the start.
struct Split<'a> {
    out: *mut Factors,
    earlier: usize,
    degrees: *mut usize,
    modulus: Nmod,
    parts: Parts<'a>,
    helpers: Helpers,
}

impl Answer for Split<'_> {
    type Return = ();

    unsafe fn deliver(&self) {
        for (index, (part, factor_degree)) in self.parts.in_flints_order().enumerate() {
            let (terms, len) = (part.as_ptr().cast_mut(), part.len());
            // SAFETY: FLINT only copies the polynomial, and `degrees` has room for every part.
            unsafe {
                (self.helpers.insert_factor)(
                    self.out,
                    &Poly { terms, capacity: len, len, modulus: self.modulus },
                    1,
                );
                *self.degrees.add(index) = factor_degree;
            }
        }
    }

    unsafe fn agrees(&self, (): &()) -> bool {
        // SAFETY: FLINT has just filled the list.
        let listed = unsafe { array((*self.out).polys, (*self.out).count) };
        // SAFETY: its entries are initialised.
        let listed = listed.iter().map(|poly| unsafe { poly.as_slice() });
        // A part that was in the list already is not added again.
        let is_new = |terms: &&[u64]| listed.clone().take(self.earlier).all(|old| old != *terms);
        let added = self.parts.in_flints_order().map(|(terms, _)| terms).filter(is_new);
        added.eq(listed.clone().skip(self.earlier)) && {
            // SAFETY: FLINT found the same parts, and wrote a degree for each.
            let degrees = unsafe { array(self.degrees, self.parts.lengths.len()) };
            self.parts.in_flints_order().map(|(_, factor_degree)| factor_degree).eq(degrees.iter().copied())
        }
    }
}
