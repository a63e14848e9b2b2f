//! The product of two matrices of polynomials, of any shape. With spectra, each entry is transformed once for many products, and
//! each sum is transformed back once. Start with [`mul_matrices`].

use core::ops::Range;

use super::{WINDOW, Window, window};
use crate::algorithms::binary;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::{LINE, Scratch};
use crate::base::slices::{trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::{Expanded, Plan};
use crate::ring::room::{Need, Room};

/// The most rows, and the most columns, of a block of b. With more, the transforms would not be a smaller share of the work.
const BLOCK: usize = 32;
/// Entries of up to this many terms are never worth spectra.
const FEW_TERMS: usize = 4;
/// A plan provides for sums of this many products, where there are as many. Any more that its primes hold come free.
const PLANNED_SUM: usize = 4;
/// A product of spectra costs about this fraction of three transforms.
const POINTWISE_SHARE: u64 = 5;

/// For the length of a product of two entries: a block of b, a row of a that is expanded to twice its size, and a row of sums. The
/// shorter entries have `short` terms.
pub(crate) fn footprint(short: usize, [rows, inner, columns]: [usize; 3]) -> Footprint {
    if short <= FEW_TERMS || rows == 0 {
        return WINDOW;
    }
    let (depth, width) = (inner.min(BLOCK), columns.min(BLOCK));
    let lines = Footprint::fixed(depth * LINE / size_of::<u32>());
    Footprint::spectra(depth * (width + 2) + width).and(lines).summing(PLANNED_SUM).or(WINDOW)
}

/// A matrix whose entries lie end to end, row by row, in `stride` words each.
#[derive(Clone, Copy)]
pub(crate) struct Matrix<'a, W> {
    words: &'a [W],
    stride: usize,
    rows: usize,
    columns: usize,
    /// Of the longest entry, without its high zeros.
    len: usize,
}

impl<'a, W: Word> Matrix<'a, W> {
    /// The number of entries divides that of the words.
    pub fn new(words: &'a [W], rows: usize, columns: usize) -> Self {
        let stride = words.len().checked_div(rows * columns).unwrap_or(0);
        let len = words.chunks_exact(stride.max(1)).fold(0, |len, entry| len + trim(&entry[len..]).len());
        Self { words, stride, rows, columns, len }
    }

    fn entry(&self, row: usize, column: usize) -> &'a [W] {
        &self.words[(row * self.columns + column) * self.stride..][..self.len]
    }
}

/// The same window of every entry of a·b. No shape is empty, and the product has the whole window.
#[derive(Clone, Copy)]
struct Product<'a, W> {
    a: Matrix<'a, W>,
    b: Matrix<'a, W>,
    start: usize,
    len: usize,
    /// The words of an entry of the output.
    stride: usize,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route<'a, W: Word> {
    /// A window for each pair of entries.
    Windows,
    /// By the spectra of blocks of b with this many rows and columns.
    Spectra { plan: Plan<'a, W>, depth: usize, width: usize },
}

/// How many times cheaper a product of two entries is by shared spectra than by itself. Of its own cost, one part in
/// `POINTWISE_SHARE` stays, and the rest is three transforms, in whose place it has its share of those of a block.
fn gain_by_sharing(shape: [usize; 3]) -> u64 {
    let [rows, inner, columns] = shape.map(|count| count.min(BLOCK) as u64);
    let unshared = 3 * rows * inner * columns;
    let shared = rows * inner + inner * columns + rows * columns;
    POINTWISE_SHARE * unshared / (unshared + (POINTWISE_SHARE - 1) * shared)
}

fn choose<'r, W: Word>(room: Room<'r, W>, product: &Product<'_, W>) -> Route<'r, W> {
    let (ring, Product { a, b, start, len, .. }) = (room.ring, *product);
    let (short, total, shape) = (a.len.min(b.len), a.len + b.len - 1, [a.rows, a.columns, b.columns]);
    let products = Window::new(Mode::Set, a.entry(0, 0), b.entry(0, 0), start, len).products();
    if !room.has_transforms()
        || shape == [1; 3]
        || short <= FEW_TERMS
        || !ring.has_plans()
        || binary::suits(ring, short)
        || ring.is_schoolbook_cheaper(products.saturating_mul(gain_by_sharing(shape)), total)
    {
        return Route::Windows;
    }
    // In a sum of several products, a plan counts each as at least a quarter of its size.
    let summands = short.max(total.next_power_of_two() / 4);
    let Ok(plan) = ring.plan(total, summands * a.columns.min(PLANNED_SUM)) else { return Route::Windows };
    let (mut depth, width) = (a.columns.min(BLOCK).min(plan.max_summands() / summands), b.columns.min(BLOCK));
    // Beside a line for each expanded entry, a block takes (depth + 1)·(width + 2) − 2 spectra.
    let area = room.after(Need::Uncounted(depth * LINE)).count(Need::Uncounted(plan.spectrum_bytes())) + 2;
    if (depth + 1) * (width + 2) > area {
        // The largest square block that fits.
        depth = depth.min(((4 * area + 1).isqrt() - 3) / 2);
    }
    if depth == 0 {
        Route::Windows
    } else {
        Route::Spectra { plan, depth, width: width.min(area / (depth + 1) - 2) }
    }
}

/// Fills each entry of `out` with the terms of that entry of a·b, from degree `start`.
pub(crate) fn mul_matrices<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    mut a: Matrix<'_, W>,
    mut b: Matrix<'_, W>,
    start: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let stride = out.len().checked_div(a.rows * b.columns).unwrap_or(0);
    let total = if a.len == 0 || b.len == 0 { 0 } else { a.len + b.len - 1 };
    let len = total.saturating_sub(start).min(stride);
    if len == 0 {
        out.fill(W::ZERO);
        return Ok(());
    }
    (a.len, b.len) = (a.len.min(start + len), b.len.min(start + len));
    let product = Product { a, b, start, len, stride };
    match choose(ring.room(scratch), &product).taken() {
        Route::Windows => product.by_windows(ring, out, scratch),
        Route::Spectra { plan, depth, width } => {
            for first_row in (0..b.rows).step_by(depth) {
                for first_column in (0..b.columns).step_by(width) {
                    let block = [
                        first_row..b.rows.min(first_row + depth),
                        first_column..b.columns.min(first_column + width),
                    ];
                    product.add_block(ring, &plan, out, block, &mut scratch.nested())?;
                }
            }
            Ok(())
        }
    }
}

impl<W: Word> Product<'_, W> {
    #[inline(never)]
    fn by_windows(&self, ring: &Ring<'_, W>, out: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let Self { a, b, start, stride, .. } = *self;
        for (row, entries) in out.chunks_exact_mut(b.columns * stride).enumerate() {
            for (column, entry) in entries.chunks_exact_mut(stride).enumerate() {
                for index in 0..a.columns {
                    let (x, y) = (trim(a.entry(row, index)), trim(b.entry(index, column)));
                    window(ring, entry, Mode::of_term(index), x, y, start, scratch)?;
                    ring.poll(a.len + b.len, scratch)?;
                }
            }
        }
        Ok(())
    }

    /// Adds what the entries of b in these rows and columns contribute.
    #[inline(never)]
    fn add_block(
        &self,
        ring: &Ring<'_, W>,
        plan: &Plan<'_, W>,
        out: &mut [W],
        [inner, columns]: [Range<usize>; 2],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let Self { a, b, start, len, stride } = *self;
        let sums = plan.spectra(columns.len(), scratch)?;
        let block = plan.spectra(inner.len() * columns.len(), scratch)?;
        let places = columns.clone().flat_map(|column| inner.clone().map(move |index| (index, column)));
        for (spectrum, (index, column)) in block.chunks_exact_mut(plan.spectrum_len()).zip(places) {
            plan.forward(spectrum, trim(b.entry(index, column)))?;
            ring.poll(plan.work(), scratch)?;
        }
        for (row, entries) in out.chunks_exact_mut(b.columns * stride).enumerate() {
            let scratch = &mut scratch.nested();
            let mut factors = [Expanded::default(); BLOCK];
            for (factor, index) in factors.iter_mut().zip(inner.clone()) {
                *factor = plan.expanded(trim(a.entry(row, index)), sums, scratch)?;
                ring.poll(plan.work(), scratch)?;
            }
            plan.mul_row(sums, &factors[..inner.len()], block, &mut |work| ring.poll(work, scratch))?;
            let entries = entries.chunks_exact_mut(stride).skip(columns.start);
            for (entry, sum) in entries.zip(sums.chunks_exact_mut(plan.spectrum_len())) {
                plan.transform_back_into(zero_past(entry, len), Mode::of_term(inner.start), sum, start)?;
                ring.poll(plan.work(), scratch)?;
            }
        }
        Ok(())
    }
}
