//! Distinct degrees, by Kaltofen and Shoup's baby and giant steps (1998). Start with `Search::run`.
//!
//! With h_i = x^(q^i), an irreducible of degree d divides h_j − h_i exactly when d divides j − i. So the product of
//! h_(jl) − h_i over i < l collects the factors whose degrees are in the j-th interval of l.

use super::frobenius::{Frobenius, Map, frobenius_footprint, least_frobenius, raise};
use super::list::{EXTRACT, List};
use crate::algorithms::division::divider::{Divider, REUSABLE};
use crate::algorithms::modulo::MUL_ASSIGN;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, equal, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::footprint::{Footprint, sqrt_ceil};
use crate::ring::room::Need;

/// The most intervals that share a gcd.
const BATCH: usize = 4;
/// With room for fewer arrays than this, each interval has a gcd of its own, and leaves more to the compositions.
const BATCHING_ARRAYS: usize = 96;
/// In scarce scratch the baby steps take this fraction of the room, and compositions and spectra the rest.
const BABY_SHARE: usize = 3;
/// A new modulus pays once the rest has lost this fraction of its degree, and this many intervals are left.
const SHRUNK_FRACTION: usize = 4;
const INTERVALS_LEFT: usize = 4;

/// For the part's length: what is done while the map for the giant steps stays.
const BESIDE_MAP: Footprint = EXTRACT.or(MUL_ASSIGN);
/// What follows the divider, with one interval in a batch.
const INTERVALS: Footprint = batch_footprint(1).and(least_frobenius(BESIDE_MAP));
/// h_0, the giant step, a copy of the part, and its divider.
const SEARCH: Footprint = Footprint::words(3).and(REUSABLE);
/// All but the baby steps from h_1 on.
const BESIDE_BABIES: Footprint = SEARCH.and(INTERVALS);
/// The fewest baby steps.
const LEAST_INTERVAL: usize = 2;

/// A giant step and a product for each interval, and one difference.
const fn batch_footprint(intervals: usize) -> Footprint {
    Footprint::words(2 * intervals + 1)
}

pub(super) const fn distinct_footprint(len: usize) -> Footprint {
    let babies = Footprint::words(sqrt_ceil(len));
    let best = babies.and(SEARCH).and(batch_footprint(BATCH)).and(frobenius_footprint(len, BESIDE_MAP));
    best.if_scarce(Footprint::words(LEAST_INTERVAL).and(BESIDE_BABIES))
}

/// The search through one part, `rest`, which keeps what is not found yet.
pub(super) struct Search<'s, 'a, W: Word> {
    pub list: &'s mut List<'a, W>,
    pub rest: usize,
}

/// h_0 to h_l, and the giant step of the last interval. Rows are `stride` apart.
struct Steps<'a, W> {
    babies: &'a mut [W],
    giant: &'a mut [W],
    stride: usize,
    /// l
    interval: usize,
    /// Every factor up to this degree has been taken out.
    done: usize,
}

impl<W: Word> Steps<'_, W> {
    /// `giant` less the baby step that makes its degree `degree`.
    fn difference(&self, list: &List<'_, W>, out: &mut [W], giant: &[W], degree: usize) -> Result<()> {
        out.copy_from_slice(giant);
        let baby = degree.next_multiple_of(self.interval) - degree;
        list.ring.rows().merge(out, Mode::Subtract, &self.babies[baby * self.stride..])
    }
}

/// Says whether the degree of a part's factors is known, given that none is below `least`.
fn settle<W: Word>(list: &mut List<'_, W>, index: usize, least: usize) -> bool {
    let part = &mut list.parts[index];
    if part.factor_degree == 0 && (part.degree as usize) < 2 * least {
        part.factor_degree = part.degree;
    }
    part.factor_degree != 0
}

impl<W: Word> Search<'_, '_, W> {
    /// Splits the part by degrees. `image`, of its degree, gets x^q modulo it.
    #[inline(never)]
    pub fn run(&mut self, image: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        let ring = self.list.ring;
        let rest = self.rest;
        let whole = image.len();
        let scratch = &mut scratch.nested();
        if settle(self.list, rest, 1) {
            return Ok(());
        }
        let work = &mut scratch.nested();
        let divider = Divider::reusable(ring, self.list.poly(rest, work)?, INTERVALS, work)?;
        copy_padded(image, &[W::ZERO, W::ONE]);
        raise(&divider, image, &mut work.nested())?;
        let difference = work.copy(image)?;
        difference[1] = ring.scalars().sub(difference[1], W::ONE);
        if let Some(linear) = self.list.extract(rest, difference, work)? {
            self.list.parts[linear].factor_degree = 1;
        }
        if !settle(self.list, rest, 2) {
            let arrays =
                ring.room(scratch).after(Need::Least(BESIDE_BABIES, whole)).count(Need::Words(whole));
            let interval = (self.list.degree(rest) / 2).isqrt().min(arrays / BABY_SHARE).max(LEAST_INTERVAL);
            let (babies, giant) =
                (scratch.padded(&[W::ZERO, W::ONE], (interval + 1) * whole)?, scratch.padded(&[], whole)?);
            babies[whole..][..whole].copy_from_slice(image);
            let steps = &mut Steps { babies, giant, stride: whole, interval, done: 0 };
            while !settle(self.list, rest, steps.done + 1) {
                self.run_modulo_rest(steps, &mut scratch.nested())?;
            }
        }
        Ok(())
    }

    /// Goes on until the rest is settled, or so much shorter that a new modulus pays.
    fn run_modulo_rest(&mut self, steps: &mut Steps<'_, W>, scratch: &mut Scratch<'_>) -> Result<()> {
        let rest = self.rest;
        let degree = self.list.degree(self.rest);
        let stride = steps.stride;
        let divider = &Divider::reusable(self.list.ring, self.list.poly(rest, scratch)?, INTERVALS, scratch)?;
        for row in steps.babies.chunks_exact_mut(stride).chain([&mut *steps.giant]) {
            if trim(row).len() > degree {
                let scratch = &mut scratch.nested();
                let copy = scratch.copy(trim(row))?;
                divider.divrem(None, Some(row), copy, scratch)?;
            }
        }
        if steps.done == 0 {
            take_baby_steps(divider, steps, &mut scratch.nested())?;
        }
        let interval = steps.interval;
        let memory = &mut scratch.nested();
        let batch =
            if divider.ring.room(memory).fits(Need::Words(BATCHING_ARRAYS * degree)) { BATCH } else { 1 };
        let [giants, products] = [memory.take(batch * degree)?, memory.take(batch * degree)?];
        let difference = memory.take(degree)?;
        let mut map = None;
        loop {
            let last = self.list.degree(rest) / 2;
            let left = (last - steps.done).div_ceil(interval);
            // The early intervals are the likeliest to hold factors.
            let count = left.min(batch).min(1 + steps.done / interval / 2);
            for index in 0..count {
                let first = steps.done + index * interval;
                if first > 0 {
                    if map.is_none() {
                        let image = &steps.babies[interval * stride..][..degree];
                        let wanted = Map { times: interval, uses: left - left / 4 };
                        map = Some(Frobenius::new(divider, wanted, image, BESIDE_MAP, memory)?);
                    }
                    map.iter().try_for_each(|map| map.apply(&mut steps.giant[..degree], memory))?;
                }
                giants[index * degree..][..degree].copy_from_slice(&steps.giant[..degree]);
                let (before, product) = products[..(index + 1) * degree].split_at_mut(index * degree);
                copy_padded(product, before.rchunks(degree).next().unwrap_or(&[W::ONE]));
                for target in first.max(1) + 1..=last.min(first + interval) {
                    steps.difference(self.list, difference, &steps.giant[..degree], target)?;
                    divider.mul_assign(product, Some(trim(difference)), memory)?;
                }
            }
            if let Some(found) =
                self.list.extract(rest, &products[(count - 1) * degree..][..degree], memory)?
            {
                let rows = giants.chunks_exact(degree).zip(products.chunks_exact(degree)).take(count);
                self.split_batch(steps, found, rows, difference, memory)?;
            }
            steps.done += count * interval;
            let (now, left) =
                (self.list.degree(rest), (self.list.degree(rest) / 2).saturating_sub(steps.done));
            if settle(self.list, rest, steps.done + 1)
                || now + degree.div_ceil(SHRUNK_FRACTION) <= degree
                    && (map.is_none() || left > INTERVALS_LEFT * interval)
            {
                return Ok(());
            }
        }
    }

    /// Splits what a batch found: by each interval's running product, and then degree by degree.
    fn split_batch<'r>(
        &mut self,
        steps: &Steps<'_, W>,
        found: usize,
        rows: impl ExactSizeIterator<Item = (&'r [W], &'r [W])>,
        difference: &mut [W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let list = &mut *self.list;
        let count = rows.len();
        for (index, (giant, product)) in rows.enumerate() {
            let degrees =
                (steps.done + index * steps.interval).max(1) + 1..=steps.done + (index + 1) * steps.interval;
            if settle(list, found, *degrees.start()) {
                break;
            }
            let piece = if index + 1 == count { Some(found) } else { list.extract(found, product, scratch)? };
            let Some(piece) = piece else { continue };
            for degree in degrees {
                if settle(list, piece, degree) {
                    break;
                }
                steps.difference(list, difference, giant, degree)?;
                if let Some(part) = list.extract(piece, difference, scratch)? {
                    list.parts[part].factor_degree = degree as u32;
                }
            }
        }
        Ok(())
    }
}

/// Fills in h_2 to h_l, and starts the giant steps. If some h_i is x, every degree divides i, and l becomes i.
fn take_baby_steps<W: Word>(
    divider: &Divider<'_, W>,
    steps: &mut Steps<'_, W>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let degree = divider.degree();
    let stride = steps.stride;
    let wanted = Map { times: 1, uses: steps.interval - 1 };
    let map =
        Frobenius::new(divider, wanted, &steps.babies[stride..][..degree], Footprint::NOTHING, scratch)?;
    let step = &mut steps.giant[..degree];
    step.copy_from_slice(&steps.babies[stride..][..degree]);
    for index in 2..=steps.interval {
        map.apply(step, scratch)?;
        steps.babies[index * stride..][..degree].copy_from_slice(step);
        if equal(trim(step), &[W::ZERO, W::ONE]) {
            steps.interval = index;
            break;
        }
    }
    Ok(())
}
