//! Squarefree decomposition in characteristic p.
//!
//! Yun's algorithm (1976) finds each multiplicity modulo p. What it leaves is a p-th power, whose root gives the next digit.

use super::list::{EXTRACT, List};
use crate::algorithms::arrays::{derivative, make_monic, pth_root};
use crate::algorithms::division::{DIVREM, divrem};
use crate::algorithms::euclid::gcd;
use crate::algorithms::series::power::{SQUARING, by_squaring};
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::valuation;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the polynomial's length.
pub(super) const SQUAREFREE: Footprint = Footprint::words(5)
    .and(Footprint::words(2).and(SQUARING.or(DIVREM)).or(EXTRACT.and(Footprint::words(1))));

/// A polynomial that shrinks in place.
struct Shrinking<'a, W> {
    terms: &'a mut [W],
    len: usize,
}

impl<W: Word> Shrinking<'_, W> {
    fn get(&self) -> &[W] {
        &self.terms[..self.len]
    }

    fn set(&mut self, poly: &[W]) {
        self.len = poly.len();
        self.terms[..poly.len()].copy_from_slice(poly);
    }

    /// Divides by a monic factor.
    fn remove(&mut self, ring: &Ring<'_, W>, factor: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        if factor.len() > 1 && self.len > 0 {
            let scratch = &mut scratch.nested();
            let quotient = scratch.take(self.len + 1 - factor.len())?;
            divrem(ring, Some(quotient), None, self.get(), factor, scratch)?;
            self.set(quotient);
        }
        Ok(())
    }

    fn set_gcd(&mut self, ring: &Ring<'_, W>, a: &[W], b: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        gcd(ring, a, b, &mut scratch.nested()).map(|found| self.set(found))
    }
}

/// Whether a trimmed, non-zero polynomial has no repeated factor.
pub(super) fn is_squarefree<W: Word>(ring: &Ring<'_, W>, f: &[W], scratch: &mut Scratch<'_>) -> Result<bool> {
    let scratch = &mut scratch.nested();
    let slope = scratch.take(f.len() - 1)?;
    derivative(ring, slope, f)?;
    Ok(gcd(ring, f, trim(slope), scratch)?.len() == 1)
}

/// Where a power of x goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PowerOfX {
    /// Into a part of its own, which costs nothing.
    Apart,
    /// Among the other factors of its multiplicity.
    Among,
}

/// Fills an empty list with one part for each multiplicity.
pub(super) fn decompose<W: Word>(
    list: &mut List<'_, W>,
    f: &[W],
    power_of_x: PowerOfX,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let ring = list.ring;
    let zeros = if power_of_x == PowerOfX::Apart { valuation(f) } else { 0 };
    let scratch = &mut scratch.nested();
    let mut array = || scratch.take(f.len()).map(|terms| Shrinking { terms, len: 0 });
    let [mut rest, mut radical, mut slope, mut piece, spare] =
        [array()?, array()?, array()?, array()?, array()?];
    radical.set(&f[zeros..]);
    make_monic(ring, &mut radical.terms[..radical.len])?;
    let prime = ring.characteristic();
    let mut place = 1;
    while radical.len > 1 {
        let (earlier, len) = (list.count, radical.len);
        derivative(ring, &mut slope.terms[..len], radical.get())?;
        slope.len = trim(&slope.terms[..len]).len();
        rest.set_gcd(ring, radical.get(), slope.get(), scratch)?;
        radical.remove(ring, rest.get(), scratch)?;
        slope.remove(ring, rest.get(), scratch)?;
        // Only a polynomial of degree p or more can have a p-th power left.
        let has_more = len as u64 > prime;
        let mut digit = 1;
        while radical.len > 1 {
            // Now slope/radical is the sum of (m − digit)·g′/g over its factors g of multiplicity m.
            let terms = &mut slope.terms[..radical.len - 1];
            terms[slope.len..].fill(W::ZERO);
            derivative(ring, &mut spare.terms[..terms.len()], radical.get())?;
            ring.rows().merge(terms, Mode::Subtract, spare.terms)?;
            slope.len = trim(terms).len();
            piece.set_gcd(ring, radical.get(), slope.get(), scratch)?;
            if piece.len > 1 {
                radical.remove(ring, piece.get(), scratch)?;
                slope.remove(ring, piece.get(), scratch)?;
                if has_more && digit > 1 {
                    let divisor = &mut spare.terms[..(piece.len - 1) * (digit as usize - 1) + 1];
                    by_squaring(ring, divisor, piece.get(), u64::from(digit - 1), &mut scratch.nested())?;
                    rest.remove(ring, divisor, scratch)?;
                }
                add_digit(list, earlier, &mut piece, digit * place, scratch)?;
            }
            digit += 1;
            ring.poll(radical.len, scratch)?;
        }
        if has_more {
            radical.len = rest.len.div_ceil(prime as usize);
            pth_root(ring, &mut radical.terms[..radical.len], rest.get(), scratch)?;
            place = place.saturating_mul(prime as u32);
        }
    }
    if zeros > 0 {
        list.push(&[W::ZERO, W::ONE], zeros as u32);
    }
    Ok(())
}

/// Adds `amount` to the multiplicity of the factors of `piece`. Any that the list has are in its `earlier` parts.
fn add_digit<W: Word>(
    list: &mut List<'_, W>,
    earlier: usize,
    piece: &mut Shrinking<'_, W>,
    amount: u32,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    for index in 0..earlier {
        if piece.len > 1
            && let Some(shared) = list.extract(index, piece.get(), scratch)?
        {
            let scratch = &mut scratch.nested();
            list.parts[shared].multiplicity += amount;
            piece.remove(list.ring, list.poly(shared, scratch)?, scratch)?;
        }
    }
    list.push(piece.get(), amount);
    Ok(())
}
