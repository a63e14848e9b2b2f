//! From an inverse transform's lazy, scaled values to canonical ones.

use super::field::{Bound, Element, Field, all_within};
use super::prime::Prime;
use crate::base::FOR_SPEED;
use crate::base::plain::{cast, cast_mut};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::merge::map_words;
use crate::simd::Lanes;

/// The entry that finishes an inverse transform of `size` terms.
#[inline(always)]
pub(super) fn scale_entry<F: Field>(prime: Prime<'_>, size: usize) -> u64 {
    prime.constants.scales[(size / F::BLOCK).ilog2() as usize]
}

/// Writes the coefficients of a product modulo the ring's own prime.
pub(crate) fn write<F: Field, W: Word>(
    field: F,
    prime: Prime<'_>,
    out: &mut [W],
    data: &[Element<F>],
    size: usize,
    mode: Mode,
) {
    let entry = scale_entry::<F>(prime, size);
    kernel!(field.lanes(), {
        let lanes = field.lanes();
        let scale = field.twiddle(&entry);
        if FOR_SPEED && mode == Mode::Set {
            return map_words(
                lanes,
                out,
                false,
                [data],
                #[inline(always)]
                |_, [data]| field.canonical(field.mul(field.load(data), scale)),
            );
        }
        map_words(
            lanes,
            out,
            mode.reads(),
            [data],
            #[inline(always)]
            |old, [data]| {
                let value = field.mul(field.load(data), scale);
                field.canonical(field.tighten(if mode.adds() {
                    field.add(old, value)
                } else {
                    field.sub(old, value)
                }))
            },
        );
    });
}

/// One step of Garner's algorithm: replaces residues by the next mixed-radix digits, as plain integers. Each `earlier`
/// digit is below its own prime, which is less than twice this one. So it is loose here, and needs no reduction.
#[inline(always)]
pub(crate) fn to_digits<F: Field, D: Word>(
    field: F,
    prime: Prime<'_>,
    data: &mut [D],
    earlier: &[&[D]],
    size: usize,
) {
    match *earlier {
        _ if const { size_of::<Element<F>>() != size_of::<D>() } => {
            unreachable!("digits are as wide as the lanes")
        }
        [] => next_digits(field, prime, cast_mut(data), [], size),
        [a] => next_digits(field, prime, cast_mut(data), [a].map(cast), size),
        [a, b] => next_digits(field, prime, cast_mut(data), [a, b].map(cast), size),
        [a, b, c] if const { size_of::<D>() == 8 } => {
            next_digits(field, prime, cast_mut(data), [a, b, c].map(cast), size)
        }
        _ => unreachable!("only the 50-bit primes are four"),
    }
}

fn next_digits<F: Field, const N: usize>(
    field: F,
    prime: Prime<'_>,
    data: &mut [Element<F>],
    earlier: [&[Element<F>]; N],
    size: usize,
) {
    debug_assert!(all_within(field, data, Bound::Loose));
    let entry = scale_entry::<F>(prime, size);
    kernel!(field.lanes(), {
        let lanes = field.lanes();
        let scale = field.twiddle(&entry);
        let mut weights = [scale; N];
        for (weight, entry) in weights.iter_mut().zip(&prime.constants.digit_weights) {
            *weight = field.twiddle(entry);
        }
        for (index, slot) in data.chunks_exact_mut(F::LANES).enumerate() {
            let mut digit = field.mul(field.load(slot), scale);
            for (count, (digits, weight)) in earlier.into_iter().zip(weights).enumerate() {
                let earlier = lanes.load_words(&digits[index * F::LANES..]);
                debug_assert!(field.is_within(earlier, Bound::Loose));
                digit = field.add(digit, field.mul(earlier, weight));
                digit = if count + 1 < N { field.tighten_lazily(digit) } else { field.tighten(digit) };
            }
            lanes.store_words(slot, field.canonical(digit));
        }
    });
}
