//! From residues to a spectrum and back. The bound in `mod.rs` counts each rounding here.

use super::BLOCK;
use super::number::{Number, Parts};
use super::twiddles::Entry;
use crate::base::slices::clip;
use crate::base::word::Word;
use crate::kernels::merge::map_words;
use crate::kernels::{BACKWARD, FORWARD, Mode, Wrap};
use crate::modular::float::{float_bits, float_reciprocal};
use crate::simd::{FloatLanes, FloatModulus};

/// The complex terms of a leaf.
pub(super) const LEAF: usize = 4;
/// The complex terms of the node above four leaves.
pub(super) const BOTTOM: usize = BLOCK / 2;
/// A node of up to this many terms goes layer by layer, in the first cache.
const CACHED: usize = 1024;

/// Centres the residues, and takes the first real butterflies of a cyclic transform.
pub(super) fn load<L: FloatLanes, W: Word>(lanes: L, data: &mut [u64], poly: &[W], modulus: u64, wrap: Wrap) {
    let (cyclic, negacyclic) = data.split_at_mut(data.len() / 2);
    let (low, high) = (clip(poly, 0, cyclic.len()), clip(poly, cyclic.len(), poly.len()));
    kernel!(lanes, {
        let (half, whole) = (lanes.splat(float_bits(modulus / 2)), lanes.splat(float_bits(modulus)));
        let centred = {
            #[inline(always)]
            |terms: &[W], index: usize| {
                let residues = lanes.load_some(terms.get(index * L::LANES..).unwrap_or_default());
                lanes.sub(residues, lanes.where_negative(lanes.sub(half, residues), whole))
            }
        };
        for (index, (sum, difference)) in
            cyclic.chunks_exact_mut(L::LANES).zip(negacyclic.chunks_exact_mut(L::LANES)).enumerate()
        {
            let (low, high) = (centred(low, index), centred(high, index));
            let images =
                if wrap == Wrap::Cyclic { [lanes.add(low, high), lanes.sub(low, high)] } else { [low, high] };
            lanes.store(sum, images[0]);
            lanes.store(difference, images[1]);
        }
    });
}

/// Divides an inverse transform's values by size/8, rounds them to integers, and merges their residues into `out`.
pub(super) fn write<L: FloatLanes, W: Word>(
    lanes: L,
    out: &mut [W],
    mode: Mode,
    data: &[u64],
    size: usize,
    modulus: u64,
) {
    let sign = u64::from(!mode.adds()) << 63;
    let scale =
        sign | (1f64.to_bits() - (u64::from((size / (2 * LEAF)).ilog2()) << (f64::MANTISSA_DIGITS - 1)));
    let modulus = FloatModulus { lanes, modulus: float_bits(modulus), reciprocal: float_reciprocal(modulus) };
    kernel!(lanes, {
        map_words(
            lanes,
            out,
            mode.reads(),
            [data],
            #[inline(always)]
            |old, [data]| {
                let sum = lanes.add(old, modulus.rounded_product(lanes.load(data), lanes.splat(scale)));
                modulus.lift(modulus.subtract_multiple(sum, sum))
            },
        );
    });
}

/// The rest of the forward transform, after [`load`].
pub(super) fn forward<L: FloatLanes>(lanes: L, twiddles: &[Entry], mut data: &mut [u64], wrap: Wrap) {
    if wrap == Wrap::Negacyclic {
        return transform::<L, FORWARD>(lanes, twiddles, halves(data), 1);
    }
    while data.len() > BLOCK {
        let negacyclic;
        (data, negacyclic) = data.split_at_mut(data.len() / 2);
        transform::<L, FORWARD>(lanes, twiddles, halves(negacyclic), 1);
        if data.len() > BLOCK {
            real_butterflies(lanes, data);
        }
    }
}

pub(super) fn inverse<L: FloatLanes>(lanes: L, twiddles: &[Entry], data: &mut [u64], wrap: Wrap) {
    if wrap == Wrap::Negacyclic {
        return transform::<L, BACKWARD>(lanes, twiddles, halves(data), 1);
    }
    for len in (BLOCK.ilog2()..data.len().ilog2()).map(|level| 1 << level) {
        transform::<L, BACKWARD>(lanes, twiddles, halves(&mut data[len..2 * len]), 1);
        real_butterflies(lanes, &mut data[..2 * len]);
    }
}

#[inline(always)]
pub(super) fn halves(data: &mut [u64]) -> Parts<'_> {
    data.split_at_mut(data.len() / 2).into()
}

/// Replaces the two halves by their sum and their difference. That is its own inverse, but for a factor of 2.
#[inline(never)]
fn real_butterflies<L: FloatLanes>(lanes: L, data: &mut [u64]) {
    let [low, high] = halves(data);
    kernel!(lanes, {
        for (low, high) in low.chunks_exact_mut(L::LANES).zip(high.chunks_exact_mut(L::LANES)) {
            let (a, b) = (lanes.load(low), lanes.load(high));
            lanes.store(low, lanes.add(a, b));
            lanes.store(high, lanes.sub(a, b));
        }
    });
}

/// Between a node's terms and its leaves, depth first.
fn transform<L: FloatLanes, const INVERSE: bool>(
    lanes: L,
    twiddles: &[Entry],
    [re, im]: Parts<'_>,
    node: usize,
) {
    let len = re.len();
    if len <= CACHED {
        return transform_cached::<L, INVERSE>(lanes, twiddles, [re, im], node);
    }
    if !INVERSE {
        radix_four::<L, FORWARD>(lanes, &twiddles[node..], [re, im], len);
    }
    for (child, parts) in re.chunks_exact_mut(len / 4).zip(im.chunks_exact_mut(len / 4)).enumerate() {
        transform::<L, INVERSE>(lanes, twiddles, parts.into(), 4 * node + child);
    }
    if INVERSE {
        radix_four::<L, BACKWARD>(lanes, &twiddles[node..], [re, im], len);
    }
}

fn transform_cached<L: FloatLanes, const INVERSE: bool>(
    lanes: L,
    twiddles: &[Entry],
    [re, im]: Parts<'_>,
    node: usize,
) {
    let len = re.len();
    let passes = (len / BOTTOM).ilog2().div_ceil(2) + 1;
    for pass in 0..passes {
        let span = BOTTOM << (2 * if INVERSE { pass } else { passes - 1 - pass });
        match len / span {
            0 => radix_two::<L, INVERSE>(lanes, &twiddles[node], [re, im]),
            count if span == BOTTOM => bottom::<L, INVERSE>(lanes, &twiddles[node * count..], [re, im]),
            count => radix_four::<L, INVERSE>(lanes, &twiddles[node * count..], [re, im], span),
        }
    }
}

#[inline(never)]
fn radix_two<L: FloatLanes, const INVERSE: bool>(lanes: L, entry: &Entry, mut parts: Parts<'_>) {
    kernel!(lanes, {
        let half = parts[0].len() / 2;
        let twiddle = Number::twiddle(lanes, entry, 2);
        for start in (0..half).step_by(L::LANES) {
            let low = Number::load(lanes, [parts[0], parts[1]], start);
            let high = Number::load(lanes, [parts[0], parts[1]], half + start);
            let high = if INVERSE { high } else { high.mul(twiddle) };
            let difference = low.sub(high);
            low.add(high).store(&mut parts, start);
            (if INVERSE { difference.mul_conjugate(twiddle) } else { difference })
                .store(&mut parts, half + start);
        }
    });
}

/// Two layers of each node of `span` terms. `entries` has the twiddles of those nodes, in order.
#[inline(never)]
fn radix_four<L: FloatLanes, const INVERSE: bool>(
    lanes: L,
    entries: &[Entry],
    [re, im]: Parts<'_>,
    span: usize,
) {
    kernel!(lanes, {
        for ((re, im), entry) in re.chunks_exact_mut(span).zip(im.chunks_exact_mut(span)).zip(entries) {
            quarters::<L, INVERSE>(lanes, entry, [re, im]);
        }
    });
}

/// The last pass. In a spectrum, each vector has one term of as many leaves as it has lanes.
#[inline(never)]
fn bottom<L: FloatLanes, const INVERSE: bool>(lanes: L, entries: &[Entry], [re, im]: Parts<'_>) {
    kernel!(lanes, {
        let nodes = re.as_chunks_mut::<BOTTOM>().0.iter_mut().zip(im.as_chunks_mut::<BOTTOM>().0);
        for ((re, im), entry) in nodes.zip(entries) {
            let [near_re, near_im] = &mut [*re, *im];
            if INVERSE {
                transpose(lanes, near_re, re, LEAF, L::LANES);
                transpose(lanes, near_im, im, LEAF, L::LANES);
            }
            quarters::<L, INVERSE>(lanes, entry, [near_re, near_im]);
            if INVERSE {
                (*re, *im) = (*near_re, *near_im);
            } else {
                transpose(lanes, re, near_re, L::LANES, LEAF);
                transpose(lanes, im, near_im, L::LANES, LEAF);
            }
        }
    });
}

inline_always! {
    fn transpose<L: FloatLanes>(lanes: L, to: &mut [u64; BOTTOM], from: &[u64; BOTTOM], rows: usize, columns: usize) {
        for start in (0..BOTTOM).step_by(rows * columns) {
            lanes.transpose(&mut to[start..], &from[start..], rows, columns);
        }
    }

    /// The radix-4 butterflies of one node.
    fn quarters<L: FloatLanes, const INVERSE: bool>(lanes: L, entry: &Entry, [re, im]: Parts<'_>) {
        let twiddles = [Number::twiddle(lanes, entry, 1), Number::twiddle(lanes, entry, 2), Number::twiddle(lanes, entry, 3)];
        let count = re.len() / (4 * L::LANES);
        let [first, second, third, fourth] = &mut split_in_four([re, im], count * L::LANES);
        for start in (0..count).map(|index| index * L::LANES) {
            let terms = [
                Number::load(lanes, [first[0], first[1]], start),
                Number::load(lanes, [second[0], second[1]], start),
                Number::load(lanes, [third[0], third[1]], start),
                Number::load(lanes, [fourth[0], fourth[1]], start),
            ];
            let [a, b, c, d] = if INVERSE { join(terms, twiddles) } else { split(terms, twiddles) };
            a.store(first, start);
            b.store(second, start);
            c.store(third, start);
            d.store(fourth, start);
        }
    }

    fn split_in_four([re, im]: Parts<'_>, len: usize) -> [Parts<'_>; 4] {
        let ((first_re, re), (first_im, im)) = (re.split_at_mut(len), im.split_at_mut(len));
        let ((second_re, re), (second_im, im)) = (re.split_at_mut(len), im.split_at_mut(len));
        let ((third_re, re), (third_im, im)) = (re.split_at_mut(len), im.split_at_mut(len));
        [[first_re, first_im], [second_re, second_im], [third_re, third_im], [&mut re[..len], &mut im[..len]]]
    }

    /// The values of a + b·y + c·y² + d·y³ at y = v, −v, iv and −iv.
    fn split<L: FloatLanes>([a, b, c, d]: [Number<L>; 4], [v, square, cube]: [Number<L>; 3]) -> [Number<L>; 4] {
        let (b, c, d) = (b.mul(v), c.mul(square), d.mul(cube));
        let (even_sum, even_difference) = (a.add(c), a.sub(c));
        let (odd_sum, odd_difference) = (b.add(d), b.sub(d));
        [even_sum.add(odd_sum), even_sum.sub(odd_sum), even_difference.add_turned(odd_difference), even_difference.sub_turned(odd_difference)]
    }

    /// Undoes [`split`] but for a factor of 4.
    fn join<L: FloatLanes>([a, b, c, d]: [Number<L>; 4], [v, square, cube]: [Number<L>; 3]) -> [Number<L>; 4] {
        let (even_sum, odd_sum) = (a.add(b), a.sub(b));
        let (even_difference, turned_difference) = (c.add(d), c.sub(d));
        [
            even_sum.add(even_difference),
            odd_sum.sub_turned(turned_difference).mul_conjugate(v),
            even_sum.sub(even_difference).mul_conjugate(square),
            odd_sum.add_turned(turned_difference).mul_conjugate(cube),
        ]
    }
}
