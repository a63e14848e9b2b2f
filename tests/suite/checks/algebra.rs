use zpx::Error;

use super::{fails, max_len};
use crate::harness::Poly;
use crate::harness::call::Ring;
use crate::harness::naive::{Naive, fit, term, trim};
use crate::harness::source::Source;

pub fn products(ring: &Ring, source: &mut Source<'_>) {
    let (mut room, longest, mut factors) = (source.len(), 2 << source.below(8), vec![]);
    while room > 0 {
        let len = 1 + source.below(if factors.len() % 9 == 8 { room } else { room.min(longest) });
        let zeros = source.slack().min(len - 1);
        factors.push([source.divisor(len - zeros), vec![0; zeros]].concat());
        room -= len;
    }
    if source.one_in(10) {
        factors.insert(source.below(factors.len() + 1), vec![0; source.below(2)]);
    }
    let (flat, lengths): (_, Poly) =
        (factors.concat(), factors.iter().map(|factor| factor.len() as u64).collect());
    let product = factors.iter().fold(vec![1], |product, factor| ring.naive.product(factor, &product));
    let call = |len, lengths: &[u64]| {
        ring.call("mul_many").output(len).inputs(&[&flat]).limbs(lengths).scratch(&[flat.len()]).one()
    };
    let len = product.len() + source.slack();
    assert_eq!(call(len, &lengths), Ok(fit(&product, len)));
    assert_eq!(call(len, &[&lengths[..], &[1]].concat()), fails(Error::Length));
    assert_eq!(call(len, &[&lengths[..], &[u64::MAX, 1]].concat()), fails(Error::Length));
}

pub fn powers(ring: &Ring, source: &mut Source<'_>) {
    let (naive, inner_len) = (ring.naive, source.len() >> source.below(8));
    let outer_len = source.below(source.longest / inner_len.max(1) + 2);
    let (a, b) = (source.terms(outer_len), source.terms(inner_len));
    let (a, b) = (source.padded(a), source.padded(b));
    let (degree, exponent) = (trim(&b).len().saturating_sub(1), outer_len as u64);
    let len = degree * outer_len + 1 + source.slack();
    assert_eq!(ring.run("pow", len, &[&b], &[exponent], &[len]), Ok(fit(&naive.power(&b, exponent), len)));
    let len = trim(&a).len().checked_sub(1).map_or(0, |top| top * degree + 1) + source.slack();
    assert_eq!(ring.run("compose", len, &[&a, &b], &[], &[a.len(), b.len()]), Ok(naive.compose(&a, &b, len)));
    if degree > 0 {
        assert_eq!(ring.run("pow", len, &[&b], &[u64::MAX], &[len]), fails(Error::Length));
    }
}

pub fn composition_mod(ring: &Ring, source: &mut Source<'_>) {
    let (naive, len) = (ring.naive, source.len().max(1));
    let (f, a, b) = (source.divisor(len), [source.poly(), source.poly()].concat(), source.poly());
    let (a, b) = (&a[..a.len().min(max_len(source.longest))], if source.one_in(10) { vec![0, 1] } else { b });
    let reduced = naive.rem(&b, &f);
    let expected = a
        .iter()
        .rev()
        .fold(vec![], |sum, &term| naive.rem(&naive.sum(&naive.product(&sum, &reduced), &[term]), &f));
    let divisor = ring.prepare("divisor", &f, &[]).unwrap();
    let call = ring.call("divisor_compose_mod").on(&divisor).output(len).inputs(&[a, &b]);
    assert_eq!(call.scratch(&[len, a.len(), b.len()]).one(), Ok(fit(&expected, len)));
}

/// The primes of a modulus, if trial division finds them quickly.
fn primes_of(mut modulus: u64) -> Option<Poly> {
    let mut primes = vec![];
    for prime in 2..70000 {
        if modulus.is_multiple_of(prime) {
            primes.push(prime);
            while modulus.is_multiple_of(prime) {
                modulus /= prime;
            }
        }
    }
    primes.extend(Some(modulus).filter(|&rest| rest > 1));
    (modulus == 1 || zpx::is_prime(modulus)).then_some(primes)
}

pub fn inverse_mod(ring: &Ring, source: &mut Source<'_>) {
    let (naive, len) = (ring.naive, source.len().max(1));
    let (f, a) = (source.divisor(len), source.poly());
    let divisor = ring.prepare("divisor", &f, &[]).unwrap();
    let inverse =
        ring.call("divisor_inv_mod").on(&divisor).output(len).inputs(&[&a]).scratch(&[len, a.len()]).one();
    if let Ok(inverse) = inverse {
        assert_eq!((naive.rem(&naive.product(&inverse, &a), &f), inverse[len - 1]), (naive.rem(&[1], &f), 0));
    } else {
        assert_eq!(inverse, fails(Error::NotInvertible));
        if naive.is_extension() {
            return assert!(naive.euclid(&f, &a, 0).unwrap()[0][0].len() > 1);
        }
        let shares_a_factor = |prime: &u64| {
            let [a, f] = [&a, &f].map(|poly| poly.iter().map(|term| term % prime).collect::<Poly>());
            Naive::modulo(*prime).euclid(&f, &a, 0).unwrap()[0][0].len() > 1
        };
        assert!(primes_of(ring.modulus()).is_none_or(|primes| primes.iter().any(shares_a_factor)));
    }
}

/// From its definition by the roots, so for a product of linear factors, over any modulus.
pub fn discriminant(ring: &Ring, source: &mut Source<'_>) {
    let (naive, roots, leading) = (ring.naive, source.points(), source.unit());
    let mut expected = if roots.is_empty() { 0 } else { naive.pow(leading, 2 * roots.len() as u64 - 2) };
    for (index, &root) in roots.iter().enumerate() {
        for &other in &roots[..index] {
            expected = naive.mul(expected, naive.pow(naive.add(root, naive.neg(other)), 2));
        }
    }
    let f = source.padded(naive.scale(&naive.expand_roots(&roots), leading));
    let found = ring.call("discriminant").word().inputs(&[&f]).scratch(&[f.len()]).one();
    assert!(
        found == Ok(vec![expected]) || !ring.is_prime() && found == fails(Error::NotInvertible),
        "{found:?}"
    );
}

pub fn recurrence(ring: &Ring, source: &mut Source<'_>) {
    let (naive, sequence) = (ring.naive, source.poly());
    let len = sequence.len();
    let found = ring.run("shortest_recurrence", len + 1, &[&sequence], &[], &[len]);
    let Ok(found) = found else { return assert!(!ring.is_prime() && found == fails(Error::NotInvertible)) };
    let reversed: Poly = trim(&found).iter().rev().copied().collect();
    assert!(reversed[0] == 1 && trim(&naive.low_product(&reversed, &sequence, len)).len() < reversed.len());
    if ring.is_prime() {
        assert_eq!(reversed.len(), naive.minimal_polynomial(&sequence).len());
    }
}

pub fn square_root(ring: &Ring, source: &mut Source<'_>) {
    let (naive, root) = (ring.naive, source.poly());
    let sqrt = |a: &[u64]| ring.run("sqrt", root.len() + 1, &[a], &[], &[a.len()]);
    let mut square = naive.product(&root, &root);
    if !ring.is_prime() {
        return assert_eq!(sqrt(&square), fails(Error::NotPrime));
    }
    let lowest = root.iter().copied().find(|&term| term != 0).unwrap_or(0);
    let sign = if lowest <= naive.neg(lowest) { 1 } else { ring.modulus() - 1 };
    assert_eq!(sqrt(&square), Ok(fit(&naive.scale(&root, sign), root.len() + 1)));
    if !square.is_empty() {
        let place = source.below(square.len());
        square[place] = naive.add(term(&square, place), source.unit());
        let squared = sqrt(&square).map(|root| naive.product(&root, &root));
        assert!(squared == fails(Error::Domain) || squared.as_deref() == Ok(trim(&square)));
    }
}
