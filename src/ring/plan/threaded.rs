//! The engine that shares a plan's work among the host's threads.
//!
//! It sees each prime's part of a spectrum as `ROWS` rows. The top layers of a transform go in tasks by columns. The other
//! layers, and all other work, go in tasks by rows.

use super::engine::Engine;
use super::parts::Run;
use super::serial::Serial;
use super::{Factors, Other, Parts, Plan, Spectrum, Top, Wanted};
use crate::base::error::Result;
use crate::base::plain::{cast, cast_mut};
use crate::base::pool::{Grid, Pool, Workers};
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::ntt::blocks::Operand;
use crate::kernels::ntt::columns::{self, Columns, ROWS, Step};
use crate::kernels::ntt::input::Input;
use crate::kernels::ntt::prime::Prime;
use crate::kernels::ntt::{MIN_SIZE, doubling, layers, with_field};
use crate::kernels::{MAX_PRIMES, Mode};

/// A smaller spectrum stays on one thread. Not tuned: this one takes some 100 µs to transform, which pays for two
/// calls to an ordinary pool and for moving the data between caches.
pub(super) const SHARED_BYTES: usize = 384 << 10;

/// Work on one row of one prime, given the row's number and its place in the spectrum.
type RowTask<'t> = dyn Fn(Prime<'_>, &mut [u64], usize, usize) + Sync + 't;

/// A ring's threads, with the kernels that only they need. Behind a pointer, those stay out of a program that lends no pool.
#[derive(Clone, Copy)]
pub(crate) struct Threads<'a, W: Word> {
    pub workers: Workers<'a>,
    transform_columns: fn(Threaded<'_, '_, W>, &mut Spectrum, Step<'_, W>),
}

impl<'a, W: Word> Threads<'a, W> {
    pub fn new(pool: &'a dyn Pool) -> Option<Self> {
        let workers = Workers::new(pool)?;
        Some(Self {
            workers,
            transform_columns: |engine, spectrum, step| engine.share_columns(spectrum, step),
        })
    }

    pub fn inside_task(self) -> Self {
        Self { workers: self.workers.inside_task(), ..self }
    }
}

/// A plan with its threads. Its length is a whole number of rows.
#[derive(Clone, Copy)]
pub(super) struct Threaded<'p, 'a, W: Word> {
    pub plan: &'p Plan<'a, W>,
    pub threads: &'a Threads<'a, W>,
}

impl<'a, W: Word> Threaded<'_, 'a, W> {
    /// In terms.
    fn row_len(self) -> usize {
        self.plan.size / ROWS
    }

    /// In a spectrum's units.
    fn row_width(self) -> usize {
        self.plan.part_len() / ROWS
    }

    /// Column r of this grid is row r of each prime's part.
    fn rows<'s>(self, spectrum: &'s mut Spectrum) -> Grid<'s, u64> {
        Grid::new(spectrum, self.plan.stride, self.row_width())
    }

    /// Calls `task` on each computed row of each prime.
    fn each_row(self, spectrum: &mut Spectrum, task: &RowTask<'_>) {
        let plan = self.plan;
        let grid = self.rows(spectrum);
        self.threads.workers.run(plan.len / self.row_len(), &|row| {
            for (index, (prime, data)) in plan.primes().zip(grid.column(row)).enumerate() {
                task(prime, data, row, index * plan.stride + row * self.row_width());
            }
        });
    }

    fn transform_columns(self, spectrum: &mut Spectrum, step: Step<'_, W>) {
        (self.threads.transform_columns)(self, spectrum, step);
    }

    fn share_columns(self, spectrum: &mut Spectrum, step: Step<'_, W>) {
        let plan = self.plan;
        let row_len = self.row_len();
        // Even a row of half a plan holds a strip.
        const { assert!(SHARED_BYTES / MAX_PRIMES / 2 / ROWS >= size_of::<[u64; columns::WIDTH]>()) };
        let tasks = ROWS.min(self.row_width() / columns::WIDTH);
        let grid = Grid::new(spectrum, self.row_width(), self.row_width() / tasks);
        self.threads.workers.run(tasks, &|column| {
            let mut pieces = grid.column(column);
            for prime in plan.primes() {
                let mut part = pieces.by_ref().take(plan.stride / self.row_width());
                let rows = core::array::from_fn(|_| part.next().unwrap_or_default());
                part.for_each(drop);
                let count = plan.len / row_len;
                let offset = column * row_len / tasks;
                let columns = &mut Columns { rows, node: plan.node, count, row_len, offset };
                let step = match step {
                    Step::Forward(input) => Step::Forward(plan.input_for(prime, input)),
                    Step::ForwardCompleted(input) => Step::ForwardCompleted(plan.input_for(prime, input)),
                    other => other,
                };
                with_field!(W, prime, |field| columns::transform(field, prime, columns, step));
            }
        });
    }

    /// The layers under the columns, on one row.
    #[inline(never)]
    fn forward_row(self, prime: Prime<'_>, data: &mut [u64], row: usize) {
        with_field!(W, prime, |field| layers::forward(
            field,
            prime,
            cast_mut(data),
            self.plan.node * ROWS + row
        ));
    }

    #[inline(never)]
    fn invert_row(self, prime: Prime<'_>, data: &mut [u64], row: usize) {
        with_field!(W, prime, |field| layers::inverse(
            field,
            prime,
            cast_mut(data),
            self.plan.node * ROWS + row
        ));
    }

    /// One row of one prime, which is at `start` in a spectrum.
    fn run(self, prime: Prime<'_>, row: usize, start: usize) -> Run<'_> {
        let len = self.row_len();
        Run { prime, len, start, place: self.plan.node * self.plan.size + row * len }
    }

    fn forward_columns(self, wanted: Wanted, spectrum: &mut Spectrum, poly: &[W]) {
        let mut last = [W::ZERO; MIN_SIZE];
        let input = Input::new(poly, &mut last);
        let step =
            if self.plan.completes(wanted) { Step::ForwardCompleted(input) } else { Step::Forward(input) };
        self.transform_columns(spectrum, step);
    }

    fn invert_columns(self, wanted: Wanted, product: &mut Spectrum) {
        self.transform_columns(
            product,
            if wanted == Wanted::Middle { Step::InversePadded } else { Step::Inverse },
        );
    }

    fn forward_rows(self, spectrum: &mut Spectrum) {
        self.each_row(spectrum, &|prime, data, row, _| self.forward_row(prime, data, row));
    }

    /// [`Plan::read`] from degree `start`, a row at a time. `task` also gets where its piece starts in its parts.
    pub fn read<T: Send, R: Default + Send>(
        self,
        mut out: &mut [T],
        product: &mut Spectrum,
        start: usize,
        task: impl Fn(&mut [T], Parts<'_>, usize) -> R + Sync,
        mut conclude: impl FnMut(usize, R),
    ) {
        let row_len = self.row_len();
        let end = start + out.len();
        let grid = self.rows(product);
        let rows = start / row_len..end.div_ceil(row_len);
        let mut pieces: [(&mut [T], R); ROWS] = Default::default();
        for (piece, row) in pieces.iter_mut().zip(rows.clone()) {
            let len = end.min((row + 1) * row_len) - start.max(row * row_len);
            piece.0 = out.split_off_mut(..len).unwrap_or_default();
        }
        self.threads.workers.each(&mut pieces[..rows.len()], |index, (out, result)| {
            let mut parts = grid.column(rows.start + index);
            let parts = core::array::from_fn(|_| parts.next().unwrap_or_default());
            *result = task(out, parts, if index == 0 { start % row_len } else { 0 });
        });
        for ((_, result), row) in pieces.into_iter().zip(rows) {
            conclude(end.min((row + 1) * row_len) - start, result);
        }
    }
}

impl<W: Word> Engine<W> for Threaded<'_, '_, W> {
    fn max_summands(self) -> usize {
        Serial { plan: self.plan }.max_summands()
    }

    #[inline(never)]
    fn forward(self, wanted: Wanted, spectrum: &mut Spectrum, poly: &[W]) {
        self.forward_columns(wanted, spectrum, poly);
        self.forward_rows(spectrum);
    }

    #[inline(never)]
    fn multiply(self, out: &mut Spectrum, mode: Mode, factors: Factors<'_>) {
        self.each_row(out, &|prime, data, row, start| {
            self.run(prime, row, start).multiply::<W>(data, mode, factors)
        });
    }

    #[inline(never)]
    fn mul_matrix(self, pair: [&mut Spectrum; 2], entries: [&Spectrum; 4]) {
        let plan = self.plan;
        let grids = pair.map(|spectrum| self.rows(spectrum));
        self.threads.workers.run(plan.len / self.row_len(), &|row| {
            let pairs = grids[0].column(row).zip(grids[1].column(row));
            for (index, (prime, pair)) in plan.primes().zip(pairs).enumerate() {
                let start = index * plan.stride + row * self.row_width();
                self.run(prime, row, start).mul_matrix::<W>(pair.into(), entries);
            }
        });
    }

    #[inline(never)]
    fn transform_back(self, wanted: Wanted, product: &mut Spectrum) {
        self.each_row(product, &|prime, data, row, _| self.invert_row(prime, data, row));
        self.invert_columns(wanted, product);
    }

    #[inline(never)]
    fn convolve(self, wanted: Wanted, product: &mut Spectrum, poly: &[W], other: Other<'_, W>) -> Result<()> {
        let factors = Factors { first: Operand::Own, second: self.plan.spectrum_of(other)? };
        self.plan.poll()?;
        self.forward_columns(wanted, product, poly);
        self.each_row(product, &|prime, data, row, start| {
            self.forward_row(prime, data, row);
            self.run(prime, row, start).multiply::<W>(data, Mode::Set, factors);
            self.invert_row(prime, data, row);
        });
        self.invert_columns(wanted, product);
        Ok(())
    }

    #[inline(never)]
    fn merge(self, out: &mut [W], mode: Mode, product: &mut Spectrum, start: usize) {
        self.read(
            out,
            product,
            start,
            |out, parts, start| self.plan.write(out, mode, parts, start),
            |_, ()| {},
        );
    }

    /// Only the transform is shared.
    fn expanded<'s>(self, poly: &[W], spare: &mut Spectrum, scratch: &mut Scratch<'s>) -> Result<&'s [u64]> {
        Serial { plan: self.plan }.expanded(poly, spare, scratch)
    }

    #[inline(never)]
    fn double(self, out: &mut Spectrum, product: &Spectrum, top: Top) {
        let plan = self.plan;
        let Some(prime) = plan.primes().next() else { return };
        let width = self.row_width();
        let grid = Grid::new(out, plan.part_len(), width);
        self.threads.workers.run(ROWS, &|row| {
            let mut halves = grid.column(row);
            let product = &product[row * width..][..width];
            let [low, high] = core::array::from_fn(|_| halves.next().unwrap_or_default());
            with_field!(W, prime, |field| {
                doubling::spread(field, prime, [cast_mut(low), cast_mut(high)], cast(product), plan.size);
            });
            self.invert_row(prime, high, row);
        });
        let upper = &mut out[plan.part_len()..];
        self.transform_columns(upper, Step::Inverse);
        if top == Top::Monic {
            with_field!(W, prime, |field| doubling::unwrap_leading(field, cast_mut(upper)));
        }
        let negacyclic = Threaded { plan: &Plan { node: 1, ..*plan }, ..self };
        negacyclic.transform_columns(upper, Step::ForwardInPlace);
        negacyclic.forward_rows(upper);
    }

    #[inline(never)]
    fn high_half(self, product: &mut Spectrum) {
        let size = self.plan.size;
        let negacyclic = self.plan.upper_half();
        let (lower, upper) = product.split_at_mut(product.len() / 2);
        Threaded { plan: &negacyclic, ..self }.transform_back(Wanted::Whole, upper);
        let cyclic = Threaded { plan: &Plan { node: 0, ..negacyclic }, ..self };
        cyclic.transform_columns(upper, Step::ForwardInPlace);
        cyclic.each_row(upper, &|prime, data, row, start| {
            cyclic.forward_row(prime, data, row);
            with_field!(W, prime, |field| {
                doubling::half_difference(field, prime, cast_mut(data), cast(&lower[start..]), size);
            });
        });
    }
}
