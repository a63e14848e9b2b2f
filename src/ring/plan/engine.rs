//! What a way of transforming must do. Each method is described at the method of `Plan` that calls it.

use super::{Expanded, Factors, Other, Spectrum, Top, Wanted};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::ntt::blocks::Operand;

/// A plan, together with what its way of transforming needs.
pub(super) trait Engine<W: Word>: Copy {
    fn max_summands(self) -> usize;
    fn forward(self, wanted: Wanted, spectrum: &mut Spectrum, poly: &[W]);
    fn multiply(self, out: &mut Spectrum, mode: Mode, factors: Factors<'_>);
    fn mul_matrix(self, pair: [&mut Spectrum; 2], entries: [&Spectrum; 4]);
    fn transform_back(self, wanted: Wanted, product: &mut Spectrum);
    fn convolve(self, wanted: Wanted, product: &mut Spectrum, poly: &[W], other: Other<'_, W>) -> Result<()>;
    fn merge(self, out: &mut [W], mode: Mode, product: &mut Spectrum, start: usize);
    fn expanded<'s>(self, poly: &[W], spare: &mut Spectrum, scratch: &mut Scratch<'s>) -> Result<&'s [u64]>;

    fn mul_row(self, mut product: RowProduct<'_>) -> Result<()> {
        product.each_pair(product.spectrum_len, |sum, mode, factors| self.multiply(sum, mode, factors))
    }

    fn double(self, _out: &mut Spectrum, _product: &Spectrum, _top: Top) {
        unreachable!("this engine has no direct plans")
    }

    fn high_half(self, _product: &mut Spectrum) {
        unreachable!("this engine has no direct plans")
    }
}

/// The arguments of `Plan::mul_row`.
pub(super) struct RowProduct<'a> {
    pub sums: &'a mut Spectrum,
    pub row: &'a [Expanded<'a>],
    pub block: &'a Spectrum,
    pub spectrum_len: usize,
    pub poll: &'a mut dyn FnMut(usize) -> Result<()>,
}

impl RowProduct<'_> {
    /// Hands `multiply` each pair of spectra, with the sum that their product goes to. Each call covers this many `values`.
    #[inline(always)]
    pub fn each_pair(
        &mut self,
        values: usize,
        multiply: impl Fn(&mut Spectrum, Mode, Factors<'_>),
    ) -> Result<()> {
        let columns = self.block.chunks_exact(self.row.len() * self.spectrum_len);
        for (sum, column) in self.sums.chunks_exact_mut(self.spectrum_len).zip(columns) {
            for (index, (entry, spectrum)) in
                self.row.iter().zip(column.chunks_exact(self.spectrum_len)).enumerate()
            {
                multiply(
                    sum,
                    Mode::of_term(index),
                    Factors { first: Operand::Expanded(entry.0), second: Some(spectrum) },
                );
                (self.poll)(values.saturating_mul(VALUE_WORK))?;
            }
        }
        Ok(())
    }
}

/// The products of words for each value of a product of spectra.
const VALUE_WORK: usize = 8;
