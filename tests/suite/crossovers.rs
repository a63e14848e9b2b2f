//! Lengths past the largest thresholds, on every ring. The oracles are closed forms, so they stay quick.

use crate::harness::Poly;
use crate::harness::call::Ring;
use crate::harness::naive::fit;
use crate::harness::source::{COMPOSITES, PRIMES, Source};
use crate::rings;

fn every_ring(max_len: usize) -> impl Iterator<Item = Ring> {
    PRIMES.iter().chain(COMPOSITES).flat_map(move |&modulus| rings(modulus, max_len))
}

fn source(ring: &Ring) -> Source<'static> {
    Source { script: &[], state: ring.modulus(), naive: ring.naive, longest: 0 }
}

fn series(ring: &Ring, name: &str, inputs: &[&[u64]], len: usize) -> Poly {
    ring.run(name, len, inputs, &[], &[len]).unwrap()
}

#[test]
fn composition_and_reversion() {
    const LEN: usize = 300;
    for ring in every_ring(LEN) {
        let (naive, mut source) = (ring.naive, source(&ring));
        let (mut a, scale, ratio) = (source.terms(LEN), source.unit(), source.unit());
        a[LEN - 1] = 1;
        // Horner's rule, where a product with b = scale·x/(1 − ratio·x) is a recurrence.
        let b = [vec![0], naive.geometric(scale, ratio, LEN - 1)].concat();
        let expected = a.iter().rev().fold(vec![0; LEN], |sum, &term| {
            let mut next = vec![0; LEN];
            for degree in 1..LEN {
                next[degree] = naive.mul_add(scale, sum[degree - 1], naive.mul(ratio, next[degree - 1]));
            }
            next[0] = term;
            next
        });
        assert_eq!(series(&ring, "compose_series", &[&a, &b], LEN), expected);

        let inverse = naive.inv(scale).unwrap();
        let reverted =
            [vec![0], naive.geometric(inverse, naive.neg(naive.mul(ratio, inverse)), LEN - 1)].concat();
        assert_eq!(series(&ring, "revert_series", &[&b], LEN), reverted);
    }
}

#[test]
fn inverse_square_root_and_exponential() {
    const LEN: usize = 1100;
    for ring in every_ring(LEN) {
        let (naive, ratio) = (ring.naive, source(&ring).unit());
        // With g = 1/(1 − ratio·x), term k of g² is (k + 1)·ratio^k, and that of log g is ratio^k/k.
        let geometric = naive.geometric(1, ratio, LEN);
        let square: Poly = (1..).zip(&geometric).map(|(count, &term)| naive.mul(count, term)).collect();
        let denominator = naive.product(&[1, naive.neg(ratio)], &[1, naive.neg(ratio)]);
        assert_eq!(series(&ring, "inv_series", &[&square], LEN), fit(&denominator, LEN));
        assert_eq!(series(&ring, "inv_series", &[&denominator], LEN), square);
        if ring.modulus() % 2 == 1 {
            assert_eq!(series(&ring, "sqrt_series", &[&square], LEN), geometric);
        }
        if naive.counts_are_units(LEN) {
            let over = |(count, &term)| naive.inv(count).map_or(0, |inverse| naive.mul(inverse, term));
            let logarithm: Poly = (0..).zip(&geometric).map(over).collect();
            assert_eq!(series(&ring, "exp_series", &[&logarithm], LEN), geometric);
        }
    }
}

#[test]
fn trees_of_points() {
    // Whole subtrees of 128 and of 64 points, and a ragged leaf.
    const LEN: usize = 1024 + 128 + 64 + 21;
    for ring in every_ring(LEN + 1) {
        let (naive, mut source) = (ring.naive, source(&ring));
        let (points, ratio): (Poly, _) = ((0..LEN).map(|_| source.residue()).collect(), source.unit());
        let values =
            ring.run("evaluate", LEN, &[&naive.geometric(1, ratio, LEN), &points], &[], &[LEN, LEN]).unwrap();
        for (&value, &point) in values.iter().zip(&points).step_by(3) {
            assert_eq!(value, (0..LEN).fold(0, |sum, _| naive.mul_add(sum, naive.mul(ratio, point), 1)));
        }

        let points: Poly = (0..LEN as u64 - 1024).map(|count| naive.neg(naive.mul(ratio, count))).collect();
        if naive.counts_are_units(points.len()) {
            let (len, f) = (points.len(), naive.geometric(1, ratio, points.len()));
            assert_eq!(series(&ring, "interpolate", &[&naive.values(&f, &points), &points], len), f);
        }
    }
}
