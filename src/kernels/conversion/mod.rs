//! Between long integers and their residues modulo many primes, for a tile of integers at a time.
//!
//! Each direction is a product by a fixed matrix of *weights*: the integers' digits by powers of two, and the residues by the
//! digits of cofactors. Start with [`weighted_sums`].

mod sums;

use self::sums::DigitSums;
use crate::base::long::{LIMB, LongPoly, limb_at_bit};
use crate::simd::{Aligned, Lanes, Native};

/// Digits, residues and weights are all below 2^`DIGIT_BITS`.
pub(crate) const DIGIT_BITS: usize = 50;
pub(crate) const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;
/// The most primes, and the most digits of an integer that goes to residues.
pub(crate) const MAX_DEPTH: usize = 256;
/// Each prime is 1 modulo 2^`ROOT_BITS`, so a step of Montgomery's reduction by that power takes one short product.
pub(crate) const ROOT_BITS: u32 = 32;
/// A fraction below 1 is a weight with this many bits after the point.
pub(crate) const FRACTION_BITS: usize = 2 * DIGIT_BITS - 1;

/// The integers of a tile.
pub(crate) const TILE: usize = 32;
/// The vectors that share a weight.
const GROUP: usize = 4;

/// One digit or one residue of each integer of a tile.
pub(crate) type Plane = [u64; TILE];

/// Runs `body` as a kernel, with `sums` bound to the best arithmetic of the backend.
macro_rules! with_sums {
    ($native:expr, |$sums:ident| $body:expr) => {
        match $native {
            #[cfg(zpx_vector = "avx2")]
            Some(Native { ifma: Some(lanes), .. }) => with_sums!(@run sums::Limbs(lanes), |$sums| $body),
            #[cfg(zpx_vector)]
            Some(native) => with_sums!(@run sums::Floats(native.f64()), |$sums| $body),
            _ => with_sums!(@run sums::Words, |$sums| $body),
        }
    };
    (@run $arithmetic:expr, |$sums:ident| $body:expr) => {{
        let $sums = $arithmetic;
        kernel!($sums.lanes(), $body)
    }};
}

/// A matrix whose entries are in the form that the backend's lanes hold.
#[derive(Clone, Copy)]
pub(crate) struct Weights<'a> {
    native: Option<Native>,
    entries: &'a [u64],
    /// The length of a row.
    pub depth: usize,
}

impl<'a> Weights<'a> {
    /// `entries` has the rows end to end.
    pub fn new(native: Option<Native>, entries: &'a mut [u64], depth: usize) -> Self {
        let integers = &mut *entries;
        with_sums!(native, |sums| encode(sums.lanes(), integers));
        Self { native, entries, depth }
    }

    /// Fills `tiles`, each a plane for each of the `primes`, with the residues of `poly`, and then with zeros.
    ///
    /// There is a row for each prime, whose entry d is 2^(d·`DIGIT_BITS` + 2·`ROOT_BITS`). The digits are those of a coefficient
    /// plus 2^(`depth`·`DIGIT_BITS` − 1), which is not negative, so each prime has the weighted negative of that as its offset.
    /// `digits` has room for `depth` planes.
    pub fn residues_of(
        self,
        tiles: &mut [Plane],
        poly: LongPoly<'_>,
        primes: &[u64],
        offsets: &[u64],
        digits: &mut [Plane],
    ) {
        let digits = &mut digits[..self.depth];
        with_sums!(self.native, |sums| {
            for (index, tile) in tiles.chunks_exact_mut(primes.len()).enumerate() {
                split(digits, poly.clip(index * TILE, (index + 1) * TILE));
                encode(sums.lanes(), digits.as_flattened_mut());
                let rows = self.entries.chunks_exact(self.depth);
                for ((plane, row), (&prime, &offset)) in
                    tile.iter_mut().zip(rows).zip(primes.iter().zip(offsets))
                {
                    let Aligned([low, high]) = &weighted_sums(sums, digits, row);
                    for lane in 0..TILE {
                        plane[lane] = reduce(low[lane] as i64 + offset as i64, high[lane], prime);
                    }
                }
            }
        });
    }

    /// The limbs of each integer that [`Self::integers_of`] gives, for a matrix of this many rows.
    pub const fn integer_limbs(rows: usize) -> usize {
        (rows - 1) * DIGIT_BITS / LIMB + 1
    }

    /// Fills `integers` with Σ yᵢ·cᵢ + q·c, in two's complement, for each integer of a `tile` of values yᵢ.
    ///
    /// The first row has fractions fᵢ, and q is the integer nearest to Σ yᵢ·fᵢ. Each later row has the next digit of every cᵢ, and
    /// then of c. The result fits those digits with its sign. `planes` has room for `depth` planes.
    pub fn integers_of(self, integers: &mut [u64], tile: &[Plane], planes: &mut [Plane]) {
        let planes = &mut planes[..self.depth];
        let (fractions, digit_rows) = self.entries.split_at(self.depth);
        with_sums!(self.native, |sums| {
            let (values, quotients) = planes.split_at_mut(tile.len());
            values.copy_from_slice(tile);
            encode(sums.lanes(), values.as_flattened_mut());
            let Aligned([_, estimates]) = &weighted_sums(sums, values, fractions);
            for (quotient, estimate) in quotients[0].iter_mut().zip(estimates) {
                *quotient = (estimate >> (FRACTION_BITS - DIGIT_BITS - 1)).div_ceil(2);
            }
            encode(sums.lanes(), &mut quotients[0]);

            let Aligned(packer) = &mut Aligned(Packer::new(integers));
            for row in digit_rows.chunks_exact(self.depth) {
                packer.push(&weighted_sums(sums, planes, row).0);
            }
            packer.finish();
        });
    }
}

/// Σ planes[i]·weights[i], as the low and the high parts of [`DigitSums::parts`].
#[inline(always)]
fn weighted_sums<S: DigitSums>(sums: S, planes: &[Plane], weights: &[u64]) -> Aligned<[Plane; 2]> {
    let (lanes, width) = (sums.lanes(), S::Lanes::LANES);
    let mut parts = Aligned([[0; TILE]; 2]);
    for group in 0..TILE / (GROUP * width) {
        let mut totals = [sums.start(planes.len()); GROUP];
        for (plane, &weight) in planes.iter().zip(weights) {
            for (index, total) in totals.iter_mut().enumerate() {
                *total = sums.add(
                    *total,
                    lanes.load(&plane[(group * GROUP + index) * width..]),
                    lanes.splat(weight),
                );
            }
        }
        for (index, total) in totals.into_iter().enumerate() {
            for (plane, part) in parts.0.iter_mut().zip(sums.parts(total)) {
                lanes.store(&mut plane[(group * GROUP + index) * width..], part);
            }
        }
    }
    parts
}

/// From integers to the form that the lanes hold.
#[inline(always)]
fn encode<L: Lanes<Element = u64>>(lanes: L, integers: &mut [u64]) {
    let mut vectors = integers.chunks_exact_mut(L::LANES);
    for vector in &mut vectors {
        lanes.store(vector, lanes.load_words(vector));
    }
    for integer in vectors.into_remainder() {
        *integer = L::element(*integer);
    }
}

/// The digits of a tile of coefficients, with the highest bit flipped. That adds half their range.
#[inline(always)]
fn split(digits: &mut [Plane], tile: LongPoly<'_>) {
    let depth = digits.len();
    for (place, plane) in digits.iter_mut().enumerate() {
        let flipped = u64::from(place + 1 == depth) << (DIGIT_BITS - 1);
        *plane = [flipped; TILE];
        for (digit, coefficient) in plane.iter_mut().zip(tile.coefficients()) {
            *digit = limb_at_bit(coefficient, tile.extension(coefficient), place * DIGIT_BITS) & DIGIT_MASK
                ^ flipped;
        }
    }
}

/// The residue of (low + high·2^`DIGIT_BITS`)/2^(2·`ROOT_BITS`). For p = k·2^32 + 1, the inverse of 2^32 is −k. So a step leaves
/// the high bits, less k times the 32 low ones, which is less than p.
#[inline(always)]
fn reduce(low: i64, high: u64, prime: u64) -> u64 {
    const KEPT: u32 = 2 * ROOT_BITS - DIGIT_BITS as u32;
    let step = |value: i64| (value >> ROOT_BITS) - ((prime >> ROOT_BITS) * u64::from(value as u32)) as i64;
    let first = step(low) + ((high % (1 << KEPT)) << (ROOT_BITS - KEPT)) as i64;
    let second = step(first) + (high >> KEPT) as i64;
    debug_assert!(-(prime as i64) <= second && second < prime as i64);
    (if second < 0 { second + prime as i64 } else { second }) as u64
}

/// Carries the sums for each digit of a tile of integers into the next, and packs the digits into limbs.
struct Packer<'a> {
    /// End to end.
    integers: &'a mut [u64],
    carries: [i64; TILE],
    /// The bits so far. Those past the last whole limb are in `pending`.
    bits: usize,
    pending: Plane,
    last_digits: Plane,
}

impl<'a> Packer<'a> {
    inline_always! {
        fn new(integers: &'a mut [u64]) -> Self {
            Self { integers, carries: [0; TILE], bits: 0, pending: [0; TILE], last_digits: [0; TILE] }
        }

        fn push(&mut self, [low, high]: &[Plane; 2]) {
            let filled = self.bits % LIMB;
            for lane in 0..TILE {
                let sum = low[lane] as i64 + self.carries[lane];
                self.carries[lane] = (sum >> DIGIT_BITS) + high[lane] as i64;
                self.last_digits[lane] = sum as u64 & DIGIT_MASK;
                self.pending[lane] |= self.last_digits[lane] << filled;
            }
            if filled + DIGIT_BITS >= LIMB {
                self.write_pending();
                for (pending, digit) in self.pending.iter_mut().zip(self.last_digits) {
                    *pending = digit >> (LIMB - filled);
                }
            }
            self.bits += DIGIT_BITS;
        }

        /// The top bit of the last digit is the sign, and fills the last limb.
        fn finish(&mut self) {
            for (pending, digit) in self.pending.iter_mut().zip(self.last_digits) {
                *pending |= (digit >> (DIGIT_BITS - 1)).wrapping_neg() << (self.bits % LIMB);
            }
            self.write_pending();
        }

        fn write_pending(&mut self) {
            let limbs = self.integers.len() / TILE;
            for (integer, &limb) in self.integers.chunks_exact_mut(limbs).zip(&self.pending) {
                integer[self.bits / LIMB] = limb;
            }
        }
    }
}
