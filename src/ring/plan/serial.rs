//! The engine that transforms modulo each prime in turn, on the caller's thread.

use super::engine::Engine;
use super::parts::Run;
use super::{Factors, Other, Plan, Spectrum, Top, Wanted};
use crate::base::error::Result;
use crate::base::plain::{cast, cast_mut};
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::ntt::blocks::{self, Operand};
use crate::kernels::ntt::input::{self, Input};
use crate::kernels::ntt::prime::Prime;
use crate::kernels::ntt::{MIN_SIZE, doubling, truncated, with_field};

#[derive(Clone, Copy)]
pub(super) struct Serial<'p, 'a, W: Word> {
    pub plan: &'p Plan<'a, W>,
}

impl<W: Word> Serial<'_, '_, W> {
    /// All that is computed modulo `prime`, whose part of each operand is at `start`.
    #[inline(always)]
    fn run(self, prime: Prime<'_>, start: usize) -> Run<'_> {
        Run { prime, len: self.plan.len, start, place: self.plan.node * self.plan.size }
    }

    #[inline(never)]
    fn forward_part(self, wanted: Wanted, prime: Prime<'_>, data: &mut [u64], input: &Input<'_, W>) {
        let plan = self.plan;
        with_field!(W, prime, |field| if plan.completes(wanted) {
            input::forward_completed(field, prime, cast_mut(data), plan.len, input);
        } else {
            input::forward(field, prime, cast_mut(data), plan.node, plan.len, input);
        });
    }

    /// An absent `factor` is `data` itself.
    #[cfg_attr(not(zpx_small), inline(always))]
    #[cfg_attr(zpx_small, inline(never))]
    fn multiply_part(self, prime: Prime<'_>, data: &mut [u64], factor: Option<&[u64]>) {
        self.run(prime, 0).multiply::<W>(data, Mode::Set, Factors { first: Operand::Own, second: factor });
    }

    #[inline(always)]
    fn multiply_by_terms(self, prime: Prime<'_>, data: &mut [u64], terms: &Input<'_, W>, spare: &mut [u64]) {
        self.plan.for_each_node(terms.len(), |index, plan| {
            let (engine, len) = (Serial { plan }, plan.part_len());
            engine.forward_part(Wanted::Whole, prime, &mut spare[..len], terms);
            engine.multiply_part(prime, &mut data[index * len..], Some(spare));
        });
    }

    #[inline(never)]
    fn invert_part(self, wanted: Wanted, prime: Prime<'_>, data: &mut [u64]) {
        let Plan { node, len, .. } = *self.plan;
        let is_middle = wanted == Wanted::Middle;
        with_field!(W, prime, |field| truncated::invert(field, prime, cast_mut(data), node, len, is_middle));
    }
}

impl<W: Word> Engine<W> for Serial<'_, '_, W> {
    fn max_summands(self) -> usize {
        self.plan.set.coverage.max_summands[self.plan.count - 1]
    }

    #[inline(always)]
    fn forward(self, wanted: Wanted, spectrum: &mut Spectrum, poly: &[W]) {
        let mut last = [W::ZERO; MIN_SIZE];
        let input = Input::new(poly, &mut last);
        for (prime, data) in self.plan.parts(spectrum) {
            self.forward_part(wanted, prime, data, &self.plan.input_for(prime, input));
        }
    }

    #[inline(always)]
    fn multiply(self, out: &mut Spectrum, mode: Mode, factors: Factors<'_>) {
        for (index, (prime, data)) in self.plan.parts(out).enumerate() {
            self.run(prime, index * self.plan.stride).multiply::<W>(data, mode, factors);
        }
    }

    #[inline(always)]
    fn mul_matrix(self, [first, second]: [&mut Spectrum; 2], entries: [&Spectrum; 4]) {
        let pairs = self.plan.parts(first).zip(self.plan.parts(second));
        for (index, ((prime, first), (_, second))) in pairs.enumerate() {
            self.run(prime, index * self.plan.stride).mul_matrix::<W>([first, second], entries);
        }
    }

    #[inline(always)]
    fn transform_back(self, wanted: Wanted, product: &mut Spectrum) {
        self.plan.parts(product).for_each(|(prime, data)| self.invert_part(wanted, prime, data));
    }

    #[inline(always)]
    fn convolve(
        self,
        wanted: Wanted,
        product: &mut Spectrum,
        poly: &[W],
        mut other: Other<'_, W>,
    ) -> Result<()> {
        let plan = self.plan;
        let [last, other_last] = &mut [[W::ZERO; MIN_SIZE]; 2];
        let input = Input::new(poly, last);
        let other_input =
            Input::new(if let Other::Terms(terms, _) = other { terms } else { &[] }, other_last);
        for (index, prime) in plan.primes().enumerate() {
            // In a lone plan, this overlaps the parts of the primes that follow.
            let data = &mut product[index * plan.stride..][..plan.part_len()];
            plan.poll()?;
            self.forward_part(wanted, prime, data, &plan.input_for(prime, input));
            match &mut other {
                Other::Itself => self.multiply_part(prime, data, None),
                Other::Spectrum(spectrum) => {
                    self.multiply_part(prime, data, Some(&spectrum[index * plan.stride..]))
                }
                Other::Terms(_, spare) => {
                    plan.poll()?;
                    self.multiply_by_terms(prime, data, &plan.input_for(prime, other_input), spare);
                }
            }
            plan.poll()?;
            self.invert_part(wanted, prime, data);
        }
        Ok(())
    }

    #[inline(always)]
    fn merge(self, out: &mut [W], mode: Mode, product: &mut Spectrum, start: usize) {
        self.plan.write(out, mode, self.plan.split(product), start);
    }

    fn expanded<'s>(self, poly: &[W], spare: &mut Spectrum, scratch: &mut Scratch<'s>) -> Result<&'s [u64]> {
        let plan = self.plan;
        let out = scratch.take_lines(2 * plan.spectrum_len() + 1)?;
        plan.forward(spare, poly)?;
        for ((prime, data), out) in plan.parts(spare).zip(out.chunks_mut(2 * plan.stride)) {
            with_field!(W, prime, |field| blocks::expand(
                field,
                prime,
                cast_mut(out),
                &cast(data)[..plan.len]
            ));
        }
        Ok(out)
    }

    #[inline(always)]
    fn double(self, out: &mut Spectrum, product: &Spectrum, top: Top) {
        if let Some(prime) = self.plan.primes().next() {
            with_field!(W, prime, |field| {
                doubling::double(field, prime, cast_mut(out), cast(product), top == Top::Monic);
            });
        }
    }

    #[inline(always)]
    fn high_half(self, product: &mut Spectrum) {
        if let Some((prime, data)) = self.plan.parts(product).next() {
            with_field!(W, prime, |field| doubling::upper_terms(field, prime, cast_mut(data)));
        }
    }
}
