//! The searches, primitivity and minimal polynomials: worked cases, and the definitions on small and on structured inputs.

use zpx::Error;

use crate::checks::fails;
use crate::harness::Poly;
use crate::harness::call::{Ring, Status};
use crate::harness::naive::{Naive, fit, trim};
use crate::harness::source::least_fields;
use crate::pools::random;
use crate::{rings, rings_and_limits};

pub fn find(ring: &Ring, name: &str, degree: usize) -> Result<Poly, Status> {
    ring.run(name, degree + 1, &[], &[], &[degree + 1])
}

pub fn ask(ring: &Ring, name: &str, f: &[u64]) -> Result<bool, Status> {
    ring.call(name).flag().inputs(&[f]).scratch(&[f.len()]).one().map(|flag| flag == [1])
}

fn minimal(ring: &Ring, a: &[u64], f: &[u64]) -> Result<Poly, Status> {
    let divisor = ring.prepare("divisor", f, &[])?;
    let call = ring.call("divisor_minimal_polynomial").on(&divisor).output(f.len());
    call.inputs(&[a]).scratch(&[f.len(), a.len()]).one().map(|g| trim(&g).to_vec())
}

fn sparse(terms: &[(usize, u64)]) -> Poly {
    let mut f = vec![0; terms[0].0 + 1];
    terms.iter().for_each(|&(degree, coefficient)| f[degree] = coefficient);
    f
}

/// Every polynomial of `len` terms, by its coefficients from the top.
pub fn all_polynomials(modulus: u64, len: usize) -> impl Iterator<Item = Poly> {
    let digits =
        move |index: u64| (0..len as u32).map(|place| index / modulus.pow(place) % modulus).collect();
    (0..modulus.pow(len as u32)).map(digits)
}

/// The first of `f` with `count` more terms under `below`, by coefficients from the top, that is `wanted`.
fn first_with(
    prime: u64,
    f: &[u64],
    count: usize,
    below: usize,
    wanted: &dyn Fn(&[u64]) -> bool,
) -> Option<Poly> {
    if count == 0 {
        return wanted(f).then(|| f.to_vec());
    }
    (0..below).flat_map(|degree| (1..prime).map(move |term| (degree, term))).find_map(|(degree, term)| {
        first_with(prime, &[&f[..degree], &[term], &f[degree + 1..]].concat(), count - 1, degree, wanted)
    })
}

fn sparsest(prime: u64, degree: usize, wanted: &dyn Fn(&[u64]) -> bool) -> Poly {
    (0..=degree).find_map(|count| first_with(prime, &sparse(&[(degree, 1)]), count, degree, wanted)).unwrap()
}

/// Whether the powers of x first return to 1 after q^n − 1 steps.
fn has_full_period(naive: Naive, f: &[u64]) -> bool {
    let order = (naive.largest + 1).pow(f.len() as u32 - 1) - 1;
    let mut power = vec![1];
    let period = (1..=order).find(|_| {
        power = naive.rem(&[&[0], trim(&power)].concat(), f);
        trim(&power) == [1]
    });
    period == Some(order)
}

/// The first linear relation among the powers of `a`, by elimination.
fn first_relation(naive: Naive, a: &[u64], f: &[u64]) -> Poly {
    let degree = f.len() - 1;
    let mut basis: Vec<(usize, Poly)> = vec![];
    let mut power = naive.rem(&[1], f);
    loop {
        let mut row = [fit(&power, degree), fit(&sparse(&[(basis.len(), 1)]), degree + 1)].concat();
        for (pivot, earlier) in &basis {
            row = fit(&naive.difference(&row, &naive.scale(earlier, row[*pivot])), 2 * degree + 1);
        }
        let Some(pivot) = row[..degree].iter().position(|&term| term != 0) else {
            return trim(&row[degree..]).to_vec();
        };
        basis.push((pivot, naive.scale(&row, naive.inv(row[pivot]).unwrap())));
        power = naive.rem(&naive.product(&power, a), f);
    }
}

#[test]
fn worked_cases() {
    for ring in rings_and_limits(2, 256) {
        assert_eq!(find(&ring, "find_irreducible", 8), Ok(vec![1, 1, 0, 1, 1, 0, 0, 0, 1]));
        assert_eq!(find(&ring, "find_irreducible", 233), Ok(sparse(&[(233, 1), (74, 1), (0, 1)])));
        assert_eq!(find(&ring, "find_primitive", 8), Ok(vec![1, 0, 1, 1, 1, 0, 0, 0, 1]));
        assert_eq!(find(&ring, "find_primitive", 64), Ok(sparse(&[(64, 1), (4, 1), (3, 1), (1, 1), (0, 1)])));
        assert_eq!(ask(&ring, "is_primitive", &[1, 1, 1, 1, 1]), Ok(false));
        assert_eq!(ask(&ring, "is_primitive", &[1, 1, 0, 0, 1, 0]), Ok(true));
        assert_eq!(minimal(&ring, &sparse(&[(5, 1)]), &[1, 1, 0, 0, 1]), Ok(vec![1, 1, 1]));
    }
    let ring = rings(2, 1280).next().unwrap();
    assert_eq!(find(&ring, "find_irreducible", 1279), Ok(sparse(&[(1279, 1), (216, 1), (0, 1)])));
    for ring in rings_and_limits(7, 3) {
        assert_eq!(find(&ring, "find_irreducible", 2), Ok(vec![1, 0, 1]));
        assert_eq!(find(&ring, "find_primitive", 2), Ok(vec![3, 1, 1]));
    }
}

#[test]
fn refusals() {
    for (binary, composite) in rings(2, 80).zip(rings(15, 80)) {
        for name in ["find_irreducible", "find_primitive"] {
            assert_eq!(find(&binary, name, 0), fails(Error::Length));
            assert_eq!(binary.run(name, 0, &[], &[], &[0]), fails(Error::Length));
            assert_eq!(find(&composite, name, 2), fails(Error::NotPrime));
        }
        assert_eq!(find(&binary, "find_primitive", 65), fails(Error::TooLarge));
        assert_eq!(ask(&binary, "is_primitive", &[1; 66]), fails(Error::TooLarge));
        assert_eq!(ask(&binary, "is_primitive", &fit(&[1, 1], 80)), Ok(true));
        assert_eq!(ask(&binary, "is_primitive", &[]), Ok(false));
        assert_eq!(ask(&binary, "is_primitive", &[1]), Ok(false));
        assert_eq!(ask(&composite, "is_primitive", &[1, 1]), fails(Error::NotPrime));
        assert_eq!(minimal(&composite, &[1], &[1, 1]), fails(Error::NotPrime));
    }
}

#[test]
fn searches_agree_with_trying_every_candidate() {
    for (prime, longest) in [(2, 70), (3, 60), (5, 36), (7, 22), (11, 13), (13, 14), (31, 8), (1009, 5)] {
        let rings: Vec<Ring> = rings_and_limits(prime, longest + 1).collect();
        for (degree, ring) in (1..=longest).zip(rings.iter().cycle()) {
            let is_irreducible = |f: &[u64]| match degree {
                ..10 => ring.naive.is_irreducible(f),
                _ => ask(&rings[0], "is_irreducible", f).unwrap(),
            };
            assert_eq!(find(ring, "find_irreducible", degree), Ok(sparsest(prime, degree, &is_irreducible)));
            if prime.checked_pow(degree as u32).is_some_and(|size| size < 1 << 40) && prime < 1000 {
                let is_primitive = |f: &[u64]| ask(&rings[0], "is_primitive", f).unwrap();
                assert_eq!(find(ring, "find_primitive", degree), Ok(sparsest(prime, degree, &is_primitive)));
            }
        }
    }
}

#[test]
fn searches_skip_what_theorems_rule_out() {
    // No binomial is irreducible in any of these.
    for (prime, degree) in [((1 << 61) - 1, 64), (998244353, 30), (u64::MAX - 58, 9), (65537, 45)] {
        for ring in rings_and_limits(prime, degree + 1) {
            let mut row = (1..).map(|constant| sparse(&[(degree, 1), (1, 1), (0, constant)]));
            let expected = row.find(|f| ask(&ring, "is_irreducible", f).unwrap());
            assert_eq!(find(&ring, "find_irreducible", degree).ok(), expected);
        }
    }
    // x^p + a·x + b has a root unless a is −1.
    let ring = rings(257, 258).next().unwrap();
    assert_eq!(find(&ring, "find_irreducible", 257), Ok(sparse(&[(257, 1), (1, 256), (0, 1)])));
    for ring in rings(4294967291, 3) {
        let mut row = (1..).map(|constant| vec![constant, 1, 1]);
        let expected = row.find(|f| ask(&ring, "is_primitive", f).unwrap());
        assert_eq!(find(&ring, "find_primitive", 2).ok(), expected);
    }
}

#[test]
fn primitive_means_a_full_period() {
    let cases = [(2, 1, 10), (3, 1, 6), (5, 1, 4), (7, 1, 4), (23, 1, 2), (2, 2, 5), (2, 3, 4), (3, 2, 4)];
    for (prime, degree, len) in cases {
        let naive = Naive::first_field(prime, degree, 0);
        let rings: Vec<Ring> = rings_and_limits(naive, len).collect();
        for (f, ring) in all_polynomials(naive.largest + 1, len).zip(rings.iter().cycle()) {
            let expected = trim(&f).len() > 1 && has_full_period(ring.naive, trim(&f));
            assert_eq!(ask(ring, "is_primitive", &f), Ok(expected), "{f:?} over {naive:?}");
        }
    }
}

#[test]
fn minimal_polynomials_in_every_small_ring() {
    for (prime, degree, len) in [(2, 1, 7), (3, 1, 4), (2, 2, 4)] {
        let naive = Naive::first_field(prime, degree, 0);
        let rings: Vec<Ring> = rings_and_limits(naive, len).collect();
        for (f, ring) in all_polynomials(naive.largest + 1, len).skip(1).zip(rings.iter().cycle()) {
            for a in all_polynomials(naive.largest + 1, len - 1) {
                assert_eq!(
                    minimal(ring, &a, &f),
                    Ok(first_relation(ring.naive, &a, trim(&f))),
                    "{a:?} {f:?}"
                );
            }
        }
    }
}

#[test]
fn minimal_polynomials_with_repeated_factors() {
    let primes = [2, 3, 998244353, 1125899906842597, u64::MAX - 58].map(Naive::modulo);
    for naive in primes.into_iter().chain(least_fields(&[(2, 2), (2, 32), (3, 2)])) {
        let dense = |len, seed| {
            let lower = random(u64::MAX, len, seed).into_iter().map(|term| naive.element(term));
            lower.chain([naive.largest]).collect::<Poly>()
        };
        let (base, inner) = (dense(7, 1), dense(9, 2));
        let cases = [
            (dense(127, 3), dense(127, 4)),
            (dense(40, 5), naive.product(&naive.power(&base, 5), &naive.power(&inner, 3))),
            (naive.product(&base, &inner), naive.power(&base, 9)),
            (inner.clone(), naive.compose(&base, &inner, 64)),
            (sparse(&[(3, 1)]), sparse(&[(100, 1)])),
            (vec![], dense(63, 6)),
        ];
        for (a, f) in cases {
            let expected = first_relation(naive, &a, &f);
            for ring in rings_and_limits(naive, f.len()) {
                assert_eq!(minimal(&ring, &a, &f).as_ref(), Ok(&expected), "over {naive:?}");
            }
        }
    }
}

/// Modulo g(b), the minimal polynomial of b is g. The rings are no longer than that divisor.
#[test]
fn long_minimal_polynomials() {
    for (prime, len, inner_len) in
        [(998244353, 1024, 2), (1000000007, 342, 4), (u64::MAX - 58, 256, 3), (3, 512, 2)]
    {
        let g = [random(prime, len - 1, 1), vec![1]].concat();
        let inner = random(prime, inner_len, 2);
        let f = Naive::modulo(prime).compose(&g, &inner, (len - 1) * (inner_len - 1) + 1);
        for ring in rings_and_limits(prime, f.len()) {
            assert!(minimal(&ring, &inner, &f).as_ref() == Ok(&g), "modulo {prime}");
        }
    }
}
