//! The quadratic kernels on short rows, as sequences of the passes in `loops`. Each does what the kernel of the same name does
//! for residues.

use super::Field;
use super::arithmetic::MOST_LANES;
use crate::base::slices::{coefficient, copy_padded, trim};
use crate::base::word::Word;
use crate::kernels::Mode;
use crate::kernels::residues::{MAX_LEAF, Reach};

/// A long polynomial is folded into this many terms before it is evaluated at one point.
const FOLDED: usize = 16;

impl Field<'_> {
    /// Adds the halves of `terms`, again and again. Their number is a power of two.
    fn total<W: Word>(&self, mut terms: &mut [W]) -> W {
        while terms.len() > 1 {
            let upper;
            (terms, upper) = terms.split_at_mut(terms.len() / 2);
            self.merge(terms, Mode::Add, Some(upper));
        }
        terms[0]
    }

    pub(super) fn reversed_dot<W: Word>(&self, a: &[W], b: &[W]) -> W {
        let mut sums = [W::ZERO; MOST_LANES];
        let sums = &mut sums[..a.len().next_power_of_two().min(MOST_LANES)];
        self.add_reversed_products(sums, a, b);
        self.total(sums)
    }

    pub(super) fn add_combination<W: Word>(&self, out: &mut [W], rows: [&[W]; 3], weights: [W; 3]) {
        rows.into_iter()
            .zip(weights)
            .for_each(|(row, weight)| self.add_multiple(out, Mode::Add, row, weight));
    }

    /// Each term, once it is known, is taken from all the later ones.
    pub(super) fn recur<W: Word>(&self, data: &mut [W], b: &[W], factor: W, scales: &[W]) {
        let negated = |scale: W| self.combine(W::ZERO, Mode::Negate, scale);
        let constant = negated(factor);
        for degree in 0..data.len() {
            let term =
                self.product(data[degree], scales.get(degree).map_or(constant, |&scale| negated(scale)));
            data[degree] = term;
            let end = data.len().min(degree + b.len());
            self.add_multiple(&mut data[degree + 1..end], Mode::Subtract, &b[1..], term);
        }
    }

    pub(super) fn recur_root<W: Word>(&self, root: &mut [W], a: &[W], factor: W) {
        let half_factor = self.product(factor, W::truncate(self.constants.prime / 2 + 1));
        for degree in 1..root.len() {
            let known = self.reversed_dot(&root[1..degree], &root[1..degree]);
            root[degree] =
                self.product(self.combine(known, Mode::Subtract, coefficient(a, degree)), half_factor);
        }
    }

    /// Adds `factor` times each term to the one below it. If the terms above the first are a polynomial P, all of them become
    /// (x + `factor`)·P plus that first term.
    fn add_to_lower<W: Word>(&self, data: &mut [W], factor: W) {
        let mut higher = [W::ZERO; MAX_LEAF];
        let len = data.len() - 1;
        for start in (0..len).step_by(MAX_LEAF) {
            copy_padded(&mut higher, &data[start + 1..]);
            self.add_multiple(&mut data[start..len.min(start + MAX_LEAF)], Mode::Add, &higher, factor);
        }
    }

    pub(super) fn expand_roots<W: Word>(&self, out: &mut [W], points: &[W]) {
        out.fill(W::ZERO);
        out[points.len()] = W::ONE;
        for (lowest, &point) in points.iter().enumerate().rev() {
            self.add_to_lower(&mut out[lowest..], self.combine(W::ZERO, Mode::Negate, point));
        }
    }

    pub(super) fn shift_variable<W: Word>(&self, data: &mut [W], shift: W) {
        (0..data.len()).rev().for_each(|lowest| self.add_to_lower(&mut data[lowest..], shift));
    }

    pub(super) fn power_sums<W: Word>(&self, data: &mut [W], points: &[W]) {
        let mut terms = [W::ZERO; MAX_LEAF];
        copy_padded(&mut terms, data);
        for sum in data.iter_mut().rev() {
            *sum = self.total(&mut { terms }[..points.len().next_power_of_two()]);
            self.mul(&mut terms[..points.len()], points);
        }
    }

    /// A long f is first reduced modulo x^`FOLDED` − `point`^`FOLDED`.
    pub(super) fn value_at<W: Word>(&self, f: &[W], point: W) -> W {
        let mut folded = [W::ZERO; FOLDED];
        let mut terms = f;
        if f.len() > FOLDED {
            let power = self.pow(point, FOLDED as u64);
            for row in f.chunks(FOLDED).rev() {
                self.scale(&mut folded, power);
                self.merge(&mut folded[..row.len()], Mode::Add, Some(row));
            }
            terms = &folded;
        }
        terms.iter().rfold(W::ZERO, |value, &term| self.combine(self.product(value, point), Mode::Add, term))
    }

    /// One of Euclid's divisions, on rows whose remainders have these lengths. It returns the new length. It inverts the
    /// divisor's leading coefficient, which is not zero, so the row keeps its scale.
    pub(super) fn reduce_row<W: Word>(
        &self,
        row: &mut [W],
        len: usize,
        divisor: &[W],
        divisor_len: usize,
        reach: Reach,
    ) -> usize {
        let Reach { starts: [remainder, cofactors @ ..], floor, cofactor_len } = reach;
        let leading_inverse = self.inverse(divisor[remainder + divisor_len - 1]).unwrap_or(W::ZERO);
        for shift in (0..(len + 1).saturating_sub(divisor_len)).rev() {
            let factor = self.product(row[remainder + shift + divisor_len - 1], leading_inverse);
            let mut subtract = |start: usize, from: usize, to: usize| {
                let terms = &divisor[start + from..start + to];
                self.add_multiple(
                    &mut row[start + shift + from..][..terms.len()],
                    Mode::Subtract,
                    terms,
                    factor,
                );
            };
            subtract(remainder, floor.saturating_sub(shift).min(divisor_len - 1), divisor_len);
            if cofactor_len > shift {
                cofactors.into_iter().for_each(|start| subtract(start, 0, cofactor_len - shift));
            }
        }
        trim(&row[remainder..][..len.min(divisor_len - 1)]).len()
    }
}
