//! Products of big integers: convolve the limbs modulo three or four primes, recombine, and carry.

use core::fmt;

use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::{LINE, Scratch};
use crate::kernels::MAX_PRIMES;
use crate::kernels::ntt::MIN_SIZE;
use crate::kernels::ntt::columns::ROWS;
use crate::kernels::residues::Kernels;
use crate::ring::backend::Backend;
use crate::ring::footprint::Footprint;
use crate::ring::plan::{Other, Parts, Plan, Threads};
use crate::ring::prime_sets::{Coverage, Demand, PrimeSet, Source, wide_coverage};
use crate::ring::tuned::{INTEGER_PORTABLE, INTEGER_VECTOR};
use crate::ring::{Extent, HEADER_BYTES, MAX_LEN};

/// The tables for products of integers. An integer is a slice of limbs, least significant first.
pub struct IntRing<'a> {
    set: [PrimeSet<'a>; 1],
    pub(crate) kernels: Kernels,
    pub(crate) threads: Option<Threads<'a, u64>>,
    pub(crate) max_len: usize,
    schoolbook: usize,
    #[cfg_attr(not(feature = "capi"), expect(dead_code))]
    pub(crate) extent: Extent,
}

/// A block of the longer operand is this many times the shorter.
pub(crate) const BLOCK: usize = 8;

/// For the length of the product, or of a block.
const MUL: Footprint = Footprint::spectra(2);

fn demand(len: usize) -> Demand {
    let size = len.max(MIN_SIZE).next_power_of_two();
    Demand { size, terms: size / 2 }
}

fn coverage(max_len: usize) -> Result<Coverage> {
    ensure(max_len <= MAX_LEN, Error::TooLarge)?;
    Ok(wide_coverage(u64::MAX, demand(max_len)))
}

pub(crate) fn ring_bytes(max_len: usize) -> Result<usize> {
    Ok(HEADER_BYTES + LINE + coverage(max_len)?.bytes())
}

impl<'a> IntRing<'a> {
    pub(crate) fn build(max_len: usize, backend: Backend, memory: &'a mut [u8]) -> Result<Self> {
        let (mut set, native) = (PrimeSet::empty(Source::Wide, coverage(max_len)?), backend.select()?);
        let (extent, mut tables) = Extent::claim(memory, ring_bytes(max_len)?)?;
        // Limbs are never reduced, so the modulus is only a placeholder.
        set.fill(u64::MAX, native, &mut tables)?;
        let schoolbook = if native.is_some() { INTEGER_VECTOR } else { INTEGER_PORTABLE };
        Ok(Self {
            set: [set],
            kernels: Kernels::new(u64::MAX, native),
            threads: None,
            max_len,
            schoolbook,
            extent,
        })
    }

    /// Changes the threshold, for `make tune`.
    #[cfg(zpx_tune)]
    pub fn set_schoolbook(&mut self, threshold: usize) {
        self.schoolbook = threshold;
    }

    pub(crate) fn mul_bytes(&self, len: usize) -> usize {
        let primes = |size| self.set[0].coverage.primes_for(demand(size)).unwrap_or(MAX_PRIMES);
        MUL.bytes::<u64>(len.min(self.max_len), |size| primes(size) * size_of::<u64>())
    }

    /// Writes a·b to `out`, which is zero and has room for it.
    pub(crate) fn multiply(
        &self,
        out: &mut [u64],
        a: &[u64],
        b: &[u64],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        let total = long.len() + short.len();
        if long.len() as u64 * short.len() as u64 <= self.schoolbook as u64 * total as u64 {
            self.kernels.vectorised(
                #[inline(always)]
                || add_schoolbook(out, long, short),
            );
            return Ok(());
        }
        // A much longer operand goes block by block against one transform of the short one.
        let len = (BLOCK * short.len()).next_power_of_two().min(total - 1);
        let plan = Plan::new(
            &self.set,
            (&self.kernels, self.threads.as_ref()),
            u64::MAX,
            Demand { terms: short.len(), ..demand(len) },
            len,
        )?;
        let factor = if core::ptr::eq(a, b) { None } else { Some(plan.transform(short, scratch)?) };
        let (product, step) = (plan.spectrum(scratch)?, len + 1 - short.len());
        for (index, block) in long.chunks(step).enumerate() {
            plan.convolve(product, block, factor.as_deref().map_or(Other::Itself, Other::Spectrum), false);
            let (out, len, mut owed) =
                (&mut out[index * step..], block.len() + short.len() - 1, [(0, [0; 2]); ROWS]);
            let add_piece = |out: &mut [u64], parts: Parts<'_>, _| {
                let mut carrier = self.carrier();
                plan.digits(parts, 0, out.len(), |run, digits| {
                    self.kernels.vectorised(
                        #[inline(always)]
                        || carrier.add(&mut out[run], digits),
                    );
                });
                carrier.pending
            };
            let mut count = 0;
            plan.read(&mut out[..len], product, 0, add_piece, |end, pending| {
                (owed[count], count) = ((end, pending), count + 1);
            });
            owed[..count].iter().for_each(|&(end, pending)| add_pending(&mut out[end..], pending));
        }
        Ok(())
    }

    fn carrier(&self) -> Carrier {
        let mut weights = [[1, 0, 0]; MAX_PRIMES];
        for (index, prime) in self.set[0].primes().take(MAX_PRIMES - 1).enumerate() {
            let mut carry = 0;
            weights[index + 1] = weights[index].map(|limb| {
                let product = u128::from(limb) * u128::from(prime.constants.modulus) + carry;
                carry = product >> 64;
                product as u64
            });
        }
        Carrier { weights, pending: [0; 2] }
    }
}

#[inline(always)]
fn add_schoolbook(out: &mut [u64], long: &[u64], short: &[u64]) {
    for (offset, &factor) in short.iter().enumerate() {
        let mut carry = 0;
        for (limb, &term) in out[offset..].iter_mut().zip(long) {
            let sum = u128::from(term) * u128::from(factor) + u128::from(*limb) + u128::from(carry);
            (*limb, carry) = (sum as u64, (sum >> 64) as u64);
        }
        out[offset + long.len()] = carry;
    }
}

/// Adds what a [`Carrier`] still owed. The sum fits.
fn add_pending(out: &mut [u64], [mut next, mut later]: [u128; 2]) {
    for limb in out {
        if next | later == 0 {
            break;
        }
        let sum = next + u128::from(*limb);
        (*limb, next, later) = (sum as u64, later + (sum >> 64), 0);
    }
}

/// Turns mixed-radix digits into limbs.
struct Carrier {
    /// The products of the first primes, in limbs.
    weights: [[u64; 3]; MAX_PRIMES],
    /// What is owed to the next two limbs. Digits are below 2^50, so these stay below 2^117.
    pending: [u128; 2],
}

impl Carrier {
    #[inline(always)]
    fn add(&mut self, out: &mut [u64], digits: &[&[u64]]) {
        let ([_, second, third, fourth], [mut next, mut later]) = (self.weights, self.pending);
        let times = |digit: u64, limb: u64| u128::from(digit) * u128::from(limb);
        let len = out.len();
        let (low, middle, high, top) =
            (&digits[0][..len], &digits[1][..len], &digits[2][..len], digits.get(3));
        for (index, limb) in out.iter_mut().enumerate() {
            let mut sum = u128::from(*limb)
                + u128::from(low[index])
                + times(middle[index], second[0])
                + times(high[index], third[0]);
            let mut above = times(high[index], third[1]);
            if let Some(top) = top {
                sum += times(top[index], fourth[0]);
                above += times(top[index], fourth[1]) + later;
                later = times(top[index], fourth[2]);
            }
            sum += next;
            (*limb, next) = (sum as u64, above + (sum >> 64));
        }
        self.pending = [next, later];
    }
}

impl fmt::Debug for IntRing<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("IntRing")
            .field("max_len", &self.max_len)
            .field("backend", &self.backend())
            .finish()
    }
}
