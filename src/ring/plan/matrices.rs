//! A plan for products of matrices. Where it can, it transforms down to single points.

use super::{Kind, Plan, Spectrum, TERM_WORK};
use crate::base::FOR_SPEED;
use crate::base::error::Result;
use crate::base::plain::{cast, cast_mut};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::ntt::input::Input;
use crate::kernels::ntt::points::{self, Matrices, RUN};
use crate::kernels::ntt::{MIN_SIZE, with_field};

/// Spectra are this many words more than their length apart. At a power of two apart, they would all want the same lines of a cache.
pub(crate) const PADDING: usize = RUN;
/// For each value, the relative cost of a transform and of a product: in blocks, and at single points.
const BLOCK_COSTS: [u64; 2] = [10, 8];
const POINT_COSTS: [u64; 2] = [13, 2];

#[derive(Clone, Copy, Debug)]
pub(crate) struct MatrixPlan<'a, W: Word> {
    pub plan: Plan<'a, W>,
    at_points: bool,
}

impl<'a, W: Word> MatrixPlan<'a, W> {
    /// For this many `products` among this many `spectra`. A transform to single points is never truncated.
    pub fn new(plan: Plan<'a, W>, spectra: usize, products: usize) -> Self {
        let cost = |[transform, product]: [u64; 2], values: usize| {
            (transform * spectra as u64 + product * products as u64) * values as u64
        };
        let at_points = cost(POINT_COSTS, plan.size) < cost(BLOCK_COSTS, plan.len)
            && matches!(plan.kind, Kind::Serial)
            && plan.primes().all(|prime| points::reaches(prime, plan.size));
        Self { plan, at_points }
    }

    #[inline(always)]
    fn is_at_points(&self) -> bool {
        FOR_SPEED && self.at_points
    }

    /// From one spectrum to the next.
    pub fn stride(&self) -> usize {
        self.plan.spectrum_len() + PADDING
    }

    pub fn forward(&self, spectrum: &mut Spectrum, poly: &[W]) -> Result<()> {
        let (plan, spectrum) = (&self.plan, &mut spectrum[..self.plan.spectrum_len()]);
        if !self.is_at_points() {
            return plan.forward(spectrum, poly);
        }
        plan.poll()?;
        let mut last = [W::ZERO; MIN_SIZE];
        let input = Input::new(poly, &mut last);
        for (prime, data) in plan.parts(spectrum) {
            with_field!(W, prime, |field| points::forward(
                field,
                prime,
                cast_mut(data),
                &plan.input_for(prime, input)
            ));
        }
        Ok(())
    }

    /// Sets `sums` to a·b, where the spectra of `sums` and `a` are row by row, and those of `b` column by column. `poll` gets the work as
    /// it goes.
    pub fn multiply(
        &self,
        sums: &mut Spectrum,
        [a, b]: [&Spectrum; 2],
        inner: usize,
        poll: &mut dyn FnMut(usize) -> Result<()>,
    ) -> Result<()> {
        let (plan, stride) = (&self.plan, self.stride());
        if self.is_at_points() {
            return self.multiply_at_points(sums, [a, b], inner, poll);
        }
        let pairs = a
            .chunks_exact(inner * stride)
            .flat_map(|row| b.chunks_exact(inner * stride).map(move |column| (row, column)));
        for (sum, (row, column)) in sums.chunks_exact_mut(stride).zip(pairs) {
            for (index, (x, y)) in row.chunks_exact(stride).zip(column.chunks_exact(stride)).enumerate() {
                plan.mul(&mut sum[..plan.spectrum_len()], Mode::of_term(index), x, y);
                poll(plan.size.saturating_mul(TERM_WORK / 4))?;
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn multiply_at_points(
        &self,
        sums: &mut Spectrum,
        [a, b]: [&Spectrum; 2],
        inner: usize,
        poll: &mut dyn FnMut(usize) -> Result<()>,
    ) -> Result<()> {
        let plan = &self.plan;
        let values_per_word = size_of::<u64>() / plan.set.coverage.lane_bytes();
        let (stride, products) = (self.stride() * values_per_word, sums.len() / self.stride() * inner);
        for (index, prime) in plan.primes().enumerate() {
            with_field!(W, prime, |field| {
                let scale = points::block_inverse_entry(field, prime);
                for start in (index * plan.stride * values_per_word..).step_by(RUN).take(plan.size / RUN) {
                    points::multiply(
                        field,
                        Matrices { sums: cast_mut(sums), a: cast(a), b: cast(b), inner, stride },
                        start,
                        scale,
                    );
                    poll(products * RUN)?;
                }
            });
        }
        Ok(())
    }

    /// [`Plan::transform_back_into`] for a sum.
    pub fn transform_back_into(
        &self,
        out: &mut [W],
        mode: Mode,
        sum: &mut Spectrum,
        start: usize,
    ) -> Result<()> {
        let (plan, sum) = (&self.plan, &mut sum[..self.plan.spectrum_len()]);
        if !self.is_at_points() {
            return plan.transform_back_into(out, mode, sum, start);
        }
        plan.poll()?;
        for (prime, data) in plan.parts(sum) {
            with_field!(W, prime, |field| points::inverse(field, prime, cast_mut(data)));
        }
        plan.merge(out, mode, sum, start);
        Ok(())
    }
}
