//! The transform domain, over one prime, several, or the complex numbers. Algorithms keep and reuse spectra without knowing which, or
//! whether threads share the work.

mod host;
mod output;
mod shared;
#[cfg(test)]
mod tests;

pub(crate) use self::host::{Host, POWER_WORK};
use self::shared::{SHARED_BYTES, Shared, Threads};
use crate::base::error::{Error, Result};
use crate::base::interrupt::Interrupt;
use crate::base::plain::{cast, cast_mut};
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::base::{FOR_SPEED, audit};
use crate::kernels::complex::{self, Complex};
use crate::kernels::ntt::blocks::{self, Operand};
use crate::kernels::ntt::columns::ROWS;
use crate::kernels::ntt::input::{self, Input};
use crate::kernels::ntt::prime::Prime;
use crate::kernels::ntt::{MIN_SIZE, doubling, truncated, with_field};
use crate::kernels::residues::Kernels;
use crate::kernels::{MAX_PRIMES, Mode};
use crate::ring::prime_sets::{Demand, PrimeSet, Source, cheapest};
use crate::simd::HAS_VECTORS;

/// A polynomial's transforms modulo each prime of a plan, one after the other, in the primes' lanes.
pub(crate) type Spectrum = [u64];

/// The same terms of a spectrum for each prime.
pub(crate) type Parts<'a> = [&'a mut [u64]; MAX_PRIMES];

/// An absent second one is the output itself.
type Operands<'a> = (Operand<'a, u64>, Option<&'a Spectrum>);

/// The second factor of [`Plan::convolve`].
pub(crate) enum Other<'a, W> {
    Itself,
    Spectrum(&'a Spectrum),
    /// With a spectrum to spoil.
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

/// One shape of transform: products modulo x^size − 1, of which `len` values are computed.
///
/// With `len` = `size` every product is cyclic. A shorter `len` serves two kinds of product: a whole one of
/// at most `len` terms, with [`forward`](Self::forward) and [`inverse`](Self::inverse); and a middle one, of
/// a long operand of at most `len` terms by a short one, whose coefficients from the short one's degree up
/// to `len` come from [`forward_long`](Self::forward_long) and [`inverse_middle`](Self::inverse_middle).
/// The short operand's spectrum is the same in both.
///
/// Its `terms` bounds the sum, over the products that are added up, of the shorter operand's length. Where there are more than
/// two, each counts as at least a quarter of the size.
#[derive(Clone, Copy)]
pub(crate) struct Plan<'a, W> {
    set: &'a PrimeSet<'a>,
    kernels: &'a Kernels,
    /// It takes the place of the set's primes, in spectra of the same length.
    complex: Option<&'a Complex<'a>>,
    /// Only for a plan that is worth sharing.
    threads: Option<&'a Threads<'a, W>>,
    /// Only for a long plan.
    interrupt: Option<&'a Interrupt<'a>>,
    /// The largest value that an operand holds.
    largest: W,
    count: usize,
    /// 1 for products modulo x^size + 1.
    node: usize,
    /// From one prime's part of a spectrum to the next.
    stride: usize,
    pub size: usize,
    pub len: usize,
}

impl<'a, W: Word> Plan<'a, W> {
    /// For `demand`, computing at least `len` values or all of them. A build for size computes them all.
    #[cfg_attr(not(zpx_small), inline(always))]
    pub fn new(
        prime_sets: &'a [PrimeSet<'a>],
        (kernels, host): (&'a Kernels, &'a Host<'a, W>),
        largest: W,
        demand: Demand,
        len: usize,
    ) -> Result<Self> {
        let (set, count) = cheapest(prime_sets, demand, kernels.native).ok_or(Error::TooLarge)?;
        let size = demand.size;
        let stride = size * set.coverage.lane_bytes / size_of::<u64>();
        let interrupt = host.interrupt.as_ref().filter(|_| size >= POLLED_SIZE);
        let threads = host.threads().filter(|_| count * stride >= SHARED_BYTES / size_of::<u64>());
        let step = if threads.is_some() { size / ROWS } else { (size / TRUNCATION_STEPS).max(MIN_SIZE) };
        let len = ((len - 1) | (step - 1)) + 1;
        let lanes = kernels.native.map_or(1, |native| native.transform_lanes(set.coverage.lane_bytes));
        let unpaid = size / UNPAID_FRACTION + if lanes >= MANY_LANES { UNPAID_VECTORS * lanes } else { 0 };
        let len = if !FOR_SPEED || len + unpaid > size { size } else { len };
        Ok(Self {
            set,
            kernels,
            complex: None,
            threads,
            interrupt,
            largest,
            count,
            node: 0,
            stride,
            size,
            len,
        })
    }

    /// The same by the complex transform, if that is exact and replaces two primes on one thread. It is never truncated.
    #[inline]
    pub fn or_complex(self, table: &'a Complex<'a>, terms: usize) -> Self {
        let serves =
            self.size <= table.size() && terms <= complex::max_terms(self.largest.widen(), self.size);
        if serves && self.spectrum_len() == self.size && self.threads.is_none() {
            return Self { complex: Some(table), len: self.size, ..self };
        }
        self
    }

    #[inline(always)]
    fn complex(&self) -> Option<&'a Complex<'a>> {
        self.complex.filter(|_| HAS_VECTORS)
    }

    /// Whether the one prime is the modulus, so that a product's transform is that of the reduced product.
    pub fn is_direct(&self) -> bool {
        self.set.source == Source::Own
    }

    /// The negacyclic half of a direct plan.
    pub fn upper_half(&self) -> Self {
        Self { node: 1, stride: self.stride / 2, ..self.lower_half() }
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
    pub fn max_terms(&self) -> usize {
        match self.complex() {
            Some(_) => complex::max_terms(self.largest.widen(), self.size),
            None => self.set.coverage.max_terms[self.count - 1],
        }
    }

    #[inline]
    pub fn spectrum_len(&self) -> usize {
        self.count * self.stride
    }

    #[inline(always)]
    pub fn spectrum<'s>(&self, scratch: &mut Scratch<'s>) -> Result<&'s mut Spectrum> {
        scratch.take(self.spectrum_len())
    }

    /// Two spectra, which fit where `Ring::longest_transform` says so.
    #[inline(always)]
    pub fn spectrum_pair<'s>(
        &self,
        scratch: &mut Scratch<'s>,
    ) -> Result<(&'s mut Spectrum, &'s mut Spectrum)> {
        Ok(scratch.take(2 * self.spectrum_len())?.split_at_mut(self.spectrum_len()))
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

    #[inline(always)]
    fn shared(&self) -> Option<Shared<'_, 'a, W>> {
        self.threads.filter(|_| FOR_SPEED).map(|threads| Shared { plan: self, threads })
    }

    #[inline(always)]
    fn primes(&self) -> impl Iterator<Item = Prime<'a>> + use<'a, W> {
        self.set.primes().take(self.count)
    }

    /// What one prime uses of its stride.
    #[inline(always)]
    fn part_len(&self) -> usize {
        self.size * self.set.coverage.lane_bytes / size_of::<u64>()
    }

    #[inline(always)]
    fn input_for<'i>(&self, prime: Prime<'_>, mut input: Input<'i, W>) -> Input<'i, W> {
        input.large = self.largest.widen() >= prime.tight_bound();
        input
    }

    #[inline]
    fn parts<'s>(&self, spectrum: &'s mut Spectrum) -> impl Iterator<Item = (Prime<'a>, &'s mut [u64])> {
        let stride = self.stride;
        let used = self.part_len();
        let mut rest = spectrum;
        self.primes().map_while(move |prime| Some((prime, rest.split_off_mut(..stride)?.get_mut(..used)?)))
    }

    /// `poly` has at most `size` terms.
    pub fn forward(&self, spectrum: &mut Spectrum, poly: &[W]) -> Result<()> {
        self.forward_parts(spectrum, poly, false)
    }

    /// `poly` has at most `len` terms.
    pub fn forward_long(&self, spectrum: &mut Spectrum, poly: &[W]) -> Result<()> {
        self.forward_parts(spectrum, poly, self.len < self.size)
    }

    #[inline(never)]
    fn forward_parts(&self, spectrum: &mut Spectrum, poly: &[W], completed: bool) -> Result<()> {
        debug_assert!(poly.len() <= if completed { self.len } else { self.size });
        self.poll()?;
        if let Some(complex) = self.complex() {
            complex.forward(&mut spectrum[..self.size], poly, self.largest.widen() + 1);
            return Ok(());
        }
        if let Some(shared) = self.shared() {
            shared.forward(spectrum, poly, completed);
            return Ok(());
        }
        let mut last = [W::ZERO; MIN_SIZE];
        let input = Input::new(poly, &mut last);
        for (prime, data) in self.parts(spectrum) {
            self.forward_part(prime, data, &self.input_for(prime, input), completed);
        }
        Ok(())
    }

    #[inline(never)]
    fn forward_part(&self, prime: Prime<'_>, data: &mut [u64], input: &Input<'_, W>, completed: bool) {
        with_field!(W, prime, |field| if FOR_SPEED && completed {
            input::forward_completed(field, prime, cast_mut(data), self.len, input);
        } else {
            input::forward(field, prime, cast_mut(data), self.node, self.len, input);
        });
    }

    #[inline(never)]
    fn multiply(&self, out: &mut Spectrum, a: Operand<'_, u64>, b: Option<&Spectrum>, accumulate: bool) {
        if let Some(complex) = self.complex() {
            let a = match a {
                Operand::Own => None,
                Operand::Plain(a) | Operand::Expanded(a) => Some(a),
            };
            return complex.multiply(&mut out[..self.size], [a, b], accumulate);
        }
        if let Some(shared) = self.shared() {
            return shared.multiply(out, (a, b), accumulate);
        }
        for (index, (prime, data)) in self.parts(out).enumerate() {
            Self::multiply_part(
                prime,
                (data, self.len),
                (a, b),
                (index * self.stride, self.node * self.size),
                accumulate,
            );
        }
    }

    /// On `len` terms of one prime. They are at `start` in the operands, and `place` terms into all nodes of their size.
    #[inline(never)]
    fn multiply_part(
        prime: Prime<'_>,
        (data, len): (&mut [u64], usize),
        (a, b): Operands<'_>,
        (start, place): (usize, usize),
        accumulate: bool,
    ) {
        with_field!(W, prime, |field| {
            let a = match a {
                Operand::Own => Operand::Own,
                Operand::Plain(a) => Operand::Plain(cast(&a[start..])),
                Operand::Expanded(a) => Operand::Expanded(cast(&a[2 * start..])),
            };
            let operands = (a, b.map(|b| cast(&b[start..])));
            blocks::multiply(field, prime, &mut cast_mut(data)[..len], operands, place, accumulate);
        });
    }

    pub fn mul(&self, out: &mut Spectrum, a: &Spectrum, b: &Spectrum) {
        self.multiply(out, Operand::Plain(a), Some(b), false);
    }

    pub fn mul_assign(&self, data: &mut Spectrum, factor: &Spectrum) {
        self.multiply(data, Operand::Own, Some(factor), false);
    }

    /// Adds a·b to a product or a sum of products.
    pub fn mul_add(&self, sum: &mut Spectrum, a: &Spectrum, b: &Spectrum) {
        self.multiply(sum, Operand::Plain(a), Some(b), true);
    }

    /// Replaces `pair`, two spectra one after the other, by a 2 × 2 matrix times it. The plan is cyclic.
    pub fn mul_matrix(
        &self,
        pair: &mut Spectrum,
        entries: [&Spectrum; 4],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        if FOR_SPEED {
            self.mul_matrix_in_one_pass(pair, entries);
            return Ok(());
        }
        // That kernel takes more code and stack than a microcontroller has to spare.
        let (first, second) = pair.split_at_mut(self.spectrum_len());
        let old = scratch.nested().copy(first)?;
        self.mul_assign(first, entries[0]);
        self.mul_add(first, entries[1], second);
        self.mul_assign(second, entries[3]);
        self.mul_add(second, entries[2], old);
        Ok(())
    }

    #[inline(never)]
    fn mul_matrix_in_one_pass(&self, pair: &mut Spectrum, entries: [&Spectrum; 4]) {
        if let Some(shared) = self.shared() {
            return shared.mul_matrix(pair, entries);
        }
        let (first, second) = pair.split_at_mut(self.spectrum_len());
        if let Some(complex) = self.complex() {
            return complex.multiply_matrix([first, &mut second[..self.size]], entries);
        }
        for (index, ((prime, first), (_, second))) in self.parts(first).zip(self.parts(second)).enumerate() {
            Self::mul_matrix_part(prime, ([first, second], self.len), entries, (index * self.stride, 0));
        }
    }

    /// As in [`Self::multiply_part`].
    #[inline(never)]
    fn mul_matrix_part(
        prime: Prime<'_>,
        (pair, len): ([&mut [u64]; 2], usize),
        entries: [&Spectrum; 4],
        (start, place): (usize, usize),
    ) {
        with_field!(W, prime, |field| {
            let (pair, entries) =
                (pair.map(|data| &mut cast_mut(data)[..len]), entries.map(|entry| cast(&entry[start..])));
            blocks::multiply_matrix(field, prime, pair, entries, place);
        });
    }

    /// Transforms `poly` into a form that takes twice the memory, and a line, but multiplies faster.
    /// `spare` is a spectrum, and is spoilt.
    pub fn expanded<'s>(
        &self,
        poly: &[W],
        spare: &mut Spectrum,
        scratch: &mut Scratch<'s>,
    ) -> Result<Expanded<'s>> {
        if self.complex().is_some() {
            return self.transform(poly, scratch).map(|spectrum| Expanded(spectrum));
        }
        let out = scratch.take(2 * self.spectrum_len() + 1)?;
        self.forward(spare, poly)?;
        for ((prime, data), out) in self.parts(spare).zip(out.chunks_mut(2 * self.stride)) {
            with_field!(W, prime, |field| blocks::expand(
                field,
                prime,
                cast_mut(out),
                &cast(data)[..self.len]
            ));
        }
        Ok(Expanded(out))
    }

    /// Sets `out` to a·b, or adds that to it. An absent `b` is `out` itself.
    pub fn mul_expanded(&self, out: &mut Spectrum, a: Expanded<'_>, b: Option<&Spectrum>, accumulate: bool) {
        self.multiply(out, Operand::Expanded(a.0), b, accumulate);
    }

    /// From a direct, cyclic plan's product to its spectrum in a plan of twice the size. A `monic` product has
    /// one term more than the size.
    #[inline(never)]
    pub fn double(&self, out: &mut Spectrum, product: &Spectrum, monic: bool) -> Result<()> {
        self.poll()?;
        let prime = self.set.primes().next().ok_or(Error::TooLarge)?;
        match self.shared() {
            Some(shared) => shared.double(prime, out, product, monic),
            None => with_field!(W, prime, |field| {
                doubling::double(field, prime, cast_mut(out), cast(product), monic);
            }),
        }
        Ok(())
    }

    /// From a direct, cyclic plan's product to the spectrum of its upper terms, in a plan of half the size.
    #[inline(never)]
    pub fn high_half<'s>(&self, product: &'s mut Spectrum) -> Result<&'s Spectrum> {
        self.poll()?;
        if let Some(shared) = self.shared() {
            shared.high_half(product);
        } else if let Some((prime, data)) = self.parts(product).next() {
            with_field!(W, prime, |field| doubling::upper_terms(field, prime, cast_mut(data)));
        }
        Ok(&product[product.len() / 2..])
    }

    /// Merges the coefficients of `product` from degree `start` into `out`, and spoils `product`.
    pub fn inverse(&self, out: &mut [W], mode: Mode, product: &mut Spectrum, start: usize) -> Result<()> {
        self.invert_parts(product, false).map(|()| self.merge(out, mode, product, start))
    }

    pub fn inverse_middle(
        &self,
        out: &mut [W],
        mode: Mode,
        product: &mut Spectrum,
        start: usize,
    ) -> Result<()> {
        self.invert_parts(product, true).map(|()| self.merge(out, mode, product, start))
    }

    /// All of a whole or `middle` product but [`Self::merge`]: transforms `poly`, multiplies it by `other`, and transforms
    /// back. It does all that for one prime at a time, or for one row with threads, while the data is in the cache.
    #[inline(never)]
    pub fn convolve(
        &self,
        product: &mut Spectrum,
        poly: &[W],
        mut other: Other<'_, W>,
        middle: bool,
    ) -> Result<()> {
        if self.shared().is_some() || self.complex().is_some() {
            let factor = match other {
                Other::Itself => None,
                Other::Spectrum(spectrum) => Some(spectrum),
                Other::Terms(terms, spare) => self.forward(spare, terms).map(|()| Some(&*spare))?,
            };
            if let Some(shared) = self.shared() {
                return self.poll().map(|()| shared.convolve(product, poly, factor, middle));
            }
            self.forward(product, poly)?;
            self.multiply(product, Operand::Own, factor, false);
            return self.invert_parts(product, middle);
        }
        let [last, other_last] = &mut [[W::ZERO; MIN_SIZE]; 2];
        let input = Input::new(poly, last);
        let other_input =
            Input::new(if let Other::Terms(terms, _) = other { terms } else { &[] }, other_last);
        for (index, (prime, data)) in self.parts(product).enumerate() {
            let factor = match &mut other {
                Other::Itself => None,
                Other::Spectrum(spectrum) => Some(&spectrum[index * self.stride..]),
                Other::Terms(_, spare) => {
                    self.poll()?;
                    self.forward_part(
                        prime,
                        &mut spare[..data.len()],
                        &self.input_for(prime, other_input),
                        false,
                    );
                    Some(&**spare)
                }
            };
            self.poll()?;
            self.forward_part(prime, data, &self.input_for(prime, input), middle && self.len < self.size);
            Self::multiply_part(
                prime,
                (data, self.len),
                (Operand::Own, factor),
                (0, self.node * self.size),
                false,
            );
            self.poll()?;
            self.invert_part(prime, data, middle);
        }
        Ok(())
    }

    #[inline(never)]
    fn invert_parts(&self, product: &mut Spectrum, middle: bool) -> Result<()> {
        self.poll()?;
        match (self.complex(), self.shared()) {
            (Some(complex), _) => complex.inverse(&mut product[..self.size]),
            (_, Some(shared)) => shared.invert(product, middle),
            _ => self.parts(product).for_each(|(prime, data)| self.invert_part(prime, data, middle)),
        }
        Ok(())
    }

    #[inline(never)]
    fn invert_part(&self, prime: Prime<'_>, data: &mut [u64], middle: bool) {
        with_field!(W, prime, |field| truncated::invert(
            field,
            prime,
            cast_mut(data),
            self.node,
            self.len,
            middle
        ));
    }
}
