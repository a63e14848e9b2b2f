//! Products of polynomials whose coefficients are long integers. Start with [`multiply`], then [`choose`].
//!
//! Every method finds the coefficients over the integers, or numbers that are congruent to them, and hands each to the `output`.
//! Four lengths and the backend decide which method is fastest, so each states its cost, in products of limbs, and its bytes.

mod basis;
mod blocks;
pub(crate) mod operand;
pub(crate) mod output;
mod parts;
mod primes;
mod schoolbook;
mod substitution;
mod tasks;

use self::output::Format;
use crate::algorithms::integer::IntRing;
use crate::base::audit::Taken;
use crate::base::error::Result;
use crate::base::long::{LIMB, LongPoly};
use crate::base::scratch::{Scratch, Supply};
use crate::base::slices::{product_len, zero_past};
use crate::base::{FOR_SPEED, SMALLEST};
use crate::ring::footprint::Size;

/// The scratch is `FIXED_BYTES` and this many times the whole product. That holds the route by primes for all but a few terms.
const PRODUCTS: usize = 4;
const FIXED_BYTES: usize = 4096;
/// Where the two operands' limbs per coefficient add up to more than this, the scratch also provides for substitution.
const FEW_LIMBS: usize = 32;
/// What it costs to choose the route of a smaller window, and to enter it.
const ENTRY_COST: u64 = 512;

/// The scratch of a product of these `terms`, with coefficients of these `limbs`. The ring's `max_len` holds that product.
pub(crate) fn size(ring: &IntRing<'_>, terms: [usize; 2], limbs: [usize; 2]) -> Size {
    let both_limbs = limbs[0].saturating_add(limbs[1]);
    let product_bytes = (terms[0] + terms[1]) * (both_limbs.min(FEW_LIMBS) + 1) * size_of::<u64>();
    let mut best = FIXED_BYTES + PRODUCTS * product_bytes;
    if both_limbs > FEW_LIMBS {
        best = best.max(FIXED_BYTES + substitution::best_bytes(ring, terms, both_limbs.saturating_add(1)));
    }
    Size { best, least: both_limbs.saturating_mul(size_of::<u64>()) }
}

/// `len` coefficients of a product from degree `start`. The product has them all, and every term of the operands reaches them.
#[derive(Clone, Copy)]
struct Window<'a> {
    long: LongPoly<'a>,
    short: LongPoly<'a>,
    start: usize,
    len: usize,
    format: Format<'a>,
}

impl<'a> Window<'a> {
    /// Drops the terms that cannot reach the window.
    fn new([a, b]: [LongPoly<'a>; 2], start: usize, len: usize, format: Format<'a>) -> Self {
        let (a, b) = (a.clip(0, start + len), b.clip(0, start + len));
        let (a_skipped, b_skipped) = (start.saturating_sub(b.len() - 1), start.saturating_sub(a.len() - 1));
        let (a, b) = (a.clip(a_skipped, a.len()), b.clip(b_skipped, b.len()));
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        Self { long, short, start: start - a_skipped - b_skipped, len, format }
    }

    /// The terms of the whole product.
    fn total(&self) -> usize {
        self.long.len() + self.short.len() - 1
    }

    fn is_square(&self) -> bool {
        core::ptr::eq(self.long.limbs, self.short.limbs) && self.long.stride == self.short.stride
    }

    /// The pairs of terms whose products are in the window. The others form two triangles.
    fn pairs(&self) -> u64 {
        let below = self.start as u64;
        let above = (self.total() - self.start - self.len) as u64;
        self.long.len() as u64 * self.short.len() as u64 - (below * (below + 1) + above * (above + 1)) / 2
    }

    /// Every coefficient of the product is below 2^`bits` in magnitude.
    fn bits(&self) -> usize {
        self.long.bits + self.short.bits + self.short.len().ilog2() as usize + 1
    }

    /// The limbs that hold a coefficient of the product with its sign.
    fn width(&self) -> usize {
        self.bits() / LIMB + 1
    }

    /// The cost of storing the coefficients, when each comes in `limbs`.
    fn store_cost(&self, limbs: usize) -> u64 {
        const STEP_COST: u64 = 16;
        let Some(divisor) = self.format.form.divisor() else { return 0 };
        let steps = limbs.saturating_sub(divisor.limbs.len()) as u64;
        (self.len as u64 * steps).saturating_mul(STEP_COST + 2 * divisor.limbs.len() as u64)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Route {
    Schoolbook,
    /// One product of integers.
    Substitution,
    /// A product modulo each of many primes.
    Primes,
    /// Sums of smaller windows, of up to this many terms, where the whole does not fit the scratch.
    Blocks {
        len: usize,
    },
    /// Whole products of parts of up to this many terms, summed in the output.
    Parts {
        len: usize,
    },
}

/// The cost is `None` for a route that does not serve.
fn cheaper(best: (Route, u64), (route, cost): (Route, Option<u64>)) -> (Route, u64) {
    cost.filter(|&cost| cost < best.1).map_or(best, |cost| (route, cost))
}

/// The cheapest route that takes the window whole and fits `bytes`, with its cost.
fn cheapest_whole(ring: &IntRing<'_>, window: &Window<'_>, bytes: usize) -> (Route, u64) {
    let by_primes = if FOR_SPEED { primes::cost(ring, window, bytes) } else { None };
    let others = [(Route::Substitution, substitution::cost(ring, window, bytes)), (Route::Primes, by_primes)];
    others.into_iter().fold((Route::Schoolbook, schoolbook::cost(window)), cheaper)
}

fn choose(ring: &IntRing<'_>, window: &Window<'_>, scratch: &Scratch<'_>) -> Route {
    if SMALLEST {
        return Route::Schoolbook;
    }
    let bytes = scratch.bytes_left();
    let mut best = cheapest_whole(ring, window, bytes);
    // A summand is a smaller window already, and is not cut again.
    if scratch.supply() == Supply::Scarce && !window.format.form.is_summand() {
        let whole_cost = |window: &Window<'_>, bytes: usize| cheapest_whole(ring, window, bytes).1;
        for len in (0..=window.long.len().ilog2()).map(|level| 1 << level) {
            let by_blocks = blocks::cost(window, len, bytes, whole_cost);
            let by_parts = parts::cost(window, len, |product| whole_cost(product, bytes));
            best = [(Route::Blocks { len }, by_blocks), (Route::Parts { len }, by_parts)]
                .into_iter()
                .fold(best, cheaper);
        }
    }
    best.0
}

/// Writes the coefficients of the product from degree `start` to `out`, in this `format`.
pub(crate) fn multiply(
    ring: &IntRing<'_>,
    out: &mut [u64],
    format: Format<'_>,
    operands: [LongPoly<'_>; 2],
    start: usize,
    scratch: &mut Scratch<'_>,
) -> Result<()> {
    let [a_len, b_len] = operands.map(|operand| operand.len());
    let total = product_len(a_len, b_len);
    let len = total.saturating_sub(start).min(out.len() / format.stride);
    let out = if format.form.is_summand() {
        &mut out[..len * format.stride]
    } else {
        zero_past(out, len * format.stride)
    };
    if len == 0 {
        return Ok(());
    }
    let window = Window::new(operands, start, len, format);
    let scratch = &mut scratch.nested();
    match choose(ring, &window, scratch).taken() {
        Route::Schoolbook => schoolbook::multiply(ring, out, &window, scratch),
        Route::Substitution => substitution::multiply(ring, out, &window, scratch),
        Route::Primes => primes::multiply(ring, out, &window, scratch),
        Route::Blocks { len } => blocks::multiply(ring, out, &window, len, scratch),
        Route::Parts { len } => parts::multiply(ring, out, &window, len, scratch),
    }
}
