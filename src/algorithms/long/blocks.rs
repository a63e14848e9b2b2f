//! A window in scarce scratch: each run of the output is a sum of middle products, one for each piece of the short operand.
//! The sum is kept in the scratch, since a part of it may overflow the output where the total does not.

use super::output::{Form, Format};
use super::{ENTRY_COST, Window};
use crate::algorithms::integer::IntRing;
use crate::base::error::Result;
use crate::base::scratch::{LINE, Scratch};

fn sums_format(window: &Window<'_>) -> Format<'static> {
    Format { form: Form::Summand, stride: window.width() }
}

/// With runs and pieces of `len` terms, given the cost of one block in the bytes that are left for it.
pub(super) fn cost(
    window: &Window<'_>,
    len: usize,
    bytes: usize,
    cost_of: impl Fn(&Window<'_>, usize) -> u64,
) -> Option<u64> {
    let short = window.short.clip(0, len);
    let run = len.min(window.len);
    let long = window.long.clip(0, run + short.len() - 1);
    let block = Window::new([long, short], short.len() - 1, run.min(long.len()), sums_format(window));
    // The line is for the padding of the sums, and every block has room for at least the schoolbook method.
    let sums_bytes = (run * window.width()).checked_mul(size_of::<u64>())?.checked_add(LINE)?;
    let left = bytes.checked_sub(sums_bytes).filter(|&left| left >= super::schoolbook::bytes(window))?;
    let blocks = window.pairs().div_ceil(block.pairs());
    Some(
        blocks
            .saturating_mul(cost_of(&block, left).saturating_add(ENTRY_COST))
            .saturating_add(window.store_cost(window.width())),
    )
}

#[inline(never)]
pub(super) fn multiply(
    ring: &IntRing<'_>,
    out: &mut [u64],
    window: &Window<'_>,
    len: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (sums_format, Format { form, stride }) = (sums_format(window), window.format);
    let run_len = len.min(window.len);
    let sums = scratch.take(run_len * sums_format.stride)?;
    for (out, start) in out.chunks_mut(run_len * stride).zip((window.start..).step_by(run_len)) {
        let run = out.len() / stride;
        let sums = &mut sums[..run * sums_format.stride];
        sums.fill(0);
        let reaching = start.saturating_sub(window.long.len() - 1)..window.short.len().min(start + run);
        for lowest in reaching.step_by(len) {
            let operands = [window.long, window.short.clip(lowest, lowest + len)];
            let reached = &mut sums[lowest.saturating_sub(start) * sums_format.stride..];
            super::multiply(ring, reached, sums_format, operands, start.saturating_sub(lowest), scratch)?;
        }
        for (slot, sum) in out.chunks_exact_mut(stride).zip(sums.chunks_exact_mut(sums_format.stride)) {
            form.store(slot, sum, |work| ring.host.poll(work, scratch))?;
        }
    }
    Ok(())
}
