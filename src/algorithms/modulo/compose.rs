//! Composition modulo f, by Brent and Kung's method (1978). Start with [`compose_mod`] at the end.
//!
//! The outer polynomial is cut into blocks of m terms. One matrix product with the first m powers of b evaluates
//! them all, and they are then the coefficients of a polynomial in b^m. Several powers of b^m are kept as spectra, so
//! that a group of blocks costs a transform each, and one reduction in all.

use super::scaler::{SCALER, Scaler};
use crate::algorithms::binary::{Binary, Reducer};
use crate::algorithms::division::divider::{Divider, PREPARE};
use crate::algorithms::product::window;
use crate::algorithms::substitution::{SUBSTITUTE, composed_len, substitute};
use crate::base::error::Result;
use crate::base::pool::Grid;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, copy_padded, equal, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::PANEL;
use crate::ring::footprint::{Footprint, sqrt_ceil};
use crate::ring::plan::Plan;

/// For the divisor's length: what `new` keeps for outer polynomials whose length is at most the square of `root`, and the
/// scratch of either method.
pub(crate) const fn composer_footprint(len: usize, root: usize) -> Footprint {
    let (longest, most) = limits(len);
    let block = if root < longest { root } else { longest };
    let group = if root < most { root } else { most };
    let at_work = Footprint::words(group + 4).and(Footprint::spectra(2).doubled().or(PREPARE));
    Footprint::words(block)
        .and(Footprint::spectra(group).doubled())
        .and(Footprint::words(2).and(SCALER).or(at_work))
}

/// The longest block, and the most blocks in a group.
const fn limits(degree: usize) -> (usize, usize) {
    (4 * sqrt_ceil(degree), sqrt_ceil(degree) / 4)
}

/// The most arrays of the divisor's length that any algorithm needs while it holds a composer.
const LATER_ARRAYS: usize = 8;
/// In tight scratch the giants take this fraction of the room, and are spectra only if there is room for `LEAST_SPECTRA`.
const GIANTS_SHARE: usize = 4;
const LEAST_SPECTRA: usize = 4;
/// The matrix product costs a product modulo f for each this many degrees.
const MATRIX_DEGREES: usize = 256;

/// How a composer cuts its outer polynomials.
#[derive(Clone, Copy)]
struct Layout<'a, W> {
    /// The terms in a block.
    block: usize,
    /// The blocks in a group.
    group: usize,
    plan: Option<Plan<'a, W>>,
}

impl<'a, W: Word> Layout<'a, W> {
    /// For `uses` outer polynomials of `len` terms: as many powers as pay, and as fit.
    fn choose(divider: &Divider<'a, W>, len: usize, uses: usize, scratch: &Scratch<'_>) -> Self {
        let degree = divider.degree();
        let width = degree.next_multiple_of(PANEL);
        // Memory is counted in rows of the table.
        let room = scratch.spare::<W>(LATER_ARRAYS * degree) / width;
        let rows_of =
            |plan: &Plan<'_, W>| (plan.spectrum_len() * size_of::<u64>()).div_ceil(width * size_of::<W>());
        let plan = divider.product_plan().filter(|plan| LEAST_SPECTRA * rows_of(plan) <= room);
        let spectrum = plan.as_ref().map_or(0, rows_of);
        let room = room - 2 * spectrum;
        let giant = spectrum.max(1) + 1;

        let (longest, most) = limits(degree);
        let most = most.min(room / GIANTS_SHARE / giant).max(1);
        let most = plan.map_or(most, |plan| most.min(plan.max_terms() / degree));
        let longest = longest.min(len).min(room.saturating_sub(most * giant)).max(1);
        let balanced = (len as u64 * (uses as u64 + 1) / 2).isqrt().clamp(1, longest as u64) as usize;
        let blocks = len.div_ceil(balanced);
        let group = (blocks.saturating_mul(uses).isqrt() + 1).min(blocks).min(most);
        Self { block: len.div_ceil(blocks), group, plan }
    }
}

/// About how many products modulo f it takes to prepare a composer and use it so often.
pub(crate) fn composer_cost<W: Word>(divider: &Divider<'_, W>, uses: usize, scratch: &Scratch<'_>) -> usize {
    let degree = divider.degree();
    let Layout { block, group, .. } = Layout::choose(divider, degree, uses, scratch);
    let blocks = degree.div_ceil(block);
    let each_use = blocks / 4 + blocks.div_ceil(group) + degree / MATRIX_DEGREES;
    uses.saturating_mul(each_use).saturating_add(block / 2 + group + 2)
}

/// A matrix product with fewer multiplications takes about as long as a few calls to a pool.
const SHARED_PRODUCTS: usize = 1 << 18;

/// b^m, b^2m and so on, one after the other.
enum Giants<'a, W> {
    Plain(&'a [W]),
    Transformed(Plan<'a, W>, &'a [u64]),
}

/// The powers of one inner polynomial b.
pub(crate) struct Composer<'a, W: Word> {
    divider: &'a Divider<'a, W>,
    block: usize,
    group: usize,
    table: &'a [W],
    giants: Giants<'a, W>,
}

impl<'a, W: Word> Composer<'a, W> {
    /// For about `uses` outer polynomials of at most `len` > 0 terms. `inner` is reduced, and f is not constant.
    pub fn new<'m: 'a>(
        divider: &'a Divider<'a, W>,
        inner: &[W],
        len: usize,
        uses: usize,
        memory: &mut Scratch<'m>,
    ) -> Result<Self> {
        let degree = divider.degree();
        let Layout { block, group, plan } = Layout::choose(divider, len, uses, memory);
        let count = group.min(len.div_ceil(block) - 1);
        let table = memory.take(block * degree.next_multiple_of(PANEL))?;
        let plain = memory.take(if plan.is_none() { count * degree } else { 0 })?;
        let spectra = memory.take(plan.map_or(0, |plan| count * plan.spectrum_len()))?;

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
        for index in 0..count {
            if index > 0 {
                scaler.scale(power, scratch)?;
            }
            match plan {
                Some(plan) => plan.forward(&mut spectra[index * plan.spectrum_len()..], power)?,
                None => plain[index * degree..][..degree].copy_from_slice(power),
            }
        }
        let giants = plan.map_or(Giants::Plain(plain), |plan| Giants::Transformed(plan, spectra));
        Ok(Self { divider, block, group, table, giants })
    }

    /// `out` has as many terms as the degree of f.
    pub fn compose(&self, out: &mut [W], outer: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        let ring = self.divider.ring;
        let degree = out.len();
        let scratch = &mut scratch.nested();
        let width = degree.next_multiple_of(PANEL);
        let sum = scratch.take(2 * degree - 1)?;
        out.fill(W::ZERO);
        for terms in outer.chunks(self.block * self.group).rev() {
            let count = terms.len().div_ceil(self.block);
            let scratch = &mut scratch.nested();
            let rows = scratch.take(count * width)?;
            self.combine_powers(rows, scratch.nested().padded(terms, count * self.block)?);
            ring.poll(count.saturating_mul(self.table.len()), scratch)?;
            // What the higher groups gave is the coefficient after this group's last.
            let higher = rows.chunks_exact(width).skip(1).chain([&*out]).map(trim).enumerate();
            let len = self.sum_products(sum, higher.filter(|(_, row)| !row.is_empty()), scratch)?;
            if len == 0 {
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
        let count = weights.len() / self.block;
        let multiply =
            |rows: &mut [W], weights: &[W]| ring.kernels.mul_matrix(rows, weights, self.table, self.block);
        let Some(workers) =
            ring.workers().filter(|_| count > 1 && count * self.table.len() >= SHARED_PRODUCTS)
        else {
            return multiply(rows, weights);
        };
        let band = count.div_ceil(workers.threads);
        let len = rows.len();
        let grid = Grid::new(rows, len, band * (len / count));
        workers.run(count.div_ceil(band), &|index| {
            let weights = clip(weights, index * band * self.block, (index + 1) * band * self.block);
            grid.column(index).for_each(|rows| multiply(rows, weights));
        });
    }

    /// Sets `sum` to that of each row times the giant of its index, and returns how many there were.
    fn sum_products<'r>(
        &self,
        sum: &mut [W],
        rows: impl Iterator<Item = (usize, &'r [W])>,
        scratch: &mut Scratch<'_>,
    ) -> Result<usize> {
        let degree = self.divider.degree();
        let mut count = 0;
        let scratch = &mut scratch.nested();
        match self.giants {
            Giants::Plain(giants) => {
                for (index, row) in rows {
                    let mode = if count == 0 { Mode::Set } else { Mode::Add };
                    let giant = &giants[index * degree..][..degree];
                    window(self.divider.ring, sum, mode, row, trim(giant), 0, scratch)?;
                    count += 1;
                }
            }
            Giants::Transformed(plan, giants) => {
                let (total, operand) = (plan.spectrum(scratch)?, plan.spectrum(scratch)?);
                for (index, row) in rows {
                    plan.forward(operand, row)?;
                    self.divider.ring.poll(plan.work(), scratch)?;
                    let giant = &giants[index * plan.spectrum_len()..];
                    if count == 0 {
                        plan.mul(total, operand, giant)
                    } else {
                        plan.mul_add(total, operand, giant)
                    }
                    count += 1;
                }
                if count > 0 {
                    plan.inverse(sum, Mode::Set, total, 0)?;
                }
            }
        }
        Ok(count)
    }
}

/// For the divisor's length, and that of the outer polynomial.
pub(crate) const fn compose_mod_footprint(len: usize, outer_len: usize) -> Footprint {
    Footprint::words(1).and(composer_footprint(len, sqrt_ceil(outer_len)).or(SUBSTITUTE))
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
pub(crate) fn choose<'a, W: Word>(
    divider: &Divider<'a, W>,
    a_len: usize,
    b: &[W],
    scratch: &Scratch<'_>,
) -> Route<'a> {
    if composed_len(a_len, b.len()) <= divider.degree() {
        Route::Full
    } else if equal(b, &[W::ZERO, W::ONE]) {
        Route::Remainder
    } else {
        divider.packed_within(scratch).map_or(Route::BrentKung, Route::Packed)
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
    match choose(divider, a.len(), b, scratch) {
        Route::Full => {
            substitute(divider.ring, zero_past(out, composed_len(a.len(), b.len())), a, b, scratch)
        }
        Route::Remainder => divider.divrem(None, Some(out), a, scratch),
        Route::Packed(by) => Binary::of(divider.ring).compose_mod(out, &by, [a, b], scratch),
        Route::BrentKung => Composer::new(divider, b, a.len(), 1, scratch)?.compose(out, a, scratch),
    }
}
