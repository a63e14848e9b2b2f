//! One windowed product, under the full, low and middle ones. Start with [`window`].

pub(crate) mod cyclic;
pub(crate) mod factor;
pub(crate) mod many;

use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the length of the whole product, or for that of `out` plus the shorter operand's, less one.
pub(crate) const WINDOW: Footprint = Footprint::spectra(2);
/// For a product of two operands of the problem's length.
pub(crate) const PRODUCT: Footprint = WINDOW.doubled();

pub(crate) fn mul<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    window(ring, out, Mode::Set, a, b, 0, scratch)
}

/// Merges the coefficients of a·b from degree `start` into `out`.
pub(crate) fn window<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    mode: Mode,
    a: &[W],
    b: &[W],
    start: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let total = if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 };
    let len = total.saturating_sub(start).min(out.len());
    let out = if mode.reads() { &mut out[..len] } else { zero_past(out, len) };
    if len == 0 {
        return Ok(());
    }
    // Drop the terms that cannot reach the window.
    let (a, b) = (clip(a, 0, start + len), clip(b, 0, start + len));
    let (a_skipped, b_skipped) = (start.saturating_sub(b.len() - 1), start.saturating_sub(a.len() - 1));
    let (a, b, start) = (&a[a_skipped..], &b[b_skipped..], start - a_skipped - b_skipped);
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };

    let shape = Shape { long: long.len(), short: short.len(), start, end: start + len };
    if shape.is_schoolbook(ring) {
        ring.kernels.convolve(out, mode, long, short, start);
        return Ok(());
    }
    let scratch = &mut scratch.nested();
    if shape.long >= ring.thresholds.unbalanced.saturating_mul(shape.short) && shape.long >= 1024 {
        return blockwise(ring, out, mode, long, short, start, scratch);
    }
    if let Some((from, to)) = shape.peeled(ring) {
        let (below, rest) = out.split_at_mut(from - start);
        let (core, above) = rest.split_at_mut(to - from);
        ring.kernels.convolve(below, mode, long, short, start);
        ring.kernels.convolve(above, mode, long, short, to);
        return window(ring, core, mode, long, short, from, scratch);
    }

    let middle = start + 1 >= shape.short;
    let len = if middle { shape.end } else { shape.total() };
    let plan = ring.wrapping_plan(shape.least_size(), len, shape.short)?;
    let product = plan.spectrum(scratch)?;
    if middle && plan.len < plan.size {
        plan.forward_long(product, long);
    } else {
        plan.forward(product, long);
    }
    if core::ptr::eq(long, short) && !middle {
        plan.square(product);
    } else {
        plan.mul_assign(product, plan.transform(short, scratch)?);
    }
    if middle {
        plan.inverse_middle(out, mode, product, start)
    } else {
        plan.inverse(out, mode, product, start)
    }
    Ok(())
}

/// The lengths of a window's operands, all of whose terms reach it, and its degrees.
#[derive(Clone, Copy)]
struct Shape {
    long: usize,
    short: usize,
    start: usize,
    end: usize,
}

impl Shape {
    fn total(self) -> usize {
        self.long + self.short - 1
    }

    /// A cyclic product of this size holds the window, and wraps only to below it.
    fn least_size(self) -> usize {
        self.end.max(self.total() - self.start)
    }

    fn is_schoolbook<W: Word>(self, ring: &Ring<'_, W>) -> bool {
        // The terms outside the window form two triangles.
        let (below, above) = (self.start as u64, (self.total() - self.end) as u64);
        let products = self.long as u64 * self.short as u64 - (below * (below + 1) + above * (above + 1)) / 2;
        ring.is_schoolbook_cheaper(products, self.least_size())
    }

    /// The part of the window that half the transform gives, if the rest is cheap by schoolbook.
    fn peeled<W: Word>(self, ring: &Ring<'_, W>) -> Option<(usize, usize)> {
        let half = self.least_size().next_power_of_two() / 2;
        let (from, to) = (self.start.max(self.total() - half), self.end.min(half));
        let below = (from - self.start) as u64 * from.min(self.short) as u64;
        let above = (self.end - to) as u64 * (self.total() - to).min(self.short) as u64;
        (from < to && 4 * (below + above) <= ring.thresholds.schoolbook as u64 * half as u64)
            .then_some((from, to))
    }
}

/// Middle products of overlapping blocks of `long` against one transform of `short`.
fn blockwise<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    mode: Mode,
    long: &[W],
    short: &[W],
    start: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let size = (6 * short.len()).min(long.len() / 3).max(512).next_power_of_two();
    let plan = ring.plan(size, short.len())?;
    let (factor, product) = (plan.transform(short, scratch)?, plan.spectrum(scratch)?);
    let step = size - (short.len() - 1);
    for (out, start) in out.chunks_mut(step).zip((start..).step_by(step)) {
        let skipped = start.saturating_sub(short.len() - 1);
        plan.forward(product, clip(long, skipped, start + out.len()));
        plan.mul_assign(product, factor);
        plan.inverse(out, mode, product, start - skipped);
    }
    Ok(())
}

/// out[k] = Σ long[k + i]·short[i]. Reverses `short`.
pub(crate) fn correlate<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    long: &[W],
    short: &mut [W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    short.reverse();
    window(ring, out, Mode::Set, long, short, short.len().saturating_sub(1), scratch)
}
