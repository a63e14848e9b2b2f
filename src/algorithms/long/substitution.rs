//! Kronecker's substitution: the values of the operands at a power of two are integers, and the slots of their product hold the
//! coefficients. A slot is a whole number of limbs.

use super::Window;
use crate::algorithms::integer::IntRing;
use crate::base::error::Result;
use crate::base::long::{LongPoly, add_extended, negate, sign_limb};
use crate::base::scratch::{LINE, Scratch};

/// For each limb of the product: packing, unpacking and the changes of sign.
const LIMB_COST: u64 = 3;

/// The two integers and their product, each on lines of its own.
fn packed_bytes(terms: [usize; 2], slot: usize) -> usize {
    ((terms[0] + terms[1]) * slot).saturating_mul(2 * size_of::<u64>()).saturating_add(3 * LINE)
}

pub(super) fn best_bytes(ring: &IntRing<'_>, terms: [usize; 2], slot: usize) -> usize {
    packed_bytes(terms, slot).saturating_add(ring.mul_size(terms[0] * slot, terms[1] * slot).best)
}

pub(super) fn cost(ring: &IntRing<'_>, window: &Window<'_>, bytes: usize) -> Option<u64> {
    let (terms, slot) = ([window.long.len(), window.short.len()], window.width());
    let left = bytes.checked_sub(packed_bytes(terms, slot))?;
    let product = ring.mul_cost(terms[0] * slot, terms[1] * slot, left);
    Some(
        product
            .saturating_add(LIMB_COST * (window.total() * slot) as u64)
            .saturating_add(window.store_cost(slot)),
    )
}

#[inline(never)]
pub(super) fn multiply(
    ring: &IntRing<'_>,
    out: &mut [u64],
    window: &Window<'_>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let slot = window.width();
    let long = Packed::new(ring, window.long, slot, scratch)?;
    let short = if window.is_square() { long } else { Packed::new(ring, window.short, slot, scratch)? };
    let product = scratch.padded(&[], (window.total() + 1) * slot)?;
    ring.multiply(product, long.magnitude, short.magnitude, scratch)?;

    let product = &mut product[..(window.start + window.len) * slot];
    if long.is_negative != short.is_negative {
        negate(product);
    }
    // Where all that is below a slot is negative, it has borrowed 1 from the slot.
    let (below, wanted) = product.split_at_mut(window.start * slot);
    let mut borrowed = sign_limb(below) & 1;
    for (target, value) in out.chunks_exact_mut(window.format.stride).zip(wanted.chunks_exact_mut(slot)) {
        let borrows = sign_limb(value) & 1;
        add_extended(value, &[borrowed], 0);
        borrowed = borrows;
        window.format.form.store(target, value, |work| ring.host.poll(work, scratch))?;
    }
    Ok(())
}

/// A polynomial's value at the power of two that is one slot long.
#[derive(Clone, Copy)]
struct Packed<'s> {
    magnitude: &'s [u64],
    is_negative: bool,
}

impl<'s> Packed<'s> {
    fn new(ring: &IntRing<'_>, poly: LongPoly<'_>, slot: usize, scratch: &mut Scratch<'s>) -> Result<Self> {
        let value = scratch.take(poly.len() * slot)?;
        // −1 or 0, as a limb: the sign of the value so far.
        let mut borrow = 0;
        for (target, coefficient) in value.chunks_exact_mut(slot).zip(poly.coefficients()) {
            target.fill(borrow);
            add_extended(target, coefficient, poly.extension(coefficient));
            borrow = sign_limb(target);
            ring.host.poll(slot, scratch)?;
        }
        if borrow != 0 {
            negate(value);
        }
        // The rest of the last slot is zeros.
        Ok(Self { magnitude: &value[..value.len() - slot + poly.width()], is_negative: borrow != 0 })
    }
}
