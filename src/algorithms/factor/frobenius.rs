//! The map a ↦ a^(p^k) modulo f. It is also a ↦ a(x^(p^k)), and whichever way is cheaper is taken, as in
//! von zur Gathen and Shoup (1992).

use crate::algorithms::division::divider::Divider;
use crate::algorithms::modulo::compose::{Composer, composer_cost, composer_footprint};
use crate::algorithms::modulo::power::POW_MOD;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::inflate;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::ring::footprint::Footprint;

/// Up to this prime, a^p is a(x^p) written out and reduced. `POW_MOD` has the words for that.
const WRITTEN_OUT: u64 = 7;

pub(super) enum Frobenius<'a, W: Word> {
    Powers(&'a Divider<'a, W>, usize),
    Composition(Composer<'a, W>),
}

/// For the divisor's length: what `new` keeps, and the scratch of either method.
pub(super) const fn frobenius_footprint(len: usize) -> Footprint {
    Footprint::words(1).and(composer_footprint(len, usize::MAX).or(POW_MOD))
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Powers,
    Composition,
}

/// For `uses` maps with k = `times`, with its cost in products modulo f.
pub(crate) fn choose<W: Word>(
    divider: &Divider<'_, W>,
    times: usize,
    uses: usize,
    scratch: &Scratch<'_>,
) -> (Route, usize) {
    let prime = divider.ring.modulus.value.widen();
    let halves = if prime <= WRITTEN_OUT { prime as u32 - 1 } else { 2 * prime.ilog2() + prime.count_ones() };
    let powers = times.saturating_mul(uses).saturating_mul(halves as usize) / 2;
    let composition = composer_cost(divider, uses, scratch);
    if powers <= composition { (Route::Powers, powers) } else { (Route::Composition, composition) }
}

impl<'a, W: Word> Frobenius<'a, W> {
    pub fn cost(divider: &Divider<'_, W>, times: usize, uses: usize, scratch: &Scratch<'_>) -> usize {
        choose(divider, times, uses, scratch).1
    }

    /// For k = `times`, given the image of x.
    pub fn new<'m: 'a>(
        divider: &'a Divider<'a, W>,
        (times, image): (usize, &[W]),
        uses: usize,
        memory: &mut Scratch<'m>,
    ) -> Result<Self> {
        match choose(divider, times, uses, memory).0 {
            Route::Powers => Ok(Self::Powers(divider, times)),
            Route::Composition => {
                Composer::new(divider, image, divider.degree(), uses, memory).map(Self::Composition)
            }
        }
    }

    /// `data` has as many terms as the degree of f.
    pub fn apply(&self, data: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        match self {
            Self::Composition(composer) => {
                let scratch = &mut scratch.nested();
                composer.compose(data, scratch.copy(trim(data))?, scratch)
            }
            Self::Powers(divider, times) => {
                (0..*times).try_for_each(|_| raise(divider, data, &mut scratch.nested()))
            }
        }
    }
}

/// Replaces `data` by its p-th power.
pub(super) fn raise<W: Word>(
    divider: &Divider<'_, W>,
    data: &mut [W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let prime = divider.ring.modulus.value.widen();
    let base = trim(data);
    if prime > WRITTEN_OUT {
        return divider.pow(data, scratch.copy(base)?, &[prime], scratch);
    }
    let power = scratch.padded(base, base.len().saturating_sub(1) * prime as usize + 1)?;
    inflate(power, prime as usize, 0);
    divider.divrem(None, Some(data), power, scratch)
}
