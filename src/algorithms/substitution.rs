//! Substituting a polynomial for x, in full: the Taylor shift, as one product after Aho, Steiglitz and Ullman
//! (1975), and composition by halves, after Hart and Novocin (2011). Start with [`taylor_shift`].

use crate::algorithms::arrays::{
    INVERT_ALL, chirp, counts_are_units, invert_all, running_products, scale_variable,
};
use crate::algorithms::horner::value_at;
use crate::algorithms::product::prepared::Prepared;
use crate::algorithms::product::{PRODUCT, correlate, mul};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::{inflate, valuation};
use crate::base::slices::{coefficient, copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::MAX_LEAF;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

pub(crate) const SHIFT: Footprint = Footprint::words(3).and(PRODUCT.or(INVERT_ALL));

/// Up to this many terms, Horner's rule beats a product for any shift.
const HORNER_SHIFT: usize = 2 * MAX_LEAF;
/// Up to this many outer terms, it beats composing by halves.
const HORNER_OUTER: usize = 6;
/// More half blocks than this share the transform of their power.
const SHARED_BLOCKS: usize = 4;

#[derive(Clone, Copy, Debug)]
pub(crate) enum ShiftRoute {
    /// The shift is zero.
    Copy,
    Horner,
    /// One product, between scalings by the factorials.
    Factorials,
    /// Where those are not units.
    Halves,
}

fn choose_shift<W: Word>(ring: &Ring<'_, W>, len: usize, shift: W) -> ShiftRoute {
    let only_adds = shift == W::ONE || ring.scalars().neg(shift) == W::ONE;
    if shift == W::ZERO {
        ShiftRoute::Copy
    } else if len <= HORNER_SHIFT || only_adds && len <= ring.rows().unit_shift_len() {
        ShiftRoute::Horner
    } else if counts_are_units(ring, len - 1) {
        ShiftRoute::Factorials
    } else {
        ShiftRoute::Halves
    }
}

/// f(x + `shift`). `out` is as long as `f`.
pub(crate) fn taylor_shift<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    shift: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    out.copy_from_slice(f);
    match choose_shift(ring, f.len(), shift).taken() {
        ShiftRoute::Copy => {}
        ShiftRoute::Horner => ring.rows().shift_variable(out, shift),
        ShiftRoute::Factorials => shift_by_factorials(ring, out, shift, scratch)?,
        ShiftRoute::Halves => shift_by_halves(ring, out, shift, scratch)?,
    }
    Ok(())
}

fn shift_by_factorials<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    shift: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = data.len();
    let (scaled, powers) = (scratch.take(len)?, scratch.take(len)?);
    ring.rows().count_from(scaled, 0)?;
    scaled[0] = W::ONE;
    running_products(ring, scaled)?;
    let inverses = scratch.copy(scaled)?;
    invert_all(ring, inverses, scratch)?;
    ring.rows().mul(scaled, data)?;
    chirp(ring, powers, shift, W::ONE)?;
    ring.rows().mul(powers, inverses)?;
    correlate(ring, data, scaled, powers, scratch)?;
    ring.rows().mul(data, inverses)
}

/// Quadratic on short blocks, which are then joined.
fn shift_by_halves<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    shift: W,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    for block in data.chunks_mut(MAX_LEAF) {
        ring.rows().shift_variable(block, shift);
        ring.poll(MAX_LEAF * MAX_LEAF, scratch)?;
    }
    let mut power = [W::ZERO; MAX_LEAF + 1];
    ring.rows().expand_roots(&mut power, &[ring.scalars().neg(shift); MAX_LEAF]);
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
    let power = scratch.padded(first_power, len)?;
    let spare = scratch.take(len)?;
    loop {
        let longest = (half + 1 - degree).min(len - half);
        let work = &mut scratch.nested();
        let factor = if len > SHARED_BLOCKS * half {
            Prepared::new(ring, &power[..=half], longest - 1, work)?
        } else {
            Prepared::plain(ring, &power[..=half])
        };
        for block in data.chunks_mut(2 * half).filter(|block| block.len() > half) {
            let high = &mut spare[..longest.min(block.len() - half)];
            high.copy_from_slice(&block[half..][..high.len()]);
            let block = &mut block[..half + high.len()];
            block[half..].fill(W::ZERO);
            factor.window(block, Mode::Add, trim(high), 0, work)?;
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

/// The ways to compose in full.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// One of the two is a constant.
    Value,
    /// b is a constant and one more term, so it is a Taylor shift, spread out.
    Binomial,
    Horner,
    Halves,
}

fn choose<W: Word>(a_len: usize, b: &[W]) -> Route {
    if a_len <= 1 || b.len() <= 1 {
        Route::Value
    } else if valuation(&b[1..]) + 2 == b.len() {
        Route::Binomial
    } else if a_len <= HORNER_OUTER {
        Route::Horner
    } else {
        Route::Halves
    }
}

/// a(b). Both are trimmed, and `out` has `composed_len` terms.
pub(crate) fn substitute<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    let degree = b.len().saturating_sub(1);
    match choose(a.len(), b).taken() {
        Route::Value => out.fill(value_at(ring, a, coefficient(b, 0))?),
        Route::Binomial => {
            taylor_shift(ring, &mut out[..a.len()], a, b[0], scratch)?;
            scale_variable(ring, &mut out[..a.len()], b[degree])?;
            inflate(out, degree, 0);
        }
        Route::Horner => substitute_by_horner(ring, out, a, b, scratch)?,
        Route::Halves => {
            copy_padded(out, a);
            inflate(out, degree, 0);
            join_blocks(ring, out, b, degree, scratch)?;
        }
    }
    Ok(())
}

/// The steps' results lie in turn in `out` and beside it, so that the last is in `out`.
fn substitute_by_horner<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    b: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let degree = b.len() - 1;
    let mut known = scratch.take(out.len())?;
    let mut spare = out;
    if a.len() % 2 == 1 {
        core::mem::swap(&mut known, &mut spare);
    }
    known[0] = a[a.len() - 1];
    for (step, &term) in a.iter().rev().skip(1).enumerate() {
        mul(ring, &mut spare[..=(step + 1) * degree], &known[..=step * degree], b, scratch)?;
        spare[0] = ring.scalars().add(spare[0], term);
        core::mem::swap(&mut known, &mut spare);
    }
    Ok(())
}
