//! The subproduct tree of Moenck and Borodin (1972), over points or over any moduli. Start with `build`, then `descent`.
//! Where the scratch cannot hold a whole tree, `forest` takes the leaves in batches.
//!
//! A node keeps its two children's products, one after the other: their spectra if `node_plan` gives it a plan, and else their
//! terms. Nothing records the shape: every walk derives it again, and reads the arrays in the order in which `build` took them.
//!
//! The walks recurse, so what they call is kept out of line, and their frames small.

mod descent;
pub(crate) mod forest;
pub(crate) mod moduli;
pub(crate) mod points;
mod runs;
pub(crate) mod stored;

use self::descent::descend;
use self::runs::Runs;
use crate::algorithms::division::{DIVREM, divrem};
use crate::algorithms::product::prepared::{Prepared, transform_back_with_top};
use crate::algorithms::product::{PRODUCT, mul, window};
use crate::algorithms::series::quotient::{DIV_SERIES, div_series};
use crate::base::error::Result;
use crate::base::scratch::{Recorded, Scratch, array_bytes};
use crate::base::slices::zero_past;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::ntt::MIN_SIZE;
use crate::ring::Ring;
use crate::ring::footprint::Footprint;
use crate::ring::plan::{Plan, Spectrum, TERM_WORK, Top};

/// A run of the monic polynomials at the bottom of a tree. Each has as many entries of data as its degree.
pub(crate) trait Leaves<W: Word>: Copy {
    fn degree(self) -> usize;
    /// `None` for a run that is handled as a whole by the other methods. Without transforms, every batch is such a run.
    fn split(self, ring: &Ring<'_, W>) -> Option<[Self; 2]>;
    /// Also fills `kept`, for the two walks.
    fn product(
        self,
        ring: &Ring<'_, W>,
        out: &mut [W],
        kept: Option<&mut [W]>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()>;
    /// Replaces the tail of f over their product by the remainders of f modulo each.
    fn reduce_tail(
        self,
        ring: &Ring<'_, W>,
        data: &mut [W],
        kept: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()>;
    /// Replaces the numerators over each by the numerator of the fractions' sum.
    fn add_fractions(
        self,
        ring: &Ring<'_, W>,
        data: &mut [W],
        kept: &[W],
        scratch: &mut Scratch<'_>,
    ) -> Result<()>;

    /// What a run that is not split keeps: by default, its product.
    fn kept_len(self, _: &Ring<'_, W>) -> usize {
        self.degree() + 1
    }

    /// The roots, if all are linear. Only such a tree is even enough to be cut into tasks.
    fn points(&self) -> &[W] {
        &[]
    }
}

/// The plan of a node whose children have these degrees, unless it multiplies by schoolbook.
#[inline(never)]
fn node_plan<'a, W: Word>(ring: &'a Ring<'a, W>, left: usize, right: usize) -> Result<Option<Plan<'a, W>>> {
    if left as u64 * right as u64 <= ring.thresholds.node as u64 * (left + right) as u64 || !ring.has_plans()
    {
        return Ok(None);
    }
    ring.wrapping_plan(left + right, left + right + 1, left + right).map(Some)
}

#[inline(never)]
fn poll_node<W: Word>(ring: &Ring<'_, W>, degree: usize, scratch: &mut Scratch<'_>) -> Result<()> {
    ring.poll(degree.saturating_mul(2 * TERM_WORK), scratch)
}

/// What `build` stores for a subtree.
fn stored_bytes<W: Word, L: Leaves<W>>(ring: &Ring<'_, W>, leaves: L) -> Result<usize> {
    let Some(children) = leaves.split(ring) else { return Ok(array_bytes::<W>(leaves.kept_len(ring))) };
    let [left, right] = children.map(L::degree);
    let plan = node_plan(ring, left, right)?;
    let own =
        Prepared::stored_bytes(plan.as_ref(), left + 1) + Prepared::stored_bytes(plan.as_ref(), right + 1);
    let below = stored_bytes(ring, children[0])?;
    // The number of points settles the shape of their tree.
    let are_alike = left == right && !leaves.points().is_empty();
    Ok(own + below + if are_alike { below } else { stored_bytes(ring, children[1])? })
}

/// What a [`ProductTree`] keeps.
fn tree_bytes<W: Word, L: Leaves<W>>(ring: &Ring<'_, W>, leaves: L) -> Result<usize> {
    let of_runs = Runs::of(ring, leaves.points()).map_or(0, |runs| array_bytes::<W>(runs.products_len()));
    Ok(array_bytes::<W>(leaves.degree() + 1) + of_runs + stored_bytes(ring, leaves)?)
}

/// Whether a child of this degree has exactly half the size of a direct plan, so that their spectra give each other.
fn is_half<W: Word>(plan: &Plan<'_, W>, degree: usize) -> bool {
    plan.is_direct() && plan.len == plan.size && 2 * degree == plan.size && degree >= MIN_SIZE
}

/// Doubling: a child of half a direct plan's size finds its `spectrum` there from its own product's.
fn doubled<'s, W: Word>(
    plan: &Plan<'_, W>,
    degree: usize,
    spectrum: &'s mut Spectrum,
) -> Option<&'s mut Spectrum> {
    is_half(plan, degree).then_some(spectrum)
}

/// Where a node has placed its result.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Placed {
    AsTerms,
    /// By doubling, in the spectrum that its parent offered.
    InParent,
}

/// Writes the product to `out`, of the degree plus one terms, or its spectrum to `parent`. The nodes go to `store`, else to
/// `scratch` for a while.
fn build<W: Word, L: Leaves<W>>(
    ring: &Ring<'_, W>,
    leaves: L,
    out: &mut [W],
    parent: Option<&mut Spectrum>,
    mut store: Option<&mut Scratch<'_>>,
    scratch: &mut Scratch<'_>,
) -> Result<Placed> {
    let scratch = &mut scratch.nested();
    poll_node(ring, leaves.degree(), scratch)?;
    let Some(children) = &leaves.split(ring) else {
        let kept = store.map(|store| store.take(leaves.kept_len(ring))).transpose()?;
        return leaves.product(ring, out, kept, scratch).map(|()| Placed::AsTerms);
    };
    // The plan stays where it is, and the rest is in functions of its own, to keep the recursion's frames small.
    let planned = node_plan(ring, children[0].degree(), children[1].degree());
    let plan = match &planned {
        Ok(Some(plan)) => plan,
        Ok(None) => {
            return build_by_schoolbook(ring, children, out, store, scratch).map(|()| Placed::AsTerms);
        }
        Err(error) => return Err(*error),
    };
    let mut spectra: [_; 2] = match store.as_deref_mut() {
        Some(store) => plan.spectrum_pair(store)?.into(),
        None => plan.spectrum_pair(scratch)?.into(),
    };
    for (&child, spectrum) in children.iter().zip(&mut spectra) {
        let (degree, poly) = (child.degree(), &mut out[..=child.degree()]);
        if build(ring, child, poly, doubled(plan, degree, spectrum), store.as_deref_mut(), scratch)?
            == Placed::AsTerms
        {
            plan.forward(spectrum, poly)?;
        }
    }
    multiply_children(ring, plan, out, &spectra, parent, scratch)
}

#[inline(never)]
fn build_by_schoolbook<W: Word, L: Leaves<W>>(
    ring: &Ring<'_, W>,
    children: &[L; 2],
    out: &mut [W],
    mut store: Option<&mut Scratch<'_>>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let mut take = |child: L| match store.as_deref_mut() {
        Some(store) => store.take(child.degree() + 1),
        None => scratch.take(child.degree() + 1),
    };
    let [left, right] = [take(children[0])?, take(children[1])?];
    build(ring, children[0], left, None, store.as_deref_mut(), scratch)?;
    build(ring, children[1], right, None, store, scratch)?;
    mul(ring, out, left, right, scratch)
}

/// The end of [`build`] at a node with a plan.
#[inline(never)]
fn multiply_children<W: Word>(
    ring: &Ring<'_, W>,
    plan: &Plan<'_, W>,
    out: &mut [W],
    spectra: &[&mut Spectrum; 2],
    parent: Option<&mut Spectrum>,
    scratch: &mut Scratch<'_>,
) -> Result<Placed> {
    let product = plan.spectrum(scratch)?;
    plan.mul(product, Mode::Set, spectra[0], spectra[1]);
    match parent {
        Some(parent) => plan.double(parent, product, Top::Monic).map(|()| Placed::InParent),
        None => transform_back_with_top(ring, plan, out, product, W::ONE).map(|()| Placed::AsTerms),
    }
}

/// [`build`] for a whole tree.
fn build_root<W: Word, L: Leaves<W>>(
    ring: &Ring<'_, W>,
    leaves: L,
    out: &mut [W],
    store: Option<&mut Scratch<'_>>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    match Runs::of(ring, leaves.points()) {
        Some(runs) => runs.build(out, store, scratch),
        None => build(ring, leaves, out, None, store, scratch).map(drop),
    }
}

/// The polynomial part of `product` times a tail.
fn from_tail<W: Word>(
    ring: &Ring<'_, W>,
    out: &mut [W],
    tail: &[W],
    product: &[W],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    window(ring, out, Mode::Set, tail, product, tail.len(), scratch)
}

/// The remainder modulo `product` that a tail stands for.
fn remainder<'s, W: Word>(
    ring: &Ring<'_, W>,
    tail: &[W],
    product: &[W],
    scratch: &mut Scratch<'s>,
) -> Result<&'s [W]> {
    let remainder = scratch.take(tail.len())?;
    from_tail(ring, remainder, tail, product, scratch)?;
    Ok(remainder)
}

/// Replaces the numerators over each leaf by that of their sum, or writes its spectrum to `parent`.
fn ascend<W: Word, L: Leaves<W>>(
    ring: &Ring<'_, W>,
    leaves: L,
    data: &mut [W],
    parent: Option<&mut Spectrum>,
    nodes: &mut Recorded<'_>,
    scratch: &mut Scratch<'_>,
) -> Result<Placed> {
    let scratch = &mut scratch.nested();
    poll_node(ring, data.len(), scratch)?;
    let Some(children) = &leaves.split(ring) else {
        return leaves
            .add_fractions(ring, data, nodes.next(leaves.kept_len(ring))?, scratch)
            .map(|()| Placed::AsTerms);
    };
    let planned = node_plan(ring, children[0].degree(), children[1].degree());
    let plan = match &planned {
        Ok(Some(plan)) => plan,
        Ok(None) => {
            return ascend_by_schoolbook(ring, children, data, nodes, scratch).map(|()| Placed::AsTerms);
        }
        Err(error) => return Err(*error),
    };
    let products = [nodes.next(plan.spectrum_len())?, nodes.next(plan.spectrum_len())?];
    let mut spectra = [plan.spectrum(scratch)?, plan.spectrum(scratch)?];
    for (side, spectrum) in spectra.iter_mut().enumerate() {
        let part = &mut data[side * children[0].degree()..][..children[side].degree()];
        if ascend(ring, children[side], part, doubled(plan, part.len(), spectrum), nodes, scratch)?
            == Placed::AsTerms
        {
            plan.forward(spectrum, part)?;
        }
    }
    let [sum, second] = spectra;
    plan.mul_assign(sum, products[1]);
    plan.mul(sum, Mode::Add, second, products[0]);
    match parent {
        Some(parent) => plan.double(parent, sum, Top::Within).map(|()| Placed::InParent),
        None => plan.transform_back_into(data, Mode::Set, sum, 0).map(|()| Placed::AsTerms),
    }
}

#[inline(never)]
fn ascend_by_schoolbook<W: Word, L: Leaves<W>>(
    ring: &Ring<'_, W>,
    children: &[L; 2],
    data: &mut [W],
    nodes: &mut Recorded<'_>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let [left, right] = children.map(L::degree);
    let products = [nodes.next(left + 1)?, nodes.next(right + 1)?];
    ascend(ring, children[0], &mut data[..left], None, nodes, scratch)?;
    ascend(ring, children[1], &mut data[left..], None, nodes, scratch)?;
    let numerators = scratch.copy(data)?;
    mul(ring, data, &numerators[..left], products[1], scratch)?;
    window(ring, data, Mode::Add, &numerators[left..], products[0], 0, scratch)
}

/// A built tree. The footprints below are for the sum of the leaves' lengths.
#[derive(Clone, Copy)]
pub(crate) struct ProductTree<'a, W: Word, L> {
    pub ring: &'a Ring<'a, W>,
    pub leaves: L,
    pub product: &'a [W],
    /// The series inverse of the reversed product, if it is kept.
    pub inverse: Option<&'a [W]>,
    nodes: Recorded<'a>,
}

/// The scratch of `new`, but for the leaves' own.
pub(crate) const BUILD: Footprint = Footprint::spectra(2);
/// For the longer of f and the product.
pub(crate) const REDUCE: Footprint = Footprint::words(3).and(DIV_SERIES.or(DIVREM).or(PRODUCT));

impl<'a, W: Word, L: Leaves<W>> ProductTree<'a, W, L> {
    pub fn new<'m: 'a>(
        ring: &'a Ring<'a, W>,
        leaves: L,
        memory: &mut Scratch<'m>,
        scratch: &mut Scratch<'_>,
    ) -> Result<Self> {
        let product = memory.take(leaves.degree() + 1)?;
        let nodes = memory.record(|store| build_root(ring, leaves, product, Some(store), scratch))?;
        Ok(Self { ring, leaves, product, inverse: None, nodes })
    }

    /// Keeps the tree at the start of `scratch`.
    pub fn temporary<'m: 'a>(ring: &'a Ring<'a, W>, leaves: L, scratch: &mut Scratch<'m>) -> Result<Self> {
        let memory = &mut scratch.split_off(tree_bytes(ring, leaves)?)?;
        Self::new(ring, leaves, memory, scratch)
    }

    /// Writes the remainders of `f` modulo every leaf. It reduces f modulo the product, divides as series to get the root's
    /// tail, and then descends.
    pub fn reduce(&self, out: &mut [W], f: &[W], scratch: &mut Scratch<'_>) -> Result<()> {
        let ring = self.ring;
        let work = &mut scratch.nested();
        let reversed = work.take(f.len().min(out.len()))?;
        divrem(ring, None, Some(reversed), f, self.product, work)?;
        reversed.reverse();
        let tail = zero_past(out, reversed.len());
        match self.inverse {
            _ if tail.is_empty() => {}
            Some(inverse) => mul(ring, tail, reversed, inverse, work)?,
            None => {
                let divisor = work.reversed(&self.product[self.product.len() - tail.len()..])?;
                div_series(ring, tail, reversed, divisor, work)?;
            }
        }
        tail.reverse();
        self.reduce_tail(out, scratch)
    }

    /// Replaces the tail of f over the product by the remainders of f.
    pub fn reduce_tail(&self, data: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        match Runs::of(self.ring, self.leaves.points()) {
            Some(runs) => runs.descend(data, self.nodes, scratch),
            None => descend(self.ring, &self.leaves, data, None, &mut { self.nodes }, scratch),
        }
    }

    /// Replaces the numerators over every leaf by the numerator of the fractions' sum.
    pub fn add_fractions(&self, data: &mut [W], scratch: &mut Scratch<'_>) -> Result<()> {
        match Runs::of(self.ring, self.leaves.points()) {
            Some(runs) => runs.ascend(data, self.nodes, scratch),
            None => ascend(self.ring, self.leaves, data, None, &mut { self.nodes }, scratch).map(drop),
        }
    }
}
