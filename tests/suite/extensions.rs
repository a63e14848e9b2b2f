//! What is particular to GF(p^k): worked cases, every short input over the tiniest fields, and the searches in the largest.

use zpx::{Backend, Error};

use crate::checks::arrays::elements_of;
use crate::checks::euclid::gcds_of;
use crate::checks::factor::{check_all, expand, list};
use crate::checks::fails;
use crate::fields::{all_polynomials, ask, find};
use crate::harness::Poly;
use crate::harness::call::{Ring, least_bits};
use crate::harness::naive::{Naive, fit, trim};
use crate::harness::source::{FIELDS, Source, least_fields};
use crate::{rings, rings_and_limits};

/// GF(4), GF(8) and GF(9), by each of their defining polynomials.
fn tiniest_fields() -> impl Iterator<Item = Naive> {
    [(2, 2), (2, 3), (3, 2)].into_iter().flat_map(|(prime, degree)| {
        let monic = all_polynomials(prime, degree).map(|lower| [lower, vec![1]].concat());
        monic.filter(move |f| Naive::modulo(prime).is_irreducible(f)).map(move |f| Naive::field(prime, &f))
    })
}

/// By trial division.
fn primes_of(mut rest: u64) -> Poly {
    let mut primes = vec![];
    let mut divisors = 2..;
    while rest > 1 {
        let prime =
            if zpx::is_prime(rest) { rest } else { divisors.find(|&d| rest.is_multiple_of(d)).unwrap() };
        while rest.is_multiple_of(prime) {
            rest /= prime;
        }
        primes.push(prime);
    }
    primes
}

#[test]
fn worked_cases() {
    for ring in rings_and_limits(Naive::field(2, &[1, 1, 0, 1, 1, 0, 0, 0, 1]), 8) {
        assert_eq!(ring.call("element_mul").word().scalars(&[0x53, 0xCA]).one(), Ok(vec![1]));
        assert_eq!(ring.call("element_mul").word().scalars(&[0x57, 0x83]).one(), Ok(vec![0xC1]));
    }
    for ring in rings_and_limits(Naive::field(2, &[1, 0, 1, 1, 1, 0, 0, 0, 1]), 8) {
        assert_eq!(ring.run("from_roots", 5, &[&[1, 2, 4, 8]], &[], &[4]), Ok(vec![64, 120, 54, 15, 1]));
    }
    for ring in rings_and_limits(Naive::field(3, &[1, 0, 1]), 8) {
        assert_eq!(ring.run("mul", 3, &[&[3, 1], &[6, 1]], &[], &[2, 2]), Ok(vec![1, 0, 1]));
        for name in ["roots", "roots_composite"] {
            let call = ring.call(name).output(2).count().inputs(&[&[1, 0, 1]]).scratch(&[3]);
            assert_eq!(call.all(), Ok(vec![vec![3, 6], vec![2]]));
        }
    }
    for ring in rings_and_limits(Naive::field(2, &[1, 1, 1]), 8) {
        assert_eq!(list(&ring, "factor", &[2, 0, 1]), Ok(vec![(vec![3, 1], 2)]));
        assert_eq!(ring.call("derivative").output(3).inputs(&[&[0, 0, 3, 3]]).one(), Ok(vec![0, 0, 3]));
    }
}

#[test]
fn a_word_is_not_an_integer() {
    for ring in least_fields(FIELDS).into_iter().flat_map(|field| rings(field, 8)) {
        let lift = ring.call("hensel_lift").output(2).inputs(&[&[1, 1], &[1, 1]]).limbs(&[2]).scratch(&[2]);
        for call in [lift, ring.call("reduce").in_place(&[1, ring.modulus()])] {
            let before = call.outputs();
            assert_eq!((call.all(), call.outputs()), (fails(Error::Domain), before));
        }
    }
}

#[test]
fn a_word_of_q_is_unreduced() {
    for naive in least_fields(FIELDS).into_iter().filter(|field| field.largest != u64::MAX) {
        let (ring, size) = (Ring::new(naive, 64, Backend::Auto, 0), naive.largest + 1);
        for name in ["element_add", "element_sub", "element_mul"] {
            for pair in [[size, 1], [1, size]] {
                assert_eq!(ring.call(name).word().scalars(&pair).one(), fails(Error::Unreduced));
            }
        }
    }
}

#[test]
fn every_pair_of_elements() {
    for naive in tiniest_fields().chain(least_fields(&[(2, 6), (7, 2)])) {
        for ring in rings_and_limits(naive, 0) {
            for pair in all_polynomials(naive.largest + 1, 2) {
                elements_of(&ring, pair[0], pair[1], pair[1]);
            }
        }
    }
}

#[test]
fn every_pair_of_short_polynomials() {
    for naive in least_fields(&[(2, 2), (2, 3), (3, 2)]) {
        let (rings, size): (Vec<Ring>, _) = (rings_and_limits(naive, 8).collect(), naive.largest + 1);
        let (a_len, b_len) = if size == 4 { (4, 3) } else { (3, 2) };
        for (both, ring) in all_polynomials(size, a_len + b_len).zip(rings.iter().cycle()) {
            let ((a, b), lengths) = (both.split_at(a_len), [a_len, b_len]);
            assert_eq!(ring.run("mul", 6, &[a, b], &[], &lengths), Ok(fit(&naive.product(a, b), 6)));
            let divided =
                naive.divide(a, b).map(|(quotient, rest)| Ok(vec![fit(&quotient, 4), fit(&rest, 4)]));
            let call = ring.call("divrem").output(4).output(4).inputs(&[a, b]).scratch(&lengths);
            assert_eq!(call.all(), divided.unwrap_or(fails(Error::DivisionByZero)));
            gcds_of(ring, a, b);
        }
    }
}

#[test]
fn every_short_square_root() {
    for naive in tiniest_fields() {
        let (rings, size): (Vec<Ring>, _) = (rings_and_limits(naive, 5).collect(), naive.largest + 1);
        let is_smaller =
            |root: &Poly| root.iter().find(|&&term| term != 0).is_none_or(|&term| term <= naive.neg(term));
        let roots: std::collections::HashMap<Poly, Poly> = all_polynomials(size, 3)
            .filter(is_smaller)
            .map(|root| (naive.low_product(&root, &root, 5), root))
            .collect();
        for (f, ring) in all_polynomials(size, 5).zip(rings.iter().cycle()) {
            let expected = roots.get(&f).cloned().map_or(fails(Error::Domain), Ok);
            assert_eq!(ring.run("sqrt", 3, &[&f], &[], &[5]), expected, "{f:?} over {naive:?}");
        }
    }
}

/// The p-th root of such a power takes one of each coefficient.
#[test]
fn powers_by_the_characteristic() {
    for naive in least_fields(FIELDS).into_iter().filter(|field| field.modulus <= 7) {
        let (prime, mut source) = (naive.modulus, Source { script: &[], state: 0, naive, longest: 0 });
        let mut quadratics = std::iter::repeat_with(|| vec![source.uniform(), source.uniform(), 1]);
        let quadratic = quadratics.find(|f| naive.is_irreducible(f)).unwrap();
        let factors = [vec![prime, 1], vec![naive.largest, 1], quadratic];
        for counts in [[prime; 3], [prime * prime, 1, prime], [prime + 1, prime * (prime + 1), 2 * prime]] {
            let factors = factors.iter().cloned().zip(counts).collect();
            let f = naive.scale(&expand(naive, &factors), naive.largest);
            for ring in rings_and_limits(naive, 2 * f.len()) {
                check_all(&ring, &f, factors.clone());
            }
        }
    }
}

#[test]
fn roots_of_unity_and_logarithms() {
    for naive in least_fields(FIELDS) {
        let (group, primes) = (naive.largest, primes_of(naive.largest));
        let root_of = |order: u64| {
            let is_exact = |&root: &u64| {
                primes.iter().all(|&r| !order.is_multiple_of(r) || naive.pow(root, order / r) != 1)
            };
            naive.candidates().map(|g| naive.pow(g, group / order)).find(is_exact).unwrap()
        };
        let orders = primes.iter().flat_map(|&prime| [prime, group / prime]).chain([1, group]);
        let roots: Vec<(u64, u64)> = orders.map(|order| (order, root_of(order))).collect();
        for ring in rings_and_limits(naive, 2) {
            let find = |order| ring.call("root_of_unity").word().scalars(&[order]).one();
            assert_eq!(find(naive.modulus), fails(Error::RootOfUnity));
            for &(order, root) in &roots {
                assert_eq!(find(order), Ok(vec![root]), "{order} in {naive:?}");
                let largest_prime =
                    primes.iter().copied().rfind(|&prime| order.is_multiple_of(prime)).unwrap_or(1);
                let exponents = vec![order / 3, order - 1];
                let values: Poly = exponents.iter().map(|&exponent| naive.pow(root, exponent)).collect();
                let logarithms = || ring.run("discrete_log", 2, &[&values], &[root], &[2]);
                match largest_prime {
                    ..0x10_0000 => assert_eq!(logarithms(), Ok(exponents), "{order} in {naive:?}"),
                    0x1_0000_0000.. => assert_eq!(logarithms(), fails(Error::TooLarge)),
                    _ => {}
                }
            }
        }
    }
}

/// The degrees include p, its multiples and powers, where whole families of sparse polynomials are reducible.
#[test]
fn searches_end_with_the_same_answer_on_every_ring() {
    for naive in least_fields(FIELDS) {
        let plain = Ring::new(naive, 64, Backend::Auto, 40);
        let limited = Ring::limited(naive, least_bits(naive), Backend::Portable, 40, 1);
        for degree in (1..=9).chain([12, 14, 16, 27, 32]) {
            let f = find(&plain, "find_irreducible", degree).unwrap();
            assert!(f[degree] == 1 && ask(&plain, "is_irreducible", &f) == Ok(true), "{f:?} over {naive:?}");
            if degree * naive.slowness() <= 32 {
                assert!(naive.is_irreducible(&f), "{f:?} over {naive:?}");
                assert_eq!(find(&limited, "find_irreducible", degree).as_ref(), Ok(&f));
            }

            let found = find(&plain, "find_primitive", degree);
            let size = (u128::from(naive.largest) + 1).checked_pow(degree as u32);
            let Some(group) = size.and_then(|size| u64::try_from(size - 1).ok()) else {
                assert_eq!(
                    (found, ask(&plain, "is_primitive", &f)),
                    (fails(Error::TooLarge), fails(Error::TooLarge))
                );
                continue;
            };
            let is_primitive = |f: &[u64]| {
                let is_one = |exponent| trim(&naive.pow_mod(&[0, 1], exponent, f)) == [1];
                is_one(group) && !primes_of(group).into_iter().any(|prime| is_one(group / prime))
            };
            assert_eq!(ask(&plain, "is_primitive", &f), Ok(is_primitive(&f)));
            assert_eq!(find(&limited, "find_primitive", degree), found);
            assert!(is_primitive(&found.unwrap()), "degree {degree} over {naive:?}");
        }
    }
}
