//! A window in scarce scratch: whole products of parts of both operands, added up in the output itself.
//! That takes half the memory of a block of as many pairs, but only a wide window uses all of each product.

use super::output::{Form, Format};
use super::{ENTRY_COST, Window};
use crate::algorithms::integer::IntRing;
use crate::base::error::{Error, Result};
use crate::base::scratch::Scratch;

/// The format in which the output takes summands, unless a partial sum could overflow it.
fn summing<'a>(window: &Window<'a>) -> Option<Format<'a>> {
    let form = match window.format.form.divisor() {
        Some(divisor) => Form::ResidueSummand(divisor),
        None if window.format.stride >= window.width() => Form::Summand,
        None => return None,
    };
    Some(Format { form, ..window.format })
}

/// The terms of a part of the long and of the short operand. Parts of equal length are the cheapest.
fn part_lens(window: &Window<'_>, most: usize) -> [usize; 2] {
    [window.long, window.short].map(|operand| operand.len().div_ceil(operand.len().div_ceil(most)))
}

/// With parts of at most `most` terms, given the cost of one product.
pub(super) fn cost(window: &Window<'_>, most: usize, cost_of: impl Fn(&Window<'_>) -> u64) -> Option<u64> {
    let [long_len, short_len] = part_lens(window, most);
    // In a square, most products are not squares, so the long operand's last part stands for them.
    let operands =
        [window.long.clip(window.long.len() - long_len, window.long.len()), window.short.clip(0, short_len)];
    let product = Window::new(operands, 0, long_len + short_len - 1, summing(window)?);
    // Where the window has an edge, each part of the short operand has a product that lies across it.
    let edges = usize::from(window.start > 0) + usize::from(window.start + window.len < window.total());
    let count =
        window.pairs().div_ceil(product.pairs()) + (edges * window.short.len().div_ceil(short_len)) as u64;
    Some(count.saturating_mul(cost_of(&product).saturating_add(ENTRY_COST)))
}

#[inline(never)]
pub(super) fn multiply(
    ring: &IntRing<'_>,
    out: &mut [u64],
    window: &Window<'_>,
    most: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    // `cost` has ruled out this error.
    let format = summing(window).ok_or(Error::Overflow)?;
    let [long_len, short_len] = part_lens(window, most);
    let (start, end) = (window.start, window.start + window.len);
    out.fill(0);
    for short_start in (0..window.short.len()).step_by(short_len) {
        let short = window.short.clip(short_start, short_start + short_len);
        let reaching =
            (start + 1).saturating_sub(short_start + short.len())..window.long.len().min(end - short_start);
        for long_start in reaching.step_by(long_len) {
            let (long, lowest) =
                (window.long.clip(long_start, long_start + long_len), long_start + short_start);
            let reached = &mut out[lowest.saturating_sub(start) * format.stride..];
            super::multiply(ring, reached, format, [long, short], start.saturating_sub(lowest), scratch)?;
        }
    }
    Ok(())
}
