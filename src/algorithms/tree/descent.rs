//! From the tail at the root to the remainders at the leaves.
//!
//! A node of degree d with product M holds the *tail* of f/M: the coefficients of x^−d to x^−1. A child's tail
//! is a middle product of that and the other child's product (Bernstein's scaled remainders, 2004).

use super::{Leaves, is_half, node_plan, poll_node};
use crate::algorithms::product::prepared::{Long, Prepared};
use crate::base::error::Result;
use crate::base::scratch::{Recorded, Scratch};
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::plan::Spectrum;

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
        let inherited = node.child_tail(children, side, data, scratch)?;
        descend(ring, &children[side], data, inherited, nodes, scratch)?;
    }
    Ok(())
}

/// A node on the way down.
struct Node<'a, W: Word> {
    /// Of its two children.
    products: Prepared<'a, W, 2>,
    tail: Long<'a, W>,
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
    let products = Prepared::read(ring, node_plan(ring, left, right)?, [left + 1, right + 1], nodes)?;
    let tail = match inherited {
        Some(spectrum) => Long::Spectrum(spectrum),
        None => products.long(tail, scratch)?,
    };
    *node = Some(Node { products, tail });
    Ok(())
}

impl<W: Word> Node<'_, W> {
    /// Writes a child's tail to `data`. Or, by doubling transposed, returns just its spectrum: that is all that a
    /// child of half the size needs if it has a plan.
    #[inline(never)]
    fn child_tail<'s, L: Leaves<W>>(
        &self,
        children: &[L; 2],
        side: usize,
        data: &mut [W],
        scratch: &mut Scratch<'s>,
    ) -> Result<Option<&'s Spectrum>> {
        let ring = self.products.ring;
        let other = 1 - side;
        let other_degree = children[other].degree();
        if let Some(plan) = self.products.plan()
            && data.len() == other_degree
            && is_half(plan, other_degree)
            && let Some([left, right]) = children[side].split(ring)
            && node_plan(ring, left.degree(), right.degree())?.is_some()
        {
            return plan.high_half(self.products.spectrum_with(other, self.tail, scratch)?).map(Some);
        }
        self.products.middle_with(other, data, self.tail, other_degree, scratch).map(|()| None)
    }
}
