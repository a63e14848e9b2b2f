//! The tree of points that a prepared object keeps for many calls.

use super::forest::Forest;
use super::points::{PointForest, Points, SOLVE, from_roots, tree_footprint};
use super::{BUILD, ProductTree};
use crate::algorithms::series::inverse::{INV_SERIES, inv_series};
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::scratch::{Scratch, Supply};
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, ObjectFootprint};
use crate::ring::room::Room;

/// For the number of points. Without its nodes it is the points and their product, which is one term longer.
pub(crate) const TREE: ObjectFootprint =
    ObjectFootprint { whole: tree_footprint, plain: Footprint::words(3), calls: SOLVE };
/// The scratch of [`StoredTree::new`].
pub(crate) const STORING: Footprint = BUILD.or(Footprint::words(1).and(INV_SERIES));

/// What is kept beside the points.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// The whole tree, and the inverse that evaluation starts with.
    Nodes,
    /// Only the root's product.
    Root,
}

fn choose<W: Word>(room: Room<'_, W>) -> Route {
    if room.is_ample() { Route::Nodes } else { Route::Root }
}

pub(crate) struct StoredTree<'a, W: Word> {
    pub forest: PointForest<'a, W>,
    /// Of all x − point.
    pub product: &'a [W],
}

impl<'a, W: Word> StoredTree<'a, W> {
    pub fn new<'m: 'a>(
        ring: &'a Ring<'a, W>,
        points: &[W],
        memory: &mut Scratch<'m>,
        scratch: &mut Scratch<'_>,
    ) -> Result<Self> {
        let leaves = Points(&*memory.copy(points)?);
        if let Route::Root = choose(ring.room(memory)).taken() {
            let product = memory.take(points.len() + 1)?;
            from_roots(ring, product, points, &mut scratch.nested().start_call(Supply::Scarce)?)?;
            return Ok(Self { forest: Forest { ring, leaves, whole: None }, product });
        }
        let mut tree = ProductTree::new(ring, leaves, memory, scratch)?;
        if !points.is_empty() {
            let inverse = memory.take(points.len())?;
            inv_series(ring, inverse, scratch.reversed(&tree.product[1..])?, scratch)?;
            tree.inverse = Some(inverse);
        }
        Ok(Self { forest: Forest { ring, leaves, whole: Some(tree) }, product: tree.product })
    }

    /// The footprints of its calls count on the nodes. Without them even a whole footprint is scarce.
    #[inline]
    pub fn adapt<'s>(&self, scratch: Scratch<'s>) -> Result<Scratch<'s>> {
        if self.forest.whole.is_some() { Ok(scratch) } else { scratch.start_call(Supply::Scarce) }
    }
}
