//! Whole operations on a few terms, in one scalar kernel each: at these lengths the layers above cost more than the
//! arithmetic does.

use super::Kernels;
use super::arithmetic::Residues;
use super::dot::with_reducer;
use crate::base::slices::{coefficient, trim};
use crate::base::word::Word;
use crate::modular::sum::Sum;

/// The most terms that `tiny_gcd` takes.
pub(crate) const TINY_GCD: usize = 16;

impl Kernels {
    /// The series a/b, where `factor` is −1 over b's constant term.
    #[inline]
    pub fn tiny_quotient<W: Word>(&self, out: &mut [W], a: &[W], b: &[W], factor: W) {
        with_reducer!(W, self, out.len(), |reducer| {
            let (reducer, b) = (reducer.times(factor.widen()), b.get(1..).unwrap_or_default());
            for degree in 0..out.len() {
                let mut sum = Sum::new(reducer.wide.modulus.value - coefficient(a, degree).widen());
                sum.add_short_dot(b, &out[..degree]);
                out[degree] = W::truncate(reducer.reduce(sum));
            }
        });
    }

    /// The quotient and the remainder, where `factor` is −1 over b's leading coefficient. The remainder may be empty.
    #[inline]
    pub fn tiny_divide<W: Word>(&self, quotient: &mut [W], remainder: &mut [W], a: &[W], b: &[W], factor: W) {
        with_reducer!(W, self, quotient.len(), |reducer| {
            let (modulus, lower) = (reducer.wide.modulus.value, &b[..b.len() - 1]);
            let (scaled, negated) = (reducer.times(factor.widen()), reducer.negated());
            for (degree, top) in a[lower.len()..][..quotient.len()].iter().enumerate().rev() {
                let mut sum = Sum::new(modulus - top.widen());
                sum.add_short_dot(&quotient[degree + 1..], lower);
                quotient[degree] = W::truncate(scaled.reduce(sum));
            }
            for (degree, (slot, term)) in remainder.iter_mut().zip(&a[..lower.len()]).enumerate() {
                let mut sum = Sum::new(modulus - term.widen());
                sum.add_short_dot(quotient, &lower[..=degree]);
                *slot = W::truncate(negated.reduce(sum));
            }
        });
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
