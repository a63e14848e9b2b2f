//! One windowed product, under the full, low and middle ones. Start with [`window`].

pub(crate) mod cyclic;
pub(crate) mod factor;
pub(crate) mod many;

use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::{FOR_SPEED, Terms, valuation};
use crate::base::slices::{clip, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::TINY_FACTOR;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::Other;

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

/// The length that [`WINDOW`] is for when one operand has at most `short` terms. A longer one is cut into blocks.
#[inline]
pub(crate) fn blocked_len<W: Word>(ring: &Ring<'_, W>, short: usize) -> usize {
    short.saturating_mul(ring.thresholds.unbalanced.max(6) + 1).saturating_add(BLOCKWISE)
}

/// A shorter operand is never cut into blocks.
const BLOCKWISE: usize = 1024;
/// Operands of up to this many terms go straight to the schoolbook kernel, unless one is far shorter.
const SHORT: usize = 24;
/// From this length an operand's structure is worth a look.
const STRUCTURED: usize = 128;

/// Merges the coefficients of a·b from degree `start` into `out`.
#[inline]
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
    if FOR_SPEED && a.len().max(b.len()) <= TINY_FACTOR && mode == Mode::Set && start == 0 {
        ring.kernels.tiny_product(out, a, b);
        return Ok(());
    }
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if FOR_SPEED && long.len() <= SHORT.min(8 * short.len()) {
        ring.kernels.convolve(out, mode, long, short, start);
        return Ok(());
    }
    long_window(ring, out, mode, a, b, start, scratch)
}

/// [`window`] where `out` is not empty, and ends within the product.
#[cfg_attr(not(zpx_small), inline(never))]
fn long_window<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    mode: Mode,
    a: &[W],
    b: &[W],
    start: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = out.len();
    // Drop the terms that cannot reach the window.
    let (a, b) = (clip(a, 0, start + len), clip(b, 0, start + len));
    let (a_skipped, b_skipped) = (start.saturating_sub(b.len() - 1), start.saturating_sub(a.len() - 1));
    let (a, b, start) = (&a[a_skipped..], &b[b_skipped..], start - a_skipped - b_skipped);
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };

    if FOR_SPEED && short.len() >= STRUCTURED {
        let zeros = [valuation(long), valuation(short)];
        if zeros[0] + zeros[1] >= STRUCTURED / 4 {
            let (below, out) = out.split_at_mut((zeros[0] + zeros[1]).saturating_sub(start).min(len));
            if !mode.reads() {
                below.fill(W::ZERO);
            }
            let start = start.saturating_sub(zeros[0] + zeros[1]);
            return window(ring, out, mode, &long[zeros[0]..], &short[zeros[1]..], start, scratch);
        }
        for (sparse, other) in [(short, long), (long, short)] {
            if let Some(terms) = Terms::of(sparse) {
                sparse_window(ring, out, mode, other, (sparse, &terms), start);
                return Ok(());
            }
        }
    }
    if FOR_SPEED && let [factor] = *short {
        ring.kernels.add_multiple(out, mode, &long[start..], factor);
        return Ok(());
    }
    let shape = Shape { long: long.len(), short: short.len(), start, end: start + len };
    if shape.is_schoolbook(ring) {
        ring.kernels.convolve(out, mode, long, short, start);
        return Ok(());
    }
    let scratch = &mut scratch.nested();
    if shape.long >= ring.thresholds.unbalanced.saturating_mul(shape.short) && shape.long >= BLOCKWISE {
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
    let factor = if core::ptr::eq(long, short) && !middle {
        Other::Itself
    } else {
        Other::Terms(short, plan.spectrum(scratch)?)
    };
    let product = plan.spectrum(scratch)?;
    plan.convolve(product, long, factor, middle);
    plan.merge(out, mode, product, start);
    Ok(())
}

/// [`window`] in one pass for each of the few `terms` of b.
pub(crate) fn sparse_window<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    mode: Mode,
    a: &[W],
    (b, terms): (&[W], &Terms),
    start: usize,
) {
    if !mode.reads() {
        out.fill(W::ZERO);
    }
    for degree in terms.iter() {
        let (first, a) =
            (degree.saturating_sub(start).min(out.len()), clip(a, start.saturating_sub(degree), a.len()));
        let end = out.len().min(first + a.len());
        ring.kernels.add_multiple(&mut out[first..end], mode.continued(), a, b[degree]);
    }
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
        plan.convolve(product, clip(long, skipped, start + out.len()), Other::Spectrum(factor), false);
        plan.merge(out, mode, product, start - skipped);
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
