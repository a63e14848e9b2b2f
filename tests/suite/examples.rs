//! Worked examples from the literature, and known sequences.

use zpx::Error;

use crate::harness::Poly;
use crate::harness::naive::fit;
use crate::rings;

/// The modulus, the function, its inputs and scalars, its query's lengths, and its output.
type Example =
    (u64, &'static str, &'static [&'static [u64]], &'static [u64], &'static [usize], &'static [u64]);

const POINTS: &[u64] = &[4, 3, 2, 1];
const EXAMPLES: &[Example] = &[
    (11, "inv_series", &[&[3, 7, 7, 0, 9, 6, 2, 1]], &[], &[8], &[4, 9, 10, 7, 7, 2, 9, 3]),
    (17, "mul", &[&[1, 4, 0, 5], &[0, 1, 0, 15, 6]], &[], &[4, 5], &[0, 1, 4, 15, 3, 7, 7, 13]),
    (97, "mul_cyclic", &[&[1, 2], &[3, 4]], &[], &[2], &[11, 10]),
    (17, "dft", &[&[5, 16, 6, 3]], &[13], &[4], &[13, 15, 9, 0]),
    (17, "dft", &[&[1, 4, 0, 5]], &[8], &[8], &[10, 9, 5, 15, 9, 10, 14, 4]),
    (13, "dft_inverse", &[&[7, 5, 10, 12]], &[8], &[4], &[2, 10, 0, 8]),
    (113, "dft", &[&[1, 2, 3, 4, 3, 2, 1]], &[49], &[7], &[16, 22, 105, 88, 52, 2, 61]),
    (113, "dft", &[&[1, 2, 3, 4, 3, 2, 1]], &[28], &[7], &[16, 105, 52, 61, 22, 88, 2]),
    (97, "from_roots", &[POINTS], &[], &[4], &[24, 47, 35, 87, 1]),
    (97, "evaluate", &[POINTS, POINTS], &[], &[4, 4], &[15, 58, 26, 10]),
    (97, "interpolate", &[&[15, 58, 26, 10], POINTS], &[], &[4], POINTS),
    (97, "solve_transposed_vandermonde", &[&[15, 58, 26, 10], POINTS], &[], &[4], &[67, 31, 71, 40]),
    (7, "evaluate", &[&[2, 6, 1], &[5, 2, 3]], &[], &[3, 3], &[1, 4, 1]),
    (10, "inv_series", &[&[3, 1]], &[], &[3], &[7, 1, 3]),
    (4, "mul", &[&[1, 2], &[1, 2]], &[], &[2, 2], &[1, 0, 0]),
    // Modulo 5·13, 8 is a principal fourth root of unity.
    (65, "dft", &[&[0, 1]], &[8], &[4], &[1, 8, 64, 57]),
];

#[test]
fn worked_examples() {
    for &(modulus, name, inputs, scalars, lengths, expected) in EXAMPLES {
        for ring in rings(modulus, 8) {
            assert_eq!(
                ring.run(name, expected.len(), inputs, scalars, lengths).as_deref(),
                Ok(expected),
                "{name}"
            );
        }
    }
    for (a, q, r) in
        [([7, 1, 0, 11, 4, 5], [6, 9, 9], [11, 7, 11]), ([12, 1, 2, 12, 10, 1], [0, 9, 7], [12, 7, 11])]
    {
        for ring in rings(13, 6) {
            let call = ring.call("divrem").output(3).output(3).inputs(&[&a, &[8, 0, 10, 2]]);
            assert_eq!(call.scratch(&[6, 4]).all(), Ok(vec![q.to_vec(), r.to_vec()]));
        }
    }
    for ring in rings(97, 4) {
        let tree = ring.prepare("tree", POINTS, &[]).unwrap();
        assert_eq!(
            ring.call("tree_weights").on(&tree).output(4).scratch(&[4]).one(),
            Ok(vec![81, 48, 49, 16])
        );
    }
}

#[test]
fn known_sequences() {
    const LEN: usize = 700;
    for ring in [998244353, u64::MAX - 58].into_iter().flat_map(|modulus| rings(modulus, LEN + 1)) {
        let naive = ring.naive;
        let series = |name, a: &[u64]| ring.run(name, LEN, &[a], &[], &[LEN]).unwrap();
        let factorials: Poly = (0..=2 * LEN as u64)
            .scan(1, |product, k| Some(std::mem::replace(product, naive.mul(*product, k + 1))))
            .collect();
        let inverses: Poly = factorials.iter().map(|&factorial| naive.inv(factorial).unwrap()).collect();
        let times_factorials =
            |a: Poly| -> Poly { a.iter().zip(&factorials).map(|(&x, &y)| naive.mul(x, y)).collect() };

        // Bell's triangle.
        let next_row = |row: &Poly| {
            Some(
                [0].iter()
                    .chain(row)
                    .scan(row[row.len() - 1], |sum, &x| {
                        *sum = naive.add(*sum, x);
                        Some(*sum)
                    })
                    .collect(),
            )
        };
        let bell: Poly = std::iter::successors(Some(vec![1]), next_row).take(LEN).map(|row| row[0]).collect();
        let exp_minus_one = [&[0], &inverses[1..LEN]].concat();
        assert_eq!(bell[..8], [1, 1, 2, 5, 15, 52, 203, 877]);
        assert_eq!(times_factorials(series("exp_series", &exp_minus_one)), bell);
        assert_eq!(
            times_factorials(
                ring.run("compose_series", LEN, &[&inverses[..LEN], &exp_minus_one], &[], &[LEN]).unwrap()
            ),
            bell
        );
        assert_eq!(series("log_series", &inverses[..LEN]), fit(&[0, 1], LEN));

        let catalan =
            (0..LEN - 1).map(|k| naive.mul(factorials[2 * k], naive.mul(inverses[k], inverses[k + 1])));
        let shifted: Poly = [0].into_iter().chain(catalan).collect();
        assert_eq!(series("revert_series", &[0, 1, naive.neg(1)]), shifted);
        assert_eq!(
            series("sqrt_series", &[1, naive.neg(4)]),
            naive.difference(&[1], &naive.scale(&shifted, 2))
        );

        let bernoulli = times_factorials(series("inv_series", &inverses[1..=LEN]));
        for (index, numerator, denominator) in [
            (1, naive.neg(1), 2),
            (2, 1, 6),
            (12, naive.neg(691), 2730),
            (20, naive.neg(174611), 330),
            (699, 0, 1),
        ] {
            assert_eq!(naive.mul(bernoulli[index], denominator), numerator);
        }
    }
}

#[test]
fn fourier_primes() {
    let table = [
        (2130706433, 24, 3),
        (2114977793, 20, 3),
        (2113929217, 25, 5),
        (2099249153, 21, 3),
        (2095054849, 21, 11),
        (2088763393, 23, 5),
        (2077229057, 20, 3),
        (2070937601, 20, 6),
        (2047868929, 20, 13),
        (2035286017, 20, 10),
    ];
    let mut bound = 1 << 31;
    for row in table {
        bound = zpx::fourier_prime(bound, 20).unwrap();
        assert_eq!((bound, (bound - 1).trailing_zeros(), zpx::primitive_root(bound).unwrap()), row);
    }
    assert_eq!([2, 41, 2013265921, 1139410705724735489].map(zpx::primitive_root), [1, 6, 31, 3].map(Ok));
    assert_eq!([0, 1, (1 << 32) + 1].map(zpx::primitive_root), [Err(Error::NotPrime); 3]);
    assert_eq!(
        [(3, 0), (u64::MAX, 0), (u64::MAX, 32)].map(|(bound, exponent)| zpx::fourier_prime(bound, exponent)),
        [2, u64::MAX - 58, 18446744069414584321].map(Ok)
    );
    for (bound, exponent) in [(0, 0), (2, 0), (17, 4), (u64::MAX, 63), (u64::MAX, 64), (u64::MAX, u32::MAX)] {
        assert_eq!(zpx::fourier_prime(bound, exponent), Err(Error::Domain));
    }
}

#[test]
fn primality_and_primitive_roots() {
    for n in 0..3000u64 {
        let prime = n > 1 && (2..n).all(|divisor| n % divisor != 0);
        assert_eq!(zpx::is_prime(n), prime);
        let order = |g: u64| {
            std::iter::successors(Some(g), |&power| (power != 1).then_some(power * g % n)).count() as u64
        };
        assert_eq!(zpx::primitive_root(n).ok(), prime.then(|| (1..).find(|&g| order(g) == n - 1).unwrap()));
    }
    // The least strong pseudoprimes to the first prime bases, and the square of a prime.
    let composites =
        [1373653, 25326001, 3215031751, 2152302898747, 3474749660383, 341550071728321, 3825123056546413051];
    assert!(!composites.into_iter().chain([4294967291 * 4294967291]).any(zpx::is_prime));
    // The least that passes the bases which serve below 2^32.
    assert!(!zpx::is_prime(48781 * 97561));
    // Many products of this form pass the strong test to a quarter of all bases.
    assert!(!(3..3_000_000_000).step_by(9998).any(|factor: u64| zpx::is_prime(factor * (2 * factor - 1))));
    // Either side of 2^32, where the bases change.
    for n in (1u64 << 32) - 1000..(1 << 32) + 1000 {
        assert_eq!(zpx::is_prime(n), (2..=n.isqrt()).all(|divisor| n % divisor != 0));
    }
    // Primes whose p − 1 has two large factors, or the square of one.
    for (first, second) in [(268435459u64, 268435463), (268435459, 268435459)] {
        let multiplier = (2..).step_by(2).find(|k| zpx::is_prime(k * first * second + 1)).unwrap();
        let naive = crate::harness::naive::Naive::modulo(multiplier * first * second + 1);
        let factors: Poly =
            (2..=multiplier).filter(|divisor| multiplier % divisor == 0).chain([first, second]).collect();
        let least =
            (2..).find(|&g| factors.iter().all(|factor| naive.pow(g, (naive.modulus - 1) / factor) != 1));
        assert_eq!(zpx::primitive_root(naive.modulus).ok(), least);
    }
}
