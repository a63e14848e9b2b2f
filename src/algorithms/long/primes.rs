//! The multimodular product: reduce both operands modulo many primes, multiply modulo each, and recombine.
//!
//! The residues are kept by tiles of terms, with a plane for each prime, which is how the conversions take them. One prime at a
//! time has its planes gathered, and gets a ring of its own in the scratch. Its product then replaces the operands.

use core::mem::MaybeUninit;

use super::Window;
use super::basis::{cofactor_inverse, cofactor_limbs, cofactors, digits_for, powers, primes_for};
use super::tasks::{TileNeeds, convert_tiles};
use crate::algorithms::integer::IntRing;
use crate::algorithms::product;
use crate::base::error::{Error, Result};
use crate::base::long::{LongPoly, bit_len};
use crate::base::only_for_speed;
use crate::base::scratch::{LINE, Scratch};
use crate::base::slices::zero_past;
use crate::kernels::Mode;
use crate::kernels::conversion::{DIGIT_BITS, Plane, TILE, Weights};
use crate::kernels::ntt::MIN_SIZE;
use crate::modular::long_divisor::LongDivisor;
use crate::ring::Ring;
use crate::ring::thresholds::Pace;

/// No transform is longer than this many times the short operand, or than `LEAST_BLOCK`: the long one goes in blocks.
const BLOCK_RATIO: usize = 6;
const LEAST_BLOCK: usize = 512;
/// The most arrays at once, each of which may start with a line of padding: the residues, and for one prime its operands, its product,
/// two tables, the state of its call and its spectra, with one to spare.
const ARRAYS: usize = 8;

// What the setup costs: of a prime's ring, of its tables, and of one weight of a conversion.
const RING_COST: u64 = 600;
const TABLES_COST: u64 = 1500;
const WEIGHT_COST: u64 = 6;

/// The sizes of a window's multimodular product.
struct Layout<'a> {
    primes: &'static [u64],
    /// The modulus, where reducing the cofactors by it makes the results shorter.
    divisor: Option<&'a LongDivisor<'a>>,
    /// Of each coefficient of the result, before it is stored.
    digits: usize,
    /// Of the long and of the short operand, which has none in a square.
    tiles: [usize; 2],
    /// The longest transform, or 0 where the tables would cost more than schoolbook products.
    max_size: usize,
    /// Of one prime's product.
    product_cost: u64,
}

impl<'a> Layout<'a> {
    fn new(window: &Window<'a>, pace: Pace) -> Option<Self> {
        let primes = primes_for(window.bits())?;
        // With reduced cofactors, a result is a sum of one residue for each prime and one more, each times a digit.
        let reduced_bits = |divisor: &LongDivisor<'_>| {
            bit_len(divisor.limbs) + DIGIT_BITS + primes.len().ilog2() as usize + 1
        };
        let divisor = window.format.form.divisor().filter(|divisor| reduced_bits(divisor) < window.bits());
        let digits = digits_for(divisor.map_or(window.bits(), reduced_bits));
        let short_tiles = if window.is_square() { 0 } else { window.short.len().div_ceil(TILE) };
        let tiles = [window.long.len().div_ceil(TILE), short_tiles];

        // A cyclic product of this length holds the window, and wraps only to below it.
        let len = (window.start + window.len).max(window.total() - window.start);
        let size =
            len.min((BLOCK_RATIO * window.short.len()).max(LEAST_BLOCK)).max(MIN_SIZE).next_power_of_two();
        let by_transform = TABLES_COST + pace.transform_cost(len, size);
        let by_schoolbook = pace.digit_cost(window.pairs());
        let max_size = if by_transform < by_schoolbook { size } else { 0 };
        Some(Self { primes, divisor, digits, tiles, max_size, product_cost: by_transform.min(by_schoolbook) })
    }

    /// A tile's planes while it is recombined, and then its integers.
    fn recombining_words(&self) -> [usize; 2] {
        [(self.primes.len() + 1) * TILE, Weights::integer_limbs(self.digits + 1) * TILE]
    }

    /// Those of both operands, or in a square those of the window, if it has more.
    fn residue_tiles(&self, window: &Window<'_>) -> usize {
        (self.tiles[0] + self.tiles[1]).max(window.len.div_ceil(TILE))
    }

    /// The residues, and the most that any stage takes beside them: [`reduce`], [`multiply_modulo`] or [`recombine`].
    fn bytes(&self, window: &Window<'_>) -> u64 {
        let (count, terms) = (self.primes.len() as u64, (self.residue_tiles(window) * TILE) as u64);
        let reducing =
            (digits_for(window.long.bits.max(window.short.bits)) as u64 + 1) * (count + TILE as u64);
        let tables = Ring::transform_prime_bytes(self.max_size) / size_of::<u64>();
        let multiplying = terms + (window.len + TILE + tables + 2 * self.max_size) as u64;
        let working =
            self.recombining_words().iter().sum::<usize>().max(2 * cofactor_limbs(self.primes, self.digits));
        let recombining = (self.digits as u64 + 1) * (count + 1) + working as u64;
        (count * terms + reducing.max(multiplying).max(recombining)) * size_of::<u64>() as u64
            + (ARRAYS * LINE) as u64
    }
}

pub(super) fn cost(ring: &IntRing<'_>, window: &Window<'_>, bytes: usize) -> Option<u64> {
    let pace = Pace::of(ring.kernels.native);
    let layout = Layout::new(window, pace).filter(|layout| layout.bytes(window) <= bytes as u64)?;
    // For one prime, in each of the three conversions: the tiles, and the weights that each of their terms meets.
    let conversions = [
        (layout.tiles[0], digits_for(window.long.bits)),
        (layout.tiles[1], digits_for(window.short.bits)),
        (window.len.div_ceil(TILE), layout.digits),
    ];
    let conversion_cost = |(tiles, depth): (usize, usize)| {
        WEIGHT_COST * depth as u64
            + pace.digit_cost((tiles * TILE) as u64 * (depth as u64 + Pace::PLANE_DIGITS))
    };
    let each_prime = RING_COST + layout.product_cost + conversions.map(conversion_cost).iter().sum::<u64>();
    Some(layout.primes.len() as u64 * each_prime)
}

#[inline(never)]
pub(super) fn multiply(
    ring: &IntRing<'_>,
    out: &mut [u64],
    window: &Window<'_>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    only_for_speed();
    let layout = Layout::new(window, Pace::of(ring.kernels.native)).ok_or(Error::TooLarge)?;
    let tile_words = layout.primes.len() * TILE;
    let residues = scratch.take_lines(layout.residue_tiles(window) * tile_words)?;

    let (long, short) = residues.split_at_mut(layout.tiles[0] * tile_words);
    reduce(ring, long, window.long, layout.primes, &mut scratch.nested())?;
    if !window.is_square() {
        reduce(ring, short, window.short, layout.primes, &mut scratch.nested())?;
    }
    for index in 0..layout.primes.len() {
        multiply_modulo(ring, residues.as_chunks_mut().0, index, window, &layout, &mut scratch.nested())?;
        ring.host.poll(usize::try_from(RING_COST + layout.product_cost).unwrap_or(usize::MAX), scratch)?;
    }
    recombine(ring, out, residues.as_chunks().0, window, &layout, scratch)
}

fn reduce(
    ring: &IntRing<'_>,
    residues: &mut [u64],
    poly: LongPoly<'_>,
    primes: &[u64],
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (weights, offsets) = powers(ring.kernels.native, primes, &poly, scratch)?;
    let items = primes.len() * TILE;
    let needs = TileNeeds { items, words: weights.depth * TILE, work: items * weights.depth };
    let convert = |first_tile: usize, tiles: &mut [u64], digits: &mut [u64]| {
        let terms = poly.clip(first_tile * TILE, poly.len());
        weights.residues_of(tiles.as_chunks_mut().0, terms, primes, offsets, digits.as_chunks_mut().0);
        Ok(())
    };
    convert_tiles(&ring.host, residues, needs, &convert, scratch)
}

/// Replaces the operands' planes for the prime at `index` by those of the window, divided by the prime's cofactor.
fn multiply_modulo(
    ring: &IntRing<'_>,
    planes: &mut [Plane],
    index: usize,
    window: &Window<'_>,
    layout: &Layout<'_>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (prime, count) = (layout.primes[index], layout.primes.len());
    let operands = scratch.take_lines((layout.tiles[0] + layout.tiles[1]) * TILE)?;
    copy_planes(ring, operands.as_chunks_mut().0.iter_mut(), planes[index..].iter().step_by(count));
    let long = &operands[..window.long.len()];
    let short =
        if window.is_square() { long } else { &operands[layout.tiles[0] * TILE..][..window.short.len()] };

    let product = scratch.take_lines(window.len.next_multiple_of(TILE))?;
    let (place, scratch) = (&mut MaybeUninit::uninit(), &mut scratch.nested());
    let field = Ring::modulo_transform_prime(place, prime, layout.max_size, ring.kernels.native, scratch)?;
    field.host = ring.host;
    // In scarce scratch a product keeps to the tables that the ring has.
    product::window(
        field,
        zero_past(product, window.len),
        Mode::Set,
        long,
        short,
        window.start,
        &mut scratch.scarce()?,
    )?;
    field.rows().scale(product, cofactor_inverse(layout.primes, prime)?)?;
    copy_planes(ring, planes[index..].iter_mut().step_by(count), product.as_chunks().0.iter());
    Ok(())
}

fn copy_planes<'p>(
    ring: &IntRing<'_>,
    to: impl Iterator<Item = &'p mut Plane>,
    from: impl Iterator<Item = &'p Plane>,
) {
    ring.kernels.vectorised(
        #[inline(always)]
        || {
            for (to, from) in to.zip(from) {
                *to = *from;
            }
        },
    );
}

fn recombine(
    ring: &IntRing<'_>,
    out: &mut [u64],
    residues: &[Plane],
    window: &Window<'_>,
    layout: &Layout<'_>,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let (format, count) = (window.format, layout.primes.len());
    let weights = cofactors(ring.kernels.native, layout.primes, layout.digits, layout.divisor, scratch)?;
    let [plane_words, integer_words] = layout.recombining_words();
    let items = format.stride.saturating_mul(TILE);
    let needs = TileNeeds { items, words: plane_words + integer_words, work: plane_words * layout.digits };
    let convert = |first_tile: usize, out: &mut [u64], words: &mut [u64]| {
        let (planes, integers) = words[..plane_words + integer_words].split_at_mut(plane_words);
        for (out, tile) in out.chunks_mut(items).zip(residues[first_tile * count..].chunks_exact(count)) {
            weights.integers_of(integers, tile, planes.as_chunks_mut().0);
            for (slot, value) in
                out.chunks_exact_mut(format.stride).zip(integers.chunks_exact_mut(integer_words / TILE))
            {
                format.form.store(slot, value, |_| Ok(()))?;
            }
        }
        Ok(())
    };
    convert_tiles(&ring.host, out, needs, &convert, scratch)
}
