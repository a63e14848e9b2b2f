//! Powers modulo f, by sliding windows over the exponent's bits.

use super::MUL_ASSIGN;
use crate::algorithms::division::divider::Divider;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{coefficient, copy_padded, trim};
use crate::base::word::Word;
use crate::ring::footprint::Footprint;
use crate::ring::plan::POWER_WORK;

const ODD_POWERS: usize = 8;
/// For the divisor's length.
pub(crate) const POW_MOD: Footprint = Footprint::words(1 + ODD_POWERS).and(MUL_ASSIGN);

/// A product with a base of up to this many terms is far cheaper than one with its powers.
const CHEAP_BASE: usize = 4;
/// Windows of three bits pay above the first number of bits in the exponent, and of four above the second.
const WINDOWED_BITS: [u64; 2] = [12, 120];

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// The base is a constant, or the exponent is 0.
    Scalar,
    Windows {
        width: u64,
    },
}

pub(crate) fn choose<W: Word>(
    divider: &Divider<'_, W>,
    base_len: usize,
    bits: u64,
    scratch: &Scratch<'_>,
) -> Route {
    if base_len <= 1 || bits == 0 {
        return Route::Scalar;
    }
    let has_room = divider.ring.affords(POW_MOD, divider.degree(), scratch);
    if base_len <= CHEAP_BASE || bits <= WINDOWED_BITS[0] || !has_room {
        return Route::Windows { width: 1 };
    }
    Route::Windows { width: if bits <= WINDOWED_BITS[1] { 3 } else { 4 } }
}

/// The bits of an exponent that are still to be taken, from the top.
struct Bits<'a> {
    limbs: &'a [u64],
    left: u64,
}

impl Bits<'_> {
    fn bit(&self, index: u64) -> usize {
        (self.limbs[(index / 64) as usize] >> (index % 64) & 1) as usize
    }

    /// Takes one zero, or up to `width` bits that start and end with a one. Returns their value and their number.
    fn next_window(&mut self, width: u64) -> (usize, u64) {
        let top = self.left - 1;
        let lowest =
            (self.left.saturating_sub(width)..top).find(|&index| self.bit(index) & self.bit(top) == 1);
        self.left = lowest.unwrap_or(top);
        ((self.left..=top).rev().fold(0, |digit, index| 2 * digit + self.bit(index)), top + 1 - self.left)
    }
}

impl<W: Word> Divider<'_, W> {
    /// `out` has `degree` terms, and `exponent` its least significant limb first.
    pub fn pow(&self, out: &mut [W], base: &[W], exponent: &[u64], scratch: &mut Scratch<'_>) -> Result<()> {
        let scratch = &mut scratch.nested();
        let limbs = trim(exponent);
        let left = limbs.last().map_or(0, |top| 64 * limbs.len() as u64 - u64::from(top.leading_zeros()));
        let base = self.reduced(base, scratch)?;
        match choose(self, base.len(), left, scratch) {
            Route::Scalar => self.scalar_power(out, coefficient(base, 0), limbs, scratch),
            Route::Windows { width } => self.by_windows(out, base, Bits { limbs, left }, width, scratch),
        }
    }

    fn scalar_power(&self, out: &mut [W], base: W, limbs: &[u64], scratch: &mut Scratch<'_>) -> Result<()> {
        let modulus = self.ring.modulus;
        let (top, lower) = limbs.split_last().unwrap_or((&0, &[]));
        let mut power = modulus.pow(base, *top);
        for &limb in lower.iter().rev() {
            power = modulus.mul(modulus.pow(modulus.pow(power, 1 << 32), 1 << 32), modulus.pow(base, limb));
            self.ring.poll(POWER_WORK, scratch)?;
        }
        copy_padded(out, &[power]);
        Ok(())
    }

    fn by_windows(
        &self,
        out: &mut [W],
        base: &[W],
        mut bits: Bits<'_>,
        width: u64,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let mut odd_powers = [base; ODD_POWERS];
        if width > 1 {
            let square = scratch.padded(base, out.len())?;
            self.mul_assign(square, None, scratch)?;
            for index in 1..1 << (width - 1) {
                let power = scratch.padded(odd_powers[index - 1], out.len())?;
                self.mul_assign(power, Some(trim(square)), scratch)?;
                odd_powers[index] = trim(power);
            }
        }
        copy_padded(out, odd_powers[bits.next_window(width).0 / 2]);
        while bits.left > 0 {
            let (digit, count) = bits.next_window(width);
            (0..count).try_for_each(|_| self.mul_assign(out, None, scratch))?;
            if digit > 0 {
                self.mul_assign(out, Some(odd_powers[digit / 2]), scratch)?;
            }
        }
        Ok(())
    }
}
