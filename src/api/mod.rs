//! The public operations: argument checks, size queries and their documentation. Start with `enter` here, then any
//! function of `products`.
//!
//! The build script gives every `pub fn` in this folder a C function of the same name and documentation.

mod arrays;
pub mod bounds;
mod division;
mod domains;
mod elements;
mod euclid;
mod factor;
mod fields;
mod integer;
mod lifting;
mod matrices;
mod points;
mod primes;
mod products;
mod ring;
mod roots;
mod series;
mod transforms;

pub use division::Divisor;
pub use domains::Domain;
pub use points::Tree;
pub use primes::{fourier_prime, is_prime, primitive_root};
pub use products::Multiplier;

use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::{product_len, trim};
use crate::base::word::Word;
use crate::ring::footprint::{Footprint, ObjectFootprint, Size};
use crate::ring::{Extent, HEADER_BYTES, Ring};

impl<W: Word> Ring<'_, W> {
    /// A scratch query's answer, for an operation on arrays of these `lengths` that takes `footprint` for `len`.
    #[cfg_attr(not(zpx_small), inline(always))]
    fn query(&self, footprint: Footprint, lengths: &[usize], len: usize) -> usize {
        self.answer(lengths, self.size(footprint, len))
    }

    /// The same for one whose scratch has this `size`.
    #[cfg_attr(not(zpx_small), inline(always))]
    fn answer(&self, lengths: &[usize], size: Size) -> usize {
        if lengths.iter().any(|&length| length > self.max_len) { usize::MAX } else { self.limit.answer(size) }
    }

    /// An object's size query, given the arrays' `lengths`, and the `len` that its memory follows.
    #[cfg_attr(not(zpx_small), inline(always))]
    fn object_bytes(&self, object: &ObjectFootprint, lengths: &[usize], len: usize) -> usize {
        if lengths.iter().any(|&length| length > self.max_len) {
            return usize::MAX;
        }
        let kept = self.longest_ample(object.calls, len);
        let whole = self.size((object.whole)(kept), kept).best;
        let plain = if kept < len { self.size(object.plain, len).best } else { 0 };
        whole.max(plain).saturating_add(HEADER_BYTES)
    }

    /// Claims the `bytes` that this query gave. What follows the header is scarce unless the object can be whole.
    #[cfg_attr(not(zpx_small), inline(always))]
    fn claim<'m>(
        &self,
        object: &ObjectFootprint,
        len: usize,
        memory: &'m mut [u8],
        bytes: usize,
    ) -> Result<(Extent, Scratch<'m>)> {
        let (extent, _, memory) = Extent::claim(memory, bytes)?;
        Ok((extent, self.limit.start_call(memory, self.size(object.calls, len).best, &self.host)?))
    }

    /// The checks that every operation starts with, in the order in which their errors are reported.
    /// `needed` is the scratch query's answer.
    #[cfg_attr(not(zpx_small), inline(always))]
    fn enter<'s, const N: usize>(
        &self,
        outputs: &[usize],
        inputs: &[&[W]; N],
        scratch: &'s mut [u8],
        needed: usize,
    ) -> Result<Scratch<'s>> {
        self.check_lengths(outputs, inputs)?;
        ensure(needed != usize::MAX, Error::TooLarge)?;
        let scratch = self.limit.scratch(scratch, needed, &self.host)?;
        self.check_reduced(inputs)?;
        Ok(scratch)
    }

    /// `enter` for an operation without scratch.
    #[inline]
    fn check<const N: usize>(&self, outputs: &[usize], inputs: &[&[W]; N]) -> Result<()> {
        self.check_lengths(outputs, inputs)?;
        self.check_reduced(inputs)
    }

    /// `enter` for an operation that builds an object of `bytes` in `memory`.
    fn enter_init<'s>(
        &self,
        input: &[W],
        memory: &[u8],
        bytes: usize,
        scratch: &'s mut [u8],
        needed: usize,
    ) -> Result<Scratch<'s>> {
        ensure(bytes != usize::MAX, Error::TooLarge)?;
        ensure(memory.len() >= bytes, Error::Memory)?;
        self.enter(&[], &[input], scratch, needed)
    }

    #[inline(always)]
    fn check_lengths(&self, outputs: &[usize], inputs: &[&[W]]) -> Result<()> {
        let fits = |len: usize| len <= self.max_len;
        ensure(
            outputs.iter().all(|&len| fits(len)) && inputs.iter().all(|input| fits(input.len())),
            Error::TooLarge,
        )
    }

    #[inline(always)]
    fn check_reduced<const N: usize>(&self, inputs: &[&[W]; N]) -> Result<()> {
        ensure(self.rows().are_elements(*inputs), Error::Unreduced)
    }

    fn check_scalars(&self, scalars: &[W]) -> Result<()> {
        ensure(scalars.iter().all(|&scalar| scalar <= self.largest()), Error::Unreduced)
    }
}

/// That an output is long enough for `len` terms.
fn check_holds<W>(out: &[W], len: usize) -> Result<()> {
    ensure(out.len() >= len, Error::Length)
}

fn check_equal(first: usize, second: usize) -> Result<()> {
    ensure(first == second, Error::Length)
}

/// A divisor without its high zeros.
fn non_zero<W: Word>(divisor: &[W]) -> Result<&[W]> {
    Some(trim(divisor)).filter(|divisor| !divisor.is_empty()).ok_or(Error::DivisionByZero)
}
