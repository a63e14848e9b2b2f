//! Products in the transform domain: block i is a residue modulo x^BLOCK − (−1)^i·w_(i/2).

use super::MIN_SIZE;
use super::field::{Element, Field, Products};
use super::prime::Prime;
use crate::simd::Lanes;

/// Blocks are prepared a tile at a time, so that the stores are done before the overlapping loads.
const TILE: usize = MIN_SIZE;

/// The first operand of a product.
#[derive(Clone, Copy)]
pub(crate) enum Operand<'a, E> {
    /// The output itself.
    Own,
    Plain(&'a [E]),
    /// What [`expand`] made, and at least one entry more.
    Expanded(&'a [E]),
}

/// Puts each block of a tile after its own image under x^BLOCK, so that a window of the two is a rotation.
#[inline(always)]
fn expand_tile<F: Field>(field: F, rotations: &mut [Element<F>], tile: &[Element<F>], twiddles: &[u64]) {
    for block in 0..TILE / F::BLOCK {
        let twiddle = field.twiddle(&twiddles[block / 2]);
        for vector in 0..F::BLOCK / F::LANES {
            let offset = block * F::BLOCK + vector * F::LANES;
            let (operand, slot) = (field.operand(field.load(&tile[offset..])), offset + block * F::BLOCK);
            field.store(&mut rotations[slot..], field.twist(operand, twiddle, block % 2 == 1));
            field.store(&mut rotations[slot + F::BLOCK..], operand);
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
        let (mut staged, mut factors) =
            ([Element::<F>::default(); 2 * TILE + 1], [Element::<F>::default(); TILE]);
        let twiddles = prime.twiddles[first_block / 2..].chunks_exact(TILE / F::BLOCK / 2);
        for (index, (out, twiddles)) in out.chunks_exact_mut(TILE).zip(twiddles).enumerate() {
            let rotations = if let Operand::Expanded(a) = a {
                &a[2 * index * TILE..]
            } else {
                let a = if let Operand::Plain(a) = a { &a[index * TILE..] } else { &*out };
                expand_tile(field, &mut staged, &a[..TILE], twiddles);
                &staged
            };
            let b = b.map_or(&*out, |b| &b[index * TILE..][..TILE]);
            for (factor, b) in factors.chunks_exact_mut(F::LANES).zip(b.chunks_exact(F::LANES)) {
                field.store(factor, field.operand(field.load(b)));
            }
            // Keeps the compiler from replacing the loads below by shuffles, which cost more.
            let (rotations, factors) = (&rotations[..=2 * TILE], core::hint::black_box(&factors));
            for (block, out) in out.chunks_exact_mut(F::BLOCK).enumerate() {
                let rotations = &rotations[2 * block * F::BLOCK..][..2 * F::BLOCK + 1];
                multiply_block(
                    field.products(),
                    out,
                    rotations,
                    &factors[block * F::BLOCK..][..F::BLOCK],
                    accumulate,
                );
            }
        }
    });
}

#[inline(always)]
fn multiply_block<F: Products>(
    field: F,
    out: &mut [Element<F>],
    rotations: &[Element<F>],
    factors: &[Element<F>],
    accumulate: bool,
) {
    for (vector, slot) in out.chunks_exact_mut(F::LANES).enumerate() {
        let mut total = accumulate.then_some(field.load(slot));
        for group in 0..F::BLOCK / F::TERMS {
            let mut sum = field.empty_sum();
            for degree in group * F::TERMS..(group + 1) * F::TERMS {
                let window = &rotations[F::BLOCK + vector * F::LANES - degree..];
                sum = field.accumulate(sum, window, field.lanes().splat(factors[degree]));
            }
            let value = field.finish(sum);
            total =
                Some(if let Some(total) = total { field.tighten(field.add(total, value)) } else { value });
        }
        if let Some(total) = total {
            field.store(slot, total);
        }
    }
}
