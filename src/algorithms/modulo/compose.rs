//! Composition modulo f, by Brent and Kung's method (1978). Start with [`compose_mod`] at the end.
//!
//! The outer polynomial is cut into blocks of m terms. One matrix product with the first m powers of b evaluates
//! them all, and they are then the coefficients of a polynomial in b^m. Several powers of b^m are prepared, so
//! that a group of blocks costs a transform each, and one reduction in all.

use super::scaler::{SCALER, Scaler};
use crate::algorithms::binary::{self, Binary, Reducer};
use crate::algorithms::division::divider::{DIVIDE, Divider};
use crate::algorithms::product::prepared::{Prepared, Sum};
use crate::algorithms::substitution::{SUBSTITUTE, composed_len, substitute};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::pool::Grid;
use crate::base::scratch::{Recorded, Scratch};
use crate::base::slices::{clip, copy_padded, equal, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::PANEL;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, sqrt_ceil};
use crate::ring::plan::Plan;
use crate::ring::room::{Need, Room};

/// For the divisor's length: the least that a composer keeps, which is one power and one giant.
pub(crate) const LEAST_COMPOSER: Footprint = Footprint::words(2);
/// The scratch for making one: a power, a copy of it, and their product. A composition takes two arrays for its sum, which
/// leaves one for a copy of its outer polynomial, and one for its first row of results or for what is rounded off its weights.
pub(crate) const COMPOSING: Footprint = Footprint::words(2).and(SCALER);

/// What `new` keeps for outer polynomials whose length is at most the square of `root`, and the scratch of either method.
pub(crate) const fn composer_footprint(len: usize, root: usize) -> Footprint {
    let (longest, most) = limits(len);
    let block = if root < longest { root } else { longest };
    let group = if root < most { root } else { most };
    let kept = Footprint::words(block).and(Footprint::spectra(group).doubled());
    let at_work = Footprint::words(group + 4).and(Footprint::spectra(2).doubled().or(DIVIDE));
    kept.if_scarce(LEAST_COMPOSER).and(COMPOSING.or(at_work.optional()))
}

/// The longest block, and the most blocks in a group.
const fn limits(degree: usize) -> (usize, usize) {
    (4 * sqrt_ceil(degree), sqrt_ceil(degree) / 4)
}

/// In scarce scratch the giants take this fraction of the room, and are spectra only if there is room for `LEAST_SPECTRA`.
const GIANTS_SHARE: usize = 4;
const LEAST_SPECTRA: usize = 10;
/// The matrix product costs a product modulo f for each this many degrees.
const MATRIX_DEGREES: usize = 256;

/// How a composer cuts its outer polynomials.
#[derive(Clone, Copy)]
struct Layout<'a, W: Word> {
    /// The terms in a block.
    block: usize,
    /// The blocks in a group.
    group: usize,
    plan: Option<Plan<'a, W>>,
}

impl<'a, W: Word> Layout<'a, W> {
    /// For `uses` outer polynomials of `len` terms: as many powers as pay, and as fit.
    fn choose(room: Room<'_, W>, divider: &Divider<'a, W>, len: usize, uses: usize) -> Self {
        let degree = divider.degree();

        let plan = divider.product_plan(room, LEAST_SPECTRA);
        // Memory is counted in rows of the table. A sum of products takes two spectra, and each giant a row of results.
        let width = degree.next_multiple_of(PANEL);
        let row_bytes = width * size_of::<W>();
        let spectrum = plan.map_or(0, |plan| plan.spectrum_bytes().div_ceil(row_bytes));
        let rows_in = |room: Room<'_, W>| room.count(Need::Bytes(row_bytes));
        let rows = match plan {
            Some(_) => rows_in(room).saturating_sub(2 * spectrum),
            None if !room.has_transforms() => rows_in(room),
            // Plain products are slow without room for their own spectra, so they get up to half.
            None => {
                rows_in(room.after(Need::Spectra { count: 2, len: 2 * degree - 1 })).max(rows_in(room) / 2)
            }
        };
        let giant = spectrum.max(1) + 1;

        let (longest, most) = limits(degree);
        let most = most.min(rows / GIANTS_SHARE / giant).max(1);
        let most = plan.map_or(most, |plan| most.min(plan.max_summands() / degree));
        let left = rows.saturating_sub(most * giant);
        let longest = longest.min(len).min(left);
        // A group's weights are copied for the matrix product. They fit where the spectra of a sum go, if there are any.
        let weights = if plan.is_some() { 0 } else { most * longest / width };
        let longest = longest.min(left - weights).max(1);
        let balanced = (len as u64 * (uses as u64 + 1) / 2).isqrt().clamp(1, longest as u64) as usize;
        let blocks = len.div_ceil(balanced);
        let group = (blocks.saturating_mul(uses).isqrt() + 1).min(blocks).min(most);
        Self { block: len.div_ceil(blocks), group, plan }
    }
}

/// About how many products modulo f it takes to prepare a composer and use it so often.
pub(crate) fn composer_cost<W: Word>(room: Room<'_, W>, divider: &Divider<'_, W>, uses: usize) -> usize {
    let degree = divider.degree();
    let Layout { block, group, .. } = Layout::choose(room, divider, degree, uses);
    let blocks = degree.div_ceil(block);
    let each_use = blocks / 4 + blocks.div_ceil(group) + degree / MATRIX_DEGREES;
    uses.saturating_mul(each_use).saturating_add(block / 2 + group + 2)
}

/// A matrix product with fewer multiplications takes about as long as a few calls to a pool.
const SHARED_PRODUCTS: usize = 1 << 18;

/// The powers of one inner polynomial b.
pub(crate) struct Composer<'a, W: Word> {
    divider: &'a Divider<'a, W>,
    layout: Layout<'a, W>,
    /// 1, b, ..., b^(m − 1), in panels of columns.
    table: &'a [W],
    /// b^m, b^2m and so on, prepared.
    giants: Recorded<'a>,
}

impl<'a, W: Word> Composer<'a, W> {
    /// For about `uses` outer polynomials of at most `len` > 0 terms. `inner` is reduced, and f is not constant. It keeps
    /// as much as `room` allows, from which the caller has set aside at least [`COMPOSING`].
    pub fn new<'m: 'a>(
        room: Room<'_, W>,
        divider: &'a Divider<'a, W>,
        inner: &[W],
        len: usize,
        uses: usize,
        memory: &mut Scratch<'m>,
    ) -> Result<Self> {
        let degree = divider.degree();
        let layout = Layout::choose(room, divider, len, uses);
        let Layout { block, group, plan } = layout;
        let count = group.min(len.div_ceil(block) - 1);
        let table = memory.take(block * degree.next_multiple_of(PANEL))?;
        let mut store = memory.split_off(count * Prepared::stored_bytes(plan.as_ref(), degree))?;

        let scratch = &mut memory.nested();
        let power = scratch.padded(&[W::ONE], degree)?;
        let work = &mut scratch.nested();
        let scaler = Scaler::new(divider, trim(inner), block, work)?;
        for row in 0..block {
            for (panel, terms) in table.chunks_exact_mut(block * PANEL).zip(power.chunks(PANEL)) {
                copy_padded(&mut panel[row * PANEL..][..PANEL], terms);
            }
            match row {
                0 => copy_padded(power, inner),
                _ if row + 1 < block || count > 0 => scaler.scale(power, work)?,
                _ => {}
            }
        }
        let scaler = Scaler::new(divider, trim(scratch.copy(power)?), count, scratch)?;
        let giants = store.record(|store| {
            for index in 0..count {
                if index > 0 {
                    scaler.scale(power, scratch)?;
                }
                Prepared::store(plan.as_ref(), power, store)?;
            }
            Ok(())
        })?;
        Ok(Self { divider, layout, table, giants })
    }

    /// `out` has as many terms as the degree of f.
    pub fn compose(&self, out: &mut [W], outer: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        let ring = self.divider.ring;
        let degree = out.len();
        let scratch = &mut scratch.nested();
        let width = degree.next_multiple_of(PANEL);
        let sum = scratch.take(2 * degree - 1)?;
        out.fill(W::ZERO);
        for terms in outer.chunks(self.layout.block * self.layout.group).rev() {
            let count = terms.len().div_ceil(self.layout.block);
            let scratch = &mut scratch.nested();
            let rows = scratch.take(count * width)?;
            self.combine_powers(rows, scratch.nested().padded(terms, count * self.layout.block)?);
            ring.poll(count.saturating_mul(self.table.len()), scratch)?;
            // What the higher groups gave is the coefficient after this group's last.
            let higher = rows.chunks_exact(width).skip(1).chain([&*out]);
            if !self.sum_with_giants(sum, higher, scratch)? {
                out.copy_from_slice(&rows[..degree]);
                continue;
            }
            ring.rows().merge(&mut sum[..degree], Mode::Add, rows)?;
            self.divider.divrem(None, Some(out), trim(sum), scratch)?;
        }
        Ok(())
    }

    /// The matrix product, with a task for each band of rows.
    #[inline(never)]
    fn combine_powers(&self, rows: &mut [W], weights: &[W]) {
        let ring = self.divider.ring;
        let count = weights.len() / self.layout.block;
        let multiply = |rows: &mut [W], weights: &[W]| {
            ring.rows().mul_matrix(rows, weights, self.table, self.layout.block)
        };
        let Some(workers) =
            ring.workers().filter(|_| count > 1 && count * self.table.len() >= SHARED_PRODUCTS)
        else {
            return multiply(rows, weights);
        };
        let band = count.div_ceil(workers.threads);
        let len = rows.len();
        let grid = Grid::new(rows, len, band * (len / count));
        workers.run(count.div_ceil(band), &|index| {
            let weights =
                clip(weights, index * band * self.layout.block, (index + 1) * band * self.layout.block);
            grid.column(index).for_each(|rows| multiply(rows, weights));
        });
    }

    /// Sets `out` to the sum of each row times its giant, and returns true. If all the rows are zero, it returns false and
    /// leaves `out` alone.
    fn sum_with_giants<'r>(
        &self,
        out: &mut [W],
        rows: impl Iterator<Item = &'r [W]>,
        scratch: &mut Scratch<'_>,
    ) -> Result<bool> {
        let plan = self.layout.plan;
        let scratch = &mut scratch.nested();
        let mut sum = Sum::new(plan.as_ref(), out, scratch)?;
        let degree = self.divider.degree();
        // The last giant is missing where its row is always zero.
        for (index, row) in rows.map(trim).enumerate().filter(|(_, row)| !row.is_empty()) {
            let mut giants = self.giants;
            giants.split_off(index * Prepared::stored_bytes(plan.as_ref(), degree))?;
            sum.add(self.divider.ring, row, giants, degree, scratch)?;
        }
        sum.finish()
    }
}

/// For the divisor's length, and that of the outer polynomial.
pub(crate) fn compose_mod_footprint<W: Word>(ring: &Ring<'_, W>, len: usize, outer_len: usize) -> Footprint {
    let root = sqrt_ceil(outer_len);
    let (longest_block, _) = limits(len);
    let packed_arrays = binary::ARRAYS + root.min(longest_block);
    let by_steps = binary::footprint(ring, packed_arrays, composer_footprint(len, root));
    Footprint::words(1).and(by_steps.or(DIVIDE).or(SUBSTITUTE))
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route<'a> {
    /// The full composition is shorter than f.
    Full,
    /// The inner polynomial is x.
    Remainder,
    /// Brent and Kung's method modulo 2.
    Packed(Reducer<'a>),
    BrentKung,
}

/// `b` is reduced.
fn choose<'a, W: Word>(room: Room<'_, W>, divider: &Divider<'a, W>, a_len: usize, b: &[W]) -> Route<'a> {
    if composed_len(a_len, b.len()) <= divider.degree() {
        Route::Full
    } else if equal(b, &[W::ZERO, W::ONE]) {
        Route::Remainder
    } else {
        divider.packed_within(room).map_or(Route::BrentKung, Route::Packed)
    }
}

/// a(b) modulo f, in as many terms as its degree. Both are trimmed.
pub(crate) fn compose_mod<W: Word>(
    divider: &Divider<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if out.is_empty() {
        return Ok(());
    }
    let b = divider.reduced(b, scratch)?;
    match choose(divider.ring.room(scratch), divider, a.len(), b).taken() {
        Route::Full => {
            substitute(divider.ring, zero_past(out, composed_len(a.len(), b.len())), a, b, scratch)
        }
        Route::Remainder => divider.divrem(None, Some(out), a, scratch),
        Route::Packed(by) => Binary::of(divider.ring).compose_mod(out, &by, [a, b], scratch),
        Route::BrentKung => {
            let scratch = &mut binary::fallback_scratch(divider.ring, scratch)?;
            let room = divider.ring.room(scratch).after(Need::Least(COMPOSING, out.len()));
            Composer::new(room, divider, b, a.len(), 1, scratch)?.compose(out, a, scratch)
        }
    }
}
