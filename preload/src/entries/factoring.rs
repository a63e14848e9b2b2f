//! Factoring, where the time goes: the split by degree, and the test of irreducibility.
//!
//! The order of FLINT's factors and roots of one degree follows from its random numbers. So that step stays FLINT's,
//! and gains through the powers and gcds that it is made of.

use std::ffi::c_int;
use std::ops::Range;

use crate::abi::{Factors, Nmod, Poly, array};
use crate::answer::Answer;
use crate::loader::Helpers;
use crate::memory::zeros;
use crate::refusal::{Result, require};
use crate::work::Work;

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
        let helpers = work.helpers()?;
        let (terms, parts) = split_by_degree(work, (*f).as_slice())?;
        Ok(Split { out, earlier: (*out).count, degrees: *degrees, modulus: (*f).modulus, terms, parts, helpers })
    }
}

/// The product of the irreducible factors of one degree.
#[derive(Clone, Default)]
struct Part {
    terms: Range<usize>,
    factor_degree: usize,
}

/// The terms of all the parts of a squarefree `f`, and the parts in FLINT's order.
fn split_by_degree(work: &mut Work<'_>, f: &[u64]) -> Result<(Vec<u64>, Vec<Part>)> {
    require(f.len() > 2)?;
    let degree = f.len() - 1;
    let (ring, scratch) = work.ring(2 * degree)?;
    let (mut terms, mut lengths, mut degrees) = (zeros(2 * degree)?, zeros(degree)?, zeros(degree)?);
    let scratch = scratch.bytes(ring.factor_distinct_degree_scratch(f.len()))?;
    let mut parts: Vec<Part> =
        zeros(ring.factor_distinct_degree(&mut terms, &mut lengths, &mut degrees, f, scratch)?)?;
    let mut end = 0;
    for (part, (len, factor_degree)) in parts.iter_mut().zip(lengths.into_iter().zip(degrees)) {
        *part = Part { terms: end..end + len, factor_degree };
        end += len;
    }
    if is_highest_left_over(&parts, degree) {
        parts.rotate_right(1);
    }
    Ok((terms, parts))
}

/// FLINT lists the parts by ascending degree, except that a factor which its search never reaches comes first.
///
/// It searches about √(degree/2) degrees at a time, up to half of the degree that is left.
fn is_highest_left_over(parts: &[Part], degree: usize) -> bool {
    // In this form, since its rounding decides the stride where degree/2 is a square.
    let exponent = 0.5 * (1.0 - 2f64.ln() / (degree as f64).ln());
    let stride = (degree as f64).powf(exponent).ceil() as usize;
    let (mut searched, mut left) = (0, degree);
    while searched < left / 2 {
        searched = (searched + stride).min(left / 2);
        left =
            parts.iter().filter(|part| part.factor_degree > searched).map(|part| part.terms.len() - 1).sum();
    }
    left > 0
}

/// Parts to add to a list that holds `earlier` entries, and their factors' degrees to write from the start.
struct Split {
    out: *mut Factors,
    earlier: usize,
    degrees: *mut usize,
    modulus: Nmod,
    terms: Vec<u64>,
    parts: Vec<Part>,
    helpers: Helpers,
}

impl Answer for Split {
    type Return = ();

    unsafe fn deliver(mut self) {
        for (index, part) in self.parts.iter().enumerate() {
            let (terms, len) = (self.terms[part.terms.clone()].as_mut_ptr(), part.terms.len());
            // SAFETY: FLINT only copies the polynomial, and `degrees` has room for every part.
            unsafe {
                (self.helpers.insert_factor)(
                    self.out,
                    &Poly { terms, capacity: len, len, modulus: self.modulus },
                    1,
                );
                *self.degrees.add(index) = part.factor_degree;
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
        let added = self.parts.iter().map(|part| &self.terms[part.terms.clone()]).filter(is_new);
        added.eq(listed.clone().skip(self.earlier)) && {
            // SAFETY: FLINT found the same parts, and wrote a degree for each.
            let degrees = unsafe { array(self.degrees, self.parts.len()) };
            self.parts.iter().map(|part| &part.factor_degree).eq(degrees)
        }
    }
}
