//! The roots modulo any modulus: those modulo each of its prime powers, joined by the Chinese remainder theorem. They are
//! counted as classes, before any is listed. Start with [`roots_composite`].

use super::PrimePower;
use super::classes::{CLASSES, Classes};
use crate::algorithms::roots::roots;
use crate::algorithms::tree::points::evaluation_size;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, zero_past};
use crate::base::word::Word;
use crate::modular::primes::{MAX_PRIME_FACTORS, PrimeFactors};
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, Size};

/// For the polynomial's length: a class takes a word and a byte. A prime power has no more classes than its own value, and the
/// powers multiply to one word. So twelve words for each term hold them all, but for a few that the least bytes take.
const ALL_CLASSES: Footprint =
    Footprint::words(MAX_PRIME_FACTORS + MAX_PRIME_FACTORS.div_ceil(4)).if_scarce(Footprint::words(12));

/// The scratch of [`roots_composite`].
pub(crate) fn roots_composite_size<W: Word>(ring: &Ring<'_, W>, f_len: usize) -> Size {
    ring.size(ALL_CLASSES.and(CLASSES), f_len).and(evaluation_size(ring, f_len, f_len))
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// Over an extension, whose words are not integers.
    Field,
    PrimePowers,
}

fn choose<W: Word>(ring: &Ring<'_, W>) -> Route {
    if ring.is_extension() { Route::Field } else { Route::PrimePowers }
}

/// Returns the number of roots. If `out` holds them, it gets them in ascending order, then zeros, and else it is untouched.
/// `f` is trimmed and not zero.
pub(crate) fn roots_composite<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<u64> {
    match choose(ring).taken() {
        Route::Field => {
            let found = scratch.take(f.len() - 1)?;
            let count = roots(ring, found, f, scratch)?;
            if count <= out.len() {
                copy_padded(out, found);
            }
            Ok(count as u64)
        }
        Route::PrimePowers => by_prime_powers(ring, out, f, scratch),
    }
}

fn by_prime_powers<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<u64> {
    let modulus = ring.characteristic();
    let primes = PrimeFactors::of(modulus);
    let powers = || primes.iter().map(|prime| PrimePower::dividing(modulus, prime));
    let capacity = |power| Classes::<W>::capacity(power, f.len());
    let total = powers().map(capacity).sum();
    let mut residues = scratch.take(total)?;
    let mut levels = scratch.take(total)?;
    let mut found = [const { None }; MAX_PRIME_FACTORS];
    let mut count = 1;
    for (slot, power) in found.iter_mut().zip(powers()) {
        let (own_residues, later_residues) = residues.split_at_mut(capacity(power));
        let (own_levels, later_levels) = levels.split_at_mut(capacity(power));
        residues = later_residues;
        levels = later_levels;
        count *= slot.insert(Classes::find(ring, f, power, own_residues, own_levels, scratch)?).count();
        if count == 0 {
            out.fill(W::ZERO);
            return Ok(0);
        }
    }
    if count <= out.len() as u64 {
        let out = zero_past(out, count as usize);
        out[0] = W::ZERO;
        found.iter().flatten().try_fold(1, |known, classes| join(ring, out, known, classes, scratch))?;
        ring.rows().sort(out)?;
    }
    Ok(count)
}

/// The first `known` entries of `out` are zero modulo the power of `classes`. Each becomes one entry for each root modulo
/// that, and stays the same modulo the other powers. Returns how many there then are.
fn join<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    known: usize,
    classes: &Classes<'_, W>,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let scalars = ring.scalars();
    let power = classes.power.modulus::<W>();
    let others = W::truncate(ring.characteristic()) / power.value;
    let idempotent = others.wrapping_mul(power.inverse(others % power.value)?);
    let count = classes.count() as usize;
    // The known entries are overwritten last.
    for (block, root) in (0..count).rev().zip(classes.roots()) {
        let offset = scalars.mul(idempotent, root);
        for index in 0..known {
            out[block * known + index] = scalars.add(out[index], offset);
        }
        ring.poll(known, scratch)?;
    }
    Ok(known * count)
}
