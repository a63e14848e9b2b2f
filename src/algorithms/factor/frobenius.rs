//! The map a ↦ a^(q^k) modulo f, over a field of q elements. It is also a ↦ a(x^(q^k)), and whichever way is
//! cheaper is taken, as in von zur Gathen and Shoup (1992).

use crate::algorithms::division::divider::Divider;
use crate::algorithms::modulo::compose::{
    COMPOSING, Composer, LEAST_COMPOSER, composer_cost, composer_footprint,
};
use crate::algorithms::modulo::power::POW_MOD;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::inflate;
use crate::base::slices::trim;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::room::{Need, Room};

/// Up to this many elements, a^q is a(x^q) written out and reduced.
const WRITTEN_OUT: usize = 7;
/// For the divisor's length.
const RAISE: Footprint = Footprint::words(1).and(POW_MOD).or(Footprint::words(WRITTEN_OUT));

pub(super) enum Frobenius<'a, W: Word> {
    Powers(&'a Divider<'a, W>, usize),
    Composition(Composer<'a, W>),
}

/// For the divisor's length: a map and its work, with what its caller takes `beside` it between two uses.
pub(super) const fn frobenius_footprint(len: usize, beside: Footprint) -> Footprint {
    let best = Footprint::words(1).and(composer_footprint(len, usize::MAX)).or(RAISE).and(beside);
    best.if_scarce(least_frobenius(beside))
}

pub(super) const fn least_frobenius(beside: Footprint) -> Footprint {
    LEAST_COMPOSER.and(COMPOSING.or(beside)).or(RAISE)
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Powers,
    Composition,
}

/// A map that is wanted.
#[derive(Clone, Copy)]
pub(super) struct Map {
    /// k
    pub times: usize,
    /// About how often it will be applied.
    pub uses: usize,
}

struct Choice {
    route: Route,
    /// In products modulo f.
    cost: usize,
}

/// The cheaper route.
fn choose<W: Word>(room: Room<'_, W>, divider: &Divider<'_, W>, Map { times, uses }: Map) -> Choice {
    let size = u128::from(room.ring.units()) + 1;
    // In halves of a product: a square for each bit of q, and a product for about every other one that is set.
    let halves = match choose_power(room.ring) {
        PowerRoute::WrittenOut => size as u32 - 1,
        PowerRoute::Squaring => 2 * size.ilog2() + size.count_ones(),
    };
    let powers = times.saturating_mul(uses).saturating_mul(halves as usize) / 2;
    let composition = composer_cost(room, divider, uses);
    if powers <= composition {
        Choice { route: Route::Powers, cost: powers }
    } else {
        Choice { route: Route::Composition, cost: composition }
    }
}

impl<'a, W: Word> Frobenius<'a, W> {
    /// In products modulo f, for a caller that takes no more beside the map than a composition does.
    pub fn cost(divider: &Divider<'_, W>, map: Map, scratch: &Scratch<'_>) -> usize {
        let room = divider.ring.room(scratch).after(Need::Least(COMPOSING, divider.degree()));
        choose(room, divider, map).cost
    }

    /// Given the `image` of x. It leaves room for what the caller takes `beside` it between two uses.
    pub fn new<'m: 'a>(
        divider: &'a Divider<'a, W>,
        map: Map,
        image: &[W],
        beside: Footprint,
        memory: &mut Scratch<'m>,
    ) -> Result<Self> {
        let room = divider.ring.room(memory).after(Need::Least(COMPOSING.or(beside), divider.degree()));
        match choose(room, divider, map).route.taken() {
            Route::Powers => Ok(Self::Powers(divider, map.times)),
            Route::Composition => {
                Composer::new(room, divider, image, divider.degree(), map.uses, memory).map(Self::Composition)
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

/// The ways to raise to the q-th power.
#[derive(Clone, Copy, Debug)]
pub(crate) enum PowerRoute {
    WrittenOut,
    Squaring,
}

fn choose_power<W: Word>(ring: &Ring<'_, W>) -> PowerRoute {
    if ring.units() < WRITTEN_OUT as u64 { PowerRoute::WrittenOut } else { PowerRoute::Squaring }
}

/// Replaces `data` by its q-th power.
pub(super) fn raise<W: Word>(
    divider: &Divider<'_, W>,
    data: &mut [W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (size, carry) = divider.ring.units().overflowing_add(1);
    let base = trim(data);
    match choose_power(divider.ring).taken() {
        PowerRoute::Squaring => divider.pow(data, scratch.copy(base)?, &[size, carry.into()], scratch),
        PowerRoute::WrittenOut => {
            let power = scratch.padded(base, base.len().saturating_sub(1) * size as usize + 1)?;
            inflate(power, size as usize, 0);
            divider.divrem(None, Some(data), power, scratch)
        }
    }
}
