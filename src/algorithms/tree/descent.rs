//! From the tail at the root to the remainders at the leaves.
//!
//! A node of degree d with product M holds the *tail* of f/M: the coefficients of x^−d to x^−1. A child's tail
//! is a middle product of that and the other child's product (Bernstein's scaled remainders, 2004).

use super::{Leaves, is_half, node_plan, poll_node};
use crate::algorithms::product::prepared::Spectra;
use crate::algorithms::product::window;
use crate::base::error::Result;
use crate::base::scratch::{Recorded, Scratch};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::plan::{Spectrum, Wanted};

/// The tail is in `data` unless its spectrum is inherited.
pub(super) fn descend<W: Word, L: Leaves<W>>(
    ring: &Ring<'_, W>,
    leaves: &L,
    data: &mut [W],
    inherited: Option<&Spectrum>,
    nodes: &mut Recorded<'_>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let scratch = &mut scratch.nested();
    poll_node(ring, data.len(), scratch)?;
    let Some(children) = &leaves.split(ring) else {
        return leaves.reduce_tail(ring, data, nodes.next(leaves.kept_len(ring))?, scratch);
    };
    let node = &mut None;
    open(ring, children, data, inherited, node, nodes, scratch)?;
    let Some(node) = node else { return Ok(()) };
    let (low, high) = data.split_at_mut(children[0].degree());
    for (side, data) in [low, high].into_iter().enumerate() {
        let scratch = &mut scratch.nested();
        let inherited = node.child_tail(ring, children, side, data, scratch)?;
        descend(ring, &children[side], data, inherited, nodes, scratch)?;
    }
    Ok(())
}

/// A node on the way down: the products of its two children, and its tail. They are spectra if it has a plan.
enum Node<'a, W: Word> {
    Terms { products: [&'a [W]; 2], tail: &'a [W] },
    Spectra { products: Spectra<'a, W>, tail: &'a Spectrum },
}

/// Sets `node`. It is not returned, since the recursion's frame would then hold two copies of it.
#[inline(never)]
fn open<'a, 'n: 'a, 's: 'a, W: Word, L: Leaves<W>>(
    ring: &'a Ring<'a, W>,
    children: &[L; 2],
    tail: &[W],
    inherited: Option<&'a Spectrum>,
    node: &mut Option<Node<'a, W>>,
    nodes: &mut Recorded<'n>,
    scratch: &mut Scratch<'s>,
) -> Result<()> {
    let [left, right] = children.map(L::degree);
    let Some(plan) = node_plan(ring, left, right)? else {
        let products = [nodes.next(left + 1)?, nodes.next(right + 1)?];
        *node = Some(Node::Terms { products, tail: scratch.copy(tail)? });
        return Ok(());
    };
    let products = Spectra { plan, data: nodes.next(2 * plan.spectrum_len())? };
    let tail = match inherited {
        Some(spectrum) => spectrum,
        None => {
            let spectrum = plan.spectrum(scratch)?;
            plan.forward_for(Wanted::Middle, spectrum, tail)?;
            spectrum
        }
    };
    *node = Some(Node::Spectra { products, tail });
    Ok(())
}

impl<W: Word> Node<'_, W> {
    /// Writes a child's tail to `data`. A child of half the size that has a plan needs only its tail's spectrum, which is
    /// returned instead.
    #[inline(never)]
    fn child_tail<'s, L: Leaves<W>>(
        &self,
        ring: &Ring<'_, W>,
        children: &[L; 2],
        side: usize,
        data: &mut [W],
        scratch: &mut Scratch<'s>,
    ) -> Result<Option<&'s Spectrum>> {
        let other = 1 - side;
        let other_degree = children[other].degree();
        let (products, tail) = match self {
            Self::Terms { products, tail } => {
                return window(ring, data, Mode::Set, tail, products[other], other_degree, scratch)
                    .map(|()| None);
            }
            Self::Spectra { products, tail } => (products, tail),
        };
        let plan = &products.plan;
        if data.len() == other_degree
            && is_half(plan, other_degree)
            && let Some([left, right]) = children[side].split(ring)
            && node_plan(ring, left.degree(), right.degree())?.is_some()
        {
            let product = plan.spectrum(scratch)?;
            plan.mul(product, Mode::Set, tail, products.get(other));
            return plan.high_half(product).map(Some);
        }
        let product = plan.spectrum(&mut scratch.nested())?;
        plan.mul(product, Mode::Set, tail, products.get(other));
        plan.transform_back(Wanted::Middle, product)?;
        plan.merge(data, Mode::Set, product, other_degree);
        Ok(None)
    }
}
