//! What a way of transforming must do. Each method is described at the method of `Plan` that calls it.

use super::{Factors, Other, Spectrum, Top, Wanted};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::Mode;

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

    fn double(self, _out: &mut Spectrum, _product: &Spectrum, _top: Top) {
        unreachable!("this engine has no direct plans")
    }

    fn high_half(self, _product: &mut Spectrum) {
        unreachable!("this engine has no direct plans")
    }
}
