//! Linear-time operations on arrays.

use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::shape::deflate;
use crate::base::slices::{clip, copy_padded, zero_past};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::POWER_WORK;

/// Rows of this many entries go through the vector kernels together.
const ROW: usize = 64;
/// Up to this many entries are inverted together without vectors.
const FEW_INVERSES: usize = 16;
/// Fewer powers than this are found before a kernel would be entered.
const FEW_POWERS: usize = 8;

/// As many terms of a′ as fit.
pub(crate) fn derivative<W: Word>(ring: &Ring<'_, W>, out: &mut [W], a: &[W]) -> Result<()> {
    let a = clip(a, 1, a.len());
    let out = zero_past(out, a.len());
    ring.rows().count_from(out, 1)?;
    ring.rows().mul(out, a)
}

/// Whether 1, 2, ..., `last` are all units.
pub(crate) fn counts_are_units<W: Word>(ring: &Ring<'_, W>, last: usize) -> bool {
    let characteristic = ring.characteristic();
    let last = last as u64;
    let mut divisors = core::iter::once(2).chain((3..).step_by(2)).take_while(|&divisor| divisor <= last);
    let divides = |divisor: u64| W::truncate(characteristic) % W::truncate(divisor) == W::ZERO;
    last < characteristic && (ring.is_field || !divisors.any(divides))
}

/// For the number of entries. It serves `reciprocals` and `integral` too.
pub(crate) const INVERT_ALL: Footprint = Footprint::words(1);

/// Montgomery's trick on a tree of halves, so that every product is a vector one. A failure changes nothing.
pub(crate) fn invert_all<W: Word>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scalars = ring.scalars();
    if data.len() <= FEW_INVERSES {
        // By pairs, which halves both chains of dependent products.
        let (pairs, odd) = data.as_chunks_mut();
        let mut steps = [[W::ONE; 2]; FEW_INVERSES / 2];
        let mut product = odd.first().copied().unwrap_or(W::ONE);
        for (step, &[a, b]) in steps.iter_mut().zip(pairs.iter()) {
            *step = [product, scalars.mul(a, b)];
            product = scalars.mul(product, step[1]);
        }
        let mut inverse = scalars.inverse(product)?;
        for ([a, b], &[before, both]) in pairs.iter_mut().zip(&steps).rev() {
            let over_both = scalars.mul(inverse, before);
            (*a, *b) = (scalars.mul(over_both, *b), scalars.mul(over_both, *a));
            inverse = scalars.mul(inverse, both);
        }
        odd.fill(inverse);
        return Ok(());
    }
    let scratch = &mut scratch.nested();
    let (low, high) = data.split_at_mut(data.len().div_ceil(2));
    let products = scratch.copy(low)?;
    ring.rows().mul(&mut products[..high.len()], high)?;
    invert_all(ring, products, scratch)?;
    let (low, unpaired) = low.split_at_mut(high.len());
    unpaired.copy_from_slice(&products[high.len()..]);
    low.swap_with_slice(high);
    ring.rows().mul(low, products)?;
    ring.rows().mul(high, products)
}

/// The ways to find the reciprocals of the counts.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// Each from an earlier one, by dividing the characteristic.
    Remainders,
    /// The odd counts are inverted together.
    Parity,
}

#[inline]
fn choose(len: usize) -> Route {
    if len > 2 * ROW { Route::Parity } else { Route::Remainders }
}

/// 1/1, 1/2, ...
pub(crate) fn reciprocals<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if let Route::Parity = choose(out.len()).taken() {
        return reciprocals_by_parity(ring, out, scratch);
    }
    let scalars = ring.scalars();
    ensure(out.len() < 2 || ring.characteristic() % 2 == 1, Error::NotInvertible)?;
    let characteristic = W::truncate(ring.characteristic());
    for index in (0..out.len()).step_by(2) {
        // With the characteristic as q·k + r, 1/k = −q/r. The even count after k is twice an earlier one.
        // An integer below the characteristic is its own word, so −q needs no reduction.
        let count = W::from(index as u32 + 1);
        let quotient = characteristic / count;
        let rest = (characteristic % count).widen() as usize;
        out[index] = match (index, rest) {
            (0, _) => W::ONE,
            (_, 0) => return Err(Error::NotInvertible),
            _ => scalars.mul(characteristic - quotient, out[rest - 1]),
        };
        if index + 1 < out.len() {
            out[index + 1] = scalars.halve(out[index / 2]);
        }
    }
    Ok(())
}

/// Only the odd counts are inverted: 1/2k is half of 1/k.
fn reciprocals_by_parity<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let len = out.len();
    let scalars = ring.scalars();
    let scratch = &mut scratch.nested();
    ensure(ring.characteristic() % 2 == 1 && (len as u64) < ring.characteristic(), Error::NotInvertible)?;
    let odd = scratch.take(len.div_ceil(2))?;
    ring.rows().count_odd(odd)?;
    invert_all(ring, odd, scratch)?;
    out[..2].copy_from_slice(&[W::ONE, scalars.halve(W::ONE)]);
    for start in (1..=len.ilog2()).map(|level| 1 << level) {
        let (known, new) = out[..len.min(2 * start)].split_at_mut(start);
        let (pairs, last) = new.as_chunks_mut();
        let odd = &odd[start / 2..];
        last.copy_from_slice(&odd[pairs.len()..][..last.len()]);
        ring.rows().pair_with_halves(pairs, odd, &known[start / 2..])?;
    }
    Ok(())
}

/// As many terms as fit of the integral of `a` with constant term 0.
pub(crate) fn integral<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    a: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    if let [constant, rest @ ..] = zero_past(out, a.len() + 1) {
        *constant = W::ZERO;
        reciprocals(ring, rest, scratch)?;
        ring.rows().mul(rest, a)?;
    }
    Ok(())
}

/// Replaces each entry by the product of it and all before it.
pub(crate) fn running_products<W: Word>(ring: &Ring<'_, W>, data: &mut [W]) -> Result<()> {
    let scalars = ring.scalars();
    let mut product = W::ONE;
    ring.rows().each_run(data, |run, _| {
        for pair in run.chunks_mut(2) {
            // One product in the chain of dependencies for two entries.
            if let [first, second] = pair {
                *second = scalars.mul(*first, *second);
            }
            for value in pair.iter_mut() {
                *value = scalars.mul(*value, product);
            }
            product = pair[pair.len() - 1];
        }
    })
}

/// out[i] = `base`^i · `ratio`^(i(i − 1)/2)
pub(crate) fn chirp<W: Word>(ring: &Ring<'_, W>, out: &mut [W], base: W, ratio: W) -> Result<()> {
    let scalars = ring.scalars();
    let (first, rest) = out.split_at_mut(ROW.min(out.len()));
    let mut value = W::ONE;
    let mut step = base;
    for slot in first.iter_mut() {
        (*slot, value, step) = (value, scalars.mul(value, step), scalars.mul(step, ratio));
    }
    if rest.is_empty() {
        return Ok(());
    }
    // Entry i + ROW over entry i is geometric in i.
    let mut quotients = [W::ZERO; ROW];
    let growth = scalars.pow(ratio, ROW as u64);
    for quotient in &mut quotients {
        (*quotient, value) = (value, scalars.mul(value, growth));
    }
    let mut previous = &*first;
    let row_growth = scalars.pow(growth, ROW as u64);
    for (index, row) in rest.chunks_mut(ROW).enumerate() {
        ring.rows().poll_step(index, ROW)?;
        copy_padded(row, previous);
        ring.rows().mul(row, &quotients)?;
        if row_growth != W::ONE {
            ring.rows().scale(&mut quotients, row_growth)?;
        }
        previous = row;
    }
    Ok(())
}

/// out[i] = `first`·`ratio`^i. Each round doubles what is known, with independent products.
pub(crate) fn geometric<W: Word>(ring: &Ring<'_, W>, out: &mut [W], first: W, ratio: W) -> Result<()> {
    let (mut known, mut step) = (1, ratio);
    out.iter_mut().take(1).for_each(|slot| *slot = first);
    while known < out.len() {
        let (old, new) = out.split_at_mut(known);
        let len = new.len().min(known);
        if len >= FEW_POWERS {
            ring.rows().add_multiple(&mut new[..len], Mode::Set, old, step)?;
        } else {
            new.iter_mut().zip(old).for_each(|(slot, &mut power)| *slot = ring.scalars().mul(step, power));
        }
        (known, step) = (2 * known, ring.scalars().mul(step, step));
    }
    Ok(())
}

/// From a(x) to a(`factor`·x).
pub(crate) fn scale_variable<W: Word>(ring: &Ring<'_, W>, data: &mut [W], factor: W) -> Result<()> {
    if factor == W::ONE || data.len() <= 1 {
        return Ok(());
    }
    let mut powers = [W::ZERO; 2 * ROW];
    let powers = &mut powers[..data.len().min(2 * ROW)];
    geometric(ring, powers, W::ONE, factor)?;
    let step = ring.scalars().mul(powers[powers.len() - 1], factor);
    for (index, row) in data.chunks_mut(powers.len()).enumerate() {
        if index > 0 {
            ring.rows().scale(powers, step)?;
        }
        ring.rows().mul(row, powers)?;
        ring.rows().poll_step(index, 2 * ROW)?;
    }
    Ok(())
}

/// Divides by the last entry, if there is one.
pub(crate) fn make_monic<W: Word>(ring: &Ring<'_, W>, poly: &mut [W]) -> Result<()> {
    if let Some(&leading) = poly.last().filter(|&&leading| leading != W::ONE) {
        ring.rows().scale(poly, ring.scalars().inverse(leading)?)?;
    }
    Ok(())
}

/// The root of a p-th power over a field of characteristic p. `out` has a term for each p of it.
pub(crate) fn pth_root<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    power: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    deflate(out, power, ring.characteristic() as usize);
    // Each element of a prime field is its own root.
    if ring.is_extension() {
        for term in out {
            *term = ring.scalars().pth_root(*term);
            ring.poll(POWER_WORK, scratch)?;
        }
    }
    Ok(())
}
