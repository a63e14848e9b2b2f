//! Substituting a polynomial for x, in full: the Taylor shift, and composition.

use crate::algorithms::arrays::{
    chirp, count_from, counts_are_units, invert_all, running_products, scale_variable, value_at,
};
use crate::algorithms::product::factor::Factor;
use crate::algorithms::product::{PRODUCT, correlate, mul, window};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::{inflate, valuation};
use crate::base::slices::{coefficient, copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::MAX_LEAF;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

pub(crate) const SHIFT: Footprint = Footprint::words(3).and(PRODUCT);

/// f(x + `shift`). `out` is as long as `f`.
pub(crate) fn taylor_shift<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    shift: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = f.len();
    let only_adds = shift == W::ONE || ring.modulus.neg(shift) == W::ONE;
    if shift == W::ZERO || len <= 2 * MAX_LEAF || only_adds && len <= ring.kernels.unit_shift_len() {
        out.copy_from_slice(f);
        if shift != W::ZERO {
            ring.kernels.shift_variable(out, shift);
        }
        return Ok(());
    }
    let scratch = &mut scratch.nested();
    if !counts_are_units(ring, len - 1) {
        out.copy_from_slice(f);
        return shift_by_halves(ring, out, shift, scratch);
    }
    let (scaled, powers) = (scratch.take(len)?, scratch.take(len)?);
    count_from(ring, scaled, 0);
    scaled[0] = W::ONE;
    running_products(ring, scaled);
    let inverses = scratch.copy(scaled)?;
    invert_all(ring, inverses, scratch)?;
    ring.kernels.mul(scaled, f);
    chirp(ring, powers, shift, W::ONE);
    ring.kernels.mul(powers, inverses);
    correlate(ring, out, scaled, powers, scratch)?;
    ring.kernels.mul(out, inverses);
    Ok(())
}

/// Quadratic on short blocks, which are then joined.
fn shift_by_halves<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    shift: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    data.chunks_mut(MAX_LEAF).for_each(|block| ring.kernels.shift_variable(block, shift));
    let mut power = [W::ZERO; MAX_LEAF + 1];
    ring.kernels.expand_roots(&mut power, &[ring.modulus.neg(shift); MAX_LEAF]);
    join_blocks(ring, data, &power, 1, scratch)
}

/// Bottom up: a block becomes its low half plus a power of b times its high half. At first `data` holds the values
/// at b of runs of k terms, in blocks of k·`degree` terms, where `first_power` is b^k and `degree` is that of b.
fn join_blocks<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    first_power: &[W],
    degree: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (len, mut half) = (data.len(), first_power.len() - 1);
    let (power, spare) = (scratch.padded(first_power, len)?, scratch.take(len)?);
    loop {
        let (longest, work) = ((half + 1 - degree).min(len - half), &mut scratch.nested());
        // With several blocks, they share the power's transform.
        let factor =
            (len > 4 * half).then(|| Factor::new(ring, &power[..=half], longest - 1, work)).transpose()?;
        for block in data.chunks_mut(2 * half).filter(|block| block.len() > half) {
            let high = &mut spare[..longest.min(block.len() - half)];
            high.copy_from_slice(&block[half..][..high.len()]);
            let block = &mut block[..half + high.len()];
            block[half..].fill(W::ZERO);
            match factor {
                Some(factor) => factor.window(block, Mode::Add, high, 0, work)?,
                None => window(ring, block, Mode::Add, &power[..=half], trim(high), 0, work)?,
            }
        }
        if 2 * half >= len {
            return Ok(());
        }
        mul(ring, &mut spare[..=2 * half], &power[..=half], &power[..=half], scratch)?;
        half *= 2;
        copy_padded(&mut power[..=half], spare);
    }
}

/// The terms of a(b), for trimmed lengths.
pub(crate) fn composed_len(a_len: usize, b_len: usize) -> usize {
    a_len.checked_sub(1).map_or(0, |degree| degree.saturating_mul(b_len.saturating_sub(1)).saturating_add(1))
}

/// For the length of the result.
pub(crate) const SUBSTITUTE: Footprint = SHIFT;

/// a(b). Both are trimmed, and `out` has `composed_len` terms.
pub(crate) fn compose<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (constant, scratch) = (coefficient(b, 0), &mut scratch.nested());
    if out.len() <= 1 {
        out.fill(value_at(ring, a, constant));
        return Ok(());
    }
    let degree = b.len() - 1;
    if valuation(&b[1..]) + 1 == degree {
        taylor_shift(ring, &mut out[..a.len()], a, constant, scratch)?;
        scale_variable(ring, &mut out[..a.len()], b[degree]);
        inflate(out, degree, 0);
        return Ok(());
    }
    if a.len() <= 6 {
        // Horner's rule, with the steps' results in turn in `out` and beside it, so that the last is in `out`.
        let (mut known, mut spare) = (scratch.take(out.len())?, out);
        if a.len() % 2 == 1 {
            core::mem::swap(&mut known, &mut spare);
        }
        known[0] = a[a.len() - 1];
        for (step, &term) in a.iter().rev().skip(1).enumerate() {
            mul(ring, &mut spare[..=(step + 1) * degree], &known[..=step * degree], b, scratch)?;
            spare[0] = ring.modulus.add(spare[0], term);
            core::mem::swap(&mut known, &mut spare);
        }
        return Ok(());
    }
    copy_padded(out, a);
    inflate(out, degree, 0);
    join_blocks(ring, out, b, degree, scratch)
}
