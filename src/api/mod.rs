//! The public operations: argument checks, size queries and their documentation. Start with `enter` here, then any
//! function of `products`.
//!
//! The build script gives every `pub fn` in this folder a C function of the same name and documentation.

mod arrays;
pub mod bounds;
mod division;
mod euclid;
mod factor;
mod integer;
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
use crate::ring::{HEADER_BYTES, Ring};

impl<W: Word> Ring<'_, W> {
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
        let scratch = Scratch::new(scratch, needed)?;
        self.check_reduced(inputs)?;
        Ok(scratch)
    }

    /// `enter` for an operation without scratch.
    #[inline]
    fn check<const N: usize>(&self, outputs: &[usize], inputs: &[&[W]; N]) -> Result<()> {
        self.enter(outputs, inputs, &mut [], 0).map(drop)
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

fn with_header(bytes: usize) -> usize {
    bytes.saturating_add(HEADER_BYTES)
}
