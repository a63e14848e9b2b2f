//! The engine for GF(p^k) with an odd p. By Kronecker's substitution, it hands each product to a longer plan modulo p.
//!
//! A spectrum is that plan's, followed by room for the slots of digits on their way in or out.

use super::engine::Engine;
use super::threaded::Threads;
use super::{Factors, Kind, Other, Plan, Spectrum, Toolkit, Wanted};
use crate::base::error::Result;
use crate::base::plain::cast_mut;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::extension::Extension;
use crate::kernels::ntt::blocks::Operand;
use crate::ring::prime_sets::Demand;

impl<'a, W: Word> Plan<'a, W> {
    /// It is never truncated, since a truncated middle product would lose the first digits of its lowest term.
    #[inline(never)]
    pub fn over_extension(
        toolkit: Toolkit<'a, W>,
        extension: &'a Extension<'a, W>,
        demand: Demand,
    ) -> Result<Self> {
        let size = demand.size * extension.field.slot_len();
        let inner =
            Self::new(toolkit, Demand { size, summands: demand.summands * extension.field.degree() }, size)?;
        let threads = if let Kind::Threaded(threads) = inner.kind { Some(threads) } else { None };
        Ok(Self {
            kind: Kind::Kronecker(extension, threads),
            spectrum_len: inner.spectrum_len + size * size_of::<W>() / size_of::<u64>(),
            size: demand.size,
            len: demand.size,
            ..inner
        })
    }
}

#[derive(Clone, Copy)]
pub(super) struct Kronecker<'p, 'a, W: Word> {
    pub plan: &'p Plan<'a, W>,
    pub extension: &'a Extension<'a, W>,
    pub threads: Option<&'a Threads<'a, W>>,
}

impl<'a, W: Word> Kronecker<'_, 'a, W> {
    /// The plan modulo p. It leaves the polls to this one.
    fn inner(self) -> Plan<'a, W> {
        let size = self.plan.size * self.extension.field.slot_len();
        let kind = self.threads.map_or(Kind::Serial, Kind::Threaded);
        Plan {
            kind,
            interrupt: None,
            spectrum_len: self.plan.count * self.plan.stride,
            size,
            len: size,
            ..*self.plan
        }
    }

    /// The inner plan's spectrum, and the slots for this many `terms`.
    fn split(self, spectrum: &mut Spectrum, terms: usize) -> (&mut Spectrum, &mut [W]) {
        let (values, slots) = spectrum.split_at_mut(self.plan.count * self.plan.stride);
        (values, &mut cast_mut(slots)[..terms * self.extension.field.slot_len()])
    }
}

/// The inner plan has no callback, so it cannot fail.
impl<W: Word> Engine<W> for Kronecker<'_, '_, W> {
    fn max_summands(self) -> usize {
        self.inner().max_summands() / self.extension.field.degree()
    }

    #[inline(never)]
    fn forward(self, _: Wanted, spectrum: &mut Spectrum, poly: &[W]) {
        let (values, slots) = self.split(spectrum, poly.len());
        self.extension.spread(slots, poly);
        _ = self.inner().forward(values, slots);
    }

    #[inline(never)]
    fn multiply(self, out: &mut Spectrum, mode: Mode, factors: Factors<'_>) {
        let first = if let Operand::Expanded(spectrum) = factors.first {
            Operand::Plain(spectrum)
        } else {
            factors.first
        };
        self.inner().multiply(out, mode, Factors { first, ..factors });
    }

    #[inline(never)]
    fn mul_matrix(self, pair: [&mut Spectrum; 2], entries: [&Spectrum; 4]) {
        self.inner().mul_matrix_in_one_pass(pair, entries);
    }

    #[inline(never)]
    fn transform_back(self, _: Wanted, product: &mut Spectrum) {
        _ = self.inner().transform_back(Wanted::Whole, product);
    }

    #[inline(never)]
    fn convolve(self, _: Wanted, product: &mut Spectrum, poly: &[W], other: Other<'_, W>) -> Result<()> {
        let other = self.plan.spectrum_of(other)?.map_or(Other::Itself, Other::Spectrum);
        let (values, slots) = self.split(product, poly.len());
        self.extension.spread(slots, poly);
        Plan { interrupt: self.plan.interrupt, ..self.inner() }.convolve(Wanted::Whole, values, slots, other)
    }

    #[inline(never)]
    fn merge(self, out: &mut [W], mode: Mode, product: &mut Spectrum, start: usize) {
        let (values, slots) = self.split(product, out.len());
        self.inner().merge(slots, Mode::Set, values, start * self.extension.field.slot_len());
        self.extension.gather(out, mode, slots);
    }

    /// The spectrum itself.
    fn expanded<'s>(self, poly: &[W], _: &mut Spectrum, scratch: &mut Scratch<'s>) -> Result<&'s [u64]> {
        Ok(self.plan.transform(poly, scratch)?)
    }
}
