//! The lowest levels of a tree of points, each in one pass of 512-bit lanes.
//!
//! A level's polynomials are monic, and interleaved without their leading terms: with `count` of them, term j of the g-th
//! is entry j·`count` + g. So every level has as many entries as there are points, siblings are neighbours, and all the
//! products of a level are one convolution in steps of `count`. The kept levels are in Montgomery's form.

use super::arithmetic::Element;
use super::dispatch::try_512_bit_lanes;
use super::staged::{LaneSums, Neighbours, Sums};
use super::{Ascent, Kernels};
use crate::base::plain::{cast, cast_mut};
use crate::base::word::{Unsigned, Word};
use crate::simd::{Aligned, Lanes, MAX_LANES, Pattern, pattern};

const MIN_POINTS: usize = 4 * MAX_LANES;
const MAX_POINTS: usize = 128;
const HALF: usize = MAX_POINTS / 2;

impl Kernels {
    /// The words that the levels of a subtree take, or `None` if these kernels do not serve this many points. The count
    /// includes a vector of padding, since a load may read past the last level and discard those lanes.
    pub fn subtree_words(&self, points: usize) -> Option<usize> {
        (points.is_power_of_two() && (MIN_POINTS..=MAX_POINTS).contains(&points) && self.has_512_bit_lanes())
            .then(|| points * points.ilog2() as usize + MAX_LANES)
    }

    pub fn ascend_subtree<W: Word>(&self, data: &mut [W], ascent: Ascent<'_, W>) {
        debug_assert!(self.subtree_words(data.len()).is_some());
        try_512_bit_lanes!(self, if true, narrow: true, limbed: W::BITS == 64, |residues| ascend(residues, data, ascent));
        unreachable!("only 512-bit lanes have subtrees")
    }

    /// Takes the first terms of f over the product of all x − point, as a series in 1/x. Leaves the values of f at the points.
    pub fn descend_subtree<W: Word>(&self, data: &mut [W], levels: &[W]) {
        debug_assert!(self.subtree_words(data.len()).is_some() && self.are_residues(data));
        try_512_bit_lanes!(self, if true, narrow: true, limbed: W::BITS == 64, |residues| descend(residues, data, cast(levels)));
        unreachable!("only 512-bit lanes have subtrees")
    }
}

/// How a level lies in the lanes. A row is the terms of one degree, one from each polynomial.
#[derive(Clone, Copy)]
struct Layout {
    /// The entries in a row.
    step: usize,
    /// The distance between vectors that are multiplied by the same factors: a row, or a vector if that is longer.
    gap: usize,
    /// Repeats a row along the lanes.
    repeat: Pattern,
}

/// The operand that a convolution slides along.
struct Windows<'a, E> {
    entries: &'a [E],
    neighbours: Neighbours,
}

/// The values of `SIBLINGS`.
const OWN_FACTORS: bool = false;
const SIBLING_FACTORS: bool = true;

impl Layout {
    /// With `SIBLINGS`, each lane gets its neighbour's factor.
    #[inline(always)]
    fn new<R: Sums, const SIBLINGS: bool>(step: usize) -> Self {
        let repeats = pattern!(5, |bits, lane| (lane % (1 << bits)) ^ SIBLINGS as usize);
        Self { step, gap: step.max(R::LANES), repeat: repeats[step.min(R::LANES).trailing_zeros() as usize] }
    }

    /// Adds a convolution of `count` rows: row i of `factors` times row `count` − 1 − i of `windows`.
    #[inline(always)]
    fn add<R: LaneSums, const N: usize>(
        self,
        residues: R,
        sums: &mut [R::Sum; N],
        Windows { entries: windows, neighbours }: Windows<'_, Element<R>>,
        factors: &[Element<R>],
        count: usize,
    ) {
        let lanes = residues.lanes();
        let Self { step, gap, repeat } = self;
        let mut row = 0;
        let last = (count - 1) * step;
        let factors = &factors[..last + R::LANES];
        let windows = &windows[..last + (N - 1) * gap + R::LANES];
        loop {
            let end = count.min(row + residues.room());
            for offset in (row..end).map(|row| row * step) {
                // SAFETY: row < count, so offset ≤ last, and a vector from there is within `factors`.
                let factor = lanes.load(unsafe { factors.get_unchecked(offset..offset + R::LANES) });
                let factor = lanes.permute([factor; 2], &repeat);
                for (place, sum) in sums.iter_mut().enumerate() {
                    let start = last - offset + place * gap;
                    // SAFETY: start ≤ last + (N − 1)·gap, so a vector from there is within `windows`.
                    let window = lanes.load(unsafe { windows.get_unchecked(start..start + R::LANES) });
                    *sum = residues.add_product(*sum, factor, window, neighbours);
                }
            }
            if end == count {
                return;
            }
            row = end;
            fold(residues, sums);
        }
    }

    /// Splits a level of `len` entries into sets of `N` vectors, `gap` apart. Gives each set's first entry, and its column.
    #[inline(always)]
    fn tiles<R: Sums, const N: usize>(self, len: usize) -> impl Iterator<Item = (usize, usize)> {
        (0..len / (N * R::LANES)).map(move |index| {
            let column = (index * R::LANES) & (self.gap - 1);
            ((index * R::LANES - column) * N + column, column)
        })
    }
}

#[inline(always)]
fn fold<R: Sums, const N: usize>(residues: R, sums: &mut [R::Sum; N]) {
    for sum in sums {
        *sum = residues.fold(*sum);
    }
}

/// The even entries to the start of `to`, and the odd ones from `second`.
#[inline(always)]
fn split<L: Lanes>(lanes: L, to: &mut [L::Element], second: usize, level: &[L::Element]) {
    let [even, odd] = pattern!(2, |side, lane| 2 * lane + side);
    for (index, pair) in level.chunks_exact(2 * L::LANES).enumerate() {
        let pair = [lanes.load(pair), lanes.load(&pair[L::LANES..])];
        lanes.store(&mut to[index * L::LANES..], lanes.permute(pair, even));
        lanes.store(&mut to[second + index * L::LANES..], lanes.permute(pair, odd));
    }
}

/// Siblings A and B make A·B, and numerators a and b over them make a·B + b·A.
#[inline(always)]
fn ascend<R: LaneSums, W: Word>(residues: R, data: &mut [W], mut ascent: Ascent<'_, W>) {
    let lanes = residues.lanes();
    let len = data.len();
    let zero = Element::<R>::ZERO;
    // Zeros lie on both sides of each of the two `sides`.
    let Aligned((level, sides, divisors)) =
        &mut Aligned(([zero; MAX_POINTS], [zero; 5 * HALF], [zero; MAX_POINTS + MAX_LANES]));
    let level = &mut level[..len];
    for (index, slot) in level.chunks_exact_mut(R::LANES).enumerate() {
        let vector = match ascent {
            Ascent::Product(points, _) => residues
                .times_radix(residues.sub(lanes.zero(), lanes.load_words(&points[index * R::LANES..]))),
            Ascent::Fractions(_) => lanes.load_words(&data[index * R::LANES..]),
        };
        lanes.store(slot, vector);
    }
    for height in 0..len.ilog2() as usize {
        split(lanes, &mut sides[HALF..], 2 * HALF, level);
        let (factors, terms) = match &mut ascent {
            Ascent::Product(_, levels) => {
                if let Some(levels) = levels {
                    let kept = cast_mut(levels)[height * len..].chunks_exact_mut(R::LANES);
                    for (slot, from) in kept.zip(level.chunks_exact(R::LANES)) {
                        lanes.store(slot, lanes.pin(lanes.load(from)));
                    }
                }
                ([&sides[3 * HALF..]; 2], 1)
            }
            Ascent::Fractions(levels) => {
                split(lanes, divisors, HALF, &cast(levels)[height * len..][..len]);
                ([&divisors[HALF..], &divisors[..]], 2)
            }
        };
        let layout = Layout::new::<R, OWN_FACTORS>(len >> (height + 1));
        let bits = len.ilog2() as usize - height - 1;
        for (start, column) in layout.tiles::<R, 2>(len) {
            // Rows of factors outside `first..end` would multiply only the zeros around a side.
            let first = (start + layout.step).saturating_sub(len / 2) >> bits;
            let end = (((start + layout.gap + R::LANES - 1) >> bits) + 1).min(1 << height);
            let mut sums = [residues.empty_sum(); 2];
            for (side, factors) in factors[..terms].iter().enumerate() {
                if side > 0 && residues.room() < 2 << height {
                    fold(residues, &mut sums);
                }
                let windows = &sides[(2 * side + 1) * HALF + start - (end - 1) * layout.step..];
                layout.add(
                    residues,
                    &mut sums,
                    Windows { entries: windows, neighbours: Neighbours::Distinct },
                    &factors[first * layout.step + column..],
                    end - first,
                );
            }
            for (place, sum) in sums.into_iter().enumerate() {
                let entry = start + place * layout.gap;
                let mut vector = residues.over_radix(sum);
                // The leading 1s are not stored. Each contributes the other side, shifted up by its degree.
                if let Some(entry) = entry.checked_sub(len / 2) {
                    let both = residues
                        .add(lanes.load(&sides[HALF + entry..]), lanes.load(&sides[3 * HALF + entry..]));
                    vector = residues.add(vector, both);
                }
                lanes.store(&mut level[entry..], vector);
            }
        }
    }
    for (slot, from) in data.chunks_exact_mut(R::LANES).zip(level.chunks_exact(R::LANES)) {
        let mut vector = lanes.load(from);
        if let Ascent::Product(..) = ascent {
            vector = residues.over_radix(residues.add_product(
                residues.empty_sum(),
                vector,
                lanes.splat_word(1u32),
                Neighbours::Equal,
            ));
        }
        lanes.store_words(slot, vector);
    }
}

/// A node's tail is the first terms of f over its polynomial, as a series in 1/x. A child's tail is a middle product of
/// its parent's tail and its sibling's polynomial. `parents` repeats each entry, so that both children have it in their lane.
#[inline(always)]
fn descend<R: LaneSums, W: Word>(residues: R, data: &mut [W], levels: &[Element<R>]) {
    let lanes = residues.lanes();
    let len = data.len();
    let parents = &mut Aligned([Element::<R>::ZERO; 2 * MAX_POINTS]).0;
    let [low, high] = pattern!(2, |half, lane| (half * R::LANES + lane) / 2);
    for height in (0..len.ilog2() as usize).rev() {
        for (slots, words) in parents.chunks_exact_mut(2 * R::LANES).zip(data.chunks_exact(R::LANES)) {
            let vector = [lanes.load_words(words); 2];
            lanes.store(slots, lanes.permute(vector, low));
            lanes.store(&mut slots[R::LANES..], lanes.permute(vector, high));
        }
        let layout = Layout::new::<R, SIBLING_FACTORS>(len >> height);
        let level = &levels[height * len..];
        if height >= 2 {
            child_tails::<R, W, 4>(residues, layout, data, parents, level, 1 << height);
        } else {
            child_tails::<R, W, 1>(residues, layout, data, parents, level, 1 << height);
        }
    }
}

#[inline(always)]
fn child_tails<R: LaneSums, W: Word, const N: usize>(
    residues: R,
    layout: Layout,
    out: &mut [W],
    parents: &[Element<R>],
    level: &[Element<R>],
    degree: usize,
) {
    let lanes = residues.lanes();
    for (start, column) in layout.tiles::<R, N>(out.len()) {
        let mut sums = [residues.empty_sum(); N];
        layout.add(
            residues,
            &mut sums,
            Windows { entries: &parents[start + layout.step..], neighbours: Neighbours::Equal },
            &level[column..],
            degree,
        );
        for (place, sum) in sums.into_iter().enumerate() {
            let entry = start + place * layout.gap;
            lanes.store_words(
                &mut out[entry..],
                residues.add(residues.over_radix(sum), lanes.load(&parents[entry..])),
            );
        }
    }
}
