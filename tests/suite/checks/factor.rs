use std::collections::BTreeMap;

use zpx::Error;

use super::fails;
use crate::harness::Poly;
use crate::harness::call::{Ring, Status};
use crate::harness::naive::{Naive, fit, trim};
use crate::harness::source::Source;

/// Polynomials, each with its multiplicity or degree.
pub type Factors = Vec<(Poly, u64)>;

/// Calls one of the three functions that give a list, with outputs of the least length.
pub fn list(ring: &Ring, name: &str, f: &[u64]) -> Result<Factors, Status> {
    let degree = trim(f).len().saturating_sub(1);
    let call = ring.call(name).output(2 * degree).sizes(degree).sizes(degree).count();
    let [flat, lengths, numbers, count] = &call.inputs(&[f]).scratch(&[f.len()]).all()?[..] else {
        unreachable!()
    };
    let (count, mut rest) = (count[0] as usize, &flat[..]);
    let factors = (0..count)
        .map(|index| (rest.split_off(..lengths[index] as usize).unwrap().to_vec(), numbers[index]))
        .collect();
    assert!([rest, &lengths[count..], &numbers[count..]].concat().iter().all(|&unused| unused == 0));
    Ok(factors)
}

pub fn is_irreducible(ring: &Ring, f: &[u64]) -> Result<bool, Status> {
    ring.call("is_irreducible")
        .flag()
        .inputs(&[f])
        .scratch(&[f.len()])
        .one()
        .map(|flag| [false, true][flag[0] as usize])
}

pub fn roots(ring: &Ring, f: &[u64]) -> Result<Vec<Poly>, Status> {
    ring.call("roots_with_multiplicities")
        .output(f.len())
        .sizes(f.len())
        .count()
        .inputs(&[f])
        .scratch(&[f.len()])
        .all()
}

pub fn expand(naive: Naive, factors: &Factors) -> Poly {
    factors
        .iter()
        .fold(vec![1], |product, (factor, count)| naive.product(&naive.power(factor, *count), &product))
}

/// The products of the factors that share a key.
fn grouped(naive: Naive, factors: &Factors, key: fn(&(Poly, u64)) -> u64) -> Factors {
    let mut groups = BTreeMap::new();
    for factor in factors {
        let product = groups.entry(key(factor)).or_insert(vec![1]);
        *product = naive.product(product, &factor.0);
    }
    groups.into_iter().map(|(key, product)| (product, key)).collect()
}

/// Holds every factoring function to the distinct monic irreducible factors of `f`.
pub fn check_all(ring: &Ring, f: &[u64], mut factors: Factors) {
    let naive = ring.naive;
    factors.sort_by_key(|(factor, _)| (factor.len(), factor.iter().rev().copied().collect::<Poly>()));
    assert_eq!(list(ring, "factor", f), Ok(factors.clone()));
    assert_eq!(list(ring, "factor_squarefree", f), Ok(grouped(naive, &factors, |factor| factor.1)));
    let (squarefree, by_degree) = (
        factors.iter().all(|factor| factor.1 == 1),
        grouped(naive, &factors, |factor| factor.0.len() as u64 - 1),
    );
    assert_eq!(
        list(ring, "factor_distinct_degree", f),
        if squarefree { Ok(by_degree) } else { fails(Error::Domain) }
    );
    assert_eq!(is_irreducible(ring, f), Ok(squarefree && factors.len() == 1));
    let linear: BTreeMap<u64, u64> = factors
        .iter()
        .filter(|(factor, _)| factor.len() == 2)
        .map(|(factor, count)| (naive.neg(factor[0]), *count))
        .collect();
    let (points, counts): (Poly, Poly) = linear.into_iter().unzip();
    assert_eq!(
        roots(ring, f),
        Ok(vec![fit(&points, f.len()), fit(&counts, f.len()), vec![points.len() as u64]])
    );
}

/// 1 + x + ... + x^(r − 1) is irreducible when q generates the units modulo the prime r.
fn cyclotomic(naive: Naive, most_degree: usize) -> Poly {
    let generates = |r: u64| {
        let size = (naive.largest % r + 1) % r;
        zpx::is_prime(r) && size != 0 && (1..r - 1).all(|e| Naive::modulo(r).pow(size, e) != 1)
    };
    vec![1; (2..=most_degree as u64 + 1).rev().find(|&r| generates(r)).unwrap_or(2) as usize]
}

/// x^n − a is irreducible when each prime of n, and 4 if it divides n, divides q − 1, and a is not a power by such a prime.
fn binomial(naive: Naive, most_degree: usize) -> Poly {
    let primes = |n: u64| (2..=n).filter(move |&r| n.is_multiple_of(r) && zpx::is_prime(r));
    let divides = |r: u64| naive.largest.is_multiple_of(r);
    let suits = |&n: &u64| primes(n).all(divides) && (!n.is_multiple_of(4) || divides(4));
    let degree = (1..=most_degree as u64).rev().find(suits).unwrap();
    let a = naive.candidates().find(|&a| primes(degree).all(|r| naive.pow(a, naive.largest / r) != 1));
    [fit(&[naive.neg(a.unwrap())], degree as usize), vec![1]].concat()
}

/// An irreducible of about this degree. A long one is a known one, moved by a shift. Where q is a square, no cyclotomic
/// polynomial serves.
fn irreducible(naive: Naive, degree: usize, source: &mut Source<'_>) -> Poly {
    if degree > 3 && naive.largest >= 20 || degree > 12 {
        let known =
            if naive.degree.is_multiple_of(2) { binomial(naive, degree) } else { cyclotomic(naive, degree) };
        return naive.compose(&known, &[source.uniform(), 1], known.len());
    }
    loop {
        let candidate: Poly = (0..degree).map(|_| source.uniform()).chain([1]).collect();
        if naive.is_irreducible(&candidate) {
            return candidate;
        }
    }
}

/// Products of known irreducibles: of any degrees or mostly of one, with multiplicities around p and p².
pub fn known_factors(ring: &Ring, source: &mut Source<'_>) {
    let (naive, prime) = (ring.naive, ring.modulus());
    if !ring.is_prime() {
        for name in ["factor", "factor_squarefree", "factor_distinct_degree"] {
            assert_eq!(list(ring, name, &[1, 1]), fails(Error::NotPrime));
        }
        return assert_eq!(
            (is_irreducible(ring, &[1, 1]), roots(ring, &[1, 1])),
            (fails(Error::NotPrime), fails(Error::NotPrime))
        );
    }
    let (mut room, mut factors, repeats) = (source.len(), Factors::new(), source.one_in(2));
    let (usual, rarity) = (1 + (source.below(room + 1) >> source.below(7)), 1 << source.below(5));
    for _ in 0..source.longest {
        let degree =
            if source.one_in(rarity) { 1 + (source.below(room + 1) >> source.below(4)) } else { usual };
        let centre = [2, prime, prime.saturating_mul(prime), 2 * prime.min(1000)][source.below(4)];
        let count = if repeats { centre.min(1000) + source.below(3) as u64 - 1 } else { 1 };
        let count = if degree * count as usize <= room { count } else { 1 };
        if degree > room {
            break;
        }
        let factor = irreducible(naive, degree, source);
        if factors.iter().all(|known| known.0 != factor) {
            room -= (factor.len() - 1) * count as usize;
            factors.push((factor, count));
        }
    }
    let f = naive.scale(&expand(naive, &factors), source.unit());
    check_all(ring, &source.padded(f), factors);
}
