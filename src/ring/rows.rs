//! Arithmetic on whole arrays of coefficients. A long array is taken in runs, and the host may stop the call between two.

use super::Ring;
use crate::base::error::Result;
use crate::base::word::Word;
use crate::kernels::Mode;

/// The entries in a run. A shorter array counts as part of its caller's work.
pub(crate) const RUN: usize = 1 << 16;
/// Sorting takes some steps for each entry, so its runs are shorter.
const SORTED_RUN: usize = RUN / 4;
/// Where `usize` has 32 bits, even the longest array takes only a few milliseconds, so it is one run.
const HAS_RUNS: bool = usize::BITS == 64;

/// A ring's operations on arrays. No operand is shorter than the output.
#[derive(Clone, Copy)]
pub(crate) struct Rows<'r, W: Word>(&'r Ring<'r, W>);

impl<W: Word> Ring<'_, W> {
    #[inline(always)]
    pub(crate) fn rows(&self) -> Rows<'_, W> {
        Rows(self)
    }
}

impl<W: Word> Rows<'_, W> {
    /// Calls `pass` on each run of `data` in turn, with the run's place in `data`.
    #[inline(always)]
    pub fn each_run<T>(self, data: &mut [T], mut pass: impl FnMut(&mut [T], usize)) -> Result<()> {
        let mut start = 0;
        loop {
            let end = if HAS_RUNS { data.len().min(start + RUN) } else { data.len() };
            pass(&mut data[start..end], start);
            if end == data.len() {
                return Ok(());
            }
            self.0.host.ask()?;
            start = end;
        }
    }

    /// For step `index` of a loop that takes `width` entries at a time: asks the host once for each run.
    #[inline(always)]
    pub fn poll_step(self, index: usize, width: usize) -> Result<()> {
        if HAS_RUNS && index * width % RUN + width >= RUN { self.0.host.ask() } else { Ok(()) }
    }

    /// In ascending order. A long array is cut at its median first, so that the call can stop between the parts.
    pub fn sort(self, data: &mut [W]) -> Result<()> {
        if !HAS_RUNS || data.len() <= SORTED_RUN {
            data.sort_unstable();
            return Ok(());
        }
        self.0.host.ask()?;
        let (low, _, high) = data.select_nth_unstable(data.len() / 2);
        self.sort(low)?;
        self.sort(high)
    }

    /// Merges `row` into `out`.
    pub fn merge(self, out: &mut [W], mode: Mode, row: &[W]) -> Result<()> {
        self.each_run(out, |out, start| self.0.kernels.merge(out, mode, Some(&row[start..])))
    }

    /// Merges `data` into itself.
    pub fn merge_itself(self, data: &mut [W], mode: Mode) -> Result<()> {
        self.each_run(data, |data, _| self.0.kernels.merge(data, mode, None))
    }

    pub fn negate(self, data: &mut [W]) -> Result<()> {
        self.merge_itself(data, Mode::Negate)
    }

    #[inline]
    pub fn scale(self, data: &mut [W], factor: W) -> Result<()> {
        self.each_run(data, |data, _| self.0.kernels.scale(data, factor))
    }

    /// Entry by entry.
    #[inline]
    pub fn mul(self, data: &mut [W], factors: &[W]) -> Result<()> {
        self.each_run(data, |data, start| self.0.kernels.mul(data, &factors[start..]))
    }

    #[cfg(feature = "capi")]
    pub fn square(self, data: &mut [W]) -> Result<()> {
        self.each_run(data, |data, _| self.0.kernels.square(data))
    }

    /// Merges `row` times `factor` into `out`.
    pub fn add_multiple(self, out: &mut [W], mode: Mode, row: &[W], factor: W) -> Result<()> {
        self.each_run(out, |out, start| self.0.kernels.add_multiple(out, mode, &row[start..], factor))
    }

    /// Adds Σ rows[i]·weights[i] to `out`.
    pub fn add_combination(self, out: &mut [W], rows: [&[W]; 3], weights: [W; 3]) -> Result<()> {
        self.each_run(out, |out, start| {
            self.0.kernels.add_combination(out, rows.map(|row| &row[start..]), weights)
        })
    }
}
