//! The Taylor shift: one product where the factorials are units, and divide and conquer elsewhere.

use crate::algorithms::arrays::{chirp, count_from, counts_are_units, invert_all, running_products};
use crate::algorithms::product::{PRODUCT, correlate, mul, window};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::copy_padded;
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
    if len <= ring.thresholds.shift || !counts_are_units(ring, len - 1) {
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

/// Bottom up: a block is its shifted low half plus (x + `shift`)^half times its shifted high half.
fn shift_by_halves<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    shift: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (len, modulus, quadratic) = (data.len(), ring.modulus, ring.thresholds.shift);
    for block in data.chunks_mut(quadratic) {
        for lowest in (0..block.len() - 1).rev() {
            for degree in lowest..block.len() - 1 {
                block[degree] = modulus.add(block[degree], modulus.mul(shift, block[degree + 1]));
            }
        }
    }
    if len <= quadratic {
        return Ok(());
    }
    let (power, spare) = (scratch.take(len)?, scratch.take(len)?);
    ring.kernels.expand_roots(&mut power[..=quadratic], &[modulus.neg(shift); MAX_LEAF][..quadratic]);
    let mut half = quadratic;
    loop {
        for block in data.chunks_mut(2 * half).filter(|block| block.len() > half) {
            let high = &mut spare[..block.len() - half];
            high.copy_from_slice(&block[half..]);
            // The power's leading 1 leaves the high half where it is.
            window(ring, block, Mode::Add, &power[..half], high, 0, scratch)?;
        }
        if 2 * half >= len {
            return Ok(());
        }
        mul(ring, &mut spare[..=2 * half], &power[..=half], &power[..=half], scratch)?;
        half *= 2;
        copy_padded(&mut power[..=half], spare);
    }
}
