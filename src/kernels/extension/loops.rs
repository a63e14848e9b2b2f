//! The passes over rows, once for every arithmetic. Each does what the kernel of the same name does for residues.

use super::Field;
use super::arithmetic::{Arithmetic, MOST_LANES, MOST_PRODUCTS};
use super::dispatch::{with_arithmetic, with_single};
use crate::base::slices::{clip, copy_padded};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::PANEL;

/// The second factor of each product in a row.
#[derive(Clone, Copy)]
enum Factor<'a, W> {
    Same(W),
    Each(&'a [W]),
    /// The first factor again.
    #[cfg_attr(not(feature = "capi"), expect(dead_code))]
    Itself,
}

impl Field<'_> {
    /// Merges `b` into `a`.
    #[cfg_attr(zpx_smallest, inline(never))]
    pub(super) fn combine<W: Word>(&self, a: W, mode: Mode, b: W) -> W {
        let mut out = [a];
        let place = &mut out;
        with_single!(self, |arithmetic| arithmetic.merge_into(place, mode, &arithmetic.splat(b)));
        out[0]
    }

    #[cfg_attr(zpx_smallest, inline(never))]
    pub(super) fn product<W: Word>(&self, a: W, b: W) -> W {
        let mut out = [a];
        let place = &mut out;
        with_single!(self, |arithmetic| arithmetic
            .store(place, &arithmetic.mul(&arithmetic.splat(a), &arithmetic.splat(b))));
        out[0]
    }

    pub(super) fn merge<W: Word>(&self, out: &mut [W], mode: Mode, row: Option<&[W]>) {
        // What follows in a longer row need not be elements, so no lane may load it.
        let row = row.map(|row| &row[..out.len()]);
        with_arithmetic!(self, |arithmetic| merge(arithmetic, out, mode, row));
    }

    /// An absent `row` is `out` itself.
    fn multiply<W: Word>(&self, out: &mut [W], mode: Mode, row: Option<&[W]>, factor: Factor<'_, W>) {
        with_arithmetic!(self, |arithmetic| multiply(arithmetic, out, mode, row, factor));
    }

    pub(super) fn scale<W: Word>(&self, data: &mut [W], factor: W) {
        if factor != W::ONE {
            self.multiply(data, Mode::Set, None, Factor::Same(factor));
        }
    }

    pub(super) fn mul<W: Word>(&self, data: &mut [W], factors: &[W]) {
        let factors = &factors[..data.len()];
        self.multiply(data, Mode::Set, None, Factor::Each(factors));
    }

    #[cfg(feature = "capi")]
    pub(super) fn square<W: Word>(&self, data: &mut [W]) {
        self.multiply(data, Mode::Set, None, Factor::Itself);
    }

    pub(super) fn add_multiple<W: Word>(&self, out: &mut [W], mode: Mode, row: &[W], factor: W) {
        let row = &row[..out.len()];
        self.multiply(out, mode, Some(row), Factor::Same(factor));
    }

    pub(super) fn schoolbook<W: Word>(&self, out: &mut [W], mode: Mode, a: &[W], b: &[W], start: usize) {
        with_arithmetic!(self, |arithmetic| schoolbook(arithmetic, out, mode, a, b, start));
    }

    /// Adds each product of a reversed dot product to one of the `sums`. There are `MOST_LANES` of those, or one for each product.
    pub(super) fn add_reversed_products<W: Word>(&self, sums: &mut [W], a: &[W], b: &[W]) {
        with_arithmetic!(self, |arithmetic| add_reversed_products(arithmetic, sums, a, b));
    }

    pub(super) fn horner<W: Word>(&self, values: &mut [W], f: &[W], points: &[W]) {
        with_arithmetic!(self, |arithmetic| horner(arithmetic, values, f, points));
    }

    pub(super) fn mul_matrix<W: Word>(&self, out: &mut [W], weights: &[W], table: &[W], depth: usize) {
        with_arithmetic!(self, |arithmetic| mul_matrix(arithmetic, out, weights, table, depth));
    }
}

/// A row that reads as zeros beyond both its ends.
struct Padded<'a, W> {
    row: &'a [W],
    /// The words on both sides of its start, and those on both sides of its end.
    around: [[W; 4 * MOST_LANES]; 2],
}

impl<'a, W: Word> Padded<'a, W> {
    #[inline(always)]
    fn new(row: &'a [W], width: usize) -> Self {
        let mut around = [[W::ZERO; 4 * MOST_LANES]; 2];
        let count = row.len().min(width);
        copy_padded(&mut around[0][width..][..count], row);
        copy_padded(&mut around[1][width - count..width], &row[row.len() - count..]);
        Self { row, around }
    }

    /// The `width` words before `end`, of which at least one is in the row.
    #[inline(always)]
    fn before(&self, end: usize, width: usize) -> &[W] {
        if end < width {
            &self.around[0][end..][..width]
        } else if end > self.row.len() {
            &self.around[1][end - self.row.len()..][..width]
        } else {
            &self.row[end - width..end]
        }
    }
}

#[inline(always)]
fn merge<A: Arithmetic, W: Word>(arithmetic: A, out: &mut [W], mode: Mode, row: Option<&[W]>) {
    for (index, out) in out.chunks_mut(A::LANES).enumerate() {
        let value = arithmetic.load(row.map_or(out, |row| &row[index * A::LANES..]));
        arithmetic.merge_into(out, mode, &value);
    }
}

#[inline(always)]
fn multiply<A: Arithmetic, W: Word>(
    arithmetic: A,
    out: &mut [W],
    mode: Mode,
    row: Option<&[W]>,
    factor: Factor<'_, W>,
) {
    let mut second = arithmetic.splat(if let Factor::Same(word) = factor { word } else { W::ZERO });
    for (index, out) in out.chunks_mut(A::LANES).enumerate() {
        let words = row.map_or(&*out, |row| &row[index * A::LANES..]);
        match factor {
            Factor::Same(_) => {}
            Factor::Each(factors) => second = arithmetic.load(&factors[index * A::LANES..]),
            Factor::Itself => second = arithmetic.load(words),
        }
        let product = arithmetic.mul(&arithmetic.load(words), &second);
        arithmetic.merge_into(out, mode, &product);
    }
}

#[inline(always)]
fn schoolbook<A: Arithmetic, W: Word>(
    arithmetic: A,
    out: &mut [W],
    mode: Mode,
    a: &[W],
    b: &[W],
    start: usize,
) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let padded = Padded::new(a, 2 * A::LANES);
    for (index, out) in out.chunks_mut(A::LANES).enumerate() {
        let degree = start + index * A::LANES;
        // The terms of b from `first` up to `last` reach these outputs.
        let mut first = (degree + 1).saturating_sub(a.len());
        let last = b.len().min(degree + out.len());
        let mut mode = mode;
        loop {
            let mut sum = arithmetic.empty_sum();
            for (tile, terms) in clip(b, first, last.min(first + MOST_PRODUCTS)).chunks(A::LANES).enumerate()
            {
                let row = padded.before(degree + A::LANES - first - tile * A::LANES, 2 * A::LANES);
                arithmetic.add_tile(&mut sum, row, terms);
            }
            arithmetic.merge_into(out, mode, &arithmetic.reduce(&mut sum));
            first += MOST_PRODUCTS;
            if first >= last {
                break;
            }
            mode = mode.continued();
        }
    }
}

#[inline(always)]
fn add_reversed_products<A: Arithmetic, W: Word>(arithmetic: A, sums: &mut [W], a: &[W], b: &[W]) {
    let mut reversed = [W::ZERO; MOST_LANES];
    for (a, b) in a.chunks(MOST_PRODUCTS).zip(b.rchunks(MOST_PRODUCTS)) {
        let mut sum = arithmetic.empty_sum();
        for (a, b) in a.chunks(A::LANES).zip(b.rchunks(A::LANES)) {
            reversed.iter_mut().zip(b.iter().rev()).for_each(|(word, &term)| *word = term);
            arithmetic.add_product(&mut sum, &arithmetic.load(a), &arithmetic.load(&reversed));
        }
        arithmetic.merge_into(sums, Mode::Add, &arithmetic.reduce(&mut sum));
    }
}

#[inline(always)]
fn horner<A: Arithmetic, W: Word>(arithmetic: A, values: &mut [W], f: &[W], points: &[W]) {
    for (values, points) in values.chunks_mut(A::LANES).zip(points.chunks(A::LANES)) {
        let points = arithmetic.load(points);
        let mut sums = arithmetic.load(values);
        for &term in f.iter().rev() {
            sums = arithmetic.mul(&sums, &points);
            arithmetic.merge(&mut sums, Mode::Add, &arithmetic.splat(term));
        }
        arithmetic.store(values, &sums);
    }
}

#[inline(always)]
fn mul_matrix<A: Arithmetic, W: Word>(
    arithmetic: A,
    out: &mut [W],
    weights: &[W],
    table: &[W],
    depth: usize,
) {
    for (index, panel) in table.chunks_exact(depth * PANEL).enumerate() {
        for (row, weights) in out.chunks_exact_mut(table.len() / depth).zip(weights.chunks_exact(depth)) {
            for column in (0..PANEL).step_by(A::LANES) {
                let mut mode = Mode::Set;
                for (weights, panel) in weights.chunks(MOST_PRODUCTS).zip(panel.chunks(MOST_PRODUCTS * PANEL))
                {
                    let mut sum = arithmetic.empty_sum();
                    for (&weight, terms) in weights.iter().zip(panel.as_chunks::<PANEL>().0) {
                        arithmetic.add_product(
                            &mut sum,
                            &arithmetic.load(&terms[column..]),
                            &arithmetic.splat(weight),
                        );
                    }
                    arithmetic.merge_into(
                        &mut row[index * PANEL + column..],
                        mode,
                        &arithmetic.reduce(&mut sum),
                    );
                    mode = Mode::Add;
                }
            }
        }
    }
}
