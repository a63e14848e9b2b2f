//! Leaves under one tree or, where the scratch cannot hold that, in batches with a tree each. Start with [`Forest`].
//!
//! Remainders come batch by batch. Products and sums of fractions gather the batches' parts in place, so only one tree
//! exists at a time.

use super::{Leaves, ProductTree, build_root, tree_bytes};
use crate::algorithms::product::{mul_low_assign, window};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::base::slices::zero_past;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, longest};
use crate::ring::room::{Need, Room};

/// A batch this short is one leaf, which needs no tables and next to no scratch.
const LEAST_BATCH: usize = 8;

/// Leaves that can be taken in batches.
pub(crate) trait Batches<W: Word>: Leaves<W> {
    /// The scratch of any walk through their tree.
    const WALKS: Footprint;

    /// The length that footprints are for.
    fn terms(self) -> usize;
    /// The first leaves, which have up to this many terms or are only one, and the rest.
    fn split_at(self, terms: usize) -> [Self; 2];
}

/// What is done with a batch.
#[derive(Clone, Copy)]
pub(super) enum Job {
    /// Finding its product in this much scratch, with no tree kept.
    Product(Footprint),
    /// Storing its tree, with this much scratch beside that.
    Tree(Footprint),
}

impl Job {
    fn fits<W: Word, L: Batches<W>>(self, room: Room<'_, W>, leaves: L) -> bool {
        match self {
            Self::Product(work) => room.fits(Need::Best(work, leaves.terms())),
            Self::Tree(work) => {
                let work = Need::Best(work, leaves.terms());
                // Measuring a tree takes a walk through it, and tables for its plans.
                let fits_beside = |bytes: usize| room.after(Need::Bytes(bytes)).fits(work);
                room.is_ample() || room.fits(work) && tree_bytes(room.ring, leaves).is_ok_and(fits_beside)
            }
        }
    }
}

/// The longest batch, of up to `most` terms, for which there is room, and the leaves after it.
pub(super) fn first_batch<W: Word, L: Batches<W>>(
    room: Room<'_, W>,
    leaves: L,
    most: usize,
    job: Job,
) -> [L; 2] {
    // No batch is longer than a transform, so the search does not read far past the batch that it finds.
    let most = most.min(leaves.terms().next_power_of_two()).min(room.longest_transform(1));
    let terms = longest(most, |terms| job.fits(room, leaves.split_at(terms)[0]));
    leaves.split_at(terms.max(LEAST_BATCH))
}

/// Writes the product of the leaves, of their degree plus one terms.
pub(super) fn product<W: Word, L: Batches<W>>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    leaves: L,
    work: Footprint,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let [first, mut rest] = first_batch(ring.room(scratch), leaves, usize::MAX, Job::Product(work));
    let mut degree = first.degree();
    build_root(ring, first, zero_past(out, degree + 1), None, scratch)?;
    while rest.terms() > 0 {
        let scratch = &mut scratch.nested();
        let batch;
        [batch, rest] =
            first_batch(ring.room(scratch), rest, usize::MAX, Job::Product(Footprint::words(2).and(work)));
        let factor = scratch.take(batch.degree() + 1)?;
        build_root(ring, batch, factor, None, scratch)?;
        degree += batch.degree();
        mul_low_assign(ring, &mut out[..=degree], factor, scratch)?;
    }
    Ok(())
}

/// Writes the remainders of `f` modulo every leaf, by trees of up to `most` terms.
pub(super) fn reduce<W: Word, L: Batches<W>>(
    ring: &Ring<'_, W>,
    mut out: &mut [W],
    f: &[W],
    mut leaves: L,
    most: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    while leaves.terms() > 0 {
        let scratch = &mut scratch.nested();
        let (batch, remainders);
        [batch, leaves] = first_batch(ring.room(scratch), leaves, most, Job::Tree(L::WALKS));
        (remainders, out) = out.split_at_mut(batch.degree());
        ProductTree::temporary(ring, batch, scratch)?.reduce(remainders, f, scratch)?;
    }
    Ok(())
}

/// With the sum so far N/D and the next batch's P/Q, the new sum is (N·Q + P·D)/(D·Q).
fn add_fractions<W: Word, L: Batches<W>>(
    ring: &Ring<'_, W>,
    data: &mut [W],
    mut leaves: L,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    let denominator = scratch.padded(&[W::ONE], data.len() + 1)?;
    let mut done = 0;
    while leaves.terms() > 0 {
        let scratch = &mut scratch.nested();
        let batch;
        let job = Job::Tree(Footprint::words(3).and(L::WALKS));
        [batch, leaves] = first_batch(ring.room(scratch), leaves, usize::MAX, job);
        let end = done + batch.degree();
        let numerator = scratch.copy(&data[done..end])?;
        let factor = scratch.take(end - done + 1)?;
        let work = &mut scratch.nested();
        let tree = ProductTree::temporary(ring, batch, work)?;
        tree.add_fractions(numerator, work)?;
        factor.copy_from_slice(tree.product);

        data[done..end].fill(W::ZERO);
        mul_low_assign(ring, &mut data[..end], factor, scratch)?;
        window(ring, &mut data[..end], Mode::Add, numerator, &denominator[..=done], 0, scratch)?;
        if leaves.terms() > 0 {
            mul_low_assign(ring, &mut denominator[..=end], factor, scratch)?;
        }
        done = end;
    }
    Ok(())
}

/// The ways to hold the leaves for several walks.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// Under one tree, which is built once.
    Whole,
    /// Each walk builds a tree for each batch.
    Batches,
}

fn choose<W: Word, L: Batches<W>>(room: Room<'_, W>, leaves: L, work: Footprint) -> Route {
    if Job::Tree(work).fits(room, leaves) { Route::Whole } else { Route::Batches }
}

/// The leaves of a problem, with their tree if there is room for it.
#[derive(Clone, Copy)]
pub(crate) struct Forest<'a, W: Word, L> {
    pub ring: &'a Ring<'a, W>,
    pub leaves: L,
    pub whole: Option<ProductTree<'a, W, L>>,
}

impl<'a, W: Word, L: Batches<W>> Forest<'a, W, L> {
    /// Builds the whole tree in `scratch`, if `work` fits beside it.
    pub fn new<'m: 'a>(
        ring: &'a Ring<'a, W>,
        leaves: L,
        work: Footprint,
        scratch: &mut Scratch<'m>,
    ) -> Result<Self> {
        let whole = match choose(ring.room(scratch), leaves, work).taken() {
            Route::Whole => Some(ProductTree::temporary(ring, leaves, scratch)?),
            Route::Batches => None,
        };
        Ok(Self { ring, leaves, whole })
    }

    /// Writes the remainders of `f` modulo every leaf.
    pub fn reduce(&self, out: &mut [W], f: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        match &self.whole {
            Some(tree) => tree.reduce(out, f, scratch),
            None => reduce(self.ring, out, f, self.leaves, usize::MAX, scratch),
        }
    }

    /// Replaces the numerators over every leaf by the numerator of the fractions' sum.
    pub fn add_fractions(&self, data: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        match &self.whole {
            Some(tree) => tree.add_fractions(data, scratch),
            None => add_fractions(self.ring, data, self.leaves, scratch),
        }
    }
}
