//! Irreducibility, at a cost that follows the degree of the least factor. Start with [`is_irreducible`].
//!
//! With h_i = x^(q^i), the factors of h_i − x are the irreducibles whose degree divides i. Ben-Or's test tries
//! i = 1, 2, ... in turn, and finds a small factor early. Rabin's asks only that f divides h_n − x and is coprime to each
//! h_(n/r) − x, for the primes r of its degree n, which takes about log n compositions. So the first runs until it has
//! cost a fair part of the second, as Gao and Panario suggest.

use super::frobenius::{Frobenius, Map, frobenius_footprint, least_frobenius, raise};
use super::squarefree::is_squarefree;
use super::{Route, choose, packed_arrays};
use crate::algorithms::binary::{self, Binary};
use crate::algorithms::division::divider::{Divider, REUSABLE};
use crate::algorithms::euclid::{GCD, gcd};
use crate::algorithms::modulo::MUL_ASSIGN;
use crate::algorithms::product::cyclic::fold;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::shape::step;
use crate::base::slices::{copy_padded, equal, trim};
use crate::base::word::Word;
use crate::kernels::Wrap;
use crate::modular::primes::PrimeFactors;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;

/// The sieve takes the h_i − x that are this many times shorter than f.
const SIEVE_RATIO: u64 = 4;
/// A gcd costs about this many products modulo f.
const GCD_COST: usize = 12;
/// Ben-Or's test goes on while its next stage costs at most this fraction of what Rabin's still would.
const STAGE_SHARE: usize = 4;
/// The degree n, and n/r for each of its primes: the first ten primes have a product above `MAX_LEN`.
const MAX_TARGETS: usize = 10;

/// For the polynomial's length: the sieve, or the search for a repeated factor.
const SIEVING: Footprint = Footprint::words(1).and(GCD);

/// For the polynomial's length: what follows the divider, given what a `map` takes with a product beside it. The arrays are
/// the targets' rows, two images, a product and a difference.
const fn testing_footprint(map: Footprint) -> Footprint {
    Footprint::words(MAX_TARGETS + 4).and(map.or(GCD))
}

pub(crate) fn irreducible_footprint<W: Word>(ring: &Ring<'_, W>, len: usize) -> Footprint {
    let by_frobenius = REUSABLE.and(testing_footprint(frobenius_footprint(len, MUL_ASSIGN)));
    SIEVING.or(binary::footprint(ring, packed_arrays::<W>(), by_frobenius))
}

/// `f` is trimmed, and the ring is a field.
pub(crate) fn is_irreducible<W: Word>(
    ring: &Ring<'_, W>,
    f: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<bool> {
    if f.len() <= 2 || f[0] == W::ZERO {
        return Ok(f.len() == 2);
    }
    let is_pth_power = (step(f) as u64).is_multiple_of(ring.characteristic());
    if is_pth_power {
        return Ok(false);
    }
    let Some(sieved) = sieve(ring, f, scratch)? else { return Ok(false) };
    if !is_squarefree(ring, f, scratch)? {
        return Ok(false);
    }
    let scratch = &mut scratch.nested();
    match choose(ring.room(scratch), f.len() - 1).taken() {
        Route::Packed => Binary::of(ring).is_irreducible(f, scratch),
        Route::Frobenius => {
            let scratch = &mut binary::fallback_scratch(ring, scratch)?;
            let divider =
                Divider::reusable(ring, f, testing_footprint(least_frobenius(MUL_ASSIGN)), scratch)?;
            Test::new(&divider, sieved, scratch)?.run(scratch)
        }
    }
}

/// Looks for factors in the short h_i − x, by which f is divided in one pass. Unless it finds one, it returns the
/// degree up to which there is none.
fn sieve<W: Word>(ring: &Ring<'_, W>, f: &[W], scratch: &mut Scratch<'_>) -> Result<Option<usize>> {
    let size = ring.units().saturating_add(1);
    let mut degree = 0;
    let mut field_size = size;
    while field_size <= f.len() as u64 / SIEVE_RATIO {
        // x does not divide f, so x^units − 1 stands for h_i − x.
        let units = field_size as usize - 1;
        let scratch = &mut scratch.nested();
        let binomial = scratch.padded(&[ring.scalars().neg(W::ONE)], units + 1)?;
        binomial[units] = W::ONE;
        let remainder = scratch.take(units)?;
        fold(ring, remainder, f, Wrap::Cyclic)?;
        if gcd(ring, binomial, trim(remainder), scratch)?.len() > 1 {
            return Ok(None);
        }
        degree += 1;
        field_size = field_size.saturating_mul(size);
    }
    Ok(Some(degree))
}

/// The ways to go on.
#[derive(Clone, Copy, Debug)]
pub(crate) enum TestRoute {
    /// One more stage of Ben-Or's test.
    BenOr,
    /// Rabin's test, to the end.
    Rabin,
}

/// The state of both tests. Every array is a remainder modulo f.
struct Test<'a, W: Word> {
    divider: &'a Divider<'a, W>,
    /// f has no factor up to this degree.
    cleared: usize,
    /// A power of two.
    reached: usize,
    /// h_`reached`
    image: &'a mut [W],
    /// The indices i of the h_i that Rabin's test needs, with n first.
    targets: [usize; MAX_TARGETS],
    /// A row for each target i: h_(i mod `reached`).
    rows: &'a mut [W],
}

impl<'a, W: Word> Test<'a, W> {
    fn new<'m: 'a>(divider: &'a Divider<'a, W>, cleared: usize, memory: &mut Scratch<'m>) -> Result<Self> {
        let degree = divider.degree();
        let mut targets = [degree; MAX_TARGETS];
        let mut count = 1;
        for prime in PrimeFactors::of(degree as u64).iter() {
            targets[count] = degree / prime as usize;
            count += 1;
        }
        let rows = memory.take(count * degree)?;
        rows.chunks_exact_mut(degree).for_each(|row| copy_padded(row, &[W::ZERO, W::ONE]));
        let image = memory.padded(&[W::ZERO, W::ONE], degree)?;
        raise(divider, image, &mut memory.nested())?;
        Ok(Self { divider, cleared, reached: 1, image, targets, rows })
    }

    fn run(mut self, scratch: &mut Scratch<'_>) -> Result<bool> {
        let first_image = scratch.copy(self.image)?;
        if self.cleared == 0 && self.shares_factor_with_less_x(first_image, scratch)? {
            return Ok(false);
        }
        self.cleared = self.cleared.max(1);
        while self.cleared < self.divider.degree() / 2 {
            if let TestRoute::Rabin = self.choose(scratch).taken() {
                return self.rabin(scratch);
            }
            if self.stage_finds_factor(first_image, &mut scratch.nested())? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn choose(&self, scratch: &Scratch<'_>) -> TestRoute {
        let degree = self.divider.degree();
        let stage_cost = |level: u32| {
            let steps = (1 << level).min(degree / 2 - (1 << level));
            Frobenius::cost(self.divider, Map { times: 1, uses: steps }, scratch) + steps + GCD_COST
        };
        let level = self.reached.ilog2();
        let to_the_end: usize = (level..=(degree / 2 - 1).ilog2()).map(stage_cost).sum();
        let doubling_cost =
            |level: u32| Frobenius::cost(self.divider, Map { times: 1 << level, uses: 2 }, scratch);
        let rabin = (level..=degree.ilog2()).map(doubling_cost).sum::<usize>() + GCD_COST;
        if to_the_end <= rabin || STAGE_SHARE * stage_cost(level) <= rabin {
            TestRoute::BenOr
        } else {
            TestRoute::Rabin
        }
    }

    /// Ben-Or's test on the next `reached` degrees, with one gcd for them all.
    fn stage_finds_factor(&mut self, first_image: &[W], scratch: &mut Scratch<'_>) -> Result<bool> {
        let divider = self.divider;
        let degree = divider.degree();
        let last = (2 * self.reached).min(degree / 2);
        let product = scratch.padded(&[W::ONE], degree)?;
        {
            let scratch = &mut scratch.nested();
            let wanted = Map { times: 1, uses: last - self.reached };
            let difference_and_product = Footprint::words(1).and(MUL_ASSIGN);
            let map = Frobenius::new(divider, wanted, first_image, difference_and_product, scratch)?;
            for index in self.reached..last {
                for (row, target) in self.rows.chunks_exact_mut(degree).zip(self.targets) {
                    if target % (2 * self.reached) == index {
                        row.copy_from_slice(self.image);
                    }
                }
                map.apply(self.image, scratch)?;
                if index >= self.cleared {
                    let scratch = &mut scratch.nested();
                    divider.mul_assign(product, Some(less_x(divider.ring, self.image, scratch)?), scratch)?;
                }
            }
        }
        self.reached *= 2;
        self.cleared = self.cleared.max(last);
        Ok(gcd(divider.ring, divider.divisor, trim(product), scratch)?.len() > 1)
    }

    /// Completes each row by the remaining bits of its target, from the lowest.
    fn rabin(self, scratch: &mut Scratch<'_>) -> Result<bool> {
        let degree = self.divider.degree();
        let count = self.rows.len() / degree;
        for bit in (self.reached.ilog2()..=degree.ilog2()).map(|level| 1 << level) {
            let takes_bit = |target: usize| target & bit != 0 && target > self.cleared;
            let doubles = 2 * bit <= degree;
            let uses = self.targets[..count].iter().filter(|&&target| takes_bit(target)).count();
            let scratch = &mut scratch.nested();
            let wanted = Map { times: bit, uses: uses + usize::from(doubles) };
            let map = Frobenius::new(self.divider, wanted, self.image, Footprint::NOTHING, scratch)?;
            for (row, target) in self.rows.chunks_exact_mut(degree).zip(self.targets) {
                if takes_bit(target) && target % bit == 0 {
                    row.copy_from_slice(self.image);
                } else if takes_bit(target) {
                    map.apply(row, scratch)?;
                }
            }
            if doubles {
                map.apply(self.image, scratch)?;
            }
        }
        if !equal(trim(&self.rows[..degree]), &[W::ZERO, W::ONE]) {
            return Ok(false);
        }
        for (row, target) in self.rows.chunks_exact(degree).zip(self.targets).skip(1) {
            if target > self.cleared && self.shares_factor_with_less_x(row, scratch)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn shares_factor_with_less_x(&self, image: &[W], scratch: &mut Scratch<'_>) -> Result<bool> {
        let scratch = &mut scratch.nested();
        let difference = less_x(self.divider.ring, image, scratch)?;
        Ok(gcd(self.divider.ring, self.divider.divisor, difference, scratch)?.len() > 1)
    }
}

/// `image` − x, trimmed.
fn less_x<'s, W: Word>(ring: &Ring<'_, W>, image: &[W], scratch: &mut Scratch<'s>) -> Result<&'s [W]> {
    let difference = scratch.copy(image)?;
    difference[1] = ring.scalars().sub(difference[1], W::ONE);
    Ok(trim(difference))
}
