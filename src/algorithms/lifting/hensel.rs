//! Hensel's lifting of coprime factors, on a tree: see von zur Gathen and Gerhard's "Modern Computer Algebra", chapter 15.
//! Start with [`hensel_lift`], then [`Lifter::split`].
//!
//! With f = g·h + r, Newton's step adds r/h modulo g to g, and doubles its precision. A second one keeps 1/h as precise. Each
//! node is lifted all the way before its children, in the output, so no tree is stored.

use super::{PrimePower, doublings, reduced_copy};
use crate::algorithms::arrays::make_monic;
use crate::algorithms::division::divider::{Divider, REUSABLE};
use crate::algorithms::division::{QUOTIENT, divrem};
use crate::algorithms::euclid::extended::{INVERSE_MOD, inverse_mod};
use crate::algorithms::list::Polynomials;
use crate::algorithms::modulo::MUL_ASSIGN;
use crate::algorithms::product::many::{MANY, mul_many};
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::{equal, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::modular::primes::PrimeFactors;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// For the length of f. The factors have up to twice as many terms.
pub(crate) const HENSEL: Footprint =
    Footprint::words(7).and(REUSABLE.and(STEP).or(QUOTIENT).or(MANY.doubled()));
/// What a step takes beside its divider.
const STEP: Footprint = INVERSE_MOD.or(MUL_ASSIGN);

/// `f` is trimmed. `out` has as many terms as the `factors`.
pub(crate) fn hensel_lift<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    f: &[W],
    factors: Polynomials<'_, W>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(!ring.is_extension(), Error::Domain)?;
    let modulus = ring.characteristic();
    let power = PrimePower::dividing(modulus, PrimeFactors::of(modulus).iter().next().unwrap_or(modulus));
    ensure(power.value() == modulus && !f.is_empty(), Error::Domain)?;
    ensure(ring.scalars().is_unit(f[f.len() - 1]), Error::NotInvertible)?;
    ensure(factors.lengths.iter().all(|&len| len >= 2) && factors.degree() == f.len() - 1, Error::Domain)?;
    if factors.count() == 0 {
        return Ok(());
    }
    let field = &ring.modulo_factor(W::truncate(power.prime));
    let list = Polynomials { terms: reduced_copy(field, factors.terms, scratch)?, ..factors };
    let monic = &mut out[..f.len()];
    monic.copy_from_slice(f);
    make_monic(ring, monic)?;
    check_product(field, monic, list, &mut scratch.nested())?;
    // Even modulo a prime, the first step shows that the factors are coprime.
    Lifter { ring, field, steps: doublings(power.exponent).max(1) }.descend(out, list, scratch)
}

fn check_product<W: Word>(
    field: &Ring<'_, W>,
    monic: &[W],
    list: Polynomials<'_, W>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    ensure(list.places().all(|place| list.terms[place.end - 1] == W::ONE), Error::Domain)?;
    let product = scratch.take(monic.len())?;
    mul_many(field, product, list, &mut scratch.nested())?;
    ensure(equal(product, reduced_copy(field, monic, scratch)?), Error::Domain)
}

struct Lifter<'a, W: Word> {
    ring: &'a Ring<'a, W>,
    /// Modulo the prime.
    field: &'a Ring<'a, W>,
    steps: u32,
}

impl<W: Word> Lifter<'_, W> {
    /// `data` starts with the lifted product of the list, and becomes the lifted list.
    fn descend(&self, data: &mut [W], list: Polynomials<'_, W>, scratch: &mut Scratch<'_>) -> Result<()> {
        if list.count() == 1 {
            return Ok(());
        }
        let [first, second] = list.halves();
        self.split_in_place(data, [first, second], &mut scratch.nested())?;
        let (low, high) = data.split_at_mut(first.terms.len());
        self.descend(low, first, scratch)?;
        self.descend(high, second, scratch)
    }

    /// Puts the lifted product of each half at the start of its place. Apart from `descend`, to keep that recursion's
    /// frames small.
    #[inline(never)]
    fn split_in_place(
        &self,
        data: &mut [W],
        [first, second]: [Polynomials<'_, W>; 2],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let f = scratch.copy(&data[..=first.degree() + second.degree()])?;
        let (low, high) = data.split_at_mut(first.terms.len());
        let (low, high) = (&mut low[..=first.degree()], &mut high[..=second.degree()]);
        // The products of each step are modulo g, so that is the shorter.
        let (g, h, of_g) = if low.len() <= high.len() { (low, high, first) } else { (high, low, second) };
        mul_many(self.field, g, of_g, &mut scratch.nested())?;
        self.split(g, h, f, scratch)
    }

    /// From a monic factor g of f modulo the prime, to f = g·h.
    fn split(&self, g: &mut [W], h: &mut [W], f: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        let degree = g.len() - 1;
        let correction = scratch.take(degree)?;
        let cofactor = scratch.take(degree)?;
        let inverse = scratch.take(degree)?;
        for step in 0..self.steps {
            let scratch = &mut scratch.nested();
            let divider = Divider::reusable(self.ring, g, STEP, scratch)?;
            divider.divrem(Some(h), Some(correction), f, scratch)?;
            divider.divrem(None, Some(cofactor), h, scratch)?;
            if step == 0 {
                self.field.rows().reduce(cofactor)?;
                inverse_mod(self.field, inverse, trim(cofactor), g, scratch)?;
            } else {
                divider.refine_inverse(inverse, cofactor, scratch)?;
            }
            if trim(correction).is_empty() {
                return Ok(());
            }
            divider.mul_assign(correction, Some(trim(inverse)), scratch)?;
            self.ring.rows().merge(&mut g[..degree], Mode::Add, correction)?;
        }
        divrem(self.ring, Some(h), None, f, g, scratch)
    }
}
