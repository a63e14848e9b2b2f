//! The methods of [`window`], one for each of its routes but Karatsuba's.

use core::ops::Range;

use super::window;
use crate::algorithms::binary::packed_window;
use crate::base::error::Result;
use crate::base::only_for_speed;
use crate::base::scratch::Scratch;
use crate::base::shape::Support;
use crate::base::slices::clip;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::plan::{Lone, Other, Wanted};

/// The outputs of one schoolbook pass.
const SCHOOLBOOK_RUN: usize = 2048;
/// Terms are peeled off while their products cost at most this fraction of what schoolbook is allowed on the rest.
const PEELED_SHARE: u64 = 4;

/// One of a window's two operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Long,
    Short,
}

/// The degrees from `start` up to `end` of a product, which has them all. Every term of the operands reaches them.
#[derive(Clone, Copy)]
pub(crate) struct Window<'a, W> {
    pub mode: Mode,
    pub long: &'a [W],
    pub short: &'a [W],
    pub start: usize,
    pub end: usize,
}

impl<'a, W: Word> Window<'a, W> {
    /// Drops the terms that cannot reach the window.
    #[inline(always)]
    pub fn new(mode: Mode, a: &'a [W], b: &'a [W], start: usize, len: usize) -> Self {
        let (a, b) = (clip(a, 0, start + len), clip(b, 0, start + len));
        let (a_skipped, b_skipped) = (start.saturating_sub(b.len() - 1), start.saturating_sub(a.len() - 1));
        let (a, b) = (&a[a_skipped..], &b[b_skipped..]);
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        let start = start - a_skipped - b_skipped;
        Self { mode, long, short, start, end: start + len }
    }

    fn total(&self) -> usize {
        self.long.len() + self.short.len() - 1
    }

    pub(super) fn sets_whole_product(&self) -> bool {
        self.mode == Mode::Set && self.start == 0 && self.end == self.total()
    }

    /// A cyclic product of this size holds the window, and wraps only to below it.
    pub(super) fn least_size(&self) -> usize {
        self.end.max(self.total() - self.start)
    }

    pub(super) fn lone(&self) -> Lone {
        Lone { least_size: self.least_size(), end: self.end, short: self.short.len() }
    }

    /// Of words, by schoolbook. The terms outside the window form two triangles.
    pub(super) fn products(&self) -> u64 {
        let below = self.start as u64;
        let above = (self.total() - self.end) as u64;
        self.long.len() as u64 * self.short.len() as u64 - (below * (below + 1) + above * (above + 1)) / 2
    }

    /// The degrees that half the transform gives, if the others are cheap at this `schoolbook` threshold.
    pub(super) fn core(&self, schoolbook: usize) -> Option<Range<usize>> {
        let half = self.least_size().next_power_of_two() / 2;
        let from = self.start.max(self.total() - half);
        let to = self.end.min(half);
        let below = (from - self.start) as u64 * from.min(self.short.len()) as u64;
        let above = (self.end - to) as u64 * (self.total() - to).min(self.short.len()) as u64;
        (from < to && PEELED_SHARE * (below + above) <= schoolbook as u64 * half as u64).then_some(from..to)
    }

    #[inline(always)]
    pub(super) fn schoolbook(
        &self,
        ring: &Ring<'_, W>,
        mut out: &mut [W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let run_len = SCHOOLBOOK_RUN >> ring.cost_log().div_ceil(2);
        let mut start = self.start;
        loop {
            let (run, rest) = out.split_at_mut(out.len().min(run_len));
            ring.rows().schoolbook(run, self.mode, self.long, self.short, start);
            ring.poll(run.len() * self.short.len(), scratch)?;
            if rest.is_empty() {
                return Ok(());
            }
            (out, start) = (rest, start + run_len);
        }
    }

    #[inline(never)]
    pub(super) fn shifted(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        zeros: [usize; 2],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        only_for_speed();
        let shift = zeros[0] + zeros[1];
        let (below, out) = out.split_at_mut(shift.saturating_sub(self.start).min(out.len()));
        if !self.mode.reads() {
            below.fill(W::ZERO);
        }
        let (long, short) = (&self.long[zeros[0]..], &self.short[zeros[1]..]);
        window(ring, out, self.mode, long, short, self.start.saturating_sub(shift), scratch)
    }

    #[inline(never)]
    pub(super) fn sparse(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        support: &Support,
        operand: Side,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        only_for_speed();
        let (dense, sparse) =
            if operand == Side::Long { (self.short, self.long) } else { (self.long, self.short) };
        sparse_window(ring, out, self.mode, dense, sparse, support, self.start)?;
        ring.poll(out.len() * support.iter().len(), scratch)
    }

    #[inline(always)]
    pub(super) fn packed(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        piece: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        packed_window(ring, out, self.mode, [self.long, self.short], self.start, piece, scratch)
    }

    #[inline(never)]
    pub(super) fn by_pieces(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        len: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let mut mode = self.mode;
        for (piece, lowest) in self.short.chunks(len).zip((0usize..).step_by(len)) {
            let reached = &mut out[lowest.saturating_sub(self.start)..];
            window(ring, reached, mode, self.long, piece, self.start.saturating_sub(lowest), scratch)?;
            mode = mode.continued();
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn by_runs(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        len: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        only_for_speed();
        let mut runs = out.chunks_mut(len).zip((self.start..).step_by(len));
        runs.try_for_each(|(run, start)| window(ring, run, self.mode, self.long, self.short, start, scratch))
    }

    /// Each block is a middle product, so the blocks of the long operand overlap.
    #[inline(never)]
    pub(super) fn by_blocks(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        size: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let scratch = &mut scratch.nested();
        let plan = ring.plan(size, self.short.len())?;
        let (factor, product) = plan.spectrum_pair(scratch)?;
        plan.forward(factor, self.short)?;
        let overlap = self.short.len() - 1;
        for (out, start) in out.chunks_mut(size - overlap).zip((self.start..).step_by(size - overlap)) {
            let skipped = start.saturating_sub(overlap);
            let block = clip(self.long, skipped, start + out.len());
            plan.convolve(Wanted::Whole, product, block, Other::Spectrum(factor))?;
            plan.merge(out, self.mode, product, start - skipped);
            ring.poll(plan.work(), scratch)?;
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn peeled(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        core: Range<usize>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let Self { mode, long, short, start, .. } = self;
        let (below, rest) = out.split_at_mut(core.start - start);
        let (middle, above) = rest.split_at_mut(core.len());
        ring.rows().schoolbook(below, mode, long, short, start);
        ring.rows().schoolbook(above, mode, long, short, core.end);
        window(ring, middle, mode, long, short, core.start, scratch)
    }

    #[inline(never)]
    pub(super) fn by_transform(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let is_middle = self.start + 1 >= self.short.len();
        let len = if is_middle { self.end } else { self.total() };
        let plan = ring.wrapping_plan(self.least_size(), len, self.short.len())?.lone(self.end);
        let memory = &mut scratch.nested();
        let product = plan.spectrum(memory)?;
        let is_square = core::ptr::eq(self.long, self.short) && !is_middle;
        let other = if is_square { Other::Itself } else { plan.terms(self.short, memory)? };
        plan.convolve(if is_middle { Wanted::Middle } else { Wanted::Whole }, product, self.long, other)?;
        plan.merge(out, self.mode, product, self.start);
        ring.poll(plan.work(), scratch)
    }
}

/// [`window`] in one pass for each degree in the `support` of b.
pub(crate) fn sparse_window<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    mut mode: Mode,
    a: &[W],
    b: &[W],
    support: &Support,
    start: usize,
) -> Result<()> {
    let len = out.len();
    let source = |degree: usize| clip(a, start.saturating_sub(degree), a.len());
    let reach = |degree: usize| {
        let first = degree.saturating_sub(start).min(len);
        first..len.min(first + source(degree).len())
    };
    if !mode.reads() {
        // The first pass sets the rest.
        let first = support.iter().next().map_or(0..0, reach);
        out[..first.start].fill(W::ZERO);
        out[first.end..].fill(W::ZERO);
    }
    for degree in support.iter() {
        ring.rows().add_multiple(&mut out[reach(degree)], mode, source(degree), b[degree])?;
        mode = mode.continued();
    }
    Ok(())
}
