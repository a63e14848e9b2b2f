//! From a product's transform to a longer or a shorter one, without leaving the lanes. The prime is the modulus.

use super::MIN_SIZE;
use super::field::{Bound, Element, Field, all_within};
use super::layers;
use super::output::scale_entry;
use super::prime::Prime;
use super::rows::halves;
use crate::simd::{Lanes, prefetch_past};

/// From the transform of a cyclic product, sets `out` to the transform of twice the length. A `monic` product has one
/// term too many, so its leading 1 has wrapped around to degree 0.
pub(crate) fn double<F: Field>(
    field: F,
    prime: Prime<'_>,
    out: &mut [Element<F>],
    product: &[Element<F>],
    monic: bool,
) {
    debug_assert!(out.len() == 2 * product.len());
    let (cyclic, negacyclic) = halves(out);
    spread(field, prime, [cyclic, negacyclic], product, product.len());
    layers::inverse(field, prime, negacyclic, 0);
    if monic {
        unwrap_leading(field, negacyclic);
    }
    layers::forward(field, prime, negacyclic, 1);
}

/// Copies part of a product of `size` terms twice. `low` gets it without the radix that a product is divided by, as a
/// spectrum. `high` gets it scaled, so that its inverse transform is the coefficients.
#[inline]
pub(crate) fn spread<F: Field>(
    field: F,
    prime: Prime<'_>,
    [low, high]: [&mut [Element<F>]; 2],
    product: &[Element<F>],
    size: usize,
) {
    debug_assert!(product.len().is_multiple_of(MIN_SIZE) && all_within(field, product, Bound::Tight));
    let entry = scale_entry::<F>(prime, size);
    kernel!(field.lanes(), {
        let (radix, scale) = (field.twiddle(&prime.constants.radix), field.twiddle(&entry));
        let runs = low.chunks_exact_mut(MIN_SIZE).zip(high.chunks_exact_mut(MIN_SIZE));
        for ((low, high), product) in runs.zip(product.chunks_exact(MIN_SIZE)) {
            prefetch_past(low);
            prefetch_past(high);
            for offset in (0..MIN_SIZE / F::LANES).map(|vector| vector * F::LANES) {
                let vector = field.load(&product[offset..]);
                field.store(&mut low[offset..], field.mul(vector, radix));
                field.store(&mut high[offset..], field.mul(vector, scale));
            }
        }
    });
}

/// Subtracts 2 from the constant term. The leading term x^n wrapped around as 1, but modulo x^n + 1 it is −1.
#[inline]
pub(crate) fn unwrap_leading<F: Field>(field: F, terms: &mut [Element<F>]) {
    kernel!(field.lanes(), {
        let two = field.lanes().load_some(&[2u32]);
        field.store(terms, field.sub(field.settle(field.load(terms)), two));
    });
}

/// The transpose of [`double`]: replaces the second half of a product by the transform of its upper half of terms. Those
/// are half the difference of its residues modulo x^n − 1 and x^n + 1.
pub(crate) fn upper_terms<F: Field>(field: F, prime: Prime<'_>, product: &mut [Element<F>]) {
    let size = product.len();
    let (cyclic, negacyclic) = halves(product);
    layers::inverse(field, prime, negacyclic, 1);
    layers::forward(field, prime, negacyclic, 0);
    half_difference(field, prime, negacyclic, cyclic, size);
}

/// The last step of [`upper_terms`], on some of a product of `size` terms.
#[inline]
pub(crate) fn half_difference<F: Field>(
    field: F,
    prime: Prime<'_>,
    negacyclic: &mut [Element<F>],
    cyclic: &[Element<F>],
    size: usize,
) {
    let entry = scale_entry::<F>(prime, size);
    kernel!(field.lanes(), {
        let (half_radix, half_scale) = (field.twiddle(&prime.constants.scales[1]), field.twiddle(&entry));
        for (slot, other) in negacyclic.chunks_exact_mut(F::LANES).zip(cyclic.chunks_exact(F::LANES)) {
            let terms = (field.mul(field.load(other), half_radix), field.mul(field.load(slot), half_scale));
            field.store(slot, field.sub(terms.0, terms.1));
        }
    });
}
