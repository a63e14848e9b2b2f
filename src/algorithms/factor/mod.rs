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
use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::Scratch;
use crate::base::slices::{trim, zero_past};
use crate::base::word::Word;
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
pub(crate) const fn factor_footprint(stage: Stage, len: usize) -> Footprint {
    LIST.and(match stage {
        Stage::Squarefree => SQUAREFREE,
        _ => SQUAREFREE.or(Footprint::words(1).and(distinct_footprint(len).or(equal_footprint(len)))),
    })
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
    // A copy of the part counts as one packed array for each bit of a word.
    let arrays = binary::FACTORING_ARRAYS + W::BITS as usize;
    if binary::serves(room, degree, arrays) { Route::Packed } else { Route::Frobenius }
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
    for rest in 0..if stage == Stage::Squarefree { 0 } else { list.count } {
        let goal = if stage == Stage::Irreducible { Goal::Irreducibles } else { Goal::DistinctDegrees };
        let scratch = &mut scratch.nested();
        match choose(ring.room(scratch), list.degree(rest)).taken() {
            Route::Packed => split_packed(list, rest, goal, scratch)?,
            Route::Frobenius => split_by_frobenius(list, rest, goal, scratch)?,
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

/// Splits a part by the degrees of its factors, and as far as the `goal`.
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
