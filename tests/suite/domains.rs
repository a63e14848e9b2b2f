//! Domains, matrices and negacyclic products where random cases do not reach: standards, long data, extremes and refusals.

use zpx::{Backend, Error};

use crate::checks::fails;
use crate::checks::matrices::{check_product, row_of_values};
use crate::harness::Poly;
use crate::harness::call::{Ring, backends, least_bits};
use crate::harness::naive::Naive;
use crate::harness::source::{COMPOSITES, PRIMES};
use crate::pools::{Scripted, for_c, random};
use crate::{rings, rings_and_limits};

fn evaluate(ring: &Ring, data: &[u64], n: usize, coset: [u64; 2]) -> Poly {
    let domain = ring.domain(n, coset).unwrap();
    ring.call("domain_evaluate").on(&domain).in_place(data).scratch(&[n, data.len() / n]).one().unwrap()
}

fn interpolate(ring: &Ring, data: &[u64], n: usize, coset: [u64; 2]) -> Poly {
    let domain = ring.domain(n, coset).unwrap();
    ring.call("domain_interpolate").on(&domain).in_place(data).scratch(&[n, data.len() / n]).one().unwrap()
}

/// FIPS 204 defines entry i as the value at ζ^(2·bitreverse(i) + 1), and FIPS 203 pair i as the remainder modulo x² less that.
#[test]
fn the_transforms_of_the_two_standards() {
    for (modulus, n, zeta) in [(8380417, 256, 1753), (3329, 128, 17)] {
        let (naive, f) = (Naive::modulo(modulus), random(modulus, 256, 1));
        let remainder = |index: usize| {
            let exponent = 2 * u64::from((index as u8).reverse_bits()) / (256 / n as u64) + 1;
            let divisor =
                [vec![naive.neg(naive.pow(zeta, exponent))], vec![0; 256 / n - 1], vec![1]].concat();
            crate::harness::naive::fit(&naive.rem(&f, &divisor), 256 / n)
        };
        let (expected, coset): (Poly, _) =
            ((0..n).flat_map(remainder).collect(), [naive.mul(zeta, zeta), zeta]);
        for ring in rings_and_limits(modulus, n) {
            assert!(
                evaluate(&ring, &f, n, coset) == expected && interpolate(&ring, &expected, n, coset) == f
            );
        }
    }
}

/// The values are those that Plonky3 0.8.0's `coset_lde_batch` gave, with their rows in bit-reversed order.
#[test]
fn a_low_degree_extension_is_that_of_plonky3() {
    let baby_bear = [
        1244663948, 1570938176, 1343074205, 703959096, 1783968213, 1493918706, 1616374505, 198610864,
        437008257, 1839048171, 61853587, 1938947083, 1158323306, 610922326, 407798231, 1709985871, 595699698,
        100265881, 968862244, 1026266916, 1879100353, 264512653, 1770886143, 1979953743, 159918118,
        740503022, 533344867, 1276933423, 1564140680, 1068804670, 581112149, 1595824064,
    ];
    let goldilocks = [
        4489133327134445794,
        2301115660705955535,
        6175390341367893786,
        5084787449005411526,
        12206435746451737043,
        14468395838263043728,
        14022528723874957847,
        15039189190854604533,
        15825022417801894023,
        13295152295637134321,
        3846700934937359929,
        9655191615892150626,
        8356596126075563912,
        7265993233710199248,
        8865168660014485518,
        6677150993589838455,
        3047903364561690856,
        466690333681084699,
        18025352506322036648,
        18420482238456504211,
        3204750020198832450,
        4749316841830036825,
        11662970917967814478,
        6897916042424468309,
        21037486133728221,
        4624298504200247398,
        4595964793395967152,
        3213638628381059141,
        3858235048092028902,
        14321717827509373904,
        10924018071571654824,
        2646171791760979164,
    ];
    for (modulus, generator, omega, expected) in
        [(2013265921, 31, 196396260, baby_bear), (18446744069414584321, 7, 17293822564807737345, goldilocks)]
    {
        let (values, small): (Poly, _) =
            ((0..16).map(|index| index * index + 1).collect(), [Naive::modulo(modulus).mul(omega, omega), 1]);
        for ring in rings_and_limits(modulus, 16) {
            let domain = ring.domain(8, small).unwrap();
            let reordered = ring.call("domain_reorder").on(&domain).in_place(&values).one().unwrap();
            let coefficients = interpolate(&ring, &reordered, 8, small);
            assert_eq!(
                evaluate(&ring, &[coefficients, vec![0; 16]].concat(), 16, [omega, generator]),
                expected
            );
        }
    }
}

#[test]
fn the_plain_domain_is_the_bare_transform() {
    for ring in rings(998244353, 4096) {
        let (data, omega) = (
            random(998244353, 4096, 1),
            ring.call("root_of_unity").word().scalars(&[4096]).one().unwrap()[0],
        );
        assert_eq!(ring.call("ntt").in_place(&data).one(), Ok(evaluate(&ring, &data, 4096, [omega, 1])));
    }
}

#[test]
fn long_data_with_and_without_a_pool() {
    let shapes =
        [(1 << 13, 160), (1 << 18, 1), (4, 300_001), (2, 1 << 16), (1 << 14, 11), (1 << 15, 4), (64, 4096)];
    let primes = [2013265921, 18446744069414584321, 1108307720798209, 998244353];
    for (case, ((n, columns), modulus)) in shapes.into_iter().zip(primes.into_iter().cycle()).enumerate() {
        let (naive, pool, data) =
            (Naive::modulo(modulus), Scripted::new(case), random(modulus, n * columns, 1));
        let bits = if case == 3 { 64 } else { least_bits(naive) };
        let plain = Ring::new(modulus, bits, Backend::Auto, n);
        let coset = [plain.call("root_of_unity").word().scalars(&[n as u64]).one().unwrap()[0], 7];
        let values = evaluate(&plain, &data, n, coset);
        for index in [1, n - 1] {
            assert!(values[index * columns..][..columns] == row_of_values(naive, &data, n, coset, index));
        }
        assert!(interpolate(&plain, &values, n, coset) == data);
        let shared = Ring::with_pool(modulus, bits, Backend::Auto, n, Some(for_c(&pool)));
        assert!(
            evaluate(&shared, &data, n, coset) == values && interpolate(&shared, &values, n, coset) == data
        );
        assert_eq!(pool.was_called(), n * columns > 1 << 17 || n * columns * bits >= 8 << 20);
    }
}

#[test]
fn domains_refuse_bad_arguments() {
    let (ring, composite) = (Ring::new(17, 32, Backend::Auto, 16), Ring::new(65, 32, Backend::Auto, 16));
    for (ring, n, coset, error) in [
        (&ring, 0, [1, 1], Error::Length),
        (&ring, 6, [4, 1], Error::Length),
        (&ring, 4, [21, 1], Error::Unreduced),
        (&ring, 4, [4, 17], Error::Unreduced),
        (&composite, 4, [8, 1], Error::NotPrime),
        (&ring, 4, [16, 1], Error::RootOfUnity),
        (&ring, 4, [2, 0], Error::RootOfUnity),
        (&ring, 1, [16, 1], Error::RootOfUnity),
        (&Ring::new(2, 32, Backend::Auto, 16), 2, [1, 1], Error::RootOfUnity),
        (&ring, 4, [4, 0], Error::NotInvertible),
    ] {
        assert_eq!(ring.domain(n, coset).map(drop), fails(error), "{n} {coset:?}");
    }
    let domain = ring.domain(4, [4, 2]).unwrap();
    for (data, error) in [(vec![1; 6], Error::Length), (vec![1, 2, 3, 17], Error::Unreduced)] {
        let call = |name| ring.call(name).on(&domain).in_place(&data);
        for call in [
            call("domain_evaluate").scratch(&[4, 2]),
            call("domain_interpolate").scratch(&[4, 2]),
            call("domain_reorder"),
        ] {
            assert_eq!((call.all(), call.outputs()), (fails(error), vec![data.clone()]));
        }
    }
}

/// The sums are the largest that the primes, or the complex transform, are taken for.
#[test]
fn matrices_with_every_entry_at_its_largest() {
    for modulus in [2, 257, 65537, 786433, 1 << 21, 998244353, 1000000007, 1 << 32, (1 << 50) - 1, u64::MAX] {
        for (inner, terms) in [(70, 40), (5, 130)] {
            for value in [modulus - 1, modulus / 2] {
                let entries = vec![value; 2 * inner * terms];
                for ring in rings(modulus, 2 * terms) {
                    check_product(&ring, [&entries, &entries], [2, inner, 2], [2 * terms, terms, terms], 0);
                }
            }
        }
    }
}

#[test]
fn matrices_wider_than_a_block() {
    for modulus in PRIMES.iter().copied() {
        let (a, b) = (random(modulus, 9 * 9 * 30, 1), random(modulus, 9 * 2 * 33, 2));
        rings(modulus, 64).for_each(|ring| check_product(&ring, [&a, &b], [9, 9, 2], [62, 30, 33], 0));
    }
    for modulus in [998244353, u64::MAX - 58] {
        let (a, b) = (random(modulus, 34 * 33, 1), random(modulus, 34 * 35 * 30, 2));
        rings_and_limits(modulus, 64)
            .for_each(|ring| check_product(&ring, [&a, &b], [1, 34, 35], [50, 33, 30], 5));
    }
}

#[test]
fn matrices_refuse_bad_shapes() {
    let ring = Ring::new(7, 32, Backend::Auto, 4);
    let status = |[out_len, a_len, b_len]: [usize; 3], [rows, inner, columns]: [u64; 3]| {
        let call =
            ring.call("matrix_mul").in_place(&vec![5; out_len]).inputs(&[&vec![1; a_len], &vec![2; b_len]]);
        let call = call.scalars(&[rows, inner, columns, 0]).scratch(&[2, 3, 4, 4, 4]);
        let result = call.all().map(drop);
        assert!(result.is_ok() || call.outputs() == [vec![5; out_len]]);
        result
    };
    assert_eq!(status([16, 12, 18], [2, 3, 2]), Ok(()));
    assert_eq!(status([0, 0, 0], [0, u64::MAX, 0]), Ok(()));
    assert_eq!(status([0, 0, 0], [1 << 31, 1 << 31, 1 << 31]), Ok(()));
    for lens in [[15, 12, 18], [16, 11, 18], [16, 12, 19]] {
        assert_eq!(status(lens, [2, 3, 2]), fails(Error::Length));
    }
    assert_eq!(status([4, 1, 0], [2, 0, 2]), fails(Error::Length));
    assert_eq!(status([1, 0, 0], [0, 2, 2]), fails(Error::Length));
    for lens in [[20, 12, 18], [16, 18, 18], [16, 30, 0]] {
        assert_eq!(status(lens, [2, 3, 2]), fails(Error::TooLarge));
    }
    assert_eq!(status([0, 0, 0], [1 << 32, 0, 1 << 32]), fails(Error::TooLarge));
}

/// Before it is reduced, coefficient k of the square is (2k + 2 − n)·value², which runs from the least possible to the greatest. With
/// zeros for the first terms of both, the low coefficients are as negative as they can be.
#[test]
fn negacyclic_products_of_either_sign() {
    for (&modulus, n) in
        [PRIMES, COMPOSITES].concat().iter().flat_map(|modulus| [64, 128, 1024, 4096].map(|n| (modulus, n)))
    {
        let naive = Naive::modulo(modulus);
        for (backend, value) in
            backends().into_iter().zip([modulus / 2, modulus - 1]).chain([(Backend::Auto, modulus - 1)])
        {
            let ring = Ring::new(modulus, least_bits(naive), backend, n);
            let times = |count: usize| naive.mul(naive.integer(count as u64), naive.mul(value, value));
            let expected = |added: fn(usize) -> usize| {
                (0..n).map(|k| naive.add(times(added(k)), naive.neg(times(n - 1 - k)))).collect()
            };
            let (full, raised) = (vec![value; n], [vec![0], vec![value; n - 1]].concat());
            assert!(
                ring.run("mul_negacyclic", n, &[&full, &full], &[], &[n]) == Ok(expected(|k| k + 1)),
                "{modulus} {n}"
            );
            let found = ring.run("mul_negacyclic", n, &[&raised, &raised.clone()], &[], &[n]);
            assert!(found == Ok(expected(|k| k.saturating_sub(1))), "{modulus} {n}");
        }
    }
}
