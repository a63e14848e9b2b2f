//! Lifted factors against their definition, and roots modulo composites against trying every residue.

use zpx::Error;

use crate::checks::fails;
use crate::fields::all_polynomials;
use crate::harness::Poly;
use crate::harness::call::{Ring, Status};
use crate::harness::naive::{Naive, fit, trim};
use crate::harness::source::Source;
use crate::pools::random;
use crate::{rings, rings_and_limits};

fn lift(ring: &Ring, f: &[u64], factors: &[u64], lengths: &[u64]) -> Result<Poly, Status> {
    let call = ring.call("hensel_lift").output(factors.len()).inputs(&[f, factors]);
    call.limbs(lengths).scratch(&[f.len()]).one()
}

/// The roots, or their number if there is no room, in which case nothing may be listed.
fn roots(ring: &Ring, f: &[u64], room: usize) -> Result<Poly, u64> {
    let call = ring.call("roots_composite").output(room).count().inputs(&[f]).scratch(&[f.len()]);
    let before = call.outputs();
    let status = call.all();
    let [listed, count] = &call.outputs()[..] else { unreachable!("two outputs") };
    if status.is_err() {
        assert!(status == fails(Error::Length) && *listed == before[0], "{status:?}");
        return Err(count[0]);
    }
    let (roots, rest) = listed.split_at(count[0] as usize);
    assert!(trim(rest).is_empty());
    Ok(roots.to_vec())
}

fn check_roots(ring: &Ring, f: &[u64]) {
    let modulus = ring.modulus();
    let expected: Poly = (0..modulus).filter(|&point| ring.naive.value(f, point) == 0).collect();
    assert_eq!(roots(ring, f, expected.len()), Ok(expected), "{f:?} modulo {modulus}");
}

/// The lifting is unique, so it must give back any monic factors that are coprime modulo the prime.
fn check_lift(prime: u64, modulus: u64, factors: &[Poly]) {
    let naive = Naive::modulo(modulus);
    let f = factors.iter().fold(vec![modulus - 1], |f, factor| naive.product(&f, factor));
    let lifted = factors.concat();
    let reduced: Poly = lifted.iter().map(|term| term % prime).collect();
    let lengths: Poly = factors.iter().map(|factor| factor.len() as u64).collect();
    for ring in rings_and_limits(modulus, lifted.len()) {
        assert!(lift(&ring, &f, &reduced, &lengths).as_ref() == Ok(&lifted), "modulo {modulus}");
    }
}

/// A monic polynomial that is `factor` modulo the prime.
fn disturbed(factor: &[u64], prime: u64, modulus: u64, seed: u64) -> Poly {
    let noise = Naive::modulo(modulus).scale(&random(modulus, factor.len() - 1, seed), prime % modulus);
    Naive::modulo(modulus).sum(factor, &noise)
}

#[test]
fn worked_cases() {
    let (f, factors) = (&[3, 0, 0, 0, 0, 0, 0, 1], &[1, 1, 1, 1, 0, 1, 1, 0, 1, 1]);
    let lifted = &[3, 1, 3, 1, 2, 1, 3, 2, 3, 1];
    for ring in rings_and_limits(4, 14) {
        assert_eq!(lift(&ring, f, factors, &[2, 4, 4]), Ok(lifted.to_vec()));
        assert_eq!(lift(&ring, f, lifted, &[2, 4, 4]), Ok(lifted.to_vec()));
        assert_eq!(lift(&ring, f, &fit(factors, 14), &fit(&[2, 4, 4], 7)), Ok(fit(lifted, 14)));
        assert_eq!(lift(&ring, &[3], &[], &[]), Ok(vec![]));
    }
    let each = |modulus, f: &[u64], room, expected: Result<Poly, u64>| {
        rings_and_limits(modulus, 70).for_each(|ring| assert_eq!(roots(&ring, f, room), expected));
    };
    each(49, &[47, 0, 1], 4, Ok(vec![10, 39]));
    each(24, &[23, 0, 1], 8, Ok(vec![1, 5, 7, 11, 13, 17, 19, 23]));
    each(24, &[23, 0, 1], 7, Err(8));
    each(9, &[0, 6], 3, Ok(vec![0, 3, 6]));
    each(1 << 40, &[0, 0, 1], 4, Err(1 << 20));
    each(1 << 63, &[&[0; 69][..], &[1]].concat(), 0, Err(1 << 62));
    each(3 << 62, &[1 << 62], 0, Ok(vec![]));
    let (p, q) = (4294967291, 4294967279);
    each(p * q, &[0, p], 0, Err(p));
    each(p * 3000000019, &[0, p], 0, Err(p));
    each(p * p, &[0, 0, 1], 0, Err(p));
    each(p * q, &[0, p * q - p - q, 1], 4, Ok(vec![0, q, p, p + q]));
}

#[test]
fn refusals() {
    for modulus in [3, 9, 3u64.pow(40)] {
        for ring in rings(modulus, 8) {
            assert_eq!(lift(&ring, &[1, 2, 1], &[1, 1, 1, 1], &[2, 2]), fails(Error::NotInvertible));
            assert_eq!(lift(&ring, &[1, 2, 1], &[1, 1], &[2]), fails(Error::Domain));
            assert_eq!(lift(&ring, &[1, 2, 1], &[1, 1, 2, 1], &[2, 2]), fails(Error::Domain));
            assert_eq!(lift(&ring, &[2, 0, 1], &[2, 2, 1, 2], &[2, 2]), fails(Error::Domain));
            assert_eq!(lift(&ring, &[1, 1], &[1, 1], &[0, 2]), fails(Error::Domain));
            assert_eq!(lift(&ring, &[0], &[], &[]), fails(Error::Domain));
            for lengths in [&[1][..], &[3], &[u64::MAX, 3]] {
                assert_eq!(lift(&ring, &[1, 1], &[1, 1], lengths), fails(Error::Length));
            }
            let of_zero = ring.call("roots_composite").output(8).count().inputs(&[&[0]]).scratch(&[1]);
            assert_eq!(of_zero.all(), fails(Error::Domain));
        }
    }
    for (power, other) in rings(9, 8).zip(rings(12, 8)) {
        assert_eq!(lift(&power, &[1, 1, 3], &[1, 1], &[2]), fails(Error::NotInvertible));
        assert_eq!(lift(&other, &[1, 1], &[1, 1], &[2]), fails(Error::Domain));
    }
}

#[test]
fn lifts_coprime_factors_of_any_degrees() {
    for (prime, exponents) in [(2u64, &[1, 2, 5, 31, 33, 63][..]), (3, &[3, 20, 40]), (7, &[22])] {
        let naive = Naive::modulo(prime);
        let monic = (1..7).flat_map(|len| all_polynomials(prime, len).map(|lower| [lower, vec![1]].concat()));
        let mut factors: Vec<Poly> = monic.filter(|f| naive.is_irreducible(f)).take(14).collect();
        factors[1] = naive.power(&factors[1], 150);
        factors[9] = naive.power(&factors[9], 20);
        for modulus in exponents.iter().map(|&exponent| prime.pow(exponent)) {
            let lifted: Vec<Poly> = factors
                .iter()
                .zip(1..)
                .map(|(factor, seed)| disturbed(factor, prime, modulus, seed))
                .collect();
            [1, 2, 14].into_iter().for_each(|count| check_lift(prime, modulus, &lifted[..count]));
        }
    }
}

#[test]
fn lifts_a_thousand_factors() {
    for (prime, exponent) in [(1031u64, 3), (1031, 6), (4294967291, 2), (998244353, 1)] {
        let modulus = prime.pow(exponent);
        let factors: Vec<Poly> = (0..1023).map(|root| disturbed(&[root, 1], prime, modulus, root)).collect();
        check_lift(prime, modulus, &factors);
    }
}

#[test]
fn roots_of_every_short_polynomial() {
    for (modulus, len) in [(2, 6), (4, 6), (6, 4), (8, 4), (9, 4), (12, 3), (16, 3), (27, 3)] {
        let rings: Vec<Ring> = rings_and_limits(modulus, 32).collect();
        for (f, ring) in all_polynomials(modulus, len).skip(1).zip(rings.iter().cycle()) {
            check_roots(ring, &f);
        }
    }
}

#[test]
fn roots_that_cluster() {
    for (modulus, prime) in
        [(4096, 2), (2187, 3), (3125, 5), (5400, 3), (2310, 7), (4913, 17), (2 * 67 * 67, 67)]
    {
        let naive = Naive::modulo(modulus);
        let mut source = Source { script: &[], state: modulus, naive, longest: 0 };
        let rings: Vec<Ring> = rings_and_limits(modulus, modulus as usize).collect();
        for ring in rings.iter().cycle().take(120) {
            let multiple = |source: &mut Source<'_>| {
                naive.mul(source.residue(), naive.pow(prime, source.below(8) as u64))
            };
            let points: Poly = (0..source.below(14))
                .map(|_| naive.add(multiple(&mut source), source.below(2) as u64))
                .collect();
            let noise = [multiple(&mut source), multiple(&mut source)];
            let split =
                naive.product(&naive.expand_roots(&points), &[source.residue(), multiple(&mut source)]);
            let f = if source.one_in(2) { naive.sum(&split, &noise) } else { split };
            if !trim(&f).is_empty() {
                check_roots(ring, &f);
            }
        }
    }
}

#[test]
fn many_roots() {
    // Simple roots are all there is modulo a prime power, and each double one gives p of them modulo p².
    for (prime, exponent) in [(1031u64, 6), (65537, 3), (4294967291, 2), (40961, 2)] {
        let modulus = prime.pow(exponent);
        let mut points: Poly = (0..600).map(|root| disturbed(&[root, 1], prime, modulus, root)[0]).collect();
        points.sort_unstable();
        let f = Naive::modulo(modulus).expand_roots(&points);
        let square = Naive::modulo(modulus).expand_roots(&points[..50].repeat(2));
        for ring in rings_and_limits(modulus, f.len()) {
            assert!(roots(&ring, &f, 600).as_ref() == Ok(&points), "modulo {modulus}");
            assert_eq!(roots(&ring, &square, 600), Err(50 * prime.pow(exponent / 2)));
        }
    }
    // The most primes that a modulus can have, each with as many classes as it can.
    let primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
    for (count, degree) in [(15, 2), (15, 20), (15, 47), (9, 2), (9, 23)] {
        let modulus = primes[..count].iter().product();
        let f = Naive::modulo(modulus).expand_roots(&(0..degree).collect::<Poly>());
        let expected: u64 = primes[..count].iter().map(|&prime| prime.min(degree)).product();
        for ring in rings_and_limits(modulus, 1 << 15) {
            assert_eq!(roots(&ring, &f, 0), Err(expected));
            if let Ok(found) = roots(&ring, &f, 1 << 15) {
                assert!(found.len() as u64 == expected && found.is_sorted_by(|a, b| a < b));
                assert!(found.iter().all(|&root| ring.naive.value(&f, root) == 0));
            }
        }
    }
}
