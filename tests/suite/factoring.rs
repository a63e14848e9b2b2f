//! Factoring and the algebra beside it: worked cases, every short polynomial over tiny fields, and long inputs.

use zpx::Error;

use crate::checks::factor::{Factors, check_all, expand, is_irreducible, list, roots};
use crate::checks::fails;
use crate::harness::Poly;
use crate::harness::naive::{Naive, fit};
use crate::harness::source::Source;
use crate::rings;

type Listed = &'static [(&'static [u64], u64)];

#[test]
fn kinds_that_other_libraries_got_wrong() {
    let cyclic = [&[1][..], &[0; 14], &[1]].concat();
    let cases: [(u64, &[u64], Listed); 7] = [
        (2, &[0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1], &[(&[0, 1], 2), (&[1, 1, 1], 4)]),
        (3, &[1, 2, 1, 2, 0, 0, 2, 1, 2, 1], &[(&[1, 1], 3), (&[2, 1], 4), (&[1, 0, 1], 1)]),
        (7, &[3, 5], &[(&[2, 1], 1)]),
        (7, &[3], &[]),
        (
            2,
            &cyclic,
            &[
                (&[1, 1], 1),
                (&[1, 1, 1], 1),
                (&[1, 1, 0, 0, 1], 1),
                (&[1, 0, 0, 1, 1], 1),
                (&[1, 1, 1, 1, 1], 1),
            ],
        ),
        (
            2,
            &[0, 1, 0, 1, 1, 0, 0, 0, 0, 1, 1],
            &[(&[0, 1], 1), (&[1, 1, 0, 1], 1), (&[1, 1, 0, 0, 1, 1, 1], 1)],
        ),
        (3, &[0, 2, 0, 1, 1, 2, 1], &[(&[0, 1], 1), (&[1, 1], 1), (&[1, 0, 1], 1), (&[2, 1, 1], 1)]),
    ];
    for (prime, f, factors) in cases {
        for ring in rings(prime, 32) {
            check_all(&ring, f, factors.iter().map(|(factor, count)| (factor.to_vec(), *count)).collect());
        }
    }
    for ring in rings(5, 16) {
        assert_eq!(
            roots(&ring, &[2, 3, 4, 4, 4, 3, 2, 1, 1, 1]),
            Ok(vec![fit(&[1, 2], 10), fit(&[5, 2], 10), vec![2]])
        );
        for name in ["factor", "factor_squarefree", "factor_distinct_degree"] {
            assert_eq!(list(&ring, name, &[0, 0]), fails(Error::Domain));
        }
        assert_eq!((roots(&ring, &[0]), is_irreducible(&ring, &[])), (fails(Error::Domain), Ok(false)));
    }
}

#[test]
fn worked_cases_of_the_other_functions() {
    let each = |modulus, name, inputs: &[&[u64]], scalars: &[u64], lengths: &[usize], expected: &[u64]| {
        for ring in rings(modulus, 8) {
            assert_eq!(
                ring.run(name, expected.len(), inputs, scalars, lengths).as_deref(),
                Ok(expected),
                "{name}"
            );
        }
    };
    each(2, "sqrt", &[&[1, 0, 0, 0, 1]], &[], &[5], &[1, 0, 1]);
    each(7, "sqrt", &[&[0, 0, 4, 4, 1]], &[], &[5], &[0, 2, 1]);
    each(7, "compose", &[&[1, 0, 3], &[2, 1]], &[], &[3, 2], &[6, 5, 3]);
    each(4, "pow", &[&[1, 2]], &[2], &[3], &[1, 0, 0]);
    each(4, "pow", &[&[]], &[0], &[1], &[1]);
    each(7, "pow", &[&[3]], &[u64::MAX], &[1], &[6]);
    each(97, "shortest_recurrence", &[&[0, 0, 1]], &[], &[3], &[0, 0, 0, 1]);
    each(97, "shortest_recurrence", &[&[0, 0]], &[], &[2], &[1, 0, 0]);
    // 1/x + 3/x² + 4/x³ has the convergents 1/(x − 3) and one over x² − 12x/5 + 16/5.
    each(97, "shortest_recurrence", &[&[1, 3, 4]], &[], &[3], &[42, 17, 1, 0]);
    for (modulus, f, expected) in
        [(3, &[1, 1, 0, 1][..], 2), (3, &[1, 2, 0, 2], 2), (2, &[1, 0, 1], 0), (6, &[1, 2], 1)]
    {
        for ring in rings(modulus, 8) {
            assert_eq!(
                ring.call("discriminant").word().inputs(&[f]).scratch(&[f.len()]).one(),
                Ok(vec![expected])
            );
        }
    }
    for ring in rings(17, 8) {
        let call = ring.call("mul_many").output(4).inputs(&[&[1, 1, 2, 0, 1, 3]]).limbs(&[2, 3, 1]);
        assert_eq!(call.scratch(&[6]).one(), Ok(vec![6, 6, 3, 3]));
    }
    let modulo = |modulus, f: &[u64], name, inputs: &[&[u64]], expected: Result<Poly, _>| {
        for ring in rings(modulus, 8) {
            let divisor = ring.prepare("divisor", f, &[]).unwrap();
            let lengths: Vec<usize> = [&[f], inputs].concat().iter().map(|array| array.len()).collect();
            assert_eq!(
                ring.call(name).on(&divisor).output(f.len() - 1).inputs(inputs).scratch(&lengths).one(),
                expected
            );
        }
    };
    modulo(7, &[1, 1, 0, 1], "divisor_compose_mod", &[&[1, 2, 3], &[0, 1, 1]], Ok(vec![2, 0, 2]));
    modulo(8, &[0, 0, 1], "divisor_inv_mod", &[&[3, 2]], Ok(vec![3, 6]));
    modulo(6, &[1, 1, 1], "divisor_inv_mod", &[&[2, 3]], Ok(vec![5, 3]));
    modulo(16, &[15, 0, 0, 1], "divisor_inv_mod", &[&[1, 2, 2]], Ok(vec![9, 10, 10]));
    modulo(16, &[15, 0, 0, 1], "divisor_inv_mod", &[&[1, 1]], fails(Error::NotInvertible));
    // 1 + 4294967291·x is a unit modulo x² whatever the other prime.
    let (p, q) = (4294967291, 4294967279);
    modulo(p * q, &[0, 0, 1], "divisor_inv_mod", &[&[1, p]], Ok(vec![1, p * q - p]));
    modulo(p * q, &[0, 0, 1], "divisor_inv_mod", &[&[q, 1]], fails(Error::NotInvertible));
}

/// Gauss's count of the monic irreducibles, from p^n = Σ d·count(d) over the divisors d of n.
fn irreducibles(size: u64, degree: u64) -> u64 {
    let lower: u64 =
        (1..degree).filter(|d| degree.is_multiple_of(*d)).map(|d| d * irreducibles(size, d)).sum();
    (size.pow(degree as u32) - lower) / degree
}

#[test]
fn every_short_polynomial_over_the_tiniest_fields() {
    for (prime, field_degree, most) in [(2, 1, 11), (3, 1, 7), (5, 1, 5), (2, 2, 6), (2, 3, 4), (3, 2, 4)] {
        let naive = Naive::first_field(prime, field_degree, 0);
        let (size, ring, mut known) =
            (naive.largest + 1, rings(naive, 32).next().unwrap(), Vec::<Poly>::new());
        for degree in 1..=most {
            let before = known.len();
            for index in 0..size.pow(degree) {
                let f: Poly = (0..degree).map(|place| index / size.pow(place) % size).chain([1]).collect();
                // Trial division, by the irreducibles so far.
                let (mut rest, mut factors) = (f.clone(), Factors::new());
                for factor in &known[..before] {
                    let mut count = 0;
                    while let Some((quotient, _)) =
                        naive.divide(&rest, factor).filter(|(_, left)| left.is_empty())
                    {
                        (rest, count) = (quotient, count + 1);
                    }
                    factors.extend((count > 0).then(|| (factor.clone(), count)));
                }
                if factors.is_empty() {
                    known.push(f.clone());
                    factors.push((f.clone(), 1));
                }
                check_all(&ring, &naive.scale(&f, 1 + index % naive.largest), factors);
            }
            assert_eq!((known.len() - before) as u64, irreducibles(size, degree.into()));
        }
    }
}

#[test]
fn the_field_polynomial_has_as_many_factors_as_gauss_counts() {
    for (prime, degree) in [(2u64, 10), (2, 11), (3, 6), (5, 4), (7, 3), (31, 2)] {
        let mut f = fit(&[0, prime - 1], prime.pow(degree as u32) as usize + 1);
        *f.last_mut().unwrap() = 1;
        for ring in rings(prime, 2 * f.len()) {
            let factors = list(&ring, "factor", &f).unwrap();
            assert!(expand(ring.naive, &factors) == f);
            for d in (1..=degree).filter(|d| degree % d == 0) {
                assert_eq!(
                    factors.iter().filter(|(factor, _)| factor.len() as u64 == d + 1).count() as u64,
                    irreducibles(prime, d)
                );
            }
        }
    }
}

/// x^q − 1, for a prime q, is x − 1 times factors whose degree is the order of p modulo q.
#[test]
fn cyclotomic_polynomials_split_by_the_order_of_the_prime() {
    for prime in [2, 3, 11, 65521, 998244353, 1108307720798209, u64::MAX - 58] {
        for q in [257, 331, 601] {
            let order = (1..q).find(|&e| Naive::modulo(q).pow(prime % q, e) == 1).unwrap() as usize;
            let f = [fit(&[prime - 1], q as usize), vec![1]].concat();
            for ring in rings(prime, 2 * f.len()) {
                let factors = list(&ring, "factor", &f).unwrap();
                assert!(expand(ring.naive, &factors) == f && factors.len() == 1 + (q as usize - 1) / order);
            }
        }
    }
}

/// Putting x + 1 for x hides the shape, and moves each factor in the same way.
#[test]
fn polynomials_in_a_power_of_x() {
    for prime in [2, 3, 7, 65521, u64::MAX - 58] {
        let naive = Naive::modulo(prime);
        let mut source = Source { script: &[], state: prime, naive, longest: 0 };
        let moved = |f: &[u64]| naive.compose(f, &[1, 1], f.len());
        for (degree, step) in [(1, 12), (2, 2), (5, 7), (12, 9), (4, 30), (20, 4)] {
            let terms = (0..degree).rev().map(|index| (index * step, source.bits() % prime));
            let f = sparse(&[(degree * step, 1)].into_iter().chain(terms).collect::<Vec<_>>());
            for ring in crate::rings_and_limits(prime, 2 * f.len()) {
                let factors = list(&ring, "factor", &f).unwrap();
                check_all(
                    &ring,
                    &moved(&f),
                    factors.iter().map(|(factor, count)| (moved(factor), *count)).collect(),
                );
            }
        }
    }
}

/// A random polynomial has factors in many intervals.
#[test]
fn long_random_polynomials() {
    for (prime, degree) in
        [(2, 900), (3, 700), (65521, 600), (998244353, 1100), (4294967291, 400), (u64::MAX - 58, 400)]
    {
        let naive = Naive::modulo(prime);
        let mut source = Source { script: &[], state: prime, naive, longest: 0 };
        let f: Poly = (0..degree).map(|_| source.bits() % prime).chain([1]).collect();
        let all: Vec<Factors> =
            rings(prime, 2 * f.len()).map(|ring| list(&ring, "factor", &f).unwrap()).collect();
        assert!(all.iter().all(|factors| *factors == all[0]) && expand(naive, &all[0]) == f);
        let ring = rings(prime, 2 * f.len()).next().unwrap();
        for (factor, _) in &all[0] {
            // Rabin's test, on zpx's powers, which have an oracle of their own.
            let (len, divisor) = (factor.len(), ring.prepare("divisor", factor, &[]).unwrap());
            let mut power = naive.rem(&[0, 1], factor);
            for step in 1..len {
                let call =
                    ring.call("divisor_pow_mod").on(&divisor).output(len).inputs(&[&power]).limbs(&[prime]);
                power = call.scratch(&[len, power.len(), 1]).one().unwrap();
                if (len - 1) % step == 0 {
                    let gcd = &naive.euclid(factor, &naive.difference(&power, &[0, 1]), 0).unwrap()[0][0];
                    assert_eq!(gcd.len(), if step == len - 1 { len } else { 1 });
                }
            }
        }
    }
}

/// Graeffe's method on both sides of its least degree, where few doublings remain, and where roots collide.
#[test]
fn roots_over_fourier_primes() {
    for prime in [7681, 12289, 65537, 998244353, 2013265921, 1108307720798209, 4179340454199820289] {
        let (naive, generator) = (Naive::modulo(prime), zpx::primitive_root(prime).unwrap());
        let mut source = Source { script: &[], state: prime, naive, longest: 0 };
        for degree in [23, 24, 25, 32, 64, 201, 512] {
            let scattered: Poly = (0..degree).map(|_| source.below(prime as usize) as u64).collect();
            let of_unity = (0..degree).map(|index| naive.pow(generator, (prime - 1) / 512 * index)).collect();
            for (mut expected, extra) in [(scattered.clone(), false), (scattered, true), (of_unity, false)] {
                let mut f = vec![5];
                for &root in expected.iter().chain(&expected[..if extra { 9 } else { 0 }]) {
                    f = naive.product(&f, &[(prime - root) % prime, 1]);
                }
                if extra {
                    // A generator is no square.
                    f = naive.product(&f, &[prime - generator, 0, 1]);
                }
                expected.sort_unstable();
                expected.dedup();
                for ring in rings(prime, f.len()) {
                    let found =
                        ring.call("roots").output(f.len()).count().inputs(&[&f]).scratch(&[f.len()]).all();
                    assert!(
                        found == Ok(vec![fit(&expected, f.len()), vec![expected.len() as u64]]),
                        "{degree} modulo {prime}"
                    );
                }
            }
        }
    }
}

fn sparse(terms: &[(usize, u64)]) -> Poly {
    let mut poly = vec![0; terms[0].0 + 1];
    terms.iter().for_each(|&(degree, coefficient)| poly[degree] = coefficient);
    poly
}

#[test]
fn a_small_or_repeated_factor_settles_irreducibility() {
    let shifted_binomial = Naive::modulo(65537).difference(&Naive::modulo(65537).power(&[1, 1], 1024), &[3]);
    let cases = [
        (2, sparse(&[(100003, 1), (2, 1), (0, 1)])),
        (3, Naive::modulo(3).product(&[1, 0, 1], &sparse(&[(30000, 1), (2, 2), (0, 1)]))),
        (2, sparse(&[(2 * 4423, 1), (2 * 271, 1), (0, 1)])),
        (65537, Naive::modulo(65537).power(&shifted_binomial, 2)),
    ];
    for (prime, f) in cases {
        assert_eq!(is_irreducible(&rings(prime, f.len()).next().unwrap(), &f), Ok(false));
    }
}

/// Factors of one degree pass the first half of Rabin's test, and factors of two degrees fail it.
#[test]
fn irreducibility_with_only_long_factors() {
    // x^n − 3 is irreducible modulo 65537 for every power of two n, and x^n − 2 modulo 2^64 − 59 too.
    for (prime, non_square) in [(65537, 3), (u64::MAX - 58, 2)] {
        let naive = Naive::modulo(prime);
        let factor = |degree, shift| naive.difference(&naive.power(&[shift, 1], degree), &[non_square]);
        for ring in rings(prime, 400) {
            assert_eq!(is_irreducible(&ring, &factor(256, 1)), Ok(true));
            for degrees in [&[128, 128][..], &[64, 64, 64], &[64, 128], &[32; 5], &[2, 256], &[16, 256]] {
                let f = (1..)
                    .zip(degrees)
                    .fold(vec![1], |f, (shift, &degree)| naive.product(&f, &factor(degree, shift)));
                assert_eq!(is_irreducible(&ring, &f), Ok(false), "{degrees:?}");
            }
        }
    }
}
