//! The scratch of a call that is just one lone product. It follows the lengths, where a footprint would double at each power of two.

use super::{WINDOW, unblocked_product_len, window};
use crate::algorithms::binary;
use crate::base::FOR_SPEED;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::footprint::Size;
use crate::ring::plan::Lone;
use crate::ring::{MAX_LEN, Ring};

/// A product of up to this many terms gets its whole footprint, which spares it all measuring.
const UNMEASURED_LEN: usize = 8192;

/// The scratch of [`lone_window`], for the `len` of [`WINDOW`] and an operand of at most `short` terms.
#[inline]
pub(crate) fn lone_size<W: Word>(ring: &Ring<'_, W>, len: usize, short: usize) -> Size {
    let unblocked = len.min(unblocked_product_len(ring, short));
    if !FOR_SPEED || unblocked <= UNMEASURED_LEN {
        return ring.size(WINDOW, unblocked);
    }
    // A query checks its lengths only afterwards.
    let len = unblocked.min(2 * MAX_LEN);
    let bytes = if ring.is_binary() {
        binary::product_bytes(len)
    } else {
        ring.lone_bytes(Lone { least_size: len, end: len, short: short.min(len) })
    };
    // Without their high zeros, the operands may be short enough to go unmeasured.
    ring.size(WINDOW, UNMEASURED_LEN).or(Size::optional(bytes))
}

/// Sets `out` to the coefficients of a·b from degree `start`.
#[inline(always)]
pub(crate) fn lone_window<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    start: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if FOR_SPEED && a.len() + b.len() > UNMEASURED_LEN {
        // The query asked for less than the footprint, so the routes must measure what they take.
        return window(ring, out, Mode::Set, a, b, start, &mut scratch.scarce()?);
    }
    window(ring, out, Mode::Set, a, b, start, scratch)
}
