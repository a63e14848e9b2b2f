//! The *part* of a spectrum that belongs to one prime, and the products on it that `serial` and `threaded` share.

use super::{Factors, Parts, Plan, Spectrum};
use crate::base::plain::{cast, cast_mut};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::ntt::blocks::{self, Operand};
use crate::kernels::ntt::input::Input;
use crate::kernels::ntt::prime::Prime;
use crate::kernels::ntt::with_field;

impl<'a, W: Word> Plan<'a, W> {
    #[inline(always)]
    pub(super) fn primes(&self) -> impl Iterator<Item = Prime<'a>> + use<'a, W> {
        self.set.primes().take(self.count)
    }

    /// What this many values of one prime take of a spectrum.
    #[inline(always)]
    pub(super) fn words(&self, values: usize) -> usize {
        values * self.set.coverage.lane_bytes() / size_of::<u64>()
    }

    /// What all of them take.
    #[inline(always)]
    pub(super) fn part_len(&self) -> usize {
        self.words(self.size)
    }

    /// Each prime with its part.
    #[inline]
    pub(super) fn parts<'s>(
        &self,
        spectrum: &'s mut Spectrum,
    ) -> impl Iterator<Item = (Prime<'a>, &'s mut [u64])> {
        let stride = self.stride;
        let used = self.part_len();
        let mut rest = spectrum;
        self.primes().map_while(move |prime| Some((prime, rest.split_off_mut(..stride)?.get_mut(..used)?)))
    }

    #[inline(always)]
    pub(super) fn split<'s>(&self, mut spectrum: &'s mut Spectrum) -> Parts<'s> {
        core::array::from_fn(|_| spectrum.split_off_mut(..self.stride).unwrap_or_default())
    }

    /// Tells `input` whether its words must be reduced for this prime.
    #[inline(always)]
    pub(super) fn input_for<'i>(&self, prime: Prime<'_>, mut input: Input<'i, W>) -> Input<'i, W> {
        input.large = self.largest.widen() >= prime.tight_bound();
        input
    }
}

/// A run of values of one prime.
#[derive(Clone, Copy)]
pub(super) struct Run<'a> {
    pub prime: Prime<'a>,
    /// In values.
    pub len: usize,
    /// Where it starts in each operand's spectrum, in the spectrum's own units.
    pub start: usize,
    /// How many values come before it among all the nodes of the transform's size. That selects its twiddles.
    pub place: usize,
}

impl Run<'_> {
    /// Sets `data`, which starts with the run, to the product of the `factors`, or adds that to it.
    #[inline(never)]
    pub fn multiply<W: Word>(self, data: &mut [u64], mode: Mode, factors: Factors<'_>) {
        let Self { prime, len, start, place } = self;
        with_field!(W, prime, |field| {
            let first = match factors.first {
                Operand::Own => Operand::Own,
                Operand::Plain(first) => Operand::Plain(cast(&first[start..])),
                Operand::Expanded(first) => Operand::Expanded(cast(&first[2 * start..])),
            };
            let operands = (first, factors.second.map(|second| cast(&second[start..])));
            blocks::multiply(field, prime, &mut cast_mut(data)[..len], operands, place, mode.reads());
        });
    }

    /// Replaces `pair`, of which each starts with the run, by a 2 × 2 matrix times it.
    #[inline(never)]
    pub fn mul_matrix<W: Word>(self, pair: [&mut [u64]; 2], entries: [&Spectrum; 4]) {
        let Self { prime, len, start, place } = self;
        with_field!(W, prime, |field| {
            let pair = pair.map(|data| &mut cast_mut(data)[..len]);
            blocks::multiply_matrix(field, prime, pair, entries.map(|entry| cast(&entry[start..])), place);
        });
    }
}
