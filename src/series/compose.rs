//! Composition, by the transpose of Kinoshita and Li's power projection.

use super::graeffe::Level;
use crate::error::{Error, Result, ensure};
use crate::need::Need;
use crate::product::{PRODUCT, mul, window};
use crate::ring::Ring;
use crate::scratch::Scratch;
use crate::slices::{clip, coefficient, copy_padded, trim};
use crate::vector::Mode;
use crate::word::Word;

pub(crate) const fn compose_need(len: usize) -> Need {
    Need::words(4 + 2 * crate::need::log2_ceil(len)).and(PRODUCT)
}

/// `out` is not empty.
pub(crate) fn compose<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(coefficient(b, 0) == W::ZERO, Error::Domain)?;
    let (len, scratch) = (out.len(), &mut scratch.nested());
    let (a, b) = (trim(clip(a, 0, len)), trim(clip(b, 0, len)));
    // A level costs about three products, and Horner's rule one for each term.
    if a.len() <= 3 * len.ilog2() as usize + 1 {
        let work = scratch.take(len)?;
        out.fill(W::ZERO);
        for (degree, &term) in a.iter().enumerate().rev() {
            work.copy_from_slice(out);
            mul(ring, &mut out[..len - degree], trim(work), b, scratch)?;
            out[0] = term;
        }
        return Ok(());
    }
    let table = scratch.padded(b, 2 * len.next_power_of_two())?;
    ring.kernels.merge(&mut table[..len], Mode::Negate, None);
    expand(ring, table, len, Level { rows: 1, width: len }, a, scratch)?;
    out.copy_from_slice(&table[..len]);
    Ok(())
}

/// Replaces R in `table`, whose rows are `stride` apart, by as many rows of a(1/y)/Q, ending with y^0.
fn expand<W: Word>(
    ring: &Ring<'_, W>,
    table: &mut [W],
    stride: usize,
    level: Level,
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if level.width == 1 {
        for (row, degree) in table.chunks_exact_mut(stride).zip((0..level.rows).rev()) {
            copy_padded(row, &[coefficient(a, degree)]);
        }
        return Ok(());
    }
    let scratch = &mut scratch.nested();
    let r = scratch.take(2 * level.len())?;
    level.split(r, table, stride);
    level.graeffe(ring, table, r, scratch)?;
    expand(ring, table, level.stride(), level.next(), a, scratch)?;

    // 1/Q(x) is Q(−x) over the next level's Q(x²).
    let (deeper, [r_even, r_odd]) = (&table[..2 * level.len()], level.halves(r));
    let (even, odd) = (scratch.copy(&deeper[level.len()..])?, scratch.take(level.len())?);
    let (start, deeper) = (level.len() - level.stride(), &deeper[..2 * level.len() - level.stride()]);
    window(ring, even, Mode::Add, deeper, r_even, start, scratch)?;
    window(ring, odd, Mode::Negate, deeper, r_odd, start, scratch)?;
    let halves = even.chunks_exact(level.stride()).zip(odd.chunks_exact(level.stride()));
    for (row, (even, odd)) in table.chunks_exact_mut(stride).zip(halves) {
        for (degree, slot) in row.iter_mut().enumerate() {
            *slot = if degree >= level.width { W::ZERO } else { [even, odd][degree % 2][degree / 2] };
        }
    }
    Ok(())
}
