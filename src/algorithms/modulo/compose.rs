//! Composition modulo f, by Brent and Kung's method.
//!
//! The outer polynomial is cut into blocks of m terms. One matrix product with the first m powers of b evaluates
//! them all, and they are then the coefficients of a polynomial in b^m. Several powers of b^m are kept as spectra, so
//! that a group of blocks costs a transform each, and one reduction in all.

use super::scaler::{SCALER, Scaler};
use crate::algorithms::division::{Divider, PREPARE};
use crate::algorithms::product::window;
use crate::algorithms::substitution::{self, SUBSTITUTE};
use crate::base::error::Result;
use crate::base::pool::Grid;
use crate::base::scratch::Scratch;
use crate::base::slices::{clip, copy_padded, trim, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::PANEL;
use crate::ring::footprint::{Footprint, sqrt_ceil};
use crate::ring::plan::Plan;

/// For the divisor's length: what `new` keeps, and the scratch of either method.
pub(crate) const fn composer_footprint(len: usize) -> Footprint {
    let (block, group) = limits(len);
    let at_work = Footprint::words(group + 4).and(Footprint::spectra(2).doubled().or(PREPARE));
    Footprint::words(block)
        .and(Footprint::spectra(group).doubled())
        .and(Footprint::words(2).and(SCALER).or(at_work))
}

/// The longest block, and the most blocks in a group.
const fn limits(degree: usize) -> (usize, usize) {
    (4 * sqrt_ceil(degree), sqrt_ceil(degree) / 4)
}

/// The terms in a block and the blocks in a group, for `uses` outer polynomials of `len` terms.
fn layout(degree: usize, len: usize, uses: usize) -> (usize, usize) {
    let (longest, most) = limits(degree);
    let balanced = (len as u64 * (uses as u64 + 1) / 2).isqrt().clamp(1, longest.min(len) as u64) as usize;
    let blocks = len.div_ceil(balanced);
    (len.div_ceil(blocks), (blocks.saturating_mul(uses).isqrt() + 1).min(blocks).min(most))
}

/// About how many products modulo f it takes to prepare a composer and use it so often.
pub(crate) fn cost(degree: usize, uses: usize) -> usize {
    let (block, group) = layout(degree, degree, uses);
    let blocks = degree.div_ceil(block);
    block / 2 + group + 2 + uses.saturating_mul(blocks / 4 + blocks.div_ceil(group) + degree / 256)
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
        let (degree, plan) = (divider.degree(), divider.product_plan()?);
        let (block, group) = layout(degree, len, uses);
        let group = plan.map_or(group, |plan| group.min(plan.max_terms() / degree));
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
                Some(plan) => plan.forward(&mut spectra[index * plan.spectrum_len()..], power),
                None => plain[index * degree..][..degree].copy_from_slice(power),
            }
        }
        let giants = plan.map_or(Giants::Plain(plain), |plan| Giants::Transformed(plan, spectra));
        Ok(Self { divider, block, group, table, giants })
    }

    /// `out` has as many terms as the degree of f.
    pub fn compose(&self, out: &mut [W], outer: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        let (ring, degree, scratch) = (self.divider.ring, out.len(), &mut scratch.nested());
        let (width, sum) = (degree.next_multiple_of(PANEL), scratch.take(2 * degree - 1)?);
        out.fill(W::ZERO);
        for terms in outer.chunks(self.block * self.group).rev() {
            let (count, scratch) = (terms.len().div_ceil(self.block), &mut scratch.nested());
            let rows = scratch.take(count * width)?;
            self.combine_powers(rows, scratch.nested().padded(terms, count * self.block)?);
            // What the higher groups gave is the coefficient after this group's last.
            let higher = rows.chunks_exact(width).skip(1).chain([&*out]).map(trim).enumerate();
            let len = self.sum_products(sum, higher.filter(|(_, row)| !row.is_empty()), scratch)?;
            if len == 0 {
                out.copy_from_slice(&rows[..degree]);
                continue;
            }
            ring.kernels.merge(&mut sum[..degree], Mode::Add, Some(rows));
            self.divider.divide(None, Some(out), trim(sum), scratch)?;
        }
        Ok(())
    }

    /// The matrix product, with a task for each band of rows.
    #[inline(never)]
    fn combine_powers(&self, rows: &mut [W], weights: &[W]) {
        let (ring, count) = (self.divider.ring, weights.len() / self.block);
        let multiply =
            |rows: &mut [W], weights: &[W]| ring.kernels.mul_matrix(rows, weights, self.table, self.block);
        let Some(workers) =
            ring.workers().filter(|_| count > 1 && count * self.table.len() >= SHARED_PRODUCTS)
        else {
            return multiply(rows, weights);
        };
        let (band, len) = (count.div_ceil(workers.threads), rows.len());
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
        let (degree, mut count, scratch) = (self.divider.degree(), 0, &mut scratch.nested());
        match self.giants {
            Giants::Plain(giants) => {
                for (index, row) in rows {
                    let (mode, giant) =
                        (if count == 0 { Mode::Set } else { Mode::Add }, &giants[index * degree..][..degree]);
                    window(self.divider.ring, sum, mode, row, trim(giant), 0, scratch)?;
                    count += 1;
                }
            }
            Giants::Transformed(plan, giants) => {
                let (total, operand) = (plan.spectrum(scratch)?, plan.spectrum(scratch)?);
                for (index, row) in rows {
                    plan.forward(operand, row);
                    let giant = &giants[index * plan.spectrum_len()..];
                    if count == 0 {
                        plan.mul(total, operand, giant)
                    } else {
                        plan.mul_add(total, operand, giant)
                    }
                    count += 1;
                }
                if count > 0 {
                    plan.inverse(sum, Mode::Set, total, 0);
                }
            }
        }
        Ok(count)
    }
}

/// For the divisor's length.
pub(crate) const fn compose_footprint(len: usize) -> Footprint {
    Footprint::words(1).and(composer_footprint(len).or(SUBSTITUTE))
}

/// a(b) modulo f, in as many terms as its degree. Both are trimmed.
pub(crate) fn compose<W: Word>(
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
    let len = substitution::composed_len(a.len(), b.len());
    if len <= out.len() {
        return substitution::compose(divider.ring, zero_past(out, len), a, b, scratch);
    }
    if let [constant, linear] = *b
        && (constant, linear) == (W::ZERO, W::ONE)
    {
        return divider.divide(None, Some(out), a, scratch);
    }
    Composer::new(divider, b, a.len(), 1, scratch)?.compose(out, a, scratch)
}
