//! The primes that a ring transforms with: its own modulus where it can, else built-in ones.

use crate::base::error::Result;
use crate::base::scratch::Scratch;
use crate::kernels::MAX_PRIMES;
use crate::kernels::ntt::prime::{BLOCK_BYTES, MIN_TABLE_LEN, Prime, Tables, block_len, has_50_bit_primes};
use crate::modular::{Modulus, long_quotient};
use crate::simd::{MAY_HAVE_LIMBS, Native};

/// The largest primes below 2^30 that are 1 modulo 2^23.
const PRIMES_30: [u64; 3] = [119 << 23 | 1, 107 << 23 | 1, 105 << 23 | 1];
/// The largest primes below 2^50 that are 1 modulo 2^32.
const PRIMES_50: [u64; MAX_PRIMES] =
    [0x3fff3 << 32 | 1, 0x3ffed << 32 | 1, 0x3ffeb << 32 | 1, 0x3ffc1 << 32 | 1];

/// A 50-bit prime that holds only shorter sums than this would serve only lengths that schoolbook takes anyway.
const WORTHWHILE_SUMMANDS: usize = 128;

/// The longest transform, and the most products summed into one coefficient, that a ring provides for.
#[derive(Clone, Copy)]
pub(crate) struct Demand {
    pub size: usize,
    pub summands: usize,
}

/// The twiddles of transforms up to `size`.
pub(super) fn table_len(size: usize, lane_bytes: usize) -> usize {
    (size / block_len(lane_bytes) / 2).max(MIN_TABLE_LEN)
}

/// What a set's first primes can do, known before any table is built.
#[derive(Clone, Copy)]
pub(crate) struct Coverage {
    // These three are narrow, so that a ring fits its header.
    lane_bytes: u8,
    count: u8,
    table_len: u32,
    /// The first i + 1 primes determine a sum of this many products.
    pub max_summands: [usize; MAX_PRIMES],
}

impl Coverage {
    /// Of no primes.
    pub const NONE: Self = Self { lane_bytes: 0, count: 0, table_len: 0, max_summands: [0; MAX_PRIMES] };

    fn new(primes: &[u64], max_summands: [usize; MAX_PRIMES], demand: Demand) -> Self {
        let lane_bytes = if primes[0] >> 32 == 0 { 4 } else { 8 };
        let roots =
            primes.iter().map(|prime| 1u64 << ((prime - 1).trailing_zeros() - 1)).fold(u64::MAX, u64::min);
        let wanted = table_len(demand.size, lane_bytes);
        let count = primes
            .len()
            .min(1 + max_summands.iter().take_while(|&&summands| summands < demand.summands).count());
        Self {
            lane_bytes: lane_bytes as u8,
            table_len: roots.min(wanted as u64) as u32,
            count: count as u8,
            max_summands,
        }
    }

    #[inline(always)]
    pub fn lane_bytes(&self) -> usize {
        self.lane_bytes.into()
    }

    /// The primes in use, which may be none.
    #[inline(always)]
    pub fn count(&self) -> usize {
        self.count.into()
    }

    /// A sum of t products of values up to `largest` is at most t·largest², which must be below the primes' product.
    fn built_in(primes: &[u64], largest: u64, demand: Demand) -> Self {
        let product = |primes: &[u64]| primes.iter().map(|&prime| u128::from(prime)).product::<u128>();
        let mut max_summands = [0; MAX_PRIMES];
        for count in 1..=primes.len() {
            // Each rounding down, and the saturation, can only lower the bound.
            let (first, rest) = primes[..count].split_at(count.min(2));
            let summands = long_quotient(
                long_quotient(product(first) - 1, largest).saturating_mul(product(rest)),
                largest,
            );
            max_summands[count - 1] = usize::try_from(summands).unwrap_or(usize::MAX);
        }
        Self::new(primes, max_summands, demand)
    }

    /// The fewest primes that serve, if any number does.
    #[inline]
    pub fn primes_for(&self, demand: Demand) -> Option<usize> {
        if demand.size * self.lane_bytes() / (2 * BLOCK_BYTES) > self.table_len as usize {
            return None;
        }
        self.max_summands[..self.count()]
            .iter()
            .position(|&summands| summands >= demand.summands)
            .map(|index| index + 1)
    }

    pub fn bytes(&self) -> usize {
        self.count() * Tables::bytes(self.table_len as usize)
    }
}

/// A ring's sets in order of preference: the modulus itself, the 30-bit primes, the 50-bit primes.
pub(crate) fn coverages<W>(modulus: u64, is_prime: bool, demand: Demand) -> [Coverage; 3] {
    let mut prime_sets = [Coverage::NONE; 3];
    let unmet = |prime_sets: &[Coverage]| prime_sets.iter().all(|set| set.primes_for(demand).is_none());
    if is_prime && modulus > 2 {
        prime_sets[0] = Coverage::new(&[modulus], [usize::MAX; MAX_PRIMES], demand);
    }
    if unmet(&prime_sets) && modulus >> 32 == 0 {
        prime_sets[1] = Coverage::built_in(&PRIMES_30, modulus - 1, demand);
    }
    if has_50_bit_primes::<W>() && unmet(&prime_sets) {
        prime_sets[2] = coverage_50(modulus - 1, demand);
    } else if MAY_HAVE_LIMBS && prime_sets[1].count >= 2 {
        let bits_50 = coverage_50(modulus - 1, demand);
        prime_sets[2] =
            Coverage { count: u8::from(bits_50.max_summands[0] >= WORTHWHILE_SUMMANDS), ..bits_50 };
    }
    prime_sets
}

/// The first set that serves `demand`, and how many of its primes. With 52-bit products, one 50-bit prime
/// replaces two of 30 bits: it is faster, and its spectra take the same memory.
#[inline]
pub(crate) fn cheapest<'f, 'a>(
    prime_sets: &'f [PrimeSet<'a>],
    demand: Demand,
    native: Option<Native>,
) -> Option<(&'f PrimeSet<'a>, usize)> {
    let mut serving = prime_sets.iter().filter_map(|set| Some((set, set.coverage.primes_for(demand)?)));
    match serving.next()? {
        first @ (_, 2) if native.is_some_and(Native::has_limbs) => {
            serving.find(|&(_, count)| count == 1).or(Some(first))
        }
        first => Some(first),
    }
}

pub(crate) fn coverage_50(largest: u64, demand: Demand) -> Coverage {
    Coverage::built_in(&PRIMES_50, largest, demand)
}

/// Which primes a set has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Source {
    Own,
    Bits30,
    Bits50,
}

#[derive(Clone, Copy)]
pub(crate) struct PrimeSet<'a> {
    pub source: Source,
    pub coverage: Coverage,
    primes: [Option<Tables<'a>>; MAX_PRIMES],
    /// Entry i is the product of the first i primes, modulo the ring's modulus.
    pub weights: [u64; MAX_PRIMES],
}

impl<'a> PrimeSet<'a> {
    pub const EMPTY: Self = Self {
        source: Source::Own,
        coverage: Coverage::NONE,
        primes: [None; MAX_PRIMES],
        weights: [0; MAX_PRIMES],
    };

    /// Builds the tables of an empty set.
    pub fn fill(
        &mut self,
        source: Source,
        coverage: Coverage,
        modulus: u64,
        native: Option<Native>,
        memory: &mut Scratch<'a>,
    ) -> Result<()> {
        self.source = source;
        self.coverage = coverage;
        let values: &[u64] = match self.source {
            Source::Own => &[modulus],
            Source::Bits30 => &PRIMES_30,
            Source::Bits50 => &PRIMES_50,
        };
        for index in 0..self.coverage.count() {
            self.primes[index] =
                Some(Tables::new(&values[..=index], self.coverage.table_len as usize, native, memory)?);
        }
        self.weigh(modulus);
        Ok(())
    }

    /// Sets the weights for a modulus.
    pub fn weigh(&mut self, modulus: u64) {
        let count = self.coverage.count().saturating_sub(1);
        self.weights[0] = 1;
        for (index, prime) in self.primes[..count].iter().map_while(Option::as_ref).enumerate() {
            self.weights[index + 1] = Modulus::new(modulus).mul(self.weights[index], prime.constants.modulus);
        }
    }

    #[inline]
    pub fn primes(&self) -> impl Iterator<Item = Prime<'_>> {
        self.primes.iter().map_while(Option::as_ref)
    }
}
