//! Products of big integers: convolve the limbs modulo three or four primes, recombine, and carry, as
//! Pollard (1971) did. Start with [`IntRing::multiply`].

use core::fmt;

use crate::base::SMALLEST;
use crate::base::audit::Taken;
use crate::base::error::{Error, Result, ensure};
use crate::base::scratch::{LINE, Scratch};
use crate::kernels::MAX_PRIMES;
use crate::kernels::ntt::MIN_SIZE;
use crate::kernels::ntt::columns::ROWS;
use crate::kernels::residues::Kernels;
use crate::ring::footprint::{Size, longest};
use crate::ring::limit::{Limit, Weight};
use crate::ring::options::Options;
use crate::ring::plan::{Host, Lone, Other, Parts, Plan, Spectrum, Toolkit, Wanted};
use crate::ring::prime_sets::{Coverage, Demand, PrimeSet, Source, coverage_50};
use crate::ring::thresholds::{INTEGER_SCHOOLBOOK, Pace};
use crate::ring::{Extent, HEADER_BYTES, MAX_LEN, Place};

/// The tables for products of integers. An integer is a slice of limbs, least significant first.
pub struct IntRing<'a> {
    set: [PrimeSet<'a>; 1],
    pub(crate) kernels: Kernels,
    pub(crate) host: Host<'a, u64>,
    pub(crate) limit: Limit,
    pub(crate) max_len: usize,
    schoolbook: usize,
    #[cfg_attr(not(feature = "capi"), expect(dead_code))]
    pub(crate) extent: Extent,
}

/// A block of the longer operand is this many times the shorter.
const BLOCK_RATIO: usize = 8;
/// A product that is at most this many blocks long goes by one transform.
const FEW_BLOCKS: usize = 2;

/// One schoolbook pass has at most this many limbs of either operand, so that a call can stop between passes.
const SCHOOLBOOK_PIECE: usize = 512;

/// Recombining and carrying a limb of a product is worth this many products of limbs.
const CARRY_COST: u64 = 4;

/// The limbs of a block's product.
fn block_len(short: usize) -> usize {
    short.saturating_mul(BLOCK_RATIO).min(MAX_LEN).next_power_of_two()
}

fn demand(len: usize) -> Demand {
    let size = len.max(MIN_SIZE).next_power_of_two();
    Demand { size, summands: size / 2 }
}

/// The tables for transforms of up to `size` limbs, which is 0 for none.
fn coverage(size: usize) -> Coverage {
    if size == 0 { Coverage::NONE } else { coverage_50(u64::MAX, demand(size)) }
}

/// The bytes of a term of a spectrum of this size.
fn term_bytes(coverage: &Coverage, size: usize) -> usize {
    coverage.primes_for(demand(size)).unwrap_or(MAX_PRIMES) * size_of::<u64>()
}

fn bytes_up_to(size: usize) -> usize {
    HEADER_BYTES + LINE + coverage(size).bytes()
}

fn limit(max_len: usize, scratch_limit: usize) -> Result<Limit> {
    ensure(max_len <= MAX_LEN, Error::TooLarge)?;
    let weigh =
        |size| Weight { ring_bytes: bytes_up_to(size), term_bytes: term_bytes(&coverage(size), size) };
    Ok(Limit::new(scratch_limit, demand(max_len).size, weigh))
}

pub(crate) fn int_ring_bytes(max_len: usize, scratch_limit: usize) -> Result<usize> {
    limit(max_len, scratch_limit).map(|limit| bytes_up_to(limit.max_size))
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Schoolbook,
    /// A sum of products, each with this many limbs of the short operand.
    Pieces {
        len: usize,
    },
    /// The same with the long operand: the short one is too long for blocks, but one transform of twice their size fits.
    Runs {
        len: usize,
    },
    Transform,
    /// Blocks of the long operand, whose products have this many limbs, against one transform of the short one.
    Blocks {
        len: usize,
    },
}

impl<'a> IntRing<'a> {
    /// Builds the tables in `memory`. The caller attaches a pool or a callback afterwards.
    pub(crate) fn build<'p>(
        max_len: usize,
        options: &Options<'_>,
        memory: &'a mut [u8],
        place: impl Place<'p, 'a, Self>,
    ) -> Result<&'p mut Self> {
        let limit = limit(max_len, options.scratch_limit)?;
        let native = options.backend.select()?;
        let (extent, header, mut tables) = Extent::claim(memory, bytes_up_to(limit.max_size))?;
        // Limbs are never reduced, so the modulus is only a placeholder.
        let kernels = Kernels::new(u64::MAX, native);
        let schoolbook = INTEGER_SCHOOLBOOK[usize::from(native.is_some())];
        let ring = place(header).write(Self {
            set: [PrimeSet::EMPTY],
            kernels,
            host: Host::default(),
            limit,
            max_len,
            schoolbook,
            extent,
        });
        if !SMALLEST {
            ring.set[0].fill(Source::Bits50, coverage(limit.max_size), u64::MAX, native, &mut tables)?;
        }
        Ok(ring)
    }

    /// The same ring with another `host`.
    pub(crate) fn with_host(&self, host: Host<'a, u64>) -> Self {
        Self { host, ..*self }
    }

    /// Changes the threshold, for `make tune`.
    #[cfg(zpx_tune)]
    pub fn set_schoolbook(&mut self, threshold: usize) {
        self.schoolbook = threshold;
    }

    /// The scratch of a product. That of the longest single transform also holds the two spectra of a block.
    pub(crate) fn mul_size(&self, a_len: usize, b_len: usize) -> Size {
        let short = a_len.min(b_len);
        Size::optional(
            self.lone_bytes((a_len + b_len).min(FEW_BLOCKS * block_len(short)).min(self.max_len), short),
        )
    }

    /// Of a product of `len` limbs by one transform.
    fn lone_bytes(&self, len: usize, short: usize) -> usize {
        let lone = Lone { least_size: len, end: len, short };
        lone.bytes(term_bytes(&self.set[0].coverage, lone.size()), self.host.threads().is_none())
    }

    /// The longest transform of which a product's two spectra fit `bytes`.
    fn longest_transform(&self, bytes: usize) -> usize {
        let fits = |size: usize| size.saturating_mul(2 * term_bytes(&self.set[0].coverage, size)) <= bytes;
        longest(self.limit.max_size, fits)
    }

    /// About how many products of limbs [`Self::multiply`] is worth, in a scratch of `bytes`.
    pub(crate) fn mul_cost(&self, a_len: usize, b_len: usize, bytes: usize) -> u64 {
        let (long, short) = (a_len.max(b_len), a_len.min(b_len));
        let by_transforms = |len: usize| {
            let terms = long.div_ceil(len + 1 - short) * len;
            let primes = term_bytes(&self.set[0].coverage, len) / size_of::<u64>();
            let transforms = Pace::of(self.kernels.native).transform_cost(terms, len.next_power_of_two());
            primes as u64 * transforms + CARRY_COST * terms as u64
        };
        match self.choose(long, short, bytes) {
            Route::Schoolbook => 3 * long as u64 * short as u64 / 2,
            Route::Pieces { len } => {
                self.mul_cost(long, len, bytes).saturating_mul(short.div_ceil(len) as u64)
            }
            Route::Runs { len } => self.mul_cost(len, short, bytes).saturating_mul(long.div_ceil(len) as u64),
            Route::Transform => by_transforms(long + short - 1),
            Route::Blocks { len } => by_transforms(len),
        }
    }

    /// For a scratch of `bytes`.
    fn choose(&self, long: usize, short: usize, bytes: usize) -> Route {
        // Blocks of a much longer operand take two transforms each, where a balanced product takes three.
        let is_schoolbook = |long: usize, short: usize| {
            let (long, short) = (long as u64, short as u64);
            SMALLEST || 3 * long * short <= 2 * self.schoolbook as u64 * (long + 2 * short)
        };
        let by_schoolbook = if short > SCHOOLBOOK_PIECE {
            Route::Pieces { len: SCHOOLBOOK_PIECE }
        } else {
            Route::Schoolbook
        };
        if is_schoolbook(long, short) {
            return by_schoolbook;
        }
        let (total, block) = (long + short - 1, block_len(short));
        let fits =
            |len: usize, short: usize| len <= self.limit.max_size && self.lone_bytes(len, short) <= bytes;
        if total <= FEW_BLOCKS * block && fits(total, short) {
            return Route::Transform;
        }
        let longest = self.longest_transform(bytes);
        if block > longest && is_schoolbook(longest / 2, longest / 2) {
            by_schoolbook
        } else if short <= longest / 2 {
            Route::Blocks { len: block.min(longest) }
        } else if !fits(2 * longest, longest) {
            Route::Pieces { len: longest / 2 }
        } else if short > longest {
            Route::Pieces { len: longest }
        } else {
            Route::Runs { len: 2 * longest + 1 - short }
        }
    }

    /// Adds a·b to `out`, which has room for the sum. Neither is empty. It needs no scratch, and is faster with more.
    pub(crate) fn multiply(
        &self,
        out: &mut [u64],
        a: &[u64],
        b: &[u64],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        match self.choose(long.len(), short.len(), scratch.bytes_left()).taken() {
            Route::Schoolbook => {
                for (piece, start) in long.chunks(SCHOOLBOOK_PIECE).zip((0..).step_by(SCHOOLBOOK_PIECE)) {
                    self.kernels.vectorised(
                        #[inline(always)]
                        || add_schoolbook(&mut out[start..], piece, short),
                    );
                    self.host.poll(piece.len() * short.len(), scratch)?;
                }
                Ok(())
            }
            Route::Pieces { len } => self.by_pieces(out, long, short, len, scratch),
            Route::Runs { len } => self.by_pieces(out, short, long, len, scratch),
            Route::Transform => self.by_transform(out, long, short, &mut scratch.nested()),
            Route::Blocks { len } => self.by_blocks(out, long, short, len, &mut scratch.nested()),
        }
    }

    /// With pieces of `len` limbs of the operand that is `cut`.
    fn by_pieces(
        &self,
        out: &mut [u64],
        whole: &[u64],
        cut: &[u64],
        len: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let mut pieces = cut.chunks(len).zip((0..).step_by(len));
        pieces.try_for_each(|(piece, start)| self.multiply(&mut out[start..], whole, piece, scratch))
    }

    /// For products of up to `len` limbs, by an operand of `short` limbs.
    fn plan(&self, len: usize, short: usize) -> Result<Plan<'_, u64>> {
        let toolkit =
            Toolkit { prime_sets: &self.set, kernels: &self.kernels, host: &self.host, largest: u64::MAX };
        Plan::new(toolkit, Demand { summands: short, ..demand(len) }, len)
    }

    #[inline(never)]
    fn by_transform(
        &self,
        out: &mut [u64],
        long: &[u64],
        short: &[u64],
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let len = long.len() + short.len() - 1;
        let plan = self.plan(len, short.len())?.lone(len);
        let product = plan.spectrum(scratch)?;
        let other = if core::ptr::eq(long, short) { Other::Itself } else { plan.terms(short, scratch)? };
        plan.convolve(Wanted::Whole, product, long, other)?;
        self.add_carried(out, &plan, product, len);
        self.host.poll(plan.work(), scratch)
    }

    #[inline(never)]
    fn by_blocks(
        &self,
        out: &mut [u64],
        long: &[u64],
        short: &[u64],
        len: usize,
        scratch: &mut Scratch<'_>,
    ) -> Result<()> {
        let plan = self.plan(len, short.len())?;
        let (factor, product) = plan.spectrum_pair(scratch)?;
        plan.forward(factor, short)?;
        let step = len + 1 - short.len();
        for (index, block) in long.chunks(step).enumerate() {
            plan.convolve(Wanted::Whole, product, block, Other::Spectrum(factor))?;
            self.add_carried(&mut out[index * step..], &plan, product, block.len() + short.len() - 1);
            self.host.poll(plan.work(), scratch)?;
        }
        Ok(())
    }

    /// Adds the first `len` coefficients of a `product` that is transformed back, each at its own limb.
    #[inline(never)]
    fn add_carried(&self, out: &mut [u64], plan: &Plan<'_, u64>, product: &mut Spectrum, len: usize) {
        let add_piece = |out: &mut [u64], parts: Parts<'_>| {
            let mut carrier = self.carrier();
            plan.digits(parts, 0, out.len(), |run, digits| {
                self.kernels.vectorised(
                    #[inline(always)]
                    || carrier.add(&mut out[run], digits),
                );
            });
            carrier.pending
        };
        let mut owed = [(0, [0; 2]); ROWS];
        let mut count = 0;
        plan.read(&mut out[..len], product, add_piece, |end, pending| {
            owed[count] = (end, pending);
            count += 1;
        });
        owed[..count].iter().for_each(|&(end, pending)| add_pending(&mut out[end..], pending));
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
        add_pending(&mut out[offset + long.len()..], [carry.into(), 0]);
    }
}

/// Adds what is owed to the first two limbs. The sum fits.
#[inline(always)]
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
        let low = &digits[0][..len];
        let middle = &digits[1][..len];
        let high = &digits[2][..len];
        let top = digits.get(3);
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
