//! Karatsuba's step in the output's own memory, for a whole product that has no room for its transform.
//!
//! With a = a₀ + y·a₁ and b = b₀ + y·b₁, the product is y·(a₀ + a₁)(b₀ + b₁) + (1 − y)·(a₀b₀ − y·a₁b₁). The two sums fit
//! beside their product. A division by 1 − y then lets the other two be added once each, with no array of their own.

use super::{Window, mul, window};
use crate::base::error::Result;
use crate::base::only_for_speed;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;

impl<W: Word> Window<'_, W> {
    /// The step takes an even number of terms from each operand. The others are added as plain products.
    #[inline(never)]
    pub(super) fn by_karatsuba(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        only_for_speed();
        let even = self.short.len() / 2 * 2;
        let (a, a_rest) = self.long.split_at(even);
        let (b, b_rest) = self.short.split_at(even);
        let (balanced, above) = out.split_at_mut(2 * even - 1);
        above.fill(W::ZERO);
        step(ring, balanced, a, b, scratch)?;
        window(ring, &mut out[even..], Mode::Add, a_rest, self.short, 0, scratch)?;
        window(ring, &mut out[even..], Mode::Add, a, b_rest, 0, scratch)
    }
}

/// The whole product of two operands of one even length.
fn step<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let half = a.len() / 2;
    let (a_sum, rest) = out.split_at_mut(half);
    let (middle, b_sum) = rest.split_at_mut(2 * half - 1);
    for (sum, operand) in [(&mut *a_sum, a), (&mut *b_sum, b)] {
        sum.copy_from_slice(&operand[..half]);
        ring.rows().merge(sum, Mode::Add, &operand[half..])?;
    }
    mul(ring, middle, a_sum, b_sum, scratch)?;
    a_sum.fill(W::ZERO);
    b_sum.fill(W::ZERO);

    // Upwards, sums of neighbouring rows divide by 1 − y. Downwards, differences multiply by it.
    let merge_row_below = |out: &mut [W], row: usize, mode: Mode| {
        let (below, rest) = out[(row - 1) * half..].split_at_mut(half);
        let len = rest.len().min(half);
        ring.rows().merge(&mut rest[..len], mode, below)
    };
    (1..4).try_for_each(|row| merge_row_below(out, row, Mode::Add))?;
    window(ring, out, Mode::Add, &a[..half], &b[..half], 0, scratch)?;
    window(ring, &mut out[half..], Mode::Subtract, &a[half..], &b[half..], 0, scratch)?;
    (1..4).rev().try_for_each(|row| merge_row_below(out, row, Mode::Subtract))
}
