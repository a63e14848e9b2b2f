//! A plan's work in tasks for the host's threads: each transform by columns and by rows, and the rest by rows.

use super::{Operands, Parts, Plan, Spectrum};
use crate::base::plain::{cast, cast_mut};
use crate::base::pool::{Grid, Pool, Workers};
use crate::base::word::Word;
use crate::kernels::MAX_PRIMES;
use crate::kernels::ntt::blocks::Operand;
use crate::kernels::ntt::columns::{self, Columns, ROWS, Step};
use crate::kernels::ntt::input::Input;
use crate::kernels::ntt::prime::Prime;
use crate::kernels::ntt::{MIN_SIZE, doubling, layers, with_field};

/// A smaller spectrum stays on one thread. Not tuned: this one takes some 100 µs to transform, which pays for two
/// calls to an ordinary pool and for moving the data between caches.
pub(super) const SHARED_BYTES: usize = 384 << 10;

/// Work on one row of one prime, given the row's number and its place in the spectrum.
type RowTask<'t> = dyn Fn(Prime<'_>, &mut [u64], usize, usize) + Sync + 't;

/// A ring's threads, with the kernels that only they need. Behind a pointer, those stay out of a program that lends no pool.
#[derive(Clone, Copy)]
pub(crate) struct Threads<'a, W> {
    pub workers: Workers<'a>,
    transform_columns: fn(Shared<'_, '_, W>, &mut Spectrum, Step<'_, W>),
}

impl<'a, W: Word> Threads<'a, W> {
    pub fn new(pool: &'a dyn Pool) -> Option<Self> {
        let workers = Workers::new(pool)?;
        Some(Self {
            workers,
            transform_columns: |shared, spectrum, step| shared.share_columns(spectrum, step),
        })
    }

    pub fn inside_task(self) -> Self {
        Self { workers: self.workers.inside_task(), ..self }
    }
}

/// A plan with its threads. Its length is a whole number of rows.
#[derive(Clone, Copy)]
pub(super) struct Shared<'p, 'a, W> {
    pub plan: &'p Plan<'a, W>,
    pub threads: &'a Threads<'a, W>,
}

impl<'a, W: Word> Shared<'_, 'a, W> {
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
    fn transform_row(self, prime: Prime<'_>, data: &mut [u64], row: usize, inverse: bool) {
        let node = self.plan.node * ROWS + row;
        with_field!(W, prime, |field| if inverse {
            layers::inverse(field, prime, cast_mut(data), node);
        } else {
            layers::forward(field, prime, cast_mut(data), node);
        });
    }

    #[inline(never)]
    fn multiply_row(
        self,
        prime: Prime<'_>,
        data: &mut [u64],
        (row, start): (usize, usize),
        operands: Operands<'_>,
        accumulate: bool,
    ) {
        let place = self.plan.node * self.plan.size + row * self.row_len();
        Plan::<W>::multiply_part(prime, (data, self.row_len()), operands, (start, place), accumulate);
    }

    fn forward_columns(self, spectrum: &mut Spectrum, poly: &[W], completed: bool) {
        let mut last = [W::ZERO; MIN_SIZE];
        let input = Input::new(poly, &mut last);
        self.transform_columns(
            spectrum,
            if completed { Step::ForwardCompleted(input) } else { Step::Forward(input) },
        );
    }

    fn inverse_columns(self, product: &mut Spectrum, middle: bool) {
        self.transform_columns(product, if middle { Step::InversePadded } else { Step::Inverse });
    }

    fn forward_rows(self, spectrum: &mut Spectrum) {
        self.each_row(spectrum, &|prime, data, row, _| self.transform_row(prime, data, row, false));
    }

    #[inline(never)]
    pub fn forward(self, spectrum: &mut Spectrum, poly: &[W], completed: bool) {
        self.forward_columns(spectrum, poly, completed);
        self.forward_rows(spectrum);
    }

    #[inline(never)]
    pub fn invert(self, product: &mut Spectrum, middle: bool) {
        self.each_row(product, &|prime, data, row, _| self.transform_row(prime, data, row, true));
        self.inverse_columns(product, middle);
    }

    #[inline(never)]
    pub fn multiply(self, out: &mut Spectrum, operands: Operands<'_>, accumulate: bool) {
        self.each_row(out, &|prime, data, row, start| {
            self.multiply_row(prime, data, (row, start), operands, accumulate)
        });
    }

    #[inline(never)]
    pub fn mul_matrix(self, pair: &mut Spectrum, entries: [&Spectrum; 4]) {
        let (first, second) = pair.split_at_mut(self.plan.spectrum_len());
        let plan = self.plan;
        let grids = [self.rows(first), self.rows(second)];
        self.threads.workers.run(plan.len / self.row_len(), &|row| {
            let pairs = grids[0].column(row).zip(grids[1].column(row));
            let place = row * self.row_len();
            for (index, (prime, pair)) in plan.primes().zip(pairs).enumerate() {
                let start = index * plan.stride + row * self.row_width();
                Plan::<W>::mul_matrix_part(prime, (pair.into(), self.row_len()), entries, (start, place));
            }
        });
    }

    #[inline(never)]
    pub fn convolve(self, product: &mut Spectrum, poly: &[W], factor: Option<&Spectrum>, middle: bool) {
        self.forward_columns(product, poly, middle && self.plan.len < self.plan.size);
        self.each_row(product, &|prime, data, row, start| {
            self.transform_row(prime, data, row, false);
            self.multiply_row(prime, data, (row, start), (Operand::Own, factor), false);
            self.transform_row(prime, data, row, true);
        });
        self.inverse_columns(product, middle);
    }

    /// [`Plan::double`].
    #[inline(never)]
    pub fn double(self, prime: Prime<'a>, out: &mut Spectrum, product: &Spectrum, monic: bool) {
        let plan = self.plan;
        let width = self.row_width();
        let grid = Grid::new(out, plan.part_len(), width);
        self.threads.workers.run(ROWS, &|row| {
            let mut halves = grid.column(row);
            let product = &product[row * width..][..width];
            let [low, high] = core::array::from_fn(|_| halves.next().unwrap_or_default());
            with_field!(W, prime, |field| {
                doubling::spread(field, prime, [cast_mut(low), cast_mut(high)], cast(product), plan.size);
            });
            self.transform_row(prime, high, row, true);
        });
        let upper = &mut out[plan.part_len()..];
        self.transform_columns(upper, Step::Inverse);
        if monic {
            with_field!(W, prime, |field| doubling::unwrap_leading(field, cast_mut(upper)));
        }
        let negacyclic = Shared { plan: &Plan { node: 1, ..*plan }, ..self };
        negacyclic.transform_columns(upper, Step::ForwardInPlace);
        negacyclic.forward_rows(upper);
    }

    /// [`Plan::high_half`].
    #[inline(never)]
    pub fn high_half(self, product: &mut Spectrum) {
        let negacyclic = self.plan.upper_half();
        let (lower, upper) = product.split_at_mut(product.len() / 2);
        Shared { plan: &negacyclic, ..self }.invert(upper, false);
        let cyclic = Shared { plan: &Plan { node: 0, ..negacyclic }, ..self };
        cyclic.transform_columns(upper, Step::ForwardInPlace);
        cyclic.each_row(upper, &|prime, data, row, start| {
            cyclic.transform_row(prime, data, row, false);
            with_field!(W, prime, |field| {
                doubling::half_difference(
                    field,
                    prime,
                    cast_mut(data),
                    cast(&lower[start..]),
                    self.plan.size,
                );
            });
        });
    }

    /// [`Plan::read`], a row at a time.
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
