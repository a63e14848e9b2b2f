//! From the tail at the root to the remainders at the leaves.
//!
//! A node of degree d with product M holds the *tail* of f/M: the coefficients of x^−d to x^−1. A child's tail
//! is a middle product of that and the other child's product (Bernstein's scaled remainders, 2004).

use super::{Leaves, is_half, node_plan, poll_node};
use crate::algorithms::product::window;
use crate::base::error::Result;
use crate::base::scratch::{Recorded, Scratch};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::ring::Ring;
use crate::ring::plan::{Plan, Spectrum};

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
    let (low, high) = (0..children[0].degree(), children[0].degree()..data.len());
    let node = &mut None;
    open_node(ring, data, low.end, inherited, node, nodes, scratch)?;
    for (side, part) in [low, high].into_iter().enumerate() {
        let data = &mut data[part];
        let inherited = match node {
            Some(node) => node.child_tail(ring, children, side, data)?,
            None => None,
        };
        descend(ring, &children[side], data, inherited, nodes, scratch)?;
    }
    Ok(())
}

/// A node with a plan, on the way down.
struct OpenNode<'a, W> {
    plan: Plan<'a, W>,
    children: [&'a Spectrum; 2],
    tail: &'a Spectrum,
    product: &'a mut Spectrum,
}

/// Sets `node` if there is a plan. Else it replaces the tail by the children's, the first of degree `left`.
#[inline(never)]
fn open_node<'a, 'n: 'a, 's: 'a, W: Word>(
    ring: &'a Ring<'a, W>,
    data: &mut [W],
    left: usize,
    inherited: Option<&'a Spectrum>,
    node: &mut Option<OpenNode<'a, W>>,
    nodes: &mut Recorded<'n>,
    scratch: &mut Scratch<'s>,
) -> Result<()> {
    let right = data.len() - left;
    let Some(plan) = node_plan(ring, left, right)? else {
        let products = [nodes.next(left + 1)?, nodes.next(right + 1)?];
        let work = &mut scratch.nested();
        let tail = work.copy(data)?;
        window(ring, &mut data[..left], Mode::Set, tail, products[1], right, work)?;
        return window(ring, &mut data[left..], Mode::Set, tail, products[0], left, work);
    };
    let children = [nodes.next(plan.spectrum_len())?, nodes.next(plan.spectrum_len())?];
    let tail = match inherited {
        Some(tail) => tail,
        None => {
            let tail = plan.spectrum(scratch)?;
            plan.forward_long(tail, data)?;
            tail
        }
    };
    *node = Some(OpenNode { plan, children, tail, product: plan.spectrum(scratch)? });
    Ok(())
}

impl<W: Word> OpenNode<'_, W> {
    /// Writes a child's tail to `data`. Or, by doubling transposed, returns just its spectrum: that is all that a
    /// child of half the size needs if it has a plan.
    #[inline(never)]
    fn child_tail<L: Leaves<W>>(
        &mut self,
        ring: &Ring<'_, W>,
        children: &[L; 2],
        side: usize,
        data: &mut [W],
    ) -> Result<Option<&Spectrum>> {
        let plan = &self.plan;
        let sibling = children[1 - side].degree();
        plan.mul(self.product, self.tail, self.children[1 - side]);
        if data.len() == sibling
            && is_half(plan, sibling)
            && let Some([left, right]) = children[side].split(ring)
            && node_plan(ring, left.degree(), right.degree())?.is_some()
        {
            return plan.high_half(self.product).map(Some);
        }
        plan.inverse_middle(data, Mode::Set, self.product, sibling)?;
        Ok(None)
    }
}
