//! A result that goes into one of FLINT's own polynomials.

use std::ptr;

use zpx::Ring;

use super::abi::{Helpers, Poly};
use crate::runtime::answer::{Answer, trimmed};
use crate::runtime::mapping::Block;
use crate::runtime::refusal::Result;
use crate::runtime::work::Work;

/// The new value of an `nmod_poly_t`.
pub struct Polynomial<'a> {
    out: *mut Poly,
    /// They may end in zeros.
    terms: &'a [u64],
    helpers: Helpers,
}

impl<'a> Polynomial<'a> {
    /// Runs `compute` on `len` terms, which become the new value of `out`.
    pub fn compute(
        work: &mut Work<'a>,
        (out, len): (*mut Poly, usize),
        operand: &[u64],
        compute: impl FnOnce(&Ring<'_, u64>, &mut Block, &mut [u64]) -> Result<()>,
    ) -> Result<Self> {
        let helpers = Helpers::of(work)?;
        let (ring, scratch, stage) = work.ring(len.max(operand.len()))?;
        let terms = stage.take(len)?;
        compute(ring, scratch, terms)?;
        Ok(Self { out, terms, helpers })
    }
}

impl Answer for Polynomial<'_> {
    type Return = ();

    unsafe fn deliver(&self) {
        // SAFETY: `out` is initialised, and FLINT makes room in it for all the terms.
        unsafe {
            (self.helpers.fit_length)(self.out, self.terms.len());
            ptr::copy_nonoverlapping(self.terms.as_ptr(), (*self.out).terms, self.terms.len());
            (*self.out).len = trimmed(self.terms).len();
        }
    }

    unsafe fn agrees(&self, (): &()) -> bool {
        // SAFETY: FLINT has just set it.
        trimmed(self.terms) == unsafe { (*self.out).as_slice() }
    }
}
