//! Arithmetic on the residues of a [`Reducer`]: products, powers and Brent and Kung's composition.

use super::{ARRAYS, Binary, Reducer, copied};
use crate::base::error::Result;
use crate::base::exponent::{Exponent, ODD_POWERS};
use crate::base::scratch::Scratch;
use crate::base::slices::trim;
use crate::base::word::Word;

impl Binary<'_> {
    pub(super) fn residue<'s>(
        &self,
        by: &Reducer<'_>,
        a: &[u64],
        scratch: &mut Scratch<'s>,
    ) -> Result<&'s mut [u64]> {
        let data = copied(a, a.len().max(by.width()), scratch)?;
        self.reduce(by, data, scratch)?;
        Ok(&mut data[..by.width()])
    }

    /// Replaces a residue by its product with `factor`, or by its square.
    pub(super) fn mul_assign(
        &self,
        by: &Reducer<'_>,
        data: &mut [u64],
        factor: Option<&[u64]>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let scratch = &mut scratch.nested();
        let factor = factor.unwrap_or(data);
        let product = scratch.take_packed(data.len() + factor.len())?;
        self.mul(product, data, factor, scratch)?;
        self.reduce(by, product, scratch)?;
        data.copy_from_slice(&product[..data.len()]);
        Ok(())
    }

    /// Writes the remainder that a residue stands for.
    fn conclude<W: Word>(
        &self,
        out: &mut [W],
        by: &Reducer<'_>,
        data: &[u64],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        self.divide(data, by, scratch).map(|[_, remainder]| self.unpack(out, remainder))
    }

    /// Both operands are reduced.
    pub fn mul_mod<W: Word>(
        &self,
        out: &mut [W],
        by: &Reducer<'_>,
        [a, b]: [&[W]; 2],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let scratch = &mut scratch.nested();
        let (a, b) = (self.packed(a, scratch)?, self.packed(b, scratch)?);
        let product = scratch.take_packed(a.len() + b.len())?;
        self.mul(product, a, b, scratch)?;
        self.conclude(out, by, product, scratch)
    }

    /// `base` is reduced, and the exponent is not zero.
    pub fn pow_mod<W: Word>(
        &self,
        out: &mut [W],
        by: &Reducer<'_>,
        base: &[W],
        mut exponent: Exponent<'_>,
        width: u64,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let mut odd_powers = [&*self.packed(base, scratch)?; ODD_POWERS];
        if width > 1 {
            let square = self.residue(by, odd_powers[0], scratch)?;
            self.mul_assign(by, square, None, scratch)?;
            for index in 1..1 << (width - 1) {
                let power = self.residue(by, odd_powers[index - 1], scratch)?;
                self.mul_assign(by, power, Some(square), scratch)?;
                odd_powers[index] = trim(power);
            }
        }
        let power = self.residue(by, odd_powers[exponent.next_window(width).0 / 2], scratch)?;
        while exponent.bits() > 0 {
            let (digit, count) = exponent.next_window(width);
            (0..count).try_for_each(|_| self.mul_assign(by, power, None, scratch))?;
            if digit > 0 {
                self.mul_assign(by, power, Some(odd_powers[digit / 2]), scratch)?;
            }
        }
        self.conclude(out, by, power, scratch)
    }

    /// a(b), where `b` is reduced. Each block of `a` selects rows of a table of the powers of b, as long as there is room for.
    pub fn compose_mod<W: Word>(
        &self,
        out: &mut [W],
        by: &Reducer<'_>,
        [a, b]: [&[W]; 2],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let width = by.width();
        let rows = scratch.bytes_left() / size_of::<u64>() / (width + 2);
        let block = a.len().isqrt().min(rows.saturating_sub(ARRAYS / 2)).max(1);
        let b = self.packed(b, scratch)?;
        let table = scratch.take_packed(block * width)?;
        let giant = self.residue(by, &[1], scratch)?;
        for row in table.chunks_exact_mut(width) {
            row.copy_from_slice(giant);
            self.mul_assign(by, giant, Some(b), scratch)?;
        }
        let sum = self.residue(by, &[], scratch)?;
        for terms in a.chunks(block).rev() {
            self.mul_assign(by, sum, Some(giant), scratch)?;
            for (row, _) in table.chunks_exact(width).zip(terms).filter(|(_, term)| **term == W::ONE) {
                self.kernels.add(sum, row);
            }
        }
        self.conclude(out, by, sum, scratch)
    }
}
