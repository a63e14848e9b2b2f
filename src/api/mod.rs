//! The public operations: argument checks, size queries and their documentation. Start with `enter` here, then any
//! function of `products`.
//!
//! The build script gives every `pub fn` in this folder a C function of the same name and documentation.

mod arrays;
pub mod bounds;
mod division;
mod euclid;
mod factor;
mod fields;
mod integer;
mod lifting;
mod points;
mod primes;
mod products;
mod ring;
mod roots;
mod series;
mod transforms;

pub use division::Divisor;
pub use points::Tree;
pub use primes::{fourier_prime, is_prime, primitive_root};
pub use products::Multiplier;

use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::ring::footprint::Footprint;
use crate::ring::limit::Least;
use crate::ring::{HEADER_BYTES, Ring};

impl<W: Word> Ring<'_, W> {
    /// A scratch query's answer, for an operation on arrays of these `lengths` that is fastest in `footprint` for `len`.
    #[cfg_attr(not(zpx_small), inline(always))]
    fn query(&self, least: Least, footprint: Footprint, lengths: &[usize], len: usize) -> usize {
        self.answer(least, lengths, self.bytes_for(footprint, len))
    }

    /// The same for one that is fastest in `full` bytes.
    #[cfg_attr(not(zpx_small), inline(always))]
    fn answer(&self, least: Least, lengths: &[usize], full: usize) -> usize {
        let longest = lengths.iter().copied().fold(0, usize::max);
        if longest > self.max_len { usize::MAX } else { self.limit.answer::<W>(full, least, longest) }
    }

    /// An object's size query: its header, `words` arrays of `len` words, and its `spectra` for that length, or for as
    /// long a problem as its `calls` can use them on.
    fn object_bytes(
        &self,
        lengths: &[usize],
        (words, len): (usize, usize),
        spectra: fn(usize) -> Footprint,
        calls: Footprint,
    ) -> usize {
        if lengths.iter().any(|&length| length > self.max_len) {
            return usize::MAX;
        }
        let kept = self.longest_ample(calls, len);
        let whole = self.bytes_for(spectra(kept), kept);
        let plain = if kept < len { self.bytes_for(Footprint::words(words), len) } else { 0 };
        whole.max(plain).saturating_add(HEADER_BYTES)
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
        let scratch = self.limit.scratch(scratch, needed, self.host.interrupt.is_some())?;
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
        (memory, bytes): (&[u8], usize),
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
        ensure(self.kernels.all_below(*inputs, self.modulus.value, self.workers()), Error::Unreduced)
    }

    fn check_scalars(&self, scalars: &[W]) -> Result<()> {
        ensure(scalars.iter().all(|&scalar| scalar < self.modulus.value), Error::Unreduced)
    }
}

fn holds<W>(out: &[W], len: usize) -> Result<()> {
    ensure(out.len() >= len, Error::Length)
}

fn agree(first: usize, second: usize) -> Result<()> {
    ensure(first == second, Error::Length)
}

/// A divisor without its high zeros.
fn non_zero<W: Word>(divisor: &[W]) -> Result<&[W]> {
    Some(trim(divisor)).filter(|divisor| !divisor.is_empty()).ok_or(Error::DivisionByZero)
}

fn product_len(a_len: usize, b_len: usize) -> usize {
    if a_len == 0 || b_len == 0 { 0 } else { a_len.saturating_add(b_len - 1) }
}
