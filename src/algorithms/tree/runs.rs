//! A tree of points on the host's threads: a task for the subtree of each run of points, under a crown whose
//! products are long enough to be shared by their plans.
//!
//! The stored arrays are the runs' products, then each subtree's, then the crown's.

use super::descent::descend;
use super::points::Points;
use super::{Leaves, ascend, build, stored_bytes};
use crate::base::error::Result;
use crate::base::pool::{MAX_TASKS, Workers};
use crate::base::scratch::{Recorded, Scratch};
use crate::base::slices::clip;
use crate::base::word::Word;
use crate::ring::Ring;
use crate::ring::footprint::SHARED_LEN;
use crate::ring::plan::POWER_WORK;

#[derive(Clone, Copy)]
pub(super) struct Runs<'a, W: Word> {
    ring: &'a Ring<'a, W>,
    workers: Workers<'a>,
    points: &'a [W],
    /// A power of two, so that every run is a subtree.
    len: usize,
}

/// One run's share of the arrays. `N` is its nodes, to be written or read.
struct Task<'a, W, N> {
    data: &'a mut [W],
    nodes: N,
    scratch: Scratch<'a>,
    result: Result<()>,
}

impl<'a, W: Word> Runs<'a, W> {
    #[inline]
    pub fn of(ring: &'a Ring<'a, W>, points: &'a [W]) -> Option<Self> {
        let workers = *ring.workers().filter(|_| points.len() >= SHARED_LEN)?;
        // At least two runs for each thread, so that the last one to end is short. A call stops only between tasks.
        let most = (4 * workers.threads.next_power_of_two()).min(MAX_TASKS);
        let most = if ring.host.interrupt.is_some() { MAX_TASKS } else { most };
        Some(Self { ring, workers, points, len: points.len().next_power_of_two() / most })
    }

    pub fn products_len(self) -> usize {
        self.points.len() + self.points.len().div_ceil(self.len)
    }

    fn crown(self, products: &[W]) -> Crown<'_, W> {
        Crown { degree: self.points.len(), run: self.len, products }
    }

    /// Runs `walk` on every subtree, with its piece of `data` and the nodes that `take` finds from their bytes. A
    /// footprint is linear in the length, so equal shares of the scratch suffice.
    #[inline(never)]
    fn each<N: Send>(
        self,
        data: core::slice::ChunksMut<'_, W>,
        mut take: impl FnMut(usize) -> Result<N>,
        scratch: &mut Scratch<'_>,
        walk: impl Fn(&Ring<'_, W>, Points<'_, W>, &mut Task<'_, W, N>) -> Result<()> + Sync,
    ) -> Result<()> {
        let ring = &self.ring.inside_task();
        let count = data.len();
        let scratch = &mut scratch.nested();
        let mut tasks = [const { None }; MAX_TASKS];
        let share = scratch.bytes_left() / count;
        for ((task, data), points) in tasks.iter_mut().zip(data).zip(self.points.chunks(self.len)) {
            let nodes = take(stored_bytes(ring, Points(points))?)?;
            *task = Some(Task { data, nodes, scratch: scratch.split_off(share)?, result: Ok(()) });
        }
        let wave = if self.ring.host.interrupt.is_some() { self.workers.threads } else { count };
        for (tasks, first) in tasks[..count].chunks_mut(wave).zip((0..).step_by(wave)) {
            self.ring.poll(self.len.saturating_mul(POWER_WORK), scratch)?;
            self.workers.each(tasks, |index, task| {
                if let Some(task) = task {
                    let start = (first + index) * self.len;
                    task.result = walk(ring, Points(clip(self.points, start, start + self.len)), task);
                }
            });
        }
        tasks.iter().flatten().try_for_each(|task| task.result)
    }

    #[inline(never)]
    pub fn build(
        self,
        out: &mut [W],
        mut store: Option<&mut Scratch<'_>>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let scratch = &mut scratch.nested();
        let products = match &mut store {
            Some(store) => store.take(self.products_len())?,
            None => scratch.take(self.products_len())?,
        };
        let take = |bytes| store.as_mut().map(|store| store.split_off(bytes)).transpose();
        self.each(products.chunks_mut(self.len + 1), take, scratch, |ring, points, task| {
            build(ring, points, task.data, None, task.nodes.as_mut(), &mut task.scratch).map(drop)
        })?;
        build(self.ring, self.crown(products), out, None, store, scratch).map(drop)
    }

    /// The crown, the subtrees' nodes and its own.
    fn open(self, mut nodes: Recorded<'a>) -> Result<(Crown<'a, W>, Recorded<'a>, Recorded<'a>)> {
        let crown = self.crown(nodes.next(self.products_len())?);
        let below = nodes;
        for points in self.points.chunks(self.len) {
            nodes.split_off(stored_bytes(self.ring, Points(points))?)?;
        }
        Ok((crown, below, nodes))
    }

    #[inline(never)]
    pub fn descend(self, data: &mut [W], nodes: Recorded<'a>, scratch: &mut Scratch<'_>) -> Result<()> {
        let (crown, mut below, mut above) = self.open(nodes)?;
        descend(self.ring, &crown, data, None, &mut above, scratch)?;
        self.each(
            data.chunks_mut(self.len),
            |bytes| below.split_off(bytes),
            scratch,
            |ring, points, task| descend(ring, &points, task.data, None, &mut task.nodes, &mut task.scratch),
        )
    }

    #[inline(never)]
    pub fn ascend(self, data: &mut [W], nodes: Recorded<'a>, scratch: &mut Scratch<'_>) -> Result<()> {
        let (crown, mut below, mut above) = self.open(nodes)?;
        self.each(
            data.chunks_mut(self.len),
            |bytes| below.split_off(bytes),
            scratch,
            |ring, points, task| {
                ascend(ring, points, task.data, None, &mut task.nodes, &mut task.scratch).map(drop)
            },
        )?;
        ascend(self.ring, crown, data, None, &mut above, scratch).map(drop)
    }
}

/// The top of the tree. Its leaves are whole runs, which the tasks deal with.
#[derive(Clone, Copy)]
struct Crown<'a, W> {
    degree: usize,
    run: usize,
    /// Of each run, one after the other.
    products: &'a [W],
}

impl<W: Word> Leaves<W> for Crown<'_, W> {
    fn degree(self) -> usize {
        self.degree
    }

    fn split(self, _: &Ring<'_, W>) -> Option<[Self; 2]> {
        (self.degree > self.run).then(|| {
            let degree = self.degree.next_power_of_two() / 2;
            let products = &self.products[degree + degree / self.run..];
            [Self { degree, ..self }, Self { degree: self.degree - degree, products, ..self }]
        })
    }

    fn product(self, _: &Ring<'_, W>, out: &mut [W], _: Option<&mut [W]>, _: &mut Scratch<'_>) -> Result<()> {
        out.copy_from_slice(&self.products[..out.len()]);
        Ok(())
    }

    fn kept_len(self, _: &Ring<'_, W>) -> usize {
        0
    }

    fn reduce_tail(self, _: &Ring<'_, W>, _: &mut [W], _: &[W], _: &mut Scratch<'_>) -> Result<()> {
        Ok(())
    }

    fn add_fractions(self, _: &Ring<'_, W>, _: &mut [W], _: &[W], _: &mut Scratch<'_>) -> Result<()> {
        Ok(())
    }
}
