//! Products of spectra, leaf by leaf. The bound in `mod.rs` counts each rounding here.

use super::BLOCK;
use super::layers::{BOTTOM, LEAF};
use super::number::Number;
use super::twiddles::Entry;
use crate::kernels::Wrap;
use crate::simd::FloatLanes;

/// The four leaves of a node are x⁴ − v times 1, −1, i and −i.
const TURNS: [[u64; 4]; 2] = {
    let (one, minus_one) = (1f64.to_bits(), (-1f64).to_bits());
    [[one, minus_one, 0, 0], [0, 0, one, minus_one]]
};

/// One leaf in each lane, and where their parts are in a spectrum.
#[derive(Clone, Copy)]
struct Leaves<L: FloatLanes> {
    places: [usize; 2],
    /// x⁴, modulo each leaf.
    wrap: Number<L>,
}

type Terms<L> = [Number<L>; LEAF];

impl<L: FloatLanes> Leaves<L> {
    inline_always! {
        fn load(self, spectrum: &[u64]) -> Terms<L> {
            let lanes = self.wrap.lanes;
            let parts = [&spectrum[self.places[0]..][..LEAF * L::LANES], &spectrum[self.places[1]..][..LEAF * L::LANES]];
            let mut terms = [self.wrap; LEAF];
            unrolled!(DEGREE < LEAF in [0 1 2 3] { terms[DEGREE] = Number::load(lanes, parts, DEGREE * L::LANES); });
            terms
        }

        fn store(self, spectrum: &mut [u64], terms: Terms<L>) {
            let (re, im) = spectrum.split_at_mut(self.places[1]);
            let parts = &mut [&mut re[self.places[0]..][..LEAF * L::LANES], &mut im[..LEAF * L::LANES]];
            unrolled!(DEGREE < LEAF in [0 1 2 3] { terms[DEGREE].store(parts, DEGREE * L::LANES); });
        }

        fn mul(self, [a0, a1, a2, a3]: Terms<L>, [b0, b1, b2, b3]: Terms<L>) -> Terms<L> {
            let [wrapped1, wrapped2, wrapped3] = [b1.mul(self.wrap), b2.mul(self.wrap), b3.mul(self.wrap)];
            [
                a0.mul(b0).add_product(a1, wrapped3).add_product(a2, wrapped2).add_product(a3, wrapped1),
                a0.mul(b1).add_product(a1, b0).add_product(a2, wrapped3).add_product(a3, wrapped2),
                a0.mul(b2).add_product(a1, b1).add_product(a2, b0).add_product(a3, wrapped3),
                a0.mul(b3).add_product(a1, b2).add_product(a2, b1).add_product(a3, b0),
            ]
        }
    }
}

inline_always! {
    fn sum<L: FloatLanes>(a: Terms<L>, b: Terms<L>) -> Terms<L> {
        [a[0].add(b[0]), a[1].add(b[1]), a[2].add(b[2]), a[3].add(b[3])]
    }

    /// Visits all the leaves of a spectrum of `size` words. The nodes above them are numbered as its blocks are. A
    /// negacyclic spectrum counts as the second half of one twice as long.
    fn for_leaves<L: FloatLanes>(lanes: L, twiddles: &[Entry], size: usize, wrap: Wrap, mut visit: impl FnMut(Leaves<L>)) {
        let offset = if wrap == Wrap::Cyclic { 0 } else { size };
        for (node, entry) in twiddles[..(offset + size) / BLOCK].iter().enumerate().skip((offset / BLOCK).max(1)) {
            let half = BOTTOM << node.ilog2();
            for leaf in (0..BOTTOM / LEAF).step_by(L::LANES) {
                let place = half + node * BOTTOM + leaf * LEAF - offset;
                // A product by a quarter turn is exact.
                let wrap = Number::twiddle(lanes, entry, 1).mul(Number::load(lanes, [&TURNS[0], &TURNS[1]], leaf));
                visit(Leaves { places: [place, place + half], wrap });
            }
        }
    }
}

/// Adds the product of the first blocks modulo x^32 − 1. That block has no transform of its own, so the product is
/// multiplied by 4 here, to match the factor that the inverse transform gives the others.
#[inline(never)]
fn add_cyclic<L: FloatLanes>(lanes: L, sum: &mut [u64; BLOCK], a: &[u64], b: &[u64]) {
    const CHAINS: usize = 8;
    let mut doubled = [0; 2 * BLOCK];
    doubled.chunks_exact_mut(BLOCK).for_each(|half| half.copy_from_slice(&b[..BLOCK]));
    kernel!(lanes, {
        for start in (0..BLOCK).step_by(CHAINS * L::LANES) {
            let mut chains = [lanes.zero(); CHAINS];
            for (degree, &term) in a[..BLOCK].iter().enumerate() {
                let window = &doubled[BLOCK + start - degree..][..CHAINS * L::LANES];
                unrolled!(INDEX < CHAINS in [0 1 2 3 4 5 6 7] {
                    chains[INDEX] = lanes.mul_add(lanes.splat(term), lanes.load(&window[INDEX * L::LANES..]), chains[INDEX]);
                });
            }
            for (slot, chain) in sum[start..].chunks_exact_mut(L::LANES).zip(chains) {
                lanes.store(slot, lanes.mul_add(chain, lanes.splat(4f64.to_bits()), lanes.load(slot)));
            }
        }
    });
}

pub(super) fn multiply<L: FloatLanes>(
    lanes: L,
    twiddles: &[Entry],
    out: &mut [u64],
    [a, b]: [Option<&[u64]>; 2],
    accumulate: bool,
    wrap: Wrap,
) {
    if wrap == Wrap::Cyclic {
        let mut first = out.first_chunk().copied().filter(|_| accumulate).unwrap_or([0; BLOCK]);
        add_cyclic(lanes, &mut first, a.unwrap_or(out), b.unwrap_or(out));
        out[..BLOCK].copy_from_slice(&first);
    }
    kernel!(lanes, {
        for_leaves(
            lanes,
            twiddles,
            out.len(),
            wrap,
            #[inline(always)]
            |leaves| {
                let product = leaves.mul(leaves.load(a.unwrap_or(out)), leaves.load(b.unwrap_or(out)));
                leaves.store(out, if accumulate { sum(leaves.load(out), product) } else { product });
            },
        );
    });
}

pub(super) fn multiply_matrix<L: FloatLanes>(
    lanes: L,
    twiddles: &[Entry],
    [first, second]: [&mut [u64]; 2],
    entries: [&[u64]; 4],
) {
    let mut rows = [[0; BLOCK]; 2];
    for (index, entry) in entries.into_iter().enumerate() {
        add_cyclic(lanes, &mut rows[index / 2], entry, if index % 2 == 0 { first } else { second });
    }
    first[..BLOCK].copy_from_slice(&rows[0]);
    second[..BLOCK].copy_from_slice(&rows[1]);
    kernel!(lanes, {
        for_leaves(
            lanes,
            twiddles,
            first.len(),
            Wrap::Cyclic,
            #[inline(always)]
            |leaves| {
                let (a, b) = (leaves.load(first), leaves.load(second));
                leaves.store(
                    first,
                    sum(leaves.mul(leaves.load(entries[0]), a), leaves.mul(leaves.load(entries[1]), b)),
                );
                leaves.store(
                    second,
                    sum(leaves.mul(leaves.load(entries[2]), a), leaves.mul(leaves.load(entries[3]), b)),
                );
            },
        );
    });
}
