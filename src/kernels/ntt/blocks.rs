//! Products in the transform domain: block i is a residue modulo x^BLOCK − (−1)^i·w_(i/2).

use super::MIN_SIZE;
use super::butterflies::{load_row, store_row};
use super::field::{Bound, Element, Field, Pairing, Products, Vector, all_within};
use super::prime::Prime;
use crate::kernels::FORWARD;
use crate::simd::{Aligned, Lanes, prefetch_past};

const TILE: usize = MIN_SIZE;
/// A tile is prepared this many tiles before it is multiplied. A load that overlaps a recent vector store would stall.
const LEAD: usize = if cfg!(zpx_vector) { 1 } else { 0 };

/// The first operand of a product.
#[derive(Clone, Copy)]
pub(crate) enum Operand<'a, E> {
    /// The output itself.
    Own,
    Plain(&'a [E]),
    /// The output of [`expand`]. One more entry must follow it, since the last window reads that far.
    Expanded(&'a [E]),
}

/// Writes each block twice: first times the constant that x^BLOCK equals modulo that block, then as it is. Any BLOCK
/// consecutive entries of the two are then the block times a power of x. Where a vector holds two blocks, a whole vector
/// of multiples comes first.
#[inline(always)]
fn expand_tile<F: Field>(field: F, rotations: &mut [Element<F>], tile: &[Element<F>], twiddles: &[u64]) {
    let unit = F::BLOCK.max(F::LANES);
    for pair in 0..TILE / unit / 2 {
        let twiddle = if const { F::PAIRED } {
            field.paired_twiddle::<FORWARD>(&twiddles[2 * pair..])
        } else {
            field.twiddle(&twiddles[pair])
        };
        for vector in 0..2 * unit / F::LANES {
            let offset = 2 * pair * unit + vector * F::LANES;
            let terms = field.load(&tile[offset..]);
            let slot = offset + offset / unit * unit;
            let images = field.twist(terms, twiddle);
            let operand = field.operand(terms);
            field.store(&mut rotations[slot..], images[vector * F::LANES / unit]);
            field.store(&mut rotations[slot + unit..], operand);
        }
    }
}

/// Does the part of a product that depends only on its first operand, so that many products can share it. `out` is
/// twice as long as `a`.
pub(crate) fn expand<F: Field>(field: F, prime: Prime<'_>, out: &mut [Element<F>], a: &[Element<F>]) {
    debug_assert!(a.len().is_multiple_of(TILE) && out.len() >= 2 * a.len());
    debug_assert!(all_within(field, a, Bound::Loose));
    kernel!(field.lanes(), {
        let twiddles = prime.twiddles.chunks_exact(TILE / F::BLOCK / 2);
        for ((out, tile), twiddles) in out.chunks_exact_mut(2 * TILE).zip(a.chunks_exact(TILE)).zip(twiddles)
        {
            expand_tile(field, out, tile, twiddles);
        }
    });
}

/// Copies a tile of factors as operands.
#[inline(always)]
fn stage_factors<F: Field>(field: F, factors: &mut [Element<F>], tile: &[Element<F>; TILE]) {
    for (factor, terms) in factors.chunks_exact_mut(F::LANES).zip(tile.chunks_exact(F::LANES)) {
        field.store(factor, field.operand(field.load(terms)));
    }
}

/// The twiddles of the `index`-th tile, given those from the first one on.
#[inline(always)]
fn tile_twiddles<F: Field>(twiddles: &[u64], index: usize) -> &[u64] {
    &twiddles[index * TILE / F::BLOCK / 2..][..TILE / F::BLOCK / 2]
}

/// Sets `out` to a·b, or adds that to it, loose to tight. An absent `b` is `out` itself. `first_term` is where `out`
/// starts in the whole transform, which decides its twiddles.
pub(crate) fn multiply<F: Field>(
    field: F,
    prime: Prime<'_>,
    out: &mut [Element<F>],
    (a, b): (Operand<'_, Element<F>>, Option<&[Element<F>]>),
    first_term: usize,
    accumulate: bool,
) {
    debug_assert!(out.len().is_multiple_of(TILE) && first_term.is_multiple_of(TILE));
    debug_assert!(!accumulate || all_within(field, out, Bound::Tight));
    debug_assert!(all_within(field, &b.unwrap_or(out)[..out.len()], Bound::Loose));
    debug_assert!(match a {
        Operand::Own => all_within(field, out, Bound::Loose),
        Operand::Plain(a) => all_within(field, &a[..out.len()], Bound::Loose),
        Operand::Expanded(a) => a.len() > 2 * out.len(),
    });
    let products = &mut *out;
    kernel!(field.lanes(), {
        // Each buffer has a tile of factors, two tiles of rotations, and one more entry that the last window reads.
        let mut buffers = [Aligned([Element::<F>::default(); 3 * TILE + 1]); LEAD + 1];
        let tiles = products.as_chunks_mut::<TILE>().0;
        let unstaged = b.filter(|_| F::LOOSE_OPERANDS);
        let twiddles = &prime.twiddles[first_term / F::BLOCK / 2..];
        for index in 0..tiles.len() + LEAD {
            if let Some(own) = tiles.get(index) {
                let (factors, rotations) = buffers[index & LEAD].0.split_at_mut(TILE);
                if !matches!(a, Operand::Expanded(_)) {
                    let a = if let Operand::Plain(a) = a { &a.as_chunks().0[index] } else { own };
                    prefetch_past(a);
                    expand_tile(field, rotations, a, tile_twiddles::<F>(twiddles, index));
                }
                let b = b.map_or(own, |b| &b.as_chunks().0[index]);
                prefetch_past(b);
                if unstaged.is_none() {
                    stage_factors(field, factors, b);
                }
            }
            if let Some(index) = index.checked_sub(LEAD) {
                let ready = &buffers[index & LEAD].0;
                let rotations = match a {
                    Operand::Expanded(a) => &a[2 * index * TILE..],
                    _ => &ready[TILE..],
                };
                let factors = unstaged.map_or(&ready[..], |b| &b[index * TILE..]);
                multiply_tile(field, &mut tiles[index], [(rotations, factors)], accumulate);
            }
        }
    });
    debug_assert!(all_within(field, out, Bound::Tight));
}

/// Replaces `pair` by a 2 × 2 matrix times it, loose to tight. Each of the two is expanded once.
pub(crate) fn multiply_matrix<F: Field>(
    field: F,
    prime: Prime<'_>,
    [first, second]: [&mut [Element<F>]; 2],
    entries: [&[Element<F>]; 4],
    first_term: usize,
) {
    let len = first.len();
    debug_assert!(len.is_multiple_of(TILE) && second.len() == len && first_term.is_multiple_of(TILE));
    debug_assert!([&*first, second].iter().chain(&entries).all(|data| all_within(
        field,
        &data[..len],
        Bound::Loose
    )));
    kernel!(field.lanes(), {
        let mut buffers = [Aligned([Element::<F>::default(); 8 * TILE + 1]); LEAD + 1];
        let mut pair = [first.as_chunks_mut::<TILE>().0, second.as_chunks_mut().0];
        let tiles = pair[0].len();
        let twiddles = &prime.twiddles[first_term / F::BLOCK / 2..];
        for index in 0..tiles + LEAD {
            if index < tiles {
                let (factors, rotations) = buffers[index & LEAD].0.split_at_mut(4 * TILE);
                for (rotations, tiles) in rotations.chunks_exact_mut(2 * TILE).zip(&pair) {
                    prefetch_past(&tiles[index]);
                    expand_tile(field, rotations, &tiles[index], tile_twiddles::<F>(twiddles, index));
                }
                for (factors, entry) in factors.chunks_exact_mut(TILE).zip(entries) {
                    let tile = &entry.as_chunks().0[index];
                    prefetch_past(tile);
                    if !F::LOOSE_OPERANDS {
                        stage_factors(field, factors, tile);
                    }
                }
            }
            let Some(index) = index.checked_sub(LEAD) else { continue };
            let ready = &buffers[index & LEAD].0;
            for (row, tiles) in pair.iter_mut().enumerate() {
                let term = |column: usize| {
                    let entry = 2 * row + column;
                    let factors = if F::LOOSE_OPERANDS {
                        &entries[entry][index * TILE..]
                    } else {
                        &ready[entry * TILE..]
                    };
                    (&ready[(4 + 2 * column) * TILE..], factors)
                };
                if const { F::Products::LONG_SUMS } {
                    let accumulate = false;
                    multiply_tile(field, &mut tiles[index], [term(0), term(1)], accumulate);
                } else {
                    for column in 0..2 {
                        let accumulate = column == 1;
                        multiply_tile(field, &mut tiles[index], [term(column)], accumulate);
                    }
                }
                debug_assert!(all_within(field, &tiles[index], Bound::Tight));
            }
        }
    });
}

/// What term `degree` of the second operand adds to a block's product from `offset` on: the two windows of rotations
/// that `Products::accumulate` takes, and that term in every lane.
#[inline(always)]
fn operands<F: Field>(
    field: F,
    rotations: &[Element<F>],
    factors: &[Element<F>],
    offset: usize,
    degree: usize,
) -> ([Vector<F>; 2], Vector<F>) {
    let lanes = field.lanes();
    let start = F::BLOCK + offset - degree;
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

/// The operands of one tile's product: the first's rotations and the second's factors. Each slice goes on past the tile.
type Term<'a, F> = (&'a [Element<F>], &'a [Element<F>]);

/// Adds the products that belong at `offset` in each block of the `run`-th run.
#[inline(always)]
fn add_products<F: Products, const N: usize>(
    field: F,
    sums: &mut [[F::Sum; 2]; N],
    (rotations, factors): Term<'_, F>,
    run: usize,
    offset: usize,
) {
    let unit = F::BLOCK.max(F::LANES);
    let rotations = &rotations[..=2 * TILE][2 * run * N * unit..][..2 * N * unit + 1];
    let factors = &factors[..TILE + usize::from(!F::LOOSE_OPERANDS)][run * N * unit..];
    unrolled!(DEGREE < { F::BLOCK } in [0 1 2 3 4 5 6 7] {
        for (index, sums) in sums.iter_mut().enumerate() {
            let rotations = &rotations[2 * index * unit..];
            let factors = &factors[index * unit..];
            let (windows, factor) = operands(field, rotations, factors, offset, DEGREE);
            let sum = &mut sums[if F::HALF_SUMS { DEGREE / (F::BLOCK / 2) } else { 0 }];
            *sum = field.accumulate(*sum, windows, factor);
        }
    });
}

/// Sets `out` to the sum of one or two products, or adds that to it.
#[inline(always)]
fn multiply_tile<F: Field, const TERMS: usize>(
    field: F,
    out: &mut [Element<F>; TILE],
    terms: [Term<'_, F>; TERMS],
    accumulate: bool,
) {
    // A longer block has enough independent products of its own.
    if const { F::Products::INTERLEAVES && F::BLOCK == 4 } {
        multiply_runs::<_, 4, TERMS>(field.products(), out, terms, accumulate);
    } else if const { size_of::<Vector<F>>() == 64 } {
        multiply_runs::<_, 2, TERMS>(field.products(), out, terms, accumulate);
    } else {
        multiply_runs::<_, 1, TERMS>(field.products(), out, terms, accumulate);
    }
}

/// Multiplies `N` blocks, or `N` pairs of them, at a time. One alone is a chain of dependent steps, which would leave the
/// processor idle.
#[inline(always)]
fn multiply_runs<F: Products, const N: usize, const TERMS: usize>(
    field: F,
    out: &mut [Element<F>; TILE],
    terms: [Term<'_, F>; TERMS],
    accumulate: bool,
) {
    let lanes = field.lanes();
    let unit = F::BLOCK.max(F::LANES);
    for (run, out) in out.chunks_exact_mut(N * unit).enumerate() {
        for offset in (0..unit / F::LANES).map(|vector| vector * F::LANES) {
            let mut sums = [[field.empty_sum(); 2]; N];
            add_products(field, &mut sums, terms[0], run, offset);
            if const { TERMS == 2 } {
                add_products(field, &mut sums, terms[TERMS - 1], run, offset);
            }
            let mut totals = [lanes.zero(); N];
            for (total, [low, high]) in totals.iter_mut().zip(sums) {
                *total = field.finish(if F::HALF_SUMS { field.join(low, high) } else { low }, TERMS == 2);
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
