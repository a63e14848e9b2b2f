//! Equal degrees, by Cantor and Zassenhaus's splitting (1981).
//!
//! Modulo each irreducible factor of degree d, the trace a + a^q + ... + a^(q^(d − 1)) of any a is a
//! constant. A gcd separates the factors by the `character` of that constant.
//!
//! Finding a trace that is not constant does not depend on luck. Every other a is x, x², ... in turn: their traces are the power
//! sums of a factor's roots, and those of two factors differ below 2d. Two different traces are then scrambled by one element after
//! another, and about every second one makes their characters differ.

use super::frobenius::{Frobenius, Map, frobenius_footprint, least_frobenius};
use super::list::{EXTRACT, List, Part};
use crate::algorithms::division::divider::{Divider, REUSABLE};
use crate::algorithms::division::{DIVREM, divrem};
use crate::algorithms::roots;
use crate::algorithms::roots::character::{CHARACTER, character, scramble};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::{copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::footprint::Footprint;

/// For a part's degree: what a split takes after its divider. That is a trace and an image. Then come three arrays and the `map`
/// to find the trace with, or a separator and the split itself.
const fn splitting_footprint(map: Footprint) -> Footprint {
    let separating = Footprint::words(1).and(CHARACTER.or(EXTRACT).or(DIVREM));
    Footprint::words(2).and(Footprint::words(3).and(map).or(separating))
}

/// For the list's degree.
pub(super) const fn equal_footprint(len: usize) -> Footprint {
    let splitting = splitting_footprint(frobenius_footprint(len, Footprint::NOTHING));
    Footprint::words(3).and(REUSABLE).and(splitting).or(roots::ROOTS)
}

/// Splits a part, whose factors have one degree, into them. `image` is x^q modulo a multiple of the part.
pub(super) fn split<W: Word>(
    list: &mut List<'_, W>,
    index: usize,
    image: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let whole = list.parts[index];
    let first_new = list.count;
    let scratch = &mut scratch.nested();
    if whole.degree == whole.factor_degree {
        return Ok(());
    }
    if whole.factor_degree == 1 {
        return split_linear(list, index, scratch);
    }
    // Each part keeps x^q, and a trace, modulo itself, in its own place in these.
    let images = scratch.take(whole.degree as usize)?;
    let traces = scratch.padded(&[], whole.degree as usize)?;
    let work = &mut scratch.nested();
    divrem(list.ring, None, Some(images), trim(image), list.poly(index, work)?, work)?;
    let mut splitter = Splitter { list, origin: whole.start, images, traces, state: 0 };
    let mut next = first_new;
    splitter.isolate(index, scratch)?;
    while next < splitter.list.count {
        splitter.isolate(next, scratch)?;
        next += 1;
    }
    Ok(())
}

fn split_linear<W: Word>(list: &mut List<'_, W>, index: usize, scratch: &mut Scratch<'_>) -> Result<()> {
    let ring = list.ring;
    let whole = list.parts[index];
    let terms = &mut list.terms[whole.place()];
    // Modulo 2 the part is x² + x, whose lower terms are its roots already.
    if !ring.is_binary() {
        roots::split(ring, terms, &mut 0, scratch)?;
        ring.rows().negate(terms)?;
    }
    for (offset, place) in (0..whole.degree).zip([index].into_iter().chain(list.count..)) {
        list.parts[place] = Part { start: whole.start + offset, degree: 1, ..whole };
    }
    list.count += whole.degree as usize - 1;
    Ok(())
}

struct Splitter<'s, 'a, W: Word> {
    list: &'s mut List<'a, W>,
    /// Where the part that is being split starts.
    origin: u32,
    images: &'s mut [W],
    traces: &'s mut [W],
    state: u64,
}

impl<W: Word> Splitter<'_, '_, W> {
    fn place(&self, index: usize) -> core::ops::Range<usize> {
        let part = self.list.parts[index];
        Part { start: part.start - self.origin, ..part }.place()
    }

    /// Takes factors out of a part until it is irreducible.
    fn isolate(&mut self, index: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        while self.list.parts[index].degree > self.list.parts[index].factor_degree {
            self.split_once(index, &mut scratch.nested())?;
        }
        Ok(())
    }

    fn split_once(&mut self, index: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        let ring = self.list.ring;
        let place = self.place(index);
        let factor_degree = self.list.parts[index].factor_degree;
        let scalars = ring.scalars();
        let later = splitting_footprint(least_frobenius(Footprint::NOTHING));
        let divider = Divider::reusable(ring, self.list.poly(index, scratch)?, later, scratch)?;
        let (trace, image) =
            (scratch.copy(&self.traces[place.clone()])?, scratch.copy(&self.images[place.clone()])?);
        let mut attempt = 0;
        while trim(trace).len() <= 1 {
            if attempt % 2 == 0 {
                trace.fill_with(|| roots::draw(ring, &mut self.state));
            } else {
                trace.fill(W::ZERO);
                trace[attempt / 2 + 1] = W::ONE;
            }
            take_trace(&divider, trace, image, factor_degree as usize, &mut scratch.nested())?;
            attempt += 1;
        }
        let separator = scratch.take(trace.len())?;
        let new = loop {
            scramble(ring, trace, roots::draw(ring, &mut self.state))?;
            character(&divider, separator, trim(trace), scratch)?;
            separator[0] = scalars.sub(separator[0], W::ONE);
            if let Some(new) = self.list.extract(index, separator, scratch)?.filter(|&new| new != index) {
                break new;
            }
        };
        for part in [index, new].into_iter().filter(|&part| self.list.parts[part].degree > factor_degree) {
            let place = self.place(part);
            let scratch = &mut scratch.nested();
            let poly = self.list.poly(part, scratch)?;
            divrem(ring, None, Some(&mut self.traces[place.clone()]), trim(trace), poly, scratch)?;
            divrem(ring, None, Some(&mut self.images[place]), trim(image), poly, scratch)?;
        }
        Ok(())
    }
}

/// The ways to sum the images of a polynomial.
#[derive(Clone, Copy, Debug)]
pub(crate) enum TraceRoute {
    OneByOne,
    Doubling,
}

fn choose_trace<W: Word>(divider: &Divider<'_, W>, count: usize, scratch: &Scratch<'_>) -> TraceRoute {
    let cost = |times: usize, uses: usize| Frobenius::cost(divider, Map { times, uses }, scratch);
    let doubling: usize = (0..=count.ilog2()).map(|level| cost(1 << level, 3)).sum();
    if cost(1, count - 1) <= doubling { TraceRoute::OneByOne } else { TraceRoute::Doubling }
}

/// Replaces `data` by the sum of its first `count` images under the q-th power.
fn take_trace<W: Word>(
    divider: &Divider<'_, W>,
    data: &mut [W],
    image: &[W],
    count: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    match choose_trace(divider, count, scratch).taken() {
        TraceRoute::OneByOne => trace_one_by_one(divider, data, image, count, scratch),
        TraceRoute::Doubling => trace_by_doubling(divider, data, image, count, scratch),
    }
}

fn trace_one_by_one<W: Word>(
    divider: &Divider<'_, W>,
    data: &mut [W],
    image: &[W],
    count: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let term = scratch.copy(data)?;
    let map = Frobenius::new(divider, Map { times: 1, uses: count - 1 }, image, Footprint::NOTHING, scratch)?;
    for _ in 1..count {
        map.apply(term, scratch)?;
        divider.ring.rows().merge(data, Mode::Add, term)?;
    }
    Ok(())
}

fn trace_by_doubling<W: Word>(
    divider: &Divider<'_, W>,
    data: &mut [W],
    image: &[W],
    count: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let rows = divider.ring.rows();
    let run = scratch.copy(data)?;
    let levels = count.ilog2();
    // At each level `run` sums 2^level images, and `data` as many as the lower bits of `count` say.
    let image = scratch.copy(image)?;
    let moved = scratch.take(data.len())?;
    data.fill(W::ZERO);
    for level in 0..=levels {
        let is_set = count >> level & 1 == 1;
        let is_first = count.trailing_zeros() == level;
        let uses = usize::from(is_set && !is_first) + 2 * usize::from(level < levels);
        let scratch = &mut scratch.nested();
        let map =
            Frobenius::new(divider, Map { times: 1 << level, uses }, image, Footprint::NOTHING, scratch)?;
        if is_set {
            if !is_first {
                map.apply(data, scratch)?;
            }
            rows.merge(data, Mode::Add, run)?;
        }
        if level < levels {
            copy_padded(moved, run);
            map.apply(moved, scratch)?;
            rows.merge(run, Mode::Add, moved)?;
            map.apply(image, scratch)?;
        }
    }
    Ok(())
}
