//! The product of two matrices of polynomials, of any shape. With spectra, each entry is transformed once for many products, and
//! each sum is transformed back once. Start with [`mul_matrices`].

use core::ops::Range;

use super::{WINDOW, Window, window};
use crate::algorithms::binary;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{product_len, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::ntt::MIN_SIZE;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, Size};
use crate::ring::plan::Spectrum;
use crate::ring::plan::matrices::{MatrixPlan, PADDING};
use crate::ring::room::{Need, Room};

/// The most rows of a, inner terms and columns of b in a block. With more, little of the transforms or of the traffic to memory would
/// be saved.
const BLOCK: Shape = [8, 32, 32];
/// Against entries of up to this many terms, only the shortest spectra pay.
const FEW_TERMS: usize = 4;
/// A plan provides for sums of this many products, where there are as many. Any more that its primes hold come free.
const PLANNED_SUM: usize = 4;
/// A product of spectra costs about this fraction of three transforms.
const POINTWISE_SHARE: usize = 5;
/// Starting a window is worth this many products of terms.
const WINDOW_PRODUCTS: u64 = 400;

/// The rows, the inner terms and the columns of a product.
pub(crate) type Shape = [usize; 3];

fn at_most(shape: Shape, bounds: Shape) -> Shape {
    [0, 1, 2].map(|side| shape[side].min(bounds[side]))
}

/// The entries of the three matrices.
fn entries([rows, inner, columns]: Shape) -> usize {
    rows * inner + inner * columns + rows * columns
}

/// The scratch for entries of these many terms: the spectra of a block.
pub(crate) fn size<W: Word>(ring: &Ring<'_, W>, [a_terms, b_terms]: [usize; 2], shape: Shape) -> Size {
    let len = product_len(a_terms, b_terms);
    let by_windows = ring.size(WINDOW, len);
    if len == 0 || shape.contains(&0) {
        return by_windows;
    }
    let spectra = entries(at_most(shape, BLOCK));
    let block = Footprint::spectra(spectra).and(Footprint::fixed(2 * PADDING * spectra)).summing(PLANNED_SUM);
    by_windows
        .or(ring.size(block, if a_terms.min(b_terms) <= FEW_TERMS { MIN_SIZE } else { len.max(MIN_SIZE) }))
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
    /// By the spectra of blocks of this shape.
    Spectra { plan: MatrixPlan<'a, W>, block: Shape },
}

/// A window's schoolbook cost, scaled by what spectra gain in a block. Of the cost of a product by transforms, one part in
/// `POINTWISE_SHARE` stays, and in place of the rest a window has its share of the block's transforms.
fn weighed_against_sharing(products: u64, block: Shape) -> u64 {
    let unshared = 3 * block.iter().product::<usize>();
    let shared = unshared + (POINTWISE_SHARE - 1) * entries(block);
    (products + WINDOW_PRODUCTS).saturating_mul((POINTWISE_SHARE * unshared) as u64) / shared as u64
}

fn choose<'r, W: Word>(room: Room<'r, W>, product: &Product<'_, W>) -> Route<'r, W> {
    let (ring, Product { a, b, start, len, .. }) = (room.ring, *product);
    let (short, total) = (a.len.min(b.len), a.len + b.len - 1);
    let block = at_most([a.rows, a.columns, b.columns], BLOCK);
    let products = Window::new(Mode::Set, a.entry(0, 0), b.entry(0, 0), start, len).products();
    if !room.has_transforms()
        || block == [1; 3]
        || short <= FEW_TERMS && total > MIN_SIZE
        || !ring.has_plans()
        || binary::suits(ring, short)
        || ring.is_schoolbook_cheaper(weighed_against_sharing(products, block), total.max(MIN_SIZE))
    {
        return Route::Windows;
    }
    // In a sum of several products, a plan counts each as at least a quarter of its size.
    let summands = short.max(total.max(MIN_SIZE).next_power_of_two() / 4);
    let Ok(plan) = ring.plan(total, summands * a.columns.min(PLANNED_SUM)) else { return Route::Windows };
    let spectra = room.count(Need::Uncounted((plan.spectrum_len() + PADDING) * size_of::<u64>()));
    let longest_sum = plan.max_summands() / summands;
    // In scarce scratch, every side is cut to the same length.
    let mut blocks = (1..=BLOCK[1]).rev().map(|side| at_most(block, [side, side.min(longest_sum), side]));
    match blocks.find(|&block| entries(block) <= spectra) {
        Some(block) if block != [1; 3] => {
            Route::Spectra { plan: MatrixPlan::new(plan, entries(block), block.iter().product()), block }
        }
        _ => Route::Windows,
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
    let total = product_len(a.len, b.len);
    let len = total.saturating_sub(start).min(stride);
    if len == 0 {
        out.fill(W::ZERO);
        return Ok(());
    }
    (a.len, b.len) = (a.len.min(start + len), b.len.min(start + len));
    let product = Product { a, b, start, len, stride };
    match choose(ring.room(scratch), &product).taken() {
        Route::Windows => product.by_windows(ring, out, scratch),
        Route::Spectra { plan, block: [band, depth, width] } => {
            for first_row in (0..b.rows).step_by(depth) {
                for first_column in (0..b.columns).step_by(width) {
                    let block = [
                        first_row..b.rows.min(first_row + depth),
                        first_column..b.columns.min(first_column + width),
                    ];
                    product.add_block(ring, &plan, out, block, band, &mut scratch.nested())?;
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

    /// Adds what the entries of b in these rows and columns contribute, to a `band` of rows at a time.
    #[inline(never)]
    fn add_block(
        &self,
        ring: &Ring<'_, W>,
        plan: &MatrixPlan<'_, W>,
        out: &mut [W],
        [inner, columns]: [Range<usize>; 2],
        band: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let Self { a, b, start, len, stride } = *self;
        let by_columns = pairs(columns.clone(), inner.clone()).map(|(column, index)| b.entry(index, column));
        let b_spectra = spectra(ring, plan, by_columns, scratch)?;
        for rows in (0..a.rows).step_by(band).map(|first| first..a.rows.min(first + band)) {
            let scratch = &mut scratch.nested();
            let by_rows = pairs(rows.clone(), inner.clone()).map(|(row, index)| a.entry(row, index));
            let a_spectra = spectra(ring, plan, by_rows, scratch)?;
            let sums = scratch.take_lines(rows.len() * columns.len() * plan.stride())?;
            plan.multiply(sums, [a_spectra, b_spectra], inner.len(), &mut |work| ring.poll(work, scratch))?;
            for ((row, column), sum) in pairs(rows, columns.clone()).zip(sums.chunks_exact_mut(plan.stride()))
            {
                let entry = &mut out[(row * b.columns + column) * stride..][..stride];
                plan.transform_back_into(zero_past(entry, len), Mode::of_term(inner.start), sum, start)?;
                ring.poll(plan.plan.work(), scratch)?;
            }
        }
        Ok(())
    }
}

fn pairs(outer: Range<usize>, inner: Range<usize>) -> impl ExactSizeIterator<Item = (usize, usize)> {
    (0..outer.len() * inner.len())
        .map(move |place| (outer.start + place / inner.len(), inner.start + place % inner.len()))
}

/// The spectra of the `entries`, one after the other.
fn spectra<'e, 's, W: Word>(
    ring: &Ring<'_, W>,
    plan: &MatrixPlan<'_, W>,
    entries: impl ExactSizeIterator<Item = &'e [W]>,
    scratch: &mut Scratch<'s>,
) -> Result<&'s Spectrum> {
    let spectra = scratch.take_lines(entries.len() * plan.stride())?;
    for (spectrum, entry) in spectra.chunks_exact_mut(plan.stride()).zip(entries) {
        plan.forward(spectrum, trim(entry))?;
        ring.poll(plan.plan.work(), scratch)?;
    }
    Ok(spectra)
}
