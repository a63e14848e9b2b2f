//! Schoolbook products in vector lanes, from copies of the operands that are padded with zeros.

use super::ROW_LANES;
use super::arithmetic::{Element, Residues, Vector};
use crate::base::word::{Unsigned, Word};
use crate::kernels::Mode;
use crate::simd::{Lanes, MAX_LANES};

/// The most terms of the short operand that one pass takes.
pub(super) const SPAN: usize = 64;
/// The most terms of a long product that one pass gives.
pub(super) const TILE: usize = 128;

/// Long sums of products, with delayed reduction.
pub(super) trait Sums: Residues {
    type Sum: Copy;

    fn empty_sum(self) -> Self::Sum;
    /// Adds `windows[0]` times `splat`. `windows[1]` starts one entry later: lanes that multiply only their even entries
    /// find the odd ones there.
    fn accumulate(self, sum: Self::Sum, windows: [Vector<Self>; 2], splat: Vector<Self>) -> Self::Sum;
    /// How many products an empty or folded sum has room for.
    fn room(self) -> usize;
    /// A smaller sum with the same residue.
    fn fold(self, sum: Self::Sum) -> Self::Sum;
    fn finish(self, sum: Self::Sum) -> Vector<Self>;
}

/// Whether each odd lane is known to repeat the one before it. In 32-bit lanes that saves a shuffle.
#[cfg(zpx_vector = "avx2")]
#[derive(Clone, Copy)]
pub(super) enum Neighbours {
    Distinct,
    Equal,
}

/// Sums whose factors differ from lane to lane, with Montgomery's reduction by some R.
#[cfg(zpx_vector = "avx2")]
pub(super) trait LaneSums: Sums {
    /// Adds a·b. `neighbours` describes the lanes of `b`.
    fn add_product(
        self,
        sum: Self::Sum,
        a: Vector<Self>,
        b: Vector<Self>,
        neighbours: Neighbours,
    ) -> Self::Sum;
    fn over_radix(self, sum: Self::Sum) -> Vector<Self>;
    fn times_radix(self, a: Vector<Self>) -> Vector<Self>;
}

/// Copies words into lanes. `to` must be all zeros, and at least a vector long.
#[inline(always)]
pub(super) fn stage<L: Lanes, W: Word>(lanes: L, to: &mut [L::Element], from: &[W]) {
    let Some(last) = from.len().checked_sub(L::LANES) else {
        return lanes.store(to, lanes.load_some(from));
    };
    for (slot, words) in to.chunks_exact_mut(L::LANES).zip(from.chunks_exact(L::LANES)) {
        // Without the pin, the compiler makes this loop a call to `memcpy`, and saves every vector register around it.
        lanes.store(slot, lanes.pin(lanes.load_words(words)));
    }
    lanes.store(&mut to[last..], lanes.load_words(&from[last..]));
}

/// Neighbouring vectors of the product that are summed together, to share their factors and their loop.
const WIDTH: usize = 2;
/// The zeros on each side of a staged operand. The outermost windows read all of them.
const fn padding<R: Sums>() -> usize {
    WIDTH * R::LANES
}

/// One pass of a product. `a` has at most `SPAN` + `TILE` terms.
#[inline(always)]
pub(super) fn schoolbook<R: Sums, W: Word>(
    residues: R,
    out: &mut [W],
    mode: Mode,
    a: &[W],
    b: &[W],
    start: usize,
) {
    debug_assert!(a.len() <= SPAN + TILE && b.len() <= SPAN);
    let lanes = residues.lanes();
    // A short operand gets a short buffer, which the compiler clears without a call to `memset`.
    let (mut short, mut long);
    let staged: &mut [Element<R>] = if a.len() + 2 * padding::<R>() <= SPAN + 2 * WIDTH * ROW_LANES {
        short = [Element::<R>::ZERO; SPAN + 2 * WIDTH * ROW_LANES];
        &mut short
    } else {
        long = [Element::<R>::ZERO; SPAN + TILE + 2 * WIDTH * MAX_LANES];
        &mut long
    };
    stage(lanes, &mut staged[padding::<R>()..], a);
    let staged = &staged[..a.len() + 2 * padding::<R>()];
    if R::Lanes::element(1) == Element::<R>::ONE {
        return convolve_staged(residues, out, mode, staged, b, start);
    }
    let mut factors = [Element::<R>::default(); SPAN];
    stage(lanes, &mut factors, b);
    convolve_staged(residues, out, mode, staged, &factors[..b.len()], start);
}

/// Each factor, truncated to an element, must be in the form that the lanes store.
#[inline(always)]
fn convolve_staged<R: Sums, W: Word, F: Word>(
    residues: R,
    mut out: &mut [W],
    mode: Mode,
    staged: &[Element<R>],
    factors: &[F],
    start: usize,
) {
    let mut degree = start;
    while out.len() > R::LANES {
        let run;
        (run, out) = out.split_at_mut(out.len().min(WIDTH * R::LANES));
        merge_vectors::<R, W, F, WIDTH>(residues, run, mode, staged, factors, degree);
        degree += WIDTH * R::LANES;
    }
    if !out.is_empty() {
        merge_vectors::<R, W, F, 1>(residues, out, mode, staged, factors, degree);
    }
}

/// Merges the product's terms from `degree` into `out`, which is `N` vectors long. The last vector may be partial.
#[inline(always)]
fn merge_vectors<R: Sums, W: Word, F: Word, const N: usize>(
    residues: R,
    out: &mut [W],
    mode: Mode,
    staged: &[Element<R>],
    factors: &[F],
    degree: usize,
) {
    let lanes = residues.lanes();
    let mut sums = [residues.empty_sum(); N];
    let mut old = [residues.lanes().zero(); N];
    if mode.reads() {
        for (place, old) in old.iter_mut().enumerate() {
            *old = lanes.load_some(&out[place * R::LANES..]);
        }
    }
    // Factor j meets the window of a that starts at index `degree` − j.
    let from = (degree + 1 + 2 * padding::<R>()).saturating_sub(staged.len());
    let to = factors.len().min(degree + out.len());
    if from < to {
        add_windows(residues, &mut sums, &staged[padding::<R>() + degree + 1 - to..], &factors[from..to]);
    }
    for (place, (sum, old)) in sums.into_iter().zip(old).enumerate() {
        lanes.store_some(&mut out[place * R::LANES..], residues.merge(mode, old, residues.finish(sum)));
    }
}

/// Adds a convolution: the window of `N` vectors from `terms[i]`, times the i-th factor from the end, for each i.
/// `terms` must have one more entry after the last window.
#[inline(always)]
pub(super) fn add_windows<R: Sums, F: Word, const N: usize>(
    residues: R,
    sums: &mut [R::Sum; N],
    terms: &[Element<R>],
    mut factors: &[F],
) {
    let lanes = residues.lanes();
    let width = N * R::LANES;
    loop {
        let (run, rest) = factors.split_at(factors.len().min(residues.room()));
        let reached = &terms[rest.len()..factors.len() + width];
        let mut later = [lanes.zero(); N];
        for (place, later) in later.iter_mut().enumerate() {
            *later = lanes.load(&reached[run.len() + place * R::LANES..]);
        }
        for (index, &factor) in run.iter().enumerate() {
            let start = run.len() - 1 - index;
            // SAFETY: start + width ≤ run.len() − 1 + width, within `reached`.
            let window = unsafe { reached.get_unchecked(start..start + width) };
            let factor = lanes.splat(Element::<R>::truncate(factor.widen()));
            for (place, sum) in sums.iter_mut().enumerate() {
                let vector = lanes.load(&window[place * R::LANES..]);
                (*sum, later[place]) = (residues.accumulate(*sum, [vector, later[place]], factor), vector);
            }
        }
        if rest.is_empty() {
            return;
        }
        for sum in sums.iter_mut() {
            *sum = residues.fold(*sum);
        }
        factors = rest;
    }
}
