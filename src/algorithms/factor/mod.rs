//! Factoring over a field: `squarefree`, then `distinct` degrees, then `equal` ones, each refining one `list`.
//! Start with [`factor`] here. Inputs are trimmed and not zero.

mod distinct;
mod equal;
pub(crate) mod frobenius;
pub(crate) mod irreducible;
mod list;
mod squarefree;

use self::distinct::{Search, distinct_footprint};
use self::equal::equal_footprint;
use self::list::{LIST, List, Part};
use self::squarefree::{PowerOfX, SQUAREFREE, decompose, is_squarefree};
use crate::algorithms::arrays::{derivative, make_monic};
use crate::algorithms::binary::{self, Binary, Factor, Goal};
use crate::algorithms::roots::ROOTS;
use crate::algorithms::tree::points::{evaluate, evaluation_size};
use crate::base::FOR_SPEED;
use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::shape::step;
use crate::base::slices::{trim, zero_past};
use crate::base::word::Word;
use crate::modular::primes::gcd;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, Size};
use crate::ring::room::Room;

/// How far to factor.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    Squarefree,
    DistinctDegree,
    Irreducible,
}

/// For the polynomial's length.
pub(crate) fn factor_footprint<W: Word>(ring: &Ring<'_, W>, stage: Stage, len: usize) -> Footprint {
    let by_frobenius = Footprint::words(1).and(distinct_footprint(len).or(equal_footprint(len)));
    LIST.and(match stage {
        Stage::Squarefree => SQUAREFREE,
        _ => SQUAREFREE.or(binary::footprint(ring, packed_arrays::<W>(), by_frobenius)),
    })
}

/// A copy of the part counts as one packed array for each bit of a word.
const fn packed_arrays<W: Word>() -> usize {
    binary::FACTORING_ARRAYS + W::BITS as usize
}

/// Where the factors go.
pub(crate) struct Outputs<'a, W> {
    /// End to end.
    pub factors: &'a mut [W],
    pub lengths: &'a mut [usize],
    /// A multiplicity or a degree for each.
    pub numbers: &'a mut [usize],
}

/// The ways to split a squarefree part, or to test one for irreducibility.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// Modulo 2.
    Packed,
    Frobenius,
}

fn choose<W: Word>(room: Room<'_, W>, degree: usize) -> Route {
    if binary::serves(room, degree, packed_arrays::<W>()) { Route::Packed } else { Route::Frobenius }
}

/// The ways to find the irreducible factors of a squarefree part.
#[derive(Clone, Copy, Debug)]
pub(crate) enum ShapeRoute {
    /// The part is g(x^`prime`). The factors of g split it into pieces, at a fraction of the cost.
    Deflated {
        prime: usize,
    },
    Whole,
}

fn choose_shape<W: Word>(list: &List<'_, W>, index: usize) -> ShapeRoute {
    if !FOR_SPEED {
        return ShapeRoute::Whole;
    }
    let degree = list.degree(index);
    let step = gcd(step(&list.terms[list.parts[index].place()]) as u64, degree as u64) as usize;
    // The least prime is put back last, which leaves the shortest pieces. A g of degree 1 cannot split.
    let prime = (2..=step).find(|&divisor| step.is_multiple_of(divisor));
    prime.filter(|&prime| prime < degree).map_or(ShapeRoute::Whole, |prime| ShapeRoute::Deflated { prime })
}

/// Returns the number of factors.
pub(crate) fn factor<W: Word>(
    ring: &Ring<'_, W>,
    Outputs { mut factors, lengths, numbers }: Outputs<'_, W>,
    f: &[W],
    stage: Stage,
    scratch: &mut Scratch<'_>,
) -> Result<usize> {
    let list = &mut List::new(ring, f.len() - 1, scratch)?;
    if stage == Stage::DistinctDegree {
        ensure(is_squarefree(ring, f, scratch)?, Error::Domain)?;
        push_monic(list, f, scratch)?;
    } else {
        decompose(
            list,
            f,
            if stage == Stage::Irreducible { PowerOfX::Apart } else { PowerOfX::Among },
            scratch,
        )?;
    }
    for index in 0..list.count {
        match stage {
            Stage::Squarefree => {}
            Stage::DistinctDegree => split(list, index, Goal::DistinctDegrees, scratch)?,
            Stage::Irreducible => split_fully(list, index, scratch)?,
        }
    }
    let number: fn(Part) -> u32 =
        if stage == Stage::DistinctDegree { |part| part.factor_degree } else { |part| part.multiplicity };
    list.sort(if stage == Stage::Irreducible { |part| part.degree } else { number }, scratch)?;
    let slots = zero_past(lengths, list.count).iter_mut().zip(zero_past(numbers, list.count));
    for ((len, slot), &part) in slots.zip(&*list.parts) {
        (*len, *slot) = (part.degree as usize + 1, number(part) as usize);
        factors[..*len - 1].copy_from_slice(&list.terms[part.place()]);
        factors[*len - 1] = W::ONE;
        factors = &mut factors[*len..];
    }
    factors.fill(W::ZERO);
    Ok(list.count)
}

/// Splits a squarefree part into irreducibles.
fn split_fully<W: Word>(list: &mut List<'_, W>, index: usize, scratch: &mut Scratch<'_>) -> Result<()> {
    let ShapeRoute::Deflated { prime } = choose_shape(list, index).taken() else {
        return split(list, index, Goal::Irreducibles, scratch);
    };
    let (whole, first_new) = (list.parts[index], list.count);
    list.deflate(index, prime);
    split_fully(list, index, scratch)?;
    let mut pieces = [index].into_iter().chain(first_new..list.count);
    list.inflate(whole, pieces.clone(), prime);
    pieces.try_for_each(|piece| split(list, piece, Goal::Irreducibles, scratch))
}

/// Splits a squarefree part by the degrees of its factors, and as far as the `goal`.
fn split<W: Word>(list: &mut List<'_, W>, index: usize, goal: Goal, scratch: &mut Scratch<'_>) -> Result<()> {
    let ring = list.ring;
    match choose(ring.room(scratch), list.degree(index)).taken() {
        Route::Packed => split_packed(list, index, goal, &mut scratch.nested()),
        Route::Frobenius => {
            split_by_frobenius(list, index, goal, &mut binary::fallback_scratch(ring, scratch)?)
        }
    }
}

#[inline(never)]
fn split_by_frobenius<W: Word>(
    list: &mut List<'_, W>,
    rest: usize,
    goal: Goal,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let first_new = list.count;
    let image = scratch.take(list.degree(rest))?;
    Search { list, rest }.run(image, scratch)?;
    for index in [rest].into_iter().chain(first_new..list.count).filter(|_| goal == Goal::Irreducibles) {
        equal::split(list, index, image, scratch)?;
    }
    Ok(())
}

#[inline(never)]
fn split_packed<W: Word>(
    list: &mut List<'_, W>,
    rest: usize,
    goal: Goal,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let binary = Binary::of(list.ring);
    let part = list.poly(rest, scratch)?;
    let mut keep = |factor: Factor<'_>| {
        binary.unpack(list.carve(rest, factor.degree, factor.factor_degree), factor.packed)
    };
    binary.factor(part, goal, &mut keep, scratch)
}

fn push_monic<W: Word>(list: &mut List<'_, W>, f: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
    let monic = scratch.nested().copy(f)?;
    make_monic(list.ring, monic).map(|()| list.push(monic, 1))
}

/// The scratch for the roots of a polynomial, and then their [`multiplicities`].
pub(crate) fn multiplicities_size<W: Word>(ring: &Ring<'_, W>, f_len: usize) -> Size {
    let own = Footprint::words(2).and(LIST).and(SQUAREFREE);
    ring.size(ROOTS.or(own), f_len).and(evaluation_size(ring, f_len, f_len))
}

/// The multiplicity of each of some roots of `f`.
pub(crate) fn multiplicities<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [usize],
    f: &[W],
    roots: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    out.fill(1);
    let (values, poly) = (scratch.take(roots.len())?, scratch.take(f.len())?);
    derivative(ring, poly, f)?;
    evaluate(ring, values, trim(poly), roots, scratch)?;
    if !values.contains(&W::ZERO) {
        return Ok(());
    }
    let list = &mut List::new(ring, f.len() - 1, scratch)?;
    decompose(list, f, PowerOfX::Apart, scratch)?;
    for index in (0..list.count).filter(|&index| list.parts[index].multiplicity > 1) {
        let scratch = &mut scratch.nested();
        evaluate(ring, values, list.poly(index, scratch)?, roots, scratch)?;
        for (slot, _) in out.iter_mut().zip(&*values).filter(|(_, value)| **value == W::ZERO) {
            *slot = list.parts[index].multiplicity as usize;
        }
    }
    Ok(())
}
