//! The transform carried through to single values, in place on the caller's words.

use super::field::{Element, Field, Products, Vector};
use super::prime::Prime;
use super::prime::mirror;
use super::{layers, with_field};
use crate::base::plain::cast_mut;
use crate::base::word::{Unsigned, Word};
use crate::modular::Modulus;
use crate::simd::{Lanes, MAX_LANES};

/// As many blocks as there are lanes fit in this many terms. Shorter transforms are scalar.
const GROUP: usize = MAX_LANES * MAX_LANES;

/// `data[k]` becomes a(ω^bitreverse(k)). The length is a power of two that divides p − 1.
pub(crate) fn forward<W: Word>(prime: Prime<'_>, modulus: Modulus<W>, data: &mut [W]) {
    if data.len() < GROUP {
        for layer in 0..data.len().ilog2() {
            short_layer(data, layer, &prime.constants.plain_twiddles[0], |x, y, w| {
                let y = modulus.mul(y, w);
                (modulus.add(x, y), modulus.sub(x, y))
            });
        }
        return;
    }
    with_field!(W, prime, |field| layers::forward(field, prime, to_lanes(field, data), 0));
    with_field!(W, prime, |field| last_layers::<_, false>(field.products(), prime, elements(data)));
    with_field!(W, prime, |field| to_words(field, data, None));
}

pub(crate) fn inverse<W: Word>(prime: Prime<'_>, modulus: Modulus<W>, data: &mut [W]) {
    if data.len() < GROUP {
        for layer in (0..data.len().ilog2()).rev() {
            short_layer(data, layer, &prime.constants.plain_twiddles[1], |x, y, w| {
                (modulus.halve(modulus.add(x, y)), modulus.halve(modulus.mul(modulus.sub(x, y), w)))
            });
        }
        return;
    }
    let p = prime.constants.modulus;
    let scale =
        prime.encoding.entry(Modulus::new(p), prime.constants.inverse, p - (p - 1) / data.len() as u64);
    with_field!(W, prime, |field| last_layers::<_, true>(field.products(), prime, to_lanes(field, data)));
    with_field!(W, prime, |field| {
        layers::inverse(field, prime, elements(data), 0);
        to_words(field, data, Some(scale));
    });
}

fn short_layer<W: Word>(data: &mut [W], layer: u32, twiddles: &[u64], butterfly: impl Fn(W, W, W) -> (W, W)) {
    for (node, &twiddle) in data.chunks_exact_mut(data.len() >> layer).zip(twiddles) {
        let (low, high) = layers::halves(node);
        for (x, y) in low.iter_mut().zip(high) {
            (*x, *y) = butterfly(*x, *y, W::truncate(twiddle));
        }
    }
}

/// Lanes are never wider than words, so they fit at the start of the same memory.
fn elements<E: Word, W: Word>(data: &mut [W]) -> &mut [E] {
    let len = data.len();
    &mut cast_mut(data)[..len]
}

fn to_lanes<F: Field, W: Word>(field: F, data: &mut [W]) -> &mut [Element<F>] {
    let words = &mut *data;
    if W::BITS != Element::<F>::BITS || F::Lanes::element(1) != Element::<F>::ONE {
        kernel!(field.lanes(), {
            for offset in (0..words.len()).step_by(F::LANES) {
                let vector = field.lanes().load_words(&words[offset..]);
                field.store(&mut cast_mut(words)[offset..], vector);
            }
        });
    }
    elements(data)
}

/// Goes downwards, so that no word overwrites a lane that is still to be read.
fn to_words<F: Field, W: Word>(field: F, data: &mut [W], scale: Option<u64>) {
    kernel!(field.lanes(), {
        let factor = field.twiddle(&scale.unwrap_or_default());
        for index in (0..data.len() / F::LANES).rev() {
            let vector = field.load(&cast_mut(data)[index * F::LANES..]);
            let tight = if scale.is_some() { field.mul(vector, factor) } else { field.tighten(vector) };
            field.lanes().store_words(&mut data[index * F::LANES..], field.canonical(tight));
        }
    });
}

/// The layers inside the blocks, on `LANES` blocks at a time, transposed so that each lane is one block.
fn last_layers<F: Products, const INVERSE: bool>(field: F, prime: Prime<'_>, data: &mut [Element<F>]) {
    kernel!(field.lanes(), {
        let lanes = field.lanes();
        // A twiddle is its group's first times a small one, which depends only on the lane and the position.
        let mut small = [lanes.zero(); MAX_LANES];
        let mut columns = [Element::<F>::default(); GROUP];
        for (position, small) in small.iter_mut().enumerate().take(F::BLOCK).skip(1) {
            let layer = position.ilog2();
            for (lane, slot) in columns[..F::LANES].iter_mut().enumerate() {
                let node = (lane << layer) + position - (1 << layer);
                *slot = F::Lanes::element(prime.constants.plain_twiddles[usize::from(INVERSE)][node]);
            }
            *small = field.operand(field.mul(field.load(&columns), field.twiddle(&prime.constants.radix)));
        }
        for (group, data) in data.chunks_exact_mut(F::BLOCK * F::LANES).enumerate() {
            lanes.transpose(&mut columns, data, F::LANES, F::BLOCK);
            // Written out, so that each layer's shape is a constant.
            inner_layer::<F, INVERSE>(field, prime, &mut columns, &small, group, 0);
            inner_layer::<F, INVERSE>(field, prime, &mut columns, &small, group, 1);
            if F::BLOCK == 8 {
                inner_layer::<F, INVERSE>(field, prime, &mut columns, &small, group, 2);
            }
            lanes.transpose(data, &columns, F::BLOCK, F::LANES);
        }
    });
}

#[inline(always)]
fn inner_layer<F: Products, const INVERSE: bool>(
    field: F,
    prime: Prime<'_>,
    columns: &mut [Element<F>; GROUP],
    small: &[Vector<F>; MAX_LANES],
    group: usize,
    step: u32,
) {
    let layer = if INVERSE { F::BLOCK.ilog2() - 1 - step } else { step };
    let first = (group * F::LANES) << layer;
    let node = if INVERSE { mirror(first) } else { first };
    let (far, near) = (node >> prime.twiddles.len().trailing_zeros(), node & (prime.twiddles.len() - 1));
    let factor = field.twiddle(if INVERSE && first == 0 {
        prime.constants.minus_one()
    } else {
        &prime.twiddles[near]
    });
    let len = F::BLOCK >> layer;
    for position in 0..1 << layer {
        let mut twiddle = field.mul(small[(1 << layer) + position], factor);
        if far > 0 {
            twiddle = field.mul(twiddle, field.twiddle(&prime.constants.far_twiddles[far]));
        }
        let twiddle = field.operand(twiddle);
        let (low, high) = layers::halves(&mut columns[position * len * F::LANES..][..len * F::LANES]);
        layers::map_rows(
            field,
            low,
            high,
            #[inline(always)]
            |x, y| {
                if INVERSE {
                    (field.tighten(field.add(x, y)), field.product(field.operand(field.sub(y, x)), twiddle))
                } else {
                    field.add_sub(field.tighten(x), field.product(field.operand(y), twiddle))
                }
            },
        );
    }
}
