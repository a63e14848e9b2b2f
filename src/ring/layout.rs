//! Which tables a ring will hold, and their size, before any is built.

use super::footprint::longest;
use super::limit::{Limit, Weight};
use super::prime_sets::{Coverage, Demand, Source, coverages};
use super::{HEADER_BYTES, MAX_LEN};
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::{LINE, Scratch};
use crate::base::word::Word;
use crate::kernels::complex::{self, Complex};
use crate::kernels::ntt::MIN_SIZE;
use crate::modular::primes::is_prime;
use crate::simd::Native;

/// The transform that picks a ring's thresholds: one of about the length where they lie.
const TYPICAL: Demand = Demand { size: 1024, summands: 512 };

/// A complex transform earns its table while it is exact for an operand of this fraction of its size.
const COMPLEX_SHARE: usize = 8;
/// Two primes in more lanes than this are as fast.
const COMPLEX_LANES: usize = 8;

/// The longest transform of a ring with no limit. No algorithm goes past twice the longest array, or sums more than two cyclic
/// products of that size.
pub(super) fn full_size(max_len: usize) -> usize {
    2 * max_len.max(MIN_SIZE).next_power_of_two()
}

/// What a ring will hold, before it is built.
pub(crate) struct Layout {
    pub(super) is_prime: bool,
    demand: Demand,
    coverages: [Coverage; 3],
    /// The longest complex transform that is of use, or 0.
    complex_size: usize,
}

impl Layout {
    #[cfg_attr(zpx_smallest, inline(always))]
    pub fn new<W: Word>(modulus: W, max_len: usize, scratch_limit: usize) -> Result<(Self, Limit)> {
        ensure(max_len <= MAX_LEN, Error::TooLarge)?;
        ensure(modulus > W::ONE, Error::Modulus)?;
        let is_prime = is_prime(modulus.widen());
        let up_to = |size: usize| Self::for_demand(modulus, is_prime, Demand { size, summands: 2 * size });
        let limit = Limit::new(scratch_limit, full_size(max_len), |size| {
            let layout = up_to(size);
            Weight { ring_bytes: layout.bytes(), term_bytes: layout.term_bytes(size) }
        });
        Ok((up_to(limit.max_size), limit))
    }

    /// A demand of size 0 needs no tables.
    #[cfg_attr(zpx_smallest, inline(always))]
    pub(super) fn for_demand<W: Word>(modulus: W, is_prime: bool, demand: Demand) -> Self {
        let coverages = if demand.size == 0 {
            [Coverage::NONE; 3]
        } else {
            coverages::<W>(modulus.widen(), is_prime, demand)
        };
        let is_of_use = |size: usize| {
            coverages[1].count() > 1
                && complex::max_summands(modulus.widen() - 1, size) > size / COMPLEX_SHARE
        };
        Self {
            is_prime,
            demand,
            coverages,
            complex_size: longest(demand.size.min(complex::LARGEST_SIZE), is_of_use),
        }
    }

    /// The same without the complex transform.
    pub(super) fn by_primes(self) -> Self {
        Self { complex_size: 0, ..self }
    }

    /// Of a spectrum that serves a size and a sum of `reach`, or as near to that as the tables go.
    pub(super) fn term_bytes(&self, reach: usize) -> usize {
        let demand = Demand { size: reach.min(self.demand.size), summands: reach.min(self.demand.summands) };
        let bytes = |coverage: &Coverage| Some(coverage.primes_for(demand)? * coverage.lane_bytes());
        self.coverages.iter().find_map(bytes).unwrap_or(0)
    }

    #[cfg_attr(zpx_smallest, inline(always))]
    pub fn bytes(&self) -> usize {
        let [own, bits_30, bits_50] = self.coverages.map(|coverage| coverage.bytes());
        let complex = Complex::bytes(self.complex_size);
        // A spare 50-bit prime is for lanes that do not take the complex transform.
        let rest = if self.coverages[1].primes_for(self.demand).is_some() {
            bits_50.max(complex)
        } else {
            bits_50 + complex
        };
        HEADER_BYTES + LINE + own + bits_30 + rest
    }

    /// The sets that these lanes use.
    pub(super) fn prime_sets(&self, native: Option<Native>) -> [(Source, Coverage); 3] {
        let [own, bits_30, mut bits_50] = self.coverages;
        if bits_30.primes_for(self.demand).is_some() && !native.is_some_and(Native::has_limbs) {
            // Its room is there for the 50-bit prime that only 52-bit products prefer.
            bits_50 = Coverage::NONE;
        }
        [(Source::Own, own), (Source::Bits30, bits_30), (Source::Bits50, bits_50)]
    }

    /// Builds the complex transform's table, if these lanes gain by it.
    pub(super) fn complex<'a>(
        &self,
        native: Option<Native>,
        memory: &mut Scratch<'a>,
    ) -> Result<Option<Complex<'a>>> {
        let gains = |native: &Native| {
            self.complex_size > 0 && native.transform_lanes(size_of::<u32>()) <= COMPLEX_LANES
        };
        native.filter(gains).map(|native| Complex::new(native, self.complex_size, memory)).transpose()
    }

    /// How many primes a typical transform takes. The complex one costs about as much as one.
    pub(super) fn typical_primes(&self, modulus: u64, has_complex: bool) -> Option<usize> {
        let typical = Demand { size: self.demand.size.min(TYPICAL.size), ..TYPICAL };
        if has_complex && typical.summands <= complex::max_summands(modulus - 1, typical.size) {
            return Some(1);
        }
        self.coverages.iter().find_map(|coverage| coverage.primes_for(typical))
    }
}
