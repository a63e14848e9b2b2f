//! Whole operations on a few terms, in one scalar kernel each: at these lengths the layers above cost more than the
//! arithmetic does.

use super::Kernels;
use super::arithmetic::Residues;
use super::dot::{Reducer, ratio, with_reducer};
use crate::base::only_for_speed;
use crate::base::slices::{coefficient, trim};
use crate::base::word::{Unsigned, Word};
use crate::modular::Modulus;
use crate::modular::float::FLOAT_BITS;
use crate::modular::sum::Sum;
use crate::simd::{IntLanes, Scalar};

/// The most terms of each factor of a product that is fully unrolled.
pub(crate) const TINY_FACTOR: usize = 4;
const TINY_PRODUCT: usize = 2 * TINY_FACTOR - 1;
/// The loops of a quotient and of a remainder are unrolled for this many terms.
const WRITTEN_OUT: usize = 16;
/// The most terms of each operand of a gcd, for a [`Reducer`] of no limbs, of one limb, and of more.
const GCD_LENS: [usize; 3] = [28, 16, 8];
/// Up to this many steps of Horner's rule, scalar code takes less time than setting up the lanes.
const HORNER_STEPS: usize = 30;
/// The same for a modulus of 51 to 62 bits. Its lanes of two limbs are slow to set up, and its two spare bits make the
/// scalar steps quick.
const QUICK_HORNER_STEPS: usize = 80;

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

/// The values of `FALLING`.
const FROM_BOTTOM: bool = false;
const FROM_TOP: bool = true;

/// Where term `index` of `len` is, counted from the top if `FALLING`.
#[inline(always)]
fn place<const FALLING: bool>(len: usize, index: usize) -> usize {
    if FALLING { len - 1 - index } else { index }
}

/// How many of `rows` the unrolled code takes. For a large even modulus it takes none: the gain is not worth the code.
#[inline(always)]
fn written_out<const LIMBS: usize>(reducer: Reducer<LIMBS>, rows: usize) -> usize {
    if LIMBS <= 1 || reducer.wide.is_odd() { rows.min(WRITTEN_OUT) } else { 0 }
}

/// The series a/b, in x or if `FALLING` in 1/x. The reducer's constant is −1 over the first term of b.
#[inline(always)]
fn quotient<W: Word, const LIMBS: usize, const FALLING: bool>(
    reducer: Reducer<LIMBS>,
    out: &mut [W],
    a: impl Fn(usize) -> W,
    b: &[W],
) {
    let (len, b_len) = (out.len(), b.len());
    let modulus = reducer.wide.modulus.value;
    let known = written_out(reducer, len.min(b_len));
    let (first, first_b) = if FALLING {
        (&mut out[len - known..], &b[b_len - known..])
    } else {
        (&mut out[..known], &b[..known])
    };
    unrolled!(INDEX < WRITTEN_OUT in [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15] {
        if INDEX < known {
            let mut sum = Sum::new(modulus - a(INDEX).widen());
            add_dot::<W, LIMBS, INDEX>(
                &mut sum,
                #[inline(always)] |index| first[place::<FALLING>(known, index)],
                #[inline(always)] |index| first_b[place::<FALLING>(known, index + 1)],
            );
            first[place::<FALLING>(known, INDEX)] = W::truncate(reducer.reduce(sum));
        }
    });
    for index in known..len {
        let mut sum = Sum::new(modulus - a(index).widen());
        if FALLING {
            sum.add_short_dot(&out[len - index..], &b[..b_len - 1]);
        } else {
            sum.add_short_dot(&b[1..], &out[..index]);
        }
        out[place::<FALLING>(len, index)] = W::truncate(reducer.reduce(sum));
    }
}

/// The low terms of a − quotient·b. None of the three is shorter than `out`, and the reducer's constant is −1.
#[inline(always)]
fn remainder_triangle<W: Word, const LIMBS: usize>(
    reducer: Reducer<LIMBS>,
    out: &mut [W],
    a: &[W],
    quotient: &[W],
    b: &[W],
) {
    let a = &a[..out.len()];
    let quotient = &quotient[..out.len()];
    let b = &b[..out.len()];
    unrolled!(DEGREE < WRITTEN_OUT in [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15] {
        let Some(slot) = out.get_mut(DEGREE) else { return };
        let mut sum = Sum::new(reducer.wide.modulus.value - a[DEGREE].widen());
        add_dot::<W, LIMBS, { DEGREE + 1 }>(&mut sum, #[inline(always)] |index| b[index], #[inline(always)] |index| quotient[index]);
        *slot = W::truncate(reducer.reduce(sum));
    });
}

impl Kernels {
    /// The most terms of a quotient and of a divisor for which vectors are slower. It is less where sums need more limbs.
    #[inline(always)]
    pub fn tiny_len(&self) -> usize {
        self.limbs.tiny_len.into()
    }

    /// The same for each operand of a gcd.
    #[inline(always)]
    pub fn tiny_gcd_len(&self) -> usize {
        match self.limbs.room {
            [(2..), ..] => GCD_LENS[0],
            [_, (16..), _] => GCD_LENS[1],
            _ => GCD_LENS[2],
        }
    }

    /// The same for the steps of Horner's rule, over all the points.
    #[inline(always)]
    pub fn tiny_steps(&self) -> usize {
        if (2..64 - FLOAT_BITS).contains(&self.wide.modulus.shift) {
            QUICK_HORNER_STEPS
        } else {
            HORNER_STEPS
        }
    }

    /// The low terms of a·b. `out` is no longer than the product.
    #[inline(always)]
    pub fn tiny_product<W: Word>(&self, out: &mut [W], a: &[W], b: &[W]) {
        only_for_speed();
        debug_assert!(a.len().max(b.len()).min(out.len()) <= TINY_FACTOR && out.len() <= TINY_PRODUCT);
        with_reducer!(W, self, a.len().min(b.len()), |reducer| {
            let [a, b] = [a, b]
                .map(|poly| core::array::from_fn::<W, TINY_FACTOR, _>(|degree| coefficient(poly, degree)));
            unrolled!(DEGREE < TINY_PRODUCT in [0 1 2 3 4 5 6] {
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
        only_for_speed();
        with_reducer!(W, self, out.len(), |reducer| {
            quotient::<W, _, FROM_BOTTOM>(
                reducer.times(factor.widen()),
                out,
                #[inline(always)]
                |degree| coefficient(a, degree),
                b,
            );
        });
    }

    /// The quotient and the remainder, where `factor` is −1 over b's leading coefficient. The remainder may be empty.
    #[inline(always)]
    pub fn tiny_divrem<W: Word>(&self, q: &mut [W], r: &mut [W], a: &[W], b: &[W], factor: W) {
        only_for_speed();
        with_reducer!(W, self, q.len(), |reducer| {
            let modulus = reducer.wide.modulus.value;
            let lower = &b[..b.len() - 1];
            quotient::<W, _, FROM_TOP>(
                reducer.times(factor.widen()),
                q,
                #[inline(always)]
                |index| a[a.len() - 1 - index],
                b,
            );
            let negated = reducer.times(modulus - 1);
            let known = written_out(reducer, r.len().min(q.len()));
            remainder_triangle(negated, &mut r[..known], a, q, lower);
            for degree in known..r.len() {
                let mut sum = Sum::new(modulus - a[degree].widen());
                sum.add_short_dot(q, &lower[..=degree]);
                r[degree] = W::truncate(negated.reduce(sum));
            }
        });
    }

    /// Horner's rule at each point.
    #[inline(always)]
    pub fn tiny_values<W: Word>(&self, values: &mut [W], f: &[W], points: &[W]) {
        only_for_speed();
        let Some((leading, lower)) = f.split_last() else { return values.fill(W::ZERO) };
        macro_rules! horner {
            ($point:ident => $factor:expr; $value:ident, $term:ident => $step:expr; $settled:expr) => {
                for (slot, $point) in values.iter_mut().zip(points.iter().map(|point| point.widen())) {
                    let mut $value = leading.widen();
                    let $point = $factor;
                    for $term in lower.iter().rev().map(|term| term.widen()) {
                        $value = $step;
                        // Keeps it a plain loop: setting up an unrolled one costs more than these few turns.
                        core::hint::black_box(());
                    }
                    *slot = W::truncate($settled);
                }
            };
        }
        let wide = self.wide;
        let lanes = Scalar::default();
        let Modulus { value: m, shift, .. } = self.wide.modulus;
        if self.limbs.room[0] > 0 {
            horner!(x => (x, Reducer::<0>::new(self)); value, term => x.1.reduce(Sum::new(value * x.0 + term)); value);
        } else if W::BITS == 32 || shift >= 2 {
            // Shoup's product without its correction, as in `narrow::Lazy`: a product is below 2m, and with a term below 3m.
            horner!(x => (x, ratio(self.limbs.reciprocal, x)); value, term => {
                lanes.mul_low_difference(value, x.0, u64::high(value.mul_double(x.1)), m) + term
            }; {
                debug_assert!(value < 3 * m);
                lanes.reduce_once(lanes.reduce_once(value, 2 * m), m)
            });
        } else {
            horner!(x => x << shift; value, term => wide.modulus.divide_shifted(value.mul_double(x) + u128::from(term << shift)).1; value);
        }
    }

    /// Euclid's algorithm modulo a prime, with no division. It writes the gcd times a unit to the start of `out`, which is
    /// as long as `b`, and returns the gcd's length. `a` is no shorter than `b`, which is not zero.
    #[inline]
    pub fn tiny_gcd<W: Word>(&self, out: &mut [W], a: &[W], b: &[W]) -> usize {
        only_for_speed();
        debug_assert!(b.len() <= a.len() && a.len() <= GCD_LENS[0] && out.len() >= b.len());
        with_reducer!(W, self, 2, |reducer| {
            let mut copies = [[W::ZERO; GCD_LENS[0]]; 2];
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
