//! Powers modulo f, by sliding windows over the exponent's bits.

use super::MUL_ASSIGN;
use crate::algorithms::binary::{Binary, Reducer};
use crate::algorithms::division::divider::{Divider, REUSABLE};
use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::exponent::{Exponent, ODD_POWERS};
use crate::base::scratch::Scratch;
use crate::base::slices::{coefficient, copy_padded, trim};
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::POWER_WORK;
use crate::ring::room::{Need, Room};

/// For the divisor's length: the reduced base, its odd powers, and a product.
pub(crate) const POW_MOD: Footprint =
    Footprint::words(1).and(Footprint::words(ODD_POWERS).optional()).and(MUL_ASSIGN);

/// A product with a base of up to this many terms is far cheaper than one with its powers.
const CHEAP_BASE: usize = 4;
/// Windows of three bits pay above the first number of bits in the exponent, and of four above the second.
const WINDOWED_BITS: [u64; 2] = [12, 120];

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route<'a> {
    /// The base is a constant, or the exponent is 0.
    Scalar,
    /// The windows, modulo 2.
    Packed {
        by: Reducer<'a>,
        width: u64,
    },
    Sliding {
        width: u64,
    },
}

fn choose<'a, W: Word>(room: Room<'_, W>, divider: &Divider<'a, W>, base_len: usize, bits: u64) -> Route<'a> {
    if base_len <= 1 || bits == 0 {
        return Route::Scalar;
    }
    let width = match WINDOWED_BITS {
        [least, _] if base_len <= CHEAP_BASE || bits <= least => 1,
        [_, middle] if bits <= middle => 3,
        _ => 4,
    };
    match divider.packed_within(room) {
        Some(by) => Route::Packed { by, width },
        None if room.fits(Need::Best(POW_MOD, divider.degree())) => Route::Sliding { width },
        None => Route::Sliding { width: 1 },
    }
}

impl<W: Word> Divider<'_, W> {
    /// `out` has `degree` terms, and `exponent` its least significant limb first.
    pub fn pow(&self, out: &mut [W], base: &[W], exponent: &[u64], scratch: &mut Scratch<'_>) -> Result<()> {
        let scratch = &mut scratch.nested();
        let exponent = Exponent::new(exponent);
        let base = self.reduced(base, scratch)?;
        match choose(self.ring.room(scratch), self, base.len(), exponent.bits()).taken() {
            Route::Scalar => self.scalar_power(out, coefficient(base, 0), exponent.limbs, scratch),
            Route::Packed { by, width } => {
                Binary::of(self.ring).pow_mod(out, &by, base, exponent, width, scratch)
            }
            Route::Sliding { width } => self.by_sliding(out, base, exponent, width, scratch),
        }
    }

    fn scalar_power(&self, out: &mut [W], base: W, limbs: &[u64], scratch: &mut Scratch<'_>) -> Result<()> {
        let scalars = self.ring.scalars();
        let (top, lower) = limbs.split_last().unwrap_or((&0, &[]));
        let mut power = scalars.pow(base, *top);
        for &limb in lower.iter().rev() {
            power = scalars.mul(scalars.pow(scalars.pow(power, 1 << 32), 1 << 32), scalars.pow(base, limb));
            self.ring.poll(POWER_WORK, scratch)?;
        }
        copy_padded(out, &[power]);
        Ok(())
    }

    fn by_sliding(
        &self,
        out: &mut [W],
        base: &[W],
        mut exponent: Exponent<'_>,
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
        copy_padded(out, odd_powers[exponent.next_window(width).0 / 2]);
        while exponent.bits() > 0 {
            let (digit, count) = exponent.next_window(width);
            (0..count).try_for_each(|_| self.mul_assign(out, None, scratch))?;
            if digit > 0 {
                self.mul_assign(out, Some(odd_powers[digit / 2]), scratch)?;
            }
        }
        Ok(())
    }
}

/// For the length of f.
pub(crate) const RECURRENCE_TERM: Footprint = Footprint::words(1).and(REUSABLE).and(POW_MOD);

/// A term of the sequence that `f` annihilates: x^`index` modulo f holds the weights of the `initial` terms.
pub(crate) fn recurrence_term<W: Word>(
    ring: &Ring<'_, W>,
    f: &[W],
    initial: &[W],
    index: u64,
    scratch: &mut Scratch<'_>,
) -> Result<W> {
    let degree = f.len() - 1;
    if index < degree as u64 {
        return ensure(ring.scalars().is_unit(f[degree]), Error::NotInvertible)
            .map(|()| initial[index as usize]);
    }
    let weights = scratch.take(degree)?;
    Divider::reusable(ring, f, POW_MOD, scratch)?.pow(weights, &[W::ZERO, W::ONE], &[index], scratch)?;
    weights.reverse();
    Ok(ring.rows().reversed_dot(weights, &initial[..degree]))
}
