//! Radix-4 butterflies, several at once: one alone is a chain too long for the processor to overlap.

use super::field::{Element, Field, Vector};
use super::prime::Prime;
use crate::simd::Lanes;

/// How many run together where the vectors have several lanes.
pub(super) const BATCH: usize = 2;

/// The four values of each of `N` butterflies, by position and then by butterfly.
pub(super) type Rows<F, const N: usize> = [[Vector<F>; N]; 4];

/// Whether a node's butterflies need all their products.
#[derive(Clone, Copy)]
pub(super) enum NodeKind {
    /// Any node. All four products are done.
    Twisted,
    /// Node 0, where three of the four twiddles are 1.
    Cyclic,
}

/// The twiddles of a node and of its two children.
#[inline(always)]
pub(super) fn twiddles_below<F: Field>(field: F, prime: Prime<'_>, node: usize) -> [F::Twiddle; 3] {
    let [left, right] = &prime.twiddles.as_chunks().0[node];
    [field.twiddle(&prime.twiddles[node]), field.twiddle(left), field.twiddle(right)]
}

/// `N` vectors, `stride` elements apart.
#[inline(always)]
pub(super) fn load_row<F: Field, const N: usize>(
    field: F,
    from: &[Element<F>],
    stride: usize,
) -> [Vector<F>; N] {
    let mut row = [field.load(from); N];
    for (index, vector) in row.iter_mut().enumerate() {
        *vector = field.load(&from[index * stride..]);
    }
    row
}

#[inline(always)]
pub(super) fn store_row<F: Field, const N: usize>(
    field: F,
    to: &mut [Element<F>],
    stride: usize,
    row: [Vector<F>; N],
) {
    for (index, vector) in row.into_iter().enumerate() {
        field.store(&mut to[index * stride..], vector);
    }
}

/// Makes the compiler finish a stage of all the butterflies before it starts the next, so that they stay interleaved.
#[inline(always)]
fn pin<F: Field, const N: usize>(field: F, rows: [&mut [Vector<F>; N]; 2]) {
    for row in rows {
        for vector in row {
            *vector = field.lanes().pin(*vector);
        }
    }
}

/// One layer: [`Field::forward`] or [`Field::inverse`] on each pair.
#[inline(always)]
pub(super) fn layer<F: Field, const INVERSE: bool, const N: usize>(
    field: F,
    [mut a, mut b]: [[Vector<F>; N]; 2],
    twiddles: [F::Twiddle; N],
) -> [[Vector<F>; N]; 2] {
    for (i, twiddle) in twiddles.into_iter().enumerate() {
        (a[i], b[i]) =
            if INVERSE { field.inverse(a[i], b[i], twiddle) } else { (a[i], field.mul(b[i], twiddle)) };
    }
    pin(field, [&mut a, &mut b]);
    for (x, y) in a.iter_mut().zip(&mut b).filter(|_| !INVERSE) {
        (*x, *y) = field.add_sub(field.tighten(*x), *y);
    }
    [a, b]
}

/// Two forward layers, loose to loose.
#[inline(always)]
pub(super) fn forward<F: Field, const N: usize>(
    field: F,
    [mut a, mut b, mut c, mut d]: Rows<F, N>,
    twiddles: &[[F::Twiddle; 3]; N],
    kind: NodeKind,
) -> Rows<F, N> {
    let cyclic = matches!(kind, NodeKind::Cyclic);
    for (i, &[outer, ..]) in twiddles.iter().enumerate() {
        c[i] = if cyclic { field.tighten(c[i]) } else { field.mul(c[i], outer) };
        d[i] = if cyclic { field.tighten(d[i]) } else { field.unmasked_mul(d[i], outer) };
    }
    pin(field, [&mut c, &mut d]);
    for i in 0..N {
        (a[i], c[i]) = field.add_sub(field.tighten(a[i]), c[i]);
        (b[i], d[i]) = field.add_sub(field.tighten_lazily(b[i]), d[i]);
    }
    pin(field, [&mut b, &mut d]);
    for (i, &[_, left, right]) in twiddles.iter().enumerate() {
        b[i] = if cyclic { field.tighten(b[i]) } else { field.mul(b[i], left) };
        d[i] = field.mul(d[i], right);
    }
    pin(field, [&mut b, &mut d]);
    for i in 0..N {
        (a[i], b[i]) = field.add_sub(field.tighten_lazily(a[i]), b[i]);
        (c[i], d[i]) = field.add_sub(field.tighten_lazily(c[i]), d[i]);
    }
    [a, b, c, d]
}

/// Undoes [`forward`] but for a factor of 4, unsettled to unsettled. It takes the twiddles below the node's
/// [`mirror`](super::prime::mirror) image, whose left child serves this node's right one. Node 0 is its own image, and
/// there only the right child needs a product.
#[inline(always)]
pub(super) fn inverse<F: Field, const N: usize>(
    field: F,
    [mut a, mut b, mut c, mut d]: Rows<F, N>,
    twiddles: &[[F::Twiddle; 3]; N],
    kind: NodeKind,
) -> Rows<F, N> {
    let cyclic = matches!(kind, NodeKind::Cyclic);
    for (i, &[_, left, right]) in twiddles.iter().enumerate() {
        if cyclic {
            (a[i], b[i]) = (field.tighten(field.add(a[i], b[i])), field.tighten(field.sub(a[i], b[i])));
            (c[i], d[i]) = field.inverse(c[i], d[i], right);
            continue;
        }
        for (x, y, twiddle) in [(&mut a[i], &mut b[i], right), (&mut c[i], &mut d[i], left)] {
            (*x, *y) = (field.tighten(field.add(*x, *y)), field.unmasked_mul(field.sub(*y, *x), twiddle));
        }
    }
    pin(field, [&mut a, &mut b]);
    pin(field, [&mut c, &mut d]);
    for (i, &[outer, ..]) in twiddles.iter().enumerate() {
        for (x, y, is_masked) in [(&mut a[i], &mut c[i], true), (&mut b[i], &mut d[i], cyclic)] {
            let difference = if cyclic {
                field.tighten_lazily(field.sub(*x, *y))
            } else {
                field.mul(field.sub(*y, *x), outer)
            };
            let sum = field.add(*x, *y);
            (*x, *y) = (field.tighten_lazily(if is_masked { sum } else { field.mask(sum) }), difference);
        }
    }
    [a, b, c, d]
}
