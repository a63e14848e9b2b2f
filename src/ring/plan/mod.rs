//! The third door to the coefficients: products by transforms. Start with [`Plan`] here.
//!
//! A plan hands its work to one `engine`: `serial` or `threaded`, modulo one prime or several, or `complex`, or for a field
//! `kronecker`. Algorithms keep and reuse spectra without knowing which.

mod complex;
mod engine;
mod host;
mod kronecker;
mod lone;
pub(crate) mod matrices;
mod negacyclic;
mod output;
mod parts;
mod serial;
#[cfg(test)]
mod tests;
mod threaded;

use self::complex::Floating;
use self::engine::Engine;
pub(crate) use self::host::{Host, POWER_WORK};
use self::kronecker::Kronecker;
pub(crate) use self::lone::Lone;
use self::serial::Serial;
use self::threaded::{SHARED_BYTES, Threaded, Threads};
use crate::base::error::{Error, Result};
use crate::base::interrupt::Interrupt;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::base::{FOR_SPEED, SMALLEST, audit};
use crate::kernels::complex::{Complex, max_summands};
use crate::kernels::extension::Extension;
use crate::kernels::ntt::MIN_SIZE;
use crate::kernels::ntt::blocks::Operand;
use crate::kernels::ntt::columns::ROWS;
use crate::kernels::residues::Kernels;
use crate::kernels::{MAX_PRIMES, Mode};
use crate::ring::prime_sets::{Demand, PrimeSet, Source, cheapest};
use crate::simd::HAS_VECTORS;

/// A polynomial's transforms modulo each prime of a plan, one after the other, in the primes' lanes.
pub(crate) type Spectrum = [u64];

/// The same terms of a spectrum for each prime.
pub(crate) type Parts<'a> = [&'a mut [u64]; MAX_PRIMES];

/// The two spectra of a product.
#[derive(Clone, Copy)]
struct Factors<'a> {
    first: Operand<'a, u64>,
    /// If absent, the output itself.
    second: Option<&'a Spectrum>,
}

/// Which coefficients of a product are wanted. It matters only to a plan that computes fewer values than its size.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    /// Any, of a product of at most the plan's `len` terms.
    Whole,
    /// Those from the short operand's degree up to the plan's `len`, which the long operand does not exceed.
    Middle,
}

/// Whether a product has a leading 1 just past the plan's size, which has wrapped around.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Top {
    Monic,
    Within,
}

/// The second factor of [`Plan::convolve`].
pub(crate) enum Other<'a, W> {
    Itself,
    Spectrum(&'a Spectrum),
    /// With the memory to transform them in, from [`Plan::terms`].
    Terms(&'a [W], &'a mut Spectrum),
}

/// See [`Plan::expanded`].
#[derive(Clone, Copy, Default)]
pub(crate) struct Expanded<'a>(&'a [u64]);

/// A transform this long asks the host by itself whether to stop. Shorter ones count as their callers' work.
const POLLED_SIZE: usize = 1 << 15;
/// A truncated transform computes a multiple of this fraction of its size.
const TRUNCATION_STEPS: usize = 64;
/// Truncation has its own passes, which do not pay for saving less than this fraction of the size ...
const UNPAID_FRACTION: usize = 8;
/// ... and this many vectors, where they have at least `MANY_LANES`.
const UNPAID_VECTORS: usize = 3;
const MANY_LANES: usize = 8;
/// The work of a product, in products of words, for each term of its transform.
pub(crate) const TERM_WORK: usize = 32;

/// What a ring gives its plans to work with.
pub(crate) struct Toolkit<'a, W: Word> {
    pub prime_sets: &'a [PrimeSet<'a>],
    pub kernels: &'a Kernels,
    pub host: &'a Host<'a, W>,
    /// The largest value that an operand holds.
    pub largest: W,
}

/// The engine of a plan, with what only that one needs.
#[derive(Clone, Copy)]
enum Kind<'a, W: Word> {
    Serial,
    Threaded(&'a Threads<'a, W>),
    Complex(&'a Complex<'a>),
    /// With the threads of the plan modulo p, if that has any.
    Kronecker(&'a Extension<'a, W>, Option<&'a Threads<'a, W>>),
}

/// Evaluates `body` with the plan's engine. A build that lacks one drops its code.
macro_rules! with_engine {
    ($plan:ident, |$engine:ident| $body:expr) => {
        match $plan.kind {
            _ if SMALLEST => unreachable!("the smallest build makes no plan"),
            Kind::Complex(table) if HAS_VECTORS => {
                let $engine = Floating { plan: $plan, table };
                $body
            }
            Kind::Threaded(threads) if FOR_SPEED => {
                let $engine = Threaded { plan: $plan, threads };
                $body
            }
            Kind::Kronecker(extension, threads) if FOR_SPEED => {
                let $engine = Kronecker { plan: $plan, extension, threads };
                $body
            }
            _ => {
                let $engine = Serial { plan: $plan };
                $body
            }
        }
    };
}

/// One shape of transform: products modulo x^size − 1, of which `len` values are computed.
///
/// With `len` = `size` every product is cyclic. A shorter `len` serves the two kinds of product that are [`Wanted`]. The short
/// operand of a middle product is transformed as for a whole one, so one spectrum of it serves both.
///
/// The `summands` that it was made for bound the sum, over the products that are added up, of the shorter operand's length. Where
/// there are more than two, each counts as at least a quarter of the size.
#[derive(Clone, Copy)]
pub(crate) struct Plan<'a, W: Word> {
    set: &'a PrimeSet<'a>,
    kernels: &'a Kernels,
    kind: Kind<'a, W>,
    /// Only for a long plan.
    interrupt: Option<&'a Interrupt<'a>>,
    /// The largest value that an operand holds.
    largest: W,
    /// How many of the set's primes it takes.
    count: usize,
    /// 1 for products modulo x^size + 1.
    node: usize,
    /// From one prime's part of a spectrum to the next.
    stride: usize,
    spectrum_len: usize,
    pub size: usize,
    pub len: usize,
}

impl<'a, W: Word> Plan<'a, W> {
    /// For `demand`, computing at least `len` values or all of them. A build for size computes them all.
    #[cfg_attr(not(zpx_small), inline(always))]
    pub fn new(toolkit: Toolkit<'a, W>, demand: Demand, len: usize) -> Result<Self> {
        let Toolkit { prime_sets, kernels, host, largest } = toolkit;
        let (set, count) = cheapest(prime_sets, demand, kernels.native).ok_or(Error::TooLarge)?;
        let size = demand.size;
        let stride = size * set.coverage.lane_bytes() / size_of::<u64>();
        let interrupt = host.interrupt.as_ref().filter(|_| size >= POLLED_SIZE);
        let (kind, step) = match host.threads().filter(|_| count * stride >= SHARED_BYTES / size_of::<u64>())
        {
            Some(threads) => (Kind::Threaded(threads), size / ROWS),
            None => (Kind::Serial, (size / TRUNCATION_STEPS).max(MIN_SIZE)),
        };
        let len = ((len - 1) | (step - 1)) + 1;
        let lanes = kernels.native.map_or(1, |native| native.transform_lanes(set.coverage.lane_bytes()));
        let unpaid = size / UNPAID_FRACTION + if lanes >= MANY_LANES { UNPAID_VECTORS * lanes } else { 0 };
        let len = if !FOR_SPEED || len + unpaid > size { size } else { len };
        Ok(Self {
            set,
            kernels,
            kind,
            interrupt,
            largest,
            count,
            node: 0,
            stride,
            spectrum_len: count * stride,
            size,
            len,
        })
    }

    /// The same by the complex transform, if that is exact and replaces two primes on one thread. Its spectra have the same
    /// length, and it is never truncated.
    #[inline]
    pub fn or_complex(self, table: &'a Complex<'a>, summands: usize) -> Self {
        let is_exact = self.size <= table.size() && summands <= max_summands(self.largest.widen(), self.size);
        if is_exact && self.spectrum_len() == self.size && matches!(self.kind, Kind::Serial) {
            return Self { kind: Kind::Complex(table), len: self.size, ..self };
        }
        self
    }

    /// Whether the one prime is the modulus, so that a product's transform is that of the reduced product.
    pub fn is_direct(&self) -> bool {
        self.set.source == Source::Own && !matches!(self.kind, Kind::Kronecker(..))
    }

    /// The negacyclic half.
    fn upper_half(&self) -> Self {
        Self { node: 1, stride: self.stride / 2, spectrum_len: self.spectrum_len / 2, ..self.lower_half() }
    }

    /// The cyclic half, which works on this plan's spectra: they hold its own.
    pub fn lower_half(&self) -> Self {
        Self { size: self.size / 2, len: self.size / 2, ..*self }
    }

    /// About how many products of words one product in this plan is worth.
    pub fn work(&self) -> usize {
        self.size.saturating_mul(TERM_WORK)
    }

    /// The most products that a coefficient may sum.
    pub fn max_summands(&self) -> usize {
        with_engine!(self, |engine| engine.max_summands())
    }

    #[inline]
    pub fn spectrum_len(&self) -> usize {
        self.spectrum_len
    }

    #[inline]
    pub fn spectrum_bytes(&self) -> usize {
        self.spectrum_len() * size_of::<u64>()
    }

    /// Memory for `count` spectra, one after the other.
    #[inline(always)]
    pub fn spectra<'s>(&self, count: usize, scratch: &mut Scratch<'s>) -> Result<&'s mut Spectrum> {
        scratch.take_lines(count * self.spectrum_len())
    }

    #[inline(always)]
    pub fn spectrum<'s>(&self, scratch: &mut Scratch<'s>) -> Result<&'s mut Spectrum> {
        self.spectra(1, scratch)
    }

    #[inline(always)]
    pub fn spectrum_pair<'s>(
        &self,
        scratch: &mut Scratch<'s>,
    ) -> Result<(&'s mut Spectrum, &'s mut Spectrum)> {
        Ok(self.spectra(2, scratch)?.split_at_mut(self.spectrum_len()))
    }

    /// A new spectrum of `poly`.
    #[inline(always)]
    pub fn transform<'s>(&self, poly: &[W], scratch: &mut Scratch<'s>) -> Result<&'s mut Spectrum> {
        let spectrum = self.spectrum(scratch)?;
        self.forward(spectrum, poly)?;
        Ok(spectrum)
    }

    /// Comes before each transform.
    #[inline(always)]
    fn poll(&self) -> Result<()> {
        self.interrupt.map_or(Ok(()), |interrupt| interrupt.ask())?;
        audit::transform(self.size * self.count);
        Ok(())
    }

    /// Whether the long operand of such a product is transformed in a way of its own.
    #[inline(always)]
    fn completes(&self, wanted: Wanted) -> bool {
        FOR_SPEED && wanted == Wanted::Middle && self.len < self.size
    }

    /// Transforms an operand of a whole product, or the short one of a middle product. It has at most `size` terms.
    pub fn forward(&self, spectrum: &mut Spectrum, poly: &[W]) -> Result<()> {
        self.forward_for(Wanted::Whole, spectrum, poly)
    }

    /// Transforms the long operand of such a product.
    #[inline(never)]
    pub fn forward_for(&self, wanted: Wanted, spectrum: &mut Spectrum, poly: &[W]) -> Result<()> {
        debug_assert!(poly.len() <= if wanted == Wanted::Middle { self.len } else { self.size });
        self.poll()?;
        with_engine!(self, |engine| engine.forward(wanted, spectrum, poly));
        Ok(())
    }

    /// The `mode` sets or adds.
    #[inline(never)]
    fn multiply(&self, out: &mut Spectrum, mode: Mode, factors: Factors<'_>) {
        debug_assert!(mode.adds());
        with_engine!(self, |engine| engine.multiply(out, mode, factors));
    }

    /// Sets `out` to a·b, or adds that to a product or a sum of products there.
    pub fn mul(&self, out: &mut Spectrum, mode: Mode, a: &Spectrum, b: &Spectrum) {
        self.multiply(out, mode, Factors { first: Operand::Plain(a), second: Some(b) });
    }

    pub fn mul_assign(&self, data: &mut Spectrum, factor: &Spectrum) {
        self.multiply(data, Mode::Set, Factors { first: Operand::Own, second: Some(factor) });
    }

    /// Replaces `pair`, two spectra one after the other, by a 2 × 2 matrix times it. The plan is cyclic.
    pub fn mul_matrix(
        &self,
        pair: &mut Spectrum,
        entries: [&Spectrum; 4],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let (first, second) = pair.split_at_mut(self.spectrum_len());
        if FOR_SPEED {
            self.mul_matrix_in_one_pass([first, second], entries);
            return Ok(());
        }
        // That kernel takes more code and stack than a microcontroller has to spare.
        let old = scratch.nested().copy(first)?;
        self.mul_assign(first, entries[0]);
        self.mul(first, Mode::Add, entries[1], second);
        self.mul_assign(second, entries[3]);
        self.mul(second, Mode::Add, entries[2], old);
        Ok(())
    }

    #[inline(never)]
    fn mul_matrix_in_one_pass(&self, pair: [&mut Spectrum; 2], entries: [&Spectrum; 4]) {
        with_engine!(self, |engine| engine.mul_matrix(pair, entries));
    }

    /// Transforms `poly` into a form that multiplies faster, and takes up to twice the memory and a line. It overwrites
    /// `spare`, which is a spectrum.
    pub fn expanded<'s>(
        &self,
        poly: &[W],
        spare: &mut Spectrum,
        scratch: &mut Scratch<'s>,
    ) -> Result<Expanded<'s>> {
        with_engine!(self, |engine| engine.expanded(poly, spare, scratch)).map(Expanded)
    }

    /// [`Self::mul`] by such a form. An absent `b` is `out` itself.
    pub fn mul_expanded(&self, out: &mut Spectrum, mode: Mode, a: Expanded<'_>, b: Option<&Spectrum>) {
        self.multiply(out, mode, Factors { first: Operand::Expanded(a.0), second: b });
    }

    /// From a direct, cyclic plan's product to its spectrum in a plan of twice the size.
    #[inline(never)]
    pub fn double(&self, out: &mut Spectrum, product: &Spectrum, top: Top) -> Result<()> {
        self.poll()?;
        with_engine!(self, |engine| engine.double(out, product, top));
        Ok(())
    }

    /// From a direct, cyclic plan's product to the spectrum of its upper terms, in a plan of half the size.
    #[inline(never)]
    pub fn high_half<'s>(&self, product: &'s mut Spectrum) -> Result<&'s Spectrum> {
        self.poll()?;
        with_engine!(self, |engine| engine.high_half(product));
        Ok(&product[product.len() / 2..])
    }

    /// Merges the coefficients of a whole product from degree `start` into `out`. It overwrites `product`.
    pub fn transform_back_into(
        &self,
        out: &mut [W],
        mode: Mode,
        product: &mut Spectrum,
        start: usize,
    ) -> Result<()> {
        self.transform_back(Wanted::Whole, product).map(|()| self.merge(out, mode, product, start))
    }

    /// Transforms a product back, for [`Self::merge`].
    #[inline(never)]
    pub fn transform_back(&self, wanted: Wanted, product: &mut Spectrum) -> Result<()> {
        self.poll()?;
        with_engine!(self, |engine| engine.transform_back(wanted, product));
        Ok(())
    }

    /// Transforms `poly`, which is the long operand, multiplies it by `other`, and transforms back, for [`Self::merge`]. That is
    /// faster than the three steps, because an engine can do them all on each part while it is in the cache.
    #[inline(never)]
    pub fn convolve(
        &self,
        wanted: Wanted,
        product: &mut Spectrum,
        poly: &[W],
        other: Other<'_, W>,
    ) -> Result<()> {
        with_engine!(self, |engine| engine.convolve(wanted, product, poly, other))
    }

    /// Merges the coefficients from degree `start` of a product that is transformed back into `out`. It overwrites `product`: on
    /// built-in primes with those coefficients' mixed-radix digits, which [`Self::set_wrapped`] reads.
    #[inline(never)]
    pub fn merge(&self, out: &mut [W], mode: Mode, product: &mut Spectrum, start: usize) {
        debug_assert!(start + out.len() <= self.len);
        with_engine!(self, |engine| engine.merge(out, mode, product, start));
    }

    /// The spectrum that `other` stands for, or none for the first factor itself.
    #[inline(always)]
    fn spectrum_of<'o>(&self, other: Other<'o, W>) -> Result<Option<&'o Spectrum>> {
        match other {
            Other::Itself => Ok(None),
            Other::Spectrum(spectrum) => Ok(Some(spectrum)),
            Other::Terms(terms, spare) => self.forward(spare, terms).map(|()| Some(&*spare)),
        }
    }

    /// Pairs `out` with the first coefficients of a product that is transformed back modulo primes, in one piece or several.
    /// `task` gets each piece with its parts. Then `conclude` gets, in order, where each piece ends and its task's result.
    #[inline(always)]
    pub fn read<T: Send, R: Default + Send>(
        &self,
        out: &mut [T],
        product: &mut Spectrum,
        task: impl Fn(&mut [T], Parts<'_>) -> R + Sync,
        mut conclude: impl FnMut(usize, R),
    ) {
        match self.kind {
            Kind::Threaded(threads) if FOR_SPEED => {
                Threaded { plan: self, threads }.read(
                    out,
                    product,
                    0,
                    |out, parts, _| task(out, parts),
                    conclude,
                );
            }
            _ => conclude(out.len(), task(out, self.split(product))),
        }
    }
}

impl<W: Word> core::fmt::Debug for Plan<'_, W> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        formatter
            .debug_struct("Plan")
            .field("size", &self.size)
            .field("len", &self.len)
            .finish_non_exhaustive()
    }
}
