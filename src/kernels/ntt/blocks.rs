//! Products in the transform domain: block i is a residue modulo x^BLOCK − (−1)^i·w_(i/2).

use super::MIN_SIZE;
use super::butterflies::{load_row, store_row};
use super::field::{Element, Field, Pairing, Products, Vector};
use super::prime::Prime;
use crate::simd::{Lanes, prefetch_past};

const TILE: usize = MIN_SIZE;
/// How many tiles ahead blocks are prepared, so that vector stores are done before the overlapping loads.
const LEAD: usize = if cfg!(zpx_vector) { 1 } else { 0 };

/// A tile's factors, then its rotations. Windows on each read an entry past it.
#[derive(Clone, Copy)]
#[cfg_attr(zpx_vector, repr(C, align(64)))]
struct Staged<E>([E; 3 * TILE + 1]);

/// The first operand of a product.
#[derive(Clone, Copy)]
pub(crate) enum Operand<'a, E> {
    /// The output itself.
    Own,
    Plain(&'a [E]),
    /// What [`expand`] made, and at least one entry more.
    Expanded(&'a [E]),
}

/// Puts each block of a tile after its own image under x^BLOCK, so that a window of the two is a rotation. Where a
/// vector holds two blocks, it comes after a vector of their images.
#[inline(always)]
fn expand_tile<F: Field>(field: F, rotations: &mut [Element<F>], tile: &[Element<F>], twiddles: &[u64]) {
    let unit = F::BLOCK.max(F::LANES);
    #[expect(clippy::needless_range_loop, reason = "the compiler unrolls only this form")]
    for pair in 0..TILE / F::BLOCK / 2 {
        let twiddle = field.twiddle(&twiddles[pair]);
        for vector in 0..2 * F::BLOCK / F::LANES {
            let offset = 2 * pair * F::BLOCK + vector * F::LANES;
            let (terms, slot) = (field.load(&tile[offset..]), offset + offset / unit * unit);
            let (images, operand) = (field.twist(terms, twiddle), field.operand(terms));
            let image = if const { F::PAIRED } {
                field.lanes().alternate(images)
            } else {
                images[vector * F::LANES / F::BLOCK]
            };
            field.store(&mut rotations[slot..], image);
            field.store(&mut rotations[slot + unit..], operand);
        }
    }
}

/// Does once, into twice the memory, the part of a product that depends only on its first operand.
pub(crate) fn expand<F: Field>(field: F, prime: Prime<'_>, out: &mut [Element<F>], a: &[Element<F>]) {
    kernel!(field.lanes(), {
        let twiddles = prime.twiddles.chunks_exact(TILE / F::BLOCK / 2);
        for ((out, tile), twiddles) in out.chunks_exact_mut(2 * TILE).zip(a.chunks_exact(TILE)).zip(twiddles)
        {
            expand_tile(field, out, tile, twiddles);
        }
    });
}

/// Sets `out` to a·b, or adds that to it, loose to tight. An absent `b` is `out` itself.
pub(crate) fn multiply<F: Field>(
    field: F,
    prime: Prime<'_>,
    out: &mut [Element<F>],
    (a, b): (Operand<'_, Element<F>>, Option<&[Element<F>]>),
    first_block: usize,
    accumulate: bool,
) {
    kernel!(field.lanes(), {
        let mut buffers = [Staged([Element::<F>::default(); _]); LEAD + 1];
        let (tiles, twiddles) = (out.as_chunks_mut::<TILE>().0, &prime.twiddles[first_block / 2..]);
        let unstaged = b.filter(|_| F::LOOSE_OPERANDS);
        for index in 0..tiles.len() + LEAD {
            if let Some(own) = tiles.get(index) {
                let (factors, rotations) = buffers[index & LEAD].0.split_at_mut(TILE);
                let twiddles = &twiddles[index * TILE / F::BLOCK / 2..][..TILE / F::BLOCK / 2];
                if !matches!(a, Operand::Expanded(_)) {
                    let a = if let Operand::Plain(a) = a { &a.as_chunks().0[index] } else { own };
                    prefetch_past(a);
                    expand_tile(field, rotations, a, twiddles);
                }
                let b = b.map_or(own, |b| &b.as_chunks().0[index]);
                prefetch_past(b);
                if unstaged.is_none() {
                    for (factor, b) in factors.chunks_exact_mut(F::LANES).zip(b.chunks_exact(F::LANES)) {
                        field.store(factor, field.operand(field.load(b)));
                    }
                }
            }
            if let Some(index) = index.checked_sub(LEAD) {
                let ready = &buffers[index & LEAD].0;
                let rotations = match a {
                    Operand::Expanded(a) => &a[2 * index * TILE..][..=2 * TILE],
                    _ => &ready[TILE..],
                };
                let (out, reach) = (&mut tiles[index], TILE + usize::from(!F::LOOSE_OPERANDS));
                let factors = &unstaged.map_or(&ready[..], |b| &b[index * TILE..])[..reach];
                // A longer block has enough independent products of its own.
                if const { F::Products::INTERLEAVES && F::BLOCK == 4 } {
                    multiply_tile::<_, 4>(field.products(), out, rotations, factors, accumulate);
                } else if const { F::PAIRED } {
                    multiply_tile::<_, 2>(field.products(), out, rotations, factors, accumulate);
                } else {
                    multiply_tile::<_, 1>(field.products(), out, rotations, factors, accumulate);
                }
            }
        }
    });
}

/// From `offset` in a block's product: the terms that the factor of `degree` meets, as two windows, and that factor.
#[inline(always)]
fn terms<F: Field>(
    field: F,
    rotations: &[Element<F>],
    factors: &[Element<F>],
    offset: usize,
    degree: usize,
) -> ([Vector<F>; 2], Vector<F>) {
    let (lanes, start) = (field.lanes(), F::BLOCK + offset - degree);
    if const { !F::PAIRED } {
        let window = &rotations[start..];
        return ([field.load(window), field.load(&window[1..])], lanes.pin(lanes.splat(factors[degree])));
    }
    // Products of 32-bit lanes read only the even lanes, so odd terms need no shuffle either.
    let (window, next) =
        (Pairing::<F>::place(start), Pairing::<F>::place(start + usize::from(F::BLOCK == 8)));
    let factor = lanes.splat_run(&factors[Pairing::<F>::place(degree)..]);
    ([field.load(&rotations[window..]), field.load(&rotations[next..])], lanes.pin(factor))
}

/// `N` blocks, or pairs of them, at a time: one alone is a chain too long for the processor to overlap.
#[inline(always)]
fn multiply_tile<F: Products, const N: usize>(
    field: F,
    out: &mut [Element<F>; TILE],
    rotations: &[Element<F>],
    factors: &[Element<F>],
    accumulate: bool,
) {
    let (lanes, unit) = (field.lanes(), F::BLOCK.max(F::LANES));
    for (run, out) in out.chunks_exact_mut(N * unit).enumerate() {
        let rotations = &rotations[2 * run * N * unit..][..2 * N * unit + 1];
        let factors = &factors[run * N * unit..];
        for offset in (0..unit / F::LANES).map(|vector| vector * F::LANES) {
            let mut sums = [[field.empty_sum(); 2]; N];
            for degree in 0..F::BLOCK {
                for (index, sums) in sums.iter_mut().enumerate() {
                    let (rotations, factors) = (&rotations[2 * index * unit..], &factors[index * unit..]);
                    let (windows, factor) = terms(field, rotations, factors, offset, degree);
                    let sum = &mut sums[usize::from(F::HALF_SUMS && degree >= F::BLOCK / 2)];
                    *sum = field.accumulate(*sum, windows, factor);
                }
            }
            let mut totals = [lanes.zero(); N];
            for (total, [low, high]) in totals.iter_mut().zip(sums) {
                *total = field.finish(if F::HALF_SUMS { field.join(low, high) } else { low });
            }
            if accumulate {
                for (total, old) in totals.iter_mut().zip(load_row::<F, N>(field, &out[offset..], unit)) {
                    *total = field.tighten(field.add(*total, old));
                }
            }
            store_row(field, &mut out[offset..], unit, totals);
        }
    }
}
