//! Polynomials that go onto PARI's stack.

use super::abi::{Gen, Stack};
use crate::runtime::answer::{Answer, trimmed};
use crate::runtime::refusal::Result;
use crate::runtime::work::Work;

/// A function's result, and any more that it stores through pointers. The terms may end in zeros.
pub struct Polys<'a, const N: usize> {
    stack: Stack,
    variable: u64,
    /// `None` where the function returns null.
    returned: Option<&'a [u64]>,
    /// A null pointer asks for nothing. They come after the returned one on the stack, as PARI's callers expect.
    stored: [(*mut Gen, &'a [u64]); N],
}

impl<'a> Polys<'a, 0> {
    pub fn one(work: &Work<'_>, variable: u64, terms: &'a [u64]) -> Result<Self> {
        Self::new(work, variable, Some(terms), [])
    }
}

impl<'a, const N: usize> Polys<'a, N> {
    pub fn new(
        work: &Work<'_>,
        variable: u64,
        returned: Option<&'a [u64]>,
        stored: [(*mut Gen, &'a [u64]); N],
    ) -> Result<Self> {
        Ok(Self { stack: Stack::of(work.definition)?, variable, returned, stored })
    }

    fn wanted(&self) -> impl Iterator<Item = &(*mut Gen, &'a [u64])> {
        self.stored.iter().filter(|(place, _)| !place.is_null())
    }
}

impl<const N: usize> Answer for Polys<'_, N> {
    type Return = Gen;

    unsafe fn deliver(&self) -> Gen {
        // SAFETY: PARI has called, so the thread has a stack.
        let push = |terms| unsafe { self.stack.push(self.variable, trimmed(terms)) };
        let returned = self.returned.map_or(Gen::NULL, push);
        for &(place, terms) in self.wanted() {
            // SAFETY: the caller gave the place for this.
            unsafe { *place = push(terms) };
        }
        returned
    }

    unsafe fn agrees(&self, &returned: &Gen) -> bool {
        // SAFETY: PARI's results are of type `Flx`.
        let is = |poly: Gen, terms| unsafe {
            poly != Gen::NULL && poly.variable() == self.variable && poly.terms() == trimmed(terms)
        };
        self.returned.map_or(returned == Gen::NULL, |terms| is(returned, terms))
            // SAFETY: PARI has stored each that was asked for.
            && self.wanted().all(|&(place, terms)| is(unsafe { *place }, terms))
    }
}
