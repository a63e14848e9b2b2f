//! A ring of coefficients with its tables. Start with [`Ring`] here.
//!
//! Algorithms reach the coefficients through three doors, and never see the modulus: `scalars` for single elements, `rows` for
//! arrays, and `plan` for products by transforms. They state their memory with `footprint`, and ask `room` what fits.

pub(crate) mod field;
pub(crate) mod footprint;
pub(crate) mod layout;
pub(crate) mod limit;
pub(crate) mod options;
pub(crate) mod plan;
pub(crate) mod prime_sets;
pub(crate) mod room;
pub(crate) mod rows;
pub(crate) mod scalars;
pub(crate) mod thresholds;

use core::fmt;
use core::mem::MaybeUninit;

use self::layout::Layout;
use self::limit::Limit;
use self::options::Options;
use self::plan::{Host, Plan, Toolkit};
use self::prime_sets::{Demand, PrimeSet, table_len};
use self::thresholds::Thresholds;
use crate::base::error::{Error, Result};
use crate::base::pool::Workers;
use crate::base::scratch::Scratch;
use crate::base::word::Word;
use crate::base::{FOR_SPEED, SMALLEST};
use crate::kernels::complex::Complex;
use crate::kernels::extension::Extension;
use crate::kernels::ntt::MIN_SIZE;
use crate::kernels::ntt::prime::{Prime, Tables};
use crate::kernels::residues::Kernels;
use crate::modular::Modulus;
use crate::simd::Native;

/// The largest `max_len` of a ring: 2^30, or 2^20 where `usize` has 32 bits.
pub const MAX_LEN: usize = 1 << if usize::BITS == 64 { 30 } else { 20 };

/// No ring provides for a size or a sum past four times `MAX_LEN`.
pub(crate) const LEVELS: usize = MAX_LEN.ilog2() as usize + 3;

/// The start of every object's memory, where the C interface keeps the object itself.
pub(crate) const HEADER_BYTES: usize = 1280;

/// The addresses of the memory that an object occupies.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "capi"), expect(dead_code))]
pub(crate) struct Extent {
    pub start: usize,
    pub bytes: usize,
}

impl Extent {
    /// Claims the first `bytes` of `memory`. Returns the header, and what follows it.
    pub fn claim(memory: &mut [u8], bytes: usize) -> Result<(Self, &mut [u8], Scratch<'_>)> {
        let claimed = memory.get_mut(..bytes).ok_or(Error::Memory)?;
        let start = claimed.as_ptr().addr();
        let (header, tables) = claimed.split_at_mut_checked(HEADER_BYTES).ok_or(Error::Memory)?;
        Ok((Self { start, bytes }, header, Scratch::new(tables, tables.len())?))
    }
}

/// Says where a ring is built, given its memory's header. A copy of a ring would take most of a small processor's stack, so
/// the C interface builds it in that header.
pub(crate) trait Place<'p, 'a, T: 'p>: FnOnce(&'a mut [u8]) -> &'p mut MaybeUninit<T> {}

impl<'p, 'a, T: 'p, F: FnOnce(&'a mut [u8]) -> &'p mut MaybeUninit<T>> Place<'p, 'a, T> for F {}

/// Polynomials and power series modulo one integer, or over one finite field. It is immutable, so threads share it.
///
/// A polynomial is a slice of elements, lowest degree first; high zeros are allowed. An output is written
/// in full: the result, then zeros. Below, `la` is the length of `a` without its high zeros, and so on, and
/// M(n) is the cost of a product of n terms, O(n log n).
///
/// A series of precision 0 always exists: nothing is asked of the input's terms, but no divisor may be zero.
///
/// Besides the errors it names, every operation reports [`Error::TooLarge`], [`Error::Memory`],
/// [`Error::Unreduced`] and [`Error::Length`], in that order, before it writes anything.
// The fields stay in order, since the first ones are read most often, and a microcontroller's code for those is shorter.
#[repr(C)]
pub struct Ring<'a, W: Word> {
    /// For GF(p^k) with k above 1, the kernels that take the place of those for residues.
    extension: Option<Extension<'a, W>>,
    /// The characteristic.
    modulus: Modulus<W>,
    /// The largest word that is an element.
    largest: W,
    pub(crate) max_len: usize,
    pub(crate) host: Host<'a, W>,
    kernels: Kernels,
    pub(crate) limit: Limit,
    prime_sets: [PrimeSet<'a>; 3],
    complex: Option<Complex<'a>>,
    pub(crate) thresholds: Thresholds,
    /// For each k, the bytes of a term of a spectrum that serves a size and a sum of 2^k.
    term_bytes: [u16; LEVELS],
    /// Whether every element but zero is a unit.
    pub(crate) is_field: bool,
    /// See [`Self::cost_log`].
    cost_log: u8,
    pub(crate) extent: Extent,
}

impl<'a, W: Word> Ring<'a, W> {
    /// Builds the tables in `memory`. The caller attaches a pool or a callback afterwards.
    pub(crate) fn build<'p>(
        modulus: W,
        max_len: usize,
        options: &Options<'_>,
        memory: &'a mut [u8],
        place: impl Place<'p, 'a, Self>,
    ) -> Result<&'p mut Self> {
        let (layout, limit) = Layout::new(modulus, max_len, options.scratch_limit)?;
        let native = options.backend.select()?;
        let (extent, header, mut tables) = Extent::claim(memory, layout.bytes())?;
        let ring = Self::without_tables(
            place(header),
            &Kernels::new(modulus.widen(), native),
            limit,
            max_len,
            extent,
        );
        ring.is_field = layout.is_prime;
        if !SMALLEST {
            ring.build_tables(&layout, &mut tables)?;
        }
        Ok(ring)
    }

    /// It is not inlined, so that its copy of the ring is on the stack only while nothing else is.
    #[inline(never)]
    fn without_tables<'p>(
        place: &'p mut MaybeUninit<Self>,
        kernels: &Kernels,
        limit: Limit,
        max_len: usize,
        extent: Extent,
    ) -> &'p mut Self {
        place.write(Self {
            modulus: kernels.modulus(),
            kernels: *kernels,
            extension: None,
            largest: kernels.modulus::<W>().value - W::ONE,
            host: Host::default(),
            limit,
            prime_sets: const { [PrimeSet::EMPTY; 3] },
            complex: None,
            thresholds: Thresholds::of(kernels, None),
            term_bytes: [0; LEVELS],
            max_len,
            is_field: false,
            cost_log: 0,
            extent,
        })
    }

    fn build_tables(&mut self, layout: &Layout, memory: &mut Scratch<'a>) -> Result<()> {
        let modulus = self.characteristic();
        let native = self.native();
        for (set, (source, coverage)) in self.prime_sets.iter_mut().zip(layout.prime_sets(native)) {
            set.fill(source, coverage, modulus, native, memory)?;
        }
        self.complex = layout.complex(native, memory)?;
        self.thresholds =
            Thresholds::of(&self.kernels, layout.typical_primes(modulus, self.complex.is_some()));
        self.term_bytes = core::array::from_fn(|level| layout.term_bytes(1 << level) as u16);
        Ok(())
    }

    /// The same ring with another `host`.
    pub(crate) fn with_host(&self, host: Host<'a, W>) -> Self {
        Self { host, ..*self }
    }

    /// The ring modulo a prime factor of a composite modulus, on the same built-in primes.
    pub(crate) fn modulo_factor(&self, prime: W) -> Self {
        let (modulus, kernels) = (Modulus::new(prime), Kernels::new(prime.widen(), self.kernels.native));
        let mut ring = Self { modulus, kernels, largest: prime - W::ONE, is_field: true, ..*self };
        ring.prime_sets.iter_mut().for_each(|set| set.weigh(prime.widen()));
        ring
    }

    #[inline(always)]
    pub(crate) fn workers(&self) -> Option<&Workers<'a>> {
        self.host.threads().map(|threads| &threads.workers)
    }

    /// The ring for a task of the pool, which may not call the pool again.
    pub(crate) fn inside_task(&self) -> Self {
        self.with_host(self.host.inside_task())
    }

    /// log₂ of about how many products of words a product of two elements is worth. A loop that the host may stop takes shorter
    /// steps where that is high. A build for size does without.
    #[inline(always)]
    pub(crate) fn cost_log(&self) -> u8 {
        if FOR_SPEED { self.cost_log } else { 0 }
    }

    /// Counts `work`, in products of elements, and asks the host whether to stop each time that enough has gathered.
    #[inline(always)]
    pub(crate) fn poll(&self, work: usize, scratch: &mut Scratch<'_>) -> Result<()> {
        self.host.poll(work.saturating_mul(1 << self.cost_log()), scratch)
    }

    /// For products of up to `len` terms, whose coefficients each sum at most `summands` products.
    #[inline]
    pub(crate) fn plan(&self, len: usize, summands: usize) -> Result<Plan<'_, W>> {
        self.wrapping_plan(len, len, summands)
    }

    /// The same where wrapping modulo x^size − 1 does no harm, for any size of at least `least_size` ≤ `len`.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(crate) fn wrapping_plan(
        &self,
        least_size: usize,
        len: usize,
        summands: usize,
    ) -> Result<Plan<'_, W>> {
        let size = least_size.max(MIN_SIZE).next_power_of_two();
        let toolkit = self.toolkit();
        if FOR_SPEED && let Some(extension) = &self.extension {
            return Plan::over_extension(toolkit, extension, Demand { size, summands });
        }
        let plan = Plan::new(toolkit, Demand { size, summands }, len)?;
        Ok(self.complex.as_ref().map_or(plan, |table| plan.or_complex(table, summands)))
    }

    /// For one product modulo x^`size` + 1, where that is a power of two from `MIN_SIZE` up. An extension has none.
    pub(crate) fn negacyclic_plan(&self, size: usize) -> Option<Plan<'_, W>> {
        if self.is_extension() {
            None
        } else {
            Plan::negacyclic(self.toolkit(), self.complex.as_ref(), size).ok()
        }
    }

    #[inline(always)]
    fn toolkit(&self) -> Toolkit<'_, W> {
        Toolkit {
            prime_sets: &self.prime_sets,
            kernels: &self.kernels,
            host: &self.host,
            largest: self.modulus.value - W::ONE,
        }
    }

    /// False for GF(2^k), whose products are all packed instead. No plan may then be asked for. A build for size does not
    /// pack: there it is true, and no plan over a field fits any room.
    #[inline(always)]
    pub(crate) fn has_plans(&self) -> bool {
        !(FOR_SPEED && self.is_extension() && self.characteristic() == 2)
    }

    pub(crate) fn native(&self) -> Option<Native> {
        self.kernels.native
    }

    /// The modulus as a transform prime, if it is an odd prime and the ring has tables.
    fn own_prime(&self) -> Option<Prime<'_>> {
        self.prime_sets[0].primes().next().filter(|_| !SMALLEST && !self.is_extension())
    }

    /// Whether this many schoolbook multiplications beat three transforms of `len` terms.
    #[inline]
    pub(crate) fn prefers_schoolbook(&self, rows: usize, columns: usize, len: usize) -> bool {
        self.is_schoolbook_cheaper(rows as u64 * columns as u64, len)
    }

    #[inline]
    pub(crate) fn is_schoolbook_cheaper(&self, products: u64, len: usize) -> bool {
        len <= MIN_SIZE / 2 || products <= self.thresholds.schoolbook as u64 * len as u64
    }

    /// Changes the thresholds, for `make tune`.
    #[cfg(zpx_tune)]
    pub fn adjust(&mut self, change: impl FnOnce(&mut Thresholds)) {
        change(&mut self.thresholds);
    }
}

impl<'a> Ring<'a, u64> {
    /// A ring for one product modulo a prime that is known to have the roots, with tables in `memory` for transforms up to
    /// `max_size`, which may be 0.
    pub(crate) fn modulo_transform_prime<'p>(
        place: &'p mut MaybeUninit<Self>,
        prime: u64,
        max_size: usize,
        native: Option<Native>,
        memory: &mut Scratch<'a>,
    ) -> Result<&'p mut Self> {
        let nowhere = Extent { start: 0, bytes: 0 };
        let ring = Self::without_tables(
            place,
            &Kernels::new(prime, native),
            Limit::none(max_size),
            MAX_LEN,
            nowhere,
        );
        if max_size > 0 {
            ring.build_tables(
                &Layout::for_demand(prime, true, Demand { size: max_size, summands: max_size }),
                memory,
            )?;
        }
        Ok(ring)
    }

    /// The bytes of those tables.
    pub(crate) fn transform_prime_bytes(max_size: usize) -> usize {
        if max_size == 0 { 0 } else { Tables::bytes(table_len(max_size, size_of::<u64>())) }
    }
}

impl<W: Word> fmt::Debug for Ring<'_, W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Ring")
            .field("modulus", &self.modulus())
            .field("degree", &self.extension_degree())
            .field("max_len", &self.max_len)
            .field("backend", &self.backend())
            .finish()
    }
}
