//! Whole operations on a few terms, in one scalar kernel each: at these lengths the layers above cost more than the
//! arithmetic does.

use super::Kernels;
use super::arithmetic::Residues;
use super::dot::{Reducer, ratio, with_reducer};
use crate::base::slices::{coefficient, trim};
use crate::base::word::{Unsigned, Word};
use crate::modular::Modulus;
use crate::modular::float::FLOAT_BITS;
use crate::modular::sum::Sum;
use crate::simd::{IntLanes, Scalar};

const TINY_GCD: usize = 28;
/// The terms of a quotient and of a remainder that are written out.
const TINY: usize = 16;
/// The most terms of each operand of a product.
pub(crate) const TINY_FACTOR: usize = 4;
/// The highest degree of a modulus for [`Kernels::tiny_mul_mod`].
pub(crate) const TINY_MODULUS: usize = 8;

/// Adds Σ a[i]·b[`LEN` − 1 − i].
#[inline(always)]
fn add_dot<W: Word, const LIMBS: usize, const LEN: usize>(
    sum: &mut Sum<LIMBS>,
    a: impl Fn(usize) -> W,
    b: impl Fn(usize) -> W,
) {
    unrolled!(INDEX < LEN in [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15] {
        sum.add(a(INDEX), b(LEN - 1 - INDEX));
    });
}

/// Where term `index` of `len` is, counted from the top if `FALLING`.
#[inline(always)]
fn place<const FALLING: bool>(len: usize, index: usize) -> usize {
    if FALLING { len - 1 - index } else { index }
}

/// How many of `rows` the written-out kernels take. For wide even moduli they would not earn their code.
#[inline(always)]
fn written_out<const LIMBS: usize>(reducer: Reducer<LIMBS>, rows: usize) -> usize {
    if LIMBS <= 1 || reducer.wide.is_odd() { rows.min(TINY) } else { 0 }
}

/// The first terms of the series a/b, in x or if `FALLING` in 1/x. `b` is as long as `out`, and the reducer's constant is
/// −1 over its first term.
#[inline(always)]
fn quotient_triangle<W: Word, const LIMBS: usize, const FALLING: bool>(
    reducer: Reducer<LIMBS>,
    out: &mut [W],
    a: impl Fn(usize) -> W,
    b: &[W],
) {
    let (len, b) = (out.len(), &b[..out.len()]);
    unrolled!(INDEX < TINY in [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15] {
        if out.get(INDEX).is_none() {
            return;
        }
        let mut sum = Sum::new(reducer.wide.modulus.value - a(INDEX).widen());
        add_dot::<W, LIMBS, INDEX>(
            &mut sum,
            #[inline(always)] |index| out[place::<FALLING>(len, index)],
            #[inline(always)] |index| b[place::<FALLING>(len, index + 1)],
        );
        out[place::<FALLING>(len, INDEX)] = W::truncate(reducer.reduce(sum));
    });
}

/// The first terms of a·b, in x or if `FALLING` in 1/x. All three have one length.
#[inline(always)]
fn product_triangle<W: Word, const LIMBS: usize, const FALLING: bool>(
    reducer: Reducer<LIMBS>,
    out: &mut [W],
    a: &[W],
    b: &[W],
) {
    let (len, a, b) = (out.len(), &a[..out.len()], &b[..out.len()]);
    unrolled!(INDEX < TINY_MODULUS in [0 1 2 3 4 5 6 7] {
        if out.get(INDEX).is_none() {
            return;
        }
        let mut sum = Sum::new(0);
        add_dot::<W, LIMBS, { INDEX + 1 }>(
            &mut sum,
            #[inline(always)] |index| a[place::<FALLING>(len, index)],
            #[inline(always)] |index| b[place::<FALLING>(len, index)],
        );
        out[place::<FALLING>(len, INDEX)] = W::truncate(reducer.reduce(sum));
    });
}

/// The low terms of a − quotient·b, none of which is shorter than `out`. The reducer's constant is −1.
#[inline(always)]
fn remainder_triangle<W: Word, const LIMBS: usize>(
    reducer: Reducer<LIMBS>,
    out: &mut [W],
    [a, quotient, b]: [&[W]; 3],
) {
    let (a, quotient, b) = (&a[..out.len()], &quotient[..out.len()], &b[..out.len()]);
    unrolled!(DEGREE < TINY in [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15] {
        let Some(slot) = out.get_mut(DEGREE) else { return };
        let mut sum = Sum::new(reducer.wide.modulus.value - a[DEGREE].widen());
        add_dot::<W, LIMBS, { DEGREE + 1 }>(&mut sum, #[inline(always)] |index| b[index], #[inline(always)] |index| quotient[index]);
        *slot = W::truncate(reducer.reduce(sum));
    });
}

impl Kernels {
    /// The most terms of a quotient and of a divisor for which vectors are slower. It falls as the sums grow.
    #[inline(always)]
    pub fn tiny_len(&self) -> usize {
        self.limbs.tiny_len.into()
    }

    /// The same for each operand of a gcd.
    #[inline(always)]
    pub fn tiny_gcd_len(&self) -> usize {
        match self.limbs.room {
            [(2..), ..] => TINY_GCD,
            [_, (16..), _] => TINY,
            _ => TINY / 2,
        }
    }

    /// The most steps of Horner's rule that take less time than filling the lanes. Two limbs are slow to fill, and a
    /// modulus with two spare bits has the quickest steps.
    #[inline(always)]
    pub fn tiny_steps(&self) -> usize {
        if (2..64 - FLOAT_BITS).contains(&self.wide.modulus.shift) { 80 } else { 30 }
    }

    /// The low terms of a·b. `out` is no longer than the product.
    #[inline(always)]
    pub fn tiny_product<W: Word>(&self, out: &mut [W], a: &[W], b: &[W]) {
        with_reducer!(W, self, a.len().min(b.len()), |reducer| {
            let [a, b] = [a, b]
                .map(|poly| core::array::from_fn::<W, TINY_FACTOR, _>(|degree| coefficient(poly, degree)));
            unrolled!(DEGREE < TINY in [0 1 2 3 4 5 6] {
                const FIRST: usize = (DEGREE + 1).saturating_sub(TINY_FACTOR);
                let (Some(slot), mut sum) = (out.get_mut(DEGREE), Sum::new(0)) else { return };
                add_dot::<W, _, { DEGREE + 1 - 2 * FIRST }>(&mut sum, |index| a[FIRST + index], |index| b[FIRST + index]);
                *slot = W::truncate(reducer.reduce(sum));
            });
        });
    }

    /// The series a/b, where `factor` is −1 over b's constant term.
    #[inline(always)]
    pub fn tiny_quotient<W: Word>(&self, out: &mut [W], a: &[W], b: &[W], factor: W) {
        with_reducer!(W, self, out.len(), |reducer| {
            let (reducer, known) =
                (reducer.times(factor.widen()), written_out(reducer, out.len().min(b.len())));
            quotient_triangle::<W, _, false>(
                reducer,
                &mut out[..known],
                #[inline(always)]
                |degree| coefficient(a, degree),
                b,
            );
            for degree in known..out.len() {
                let mut sum = Sum::new(reducer.wide.modulus.value - coefficient(a, degree).widen());
                sum.add_short_dot(&b[1..], &out[..degree]);
                out[degree] = W::truncate(reducer.reduce(sum));
            }
        });
    }

    /// The quotient and the remainder, where `factor` is −1 over b's leading coefficient. The remainder may be empty.
    #[inline(always)]
    pub fn tiny_divide<W: Word>(&self, quotient: &mut [W], remainder: &mut [W], a: &[W], b: &[W], factor: W) {
        if quotient.len() <= 2 {
            return self.tiny_step(quotient, remainder, a, b, factor);
        }
        with_reducer!(W, self, quotient.len(), |reducer| {
            let (modulus, lower) = (reducer.wide.modulus.value, &b[..b.len() - 1]);
            let (scaled, negated) = (reducer.times(factor.widen()), reducer.times(modulus - 1));
            let (tops, rest) = (
                &a[lower.len()..][..quotient.len()],
                quotient.len() - written_out(reducer, quotient.len().min(b.len())),
            );
            let (known, seeds) = (&mut quotient[rest..], &tops[rest..]);
            let b = &b[b.len() - known.len()..];
            quotient_triangle::<W, _, true>(
                scaled,
                known,
                #[inline(always)]
                |index| seeds[seeds.len() - 1 - index],
                b,
            );
            for degree in (0..rest).rev() {
                let mut sum = Sum::new(modulus - tops[degree].widen());
                sum.add_short_dot(&quotient[degree + 1..], lower);
                quotient[degree] = W::truncate(scaled.reduce(sum));
            }
            let known = written_out(reducer, remainder.len().min(quotient.len()));
            remainder_triangle(negated, &mut remainder[..known], [a, quotient, lower]);
            for degree in known..remainder.len() {
                let mut sum = Sum::new(modulus - a[degree].widen());
                sum.add_short_dot(quotient, &lower[..=degree]);
                remainder[degree] = W::truncate(negated.reduce(sum));
            }
        });
    }

    /// [`Self::tiny_divide`] where a call is a small part of the time.
    #[inline(never)]
    pub fn short_divide<W: Word>(
        &self,
        quotient: &mut [W],
        remainder: &mut [W],
        a: &[W],
        b: &[W],
        factor: W,
    ) {
        self.tiny_divide(quotient, remainder, a, b, factor);
    }

    /// Multiplies `data` by `other`, or by itself, modulo f, whose degree is the length of `data` and at least 2.
    /// `factor` is −1 over f's leading coefficient.
    #[inline(never)]
    pub fn tiny_mul_mod<W: Word>(&self, data: &mut [W], other: Option<&[W]>, f: &[W], factor: W) {
        let (len, mut words) = (data.len(), [W::ZERO; 3 * TINY_MODULUS]);
        let (product, quotient) = words.split_at_mut(2 * len - 1);
        let other = other
            .map(|other| core::array::from_fn::<W, TINY_MODULUS, _>(|degree| coefficient(other, degree)));
        let (a, b) = (&*data, other.as_ref().map_or(&*data, |other| other));
        let (low, high) = product.split_at_mut(len);
        with_reducer!(W, self, len, |reducer| {
            product_triangle::<W, _, false>(reducer, low, a, b);
            product_triangle::<W, _, true>(reducer, high, &a[1..], &b[1..]);
        });
        self.short_divide(&mut quotient[..len - 1], data, product, f, factor);
    }

    /// [`Self::tiny_divide`] for a quotient of one term or two: nearly every step of Euclid's algorithm.
    #[inline(always)]
    fn tiny_step<W: Word>(&self, quotient: &mut [W], remainder: &mut [W], a: &[W], b: &[W], factor: W) {
        with_reducer!(W, self, 2, |reducer| {
            let (modulus, lower) = (reducer.wide.modulus.value, &b[..b.len() - 1]);
            let (scaled, mut digits) = (reducer.times(factor.widen()), [W::ZERO; 2]);
            for (slot, top) in quotient.iter_mut().zip(&a[lower.len()..]).rev().take(2) {
                let mut sum = Sum::new(modulus - top.widen());
                sum.add(digits[0], lower.last().copied().unwrap_or_default());
                *slot = W::truncate(scaled.reduce(sum));
                digits = [*slot, digits[0]];
            }
            // Negated here, they need no second reducer.
            let (digits, mut before) =
                (digits.map(|digit| W::truncate(reducer.wide.sub(0, digit.widen()))), W::ZERO);
            for ((slot, seed), &term) in remainder.iter_mut().zip(a).zip(lower) {
                let mut sum = Sum::new(seed.widen());
                sum.add(digits[0], term);
                sum.add(digits[1], before);
                (*slot, before) = (W::truncate(reducer.reduce(sum)), term);
                core::hint::black_box(());
            }
        });
    }

    /// Horner's rule at each point, on a polynomial with this leading term.
    #[inline(always)]
    pub fn tiny_values<W: Word>(&self, values: &mut [W], (leading, lower): (W, &[W]), points: &[W]) {
        macro_rules! horner {
            ($point:ident => $factor:expr; $value:ident, $term:ident => $step:expr; $settled:expr) => {
                for (slot, $point) in values.iter_mut().zip(points.iter().map(|point| point.widen())) {
                    let (mut $value, $point) = (leading.widen(), $factor);
                    for $term in lower.iter().rev().map(|term| term.widen()) {
                        $value = $step;
                        // Keeps it a plain loop: setting up an unrolled one costs more than these few turns.
                        core::hint::black_box(());
                    }
                    *slot = W::truncate($settled);
                }
            };
        }
        let (wide, lanes, Modulus { value: m, shift, .. }) =
            (self.wide, Scalar::default(), self.wide.modulus);
        if self.limbs.room[0] > 0 {
            horner!(x => x; value, term => Reducer::<0>::new(self).reduce(Sum::new(value * x + term)); value);
        } else if W::BITS == 32 || shift >= 2 {
            // Shoup's product without its correction. Values stay below 3m, so a quotient is less than 1.25·3/4 + 1 short.
            horner!(x => (x, ratio(self.limbs.reciprocal, x)); value, term => {
                lanes.mul_low_difference(value, x.0, u64::high(value.mul_double(x.1)), m) + term
            }; lanes.reduce_once(lanes.reduce_once(value, 2 * m), m));
        } else {
            horner!(x => x << shift; value, term => wide.modulus.divide_shifted(value.mul_double(x) + u128::from(term << shift)).1; value);
        }
    }

    /// Euclid's algorithm modulo a prime, with no division. It leaves a multiple of the gcd in `out`, as long as `b`,
    /// and returns its length. `a` is no shorter than `b`, which is not zero.
    #[inline]
    pub fn tiny_gcd<W: Word>(&self, out: &mut [W], a: &[W], b: &[W]) -> usize {
        with_reducer!(W, self, 2, |reducer| {
            let mut copies = [[W::ZERO; TINY_GCD]; 2];
            let [mut long, mut short] = copies.each_mut().map(|copy| &mut copy[..]);
            for (copy, poly) in [(&mut long, a), (&mut short, b)] {
                *copy = &mut core::mem::take(copy)[..poly.len()];
                copy.copy_from_slice(poly);
            }
            while let [lower @ .., leading] = &*short
                && !lower.is_empty()
            {
                while long.len() > lower.len() {
                    let len = long.len() - 1;
                    let top = W::truncate(reducer.wide.sub(0, long[len].widen()));
                    let mut others = lower.iter().rev();
                    for term in long[..len].iter_mut().rev() {
                        let mut sum = Sum::new(0);
                        sum.add(*term, *leading);
                        sum.add(others.next().copied().unwrap_or_default(), top);
                        *term = W::truncate(reducer.reduce_up_to_unit(sum));
                        core::hint::black_box(());
                    }
                    let len = trim(&long[..len]).len();
                    long = &mut core::mem::take(&mut long)[..len];
                }
                core::mem::swap(&mut long, &mut short);
            }
            let gcd = if short.is_empty() { long } else { short };
            out.iter_mut().zip(&*gcd).for_each(|(slot, &term)| *slot = term);
            gcd.len()
        })
    }
}
