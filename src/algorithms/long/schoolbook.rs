//! Each coefficient by its definition, a limb at a time. Its scratch is that one coefficient.

use super::Window;
use crate::algorithms::integer::IntRing;
use crate::base::error::Result;
use crate::base::long::{LIMB, LongPoly, sign_limb};
use crate::base::scratch::Scratch;
use crate::modular::sum::Sum;

/// What it costs to start and end an inner loop.
const LOOP_COST: u64 = 6;

/// The most pairs of terms in one pass, so that a call can stop between passes.
const RUN: usize = 1 << 10;

/// The limbs of a coefficient while it is summed.
fn sum_len(window: &Window<'_>) -> usize {
    window.long.width() + window.short.width() + 1
}

pub(super) fn bytes(window: &Window<'_>) -> usize {
    sum_len(window) * size_of::<u64>()
}

pub(super) fn cost(window: &Window<'_>) -> u64 {
    let [long, short] =
        [window.long, window.short].map(|poly| poly.width() as u64 + u64::from(poly.is_signed));
    let loops =
        (window.len as u64 * long).saturating_mul(short).min(window.pairs().saturating_mul(long + short));
    let products = window.pairs().saturating_mul(long * short);
    products
        .saturating_add(loops.saturating_mul(LOOP_COST))
        .saturating_add(window.store_cost(sum_len(window)))
}

#[inline(never)]
pub(super) fn multiply(
    ring: &IntRing<'_>,
    out: &mut [u64],
    window: &Window<'_>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let Window { long, short, format, .. } = *window;
    let (long_len, short_len) = (long.len(), short.len());
    let sum = scratch.take(sum_len(window))?;
    for (slot, degree) in out.chunks_exact_mut(format.stride).zip(window.start..) {
        let end = short_len.min(degree + 1);
        sum.fill(0);
        for from in (degree.saturating_sub(long_len - 1)..end).step_by(RUN) {
            let to = end.min(from + RUN);
            let pairs = Pairs {
                rising: short.clip(from, to),
                falling: long.clip(degree + 1 - to, degree + 1 - from),
                count: to - from,
            };
            let mut carry = 0;
            for (place, limb) in sum.iter_mut().enumerate() {
                (*limb, carry) = pairs.column(place, carry + i128::from(*limb));
                ring.host.poll(pairs.count * short.width(), scratch)?;
            }
        }
        format.form.store(slot, sum, |work| ring.host.poll(work, scratch))?;
    }
    Ok(())
}

/// The pairs of coefficients whose products have one degree: the first of `rising` with the last of `falling`, and so on.
struct Pairs<'a> {
    rising: LongPoly<'a>,
    falling: LongPoly<'a>,
    count: usize,
}

impl Pairs<'_> {
    #[inline(always)]
    fn each(&self, mut visit: impl FnMut(&[u64], &[u64])) {
        let (mut rising, mut falling) = (self.rising.limbs, self.falling.limbs);
        while let (Some(x), Some((lower, y))) = (
            rising.split_off(..self.rising.stride),
            falling.split_at_checked(falling.len().wrapping_sub(self.falling.stride)),
        ) {
            visit(x, y);
            falling = lower;
        }
    }

    /// The limb at `place` of the sum of their products, and the carry into the next.
    #[inline(always)]
    fn column(&self, place: usize, carry: i128) -> (u64, i128) {
        let (x_width, y_width) = (self.rising.width(), self.falling.width());
        let x_places = (place + 1).saturating_sub(y_width)..x_width.min(place + 1);
        let mut sum = Sum::<3>::new(0);
        // The longer loop goes inside.
        if self.count >= x_places.len() {
            for x_place in x_places {
                self.each(|x, y| sum.add(x[x_place], y[place - x_place]));
            }
        } else {
            self.each(|x, y| sum.add_reversed_dot(&x[x_places.clone()], &y[place + 1 - x_places.end..]));
        }
        let [low, middle, top] = sum.limbs();
        let low = carry + i128::from(low) + self.correction(place);
        (low as u64, (low >> LIMB) + i128::from(middle) + (i128::from(top) << LIMB))
    }

    /// The limbs of a negative coefficient, read as a natural number, are too large by one unit of the place above them.
    #[inline(always)]
    fn correction(&self, place: usize) -> i128 {
        let (x_width, y_width) = (self.rising.width(), self.falling.width());
        let mut correction = 0;
        if self.rising.is_signed && (x_width..x_width + y_width).contains(&place) {
            self.each(|x, y| correction -= i128::from(sign_limb(x) & y[place - x_width]));
        }
        if self.falling.is_signed && (y_width..x_width + y_width).contains(&place) {
            self.each(|x, y| correction -= i128::from(sign_limb(y) & x[place - y_width]));
        }
        if self.rising.is_signed && self.falling.is_signed && place == x_width + y_width {
            self.each(|x, y| correction += i128::from(sign_limb(x) & sign_limb(y) & 1));
        }
        correction
    }
}
