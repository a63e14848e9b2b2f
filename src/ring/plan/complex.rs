//! The engine that transforms over the complex numbers, in floating point.

use super::engine::Engine;
use super::{Factors, Other, Plan, Spectrum, Wanted};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::complex::{Complex, max_summands};
use crate::kernels::ntt::blocks::Operand;
use crate::kernels::{Mode, Wrap};

#[derive(Clone, Copy)]
pub(super) struct Floating<'p, 'a, W: Word> {
    pub plan: &'p Plan<'a, W>,
    pub table: &'a Complex<'a>,
}

impl<W: Word> Floating<'_, '_, W> {
    fn wrap(self) -> Wrap {
        if self.plan.node == 0 { Wrap::Cyclic } else { Wrap::Negacyclic }
    }

    fn modulus(self) -> u64 {
        self.plan.largest.widen() + 1
    }
}

impl<W: Word> Engine<W> for Floating<'_, '_, W> {
    fn max_summands(self) -> usize {
        max_summands(self.plan.largest.widen(), self.plan.size)
    }

    fn forward(self, _: Wanted, spectrum: &mut Spectrum, poly: &[W]) {
        self.table.forward(&mut spectrum[..self.plan.size], poly, self.modulus(), self.wrap());
    }

    fn multiply(self, out: &mut Spectrum, mode: Mode, factors: Factors<'_>) {
        let first = match factors.first {
            Operand::Own => None,
            Operand::Plain(first) | Operand::Expanded(first) => Some(first),
        };
        self.table.multiply(&mut out[..self.plan.size], [first, factors.second], mode.reads(), self.wrap());
    }

    fn mul_matrix(self, pair: [&mut Spectrum; 2], entries: [&Spectrum; 4]) {
        self.table.multiply_matrix(pair.map(|spectrum| &mut spectrum[..self.plan.size]), entries);
    }

    fn transform_back(self, _: Wanted, product: &mut Spectrum) {
        self.table.inverse(&mut product[..self.plan.size], self.wrap());
    }

    fn convolve(self, wanted: Wanted, product: &mut Spectrum, poly: &[W], other: Other<'_, W>) -> Result<()> {
        let second = self.plan.spectrum_of(other)?;
        self.plan.forward(product, poly)?;
        self.multiply(product, Mode::Set, Factors { first: Operand::Own, second });
        self.plan.transform_back(wanted, product)
    }

    fn merge(self, out: &mut [W], mode: Mode, product: &mut Spectrum, start: usize) {
        self.table.write(out, mode, &product[start..], self.plan.size, self.modulus());
    }

    /// No form multiplies faster than the spectrum itself.
    fn expanded<'s>(self, poly: &[W], _: &mut Spectrum, scratch: &mut Scratch<'s>) -> Result<&'s [u64]> {
        Ok(self.plan.transform(poly, scratch)?)
    }
}
