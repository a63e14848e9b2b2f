//! The transform on a coset, of every column of a matrix at once. Start with [`Transform::apply`], then [`choose`].
//!
//! A *node* is a run of rows that holds residues modulo x^rows − shift^rows. Its butterflies pair whole rows, so the matrix is treated
//! as one long array whose transform stops at leaves of one row.

use crate::algorithms::transform::sum_and_difference;
use crate::base::SMALLEST;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::pool::Grid;
use crate::base::scratch::Scratch;
use crate::base::slices::copy_padded;
use crate::base::word::Word;
use crate::kernels::ntt::MIN_SIZE;
use crate::kernels::ntt::complete::{Node, takes_columns};
use crate::kernels::ntt::coset::CosetTables;
use crate::ring::Ring;
use crate::ring::footprint::{Footprint, Size};
use crate::ring::room::Need;
use crate::ring::rows::Direction;
use crate::simd::prefetch_next;

/// The most words that a kernel takes in place. It is one transform, and so runs without a poll.
const WHOLE_WORDS: usize = 1 << 20;
/// With a pool, a node is cut up from this many words. One call to the pool covers at most `ROUND_WORDS`.
const SHARED_WORDS: usize = 1 << 17;
const ROUND_WORDS: usize = 1 << 22;
const MOST_TASKS: usize = 16;
/// A strip has at most this many words, to stay in the cache.
const STRIP_WORDS: usize = 1 << 13;
/// The parts of a node that is cut up: at least, where it has that many rows, and at most.
const FEWEST_PARTS: usize = 16;
const MOST_PARTS: usize = 64;

/// The scratch for `len` words of data: a strip for each thread. A strip's rows are padded to at most twice their length.
pub(crate) fn size<W: Word>(ring: &Ring<'_, W>, len: usize) -> Size {
    let threads = if len >= SHARED_WORDS && ring.workers().is_some() { MOST_TASKS } else { 1 };
    ring.size(Footprint::words(2).times(threads).optional(), len.min(STRIP_WORDS / 2))
}

/// The points shift·omega^bitreverse(i) of a node, or for an inverse transform their inverses.
#[derive(Clone, Copy)]
pub(crate) struct Coset<W> {
    pub omega: W,
    pub shift: W,
}

#[derive(Clone, Copy)]
pub(crate) struct Transform<'a, W: Word> {
    pub ring: &'a Ring<'a, W>,
    pub tables: Option<&'a CosetTables<'a>>,
    pub columns: usize,
    pub direction: Direction,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum TableRoute<'a> {
    Tables(&'a CosetTables<'a>),
    /// A layer at a time, with each twiddle computed.
    Halves,
}

/// The ways to transform a node by the tables.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    /// A single row.
    Identity,
    /// One kernel, in place.
    Whole,
    /// The top layers, on padded copies of a strip of each of these parts at a time. Then each part is a node.
    Strips { parts: usize },
}

fn choose<W: Word>(ring: &Ring<'_, W>, len: usize, columns: usize) -> Route {
    let rows = len / columns;
    let most_words = if ring.workers().is_some() { SHARED_WORDS } else { WHOLE_WORDS };
    if rows == 1 {
        Route::Identity
    } else if !takes_columns(columns) || len < MIN_SIZE {
        // Every layer goes by strips. The last ones have the shortest rows, so they get the most parts.
        Route::Strips { parts: 2 << ((rows.ilog2() - 1) % MOST_PARTS.ilog2()) }
    } else if len <= most_words {
        Route::Whole
    } else {
        Route::Strips {
            parts: (len / SHARED_WORDS).next_power_of_two().clamp(FEWEST_PARTS, MOST_PARTS).min(rows),
        }
    }
}

impl<'a, W: Word> Transform<'a, W> {
    /// `data` is not empty, and has a row for each point of the `coset`.
    pub fn apply(self, data: &mut [W], coset: Coset<W>, scratch: &mut Scratch<'_>) -> Result<()> {
        let Self { ring, columns, direction, .. } = self;
        match self.choose_tables().taken() {
            TableRoute::Tables(tables) => Tabled { ring, tables, columns, direction }.node(data, 1, scratch),
            TableRoute::Halves => self.by_halves(data, coset, scratch),
        }
    }

    fn choose_tables(self) -> TableRoute<'a> {
        self.tables.filter(|_| !SMALLEST).map_or(TableRoute::Halves, TableRoute::Tables)
    }

    /// For any field. The halves are the residues modulo x^(rows/2) ∓ twiddle.
    fn by_halves(
        self,
        data: &mut [W],
        Coset { omega, shift }: Coset<W>,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let (ring, scalars) = (self.ring, self.ring.scalars());
        if data.len() == self.columns {
            return Ok(());
        }
        ring.poll(data.len(), scratch)?;
        let (low, high) = data.split_at_mut(data.len() / 2);
        let twiddle = scalars.pow(shift, (low.len() / self.columns) as u64);
        if self.direction == Direction::Forward {
            ring.rows().scale(high, twiddle)?;
            sum_and_difference(ring, low, high, W::ONE)?;
        }
        let square = scalars.mul(omega, omega);
        self.by_halves(low, Coset { omega: square, shift }, scratch)?;
        self.by_halves(high, Coset { omega: square, shift: scalars.mul(shift, omega) }, scratch)?;
        if self.direction == Direction::Inverse {
            sum_and_difference(ring, low, high, scalars.halve(W::ONE))?;
            ring.rows().scale(high, twiddle)?;
        }
        Ok(())
    }
}

/// A transform that has its tables.
#[derive(Clone, Copy)]
struct Tabled<'a, W: Word> {
    ring: &'a Ring<'a, W>,
    tables: &'a CosetTables<'a>,
    columns: usize,
    direction: Direction,
}

impl<W: Word> Tabled<'_, W> {
    fn node(self, data: &mut [W], index: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        match choose(self.ring, data.len(), self.columns).taken() {
            Route::Identity => Ok(()),
            Route::Whole => self.kernel(data, Node { index, columns: self.columns }, scratch),
            Route::Strips { parts } if self.direction == Direction::Forward => {
                self.top_layers(data, index, parts, scratch)?;
                self.children(data, index, parts, scratch)
            }
            Route::Strips { parts } => {
                self.children(data, index, parts, scratch)?;
                self.top_layers(data, index, parts, scratch)
            }
        }
    }

    fn kernel(self, data: &mut [W], node: Node, scratch: &mut Scratch<'_>) -> Result<()> {
        self.ring.rows().coset_transform(self.tables, data, node, self.direction);
        self.ring.poll(data.len() * (data.len() / node.columns).ilog2() as usize, scratch)
    }

    fn children(self, data: &mut [W], index: usize, parts: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        let (len, part_len) = (data.len(), data.len() / parts);
        let tasks = if len <= ROUND_WORDS { self.tasks(len, scratch) } else { 1 };
        let each = parts.div_ceil(tasks);
        let grid = Grid::new(data, len, each * part_len);
        self.run(tasks, scratch, &|this, task, scratch| {
            let nodes = grid.column(task).flat_map(|run| run.chunks_exact_mut(part_len));
            nodes
                .zip(index * parts + task * each..)
                .try_for_each(|(data, child)| this.node(data, child, scratch))
        })
    }

    /// The layers above the `parts`, which mix only the words at one place in each.
    #[inline(never)]
    fn top_layers(self, data: &mut [W], index: usize, parts: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        let (tasks, part_len) = (self.tasks(data.len(), scratch), data.len() / parts);
        // The pool cannot be stopped, so it gets a band of each part at a time.
        let band = ROUND_WORDS / parts;
        for start in (0..part_len).step_by(band) {
            let (len, width) = (band.min(part_len - start), band.min(part_len - start).div_ceil(tasks));
            let grid = Grid::new(&mut data[start..], part_len, width);
            self.run(len.div_ceil(width), scratch, &|this, task, scratch| {
                let mut column = grid.column(task).map(|run| &mut run[..width.min(len - task * width)]);
                let mut runs: [&mut [W]; MOST_PARTS] =
                    core::array::from_fn(|_| column.next().unwrap_or_default());
                this.strips(&mut runs[..parts], index, &mut scratch.nested())
            })?;
        }
        Ok(())
    }

    /// Those layers on the same run of each part.
    fn strips(self, runs: &mut [&mut [W]], index: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        let (parts, len) = (runs.len(), runs[0].len());
        // Even the least scratch holds a word for each part.
        let room = self.ring.room(scratch).count(Need::Uncounted(size_of::<W>())).clamp(parts, STRIP_WORDS);
        let width = (1 << (room / parts).ilog2()).min(len.next_power_of_two()).max(MIN_SIZE / parts);
        let strip = scratch.take(parts * width)?;
        for start in (0..len).step_by(width) {
            let used = width.min(len - start);
            for (row, run) in strip.chunks_exact_mut(width).zip(&*runs) {
                copy_padded(row, &run[start..]);
                prefetch_next(&run[start..][..used]);
            }
            self.kernel(strip, Node { index, columns: width }, scratch)?;
            for (row, run) in strip.chunks_exact(width).zip(&mut *runs) {
                run[start..][..used].copy_from_slice(&row[..used]);
            }
        }
        Ok(())
    }

    /// Among how many threads the work on `len` words is shared. Each needs room for a strip.
    fn tasks(self, len: usize, scratch: &Scratch<'_>) -> usize {
        let strips = self.ring.room(scratch).count(Need::Uncounted(STRIP_WORDS * size_of::<W>()));
        let workers = self.ring.workers().filter(|_| len > SHARED_WORDS);
        workers.map_or(1, |workers| workers.threads.min(strips).clamp(1, MOST_TASKS))
    }

    /// Runs `task` for each number below `tasks`: on the pool, if there are several.
    fn run(self, tasks: usize, scratch: &mut Scratch<'_>, task: &Task<'_, W>) -> Result<()> {
        match self.ring.workers().filter(|_| tasks > 1) {
            None => task(self, 0, scratch),
            Some(_) => self.run_on_pool(tasks, &mut scratch.nested(), task),
        }
    }

    #[inline(never)]
    fn run_on_pool(self, tasks: usize, scratch: &mut Scratch<'_>, task: &Task<'_, W>) -> Result<()> {
        let ring = &self.ring.inside_task();
        let strip_bytes = STRIP_WORDS * size_of::<W>();
        let mut states: [Result<Scratch<'_>>; MOST_TASKS] =
            core::array::from_fn(|number| scratch.split_off(if number < tasks { strip_bytes } else { 0 }));
        if let Some(workers) = self.ring.workers() {
            workers.each(&mut states[..tasks], |number, state| {
                if let Ok(Err(error)) =
                    state.as_mut().map(|scratch| task(Tabled { ring, ..self }, number, scratch))
                {
                    *state = Err(error);
                }
            });
        }
        states.into_iter().take(tasks).try_for_each(|state| state.map(drop))?;
        self.ring.host.ask()
    }
}

/// One thread's share of a step, given the transform for that thread, its number and its scratch.
type Task<'t, W> = dyn Fn(Tabled<'_, W>, usize, &mut Scratch<'_>) -> Result<()> + Sync + 't;

/// Swaps each row i with row bitreverse(i). The number of rows is a power of two.
pub(crate) fn reorder<W: Word>(ring: &Ring<'_, W>, data: &mut [W], rows: usize) -> Result<()> {
    let columns = data.len() / rows;
    for row in 1..rows.min(data.len()) {
        let other = row.reverse_bits() >> (usize::BITS - rows.ilog2());
        if row < other {
            let (low, high) = data.split_at_mut(other * columns);
            low[row * columns..][..columns].swap_with_slice(&mut high[..columns]);
        }
        ring.rows().poll_step(row, columns)?;
    }
    Ok(())
}
