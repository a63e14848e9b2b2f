//! Packed arithmetic modulo 2, in both widths and on every backend.

use crate::checks::euclid::gcds_of;
use crate::checks::factor::{Factors, check_all, expand, is_irreducible, list};
use crate::harness::Poly;
use crate::harness::call::Ring;
use crate::harness::naive::{Naive, fit, trim};
use crate::pools::random;
use crate::rings;

const NAIVE: Naive = Naive::modulo(2);

/// Random, with 1 at both ends.
pub fn bits(len: usize, seed: u64) -> Poly {
    let mut poly: Poly = random(1 << 40, len, seed).iter().map(|word| word >> 20 & 1).collect();
    (poly[0], poly[len - 1]) = (1, 1);
    poly
}

pub fn sparse(degrees: &[usize]) -> Poly {
    (0..=degrees[0]).map(|degree| degrees.contains(&degree).into()).collect()
}

fn mul(ring: &Ring, a: &[u64], b: &[u64]) -> Poly {
    let product = ring.run("mul", a.len() + b.len(), &[a, b], &[], &[a.len(), b.len()]).unwrap();
    trim(&product.iter().map(|term| term % 2).collect::<Poly>()).to_vec()
}

fn divrem(ring: &Ring, a: &[u64], b: &[u64]) -> Vec<Poly> {
    let call = ring.call("divrem").output(a.len()).output(b.len()).inputs(&[a, b]);
    call.scratch(&[a.len(), b.len()]).all().unwrap()
}

fn check_divisor(ring: &Ring, f: &[u64], a: &[u64]) {
    let (divisor, len) = (ring.prepare("divisor", f, &[]).unwrap(), f.len());
    let call = |name| ring.call(name).on(&divisor).output(len);
    let (quotient, remainder) = NAIVE.divide(a, f).unwrap();
    assert_eq!(divrem(ring, a, f), [fit(&quotient, a.len()), fit(&remainder, len)]);
    assert_eq!(call("divisor_rem").inputs(&[a]).scratch(&[len, a.len()]).one(), Ok(fit(&remainder, len)));
    let square = NAIVE.pow_mod(&remainder, 2, f);
    let product = call("divisor_mul_mod").inputs(&[a, &remainder]).scratch(&[len, a.len(), len]);
    assert_eq!(product.one(), Ok(fit(&square, len)));
    let power = call("divisor_pow_mod").inputs(&[a]).limbs(&[0x2D07]).scratch(&[len, a.len(), 1]);
    assert_eq!(power.one(), Ok(fit(&NAIVE.pow_mod(&remainder, 0x2D07, f), len)));
    let outer = bits(11, len as u64);
    let step = |sum: Poly, &term: &u64| NAIVE.sum(&NAIVE.rem(&NAIVE.product(&sum, &remainder), f), &[term]);
    let composition = call("divisor_compose_mod").inputs(&[&outer, a]).scratch(&[len, 11, a.len()]);
    assert_eq!(composition.one(), Ok(fit(&outer.iter().rfold(vec![], step), len)));
}

#[test]
fn lengths_around_every_word() {
    for ring in rings(2, 2000) {
        for len in (1..10).flat_map(|words| 64 * words - 1..64 * words + 3) {
            let (a, b) = (bits(len, len as u64), bits(len - len % 3 * 31 + 1, 7 * len as u64));
            assert_eq!(mul(&ring, &a, &b), NAIVE.product(&a, &b));
            let inverse = ring.run("inv_series", len, &[&b], &[], &[len]).unwrap();
            assert_eq!(NAIVE.low_product(&inverse, &b, len), fit(&[1], len));
            if len < 330 {
                gcds_of(&ring, &a, &b);
                for f in [a, sparse(&[len, len / 5, 0]), sparse(&[len, len - 62, 7, 3, 0])] {
                    check_divisor(&ring, &f, &bits(2 * len + len % 5 * 32, 3));
                }
            }
        }
    }
}

/// The scratch of a call may be too small for the packed divisor, and then its unpacked reciprocal serves.
#[test]
fn divisors_under_limits() {
    for limit in [1, 1500, 4000, 20_000] {
        let ring = Ring::limited(2, 32, zpx::Backend::Auto, 4000, limit);
        for len in [9, 33, 64, 65, 66, 129, 300, 700] {
            for f in [bits(len, 5), sparse(&[len, len / 5, 0])] {
                check_divisor(&ring, &f, &bits(3 * len, 3));
            }
        }
    }
}

/// A ring modulo 4 is not packed, and its products reduce to those modulo 2.
#[test]
fn long_inputs_against_transforms() {
    const LONGEST: usize = 200_000;
    let oracle = Ring::new(4, 32, zpx::Backend::Auto, LONGEST);
    let limited = [1, 3000, 40_000].map(|limit| Ring::limited(2, 32, zpx::Backend::Auto, LONGEST, limit));
    for ring in rings(2, LONGEST).chain(limited) {
        for (long, short) in [(3100, 3073), (9000, 4000), (20_000, 70), (60_000, 59_000), (30_000, 9)] {
            let (a, b, rest) = (bits(long, 1), bits(short, 2), bits(short - 1, 3));
            let product = mul(&oracle, &a, &b);
            assert!(mul(&ring, &a, &b) == product, "{long} by {short}");
            let dividend = NAIVE.sum(&product, &rest);
            assert!(divrem(&ring, &dividend, &b) == [fit(&a, dividend.len()), fit(&rest, short)]);
            let divisor = ring.prepare("divisor", &b, &[]).unwrap();
            let call = ring.call("divisor_rem").on(&divisor).output(short).inputs(&[&dividend]);
            assert!(call.scratch(&[short, dividend.len()]).one() == Ok(fit(&rest, short)));
            if short < 100 {
                let gcd = ring.run("gcd", short, &[&dividend, &b], &[], &[dividend.len(), short]);
                assert_eq!(gcd, Ok(fit(&NAIVE.euclid(&b, &rest, 0).unwrap()[0][0], short)));
            }
            let inverse = ring.run("inv_series", long, &[&b], &[], &[long]).unwrap();
            assert!(mul(&oracle, &inverse, &b)[..long] == fit(&[1], long));
        }
    }
}

/// The operands fill the transform's rows of each length exactly, or take one word more. The limit leaves room for the transform
/// only after Karatsuba's step.
#[test]
fn lengths_around_the_additive_transforms() {
    const LONGEST: usize = 1 << 19;
    let oracle = Ring::new(4, 32, zpx::Backend::Auto, LONGEST);
    let limited = Ring::limited(2, 32, zpx::Backend::Auto, LONGEST, 200_000);
    let rings: Vec<Ring> = rings(2, LONGEST).chain([limited]).collect();
    for (long, short) in
        [(512, 512), (513, 512), (768, 768), (1000, 537), (1536, 1536), (2048, 2048), (2600, 1501)]
    {
        for (a, b) in
            [(bits(64 * long, 1), bits(64 * short, 2)), (vec![1; 64 * long], vec![1; 64 * short - 1])]
        {
            let product = mul(&oracle, &a, &b);
            assert!(rings.iter().all(|ring| mul(ring, &a, &b) == product), "{long} by {short} words");
        }
    }
}

/// Euclid's algorithm run backwards, with quotients of many degrees, gives a pair whose remainders are known.
#[test]
fn half_gcds_with_known_remainders() {
    let oracle = Ring::new(4, 32, zpx::Backend::Auto, 1 << 17);
    let gcd = bits(100, 1);
    let mut remainders = vec![vec![], gcd.clone()];
    for step in 0..150 {
        let quotient = bits([2, 3, 64, 65, 2, 130, 1500, 2, 63, 700][step % 10], step as u64);
        remainders.push(NAIVE.sum(&mul(&oracle, &remainders[step + 1], &quotient), &remainders[step]));
    }
    let (a, b) = (&remainders[151], &remainders[150]);
    let random_pair = [2, 3].map(|seed| mul(&oracle, &bits(40_000, seed), &gcd));
    for ring in rings(2, 1 << 17) {
        let row = |name, [a, b]: [&[u64]; 2], scalars: &[u64]| {
            let call = ring.call(name).output(a.len()).output(a.len()).output(a.len()).inputs(&[a, b]);
            let row = call.scalars(scalars).scratch(&[a.len(), b.len()]).all().unwrap();
            let sum = NAIVE.sum(&mul(&oracle, trim(&row[1]), a), &mul(&oracle, trim(&row[2]), b));
            assert!(trim(&sum) == trim(&row[0]));
            trim(&sum).to_vec()
        };
        assert!(row("xgcd", [a, b], &[]) == gcd);
        assert!(row("xgcd_partial", [a, b], &[remainders[41].len() as u64]) == remainders[41]);
        let [a, b] = &random_pair;
        let found = row("xgcd", [a, b], &[]);
        assert!([a, b].iter().all(|poly| trim(&divrem(&ring, poly, &found)[1]).is_empty()));
        assert!(ring.run("gcd", a.len(), &[a, b], &[], &[a.len(), b.len()]) == Ok(fit(&found, a.len())));
    }
}

#[test]
fn every_polynomial_up_to_degree_12() {
    let poly_of = |number: usize| -> Poly {
        (0..=number.ilog2()).map(|degree| (number >> degree & 1) as u64).collect()
    };
    let times = |a: usize, b: usize| {
        (0..13).filter(|degree| b >> degree & 1 == 1).fold(0, |sum, degree| sum ^ a << degree)
    };
    // A sieve: each polynomial's least factor, and its cofactor.
    let mut splits = vec![None; 1 << 13];
    for factor in 2..splits.len() {
        for cofactor in 1..splits.len() >> factor.ilog2() {
            splits[times(factor, cofactor)].get_or_insert((factor, cofactor));
        }
    }
    let rings: Vec<Ring> = rings(2, 32).collect();
    for number in 2..splits.len() {
        let (mut factors, mut rest): (Factors, usize) = (vec![], number);
        while let Some((factor, cofactor)) = splits[rest] {
            match factors.last_mut() {
                Some((last, count)) if *last == poly_of(factor) => *count += 1,
                _ => factors.push((poly_of(factor), 1)),
            }
            rest = cofactor;
        }
        check_all(&rings[number % rings.len()], &poly_of(number), factors);
    }
}

#[test]
fn long_factors() {
    let known =
        [&[127, 1, 0][..], &[127, 63, 0], &[128, 7, 2, 1, 0], &[233, 74, 0], &[233, 159, 0], &[1279, 216, 0]];
    let factors: Factors = known.iter().map(|degrees| (sparse(degrees), 1)).collect();
    let limited = Ring::limited(2, 32, zpx::Backend::Auto, 5000, 1);
    for ring in rings(2, 5000).chain([limited]) {
        check_all(&ring, &expand(NAIVE, &factors), factors.clone());
        for (index, (factor, _)) in factors.iter().enumerate() {
            assert_eq!(is_irreducible(&ring, factor), Ok(true));
            assert_eq!(is_irreducible(&ring, &NAIVE.product(factor, &factors[(index + 1) % 6].0)), Ok(false));
        }
        // The irreducibles whose degree divides 11, but for x.
        let found = list(&ring, "factor", &sparse(&[2047, 0])).unwrap();
        assert!(found.len() == 187 && expand(NAIVE, &found) == sparse(&[2047, 0]));
    }
}
